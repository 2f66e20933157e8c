# The stack of goals, hypotheses, apply and have.
sort T
const 0 a b c d : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op f : T -> T
op g : T -> T
relation <= : T  preorder
relation < : T

axiom ab: a = b
axiom bc: b = c
axiom guarded: forall x, 0 < x => f(x) = x
axiom chain: forall x y z, x < y => y < z => x < z
axiom upper: forall x y, x <= x + y
axiom pointwise: (same: forall x, f(x) = g(x)) => c = d
axiom reflexive_premise: forall x y, x = y => f(x) = 0

theorem differences_are_named: a + b + f(c) = b + a + g(c)  #: failed
proof
  reflexivity  #! not-equal  #~ f(c)  #~ g(c)
qed
theorem no_reflexivity_without_laws: a < a  #: failed
proof
  reflexivity  #! not-equal
qed
theorem no_transitivity_without_laws: a < c  #: failed
proof
  transitivity b  #! step
qed
theorem two_goals_in_order: a = c
proof
  transitivity b
  apply ab
  apply bc
qed
theorem qed_takes_every_trivial_goal: a + b = b + a
proof
  transitivity a + b + 0
qed
theorem qed_looks_past_the_first: a = c  #: open
proof
  transitivity a
qed  #! open-goal  #~ a = c
theorem admit_drops_one_goal: a = c  #: open
proof
  transitivity b
  admit  #! admitted
  apply bc
qed
theorem an_error_outweighs_admit: a = d  #: failed
proof
  transitivity b
  admit  #! admitted
  apply bc  #! no-match
qed
theorem empty_proof: a + 0 = a
proof
qed

theorem apply_does_not_turn_round: b = a  #: failed
proof
  apply ab  #! no-match  #~ symmetry
qed
theorem but_symmetry_does: b = a
proof symmetry
  apply ab
qed
theorem apply_only_at_the_root: f(a) = f(b)  #: failed
proof
  apply ab  #! no-match
qed
theorem apply_takes_units: a <= a
proof
  apply upper
qed
theorem apply_a_finer_relation: a <= b
proof
  apply ab
qed
theorem apply_no_coarser_relation: a = a + b  #: failed
proof
  apply upper  #! no-match
qed
theorem a_hypothesis_fixes_a_variable: a < b => b < c => a < c
proof
  apply chain
qed
theorem nothing_fixes_it: a < c  #: failed
proof
  apply chain  #! unbound  #~ with y :=
qed
theorem reflexivity_fixes_nothing: f(a) = 0  #: failed
proof
  apply reflexive_premise  #! unbound
qed
theorem reflexivity_closes_a_premise: f(a + b) = 0
proof
  apply reflexive_premise with y := b + a
qed

theorem premises_come_after: 0 < b => f(a) = a
proof
  rewrite guarded
  reflexivity
  rewrite ab
  apply h1
qed
theorem named_by_position: (first: a = d) => d = c => a = c by first, h2
theorem a_hypothesis_hides_a_fact: (ab: a = d) => a = d by ab
theorem a_variable_hides_a_constant: forall a, a = b by ab  #: failed  #! not-equal

theorem a_like_hypothesis_closes_it: (H: forall y, f(y) = g(y)) => c = d by pointwise
theorem quantified_premise: (H: forall y, g(y) = y) => (K: forall y, f(y) = y) => c = d
proof
  apply pointwise
  rewrite K with y := x
  rewrite H
qed
theorem fresh_means_fresh: forall x, (H: f(x) = g(x)) => c = d  #: failed
proof
  apply pointwise
  apply H  #! no-match
qed

theorem have_by_steps: f(a) = f(c)
proof
  have ac: a = c
  rewrite ab
  apply bc
  rewrite ac
qed
theorem have_quantified: g(a + c) = g(b + c)
proof
  have shift: forall x, a + x = b + x by ab
  rewrite shift with x := c in left
qed
theorem have_is_not_its_own_hypothesis: a = d  #: failed
proof
  have ad: a = d
  apply ad  #! unknown-name
qed
theorem have_must_hold: a = d  #: failed
proof
  have ad: a = d by ab  #! not-equal
  apply ad
qed
theorem premises_of_have_end_with_it: a = d  #: failed
proof
  have trivial: (e: a = d) => a = d by e
  apply e  #! unknown-name
qed
theorem variables_of_have_end_with_it: a = a  #: failed
proof
  have trivial: forall p, f(p) = f(p)
  reflexivity
  transitivity p  #! unknown-name
qed

theorem normalise_a_hypothesis: (e: a + 0 = d) => a = d
proof
  normalise in e
  normalize
  apply e
qed
theorem in_needs_a_plain_hypothesis: (H: forall x, f(x) = a) => f(c) = b  #: failed
proof
  rewrite ab in H  #! step
qed
theorem in_needs_a_hypothesis: a = b  #: failed
proof
  rewrite ab in bc  #! step
qed
theorem hypotheses_are_flipped: (e: c <= a + b) => (le: a + b <= d) => c <= d
proof
  instances le in e  #= 1
  instances <- e in e  #= 0
  rewrite le in e
  apply e
qed
