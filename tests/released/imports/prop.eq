import prop

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem prop_and_or_holds: forall x y z : Prop, x ∧ (y ∨ z) ↔ x ∧ y ∨ x ∧ z proof instances prop_and_or with x := x, y := y, z := z
  apply prop_and_or with x := x, y := y, z := z qed
theorem prop_or_and_holds: forall x y z : Prop, x ∨ y ∧ z ↔ (x ∨ y) ∧ (x ∨ z) proof instances prop_or_and with x := x, y := y, z := z
  apply prop_or_and with x := x, y := y, z := z qed
theorem prop_and_not_holds: forall x : Prop, x ∧ ¬x ↔ ⊥ proof instances prop_and_not with x := x
  apply prop_and_not with x := x qed
theorem prop_or_not_holds: forall x : Prop, x ∨ ¬x ↔ ⊤ proof instances prop_or_not with x := x
  apply prop_or_not with x := x qed
theorem prop_implies_holds: forall x y : Prop, x ⇒ y ↔ ¬x ∨ y proof instances prop_implies with x := x, y := y
  apply prop_implies with x := x, y := y qed
theorem prop_and_elim_holds: forall x y : Prop, x ∧ y ⊢ x proof instances prop_and_elim with x := x, y := y
  apply prop_and_elim with x := x, y := y qed
theorem prop_iff_intro_holds: forall x y : Prop, x ⊢ y => y ⊢ x => x ↔ y proof instances prop_iff_intro with x := x, y := y
  apply prop_iff_intro with x := x, y := y qed
theorem prop_iff_intro_needs_1: forall x y : Prop, y ⊢ x => x ↔ y proof apply prop_iff_intro with x := x, y := y qed
theorem prop_iff_intro_needs_2: forall x y : Prop, x ⊢ y => x ↔ y proof apply prop_iff_intro with x := x, y := y qed
theorem prop_and_false_holds: forall x : Prop, x ∧ ⊥ ↔ ⊥ proof instances prop_and_false with x := x
  apply prop_and_false with x := x qed
theorem prop_or_true_holds: forall x : Prop, x ∨ ⊤ ↔ ⊤ proof instances prop_or_true with x := x
  apply prop_or_true with x := x qed
theorem prop_or_absorb_holds: forall x y : Prop, x ∨ x ∧ y ↔ x proof instances prop_or_absorb with x := x, y := y
  apply prop_or_absorb with x := x, y := y qed
theorem prop_and_absorb_holds: forall x y : Prop, x ∧ (x ∨ y) ↔ x proof instances prop_and_absorb with x := x, y := y
  apply prop_and_absorb with x := x, y := y qed
theorem prop_not_unique_holds: forall x y : Prop, (apart: x ∧ y ↔ ⊥) => (cover: x ∨ y ↔ ⊤) => ¬x ↔ y proof instances prop_not_unique with x := x, y := y
  apply prop_not_unique with x := x, y := y qed
theorem prop_not_unique_needs_1: forall x y : Prop, (cover: x ∨ y ↔ ⊤) => ¬x ↔ y proof apply prop_not_unique with x := x, y := y qed
theorem prop_not_unique_needs_2: forall x y : Prop, (apart: x ∧ y ↔ ⊥) => ¬x ↔ y proof apply prop_not_unique with x := x, y := y qed
theorem prop_not_not_holds: forall x : Prop, ¬(¬x) ↔ x proof instances prop_not_not with x := x
  apply prop_not_not with x := x qed
theorem prop_not_and_holds: forall x y : Prop, ¬(x ∧ y) ↔ ¬x ∨ ¬y proof instances prop_not_and with x := x, y := y
  apply prop_not_and with x := x, y := y qed
theorem prop_not_or_holds: forall x y : Prop, ¬(x ∨ y) ↔ ¬x ∧ ¬y proof instances prop_not_or with x := x, y := y
  apply prop_not_or with x := x, y := y qed
theorem prop_or_intro_holds: forall x y : Prop, x ⊢ x ∨ y proof instances prop_or_intro with x := x, y := y
  apply prop_or_intro with x := x, y := y qed
