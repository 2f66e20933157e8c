import monoid

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem monoid_inverses_agree_holds: forall x y z : Monoid, (yx: y * x = 1) => (xz: x * z = 1) => y = z proof instances monoid_inverses_agree with x := x, y := y, z := z
  apply monoid_inverses_agree with x := x, y := y, z := z qed
theorem monoid_inverses_agree_needs_1: forall x y z : Monoid, (xz: x * z = 1) => y = z proof apply monoid_inverses_agree with x := x, y := y, z := z qed
theorem monoid_inverses_agree_needs_2: forall x y z : Monoid, (yx: y * x = 1) => y = z proof apply monoid_inverses_agree with x := x, y := y, z := z qed
theorem monoid_cancel_left_holds: forall w x y z : Monoid, (wx: w * x = 1) => (same: x * y = x * z) => y = z proof instances monoid_cancel_left with w := w, x := x, y := y, z := z
  apply monoid_cancel_left with w := w, x := x, y := y, z := z qed
theorem monoid_cancel_left_needs_1: forall w x y z : Monoid, (same: x * y = x * z) => y = z proof apply monoid_cancel_left with w := w, x := x, y := y, z := z qed
theorem monoid_cancel_left_needs_2: forall w x y z : Monoid, (wx: w * x = 1) => y = z proof apply monoid_cancel_left with w := w, x := x, y := y, z := z qed
theorem monoid_cancel_right_holds: forall w x y z : Monoid, (xw: x * w = 1) => (same: y * x = z * x) => y = z proof instances monoid_cancel_right with w := w, x := x, y := y, z := z
  apply monoid_cancel_right with w := w, x := x, y := y, z := z qed
theorem monoid_cancel_right_needs_1: forall w x y z : Monoid, (same: y * x = z * x) => y = z proof apply monoid_cancel_right with w := w, x := x, y := y, z := z qed
theorem monoid_cancel_right_needs_2: forall w x y z : Monoid, (xw: x * w = 1) => y = z proof apply monoid_cancel_right with w := w, x := x, y := y, z := z qed
theorem monoid_commute_mul_holds: forall x y z : Monoid, (xy: x * y = y * x) => (xz: x * z = z * x) => x * (y * z) = (y * z) * x proof instances monoid_commute_mul with x := x, y := y, z := z
  apply monoid_commute_mul with x := x, y := y, z := z qed
theorem monoid_commute_mul_needs_1: forall x y z : Monoid, (xz: x * z = z * x) => x * (y * z) = (y * z) * x proof apply monoid_commute_mul with x := x, y := y, z := z qed
theorem monoid_commute_mul_needs_2: forall x y z : Monoid, (xy: x * y = y * x) => x * (y * z) = (y * z) * x proof apply monoid_commute_mul with x := x, y := y, z := z qed

const a b c : Monoid

# The laws of each binary operator.
show normalise (c * a) * (b * a)
show normalise (1 * a) * 1
