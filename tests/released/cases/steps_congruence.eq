# `congruence`, for each kind of law, sort and relation.
sort T
const 0 1 a b c d e : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op ⊔ : T, T -> T  infixl 40  assoc comm idem unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op ~> : T, T -> T  infixr 30  unit 1
op dist : T, T -> T  comm
op f : T -> T
op g : T -> T

theorem no_hypotheses: a + b = b + a proof congruence qed
theorem cycles: f(f(f(a))) = a => f(f(f(f(f(a))))) = a => f(a) = a proof congruence qed
theorem overlap: a + b = c => b + d = e => f(c + d) = f(e + a) proof congruence qed
theorem inverses_agree: a + b = 0 => a + c = 0 => b = c proof congruence qed
theorem no_cancelling: a + b = a + c => b = c proof congruence qed  #: failed  #! not-equal  #~ does not follow
theorem shared_unit: a + b = 0 => c ⊔ (b + a) = c proof congruence qed
theorem units_meet: 0 = 1 => a * 0 + 1 = a proof congruence qed
theorem antisymmetry: a ⊔ b = b => b ⊔ c = c => c ⊔ a = a => f(a) = f(b) proof congruence qed
theorem nothing_below_zero: a ⊔ b = 0 => a + c = c proof congruence qed
theorem crosswise: a = d => b = c => dist(a, b) = dist(c, d) proof congruence qed
theorem unit_alone: f(a) = 1 => b ~> f(a) ~> c = b ~> c proof congruence qed
theorem two_sided: a * b = 1 => b * c = 1 => a = c proof congruence qed
theorem one_sided: a * b = 1 => b * a = 1 proof congruence qed  #: failed  #! not-equal

axiom fixed: forall x, f(x) = x
theorem axioms_stay_out: f(a) = a proof congruence qed  #: failed  #! not-equal  #~ axioms and theorems are left out
theorem quantified: (all: forall x, g(x) = x) => g(a) = a  #: failed
proof congruence qed  #! not-equal  #~ `all` is left out
theorem instance_stated: g(f(a)) = g(a)
proof
  have h: f(a) = a by fixed
  congruence
qed
theorem conditional: (h: f(a) = f(b) => c = d) => a = b => g(c) = g(d) proof congruence qed
theorem condition_unmet: (h: a = b => a = b) => a = b proof congruence qed  #: failed  #! not-equal

sort List('a)
const nil : List('a)
op ++ : List('a), List('a) -> List('a)  infixr 55  assoc unit nil
op length : List('a) -> T
op head : List('a) -> 'a
op wrap : 'a -> List('a)
relation ~ : List('a)  equivalence
proper ++ : ~, ~ -> ~
instance ++ : comm for ~
proper length : ~ -> =

theorem two_sorts: forall (x : List(T)) y, x = nil => y = nil => wrap(x ++ x) ++ y = wrap(nil) proof congruence qed
theorem permuted: forall x y z w : List(T), x ++ y ~ z => length(y ++ w ++ x) + a = a + length(z ++ w)
proof congruence qed
theorem there_and_back: forall x y : List(T), x ~ y => wrap(length(x)) ++ x ~ y ++ wrap(length(y)) proof congruence qed
theorem no_proper: forall x y : List(T), x ~ y => head(x) = head(y) proof congruence qed  #: failed  #! not-equal
theorem not_exact: forall x y : List(T), x ~ y => x = y proof congruence qed  #: failed  #! not-equal

sort Hom('a, 'b)
const id : Hom('a, 'a)
op ; : Hom('a, 'b), Hom('b, 'c) -> Hom('a, 'c)  infixl 40  assoc unit id
theorem inverse_arrows: forall (p r : Hom('a, 'b)) q, p ; q = id => q ; r = id => p = r proof congruence qed
theorem squares: forall p q r s t u v, p ; q = r ; s => t ; u = q ; v => p ; t ; u = r ; s ; v proof congruence qed

relation == : T  equivalence
relation <= : T  preorder over ==
relation < : T
proper g : <= -> <=
theorem steps_up: a <= f(b) => b = c => f(c) == d => d <= e => a <= e proof congruence qed
theorem equivalent: a == b => b <= a proof congruence qed
theorem wrong_way: a <= b => b <= a proof congruence qed  #: failed  #! not-equal
theorem no_antisymmetry: a <= b => b <= a => a == b proof congruence qed  #: failed  #! not-equal
theorem monotone: a <= b => b == c => g(g(a)) <= g(g(c)) proof congruence qed
theorem not_antitone: a <= b => g(b) <= g(a) proof congruence qed  #: failed  #! not-equal
theorem one_endless: a <= g(a) => f(b) <= b => g(a) <= g(b) proof congruence qed  #: failed  #! not-equal
theorem both_endless: a <= g(a) => g(b) <= b => (h: c = d => a <= b) => a <= b  #: failed
proof congruence qed  #! limit  #~ through `g`
op ∘ : T, T -> T  infixl 60
proper ∘ : ==, == -> ==
instance ∘ : comm for ==
theorem law_below_a_preorder: a = b => g(a ∘ c) <= g(c ∘ b) proof congruence qed
proper ∘ : <=, <= -> <=
theorem only_equations: a == a ∘ b => c == c ∘ d => a <= c proof congruence qed  #: failed  #! not-equal
theorem lawless: a + b < f(c) => c = d => b + a < f(d) proof congruence qed
theorem not_transitive: a < b => b < c => a < c proof congruence qed  #: failed  #! not-equal
theorem not_reflexive: a = b => a < b proof congruence qed  #: failed  #! not-equal

relation ≈ : T  equivalence
op both : T -> T
proper both : == -> =
proper both : ≈ -> =
theorem first_equivalence: a == b => both(a) = both(b) proof congruence qed
theorem second_equivalence: a ≈ b => both(a) = both(b) proof congruence qed
theorem neither_equivalence: a ≈ b => both(a) = both(c) proof congruence qed  #: failed  #! limit  #~ several

# Only `id` has the sort of the hypothesis, and the left side does not show it.
const bot : Hom('a, 'b)
op | : Hom('a, 'b), Hom('a, 'b) -> Hom('a, 'b)  infixl 30  assoc comm unit bot
relation ⊑ : Hom('a, 'b)  preorder
proper ; : ⊑, ⊑ -> ⊑
proper | : ⊑, ⊑ -> ⊑
theorem unit_beside_a_hidden_unit: forall (x : Hom('a, 'b)) p, bot ⊑ p => x ⊑ x ; (id | p) proof congruence qed
