import kleene_algebra

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem kleene_mul_add_holds: forall x y z : Kleene, x * (y + z) = x * y + x * z proof instances kleene_mul_add with x := x, y := y, z := z
  apply kleene_mul_add with x := x, y := y, z := z qed
theorem kleene_add_mul_holds: forall x y z : Kleene, (x + y) * z = x * z + y * z proof instances kleene_add_mul with x := x, y := y, z := z
  apply kleene_add_mul with x := x, y := y, z := z qed
theorem kleene_mul_zero_holds: forall x : Kleene, x * 0 = 0 proof instances kleene_mul_zero with x := x
  apply kleene_mul_zero with x := x qed
theorem kleene_zero_mul_holds: forall x : Kleene, 0 * x = 0 proof instances kleene_zero_mul with x := x
  apply kleene_zero_mul with x := x qed
theorem kleene_le_of_add_holds: forall x y : Kleene, x + y = y => x <= y proof instances kleene_le_of_add with x := x, y := y
  apply kleene_le_of_add with x := x, y := y qed
theorem kleene_le_of_add_needs_1: forall x y : Kleene, x <= y proof apply kleene_le_of_add with x := x, y := y qed
theorem kleene_add_of_le_holds: forall x y : Kleene, x <= y => x + y = y proof instances kleene_add_of_le with x := x, y := y
  apply kleene_add_of_le with x := x, y := y qed
theorem kleene_add_of_le_needs_1: forall x y : Kleene, x + y = y proof apply kleene_add_of_le with x := x, y := y qed
theorem kleene_unfold_left_holds: forall x : Kleene, 1 + x * x⋆ = x⋆ proof instances kleene_unfold_left with x := x
  apply kleene_unfold_left with x := x qed
theorem kleene_unfold_right_holds: forall x : Kleene, 1 + x⋆ * x = x⋆ proof instances kleene_unfold_right with x := x
  apply kleene_unfold_right with x := x qed
theorem kleene_induct_left_holds: forall x y z : Kleene, y <= z => x * z <= z => x⋆ * y <= z proof instances kleene_induct_left with x := x, y := y, z := z
  apply kleene_induct_left with x := x, y := y, z := z qed
theorem kleene_induct_left_needs_1: forall x y z : Kleene, x * z <= z => x⋆ * y <= z proof apply kleene_induct_left with x := x, y := y, z := z qed
theorem kleene_induct_left_needs_2: forall x y z : Kleene, y <= z => x⋆ * y <= z proof apply kleene_induct_left with x := x, y := y, z := z qed
theorem kleene_induct_right_holds: forall x y z : Kleene, y <= z => z * x <= z => y * x⋆ <= z proof instances kleene_induct_right with x := x, y := y, z := z
  apply kleene_induct_right with x := x, y := y, z := z qed
theorem kleene_induct_right_needs_1: forall x y z : Kleene, z * x <= z => y * x⋆ <= z proof apply kleene_induct_right with x := x, y := y, z := z qed
theorem kleene_induct_right_needs_2: forall x y z : Kleene, y <= z => y * x⋆ <= z proof apply kleene_induct_right with x := x, y := y, z := z qed
theorem kleene_le_antisymm_holds: forall x y : Kleene, x <= y => y <= x => x = y proof instances kleene_le_antisymm with x := x, y := y
  apply kleene_le_antisymm with x := x, y := y qed
theorem kleene_le_antisymm_needs_1: forall x y : Kleene, y <= x => x = y proof apply kleene_le_antisymm with x := x, y := y qed
theorem kleene_le_antisymm_needs_2: forall x y : Kleene, x <= y => x = y proof apply kleene_le_antisymm with x := x, y := y qed
theorem kleene_le_add_holds: forall x y : Kleene, x <= x + y proof instances kleene_le_add with x := x, y := y
  apply kleene_le_add with x := x, y := y qed
theorem kleene_add_mono_holds: forall x x' y y' : Kleene, x <= x' => y <= y' => x + y <= x' + y' proof instances kleene_add_mono with x := x, x' := x', y := y, y' := y'
  apply kleene_add_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_add_mono_needs_1: forall x x' y y' : Kleene, y <= y' => x + y <= x' + y' proof apply kleene_add_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_add_mono_needs_2: forall x x' y y' : Kleene, x <= x' => x + y <= x' + y' proof apply kleene_add_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_add_le_holds: forall x y z : Kleene, (xz: x <= z) => (yz: y <= z) => x + y <= z proof instances kleene_add_le with x := x, y := y, z := z
  apply kleene_add_le with x := x, y := y, z := z qed
