# Propositional logic by calculation, in the style of Dijkstra and Scholten, and of Gries and Schneider.
#
# Equivalence is an operator, and it is associative and commutative. So p ≡ q ≡ r needs no brackets, and a proof never
# spends a step on moving them. To say that P is a theorem, write P = true.

sort Formula
const true false : Formula

# ---- Equivalence ----

op ≡ : Formula, Formula -> Formula   infixl 10   assoc comm unit true

axiom identity: forall p, p ≡ p = true

# Equivalent formulas are equal, so a theorem may be cut at any ≡ and used as an equation.
theorem cut: forall p q, (holds: p ≡ q = true) => p = q
proof
  calc p
     = p ≡ q ≡ q   by identity
     = q           by holds
qed

# ---- Negation ----

define ¬ : Formula -> Formula   prefix 70
  ¬p = p ≡ false

theorem not_false: ¬false = true   by ¬, identity

theorem not_equivalent: forall p q, ¬(p ≡ q) = ¬p ≡ q   by ¬, ¬

theorem double_negation: forall p, ¬¬p = p
proof
  calc ¬¬p
     = p ≡ false ≡ false   by ¬, ¬
     = p                   by identity
qed

# ---- Disjunction ----

op ∨ : Formula, Formula -> Formula   infixl 30   assoc comm idem

axiom or_distributes: forall p q r, p ∨ (q ≡ r) = p ∨ q ≡ p ∨ r
axiom excluded_middle: forall p, p ∨ ¬p = true

theorem or_true: forall p, p ∨ true = true
proof
  calc p ∨ true
     = p ∨ (p ≡ p)     by identity with p := p
     = p ∨ p ≡ p ∨ p   by or_distributes
     = true            by identity
qed

theorem or_false: forall p, p ∨ false = p
proof
  apply cut
  calc p ∨ false ≡ p
     = p ∨ (false ≡ p)   by or_distributes with q := false, r := p
     = p ∨ ¬p            by ¬
     = true              by excluded_middle
qed

instance ∨ : unit false   by or_false

theorem or_not: forall p q, p ∨ ¬q = p ∨ q ≡ p
proof
  calc p ∨ ¬q
     = p ∨ (q ≡ false)   by ¬
     = p ∨ q ≡ p         by or_distributes
qed

# ---- Conjunction ----

# The golden rule.
define ∧ : Formula, Formula -> Formula   infixl 35
  p ∧ q = p ≡ q ≡ p ∨ q

theorem and_comm: forall p q, p ∧ q = q ∧ p   by ∧, ∧

theorem and_idem: forall p, p ∧ p = p   by ∧, identity

theorem and_true: forall p, p ∧ true = p   by ∧, or_true

# Both ways of bracketing come to a formula that treats p, q and r alike.
theorem and_assoc: forall p q r, (p ∧ q) ∧ r = p ∧ (q ∧ r)
proof
  calc (p ∧ q) ∧ r
     = p ≡ q ≡ p ∨ q ≡ r ≡ (p ≡ q ≡ p ∨ q) ∨ r         by simplify ∧
     = p ≡ q ≡ r ≡ p ∨ q ≡ p ∨ r ≡ q ∨ r ≡ p ∨ q ∨ r   by simplify or_distributes
     = p ≡ q ≡ r ≡ q ∨ r ≡ p ∨ (q ≡ r ≡ q ∨ r)         by simplify or_distributes
     = p ∧ (q ∧ r)                                     by simplify ∧
qed

instance ∧ : assoc comm idem unit true   by and_assoc, and_comm, and_idem, and_true

theorem contradiction: forall p, p ∧ ¬p = false
proof
  calc p ∧ ¬p
     = p ≡ ¬p ≡ p ∨ ¬p   by ∧
     = p ≡ ¬p            by excluded_middle
     = p ≡ p ≡ false     by ¬
     = false             by identity
qed

theorem absorption: forall p q, p ∧ (p ∨ q) = p
proof
  calc p ∧ (p ∨ q)
     = p ≡ p ∨ q ≡ p ∨ q   by ∧
     = p                   by identity
qed

theorem de_morgan: forall p q, ¬p ∨ ¬q = ¬(p ∧ q)
proof
  calc ¬p ∨ ¬q
     = ¬p ∨ q ≡ ¬p             by or_not
     = p ∨ q ≡ q ≡ ¬p          by or_not
     = p ≡ q ≡ p ∨ q ≡ false   by ¬
     = ¬(p ∧ q)                by ∧, ¬
qed

# ---- Implication ----

define ⇒ : Formula, Formula -> Formula   infixr 25
  p ⇒ q = p ∨ q ≡ q

theorem material: forall p q, p ⇒ q = ¬p ∨ q   by ⇒, or_not

theorem contrapositive: forall p q, ¬q ⇒ ¬p = p ⇒ q
proof
  calc ¬q ⇒ ¬p
     = ¬¬q ∨ ¬p   by material
     = q ∨ ¬p     by double_negation
     = p ⇒ q      by material
qed

theorem shunting: forall p q r, p ∧ q ⇒ r = p ⇒ q ⇒ r
proof
  calc p ∧ q ⇒ r
     = ¬(p ∧ q) ∨ r   by material
     = ¬p ∨ ¬q ∨ r    by de_morgan
     = p ⇒ q ⇒ r      by material, material
qed

theorem modus_ponens: forall p q, p ∧ (p ⇒ q) ⇒ q = true
proof
  calc p ∧ (p ⇒ q) ⇒ q
     = (p ⇒ q) ⇒ p ⇒ q      by shunting
     = ¬(p ⇒ q) ∨ (p ⇒ q)   by material
     = true                 by excluded_middle
qed

# The rules above are enough to decide any formula.
rules decide: ¬, ∧, ⇒, or_distributes, or_true, identity

theorem peirce: forall p q, ((p ⇒ q) ⇒ p) ⇒ p = true   by simplify decide

# ---- Knights and knaves ----

# Knights tell the truth and knaves lie. So if a says s, and a also stands for "a is a knight", then a ≡ s.

# a says "b and I are of the same kind". Then b is a knight.
theorem same_kind: forall a b, (says: a ≡ (a ≡ b) = true) => b = true   by identity with p := a, says

# Ask a "Are you a knight if and only if there is gold?", and the answer tells whether there is.
theorem gold_question: forall a gold, a ≡ (a ≡ gold) = gold   by identity
