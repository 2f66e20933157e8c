# The part of `nat` about subtraction, minimum and maximum.

import natural

# Subtraction, which stops at 0.
define - : Nat, Nat -> Nat   infixl 50
  x - 0 = x
  0 - (y + 1) = 0
  (x + 1) - (y + 1) = x - y

# Nothing can be taken from zero.
theorem nat_zero_sub: forall x : Nat, 0 - x = 0
proof
  cases x by -
qed

# A common summand does not change a difference.
theorem nat_add_sub_add: forall x y z : Nat, (x + z) - (y + z) = x - y
proof
  induction z by -, ih
qed

# Subtracting undoes adding.
theorem nat_add_sub: forall x y : Nat, (x + y) - x = y   by nat_add_sub_add with y := 0, -

# Subtracting too much leaves zero.
theorem nat_sub_more: forall x y : Nat, x - (x + y) = 0   by nat_add_sub_add with x := 0, nat_zero_sub

# A number less itself is zero.
theorem nat_sub_self: forall x : Nat, x - x = 0   by nat_sub_more

# Subtracting twice is subtracting the sum.
theorem nat_sub_sub: forall x y z : Nat, (x - y) - z = x - (y + z)
proof
  induction y
  case 0 by -
  case k + 1
    cases x by simplify -, nat_zero_sub, ih
qed

# The smaller of two numbers.
define min : Nat, Nat -> Nat
  min(0, y) = 0
  min(x + 1, 0) = 0
  min(x + 1, y + 1) = min(x, y) + 1

# The greater of two numbers.
define max : Nat, Nat -> Nat
  max(0, y) = y
  max(x + 1, 0) = x + 1
  max(x + 1, y + 1) = max(x, y) + 1

# Zero absorbs a minimum.
theorem nat_min_zero: forall x : Nat, min(x, 0) = 0
proof
  cases x by min
qed

# Zero is the unit of the maximum.
theorem nat_max_zero: forall x : Nat, max(x, 0) = x
proof
  cases x by max
qed

# Addition distributes over the minimum.
theorem nat_add_min: forall x y z : Nat, x + min(y, z) = min(x + y, x + z)
proof
  induction x by ih, min
qed

# Addition distributes over the maximum.
theorem nat_add_max: forall x y z : Nat, x + max(y, z) = max(x + y, x + z)
proof
  induction x by ih, max
qed

# The minimum of a number and a greater one.
theorem nat_min_more: forall x y : Nat, min(x, x + y) = x   by nat_add_min with y := 0, min

# The maximum of a number and a greater one.
theorem nat_max_more: forall x y : Nat, max(x, x + y) = x + y   by nat_add_max with y := 0, max

# The minimum is commutative.
theorem nat_min_comm: forall x y : Nat, min(x, y) = min(y, x)
proof
  induction x
  case 0 by min, nat_min_zero
  case k + 1
    cases y by simplify min, ih
qed

# The minimum is associative.
theorem nat_min_assoc: forall x y z : Nat, min(min(x, y), z) = min(x, min(y, z))
proof
  induction x
  case 0 by simplify min
  case k + 1
    cases y
    case 0 by simplify min
    case j + 1
      cases z by simplify min, ih
qed

# The minimum is idempotent.
theorem nat_min_idem: forall x : Nat, min(x, x) = x   by nat_min_more

# The maximum is commutative.
theorem nat_max_comm: forall x y : Nat, max(x, y) = max(y, x)
proof
  induction x
  case 0 by max, nat_max_zero
  case k + 1
    cases y by simplify max, ih
qed

# The maximum is associative.
theorem nat_max_assoc: forall x y z : Nat, max(max(x, y), z) = max(x, max(y, z))
proof
  induction x
  case 0 by simplify max
  case k + 1
    cases y
    case 0 by simplify max
    case j + 1
      cases z by simplify max, ih
qed

# The maximum is idempotent.
theorem nat_max_idem: forall x : Nat, max(x, x) = x   by nat_max_more

# A number is the minimum and what it has beyond the other.
theorem nat_min_add_sub: forall x y : Nat, min(x, y) + (x - y) = x
proof
  induction x
  case 0 by min, nat_zero_sub
  case k + 1
    cases y by simplify min, -, ih
qed

# The maximum is one number and what the other has beyond it.
theorem nat_add_sub_max: forall x y : Nat, x + (y - x) = max(x, y)
proof
  induction x
  case 0 by -, max
  case k + 1
    cases y by simplify max, -, <- ih
qed

instance min : assoc comm idem   by nat_min_assoc, nat_min_comm, nat_min_idem
instance max : assoc comm idem unit 0   by nat_max_assoc, nat_max_comm, nat_max_idem, nat_max_zero

# The minimum absorbs a maximum.
theorem nat_min_absorb: forall x y : Nat, min(x, max(x, y)) = x   by nat_add_sub_max, nat_min_more

# The minimum and the maximum are the two numbers, in some order.
theorem nat_min_add_max: forall x y : Nat, min(x, y) + max(x, y) = x + y   by nat_add_sub_max, nat_min_add_sub

# Of two differences, one is zero.
theorem nat_sub_apart: forall x y : Nat, min(x - y, y - x) = 0
proof
  apply nat_add_cancel with z := min(x, y)
  calc min(x - y, y - x) + min(x, y)
     = min(min(x, y) + (x - y), min(x, y) + (y - x))   by nat_add_min
     = min(x, y)                                       by nat_min_add_sub, nat_min_add_sub
qed

# Multiplication distributes over subtraction.
theorem nat_mul_sub: forall x y z : Nat, x * (y - z) = x * y - x * z
proof
  induction y
  case 0 by simplify nat_zero_sub, nat_mul_zero
  case k + 1
    cases z
    case 0 by simplify -, nat_mul_zero
    case j + 1
      calc x * (k + 1 - (j + 1))
         = x * k - x * j               by simplify -, ih
         = x * k + x - (x * j + x)     by nat_add_sub_add
         = x * (k + 1) - x * (j + 1)   by simplify nat_mul_add
qed

# Multiplication distributes over the minimum.
theorem nat_mul_min: forall x y z : Nat, x * min(y, z) = min(x * y, x * z)
proof
  apply nat_add_cancel with z := x * y - x * z
  calc x * min(y, z) + (x * y - x * z)
     = x * (min(y, z) + (y - z))             by simplify nat_mul_add, nat_mul_sub
     = x * y                                 by nat_min_add_sub
     = min(x * y, x * z) + (x * y - x * z)   by nat_min_add_sub
qed
