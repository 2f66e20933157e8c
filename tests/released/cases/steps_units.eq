# Units that variables take, and redexes that are units.
sort T
const 0 1 a b : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op ∘ : T, T -> T  infixl 65  unit 1
op ⊔ : T, T -> T  infixl 40  assoc comm idem
op f : T -> T

axiom double: forall x, x + x = f(x)
axiom zero: 0 = f(b)
axiom inverse: forall x, x * f(x) = 1

show match forall x, x * f(x) against f(1)  #= 1
show match forall x, f(x) * x against f(1)  #= 1
show match forall x, a * x * a against a * a  #= 0
show match forall x, a * x * a against a * a units  #= 1
show match forall x y, x * y against 0 * a  #= 1
show match forall x y, x ∘ y against a  #= 0
show match forall x y, x ∘ y against a units  #= 2
show match forall x, x against 0  #= 1

show normalise (a ∘ 1) ∘ (1 ∘ b)  #> a ∘ b
show normalise (0 + 0) * (1 * 1)  #> 0
show normalise b ⊔ a ⊔ (b + 0)  #> a ⊔ b

show match forall x y, x ⊔ y against a  #= 0
show match forall x y, x ⊔ y against a ⊔ b ⊔ a  #= 2
show match forall x, x ⊔ x against a  #= 1

show instances double in f(0)  #= 0  #- peculiar
show instances double with x := 0 in a * b  #= 3  #! peculiar
show instances zero in a * b  #= 0  #- peculiar
show instances zero in a + b  #= 1  #! peculiar  #~ calc
show instances zero in f(0)  #= 1  #- peculiar
show instances <- inverse with x := a in b  #= 2  #! peculiar
show instances double in a + a  #= 1  #- peculiar

theorem shown_units_come_first: a + f(0) = a + f(f(b))
proof
  rewrite zero in left
qed
theorem a_unit_is_joined: a = a + f(0)
proof
  rewrite double in left units  #! peculiar
qed
theorem calc_reaches_the_rest: a * b = a * b * (1 + f(b)) by zero
