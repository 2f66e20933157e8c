# Jacobson's lemma: in any ring, if 1 - a * b is invertible, then so is 1 - b * a.
#
# The geometric series suggests the inverse. If c = 1 + a * b + a * b * a * b + …, then
# 1 + b * a + b * a * b * a + … = 1 + b * c * a. The proof needs no series.

import ring

theorem right_inverse: forall a b c : Ring, (inverse: (1 - a * b) * c = 1) => (1 - b * a) * (1 + b * c * a) = 1
proof
  calc (1 - b * a) * (1 + b * c * a)
     = 1 - b * a + b * ((1 - a * b) * c) * a   by algebra
     = 1 - b * a + b * a                       by inverse
     = 1                                       by algebra
qed

theorem left_inverse: forall a b c : Ring, (inverse: c * (1 - a * b) = 1) => (1 + b * c * a) * (1 - b * a) = 1
proof
  calc (1 + b * c * a) * (1 - b * a)
     = 1 - b * a + b * (c * (1 - a * b)) * a   by algebra
     = 1 - b * a + b * a                       by inverse
     = 1                                       by algebra
qed

# There is no other inverse, since a ring is a monoid under *.
theorem only_inverse: forall a b c d : Ring, (1 - a * b) * c = 1 => d * (1 - b * a) = 1 => d = 1 + b * c * a
proof
  apply monoid_inverses_agree with x := 1 - b * a
  apply right_inverse
qed
