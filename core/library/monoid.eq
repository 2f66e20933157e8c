# A monoid, written multiplicatively. Its laws are all there is to it, so it has no axioms.

import natural

sort Monoid
const 1 : Monoid
op * : Monoid, Monoid -> Monoid   infixl 60   assoc unit 1

# A left inverse and a right inverse of one element are equal.
theorem monoid_inverses_agree: forall x y z : Monoid, (yx: y * x = 1) => (xz: x * z = 1) => y = z
proof
  calc y
     = y * x * z   by xz
     = z           by yx
qed

# An element with a left inverse cancels on the left.
theorem monoid_cancel_left: forall w x y z : Monoid, (wx: w * x = 1) => (same: x * y = x * z) => y = z
proof
  calc y
     = w * x * y   by wx
     = w * x * z   by same
     = z           by wx
qed

# An element with a right inverse cancels on the right.
theorem monoid_cancel_right: forall w x y z : Monoid, (xw: x * w = 1) => (same: y * x = z * x) => y = z
proof
  calc y
     = y * x * w   by xw
     = z * x * w   by same
     = z           by xw
qed

# What commutes with two elements commutes with their product.
theorem monoid_commute_mul: forall x y z : Monoid,
  (xy: x * y = y * x) => (xz: x * z = z * x) => x * (y * z) = (y * z) * x
  by xy, xz

# The product of n factors x.
define ^ : Monoid, Nat -> Monoid   infixr 75
  x ^ 0 = 1
  x ^ (n + 1) = x ^ n * x

# The empty product is the unit.
theorem monoid_pow_zero: forall x : Monoid, x ^ 0 = 1   by ^

# One more in the exponent is one more factor.
theorem monoid_pow_succ: forall (x : Monoid) (n : Nat), x ^ (n + 1) = x ^ n * x   by ^

# The first power changes nothing.
theorem monoid_pow_one: forall x : Monoid, x ^ 1 = x   by simplify ^

# Every power of the unit is the unit.
theorem monoid_one_pow: forall n : Nat, (1 : Monoid) ^ n = 1
proof
  induction n by simplify ^, ih
qed

# A sum of exponents is a product of powers.
theorem monoid_pow_add: forall (x : Monoid) (m n : Nat), x ^ (m + n) = x ^ m * x ^ n
proof
  induction n
  case 0 by monoid_pow_zero
  case k + 1
    calc x ^ (m + k + 1)
       = x ^ (m + k) * x       by monoid_pow_succ
       = x ^ m * x ^ k * x     by ih
       = x ^ m * x ^ (k + 1)   by monoid_pow_succ
qed

# A product of exponents is a power of a power.
theorem monoid_pow_mul: forall (x : Monoid) (m n : Nat), x ^ (m * n) = (x ^ m) ^ n
proof
  induction n
  case 0 by simplify nat_mul_zero, monoid_pow_zero
  case k + 1
    calc x ^ (m * (k + 1))
       = x ^ (m * k + m)       by nat_mul_add
       = x ^ (m * k) * x ^ m   by monoid_pow_add
       = (x ^ m) ^ k * x ^ m   by ih
       = (x ^ m) ^ (k + 1)     by monoid_pow_succ
qed

# Powers of one element commute.
theorem monoid_pow_comm: forall (x : Monoid) (m n : Nat), x ^ m * x ^ n = x ^ n * x ^ m
proof
  calc x ^ m * x ^ n
     = x ^ (m + n)     by monoid_pow_add
     = x ^ n * x ^ m   by monoid_pow_add
qed

# What commutes with an element commutes with its powers.
theorem monoid_commute_pow: forall (x y : Monoid) (n : Nat), (xy: x * y = y * x) => x * y ^ n = y ^ n * x
proof
  induction n
  case 0 by simplify monoid_pow_zero
  case k + 1
    calc x * y ^ (k + 1)
       = x * y ^ k * y     by monoid_pow_succ
       = y ^ k * x * y     by ih
       = y ^ k * y * x     by xy
       = y ^ (k + 1) * x   by monoid_pow_succ
qed

# A power distributes over factors that commute.
theorem monoid_mul_pow: forall (x y : Monoid) (n : Nat), (xy: x * y = y * x) => (x * y) ^ n = x ^ n * y ^ n
proof
  induction n
  case 0 by simplify monoid_pow_zero
  case k + 1
    calc (x * y) ^ (k + 1)
       = (x * y) ^ k * x * y         by monoid_pow_succ
       = x ^ k * y ^ k * x * y       by ih
       = x ^ k * x * y ^ k * y       by monoid_commute_pow with x := x, y := y
       = x ^ (k + 1) * y ^ (k + 1)   by monoid_pow_succ, monoid_pow_succ
qed

# An even exponent is halved by squaring.
theorem monoid_pow_even: forall (x : Monoid) (n : Nat), x ^ (n + n) = (x * x) ^ n   by monoid_pow_add, monoid_mul_pow

# An odd exponent is halved by squaring.
theorem monoid_pow_odd: forall (x : Monoid) (n : Nat), x ^ (n + n + 1) = (x * x) ^ n * x
  by monoid_pow_succ, monoid_pow_even
