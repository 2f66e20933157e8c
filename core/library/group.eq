# A group, written multiplicatively, from one axiom. `simplify group` decides its equations.

import monoid

sort Group
const 1 : Group
op *  : Group, Group -> Group   infixl 60   assoc unit 1
op ⁻¹ : Group -> Group          postfix 80

# Every element has a right inverse.
axiom group_mul_inv: forall x : Group, x * x⁻¹ = 1

instance monoid for Group

# The right inverse is a left inverse too.
theorem group_inv_mul: forall x : Group, x⁻¹ * x = 1
proof
  calc x⁻¹ * x
     = x⁻¹ * x * x⁻¹ * x⁻¹⁻¹   by group_mul_inv
     = x⁻¹ * x⁻¹⁻¹             by group_mul_inv
     = 1                       by group_mul_inv
qed

# An element has only one inverse.
theorem group_inv_unique: forall x y : Group, (xy: x * y = 1) => x⁻¹ = y
proof
  apply monoid_inverses_agree with x := x
  apply group_inv_mul
qed

# The unit is its own inverse.
theorem group_inv_one: (1 : Group)⁻¹ = 1
proof
  apply group_inv_unique
qed

# Inverting twice changes nothing.
theorem group_inv_inv: forall x : Group, x⁻¹⁻¹ = x
proof
  apply group_inv_unique
  apply group_inv_mul
qed

# Inverting a product reverses it.
theorem group_inv_product: forall x y : Group, (x * y)⁻¹ = y⁻¹ * x⁻¹
proof
  apply group_inv_unique
  calc x * y * y⁻¹ * x⁻¹ = 1   by group_mul_inv, group_mul_inv
qed

# A common factor cancels on the left.
theorem group_cancel_left: forall x y z : Group, (same: x * y = x * z) => y = z
proof
  apply monoid_cancel_left with w := x⁻¹, x := x
  apply group_inv_mul
qed

# A common factor cancels on the right.
theorem group_cancel_right: forall x y z : Group, (same: y * x = z * x) => y = z
proof
  apply monoid_cancel_right with w := x⁻¹, x := x
  apply group_mul_inv
qed

# Two elements whose quotient is the unit are equal.
theorem group_eq_of_quotient: forall x y : Group, (quotient: x * y⁻¹ = 1) => x = y
proof
  calc x
     = x * y⁻¹ * y   by group_inv_mul
     = y             by quotient
qed

# The inverse of a power is the power of the inverse.
theorem group_inv_pow: forall (x : Group) (n : Nat), (x ^ n)⁻¹ = x⁻¹ ^ n
proof
  have commute: x * x⁻¹ = x⁻¹ * x   by group_mul_inv, group_inv_mul
  apply group_inv_unique
  calc x ^ n * x⁻¹ ^ n
     = (x * x⁻¹) ^ n   by monoid_mul_pow
     = 1               by group_mul_inv, monoid_one_pow
qed

# Rewrites a term to its reduced word.
rules group: group_mul_inv, group_inv_mul, group_inv_one, group_inv_inv, group_inv_product
