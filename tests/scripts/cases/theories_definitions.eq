# What becomes of a theory's definitions, and what copies rest on.
import nat
import list

theory iterated
  sort S
  op tick : S -> S
  define half(n : Nat) = n
  define ticks : Nat, S -> S
    ticks(0, x) = x
    ticks(n + 1, x) = tick(ticks(n, x))
  theorem ticks_tick: forall n x, ticks(n, tick(x)) = tick(ticks(n, x))
  proof
    induction n by simplify ticks, ih
  qed
  rules ticking: ticks, ticks_tick
end

# A definition that depends on a parameter is copied, and computes.
define grow(n : Nat) = n + 2
instance iterated for Nat with tick := grow
show simplify ticks(3, 1)  #> 7
theorem copied: forall n x, ticks(n, grow(x)) = grow(ticks(n, x))  by ticks_tick
instance iterated for Nat with tick := grow
show instances ticks_tick in ticks(1, grow(1))  #= 1

# The operator is there now, so its equations would have to be proved.
define shrink(n : Nat) = n
instance iterated for Nat with tick := shrink  #! law
#~ equation: `forall n x, ticks(n + 1, x) = shrink(ticks(n, x))`
instance iterated for Nat with tick := grow, half := shrink  #! sort

sort Clock
op advance : Clock -> Clock
op later : Nat, Clock -> Clock
axiom later_zero: forall x, later(0, x) = x
axiom later_next: forall n x, later(n + 1, x) = advance(later(n, x))
instance iterated for Clock with tick := advance, ticks := later by later_zero  #! law
instance iterated for Clock with tick := advance, ticks := later by later_zero, later_next
theorem identified: forall n x, later(n + 1, advance(x)) = advance(advance(later(n, x)))  by simplify ticking
theorem by_its_spelling: forall x, later(0, x) = x  by ticks

instance iterated for List('a) with tick := reverse
show simplify ticks(3, [1, 2])  #> [2, 1]

# The library's powers give way to a script's, before or after.
sort Early
const 1 : Early
op * : Early, Early -> Early  infixl 60  assoc unit 1
op ^ : Early, Nat -> Early  infixr 75
instance monoid for Early
theorem no_powers: forall x : Early, x ^ 1 = x  by monoid_pow_one  #! not-equal #: failed
#~ leaves out a definition
theorem the_rest: forall x y z : Early, y * x = 1 => x * z = 1 => y = z  by monoid_inverses_agree
sort Late : monoid
theorem powers: forall x : Late, x ^ 1 = x  by monoid_pow_one
op ^ : Late, Nat -> Late  infixr 75
theorem other_powers: forall x : Late, x ^ 1 = x  by monoid_pow_one  #! not-equal #: failed

# All that an instance gives rests on all that discharged an assumption.
theory magma
  sort M
  op ∙ : M, M -> M  infixl 60  comm
  op inv : M -> M
  axiom inv_inv: forall x, inv(inv(x)) = x
  define square(x : M) = x ∙ x
  theorem inv_four: forall x, inv(inv(inv(inv(x)))) = x  by inv_inv, inv_inv
  theorem hunch: forall x y z, x ∙ y ∙ z = x ∙ (y ∙ z)  #! open-goal #: open
end
sort A
op + : A, A -> A  infixl 50
op - : A -> A  prefix 70
axiom neg_neg: forall x : A, -(-x) = x
theorem doubtful: forall x y : A, x + y = y + x  #! open-goal #: open
instance (+ : A, A -> A) : comm by doubtful
instance magma for A with ∙ := +, inv := - by neg_neg
theorem through_a_law: forall x : A, -(-(-(-x))) = x  by inv_four  #! blocked #: blocked
theorem through_a_definition: forall x : A, square(x) = square(x)  #! blocked #: blocked
theorem not_through_it: forall x : A, -(-x) = x  by neg_neg
theorem the_original: forall x : M, inv(inv(inv(inv(x)))) = x  by inv_four

# A law that an instance adds is in doubt with it. One that was in force is not.
sort B
op + : B, B -> B  infixl 50
op * : B, B -> B  infixl 60  comm
op - : B -> B  prefix 70
op ! : B -> B  prefix 70
axiom b_comm: forall x y : B, x + y = y + x
theorem b_hope: forall x : B, -(-x) = x  #! open-goal #: open
theory swapping
  sort W
  op ⊕ : W, W -> W  infixl 50  comm
  op neg : W -> W
  axiom neg_twice: forall x, neg(neg(x)) = x
end
instance swapping for B with ⊕ := +, neg := - by b_comm, b_hope
instance swapping for B with ⊕ := *, neg := - by b_hope
theorem added: forall x y : B, x + y = y + x  #! blocked #: blocked
theorem was_there: forall x y : B, x * y = y * x

# A law that the theory itself has not proved.
theory hopeful
  sort H
  op ⊗ : H, H -> H  infixl 60
  theorem wish: forall x y, x ⊗ y = y ⊗ x  #! open-goal #: open
  instance ⊗ : comm by wish
end
theory more_hopeful
  sort K : hopeful
end
op mix : Nat, Nat -> Nat
instance more_hopeful for Nat with ⊗ := mix
theorem mixed: mix(1, 2) = mix(2, 1)  #! blocked #: blocked
#~ rests on `wish`

# A definition with an error, in the theory or as an image.
theory partial
  sort P
  define first : List(P) -> P  #! coverage
    first(x :: xs) = x
end
sort Q : partial
theorem mentions_it: forall xs : List(Q), first(xs) = first(xs)  #! blocked #: blocked

theory inhabited
  sort I
  const some : I
  theorem vacuous: forall n : Nat, (all: forall x : I, n = 0) => n = 0  by all with x := some
end
sort Void
define nowhere : Void = nowhere  #! unknown-name
instance inhabited for Void with some := nowhere
theorem lent: forall n : Nat, (all: forall x : Void, n = 0) => n = 0  by vacuous  #! blocked #: blocked

# The copy would have to choose a sort that its signature does not show.
theory detour
  sort Here
  sort There
  op go : Here -> There
  op back : There -> Here
  define trip(x : Here) = back(go(x))
end
op blank : Nat -> List('a)
instance detour for Nat, List('a) with go := blank, back := length  #! sort
#~ the copy of `trip`
