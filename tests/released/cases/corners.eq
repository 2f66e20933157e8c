# Where two rules of the language meet.
sort T
const 0 1 a b c d : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op ⊔ : T, T -> T  infixl 40  assoc comm idem unit 0
op f : T -> T
op g : T -> T
op pair : T, T -> T
relation < : T
relation <= : T  preorder
relation == : T  equivalence

axiom ab: a = b
axiom fg: forall x, f(x) = g(x)
axiom ground: a + b = c
axiom absorb: forall x y, x ⊔ x * y = x
axiom joined: forall x y, pair(x, y) = x ⊔ y
axiom witness: forall x y, x < y => f(x) = y
axiom two: forall x, x < a => x < b => g(x) = 0
axiom less: forall x, x < f(x)
axiom parts: forall x y, x + y <= pair(x, y)
rules both: ab, fg

theorem a_ground_part: a + d + b + a = c + a + d by ground
theorem idem_on_the_far_side: pair(a, a) = a by joined
theorem and_on_the_near_side: a = pair(a, a) by joined
theorem idem_in_a_context: a ⊔ b ⊔ a * c = b ⊔ a by absorb
show match forall x y, x ⊔ x * y against a units  #= 0

theorem a_list_as_hints: f(a) = g(b) by both
theorem a_hypothesis_fixes_the_result: a < c => f(a) = c
proof
  instances witness  #> _ | x := a, y := c | c
  rewrite witness
qed
theorem premises_in_order: g(c) = 0  #: open
proof
  rewrite two
  reflexivity
  admit  #! admitted  #~ c < a
  admit  #! admitted  #~ c < b
qed
theorem a_changed_hypothesis_stays_with_its_goal: (e: f(a) = c) => g(a) = c
proof
  transitivity g(a)
  rewrite fg in e
  reflexivity
  rewrite <- e
  rewrite fg
qed
theorem a_hypothesis_rewrites_itself: (e: a = c) => c = c
proof
  rewrite e in e
  apply e
qed
theorem sides_without_laws_can_be_rewritten: a < f(b)
proof
  rewrite ab
  apply less
qed
theorem but_their_facts_do_not_rewrite: a < f(a)  #: failed
proof
  rewrite less  #! no-match
qed
theorem a_calc_without_laws_may_stop_early: a < g(a)
proof
  calc a < f(a) by less
  rewrite fg
qed
theorem but_not_before_its_one_line: a < f(b)  #: failed
proof
  calc a = b by ab  #! step
  apply less
qed

theorem instances_out_of_range: f(a) = f(a)  #: failed
proof
  instances fg at 3  #! no-match
qed
theorem numbers_start_at_one: f(a) = g(a)  #: failed
proof
  rewrite fg at 0  #! no-match
qed
theorem a_huge_number: f(a) = g(a)  #: failed
proof
  rewrite fg at 99999999999999999999999  #! no-match
qed
theorem apply_out_of_range: a + b <= pair(a, b)  #: failed
proof
  apply parts subst 2  #! no-match
qed
theorem have_hides_a_variable: forall p, f(p) = g(p)
proof
  have all: forall p, g(p) = f(p) by fg with x := p
  rewrite all
qed
theorem have_hides_a_hypothesis: (e: a = c) => b = c
proof
  have e: b = c by ab, e
  apply e
qed
theorem an_admitted_have_can_be_used: a = d  #: open
proof
  have ad: a = d
  admit  #! admitted
  apply ad
qed
theorem a_premise_is_no_proof: a = d => a = d  #: open  #! open-goal
theorem no_goal_for_instances: a = a  #: failed
proof
  reflexivity
  instances ab  #! step
qed
show match forall x, f(x) against f(a) limit 0  #= 0+
show match forall x y, f(x) against f(a)  #> x := a
