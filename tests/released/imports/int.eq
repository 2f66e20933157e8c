import int

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem int_add_neg_holds: forall x : Int, x + -x = 0 proof instances int_add_neg with x := x
  apply int_add_neg with x := x qed
theorem int_sub_holds: forall x y : Int, x - y = x + -y proof instances int_sub with x := x, y := y
  apply int_sub with x := x, y := y qed
theorem int_mul_add_holds: forall x y z : Int, x * (y + z) = x * y + x * z proof instances int_mul_add with x := x, y := y, z := z
  apply int_mul_add with x := x, y := y, z := z qed
theorem int_le_antisymm_holds: forall x y : Int, x <= y => y <= x => x = y proof instances int_le_antisymm with x := x, y := y
  apply int_le_antisymm with x := x, y := y qed
theorem int_le_antisymm_needs_1: forall x y : Int, y <= x => x = y proof apply int_le_antisymm with x := x, y := y qed
theorem int_le_antisymm_needs_2: forall x y : Int, x <= y => x = y proof apply int_le_antisymm with x := x, y := y qed
theorem int_mul_le_holds: forall x y z : Int, 0 <= x => y <= z => x * y <= x * z proof instances int_mul_le with x := x, y := y, z := z
  apply int_mul_le with x := x, y := y, z := z qed
theorem int_mul_le_needs_1: forall x y z : Int, y <= z => x * y <= x * z proof apply int_mul_le with x := x, y := y, z := z qed
theorem int_mul_le_needs_2: forall x y z : Int, 0 <= x => x * y <= x * z proof apply int_mul_le with x := x, y := y, z := z qed
theorem int_le_abs_holds: forall x : Int, x <= abs(x) proof instances int_le_abs with x := x
  apply int_le_abs with x := x qed
theorem int_abs_le_holds: forall x y : Int, x <= y => -x <= y => abs(x) <= y proof instances int_abs_le with x := x, y := y
  apply int_abs_le with x := x, y := y qed
theorem int_abs_le_needs_1: forall x y : Int, -x <= y => abs(x) <= y proof apply int_abs_le with x := x, y := y qed
theorem int_abs_le_needs_2: forall x y : Int, x <= y => abs(x) <= y proof apply int_abs_le with x := x, y := y qed
theorem int_abs_neg_holds: forall x : Int, abs(-x) = abs(x) proof instances int_abs_neg with x := x
  apply int_abs_neg with x := x qed
theorem int_abs_mul_holds: forall x y : Int, abs(x * y) = abs(x) * abs(y) proof instances int_abs_mul with x := x, y := y
  apply int_abs_mul with x := x, y := y qed
theorem int_le_max_holds: forall x y : Int, x <= max(x, y) proof instances int_le_max with x := x, y := y
  apply int_le_max with x := x, y := y qed
theorem int_add_max_holds: forall x y z : Int, x + max(y, z) = max(x + y, x + z) proof instances int_add_max with x := x, y := y, z := z
  apply int_add_max with x := x, y := y, z := z qed
theorem int_min_by_max_holds: forall x y : Int, min(x, y) = -max(-x, -y) proof instances int_min_by_max with x := x, y := y
  apply int_min_by_max with x := x, y := y qed
theorem int_gcd_add_holds: forall x y : Int, gcd(x, x + y) = gcd(x, y) proof instances int_gcd_add with x := x, y := y
  apply int_gcd_add with x := x, y := y qed
theorem int_gcd_zero_holds: forall x : Int, gcd(x, 0) = abs(x) proof instances int_gcd_zero with x := x
  apply int_gcd_zero with x := x qed
theorem int_gcd_neg_holds: forall x y : Int, gcd(x, -y) = gcd(x, y) proof instances int_gcd_neg with x := x, y := y
  apply int_gcd_neg with x := x, y := y qed
theorem int_gcd_mul_holds: forall x y z : Int, gcd(x * y, x * z) = abs(x) * gcd(y, z) proof instances int_gcd_mul with x := x, y := y, z := z
  apply int_gcd_mul with x := x, y := y, z := z qed
theorem int_gcd_mul_lcm_holds: forall x y : Int, gcd(x, y) * lcm(x, y) = abs(x * y) proof instances int_gcd_mul_lcm with x := x, y := y
  apply int_gcd_mul_lcm with x := x, y := y qed
theorem int_neg_unique_holds: forall x y : Int, (sum: x + y = 0) => -x = y proof instances int_neg_unique with x := x, y := y
  apply int_neg_unique with x := x, y := y qed
theorem int_neg_unique_needs_1: forall x y : Int, -x = y proof apply int_neg_unique with x := x, y := y qed
theorem int_neg_zero_holds: -(0 : Int) = 0 proof instances int_neg_zero
  apply int_neg_zero qed
theorem int_neg_neg_holds: forall x : Int, -(-x) = x proof instances int_neg_neg with x := x
  apply int_neg_neg with x := x qed
theorem int_neg_add_holds: forall x y : Int, -(x + y) = -x + -y proof instances int_neg_add with x := x, y := y
  apply int_neg_add with x := x, y := y qed
theorem int_add_cancel_holds: forall x y z : Int, (same: x + z = y + z) => x = y proof instances int_add_cancel with x := x, y := y, z := z
  apply int_add_cancel with x := x, y := y, z := z qed
