# An item with an error assumes nothing, though its name can still be used.
sort Z
const a b zero : Z

relation ≈ : Z  equivalence )  #! syntax
theorem not_symmetric: a ≈ b => b ≈ a  by h1  #! not-equal  #: failed
theorem but_declared: a ≈ b => a ≈ b  by h1

relation <= : Z  preorder over nothing  #! unknown-name
theorem not_reflexive: a <= a  #! open-goal  #: open

op + : Z, Z -> Z  infixl 50  comm unit nothing  #! unknown-name
theorem not_commutative: a + b = b + a  #! open-goal  #: open

op * : Z, Z -> Z  infixl 60  comm )  #! syntax
theorem nor_this: a * b = b * a  #! open-goal  #: open

# No annotation tells these calls apart.
op m : Z, Z -> Z  assoc
op m : Z, Z, Z -> Z  #! ambiguous
op n : Z, Z, Z -> Z
op n : Z, Z -> Z  assoc  #! ambiguous
op o : Z, Z, Z, Z -> Z
op o : Z, Z -> Z  #- ambiguous
instance o : assoc  #! ambiguous
sort E
op m : E, E, E -> E  #- ambiguous
