# The natural numbers. Only the order <= is assumed, as a relation cannot be defined.

import bool

data Nat = 0 | Nat + 1

# A common summand cancels.
theorem nat_add_cancel: forall x y z : Nat, x + z = y + z => x = y
proof
  induction z
  case 0 by h1
  case k + 1
    apply ih
    congruence
qed

# Multiplication.
define * : Nat, Nat -> Nat   infixl 60
  0 * y = 0
  (x + 1) * y = x * y + y

# Zero absorbs a product.
theorem nat_mul_zero: forall x : Nat, x * 0 = 0
proof
  induction x by simplify *, ih
qed

# One is the unit of *.
theorem nat_mul_one: forall x : Nat, x * 1 = x
proof
  induction x by simplify *, ih
qed

# Multiplication distributes over addition.
theorem nat_mul_add: forall x y z : Nat, x * (y + z) = x * y + x * z
proof
  induction x by simplify *, ih
qed

# Multiplication is commutative.
theorem nat_mul_comm: forall x y : Nat, x * y = y * x
proof
  induction x
  case 0 by *, nat_mul_zero
  case k + 1 by simplify *, nat_mul_one, nat_mul_add, ih
qed

# Multiplication is associative.
theorem nat_mul_assoc: forall x y z : Nat, (x * y) * z = x * (y * z)
proof
  induction z by simplify nat_mul_add, nat_mul_one, nat_mul_zero, ih
qed

instance * : assoc comm unit 1   by nat_mul_assoc, nat_mul_comm, nat_mul_one

# Multiplies out, which decides equations that use only + and *.
rules nat_semiring: nat_mul_add, nat_mul_zero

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
     = x * (min(y, z) + (y - z))             by nat_mul_sub, nat_mul_add
     = x * y                                 by nat_min_add_sub
     = min(x * y, x * z) + (x * y - x * z)   by nat_min_add_sub
qed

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

# The sum of the two numbers after n steps of Euclid's algorithm. Each step keeps the smaller, and the distance.
define euclid : Nat, Nat, Nat -> Nat
  euclid(0, x, y) = x + y
  euclid(n + 1, x, y) = euclid(n, min(x, y), (x - y) + (y - x))

# The greatest common divisor.
define gcd(x : Nat, y : Nat) = euclid(x + y, x, y)

# The algorithm treats its numbers alike.
theorem nat_euclid_comm: forall n x y : Nat, euclid(n, x, y) = euclid(n, y, x)
proof
  cases n by euclid, euclid
qed

# The algorithm ends at zero.
theorem nat_euclid_zero: forall n x : Nat, euclid(n, 0, x) = x
proof
  induction n by simplify euclid, nat_min_zero, nat_zero_sub, -, ih
qed

# A common factor stays throughout.
theorem nat_euclid_mul: forall n d x y : Nat, euclid(n, d * x, d * y) = d * euclid(n, x, y)
proof
  induction n
  case 0 by simplify euclid, nat_mul_add
  case k + 1
    calc euclid(k + 1, d * x, d * y)
       = euclid(k, min(d * x, d * y), (d * x - d * y) + (d * y - d * x))   by euclid
       = euclid(k, d * min(x, y), d * ((x - y) + (y - x)))                 by simplify nat_mul_min, nat_mul_add,
           nat_mul_sub
       = d * euclid(k + 1, x, y)                                           by ih, euclid
qed

# After as many steps as the sum of the numbers, the result stays.
theorem nat_euclid_stays: forall n x y spare : Nat,
  (enough: x + y + spare = n) => euclid(n + 1, x, y) = euclid(n, x, y)
proof
  induction n
  case 0
    cases x
    case 0 by simplify nat_euclid_zero
    case i + 1
      congruence
    end
  case k + 1
    cases x
    case 0 by simplify nat_euclid_zero
    case i + 1
      cases y
      case 0
        rewrite nat_euclid_comm in left
        rewrite nat_euclid_comm in right
        simplify nat_euclid_zero
      case j + 1
        have left: min(i, j) + (i - j) = i   by nat_min_add_sub
        have right: min(i, j) + (j - i) = j   by nat_min_add_sub
        have still: min(i, j) + 1 + (i - j) + (j - i) + min(i, j) + spare = k
        congruence
        calc euclid(k + 2, i + 1, j + 1)
           = euclid(k + 1, min(i, j) + 1, (i - j) + (j - i))   by simplify euclid, min, -
           = euclid(k, min(i, j) + 1, (i - j) + (j - i))       by ih with spare := min(i, j) + spare
           = euclid(k + 1, i + 1, j + 1)                       by simplify euclid, min, -
