import set

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem set_inter_union_holds: forall x y z : Set('a), x ∩ (y ∪ z) = x ∩ y ∪ x ∩ z proof instances set_inter_union with x := x, y := y, z := z
  apply set_inter_union with x := x, y := y, z := z qed
theorem set_union_inter_holds: forall x y z : Set('a), x ∪ y ∩ z = (x ∪ y) ∩ (x ∪ z) proof instances set_union_inter with x := x, y := y, z := z
  apply set_union_inter with x := x, y := y, z := z qed
theorem set_inter_compl_holds: forall x : Set('a), x ∩ ∁x = ∅ proof instances set_inter_compl with x := x
  apply set_inter_compl with x := x qed
theorem set_union_compl_holds: forall x : Set('a), x ∪ ∁x = univ proof instances set_union_compl with x := x
  apply set_union_compl with x := x qed
theorem set_diff_holds: forall x y : Set('a), x \ y = x ∩ ∁y proof instances set_diff with x := x, y := y
  apply set_diff with x := x, y := y qed
theorem set_empty_subset_holds: forall x : Set('a), ∅ ⊆ x proof instances set_empty_subset with x := x
  apply set_empty_subset with x := x qed
theorem set_antisymm_holds: forall x y : Set('a), x ⊆ y => y ⊆ x => x = y proof instances set_antisymm with x := x, y := y
  apply set_antisymm with x := x, y := y qed
theorem set_antisymm_needs_1: forall x y : Set('a), y ⊆ x => x = y proof apply set_antisymm with x := x, y := y qed
theorem set_antisymm_needs_2: forall x y : Set('a), x ⊆ y => x = y proof apply set_antisymm with x := x, y := y qed
theorem set_inter_empty_holds: forall x : Set('a), x ∩ ∅ = ∅ proof instances set_inter_empty with x := x
  apply set_inter_empty with x := x qed
theorem set_union_univ_holds: forall x : Set('a), x ∪ univ = univ proof instances set_union_univ with x := x
  apply set_union_univ with x := x qed
theorem set_union_absorb_holds: forall x y : Set('a), x ∪ x ∩ y = x proof instances set_union_absorb with x := x, y := y
  apply set_union_absorb with x := x, y := y qed
theorem set_inter_absorb_holds: forall x y : Set('a), x ∩ (x ∪ y) = x proof instances set_inter_absorb with x := x, y := y
  apply set_inter_absorb with x := x, y := y qed
theorem set_compl_unique_holds: forall x y : Set('a), (apart: x ∩ y = ∅) => (cover: x ∪ y = univ) => ∁x = y proof instances set_compl_unique with x := x, y := y
  apply set_compl_unique with x := x, y := y qed
theorem set_compl_unique_needs_1: forall x y : Set('a), (cover: x ∪ y = univ) => ∁x = y proof apply set_compl_unique with x := x, y := y qed
theorem set_compl_unique_needs_2: forall x y : Set('a), (apart: x ∩ y = ∅) => ∁x = y proof apply set_compl_unique with x := x, y := y qed
theorem set_compl_compl_holds: forall x : Set('a), ∁(∁x) = x proof instances set_compl_compl with x := x
  apply set_compl_compl with x := x qed
theorem set_compl_inter_holds: forall x y : Set('a), ∁(x ∩ y) = ∁x ∪ ∁y proof instances set_compl_inter with x := x, y := y
  apply set_compl_inter with x := x, y := y qed
theorem set_compl_union_holds: forall x y : Set('a), ∁(x ∪ y) = ∁x ∩ ∁y proof instances set_compl_union with x := x, y := y
  apply set_compl_union with x := x, y := y qed
theorem set_subset_union_holds: forall x y : Set('a), x ⊆ x ∪ y proof instances set_subset_union with x := x, y := y
  apply set_subset_union with x := x, y := y qed
theorem set_inter_subset_holds: forall x y : Set('a), x ∩ y ⊆ x proof instances set_inter_subset with x := x, y := y
  apply set_inter_subset with x := x, y := y qed
theorem set_diff_union_holds: forall x y z : Set('a), x \ (y ∪ z) = x \ y \ z proof instances set_diff_union with x := x, y := y, z := z
  apply set_diff_union with x := x, y := y, z := z qed

sort E
const a b c : Set(E)

# The laws of each binary operator.
show normalise (c ∪ a) ∪ (b ∪ a)
show normalise (∅ ∪ a) ∪ ∅
show normalise (univ ∪ a) ∪ univ
show normalise (c ∩ a) ∩ (b ∩ a)
show normalise (∅ ∩ a) ∩ ∅
show normalise (univ ∩ a) ∩ univ
show normalise (c \ a) \ (b \ a)
show normalise (∅ \ a) \ ∅
show normalise (univ \ a) \ univ

# Precedence.
show normalise (a ∪ b) ∩ c
show normalise (a ∪ b) \ c
show normalise (a ∩ b) ∪ c
show normalise (a ∩ b) \ c
show normalise (a \ b) ∪ c
show normalise (a \ b) ∩ c
show normalise ∁(a ∪ b)
show normalise ∁(a ∩ b)
show normalise ∁(a \ b)

# Which arguments carry which relation, and in which direction.
theorem proper_1: b ⊆ c => b ∪ a ⊆ c ∪ a by h1
theorem proper_2: b ⊆ c => c ∪ a ⊆ b ∪ a by h1
theorem proper_3: b ⊆ c => a ∪ b ⊆ a ∪ c by h1
theorem proper_4: b ⊆ c => a ∪ c ⊆ a ∪ b by h1
theorem proper_5: b ⊆ c => b ∩ a ⊆ c ∩ a by h1
theorem proper_6: b ⊆ c => c ∩ a ⊆ b ∩ a by h1
theorem proper_7: b ⊆ c => a ∩ b ⊆ a ∩ c by h1
theorem proper_8: b ⊆ c => a ∩ c ⊆ a ∩ b by h1
theorem proper_9: b ⊆ c => b \ a ⊆ c \ a by h1
theorem proper_10: b ⊆ c => c \ a ⊆ b \ a by h1
theorem proper_11: b ⊆ c => a \ b ⊆ a \ c by h1
theorem proper_12: b ⊆ c => a \ c ⊆ a \ b by h1
theorem proper_13: b ⊆ c => ∁b ⊆ ∁c by h1
theorem proper_14: b ⊆ c => ∁c ⊆ ∁b by h1
