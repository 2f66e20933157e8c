# A script of format 1 meets the library's copies only where a proof would fail without them.
import int
import group

op power : Group, Int -> Group
axiom cancelled: forall (g : Group) n, power(g, n + -n) = g

theorem as_it_was: forall g n, power(g⁻¹⁻¹, n + -n) = g
proof
  simplify group
  rewrite cancelled
qed

theorem newly_proved: forall x : Int, -(-x) = x  by group_inv_inv
show normalise (1 : Int) + 1  #> 1 + 1
