# `algebra` and `show algebra`. The Coq tests export this file too.
import nat
import int
import rational
import list
import semiring
import commutative_semiring
import ring
import commutative_ring

const a b c : Int
const m n : Nat
const p q : Rat
const r s : Ring
op f : Int -> Int
op g : Rat -> Rat
sort Colour
const red green : Colour

# Collecting.
show algebra (b + a) ^ 3                 #> a ^ 3 + 3 * a ^ 2 * b + 3 * a * b ^ 2 + b ^ 3
show algebra (1 - a) * (a + 2)           #> -a ^ 2 - a + 2
show algebra 3 - 2 * b * a + f(c + c)    #> -2 * a * b + f(2 * c) + 3
show algebra a - a                       #> 0
show algebra (2 : Int) ^ 70              #> 1180591620717411303424
show algebra (s + r) ^ 2                 #> r ^ 2 + r * s + s * r + s ^ 2
show algebra (p + 1) * (p - 1)           #> p ^ 2 - 1
show algebra (n + 2) * (m - 1 + 1)       #> n * (m - 1) + n + 2 * (m - 1) + 2
show algebra [a + a, b * 0]              #> [2 * a, 0]
show algebra a ^ (n + 2)                 #> a ^ 2 * a ^ n
show algebra red                         #! sort #~ knows no semiring on `Colour`

theorem as_a_step: forall x y : Int, (x - y) * (x + y) = x ^ 2 - y ^ 2
proof
  have square: (x + 1) ^ 2 = x ^ 2 + 2 * x + 1 by algebra
  algebra
qed
theorem in_each_case: forall k : Nat, (k + 1) * k = k * k + k
proof
  induction k by algebra
qed
theorem under_a_preorder: forall x y : Int, x + y - x <= y   by algebra
theorem under_the_order_of_rat: p + q - p <= q   by algebra
theorem not_strictly: a + b - a < b   by algebra   #! not-equal #: failed #~ proves `=`, which does not imply `<`
theorem not_identical: p - p = 0   by algebra   #! not-equal #: failed #~ proves `==`, which does not imply `=`
theorem with_company: a = a + 0   by algebra, int_sub   #! step #: failed #~ stands alone
theorem no_numbers: red = green   by algebra   #! not-equal #: failed #~ knows no semiring on `Colour`
theorem hypothesis_wins: (algebra: a = b) => b = a   by algebra

# Failures show the difference.
theorem freshman: (a + b) ^ 2 = a ^ 2 + b ^ 2   by algebra   #! not-equal #: failed #~ left minus right: `2 * a * b`
theorem unsigned: (m + 1) ^ 2 = m ^ 2 + n + 1   by algebra   #! not-equal #: failed
  #~ only on the left: `2 * m`
  #~ only on the right: `n`
theorem swapped: r * s = s * r   by algebra   #! not-equal #: failed #~ if `*` were commutative
theorem truncated: m - n + n = m   by algebra   #! not-equal #: failed #~ takes `m - n` for an unknown

# Exponents.
theorem zeroth: (a + b) ^ 0 + 0 ^ 0 = 2   by algebra
theorem computed: a ^ (2 * 3) = (a ^ (1 + 2)) ^ 2   by algebra
theorem huge: (-a) ^ 1000000000001 = -a * a ^ 1000000000000   by algebra
theorem split: a ^ (2 * m + n + 1) = a * a ^ n * a ^ m * a ^ m   by algebra
theorem towers: (a ^ (m + 1)) ^ (n + 1) = a ^ (n * m) * a ^ m * a ^ n * a   by algebra
theorem of_a_product: (-2 * a * b ^ 2) ^ n = (-1) ^ n * 2 ^ n * a ^ n * b ^ (n + n)   by algebra
theorem of_a_sum: (a + b) ^ (n + 1) = a * (b + a) ^ n + b * (a + b + c - c) ^ n   by algebra
theorem of_a_square: ((a + 1) ^ 2) ^ n = (1 + a) ^ (2 * n)   by algebra
theorem of_sums: ((a + 1) * (b - c) * 4) ^ n = (b - c) ^ n * (1 + a) ^ n * 2 ^ (2 * n)   by algebra
theorem of_one: (a - a + 1) ^ n = 1   by algebra
theorem of_numbers: (12 : Int) ^ n = 3 ^ n * 2 ^ (2 * n)   by algebra
theorem of_signs: (-a) ^ (2 * n + 3) = -(a ^ (2 * n + 3))   by algebra
theorem of_powers: a ^ 2 ^ (n + 1) = (a ^ 2 ^ n) ^ 2   by algebra
theorem in_rat: (p * (q + 1 - 1)) ^ (n + 1) == q ^ n * p ^ n * p * q   by algebra
theorem on_either_side: r * r ^ n * r ^ m = r ^ m * r ^ (n + 1)   by algebra
theorem around_a_sum: (r + s) * (s + r) ^ n = (r + s) ^ (n + 1)   by algebra
theorem after_expanding: (r + 1) * r ^ n = r ^ n * (r + 1)   by algebra
theorem not_of_a_product: (r * s) ^ n = r ^ n * s ^ n   by algebra   #! not-equal #: failed
theorem not_always_zero: (0 : Int) ^ n = 0   by algebra   #! not-equal #: failed
theorem not_always_even: (-a) ^ n = a ^ n   by algebra   #! not-equal #: failed

# Unknown functions.
theorem nested: f(f(a + a) * 2) - f(f(2 * a) + f(a * 2)) = 0   by algebra
theorem with_laws: 2 * max(a + a, max(b, c)) = max(c, max(2 * a, b)) + max(b, max(c, a * 2))   by algebra
theorem removed_by_laws: max(2 * a, a + a) - a = a   by algebra
theorem across_sorts: length([a - a]) * 2 = length([(0 : Int)]) + length([b * 0])   by algebra
theorem only_within: [a * (b + 1)] = [a + b * a]   by algebra
theorem where_proper: abs(p + q - q) / (q + q) == abs(p) / (2 * q)   by algebra
theorem not_proper: g(p + q - q) == g(p)   by algebra   #! not-equal #: failed

theorem too_large: (a + b + c + 1) ^ 1000 = 0   by algebra   #! limit #: failed #~ too large to multiply out
theorem too_high: (a + 1) ^ 100000000000000000000000 = 0   by algebra   #! limit #: failed
