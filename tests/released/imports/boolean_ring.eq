import boolean_ring

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem bool_ring_add_self_holds: forall x : BoolRing, x + x = 0 proof instances bool_ring_add_self with x := x
  apply bool_ring_add_self with x := x qed
theorem bool_ring_mul_add_holds: forall x y z : BoolRing, x * (y + z) = x * y + x * z proof instances bool_ring_mul_add with x := x, y := y, z := z
  apply bool_ring_mul_add with x := x, y := y, z := z qed
theorem bool_ring_mul_zero_holds: forall x : BoolRing, x * 0 = 0 proof instances bool_ring_mul_zero with x := x
  apply bool_ring_mul_zero with x := x qed
theorem bool_ring_mul_complement_holds: forall x : BoolRing, x * (1 + x) = 0 proof instances bool_ring_mul_complement with x := x
  apply bool_ring_mul_complement with x := x qed

const x y z a b c : BoolRing

# What `bool_ring` does to the left side of each equation.
show simplify x + x by bool_ring
show simplify x * (y + z) by bool_ring
show simplify x * 0 by bool_ring
show simplify x * (1 + x) by bool_ring

# The laws of each binary operator.
show normalise (c + a) + (b + a)
show normalise (0 + a) + 0
show normalise (1 + a) + 1
show normalise (c * a) * (b * a)
show normalise (0 * a) * 0
show normalise (1 * a) * 1

# Precedence.
show normalise (a + b) * c
show normalise (a * b) + c
