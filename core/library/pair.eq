# Pairs.

data Pair('a, 'b) = pair('a, 'b)

# The first component.
define fst : Pair('a, 'b) -> 'a
  fst(pair(x, y)) = x

# The second component.
define snd : Pair('a, 'b) -> 'b
  snd(pair(x, y)) = y

# The components in the other order.
define swap : Pair('a, 'b) -> Pair('b, 'a)
  swap(pair(x, y)) = pair(y, x)

# A function on pairs, as a function of two arguments.
define curry : (Pair('a, 'b) -> 'c), 'a, 'b -> 'c
  curry(f, x, y) = f(pair(x, y))

# A function of two arguments, as a function on pairs.
define uncurry : ('a, 'b -> 'c), Pair('a, 'b) -> 'c
  uncurry(f, pair(x, y)) = f(x, y)

# A pair is made of its components.
theorem pair_fst_snd: forall p : Pair('a, 'b), pair(fst(p), snd(p)) = p
proof
  cases p by simplify fst, snd
qed

# Swapping twice changes nothing.
theorem pair_swap_swap: forall p : Pair('a, 'b), swap(swap(p)) = p
proof
  cases p by simplify swap
qed

# Currying undoes uncurrying.
theorem pair_curry_uncurry: forall f : ('a, 'b -> 'c), curry(uncurry(f)) = f
proof
  extensionality x y
  simplify curry, uncurry
qed

# Uncurrying undoes currying.
theorem pair_uncurry_curry: forall f : (Pair('a, 'b) -> 'c), uncurry(curry(f)) = f
proof
  extensionality p
  cases p by simplify curry, uncurry
qed
