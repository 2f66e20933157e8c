# Inference of sorts, and the choice among overloads.
sort N
sort R
sort V
sort List('a)
const 0 n : N
const 0 r : R
const 0 v : V
op + : N, N -> N  infixl 50  assoc comm unit 0
op + : R, R -> R  infixl 50  assoc comm unit 0
op + : V, V -> V  infixl 50  assoc comm unit 0
op * : R, R -> R  infixr 60  assoc comm
op * : R, V -> V  infixr 60
relation <= : N  preorder
relation <= : R  preorder
relation <= : R  equivalence  #! duplicate

theorem from_the_last_operand: 0 + 0 + 0 + v = v
theorem from_the_other_side: 0 + 0 + r = 0 + r
theorem from_an_annotation: (0 : N) + 0 = 0
theorem from_a_premise: forall x y, x = n => x + y = y + x
theorem mixed_chain: r * r * v = r * (r * v)
theorem mixed_chain_is_not_regrouped: r * r * v = (r * r) * v  #: open  #! open-goal
axiom undecided: 0 = 0  #! sort  #~ ambiguous  #~ `0 : V`
axiom two_are_left: forall x y, x + y <= x  #! sort  #~ ambiguous
axiom none_fits: forall xs : List(N), xs + xs = xs  #! sort  #~ no `+` fits
axiom third_operand: n + n + r = n  #! sort
axiom no_such_order: v <= v  #! sort  #~ no `<=` fits

# Neither use settles the other; only one choice suits both.
op grow : N -> N
op grow : V -> V
theorem only_by_search: forall x, grow(x) <= grow(x)

const nil : List('a)
op :: : 'a, List('a) -> List('a)  infixr 55
op ++ : List('a), List('a) -> List('a)  infixr 55  assoc unit nil
op length : List('a) -> N
axiom circular: forall x, x :: x = x  #! sort
axiom written_is_rigid: forall x : 'a, x + n = n  #! sort
axiom two_written: forall (x : 'a) (y : 'b), x = y  #! sort
axiom length_nil: length(nil) = 0
axiom length_cons: forall x xs, length(x :: xs) = n + length(xs)
axiom length_append: forall xs ys, length(xs ++ ys) = length(xs) + length(ys)
theorem nested: length((r :: nil) :: nil :: nil) = n + n by length_cons, length_cons, length_nil
theorem bound_with_open_sort: length(r :: nil) = n by length_cons with xs := nil, length_nil
theorem bound_at_two_sorts: length(r :: nil) = n by length_cons with x := r, xs := v :: nil  #: failed  #! sort
theorem bound_twice: length(r :: nil) = n by length_cons with x := r, x := r  #: failed  #! duplicate
theorem no_such_variable: length(r :: nil) = n by length_cons with y := r  #: failed  #! unknown-name  #~ it has `x`, `xs`

theorem goal_lends_its_sorts: length(nil) + length(nil) = 0
proof
  calc length(nil) + length(nil) = 0 by length_nil, length_nil
qed
theorem fixed_sort_by_name: forall xs : List('e), length(xs ++ nil) = length(xs)  #: failed
proof
  have same: forall ys : List('e), ys ++ nil = ys
  reflexivity
  transitivity length((nil : List('other)))  #! unknown-name
qed
theorem nothing_to_go_by: n = n  #: failed
proof
  transitivity n + length(nil)  #! sort  #~ left open
qed

show normalise nil ++ nil  #> nil
show normalise 0 + 0  #! sort
show normalise r + 0 for <=  #> r
show match forall (x : 'a) xs, x :: xs against r :: nil  #= 1
show match forall xs, length(xs) against length(nil)  #= 1
show match forall x, x + n against r  #! sort

op max : N, N -> N  assoc comm
op max : V, V, V -> V
op dist : N, N -> N  comm
theorem extra_arguments: max(n, 0, n, 0) = max(max(0, 0), max(n, n))
theorem three_of_either: max(v, v, v) = v => max(n, 0, n) = max(0, max(n, n))
axiom only_if_associative: dist(n, n, n) = n  #! sort
