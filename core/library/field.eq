# A field. To `algebra`, a reciprocal or a quotient is an unknown function, so use field_div and field_mul_inv first.

import commutative_ring

sort Field : commutative_ring
# The reciprocal. Nothing is said about that of 0.
op ⁻¹ : Field -> Field          postfix 80
op /  : Field, Field -> Field   infixl 60
# Being different. Only `x ≠ 0` is given a meaning.
relation ≠ : Field

# Every element but 0 has a reciprocal.
axiom field_mul_inv: forall x : Field, x ≠ 0 => x * x⁻¹ = 1
# An element with a reciprocal is not 0.
axiom field_unit_ne_zero: forall x y : Field, x * y = 1 => x ≠ 0
# Dividing is multiplying by the reciprocal.
axiom field_div: forall x y : Field, x / y = x * y⁻¹

# A field has at least two elements.
theorem field_one_ne_zero: (1 : Field) ≠ 0   by field_unit_ne_zero with y := 1

# A reciprocal is not 0.
theorem field_inv_ne_zero: forall x : Field, x ≠ 0 => x⁻¹ ≠ 0
proof
  apply field_unit_ne_zero with y := x
  apply field_mul_inv
qed

# An element has only one reciprocal.
theorem field_inv_unique: forall x y : Field, (xy: x * y = 1) => x⁻¹ = y
proof
  apply monoid_inverses_agree with x := x
  apply field_mul_inv
  apply field_unit_ne_zero with y := y
qed

# One is its own reciprocal.
theorem field_inv_one: (1 : Field)⁻¹ = 1   by field_inv_unique

# Taking the reciprocal twice changes nothing.
theorem field_inv_inv: forall x : Field, x ≠ 0 => x⁻¹⁻¹ = x
proof
  apply field_inv_unique
  apply field_mul_inv
qed

# There are no zero divisors.
theorem field_mul_ne_zero: forall x y : Field, x ≠ 0 => y ≠ 0 => x * y ≠ 0
proof
  apply field_unit_ne_zero with y := x⁻¹ * y⁻¹
  calc x * y * x⁻¹ * y⁻¹ = 1   by field_mul_inv, field_mul_inv
qed

# The reciprocal of a product.
theorem field_inv_product: forall x y : Field, x ≠ 0 => y ≠ 0 => (x * y)⁻¹ = x⁻¹ * y⁻¹
proof
  apply field_inv_unique
  calc x * y * x⁻¹ * y⁻¹ = 1   by field_mul_inv, field_mul_inv
qed

# A common factor that is not 0 cancels.
theorem field_mul_cancel: forall x y z : Field, z ≠ 0 => x * z = y * z => x = y
proof
  apply monoid_cancel_right with w := z⁻¹, x := z
  apply field_mul_inv
qed

# An element divided by itself is 1.
theorem field_div_self: forall x : Field, x ≠ 0 => x / x = 1   by field_div, field_mul_inv

# Multiplying undoes dividing.
theorem field_div_mul: forall x y : Field, y ≠ 0 => x / y * y = x   by field_div, field_mul_inv

# Fractions multiply above and below.
theorem field_div_mul_div: forall a b c d : Field, b ≠ 0 => d ≠ 0 => (a / b) * (c / d) = (a * c) / (b * d)
  by simplify field_div, field_inv_product

# Fractions add over a common denominator.
theorem field_div_add_div: forall a b c d : Field, b ≠ 0 => d ≠ 0 => a / b + c / d = (a * d + b * c) / (b * d)
  by simplify field_div, field_inv_product, comm_ring_mul_add, field_mul_inv
