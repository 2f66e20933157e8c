import abelian_group
import bool
import boolean_ring
import category
import commutative_ring
import group
import int
import kleene_algebra
import lattice
import list
import monoid
import nat
import prop
import rational
import relations
import ring
import set

theorem abelian_add_neg_holds: forall x : Abelian, x + -x = 0 proof apply abelian_add_neg with x := x qed
theorem abelian_sub_holds: forall x y : Abelian, x - y = x + -y proof apply abelian_sub with x := x, y := y qed
theorem abelian_neg_unique_holds: forall x y : Abelian, (sum: x + y = 0) => -x = y proof apply abelian_neg_unique with x := x, y := y qed
theorem abelian_neg_zero_holds: -(0 : Abelian) = 0 proof apply abelian_neg_zero qed
theorem abelian_neg_neg_holds: forall x : Abelian, -(-x) = x proof apply abelian_neg_neg with x := x qed
theorem abelian_neg_add_holds: forall x y : Abelian, -(x + y) = -x + -y proof apply abelian_neg_add with x := x, y := y qed
theorem abelian_add_cancel_holds: forall x y z : Abelian, (same: x + z = y + z) => x = y proof apply abelian_add_cancel with x := x, y := y, z := z qed
theorem bool_and_or_holds: forall x y z : Bool, x && (y || z) = x && y || x && z proof apply bool_and_or with x := x, y := y, z := z qed
theorem bool_or_and_holds: forall x y z : Bool, x || y && z = (x || y) && (x || z) proof apply bool_or_and with x := x, y := y, z := z qed
theorem bool_and_not_holds: forall x : Bool, x && !x = false proof apply bool_and_not with x := x qed
theorem bool_or_not_holds: forall x : Bool, x || !x = true proof apply bool_or_not with x := x qed
theorem bool_and_false_holds: forall x : Bool, x && false = false proof apply bool_and_false with x := x qed
theorem bool_or_true_holds: forall x : Bool, x || true = true proof apply bool_or_true with x := x qed
theorem bool_or_absorb_holds: forall x y : Bool, x || x && y = x proof apply bool_or_absorb with x := x, y := y qed
theorem bool_and_absorb_holds: forall x y : Bool, x && (x || y) = x proof apply bool_and_absorb with x := x, y := y qed
theorem bool_not_unique_holds: forall x y : Bool, (apart: x && y = false) => (cover: x || y = true) => !x = y proof apply bool_not_unique with x := x, y := y qed
theorem bool_not_not_holds: forall x : Bool, !(!x) = x proof apply bool_not_not with x := x qed
theorem bool_not_and_holds: forall x y : Bool, !(x && y) = !x || !y proof apply bool_not_and with x := x, y := y qed
theorem bool_not_or_holds: forall x y : Bool, !(x || y) = !x && !y proof apply bool_not_or with x := x, y := y qed
theorem bool_ring_add_self_holds: forall x : BoolRing, x + x = 0 proof apply bool_ring_add_self with x := x qed
theorem bool_ring_mul_add_holds: forall x y z : BoolRing, x * (y + z) = x * y + x * z proof apply bool_ring_mul_add with x := x, y := y, z := z qed
theorem bool_ring_mul_zero_holds: forall x : BoolRing, x * 0 = 0 proof apply bool_ring_mul_zero with x := x qed
theorem bool_ring_mul_complement_holds: forall x : BoolRing, x * (1 + x) = 0 proof apply bool_ring_mul_complement with x := x qed
theorem category_inverses_agree_holds: forall (f : Hom('a, 'b)) (s r : Hom('b, 'a)), (section: s ; f = id) => (retraction: f ; r = id) => s = r proof apply category_inverses_agree with f := f, s := s, r := r qed
theorem category_split_mono_holds: forall (f : Hom('a, 'b)) (r : Hom('b, 'a)) (g h : Hom('c, 'a)), (retraction: f ; r = id) => (same: g ; f = h ; f) => g = h proof apply category_split_mono with f := f, r := r, g := g, h := h qed
theorem category_split_epi_holds: forall (f : Hom('a, 'b)) (s : Hom('b, 'a)) (g h : Hom('b, 'c)), (section: s ; f = id) => (same: f ; g = f ; h) => g = h proof apply category_split_epi with f := f, s := s, g := g, h := h qed
theorem category_paste_holds: forall (f : Hom('a, 'b)) (g : Hom('b, 'c)) (f' : Hom('x, 'y)) (g' : Hom('y, 'z)) (u : Hom('a, 'x)) (v : Hom('b, 'y)) (w : Hom('c, 'z)), (first: f ; v = u ; f') => (second: g ; w = v ; g') => f ; g ; w = u ; f' ; g' proof apply category_paste with f := f, g := g, f' := f', g' := g', u := u, v := v, w := w qed
theorem comm_ring_add_neg_holds: forall x : CommRing, x + -x = 0 proof apply comm_ring_add_neg with x := x qed
theorem comm_ring_sub_holds: forall x y : CommRing, x - y = x + -y proof apply comm_ring_sub with x := x, y := y qed
theorem comm_ring_mul_add_holds: forall x y z : CommRing, x * (y + z) = x * y + x * z proof apply comm_ring_mul_add with x := x, y := y, z := z qed
theorem comm_ring_neg_unique_holds: forall x y : CommRing, (sum: x + y = 0) => -x = y proof apply comm_ring_neg_unique with x := x, y := y qed
theorem comm_ring_neg_zero_holds: -(0 : CommRing) = 0 proof apply comm_ring_neg_zero qed
theorem comm_ring_neg_neg_holds: forall x : CommRing, -(-x) = x proof apply comm_ring_neg_neg with x := x qed
theorem comm_ring_neg_add_holds: forall x y : CommRing, -(x + y) = -x + -y proof apply comm_ring_neg_add with x := x, y := y qed
theorem comm_ring_add_cancel_holds: forall x y z : CommRing, (same: x + z = y + z) => x = y proof apply comm_ring_add_cancel with x := x, y := y, z := z qed
theorem comm_ring_mul_zero_holds: forall x : CommRing, x * 0 = 0 proof apply comm_ring_mul_zero with x := x qed
theorem comm_ring_mul_neg_holds: forall x y : CommRing, x * -y = -(x * y) proof apply comm_ring_mul_neg with x := x, y := y qed
theorem group_mul_inv_holds: forall x : Group, x * x⁻¹ = 1 proof apply group_mul_inv with x := x qed
theorem group_inv_mul_holds: forall x : Group, x⁻¹ * x = 1 proof apply group_inv_mul with x := x qed
theorem group_inv_unique_holds: forall x y : Group, (xy: x * y = 1) => x⁻¹ = y proof apply group_inv_unique with x := x, y := y qed
theorem group_inv_one_holds: (1 : Group)⁻¹ = 1 proof apply group_inv_one qed
theorem group_inv_inv_holds: forall x : Group, x⁻¹⁻¹ = x proof apply group_inv_inv with x := x qed
theorem group_inv_product_holds: forall x y : Group, (x * y)⁻¹ = y⁻¹ * x⁻¹ proof apply group_inv_product with x := x, y := y qed
theorem group_cancel_left_holds: forall x y z : Group, (same: x * y = x * z) => y = z proof apply group_cancel_left with x := x, y := y, z := z qed
theorem group_cancel_right_holds: forall x y z : Group, (same: y * x = z * x) => y = z proof apply group_cancel_right with x := x, y := y, z := z qed
theorem int_add_neg_holds: forall x : Int, x + -x = 0 proof apply int_add_neg with x := x qed
theorem int_sub_holds: forall x y : Int, x - y = x + -y proof apply int_sub with x := x, y := y qed
theorem int_mul_add_holds: forall x y z : Int, x * (y + z) = x * y + x * z proof apply int_mul_add with x := x, y := y, z := z qed
theorem int_le_antisymm_holds: forall x y : Int, x <= y => y <= x => x = y proof apply int_le_antisymm with x := x, y := y qed
theorem int_mul_le_holds: forall x y z : Int, 0 <= x => y <= z => x * y <= x * z proof apply int_mul_le with x := x, y := y, z := z qed
theorem int_le_abs_holds: forall x : Int, x <= abs(x) proof apply int_le_abs with x := x qed
theorem int_abs_le_holds: forall x y : Int, x <= y => -x <= y => abs(x) <= y proof apply int_abs_le with x := x, y := y qed
theorem int_abs_neg_holds: forall x : Int, abs(-x) = abs(x) proof apply int_abs_neg with x := x qed
theorem int_abs_mul_holds: forall x y : Int, abs(x * y) = abs(x) * abs(y) proof apply int_abs_mul with x := x, y := y qed
theorem int_le_max_holds: forall x y : Int, x <= max(x, y) proof apply int_le_max with x := x, y := y qed
theorem int_add_max_holds: forall x y z : Int, x + max(y, z) = max(x + y, x + z) proof apply int_add_max with x := x, y := y, z := z qed
theorem int_min_by_max_holds: forall x y : Int, min(x, y) = -max(-x, -y) proof apply int_min_by_max with x := x, y := y qed
theorem int_gcd_add_holds: forall x y : Int, gcd(x, x + y) = gcd(x, y) proof apply int_gcd_add with x := x, y := y qed
theorem int_gcd_zero_holds: forall x : Int, gcd(x, 0) = abs(x) proof apply int_gcd_zero with x := x qed
theorem int_gcd_neg_holds: forall x y : Int, gcd(x, -y) = gcd(x, y) proof apply int_gcd_neg with x := x, y := y qed
theorem int_gcd_mul_holds: forall x y z : Int, gcd(x * y, x * z) = abs(x) * gcd(y, z) proof apply int_gcd_mul with x := x, y := y, z := z qed
theorem int_gcd_mul_lcm_holds: forall x y : Int, gcd(x, y) * lcm(x, y) = abs(x * y) proof apply int_gcd_mul_lcm with x := x, y := y qed
theorem int_neg_unique_holds: forall x y : Int, (sum: x + y = 0) => -x = y proof apply int_neg_unique with x := x, y := y qed
theorem int_neg_zero_holds: -(0 : Int) = 0 proof apply int_neg_zero qed
theorem int_neg_neg_holds: forall x : Int, -(-x) = x proof apply int_neg_neg with x := x qed
theorem int_neg_add_holds: forall x y : Int, -(x + y) = -x + -y proof apply int_neg_add with x := x, y := y qed
theorem int_add_cancel_holds: forall x y z : Int, (same: x + z = y + z) => x = y proof apply int_add_cancel with x := x, y := y, z := z qed
theorem int_mul_zero_holds: forall x : Int, x * 0 = 0 proof apply int_mul_zero with x := x qed
theorem int_mul_neg_holds: forall x y : Int, x * -y = -(x * y) proof apply int_mul_neg with x := x, y := y qed
theorem int_abs_add_holds: forall x y : Int, abs(x + y) <= abs(x) + abs(y) proof apply int_abs_add with x := x, y := y qed
theorem int_min_le_holds: forall x y : Int, min(x, y) <= x proof apply int_min_le with x := x, y := y qed
theorem int_gcd_self_holds: forall x : Int, gcd(x, x) = abs(x) proof apply int_gcd_self with x := x qed
theorem kleene_mul_add_holds: forall x y z : Kleene, x * (y + z) = x * y + x * z proof apply kleene_mul_add with x := x, y := y, z := z qed
theorem kleene_add_mul_holds: forall x y z : Kleene, (x + y) * z = x * z + y * z proof apply kleene_add_mul with x := x, y := y, z := z qed
theorem kleene_mul_zero_holds: forall x : Kleene, x * 0 = 0 proof apply kleene_mul_zero with x := x qed
theorem kleene_zero_mul_holds: forall x : Kleene, 0 * x = 0 proof apply kleene_zero_mul with x := x qed
theorem kleene_le_of_add_holds: forall x y : Kleene, x + y = y => x <= y proof apply kleene_le_of_add with x := x, y := y qed
theorem kleene_add_of_le_holds: forall x y : Kleene, x <= y => x + y = y proof apply kleene_add_of_le with x := x, y := y qed
theorem kleene_unfold_left_holds: forall x : Kleene, 1 + x * x⋆ = x⋆ proof apply kleene_unfold_left with x := x qed
theorem kleene_unfold_right_holds: forall x : Kleene, 1 + x⋆ * x = x⋆ proof apply kleene_unfold_right with x := x qed
theorem kleene_induct_left_holds: forall x y z : Kleene, y <= z => x * z <= z => x⋆ * y <= z proof apply kleene_induct_left with x := x, y := y, z := z qed
theorem kleene_induct_right_holds: forall x y z : Kleene, y <= z => z * x <= z => y * x⋆ <= z proof apply kleene_induct_right with x := x, y := y, z := z qed
theorem kleene_le_antisymm_holds: forall x y : Kleene, x <= y => y <= x => x = y proof apply kleene_le_antisymm with x := x, y := y qed
theorem kleene_le_add_holds: forall x y : Kleene, x <= x + y proof apply kleene_le_add with x := x, y := y qed
theorem kleene_add_mono_holds: forall x x' y y' : Kleene, x <= x' => y <= y' => x + y <= x' + y' proof apply kleene_add_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_add_le_holds: forall x y z : Kleene, (xz: x <= z) => (yz: y <= z) => x + y <= z proof apply kleene_add_le with x := x, y := y, z := z qed
theorem kleene_mul_mono_holds: forall x x' y y' : Kleene, x <= x' => y <= y' => x * y <= x' * y' proof apply kleene_mul_mono with x := x, x' := x', y := y, y' := y' qed
theorem kleene_one_le_star_holds: forall x : Kleene, 1 <= x⋆ proof apply kleene_one_le_star with x := x qed
theorem kleene_mul_star_le_holds: forall x : Kleene, x * x⋆ <= x⋆ proof apply kleene_mul_star_le with x := x qed
theorem kleene_star_mul_le_holds: forall x : Kleene, x⋆ * x <= x⋆ proof apply kleene_star_mul_le with x := x qed
theorem kleene_le_star_holds: forall x : Kleene, x <= x⋆ proof apply kleene_le_star with x := x qed
theorem kleene_star_mul_star_holds: forall x : Kleene, x⋆ * x⋆ = x⋆ proof apply kleene_star_mul_star with x := x qed
theorem kleene_star_le_star_holds: forall x y : Kleene, (below: x <= y⋆) => x⋆ <= y⋆ proof apply kleene_star_le_star with x := x, y := y qed
theorem kleene_star_mono_holds: forall x y : Kleene, (below: x <= y) => x⋆ <= y⋆ proof apply kleene_star_mono with x := x, y := y qed
theorem kleene_star_star_holds: forall x : Kleene, x⋆⋆ = x⋆ proof apply kleene_star_star with x := x qed
theorem lattice_meet_absorb_holds: forall x y : Lattice, x ⊓ (x ⊔ y) = x proof apply lattice_meet_absorb with x := x, y := y qed
theorem lattice_join_absorb_holds: forall x y : Lattice, x ⊔ x ⊓ y = x proof apply lattice_join_absorb with x := x, y := y qed
theorem lattice_le_of_meet_holds: forall x y : Lattice, x ⊓ y = x => x <= y proof apply lattice_le_of_meet with x := x, y := y qed
theorem lattice_meet_of_le_holds: forall x y : Lattice, x <= y => x ⊓ y = x proof apply lattice_meet_of_le with x := x, y := y qed
theorem lattice_join_of_le_holds: forall x y : Lattice, x <= y => x ⊔ y = y proof apply lattice_join_of_le with x := x, y := y qed
theorem lattice_le_of_join_holds: forall x y : Lattice, (join: x ⊔ y = y) => x <= y proof apply lattice_le_of_join with x := x, y := y qed
theorem lattice_le_antisymm_holds: forall x y : Lattice, x <= y => y <= x => x = y proof apply lattice_le_antisymm with x := x, y := y qed
theorem lattice_meet_le_holds: forall x y : Lattice, x ⊓ y <= x proof apply lattice_meet_le with x := x, y := y qed
theorem lattice_le_join_holds: forall x y : Lattice, x <= x ⊔ y proof apply lattice_le_join with x := x, y := y qed
theorem lattice_meet_mono_holds: forall x x' y y' : Lattice, x <= x' => y <= y' => x ⊓ y <= x' ⊓ y' proof apply lattice_meet_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_join_mono_holds: forall x x' y y' : Lattice, x <= x' => y <= y' => x ⊔ y <= x' ⊔ y' proof apply lattice_join_mono with x := x, x' := x', y := y, y' := y' qed
theorem lattice_le_meet_holds: forall x y z : Lattice, (zx: z <= x) => (zy: z <= y) => z <= x ⊓ y proof apply lattice_le_meet with x := x, y := y, z := z qed
theorem lattice_join_le_holds: forall x y z : Lattice, (xz: x <= z) => (yz: y <= z) => x ⊔ y <= z proof apply lattice_join_le with x := x, y := y, z := z qed
theorem lattice_distrib_le_holds: forall x y z : Lattice, x ⊓ y ⊔ x ⊓ z <= x ⊓ (y ⊔ z) proof apply lattice_distrib_le with x := x, y := y, z := z qed
theorem list_cons_holds: forall (x : 'a) (xs : List('a)), x :: xs = single(x) ++ xs proof apply list_cons with x := x, xs := xs qed
theorem list_length_single_holds: forall x : 'a, length(single(x)) = 1 proof apply list_length_single with x := x qed
theorem list_length_append_holds: forall xs ys : List('a), length(xs ++ ys) = length(xs) + length(ys) proof apply list_length_append with xs := xs, ys := ys qed
theorem list_reverse_nil_holds: reverse((nil : List('a))) = nil proof apply list_reverse_nil qed
theorem list_reverse_single_holds: forall x : 'a, reverse(single(x)) = single(x) proof apply list_reverse_single with x := x qed
theorem list_reverse_append_holds: forall xs ys : List('a), reverse(xs ++ ys) = reverse(ys) ++ reverse(xs) proof apply list_reverse_append with xs := xs, ys := ys qed
theorem list_reverse_reverse_holds: forall xs : List('a), reverse(reverse(xs)) = xs proof apply list_reverse_reverse with xs := xs qed
theorem list_reverse_perm_holds: forall xs : List('a), reverse(xs) ~ xs proof apply list_reverse_perm with xs := xs qed
theorem list_length_nil_holds: length((nil : List('a))) = 0 proof apply list_length_nil qed
theorem list_length_cons_holds: forall (x : 'a) (xs : List('a)), length(x :: xs) = 1 + length(xs) proof apply list_length_cons with x := x, xs := xs qed
theorem list_length_reverse_holds: forall xs : List('a), length(reverse(xs)) = length(xs) proof apply list_length_reverse with xs := xs qed
theorem list_reverse_cons_holds: forall (x : 'a) (xs : List('a)), reverse(x :: xs) = reverse(xs) ++ single(x) proof apply list_reverse_cons with x := x, xs := xs qed
theorem list_reverse_congr_holds: forall xs ys : List('a), (same: xs ~ ys) => reverse(xs) ~ reverse(ys) proof apply list_reverse_congr with xs := xs, ys := ys qed
theorem list_cons_congr_holds: forall (x : 'a) (xs ys : List('a)), (same: xs ~ ys) => x :: xs ~ x :: ys proof apply list_cons_congr with x := x, xs := xs, ys := ys qed
theorem monoid_inverses_agree_holds: forall x y z : Monoid, (yx: y * x = 1) => (xz: x * z = 1) => y = z proof apply monoid_inverses_agree with x := x, y := y, z := z qed
theorem monoid_cancel_left_holds: forall w x y z : Monoid, (wx: w * x = 1) => (same: x * y = x * z) => y = z proof apply monoid_cancel_left with w := w, x := x, y := y, z := z qed
theorem monoid_cancel_right_holds: forall w x y z : Monoid, (xw: x * w = 1) => (same: y * x = z * x) => y = z proof apply monoid_cancel_right with w := w, x := x, y := y, z := z qed
theorem monoid_commute_mul_holds: forall x y z : Monoid, (xy: x * y = y * x) => (xz: x * z = z * x) => x * (y * z) = (y * z) * x proof apply monoid_commute_mul with x := x, y := y, z := z qed
theorem nat_mul_add_holds: forall x y z : Nat, x * (y + z) = x * y + x * z proof apply nat_mul_add with x := x, y := y, z := z qed
theorem nat_add_cancel_holds: forall x y z : Nat, x + z = y + z => x = y proof apply nat_add_cancel with x := x, y := y, z := z qed
theorem nat_zero_le_holds: forall x : Nat, 0 <= x proof apply nat_zero_le with x := x qed
theorem nat_le_antisymm_holds: forall x y : Nat, x <= y => y <= x => x = y proof apply nat_le_antisymm with x := x, y := y qed
theorem nat_min_absorb_holds: forall x y : Nat, min(x, max(x, y)) = x proof apply nat_min_absorb with x := x, y := y qed
theorem nat_min_add_max_holds: forall x y : Nat, min(x, y) + max(x, y) = x + y proof apply nat_min_add_max with x := x, y := y qed
theorem nat_min_le_holds: forall x y : Nat, min(x, y) <= x proof apply nat_min_le with x := x, y := y qed
theorem nat_add_min_holds: forall x y z : Nat, x + min(y, z) = min(x + y, x + z) proof apply nat_add_min with x := x, y := y, z := z qed
theorem nat_add_max_holds: forall x y z : Nat, x + max(y, z) = max(x + y, x + z) proof apply nat_add_max with x := x, y := y, z := z qed
theorem nat_gcd_add_holds: forall x y : Nat, gcd(x, x + y) = gcd(x, y) proof apply nat_gcd_add with x := x, y := y qed
theorem nat_gcd_one_holds: forall x : Nat, gcd(x, 1) = 1 proof apply nat_gcd_one with x := x qed
theorem nat_mul_gcd_holds: forall x y z : Nat, x * gcd(y, z) = gcd(x * y, x * z) proof apply nat_mul_gcd with x := x, y := y, z := z qed
theorem nat_mul_lcm_holds: forall x y z : Nat, x * lcm(y, z) = lcm(x * y, x * z) proof apply nat_mul_lcm with x := x, y := y, z := z qed
theorem nat_gcd_mul_lcm_holds: forall x y : Nat, gcd(x, y) * lcm(x, y) = x * y proof apply nat_gcd_mul_lcm with x := x, y := y qed
theorem nat_mul_zero_holds: forall x : Nat, x * 0 = 0 proof apply nat_mul_zero with x := x qed
theorem nat_le_add_holds: forall x y : Nat, x <= x + y proof apply nat_le_add with x := x, y := y qed
theorem nat_le_max_holds: forall x y : Nat, x <= max(x, y) proof apply nat_le_max with x := x, y := y qed
theorem nat_max_le_add_holds: forall x y : Nat, max(x, y) <= x + y proof apply nat_max_le_add with x := x, y := y qed
theorem nat_min_zero_holds: forall x : Nat, min(x, 0) = 0 proof apply nat_min_zero with x := x qed
theorem nat_gcd_multiple_holds: forall x y : Nat, gcd(x, x * y) = x proof apply nat_gcd_multiple with x := x, y := y qed
theorem nat_gcd_successor_holds: forall x : Nat, gcd(x, x + 1) = 1 proof apply nat_gcd_successor with x := x qed
theorem prop_and_or_holds: forall x y z : Prop, x ∧ (y ∨ z) ↔ x ∧ y ∨ x ∧ z proof apply prop_and_or with x := x, y := y, z := z qed
theorem prop_or_and_holds: forall x y z : Prop, x ∨ y ∧ z ↔ (x ∨ y) ∧ (x ∨ z) proof apply prop_or_and with x := x, y := y, z := z qed
theorem prop_and_not_holds: forall x : Prop, x ∧ ¬x ↔ ⊥ proof apply prop_and_not with x := x qed
theorem prop_or_not_holds: forall x : Prop, x ∨ ¬x ↔ ⊤ proof apply prop_or_not with x := x qed
theorem prop_implies_holds: forall x y : Prop, x ⇒ y ↔ ¬x ∨ y proof apply prop_implies with x := x, y := y qed
theorem prop_and_elim_holds: forall x y : Prop, x ∧ y ⊢ x proof apply prop_and_elim with x := x, y := y qed
theorem prop_iff_intro_holds: forall x y : Prop, x ⊢ y => y ⊢ x => x ↔ y proof apply prop_iff_intro with x := x, y := y qed
theorem prop_and_false_holds: forall x : Prop, x ∧ ⊥ ↔ ⊥ proof apply prop_and_false with x := x qed
theorem prop_or_true_holds: forall x : Prop, x ∨ ⊤ ↔ ⊤ proof apply prop_or_true with x := x qed
theorem prop_or_absorb_holds: forall x y : Prop, x ∨ x ∧ y ↔ x proof apply prop_or_absorb with x := x, y := y qed
theorem prop_and_absorb_holds: forall x y : Prop, x ∧ (x ∨ y) ↔ x proof apply prop_and_absorb with x := x, y := y qed
theorem prop_not_unique_holds: forall x y : Prop, (apart: x ∧ y ↔ ⊥) => (cover: x ∨ y ↔ ⊤) => ¬x ↔ y proof apply prop_not_unique with x := x, y := y qed
theorem prop_not_not_holds: forall x : Prop, ¬(¬x) ↔ x proof apply prop_not_not with x := x qed
theorem prop_not_and_holds: forall x y : Prop, ¬(x ∧ y) ↔ ¬x ∨ ¬y proof apply prop_not_and with x := x, y := y qed
theorem prop_not_or_holds: forall x y : Prop, ¬(x ∨ y) ↔ ¬x ∧ ¬y proof apply prop_not_or with x := x, y := y qed
theorem prop_or_intro_holds: forall x y : Prop, x ⊢ x ∨ y proof apply prop_or_intro with x := x, y := y qed
theorem prop_modus_ponens_holds: forall x y : Prop, x ∧ (x ⇒ y) ⊢ y proof apply prop_modus_ponens with x := x, y := y qed
theorem prop_contrapositive_holds: forall x y : Prop, ¬y ⇒ ¬x ↔ x ⇒ y proof apply prop_contrapositive with x := x, y := y qed
theorem rat_add_neg_holds: forall x : Rat, x + -x == 0 proof apply rat_add_neg with x := x qed
theorem rat_sub_holds: forall x y : Rat, x - y == x + -y proof apply rat_sub with x := x, y := y qed
theorem rat_mul_add_holds: forall x y z : Rat, x * (y + z) == x * y + x * z proof apply rat_mul_add with x := x, y := y, z := z qed
theorem rat_le_antisymm_holds: forall x y : Rat, x <= y => y <= x => x == y proof apply rat_le_antisymm with x := x, y := y qed
theorem rat_mul_le_holds: forall x y z : Rat, 0 <= x => y <= z => x * y <= x * z proof apply rat_mul_le with x := x, y := y, z := z qed
theorem rat_le_abs_holds: forall x : Rat, x <= abs(x) proof apply rat_le_abs with x := x qed
theorem rat_abs_le_holds: forall x y : Rat, x <= y => -x <= y => abs(x) <= y proof apply rat_abs_le with x := x, y := y qed
theorem rat_abs_neg_holds: forall x : Rat, abs(-x) == abs(x) proof apply rat_abs_neg with x := x qed
theorem rat_abs_mul_holds: forall x y : Rat, abs(x * y) == abs(x) * abs(y) proof apply rat_abs_mul with x := x, y := y qed
theorem rat_mul_inv_holds: forall x : Rat, x ≠ 0 => x * x⁻¹ == 1 proof apply rat_mul_inv with x := x qed
theorem rat_div_holds: forall x y : Rat, x / y == x * y⁻¹ proof apply rat_div with x := x, y := y qed
theorem rat_ne_congr_holds: forall x y z : Rat, x == y => y ≠ z => x ≠ z proof apply rat_ne_congr with x := x, y := y, z := z qed
theorem rat_mul_ne_zero_holds: forall x y : Rat, x ≠ 0 => y ≠ 0 => x * y ≠ 0 proof apply rat_mul_ne_zero with x := x, y := y qed
theorem rat_neg_unique_holds: forall x y : Rat, (sum: x + y == 0) => -x == y proof apply rat_neg_unique with x := x, y := y qed
theorem rat_neg_zero_holds: -(0 : Rat) == 0 proof apply rat_neg_zero qed
theorem rat_neg_neg_holds: forall x : Rat, -(-x) == x proof apply rat_neg_neg with x := x qed
theorem rat_neg_add_holds: forall x y : Rat, -(x + y) == -x + -y proof apply rat_neg_add with x := x, y := y qed
theorem rat_add_cancel_holds: forall x y z : Rat, (same: x + z == y + z) => x == y proof apply rat_add_cancel with x := x, y := y, z := z qed
theorem rat_mul_zero_holds: forall x : Rat, x * 0 == 0 proof apply rat_mul_zero with x := x qed
theorem rat_mul_neg_holds: forall x y : Rat, x * -y == -(x * y) proof apply rat_mul_neg with x := x, y := y qed
theorem rat_abs_add_holds: forall x y : Rat, abs(x + y) <= abs(x) + abs(y) proof apply rat_abs_add with x := x, y := y qed
theorem rat_div_mul_holds: forall x y : Rat, y ≠ 0 => x / y * y == x proof apply rat_div_mul with x := x, y := y qed
theorem rel_antisymm_holds: forall r s : Rel('a, 'b), r ⊆ s => s ⊆ r => r = s proof apply rel_antisymm with r := r, s := s qed
theorem rel_empty_subset_holds: forall r : Rel('a, 'b), ∅ ⊆ r proof apply rel_empty_subset with r := r qed
theorem rel_inter_subset_holds: forall r s : Rel('a, 'b), r ∩ s ⊆ r proof apply rel_inter_subset with r := r, s := s qed
theorem rel_inter_union_holds: forall r s t : Rel('a, 'b), r ∩ (s ∪ t) = r ∩ s ∪ r ∩ t proof apply rel_inter_union with r := r, s := s, t := t qed
theorem rel_comp_union_holds: forall (r : Rel('a, 'b)) (s t : Rel('b, 'c)), r ; (s ∪ t) = r ; s ∪ r ; t proof apply rel_comp_union with r := r, s := s, t := t qed
theorem rel_union_comp_holds: forall (r s : Rel('a, 'b)) (t : Rel('b, 'c)), (r ∪ s) ; t = r ; t ∪ s ; t proof apply rel_union_comp with r := r, s := s, t := t qed
theorem rel_comp_empty_holds: forall r : Rel('a, 'b), r ; (∅ : Rel('b, 'c)) = ∅ proof apply rel_comp_empty with r := r qed
theorem rel_empty_comp_holds: forall r : Rel('b, 'c), (∅ : Rel('a, 'b)) ; r = ∅ proof apply rel_empty_comp with r := r qed
theorem rel_conv_conv_holds: forall r : Rel('a, 'b), r°° = r proof apply rel_conv_conv with r := r qed
theorem rel_conv_comp_holds: forall (r : Rel('a, 'b)) (s : Rel('b, 'c)), (r ; s)° = s° ; r° proof apply rel_conv_comp with r := r, s := s qed
theorem rel_conv_union_holds: forall r s : Rel('a, 'b), (r ∪ s)° = r° ∪ s° proof apply rel_conv_union with r := r, s := s qed
theorem rel_conv_inter_holds: forall r s : Rel('a, 'b), (r ∩ s)° = r° ∩ s° proof apply rel_conv_inter with r := r, s := s qed
theorem rel_modular_holds: forall (r : Rel('a, 'b)) (s : Rel('b, 'c)) (t : Rel('a, 'c)), r ; s ∩ t ⊆ r ; (s ∩ r° ; t) proof apply rel_modular with r := r, s := s, t := t qed
theorem rel_star_unfold_holds: forall r : Rel('a, 'a), id ∪ r ; r⋆ = r⋆ proof apply rel_star_unfold with r := r qed
theorem rel_induct_left_holds: forall (r : Rel('a, 'a)) (s : Rel('a, 'b)), r ; s ⊆ s => r⋆ ; s ⊆ s proof apply rel_induct_left with r := r, s := s qed
theorem rel_induct_right_holds: forall (r : Rel('b, 'b)) (s : Rel('a, 'b)), s ; r ⊆ s => s ; r⋆ ⊆ s proof apply rel_induct_right with r := r, s := s qed
theorem rel_subset_union_holds: forall r s : Rel('a, 'b), r ⊆ r ∪ s proof apply rel_subset_union with r := r, s := s qed
theorem rel_conv_id_holds: (id : Rel('a, 'a))° = id proof apply rel_conv_id qed
theorem rel_zigzag_holds: forall r : Rel('a, 'b), r ⊆ r ; r° ; r proof apply rel_zigzag with r := r qed
theorem rel_id_subset_star_holds: forall r : Rel('a, 'a), id ⊆ r⋆ proof apply rel_id_subset_star with r := r qed
theorem rel_comp_star_holds: forall r : Rel('a, 'a), r ; r⋆ ⊆ r⋆ proof apply rel_comp_star with r := r qed
theorem rel_subset_star_holds: forall r : Rel('a, 'a), r ⊆ r⋆ proof apply rel_subset_star with r := r qed
theorem rel_star_trans_holds: forall r : Rel('a, 'a), r⋆ ; r⋆ ⊆ r⋆ proof apply rel_star_trans with r := r qed
theorem ring_add_neg_holds: forall x : Ring, x + -x = 0 proof apply ring_add_neg with x := x qed
theorem ring_sub_holds: forall x y : Ring, x - y = x + -y proof apply ring_sub with x := x, y := y qed
theorem ring_mul_add_holds: forall x y z : Ring, x * (y + z) = x * y + x * z proof apply ring_mul_add with x := x, y := y, z := z qed
theorem ring_add_mul_holds: forall x y z : Ring, (x + y) * z = x * z + y * z proof apply ring_add_mul with x := x, y := y, z := z qed
theorem ring_neg_unique_holds: forall x y : Ring, (sum: x + y = 0) => -x = y proof apply ring_neg_unique with x := x, y := y qed
theorem ring_neg_zero_holds: -(0 : Ring) = 0 proof apply ring_neg_zero qed
theorem ring_neg_neg_holds: forall x : Ring, -(-x) = x proof apply ring_neg_neg with x := x qed
theorem ring_neg_add_holds: forall x y : Ring, -(x + y) = -x + -y proof apply ring_neg_add with x := x, y := y qed
theorem ring_add_cancel_holds: forall x y z : Ring, (same: x + z = y + z) => x = y proof apply ring_add_cancel with x := x, y := y, z := z qed
theorem ring_mul_zero_holds: forall x : Ring, x * 0 = 0 proof apply ring_mul_zero with x := x qed
theorem ring_mul_neg_holds: forall x y : Ring, x * -y = -(x * y) proof apply ring_mul_neg with x := x, y := y qed
theorem ring_zero_mul_holds: forall x : Ring, 0 * x = 0 proof apply ring_zero_mul with x := x qed
theorem ring_neg_mul_holds: forall x y : Ring, -x * y = -(x * y) proof apply ring_neg_mul with x := x, y := y qed
theorem set_inter_union_holds: forall x y z : Set('a), x ∩ (y ∪ z) = x ∩ y ∪ x ∩ z proof apply set_inter_union with x := x, y := y, z := z qed
theorem set_union_inter_holds: forall x y z : Set('a), x ∪ y ∩ z = (x ∪ y) ∩ (x ∪ z) proof apply set_union_inter with x := x, y := y, z := z qed
theorem set_inter_compl_holds: forall x : Set('a), x ∩ ∁x = ∅ proof apply set_inter_compl with x := x qed
theorem set_union_compl_holds: forall x : Set('a), x ∪ ∁x = univ proof apply set_union_compl with x := x qed
theorem set_diff_holds: forall x y : Set('a), x \ y = x ∩ ∁y proof apply set_diff with x := x, y := y qed
theorem set_empty_subset_holds: forall x : Set('a), ∅ ⊆ x proof apply set_empty_subset with x := x qed
theorem set_antisymm_holds: forall x y : Set('a), x ⊆ y => y ⊆ x => x = y proof apply set_antisymm with x := x, y := y qed
theorem set_inter_empty_holds: forall x : Set('a), x ∩ ∅ = ∅ proof apply set_inter_empty with x := x qed
theorem set_union_univ_holds: forall x : Set('a), x ∪ univ = univ proof apply set_union_univ with x := x qed
theorem set_union_absorb_holds: forall x y : Set('a), x ∪ x ∩ y = x proof apply set_union_absorb with x := x, y := y qed
theorem set_inter_absorb_holds: forall x y : Set('a), x ∩ (x ∪ y) = x proof apply set_inter_absorb with x := x, y := y qed
theorem set_compl_unique_holds: forall x y : Set('a), (apart: x ∩ y = ∅) => (cover: x ∪ y = univ) => ∁x = y proof apply set_compl_unique with x := x, y := y qed
theorem set_compl_compl_holds: forall x : Set('a), ∁(∁x) = x proof apply set_compl_compl with x := x qed
theorem set_compl_inter_holds: forall x y : Set('a), ∁(x ∩ y) = ∁x ∪ ∁y proof apply set_compl_inter with x := x, y := y qed
theorem set_compl_union_holds: forall x y : Set('a), ∁(x ∪ y) = ∁x ∩ ∁y proof apply set_compl_union with x := x, y := y qed
theorem set_subset_union_holds: forall x y : Set('a), x ⊆ x ∪ y proof apply set_subset_union with x := x, y := y qed
theorem set_inter_subset_holds: forall x y : Set('a), x ∩ y ⊆ x proof apply set_inter_subset with x := x, y := y qed
theorem set_diff_union_holds: forall x y z : Set('a), x \ (y ∪ z) = x \ y \ z proof apply set_diff_union with x := x, y := y, z := z qed
