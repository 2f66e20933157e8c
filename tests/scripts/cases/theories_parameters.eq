# Several sorts, sorts with arguments, relations, and theories that build on others.
import nat
import list
import function

theory action
  sort M
  sort X
  const e : M
  op ∙ : M, M -> M  infixl 60  assoc unit e
  op act : M, X -> X
  axiom act_e: forall x, act(e, x) = x
  axiom act_act: forall m n x, act(m, act(n, x)) = act(m ∙ n, x)
  theorem undo: forall m n x, m ∙ n = e => act(m, act(n, x)) = x  by act_act, h1, act_e
  rules acting: act_e, act_act
end

sort Moves Board : action
theorem on_a_board: forall (m : Moves) x, act(e, act(m, act(e, x))) = act(m, x)  by simplify acting

# Both sorts may go to one, and two operators too.
instance action for Nat, Nat with e := 0, ∙ := +, act := +
instance action for List('a), List('a) with e := [], ∙ := ++, act := ++
theorem on_lists: forall xs ys zs : List(Nat), xs ++ ys = [] => xs ++ ys ++ zs = zs  by undo

# A law must hold wherever its operator does.
op glue : List('a), List('a) -> List('a)
axiom glue_assoc: forall x y z : List(Nat), glue(glue(x, y), z) = glue(x, glue(y, z))
theory semigroup
  sort S
  op ⋄ : S, S -> S  infixl 60  assoc
end
instance semigroup for List(Nat) with ⋄ := glue by glue_assoc  #! law
theorem not_elsewhere: forall x : List(Bool), glue(glue(x, x), x) = glue(x, glue(x, x))  #! open-goal #: open

# The laws of a theory take effect, those that it proves included.
theory involutive
  sort I : semigroup
  const one : I
  axiom left_one: forall x : I, one ⋄ x = x
  axiom right_one: forall x : I, x ⋄ one = x
  instance (⋄ : I, I -> I) : unit one by left_one, right_one
  axiom twice: forall x : I, x ⋄ x = one
  theorem swap: forall x y : I, x ⋄ y = y ⋄ x
  proof
    calc x ⋄ y
       = x ⋄ (x ⋄ y ⋄ x ⋄ y) ⋄ y  by twice
       = y ⋄ x ⋄ y ⋄ y            by twice
       = y ⋄ x                    by twice
  qed
  instance (⋄ : I, I -> I) : comm by swap
end

sort Switch
const off : Switch
op flip2 : Switch, Switch -> Switch
axiom flip_assoc: forall x y z, flip2(x, flip2(y, z)) = flip2(flip2(x, y), z)
axiom flip_left: forall x, flip2(off, x) = x
axiom flip_right: forall x, flip2(x, off) = x
axiom flip_twice: forall x, flip2(x, x) = off
instance involutive for Switch with ⋄ := flip2, one := off by flip_left  #! law
#~ lacks 3 assumptions
#~ assoc: 
#~ right_one: 
#~ twice: 
theorem nothing_yet: forall x, flip2(off, x) = x  #! open-goal #: open
instance involutive for Switch with ⋄ := flip2, one := off by flip_assoc, flip_left, flip_right, flip_twice
theorem in_force: forall x y z, flip2(flip2(x, off), flip2(y, z)) = flip2(z, flip2(y, x))

# An instance inside a theory is carried along by that theory's instances.
theory mirrored
  sort T : semigroup
  op turn : T -> T
  axiom turn_turn: forall x, turn(turn(x)) = x
  theorem turn_same: forall x y, turn(x) = turn(y) => x = y
  proof
    calc x = turn(turn(x))  by turn_turn
           = turn(turn(y))  by h1
           = y              by turn_turn
  qed
end
theory twice_mirrored
  sort U : semigroup
  op up : U -> U
  axiom up_up: forall x, up(up(x)) = x
  instance mirrored for U with turn := up by up_up
end
sort V : twice_mirrored
theorem carried: forall x y : V, up(x) = up(y) => x = y  by turn_same

# Relations, their properties, and `proper`s.
theory ordered
  sort O
  relation ≈ : O  equivalence
  relation ⊑ : O  preorder over ≈
  relation ⊏ : O  strict ⊑
  op next : O -> O
  proper next : ⊑ -> ⊑
  axiom grows: forall x, x ⊏ next(x)
  theorem grows_twice: forall x, x ⊏ next(next(x))
  proof
    calc x ⊏ next(x)        by grows
           ⊑ next(next(x))  by grows
  qed
end
sort Level : ordered
theorem levels: forall x y : Level, x ≈ y => x ⊏ next(next(y))
proof
  calc x ⊑ y              by h1
         ⊏ next(next(y))  by grows_twice
qed

theory monotone
  sort W
  relation ≼ : W  preorder
  op lift : W -> W
  proper lift : ≼ -> ≼
  theorem lift_twice: forall x y, x ≼ y => lift(lift(x)) ≼ lift(lift(y))  by h1
end
op bump : Nat -> Nat
relation ≺ : Nat
instance monotone for Nat with ≼ := <=, lift := bump  #! law
#~ proper: 
instance monotone for Nat with ≼ := ≺, lift := bump  #! law
#~ property: 
instance monotone for Nat with ≼ := =, lift := bump
axiom bump_le: forall x y, x <= y => bump(x) <= bump(y)
instance monotone for Nat with ≼ := <=, lift := bump by bump_le
theorem bumped: forall x y, x <= y => bump(x) + 1 <= bump(y) + 1  by h1

# Sorts with arguments.
theory arrows
  sort Arrow('a, 'b)
  const same : Arrow('a, 'a)
  op ≫ : Arrow('a, 'b), Arrow('b, 'c) -> Arrow('a, 'c)  infixl 65  assoc unit same
  theorem cancel: forall (f : Arrow('a, 'b)) g (h : Arrow('a, 'c)), f ≫ g = same => f ≫ g ≫ h = h  by h1
end
sort Path('x, 'y) : arrows
theorem on_paths: forall (f : Path(Nat, Bool)) g, f ≫ g = same => f ≫ g ≫ f = f  by cancel
instance arrows for ('b -> 'a) with same := id, ≫ := ∘
theorem on_functions: forall (f : (Nat -> Bool)) g, f ∘ g = id => f ∘ g ∘ f = f  by cancel

# One spelling with two overloads.
theory signed
  sort Z
  op ⊖ : Z -> Z  prefix 70
  op ⊖ : Z, Z -> Z  infixl 50
  axiom minus: forall x y, x ⊖ ⊖y = y ⊖ ⊖x
end
define keep(n : Nat) = n
theorem kept: forall x y, x + keep(y) = y + keep(x)  by simplify keep
instance signed for Nat with ⊖ := keep, (⊖ : Z, Z -> Z) := + by kept
theorem by_its_old_name: forall x y, x + keep(y) = y + keep(x)  by minus
