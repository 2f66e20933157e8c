# Data types and definitions that need no library, in shapes that Coq is particular about.
data N = o | s(N)
data Unit = tt
data Phantom('a) = ghost
data Either('a, 'b) = left('a) | right('b)
data Tree('a) = leaf | node(Tree('a), 'a, Tree('a))
data Expr = num(N) | ⊕(Expr, Expr) infixl 50 | table((N -> Either(N, Unit)), Tree(Tree(N)))

# Coq derives these names from those of the sorts.
theorem Tree_ind: forall x : Unit, x = tt
proof
  induction x
  case tt
qed
const Expr_rect N_sind Data Numerals Datatypes : N

# The variables are spelt like constructors of Coq's own.
define choose : Either('b, 'a), ('b -> 'c), ('a -> 'c) -> 'c
  choose(left(Some), pair, _) = pair(Some)
  choose(right(S), _, I) = I(S)

define nothing : N -> Either(Tree('a), 'b)
  nothing(o) = left(leaf)
  nothing(s(n)) = nothing(n)

define origin : N = s(o)
define ghosts(x : Phantom('a)) = node(leaf, x, leaf)

# The order is the third argument, the first and then the second.
define three : N, N, N -> N
  three(x, y, s(z)) = three(s(x), three(y, x, z), z)
  three(s(x), y, o) = three(x, s(y), o)
  three(o, s(y), o) = s(three(o, y, o))
  three(o, o, o) = o

# No equation splits both arguments of the order.
define merge : Tree('a), Tree('a) -> Tree('a)
  merge(leaf, t) = t
  merge(node(l, x, r), leaf) = node(l, x, r)
  merge(node(l, x, r), node(m, y, t)) = node(merge(l, node(m, y, t)), x, merge(node(l, x, r), t))

# The recursion is on a pattern that is no variable.
define leftmost : Tree('a), 'a -> 'a
  leftmost(node(node(l, x, r), _, _), d) = leftmost(node(l, x, r), d)
  leftmost(node(leaf, x, _), _) = x
  leftmost(leaf, d) = d

define ∘ : ('b -> 'c), ('a -> 'b) -> ('a -> 'c)   infixr 65
  (f ∘ g)(x) = f(g(x))
define id : ('a -> 'a)
  id(x) = x
define iterate : ('a -> 'a), N -> ('a -> 'a)
  iterate(f, o) = id
  iterate(f, s(n)) = f ∘ iterate(f, n)
define power : ('a -> 'a) -> (N, 'a -> 'a)
  power(f)(o)(x) = x
  power(f)(s(n))(x) = f(power(f)(n)(x))

define ++ : N, N -> N   infixr 55
  o ++ y = y
  s(x) ++ y = s(x ++ y)

theorem computes: three(origin, o, s(o)) = s(s(s(o)))   by simplify
theorem chosen: forall x : N, choose(left(x), s, id) = s(x)   by simplify

theorem merge_leaf: forall t : Tree('a), merge(t, leaf) = t
proof
  cases t by merge
qed

theorem powers: forall (f : ('a -> 'a)) n, iterate(f, n) = power(f)(n)
proof
  extensionality x
  induction n by simplify definitions, ih
qed

theorem id_left: forall f : ('a -> 'b), id ∘ f = f
proof
  extensionality x
  simplify
qed
theorem id_right: forall f : ('a -> 'b), f ∘ id = f
proof
  extensionality x
  simplify
qed
theorem compose_assoc: forall (f : ('c -> 'd)) (g : ('b -> 'c)) (h : ('a -> 'b)), (f ∘ g) ∘ h = f ∘ (g ∘ h)
proof
  extensionality x
  simplify
qed
instance ∘ : assoc unit id   by compose_assoc, id_left, id_right

# A call becomes an application only once a unit has gone.
op both : N, N -> N   comm
theorem saturates: forall x y, (both ∘ id)(x)(y) = both(y, x)

theorem with_premise: forall x y z, (same: x ++ y = x ++ z) => y = z
proof
  induction x
  case o
    calc y = o ++ y   by ++
           = o ++ z   by same
           = z        by ++
  case s(k)
    have peeled: s(k ++ y) = s(k ++ z)   by ++, same, ++
    apply ih
    congruence
qed

relation < : N
theorem injective: forall (l r m t : Tree('a)) x y, node(l, x, r) = node(m, y, t) => node(r, y, l) = node(t, x, m)
proof
  congruence
qed
theorem injective_function: forall f g t u, table(f, t) = table(g, u) => f(o) = g(o)
proof
  congruence
qed
theorem distinct: forall x y n, x ⊕ y = num(n) => n < o
proof
  congruence
qed
theorem acyclic: forall (t u : Tree('a)) x, node(u, x, node(node(u, x, t), x, leaf)) = t => o = s(o)
proof
  congruence
qed
