#include "library/released.hpp"

#include <algorithm>
#include <array>

namespace modulo::library {

namespace {

constexpr std::array kReleased{
    Released{.script = "abelian_group",
             .sorts = {"Abelian"},
             .symbols = {"0 + -"},
             .facts = {"abelian_add_neg abelian_sub abelian_neg_unique abelian_neg_zero abelian_neg_neg "
                       "abelian_neg_add abelian_add_cancel abelian"}},
    Released{.script = "bool",
             .sorts = {"Bool"},
             .symbols = {"true false && || !"},
             .facts = {"bool_and_or bool_or_and bool_and_not bool_or_not bool_and_false bool_or_true bool_or_absorb "
                       "bool_and_absorb bool_not_unique bool_not_not bool_not_and bool_not_or"}},
    Released{.script = "boolean_ring",
             .sorts = {"BoolRing"},
             .symbols = {"0 1 + *"},
             .facts = {"bool_ring_add_self bool_ring_mul_add bool_ring_mul_zero bool_ring_mul_complement bool_ring"}},
    Released{.script = "category",
             .sorts = {"Hom"},
             .symbols = {"id ;"},
             .facts = {"category_inverses_agree category_split_mono category_split_epi category_paste"}},
    Released{.script = "commutative_ring",
             .sorts = {"CommRing"},
             .symbols = {"0 1 + - *"},
             .facts = {"comm_ring_add_neg comm_ring_sub comm_ring_mul_add comm_ring_neg_unique comm_ring_neg_zero "
                       "comm_ring_neg_neg comm_ring_neg_add comm_ring_add_cancel comm_ring_mul_zero comm_ring_mul_neg "
                       "comm_ring"}},
    Released{.script = "group",
             .sorts = {"Group"},
             .symbols = {"1 * ⁻¹"},
             .facts = {"group_mul_inv group_inv_mul group_inv_unique group_inv_one group_inv_inv group_inv_product "
                       "group_cancel_left group_cancel_right group"}},
    Released{.script = "int",
             .sorts = {"Int"},
             .symbols = {"0 1 + - * abs min max gcd lcm"},
             .relations = {"<="},
             .facts = {"int_add_neg int_sub int_mul_add int_le_antisymm int_mul_le int_le_abs int_abs_le int_abs_neg "
                       "int_abs_mul int_le_max int_add_max int_min_by_max int_gcd_add int_gcd_zero int_gcd_neg "
                       "int_gcd_mul int_gcd_mul_lcm int_neg_unique int_neg_zero int_neg_neg int_neg_add int_add_cancel "
                       "int_mul_zero int_mul_neg int_abs_add int_min_le int_gcd_self int_ring"}},
    Released{.script = "kleene_algebra",
             .sorts = {"Kleene"},
             .symbols = {"0 1 + * ⋆"},
             .relations = {"<="},
             .facts = {"kleene_mul_add kleene_add_mul kleene_mul_zero kleene_zero_mul kleene_le_of_add "
                       "kleene_add_of_le kleene_unfold_left kleene_unfold_right kleene_induct_left kleene_induct_right "
                       "kleene_le_antisymm kleene_le_add kleene_add_mono kleene_add_le kleene_mul_mono "
                       "kleene_one_le_star kleene_mul_star_le kleene_star_mul_le kleene_le_star kleene_star_mul_star "
                       "kleene_star_le_star kleene_star_mono kleene_star_star kleene_expand"}},
    Released{.script = "lattice",
             .sorts = {"Lattice"},
             .symbols = {"⊓ ⊔"},
             .relations = {"<="},
             .facts = {"lattice_meet_absorb lattice_join_absorb lattice_le_of_meet lattice_meet_of_le "
                       "lattice_join_of_le lattice_le_of_join lattice_le_antisymm lattice_meet_le lattice_le_join "
                       "lattice_meet_mono lattice_join_mono lattice_le_meet lattice_join_le lattice_distrib_le"}},
    Released{.script = "list",
             .imports = {"nat"},
             .sorts = {"List"},
             .symbols = {"nil single :: ++ reverse length"},
             .relations = {"~"},
             .facts = {"list_cons list_length_single list_length_append list_reverse_nil list_reverse_single "
                       "list_reverse_append list_reverse_reverse list_reverse_perm list_length_nil list_length_cons "
                       "list_length_reverse list_reverse_cons list_reverse_congr list_cons_congr list"}},
    Released{.script = "monoid",
             .sorts = {"Monoid"},
             .symbols = {"1 *"},
             .facts = {"monoid_inverses_agree monoid_cancel_left monoid_cancel_right monoid_commute_mul"}},
    Released{
        .script = "nat",
        .parts = {"natural nat_difference nat_order nat_division nat_gcd"},
        .sorts = {"Nat"},
        .symbols = {"0 1 + * min max gcd lcm"},
        .relations = {"<="},
        .facts =
            {"nat_mul_add nat_add_cancel nat_zero_le nat_le_antisymm nat_min_absorb nat_min_add_max nat_min_le "
             "nat_add_min nat_add_max nat_gcd_add nat_gcd_one nat_mul_gcd nat_mul_lcm nat_gcd_mul_lcm nat_mul_zero "
             "nat_le_add nat_le_max nat_max_le_add nat_min_zero nat_gcd_multiple nat_gcd_successor nat_semiring"}},
    Released{.script = "prop",
             .sorts = {"Prop"},
             .symbols = {"⊤ ⊥ ∧ ∨ ⇒ ¬"},
             .relations = {"↔ ⊢"},
             .facts = {"prop_and_or prop_or_and prop_and_not prop_or_not prop_implies prop_and_elim prop_iff_intro "
                       "prop_and_false prop_or_true prop_or_absorb prop_and_absorb prop_not_unique prop_not_not "
                       "prop_not_and prop_not_or prop_or_intro prop_modus_ponens prop_contrapositive"}},
    Released{
        .script = "rational",
        .sorts = {"Rat"},
        .symbols = {"0 1 + - * / ⁻¹ abs"},
        .relations = {"== <= ≠"},
        .facts = {"rat_add_neg rat_sub rat_mul_add rat_le_antisymm rat_mul_le rat_le_abs rat_abs_le rat_abs_neg "
                  "rat_abs_mul rat_mul_inv rat_div rat_ne_congr rat_mul_ne_zero rat_neg_unique rat_neg_zero "
                  "rat_neg_neg rat_neg_add rat_add_cancel rat_mul_zero rat_mul_neg rat_abs_add rat_div_mul rat_ring"}},
    Released{.script = "relations",
             .sorts = {"Rel"},
             .symbols = {"∅ id ∪ ∩ ; ° ⋆"},
             .relations = {"⊆"},
             .facts = {"rel_antisymm rel_empty_subset rel_inter_subset rel_inter_union rel_comp_union rel_union_comp "
                       "rel_comp_empty rel_empty_comp rel_conv_conv rel_conv_comp rel_conv_union rel_conv_inter "
                       "rel_modular rel_star_unfold rel_induct_left rel_induct_right rel_subset_union rel_conv_id "
                       "rel_zigzag rel_id_subset_star rel_comp_star rel_subset_star rel_star_trans"}},
    Released{.script = "ring",
             .sorts = {"Ring"},
             .symbols = {"0 1 + - *"},
             .facts = {"ring_add_neg ring_sub ring_mul_add ring_add_mul ring_neg_unique ring_neg_zero ring_neg_neg "
                       "ring_neg_add ring_add_cancel ring_mul_zero ring_mul_neg ring_zero_mul ring_neg_mul ring"}},
    Released{
        .script = "set",
        .sorts = {"Set"},
        .symbols = {"∅ univ ∪ ∩ \\ ∁"},
        .relations = {"⊆"},
        .facts = {"set_inter_union set_union_inter set_inter_compl set_union_compl set_diff set_empty_subset "
                  "set_antisymm set_inter_empty set_union_univ set_union_absorb set_inter_absorb set_compl_unique "
                  "set_compl_compl set_compl_inter set_compl_union set_subset_union set_inter_subset set_diff_union"}},
};

}  // namespace

bool Names::contains(std::string_view name) const {
  for (std::size_t begin = 0; begin < words.size();) {
    const std::size_t end = std::min(words.find(' ', begin), words.size());
    if (words.substr(begin, end - begin) == name) return true;
    begin = end + 1;
  }
  return false;
}

const Released& released(std::string_view script) {
  static constexpr Released kNothing;
  for (const Released& one : kReleased) {
    if (one.script == script || one.parts.contains(script)) return one;
  }
  return kNothing;
}

}  // namespace modulo::library
