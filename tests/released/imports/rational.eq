import rational

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem rat_add_neg_holds: forall x : Rat, x + -x == 0 proof instances rat_add_neg with x := x
  apply rat_add_neg with x := x qed
theorem rat_sub_holds: forall x y : Rat, x - y == x + -y proof instances rat_sub with x := x, y := y
  apply rat_sub with x := x, y := y qed
theorem rat_mul_add_holds: forall x y z : Rat, x * (y + z) == x * y + x * z proof instances rat_mul_add with x := x, y := y, z := z
  apply rat_mul_add with x := x, y := y, z := z qed
theorem rat_le_antisymm_holds: forall x y : Rat, x <= y => y <= x => x == y proof instances rat_le_antisymm with x := x, y := y
  apply rat_le_antisymm with x := x, y := y qed
theorem rat_le_antisymm_needs_1: forall x y : Rat, y <= x => x == y proof apply rat_le_antisymm with x := x, y := y qed
theorem rat_le_antisymm_needs_2: forall x y : Rat, x <= y => x == y proof apply rat_le_antisymm with x := x, y := y qed
theorem rat_mul_le_holds: forall x y z : Rat, 0 <= x => y <= z => x * y <= x * z proof instances rat_mul_le with x := x, y := y, z := z
  apply rat_mul_le with x := x, y := y, z := z qed
theorem rat_mul_le_needs_1: forall x y z : Rat, y <= z => x * y <= x * z proof apply rat_mul_le with x := x, y := y, z := z qed
theorem rat_mul_le_needs_2: forall x y z : Rat, 0 <= x => x * y <= x * z proof apply rat_mul_le with x := x, y := y, z := z qed
theorem rat_le_abs_holds: forall x : Rat, x <= abs(x) proof instances rat_le_abs with x := x
  apply rat_le_abs with x := x qed
theorem rat_abs_le_holds: forall x y : Rat, x <= y => -x <= y => abs(x) <= y proof instances rat_abs_le with x := x, y := y
  apply rat_abs_le with x := x, y := y qed
theorem rat_abs_le_needs_1: forall x y : Rat, -x <= y => abs(x) <= y proof apply rat_abs_le with x := x, y := y qed
theorem rat_abs_le_needs_2: forall x y : Rat, x <= y => abs(x) <= y proof apply rat_abs_le with x := x, y := y qed
theorem rat_abs_neg_holds: forall x : Rat, abs(-x) == abs(x) proof instances rat_abs_neg with x := x
  apply rat_abs_neg with x := x qed
theorem rat_abs_mul_holds: forall x y : Rat, abs(x * y) == abs(x) * abs(y) proof instances rat_abs_mul with x := x, y := y
  apply rat_abs_mul with x := x, y := y qed
theorem rat_mul_inv_holds: forall x : Rat, x ≠ 0 => x * x⁻¹ == 1 proof instances rat_mul_inv with x := x
  apply rat_mul_inv with x := x qed
theorem rat_mul_inv_needs_1: forall x : Rat, x * x⁻¹ == 1 proof apply rat_mul_inv with x := x qed
theorem rat_div_holds: forall x y : Rat, x / y == x * y⁻¹ proof instances rat_div with x := x, y := y
  apply rat_div with x := x, y := y qed
theorem rat_ne_congr_holds: forall x y z : Rat, x == y => y ≠ z => x ≠ z proof instances rat_ne_congr with x := x, y := y, z := z
  apply rat_ne_congr with x := x, y := y, z := z qed
theorem rat_ne_congr_needs_1: forall x y z : Rat, y ≠ z => x ≠ z proof apply rat_ne_congr with x := x, y := y, z := z qed
theorem rat_ne_congr_needs_2: forall x y z : Rat, x == y => x ≠ z proof apply rat_ne_congr with x := x, y := y, z := z qed
theorem rat_mul_ne_zero_holds: forall x y : Rat, x ≠ 0 => y ≠ 0 => x * y ≠ 0 proof instances rat_mul_ne_zero with x := x, y := y
  apply rat_mul_ne_zero with x := x, y := y qed
