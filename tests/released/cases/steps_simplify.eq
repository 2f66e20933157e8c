# simplify as a step, a hint and a query.
sort T
const 0 a b c : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op - : T -> T  prefix 70
op f : T -> T
op g : T -> T
op h : T -> T
relation <= : T  preorder
relation < : T
proper + : <=, <= -> <=
proper - : flip <= -> <=

axiom opp: forall x, x + -x = 0
axiom twice: forall x, -(-x) = x
axiom swap: forall x y, x + y = y + x
axiom outer: forall x, f(g(x)) = a
axiom inner: forall x, g(x) = b
axiom guarded: forall x, 0 < x => h(x) = x
axiom vanishing: forall x, x = 0 => g(x) = c
axiom circular: forall x, f(x) = 0 => f(x) = x
axiom ab: a = b
axiom shrink: forall x, f(x) <= x
axiom forget: forall x, g(x) = c
rules signs: opp, twice
rules more: signs, <- ab

show simplify a + -(-b) + -a by signs  #> b
show simplify a + -(-b) + -a by more  #> a
show simplify b + a by swap  #> a + b
show simplify f(g(c)) by outer, inner  #> f(b)
show simplify g(a + -a) + g(a) by vanishing, opp  #> c + g(a)
show simplify f(a) by circular  #> f(a)
show simplify a by ab, <- ab  #! limit  #~ `ab`
show simplify c by <- forget  #! unbound

theorem both_sides: -(-a) + c + -c = b + a + -b by simplify signs
theorem the_goal_stays: -(-a) = a
proof
  simplify signs
  reflexivity
qed
theorem different_results: -(-a) = b by simplify signs  #: failed  #! not-equal
theorem in_a_calc: f(-(-a)) = f(b)
proof
  calc f(-(-a))
     = f(a)  by simplify signs
     = f(b)  by ab
qed
theorem premise_by_hypothesis: 0 < a => h(a) + h(b) = a + h(b) by simplify guarded
theorem premise_simplified_first: 0 < b => h(a) = b by simplify guarded, ab
axiom indirect: forall x, 0 < -(-x) => g(x) = x
theorem premise_needs_the_rules: 0 < a => g(a) = a by simplify indirect, twice
theorem premise_stays_open: g(a) = a by simplify indirect, twice  #: failed  #! not-equal
theorem by_variance: f(f(a)) + -b <= a + -f(b) by simplify shrink
theorem under_a_relation_without_laws: a < b => -(-a) < b
proof
  simplify signs
  apply h1
qed
theorem premise_is_an_assumed_equation: a = 0 => g(a) + g(b + -b) + g(b) = c + c + g(b) by simplify vanishing, opp
theorem premise_is_assumed_backwards: 0 = a => g(a) = c by simplify vanishing

# A premise that holds as it stands, though simplifying it never ends, or leads its sides apart.
op first : T, T -> T
axiom growing: forall x, g(x) = g(f(x))
axiom alike: forall x y, g(x) = g(y) => first(x, y) = x
theorem without_simplifying_it: first(a, a) = a by simplify alike, growing
axiom regrouped: forall x y z, (x + y) + z = x + (y + z) => first(first(x, y), z) = x
axiom left_pair: a + b = 0
axiom right_pair: b + c = 0
theorem before_simplifying_it: first(first(a, b), c) = a by simplify regrouped, left_pair, right_pair

# Polymorphic facts, at several sorts at once.
sort Box('a)
op box : 'a -> Box('a)
op unbox : Box('a) -> 'a
op weight : Box('a) -> T
axiom unboxed: forall x : 'a, unbox(box(x)) = x
axiom weightless: forall x : Box(T), weight(x) = 0
axiom light: forall x y : 'a, x = y => weight(box(x)) + weight(box(y)) = c
show simplify weight(box(a)) + weight(box(box(a))) by weightless  #> weight(box(box(a)))
theorem at_two_sorts: unbox(unbox(box(box(a)))) = a by simplify unboxed
theorem at_a_fixed_sort: forall x : 'a, unbox(unbox(box(box(x)))) = x by simplify unboxed
theorem with_a_premise: weight(box(box(a))) + weight(box(box(a))) = c by simplify light
theorem by_an_admitted_hypothesis: f(unbox(box(a))) = c  #: open
proof
  have own: forall x, unbox(box(x)) = a => f(x) = c
  admit  #! admitted
  simplify own, unboxed
qed

# Facts and laws up to an equivalence.
sort S
const none p q : S
op | : S, S -> S  infixl 50
op mirror : S -> S
op spelling : S -> S
op size : S -> T
relation == : S  equivalence
proper | : ==, == -> ==
proper mirror : == -> ==
proper size : == -> =
instance | : assoc comm unit none for ==
axiom mirrored: forall x, mirror(mirror(x)) == x
axiom annulled: forall x y, mirror(x) == y => x | y == none
show simplify size(mirror(q) | p | q) by annulled, mirrored  #> size(p)
show simplify mirror(mirror(p)) by mirrored  #> mirror(mirror(p))
theorem up_to_it: mirror(q) | mirror(mirror(p)) | q == p | none by simplify annulled, mirrored
theorem below_an_equation: size(q | mirror(mirror(p))) + 0 = size(p | q) by simplify mirrored
theorem not_exactly: mirror(mirror(p)) = p by simplify mirrored  #: failed  #! not-equal
theorem not_where_it_is_not_respected: spelling(mirror(mirror(p))) == spelling(p) by simplify mirrored  #: failed  #! not-equal
theorem nor_its_laws: spelling(p | q) == spelling(q | p) by simplify mirrored  #: failed  #! not-equal
