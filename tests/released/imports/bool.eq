import bool

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem bool_and_or_holds: forall x y z : Bool, x && (y || z) = x && y || x && z proof instances bool_and_or with x := x, y := y, z := z
  apply bool_and_or with x := x, y := y, z := z qed
theorem bool_or_and_holds: forall x y z : Bool, x || y && z = (x || y) && (x || z) proof instances bool_or_and with x := x, y := y, z := z
  apply bool_or_and with x := x, y := y, z := z qed
theorem bool_and_not_holds: forall x : Bool, x && !x = false proof instances bool_and_not with x := x
  apply bool_and_not with x := x qed
theorem bool_or_not_holds: forall x : Bool, x || !x = true proof instances bool_or_not with x := x
  apply bool_or_not with x := x qed
theorem bool_and_false_holds: forall x : Bool, x && false = false proof instances bool_and_false with x := x
  apply bool_and_false with x := x qed
theorem bool_or_true_holds: forall x : Bool, x || true = true proof instances bool_or_true with x := x
  apply bool_or_true with x := x qed
theorem bool_or_absorb_holds: forall x y : Bool, x || x && y = x proof instances bool_or_absorb with x := x, y := y
  apply bool_or_absorb with x := x, y := y qed
theorem bool_and_absorb_holds: forall x y : Bool, x && (x || y) = x proof instances bool_and_absorb with x := x, y := y
  apply bool_and_absorb with x := x, y := y qed
theorem bool_not_unique_holds: forall x y : Bool, (apart: x && y = false) => (cover: x || y = true) => !x = y proof instances bool_not_unique with x := x, y := y
  apply bool_not_unique with x := x, y := y qed
theorem bool_not_unique_needs_1: forall x y : Bool, (cover: x || y = true) => !x = y proof apply bool_not_unique with x := x, y := y qed
theorem bool_not_unique_needs_2: forall x y : Bool, (apart: x && y = false) => !x = y proof apply bool_not_unique with x := x, y := y qed
theorem bool_not_not_holds: forall x : Bool, !(!x) = x proof instances bool_not_not with x := x
  apply bool_not_not with x := x qed
theorem bool_not_and_holds: forall x y : Bool, !(x && y) = !x || !y proof instances bool_not_and with x := x, y := y
  apply bool_not_and with x := x, y := y qed
theorem bool_not_or_holds: forall x y : Bool, !(x || y) = !x && !y proof instances bool_not_or with x := x, y := y
  apply bool_not_or with x := x, y := y qed

const a b c : Bool

# The laws of each binary operator.
show normalise (c && a) && (b && a)
show normalise (true && a) && true
show normalise (false && a) && false
show normalise (c || a) || (b || a)
show normalise (true || a) || true
show normalise (false || a) || false

# Precedence.
show normalise (a && b) || c
show normalise (a || b) && c
show normalise !(a && b)
show normalise !(a || b)
