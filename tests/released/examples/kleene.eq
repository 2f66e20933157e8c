# The sliding and denesting rules of Kleene algebra, which move and merge loops.

import kleene_algebra

# If z turns each x before it into a y after it, it does so for any number of them.
lemma simulate_right: forall x y z, (step: x * z <= z * y) => x⋆ * z <= z * y⋆
proof
  apply kleene_induct_left
  calc z <= z * y⋆   by kleene_one_le_star
  calc x * z * y⋆
    <= z * y * y⋆   by step
    <= z * y⋆       by kleene_mul_star_le
qed

lemma simulate_left: forall x y z, (step: z * y <= x * z) => z * y⋆ <= x⋆ * z
proof
  apply kleene_induct_right
  calc z <= x⋆ * z   by kleene_one_le_star
  calc x⋆ * z * y
    <= x⋆ * x * z   by step
    <= x⋆ * z       by kleene_star_mul_le
qed

theorem sliding: forall x y, (x * y)⋆ * x = x * (y * x)⋆
proof
  apply kleene_le_antisymm
  apply simulate_right
  apply simulate_left
qed

theorem denesting: forall x y, (x + y)⋆ = x⋆ * (y * x⋆)⋆
proof
  apply kleene_le_antisymm

  # The right side contains 1, and absorbs an x or a y in front.
  apply kleene_induct_left with y := 1
  calc 1
    <= x⋆               by kleene_one_le_star
    <= x⋆ * (y * x⋆)⋆   by kleene_one_le_star
  rewrite kleene_add_mul with z := x⋆ * (y * x⋆)⋆
  apply kleene_add_le
  calc x * x⋆ * (y * x⋆)⋆ <= x⋆ * (y * x⋆)⋆   by kleene_mul_star_le
  calc y * x⋆ * (y * x⋆)⋆
    <= (y * x⋆)⋆        by kleene_mul_star_le
    <= x⋆ * (y * x⋆)⋆   by kleene_one_le_star

  # Every part of the right side is below (x + y)⋆.
  calc x⋆ * (y * x⋆)⋆
    <= (x + y)⋆ * (y * (x + y)⋆)⋆         by kleene_le_add with y := y, kleene_le_add with y := y
    <= (x + y)⋆ * ((x + y) * (x + y)⋆)⋆   by kleene_le_add
    <= (x + y)⋆ * (x + y)⋆⋆               by kleene_mul_star_le
     = (x + y)⋆                           by kleene_star_star, kleene_star_mul_star
qed
