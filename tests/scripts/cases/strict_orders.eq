sort Z
const 0 1 : Z
op + : Z, Z -> Z   infixl 50   assoc comm unit 0
op * : Z, Z -> Z   infixl 60
op - : Z -> Z      prefix 70
op max : Z, Z -> Z   assoc comm idem
op f : Z -> Z
relation == : Z   equivalence
relation <= : Z   preorder over ==
relation < : Z   strict <=
proper + : <=, <= -> <=
proper max : <=, <= -> <=
proper - : flip <= -> <=
proper * : ==, == -> ==
instance * : comm for ==
axiom grows: forall x, x < f(x)
axiom divide: forall x, 0 < x => x * f(x) = 1
axiom halve: forall x, 0 ≤ x => f(f(x)) = x

relation ⋖ : Z   strict ==   #! law #~ `==` is not declared as a preorder
relation ≺ : Z   strict <   #! law
relation ≪ : Z   strict   #! syntax #~ strict <=
relation ⊏ : 'a   strict <=   #! sort
proper f : < -> <   #! law #~ use `<=`
instance + : idem for <   #! law

# Lines.
theorem weaker: forall a b, a < b => a <= b   by h1
theorem not_stronger: forall a b, a <= b => a < b   by h1   #! not-equal #: failed #~ one of the hints must be a fact with `<`
theorem not_equal: forall a b, a < b => a == b   by h1   #! not-equal #: failed
theorem not_reflexive: forall a : Z, a < a   #! open-goal #: open
theorem not_symmetric: forall a b, a < b => b < a   by h1   #! not-equal #: failed
theorem not_backwards: forall a b, a < b => b <= a   by h1   #! not-equal #: failed
theorem inside: forall a b c, a < b => c + -b <= c + -a   by h1
theorem not_inside: forall a b c, a < b => max(a, c) < max(b, c)   by h1   #! not-equal #: failed #~ inside a term it gives only `<=`
theorem not_monotone: forall a b, a < b => f(a) <= f(b)   by h1   #! not-equal #: failed
theorem up_to: forall a b c, a * b < c => b * a < c + 0   by h1
theorem three_hints: forall a b c d, a <= b => b + d < c => c < d => a + d < d   by h1, h2, h3

theorem mixed: forall a b c d, a ≤ b => b + d < c => c == d => a + d < f(d)
proof
  calc a + d
     ≤ b + d   by h1
     < c       by h2
    == d       by h3
     < f(d)    by grows
qed

theorem strict_line_in_a_weak_goal: forall a, a <= f(a)
proof
  calc a < f(a)   by grows
qed

theorem no_strict_line: forall a, a < f(a)   #: failed
proof
  calc a <= f(a)   by grows   #! step #~ one line must use it
qed

theorem rest_is_weak: forall a, a < f(a) + 0
proof
  calc a < f(a)   by grows
qed

theorem rest_after_a_strict_line: forall a b, f(a) <= b => a < b
proof
  calc a < f(a)   by grows
  apply h1
qed

theorem rest_is_strict: forall a b, a <= b => a < f(b)
proof
  calc a <= b   by h1
  apply grows
qed

theorem rest_stays_strict: forall a b c, a <= b => b <= c => a < c   #: failed
proof
  calc a <= b   by h1
  apply h2   #! no-match
qed

# Rewriting.
theorem sides_as_for_the_preorder: forall a b c d, a <= b => c <= d => b + -c < 0 => a + -d < 0
proof
  rewrite h1
  rewrite <- h2
  apply h3
qed

theorem whole_left_side: forall a b, a < b => a < b
proof
  rewrite h1
qed

theorem whole_right_side: forall a b, a <= b => a < f(b)
proof
  rewrite <- grows in right
  apply h1
qed

theorem part_of_a_side: forall a b c, a < b => a + c < b + c   #: open
proof
  rewrite h1
qed   #! open-goal #~ `b + c < b + c`

theorem wrong_way: forall a b c, a < b => b < c   #: failed
proof
  rewrite <- h1 in left   #! no-match
qed

theorem in_a_hypothesis: forall a b c, a <= b => b + c < 0 => a + c < 0
proof
  rewrite <- h1 in h2
  apply h2
qed

theorem transitive: forall a, a < f(f(a))
proof
  transitivity f(a)
  apply grows
  apply grows
qed

theorem no_symmetry: forall a b : Z, a < b   #: failed
proof
  symmetry   #! step
qed

# Premises and `simplify`.
theorem weak_premise: forall a, 0 < a => f(f(a)) = a   by halve
theorem strict_premise: forall a, 0 <= a => a * f(a) = 1   by divide   #! not-equal #: failed
theorem premises_of_rules: forall a, 0 < a => f(f(a)) * f(a) = 1   by simplify halve, divide
theorem as_a_rule: forall a b c, a < b => a + a + c <= b + b + c   by simplify h1
theorem no_strict_rule: forall a b c, a < b => a + c < b + c   by simplify h1   #! not-equal #: failed

theorem simplified: forall a, 0 < a => f(f(a)) < f(a)
proof
  simplify halve
  apply grows
qed

# Congruence.
theorem route: forall a b c d e, a <= b => b < c => c == d => d <= e => a < e
proof
  congruence
qed

theorem weak_route: forall a b c, a < b => b < c => a <= c
proof
  congruence
qed

theorem longer_route: forall a b c, a <= c => a <= b => b < c => a < c
proof
  congruence
qed

theorem round_trip: forall a b, a < b => b <= a => a < a
proof
  congruence
qed

theorem no_strict_hypothesis: forall a b c, a <= b => b <= c => a < c   #: failed
proof
  congruence   #! not-equal
qed

theorem through_an_operator: forall a b c d, a <= b => b + d < -c => d < c => a + d < -d
proof
  congruence
qed

theorem not_through_an_operator: forall a b c, a < b => a + c < b + c   #: failed
proof
  congruence   #! not-equal
qed

theorem weakly_through_an_operator: forall a b c, a < b => max(a, c) <= max(b, c)
proof
  congruence
qed

show assumptions weaker
#> relation == : Z equivalence
#> relation <= : Z preorder over ==
#> relation < : Z strict <=
