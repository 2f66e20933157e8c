# A tour of Modulo. Everything here checks. Open it in VS Code and follow the lines that start with "Try".
# Ctrl+Z takes an experiment back. Without an editor, `modulo check` on this file prints the errors and answers.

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

# Try: delete `with y := c`. Three results are now possible, and Modulo takes the first.
# Try: delete the whole step. The Goal panel (Ctrl+Shift+Enter) lists the rewrites: point at one to see what it
# replaces, and click to insert it.

# `with` fixes variables, and `in left` or `in right` a side.
theorem expand_one: forall a b c d, a * (b + c + d) = a * (b + d) + a * c
proof
  rewrite distribute in left with y := c
qed

# ---- 5. Let Modulo do the steps ----

# `simplify` rewrites with its facts for as long as one applies.
theorem tidy: forall a b c, a * (b + c * 0) + -(a * b) = 0   by simplify distribute, times_zero, opposite

# Try: delete the three lines of the `calc`, press Ctrl+. on `qed`, and choose "Find a proof".

# Premises stand before `=>`, and are facts inside the proof.
theorem only_opposite: forall a b, (sum: a + b = 0) => b = -a
proof
  calc b
     = b + a + -a   by opposite
     = -a           by sum
qed

# `congruence` combines the premises in whatever way the goal needs.
theorem same_opposite: forall a b c, a + b = 0 => c + a = 0 => b * b = c * c
proof
  congruence
qed

# ---- 6. Ask questions ----

const p q r : Z

# The editor shows each answer after its line. Point at one for the details.
show normalise r + (1 * q + 0) + p
show match forall x y, x + y + y against p + p + q + q
show instances <- distribute in p * q + r + p * r

# ---- 7. Use the library ----

import group

# Try: press F12 on `group_mul_inv` to read the theory. To type ⁻¹, write \inv.
# Try: replace the `by` and its facts with `by simplify group`, which proves any equation that holds in all groups.

# `*` now has two meanings, and sorts tell them apart.
theorem conjugate: forall g x : Group, g * (g⁻¹ * x * g) * g⁻¹ = x   by group_mul_inv, group_mul_inv

# ---- 8. Define programs, and prove by induction ----

import list

# A definition assumes nothing. Modulo checks that it covers every case, and that it ends.
define total : List(Nat) -> Nat
  total([]) = 0
  total(x :: xs) = x + total(xs)

# Try: delete the equation for `[]`. The error shows the case that is missing.

show simplify total([10, 20, 12])

# Try: put the cursor in the second case. The Goal panel shows its goal, and the induction hypothesis `ih`.

# The name of an operator stands for its equations.
theorem total_append: forall xs ys, total(xs ++ ys) = total(xs) + total(ys)
proof
  induction xs
  case [] by total
  case x :: rest
    calc total((x :: rest) ++ ys)
       = x + total(rest ++ ys)          by ++, total
       = x + total(rest) + total(ys)    by ih
       = total(x :: rest) + total(ys)   by total
qed

# When the cases are routine, one line proves them all.
theorem total_reverse: forall xs, total(reverse(xs)) = total(xs)
proof
  induction xs by simplify definitions, total_append, ih
qed

# ---- 9. Go further ----

# Try: run "Modulo: Export to Coq" from the command palette (F1), for a file in which Coq checks these proofs again.

# `modulo import` turns a TPTP or ARI problem into a script like this one.
# docs/language.md has inequations, equivalences and several sorts, and examples/ has longer developments.
