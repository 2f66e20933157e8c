# The fold and fusion laws of lists, in point-free style. One induction proves that a fold is the only function with
# its two equations. The other laws follow by calculation, and no line moves a bracket of ∘.

import list

# ---- The universal property, and fusion ----

theorem universal: forall (h : (List('a) -> 'b)) f e,
  (base: h([]) = e) => (step: forall x xs, h(x :: xs) = f(x, h(xs))) => h = foldr(f, e)
proof
  extensionality xs
  induction xs
  case [] by base, foldr
  case x :: rest
    calc h(x :: rest)
       = f(x, h(rest))             by step
       = f(x, foldr(f, e, rest))   by ih
       = foldr(f, e, x :: rest)    by foldr
qed

# A function after a fold is absorbed if it turns one step into the other.
theorem fusion: forall (h : ('b -> 'c)) (f : ('a, 'b -> 'b)) g e,
  (step: forall x y, h(f(x, y)) = g(x, h(y))) => h ∘ foldr(f, e) = foldr(g, h(e))
proof
  apply universal
  calc (h ∘ foldr(f, e))([]) = h(e)   by ∘, foldr
  calc (h ∘ foldr(f, e))(x :: xs)
     = h(f(x, foldr(f, e, xs)))      by ∘, foldr
     = g(x, h(foldr(f, e, xs)))      by step
     = g(x, (h ∘ foldr(f, e))(xs))   by ∘
qed

# ---- Familiar functions are folds ----

# `apply` leaves the two equations as goals, and the definitions settle each.
theorem id_is_fold: (id : (List('a) -> List('a))) = foldr((::), [])
proof
  apply universal
  simplify
  reflexivity
  simplify
qed

theorem map_is_fold: forall f : ('a -> 'b), map(f) = foldr((::) ∘ f, [])
proof
  apply universal
  simplify
  reflexivity
  simplify
qed

theorem sum_is_fold: sum = foldr((+), 0)
proof
  apply universal
  simplify
  reflexivity
  simplify
qed

# ---- Laws that need no induction ----

# A map before a fold is absorbed too.
theorem fold_map: forall (f : ('b, 'c -> 'c)) (g : ('a -> 'b)) e, foldr(f, e) ∘ map(g) = foldr(f ∘ g, e)
proof
  apply universal
  simplify
  reflexivity
  simplify
qed

theorem map_map: forall (f : ('b -> 'c)) (g : ('a -> 'b)), map(f) ∘ map(g) = map(f ∘ g)
proof
  calc map(f) ∘ map(g)
     = foldr((::) ∘ f, []) ∘ map(g)   by map_is_fold
     = foldr((::) ∘ f ∘ g, [])        by fold_map
     = map(f ∘ g)                     by map_is_fold
qed

define times(k : Nat, n : Nat) = k * n

# Scaling a sum scales each term.
theorem scale_sum: forall k, times(k) ∘ sum = sum ∘ map(times(k))
proof
  have distributes: forall x y, times(k, x + y) = ((+) ∘ times(k))(x, times(k, y))   by simplify ∘, times, nat_mul_add
  calc times(k) ∘ sum
     = times(k) ∘ foldr((+), 0)             by sum_is_fold
     = foldr((+) ∘ times(k), times(k, 0))   by fusion
     = foldr((+) ∘ times(k), 0)             by times, nat_mul_zero
     = foldr((+), 0) ∘ map(times(k))        by fold_map
     = sum ∘ map(times(k))                  by sum_is_fold
qed

# Three passes over a list become one.
theorem one_pass: forall (f : ('b -> Nat)) (g : ('a -> 'b)), sum ∘ map(f) ∘ map(g) = foldr((+) ∘ f ∘ g, 0)
proof
  calc sum ∘ map(f) ∘ map(g)
     = sum ∘ map(f ∘ g)             by map_map
     = foldr((+), 0) ∘ map(f ∘ g)   by sum_is_fold
     = foldr((+) ∘ f ∘ g, 0)        by fold_map
qed
