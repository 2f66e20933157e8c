# A commutative ring with 1. `simplify comm_ring` decides its equations.

import ring
import commutative_semiring

sort CommRing
const 0 1 : CommRing
op + : CommRing, CommRing -> CommRing   infixl 50   assoc comm unit 0
op - : CommRing, CommRing -> CommRing   infixl 50
op - : CommRing -> CommRing             prefix 70
op * : CommRing, CommRing -> CommRing   infixl 60   assoc comm unit 1

# Every element has an opposite.
axiom comm_ring_add_neg: forall x : CommRing, x + -x = 0
# Subtracting is adding the opposite.
axiom comm_ring_sub: forall x y : CommRing, x - y = x + -y
# Multiplication distributes over addition.
axiom comm_ring_mul_add: forall x y z : CommRing, x * (y + z) = x * y + x * z

instance ring for CommRing   by comm_ring_add_neg, comm_ring_sub, comm_ring_mul_add
instance commutative_semiring for CommRing   by comm_ring_mul_add, ring_mul_zero

# An element has only one opposite.
theorem comm_ring_neg_unique: forall x y : CommRing, (sum: x + y = 0) => -x = y   by ring_neg_unique

# Zero is its own opposite.
theorem comm_ring_neg_zero: -(0 : CommRing) = 0   by ring_neg_zero

# Negating twice changes nothing.
theorem comm_ring_neg_neg: forall x : CommRing, -(-x) = x   by ring_neg_neg

# Negation distributes over addition.
theorem comm_ring_neg_add: forall x y : CommRing, -(x + y) = -x + -y   by ring_neg_add

# A common summand cancels.
theorem comm_ring_add_cancel: forall x y z : CommRing, (same: x + z = y + z) => x = y   by ring_add_cancel with z := z

# Zero absorbs a product.
theorem comm_ring_mul_zero: forall x : CommRing, x * 0 = 0   by ring_mul_zero

# A sign moves out of a product.
theorem comm_ring_mul_neg: forall x y : CommRing, x * -y = -(x * y)   by ring_mul_neg

# Multiplies out and cancels, which leaves a polynomial.
rules comm_ring: comm_ring_sub, comm_ring_add_neg, comm_ring_neg_zero, comm_ring_neg_neg, comm_ring_neg_add,
  comm_ring_mul_add, comm_ring_mul_zero, comm_ring_mul_neg
