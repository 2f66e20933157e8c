# Laws and morphisms, assumed and proved.
sort T
sort U
sort List('a)
const 0 1 a b c : T
const u : U
op f : T -> T
relation == : T  equivalence
relation ~~ : T  equivalence
relation <= : T  preorder over ==
relation < : T

op bad1 : T, T -> T  idem  #! law
op bad2 : T, T -> T  assoc idem  #! law
op bad3 : T, U -> T  comm  #! law
op bad4 : T, T -> U  assoc  #! law
op bad5 : T, T -> T  unit u  #! law
op bad6 : 'a, 'a -> 'a  unit 0  #! law
op bad7 : 'a, 'b -> 'a  comm  #! law
op mixed : 'a, 'b -> T  comm
theorem comm_across_sorts: mixed(a, u) = mixed(u, a)
op f : T -> T  #! duplicate
op dist : T, T -> U  comm
theorem comm_into_another_sort: dist(a, b) = dist(b, a)

op + : T, T -> T  infixl 50
instance + : comm for <=  #! law
proper + : <, < -> <  #! law
proper + : ==, == -> ==
instance + : assoc unit 0 for ==
instance + : unit 1  #! law
proper + : <=, = -> <=  #! law
proper + : <=, <= -> ==  #! law
theorem only_up_to: a + 0 = a  #: open  #! open-goal
theorem up_to: a + 0 == a
theorem through_over: a + 0 <= a
theorem not_for_another: a + 0 ~~ a  #: open  #! open-goal

op lopsided : T, T -> T
proper lopsided : ==, = -> ==
instance lopsided : comm  #! law

op * : T, T -> T  infixl 60
axiom times_assoc: forall p q r, p * (q * r) = (p * q) * r
axiom times_left: forall x, 1 * x = x
axiom times_right: forall x, x = x * 1
axiom guarded_comm: forall x y, 0 < x => x * y = y * x
axiom special_comm: forall x, x * a = a * x
axiom weak_comm: forall x y, x * y == y * x
instance * : assoc by times_assoc
instance * : unit 1 by times_left  #! law
instance * : unit 1 by times_left, times_right
instance * : comm by guarded_comm  #! law
instance * : comm by special_comm  #! law
instance * : comm by weak_comm  #! law
instance * : comm by nothing  #! unknown-name
theorem proved_laws: (a * 1) * (b * c) = a * b * c
theorem refused_laws: a * b = b * a  #: open  #! open-goal

op ⊕ : T, T -> T  infixl 50  comm
axiom one_side: forall x, x ⊕ 0 = x
instance ⊕ : unit 0 by one_side
theorem both_sides: 0 ⊕ a = a

op g : T -> T
op h : T, T -> T
axiom g_congruent: forall x y, x == y => g(x) == g(y)
axiom h_monotone: forall k x x', x <= x' => h(k, x) <= h(k, x')
axiom g_antitone: forall x y, x <= y => g(y) <= g(x)
proper g : == -> == by g_congruent
proper g : <= -> <= by g_antitone  #! law
proper g : flip <= -> <= by g_antitone
proper g : == -> = by g_congruent  #! law
proper h : =, <= -> <= by h_monotone
proper h : <=, <= -> <= by h_monotone  #! law
theorem congruent: g(a + 0) == g(a)

op ++ : List('a), List('a) -> List('a)  infixr 55
axiom at_one_sort: forall x y z : List(T), (x ++ y) ++ z = x ++ (y ++ z)
instance ++ : assoc by at_one_sort  #! law

op + : U, U -> U  infixl 50
instance + : comm  #! sort
instance (+ : U, U -> U) : comm
theorem one_overload: forall v, u + v = v + u
theorem not_the_other: a + b = b + a  #: open  #! open-goal
