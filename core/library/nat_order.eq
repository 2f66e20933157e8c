# The part of `nat` about comparing numbers. The order is assumed, as a relation cannot be defined.

import nat_difference
import bool

# Whether a number is at most another.
define <=? : Nat, Nat -> Bool   infix 40
  0 <=? y = true
  x + 1 <=? 0 = false
  x + 1 <=? y + 1 = x <=? y

# Whether a number is less than another.
define <? : Nat, Nat -> Bool   infix 40
  x <? 0 = false
  0 <? y + 1 = true
  x + 1 <? y + 1 = x <? y

# Whether two numbers are equal.
define =? : Nat, Nat -> Bool   infix 40
  0 =? 0 = true
  x + 1 =? y + 1 = x =? y
  _ =? _ = false

# A number is at most any that is made from it by adding.
theorem nat_leq_more: forall x y : Nat, (x <=? x + y) = true
proof
  induction x by simplify <=?, ih
qed

# A greater number is not at most a smaller one.
theorem nat_leq_less: forall x y : Nat, (x + y + 1 <=? x) = false
proof
  induction x by simplify <=?, ih
qed

# The test <=? is reflexive.
theorem nat_leq_refl: forall x : Nat, (x <=? x) = true   by nat_leq_more

# A number that is at most another lacks their difference.
theorem nat_leq_gap: forall x y : Nat, (below: (x <=? y) = true) => x + (y - x) = y
proof
  induction x
  case 0 by -
  case k + 1
    cases y
    case 0
      rewrite <=? in below
      congruence
    case j + 1
      rewrite <=? in below
      simplify -, ih
qed

# The test <=? is transitive.
theorem nat_leq_trans: forall x y z : Nat, (xy: (x <=? y) = true) => (yz: (y <=? z) = true) => (x <=? z) = true
proof
  calc x <=? z
     = x <=? y + (z - y)             by nat_leq_gap with x := y, y := z
     = x <=? x + (y - x) + (z - y)   by nat_leq_gap with x := x, y := y
     = true                          by nat_leq_more
qed

# Being less is not being at least as great.
theorem nat_less_not_leq: forall x y : Nat, (x <? y) = !(y <=? x)
proof
  induction y
  case 0 by simplify <?, <=?, !
  case k + 1
    cases x by simplify <?, <=?, !, ih
qed

# Being less is being at least one below.
theorem nat_less_leq: forall x y : Nat, (x <? y) = (x + 1 <=? y)
proof
  induction y
  case 0 by simplify <?, <=?
  case k + 1
    cases x by simplify <?, <=?, ih
qed

# Of two numbers, one is at most the other.
theorem nat_leq_total: forall x y : Nat, (above: (x <=? y) = false) => (y <=? x) = true
proof
  induction y
  case 0 by <=?
  case k + 1
    cases x
    case 0
      rewrite <=? in above
      congruence
    case j + 1
      rewrite <=? in above
      simplify <=?, ih
qed

# Being equal is being at most each other.
theorem nat_eq_leq: forall x y : Nat, (x =? y) = (x <=? y && y <=? x)
proof
  induction x
  case 0
    cases y by simplify =?, <=?
  case k + 1
    cases y by simplify =?, <=?, ih
qed

# A number is not equal to a greater one.
theorem nat_eq_more: forall x y : Nat, (x =? x + y + 1) = false   by simplify nat_eq_leq, nat_leq_less, &&

# A number is not equal to a smaller one.
theorem nat_eq_less: forall x y : Nat, (x + y + 1 =? x) = false   by simplify nat_eq_leq, nat_leq_less, &&

# A number is equal to itself.
theorem nat_eq_refl: forall x : Nat, (x =? x) = true   by simplify nat_eq_leq, nat_leq_refl

# The test =? holds only of equal numbers.
theorem nat_eq_sound: forall x y : Nat, (same: (x =? y) = true) => x = y
proof
  rewrite nat_eq_leq in same
  have xy: (x <=? y) = true   by bool_and_part with y := y <=? x
  have yx: (y <=? x) = true   by bool_and_part with y := x <=? y
  calc x
     = y + (x - y)   by nat_leq_gap with x := y, y := x
     = x + (y - x)   by nat_add_sub_max, nat_add_sub_max
     = y             by nat_leq_gap with x := x, y := y
qed

relation <= : Nat   preorder

# Adding never makes a number smaller.
axiom nat_le_add: forall x y : Nat, x <= x + y
# The order holds only where the test <=? does.
axiom nat_le_leq: forall x y : Nat, x <= y => (x <=? y) = true

# A number below another lacks their difference.
theorem nat_le_gap: forall x y : Nat, x <= y => x + (y - x) = y
proof
  apply nat_leq_gap
  apply nat_le_leq
qed

# The order holds wherever the test <=? does.
theorem nat_leq_le: forall x y : Nat, (x <=? y) = true => x <= y
proof
  calc x
    <= x + (y - x)   by nat_le_add
     = y             by nat_leq_gap
