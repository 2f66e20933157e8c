# Sort variables and variables that the conclusion does not show.
sort Z
sort E
sort Bag('a)
const a b : Z
const e : E
const all : Bag('a)
op f : Z -> Z
op weight : Bag('a) -> Z
op height : Bag('a) -> Z

axiom two_phantoms: weight(all) = height(all)  #! phantom
#~ as in `(all : Bag('a))`
axiom written: weight((all : Bag('a))) = height((all : Bag('a)))  #- phantom
axiom shown_by_a_variable: forall s, weight(s) = height(s)  #- phantom
axiom shown_by_a_side: all = all  #- phantom
axiom in_a_premise: weight(all) = a => a = b  #! phantom
theorem still_proved: weight((all : Bag(E))) = height((all : Bag(Z)))  by two_phantoms
theorem with_a_warning: weight(all) = height(all)  by two_phantoms  #! phantom

# A quantified hypothesis gives values to what only a premise mentions.
axiom trivial_sort: (h: forall x y : 'a, x = y) => a = b
theorem hinted: (k: forall u v : E, u = v) => a = b  by trivial_sort
theorem simplified: (k: forall u v : E, v = u) => f(a) = f(b)  by simplify trivial_sort
theorem rewritten: (k: forall u v : E, u = v) => f(a) = f(b)
proof
  rewrite trivial_sort
qed
theorem applied: (k: forall u v : E, u = v) => a = b
proof
  apply trivial_sort
qed
theorem too_weak: (k: forall u : E, u = e) => a = b  by trivial_sort  #! not-equal  #: failed

axiom constant: forall y, (h: forall x, f(x) = y) => f(a) = f(b)
theorem valued: (k: forall z, f(z) = a) => f(a) = f(b)  by constant
theorem a_bound_variable_is_no_value: (k: forall z, f(z) = z) => f(a) = f(b)  by constant  #! not-equal  #: failed
