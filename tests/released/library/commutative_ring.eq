# A commutative ring with 1. `simplify comm_ring` decides its equations.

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

# An element has only one opposite.
theorem comm_ring_neg_unique: forall x y : CommRing, (sum: x + y = 0) => -x = y
proof
  calc -x
     = -x + x + y   by sum
     = y            by comm_ring_add_neg
qed

# Zero is its own opposite.
theorem comm_ring_neg_zero: -(0 : CommRing) = 0
proof
  apply comm_ring_neg_unique
qed

# Negating twice changes nothing.
theorem comm_ring_neg_neg: forall x : CommRing, -(-x) = x
proof
  apply comm_ring_neg_unique
  apply comm_ring_add_neg
qed

# Negation distributes over addition.
theorem comm_ring_neg_add: forall x y : CommRing, -(x + y) = -x + -y
proof
  apply comm_ring_neg_unique
  calc x + y + -x + -y = 0   by comm_ring_add_neg, comm_ring_add_neg
qed

# A common summand cancels.
theorem comm_ring_add_cancel: forall x y z : CommRing, (same: x + z = y + z) => x = y
proof
  calc x
     = x + z + -z   by comm_ring_add_neg
     = y + z + -z   by same
     = y            by comm_ring_add_neg
qed

# Zero absorbs a product.
theorem comm_ring_mul_zero: forall x : CommRing, x * 0 = 0
proof
  apply comm_ring_add_cancel with z := x * 0
  calc x * 0 + x * 0 = x * (0 + 0)   by comm_ring_mul_add
qed

# A sign moves out of a product.
theorem comm_ring_mul_neg: forall x y : CommRing, x * -y = -(x * y)
proof
  symmetry
  apply comm_ring_neg_unique
  calc x * y + x * -y = 0   by comm_ring_mul_add, comm_ring_add_neg, comm_ring_mul_zero
qed

# Multiplies out and cancels, which leaves a polynomial.
rules comm_ring: comm_ring_sub, comm_ring_add_neg, comm_ring_neg_zero, comm_ring_neg_neg, comm_ring_neg_add,
  comm_ring_mul_add, comm_ring_mul_zero, comm_ring_mul_neg
