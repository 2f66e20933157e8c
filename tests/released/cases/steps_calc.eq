# calc, and `by` as a calc of one line.
sort T
const 0 1 a b c d : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op f : T -> T
op g : T -> T
op inv : T -> T
relation <= : T  preorder
relation < : T
proper + : <=, <= -> <=

axiom ab: a = b
axiom bc: b = c
axiom cd: c = d
axiom fg: forall x, f(x) = g(x)
axiom inverse: forall x, x * inv(x) = 1
axiom shrink: forall x, f(x) <= x
axiom less: forall x, x < f(x)

theorem without_hints: a + b + 0 = b + a
proof
  calc b + a = a + 0 + b
qed
theorem either_direction: b = a by ab
theorem in_order: a = d by ab, bc, cd
theorem out_of_order: a = d by bc, ab, cd  #: failed  #! not-equal  #~ `ab, bc, cd`
theorem each_hint_once: f(a) + f(b) = g(a) + g(b) by fg  #: failed  #! not-equal  #~ `fg, fg`
theorem each_hint_is_used: a = b by ab, fg  #: failed  #! not-equal
theorem twice_if_listed_twice: f(a) + f(b) = g(a) + g(b) by fg, fg
theorem with_bindings: f(a) + f(b) = g(a) + f(b) by fg with x := a
theorem bindings_are_kept: f(a) + f(b) = g(a) + f(b) by fg with x := b  #: failed  #! not-equal
theorem from_nothing: a + b = a + c * inv(c) * b by inverse
theorem needless_hint: a + b = b + a by fg  #: failed  #! not-equal  #~ no hint

theorem wrong_start: a = b  #: failed
proof
  calc c  #! not-equal
     = b  by bc
qed
theorem every_line_is_checked: a = d  #: failed
proof
  calc a
     = c  by ab  #! not-equal
     = b  by bc
     = d  #! not-equal
  admit  #- admitted
qed
theorem also_after_a_line_that_cannot_be_read: a = d  #: failed
proof
  calc a
     = b  by nothing  #! unknown-name
     = e  #! unknown-name
     = c
     = d  by ab  #! not-equal
qed
theorem the_rest_remains: a = c
proof
  calc a = b by ab
  rewrite bc
qed
theorem only_a_start: a + b = c + a
proof
  calc b + a
  rewrite bc
qed
theorem closed_means_closed: a = b  #: failed
proof
  calc a = b by ab
  reflexivity  #! step
qed

theorem finer_relations: f(a) <= c
proof
  calc f(a)
    <= a  by shrink
     = b  by ab
  rewrite bc
qed
theorem coarser_relation: f(a) = a  #: failed
proof
  calc f(a)
    <= a  by shrink  #! step
qed
theorem a_line_allows_only_its_own_relation: f(a) <= a  #: failed
proof
  calc f(a)
     = a  by shrink  #! not-equal
qed

theorem one_line_without_laws: a < g(b)
proof
  calc a
     = b     by ab
     < f(b)  by less
     = g(b)  by fg
qed
theorem whole_goal: a + b < f(b + a) by less
theorem never_inside: a + c < f(a) + c by less  #: failed  #! not-equal
theorem never_backwards: f(a) < a by less  #: failed  #! not-equal
theorem equal_is_not_less: a < b by ab  #: failed  #! not-equal

# Sorts may be empty, so even a variable that a hint never mentions needs a value.
sort Guest
op host : Guest -> Guest
axiom invited: forall (x : Guest) y, host(y) = y
theorem nobody: forall y, host(y) = y by invited  #: failed  #! unbound  #~ with x :=
theorem somebody: forall y, host(y) = y by invited with x := y
