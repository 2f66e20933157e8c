# `field` brings many sorts with + and *, but a statement that fits them all is about the one that was asked for.
import field

theorem of_fields: forall x y, x * (y + 1) = x * y + x   by comm_ring_mul_add
theorem used: forall x y : Field, x * (y + 1) = x * y + x   by of_fields
theorem not_used: forall x y : CommRing, x * (y + 1) = x * y + x   by of_fields   #! not-equal #: failed