qed

# Further steps change nothing.
theorem nat_euclid_gcd: forall x y spare : Nat, euclid(x + y + spare, x, y) = gcd(x, y)
proof
  induction spare
  case 0 by gcd
  case k + 1 by nat_euclid_stays with spare := k, ih
qed

# The greatest common divisor is commutative.
theorem nat_gcd_comm: forall x y : Nat, gcd(x, y) = gcd(y, x)   by gcd, nat_euclid_comm, gcd

# Zero is the unit of the greatest common divisor.
theorem nat_gcd_zero: forall x : Nat, gcd(0, x) = x   by gcd, nat_euclid_zero

instance gcd : comm   by nat_gcd_comm

# The step of Euclid's algorithm.
theorem nat_gcd_add: forall x y : Nat, gcd(x, x + y) = gcd(x, y)
proof
  calc gcd(x, x + y)
     = euclid(x + x + y + 1, x, x + y)                                 by nat_euclid_gcd
     = euclid(x + x + y, min(x, x + y), (x - (x + y)) + (x + y - x))   by euclid
     = euclid(x + x + y, x, y)                                         by nat_min_more, nat_sub_more, nat_add_sub
     = gcd(x, y)                                                       by nat_euclid_gcd
qed

# Only 1 divides 1.
theorem nat_gcd_one: forall x : Nat, gcd(x, 1) = 1
proof
  induction x
  case 0 by nat_gcd_zero
  case k + 1 by nat_gcd_add, ih
qed

# Multiplication distributes over the greatest common divisor.
theorem nat_mul_gcd: forall x y z : Nat, x * gcd(y, z) = gcd(x * y, x * z)
proof
  calc x * gcd(y, z)
     = x * euclid(y + z + x * y + x * z, y, z)       by nat_euclid_gcd
     = euclid(y + z + x * y + x * z, x * y, x * z)   by nat_euclid_mul
     = gcd(x * y, x * z)                             by nat_euclid_gcd
qed

# A number divides its multiples.
theorem nat_gcd_multiple: forall x y : Nat, gcd(x, x * y) = x
proof
  calc gcd(x, x * y)
     = x * gcd(1, y)   by nat_mul_gcd
     = x               by nat_gcd_one
qed

# The greatest common divisor is idempotent.
theorem nat_gcd_idem: forall x : Nat, gcd(x, x) = x   by nat_gcd_multiple

# Consecutive numbers are coprime.
theorem nat_gcd_successor: forall x : Nat, gcd(x, x + 1) = 1   by nat_gcd_add, nat_gcd_one

# The greatest common divisor divides, by induction on a bound n.
theorem nat_gcd_divides_below: forall n x y spare : Nat,
  (bound: x + y + spare = n) => gcd(x, y) * div(x, gcd(x, y)) = x
proof
  induction n
  case 0
    cases x
    case 0 by nat_zero_div, nat_mul_zero
    case i + 1
      congruence
    end
  case k + 1
    cases x
    case 0 by nat_zero_div, nat_mul_zero
    case i + 1
      cases y
      case 0
        simplify nat_gcd_zero
        apply nat_div_exact with q := 1
      case j + 1
        have left: min(i, j) + (i - j) = i   by nat_min_add_sub
        have right: min(i, j) + (j - i) = j   by nat_min_add_sub
        cases gap: i - j
        case 0
          have longer: j + 1 = i + 1 + (j - i)
          congruence
          have smaller: i + 1 + (j - i) + i + spare = k
          congruence
          have same: gcd(i + 1, j + 1) = gcd(i + 1, j - i)   by longer, nat_gcd_add
          simplify same
          apply ih with spare := i + spare
        case m + 1
          have apart: min(m + 1, j - i) = 0   by gap, nat_sub_apart with x := i, y := j
          have none: j - i = 0
          cases other: j - i
          case l + 1
            have positive: min(m + 1, l + 1) = min(m, l) + 1   by min
            congruence
          case 0 by other
          end
          have longer: i + 1 = j + 1 + (m + 1)
          congruence
          have smaller: j + 1 + (m + 1) + j + spare = k
          congruence
          have same: gcd(i + 1, j + 1) = gcd(j + 1, m + 1)   by longer, nat_gcd_add
          simplify same
          apply nat_div_exact with q := div(j + 1, gcd(j + 1, m + 1)) + div(m + 1, gcd(j + 1, m + 1))
          rewrite nat_mul_add
          rewrite ih with x := j + 1, y := m + 1, spare := j + spare
          rewrite ih with x := m + 1, y := j + 1, spare := j + spare
          apply longer
