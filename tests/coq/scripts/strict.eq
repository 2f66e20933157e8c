# Strict orders, in chains, inside terms and in an instance.
theory ordered
  sort Z
  op + : Z, Z -> Z   infixl 50   assoc comm
  op - : Z -> Z      prefix 70
  relation <= : Z   preorder
  relation < : Z    strict <=
  proper + : <=, <= -> <=
  proper - : flip <= -> <=

  theorem weakened: forall a b : Z, a < b => a <= b   by h1
  theorem inside: forall a b c : Z, a < b => -(b + c) <= -(c + a)   by h1
  theorem rearranged: forall a b c : Z, a + b < c => b + a < c   by h1
  theorem between: forall a b c d f : Z, a <= b => b + d < c => c < f => d + a < f
  proof
    calc d + a
      <= b + d   by h1
       < c       by h2
       < f       by h3
  qed
end

sort Y : ordered
theorem copied: forall a b c : Y, a < b => -(b + c) <= -(c + a)
proof
  apply inside
qed
