# `algebra` in semirings that a script declares. The Coq tests export this file too.
import semiring
import commutative_semiring
import commutative_ring
import bool
import boolean_ring

# Other spellings, and a `-` and a `^` that are not the semiring's.
sort Cost
const never free : Cost
op ⊕ : Cost, Cost -> Cost   infixl 50   assoc comm idem unit never
op ⊗ : Cost, Cost -> Cost   infixl 60   assoc unit free
op - : Cost, Cost -> Cost   infixl 50
op ^ : Cost, Nat -> Cost    infixr 75
axiom cost_left: forall x y z, x ⊗ (y ⊕ z) = x ⊗ y ⊕ x ⊗ z
axiom cost_right: forall x y z, (x ⊕ y) ⊗ z = x ⊗ z ⊕ y ⊗ z
axiom never_left: forall x, never ⊗ x = never
axiom never_right: forall x, x ⊗ never = never
theorem not_yet: forall x, x ⊗ (x ⊕ free) = x ⊗ x ⊕ x   by algebra   #! not-equal #: failed
instance semiring for Cost with + := ⊕, * := ⊗, 0 := never, 1 := free   by cost_left, cost_right, never_left, never_right

theorem respelt: forall x y, (x ⊕ y) ⊗ (x ⊕ free) = x ⊗ x ⊕ y ⊗ x ⊕ x ⊕ y   by algebra
theorem idempotent: forall x, (x ⊕ free) ⊗ (x ⊕ free) = x ⊗ x ⊕ x ⊕ free   by algebra
theorem foreign_minus: forall x, x - x = never   by algebra   #! not-equal #: failed
theorem foreign_power: forall x : Cost, x ^ 2 = x ⊗ x   by algebra   #! not-equal #: failed

# An idempotent sum needs no coefficients, and an idempotent product no exponents.
const p q : Bool
show algebra (p || q) && (q || p)   #> p && q || p || q
theorem both_idempotent: (p || q) && (q || p) = p || q || p && q   by algebra
theorem one_idempotent: forall x y : BoolRing, (x + y) ^ 3 = x + y + 6 * x * y   by algebra

# Two semirings on one sort. The first rests on an open theorem, which blocks only what needs it.
sort D
const ⊥ ⊤ : D
op ⊔ : D, D -> D   infixl 50   assoc comm unit ⊥
op ⊓ : D, D -> D   infixl 60   assoc comm unit ⊤
theorem meet_join: forall x y z, x ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z   #! open-goal #: open
axiom meet_bottom: forall x, x ⊓ ⊥ = ⊥
axiom join_meet: forall x y z, x ⊔ y ⊓ z = (x ⊔ y) ⊓ (x ⊔ z)
axiom join_top: forall x, x ⊔ ⊤ = ⊤
instance semiring for D with + := ⊔, * := ⊓, 0 := ⊥, 1 := ⊤   by meet_join, meet_bottom
instance semiring for D with + := ⊓, * := ⊔, 0 := ⊤, 1 := ⊥   by join_meet, join_top

theorem by_the_first: forall x y z, (x ⊔ y) ⊓ z = z ⊓ y ⊔ z ⊓ x   by algebra   #: blocked
theorem by_the_second: forall x y z, x ⊓ y ⊔ z = (z ⊔ y) ⊓ (z ⊔ x)   by algebra

# A sort with a parameter.
sort Series('a)
const nought unity : Series('a)
op ⊞ : Series('a), Series('a) -> Series('a)   infixl 50   assoc comm unit nought
op ⊠ : Series('a), Series('a) -> Series('a)   infixl 60   assoc comm unit unity
axiom series_distribute: forall x y z : Series('a), x ⊠ (y ⊞ z) = x ⊠ y ⊞ x ⊠ z
axiom series_absorb: forall x : Series('a), x ⊠ nought = nought
instance commutative_semiring for Series('a) with + := ⊞, * := ⊠, 0 := nought, 1 := unity   by series_distribute, series_absorb

theorem at_any_sort: forall x y : Series('b), (x ⊞ y) ^ 2 = x ^ 2 ⊞ x ⊠ y ⊞ y ⊠ (x ⊞ y)   by algebra
theorem at_one_sort: forall (x y : Series(Nat)) (n : Nat), (x ⊠ y) ^ (2 * n) = (x ^ n) ^ 2 ⊠ (y ^ 2) ^ n   by algebra

# Inside a theory, and in its instances.
theory involution
  sort V : commutative_ring
  const i : V
  theorem conjugates: forall x y : V, (x + i * y) * (x - i * y) = x ^ 2 - i ^ 2 * y ^ 2   by algebra
end
sort W : involution
theorem copied: forall x : W, (x + i * x) * (x - i * x) = x ^ 2 - i ^ 2 * x ^ 2   by conjugates
theorem afresh: forall x : W, (x + i) ^ 2 - (x - i) ^ 2 = 4 * i * x   by algebra