theorem kleene_add_le_needs_1: forall x y z : Kleene, (yz: y <= z) => x + y <= z proof apply kleene_add_le with x := x, y := y, z := z qed
theorem kleene_add_le_needs_2: forall x y z : Kleene, (xz: x <= z) => x + y <= z proof apply kleene_add_le with x := x, y := y, z := z qed
theorem kleene_mul_mono_holds: forall x x' y y' : Kleene, x <= x' => y <= y' => x * y <= x' * y' proof instances kleene_mul_mono with x := x, x' := x', y := y, y' := y'
  apply kleene_mul_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_mul_mono_needs_1: forall x x' y y' : Kleene, y <= y' => x * y <= x' * y' proof apply kleene_mul_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_mul_mono_needs_2: forall x x' y y' : Kleene, x <= x' => x * y <= x' * y' proof apply kleene_mul_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_one_le_star_holds: forall x : Kleene, 1 <= x⋆ proof instances kleene_one_le_star with x := x
  apply kleene_one_le_star with x := x qed
theorem kleene_mul_star_le_holds: forall x : Kleene, x * x⋆ <= x⋆ proof instances kleene_mul_star_le with x := x
  apply kleene_mul_star_le with x := x qed
theorem kleene_star_mul_le_holds: forall x : Kleene, x⋆ * x <= x⋆ proof instances kleene_star_mul_le with x := x
  apply kleene_star_mul_le with x := x qed
theorem kleene_le_star_holds: forall x : Kleene, x <= x⋆ proof instances kleene_le_star with x := x
  apply kleene_le_star with x := x qed
theorem kleene_star_mul_star_holds: forall x : Kleene, x⋆ * x⋆ = x⋆ proof instances kleene_star_mul_star with x := x
  apply kleene_star_mul_star with x := x qed
theorem kleene_star_le_star_holds: forall x y : Kleene, (below: x <= y⋆) => x⋆ <= y⋆ proof instances kleene_star_le_star with x := x, y := y
  apply kleene_star_le_star with x := x, y := y qed
theorem kleene_star_le_star_needs_1: forall x y : Kleene, x⋆ <= y⋆ proof apply kleene_star_le_star with x := x, y := y qed
theorem kleene_star_mono_holds: forall x y : Kleene, (below: x <= y) => x⋆ <= y⋆ proof instances kleene_star_mono with x := x, y := y
  apply kleene_star_mono with x := x, y := y qed
theorem kleene_star_mono_needs_1: forall x y : Kleene, x⋆ <= y⋆ proof apply kleene_star_mono with x := x, y := y qed
theorem kleene_star_star_holds: forall x : Kleene, x⋆⋆ = x⋆ proof instances kleene_star_star with x := x
  apply kleene_star_star with x := x qed

const x y z a b c : Kleene

# What `kleene_expand` does to the left side of each equation.
show simplify x * (y + z) by kleene_expand
show simplify (x + y) * z by kleene_expand
show simplify x * 0 by kleene_expand
show simplify 0 * x by kleene_expand
show simplify 1 + x * x⋆ by kleene_expand
show simplify 1 + x⋆ * x by kleene_expand
show simplify x⋆ * x⋆ by kleene_expand
show simplify x⋆⋆ by kleene_expand

# The laws of each binary operator.
show normalise (c + a) + (b + a)
show normalise (0 + a) + 0
show normalise (1 + a) + 1
show normalise (c * a) * (b * a)
show normalise (0 * a) * 0
show normalise (1 * a) * 1

# Precedence.
show normalise (a + b) * c
show normalise (a * b) + c
show normalise (a + b)⋆
show normalise (a * b)⋆

# Which arguments carry which relation, and in which direction.
theorem proper_1: b <= c => b + a <= c + a by h1
theorem proper_2: b <= c => c + a <= b + a by h1
theorem proper_3: b <= c => a + b <= a + c by h1
theorem proper_4: b <= c => a + c <= a + b by h1
theorem proper_5: b <= c => b * a <= c * a by h1
theorem proper_6: b <= c => c * a <= b * a by h1
theorem proper_7: b <= c => a * b <= a * c by h1
theorem proper_8: b <= c => a * c <= a * b by h1
theorem proper_9: b <= c => b⋆ <= c⋆ by h1
theorem proper_10: b <= c => c⋆ <= b⋆ by h1
