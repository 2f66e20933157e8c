import relations

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem rel_antisymm_holds: forall r s : Rel('a, 'b), r ⊆ s => s ⊆ r => r = s proof instances rel_antisymm with r := r, s := s
  apply rel_antisymm with r := r, s := s qed
theorem rel_antisymm_needs_1: forall r s : Rel('a, 'b), s ⊆ r => r = s proof apply rel_antisymm with r := r, s := s qed
theorem rel_antisymm_needs_2: forall r s : Rel('a, 'b), r ⊆ s => r = s proof apply rel_antisymm with r := r, s := s qed
theorem rel_empty_subset_holds: forall r : Rel('a, 'b), ∅ ⊆ r proof instances rel_empty_subset with r := r
  apply rel_empty_subset with r := r qed
theorem rel_inter_subset_holds: forall r s : Rel('a, 'b), r ∩ s ⊆ r proof instances rel_inter_subset with r := r, s := s
  apply rel_inter_subset with r := r, s := s qed
theorem rel_inter_union_holds: forall r s t : Rel('a, 'b), r ∩ (s ∪ t) = r ∩ s ∪ r ∩ t proof instances rel_inter_union with r := r, s := s, t := t
  apply rel_inter_union with r := r, s := s, t := t qed
theorem rel_comp_union_holds: forall (r : Rel('a, 'b)) (s t : Rel('b, 'c)), r ; (s ∪ t) = r ; s ∪ r ; t proof instances rel_comp_union with r := r, s := s, t := t
  apply rel_comp_union with r := r, s := s, t := t qed
theorem rel_union_comp_holds: forall (r s : Rel('a, 'b)) (t : Rel('b, 'c)), (r ∪ s) ; t = r ; t ∪ s ; t proof instances rel_union_comp with r := r, s := s, t := t
  apply rel_union_comp with r := r, s := s, t := t qed
theorem rel_comp_empty_holds: forall r : Rel('a, 'b), r ; (∅ : Rel('b, 'c)) = ∅ proof instances rel_comp_empty with r := r
  apply rel_comp_empty with r := r qed
theorem rel_empty_comp_holds: forall r : Rel('b, 'c), (∅ : Rel('a, 'b)) ; r = ∅ proof instances rel_empty_comp with r := r
  apply rel_empty_comp with r := r qed
theorem rel_conv_conv_holds: forall r : Rel('a, 'b), r°° = r proof instances rel_conv_conv with r := r
  apply rel_conv_conv with r := r qed
theorem rel_conv_comp_holds: forall (r : Rel('a, 'b)) (s : Rel('b, 'c)), (r ; s)° = s° ; r° proof instances rel_conv_comp with r := r, s := s
  apply rel_conv_comp with r := r, s := s qed
theorem rel_conv_union_holds: forall r s : Rel('a, 'b), (r ∪ s)° = r° ∪ s° proof instances rel_conv_union with r := r, s := s
  apply rel_conv_union with r := r, s := s qed
theorem rel_conv_inter_holds: forall r s : Rel('a, 'b), (r ∩ s)° = r° ∩ s° proof instances rel_conv_inter with r := r, s := s
  apply rel_conv_inter with r := r, s := s qed
theorem rel_modular_holds: forall (r : Rel('a, 'b)) (s : Rel('b, 'c)) (t : Rel('a, 'c)), r ; s ∩ t ⊆ r ; (s ∩ r° ; t) proof instances rel_modular with r := r, s := s, t := t
  apply rel_modular with r := r, s := s, t := t qed
theorem rel_star_unfold_holds: forall r : Rel('a, 'a), id ∪ r ; r⋆ = r⋆ proof instances rel_star_unfold with r := r
  apply rel_star_unfold with r := r qed
theorem rel_induct_left_holds: forall (r : Rel('a, 'a)) (s : Rel('a, 'b)), r ; s ⊆ s => r⋆ ; s ⊆ s proof instances rel_induct_left with r := r, s := s
  apply rel_induct_left with r := r, s := s qed
