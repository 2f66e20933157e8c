import commutative_ring

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem comm_ring_add_neg_holds: forall x : CommRing, x + -x = 0 proof instances comm_ring_add_neg with x := x
  apply comm_ring_add_neg with x := x qed
theorem comm_ring_sub_holds: forall x y : CommRing, x - y = x + -y proof instances comm_ring_sub with x := x, y := y
  apply comm_ring_sub with x := x, y := y qed
theorem comm_ring_mul_add_holds: forall x y z : CommRing, x * (y + z) = x * y + x * z proof instances comm_ring_mul_add with x := x, y := y, z := z
  apply comm_ring_mul_add with x := x, y := y, z := z qed
theorem comm_ring_neg_unique_holds: forall x y : CommRing, (sum: x + y = 0) => -x = y proof instances comm_ring_neg_unique with x := x, y := y
  apply comm_ring_neg_unique with x := x, y := y qed
theorem comm_ring_neg_unique_needs_1: forall x y : CommRing, -x = y proof apply comm_ring_neg_unique with x := x, y := y qed
theorem comm_ring_neg_zero_holds: -(0 : CommRing) = 0 proof instances comm_ring_neg_zero
  apply comm_ring_neg_zero qed
theorem comm_ring_neg_neg_holds: forall x : CommRing, -(-x) = x proof instances comm_ring_neg_neg with x := x
  apply comm_ring_neg_neg with x := x qed
theorem comm_ring_neg_add_holds: forall x y : CommRing, -(x + y) = -x + -y proof instances comm_ring_neg_add with x := x, y := y
  apply comm_ring_neg_add with x := x, y := y qed
theorem comm_ring_add_cancel_holds: forall x y z : CommRing, (same: x + z = y + z) => x = y proof instances comm_ring_add_cancel with x := x, y := y, z := z
  apply comm_ring_add_cancel with x := x, y := y, z := z qed
theorem comm_ring_add_cancel_needs_1: forall x y z : CommRing, x = y proof apply comm_ring_add_cancel with x := x, y := y, z := z qed
theorem comm_ring_mul_zero_holds: forall x : CommRing, x * 0 = 0 proof instances comm_ring_mul_zero with x := x
  apply comm_ring_mul_zero with x := x qed
theorem comm_ring_mul_neg_holds: forall x y : CommRing, x * -y = -(x * y) proof instances comm_ring_mul_neg with x := x, y := y
  apply comm_ring_mul_neg with x := x, y := y qed

const x y z a b c : CommRing

# What `comm_ring` does to the left side of each equation.
show simplify x + -x by comm_ring
show simplify x - y by comm_ring
show simplify x * (y + z) by comm_ring
show simplify -(0 : CommRing) by comm_ring
show simplify -(-x) by comm_ring
show simplify -(x + y) by comm_ring
show simplify x * 0 by comm_ring
show simplify x * -y by comm_ring

# The laws of each binary operator.
show normalise (c + a) + (b + a)
show normalise (0 + a) + 0
show normalise (1 + a) + 1
show normalise (c - a) - (b - a)
show normalise (0 - a) - 0
show normalise (1 - a) - 1
show normalise (c * a) * (b * a)
show normalise (0 * a) * 0
show normalise (1 * a) * 1

# Precedence.
show normalise (a + b) - c
show normalise (a + b) * c
show normalise (a - b) + c
show normalise (a - b) * c
show normalise (a * b) + c
show normalise (a * b) - c
show normalise -(a + b)
show normalise -(a - b)
show normalise -(a * b)
