# The library's numbers, lists and functions, and numerals in other sorts.
import list
import bool
import function
import int
import rational
import kleene_algebra

# The patterns and the recursive calls are constructors only modulo the laws of +.
define tribonacci : Nat -> Nat
  tribonacci(3 + n) = tribonacci(1 + n + 1) + tribonacci(1 + n) + tribonacci(0 + n)
  tribonacci(_) = 1

define far : Nat -> Nat
  far(n + 20) = far(18 + n) + 100000000000000000000000000000
  far(19) = far(17)
  far(n) = n

define ackermann : Nat, Nat -> Nat
  ackermann(0, n) = n + 1
  ackermann(m + 1, 0) = ackermann(m, 1)
  ackermann(m + 1, n + 1) = ackermann(m, ackermann(1 + m, n))

define pairs : List(Nat) -> Nat
  pairs(0 :: (n + 1) :: rest) = pairs((1 + n) :: rest)
  pairs([x]) = x
  pairs(_) = 0

define factorial : Nat -> Nat
  factorial(0) = 1
  factorial(n + 1) = (n + 1) * factorial(n)

# Coq must never count these out.
define huge : Nat = factorial(1000000000000)
define scaled : Nat, Nat -> Nat
  scaled(0, sum) = sum
  scaled(n + 1, sum) = scaled(n, 123456789012345678901234567890 * sum + huge)

theorem small: tribonacci(6) + ackermann(2, 2) + pairs([0, 5]) = 29   by simplify
theorem large: factorial(21) + far(22) = 200000000051090942171709440018   by simplify
theorem unfolds: factorial(1000000000000) = 1000000000000 * factorial(999999999999)   by factorial
theorem spelt_out: forall n : Nat, 9 + n + 8 + 0 = n + 17
theorem inside: forall f : (Nat -> Nat), f(16 + 1) + f(20 + 20) = f(40) + f(17)
theorem cancels: forall m n : Nat, m + 1000000000000000000001 = n + 1000000000000000000000 => n = m + 1
proof
  congruence
qed
theorem never: forall n : Nat, n = n + 1000000000000000000000 => true = false
proof
  congruence
qed

theorem integers: (-100000000000000000000 : Int) * 3 + 7 = -299999999999999999993   by simplify
theorem rationals: forall x : Rat, 1000 + x + 24 == x + 1024
theorem rational_product: (100 : Rat) * 25 == 2500   by simplify
theorem idempotent: forall x : Kleene, 100 + x + 20 = x + 1

define keep : ('a -> Bool), List('a) -> List('a)
  keep(p, []) = []
  keep(p, x :: xs) = if p(x) then x :: keep(p, xs) else keep(p, xs)

theorem keep_twice: forall p (xs : List('a)), keep(p, keep(p, xs)) = keep(p, xs)
proof
  induction xs
  case []
    simplify
  case x :: rest
    cases p(x) by simplify keep, this, ih
qed

theorem partial: map((+)(20) ∘ length, [[], [true]]) = [20, 21]   by simplify
theorem sections: forall a b : Nat, ((+) ∘ id)(a)(b) + 20 = 10 + b + 10 + a
theorem under_permutation: forall xs ys : List('a), ((++) ∘ id)(xs)(ys) ~ ys ++ xs
