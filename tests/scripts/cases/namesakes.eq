# The automatic name of a premise does not hide a written one. It names both, the automatic one first.
sort Z
const a b c : Z
op f : Z -> Z
op g : Z, Z -> Z
relation < : Z

theorem written: (h2: a = b) => f(a) = c => f(b) = f(a)  by h2
theorem automatic: (h2: a = b) => f(a) = c => f(a) = c  by h2
theorem one_of_them_for_each_hint: (h2: a = b) => f(b) = c => f(a) = c  by h2, h2
theorem not_both_at_once: (h2: a = b) => f(b) = c => f(a) = c  by h2  #! not-equal  #: failed
theorem simplified: (h2: a = b) => f(b) = c => f(a) = c  by simplify h2
theorem plain: (h2: a < b) => b < c => a < b  by h2

theorem in_order: (h2: a = b) => f(a) = c => g(a, f(a)) = g(b, f(a))
proof
  instances h2 in left  #= 3
  #> g(a, _) |  | g(a, c)
  #> g(_, f(a)) |  | g(b, f(a))
  #> g(a, f(_)) |  | g(a, f(b))
  rewrite h2 at 2 in left
qed

theorem applied: (h2: a < b) => b < c => a < b
proof
  apply h2
qed

theorem with_keeps_those_that_have_the_variable: (h2: forall x, f(x) = x) => f(a) = c => f(a) = a
proof
  rewrite h2 with x := a
qed

theorem across_statements: (h1: a = b) => f(a) = f(b)
proof
  have inner: f(b) = c => f(a) = c  by h1, h1
  rewrite h1
qed

# An inner automatic name still hides an outer one.
theorem both_automatic: a = b => a = b  #: failed
proof
  have inner: b = c => a = b  by h1  #! not-equal
qed

axiom h1: f(c) = c
theorem an_axiom_is_written_too: a = b => f(c) = c  by h1
