import list

define origin : Nat = 0
define twice(f : ('a -> 'a), x) = f(f(x))
define ⊕(x : Nat, y : Nat) infixl 50 = x + y + 1
show simplify twice((+)(2), origin) ⊕ 0  #> 5

define even : Nat -> Bool
  even(0) = true
  even(1) = false
  even(n + 2) = even(n)
show simplify filter(even, [1, 2, 3, 10])  #> [2, 10]
theorem by_name: forall n, even(n + 5) = even(n + 3)  by even
theorem no_equation_fits: forall n, even(n)  #: failed
proof
  rewrite even  #! no-match  #~ patterns: `even(0)`, `even(1)` and `even(n + 2)`
qed
theorem with_keeps_those_that_fit: even(4) = even(2)
proof
  rewrite even with n := 2
qed

# Two overloads share the name of their equations.
data Shape = dot | line(Nat)
define size : Shape -> Nat
  size(dot) = 0
  size(line(n)) = n
define size : Bool -> Nat
  size(_) = 1
show simplify size(line(3)) + size(true) by size  #> 4

# `definitions` is a list like any other, and holds what is above it.
rules so_far: definitions
define later : Nat = 7
show simplify size(line(later * 2)) by so_far  #> later * 2
show simplify later * 2 by definitions  #> 14
show simplify 2 * 3 by nat_mul_zero  #> 2 * 3
theorem not_one_fact: later = 7  #: failed
proof
  rewrite definitions  #! step  #~ a list of rules
qed

define partial : List(Nat), Bool -> Nat  #! coverage  #~ `partial(n :: xs, false)`
  partial([], _) = 0
  partial(_ :: _, true) = 1
define empty : Shape -> Nat  #! coverage
define shadowed : Shape -> Nat
  shadowed(dott) = 0
  shadowed(line(n)) = n  #! coverage  #~ did you mean `dot`
define repeats : Nat, Nat -> Nat
  repeats(x, x) = x  #! duplicate
define special : List('a) -> Nat
  special([0]) = 0  #! sort
define other : Nat -> Nat
  even(n) = true  #! syntax
define loops : List(Nat) -> Nat
  loops([]) = 0
  loops(x :: xs) = loops(xs) +
    loops(x :: x :: xs)  #! termination  #~ `loops(x :: x :: xs)`
define deeper : List('a) -> Nat
  deeper([]) = 0
  deeper(x :: xs) = deeper([xs])  #! termination
define itself(n : Nat) : Nat = itself(n)  #! unknown-name  #~ cannot call itself
define vague : Nat = length([])  #! sort
define even : Nat -> Bool  #! duplicate
  even(_) = true
axiom taken: 0 = 0
define taken : Nat = 1  #! duplicate
axiom size: 0 = 0  #! duplicate  #~ the equations of a definition

# A definition with an error gives no facts, and blocks what mentions it.
theorem no_facts: partial([], true) = 0  by partial  #! unknown-name  #~ has an error  #: failed
theorem mentions: loops([]) = loops([])  #! blocked  #~ the definition of `loops`  #: blocked
theorem as_a_value: map(loops) = map(loops)  #: blocked
theorem a_constant: vague = vague  #: blocked
theorem short_form: itself(0) = itself(0)  #: blocked
theorem in_a_proof: 0 = 0  #: blocked
proof
  have h: taken = taken
qed
define on_top(xs) = loops(xs) + 1
theorem through_it: on_top([]) = loops([]) + 1  by on_top  #: blocked
theorem mentions_one_on_top: on_top([]) = on_top([])  #! blocked  #~ the definition of `loops`  #: blocked
theorem unaffected: even(2)  by simplify
