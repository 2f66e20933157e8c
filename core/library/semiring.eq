# A semiring: a ring that need not have opposites. `simplify semiring` and `algebra` decide its equations.

import monoid

sort Semiring : monoid
const 0 : Semiring
op + : Semiring, Semiring -> Semiring   infixl 50   assoc comm unit 0

# Multiplication distributes over a sum on its right.
axiom semiring_mul_add: forall x y z : Semiring, x * (y + z) = x * y + x * z
# Multiplication distributes over a sum on its left.
axiom semiring_add_mul: forall x y z : Semiring, (x + y) * z = x * z + y * z
# Zero absorbs a factor on its left.
axiom semiring_mul_zero: forall x : Semiring, x * 0 = 0
# Zero absorbs a factor on its right.
axiom semiring_zero_mul: forall x : Semiring, 0 * x = 0

instance monoid for Semiring with * := +, 1 := 0

# A power of zero with a factor is zero.
theorem semiring_zero_pow: forall n : Nat, (0 : Semiring) ^ (n + 1) = 0   by monoid_pow_succ, semiring_mul_zero

# An even factor is halved.
theorem semiring_mul_even: forall x y : Semiring, (x + x) * y = x * (y + y)
  by simplify semiring_add_mul, semiring_mul_add

# An odd factor is halved.
theorem semiring_mul_odd: forall x y : Semiring, (x + x + 1) * y = x * (y + y) + y
  by simplify semiring_add_mul, semiring_mul_add

# Multiplies out, which leaves a polynomial.
rules semiring: semiring_mul_add, semiring_add_mul, semiring_mul_zero, semiring_zero_mul
