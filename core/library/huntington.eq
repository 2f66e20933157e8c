# Boolean algebra from Huntington's axioms, with no order and up to an equivalence. So it serves Booleans and
# propositions as well as sets. `simplify boolean_decide` decides its equations.

sort Boolean
const ⊤ ⊥ : Boolean
op ⊓ : Boolean, Boolean -> Boolean   infixl 60
op ⊔ : Boolean, Boolean -> Boolean   infixl 50
# The complement.
op ∁ : Boolean -> Boolean            prefix 70
relation ≈ : Boolean   equivalence

proper ⊓ : ≈, ≈ -> ≈
proper ⊔ : ≈, ≈ -> ≈
proper ∁ : ≈ -> ≈
instance ⊓ : assoc comm idem unit ⊤ for ≈
instance ⊔ : assoc comm idem unit ⊥ for ≈

# A meet distributes over a join.
axiom boolean_meet_join: forall x y z : Boolean, x ⊓ (y ⊔ z) ≈ x ⊓ y ⊔ x ⊓ z
# A join distributes over a meet.
axiom boolean_join_meet: forall x y z : Boolean, x ⊔ y ⊓ z ≈ (x ⊔ y) ⊓ (x ⊔ z)
# An element and its complement have nothing in common.
axiom boolean_meet_compl: forall x : Boolean, x ⊓ ∁x ≈ ⊥
# An element and its complement make up everything.
axiom boolean_join_compl: forall x : Boolean, x ⊔ ∁x ≈ ⊤

# ⊥ absorbs a meet.
theorem boolean_meet_bottom: forall x : Boolean, x ⊓ ⊥ ≈ ⊥   by boolean_meet_compl with x := x, boolean_meet_compl

# ⊤ absorbs a join.
theorem boolean_join_top: forall x : Boolean, x ⊔ ⊤ ≈ ⊤   by boolean_join_compl with x := x, boolean_join_compl

# The absorption law.
theorem boolean_join_absorb: forall x y : Boolean, x ⊔ x ⊓ y ≈ x
proof
  calc x ⊔ x ⊓ y
     ≈ x ⊓ (⊤ ⊔ y)   by boolean_meet_join
     ≈ x             by boolean_join_top
qed

# The dual absorption law.
theorem boolean_meet_absorb: forall x y : Boolean, x ⊓ (x ⊔ y) ≈ x   by boolean_meet_join, boolean_join_absorb

# Two laws determine the complement.
theorem boolean_compl_unique: forall x y : Boolean, (apart: x ⊓ y ≈ ⊥) => (cover: x ⊔ y ≈ ⊤) => ∁x ≈ y
proof
  calc ∁x
     ≈ ∁x ⊓ (x ⊔ y)     by cover
     ≈ ∁x ⊓ y           by boolean_meet_join, boolean_meet_compl
     ≈ x ⊓ y ⊔ ∁x ⊓ y   by apart
     ≈ (x ⊔ ∁x) ⊓ y     by boolean_meet_join
     ≈ y                by boolean_join_compl
qed

# The complement is an involution.
theorem boolean_compl_compl: forall x : Boolean, ∁(∁x) ≈ x
proof
  apply boolean_compl_unique
  apply boolean_meet_compl
  apply boolean_join_compl
qed

# De Morgan's law for a meet.
theorem boolean_compl_meet: forall x y : Boolean, ∁(x ⊓ y) ≈ ∁x ⊔ ∁y
proof
  apply boolean_compl_unique
  calc x ⊓ y ⊓ (∁x ⊔ ∁y)
     ≈ x ⊓ y ⊓ ∁x ⊔ x ⊓ y ⊓ ∁y   by boolean_meet_join
     ≈ ⊥                         by simplify boolean_meet_compl, boolean_meet_bottom
  calc x ⊓ y ⊔ ∁x ⊔ ∁y
     ≈ (x ⊔ ∁x ⊔ ∁y) ⊓ (y ⊔ ∁x ⊔ ∁y)   by boolean_join_meet
     ≈ ⊤                               by simplify boolean_join_compl, boolean_join_top
qed

# De Morgan's law for a join.
theorem boolean_compl_join: forall x y : Boolean, ∁(x ⊔ y) ≈ ∁x ⊓ ∁y
proof
  calc ∁(x ⊔ y)
     ≈ ∁(∁(∁x) ⊔ ∁(∁y))   by simplify boolean_compl_compl
     ≈ ∁(∁(∁x ⊓ ∁y))      by boolean_compl_meet
     ≈ ∁x ⊓ ∁y            by boolean_compl_compl
qed

# The complement of ⊤.
theorem boolean_compl_top: ∁(⊤ : Boolean) ≈ ⊥   by boolean_meet_compl with x := ⊤

# The complement of ⊥.
theorem boolean_compl_bottom: ∁(⊥ : Boolean) ≈ ⊤   by boolean_join_compl with x := ⊥

# Moves complements down to the variables and multiplies out, which leaves a join of meets. It decides nothing.
rules boolean_expand: boolean_compl_compl, boolean_compl_meet, boolean_compl_join, boolean_compl_top,
  boolean_compl_bottom, boolean_meet_join, boolean_meet_compl, boolean_meet_bottom

# Exclusive or. For sets it is the symmetric difference.
define xor(x : Boolean, y : Boolean) = x ⊓ ∁y ⊔ ∁x ⊓ y

# Exclusive or respects the equivalence.
theorem boolean_xor_congr: forall x x' y y' : Boolean, x ≈ x' => y ≈ y' => xor(x, y) ≈ xor(x', y')
proof
  simplify xor
  congruence
qed
proper xor : ≈, ≈ -> ≈   by boolean_xor_congr

# Exclusive or is associative.
theorem boolean_xor_assoc: forall x y z : Boolean, xor(xor(x, y), z) ≈ xor(x, xor(y, z))
  by simplify xor, boolean_expand

# Exclusive or is commutative.
theorem boolean_xor_comm: forall x y : Boolean, xor(x, y) ≈ xor(y, x)   by simplify xor

# ⊥ is the unit of exclusive or.
theorem boolean_xor_bottom: forall x : Boolean, xor(x, ⊥) ≈ x   by simplify xor, boolean_expand

# Every element is its own opposite.
theorem boolean_xor_self: forall x : Boolean, xor(x, x) ≈ ⊥   by simplify xor, boolean_expand

# A meet distributes over exclusive or.
theorem boolean_meet_xor: forall x y z : Boolean, x ⊓ xor(y, z) ≈ xor(x ⊓ y, x ⊓ z)   by simplify xor, boolean_expand

# The complement, from exclusive or.
theorem boolean_compl_by_xor: forall x : Boolean, ∁x ≈ xor(⊤, x)   by simplify xor, boolean_expand

instance xor : assoc comm unit ⊥ for ≈   by boolean_xor_assoc, boolean_xor_comm, boolean_xor_bottom

# The join, from exclusive or.
theorem boolean_join_by_xor: forall x y : Boolean, x ⊔ y ≈ xor(x, y, x ⊓ y)
proof
  calc x ⊔ y
     ≈ ∁(∁x ⊓ ∁y)         by simplify boolean_compl_meet, boolean_compl_compl
     ≈ xor(x, y, x ⊓ y)   by simplify boolean_compl_by_xor, boolean_meet_xor, boolean_xor_self
qed

# Rewrites a term to its Zhegalkin polynomial: an exclusive or of distinct meets of distinct variables.
rules boolean_decide: boolean_compl_by_xor, boolean_join_by_xor, boolean_meet_xor, boolean_meet_bottom,
  boolean_xor_self
