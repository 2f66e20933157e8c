import abelian_group

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem abelian_add_neg_holds: forall x : Abelian, x + -x = 0 proof instances abelian_add_neg with x := x
  apply abelian_add_neg with x := x qed
theorem abelian_sub_holds: forall x y : Abelian, x - y = x + -y proof instances abelian_sub with x := x, y := y
  apply abelian_sub with x := x, y := y qed
theorem abelian_neg_unique_holds: forall x y : Abelian, (sum: x + y = 0) => -x = y proof instances abelian_neg_unique with x := x, y := y
  apply abelian_neg_unique with x := x, y := y qed
theorem abelian_neg_unique_needs_1: forall x y : Abelian, -x = y proof apply abelian_neg_unique with x := x, y := y qed
theorem abelian_neg_zero_holds: -(0 : Abelian) = 0 proof instances abelian_neg_zero
  apply abelian_neg_zero qed
theorem abelian_neg_neg_holds: forall x : Abelian, -(-x) = x proof instances abelian_neg_neg with x := x
  apply abelian_neg_neg with x := x qed
theorem abelian_neg_add_holds: forall x y : Abelian, -(x + y) = -x + -y proof instances abelian_neg_add with x := x, y := y
  apply abelian_neg_add with x := x, y := y qed
theorem abelian_add_cancel_holds: forall x y z : Abelian, (same: x + z = y + z) => x = y proof instances abelian_add_cancel with x := x, y := y, z := z
  apply abelian_add_cancel with x := x, y := y, z := z qed
theorem abelian_add_cancel_needs_1: forall x y z : Abelian, x = y proof apply abelian_add_cancel with x := x, y := y, z := z qed

const x y z a b c : Abelian

# What `abelian` does to the left side of each equation.
show simplify x + -x by abelian
show simplify x - y by abelian
show simplify -(0 : Abelian) by abelian
show simplify -(-x) by abelian
show simplify -(x + y) by abelian

# The laws of each binary operator.
show normalise (c + a) + (b + a)
show normalise (0 + a) + 0
show normalise (c - a) - (b - a)
show normalise (0 - a) - 0

# Precedence.
show normalise (a + b) - c
show normalise (a - b) + c
show normalise -(a + b)
show normalise -(a - b)