theorem rel_induct_left_needs_1: forall (r : Rel('a, 'a)) (s : Rel('a, 'b)), r⋆ ; s ⊆ s proof apply rel_induct_left with r := r, s := s qed
theorem rel_induct_right_holds: forall (r : Rel('b, 'b)) (s : Rel('a, 'b)), s ; r ⊆ s => s ; r⋆ ⊆ s proof instances rel_induct_right with r := r, s := s
  apply rel_induct_right with r := r, s := s qed
theorem rel_induct_right_needs_1: forall (r : Rel('b, 'b)) (s : Rel('a, 'b)), s ; r⋆ ⊆ s proof apply rel_induct_right with r := r, s := s qed
theorem rel_subset_union_holds: forall r s : Rel('a, 'b), r ⊆ r ∪ s proof instances rel_subset_union with r := r, s := s
  apply rel_subset_union with r := r, s := s qed
theorem rel_conv_id_holds: (id : Rel('a, 'a))° = id proof instances rel_conv_id
  apply rel_conv_id qed
theorem rel_zigzag_holds: forall r : Rel('a, 'b), r ⊆ r ; r° ; r proof instances rel_zigzag with r := r
  apply rel_zigzag with r := r qed
theorem rel_id_subset_star_holds: forall r : Rel('a, 'a), id ⊆ r⋆ proof instances rel_id_subset_star with r := r
  apply rel_id_subset_star with r := r qed
theorem rel_comp_star_holds: forall r : Rel('a, 'a), r ; r⋆ ⊆ r⋆ proof instances rel_comp_star with r := r
  apply rel_comp_star with r := r qed
theorem rel_subset_star_holds: forall r : Rel('a, 'a), r ⊆ r⋆ proof instances rel_subset_star with r := r
  apply rel_subset_star with r := r qed
theorem rel_star_trans_holds: forall r : Rel('a, 'a), r⋆ ; r⋆ ⊆ r⋆ proof instances rel_star_trans with r := r
  apply rel_star_trans with r := r qed

sort E
const a b c : Rel(E, E)

# The laws of each binary operator.
show normalise (c ∪ a) ∪ (b ∪ a)
show normalise (∅ ∪ a) ∪ ∅
show normalise (id ∪ a) ∪ id
show normalise (c ∩ a) ∩ (b ∩ a)
show normalise (∅ ∩ a) ∩ ∅
show normalise (id ∩ a) ∩ id
show normalise (c ; a) ; (b ; a)
show normalise (∅ ; a) ; ∅
show normalise (id ; a) ; id

# Precedence.
show normalise (a ∪ b) ∩ c
show normalise (a ∪ b) ; c
show normalise (a ∩ b) ∪ c
show normalise (a ∩ b) ; c
show normalise (a ; b) ∪ c
show normalise (a ; b) ∩ c
show normalise (a ∪ b)°
show normalise (a ∩ b)°
show normalise (a ; b)°
show normalise (a ∪ b)⋆
show normalise (a ∩ b)⋆
show normalise (a ; b)⋆

# Which arguments carry which relation, and in which direction.
theorem proper_1: b ⊆ c => b ∪ a ⊆ c ∪ a by h1
theorem proper_2: b ⊆ c => c ∪ a ⊆ b ∪ a by h1
theorem proper_3: b ⊆ c => a ∪ b ⊆ a ∪ c by h1
theorem proper_4: b ⊆ c => a ∪ c ⊆ a ∪ b by h1
theorem proper_5: b ⊆ c => b ∩ a ⊆ c ∩ a by h1
theorem proper_6: b ⊆ c => c ∩ a ⊆ b ∩ a by h1
theorem proper_7: b ⊆ c => a ∩ b ⊆ a ∩ c by h1
theorem proper_8: b ⊆ c => a ∩ c ⊆ a ∩ b by h1
theorem proper_9: b ⊆ c => b ; a ⊆ c ; a by h1
theorem proper_10: b ⊆ c => c ; a ⊆ b ; a by h1
theorem proper_11: b ⊆ c => a ; b ⊆ a ; c by h1
theorem proper_12: b ⊆ c => a ; c ⊆ a ; b by h1
theorem proper_13: b ⊆ c => b° ⊆ c° by h1
theorem proper_14: b ⊆ c => c° ⊆ b° by h1
theorem proper_15: b ⊆ c => b⋆ ⊆ c⋆ by h1
theorem proper_16: b ⊆ c => c⋆ ⊆ b⋆ by h1
