# Flattening a binary tree, slowly and quickly, and what mirroring does to the result.

import list

data Tree('a) = leaf | node(Tree('a), 'a, Tree('a))

# The labels from left to right.
define flatten : Tree('a) -> List('a)
  flatten(leaf) = []
  flatten(node(l, x, r)) = flatten(l) ++ [x] ++ flatten(r)

# ---- Without ++, in linear time ----

define flatten_onto : Tree('a), List('a) -> List('a)
  flatten_onto(leaf, rest) = rest
  flatten_onto(node(l, x, r), rest) = flatten_onto(l, x :: flatten_onto(r, rest))

# A node has two subtrees, so `ih` names two hypotheses.
lemma flatten_onto_meaning: forall (t : Tree('a)) rest, flatten_onto(t, rest) = flatten(t) ++ rest
proof
  induction t
  case leaf by simplify
  case node(l, x, r)
    calc flatten_onto(node(l, x, r), rest)
       = flatten_onto(l, x :: flatten_onto(r, rest))   by flatten_onto
       = flatten(l) ++ x :: flatten(r) ++ rest         by ih, ih
       = flatten(l) ++ [x] ++ flatten(r) ++ rest       by ++
       = flatten(node(l, x, r)) ++ rest                by flatten
qed

theorem fast_flatten: forall t : Tree('a), flatten_onto(t, []) = flatten(t)   by flatten_onto_meaning

# ---- Flattening loses no label ----

define size : Tree('a) -> Nat
  size(leaf) = 0
  size(node(l, _, r)) = size(l) + 1 + size(r)

theorem length_flatten: forall t : Tree('a), length(flatten(t)) = size(t)
proof
  induction t by simplify definitions, list_length_append, ih
qed

# ---- Mirroring a tree reverses its labels ----

define mirror : Tree('a) -> Tree('a)
  mirror(leaf) = leaf
  mirror(node(l, x, r)) = node(mirror(r), x, mirror(l))

theorem flatten_mirror: forall t : Tree('a), flatten(mirror(t)) = reverse(flatten(t))
proof
  induction t
  case leaf by simplify
  case node(l, x, r)
    calc flatten(mirror(node(l, x, r)))
       = flatten(mirror(r)) ++ [x] ++ flatten(mirror(l))              by mirror, flatten
       = reverse(flatten(r)) ++ [x] ++ reverse(flatten(l))            by ih, ih
       = reverse(flatten(r)) ++ reverse([x]) ++ reverse(flatten(l))   by simplify
       = reverse(flatten(l) ++ [x] ++ flatten(r))                     by list_reverse_append, list_reverse_append
       = reverse(flatten(node(l, x, r)))                              by flatten
qed

show simplify flatten(mirror(node(node(leaf, 1, leaf), 2, node(leaf, 3, leaf))))
