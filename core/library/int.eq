# The integers. `simplify int_ring` and `algebra` decide equations that use only +, - and *.

import commutative_ring
import distributive_lattice

theory int
  sort Int
  const 0 1 : Int
  op +   : Int, Int -> Int   infixl 50   assoc comm unit 0
  op -   : Int, Int -> Int   infixl 50
  op -   : Int -> Int        prefix 70
  op *   : Int, Int -> Int   infixl 60   assoc comm unit 1
  op abs : Int -> Int
  op min : Int, Int -> Int   assoc comm idem
  op max : Int, Int -> Int   assoc comm idem
  # Never negative, so gcd(x, x) and gcd(x, 0) are abs(x): it is not idempotent and has no unit.
  op gcd : Int, Int -> Int   assoc comm
  # Never negative, like gcd.
  op lcm : Int, Int -> Int   assoc comm
  relation <= : Int   preorder

  proper + : <=, <= -> <=
  proper (- : Int -> Int) : flip <= -> <=
  proper (- : Int, Int -> Int) : <=, flip <= -> <=
  proper min : <=, <= -> <=
  proper max : <=, <= -> <=

  # Every element has an opposite.
  axiom int_add_neg: forall x : Int, x + -x = 0
  # Subtracting is adding the opposite.
  axiom int_sub: forall x y : Int, x - y = x + -y
  # Multiplication distributes over addition.
  axiom int_mul_add: forall x y z : Int, x * (y + z) = x * y + x * z
  # The order is antisymmetric.
  axiom int_le_antisymm: forall x y : Int, x <= y => y <= x => x = y
  # A factor that is not negative keeps the order.
  axiom int_mul_le: forall x y z : Int, 0 <= x => y <= z => x * y <= x * z
  # A number is at most its absolute value.
  axiom int_le_abs: forall x : Int, x <= abs(x)
  # The absolute value is the least bound of a number and its opposite.
  axiom int_abs_le: forall x y : Int, x <= y => -x <= y => abs(x) <= y
  # The absolute value ignores the sign.
  axiom int_abs_neg: forall x : Int, abs(-x) = abs(x)
  # The absolute value is multiplicative.
  axiom int_abs_mul: forall x y : Int, abs(x * y) = abs(x) * abs(y)

  # The maximum is an upper bound.
  axiom int_le_max: forall x y : Int, x <= max(x, y)
  # Addition distributes over the maximum.
  axiom int_add_max: forall x y z : Int, x + max(y, z) = max(x + y, x + z)
  # The minimum is the mirror image of the maximum.
  axiom int_min_by_max: forall x y : Int, min(x, y) = -max(-x, -y)

  # The step of Euclid's algorithm.
  axiom int_gcd_add: forall x y : Int, gcd(x, x + y) = gcd(x, y)
  # The end of Euclid's algorithm.
  axiom int_gcd_zero: forall x : Int, gcd(x, 0) = abs(x)
  # The greatest common divisor ignores signs.
  axiom int_gcd_neg: forall x y : Int, gcd(x, -y) = gcd(x, y)
  # A common factor moves out of the greatest common divisor.
  axiom int_gcd_mul: forall x y z : Int, gcd(x * y, x * z) = abs(x) * gcd(y, z)
  # The two share out the prime factors of the product.
  axiom int_gcd_mul_lcm: forall x y : Int, gcd(x, y) * lcm(x, y) = abs(x * y)

  instance commutative_ring for Int   by int_add_neg, int_sub, int_mul_add

  # An element has only one opposite.
  theorem int_neg_unique: forall x y : Int, (sum: x + y = 0) => -x = y   by ring_neg_unique

  # Zero is its own opposite.
  theorem int_neg_zero: -(0 : Int) = 0   by ring_neg_zero

  # Negating twice changes nothing.
  theorem int_neg_neg: forall x : Int, -(-x) = x   by ring_neg_neg

  # Negation distributes over addition.
  theorem int_neg_add: forall x y : Int, -(x + y) = -x + -y   by ring_neg_add

  # A common summand cancels.
  theorem int_add_cancel: forall x y z : Int, (same: x + z = y + z) => x = y   by ring_add_cancel with z := z

  # Zero absorbs a product.
  theorem int_mul_zero: forall x : Int, x * 0 = 0   by ring_mul_zero

  # A sign moves out of a product.
  theorem int_mul_neg: forall x y : Int, x * -y = -(x * y)   by ring_mul_neg

  # The triangle inequality.
  theorem int_abs_add: forall x y : Int, abs(x + y) <= abs(x) + abs(y)
  proof
    apply int_abs_le
    calc x + y <= abs(x) + abs(y)   by int_le_abs, int_le_abs
    calc -(x + y)
       = -x + -y             by int_neg_add
      <= abs(-x) + abs(-y)   by int_le_abs, int_le_abs
       = abs(x) + abs(y)     by int_abs_neg, int_abs_neg
  qed

  # The minimum is a lower bound.
  theorem int_min_le: forall x y : Int, min(x, y) <= x
  proof
    calc min(x, y)
       = -max(-x, -y)   by int_min_by_max
      <= -(-x)          by int_le_max
       = x              by int_neg_neg
  qed

  # With its converse, int_min_of_le, this defines the order by the minimum.
  theorem int_le_of_min: forall x y : Int, (same: min(x, y) = x) => x <= y   by same, int_min_le

  # The minimum of two numbers in order is the first.
  theorem int_min_of_le: forall x y : Int, (below: x <= y) => min(x, y) = x
  proof
    apply int_le_antisymm
    apply int_min_le
    have smaller: forall z : Int, min(x, z) <= min(y, z)   by below
    apply smaller with z := x
  qed

  # The minimum absorbs a maximum.
  theorem int_min_absorb: forall x y : Int, min(x, max(x, y)) = x
  proof
    apply int_min_of_le
    apply int_le_max
  qed

  # The maximum absorbs a minimum.
  theorem int_max_absorb: forall x y : Int, max(x, min(x, y)) = x
  proof
    apply int_le_antisymm
    calc max(x, min(x, y)) <= max(x, x)   by int_min_le
    apply int_le_max
  qed

  # Addition distributes over the minimum.
  theorem int_add_min: forall x y z : Int, x + min(y, z) = min(x + y, x + z)
  proof
    calc x + min(y, z)
       = -(-x + max(-y, -z))   by simplify int_min_by_max, int_neg_add, int_neg_neg
       = min(x + y, x + z)     by simplify int_min_by_max, int_neg_add, int_add_max
  qed

  # The minimum distributes over the maximum.
  theorem int_min_max: forall x y z : Int, min(x, max(y, z)) = max(min(x, y), min(x, z))
  proof
    have lowered: forall v w : Int, (below: v <= w) => min(x, w) + -w + v <= min(x, v)
    calc min(x, w) + -w + v
       = min(x + -w + v, v)   by simplify int_add_min, int_add_neg
      <= min(x + -w + w, v)   by below
       = min(x, v)            by int_add_neg
    have left: y <= max(y, z)   by int_le_max
    have right: z <= max(y, z)   by int_le_max
    apply int_le_antisymm
    calc min(x, max(y, z))
       = min(x, max(y, z)) + -max(y, z) + max(y, z)                                    by int_add_neg
       = max(min(x, max(y, z)) + -max(y, z) + y, min(x, max(y, z)) + -max(y, z) + z)   by int_add_max
      <= max(min(x, y), min(x, max(y, z)) + -max(y, z) + z)                            by lowered
      <= max(min(x, y), min(x, z))                                                     by lowered
    calc max(min(x, y), min(x, z))
      <= max(min(x, max(y, z)), min(x, z))           by left
      <= max(min(x, max(y, z)), min(x, max(y, z)))   by right
  qed

  instance distributive_lattice for Int with ⊓ := min, ⊔ := max
    by int_min_absorb, int_max_absorb, int_le_of_min, int_min_of_le, int_min_max

  # The greatest common divisor of a number and itself.
  theorem int_gcd_self: forall x : Int, gcd(x, x) = abs(x)   by int_gcd_add with y := 0, int_gcd_zero

  # Multiplies out and cancels, which leaves a polynomial.
  rules int_ring: int_sub, int_add_neg, int_neg_zero, int_neg_neg, int_neg_add,
    int_mul_add, int_mul_zero, int_mul_neg

  # Adding a smaller opposite.
  theorem int_add_less: forall x y : Int, (x + y) + -x = y   by int_add_neg

  # Adding a greater opposite.
  theorem int_add_more: forall x y : Int, x + -(x + y) = -y   by simplify int_ring

  # Opposites add up.
  theorem int_add_negs: forall x y : Int, -x + -y = -(x + y)   by int_neg_add

  # An even factor is halved.
  theorem int_mul_even: forall x y : Int, (x + x) * y = x * (y + y)   by semiring_mul_even

  # An odd factor is halved.
  theorem int_mul_odd: forall x y : Int, (x + x + 1) * y = x * (y + y) + y   by semiring_mul_odd

  # A power with no factors.
  theorem int_pow_zero: forall x : Int, x ^ 0 = 1   by monoid_pow_zero

  # A power with one factor.
  theorem int_pow_one: forall x : Int, x ^ 1 = x   by monoid_pow_one

  # An even exponent is halved by squaring.
  theorem int_pow_even: forall (x : Int) (n : Nat), x ^ (n + n) = (x * x) ^ n   by monoid_pow_even

  # An odd exponent is halved by squaring.
  theorem int_pow_odd: forall (x : Int) (n : Nat), x ^ (n + n + 1) = (x * x) ^ n * x   by monoid_pow_odd

  # Computes with numerals. A `simplify` that has a definition's equations takes these unasked, and for numerals only.
  rules int_arithmetic: int_sub, int_neg_zero, int_neg_neg, int_add_less, int_add_more, int_add_negs,
    int_mul_zero, int_mul_neg, int_mul_even, int_mul_odd, int_pow_zero, int_pow_one, int_pow_even, int_pow_odd
