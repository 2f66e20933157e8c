# Identities of the Fibonacci numbers. Sums and products are compared modulo their laws, so no line reorders one.

import nat

define fib : Nat -> Nat
  fib(0) = 0
  fib(1) = 1
  fib(n + 2) = fib(n + 1) + fib(n)

show simplify fib(20)

# ---- The sum of the first n squares ----

define squares : Nat -> Nat
  squares(0) = 0
  squares(n + 1) = squares(n) + fib(n + 1) * fib(n + 1)

theorem sum_of_squares: forall n, squares(n) = fib(n) * fib(n + 1)
proof
  induction n
  case 0 by simplify
  case k + 1
    calc squares(k + 1)
       = squares(k) + fib(k + 1) * fib(k + 1)            by squares
       = fib(k) * fib(k + 1) + fib(k + 1) * fib(k + 1)   by ih
       = fib(k + 1) * (fib(k) + fib(k + 1))              by nat_mul_add
       = fib(k + 1) * fib(k + 2)                         by fib
qed

# ---- The addition formula ----

# The hypothesis holds for every n, and is used at n + 1.
theorem addition: forall m n, fib(m + n + 1) = fib(m + 1) * fib(n + 1) + fib(m) * fib(n)
proof
  induction m
  case 0 by simplify fib, nat_mul_zero
  case k + 1
    calc fib(k + n + 2)
       = fib(k + 1) * fib(n + 2) + fib(k) * fib(n + 1)              by ih with n := n + 1
       = fib(k + 1) * (fib(n + 1) + fib(n)) + fib(k) * fib(n + 1)   by fib
       = (fib(k + 1) + fib(k)) * fib(n + 1) + fib(k + 1) * fib(n)   by simplify nat_mul_add
       = fib(k + 2) * fib(n + 1) + fib(k + 1) * fib(n)              by fib
qed

theorem doubling: forall n, fib(n + n + 1) = fib(n + 1) * fib(n + 1) + fib(n) * fib(n)   by addition

# ---- A loop that takes linear time ----

define climb : Nat, Nat, Nat -> Nat
  climb(0, a, b) = a
  climb(n + 1, a, b) = climb(n, b, a + b)

lemma climb_invariant: forall n i, climb(n, fib(i), fib(i + 1)) = fib(n + i)
proof
  induction n
  case 0 by climb
  case k + 1
    calc climb(k + 1, fib(i), fib(i + 1))
       = climb(k, fib(i + 1), fib(i) + fib(i + 1))   by climb
       = climb(k, fib(i + 1), fib(i + 2))            by fib
       = fib(k + 1 + i)                              by ih
qed

theorem fast_fib: forall n, climb(n, 0, 1) = fib(n)   by fib, fib, climb_invariant

show simplify climb(200, 0, 1)
