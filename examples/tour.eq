# A tour of Modulo. Everything here checks. Open it in VS Code and follow the lines that start with "Try".
# Ctrl+Z takes an experiment back.

# ---- 1. Declare operators and their laws ----

sort Z
const 0 1 : Z
op + : Z, Z -> Z   infixl 50   assoc comm unit 0
op * : Z, Z -> Z   infixl 60   assoc unit 1
op - : Z -> Z      prefix 70

# Try: hover over a + for the normal form of its sum, and over the = to compare the two sides.

# What follows from the laws alone needs no proof.
theorem regroup: forall a b c, (c + 0) + (b * 1 + a) = a + (b + c)

# ---- 2. Rewrite without moving brackets ----

# Every element has an opposite.
axiom opposite: forall x, x + -x = 0

# Try: hover over `rewrite` for the goal before and after the step.
# Try: delete the `rewrite` line. `qed` turns red; put the cursor on it, press Ctrl+. and take the first fix.

# The axiom applies with x := a + c, although a and c are not even neighbours.
theorem cancel: forall a b c, a + b + c + -(c + a) = b
proof
  rewrite opposite
qed

# ---- 3. Calculate as on paper ----

axiom distribute: forall x y z, x * (y + z) = x * y + x * z

# Try: delete `by distribute`, and let Ctrl+. find it again.

# Each line names the fact that justifies it. Modulo finds the place and the direction.
theorem times_zero: forall a, a * 0 = 0
proof
  calc a * 0
     = a * 0 + a * 0 + -(a * 0)   by opposite
     = a * (0 + 0) + -(a * 0)     by distribute
     = 0                          by opposite
qed

# A calculation of one line fits after the statement. Proved theorems are facts too.
theorem times_opposite: forall a b, a * b + a * -b = 0   by distribute, opposite, times_zero

# ---- 4. Choose among several instances ----

# Try: delete `with y := c`. Three results are now possible; change `rewrite` to `instances` to list them.

# `with` fixes variables, and `in left` or `in right` a side.
theorem expand_one: forall a b c d, a * (b + c + d) = a * (b + d) + a * c
proof
  rewrite distribute in left with y := c
qed

# ---- 5. Ask questions ----

const p q r : Z

# `scripts/run check examples/tour.eq` prints the answers.
show normalise r + (1 * q + 0) + p
show match forall x y, x + y + y against p + p + q + q
show instances <- distribute in p * q + r + p * r

# Next: docs/language.md has relations, inequations, premises and several sorts; docs/library.md has ready theories.
