# Blocks, their names, and the mistakes that can be made in naming a theory.
import nat

theory pointed
  sort P
  const origin : P
  op step : P -> P
  axiom step_origin: step(origin) = origin
  theorem two_steps: step(step(origin)) = origin  by step_origin, step_origin
  sort Early : pointed  #! unknown-name
  #~ before its `end`
end

theory pointed  #! duplicate
end

theory outer
  theory inner  #! syntax
  #~ do not nest
  end
end
end  #! syntax

theory still
  sort Q
  const rest : Q
  op move : Q -> Q
  axiom move_rest: move(rest) = rest
  theorem two_moves: move(move(rest)) = rest  by move_rest, move_rest
end

# What a block declares stays in scope.
theorem after_the_end: move(move(rest)) = rest  by two_moves

sort A : stil  #! unknown-name
#~ did you mean `still`?
const a : A
sort B : nat  #! unknown-name
#~ is no theory
instance list for Nat  #! unknown-name
sort C D : still  #! sort
#~ has 1 sort (`Q`), but is given 2
sort E('a) : still  #! sort
sort Nat : still  #! duplicate
instance still for Nat, Nat  #! sort
instance still for Missing  #! unknown-name
instance "elsewhere.eq" for Nat  #! import

op double : Nat -> Nat
axiom double_zero: double(0) = 0
instance still for Nat  #! unknown-name
#~ needs `rest : Nat`
instance still for Nat with rset := 0  #! unknown-name
#~ did you mean `rest`?
instance still for Nat with rest := 0, move := doubel  #! unknown-name
#~ did you mean `double`?
instance still for Nat with rest := 0, move := +  #! sort
#~ must be `+ : Nat -> Nat`
instance still for Nat with rest := 0, rest := 1, move := double  #! duplicate
instance still for Nat with rest := 0, move := double by missing  #! unknown-name
instance still for Nat with rest := 1, move := double by double_zero  #! law
#~ move_rest: `double(1) = 1`
theorem too_soon: double(double(0)) = 0  by two_moves  #! not-equal #: failed
instance still for Nat with rest := 0, move := double by double_zero
theorem in_time: double(double(0)) = 0  by two_moves

# A message shows the copy at the goal's sort.
theorem wrong_hint: double(1) = 1  by move_rest  #! not-equal #: failed
#~ states `double(0) = 0`
theorem wrong_step: double(1) = 0  #: failed
proof
  rewrite move_rest  #! no-match
  #~ pattern: `double(0)`
qed

# A theorem outside the theory is not copied.
theorem three_moves: move(move(move(rest))) = rest  by two_moves, move_rest
sort F : still
theorem outside: move(move(move(rest))) = (rest : F)  by three_moves  #! not-equal #: failed
#~ `three_moves` is stated outside the theory `still`, so it is not copied to `F`
theorem outside_too: move(move(move(rest))) = (rest : F)  #: failed
proof
  rewrite three_moves  #! no-match
  #~ is not copied to `F`
qed

# A copy is no licence to use the name again.
axiom two_moves: 0 = 0  #! duplicate

# A parameter whose signature has none of the theory's sorts cannot be copied.
theory counted
  sort Counted
  const count : Nat
  op size : Counted -> Nat
  axiom size_count: forall x, size(x) = count
end
sort G : counted  #! duplicate
const g : G
theorem nothing_given: size(g) = count  #! sort #: failed

theory boxed
  sort Content
  data Box = box(Content)
end
sort H : boxed  #! sort
#~ its data sort `Box` mentions a parameter

theory with_fixed_data
  sort Item
  data Maybe('a) = nothing | just('a)
  const default : Item
  define or_default : Maybe(Item) -> Item
    or_default(nothing) = default
    or_default(just(x)) = x
end
instance with_fixed_data for Nat with default := 1
show simplify or_default(nothing) + or_default(just(2))  #> 3

# A module of the library needs no import, and a block of the same name goes first.
sort Words : group
theorem inverse_twice: forall x : Words, x⁻¹⁻¹ = x  by group_inv_inv
theory monoid
  sort Mine
  const mine : Mine
end
sort Yours : monoid
theorem has_mine: (mine : Yours) = mine

theory unfinished  #! syntax
  #~ has no `end`
  sort U
