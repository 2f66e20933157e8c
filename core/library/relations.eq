# Binary relations between sorts. `r ; s` is a step of r followed by a step of s.

import category
import distributive_lattice
import kleene_algebra

# The relations from 'a to 'b.
sort Rel('a, 'b)
const ∅ : Rel('a, 'b)
const id : Rel('a, 'a)
op ∪ : Rel('a, 'b), Rel('a, 'b) -> Rel('a, 'b)   infixl 50   assoc comm idem unit ∅
op ∩ : Rel('a, 'b), Rel('a, 'b) -> Rel('a, 'b)   infixl 60   assoc comm idem
op ; : Rel('a, 'b), Rel('b, 'c) -> Rel('a, 'c)   infixl 65   assoc unit id
# The converse.
op ° : Rel('a, 'b) -> Rel('b, 'a)                postfix 80
# The reflexive and transitive closure.
op ⋆ : Rel('a, 'a) -> Rel('a, 'a)                postfix 80
relation ⊆ : Rel('a, 'b)   preorder

proper ∪ : ⊆, ⊆ -> ⊆
proper ∩ : ⊆, ⊆ -> ⊆
proper ; : ⊆, ⊆ -> ⊆
proper ° : ⊆ -> ⊆
proper ⋆ : ⊆ -> ⊆

# Inclusion is antisymmetric.
axiom rel_antisymm: forall r s : Rel('a, 'b), r ⊆ s => s ⊆ r => r = s
# The empty relation is the least.
axiom rel_empty_subset: forall r : Rel('a, 'b), ∅ ⊆ r
# An intersection is a lower bound.
axiom rel_inter_subset: forall r s : Rel('a, 'b), r ∩ s ⊆ r
# Intersection distributes over union.
axiom rel_inter_union: forall r s t : Rel('a, 'b), r ∩ (s ∪ t) = r ∩ s ∪ r ∩ t
# Composition distributes over a union on its right.
axiom rel_comp_union: forall (r : Rel('a, 'b)) (s t : Rel('b, 'c)), r ; (s ∪ t) = r ; s ∪ r ; t
# Composition distributes over a union on its left.
axiom rel_union_comp: forall (r s : Rel('a, 'b)) (t : Rel('b, 'c)), (r ∪ s) ; t = r ; t ∪ s ; t
# No path ends with an empty step.
axiom rel_comp_empty: forall r : Rel('a, 'b), r ; (∅ : Rel('b, 'c)) = ∅
# No path starts with an empty step.
axiom rel_empty_comp: forall r : Rel('b, 'c), (∅ : Rel('a, 'b)) ; r = ∅
# Turning round twice changes nothing.
axiom rel_conv_conv: forall r : Rel('a, 'b), r°° = r
# The converse reverses a composition.
axiom rel_conv_comp: forall (r : Rel('a, 'b)) (s : Rel('b, 'c)), (r ; s)° = s° ; r°
# The converse distributes over union.
axiom rel_conv_union: forall r s : Rel('a, 'b), (r ∪ s)° = r° ∪ s°
# The converse distributes over intersection.
axiom rel_conv_inter: forall r s : Rel('a, 'b), (r ∩ s)° = r° ∩ s°
# Dedekind's modular law.
axiom rel_modular: forall (r : Rel('a, 'b)) (s : Rel('b, 'c)) (t : Rel('a, 'c)), r ; s ∩ t ⊆ r ; (s ∩ r° ; t)
# A path is empty, or a step and a path.
axiom rel_star_unfold: forall r : Rel('a, 'a), id ∪ r ; r⋆ = r⋆
# Induction on a path in front.
axiom rel_induct_left: forall (r : Rel('a, 'a)) (s : Rel('a, 'b)), r ; s ⊆ s => r⋆ ; s ⊆ s
# Induction on a path behind.
axiom rel_induct_right: forall (r : Rel('b, 'b)) (s : Rel('a, 'b)), s ; r ⊆ s => s ; r⋆ ⊆ s

# A union is an upper bound.
theorem rel_subset_union: forall r s : Rel('a, 'b), r ⊆ r ∪ s   by rel_empty_subset

# The identity is symmetric.
theorem rel_conv_id: (id : Rel('a, 'a))° = id
proof
  calc (id : Rel('a, 'a))°
     = id° ; id°°    by rel_conv_conv
     = (id° ; id)°   by rel_conv_comp
     = id            by rel_conv_conv
qed

# There, back and there again reaches at least as far.
theorem rel_zigzag: forall r : Rel('a, 'b), r ⊆ r ; r° ; r
proof
  calc r
     ⊆ r ; (id ∩ r° ; r)   by rel_modular with r := r, s := id, t := r
     ⊆ r ; r° ; r          by rel_inter_subset
qed

# The closure is reflexive.
theorem rel_id_subset_star: forall r : Rel('a, 'a), id ⊆ r⋆
proof
  calc id
     ⊆ id ∪ r ; r⋆   by rel_subset_union
     = r⋆            by rel_star_unfold
