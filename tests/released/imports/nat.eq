import nat

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem nat_mul_add_holds: forall x y z : Nat, x * (y + z) = x * y + x * z proof instances nat_mul_add with x := x, y := y, z := z
  apply nat_mul_add with x := x, y := y, z := z qed
theorem nat_add_cancel_holds: forall x y z : Nat, x + z = y + z => x = y proof instances nat_add_cancel with x := x, y := y, z := z
  apply nat_add_cancel with x := x, y := y, z := z qed
theorem nat_add_cancel_needs_1: forall x y z : Nat, x = y proof apply nat_add_cancel with x := x, y := y, z := z qed
theorem nat_zero_le_holds: forall x : Nat, 0 <= x proof instances nat_zero_le with x := x
  apply nat_zero_le with x := x qed
theorem nat_le_antisymm_holds: forall x y : Nat, x <= y => y <= x => x = y proof instances nat_le_antisymm with x := x, y := y
  apply nat_le_antisymm with x := x, y := y qed
theorem nat_le_antisymm_needs_1: forall x y : Nat, y <= x => x = y proof apply nat_le_antisymm with x := x, y := y qed
theorem nat_le_antisymm_needs_2: forall x y : Nat, x <= y => x = y proof apply nat_le_antisymm with x := x, y := y qed
theorem nat_min_absorb_holds: forall x y : Nat, min(x, max(x, y)) = x proof instances nat_min_absorb with x := x, y := y
  apply nat_min_absorb with x := x, y := y qed
theorem nat_min_add_max_holds: forall x y : Nat, min(x, y) + max(x, y) = x + y proof instances nat_min_add_max with x := x, y := y
  apply nat_min_add_max with x := x, y := y qed
theorem nat_min_le_holds: forall x y : Nat, min(x, y) <= x proof instances nat_min_le with x := x, y := y
  apply nat_min_le with x := x, y := y qed
theorem nat_add_min_holds: forall x y z : Nat, x + min(y, z) = min(x + y, x + z) proof instances nat_add_min with x := x, y := y, z := z
  apply nat_add_min with x := x, y := y, z := z qed
theorem nat_add_max_holds: forall x y z : Nat, x + max(y, z) = max(x + y, x + z) proof instances nat_add_max with x := x, y := y, z := z
  apply nat_add_max with x := x, y := y, z := z qed
theorem nat_gcd_add_holds: forall x y : Nat, gcd(x, x + y) = gcd(x, y) proof instances nat_gcd_add with x := x, y := y
  apply nat_gcd_add with x := x, y := y qed
theorem nat_gcd_one_holds: forall x : Nat, gcd(x, 1) = 1 proof instances nat_gcd_one with x := x
  apply nat_gcd_one with x := x qed
theorem nat_mul_gcd_holds: forall x y z : Nat, x * gcd(y, z) = gcd(x * y, x * z) proof instances nat_mul_gcd with x := x, y := y, z := z
  apply nat_mul_gcd with x := x, y := y, z := z qed
theorem nat_mul_lcm_holds: forall x y z : Nat, x * lcm(y, z) = lcm(x * y, x * z) proof instances nat_mul_lcm with x := x, y := y, z := z
  apply nat_mul_lcm with x := x, y := y, z := z qed
theorem nat_gcd_mul_lcm_holds: forall x y : Nat, gcd(x, y) * lcm(x, y) = x * y proof instances nat_gcd_mul_lcm with x := x, y := y
  apply nat_gcd_mul_lcm with x := x, y := y qed
theorem nat_mul_zero_holds: forall x : Nat, x * 0 = 0 proof instances nat_mul_zero with x := x
  apply nat_mul_zero with x := x qed
theorem nat_le_add_holds: forall x y : Nat, x <= x + y proof instances nat_le_add with x := x, y := y
  apply nat_le_add with x := x, y := y qed
theorem nat_le_max_holds: forall x y : Nat, x <= max(x, y) proof instances nat_le_max with x := x, y := y
  apply nat_le_max with x := x, y := y qed
theorem nat_max_le_add_holds: forall x y : Nat, max(x, y) <= x + y proof instances nat_max_le_add with x := x, y := y
  apply nat_max_le_add with x := x, y := y qed
theorem nat_min_zero_holds: forall x : Nat, min(x, 0) = 0 proof instances nat_min_zero with x := x
  apply nat_min_zero with x := x qed
theorem nat_gcd_multiple_holds: forall x y : Nat, gcd(x, x * y) = x proof instances nat_gcd_multiple with x := x, y := y
  apply nat_gcd_multiple with x := x, y := y qed
theorem nat_gcd_successor_holds: forall x : Nat, gcd(x, x + 1) = 1 proof instances nat_gcd_successor with x := x
  apply nat_gcd_successor with x := x qed

const x y z a b c : Nat

# What `nat_semiring` does to the left side of each equation.
show simplify x * (y + z) by nat_semiring
show simplify min(x, max(x, y)) by nat_semiring
show simplify min(x, y) + max(x, y) by nat_semiring
show simplify x + min(y, z) by nat_semiring
show simplify x + max(y, z) by nat_semiring
show simplify gcd(x, x + y) by nat_semiring
show simplify gcd(x, 1) by nat_semiring
show simplify x * gcd(y, z) by nat_semiring
show simplify x * lcm(y, z) by nat_semiring
show simplify gcd(x, y) * lcm(x, y) by nat_semiring
show simplify x * 0 by nat_semiring
show simplify min(x, 0) by nat_semiring
show simplify gcd(x, x * y) by nat_semiring
show simplify gcd(x, x + 1) by nat_semiring

# The laws of each binary operator.
show normalise (c + a) + (b + a)
show normalise (0 + a) + 0
show normalise (1 + a) + 1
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
show normalise (a + b) * c
show normalise (a * b) + c

# Which arguments carry which relation, and in which direction.
theorem proper_1: b <= c => b + a <= c + a by h1
theorem proper_2: b <= c => c + a <= b + a by h1
theorem proper_3: b <= c => a + b <= a + c by h1
theorem proper_4: b <= c => a + c <= a + b by h1
theorem proper_5: b <= c => b * a <= c * a by h1
theorem proper_6: b <= c => c * a <= b * a by h1
theorem proper_7: b <= c => a * b <= a * c by h1
theorem proper_8: b <= c => a * c <= a * b by h1
theorem proper_9: b <= c => min(b, a) <= min(c, a) by h1
theorem proper_10: b <= c => min(c, a) <= min(b, a) by h1
theorem proper_11: b <= c => min(a, b) <= min(a, c) by h1
theorem proper_12: b <= c => min(a, c) <= min(a, b) by h1
theorem proper_13: b <= c => max(b, a) <= max(c, a) by h1
theorem proper_14: b <= c => max(c, a) <= max(b, a) by h1
theorem proper_15: b <= c => max(a, b) <= max(a, c) by h1
theorem proper_16: b <= c => max(a, c) <= max(a, b) by h1
theorem proper_17: b <= c => gcd(b, a) <= gcd(c, a) by h1
theorem proper_18: b <= c => gcd(c, a) <= gcd(b, a) by h1
theorem proper_19: b <= c => gcd(a, b) <= gcd(a, c) by h1
theorem proper_20: b <= c => gcd(a, c) <= gcd(a, b) by h1
theorem proper_21: b <= c => lcm(b, a) <= lcm(c, a) by h1
theorem proper_22: b <= c => lcm(c, a) <= lcm(b, a) by h1
theorem proper_23: b <= c => lcm(a, b) <= lcm(a, c) by h1
theorem proper_24: b <= c => lcm(a, c) <= lcm(a, b) by h1