theorem prop_modus_ponens_holds: forall x y : Prop, x ∧ (x ⇒ y) ⊢ y proof instances prop_modus_ponens with x := x, y := y
  apply prop_modus_ponens with x := x, y := y qed
theorem prop_contrapositive_holds: forall x y : Prop, ¬y ⇒ ¬x ↔ x ⇒ y proof instances prop_contrapositive with x := x, y := y
  apply prop_contrapositive with x := x, y := y qed

const a b c : Prop

# The laws of each binary operator.
show normalise (c ∧ a) ∧ (b ∧ a)
show normalise (⊤ ∧ a) ∧ ⊤
show normalise (⊥ ∧ a) ∧ ⊥
show normalise (c ∧ a) ∧ (b ∧ a) for ↔
show normalise (⊤ ∧ a) ∧ ⊤ for ↔
show normalise (⊥ ∧ a) ∧ ⊥ for ↔
show normalise (c ∨ a) ∨ (b ∨ a)
show normalise (⊤ ∨ a) ∨ ⊤
show normalise (⊥ ∨ a) ∨ ⊥
show normalise (c ∨ a) ∨ (b ∨ a) for ↔
show normalise (⊤ ∨ a) ∨ ⊤ for ↔
show normalise (⊥ ∨ a) ∨ ⊥ for ↔
show normalise (c ⇒ a) ⇒ (b ⇒ a)
show normalise (⊤ ⇒ a) ⇒ ⊤
show normalise (⊥ ⇒ a) ⇒ ⊥
show normalise (c ⇒ a) ⇒ (b ⇒ a) for ↔
show normalise (⊤ ⇒ a) ⇒ ⊤ for ↔
show normalise (⊥ ⇒ a) ⇒ ⊥ for ↔

# Precedence.
show normalise (a ∧ b) ∨ c
show normalise (a ∧ b) ⇒ c
show normalise (a ∨ b) ∧ c
show normalise (a ∨ b) ⇒ c
show normalise (a ⇒ b) ∧ c
show normalise (a ⇒ b) ∨ c
show normalise ¬(a ∧ b)
show normalise ¬(a ∨ b)
show normalise ¬(a ⇒ b)

# Which arguments carry which relation, and in which direction.
theorem proper_1: b ↔ c => b ∧ a ↔ c ∧ a by h1
theorem proper_2: b ⊢ c => b ∧ a ⊢ c ∧ a by h1
theorem proper_3: b ⊢ c => c ∧ a ⊢ b ∧ a by h1
theorem proper_4: b ↔ c => a ∧ b ↔ a ∧ c by h1
theorem proper_5: b ⊢ c => a ∧ b ⊢ a ∧ c by h1
theorem proper_6: b ⊢ c => a ∧ c ⊢ a ∧ b by h1
theorem proper_7: b ↔ c => b ∨ a ↔ c ∨ a by h1
theorem proper_8: b ⊢ c => b ∨ a ⊢ c ∨ a by h1
theorem proper_9: b ⊢ c => c ∨ a ⊢ b ∨ a by h1
theorem proper_10: b ↔ c => a ∨ b ↔ a ∨ c by h1
theorem proper_11: b ⊢ c => a ∨ b ⊢ a ∨ c by h1
theorem proper_12: b ⊢ c => a ∨ c ⊢ a ∨ b by h1
theorem proper_13: b ↔ c => b ⇒ a ↔ c ⇒ a by h1
theorem proper_14: b ⊢ c => b ⇒ a ⊢ c ⇒ a by h1
theorem proper_15: b ⊢ c => c ⇒ a ⊢ b ⇒ a by h1
theorem proper_16: b ↔ c => a ⇒ b ↔ a ⇒ c by h1
theorem proper_17: b ⊢ c => a ⇒ b ⊢ a ⇒ c by h1
theorem proper_18: b ⊢ c => a ⇒ c ⊢ a ⇒ b by h1
theorem proper_19: b ↔ c => ¬b ↔ ¬c by h1
theorem proper_20: b ⊢ c => ¬b ⊢ ¬c by h1
theorem proper_21: b ⊢ c => ¬c ⊢ ¬b by h1
