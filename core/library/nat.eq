# The natural numbers. Only their order is assumed, as a relation cannot be defined.

import natural
import nat_difference
import nat_order
import nat_division
import nat_gcd
import commutative_semiring
import distributive_lattice

instance commutative_semiring for Nat   by nat_mul_add, nat_mul_zero

# The maximum absorbs a minimum.
theorem nat_max_absorb: forall x y : Nat, max(x, min(x, y)) = x
proof
  apply nat_add_cancel with z := min(x, y)
  calc max(x, min(x, y)) + min(x, y) = x + min(x, y)   by nat_min_add_max with x := x, y := min(x, y)
qed

# With its converse, nat_min_of_le, this defines the order by the minimum.
theorem nat_le_of_min: forall x y : Nat, (same: min(x, y) = x) => x <= y   by same, nat_min_le

# The minimum of two numbers in order is the first.
theorem nat_min_of_le: forall x y : Nat, x <= y => min(x, y) = x
proof
  calc min(x, y)
     = min(x, x + (y - x))   by nat_le_gap with x := x, y := y
     = x                     by nat_min_more
qed

# The minimum distributes over the maximum.
theorem nat_min_max: forall x y z : Nat, min(x, max(y, z)) = max(min(x, y), min(x, z))
proof
  induction x
  case 0 by simplify nat_min_zero
  case k + 1
    cases y
    case 0 by nat_min_zero
    case j + 1
      cases z
      case 0 by nat_min_zero
      case i + 1 by simplify <- nat_add_min, <- nat_add_max, ih
qed

instance distributive_lattice for Nat with ⊓ := min, ⊔ := max
  by nat_min_absorb, nat_max_absorb, nat_le_of_min, nat_min_of_le, nat_min_max

# A power with no factors.
theorem nat_pow_zero: forall x : Nat, x ^ 0 = 1   by monoid_pow_zero

# An even exponent is halved by squaring.
theorem nat_pow_even: forall x n : Nat, x ^ (n + n) = (x * x) ^ n   by monoid_pow_even

# An odd exponent is halved by squaring.
theorem nat_pow_odd: forall x n : Nat, x ^ (n + n + 1) = (x * x) ^ n * x   by monoid_pow_odd

# A power with one factor.
theorem nat_pow_one: forall x : Nat, x ^ 1 = x   by monoid_pow_one

# Computes with numerals. A `simplify` that has a definition's equations takes these unasked, and for numerals only.
rules nat_arithmetic: nat_add_sub, nat_sub_more,
  nat_min_more, nat_max_more, nat_leq_more, nat_leq_less, nat_less_leq, nat_eq_refl, nat_eq_more, nat_eq_less,
  nat_div_zero, nat_div_one, nat_div_less, nat_div_long, nat_gcd_zero, nat_gcd_one, nat_gcd_remainder, nat_lcm_div,
  nat_pow_zero, nat_pow_one, nat_pow_even, nat_pow_odd
