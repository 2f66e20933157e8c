# `simplify` in a hypothesis, with units, and with rules that only change the order.
import group
import nat

theorem in_a_hypothesis: forall a b c : Group, a * a⁻¹ * c = b => c = b
proof
  simplify group in h1
  apply h1
qed

theorem goal_is_left_alone: forall a b : Group, a⁻¹⁻¹ = b => b * b⁻¹ = 1   #: open
proof
  simplify group in h1
qed   #! open-goal

theorem only_a_plain_hypothesis: forall a : Group, (h1: forall x : Group, x⁻¹⁻¹ = a) => a = 1   #: failed
proof
  simplify group in h1   #! step
qed

# A hypothesis may only get weaker, so its sides go the other way from a goal's.
sort Z
const p q : Z
op shrink : Z -> Z
relation <= : Z   preorder
axiom shrinks: forall x, shrink(x) <= x
theorem weaker: p <= shrink(q) => p <= q
proof
  simplify shrinks in h1
  apply h1
qed
theorem not_stronger: shrink(p) <= q => p <= q   #: failed
proof
  simplify shrinks in h1
  apply h1   #! no-match
qed

sort Key
sort Table
const empty : Table
op ∪ : Table, Table -> Table   infixl 50   assoc comm unit empty
op entry : Key, Key -> Table
op get : Key, Table -> Key
axiom look: forall k w rest, get(k, entry(k, w) ∪ rest) = w

theorem only_entry: forall k w, get(k, entry(k, w)) = w   by simplify look units
theorem as_a_step: forall k w, get(k, entry(k, get(w, entry(w, k)))) = k
proof
  simplify look units
qed
theorem both_options: forall k w v, get(k, entry(k, w)) = v => w = v
proof
  simplify look in h1 units
  apply h1
qed
theorem forgotten: forall k w, get(k, entry(k, w)) = w   by simplify look   #! not-equal #: failed
#~ add `units`
theorem forgotten_in_a_step: forall k w, get(k, entry(k, w)) = w   #: open
proof
  simplify look
qed   #! open-goal
#~ add `units`
theorem forgotten_in_a_hypothesis: forall k w v, get(k, entry(k, w)) = v => w = v   #: failed
proof
  simplify look in h1
  apply h1   #! no-match
  #~ add `units`
qed

# A unit is not pulled out only for the other rules to put it back.
op keep : Key, Table -> Table
axiom keep_union: forall k s t, keep(k, s ∪ t) = keep(k, s) ∪ keep(k, t)
axiom keep_empty: forall k, keep(k, empty) = empty
theorem no_circle: forall k w t, keep(get(k, entry(k, w)), t) = keep(w, t)   by simplify keep_union, keep_empty, look units

op put : Key, Table -> Table
const a b c : Key
axiom swap: forall j k t, put(j, put(k, t)) = put(k, put(j, t))
show simplify put(c, put(a, put(b, put(a, empty)))) by swap   #> put(a, put(a, put(b, put(c, empty))))
theorem any_order: forall i j k t, put(i, put(j, put(k, t))) = put(k, put(i, put(j, t)))   by simplify swap
theorem other_keys: forall i j t, put(i, put(j, t)) = put(j, put(j, t))   by simplify swap   #! not-equal #: failed
theorem sorted_hypothesis: forall s t, put(b, put(a, s)) = t => put(a, put(b, s)) = t
proof
  simplify swap in h1
  apply h1
qed

op add : Nat, Table -> Table
axiom add_swap: forall m n t, add(m, add(n, t)) = add(n, add(m, t))
show simplify add(30, add(0, add(7, add(1, empty)))) by add_swap   #> add(0, add(1, add(7, add(30, empty))))

# Brackets go to the right while the operands are sorted, whatever their names and sizes.
op join : 'a, 'a -> 'a
op wrap : 'a -> 'a
axiom join_assoc: forall x y z : 'a, join(join(x, y), z) = join(x, join(y, z))
axiom join_comm: forall x y : 'a, join(x, y) = join(y, x)
axiom join_left: forall x y z : 'a, join(x, join(y, z)) = join(y, join(x, z))
theorem sorted: forall x y z : Key, join(join(wrap(z), wrap(wrap(wrap(wrap(wrap(x)))))), join(y, wrap(x)))
    = join(wrap(x), join(join(wrap(wrap(wrap(wrap(wrap(x))))), y), wrap(z)))
  by simplify join_assoc, join_comm, join_left

axiom there: a = b
axiom back: b = a
theorem still_a_circle: put(a, put(c, empty)) = empty   by simplify swap, there, back   #! limit #: failed
