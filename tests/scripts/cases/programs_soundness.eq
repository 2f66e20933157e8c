# None of these may get through.
import list
import bool

data Bad = bad((Bad -> Bool))   #! sort
data Hidden = hide('a)   #! sort
data Endless = more(Endless)   #! sort
data Pair = nothing | both(Pair, Pair)
instance both : comm   #! law

define grows : Nat -> Nat
  grows(n) = grows(n) + 1   #! termination
theorem from_growing: grows(0) = grows(0) + 1   by grows   #! unknown-name #: failed

# Each call descends in some argument, but no order serves both.
define seesaw : Nat, Nat -> Nat
  seesaw(0, 0) = 0
  seesaw(m + 1, n) = seesaw(m, n + 2) + 1
  seesaw(0, n + 1) = seesaw(2, n) + 1   #! termination

define call : (Nat -> Nat), Nat -> Nat
  call(f, n) = f(n)
define sly : Nat -> Nat
  sly(n) = call(sly, n) + 1   #! termination

define first : List('a) -> 'a   #! coverage
  first(x :: _) = x

define misspelt : List('a) -> Nat
  misspelt(nill) = 0
  misspelt(_ :: _) = 1   #! coverage

define split : Nat -> Nat
  split(x + y) = x   #! sort

define loose : Nat -> Nat
  loose(x) = y   #! unknown-name

define zero : Nat -> Bool
  zero(0) = true
  zero(_) = false
theorem overlap: zero(0) = false   by zero   #! not-equal #: failed

# The hypothesis of an induction is about the smaller value only.
theorem circular: forall n : Nat, n = 0   #: failed
proof
  induction n
  case k + 1
    apply ih   #! no-match
qed

# A case that is left out is not proved.
theorem skipped: forall n : Nat, zero(n)   #: open
proof
  induction n   #! open-goal
  case 0
    simplify
qed

# A hypothesis about the variable is a premise of `ih`.
define is_one : Nat -> Bool
  is_one(1) = true
  is_one(_) = false
theorem forgets: forall n, is_one(n) => n = 0   #: failed
proof
  induction n
  case k + 1
    have small: k = 0   by ih   #! not-equal
qed

# Only data has induction.
sort Opaque
const c : Opaque
theorem only_one: forall x : Opaque, x = c   #: failed
proof
  induction x   #! step
qed

# `++` is no constructor, and a call does not respect permutations.
theorem cancels: forall xs ys us vs : List(Nat), xs ++ ys = us ++ vs => xs = us   #: failed
proof
  congruence   #! not-equal
qed
theorem respects: forall (f : (List(Nat) -> Nat)) xs ys, f(xs ++ ys) = f(ys ++ xs)   #! open-goal #: open
