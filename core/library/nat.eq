# The natural numbers. Only their order is assumed, as a relation cannot be defined.

import natural
import nat_difference
import nat_order
import nat_division
import nat_gcd

# Computes with numerals. A `simplify` that has a definition's equations takes these unasked, and for numerals only.
rules nat_arithmetic: nat_add_sub, nat_sub_more,
  nat_min_more, nat_max_more, nat_leq_more, nat_leq_less, nat_less_leq, nat_eq_refl, nat_eq_more, nat_eq_less,
  nat_div_zero, nat_div_one, nat_div_less, nat_div_long, nat_gcd_zero, nat_gcd_one, nat_gcd_remainder, nat_lcm_div
