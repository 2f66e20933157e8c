# A left module over a ring. `simplify module` decides its equations.

import ring
import abelian_group

sort Scalar : ring
sort Vector : abelian_group
# A vector, scaled.
op • : Scalar, Vector -> Vector   infixr 65

# Scaling distributes over a sum of vectors.
axiom module_scale_add: forall (a : Scalar) (u v : Vector), a • (u + v) = a • u + a • v
# Scaling distributes over a sum of scalars.
axiom module_add_scale: forall (a b : Scalar) (v : Vector), (a + b) • v = a • v + b • v
# Scaling twice is scaling by the product.
axiom module_scale_scale: forall (a b : Scalar) (v : Vector), a • b • v = (a * b) • v
# Scaling by one changes nothing.
axiom module_one_scale: forall v : Vector, (1 : Scalar) • v = v

# The zero vector stays zero.
theorem module_scale_zero: forall a : Scalar, a • (0 : Vector) = 0
proof
  apply abelian_add_cancel with z := a • 0
  calc a • 0 + a • 0 = a • (0 + 0)   by module_scale_add
qed

# Scaling by zero gives the zero vector.
theorem module_zero_scale: forall v : Vector, (0 : Scalar) • v = 0
proof
  apply abelian_add_cancel with z := 0 • v
  calc 0 • v + 0 • v = (0 + 0) • v   by module_add_scale
qed

# A sign moves out of the vector.
theorem module_scale_neg: forall (a : Scalar) (v : Vector), a • -v = -(a • v)
proof
  symmetry
  apply abelian_neg_unique
  calc a • v + a • -v = 0   by module_scale_add, abelian_add_neg, module_scale_zero
qed

# A sign moves out of the scalar.
theorem module_neg_scale: forall (a : Scalar) (v : Vector), -a • v = -(a • v)
proof
  symmetry
  apply abelian_neg_unique
  calc a • v + -a • v = 0   by module_add_scale, ring_add_neg, module_zero_scale
qed

# Multiplies out and cancels, which leaves a sum of vectors that are scaled by products.
rules module: ring, abelian, module_scale_add, module_add_scale, module_scale_scale, module_one_scale,
  module_scale_zero, module_zero_scale, module_scale_neg, module_neg_scale