qed

# A step before a path is a path.
theorem rel_comp_star: forall r : Rel('a, 'a), r ; r⋆ ⊆ r⋆
proof
  calc r ; r⋆
     ⊆ id ∪ r ; r⋆   by rel_subset_union
     = r⋆            by rel_star_unfold
qed

# The closure contains the relation.
theorem rel_subset_star: forall r : Rel('a, 'a), r ⊆ r⋆
proof
  calc r
     ⊆ r ; r⋆   by rel_id_subset_star
     ⊆ r⋆       by rel_comp_star
qed

# The closure is transitive.
theorem rel_star_trans: forall r : Rel('a, 'a), r⋆ ; r⋆ ⊆ r⋆
proof
  apply rel_induct_left with s := r⋆
  apply rel_comp_star
qed

# With its converse, rel_union_of_subset, this defines inclusion by union.
theorem rel_subset_of_union: forall r s : Rel('a, 'b), (same: r ∪ s = s) => r ⊆ s   by rel_subset_union with s := s, same

# The union of comparable relations is the greater.
theorem rel_union_of_subset: forall r s : Rel('a, 'b), (within: r ⊆ s) => r ∪ s = s
proof
  apply rel_antisymm
  calc r ∪ s ⊆ s ∪ s   by within
  apply rel_subset_union
qed

# With its converse, rel_inter_of_subset, this defines inclusion by intersection.
theorem rel_subset_of_inter: forall r s : Rel('a, 'b), (same: r ∩ s = r) => r ⊆ s   by same, rel_inter_subset

# The intersection of comparable relations is the lesser.
theorem rel_inter_of_subset: forall r s : Rel('a, 'b), (within: r ⊆ s) => r ∩ s = r
proof
  apply rel_antisymm
  apply rel_inter_subset
  have smaller: forall t : Rel('a, 'b), r ∩ t ⊆ s ∩ t   by within
  apply smaller with t := r
qed

# The absorption law.
theorem rel_union_absorb: forall r s : Rel('a, 'b), r ∪ r ∩ s = r
proof
  apply rel_union_of_subset with r := r ∩ s
  apply rel_inter_subset
qed

# The dual absorption law.
theorem rel_inter_absorb: forall r s : Rel('a, 'b), r ∩ (r ∪ s) = r   by rel_inter_union, rel_union_absorb

# Induction on a path in front, from a part of the bound.
theorem rel_star_comp_subset: forall (r : Rel('a, 'a)) (s t : Rel('a, 'b)), (start: s ⊆ t) => r ; t ⊆ t => r⋆ ; s ⊆ t
proof
  calc r⋆ ; s
     ⊆ r⋆ ; t   by start
     ⊆ t        by rel_induct_left with s := t
qed

# Induction on a path behind, from a part of the bound.
theorem rel_comp_star_subset: forall (r : Rel('b, 'b)) (s t : Rel('a, 'b)), (start: s ⊆ t) => t ; r ⊆ t => s ; r⋆ ⊆ t
proof
  calc s ; r⋆
     ⊆ t ; r⋆   by start
     ⊆ t        by rel_induct_right with s := t
qed

# A path is empty, or a path and a step.
theorem rel_star_unfold_right: forall r : Rel('a, 'a), id ∪ r⋆ ; r = r⋆
proof
  have longer: r⋆ ; r ⊆ r⋆
  calc r⋆ ; r
     ⊆ r⋆ ; r⋆   by rel_subset_star
     ⊆ r⋆        by rel_star_trans
  apply rel_antisymm
  calc id ∪ r⋆ ; r
     ⊆ id ∪ r⋆   by longer
     ⊆ r⋆ ∪ r⋆   by rel_id_subset_star with r := r
  apply rel_star_comp_subset with r := r, s := id
  apply rel_subset_union
  calc r ; (id ∪ r⋆ ; r)
     = (id ∪ r ; r⋆) ; r   by simplify rel_comp_union, rel_union_comp
     = r⋆ ; r              by rel_star_unfold
     ⊆ id ∪ r⋆ ; r         by rel_subset_union
qed

instance category for Rel('a, 'b)
instance distributive_lattice for Rel('a, 'b) with ⊓ := ∩, ⊔ := ∪, <= := ⊆
  by rel_inter_absorb, rel_union_absorb, rel_subset_of_inter, rel_inter_of_subset, rel_inter_union
# So r ^ n is a path of n steps.
instance kleene_algebra for Rel('a, 'a) with + := ∪, * := ;, 0 := ∅, 1 := id, <= := ⊆
  by rel_comp_union, rel_union_comp, rel_comp_empty, rel_empty_comp, rel_subset_of_union, rel_union_of_subset,
  rel_star_unfold, rel_star_unfold_right, rel_star_comp_subset, rel_comp_star_subset