qed

# The greatest common divisor is a divisor.
theorem nat_gcd_divides: forall x y : Nat, gcd(x, y) * div(x, gcd(x, y)) = x
  by nat_gcd_divides_below with n := x + y, spare := 0

# A common divisor of three numbers divides their greatest one.
theorem nat_gcd_greatest: forall d a b c x y z : Nat,
  (dx: d * a = x) => (dy: d * b = y) => (dz: d * c = z) => gcd(d, gcd(x, gcd(y, z))) = d
proof
  calc gcd(d, gcd(x, gcd(y, z)))
     = gcd(d, gcd(d * a, gcd(d * b, d * c)))   by dx, dy, dz
     = gcd(d, d * gcd(a, gcd(b, c)))           by nat_mul_gcd, nat_mul_gcd
     = d                                       by nat_gcd_multiple
qed

# The greatest common divisor is associative.
theorem nat_gcd_assoc: forall x y z : Nat, gcd(gcd(x, y), z) = gcd(x, gcd(y, z))
proof
  have half: forall x y z : Nat, gcd(gcd(gcd(x, y), z), gcd(x, gcd(y, z))) = gcd(gcd(x, y), z)
  apply nat_gcd_greatest with a := div(gcd(x, y), gcd(gcd(x, y), z)) * div(x, gcd(x, y)),
    b := div(gcd(x, y), gcd(gcd(x, y), z)) * div(y, gcd(x, y)), c := div(z, gcd(gcd(x, y), z)),
    x := x, y := y, z := z
  simplify nat_gcd_divides
  reflexivity
  simplify nat_gcd_divides
  reflexivity
  apply nat_gcd_divides
  calc gcd(gcd(x, y), z)
     = gcd(gcd(gcd(x, y), z), gcd(x, gcd(y, z)))   by half
     = gcd(x, gcd(y, z))                           by half
qed

# The least common multiple.
define lcm(x : Nat, y : Nat) = x * div(y, gcd(x, y))

# The two share out the prime factors of the product.
theorem nat_gcd_mul_lcm: forall x y : Nat, gcd(x, y) * lcm(x, y) = x * y   by lcm, nat_gcd_divides

# Zero absorbs a least common multiple.
theorem nat_lcm_zero: forall x : Nat, lcm(x, 0) = 0   by simplify lcm, nat_zero_div, nat_mul_zero

# A divisor of a number that is not zero cancels.
theorem nat_gcd_cancel: forall x y a b : Nat, (same: gcd(x + 1, y) * a = gcd(x + 1, y) * b) => a = b
proof
  apply nat_mul_cancel with z := x
  calc a * (x + 1)
     = a * gcd(x + 1, y) * div(x + 1, gcd(x + 1, y))   by nat_gcd_divides
     = b * (x + 1)                                     by same, nat_gcd_divides
qed

# The least common multiple is commutative.
theorem nat_lcm_comm: forall x y : Nat, lcm(x, y) = lcm(y, x)
proof
  cases x
  case 0 by lcm, nat_mul_zero, nat_lcm_zero
  case k + 1
    apply nat_gcd_cancel with x := k, y := y
    calc gcd(k + 1, y) * lcm(k + 1, y) = gcd(k + 1, y) * lcm(y, k + 1)   by nat_gcd_mul_lcm, nat_gcd_mul_lcm
qed

# One is the unit of the least common multiple.
theorem nat_lcm_one: forall x : Nat, lcm(x, 1) = x
proof
  calc lcm(x, 1)
     = gcd(x, 1) * lcm(x, 1)   by nat_gcd_one
     = x                       by nat_gcd_mul_lcm
qed

# The least common multiple is idempotent.
theorem nat_lcm_idem: forall x : Nat, lcm(x, x) = x
proof
  simplify lcm, nat_gcd_idem
  apply nat_div_exact with q := 1
qed

instance gcd : assoc idem unit 0   by nat_gcd_assoc, nat_gcd_idem, nat_gcd_zero
instance lcm : comm   by nat_lcm_comm

