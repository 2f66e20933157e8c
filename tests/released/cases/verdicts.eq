# What a theorem rests on.
sort T
const a b c : T
op f : T -> T
op ⊗ : T, T -> T  infixl 60
op ⊙ : T, T -> T  infixl 60

theorem doubtful: a = b  #: open  #! open-goal
theorem direct: f(a) = f(b) by doubtful  #: blocked  #! blocked
theorem indirect: f(b) = f(a) by direct  #: blocked
theorem by_steps: a = b  #: blocked
proof
  rewrite doubtful
qed
theorem a_hypothesis_of_that_name_is_another_fact: (doubtful: a = b) => f(a) = f(b) by doubtful
theorem open_outweighs_blocked: a = c  #: open
proof
  rewrite doubtful
qed  #! open-goal
theorem looking_is_not_using: a = a
proof
  instances doubtful  #= 2
qed

theorem broken: b = c  #: failed
proof
  reflexivity  #! not-equal
qed
theorem a_broken_proof_still_states_a_fact: f(b) = f(c) by broken  #: blocked

theorem wishful: forall x y, x ⊗ y = y ⊗ x  #: open  #! open-goal
instance ⊗ : comm by wishful
axiom first: forall x y, x ⊙ y = x ⊗ y
theorem elsewhere: f(a) = f(a)
theorem in_the_statement: a ⊗ b = a ⊗ b  #: blocked
theorem in_a_fact: a ⊙ b = b ⊙ a by first, first  #: blocked
axiom all: forall x, c = f(x)
theorem in_a_binding: c = c  #: blocked
proof
  rewrite all with x := a ⊗ b in left
  symmetry
  apply all
qed
theorem in_a_have: c = c  #: blocked
proof
  have unused: a ⊗ b = b ⊗ a
qed
