# The part of `nat` about greatest common divisors and least common multiples.

import nat_division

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

# The least common multiple, from the greatest common divisor.
theorem nat_lcm_div: forall x y : Nat, lcm(x, y) = x * div(y, gcd(x, y))   by lcm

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
