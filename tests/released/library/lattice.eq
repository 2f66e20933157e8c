# A lattice, from its two absorption laws, with the order that they induce.

sort Lattice
# The meet, or greatest lower bound.
op ⊓ : Lattice, Lattice -> Lattice   infixl 60   assoc comm idem
# The join, or least upper bound.
op ⊔ : Lattice, Lattice -> Lattice   infixl 50   assoc comm idem
relation <= : Lattice   preorder

# A meet absorbs a join.
axiom lattice_meet_absorb: forall x y : Lattice, x ⊓ (x ⊔ y) = x
# A join absorbs a meet.
axiom lattice_join_absorb: forall x y : Lattice, x ⊔ x ⊓ y = x
# With its converse, lattice_meet_of_le, this defines the order.
axiom lattice_le_of_meet: forall x y : Lattice, x ⊓ y = x => x <= y
# The meet of comparable elements is the lesser.
axiom lattice_meet_of_le: forall x y : Lattice, x <= y => x ⊓ y = x

# The join of comparable elements is the greater.
theorem lattice_join_of_le: forall x y : Lattice, x <= y => x ⊔ y = y
proof
  calc x ⊔ y
     = x ⊓ y ⊔ y   by lattice_meet_of_le
     = y           by lattice_join_absorb
qed

# The join defines the same order.
theorem lattice_le_of_join: forall x y : Lattice, (join: x ⊔ y = y) => x <= y
proof
  apply lattice_le_of_meet
  calc x ⊓ y
     = x ⊓ (x ⊔ y)   by join
     = x             by lattice_meet_absorb
qed

# The order is antisymmetric.
theorem lattice_le_antisymm: forall x y : Lattice, x <= y => y <= x => x = y
proof
  calc x
     = x ⊓ y   by lattice_meet_of_le
     = y       by lattice_meet_of_le
qed

# A meet is a lower bound.
theorem lattice_meet_le: forall x y : Lattice, x ⊓ y <= x
proof
  apply lattice_le_of_meet
qed

# A join is an upper bound.
theorem lattice_le_join: forall x y : Lattice, x <= x ⊔ y
proof
  apply lattice_le_of_join
qed

# Meets are monotone.
theorem lattice_meet_mono: forall x x' y y' : Lattice, x <= x' => y <= y' => x ⊓ y <= x' ⊓ y'
proof
  apply lattice_le_of_meet
  calc x ⊓ x' ⊓ y ⊓ y' = x ⊓ y   by lattice_meet_of_le, lattice_meet_of_le
qed
proper ⊓ : <=, <= -> <=   by lattice_meet_mono

# Joins are monotone.
theorem lattice_join_mono: forall x x' y y' : Lattice, x <= x' => y <= y' => x ⊔ y <= x' ⊔ y'
proof
  apply lattice_le_of_join
  calc x ⊔ x' ⊔ y ⊔ y' = x' ⊔ y'   by lattice_join_of_le, lattice_join_of_le
qed
proper ⊔ : <=, <= -> <=   by lattice_join_mono

# The meet is above every lower bound.
theorem lattice_le_meet: forall x y z : Lattice, (zx: z <= x) => (zy: z <= y) => z <= x ⊓ y
proof
  calc z
     = z ⊓ y   by lattice_meet_of_le
    <= x ⊓ y   by zx
qed

# The join is below every upper bound.
theorem lattice_join_le: forall x y z : Lattice, (xz: x <= z) => (yz: y <= z) => x ⊔ y <= z
proof
  calc x ⊔ y
    <= z ⊔ y   by xz
     = z       by lattice_join_of_le
qed

# Half of distributivity holds in every lattice.
theorem lattice_distrib_le: forall x y z : Lattice, x ⊓ y ⊔ x ⊓ z <= x ⊓ (y ⊔ z)
proof
  apply lattice_join_le
  calc x ⊓ y <= x ⊓ (y ⊔ z)   by lattice_le_join
  calc x ⊓ z <= x ⊓ (y ⊔ z)   by lattice_le_join
qed
