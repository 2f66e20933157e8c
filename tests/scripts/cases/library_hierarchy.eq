# A fact of a general theory reaches each instance, and no other sort.
import list
import int
import rational
import set
import relations
import prop
import field
import module
import boolean_algebra

# ---- Powers ----

theorem of_naturals: forall x m n : Nat, x ^ (m * n) = (x ^ m) ^ n   by monoid_pow_mul
theorem of_integers: forall (x y : Int) n, (x * y) ^ n = x ^ n * y ^ n   by comm_semiring_mul_pow
theorem of_multiples: forall (x : Int) m n, multiple(x, m + n) = multiple(x, m) + multiple(x, n)   by monoid_pow_add
theorem of_lists: forall (xs : List('a)) m n, xs ^ (m + n) = xs ^ m ++ xs ^ n   by monoid_pow_add
theorem of_functions: forall (f : ('a -> 'a)) m n, f ^ (m + n) = f ^ m ∘ f ^ n   by monoid_pow_add
theorem of_relations: forall (r : Rel('a, 'a)) n, r ^ n ⊆ r⋆   by kleene_pow_le_star
theorem not_of_lists: forall (xs ys : List('a)) n, (xs ++ ys) ^ n = xs ^ n ++ ys ^ n   by comm_semiring_mul_pow   #! not-equal #: failed

show simplify (2 : Nat) ^ 100              #> 1267650600228229401496703205376
show simplify (0 : Nat) ^ 0                #> 1
show simplify (1 : Nat) ^ 1000000000000    #> 1
show simplify (-3 : Int) ^ 5               #> -243
show simplify (-1 : Int) ^ 1000000000001   #> -1
show simplify [(1 : Nat), 2] ^ 2           #> [1, 2, 1, 2]
show simplify ((*)(2) ^ 10)((1 : Nat))     #> 1024
theorem rational_power: (-2 : Rat) ^ 3 == -8   by simplify

# ---- Lattices and categories ----

theorem natural_lattice: forall x y z : Nat, max(x, min(y, z)) = min(max(x, y), max(x, z))   by distrib_join_meet
theorem integer_lattice: forall x y z : Int, x <= z => y <= z => max(x, y) <= z   by lattice_join_le
theorem set_lattice: forall x y z : Set('a), z ⊆ x => z ⊆ y => z ⊆ x ∩ y   by lattice_le_meet
theorem relation_lattice: forall r s t : Rel('a, 'b), r ∪ s ∩ t = (r ∪ s) ∩ (r ∪ t)   by distrib_join_meet
theorem inverse_functions: forall (f : ('a -> 'b)) g h, g ∘ f = id => f ∘ h = id => g = h
  by category_inverses_agree with f := f
theorem inverse_relations: forall (f : Rel('a, 'b)) g h, g ; f = id => f ; h = id => g = h
  by category_inverses_agree with f := f

# ---- Boolean algebras ----

sort B : boolean_algebra
theorem consensus: forall x y z : B, x ⊓ y ⊔ ∁x ⊓ z ⊔ y ⊓ z = x ⊓ y ⊔ ∁x ⊓ z   by simplify boolean_decide
theorem differences: forall x y : Set('a), xor(x, y) = x \ y ∪ y \ x   by simplify set_decide
theorem converse: forall p q : Prop, p ⇒ q ↔ q ⇒ p   by simplify prop_decide   #! not-equal #: failed
theorem not_identical: forall p : Prop, ¬¬p = p   by simplify prop_decide      #! not-equal #: failed

# ---- Fields and modules ----

sort K : field
theorem halves: forall x : K, 2 ≠ (0 : K) => x / 2 * 2 = x   by field_div_mul
theorem not_by_zero: forall x : K, x / x = 1   by field_div_self   #! not-equal #: failed

instance module for Int, Int with • := *   by int_add_neg, int_sub, int_mul_add
theorem scaled: forall a v : Int, -a * v = -(a * v)   by module_neg_scale

# ---- Strict orders ----

theorem natural_order: forall x y : Nat, x < y => 3 * x + 1 <= 3 * y
proof
  apply nat_succ_le_of_lt
  apply nat_mul_lt with x := 3
  apply nat_lt_add with x := 0, y := 2
qed
theorem integer_order: forall x y z : Int, x < y => y ≤ z => -z < -x
proof
  calc -z
    <= -y   by h2
     < -x   by int_neg_lt
qed
theorem rational_order: forall x : Rat, 0 < x => x * x⁻¹ == 1
proof
  apply rat_mul_inv
  apply rat_ne_of_lt
qed
