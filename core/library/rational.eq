# The rationals, as fractions that need not be in lowest terms: 1/2 == 2/4, and the laws hold only up to ==.
# So they are no instance of a theory about =, and have their own facts.
# `simplify rat_ring` and `algebra` decide equations that use only +, - and *.

import semiring

theory rational
  sort Rat
  const 0 1 : Rat
  op +   : Rat, Rat -> Rat   infixl 50
  op -   : Rat, Rat -> Rat   infixl 50
  op -   : Rat -> Rat        prefix 70
  op *   : Rat, Rat -> Rat   infixl 60
  op /   : Rat, Rat -> Rat   infixl 60
  # The reciprocal. Nothing is said about that of 0.
  op ⁻¹  : Rat -> Rat        postfix 80
  op abs : Rat -> Rat
  # Having the same value.
  relation == : Rat   equivalence
  relation <= : Rat   preorder over ==
  # Having different values.
  relation ≠ : Rat

  proper + : ==, == -> ==
  proper (- : Rat -> Rat) : == -> ==
  proper (- : Rat, Rat -> Rat) : ==, == -> ==
  proper * : ==, == -> ==
  proper / : ==, == -> ==
  proper ⁻¹ : == -> ==
  proper abs : == -> ==
  instance + : assoc comm unit 0 for ==
  instance * : assoc comm unit 1 for ==
  proper + : <=, <= -> <=
  proper (- : Rat -> Rat) : flip <= -> <=
  proper (- : Rat, Rat -> Rat) : <=, flip <= -> <=

  # Every element has an opposite.
  axiom rat_add_neg: forall x : Rat, x + -x == 0
  # Subtracting is adding the opposite.
  axiom rat_sub: forall x y : Rat, x - y == x + -y
  # Multiplication distributes over addition.
  axiom rat_mul_add: forall x y z : Rat, x * (y + z) == x * y + x * z
  # The order is antisymmetric.
  axiom rat_le_antisymm: forall x y : Rat, x <= y => y <= x => x == y
  # A factor that is not negative keeps the order.
  axiom rat_mul_le: forall x y z : Rat, 0 <= x => y <= z => x * y <= x * z
  # A number is at most its absolute value.
  axiom rat_le_abs: forall x : Rat, x <= abs(x)
  # The absolute value is the least bound of a number and its opposite.
  axiom rat_abs_le: forall x y : Rat, x <= y => -x <= y => abs(x) <= y
  # The absolute value ignores the sign.
  axiom rat_abs_neg: forall x : Rat, abs(-x) == abs(x)
  # The absolute value is multiplicative.
  axiom rat_abs_mul: forall x y : Rat, abs(x * y) == abs(x) * abs(y)

  # Every number but 0 has a reciprocal.
  axiom rat_mul_inv: forall x : Rat, x ≠ 0 => x * x⁻¹ == 1
  # Dividing is multiplying by the reciprocal.
  axiom rat_div: forall x y : Rat, x / y == x * y⁻¹
  # Being different depends only on the value.
  axiom rat_ne_congr: forall x y z : Rat, x == y => y ≠ z => x ≠ z
  # There are no zero divisors.
  axiom rat_mul_ne_zero: forall x y : Rat, x ≠ 0 => y ≠ 0 => x * y ≠ 0

  # An element has only one opposite.
  theorem rat_neg_unique: forall x y : Rat, (sum: x + y == 0) => -x == y
  proof
    calc -x
      == -x + x + y   by sum
      == y            by rat_add_neg
  qed

  # Zero is its own opposite.
  theorem rat_neg_zero: -(0 : Rat) == 0
  proof
    apply rat_neg_unique
  qed

  # Negating twice changes nothing.
  theorem rat_neg_neg: forall x : Rat, -(-x) == x
  proof
    apply rat_neg_unique
    apply rat_add_neg
  qed

  # Negation distributes over addition.
  theorem rat_neg_add: forall x y : Rat, -(x + y) == -x + -y
  proof
    apply rat_neg_unique
    calc x + y + -x + -y == 0   by rat_add_neg, rat_add_neg
  qed

  # A common summand cancels.
  theorem rat_add_cancel: forall x y z : Rat, (same: x + z == y + z) => x == y
  proof
    calc x
      == x + z + -z   by rat_add_neg
      == y + z + -z   by same
      == y            by rat_add_neg
  qed

  # Zero absorbs a product.
  theorem rat_mul_zero: forall x : Rat, x * 0 == 0
  proof
    apply rat_add_cancel with z := x * 0
    calc x * 0 + x * 0 == x * (0 + 0)   by rat_mul_add
  qed

  # A sign moves out of a product.
  theorem rat_mul_neg: forall x y : Rat, x * -y == -(x * y)
  proof
    symmetry
    apply rat_neg_unique
    calc x * y + x * -y == 0   by simplify <- rat_mul_add, rat_add_neg, rat_mul_zero
  qed

  # The triangle inequality.
  theorem rat_abs_add: forall x y : Rat, abs(x + y) <= abs(x) + abs(y)
  proof
    apply rat_abs_le
    calc x + y <= abs(x) + abs(y)   by rat_le_abs, rat_le_abs
    calc -(x + y)
      == -x + -y             by rat_neg_add
      <= abs(-x) + abs(-y)   by rat_le_abs, rat_le_abs
      == abs(x) + abs(y)     by rat_abs_neg, rat_abs_neg
  qed

  # Multiplying undoes dividing.
  theorem rat_div_mul: forall x y : Rat, y ≠ 0 => x / y * y == x   by rat_div, rat_mul_inv

  # Multiplies out and cancels, which leaves a polynomial.
  rules rat_ring: rat_sub, rat_add_neg, rat_neg_zero, rat_neg_neg, rat_neg_add,
    rat_mul_add, rat_mul_zero, rat_mul_neg

  # Adding a smaller opposite.
  theorem rat_add_less: forall x y : Rat, (x + y) + -x == y   by rat_add_neg

  # Adding a greater opposite.
  theorem rat_add_more: forall x y : Rat, x + -(x + y) == -y   by simplify rat_ring

  # Opposites add up.
  theorem rat_add_negs: forall x y : Rat, -x + -y == -(x + y)   by rat_neg_add

  # An even factor is halved.
  theorem rat_mul_even: forall x y : Rat, (x + x) * y == x * (y + y)   by simplify rat_mul_add

  # An odd factor is halved.
  theorem rat_mul_odd: forall x y : Rat, (x + x + 1) * y == x * (y + y) + y   by simplify rat_mul_add

  # The product of n factors x.
  define ^ : Rat, Nat -> Rat   infixr 75
    x ^ 0 = 1
    x ^ (n + 1) = x ^ n * x

  # A power depends only on the value of its base.
  theorem rat_pow_congr: forall (x y : Rat) (n : Nat), (same: x == y) => x ^ n == y ^ n
  proof
    induction n
    case 0 by simplify ^
    case k + 1
      calc x ^ (k + 1)
        == x ^ k * x     by ^
        == y ^ k * y     by ih with y := y, same
        == y ^ (k + 1)   by ^
  qed
  proper (^ : Rat, Nat -> Rat) : ==, = -> ==   by rat_pow_congr

  # The empty product is one.
  theorem rat_pow_zero: forall x : Rat, x ^ 0 == 1   by ^

  # One more in the exponent is one more factor.
  theorem rat_pow_succ: forall (x : Rat) (n : Nat), x ^ (n + 1) == x ^ n * x   by ^

  # The first power changes nothing.
  theorem rat_pow_one: forall x : Rat, x ^ 1 == x   by simplify ^

  # Every power of one is one.
  theorem rat_one_pow: forall n : Nat, (1 : Rat) ^ n == 1
  proof
    induction n by simplify ^, ih
  qed

  # A sum of exponents is a product of powers.
  theorem rat_pow_add: forall (x : Rat) (m n : Nat), x ^ (m + n) == x ^ m * x ^ n
  proof
    induction n
    case 0 by rat_pow_zero
    case k + 1
      calc x ^ (m + k + 1)
        == x ^ (m + k) * x       by rat_pow_succ
        == x ^ m * x ^ k * x     by ih
        == x ^ m * x ^ (k + 1)   by rat_pow_succ
  qed

  # A product of exponents is a power of a power.
  theorem rat_pow_mul: forall (x : Rat) (m n : Nat), x ^ (m * n) == (x ^ m) ^ n
  proof
    induction n
    case 0 by simplify nat_mul_zero, rat_pow_zero
    case k + 1
      calc x ^ (m * (k + 1))
        == x ^ (m * k + m)       by nat_mul_add
        == x ^ (m * k) * x ^ m   by rat_pow_add
        == (x ^ m) ^ k * x ^ m   by ih
        == (x ^ m) ^ (k + 1)     by rat_pow_succ
  qed

  # A power distributes over a product.
  theorem rat_mul_pow: forall (x y : Rat) (n : Nat), (x * y) ^ n == x ^ n * y ^ n
  proof
    induction n by simplify ^, ih
  qed

  # An even exponent is halved by squaring.
  theorem rat_pow_even: forall (x : Rat) (n : Nat), x ^ (n + n) == (x * x) ^ n   by rat_pow_add, rat_mul_pow

  # An odd exponent is halved by squaring.
  theorem rat_pow_odd: forall (x : Rat) (n : Nat), x ^ (n + n + 1) == (x * x) ^ n * x
    by rat_pow_succ, rat_pow_even

  # Computes with numerals. A `simplify` that has a definition's equations takes these unasked, and for numerals only.
  rules rat_arithmetic: rat_sub, rat_neg_zero, rat_neg_neg, rat_add_less, rat_add_more, rat_add_negs,
    rat_mul_zero, rat_mul_neg, rat_mul_even, rat_mul_odd, rat_pow_zero, rat_pow_one, rat_pow_even, rat_pow_odd
end

relation < : Rat   strict <=

# One is positive.
axiom rat_zero_lt_one: (0 : Rat) < 1
# A common summand keeps the strict order.
axiom rat_add_lt: forall x y z : Rat, y < z => x + y < x + z
# A positive factor keeps the strict order.
axiom rat_mul_lt: forall x y z : Rat, 0 < x => y < z => x * y < x * z
# A greater number has another value.
axiom rat_ne_of_lt: forall x y : Rat, x < y => y ≠ x
# The reciprocal of a positive number is positive.
axiom rat_inv_pos: forall x : Rat, 0 < x => 0 < x⁻¹

# Adding one makes a number greater.
theorem rat_lt_succ: forall x : Rat, x < x + 1
proof
  apply rat_add_lt with y := 0
  apply rat_zero_lt_one
qed

# Negation reverses the strict order.
theorem rat_neg_lt: forall x y : Rat, x < y => -y < -x
proof
  calc -y
    == -x + -y + x   by rat_add_neg
     < -x + -y + y   by rat_add_lt
    == -x            by rat_add_neg
qed
