# Functions under composition. With its laws, point-free equations are proved without moving a bracket.

import monoid
import category

# The identity.
define id : ('a -> 'a)
  id(x) = x

# Composition: first g, then f.
define ∘ : ('b -> 'c), ('a -> 'b) -> ('a -> 'c)   infixr 65
  (f ∘ g)(x) = f(g(x))

# Composition is associative.
theorem function_assoc: forall (f : ('c -> 'd)) (g : ('b -> 'c)) (h : ('a -> 'b)), (f ∘ g) ∘ h = f ∘ (g ∘ h)
proof
  extensionality x
  simplify ∘
qed

# The identity is a unit on the left.
theorem function_id_left: forall f : ('a -> 'b), id ∘ f = f
proof
  extensionality x
  simplify ∘, id
qed

# The identity is a unit on the right.
theorem function_id_right: forall f : ('a -> 'b), f ∘ id = f
proof
  extensionality x
  simplify ∘, id
qed

instance ∘ : assoc unit id   by function_assoc, function_id_left, function_id_right

# So f ^ n applies f as often as n says.
instance monoid for ('a -> 'a) with * := ∘, 1 := id
# As ∘ takes the second step first, an arrow points from a function's result to its argument.
instance category for ('b -> 'a) with ; := ∘
