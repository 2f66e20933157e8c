# What the library has gained since format 1 gives way to a script's own names, above or below the import.
sort Bool
const true false : Bool
op && : Bool, Bool -> Bool  infixr 20
axiom map: true && true = true

import list

sort Pair
const pair none : Pair
op sum : List(Nat) -> Nat
op - : Nat, Nat -> Nat  infixr 45
relation <=? : Nat
op head : Nat -> Nat  prefix 80
axiom reverse: forall xs : List(Nat), sum(reverse(xs)) = sum(xs)
axiom nat_sub_self: forall x : Nat, x - x = 1

op take : Pair, Pair -> Pair
instance take : assoc comm

theorem own_law: take(none, pair, none) = take(none, none, pair)
theorem own_fact: true && true && true = true  by map, map
theorem own_name: sum(reverse(nil)) = sum(nil)  by reverse
theorem own_relation: 0 <=? head 1 => 0 <=? head 1  by h1
theorem own_minus: 1 - 0 - 0 = 1  by nat_sub_self, nat_sub_self
show normalise single(1 + 1) ++ (0 :: nil)  #> single(1 + 1) ++ 0 :: nil

# The library's facts are not about these.
theorem not_the_librarys: sum(nil) = 0  by simplify  #! not-equal  #: failed
theorem no_cases: forall b : Bool, b = b  #: failed
proof
  cases b  #! step
qed
theorem no_equations: sum(nil) = 0  by sum  #! unknown-name  #: failed

# Equations whose name is hidden still compute.
show simplify reverse(map((+)(1), [1, 2]))  #> [3, 2]

# The names of format 1 clash as they did.
op length : List('a) -> Nat  #! duplicate
axiom list_cons: 0 = 0  #! duplicate
import bool  #! duplicate  #~ the sort `Bool` is already declared
