import group

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem group_mul_inv_holds: forall x : Group, x * x⁻¹ = 1 proof instances group_mul_inv with x := x
  apply group_mul_inv with x := x qed
theorem group_inv_mul_holds: forall x : Group, x⁻¹ * x = 1 proof instances group_inv_mul with x := x
  apply group_inv_mul with x := x qed
theorem group_inv_unique_holds: forall x y : Group, (xy: x * y = 1) => x⁻¹ = y proof instances group_inv_unique with x := x, y := y
  apply group_inv_unique with x := x, y := y qed
theorem group_inv_unique_needs_1: forall x y : Group, x⁻¹ = y proof apply group_inv_unique with x := x, y := y qed
theorem group_inv_one_holds: (1 : Group)⁻¹ = 1 proof instances group_inv_one
  apply group_inv_one qed
theorem group_inv_inv_holds: forall x : Group, x⁻¹⁻¹ = x proof instances group_inv_inv with x := x
  apply group_inv_inv with x := x qed
theorem group_inv_product_holds: forall x y : Group, (x * y)⁻¹ = y⁻¹ * x⁻¹ proof instances group_inv_product with x := x, y := y
  apply group_inv_product with x := x, y := y qed
theorem group_cancel_left_holds: forall x y z : Group, (same: x * y = x * z) => y = z proof instances group_cancel_left with x := x, y := y, z := z
  apply group_cancel_left with x := x, y := y, z := z qed
theorem group_cancel_left_needs_1: forall x y z : Group, y = z proof apply group_cancel_left with x := x, y := y, z := z qed
theorem group_cancel_right_holds: forall x y z : Group, (same: y * x = z * x) => y = z proof instances group_cancel_right with x := x, y := y, z := z
  apply group_cancel_right with x := x, y := y, z := z qed
theorem group_cancel_right_needs_1: forall x y z : Group, y = z proof apply group_cancel_right with x := x, y := y, z := z qed

const x y z a b c : Group

# What `group` does to the left side of each equation.
show simplify x * x⁻¹ by group
show simplify x⁻¹ * x by group
show simplify (1 : Group)⁻¹ by group
show simplify x⁻¹⁻¹ by group
show simplify (x * y)⁻¹ by group

# The laws of each binary operator.
show normalise (c * a) * (b * a)
show normalise (1 * a) * 1

# Precedence.
show normalise (a * b)⁻¹
