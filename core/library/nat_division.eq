# The part of `nat` about division.

import nat_difference

# Counts down from x, and counts each time that r, which then starts again from d, runs out.
define laps : Nat, Nat, Nat -> Nat
  laps(0, d, r) = 0
  laps(x + 1, d, 0) = laps(x, d, d) + 1
  laps(x + 1, d, r + 1) = laps(x, d, r)

# Division, rounded down. Dividing by 0 gives 0.
define div : Nat, Nat -> Nat
  div(x, 0) = 0
  div(x, d + 1) = laps(x, d, d)

# A smaller number holds the divisor no times.
theorem nat_div_less: forall x y : Nat, div(x, x + y + 1) = 0
proof
  have short: forall d : Nat, laps(x, d, x + y) = 0
  induction x by simplify laps, ih
  simplify div, short
qed

# Zero holds any divisor no times.
theorem nat_zero_div: forall x : Nat, div(0, x) = 0
proof
  cases x by simplify div, laps
qed

# Adding the divisor adds one to the quotient.
theorem nat_div_add: forall x y : Nat, div(x + y + 1, y + 1) = div(x, y + 1) + 1
proof
  have lap: forall r : Nat, laps(x + r + 1, y, r) = laps(x, y, y) + 1
  induction r
  case 0 by laps
  case k + 1 by laps, ih
  end
  calc div(x + y + 1, y + 1) = div(x, y + 1) + 1   by div, lap, div
qed

# Dividing undoes multiplying.
theorem nat_mul_div: forall x y : Nat, div(x * (y + 1), y + 1) = x
proof
  induction x
  case 0 by nat_mul_zero, nat_zero_div
  case k + 1
    calc div((k + 1) * (y + 1), y + 1)
       = div(k * (y + 1) + y + 1, y + 1)   by nat_mul_add
       = k + 1                             by nat_div_add, ih
qed

# A common factor that is not zero cancels.
theorem nat_mul_cancel: forall x y z : Nat, (same: x * (z + 1) = y * (z + 1)) => x = y
proof
  calc x
     = div(x * (z + 1), z + 1)   by nat_mul_div
     = y                         by same, nat_mul_div
qed

# A multiple divides without a remainder.
theorem nat_div_exact: forall x d q : Nat, (multiple: x = d * q) => d * div(x, d) = x
proof
  cases d
  case 0 by simplify multiple, nat_mul_zero
  case k + 1 by simplify multiple, nat_mul_div
qed

# Dividing by zero gives zero.
theorem nat_div_zero: forall x : Nat, div(x, 0) = 0   by div

# Dividing by one changes nothing.
theorem nat_div_one: forall x : Nat, div(x, 1) = x   by nat_mul_div with y := 0

# The quotient is never too large.
theorem nat_div_gap: forall x d : Nat, d * div(x, d) + (x - d * div(x, d)) = x
proof
  have within: forall r s : Nat, (r + s + 1) * laps(x, r + s, r) - (x + s) = 0
  induction x
  case 0 by simplify laps, nat_mul_zero, nat_zero_sub
  case k + 1
    cases r
    case 0
      calc (s + 1) * laps(k + 1, s, 0) - (k + 1 + s)
         = (s + 1) * (laps(k, s, s) + 1) - (k + 1 + s)       by laps
         = ((s + 1) * laps(k, s, s) + s + 1) - (k + 1 + s)   by nat_mul_add
         = (s + 1) * laps(k, s, s) - k                       by nat_add_sub_add
         = 0                                                 by ih with r := s, s := 0
    case j + 1 by laps, ih with r := j, s := s + 1
    end
  end
  have below: d * div(x, d) - x = 0
  cases d
  case 0 by simplify nat_mul_zero, nat_zero_sub
  case k + 1 by div, within with r := k, s := 0
  end
  calc d * div(x, d) + (x - d * div(x, d))
     = x + (d * div(x, d) - x)   by nat_add_sub_max, nat_add_sub_max
     = x                         by below
qed

# Adding a multiple of the divisor adds to the quotient.
theorem nat_div_add_mul: forall q x y : Nat, div(x + q * (y + 1), y + 1) = div(x, y + 1) + q
proof
  induction q
  case 0 by nat_mul_zero
  case k + 1
    calc div(x + (k + 1) * (y + 1), y + 1)
       = div(x + k * (y + 1) + y + 1, y + 1)   by nat_mul_add
       = div(x, y + 1) + k + 1                 by nat_div_add, ih
qed

# Long division: divide by twice the divisor, and then divide what remains.
theorem nat_div_long: forall x y : Nat,
  div(x + y + 1, y + 1) = 2 * div(x, y + y + 2) + div(x - (y + y + 2) * div(x, y + y + 2), y + 1) + 1
proof
  have split: forall q r : Nat, div((y + y + 2) * q + r, y + 1) = 2 * q + div(r, y + 1)
  calc div((y + y + 2) * q + r, y + 1)
     = div(r + 2 * q * (y + 1), y + 1)   by simplify nat_mul_add
     = 2 * q + div(r, y + 1)             by nat_div_add_mul
  calc div(x + y + 1, y + 1)
     = div(x, y + 1) + 1                                                                         by nat_div_add
     = div((y + y + 2) * div(x, y + y + 2) + (x - (y + y + 2) * div(x, y + y + 2)), y + 1) + 1   by nat_div_gap
     = 2 * div(x, y + y + 2) + div(x - (y + y + 2) * div(x, y + y + 2), y + 1) + 1               by split
qed