end

relation < : Int   strict <=

# A number is less than the next.
axiom int_lt_succ: forall x : Int, x < x + 1
# No number lies between one and the next.
axiom int_succ_le_of_lt: forall x y : Int, x < y => x + 1 <= y

# One is positive.
theorem int_zero_lt_one: (0 : Int) < 1   by int_lt_succ with x := 0

# To be at least one below is to be less.
theorem int_lt_of_succ_le: forall x y : Int, (below: x + 1 <= y) => x < y
proof
  calc x
     < x + 1   by int_lt_succ
    <= y       by below
qed

# A common summand keeps the strict order.
theorem int_add_lt: forall x y z : Int, y < z => x + y < x + z
proof
  have below: y + 1 <= z   by int_succ_le_of_lt
  apply int_lt_of_succ_le
  calc x + y + 1 <= x + z   by below
qed

# Negation reverses the strict order.
theorem int_neg_lt: forall x y : Int, x < y => -y < -x
proof
  calc -y
     = -x + -y + x   by int_add_neg
     < -x + -y + y   by int_add_lt
     = -x            by int_add_neg
qed

# A positive factor keeps the strict order.
theorem int_mul_lt: forall x y z : Int, (positive: 0 < x) => y < z => x * y < x * z
proof
  have sign: 0 <= x   by positive
  have below: y + 1 <= z   by int_succ_le_of_lt
  calc x * y
     < x * y + x     by int_add_lt with y := 0
     = x * (y + 1)   by int_mul_add
    <= x * z         by int_mul_le
qed
