# show normalise, show match and show instances.
sort T
const 0 1 a b c d e : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op ⊕ : T, T -> T  infixl 50
op f : T -> T
relation == : T  equivalence
relation <= : T  preorder over ==
relation < : T
proper ⊕ : ==, == -> ==
instance ⊕ : comm for ==
proper + : <=, <= -> <=

axiom merge: forall x, x + x = x
axiom shrink: forall x, f(x) <= x
axiom less: forall x, x < f(x)
axiom absorb: forall x, x * 0 = 0
rules tidy: merge, absorb

show normalise (c + 0) + (b * 1 + a)  #> a + b + c
show normalize a * (b * c) * (b + a)  #> a * b * c * (a + b)
show normalise b ⊕ a  #> b ⊕ a
show normalise b ⊕ a for ==  #> a ⊕ b
show normalise b ⊕ a for <=  #> a ⊕ b
show normalise b ⊕ a for <  #> b ⊕ a
show normalise f(b ⊕ a) for ==  #> f(b ⊕ a)
show normalise a + z  #! unknown-name

show match a + b against b + a  #= 1
show match a + b against a + b + c  #= 0
show match forall x, f(x) against f(b + a)  #= 1  #> x := a + b
show match forall a, f(a) against f(b)  #= 1  #> a := b
show match forall x y z, x + y + z against a + b + c + d + e  #= 100+
show match forall x y z, x + y + z against a + b + c + d + e limit 150  #= 150
show match forall x y z, x + y + z against a + b + c + d + e limit 149  #= 149+
show match forall x y, x + y against a + b limit 1 units  #= 1+

show instances merge in a + b + a  #= 1  #> b + _ | x := a | a + b
show instances merge with x := a in a + a + b + b  #= 1
show instances merge in a + a + b + b limit 2  #= 2+
show instances shrink in f(f(a))  #= 1  #> _ | x := f(a) | f(a)
show instances shrink in f(a) for =  #= 0
show instances less in a  #= 0
show instances <- absorb in f(0)  #= 1  #> f(_) |  | f(x * 0)
show instances mrege in a  #! unknown-name  #~ merge
show instances tidy in a  #! step
