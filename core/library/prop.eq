# Classical propositions. The laws hold up to logical equivalence. `simplify prop_decide` decides it.

import huntington

sort Prop
const ⊤ ⊥ : Prop
op ∧ : Prop, Prop -> Prop   infixl 35
op ∨ : Prop, Prop -> Prop   infixl 30
op ⇒ : Prop, Prop -> Prop   infixr 25
op ¬ : Prop -> Prop         prefix 70
# Logical equivalence.
relation ↔ : Prop   equivalence
# Entailment.
relation ⊢ : Prop   preorder over ↔

proper ∧ : ↔, ↔ -> ↔
proper ∨ : ↔, ↔ -> ↔
proper ⇒ : ↔, ↔ -> ↔
proper ¬ : ↔ -> ↔
instance ∧ : assoc comm idem unit ⊤ for ↔
instance ∨ : assoc comm idem unit ⊥ for ↔
proper ∧ : ⊢, ⊢ -> ⊢
proper ∨ : ⊢, ⊢ -> ⊢
proper ⇒ : flip ⊢, ⊢ -> ⊢
proper ¬ : flip ⊢ -> ⊢

# Conjunction distributes over disjunction.
axiom prop_and_or: forall x y z : Prop, x ∧ (y ∨ z) ↔ x ∧ y ∨ x ∧ z
# Disjunction distributes over conjunction.
axiom prop_or_and: forall x y z : Prop, x ∨ y ∧ z ↔ (x ∨ y) ∧ (x ∨ z)
# The law of non-contradiction.
axiom prop_and_not: forall x : Prop, x ∧ ¬x ↔ ⊥
# The law of the excluded middle.
axiom prop_or_not: forall x : Prop, x ∨ ¬x ↔ ⊤
# Implication is material.
axiom prop_implies: forall x y : Prop, x ⇒ y ↔ ¬x ∨ y
# A conjunction entails its parts.
axiom prop_and_elim: forall x y : Prop, x ∧ y ⊢ x
# Propositions that entail each other are equivalent.
axiom prop_iff_intro: forall x y : Prop, x ⊢ y => y ⊢ x => x ↔ y

instance huntington for Prop with ⊓ := ∧, ⊔ := ∨, ∁ := ¬, ≈ := ↔
  by prop_and_or, prop_or_and, prop_and_not, prop_or_not

# ⊥ absorbs ∧.
theorem prop_and_false: forall x : Prop, x ∧ ⊥ ↔ ⊥   by boolean_meet_bottom

# ⊤ absorbs ∨.
theorem prop_or_true: forall x : Prop, x ∨ ⊤ ↔ ⊤   by boolean_join_top

# The absorption law.
theorem prop_or_absorb: forall x y : Prop, x ∨ x ∧ y ↔ x   by boolean_join_absorb

# The dual absorption law.
theorem prop_and_absorb: forall x y : Prop, x ∧ (x ∨ y) ↔ x   by boolean_meet_absorb

# Two laws determine the negation.
theorem prop_not_unique: forall x y : Prop, (apart: x ∧ y ↔ ⊥) => (cover: x ∨ y ↔ ⊤) => ¬x ↔ y   by boolean_compl_unique

# The negation is an involution.
theorem prop_not_not: forall x : Prop, ¬(¬x) ↔ x   by boolean_compl_compl

# De Morgan's law for ∧.
theorem prop_not_and: forall x y : Prop, ¬(x ∧ y) ↔ ¬x ∨ ¬y   by boolean_compl_meet

# De Morgan's law for ∨.
theorem prop_not_or: forall x y : Prop, ¬(x ∨ y) ↔ ¬x ∧ ¬y   by boolean_compl_join

# A disjunction follows from either part.
theorem prop_or_intro: forall x y : Prop, x ⊢ x ∨ y
proof
  calc x
     ↔ x ∧ (x ∨ y)   by prop_and_absorb
     ⊢ x ∨ y         by prop_and_elim
qed

# Modus ponens.
theorem prop_modus_ponens: forall x y : Prop, x ∧ (x ⇒ y) ⊢ y   by prop_implies, prop_and_or, prop_and_not, prop_and_elim

# Contraposition.
theorem prop_contrapositive: forall x y : Prop, ¬y ⇒ ¬x ↔ x ⇒ y   by prop_implies, prop_not_not, prop_implies

# An entailment is an equation, which prop_decide can then prove.
theorem prop_entails_of_and: forall x y : Prop, (same: x ∧ y ↔ x) => x ⊢ y   by same, prop_and_elim

# Rewrites a proposition to its Zhegalkin polynomial.
rules prop_decide: prop_implies, boolean_decide
