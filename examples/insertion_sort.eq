# Insertion sort gives a sorted list with the same elements.

import list

define insert : Nat, List(Nat) -> List(Nat)
  insert(x, []) = [x]
  insert(x, y :: ys) = if x <=? y then x :: y :: ys else y :: insert(x, ys)

define isort : List(Nat) -> List(Nat)
  isort([]) = []
  isort(x :: xs) = insert(x, isort(xs))

show simplify isort([3, 1, 4, 1, 5, 9, 2, 6])

# ---- The result is sorted ----

# Whether a list climbs, starting no lower than a floor.
define climbs : Nat, List(Nat) -> Bool
  climbs(floor, []) = true
  climbs(floor, x :: xs) = floor <=? x && climbs(x, xs)

define sorted(xs : List(Nat)) = climbs(0, xs)

lemma insert_climbs: forall floor x xs, (above: floor <=? x) => climbs(floor, insert(x, xs)) = climbs(floor, xs)
proof
  induction xs
  case [] by simplify definitions, above
  case y :: ys
    cases order: x <=? y
    case true
      have floor_y: floor <=? y   by nat_leq_trans with y := x
      simplify definitions, order, above, floor_y
    case false
      have y_x: y <=? x   by nat_leq_total
      calc climbs(floor, insert(x, y :: ys))
         = climbs(floor, y :: insert(x, ys))         by simplify insert, order
         = floor <=? y && climbs(y, insert(x, ys))   by climbs
         = floor <=? y && climbs(y, ys)              by ih
         = climbs(floor, y :: ys)                    by climbs
qed

theorem isort_sorted: forall xs, sorted(isort(xs))
proof
  induction xs
  case [] by simplify
  case x :: rest
    have above: 0 <=? x   by <=?
    calc sorted(isort(x :: rest))
       = climbs(0, insert(x, isort(rest)))   by isort, sorted
       = climbs(0, isort(rest))              by insert_climbs
       = true                                by sorted, ih
qed

# ---- The result is a permutation ----

# The library's ~ relates lists with the same elements, and ++ is commutative for it.
lemma insert_permutes: forall x xs, insert(x, xs) ~ x :: xs
proof
  induction xs
  case [] by insert
  case y :: ys
    cases x <=? y
    case true by simplify insert, this
    case false
      calc insert(x, y :: ys)
         = y :: insert(x, ys)   by simplify insert, this
         ~ y :: x :: ys         by ih
         ~ x :: y :: ys         by simplify list_cons
qed

theorem isort_permutes: forall xs, isort(xs) ~ xs
proof
  induction xs
  case [] by isort
  case x :: rest
    calc isort(x :: rest)
       = insert(x, isort(rest))   by isort
       ~ x :: isort(rest)         by insert_permutes
       ~ x :: rest                by ih
qed
