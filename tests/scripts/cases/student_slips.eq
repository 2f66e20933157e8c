# Slips in a first course on functional programming, and what the messages advise.
double : Nat -> Nat  #! syntax  #~ write `define NAME : SORT

define early : Nat -> Nat
  early(n + 1) = n  #! unknown-name  #~ numbers come with `import nat`

show simplify [ x ]  #! unknown-name  #~ lists come with `import list`

import list

define twin : Nat -> Pair(Nat, Nat)
  twin(n) = (n, n)  #! syntax  #~ there are no tuples

define sign : Nat -> Nat
  sign(n) = if n == 0 then 0 else 1  #! syntax  #~ write `=?`

define small : Nat -> Nat
  small(n) = if n <= 3 then 0 else 1  #! syntax  #~ write `<=?`

define large : Nat -> Nat
  large(n) = if n > 3 then 0 else 1  #! unknown-name  #~ `=?`, `<=?` and `<?` compare

define size : List(a) -> Nat  #! unknown-name  #~ a sort variable is written `'a`
  size(xs) = 0

define down : Nat -> Nat
  down(0) = 0
  down(n) = down(n - 1)  #! termination  #~ match on `n + 1`

theorem positive: forall n : Nat, n + 1 ≠ 0  #: failed  #! unknown-name  #~ there is no negation

theorem without_ih: forall xs : List(Nat), length(map(id, xs)) = length(xs)  #: failed
proof
  induction xs by simplify  #! not-equal  #~ try `definitions, ih` as the list
qed

theorem without_definitions: forall xs : List(Nat), length(map(id, xs)) = length(xs)  #: failed
proof
  induction xs
  case [] by simplify
  case x :: rest by simplify ih  #! not-equal  #~ try `definitions` in the list too
qed

theorem without_this: forall p (x : Nat), filter(p, filter(p, [x])) = filter(p, [x])  #: failed
proof
  cases p(x)
  case true by simplify filter  #! not-equal  #~ try `this` in the list too
  case false by simplify filter, this
qed

theorem not_multiplied_out: forall n : Nat, 2 * n = n + n by simplify  #: failed  #! not-equal  #~ `definitions, nat_semiring`
theorem multiplied_out: forall n : Nat, 2 * n = n + n by simplify definitions, nat_semiring

theorem on: forall n : Nat, n - n = 0  #: failed
proof
  induction on n by simplify -, ih  #! syntax  #~ the variable follows `induction` directly
qed

# `(*)` is no comment, so the message is about the real fault.
theorem nested: forall k : Nat, k = k  #: failed
proof
  have same: (*)(k) = (*)(k) k  #! syntax  #~ expected
qed

theorem inner_proof: forall k : Nat, k = k  #: failed
proof
  have same: k = k  #! syntax  #~ proofs do not nest
  proof
qed
