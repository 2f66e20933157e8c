import list

data Colour = red | green | blue
define next : Colour -> Colour
  next(red) = green
  next(green) = blue
  next(blue) = red

theorem the_others: forall c, next(next(next(c))) = c
proof
  cases c
  case green
    simplify next
  case _ by simplify
qed

theorem each_is_reported: forall c, next(c) = green  #: open
proof
  cases c  #! open-goal  #~ in the case `green`  #~ in the case `blue`
  case red by next
qed

theorem one_failure_stops_no_other: forall c, next(c) = red  #: failed
proof
  cases c
  case red
    reflexivity  #! not-equal
    rewrite never_read
  case green  #! open-goal
    rewrite next
  case blue
    apply next
    symmetry  #! step
qed

theorem hints_name_their_case: forall c, next(c) = green  #: failed
proof
  cases c by next  #! not-equal  #~ in the case `blue`
qed

theorem hints_are_read_where_unneeded: forall c : Colour, c = c  #: failed
proof
  cases c by nxet  #! unknown-name
qed

theorem bad_cases: forall (n m : Nat), n + m = m  #: failed
proof
  induction n  #- open-goal
  case 0
  case 0  #! duplicate
  case m + 1  #! duplicate  #~ already has a variable `m`
qed

theorem bad_patterns: forall xs : List(Nat), xs = []  #: failed
proof
  cases xs  #- open-goal
  case red  #! sort
  case x :: x  #! duplicate
qed

theorem own_name_again: forall n, n - n = 0
proof
  induction n
  case 0 by -
  case n + 1 by -, ih
qed

theorem not_variables: forall n : Nat, n = n  #: failed
proof
  induction m  #! step  #~ the goal has `n`
qed
theorem not_a_term: forall n : Nat, n = n  #: failed
proof
  induction n + 1  #! step  #~ `cases` splits any term
qed
theorem no_hypothesis_at_zero: forall n, n * 0 = 0  #: failed
proof
  induction n
  case 0
    apply ih  #! unknown-name  #~ there is no `ih` here
  case k + 1 by nat_mul_zero
qed

theorem named_hypothesis: forall p (x : Nat), length(filter(p, [x])) <=? 1
proof
  cases test: p(x) by simplify definitions, test
qed

theorem goes_on_after_end: forall c, next(next(next(next(c)))) = next(c)
proof
  have round: forall d, next(next(next(d))) = d
  cases d
  case red by simplify
  case _ by simplify
  end
  rewrite round with d := c
qed

theorem a_case_sees_only_its_goal: forall c, next(c) = next(c)  #: failed
proof
  have h: forall d : Colour, d = d
  cases d
  case red
    reflexivity
    reflexivity  #! step  #~ no goal is left
  end
qed

theorem admitted: forall c, next(c) = green  #: open
proof
  cases c
  case red by next
  case green
    admit  #! admitted
  case blue
    admit  #! admitted
qed

theorem two_arguments: curry(uncurry((+))) = ((+) : (Nat, Nat -> Nat))
proof
  extensionality a b
  simplify
qed
theorem no_functions: forall n : Nat, n = n  #: failed
proof
  extensionality x  #! step
qed
theorem name_in_use: forall (f : (Nat -> Nat)) (x : Nat), f = f  #: failed
proof
  extensionality x  #! duplicate
qed