theorem int_add_cancel_needs_1: forall x y z : Int, x = y proof apply int_add_cancel with x := x, y := y, z := z qed
theorem int_mul_zero_holds: forall x : Int, x * 0 = 0 proof instances int_mul_zero with x := x
  apply int_mul_zero with x := x qed
theorem int_mul_neg_holds: forall x y : Int, x * -y = -(x * y) proof instances int_mul_neg with x := x, y := y
  apply int_mul_neg with x := x, y := y qed
theorem int_abs_add_holds: forall x y : Int, abs(x + y) <= abs(x) + abs(y) proof instances int_abs_add with x := x, y := y
  apply int_abs_add with x := x, y := y qed
theorem int_min_le_holds: forall x y : Int, min(x, y) <= x proof instances int_min_le with x := x, y := y
  apply int_min_le with x := x, y := y qed
theorem int_gcd_self_holds: forall x : Int, gcd(x, x) = abs(x) proof instances int_gcd_self with x := x
  apply int_gcd_self with x := x qed

const x y z a b c : Int

# What `int_ring` does to the left side of each equation.
show simplify x + -x by int_ring
show simplify x - y by int_ring
show simplify x * (y + z) by int_ring
show simplify abs(-x) by int_ring
show simplify abs(x * y) by int_ring
show simplify x + max(y, z) by int_ring
show simplify min(x, y) by int_ring
show simplify gcd(x, x + y) by int_ring
show simplify gcd(x, 0) by int_ring
show simplify gcd(x, -y) by int_ring
show simplify gcd(x * y, x * z) by int_ring
show simplify gcd(x, y) * lcm(x, y) by int_ring
show simplify -(0 : Int) by int_ring
show simplify -(-x) by int_ring
show simplify -(x + y) by int_ring
show simplify x * 0 by int_ring
show simplify x * -y by int_ring
show simplify gcd(x, x) by int_ring

# The laws of each binary operator.
show normalise (c + a) + (b + a)
show normalise (0 + a) + 0
show normalise (1 + a) + 1
show normalise (c - a) - (b - a)
show normalise (0 - a) - 0
show normalise (1 - a) - 1
show normalise (c * a) * (b * a)
show normalise (0 * a) * 0
show normalise (1 * a) * 1
show normalise min(min(c, a), min(b, a))
show normalise min(min(0, a), 0)
show normalise min(min(1, a), 1)
show normalise max(max(c, a), max(b, a))
show normalise max(max(0, a), 0)
show normalise max(max(1, a), 1)
show normalise gcd(gcd(c, a), gcd(b, a))
show normalise gcd(gcd(0, a), 0)
show normalise gcd(gcd(1, a), 1)
show normalise lcm(lcm(c, a), lcm(b, a))
show normalise lcm(lcm(0, a), 0)
show normalise lcm(lcm(1, a), 1)

# Precedence.
show normalise (a + b) - c
show normalise (a + b) * c
show normalise (a - b) + c
show normalise (a - b) * c
show normalise (a * b) + c
show normalise (a * b) - c
show normalise -(a + b)
show normalise -(a - b)
show normalise -(a * b)

# Which arguments carry which relation, and in which direction.
theorem proper_1: b <= c => b + a <= c + a by h1
theorem proper_2: b <= c => c + a <= b + a by h1
theorem proper_3: b <= c => a + b <= a + c by h1
theorem proper_4: b <= c => a + c <= a + b by h1
theorem proper_5: b <= c => b - a <= c - a by h1
theorem proper_6: b <= c => c - a <= b - a by h1
theorem proper_7: b <= c => a - b <= a - c by h1
theorem proper_8: b <= c => a - c <= a - b by h1
theorem proper_9: b <= c => -b <= -c by h1
theorem proper_10: b <= c => -c <= -b by h1
theorem proper_11: b <= c => b * a <= c * a by h1
theorem proper_12: b <= c => c * a <= b * a by h1
theorem proper_13: b <= c => a * b <= a * c by h1
theorem proper_14: b <= c => a * c <= a * b by h1
theorem proper_15: b <= c => abs(b) <= abs(c) by h1
theorem proper_16: b <= c => abs(c) <= abs(b) by h1
theorem proper_17: b <= c => min(b, a) <= min(c, a) by h1
theorem proper_18: b <= c => min(c, a) <= min(b, a) by h1
theorem proper_19: b <= c => min(a, b) <= min(a, c) by h1
theorem proper_20: b <= c => min(a, c) <= min(a, b) by h1
theorem proper_21: b <= c => max(b, a) <= max(c, a) by h1
theorem proper_22: b <= c => max(c, a) <= max(b, a) by h1
theorem proper_23: b <= c => max(a, b) <= max(a, c) by h1
theorem proper_24: b <= c => max(a, c) <= max(a, b) by h1
theorem proper_25: b <= c => gcd(b, a) <= gcd(c, a) by h1
theorem proper_26: b <= c => gcd(c, a) <= gcd(b, a) by h1
theorem proper_27: b <= c => gcd(a, b) <= gcd(a, c) by h1
theorem proper_28: b <= c => gcd(a, c) <= gcd(a, b) by h1
theorem proper_29: b <= c => lcm(b, a) <= lcm(c, a) by h1
theorem proper_30: b <= c => lcm(c, a) <= lcm(b, a) by h1
theorem proper_31: b <= c => lcm(a, b) <= lcm(a, c) by h1
theorem proper_32: b <= c => lcm(a, c) <= lcm(a, b) by h1
