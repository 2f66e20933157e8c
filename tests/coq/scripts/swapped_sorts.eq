# A `proper` of a commutative operator holds with the sorts of its arguments either way round.
sort Z
sort E
const a b Inline of is : Z
const m n : E
op pair : 'a, 'b -> Z  comm
relation ~ : 'a  equivalence
proper (pair : Z, E -> Z) : ~, ~ -> =
axiom ab: a ~ b
axiom mn: m ~ n
theorem as_declared: pair(a, m) = pair(b, m)  by ab
theorem swapped: pair(m, a) = pair(m, b)  by ab
theorem swapped_once: pair(m, a) = pair(b, n)  by ab, mn
theorem named_as_in_coq: pair(Inline, of) = pair(of, Inline)
