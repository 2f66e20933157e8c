# The elements of a monoid.
sort Monoid

# The neutral element.
const 1 : Monoid

# Multiplication: associative, with 1 as its unit.
op * : Monoid, Monoid -> Monoid  infixl 60  assoc unit 1

# A left inverse and a right inverse of one element are equal.
theorem monoid_inverse_unique: forall x y z : Monoid, (left: y * x = 1) => (right: x * z = 1) => y = z
proof
  calc y
     = y * x * z   by right
     = z           by left
qed
