# The reverse triangle inequality, for a norm with rational values.

import abelian_group
import rational

op norm : Abelian -> Rat

axiom triangle: forall u v, norm(u + v) <= norm(u) + norm(v)
axiom norm_neg: forall u, norm(-u) == norm(u)

lemma distance_symmetric: forall u v, norm(v - u) == norm(u - v)
proof
  calc norm(v - u)
    == norm(-(v + -u))   by abelian_sub, norm_neg
     = norm(-v + u)      by abelian_neg_add, abelian_neg_neg
     = norm(u - v)       by abelian_sub
qed

lemma one_side: forall u v, norm(u) - norm(v) <= norm(u - v)
proof
  calc norm(u) - norm(v)
     = norm(u + -v + v) - norm(v)        by abelian_add_neg
     = norm((u - v) + v) - norm(v)       by abelian_sub
    <= norm(u - v) + norm(v) - norm(v)   by triangle
    == norm(u - v)                       by rat_sub, rat_add_neg
qed

theorem reverse_triangle: forall u v, abs(norm(u) - norm(v)) <= norm(u - v)
proof
  apply rat_abs_le
  apply one_side
  calc -(norm(u) - norm(v))
    == -norm(u) + norm(v)   by rat_sub, rat_neg_add, rat_neg_neg
    == norm(v) - norm(u)    by rat_sub
    <= norm(v - u)          by one_side
    == norm(u - v)          by distance_symmetric
qed
