import nat

data Colour = red | green | blue
data Either('a, 'b) = left('a) | right('b)
data Expr = num(Nat) | ⊕(Expr, Expr) infixl 50 | ~(Expr) prefix 70

theorem distinct: red = green => 0 = 1
proof
  congruence
qed
theorem injective: forall a b c d, a ⊕ ~b = c ⊕ ~d => b = d
proof
  congruence
qed
theorem at_two_sorts: forall (x : Nat) (c : Colour), left(x) = right(c) => c = red
proof
  congruence
qed

# Constructors may share a spelling with those of another sort.
data Light = red | amber
theorem told_apart: (red : Light) = amber => 0 = 1
proof
  congruence
qed

data Colour = cyan  #! duplicate
data Twice = once | once  #! duplicate  #~ a constructor twice
data Same('a, 'a) = same  #! duplicate
data Lost = lost(Missing) | found  #! unknown-name
data Wrong = ⊗(Wrong) infixl 50 | plain  #! syntax
data Stray('a) = stray('b)  #! sort  #~ `'b` is not a parameter of `Stray('a)`
data Nested('a) = flat | nest(Nested(Nested('a)))  #! sort
data Turned('a, 'b) = straight | turn(Turned('b, 'a))  #! sort
data Rose = rose(Either(Rose, Nat))  #! sort
data Above = stop | branch((Nat -> Above))  #! sort
data Short('a) = short(Short)  #! sort
data Stream = next(Nat, Stream)  #! sort
data Odd = 0 | odd(Nat) | Odd + 1  #! syntax

# After an error the names are there, and nothing is assumed of them.
theorem named: forall n s, next(n, s) = next(n, s)
theorem no_induction: forall s : Stream, 0 = 1  #: failed
proof
  induction s  #! step  #~ is not declared with `data`
qed
theorem not_injective: forall s t, next(0, s) = next(1, t) => 0 = 1  #: open
proof
  admit
qed
theorem not_distinct: stop = branch((+)(1)) => red = amber  #! sort  #: failed

instance ⊕ : assoc  #! law
relation ≈ : Expr  equivalence
proper ⊕ : ≈, ≈ -> ≈
instance ⊕ : comm for ≈
theorem up_to: forall a b, a ⊕ b ≈ b ⊕ a
