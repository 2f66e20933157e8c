# Sorts, symbols and facts: duplicates, unknown names, and what survives an error.
sort T
sort T  #! duplicate
sort Pair('a, 'a)  #! duplicate
sort List('a)
const a b a : T  #! duplicate
const b c : T  #! duplicate
theorem the_others_are_declared: a = a => b = b => c = c
const pair : Pair(T, List(T))
const bare : List  #! sort  #~ takes 1 argument
const many : T(T)  #! sort
const lost : Lisst(T)  #! unknown-name  #~ did you mean `List`

op f : T -> T
op f : T -> T  #! duplicate
op f : 'a -> 'a  #! duplicate
op f : T, T -> T
op f : List(T) -> T
const f : T
theorem by_arity: f(f, f(f)) = f(f, f(f))
theorem no_such_arity: f(a, b, c) = a  #: failed  #! sort  #~ no `f` takes 3 arguments

op - : T -> T  prefix 70
op - : T, T -> T  infixl 50
op - : List(T), List(T) -> T  infixl 60  #! duplicate
op - : List(T) -> T  postfix 80  #! duplicate
op ! : T, T -> T  postfix 80  #! syntax
op % : T -> T  infixl 50  #! syntax
op neg : T -> T  prefix 70
const neg : T  #! duplicate
theorem prefix_and_infix: a - -b = (a) - (-(b))

# Sorts, facts and symbols have namespaces of their own.
const T : T
axiom T: T = a
theorem a: a = T by T
axiom a: b = c  #! duplicate
theorem a: a = a  #: failed  #! duplicate
rules a: T  #! duplicate

op + : T, T -> T  infixl 50  assoc comm unit zero  #! unknown-name
theorem all_laws_were_dropped: a + b + c = c + b + a  #: open  #! open-goal
op * : T, T -> T  infixl 60  comm idem  #! law
theorem idem_was_dropped: a * a = a  #: open  #! open-goal
op / : T, T -> T  infixl 60  comm for =  #! syntax
theorem broken_text_assumes_nothing: a / b = b / a  #: open  #! open-goal
axiom cut_short: a = b =>  #! syntax
theorem nor_does_an_axiom: a = b by cut_short  #: failed  #! unknown-name  #~ its declaration has an error

theorem broken_proof: b = c  #: failed
proof
  rewrite  #! syntax
qed
theorem its_statement_is_usable: c = b by broken_proof  #: blocked  #! blocked  #~ `broken_proof`, which has failed

theorem variable_hides_constant: forall a, a = b => a = b by h1
theorem but_not_an_operator: forall f : T, f(f) = f(f)
axiom twice: forall x x, x = a  #! duplicate
axiom two_premises: (h: a = b) => (h: b = c) => a = c  #! duplicate
axiom not_a_function: forall g : T, g(a) = a  #! sort  #~ is a variable
axiom escapes: (h: forall x, x = a) => x = a  #! unknown-name
axiom near: forall value, valeu = a  #! unknown-name  #~ did you mean `value`
axiom hole: _ = a  #! syntax
axiom too_early: later = a  #! unknown-name  #~ declared further down
const later : T

axiom ab: a = b
axiom bc: b = c
rules first: ab
rules both: first, bc
rules backwards: <- both
rules itself: itself  #! unknown-name  #~ its own declaration
theorem list_as_hints: a = c by both
theorem list_as_fact: a = c  #: failed
proof
  rewrite both  #! step  #~ list of rules
qed
