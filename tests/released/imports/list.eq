import list

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem list_cons_holds: forall (x : 'a) (xs : List('a)), x :: xs = single(x) ++ xs proof instances list_cons with x := x, xs := xs
  apply list_cons with x := x, xs := xs qed
theorem list_length_single_holds: forall x : 'a, length(single(x)) = 1 proof instances list_length_single with x := x
  apply list_length_single with x := x qed
theorem list_length_append_holds: forall xs ys : List('a), length(xs ++ ys) = length(xs) + length(ys) proof instances list_length_append with xs := xs, ys := ys
  apply list_length_append with xs := xs, ys := ys qed
theorem list_reverse_nil_holds: reverse((nil : List('a))) = nil proof instances list_reverse_nil
  apply list_reverse_nil qed
theorem list_reverse_single_holds: forall x : 'a, reverse(single(x)) = single(x) proof instances list_reverse_single with x := x
  apply list_reverse_single with x := x qed
theorem list_reverse_append_holds: forall xs ys : List('a), reverse(xs ++ ys) = reverse(ys) ++ reverse(xs) proof instances list_reverse_append with xs := xs, ys := ys
  apply list_reverse_append with xs := xs, ys := ys qed
theorem list_reverse_reverse_holds: forall xs : List('a), reverse(reverse(xs)) = xs proof instances list_reverse_reverse with xs := xs
  apply list_reverse_reverse with xs := xs qed
theorem list_reverse_perm_holds: forall xs : List('a), reverse(xs) ~ xs proof instances list_reverse_perm with xs := xs
  apply list_reverse_perm with xs := xs qed
theorem list_length_nil_holds: length((nil : List('a))) = 0 proof instances list_length_nil
  apply list_length_nil qed
theorem list_length_cons_holds: forall (x : 'a) (xs : List('a)), length(x :: xs) = 1 + length(xs) proof instances list_length_cons with x := x, xs := xs
  apply list_length_cons with x := x, xs := xs qed
theorem list_length_reverse_holds: forall xs : List('a), length(reverse(xs)) = length(xs) proof instances list_length_reverse with xs := xs
  apply list_length_reverse with xs := xs qed
theorem list_reverse_cons_holds: forall (x : 'a) (xs : List('a)), reverse(x :: xs) = reverse(xs) ++ single(x) proof instances list_reverse_cons with x := x, xs := xs
  apply list_reverse_cons with x := x, xs := xs qed
theorem list_reverse_congr_holds: forall xs ys : List('a), (same: xs ~ ys) => reverse(xs) ~ reverse(ys) proof instances list_reverse_congr with xs := xs, ys := ys
  apply list_reverse_congr with xs := xs, ys := ys qed
theorem list_reverse_congr_needs_1: forall xs ys : List('a), reverse(xs) ~ reverse(ys) proof apply list_reverse_congr with xs := xs, ys := ys qed
theorem list_cons_congr_holds: forall (x : 'a) (xs ys : List('a)), (same: xs ~ ys) => x :: xs ~ x :: ys proof instances list_cons_congr with x := x, xs := xs, ys := ys
  apply list_cons_congr with x := x, xs := xs, ys := ys qed
theorem list_cons_congr_needs_1: forall (x : 'a) (xs ys : List('a)), x :: xs ~ x :: ys proof apply list_cons_congr with x := x, xs := xs, ys := ys qed

sort E
const x : E
const xs ys a b c : List(E)

# What `list` does to the left side of each equation.
show simplify x :: xs by list
show simplify length(single(x)) by list
show simplify length(xs ++ ys) by list
show simplify reverse((nil : List(E))) by list
show simplify reverse(single(x)) by list
show simplify reverse(xs ++ ys) by list
show simplify reverse(reverse(xs)) by list
show simplify length((nil : List(E))) by list
show simplify length(x :: xs) by list
show simplify length(reverse(xs)) by list
show simplify reverse(x :: xs) by list

# The laws of each binary operator.
show normalise (c ++ a) ++ (b ++ a)
show normalise (nil ++ a) ++ nil
show normalise (c ++ a) ++ (b ++ a) for ~
show normalise (nil ++ a) ++ nil for ~

# Which arguments carry which relation, and in which direction.
theorem proper_1: b ~ c => x :: b ~ x :: c by h1
theorem proper_2: b ~ c => b ++ a ~ c ++ a by h1
theorem proper_3: b ~ c => a ++ b ~ a ++ c by h1
theorem proper_4: b ~ c => reverse(b) ~ reverse(c) by h1
theorem proper_5: b ~ c => length(b) = length(c) by h1
