# Copies whose proofs Coq must follow through each kind of morphism.
import list
import function

theory semi
  sort S
  const e : S
  op ∙ : S, S -> S   infixl 60   assoc unit e
  relation ≈ : S   equivalence
  relation ≼ : S   preorder over ≈
  proper ∙ : ≼, ≼ -> ≼
  define times : Nat, S -> S
    times(0, x) = e
    times(n + 1, x) = times(n, x) ∙ x
  define all : List(S) -> S
    all([]) = e
    all(x :: xs) = x ∙ all(xs)
  define keep(x : S, y : 'a) = x
  theorem semi_keep: forall (x : S) (y : 'a), keep(x ∙ e, y) = x   by keep
  theorem semi_grow: forall x y z : S, x ≈ y => x ∙ z ∙ e ≼ y ∙ z   by h1
  theorem semi_times: forall n, times(n, e) = e
  proof
    induction n by simplify times, ih
  qed
  theorem semi_all: forall x y : S, all([x, y]) = x ∙ y   by simplify all
end

instance semi for List('a) with ∙ := ++, e := [], ≈ := =, ≼ := =
theorem on_lists: forall n, times(n, ([] : List(Nat))) = []   by semi_times
theorem with_a_variable: forall (xs : List('b)) (y : 'c), keep(xs, y) = xs   by semi_keep
theorem nested: forall xs ys : List(List('a)), all([xs, ys]) = xs ++ ys   by semi_all

instance semi for ('a -> 'a) with ∙ := ∘, e := id, ≈ := =, ≼ := =
theorem on_functions: forall f g : (Nat -> Nat), all([f, g]) = f ∘ g   by semi_all

# A theory that builds on another, with a proved law and an instance of its own.
theory swapping
  sort W : semi
  axiom swaps: forall x y : W, x ∙ y = y ∙ x
  instance (∙ : W, W -> W) : comm by swaps
  theorem swapping_all: forall x y : W, all([x, y]) = all([y, x])   by semi_all, semi_all
end

op ⊕ : Nat, Nat -> Nat   infixl 50
axiom oplus_assoc: forall x y z, x ⊕ (y ⊕ z) = x ⊕ y ⊕ z
axiom oplus_comm: forall x y, x ⊕ y = y ⊕ x
axiom oplus_zero: forall x, x ⊕ 0 = x
instance swapping for Nat with ∙ := ⊕, e := 0, ≈ := =, ≼ := = by oplus_assoc, oplus_comm, oplus_zero
theorem two_hops: forall x y : Nat, all([x, y]) = all([y, x])   by swapping_all
theorem laws_take_effect: forall x y, x ⊕ 0 ⊕ y = y ⊕ x

sort V : swapping
theorem assumed: forall x y : V, all([x, y]) = all([y, x])   by swapping_all
theorem related: forall x y z : V, x ≈ y => x ∙ z ≼ y ∙ z
proof
  apply semi_grow
qed

# A sort with parameters, whose image turns them round or drops them.
theory paths
  sort Path('a, 'b)
  const stay : Path('a, 'a)
  op ⋆ : Path('a, 'b), Path('b, 'c) -> Path('a, 'c)   infixl 60   assoc unit stay
  theorem paths_split: forall (f : Path('a, 'b)) (g : Path('b, 'a)) (h : Path('a, 'c)), f ⋆ g = stay => f ⋆ (g ⋆ h) = h   by h1
end

instance paths for ('b -> 'a) with ⋆ := ∘, stay := id
theorem split_functions: forall (f : ('b -> Nat)) (g : (Nat -> 'b)) (h : ('c -> Nat)), f ∘ g = id => f ∘ g ∘ h = h
proof
  apply paths_split
qed

instance paths for List(Nat) with ⋆ := ++, stay := []
theorem split_lists: forall xs ys zs : List(Nat), xs ++ ys = [] => xs ++ ys ++ zs = zs
proof
  apply paths_split
qed

# Numerals, with their own spelling and with another, and a definition that is identified.
theory counting
  sort C
  const 0 1 : C
  op + : C, C -> C   infixl 50   assoc comm unit 0
  define doubled(x : C) = x + x
  theorem counting_forty: doubled(20) = 40   by doubled
end

define twofold(n : Nat) = n + n
instance counting for Nat with doubled := twofold
theorem forty: twofold(20) = 40   by counting_forty

sort K
const none some : K
op ⊗ : K, K -> K   infixr 50   assoc comm idem unit none
instance counting for K with + := ⊗, 0 := none, 1 := some
theorem spelt_out: doubled(some) = some   by counting_forty
