# Parts of the language that meet in one proof.
sort N
sort Empty
sort List('a)
sort Hom('a, 'b)
const 0 a b c : N
const nil : List('a)
const id : Hom('a, 'a)
op +      : N, N -> N                                 infixl 50   assoc comm unit 0
op max    : N, N -> N                                 assoc comm idem unit 0
op mean   : N, N -> N                                 comm
op pad    : N, N -> N                                 unit 0
op mix    : N, N -> N                                 comm unit 0
op -      : N -> N                                    prefix 70
op f      : N -> N
op one    : 'a -> List('a)
op ++     : List('a), List('a) -> List('a)            infixr 55   assoc unit nil
op length : List('a) -> N
op ;      : Hom('a, 'b), Hom('b, 'c) -> Hom('a, 'c)   infixl 40   assoc unit id
op ⊕      : Hom('a, 'b), Hom('a, 'b) -> Hom('a, 'b)   infixl 30   assoc comm idem
op †      : Hom('a, 'b) -> Hom('b, 'a)                postfix 80
relation ~ : List('a)   equivalence
relation <= : N   preorder
relation < : N
relation ⊑ : Hom('a, 'b)   preorder
proper ++ : ~, ~ -> ~
instance ++ : comm for ~
proper length : ~ -> =
proper + : <=, <= -> <=
proper - : flip <= -> <=
proper ; : ⊑, ⊑ -> ⊑

axiom length_append: forall xs ys, length(xs ++ ys) = length(xs) + length(ys)
axiom length_nil: length((nil : List('a))) = 0
axiom shrink: forall x, f(x) <= x
axiom fixed: forall x, 0 < x => f(x) = x
axiom dagger: forall p q, (p ; q)† = q† ; p†
axiom twice: forall p, p†† = p
axiom contraction: forall p, p ; p† ⊑ id
axiom absurd: forall e : Empty, a = b

theorem shared_unit: max(a + 0, 0, pad(0, a), mix(b, 0)) + mean(a, b) = mean(b, pad(a, 0)) + max(b, a)
theorem nested_lists: forall x : N, length(one(one(x) ++ nil) ++ nil) = length(one(one(x)))
theorem two_sorts: forall (p : List(N)) (q : List(List('a))), length(p ++ p) + length(q ++ q)
  = length(q) + length(p) + length(q) + length(p)   by simplify length_append
theorem sort_in_no_variable: length((nil : List('b))) + a = a   by length_nil
theorem empty_sort: forall e : Empty, b = a   by absurd with e := e
theorem antitone_twice: --f(a) + -b <= -f(b) + --a   by shrink, shrink
theorem across_sorts: forall p q r, (p ; q† ; r)† ⊕ r† ; q ; p† = r† ; (id ; q) ; p†   by simplify dagger, twice
theorem ordered_arrows: forall p q r, p ; q ; (q† ; r) ⊑ p ; r   by contraction
theorem conditional: 0 < a + b => f(f(b + a)) = a + b   by simplify fixed
theorem quantified_premise: (all: forall x y, x < y => f(x) = y) => a < b + c => f(a) = c + b   by all

theorem in_a_hypothesis: forall x y, (h: x + y <= f(a)) => y + x <= a
proof
  rewrite shrink in h
  normalise in h
  apply h
qed

theorem local_lemma: forall xs : List('a), length(xs ++ xs ++ xs) = length(xs) + length(xs) + length(xs)
proof
  have split: forall ys : List('a), length(ys ++ xs) = length(xs) + length(ys)   by length_append
  symmetry
  transitivity length(xs ++ xs) + length(xs)
  rewrite split
  reflexivity
  rewrite <- split with ys := xs ++ xs
qed

theorem closure: forall xs ys : List(N), xs ~ ys => a + b = c => max(a, c) = a
  => f(length(xs ++ ys) + b + max(b + a, a)) = f(c + length(ys ++ ys))
proof
  congruence
qed

# A law holds from its declaration on, and is proved here.
op & : N, N -> N   infixl 45
axiom both: forall x y, x & y = x + y
theorem both_comm: forall x y, x & y = y & x   by simplify both
instance & : comm   by both_comm
theorem both_assoc: forall x y z, z & (y & x) = (z & y) & x   by simplify both
theorem both_unit: forall x, 0 & x = x   by both
instance & : assoc unit 0   by both_assoc, both_unit
theorem both_monotone: forall x x' y y', x <= x' => y <= y' => y & x <= x' & y'
proof
  calc y & x
     = x + y     by both
    <= x' + y'   by h1, h2
     = x' & y'   by both
qed
proper & : <=, <= -> <=   by both_monotone
theorem proved_laws: f(a) & 0 & b & c <= c & (b & a)   by shrink
