# Closed forms of sums, by induction. `algebra` does the steps that a textbook leaves to the reader.

import nat
import ring

# ---- The first n odd numbers add up to a square ----

# 1 + 3 + … + (2 * n - 1)
define odds : Nat -> Nat
  odds(0) = 0
  odds(n + 1) = odds(n) + (2 * n + 1)

show simplify odds(12)   #> 144

theorem sum_of_odds: forall n, odds(n) = n ^ 2
proof
  induction n
  case 0
    simplify
  case k + 1
    calc odds(k + 1)
       = odds(k) + (2 * k + 1)   by odds
       = k ^ 2 + 2 * k + 1       by ih
       = (k + 1) ^ 2             by algebra
qed

# ---- The geometric series, in any ring ----

# As this stands in a theory, every instance of the theory gets the definition and the theorem.
theory series
  sort R : ring

  # 1 + x + … + x ^ (n - 1)
  define geometric : R, Nat -> R
    geometric(x, 0) = 0
    geometric(x, n + 1) = geometric(x, n) + x ^ n

  theorem geometric_sum: forall (x : R) n, geometric(x, n) * (1 - x) = 1 - x ^ n
  proof
    induction n
    case 0
      simplify geometric
      algebra
    case k + 1
      calc geometric(x, k + 1) * (1 - x)
         = (geometric(x, k) + x ^ k) * (1 - x)               by geometric
         = geometric(x, k) * (1 - x) + x ^ k - x ^ (k + 1)   by algebra
         = 1 - x ^ k + x ^ k - x ^ (k + 1)                   by ih
         = 1 - x ^ (k + 1)                                   by algebra
  qed
end

# If x is nilpotent, the series ends, and is the inverse of 1 - x.
theorem nilpotent: forall (x : R) n, (vanishes: x ^ n = 0) => geometric(x, n) * (1 - x) = 1
proof
  calc geometric(x, n) * (1 - x)
     = 1 - x ^ n   by geometric_sum
     = 1 - 0       by vanishes
     = 1           by algebra
qed

# ---- The grains of rice on a chessboard ----

import int

instance series for Int   by int_add_neg, int_sub, int_mul_add

theorem powers_of_two: forall n, geometric((2 : Int), n) = 2 ^ n - 1
proof
  calc geometric((2 : Int), n)
     = -(geometric(2, n) * (1 - 2))   by algebra
     = -(1 - 2 ^ n)                   by geometric_sum
     = 2 ^ n - 1                      by algebra
qed

show simplify geometric((2 : Int), 64)   #> 18446744073709551615
