# The subsets of a sort. `simplify set_decide` decides their equations.

import huntington
import boolean_algebra
import boolean_ring

sort Set('a)
const ∅ : Set('a)
# The set of everything of the sort.
const univ : Set('a)
op ∪ : Set('a), Set('a) -> Set('a)   infixl 50   assoc comm idem unit ∅
op ∩ : Set('a), Set('a) -> Set('a)   infixl 60   assoc comm idem unit univ
# The difference.
op \ : Set('a), Set('a) -> Set('a)   infixl 60
# The complement.
op ∁ : Set('a) -> Set('a)            prefix 70
relation ⊆ : Set('a)   preorder

proper ∪ : ⊆, ⊆ -> ⊆
proper ∩ : ⊆, ⊆ -> ⊆
proper \ : ⊆, flip ⊆ -> ⊆
proper ∁ : flip ⊆ -> ⊆

# Intersection distributes over union.
axiom set_inter_union: forall x y z : Set('a), x ∩ (y ∪ z) = x ∩ y ∪ x ∩ z
# Union distributes over intersection.
axiom set_union_inter: forall x y z : Set('a), x ∪ y ∩ z = (x ∪ y) ∩ (x ∪ z)
# Nothing is both in a set and outside it.
axiom set_inter_compl: forall x : Set('a), x ∩ ∁x = ∅
# Everything is in a set or outside it.
axiom set_union_compl: forall x : Set('a), x ∪ ∁x = univ
# A difference keeps what is outside the second set.
axiom set_diff: forall x y : Set('a), x \ y = x ∩ ∁y
# The empty set is the least.
axiom set_empty_subset: forall x : Set('a), ∅ ⊆ x
# Inclusion is antisymmetric.
axiom set_antisymm: forall x y : Set('a), x ⊆ y => y ⊆ x => x = y

instance huntington for Set('a) with ⊓ := ∩, ⊔ := ∪, ⊤ := univ, ⊥ := ∅, ≈ := =
  by set_inter_union, set_union_inter, set_inter_compl, set_union_compl

# ∅ absorbs ∩.
theorem set_inter_empty: forall x : Set('a), x ∩ ∅ = ∅   by boolean_meet_bottom

# univ absorbs ∪.
theorem set_union_univ: forall x : Set('a), x ∪ univ = univ   by boolean_join_top

# The absorption law.
theorem set_union_absorb: forall x y : Set('a), x ∪ x ∩ y = x   by boolean_join_absorb

# The dual absorption law.
theorem set_inter_absorb: forall x y : Set('a), x ∩ (x ∪ y) = x   by boolean_meet_absorb

# Two laws determine the complement.
theorem set_compl_unique: forall x y : Set('a), (apart: x ∩ y = ∅) => (cover: x ∪ y = univ) => ∁x = y
  by boolean_compl_unique

# The complement is an involution.
theorem set_compl_compl: forall x : Set('a), ∁(∁x) = x   by boolean_compl_compl

# De Morgan's law for ∩.
theorem set_compl_inter: forall x y : Set('a), ∁(x ∩ y) = ∁x ∪ ∁y   by boolean_compl_meet

# De Morgan's law for ∪.
theorem set_compl_union: forall x y : Set('a), ∁(x ∪ y) = ∁x ∩ ∁y   by boolean_compl_join

# A union is an upper bound.
theorem set_subset_union: forall x y : Set('a), x ⊆ x ∪ y   by set_empty_subset

# An intersection is a lower bound.
theorem set_inter_subset: forall x y : Set('a), x ∩ y ⊆ x
proof
  calc x ∩ y
     ⊆ x ∪ x ∩ y   by set_subset_union
     = x           by set_union_absorb
qed

# Removing a union is removing its parts in turn.
theorem set_diff_union: forall x y z : Set('a), x \ (y ∪ z) = x \ y \ z
proof
  calc x \ (y ∪ z)
     = x ∩ ∁y ∩ ∁z   by set_diff, set_compl_union
     = x \ y \ z     by set_diff, set_diff
qed

# An inclusion is an equation, which set_decide can then prove.
theorem set_subset_of_inter: forall x y : Set('a), (same: x ∩ y = x) => x ⊆ y   by same, set_inter_subset

# A subset is its intersection with the whole.
theorem set_inter_of_subset: forall x y : Set('a), (within: x ⊆ y) => x ∩ y = x
proof
  apply set_antisymm
  apply set_inter_subset
  have smaller: forall z : Set('a), x ∩ z ⊆ y ∩ z   by within
  apply smaller with z := x
qed

instance boolean_algebra for Set('a) with ⊓ := ∩, ⊔ := ∪, ⊤ := univ, ⊥ := ∅, <= := ⊆
  by set_inter_absorb, set_union_absorb, set_subset_of_inter, set_inter_of_subset, set_inter_union, set_inter_compl,
  set_union_compl
instance commutative_semiring for Set('a) with + := ∪, * := ∩, 0 := ∅, 1 := univ   by set_inter_union, set_inter_empty
instance boolean_ring for Set('a) with + := xor, * := ∩, 0 := ∅, 1 := univ   by boolean_xor_self, boolean_meet_xor

# Rewrites a set to its Zhegalkin polynomial.
rules set_decide: set_diff, boolean_decide
