# A Kleene algebra, with Kozen's axioms: the algebra of regular languages and of binary relations.

import semiring

sort Kleene
const 0 1 : Kleene
# Choice.
op + : Kleene, Kleene -> Kleene   infixl 50   assoc comm idem unit 0
# Sequence.
op * : Kleene, Kleene -> Kleene   infixl 60   assoc unit 1
# Repetition, any number of times.
op ⋆ : Kleene -> Kleene           postfix 80
relation <= : Kleene   preorder

# Sequence distributes over a choice on its right.
axiom kleene_mul_add: forall x y z : Kleene, x * (y + z) = x * y + x * z
# Sequence distributes over a choice on its left.
axiom kleene_add_mul: forall x y z : Kleene, (x + y) * z = x * z + y * z
# A sequence that ends in failure fails.
axiom kleene_mul_zero: forall x : Kleene, x * 0 = 0
# A sequence that starts with failure fails.
axiom kleene_zero_mul: forall x : Kleene, 0 * x = 0
# With its converse, kleene_add_of_le, this defines the order.
axiom kleene_le_of_add: forall x y : Kleene, x + y = y => x <= y
# The sum of comparable elements is the greater.
axiom kleene_add_of_le: forall x y : Kleene, x <= y => x + y = y
# A repetition is empty, or a first round and a repetition.
axiom kleene_unfold_left: forall x : Kleene, 1 + x * x⋆ = x⋆
# A repetition is empty, or a repetition and a last round.
axiom kleene_unfold_right: forall x : Kleene, 1 + x⋆ * x = x⋆
# x⋆ * y is the least z with y + x * z <= z.
axiom kleene_induct_left: forall x y z : Kleene, y <= z => x * z <= z => x⋆ * y <= z
# y * x⋆ is the least z with y + z * x <= z.
axiom kleene_induct_right: forall x y z : Kleene, y <= z => z * x <= z => y * x⋆ <= z

instance semiring for Kleene   by kleene_mul_add, kleene_add_mul, kleene_mul_zero, kleene_zero_mul

# The order is antisymmetric.
theorem kleene_le_antisymm: forall x y : Kleene, x <= y => y <= x => x = y
proof
  calc x
     = x + y   by kleene_add_of_le
     = y       by kleene_add_of_le
qed

# A sum is an upper bound.
theorem kleene_le_add: forall x y : Kleene, x <= x + y
proof
  apply kleene_le_of_add
qed

# Choice is monotone.
theorem kleene_add_mono: forall x x' y y' : Kleene, x <= x' => y <= y' => x + y <= x' + y'
proof
  apply kleene_le_of_add
  calc x + x' + y + y' = x' + y'   by kleene_add_of_le, kleene_add_of_le
qed
proper + : <=, <= -> <=   by kleene_add_mono

# A sum is below every upper bound.
theorem kleene_add_le: forall x y z : Kleene, (xz: x <= z) => (yz: y <= z) => x + y <= z
proof
  calc x + y
    <= z + y   by xz
     = z       by kleene_add_of_le
qed

# Sequence is monotone.
theorem kleene_mul_mono: forall x x' y y' : Kleene, x <= x' => y <= y' => x * y <= x' * y'
proof
  calc x * y
    <= x * y + x' * y     by kleene_le_add
     = (x + x') * y       by kleene_add_mul
     = x' * y             by kleene_add_of_le
    <= x' * y + x' * y'   by kleene_le_add
     = x' * (y + y')      by kleene_mul_add
     = x' * y'            by kleene_add_of_le
qed
proper * : <=, <= -> <=   by kleene_mul_mono

# A repetition may be empty.
theorem kleene_one_le_star: forall x : Kleene, 1 <= x⋆
proof
  calc 1
    <= 1 + x * x⋆   by kleene_le_add
     = x⋆           by kleene_unfold_left
qed

# A round before a repetition is a repetition.
theorem kleene_mul_star_le: forall x : Kleene, x * x⋆ <= x⋆
proof
  calc x * x⋆
    <= 1 + x * x⋆   by kleene_le_add
     = x⋆           by kleene_unfold_left
qed

# A round after a repetition is a repetition.
theorem kleene_star_mul_le: forall x : Kleene, x⋆ * x <= x⋆
proof
  calc x⋆ * x
    <= 1 + x⋆ * x   by kleene_le_add
     = x⋆           by kleene_unfold_right
qed

# One round is a repetition.
theorem kleene_le_star: forall x : Kleene, x <= x⋆
proof
  calc x
    <= x * x⋆   by kleene_one_le_star
    <= x⋆       by kleene_mul_star_le
qed

# Two repetitions in a row are one.
theorem kleene_star_mul_star: forall x : Kleene, x⋆ * x⋆ = x⋆
proof
  apply kleene_le_antisymm
  apply kleene_induct_left with y := x⋆
  apply kleene_mul_star_le
  calc x⋆ <= x⋆ * x⋆   by kleene_one_le_star
qed

# A repetition of anything below y⋆ stays below it.
theorem kleene_star_le_star: forall x y : Kleene, (below: x <= y⋆) => x⋆ <= y⋆
proof
  apply kleene_induct_left with y := 1
  apply kleene_one_le_star
  calc x * y⋆
    <= y⋆ * y⋆   by below
     = y⋆        by kleene_star_mul_star
qed

# Repetition is monotone.
theorem kleene_star_mono: forall x y : Kleene, (below: x <= y) => x⋆ <= y⋆
proof
  apply kleene_star_le_star
  calc x <= y⋆   by below, kleene_le_star
qed
proper ⋆ : <= -> <=   by kleene_star_mono

# Repeating a repetition adds nothing.
theorem kleene_star_star: forall x : Kleene, x⋆⋆ = x⋆
proof
  apply kleene_le_antisymm
  apply kleene_star_le_star
  apply kleene_le_star
qed

# Any number of rounds is a repetition.
theorem kleene_pow_le_star: forall (x : Kleene) (n : Nat), x ^ n <= x⋆
proof
  induction n
  case 0 by monoid_pow_zero, kleene_one_le_star
  case k + 1
    calc x ^ (k + 1)
       = x ^ k * x   by monoid_pow_succ
      <= x⋆ * x      by ih
      <= x⋆          by kleene_star_mul_le
qed

# Multiplies out. It leaves repetitions folded.
rules kleene_expand: kleene_mul_add, kleene_add_mul, kleene_mul_zero, kleene_zero_mul