theorem rat_mul_ne_zero_needs_1: forall x y : Rat, y ≠ 0 => x * y ≠ 0 proof apply rat_mul_ne_zero with x := x, y := y qed
theorem rat_mul_ne_zero_needs_2: forall x y : Rat, x ≠ 0 => x * y ≠ 0 proof apply rat_mul_ne_zero with x := x, y := y qed
theorem rat_neg_unique_holds: forall x y : Rat, (sum: x + y == 0) => -x == y proof instances rat_neg_unique with x := x, y := y
  apply rat_neg_unique with x := x, y := y qed
theorem rat_neg_unique_needs_1: forall x y : Rat, -x == y proof apply rat_neg_unique with x := x, y := y qed
theorem rat_neg_zero_holds: -(0 : Rat) == 0 proof instances rat_neg_zero
  apply rat_neg_zero qed
theorem rat_neg_neg_holds: forall x : Rat, -(-x) == x proof instances rat_neg_neg with x := x
  apply rat_neg_neg with x := x qed
theorem rat_neg_add_holds: forall x y : Rat, -(x + y) == -x + -y proof instances rat_neg_add with x := x, y := y
  apply rat_neg_add with x := x, y := y qed
theorem rat_add_cancel_holds: forall x y z : Rat, (same: x + z == y + z) => x == y proof instances rat_add_cancel with x := x, y := y, z := z
  apply rat_add_cancel with x := x, y := y, z := z qed
theorem rat_add_cancel_needs_1: forall x y z : Rat, x == y proof apply rat_add_cancel with x := x, y := y, z := z qed
theorem rat_mul_zero_holds: forall x : Rat, x * 0 == 0 proof instances rat_mul_zero with x := x
  apply rat_mul_zero with x := x qed
theorem rat_mul_neg_holds: forall x y : Rat, x * -y == -(x * y) proof instances rat_mul_neg with x := x, y := y
  apply rat_mul_neg with x := x, y := y qed
theorem rat_abs_add_holds: forall x y : Rat, abs(x + y) <= abs(x) + abs(y) proof instances rat_abs_add with x := x, y := y
  apply rat_abs_add with x := x, y := y qed
theorem rat_div_mul_holds: forall x y : Rat, y ≠ 0 => x / y * y == x proof instances rat_div_mul with x := x, y := y
  apply rat_div_mul with x := x, y := y qed
theorem rat_div_mul_needs_1: forall x y : Rat, x / y * y == x proof apply rat_div_mul with x := x, y := y qed

const x y z a b c : Rat

# What `rat_ring` does to the left side of each equation.
theorem rat_ring_on_rat_add_neg: forall x : Rat, x + -x == 0 by simplify rat_ring
theorem rat_ring_on_rat_sub: forall x y : Rat, x - y == x + -y by simplify rat_ring
theorem rat_ring_on_rat_mul_add: forall x y z : Rat, x * (y + z) == x * y + x * z by simplify rat_ring
theorem rat_ring_on_rat_abs_neg: forall x : Rat, abs(-x) == abs(x) by simplify rat_ring
theorem rat_ring_on_rat_abs_mul: forall x y : Rat, abs(x * y) == abs(x) * abs(y) by simplify rat_ring
theorem rat_ring_on_rat_div: forall x y : Rat, x / y == x * y⁻¹ by simplify rat_ring
theorem rat_ring_on_rat_neg_zero: -(0 : Rat) == 0 by simplify rat_ring
theorem rat_ring_on_rat_neg_neg: forall x : Rat, -(-x) == x by simplify rat_ring
theorem rat_ring_on_rat_neg_add: forall x y : Rat, -(x + y) == -x + -y by simplify rat_ring
theorem rat_ring_on_rat_mul_zero: forall x : Rat, x * 0 == 0 by simplify rat_ring
theorem rat_ring_on_rat_mul_neg: forall x y : Rat, x * -y == -(x * y) by simplify rat_ring

