# The Booleans. `simplify bool_decide` decides their equations.

import huntington
import boolean_ring

data Bool = true | false

# Conjunction.
define && : Bool, Bool -> Bool   infixl 35
  true && y = y
  false && y = false

# Disjunction.
define || : Bool, Bool -> Bool   infixl 30
  true || y = true
  false || y = y

# Negation.
define ! : Bool -> Bool   prefix 70
  !true = false
  !false = true

# Exclusive or.
define xor : Bool, Bool -> Bool
  xor(false, y) = y
  xor(true, false) = true
  xor(true, true) = false

# Chooses by a condition. It is written `if c then x else y`.
define if : Bool, 'a, 'a -> 'a
  if(true, x, y) = x
  if(false, x, y) = y

# Conjunction is associative.
theorem bool_and_assoc: forall x y z : Bool, (x && y) && z = x && (y && z)
proof
  cases x by simplify &&
qed

# true is the unit of &&.
theorem bool_and_true: forall x : Bool, x && true = x
proof
  cases x by &&
qed

# false absorbs &&.
theorem bool_and_false: forall x : Bool, x && false = false
proof
  cases x by &&
qed

# Conjunction is commutative.
theorem bool_and_comm: forall x y : Bool, x && y = y && x
proof
  cases x by simplify &&, bool_and_true, bool_and_false
qed

# Conjunction is idempotent.
theorem bool_and_idem: forall x : Bool, x && x = x
proof
  cases x by &&
qed

instance && : assoc comm idem unit true   by bool_and_assoc, bool_and_comm, bool_and_idem, bool_and_true

# Disjunction is associative.
theorem bool_or_assoc: forall x y z : Bool, (x || y) || z = x || (y || z)
proof
  cases x by simplify ||
qed

# false is the unit of ||.
theorem bool_or_false: forall x : Bool, x || false = x
proof
  cases x by ||
qed

# true absorbs ||.
theorem bool_or_true: forall x : Bool, x || true = true
proof
  cases x by ||
qed

# Disjunction is commutative.
theorem bool_or_comm: forall x y : Bool, x || y = y || x
proof
  cases x by simplify ||, bool_or_false, bool_or_true
qed

# Disjunction is idempotent.
theorem bool_or_idem: forall x : Bool, x || x = x
proof
  cases x by ||
qed

instance || : assoc comm idem unit false   by bool_or_assoc, bool_or_comm, bool_or_idem, bool_or_false

# Conjunction distributes over disjunction.
theorem bool_and_or: forall x y z : Bool, x && (y || z) = x && y || x && z
proof
  cases x by simplify &&
qed

# Disjunction distributes over conjunction.
theorem bool_or_and: forall x y z : Bool, x || y && z = (x || y) && (x || z)
proof
  cases x by simplify ||
qed

# The law of non-contradiction.
theorem bool_and_not: forall x : Bool, x && !x = false
proof
  cases x by simplify !, &&
qed

# The law of the excluded middle.
theorem bool_or_not: forall x : Bool, x || !x = true
proof
  cases x by simplify !, ||
qed

# Exclusive or, from the other operators.
theorem bool_xor_and_or: forall x y : Bool, xor(x, y) = x && !y || !x && y
proof
  cases x
  case true
    cases y by simplify xor, !, &&
  case false by simplify xor, !, &&
qed

instance huntington for Bool with ⊓ := &&, ⊔ := ||, ∁ := !, ⊤ := true, ⊥ := false, ≈ := =, xor := xor
  by bool_and_or, bool_or_and, bool_and_not, bool_or_not, bool_xor_and_or
instance commutative_semiring for Bool with + := ||, * := &&, 0 := false, 1 := true   by bool_and_or, bool_and_false
instance boolean_ring for Bool with + := xor, * := &&, 0 := false, 1 := true   by boolean_xor_self, boolean_meet_xor

# The absorption law.
theorem bool_or_absorb: forall x y : Bool, x || x && y = x   by boolean_join_absorb

# The dual absorption law.
theorem bool_and_absorb: forall x y : Bool, x && (x || y) = x   by boolean_meet_absorb

# Two laws determine the negation.
theorem bool_not_unique: forall x y : Bool, (apart: x && y = false) => (cover: x || y = true) => !x = y
  by boolean_compl_unique

# The negation is an involution.
theorem bool_not_not: forall x : Bool, !(!x) = x   by boolean_compl_compl

# De Morgan's law for &&.
theorem bool_not_and: forall x y : Bool, !(x && y) = !x || !y   by boolean_compl_meet

# De Morgan's law for ||.
theorem bool_not_or: forall x y : Bool, !(x || y) = !x && !y   by boolean_compl_join

# If a conjunction holds, so does each part.
theorem bool_and_part: forall x y : Bool, (both: x && y = true) => x = true
proof
  cases x
  case false by bool_and_false with x := y, both
qed

# A choice between equals is no choice.
theorem bool_if_same: forall (c : Bool) (x : 'a), if(c, x, x) = x
proof
  cases c by if
qed

# Negating the condition swaps the branches.
theorem bool_if_not: forall (c : Bool) (x y : 'a), if(!c, x, y) = if(c, y, x)
proof
  cases c by simplify !, if
qed

# A function moves into both branches.
theorem bool_if_call: forall (f : ('a -> 'b)) c x y, f(if(c, x, y)) = if(c, f(x), f(y))
proof
  cases c by simplify if
qed

# A choice between Booleans, from the other operators.
theorem bool_if_and_or: forall c x y : Bool, if(c, x, y) = c && x || !c && y
proof
  cases c by simplify if, !, bool_and_false
qed

# Rewrites a Boolean to its Zhegalkin polynomial.
rules bool_decide: bool_if_and_or, boolean_decide
