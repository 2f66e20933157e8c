import ring

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem ring_add_neg_holds: forall x : Ring, x + -x = 0 proof instances ring_add_neg with x := x
  apply ring_add_neg with x := x qed
theorem ring_sub_holds: forall x y : Ring, x - y = x + -y proof instances ring_sub with x := x, y := y
  apply ring_sub with x := x, y := y qed
theorem ring_mul_add_holds: forall x y z : Ring, x * (y + z) = x * y + x * z proof instances ring_mul_add with x := x, y := y, z := z
  apply ring_mul_add with x := x, y := y, z := z qed
theorem ring_add_mul_holds: forall x y z : Ring, (x + y) * z = x * z + y * z proof instances ring_add_mul with x := x, y := y, z := z
  apply ring_add_mul with x := x, y := y, z := z qed
theorem ring_neg_unique_holds: forall x y : Ring, (sum: x + y = 0) => -x = y proof instances ring_neg_unique with x := x, y := y
  apply ring_neg_unique with x := x, y := y qed
theorem ring_neg_unique_needs_1: forall x y : Ring, -x = y proof apply ring_neg_unique with x := x, y := y qed
theorem ring_neg_zero_holds: -(0 : Ring) = 0 proof instances ring_neg_zero
  apply ring_neg_zero qed
theorem ring_neg_neg_holds: forall x : Ring, -(-x) = x proof instances ring_neg_neg with x := x
  apply ring_neg_neg with x := x qed
theorem ring_neg_add_holds: forall x y : Ring, -(x + y) = -x + -y proof instances ring_neg_add with x := x, y := y
  apply ring_neg_add with x := x, y := y qed
theorem ring_add_cancel_holds: forall x y z : Ring, (same: x + z = y + z) => x = y proof instances ring_add_cancel with x := x, y := y, z := z
  apply ring_add_cancel with x := x, y := y, z := z qed
theorem ring_add_cancel_needs_1: forall x y z : Ring, x = y proof apply ring_add_cancel with x := x, y := y, z := z qed
theorem ring_mul_zero_holds: forall x : Ring, x * 0 = 0 proof instances ring_mul_zero with x := x
  apply ring_mul_zero with x := x qed
theorem ring_mul_neg_holds: forall x y : Ring, x * -y = -(x * y) proof instances ring_mul_neg with x := x, y := y
  apply ring_mul_neg with x := x, y := y qed
theorem ring_zero_mul_holds: forall x : Ring, 0 * x = 0 proof instances ring_zero_mul with x := x
  apply ring_zero_mul with x := x qed
theorem ring_neg_mul_holds: forall x y : Ring, -x * y = -(x * y) proof instances ring_neg_mul with x := x, y := y
  apply ring_neg_mul with x := x, y := y qed

const x y z a b c : Ring

# What `ring` does to the left side of each equation.
show simplify x + -x by ring
show simplify x - y by ring
show simplify x * (y + z) by ring
show simplify (x + y) * z by ring
show simplify -(0 : Ring) by ring
show simplify -(-x) by ring
show simplify -(x + y) by ring
show simplify x * 0 by ring
show simplify x * -y by ring
show simplify 0 * x by ring
show simplify -x * y by ring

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
