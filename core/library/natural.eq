# The natural numbers with + and * alone, which is all that exponents need. `import nat` gives the rest.

# The natural numbers. A numeral is that many ones.
data Nat = 0 | Nat + 1

# A common summand cancels.
theorem nat_add_cancel: forall x y z : Nat, x + z = y + z => x = y
proof
  induction z
  case 0 by h1
  case k + 1
    apply ih
    congruence
qed

# Multiplication.
define * : Nat, Nat -> Nat   infixl 60
  0 * y = 0
  (x + 1) * y = x * y + y

# Zero absorbs a product.
theorem nat_mul_zero: forall x : Nat, x * 0 = 0
proof
  induction x by simplify *, ih
qed

# One is the unit of *.
theorem nat_mul_one: forall x : Nat, x * 1 = x
proof
  induction x by simplify *, ih
qed

# Multiplication distributes over addition.
theorem nat_mul_add: forall x y z : Nat, x * (y + z) = x * y + x * z
proof
  induction x by simplify *, ih
qed

# Multiplication is commutative.
theorem nat_mul_comm: forall x y : Nat, x * y = y * x
proof
  induction x
  case 0 by *, nat_mul_zero
  case k + 1 by simplify *, nat_mul_one, nat_mul_add, ih
qed

# Multiplication is associative.
theorem nat_mul_assoc: forall x y z : Nat, (x * y) * z = x * (y * z)
proof
  induction z by simplify nat_mul_add, nat_mul_one, nat_mul_zero, ih
qed

instance * : assoc comm unit 1   by nat_mul_assoc, nat_mul_comm, nat_mul_one

# Multiplies out, which decides equations that use only + and *.
rules nat_semiring: nat_mul_add, nat_mul_zero

# An even factor is halved.
theorem nat_mul_even: forall x y : Nat, (x + x) * y = x * (y + y)   by simplify nat_mul_add

# An odd factor is halved.
theorem nat_mul_odd: forall x y : Nat, (x + x + 1) * y = x * (y + y) + y   by simplify nat_mul_add

# Multiplies numerals. A `simplify` that has a definition's equations takes these unasked, and for numerals only.
rules natural_arithmetic: nat_mul_zero, nat_mul_one, nat_mul_even, nat_mul_odd
