# Polymorphism and overloading in steps and queries.
sort Nat
sort Bool
sort List('a)
sort Hom('a, 'b)
const 0 n : Nat
const yes : Bool
const nil : List('a)
const ns : List(Nat)
const bs : List(Bool)
const id : Hom('a, 'a)
const p : Hom(Nat, Bool)
const q : Hom(Bool, Nat)
op + : Nat, Nat -> Nat  infixl 50  assoc comm unit 0
op ++ : List('a), List('a) -> List('a)  infixr 55  assoc unit nil
op ; : Hom('a, 'b), Hom('b, 'c) -> Hom('a, 'c)  infixl 40  assoc unit id
op length : List('a) -> Nat
op reverse : List('a) -> List('a)
op inv : Hom('a, 'b) -> Hom('b, 'a)

axiom length_nil: length(nil) = 0
axiom length_reverse: forall xs, length(reverse(xs)) = length(xs)
axiom reverse_nil: reverse(nil) = nil
axiom only_nat: forall xs : List(Nat), reverse(xs) = xs
axiom inverse: forall k, k ; inv(k) = id

show normalise nil ++ nil  #> nil
show normalise (ns ++ nil) ++ (ns ++ ns)  #> ns ++ ns ++ ns
show normalise id ; p ; (id ; q)  #> p ; q
show normalise ns ++ bs  #! sort
show instances length_reverse in length(reverse(ns)) + length(reverse(bs))  #= 2
show instances only_nat in length(reverse(ns)) + length(reverse(bs))  #= 1
show instances length_reverse with xs := nil in length(reverse((nil : List(Bool))))  #= 1
show match forall xs ys, xs ++ ys against ns units  #= 2
show match forall k l, k ; l against p ; q ; p  #= 2
show match forall k l, k ; l against p units  #= 2
show match forall xs, length(xs) + length(xs) against length((nil : List(Nat))) + length((nil : List(Bool)))  #= 0
show match forall xs : List(Nat), xs against bs  #! sort

theorem two_sorts_two_symbols: length((nil : List(Nat))) = length((nil : List(Bool)))  #: open  #! open-goal
theorem but_both_are_zero: length((nil : List(Nat))) = length((nil : List(Bool))) by length_nil, length_nil
theorem general_is_not_nat: forall xs, reverse(xs) = xs by only_nat  #: failed  #! not-equal
theorem a_binding_of_the_wrong_sort: reverse(ns) = ns by only_nat with xs := bs  #: failed  #! sort
theorem a_middle_of_the_wrong_sort: n = n  #: failed
proof
  transitivity yes  #! sort
qed
theorem lines_take_the_goals_sort: reverse(reverse(nil)) = nil
proof
  calc reverse(reverse(nil))
     = reverse(nil)  by reverse_nil
     = nil           by reverse_nil
qed
theorem an_inner_sort_comes_from_the_goal: length(reverse(nil)) = 0
proof
  calc length(reverse(nil))
     = length(nil)  by length_reverse
     = 0            by length_nil
qed
theorem sort_variables_can_be_named: forall xs : List('a), length(xs ++ reverse(nil)) = length(xs)
proof
  have empty: reverse((nil : List('a))) = nil by reverse_nil
  rewrite empty
qed
theorem an_open_sort_is_unbound: 0 = n  #: failed
proof
  rewrite <- length_nil  #! unbound
qed
theorem an_identity_appears_at_its_sort: p = p ; q ; inv(q) by inverse
theorem and_on_the_other_end: p = p ; inv(p) ; p by inverse

# Terms that print alike are told apart by their sorts.
sort Bag('a)
const void : Bag('a)
op weigh : Bag('a) -> Bag('b)
theorem two_voids: weigh((void : Bag('p))) = weigh((void : Bag('q)))  #: open  #! open-goal
#~ the left has `void` of sort `Bag('p)` where the right has `void` of sort `Bag('q)`
