# Symbols on every sort, several equivalences on one sort, nested premises, and laws proved in other shapes.
sort N
sort L('a)
sort P('a, 'b)
sort H('a, 'b)
const 0 a b c 007 123456789012345678901234567890 : N
const any : 'a
const nil : L('a)
op pair : 'a, 'b -> P('a, 'b)
op fst  : P('a, 'b) -> 'a
op len  : L('a) -> N
op cast : 'a -> 'b
op ⊗    : 'a, 'a -> 'a            infixl 40   assoc comm unit any
op ++   : L('a), L('a) -> L('a)   infixr 50   assoc unit nil
op +    : N, N -> N               infixl 50
op h    : N, N, N, N, N -> N
op d    : N, N -> L(N)            comm
op f    : N -> N
relation ≈ : 'a   equivalence
relation ≼ : 'a   preorder over ≈
relation ~ : L(N)   equivalence
relation == : N   equivalence
relation === : N   equivalence
relation ≪ : N   preorder over ==
relation R : N
proper pair : ≈, ≈ -> ≈
proper fst : ≼ -> ≼
proper ++ : ~, ~ -> ~
instance ++ : comm idem for ~
proper len : ~ -> ==
proper + : ==, == -> ==
proper + : ===, === -> ===
instance + : assoc for ==
instance + : comm for ===
instance + : unit 0 for ==
proper h : ==, =, flip ≪, ≪, === -> ≪
proper f : == -> ===
proper f : flip ≪ -> flip ≪
proper d : ==, == -> ~
axiom fp: forall x y, fst(pair(x, y)) = x
axiom up: forall x, x ≼ any
axiom cc: forall (x : 'a), cast((cast(x) : 'b)) = x
axiom ab: a ≪ b
axiom bc: b == c
axiom rr: forall x, x R x + 0
axiom ln: len((nil : L('a))) = 0
axiom allsame: forall x y : L('a), x = y
theorem corner_1: forall x y z, fst(pair(x, y)) ⊗ z ⊗ any = z ⊗ x   by fp
theorem corner_2: forall p : P(N, L('q)), fst(p) ≼ fst((any : P(N, L('q))))   by up
theorem corner_3: cast((cast(a) : L(P(N, N)))) = a   by cc
theorem corner_4: forall x y : L(N), len(x ++ y ++ x) + 0 == len(y ++ nil ++ x)
theorem corner_5: h((a + b) + c, a, b, a, a + b) ≪ h(a + (b + c), a, a, b, b + a)   by ab, ab
theorem corner_6: f((a + 0) + b) + c === c + f(a + b)
theorem corner_7: f(a) ≪ f(c)   by ab, bc
theorem corner_8: d(a + 0, b) ++ d(c, a) ~ d(a, b)   by bc
theorem corner_9: a ⊗ b R (b ⊗ a) + 0   by rr
theorem corner_10: 007 ⊗ 123456789012345678901234567890 = 123456789012345678901234567890 ⊗ 007
theorem corner_11: a = a
proof
  have u: len((nil : L(L(N)))) = 0   by ln
  have v: forall x y, x == y => (k: forall z, z R x => z R y) => y + a == x + a
  rewrite h1
  reflexivity
qed
theorem corner_12: forall x y, (o: (i: forall z, z R x => z R x) => x = y) => (j: forall z, z R x => z R x) => x = y
proof
  apply o
qed
theorem corner_13: forall x : L('z), pair(x ⊗ any, a ⊗ b) ≈ pair(x, b ⊗ a)
theorem corner_14: a ⊗ b = b ⊗ a
proof
  calc a ⊗ b = a ⊗ b ⊗ any
qed
theorem corner_15: a == b => b + c == 0 => a + (c + c) == c
proof
  congruence
qed
theorem corner_16: forall x y : L(N), x ++ y ~ x => y ++ d(a, b) ~ y => len(x ++ d(b, a)) == len(x)
proof
  congruence
qed
theorem corner_17: f(b + (0 + b)) === f(c + c)   by simplify bc
theorem corner_18: f(a) ≪ f(b)
proof
  simplify ab
qed
theorem corner_19: a ≪ c
proof
  transitivity b
  apply ab
  rewrite bc
qed
theorem corner_20: forall x y, (e: f(x) ≪ f(a)) => f(x) ≪ f(b)
proof
  rewrite ab in e
  apply e
qed
theorem corner_21: a ⊗ b = a ⊗ b ⊗ fst(pair(any, c))
proof
  rewrite <- fp with x := (any : N), y := c in left
qed
theorem corner_22: a R b => b = c => a R c
proof
  calc a
     R b   by h1
     = c   by h2
qed
theorem corner_23: a R b => b = c => a R c
proof
  congruence
qed
theorem corner_24: len((nil : L('a))) = len((nil : L('b)))   by ln, ln
theorem corner_25: 0 = len(nil ++ (nil : L(N)))
proof
  simplify ln
qed
theorem corner_26: forall q : L('k), q = q
proof
  have w: forall x : L('k), len(x) = 0
  rewrite allsame with y := nil
  rewrite ln
  reflexivity
qed
op g : N, N -> N
axiom g1: forall x y, g(x, y) == g(y, x)
axiom g2: forall x x' y y', x == x' => y == y' => g(x', y') == g(x, y)
proper g : ==, == -> ==   by g2
instance g : comm for ==   by g1
axiom g3: forall x, x == g(0, x)
instance g : unit 0 for ==   by g3
op k : N, N -> N
axiom k1: forall x y z, y == z => k(x, y) = k(x, z)
proper k : =, == -> ==   by k1
axiom k2: forall x y z, y ≪ z => k(z, x) == k(y, x)
proper k : flip ≪, = -> ≪   by k2
theorem corner_27: k(b, a) ≪ k(a, a)   by ab
theorem corner_28: k(a, g(g(a, 0), b)) == k(a, g(b, a))
op m : L('a), L('a) -> L('a)
axiom m1: forall x y z, m(x, m(y, z)) = m(m(x, y), z)
axiom m2: forall x y, m(x, y) = m(y, x)
axiom m3: forall x, x = m(x, x)
instance m : assoc comm idem   by m3, m2, m1
theorem corner_29: forall x y : L(L(N)), m(x, m(y, x)) = m(y, x)
