# A Boolean ring: + is exclusive or, and * is conjunction. `simplify bool_ring` decides its equations.

import commutative_semiring

sort BoolRing
const 0 1 : BoolRing
op + : BoolRing, BoolRing -> BoolRing   infixl 50   assoc comm unit 0
op * : BoolRing, BoolRing -> BoolRing   infixl 60   assoc comm idem unit 1

# Every element is its own opposite.
axiom bool_ring_add_self: forall x : BoolRing, x + x = 0
# Multiplication distributes over addition.
axiom bool_ring_mul_add: forall x y z : BoolRing, x * (y + z) = x * y + x * z

# Zero absorbs a product.
theorem bool_ring_mul_zero: forall x : BoolRing, x * 0 = 0
proof
  calc x * (0 + 0)
     = x * 0 + x * 0   by bool_ring_mul_add
     = 0               by bool_ring_add_self
qed

instance commutative_semiring for BoolRing   by bool_ring_mul_add, bool_ring_mul_zero

# 1 + x is the complement of x.
theorem bool_ring_mul_complement: forall x : BoolRing, x * (1 + x) = 0   by bool_ring_mul_add, bool_ring_add_self

# Rewrites a term to its Zhegalkin polynomial.
rules bool_ring: bool_ring_add_self, bool_ring_mul_add, bool_ring_mul_zero
