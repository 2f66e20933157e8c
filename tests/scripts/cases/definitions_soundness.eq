import nat

# The library's `true` is weak here. A claim still means the constructor.
define true : Bool = false
theorem false_claim: 1 <=? 0  #: open
proof
  simplify
qed  #! open-goal
theorem true_claim: 0 <=? 1  by simplify

# The axiom holds if the sort is empty, and no definition may give that sort a value.
sort Void
axiom absurd: forall e : Void, 0 = 1
define bottom : Void = bottom  #! unknown-name
define copy : Void = bottom
define second_copy : Void = copy
theorem directly: 0 = 1  by absurd with e := bottom  #: blocked
theorem through_copies: 0 = 1  by absurd with e := second_copy  #! blocked  #~ the definition of `bottom`  #: blocked
