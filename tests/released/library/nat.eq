# The natural numbers. Modulo has no induction, so what would need it is an axiom here.

sort Nat
const 0 1 : Nat
op +   : Nat, Nat -> Nat   infixl 50   assoc comm unit 0
op *   : Nat, Nat -> Nat   infixl 60   assoc comm unit 1
op min : Nat, Nat -> Nat   assoc comm idem
op max : Nat, Nat -> Nat   assoc comm idem unit 0
op gcd : Nat, Nat -> Nat   assoc comm idem unit 0
op lcm : Nat, Nat -> Nat   assoc comm idem unit 1
relation <= : Nat   preorder

proper + : <=, <= -> <=
proper * : <=, <= -> <=
proper min : <=, <= -> <=
proper max : <=, <= -> <=

# Multiplication distributes over addition.
axiom nat_mul_add: forall x y z : Nat, x * (y + z) = x * y + x * z
# A common summand cancels.
axiom nat_add_cancel: forall x y z : Nat, x + z = y + z => x = y
# Zero is the least number.
axiom nat_zero_le: forall x : Nat, 0 <= x
# The order is antisymmetric.
axiom nat_le_antisymm: forall x y : Nat, x <= y => y <= x => x = y

# The minimum absorbs a maximum.
axiom nat_min_absorb: forall x y : Nat, min(x, max(x, y)) = x
# The minimum and the maximum are the two numbers, in some order.
axiom nat_min_add_max: forall x y : Nat, min(x, y) + max(x, y) = x + y
# The minimum is a lower bound.
axiom nat_min_le: forall x y : Nat, min(x, y) <= x
# Addition distributes over the minimum.
axiom nat_add_min: forall x y z : Nat, x + min(y, z) = min(x + y, x + z)
# Addition distributes over the maximum.
axiom nat_add_max: forall x y z : Nat, x + max(y, z) = max(x + y, x + z)

# The step of Euclid's algorithm.
axiom nat_gcd_add: forall x y : Nat, gcd(x, x + y) = gcd(x, y)
# Only 1 divides 1.
axiom nat_gcd_one: forall x : Nat, gcd(x, 1) = 1
# Multiplication distributes over the greatest common divisor.
axiom nat_mul_gcd: forall x y z : Nat, x * gcd(y, z) = gcd(x * y, x * z)
# Multiplication distributes over the least common multiple.
axiom nat_mul_lcm: forall x y z : Nat, x * lcm(y, z) = lcm(x * y, x * z)
# The two share out the prime factors of the product.
axiom nat_gcd_mul_lcm: forall x y : Nat, gcd(x, y) * lcm(x, y) = x * y

# Zero absorbs a product.
theorem nat_mul_zero: forall x : Nat, x * 0 = 0
proof
  apply nat_add_cancel with z := x * 0
  calc x * 0 + x * 0 = x * (0 + 0)   by nat_mul_add
qed

# Adding never makes a number smaller.
theorem nat_le_add: forall x y : Nat, x <= x + y   by nat_zero_le

# The maximum is an upper bound.
theorem nat_le_max: forall x y : Nat, x <= max(x, y)   by nat_zero_le

# The maximum is at most the sum.
theorem nat_max_le_add: forall x y : Nat, max(x, y) <= x + y   by nat_le_add with y := min(x, y), nat_min_add_max

# Zero absorbs a minimum.
theorem nat_min_zero: forall x : Nat, min(x, 0) = 0   by nat_min_absorb with x := 0

# A number divides its multiples.
theorem nat_gcd_multiple: forall x y : Nat, gcd(x, x * y) = x
proof
  calc gcd(x, x * y)
     = x * gcd(1, y)   by nat_mul_gcd
     = x               by nat_gcd_one
qed

# Consecutive numbers are coprime.
theorem nat_gcd_successor: forall x : Nat, gcd(x, x + 1) = 1   by nat_gcd_add, nat_gcd_one

# Multiplies out, which decides equations that use only + and *.
rules nat_semiring: nat_mul_add, nat_mul_zero
