# The Booleans.

sort Bool
const true false : Bool
op && : Bool, Bool -> Bool   infixl 35   assoc comm idem unit true
op || : Bool, Bool -> Bool   infixl 30   assoc comm idem unit false
op !  : Bool -> Bool         prefix 70

# Conjunction distributes over disjunction.
axiom bool_and_or: forall x y z : Bool, x && (y || z) = x && y || x && z
# Disjunction distributes over conjunction.
axiom bool_or_and: forall x y z : Bool, x || y && z = (x || y) && (x || z)
# The law of non-contradiction.
axiom bool_and_not: forall x : Bool, x && !x = false
# The law of the excluded middle.
axiom bool_or_not: forall x : Bool, x || !x = true

# false absorbs &&.
theorem bool_and_false: forall x : Bool, x && false = false   by bool_and_not with x := x, bool_and_not

# true absorbs ||.
theorem bool_or_true: forall x : Bool, x || true = true   by bool_or_not with x := x, bool_or_not

# The absorption law.
theorem bool_or_absorb: forall x y : Bool, x || x && y = x
proof
  calc x || x && y
     = x && (true || y)   by bool_and_or
     = x                  by bool_or_true
qed

# The dual absorption law.
theorem bool_and_absorb: forall x y : Bool, x && (x || y) = x   by bool_and_or, bool_or_absorb

# Two laws determine the negation.
theorem bool_not_unique: forall x y : Bool, (apart: x && y = false) => (cover: x || y = true) => !x = y
proof
  calc !x
     = !x && (x || y)      by cover
     = !x && y             by bool_and_or, bool_and_not
     = x && y || !x && y   by apart
     = (x || !x) && y      by bool_and_or
     = y                   by bool_or_not
qed

# The negation is an involution.
theorem bool_not_not: forall x : Bool, !(!x) = x
proof
  apply bool_not_unique
  apply bool_and_not
  apply bool_or_not
qed

# De Morgan's law for &&.
theorem bool_not_and: forall x y : Bool, !(x && y) = !x || !y
proof
  apply bool_not_unique
  calc x && y && (!x || !y)
     = x && y && !x || x && y && !y   by bool_and_or
     = y && false || x && false       by bool_and_not, bool_and_not
     = false                          by bool_and_false, bool_and_false
  calc x && y || !x || !y
     = (x || !x || !y) && (y || !x || !y)   by bool_or_and
     = (true || !y) && (true || !x)         by bool_or_not, bool_or_not
     = true                                 by bool_or_true, bool_or_true
qed

# De Morgan's law for ||.
theorem bool_not_or: forall x y : Bool, !(x || y) = !x && !y
proof
  calc !(x || y)
     = !(!(!x) || !(!y))   by bool_not_not, bool_not_not
     = !(!(!x && !y))      by bool_not_and
     = !x && !y            by bool_not_not
qed
