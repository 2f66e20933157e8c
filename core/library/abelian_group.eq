# An Abelian group, written additively. `simplify abelian` decides its equations.

import group

sort Abelian
const 0 : Abelian
op + : Abelian, Abelian -> Abelian   infixl 50   assoc comm unit 0
op - : Abelian, Abelian -> Abelian   infixl 50
op - : Abelian -> Abelian            prefix 70

# Every element has an opposite.
axiom abelian_add_neg: forall x : Abelian, x + -x = 0
# Subtracting is adding the opposite.
axiom abelian_sub: forall x y : Abelian, x - y = x + -y

# The sum of n summands x.
define multiple : Abelian, Nat -> Abelian
  multiple(x, 0) = 0
  multiple(x, n + 1) = multiple(x, n) + x

instance group for Abelian with * := +, 1 := 0, ⁻¹ := -, ^ := multiple   by abelian_add_neg, multiple

# An element has only one opposite.
theorem abelian_neg_unique: forall x y : Abelian, (sum: x + y = 0) => -x = y   by group_inv_unique

# Zero is its own opposite.
theorem abelian_neg_zero: -(0 : Abelian) = 0   by group_inv_one

# Negating twice changes nothing.
theorem abelian_neg_neg: forall x : Abelian, -(-x) = x   by group_inv_inv

# Negation distributes over addition.
theorem abelian_neg_add: forall x y : Abelian, -(x + y) = -x + -y   by group_inv_product

# A common summand cancels.
theorem abelian_add_cancel: forall x y z : Abelian, (same: x + z = y + z) => x = y   by group_cancel_right with x := z

# An element less itself is zero.
theorem abelian_sub_self: forall x : Abelian, x - x = 0   by abelian_sub, abelian_add_neg

# Adding undoes subtracting.
theorem abelian_sub_add: forall x y : Abelian, x - y + y = x   by abelian_sub, abelian_add_neg

# Two elements whose difference is zero are equal.
theorem abelian_eq_of_sub: forall x y : Abelian, (difference: x - y = 0) => x = y
proof
  calc x
     = x - y + y   by abelian_sub_add
     = y           by difference
qed

# Moves signs down to the variables, and cancels.
rules abelian: abelian_sub, abelian_add_neg, abelian_neg_zero, abelian_neg_neg, abelian_neg_add
