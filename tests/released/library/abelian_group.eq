# An Abelian group, written additively. `simplify abelian` decides its equations.

sort Abelian
const 0 : Abelian
op + : Abelian, Abelian -> Abelian   infixl 50   assoc comm unit 0
op - : Abelian, Abelian -> Abelian   infixl 50
op - : Abelian -> Abelian            prefix 70

# Every element has an opposite.
axiom abelian_add_neg: forall x : Abelian, x + -x = 0
# Subtracting is adding the opposite.
axiom abelian_sub: forall x y : Abelian, x - y = x + -y

# An element has only one opposite.
theorem abelian_neg_unique: forall x y : Abelian, (sum: x + y = 0) => -x = y
proof
  calc -x
     = -x + x + y   by sum
     = y            by abelian_add_neg
qed

# Zero is its own opposite.
theorem abelian_neg_zero: -(0 : Abelian) = 0
proof
  apply abelian_neg_unique
qed

# Negating twice changes nothing.
theorem abelian_neg_neg: forall x : Abelian, -(-x) = x
proof
  apply abelian_neg_unique
  apply abelian_add_neg
qed

# Negation distributes over addition.
theorem abelian_neg_add: forall x y : Abelian, -(x + y) = -x + -y
proof
  apply abelian_neg_unique
  calc x + y + -x + -y = 0   by abelian_add_neg, abelian_add_neg
qed

# A common summand cancels.
theorem abelian_add_cancel: forall x y z : Abelian, (same: x + z = y + z) => x = y
proof
  calc x
     = x + z + -z   by abelian_add_neg
     = y + z + -z   by same
     = y            by abelian_add_neg
qed

# Moves signs down to the variables, and cancels.
rules abelian: abelian_sub, abelian_add_neg, abelian_neg_zero, abelian_neg_neg, abelian_neg_add