# The laws of each binary operator.
show normalise (c + a) + (b + a)
show normalise (0 + a) + 0
show normalise (1 + a) + 1
show normalise (c + a) + (b + a) for ==
show normalise (0 + a) + 0 for ==
show normalise (1 + a) + 1 for ==
show normalise (c - a) - (b - a)
show normalise (0 - a) - 0
show normalise (1 - a) - 1
show normalise (c - a) - (b - a) for ==
show normalise (0 - a) - 0 for ==
show normalise (1 - a) - 1 for ==
show normalise (c * a) * (b * a)
show normalise (0 * a) * 0
show normalise (1 * a) * 1
show normalise (c * a) * (b * a) for ==
show normalise (0 * a) * 0 for ==
show normalise (1 * a) * 1 for ==
show normalise (c / a) / (b / a)
show normalise (0 / a) / 0
show normalise (1 / a) / 1
show normalise (c / a) / (b / a) for ==
show normalise (0 / a) / 0 for ==
show normalise (1 / a) / 1 for ==

# Precedence.
show normalise (a + b) - c
show normalise (a + b) * c
show normalise (a + b) / c
show normalise (a - b) + c
show normalise (a - b) * c
show normalise (a - b) / c
show normalise (a * b) + c
show normalise (a * b) - c
show normalise (a * b) / c
show normalise (a / b) + c
show normalise (a / b) - c
show normalise (a / b) * c
show normalise -(a + b)
show normalise -(a - b)
show normalise -(a * b)
show normalise -(a / b)
show normalise (a + b)⁻¹
show normalise (a - b)⁻¹
show normalise (a * b)⁻¹
show normalise (a / b)⁻¹

# Which arguments carry which relation, and in which direction.
theorem proper_1: b == c => b + a == c + a by h1
theorem proper_2: b <= c => b + a <= c + a by h1
theorem proper_3: b <= c => c + a <= b + a by h1
theorem proper_4: b == c => a + b == a + c by h1
theorem proper_5: b <= c => a + b <= a + c by h1
theorem proper_6: b <= c => a + c <= a + b by h1
theorem proper_7: b == c => b - a == c - a by h1
theorem proper_8: b <= c => b - a <= c - a by h1
theorem proper_9: b <= c => c - a <= b - a by h1
theorem proper_10: b == c => a - b == a - c by h1
theorem proper_11: b <= c => a - b <= a - c by h1
theorem proper_12: b <= c => a - c <= a - b by h1
theorem proper_13: b == c => -b == -c by h1
theorem proper_14: b <= c => -b <= -c by h1
theorem proper_15: b <= c => -c <= -b by h1
theorem proper_16: b == c => b * a == c * a by h1
theorem proper_17: b <= c => b * a <= c * a by h1
theorem proper_18: b <= c => c * a <= b * a by h1
theorem proper_19: b == c => a * b == a * c by h1
theorem proper_20: b <= c => a * b <= a * c by h1
theorem proper_21: b <= c => a * c <= a * b by h1
theorem proper_22: b == c => b / a == c / a by h1
theorem proper_23: b <= c => b / a <= c / a by h1
theorem proper_24: b <= c => c / a <= b / a by h1
theorem proper_25: b == c => a / b == a / c by h1
theorem proper_26: b <= c => a / b <= a / c by h1
theorem proper_27: b <= c => a / c <= a / b by h1
theorem proper_28: b == c => b⁻¹ == c⁻¹ by h1
theorem proper_29: b <= c => b⁻¹ <= c⁻¹ by h1
theorem proper_30: b <= c => c⁻¹ <= b⁻¹ by h1
theorem proper_31: b == c => abs(b) == abs(c) by h1
theorem proper_32: b <= c => abs(b) <= abs(c) by h1
theorem proper_33: b <= c => abs(c) <= abs(b) by h1
