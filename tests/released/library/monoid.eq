# A monoid, written multiplicatively. Its laws are all there is to it, so it has no axioms.

sort Monoid
const 1 : Monoid
op * : Monoid, Monoid -> Monoid   infixl 60   assoc unit 1

# A left inverse and a right inverse of one element are equal.
theorem monoid_inverses_agree: forall x y z : Monoid, (yx: y * x = 1) => (xz: x * z = 1) => y = z
proof
  calc y
     = y * x * z   by xz
     = z           by yx
qed

# An element with a left inverse cancels on the left.
theorem monoid_cancel_left: forall w x y z : Monoid, (wx: w * x = 1) => (same: x * y = x * z) => y = z
proof
  calc y
     = w * x * y   by wx
     = w * x * z   by same
     = z           by wx
qed

# An element with a right inverse cancels on the right.
theorem monoid_cancel_right: forall w x y z : Monoid, (xw: x * w = 1) => (same: y * x = z * x) => y = z
proof
  calc y
     = y * x * w   by xw
     = z * x * w   by same
     = z           by xw
qed

# What commutes with two elements commutes with their product.
theorem monoid_commute_mul: forall x y z : Monoid,
  (xy: x * y = y * x) => (xz: x * z = z * x) => x * (y * z) = (y * z) * x
  by xy, xz
