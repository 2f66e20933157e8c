# Loops with an accumulator, proved against their specifications. Each needs a lemma about every accumulator, since
# the recursive call changes it. `induction` generalises the other variables, so `ih` fits that call.

import list

# ---- Reversing in linear time ----

define reverse_onto : List('a), List('a) -> List('a)
  reverse_onto([], done) = done
  reverse_onto(x :: xs, done) = reverse_onto(xs, x :: done)

lemma reverse_onto_meaning: forall xs done : List('a), reverse_onto(xs, done) = reverse(xs) ++ done
proof
  induction xs
  case [] by simplify
  case x :: rest
    calc reverse_onto(x :: rest, done)
       = reverse_onto(rest, x :: done)        by reverse_onto
       = reverse(rest) ++ x :: done           by ih
       = reverse(rest) ++ single(x) ++ done   by list_cons
       = reverse(x :: rest) ++ done           by reverse
qed

theorem fast_reverse: forall xs : List('a), reverse_onto(xs, []) = reverse(xs)   by reverse_onto_meaning

# ---- The factorial in constant space ----

define factorial : Nat -> Nat
  factorial(0) = 1
  factorial(n + 1) = (n + 1) * factorial(n)

define loop : Nat, Nat -> Nat
  loop(0, product) = product
  loop(n + 1, product) = loop(n, product * (n + 1))

lemma loop_invariant: forall n product, loop(n, product) = product * factorial(n)
proof
  induction n
  case 0 by simplify
  case k + 1
    calc loop(k + 1, product)
       = loop(k, product * (k + 1))         by loop
       = product * (k + 1) * factorial(k)   by ih
       = product * factorial(k + 1)         by factorial
qed

theorem fast_factorial: forall n, loop(n, 1) = factorial(n)   by loop_invariant

show simplify loop(25, 1)
