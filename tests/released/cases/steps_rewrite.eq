# rewrite and instances, with each of their options.
sort T
const 0 1 a b c d : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op f : T -> T
op g : T -> T
op pair : T, T -> T

axiom fg: forall x, f(x) = g(x)
axiom merge: forall x, x + x = x
axiom split: forall x y, f(x + y) = pair(x, y)
axiom sandwich: forall x, a * x * a = x
axiom absorb: forall x, x * 0 = 0
axiom ab: a = b

theorem left_comes_first: f(a) = f(a) + f(b)  #: open
proof
  rewrite fg  #! ambiguous  #~ with
qed  #! open-goal  #~ g(a) = f(a) + f(b)

theorem outer_comes_first: f(f(a)) = g(f(a))
proof
  rewrite fg in left
qed
theorem inner_by_number: f(f(a)) = f(g(a))
proof
  rewrite fg at 2  #- ambiguous
qed
theorem numbers_run_on_to_the_right: pair(f(a), g(b)) = pair(f(a), f(b))
proof
  rewrite fg at 3
qed
theorem numbers_count_what_the_side_leaves: pair(f(a), g(b)) = pair(f(a), f(b))
proof
  rewrite fg at 2 in right
qed
theorem numbers_count_what_bindings_leave: pair(f(a), g(b)) = pair(f(a), f(b))
proof
  rewrite fg at 1 with x := b
qed
theorem one_result_is_not_ambiguous: f(a) + f(a) = f(a) + g(a)
proof
  rewrite fg in left  #- ambiguous
qed

theorem one_of_two_substitutions: f(a + b) = pair(b, a)
proof
  instances split  #= 2
  instances split subst 2  #= 1
  rewrite split with x := b  #- ambiguous
qed
theorem occurrence_out_of_range: f(a) = f(b)  #: failed
proof
  rewrite fg at 3  #! no-match  #~ 2 occurrences
qed
theorem substitution_out_of_range: f(a + b) = c  #: failed
proof
  rewrite split subst 3  #! no-match  #~ 2 substitutions
qed

theorem bindings_compare_modulo_the_laws: f(a + b) = g(a + b)
proof
  rewrite fg with x := b + 0 + a
qed
theorem bindings_see_the_variables: forall p, f(p) + f(a) = g(p) + f(a)
proof
  rewrite fg with x := p in left
qed
theorem a_binding_may_be_a_unit: a * a = 1
proof
  rewrite sandwich with x := 1
qed
theorem units_on_request: a * a = 1
proof
  rewrite sandwich units
qed
theorem units_are_offered: a * a = 1  #: failed
proof
  rewrite sandwich  #! no-match  #~ `units`
qed
theorem the_other_direction_is_offered: g(a) = b  #: failed
proof
  rewrite fg  #! no-match  #~ <- fg
qed
theorem the_other_side_is_offered: b = f(a)  #: failed
proof
  rewrite fg in left  #! no-match  #~ right
qed
theorem other_arrow: g(a) = f(a)
proof
  rewrite ← fg
qed

theorem witness: f(0) = f(a * 0)
proof
  rewrite <- absorb with x := a in left
qed
theorem no_witness: f(0) = f(a * 0)  #: failed
proof
  rewrite <- absorb in left  #! unbound  #~ with x :=
qed
theorem no_such_variable: f(a) = g(a)  #: failed
proof
  rewrite fg with y := a  #! unknown-name  #~ x
qed
theorem bound_twice: f(a) = g(a)  #: failed
proof
  rewrite fg with x := a, x := b  #! duplicate
qed
theorem facts_variables_are_not_in_scope: f(a + b) = pair(a, b)  #: failed
proof
  rewrite split with x := y  #! unknown-name
qed
theorem misspelt: a + a = a  #: failed
proof
  rewrite merje  #! unknown-name  #~ merge
qed

theorem instances_change_nothing: a + a = a + a
proof
  instances merge  #= 2
  instances fg  #= 0
  instances merge in right  #= 1
  reflexivity
qed
theorem nothing_runs_after_a_failure: a = c  #: failed
proof
  rewrite fg  #! no-match
  rewrite merge  #- no-match
qed  #- open-goal
theorem a_rewrite_does_not_close_the_goal: a = b
proof
  rewrite ab
  reflexivity
qed
