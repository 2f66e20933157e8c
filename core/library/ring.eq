# A ring with 1, not necessarily commutative. `simplify ring` decides its equations.

import abelian_group
import semiring

sort Ring
const 0 1 : Ring
op + : Ring, Ring -> Ring   infixl 50   assoc comm unit 0
op - : Ring, Ring -> Ring   infixl 50
op - : Ring -> Ring         prefix 70
op * : Ring, Ring -> Ring   infixl 60   assoc unit 1

# Every element has an opposite.
axiom ring_add_neg: forall x : Ring, x + -x = 0
# Subtracting is adding the opposite.
axiom ring_sub: forall x y : Ring, x - y = x + -y
# Multiplication distributes over a sum on its right.
axiom ring_mul_add: forall x y z : Ring, x * (y + z) = x * y + x * z
# Multiplication distributes over a sum on its left.
axiom ring_add_mul: forall x y z : Ring, (x + y) * z = x * z + y * z

instance monoid for Ring
instance abelian_group for Ring   by ring_add_neg, ring_sub

# An element has only one opposite.
theorem ring_neg_unique: forall x y : Ring, (sum: x + y = 0) => -x = y   by abelian_neg_unique

# Zero is its own opposite.
theorem ring_neg_zero: -(0 : Ring) = 0   by abelian_neg_zero

# Negating twice changes nothing.
theorem ring_neg_neg: forall x : Ring, -(-x) = x   by abelian_neg_neg

# Negation distributes over addition.
theorem ring_neg_add: forall x y : Ring, -(x + y) = -x + -y   by abelian_neg_add

# A common summand cancels.
theorem ring_add_cancel: forall x y z : Ring, (same: x + z = y + z) => x = y   by abelian_add_cancel with z := z

# Zero absorbs a factor on its left.
theorem ring_mul_zero: forall x : Ring, x * 0 = 0
proof
  apply ring_add_cancel with z := x * 0
  calc x * 0 + x * 0 = x * (0 + 0)   by ring_mul_add
qed

# A sign moves out of the right factor.
theorem ring_mul_neg: forall x y : Ring, x * -y = -(x * y)
proof
  symmetry
  apply ring_neg_unique
  calc x * y + x * -y = 0   by simplify <- ring_mul_add, ring_add_neg, ring_mul_zero
qed

# Zero absorbs a factor on its right.
theorem ring_zero_mul: forall x : Ring, 0 * x = 0
proof
  apply ring_add_cancel with z := 0 * x
  calc 0 * x + 0 * x = (0 + 0) * x   by ring_add_mul
qed

# A sign moves out of the left factor.
theorem ring_neg_mul: forall x y : Ring, -x * y = -(x * y)
proof
  symmetry
  apply ring_neg_unique
  calc x * y + -x * y = 0   by simplify <- ring_add_mul, ring_add_neg, ring_zero_mul
qed

instance semiring for Ring   by ring_mul_add, ring_add_mul, ring_mul_zero, ring_zero_mul

# Multiplies out and cancels, which leaves a polynomial.
rules ring: ring_sub, ring_add_neg, ring_neg_zero, ring_neg_neg, ring_neg_add,
  ring_mul_add, ring_mul_zero, ring_mul_neg, ring_add_mul, ring_zero_mul, ring_neg_mul
