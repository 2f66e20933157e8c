# Finite lists, up to equality and up to permutation.

import nat

sort List('a)
const nil : List('a)
# The list of one element.
op single  : 'a -> List('a)
op ::      : 'a, List('a) -> List('a)         infixr 55
op ++      : List('a), List('a) -> List('a)   infixr 55   assoc unit nil
op reverse : List('a) -> List('a)
op length  : List('a) -> Nat

# The same elements, each as often, in any order.
relation ~ : List('a)   equivalence
proper ++ : ~, ~ -> ~
instance ++ : comm for ~
proper length : ~ -> =

# Turns :: into ++, whose laws then apply.
axiom list_cons: forall (x : 'a) (xs : List('a)), x :: xs = single(x) ++ xs
# One element has length 1.
axiom list_length_single: forall x : 'a, length(single(x)) = 1
# Lengths add up.
axiom list_length_append: forall xs ys : List('a), length(xs ++ ys) = length(xs) + length(ys)
# The empty list is its own reverse.
axiom list_reverse_nil: reverse((nil : List('a))) = nil
# One element is its own reverse.
axiom list_reverse_single: forall x : 'a, reverse(single(x)) = single(x)
# Reversing swaps the parts.
axiom list_reverse_append: forall xs ys : List('a), reverse(xs ++ ys) = reverse(ys) ++ reverse(xs)
# Reversing twice changes nothing.
axiom list_reverse_reverse: forall xs : List('a), reverse(reverse(xs)) = xs
# Reversing is a permutation.
axiom list_reverse_perm: forall xs : List('a), reverse(xs) ~ xs

# The empty list has length 0.
theorem list_length_nil: length((nil : List('a))) = 0
proof
  apply nat_add_cancel with z := length((nil : List('a)))
  calc length((nil : List('a))) + length((nil : List('a))) = length((nil : List('a)))   by list_length_append
qed

# An element in front adds 1 to the length.
theorem list_length_cons: forall (x : 'a) (xs : List('a)), length(x :: xs) = 1 + length(xs)
  by list_cons, list_length_append, list_length_single

# Reversing keeps the length.
theorem list_length_reverse: forall xs : List('a), length(reverse(xs)) = length(xs)   by list_reverse_perm

# The first element becomes the last.
theorem list_reverse_cons: forall (x : 'a) (xs : List('a)), reverse(x :: xs) = reverse(xs) ++ single(x)
  by list_cons, list_reverse_append, list_reverse_single

# Reversing respects permutations.
theorem list_reverse_congr: forall xs ys : List('a), (same: xs ~ ys) => reverse(xs) ~ reverse(ys)
  by list_reverse_perm, same, list_reverse_perm
proper reverse : ~ -> ~   by list_reverse_congr

# So does putting an element in front.
theorem list_cons_congr: forall (x : 'a) (xs ys : List('a)), (same: xs ~ ys) => x :: xs ~ x :: ys
  by list_cons, same, list_cons
proper :: : =, ~ -> ~   by list_cons_congr

# Pushes reverse and length down to the variables.
rules list: list_cons, list_reverse_nil, list_reverse_single, list_reverse_append, list_reverse_reverse,
  list_length_nil, list_length_single, list_length_append, list_length_reverse
