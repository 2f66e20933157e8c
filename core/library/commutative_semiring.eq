# A semiring whose multiplication commutes. `simplify comm_semiring` and `algebra` decide its equations.

import semiring

sort CommSemiring : semiring
instance (* : CommSemiring, CommSemiring -> CommSemiring) : comm

# A power distributes over a product.
theorem comm_semiring_mul_pow: forall (x y : CommSemiring) (n : Nat), (x * y) ^ n = x ^ n * y ^ n   by monoid_mul_pow

# Multiplies out, which leaves a polynomial.
rules comm_semiring: semiring_mul_add, semiring_mul_zero
