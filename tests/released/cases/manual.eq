sort Z
const 0 1 a b c : Z
op + : Z, Z -> Z  infixl 50  assoc comm unit 0
op * : Z, Z -> Z  infixl 60  assoc unit 1
op - : Z -> Z     prefix 70

# Adding the opposite gives zero.
axiom opposite: forall x, x + -x = 0

theorem cancel: forall x y z, x + y + z + -(z + x) = y
proof
  rewrite opposite
qed

sort List('a)
const nil : List('a)
op ++ : List('a), List('a) -> List('a)  infixr 55  assoc unit nil
op length : List('a) -> Z
op max : Z, Z -> Z  assoc comm idem
op f : Z -> Z

show normalise max(b, max(a + 0, b), c)  #> max(a, b, c)

theorem regrouped: forall x y, (x + 0) + y * 1 = y + x

theorem inverse_unique: forall x y z, (xy: x * y = 1) => (zx: z * x = 1) => y = z
proof
  calc y
     = z * x * y  by zx
     = z          by xy
qed

relation ~ : List('a)  equivalence
relation <= : Z  preorder
relation < : Z

proper ++ : ~, ~ -> ~
proper length : ~ -> =
proper + : <=, <= -> <=
proper - : flip <= -> <=
instance ++ : comm for ~

theorem same_length: forall xs ys, length(xs ++ ys) = length(ys ++ xs)

axiom shrink: forall x, f(x) <= x
theorem antitone: b + -a <= b + -f(a) by shrink

op ⊕ : Z, Z -> Z  infixl 50
axiom oplus: forall x y, x ⊕ y = f(x + y)
theorem oplus_comm: forall x y, x ⊕ y = y ⊕ x by oplus, oplus
instance ⊕ : comm by oplus_comm

show match forall x, x * f(x) against f(1)  #> x := 1
show match forall x, a * x * a against a * a  #= 0
show match forall x, a * x * a against a * a units  #> x := 1

axiom double: forall x, x + x = f(x)
theorem chosen: a + a + b + b = a + a + f(b)
proof
  instances double in left  #= 3
  rewrite double with x := b
qed

op / : Z, Z -> Z  infixl 60
axiom divide: forall x, 0 < x => x / x = 1
theorem ratio: 0 < b + a => (a + b) / (b + a) = 1 by divide

theorem chain: forall x, f(x) + -x + b <= b
proof
  calc f(x) + -x + b
    <= x + -x + b  by shrink
     = b           by opposite
qed

axiom twice: forall x, -(-x) = x
rules signs: opposite, twice
theorem tidy: -(-a) + b + -b = a by simplify signs

show instances opposite in a + b + -a  #> b + _ | x := a | b
