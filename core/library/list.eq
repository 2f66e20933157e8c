# Finite lists, up to equality and up to permutation. Only the relation ~ is assumed.

import nat
import bool
import function
import pair
import option
import monoid

data List('a) = nil | ::('a, List('a)) infixr 55

# One list and then another.
define ++ : List('a), List('a) -> List('a)   infixr 55
  [] ++ ys = ys
  (x :: xs) ++ ys = x :: (xs ++ ys)

# The list of one element.
define single : 'a -> List('a)
  single(x) = [x]

# The elements in the opposite order.
define reverse : List('a) -> List('a)
  reverse([]) = []
  reverse(x :: xs) = reverse(xs) ++ single(x)

# The number of elements.
define length : List('a) -> Nat
  length([]) = 0
  length(x :: xs) = 1 + length(xs)

# Appending is associative.
theorem list_append_assoc: forall xs ys zs : List('a), (xs ++ ys) ++ zs = xs ++ (ys ++ zs)
proof
  induction xs by simplify ++, ih
qed

# The empty list is a unit on the right.
theorem list_append_nil: forall xs : List('a), xs ++ [] = xs
proof
  induction xs by simplify ++, ih
qed

instance ++ : assoc unit nil   by list_append_assoc, list_append_nil, ++

# So xs ^ n is n copies of xs.
instance monoid for List('a) with * := ++, 1 := nil

# Turns :: into ++, whose laws then apply.
theorem list_cons: forall (x : 'a) (xs : List('a)), x :: xs = single(x) ++ xs   by simplify single, ++

# The empty list has length 0.
theorem list_length_nil: length((nil : List('a))) = 0   by length

# An element in front adds 1 to the length.
theorem list_length_cons: forall (x : 'a) (xs : List('a)), length(x :: xs) = 1 + length(xs)   by length

# One element has length 1.
theorem list_length_single: forall x : 'a, length(single(x)) = 1   by simplify single, length

# Lengths add up.
theorem list_length_append: forall xs ys : List('a), length(xs ++ ys) = length(xs) + length(ys)
proof
  induction xs by simplify ++, length, ih
qed

# Repeating a list multiplies its length.
theorem list_length_pow: forall (xs : List('a)) (n : Nat), length(xs ^ n) = length(xs) * n
proof
  induction n by simplify ^, length, list_length_append, nat_semiring, ih
qed

# The empty list is its own reverse.
theorem list_reverse_nil: reverse((nil : List('a))) = nil   by reverse

# The first element becomes the last.
theorem list_reverse_cons: forall (x : 'a) (xs : List('a)), reverse(x :: xs) = reverse(xs) ++ single(x)   by reverse

# One element is its own reverse.
theorem list_reverse_single: forall x : 'a, reverse(single(x)) = single(x)   by simplify single, reverse

# Reversing swaps the parts.
theorem list_reverse_append: forall xs ys : List('a), reverse(xs ++ ys) = reverse(ys) ++ reverse(xs)
proof
  induction xs by simplify ++, reverse, ih
qed

# Reversing twice changes nothing.
theorem list_reverse_reverse: forall xs : List('a), reverse(reverse(xs)) = xs
proof
  induction xs by simplify list_cons, reverse, list_reverse_append, list_reverse_single, ih
qed

# Reversing keeps the length.
theorem list_length_reverse: forall xs : List('a), length(reverse(xs)) = length(xs)
proof
  induction xs by simplify reverse, length, list_length_append, list_length_single, ih
qed

# Pushes reverse and length down to the variables.
rules list: list_cons, list_reverse_nil, list_reverse_single, list_reverse_append, list_reverse_reverse,
  list_length_nil, list_length_single, list_length_append, list_length_reverse

# Applies a function to each element.
define map : ('a -> 'b), List('a) -> List('b)
  map(f, []) = []
  map(f, x :: xs) = f(x) :: map(f, xs)

# The elements that pass a test.
define filter : ('a -> Bool), List('a) -> List('a)
  filter(p, []) = []
  filter(p, x :: xs) = if p(x) then x :: filter(p, xs) else filter(p, xs)

# Combines the elements from the right: foldr(f, e, [a, b]) is f(a, f(b, e)).
define foldr : ('a, 'b -> 'b), 'b, List('a) -> 'b
  foldr(f, e, []) = e
  foldr(f, e, x :: xs) = f(x, foldr(f, e, xs))

# Combines the elements from the left: foldl(f, e, [a, b]) is f(f(e, a), b).
define foldl : ('b, 'a -> 'b), 'b, List('a) -> 'b
  foldl(f, e, []) = e
  foldl(f, e, x :: xs) = foldl(f, f(e, x), xs)

# The lists one after another.
define concat : List(List('a)) -> List('a)
  concat([]) = []
  concat(xs :: xss) = xs ++ concat(xss)

# The first n elements, or all if there are fewer.
define take : Nat, List('a) -> List('a)
  take(0, xs) = []
  take(n + 1, []) = []
  take(n + 1, x :: xs) = x :: take(n, xs)

# All but the first n elements.
define drop : Nat, List('a) -> List('a)
  drop(0, xs) = xs
  drop(n + 1, []) = []
  drop(n + 1, x :: xs) = drop(n, xs)

# The elements at equal places, in pairs, as far as both lists go.
define zip : List('a), List('b) -> List(Pair('a, 'b))
  zip([], ys) = []
  zip(x :: xs, []) = []
  zip(x :: xs, y :: ys) = pair(x, y) :: zip(xs, ys)

# The numbers added up.
define sum : List(Nat) -> Nat
  sum([]) = 0
  sum(x :: xs) = x + sum(xs)

# The first element, if there is one.
define head : List('a) -> Option('a)
  head([]) = none
  head(x :: xs) = some(x)

# Mapping the identity changes nothing.
theorem list_map_id: forall xs : List('a), map(id, xs) = xs
proof
  induction xs by simplify map, id, ih
qed

# Two maps fuse.
theorem list_map_map: forall (f : ('b -> 'c)) (g : ('a -> 'b)) xs, map(f, map(g, xs)) = map(f ∘ g, xs)
proof
  induction xs by simplify map, ∘, ih
qed

# Two maps fuse, in point-free style.
theorem list_map_fusion: forall (f : ('b -> 'c)) (g : ('a -> 'b)), map(f) ∘ map(g) = map(f ∘ g)
proof
  extensionality xs
  simplify ∘, list_map_map
qed

# Mapping distributes over appending.
theorem list_map_append: forall (f : ('a -> 'b)) xs ys, map(f, xs ++ ys) = map(f, xs) ++ map(f, ys)
proof
  induction xs by simplify map, ++, ih
qed

# Mapping commutes with reversing.
theorem list_map_reverse: forall (f : ('a -> 'b)) xs, map(f, reverse(xs)) = reverse(map(f, xs))
proof
  induction xs by simplify map, reverse, single, list_map_append, ih
qed

# Mapping keeps the length.
theorem list_length_map: forall (f : ('a -> 'b)) xs, length(map(f, xs)) = length(xs)
proof
  induction xs by simplify map, length, ih
qed

# Mapping commutes with taking the first element.
theorem list_head_map: forall (f : ('a -> 'b)) xs, head(map(f, xs)) = map_option(f, head(xs))
proof
  cases xs by simplify head, map, map_option
qed

# Filtering distributes over appending.
theorem list_filter_append: forall (p : ('a -> Bool)) xs ys, filter(p, xs ++ ys) = filter(p, xs) ++ filter(p, ys)
proof
  induction xs
  case [] by simplify filter
  case x :: rest
    cases p(x) by simplify filter, ++, this, ih
qed

# Filtering twice is filtering once.
theorem list_filter_filter: forall (p : ('a -> Bool)) xs, filter(p, filter(p, xs)) = filter(p, xs)
proof
  induction xs
  case [] by simplify filter
  case x :: rest
    cases p(x) by simplify filter, this, ih
qed

# A filter moves inside a map.
theorem list_filter_map: forall (p : ('b -> Bool)) (f : ('a -> 'b)) xs,
  filter(p, map(f, xs)) = map(f, filter(p ∘ f, xs))
proof
  induction xs
  case [] by simplify filter, map
  case x :: rest
    cases p(f(x)) by simplify filter, map, ∘, this, ih
qed

# Folding with the constructors builds the list again, in front of another.
theorem list_foldr_cons: forall xs ys : List('a), foldr((::), ys, xs) = xs ++ ys
proof
  induction xs by simplify foldr, ++, ih
qed

# A fold from the right goes through the second part first.
theorem list_foldr_append: forall (f : ('a, 'b -> 'b)) e xs ys, foldr(f, e, xs ++ ys) = foldr(f, foldr(f, e, ys), xs)
proof
  induction xs by simplify foldr, ++, ih
qed

# A fold from the left goes through the first part first.
theorem list_foldl_append: forall (f : ('b, 'a -> 'b)) e xs ys, foldl(f, e, xs ++ ys) = foldl(f, foldl(f, e, xs), ys)
proof
  induction xs by simplify foldl, ++, ih
qed

# A fold absorbs a map before it.
theorem list_foldr_map: forall (f : ('b, 'c -> 'c)) (g : ('a -> 'b)) e xs,
  foldr(f, e, map(g, xs)) = foldr(f ∘ g, e, xs)
proof
  induction xs by simplify foldr, map, ∘, ih
qed

# A fold absorbs a function after it that turns its step into another.
theorem list_foldr_fusion: forall (h : ('b -> 'c)) (f : ('a, 'b -> 'b)) g e xs,
  (step: forall x y, h(f(x, y)) = g(x, h(y))) => h(foldr(f, e, xs)) = foldr(g, h(e), xs)
proof
  induction xs
  case [] by simplify foldr
  case x :: rest
    simplify foldr, step
    rewrite ih with g := g
qed

# Concatenating distributes over appending.
theorem list_concat_append: forall xss yss : List(List('a)), concat(xss ++ yss) = concat(xss) ++ concat(yss)
proof
  induction xss by simplify concat, ++, ih
qed

# Mapping moves inside a concatenation.
theorem list_map_concat: forall (f : ('a -> 'b)) xss, map(f, concat(xss)) = concat(map(map(f), xss))
proof
  induction xss by simplify concat, map, list_map_append, ih
qed

# The length of a concatenation is the sum of the lengths.
theorem list_length_concat: forall xss : List(List('a)), length(concat(xss)) = sum(map(length, xss))
proof
  induction xss by simplify concat, map, sum, length, list_length_append, ih
qed

# What is taken and what is left make up the list.
theorem list_take_drop: forall n (xs : List('a)), take(n, xs) ++ drop(n, xs) = xs
proof
  induction n
  case 0 by take, drop
  case k + 1
    cases xs by simplify take, drop, ++, ih
qed

# Taking gives as many elements as there are, up to n.
theorem list_length_take: forall n (xs : List('a)), length(take(n, xs)) = min(n, length(xs))
proof
  induction n
  case 0 by simplify take, length, min
  case k + 1
    cases xs by simplify take, length, min, ih
qed

# Dropping subtracts from the length.
theorem list_length_drop: forall n (xs : List('a)), length(drop(n, xs)) = length(xs) - n
proof
  induction n
  case 0 by drop, -
  case k + 1
    cases xs by simplify drop, length, -, ih
qed

# Taking the first part's length gives that part.
theorem list_take_append: forall xs ys : List('a), take(length(xs), xs ++ ys) = xs
proof
  induction xs by simplify take, length, ++, ih
qed

# Dropping the first part's length leaves the second.
theorem list_drop_append: forall xs ys : List('a), drop(length(xs), xs ++ ys) = ys
proof
  induction xs by simplify drop, length, ++, ih
qed

# Zipping stops with the shorter list.
theorem list_length_zip: forall (xs : List('a)) (ys : List('b)), length(zip(xs, ys)) = min(length(xs), length(ys))
proof
  induction xs
  case [] by simplify zip, length, min
  case x :: rest
    cases ys by simplify zip, length, min, ih
qed

# The first components of a zip are the start of the first list.
theorem list_zip_fst: forall (xs : List('a)) (ys : List('b)), map(fst, zip(xs, ys)) = take(length(ys), xs)
proof
  induction ys
  case []
    cases xs by simplify zip, map, take, length
  case y :: rest
    cases xs by simplify zip, map, fst, take, length, ih
qed

# Sums add up.
theorem list_sum_append: forall xs ys, sum(xs ++ ys) = sum(xs) + sum(ys)
proof
  induction xs by simplify sum, ++, ih
qed

# Reversing keeps the sum.
theorem list_sum_reverse: forall xs, sum(reverse(xs)) = sum(xs)
proof
  induction xs by simplify sum, reverse, single, list_sum_append, ih
qed

# Summing is a fold.
theorem list_sum_foldr: forall xs, sum(xs) = foldr((+), 0, xs)
proof
  induction xs by simplify sum, foldr, ih
qed

# The same elements, each as often, in any order.
relation ~ : List('a)   equivalence
proper ++ : ~, ~ -> ~
instance ++ : comm for ~
proper length : ~ -> =

# Reversing is a permutation.
theorem list_reverse_perm: forall xs : List('a), reverse(xs) ~ xs
proof
  induction xs
  case [] by reverse
  case x :: rest by reverse, ih, list_cons
qed

# Reversing respects permutations.
theorem list_reverse_congr: forall xs ys : List('a), (same: xs ~ ys) => reverse(xs) ~ reverse(ys)
  by list_reverse_perm, same, list_reverse_perm
proper reverse : ~ -> ~   by list_reverse_congr

# So does putting an element in front.
theorem list_cons_congr: forall (x : 'a) (xs ys : List('a)), (same: xs ~ ys) => x :: xs ~ x :: ys
  by list_cons, same, list_cons
proper :: : =, ~ -> ~   by list_cons_congr
