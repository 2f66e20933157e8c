# `nat` gives the Booleans weakly, and `bool` makes them what they were in format 1.
import nat
import bool

sort Bool  #! duplicate
axiom bool_not_not: true = true  #! duplicate
axiom bool_and_comm: true = false
theorem own: false = true  by bool_and_comm
show normalise 1 + 1  #> 1 + 1
theorem keeps_its_equations: !true = false  by !

# A definition of one's own replaces the library's, with its equations.
define - : Nat, Nat -> Nat  infixl 50
  x - y = x
show normalise 1 + 1  #> 2
show simplify 5 - 3 by -  #> 5
show simplify if 2 <? 3 && !false then 1 else 0  #> 1