qed

# Zero is the least number.
theorem nat_zero_le: forall x : Nat, 0 <= x   by nat_le_add

# The order is antisymmetric.
theorem nat_le_antisymm: forall x y : Nat, x <= y => y <= x => x = y
proof
  apply nat_eq_sound
  have xy: (x <=? y) = true   by nat_le_leq
  have yx: (y <=? x) = true   by nat_le_leq
  simplify nat_eq_leq, xy, yx
qed

# The minimum is a lower bound.
theorem nat_min_le: forall x y : Nat, min(x, y) <= x
proof
  calc min(x, y)
    <= min(x, y) + (x - y)   by nat_le_add
     = x                     by nat_min_add_sub
qed

# The maximum is an upper bound.
theorem nat_le_max: forall x y : Nat, x <= max(x, y)
proof
  calc x
    <= x + (y - x)   by nat_le_add
     = max(x, y)     by nat_add_sub_max
qed

# Addition keeps the order.
theorem nat_add_mono: forall x x' y y' : Nat, x <= x' => y <= y' => x + y <= x' + y'
proof
  calc x + y
    <= x + (x' - x) + y + (y' - y)   by nat_le_add
     = x' + y'                       by nat_le_gap, nat_le_gap
qed
proper + : <=, <= -> <=   by nat_add_mono

# Multiplication keeps the order.
theorem nat_mul_mono: forall x x' y y' : Nat, x <= x' => y <= y' => x * y <= x' * y'
proof
  calc x * y
    <= x * y + x * (y' - y) + (x' - x) * (y + (y' - y))   by nat_le_add
     = (x + (x' - x)) * (y + (y' - y))                    by simplify nat_mul_add
     = x' * y'                                            by nat_le_gap, nat_le_gap
qed
proper * : <=, <= -> <=   by nat_mul_mono

# The minimum keeps the order.
theorem nat_min_mono: forall x x' y y' : Nat, x <= x' => y <= y' => min(x, y) <= min(x', y')
proof
  calc min(x, y)
     = min(x, x + (x' - x), y, y + (y' - y))   by nat_min_more, nat_min_more
     = min(x, x', y, y')                       by nat_le_gap, nat_le_gap
    <= min(x', y')                             by nat_min_le
qed
proper min : <=, <= -> <=   by nat_min_mono

# The maximum keeps the order.
theorem nat_max_mono: forall x x' y y' : Nat, x <= x' => y <= y' => max(x, y) <= max(x', y')
proof
  calc max(x, y)
    <= max(x, x', y, y')                       by nat_le_max
     = max(x, x + (x' - x), y, y + (y' - y))   by simplify nat_le_gap
     = max(x + (x' - x), y + (y' - y))         by nat_max_more with x := x, nat_max_more with x := y
     = max(x', y')                             by nat_le_gap, nat_le_gap
qed
proper max : <=, <= -> <=   by nat_max_mono

# The maximum is at most the sum.
theorem nat_max_le_add: forall x y : Nat, max(x, y) <= x + y   by nat_le_add with y := min(x, y), nat_min_add_max

relation < : Nat   strict <=

# A number is less than the next.
axiom nat_lt_succ: forall x : Nat, x < x + 1
# No number lies between one and the next.
axiom nat_succ_le_of_lt: forall x y : Nat, x < y => x + 1 <= y

# To be at least one below is to be less.
theorem nat_lt_of_succ_le: forall x y : Nat, (below: x + 1 <= y) => x < y
proof
  calc x
     < x + 1   by nat_lt_succ
    <= y       by below
qed

# The strict order holds only where the test <? does.
theorem nat_lt_less: forall x y : Nat, x < y => (x <? y) = true
proof
  rewrite nat_less_leq
  apply nat_le_leq
  apply nat_succ_le_of_lt
qed

# The strict order holds wherever the test <? does.
theorem nat_less_lt: forall x y : Nat, (less: (x <? y) = true) => x < y
proof
  rewrite nat_less_leq in less
  apply nat_lt_of_succ_le
  apply nat_leq_le
qed

# Adding a positive number makes a number greater.
theorem nat_lt_add: forall x y : Nat, x < x + y + 1
proof
  apply nat_lt_of_succ_le
  apply nat_le_add with y := y
qed

# A common summand keeps the strict order.
theorem nat_add_lt: forall x y z : Nat, y < z => x + y < x + z
proof
  have below: y + 1 <= z   by nat_succ_le_of_lt
  apply nat_lt_of_succ_le
  calc x + y + 1 <= x + z   by below
qed

# A positive factor keeps the strict order.
theorem nat_mul_lt: forall x y z : Nat, 0 < x => y < z => x * y < x * z
proof
  have below: y + 1 <= z   by nat_succ_le_of_lt
  calc x * y
     < x * y + x     by nat_add_lt with y := 0
     = x * (y + 1)   by nat_mul_add
    <= x * z         by below
qed
