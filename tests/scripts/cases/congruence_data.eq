# `congruence` knows that constructors are distinct and injective, that ones cancel, and what a call is.
import list
import bool
import function

data Colour = red | green | blue
data Shape = dot | fork(Shape, Colour, Shape)
data Sum = number(Nat) | ⊕(Sum, Sum) infixl 50
sort S
const p q : S
relation ≺ : S
op size : Shape -> Nat
op paint : Nat -> Colour
op halve : Nat -> Nat

theorem distinct: red = green => p = q
proof
  congruence
qed
theorem any_relation: forall c, c = red => blue = c => p ≺ q
proof
  congruence
qed
theorem nested: forall a b c d, fork(fork(a, c, dot), red, b) = fork(b, d, fork(dot, green, dot)) => c = green
proof
  congruence
qed
theorem flat: forall a b c d e : Sum, a ⊕ b ⊕ c = d ⊕ e => d = a ⊕ b
proof
  congruence
qed
theorem in_turn: forall m n, number(m + 1) = number(n + 1) => paint(m) = red => paint(n) = blue => p = q
proof
  congruence
qed
theorem wakes: forall (x y : S) xs ys, x :: xs = y :: ys => (h: xs = ys => p = q) => p = q
proof
  congruence
qed
theorem cycle: forall a b, a = fork(dot, red, b) => b = fork(a, red, dot) => p = q
proof
  congruence
qed
theorem under_laws: forall (x : S) xs ys zs, xs ++ ys = x :: zs => xs = [] => ys = [] => p = q
proof
  congruence
qed
theorem truth: forall a b, a && b => a = false => b => p = q
proof
  congruence
qed
theorem consistent: forall a b, fork(a, red, b) = fork(b, red, a) => a = dot   #: failed
proof
  congruence   #! not-equal
qed

theorem ones_cancel: forall m n : Nat, m + 5 = n + 3 => n = m + 2
proof
  congruence
qed
theorem numbers_differ: (2 : Nat) = 3 => p = q
proof
  congruence
qed
theorem no_predecessor: forall a b c d x : Nat, x = a + b => a = c + 1 => x + d = 0 => p = q
proof
  congruence
qed
theorem each_greater: forall m n : Nat, m = n + 1 => n = m + 1 => p = q
proof
  congruence
qed
theorem two_ways: forall a b c d : Nat, a + b = c + 1 => a + b = d + 1 => halve(c) = halve(d)
proof
  congruence
qed
theorem middling: forall n : Nat, n = 20 => n + n + 1 = 41
proof
  congruence
qed
theorem large_sum: forall n : Nat, n = 100000000000000000000 => halve(n + n + 1) = halve(200000000000000000001)
proof
  congruence
qed
theorem large_cancel: forall m n : Nat, m + 100000000000000000001 = n + 100000000000000000000 => n = m + 1
proof
  congruence
qed
theorem large_differ: forall n : Nat, n = 100000000000000000000 => n = 100000000000000000001 => p = q
proof
  congruence
qed
theorem only_ones: forall m n : Nat, m + 1 = n + 2 => m = n   #: failed
proof
  congruence   #! not-equal
qed

theorem called: forall f n, f = halve => f(n) = halve(n)
proof
  congruence
qed
theorem called_sum: forall f (a b c : Nat), f = (+) => f(b, a) + c = a + c + b
proof
  congruence
qed
theorem partly: forall a b c t, fork(a, c) = fork(b, red) => fork(a, c, t) = fork(b, red, t)
proof
  congruence
qed
theorem one_point: forall f n, f(n) = halve(n) => f = halve   #: failed
proof
  congruence   #! not-equal
qed
