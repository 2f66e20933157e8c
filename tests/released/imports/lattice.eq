import lattice

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem lattice_meet_absorb_holds: forall x y : Lattice, x ⊓ (x ⊔ y) = x proof instances lattice_meet_absorb with x := x, y := y
  apply lattice_meet_absorb with x := x, y := y qed
theorem lattice_join_absorb_holds: forall x y : Lattice, x ⊔ x ⊓ y = x proof instances lattice_join_absorb with x := x, y := y
  apply lattice_join_absorb with x := x, y := y qed
theorem lattice_le_of_meet_holds: forall x y : Lattice, x ⊓ y = x => x <= y proof instances lattice_le_of_meet with x := x, y := y
  apply lattice_le_of_meet with x := x, y := y qed
theorem lattice_le_of_meet_needs_1: forall x y : Lattice, x <= y proof apply lattice_le_of_meet with x := x, y := y qed
theorem lattice_meet_of_le_holds: forall x y : Lattice, x <= y => x ⊓ y = x proof instances lattice_meet_of_le with x := x, y := y
  apply lattice_meet_of_le with x := x, y := y qed
theorem lattice_meet_of_le_needs_1: forall x y : Lattice, x ⊓ y = x proof apply lattice_meet_of_le with x := x, y := y qed
theorem lattice_join_of_le_holds: forall x y : Lattice, x <= y => x ⊔ y = y proof instances lattice_join_of_le with x := x, y := y
  apply lattice_join_of_le with x := x, y := y qed
theorem lattice_join_of_le_needs_1: forall x y : Lattice, x ⊔ y = y proof apply lattice_join_of_le with x := x, y := y qed
theorem lattice_le_of_join_holds: forall x y : Lattice, (join: x ⊔ y = y) => x <= y proof instances lattice_le_of_join with x := x, y := y
  apply lattice_le_of_join with x := x, y := y qed
theorem lattice_le_of_join_needs_1: forall x y : Lattice, x <= y proof apply lattice_le_of_join with x := x, y := y qed
theorem lattice_le_antisymm_holds: forall x y : Lattice, x <= y => y <= x => x = y proof instances lattice_le_antisymm with x := x, y := y
  apply lattice_le_antisymm with x := x, y := y qed
theorem lattice_le_antisymm_needs_1: forall x y : Lattice, y <= x => x = y proof apply lattice_le_antisymm with x := x, y := y qed
theorem lattice_le_antisymm_needs_2: forall x y : Lattice, x <= y => x = y proof apply lattice_le_antisymm with x := x, y := y qed
theorem lattice_meet_le_holds: forall x y : Lattice, x ⊓ y <= x proof instances lattice_meet_le with x := x, y := y
  apply lattice_meet_le with x := x, y := y qed
theorem lattice_le_join_holds: forall x y : Lattice, x <= x ⊔ y proof instances lattice_le_join with x := x, y := y
  apply lattice_le_join with x := x, y := y qed
theorem lattice_meet_mono_holds: forall x x' y y' : Lattice, x <= x' => y <= y' => x ⊓ y <= x' ⊓ y' proof instances lattice_meet_mono with x := x, x' := x', y := y, y' := y'
  apply lattice_meet_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_meet_mono_needs_1: forall x x' y y' : Lattice, y <= y' => x ⊓ y <= x' ⊓ y' proof apply lattice_meet_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_meet_mono_needs_2: forall x x' y y' : Lattice, x <= x' => x ⊓ y <= x' ⊓ y' proof apply lattice_meet_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_join_mono_holds: forall x x' y y' : Lattice, x <= x' => y <= y' => x ⊔ y <= x' ⊔ y' proof instances lattice_join_mono with x := x, x' := x', y := y, y' := y'
  apply lattice_join_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_join_mono_needs_1: forall x x' y y' : Lattice, y <= y' => x ⊔ y <= x' ⊔ y' proof apply lattice_join_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_join_mono_needs_2: forall x x' y y' : Lattice, x <= x' => x ⊔ y <= x' ⊔ y' proof apply lattice_join_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_le_meet_holds: forall x y z : Lattice, (zx: z <= x) => (zy: z <= y) => z <= x ⊓ y proof instances lattice_le_meet with x := x, y := y, z := z
  apply lattice_le_meet with x := x, y := y, z := z qed
theorem lattice_le_meet_needs_1: forall x y z : Lattice, (zy: z <= y) => z <= x ⊓ y proof apply lattice_le_meet with x := x, y := y, z := z qed
theorem lattice_le_meet_needs_2: forall x y z : Lattice, (zx: z <= x) => z <= x ⊓ y proof apply lattice_le_meet with x := x, y := y, z := z qed
theorem lattice_join_le_holds: forall x y z : Lattice, (xz: x <= z) => (yz: y <= z) => x ⊔ y <= z proof instances lattice_join_le with x := x, y := y, z := z
  apply lattice_join_le with x := x, y := y, z := z qed
theorem lattice_join_le_needs_1: forall x y z : Lattice, (yz: y <= z) => x ⊔ y <= z proof apply lattice_join_le with x := x, y := y, z := z qed
theorem lattice_join_le_needs_2: forall x y z : Lattice, (xz: x <= z) => x ⊔ y <= z proof apply lattice_join_le with x := x, y := y, z := z qed
theorem lattice_distrib_le_holds: forall x y z : Lattice, x ⊓ y ⊔ x ⊓ z <= x ⊓ (y ⊔ z) proof instances lattice_distrib_le with x := x, y := y, z := z
  apply lattice_distrib_le with x := x, y := y, z := z qed

const a b c : Lattice

# The laws of each binary operator.
show normalise (c ⊓ a) ⊓ (b ⊓ a)
show normalise (c ⊔ a) ⊔ (b ⊔ a)

# Precedence.
show normalise (a ⊓ b) ⊔ c
show normalise (a ⊔ b) ⊓ c

# Which arguments carry which relation, and in which direction.
theorem proper_1: b <= c => b ⊓ a <= c ⊓ a by h1
theorem proper_2: b <= c => c ⊓ a <= b ⊓ a by h1
theorem proper_3: b <= c => a ⊓ b <= a ⊓ c by h1
theorem proper_4: b <= c => a ⊓ c <= a ⊓ b by h1
theorem proper_5: b <= c => b ⊔ a <= c ⊔ a by h1
theorem proper_6: b <= c => c ⊔ a <= b ⊔ a by h1
theorem proper_7: b <= c => a ⊔ b <= a ⊔ c by h1
theorem proper_8: b <= c => a ⊔ c <= a ⊔ b by h1
