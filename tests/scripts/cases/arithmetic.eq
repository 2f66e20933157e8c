# A `simplify` with definitions computes in the library's numbers.
import nat
import int
import rational

show simplify (123456789 * 987654321 : Nat)  #> 121932631112635269
show simplify (100000000000000000000 - 1 : Nat)  #> 99999999999999999999
show simplify (3 - 5 : Nat)  #> 0
show simplify (0 * 7 + 1 * 7 + 7 * 0 : Nat)  #> 7
show simplify (min(30, 20, 40) + max(0, 100000000000000000000, 5) : Nat)  #> 100000000000000000020
show simplify (gcd(84, 36) : Nat)  #> 12
show simplify (gcd(0, 5) + gcd(5, 0) + gcd(7, 7) : Nat)  #> 17
show simplify (lcm(4, 6) + lcm(0, 3) : Nat)  #> 12
show simplify div(17, 5) + div(3, 5) + div(3, 0) + div(5, 5) + div(9, 1)  #> 13
show simplify (gcd(1000000000000000000000000000000, 6) : Nat)  #> 2
show simplify div(1000000000000000000000000000000, 7)  #> 142857142857142857142857142857
show simplify 100000000000000000000 <=? 100000000000000000001  #> true
show simplify 100000000000000000000 <? 100000000000000000000  #> false
show simplify 100000000000000000000 =? 100000000000000000000  #> true
show simplify 0 =? 100000000000000000000  #> false

show simplify (3 - 5 : Int)  #> -2
show simplify (-3 - -5 : Int)  #> 2
show simplify (-3 * -5 + -15 : Int)  #> 0
show simplify (7 * -6 - 100 : Int)  #> -142
show simplify (0 - 0 * -1 : Int)  #> 0

theorem fractions: (2 * 3 - 10 : Rat) == -4  by simplify
theorem only_up_to: (2 * 3 : Rat) = 6  by simplify  #! not-equal  #: failed
theorem beside_a_variable: forall x : Nat, 2 * x * 3 = 6 * x  by simplify
theorem apart: forall a b : Nat, a + 3 = b + 7  #! open-goal  #~ the right has `4` and `b`  #: open
