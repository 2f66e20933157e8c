# Slips that a new user makes, and what the messages advise.
import ring

theorem list_as_hint: forall x : Ring, x * 0 = 0 by ring  #: failed  #! not-equal  #~ it holds with `by simplify`
theorem advice_taken: forall x : Ring, x * 0 = 0 by simplify ring

theorem step_as_hint: forall x y : Ring, x = y => -x = -y by congruence  #: failed  #! syntax  #~ between `proof` and `qed`

theorem numeral: 1 + 1 = 2

op ⊕ : Ring, Ring -> Ring  assoc comm
theorem on_the_left: forall x y, x ⊕ y = x  #: failed  #! syntax  #~ `⊕` needs a fixity
theorem on_the_right: forall x y, x = (x) ⊕ y  #: failed  #! syntax  #~ `⊕` needs a fixity
