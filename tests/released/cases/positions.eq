# Which facts may be used where, and what the errors say.
sort T
const 0 a b c : T
op + : T, T -> T  infixl 50
op - : T -> T  prefix 70
op f : T -> T
op g : T -> T
op opaque : T -> T
op pair : T, T -> T
relation == : T  equivalence
relation <= : T  preorder over ==
proper + : ==, == -> ==
proper + : <=, <= -> <=
instance + : assoc comm unit 0 for ==
proper - : flip <= -> <=
proper g : == -> =
proper pair : =, == -> ==

axiom shrink: forall x, f(x) <= x
axiom same: a == b
axiom exact: b = c
axiom diagonal: forall x, pair(x, x) == x

show instances shrink in f(a) + -f(b) + -(-f(c)) + opaque(f(a))  #= 2
show instances <- shrink with x := b in -b + b  #= 1
show instances same in g(a) + opaque(a)  #= 1
show instances same in g(a) for =  #= 1
show instances same in -a for <=  #= 1
show instances same in -a  #= 0
show instances exact in opaque(-b)  #= 1

theorem flipped_on_the_right: -a <= -f(a)
proof
  rewrite shrink in right
qed
theorem backwards_on_the_right: f(a) <= a
proof
  rewrite <- shrink with x := a in right
qed
theorem the_missing_morphism_is_named: pair(a, c) == pair(b, c)  #: failed
proof
  rewrite same  #! no-match  #~ argument 1 of `pair`
qed
theorem also_for_a_hint: opaque(f(a)) <= opaque(a) by shrink  #: failed  #! not-equal
#~ argument 1 of `opaque`
theorem and_for_laws: opaque(a + b) == opaque(b + a)  #: open  #! open-goal  #~ argument 1 of `opaque`

theorem the_finest_occurrence_decides: pair(b + a, a + b) == a + b
proof
  instances diagonal in left  #> _ | x := b + a | a + b
  rewrite diagonal in left
qed
theorem an_equivalence_turns_round: b <= a by same
theorem symmetry_of_an_equivalence: b == a
proof
  symmetry
  apply same
qed
theorem an_equivalence_is_not_equality: a = b by same  #: failed  #! not-equal

theorem weaken_a_hypothesis: (e: c <= f(a)) => c <= a
proof
  rewrite shrink in e
  apply e
qed
theorem never_strengthen_it: (e: f(a) <= c) => a <= c  #: failed
proof
  rewrite shrink in e  #! no-match
qed
axiom squeeze: forall x y, x <= y => opaque(x) = opaque(y)
theorem a_finer_hypothesis_closes_a_premise: 0 + a == c => opaque(a) = opaque(c) by squeeze
theorem a_reversed_one_does_not: c <= a => opaque(a) = c  #: open
proof
  rewrite squeeze with y := c in left
  admit  #! admitted
qed  #! open-goal  #~ a <= c

axiom double: forall x, x + x == x
theorem a_missing_morphism_outranks_units: opaque(a + a) == opaque(a)  #: failed
proof
  rewrite double  #! no-match  #~ in the goal: its pattern occurs, but no `proper`
qed
