# The integers. `simplify int_ring` decides equations that use only +, - and *.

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

# An element has only one opposite.
theorem int_neg_unique: forall x y : Int, (sum: x + y = 0) => -x = y
proof
  calc -x
     = -x + x + y   by sum
     = y            by int_add_neg
qed

# Zero is its own opposite.
theorem int_neg_zero: -(0 : Int) = 0
proof
  apply int_neg_unique
qed

# Negating twice changes nothing.
theorem int_neg_neg: forall x : Int, -(-x) = x
proof
  apply int_neg_unique
  apply int_add_neg
qed

# Negation distributes over addition.
theorem int_neg_add: forall x y : Int, -(x + y) = -x + -y
proof
  apply int_neg_unique
  calc x + y + -x + -y = 0   by int_add_neg, int_add_neg
qed

# A common summand cancels.
theorem int_add_cancel: forall x y z : Int, (same: x + z = y + z) => x = y
proof
  calc x
     = x + z + -z   by int_add_neg
     = y + z + -z   by same
     = y            by int_add_neg
qed

# Zero absorbs a product.
theorem int_mul_zero: forall x : Int, x * 0 = 0
proof
  apply int_add_cancel with z := x * 0
  calc x * 0 + x * 0 = x * (0 + 0)   by int_mul_add
qed

# A sign moves out of a product.
theorem int_mul_neg: forall x y : Int, x * -y = -(x * y)
proof
  symmetry
  apply int_neg_unique
  calc x * y + x * -y = 0   by int_mul_add, int_add_neg, int_mul_zero
qed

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
theorem int_mul_even: forall x y : Int, (x + x) * y = x * (y + y)   by simplify int_mul_add

# An odd factor is halved.
theorem int_mul_odd: forall x y : Int, (x + x + 1) * y = x * (y + y) + y   by simplify int_mul_add

# Computes with numerals. A `simplify` that has a definition's equations takes these unasked, and for numerals only.
rules int_arithmetic: int_sub, int_neg_zero, int_neg_neg, int_add_less, int_add_more, int_add_negs,
  int_mul_zero, int_mul_neg, int_mul_even, int_mul_odd
