# A lattice in which meets distribute over joins, and so joins over meets.

import lattice

sort DistribLattice : lattice

# A meet distributes over a join.
axiom distrib_meet_join: forall x y z : DistribLattice, x ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z

# A join distributes over a meet.
theorem distrib_join_meet: forall x y z : DistribLattice, x ⊔ y ⊓ z = (x ⊔ y) ⊓ (x ⊔ z)
proof
  calc x ⊔ y ⊓ z
     = x ⊔ x ⊓ z ⊔ y ⊓ z           by lattice_join_absorb
     = x ⊔ (x ⊔ y) ⊓ z             by distrib_meet_join
     = (x ⊔ y) ⊓ x ⊔ (x ⊔ y) ⊓ z   by lattice_meet_absorb
     = (x ⊔ y) ⊓ (x ⊔ z)           by distrib_meet_join
qed

# An element is determined by its meet and its join with another.
theorem distrib_cancel: forall x y z : DistribLattice, (meets: x ⊓ z = y ⊓ z) => (joins: x ⊔ z = y ⊔ z) => x = y
proof
  calc x
     = x ⊓ (x ⊔ z)     by lattice_meet_absorb
     = x ⊓ (y ⊔ z)     by joins
     = x ⊓ y ⊔ x ⊓ z   by distrib_meet_join
     = x ⊓ y ⊔ y ⊓ z   by meets
     = y ⊓ (x ⊔ z)     by distrib_meet_join
     = y ⊓ (y ⊔ z)     by joins
     = y               by lattice_meet_absorb
qed
