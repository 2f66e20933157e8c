# Elementary group theory: conjugates, commutators, and three conditions that make a group Abelian.

import group

# The only idempotent is the unit.
theorem idempotent: forall x, (square: x * x = x) => x = 1
proof
  calc x
     = x * x * x⁻¹   by group_mul_inv
     = x * x⁻¹       by square
     = 1             by group_mul_inv
qed

# ---- Conjugation is an action by automorphisms ----

# x conjugated by g.
define ^ : Group, Group -> Group   infixl 70
  x ^ g = g⁻¹ * x * g

theorem conjugate_product: forall x y g, x ^ g * y ^ g = (x * y) ^ g
proof
  calc x ^ g * y ^ g
     = g⁻¹ * x * g * g⁻¹ * y * g   by ^, ^
     = g⁻¹ * x * y * g             by group_mul_inv
     = (x * y) ^ g                 by ^
qed

theorem conjugate_twice: forall x g h, (x ^ g) ^ h = x ^ (g * h)
proof
  calc (x ^ g) ^ h
     = h⁻¹ * g⁻¹ * x * g * h     by ^, ^
     = (g * h)⁻¹ * x * (g * h)   by group_inv_product
     = x ^ (g * h)               by ^
qed

# ---- Commutators measure the failure to commute ----

define commutator(x : Group, y : Group) = x⁻¹ * y⁻¹ * x * y

theorem swap: forall x y, x * y = y * x * commutator(x, y)
proof
  calc x * y
     = y * y⁻¹ * x * y             by group_mul_inv
     = y * x * x⁻¹ * y⁻¹ * x * y   by group_mul_inv
     = y * x * commutator(x, y)    by commutator
qed

theorem commute_if_trivial: forall x y, (trivial: commutator(x, y) = 1) => x * y = y * x
proof
  calc x * y
     = y * x * commutator(x, y)   by swap
     = y * x                      by trivial
qed

# ---- Abelian groups in disguise ----

theorem all_involutions: forall a b, (involution: forall x, x * x = 1) => a * b = b * a
proof
  calc a * b
     = a * (a * b) * (a * b) * b   by involution
     = b * a * b * b               by involution
     = b * a                       by involution
qed

theorem squaring_is_a_morphism: forall a b, (squares: (a * b) * (a * b) = (a * a) * (b * b)) => a * b = b * a
proof
  apply group_cancel_left with x := a
  apply group_cancel_right with x := b
qed

theorem inverting_is_a_morphism: forall a b, (inverses: forall x y, (x * y)⁻¹ = x⁻¹ * y⁻¹) => a * b = b * a
proof
  calc a * b
     = a⁻¹⁻¹ * b⁻¹⁻¹   by group_inv_inv, group_inv_inv
     = (a⁻¹ * b⁻¹)⁻¹   by inverses
     = b⁻¹⁻¹ * a⁻¹⁻¹   by group_inv_product
     = b * a           by group_inv_inv, group_inv_inv
qed
