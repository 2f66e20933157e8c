# Copies that rest on the library's theories.
import int
import list
import commutative_ring

# The proof needs `^`, which the instance leaves out, as the integers have another.
theory detour
  sort D : monoid
  theorem detour_square: forall x : D, (same: x * x = 1) => x * x * x * x = 1
  proof
    calc x * x * x * x
       = (x * x) ^ 2   by simplify ^
       = (1 : D) ^ 2   by same
       = 1             by monoid_one_pow
  qed
end

instance detour for Int with * := +, 1 := 0
theorem four_times: forall x : Int, x + x = 0 => x + x + x + x = 0
proof
  apply detour_square
qed

# A proof by `algebra`, an operator as a value, and an axiom with a quantified premise.
theory squares
  sort R : commutative_ring
  op twist : R -> R
  axiom twist_constant: forall y : R, (fixed: forall x : R, x * y = y) => twist(y) = y
  theorem squares_difference: forall x y : R, (x + y) * (x - y) + 100 = x ^ 2 - y ^ 2 + 10 * 10   by algebra
  theorem twist_zero: twist(0) = 0
  proof
    apply twist_constant
    algebra
  qed
  theorem twist_all: map(twist, [0]) = [0]   by simplify map, twist_zero
end

op turn : Int -> Int
axiom turn_constant: forall z : Int, (same: forall w : Int, z = z * w) => z = turn(z)
instance squares for Int with twist := turn by turn_constant, int_add_neg, int_sub, int_mul_add
theorem of_integers: forall x y : Int, (x + y) * (x - y) + 100 = x ^ 2 - y ^ 2 + 10 * 10   by squares_difference
theorem turn_all: map(turn, [0]) = [0]   by twist_all
