# The subsets of a sort.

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

# ∅ absorbs ∩.
theorem set_inter_empty: forall x : Set('a), x ∩ ∅ = ∅   by set_inter_compl with x := x, set_inter_compl

# univ absorbs ∪.
theorem set_union_univ: forall x : Set('a), x ∪ univ = univ   by set_union_compl with x := x, set_union_compl

# The absorption law.
theorem set_union_absorb: forall x y : Set('a), x ∪ x ∩ y = x
proof
  calc x ∪ x ∩ y
     = x ∩ (univ ∪ y)   by set_inter_union
     = x                by set_union_univ
qed

# The dual absorption law.
theorem set_inter_absorb: forall x y : Set('a), x ∩ (x ∪ y) = x   by set_inter_union, set_union_absorb

# Two laws determine the complement.
theorem set_compl_unique: forall x y : Set('a), (apart: x ∩ y = ∅) => (cover: x ∪ y = univ) => ∁x = y
proof
  calc ∁x
     = ∁x ∩ (x ∪ y)     by cover
     = ∁x ∩ y           by set_inter_union, set_inter_compl
     = x ∩ y ∪ ∁x ∩ y   by apart
     = (x ∪ ∁x) ∩ y     by set_inter_union
     = y                by set_union_compl
qed

# The complement is an involution.
theorem set_compl_compl: forall x : Set('a), ∁(∁x) = x
proof
  apply set_compl_unique
  apply set_inter_compl
  apply set_union_compl
qed

# De Morgan's law for ∩.
theorem set_compl_inter: forall x y : Set('a), ∁(x ∩ y) = ∁x ∪ ∁y
proof
  apply set_compl_unique
  calc x ∩ y ∩ (∁x ∪ ∁y)
     = x ∩ y ∩ ∁x ∪ x ∩ y ∩ ∁y   by set_inter_union
     = y ∩ ∅ ∪ x ∩ ∅             by set_inter_compl, set_inter_compl
     = ∅                         by set_inter_empty, set_inter_empty
  calc x ∩ y ∪ ∁x ∪ ∁y
     = (x ∪ ∁x ∪ ∁y) ∩ (y ∪ ∁x ∪ ∁y)   by set_union_inter
     = (univ ∪ ∁y) ∩ (univ ∪ ∁x)       by set_union_compl, set_union_compl
     = univ                            by set_union_univ, set_union_univ
qed

# De Morgan's law for ∪.
theorem set_compl_union: forall x y : Set('a), ∁(x ∪ y) = ∁x ∩ ∁y
proof
  calc ∁(x ∪ y)
     = ∁(∁(∁x) ∪ ∁(∁y))   by set_compl_compl, set_compl_compl
     = ∁(∁(∁x ∩ ∁y))      by set_compl_inter
     = ∁x ∩ ∁y            by set_compl_compl
qed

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
