# Nothing is proved from an assumption that is only half read, or that leans on an open theorem.
sort A
const a b 1 : A
op * : A, A -> A  infixl 60
op + : A, A -> A  infixl 50
op f : A -> A
relation <= : A  preorder
axiom le: a <= b

# An axiom is sound as written, but is read modulo a law that is not proved.
theorem right_unit: forall x, x * 1 = x  #! open-goal #: open
theorem left_unit: forall x, 1 * x = x  #! open-goal #: open
instance * : unit 1 by right_unit, left_unit
axiom swap: forall x y, x * 1 + y = y + x
instance + : comm by swap
theorem through_a_law: a + b = b + a  #! blocked #: blocked
axiom image: f(a * 1) = b
rules images: image
theorem through_a_hint: f(a) = b by image  #! blocked #: blocked
theorem through_a_list: f(a) = b by simplify images  #! blocked #: blocked

# What comes before a syntax error would be a stronger assumption than the whole.
axiom cut: a = 1 ) => b = 1  #! syntax
theorem from_a_cut_axiom: a = 1 by cut  #! unknown-name #: failed
op g : A, A -> A  comm for <=  #! syntax
instance g : comm by  #! syntax
instance g : comm by missing  #! unknown-name
instance g : comm for missing  #! unknown-name
theorem from_a_cut_law: g(a, b) = g(b, a)  #! open-goal #: open
proper f : <= -> <= by  #! syntax
theorem from_a_cut_proper: f(a) <= f(b) by le  #! not-equal #: failed
