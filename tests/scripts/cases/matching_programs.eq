# Matching with numerals, with the equations of definitions, and with functions as values.
import list
import function

op f : Nat -> Nat
const a b : Nat

show match forall k, k + 1 against a + 3   #> k := 2 + a
show match forall k : Nat, k + k against 200000000000000000000   #> k := 100000000000000000000
show match forall k : Nat, k + k against 200000000000000000001   #= 0

axiom step: forall n, f(n + 1) = f(n) + 2
theorem large: f(100000000000000000000) = f(99999999999999999998) + 4   by step, step
axiom name: 100000000000000000000 = b
theorem part: a + 100000000000000000002 = a + b + 2
proof
  rewrite name in left
qed

# A line is found however many ways there are to split a numeral that stands beside it.
theorem beside: forall c, 1000000000000 + a * (b + c) = 1000000000000 + a * b + a * c   by nat_mul_add
theorem two_hints: a * (a + 1000000000) + b * (a + b) = a * a + 1000000000 * a + b * a + b * b
  by nat_mul_add, nat_mul_add
axiom double: forall x, x + x = f(x)
theorem all_left: 1000000000000 + a + a + b + b = 1000000000000 + f(a) + f(b)   by double, double
theorem in_the_middle: f(40) + f(60) = 200   by double, double
theorem small_slip: a * (b + 40) = a * b + 41 * a   by nat_mul_add   #! not-equal #: failed
theorem large_slip: a * (b + 1000000000) = a * b + 1000000001 * a   by nat_mul_add   #! limit #: failed
#~ split a large numeral
theorem apart: a + 3 = a + 500   #! open-goal #: open
#~ only the right has `497`

# Only in a definition does `n + 1` match `1` unasked.
define twice : Nat -> Nat
  twice(0) = 0
  twice(n + 1) = twice(n) + 2
theorem defined: twice(1) = 2
proof
  rewrite twice
  rewrite twice
qed
theorem assumed: f(1) = f(0) + 2   #: failed
proof
  rewrite step   #! no-match
qed

# The unit makes the first equation of `++` trivial, so the second is taken.
theorem idle: forall (x : Nat) xs ys, (x :: xs) ++ ys = x :: (xs ++ ys)
proof
  rewrite ++ in left
qed

define each : ('a -> 'b), List('a) -> List('b)
  each(g, []) = []
  each(g, x :: xs) = g(x) :: each(g, xs)

# A call matches a call, or is read with the value that the function has elsewhere.
show match forall (g : (Nat -> Nat)) x, g(x) against twice(a)   #= 0
theorem folded: forall xs, twice(a) :: each(twice, xs) = each(twice, a :: xs)
proof
  rewrite <- each in left
qed
theorem folded_sum: forall xs, (a + b + 1) :: each((+)(a), xs) = each((+)(a), (b + 1) :: xs)
proof
  rewrite <- each in left
qed
axiom swap: forall (g : (Nat -> Nat)) x, g(f(x)) = f(g(x))
theorem given: twice(f(a)) = f(twice(a))   by swap with g := twice

axiom pointwise: forall (g h : (Nat -> Nat)) x, g = h => g(x) = h(x)
theorem from_premise: forall h, twice = h => twice(3) = h(3)   by pointwise

# Backwards, the base case of `foldr` leaves its function open, so the other equation is taken.
theorem refolded: forall xs, a + foldr((+), 0, xs) = foldr((+), 0, a :: xs)
proof
  rewrite <- foldr in left   #- ambiguous
qed

# A fact about a function applies where the function is called.
theorem each_id: each(id) = (id : (List('a) -> List('a)))
proof
  extensionality xs
  induction xs by simplify each, id, ih
qed
theorem inside: forall xs : List(Nat), length(each(id, xs)) = length(id(xs))   by each_id
theorem renamed: f = twice => f(a) + b = b + twice(a)
proof
  rewrite h1
qed

# `ih` names both subtrees, and each hint takes one of them.
data Bush = tip | join(Bush, Bush)
define flipped : Bush -> Bush
  flipped(tip) = tip
  flipped(join(l, r)) = join(flipped(r), flipped(l))
theorem involution: forall t, flipped(flipped(t)) = t
proof
  induction t
  case tip
    simplify
  case join(l, r)
    calc flipped(flipped(join(l, r)))
       = join(flipped(flipped(l)), flipped(flipped(r)))   by flipped, flipped
       = join(l, r)                                       by ih, ih
qed
