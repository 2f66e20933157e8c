# A distributive lattice with bounds and complements. It has the facts of `huntington`, so `simplify boolean_decide`
# decides its equations.

import distributive_lattice
import huntington

sort BoolAlgebra : distributive_lattice
const ⊤ ⊥ : BoolAlgebra
# The complement.
op ∁ : BoolAlgebra -> BoolAlgebra   prefix 70
instance (⊓ : BoolAlgebra, BoolAlgebra -> BoolAlgebra) : unit ⊤
instance (⊔ : BoolAlgebra, BoolAlgebra -> BoolAlgebra) : unit ⊥

# An element and its complement have nothing in common.
axiom bool_algebra_meet_compl: forall x : BoolAlgebra, x ⊓ ∁x = ⊥
# An element and its complement make up everything.
axiom bool_algebra_join_compl: forall x : BoolAlgebra, x ⊔ ∁x = ⊤

instance huntington for BoolAlgebra with ≈ := =
  by distrib_meet_join, distrib_join_meet, bool_algebra_meet_compl, bool_algebra_join_compl

# ⊥ is the least element.
theorem bool_algebra_bottom_le: forall x : BoolAlgebra, ⊥ <= x   by lattice_le_of_join

# ⊤ is the greatest element.
theorem bool_algebra_le_top: forall x : BoolAlgebra, x <= ⊤   by lattice_le_of_meet

# The complement reverses the order.
theorem bool_algebra_compl_le: forall x y : BoolAlgebra, y <= x => ∁x <= ∁y
proof
  apply lattice_le_of_meet
  calc ∁x ⊓ ∁y
     = ∁(y ⊔ x)   by boolean_compl_join
     = ∁x         by lattice_join_of_le
qed
proper (∁ : BoolAlgebra -> BoolAlgebra) : flip <= -> <=   by bool_algebra_compl_le
