# Relations, morphisms and laws: what they may name, and what rests on their proofs.
sort Q
sort V
const 0 a b : Q
const 0 u v : V
op + : Q, Q -> Q  infixl 50
op + : V, V -> V  infixl 50
op f : Q -> Q
relation == : Q  equivalence
relation ~ : V  equivalence
relation < : Q
relation <= : Q  preorder over <  #! law
relation << : Q  preorder over ~  #! sort
relation <<< : Q  preorder over same  #! unknown-name
theorem declared_without_laws: a <= a  #: open  #! open-goal

proper + : ==, == -> ==
proper + : ~, ~ -> ~
proper + : ==, ~ -> ==  #! sort
proper + : == -> ==  #! sort
proper f : < -> <  #! law
proper g : == -> ==  #! unknown-name
proper f : ~~ -> ==  #! unknown-name
instance + : comm  #! sort  #~ ambiguous
instance f : comm  #! law
instance + : comm for <=  #! law
instance (+ : Q, V -> V) : comm  #! sort
instance (+ : V, V -> V) : comm
instance + : assoc unit 0 for ==
instance + : idem for ~  #! law
instance + : comm for == by  #! syntax
theorem told_by_signature: u + v = v + u
theorem told_by_relation: a + (0 + b) == a + b
theorem refused_laws_are_not_in_force: a + b == b + a  #: open  #! open-goal

sort List('a)
op ++ : List('a), List('a) -> List('a)  infixr 55
instance (++ : List(Q), List(Q) -> List(Q)) : comm  #! law

op ⊗ : Q, Q -> Q  infixl 60
op ⊕ : Q, Q -> Q  infixl 55
op h : Q -> Q
axiom mentions: forall x, h(x ⊗ x) = x
theorem before_the_law: h(a ⊗ a) = a by mentions
theorem hope: forall x y, x ⊗ y = y ⊗ x  #: open
proof
  admit  #! admitted
qed
instance ⊗ : comm by hope
theorem unrelated: f(a) = f(a)
theorem in_statement: a ⊗ b = a ⊗ b  #: blocked  #! blocked  #~ `hope`, which is open  #~ `⊗`
theorem in_proof: a = a  #: blocked
proof
  have aside: b ⊗ b = b ⊗ b
  reflexivity
qed
theorem in_a_proved_fact: h(a ⊗ a) = a by before_the_law  #: blocked

theorem direct: a ⊗ b = b ⊗ a by hope  #: blocked
theorem rests: forall x y, x ⊕ y = y ⊕ x  #: open  #! open-goal
theorem second_hand: forall x y, x ⊕ y = y ⊕ x by rests  #: blocked
theorem third_hand: a ⊕ b = b ⊕ a by second_hand  #: blocked  #~ `rests`, which is open, through `second_hand`
instance ⊕ : comm by second_hand
theorem through_a_blocked_law: a ⊕ b = b ⊕ a  #: blocked  #~ `rests`

theorem h_respects: forall x y, x == y => h(x) == h(y)  #: open  #! open-goal
proper h : == -> == by h_respects
theorem through_a_proper: h(a + 0) == h(a)  #: blocked
proper f : == -> == by h_respects  #! law