# Multiplication distributes over the least common multiple.
theorem nat_mul_lcm: forall x y z : Nat, x * lcm(y, z) = lcm(x * y, x * z)
proof
  cases y
  case 0 by simplify nat_lcm_zero, nat_mul_zero
  case j + 1
    cases x
    case 0 by simplify nat_lcm_zero, nat_mul_zero
    case i + 1
      apply nat_gcd_cancel with x := j, y := z
      apply nat_mul_cancel with z := i
      calc gcd(j + 1, z) * (i + 1) * lcm(j + 1, z) * (i + 1)
         = (i + 1) * (j + 1) * (i + 1) * z                                             by nat_gcd_mul_lcm
         = gcd((i + 1) * (j + 1), (i + 1) * z) * lcm((i + 1) * (j + 1), (i + 1) * z)   by nat_gcd_mul_lcm
         = gcd(j + 1, z) * lcm((i + 1) * (j + 1), (i + 1) * z) * (i + 1)               by nat_mul_gcd
qed

# The least common multiple is associative.
theorem nat_lcm_assoc: forall x y z : Nat, lcm(lcm(x, y), z) = lcm(x, lcm(y, z))
proof
  have share: forall x y z : Nat, gcd(x * y, x * z, y * z) * lcm(lcm(x, y), z) = x * y * z
  calc gcd(x * y, x * z, y * z) * lcm(lcm(x, y), z)
     = gcd(x * y, gcd(x, y) * z) * lcm(lcm(x, y), z)                   by nat_mul_gcd with x := z
     = gcd(gcd(x, y) * lcm(x, y), gcd(x, y) * z) * lcm(lcm(x, y), z)   by simplify nat_gcd_mul_lcm
     = gcd(x, y) * gcd(lcm(x, y), z) * lcm(lcm(x, y), z)               by nat_mul_gcd with x := gcd(x, y)
     = x * y * z                                                       by simplify nat_gcd_mul_lcm
  cases x
  case 0 by simplify nat_lcm_zero
  case i + 1
    cases y
    case 0 by simplify nat_lcm_zero
    case j + 1
      have positive: (i + 1) * (j + 1) = i * j + i + j + 1   by simplify nat_mul_add
      apply nat_gcd_cancel with x := i * j + i + j, y := gcd((i + 1) * z, (j + 1) * z)
      rewrite <- positive in left
      rewrite <- positive in right
      rewrite share with x := i + 1, y := j + 1, z := z
      rewrite share with x := j + 1, y := z, z := i + 1
qed

instance lcm : assoc idem unit 1   by nat_lcm_assoc, nat_lcm_idem, nat_lcm_one

# An even factor is halved.
theorem nat_mul_even: forall x y : Nat, (x + x) * y = x * (y + y)   by simplify nat_mul_add

# An odd factor is halved.
theorem nat_mul_odd: forall x y : Nat, (x + x + 1) * y = x * (y + y) + y   by simplify nat_mul_add

# Dividing by zero gives zero.
theorem nat_div_zero: forall x : Nat, div(x, 0) = 0   by div

# Dividing by one changes nothing.
theorem nat_div_one: forall x : Nat, div(x, 1) = x   by nat_mul_div with y := 0

# The least common multiple, from the greatest common divisor.
theorem nat_lcm_div: forall x y : Nat, lcm(x, y) = x * div(y, gcd(x, y))   by lcm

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

# Euclid's step with a remainder.
theorem nat_gcd_remainder: forall x y : Nat, gcd(x, x + y) = gcd(x, y - x * div(y, x))
proof
  have many: forall q r : Nat, gcd(x, x * q + r) = gcd(x, r)
  induction q
  case 0 by nat_mul_zero
  case k + 1
    calc gcd(x, x * (k + 1) + r)
       = gcd(x, x + x * k + r)   by nat_mul_add
       = gcd(x, r)               by nat_gcd_add, ih
  end
  calc gcd(x, x + y)
     = gcd(x, y)                                     by nat_gcd_add
     = gcd(x, x * div(y, x) + (y - x * div(y, x)))   by nat_div_gap
     = gcd(x, y - x * div(y, x))                     by many
qed

# Computes with numerals. A `simplify` that has a definition's equations takes these unasked, and for numerals only.
rules nat_arithmetic: nat_mul_zero, nat_mul_one, nat_mul_even, nat_mul_odd, nat_add_sub, nat_sub_more,
  nat_min_more, nat_max_more, nat_leq_more, nat_leq_less, nat_less_leq, nat_eq_refl, nat_eq_more, nat_eq_less,
  nat_div_zero, nat_div_one, nat_div_less, nat_div_long, nat_gcd_zero, nat_gcd_one, nat_gcd_remainder, nat_lcm_div
