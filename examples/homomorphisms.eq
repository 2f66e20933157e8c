# The kernel of a group homomorphism is a normal subgroup, and measures how far the map is from being injective.

import group

# Two groups. All that the library knows of groups holds in both.
sort G : group
sort H : group

op φ : G -> H
axiom hom: forall x y, φ(x * y) = φ(x) * φ(y)

# ---- A homomorphism keeps the rest of the structure too ----

theorem hom_one: φ(1) = 1
proof
  apply group_cancel_left with x := φ(1)
  calc φ(1) * φ(1) = φ(1 * 1)   by hom
qed

theorem hom_inv: forall x, φ(x⁻¹) = φ(x)⁻¹
proof
  symmetry
  apply group_inv_unique
  calc φ(x) * φ(x⁻¹)
     = φ(x * x⁻¹)   by hom
     = φ(1)         by group_mul_inv
     = 1            by hom_one
qed

theorem hom_pow: forall x n, φ(x ^ n) = φ(x) ^ n
proof
  induction n by simplify ^, hom_one, hom, ih
qed

# ---- The kernel, which holds each x with φ(x) = 1, is a normal subgroup ----

theorem kernel_product: forall x y, (kx: φ(x) = 1) => (ky: φ(y) = 1) => φ(x * y) = 1
proof
  calc φ(x * y)
     = φ(x) * φ(y)   by hom
     = 1             by kx, ky
qed

theorem kernel_inverse: forall x, (kx: φ(x) = 1) => φ(x⁻¹) = 1
proof
  calc φ(x⁻¹)
     = φ(x)⁻¹   by hom_inv
     = 1⁻¹      by kx
     = 1        by group_inv_one
qed

theorem kernel_normal: forall g x, (kx: φ(x) = 1) => φ(g * x * g⁻¹) = 1
proof
  calc φ(g * x * g⁻¹)
     = φ(g) * φ(x) * φ(g)⁻¹   by simplify hom, hom_inv
     = φ(g) * φ(g)⁻¹          by kx
     = 1                      by group_mul_inv
qed

# ---- Two elements have the same image precisely when they differ by an element of the kernel ----

theorem quotient_in_kernel: forall x y, (same: φ(x) = φ(y)) => φ(x * y⁻¹) = 1
proof
  calc φ(x * y⁻¹)
     = φ(x) * φ(y)⁻¹   by hom, hom_inv
     = φ(y) * φ(y)⁻¹   by same
     = 1               by group_mul_inv
qed

theorem same_image: forall x y, (k: φ(x * y⁻¹) = 1) => φ(x) = φ(y)
proof
  apply group_eq_of_quotient
  calc φ(x) * φ(y)⁻¹
     = φ(x * y⁻¹)   by hom_inv, hom
     = 1            by k
qed

theorem injective_if_kernel_trivial: forall x y, (trivial: forall k, φ(k) = 1 => k = 1) => φ(x) = φ(y) => x = y
proof
  apply group_eq_of_quotient
  apply trivial
  apply quotient_in_kernel
qed

# If H is Abelian, the kernel holds every commutator.
theorem commutators_in_kernel: forall x y, (abelian: forall a b : H, a * b = b * a) => φ(x * y * x⁻¹ * y⁻¹) = 1
proof
  calc φ(x * y * x⁻¹ * y⁻¹)
     = φ(x) * φ(y) * φ(x)⁻¹ * φ(y)⁻¹   by simplify hom, hom_inv
     = φ(y) * φ(x) * φ(x)⁻¹ * φ(y)⁻¹   by abelian
     = 1                               by simplify group
qed
