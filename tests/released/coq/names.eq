# Spellings that Coq would not take, and ones that could meet after escaping.
sort ℕ
sort 2
sort Type('fun)
const 0 00 1 zero one _0 n0 c0 x₁ x1 x_1 α 𝕀 é 数 ж ∅ ⊤ a' a'' __ : ℕ
const nil : Type('Set)
op +    : ℕ, ℕ -> ℕ                        infixl 50   assoc comm unit 0
op +    : 2, 2 -> 2                        infixl 50   assoc comm idem
op plus : ℕ, ℕ -> ℕ                        comm
op add  : ℕ, ℕ -> ℕ                        assoc
op *    : ℕ, ℕ -> ℕ                        infixl 60   assoc unit 1
op -    : ℕ -> ℕ                           prefix 70
op -    : ℕ, ℕ -> ℕ                        infixl 50
op ⁻¹   : ℕ -> ℕ                           postfix 80
op .    : ℕ, ℕ -> ℕ                        infixr 65   assoc
op ..   : ℕ, ℕ -> ℕ                        infix 30    comm
op |    : ℕ, ℕ -> ℕ                        infixl 20   assoc comm
op @    : Type('a), Type('a) -> Type('a)   infixr 55   assoc unit nil
op %    : ℕ, ℕ -> ℕ                        infixl 61
op /\   : ℕ, ℕ -> ℕ                        infixl 45   assoc comm idem
op {    : ℕ -> ℕ                           prefix 90
op **   : ℕ -> ℕ                           postfix 90
op mod  : ℕ, ℕ -> ℕ                        infixl 60
relation <-> : ℕ   equivalence
relation ≤ : ℕ   preorder over <->
proper + : <->, <-> -> <->
proper + : ≤, ≤ -> ≤

# *) Axiom smuggled : False. (*
axiom 1: forall x, x + -x = 0
# An odd quote " and an opening (* bracket.
axiom ax₁: forall x, x** ≤ x

# *) Axiom smuggled : False. (* "
theorem 2: 00 + zero + one + _0 + n0 + c0 + 1 + 0 = 1 + c0 + n0 + _0 + one + zero + 00
# (*)
theorem _2: x₁ + x1 + x_1 + α + 𝕀 + é + 数 + ж = ж + 数 + é + 𝕀 + α + x_1 + x1 + x₁
theorem fun: ∅ + ⊤ + a' + -a' + a'' + __ = __ + a'' + ⊤ + ∅   by 1
theorem fun_: forall fun fun_ fun', plus(fun, add(add(fun_, fun'), fun)) = plus(add(fun_, fun', fun), fun)
theorem fun': forall x y, (x . y) . x .. (y | x) = (x | y) .. x . y . x
theorem α: forall x y : 2, x + y + x = y + x
theorem plus: forall xs : Type(Type('Prop)), xs @ nil = xs
theorem 数: forall 0 1 : ℕ, 0 + 1 = 1 + 0
theorem ℕ: forall ℕ x, (ℕ - x)⁻¹ * 1 /\ {x % x mod ℕ = {x % x mod ℕ /\ (ℕ - x)⁻¹
theorem eq_refl: forall x y, (x**) + y ≤ y + x   by ax₁
theorem hidden: forall x y, (ax₁: x <-> y) => x + α <-> α + y   by ax₁
