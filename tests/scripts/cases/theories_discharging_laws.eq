# A law that a theory proves can discharge one of its later assumptions, and then the whole instance rests on it.
import nat

theory hopeful
  sort S
  const a b : S
  op f : S, S -> S
  op g : S, S -> S
  theorem hope: forall x y, f(x, y) = f(y, x)  #! open-goal #: open
  instance f : comm  by hope
  axiom g_comm: forall x y, g(x, y) = g(y, x)
  axiom g_left: forall x y, g(x, y) = x
  theorem all_alike: a = b
  proof
    calc a = g(a, b)  by g_left
           = g(b, a)  by g_comm
           = b        by g_left
  qed
end

define first(x : Nat, y : Nat) = x
instance hopeful for Nat with f := first, g := first, a := 0, b := 1  by first
theorem absurd: (0 : Nat) = 1  by all_alike  #! blocked #: blocked
show assumptions absurd  #> hope (not proved)

# The law plays no part where the two operators stay apart.
sort T
const p q : T
op join : T, T -> T
op pick : T, T -> T
axiom pick_comm: forall x y, pick(x, y) = pick(y, x)
axiom pick_left: forall x y, pick(x, y) = x
instance hopeful for T with f := join, g := pick, a := p, b := q  by pick_comm, pick_left
theorem apart: p = q  by all_alike

# A law for a relation that is no parameter is listed, even if neither the theorem nor its copy mentions the relation.
sort A
relation ⊑ : A  preorder
const low high : A
op upper : A, A -> A
axiom low_high: low ⊑ high
axiom upper_right: forall x y, x ⊑ y => upper(x, y) = y
theory monotone
  sort W
  op step : A -> A
  proper step : ⊑ -> ⊑
  theorem step_upper: upper(step(low), step(high)) = step(high)
  proof
    have below: step(low) ⊑ step(high)  by low_high
    rewrite upper_right
  qed
end
op next : A -> A
proper next : ⊑ -> ⊑
instance monotone for A with step := next
theorem next_upper: upper(next(low), next(high)) = next(high)  by step_upper
show assumptions next_upper
#> relation ⊑ : A preorder
#> low_high
#> upper_right
#> proper next : ⊑ -> ⊑
