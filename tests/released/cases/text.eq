# Names, symbols, reserved words and the layout of items.
sort T
const 0 1 a b x' α₁ ∅ é 𝕀 snake_case 2x : T
const unit at limit left right flip units subst for against match assoc over : T
op +: T, T → T  infixl 50  assoc comm unit 0
op - : T -> T  prefix 70
op - : T, T -> T  infixl 50
op ⁻¹ : T -> T  postfix 70
op :: : T, T -> T  infixr 40
op mod : T, T -> T  infix 60
op ++ : T, T -> T  infixr 50
op f : T -> T

show normalise a+-b  #> a + -b
show normalise (a⁻¹)⁻¹ + 0  #> a⁻¹⁻¹
show normalise -(a⁻¹)  #> -a⁻¹
show normalise (-a)⁻¹  #> (-a)⁻¹
show normalise a::(b::∅)  #> a :: b :: ∅
show normalise (a::b)::∅  #> (a :: b) :: ∅
show normalise (a - b) - a  #> a - b - a
show normalise a - (b - a)  #> a - (b - a)
show normalise ((a) mod (b)) mod x'  #> (a mod b) mod x'
show normalise a mod b mod a  #! syntax
show normalise a + b ++ a  #! syntax
show normalise f(α₁) :: 𝕀 :: 2x  #> f(α₁) :: 𝕀 :: 2x
show normalise a ? b  #! unknown-name

axiom minus: ∀ x y, x - y = x + -y
lemma other_spellings: ∀ p, p + -a = p - a
proof
  rewrite ← minus
  normalize
qed
theorem spread_out
  :
      a + b   # a comment in the middle
  = b
+ a

axiom id: forall x, f(x) = x
theorem keywords_are_names_elsewhere: f(at) + f(units) + left = at + f(units) + left
proof
  rewrite id with x := at in left at 1 units
qed
show match forall x, f(x) against f(limit) limit 1  #> x := limit
show normalise for for =  #> for

const data : T  #! syntax
const by : T  #! syntax
op => : T, T -> T  infixl 10  #! syntax
op ^ : T, T -> T  infixl 0  #! syntax
op % : T, T -> T  infixl 101  #! syntax

theorem T: a = a
theorem a: a = a
theorem a: b = b  #: failed  #! duplicate
theorem unfinished: a + b = b + a  #: failed
proof
  frobnicate  #! syntax
qed
theorem unharmed: a + b = b + a
theorem composed_or_not: é = é
