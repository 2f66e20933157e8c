# A ring in which every element is its own square is commutative (Stone).

import ring

axiom square: forall x, x * x = x

# Expanding the square of a sum leaves the cross terms with nothing to be but 0.
lemma cross_terms: forall x y, x * y + y * x = 0
proof
  apply ring_add_cancel with z := x + y
  calc x * y + y * x + x + y
     = x * x + x * y + y * x + y * y   by square with x := x, square with x := y
     = x * (x + y) + y * (x + y)       by ring_mul_add, ring_mul_add
     = (x + y) * (x + y)               by ring_add_mul
     = x + y                           by square
qed

lemma characteristic_two: forall x, x + x = 0   by cross_terms with y := 1

theorem commutative: forall x y, x * y = y * x
proof
  calc x * y
     = x * y + y * x + y * x   by characteristic_two
     = y * x                   by cross_terms
qed

# From here on, the order of factors no longer matters.
instance * : comm   by commutative

theorem complements: forall x y, x * y * (1 + x) = 0
proof
  calc x * y * (1 + x)
     = x * y + x * x * y   by ring_mul_add
     = x * y + x * y       by square
     = 0                   by characteristic_two
qed
