// Reading the terms of programs: numerals, lists, functions, weak names and patterns.
#include <doctest/doctest.h>

#include <string>

#include "check/elaborate/elaborator.hpp"
#include "project.hpp"
#include "syntax/grammar/parser.hpp"
#include "term/function.hpp"

namespace modulo::check::testing {
namespace {

const std::string kFunctions = R"(import list
import bool
import function
op square : Nat -> Nat
op front : List('a) -> 'a
op h : Nat -> Nat
op h : Nat, Nat -> Nat
)";

void check_marks(const std::string& script) {
  CHECK(faults(check_text(script)) == "");
}

Term read_term(const SnapshotPtr& snapshot, const std::string& text) {
  const auto [tree, root] = syntax::parse_term(text, snapshot->scope().notation());
  REQUIRE(root != syntax::kNone);
  Budget budget;
  return Elaborator(snapshot->scope(), tree, budget).term(root);
}

TEST_CASE("the ways to write a call are one term") {
  const SnapshotPtr snapshot = check_text(kFunctions);
  const auto read = [&](const std::string& text) { return read_term(snapshot, text); };
  CHECK(read("map(square)([1])") == read("map(square, 1 :: nil)"));
  CHECK(read("(+)(1, 0)") == read("1 + 0"));
  CHECK(read("front([square], 1)") == read("front([square])(1)"));
  CHECK(read("if true then 1 else 0") == read("if(true, 1, 0)"));
  CHECK(read("3") == read("(1 + 1) + 1"));
  CHECK(read("00") == read("0"));
  CHECK(read("123456789012345678901234567890").is_numeral());
  CHECK(to_string(read("max(1)").sort()) == "(Nat -> Nat)");
}

TEST_CASE("an operator is a function only where nothing else will do") {
  const SnapshotPtr snapshot = check_text(kFunctions);
  CHECK(!is_function(read_term(snapshot, "h(1)").sort()));
  CHECK(read_term(snapshot, "square ∘ h(1)").has_calls());
  CHECK(to_string(read_term(snapshot, "map(square, [h(1)])").sort()) == "List(Nat)");
  check_marks(kFunctions + R"(
axiom h_one: h(1) = 0
theorem operator_first: forall h : Nat, h(1) = 0   by h_one
theorem function_first: forall h : (Nat -> Nat), h(1) = 0   by h_one   #! not-equal #: failed
theorem variable_last: forall square, square(true) = square(true)
theorem hides_weak: forall sum, sum([1]) = true => sum([1])   by h1
)");
}

TEST_CASE("a script's own names come before the library's new ones") {
  check_marks(kFunctions + R"(
op id : 'a -> 'a
op sum : 'a -> Bool
axiom own: forall xs : List(Nat), map(id, xs) = xs
theorem same: map(id, [1]) = [1]   by own
show simplify sum([1, 2])   #> sum([1, 2])
)");
}

TEST_CASE("errors in the terms of programs name their cause") {
  check_marks(kFunctions + R"(
sort S
const 1 s : S
op * : S, S -> S   infixl 60
axiom a: s * 2 = s   #! unknown-name #~ `S` has no `0` or `+`
axiom b: length(reverse) = 0   #! sort #~ takes 1 argument, but is given none
axiom c: map(square, [true]) = []   #! sort #~ needs `List(Nat)` here
axiom d: [square(1), true] = []   #! sort #~ the elements before it
axiom e: forall x : Nat, x(1) = 1   #! sort #~ is a variable
axiom f: square(1)(2) = 1   #! sort #~ no function
axiom g: square(1)   #! syntax #~ only a `Bool` is a claim
axiom i: forall x xs, (x:xs) ++ xs = xs   #! unknown-name #~ write `::`
axiom j: forall f, f(f) = f   #! sort
)");
  check_marks("sort S\nconst s : S\naxiom a: if s then s else s = s   #! unknown-name #~ `import bool`\n");
}

TEST_CASE("a numeral past the limit on digits is refused") {
  check_marks("import nat\naxiom a: " + std::string(kMaxDigits + 1, '7') + " = 0   #! limit\n");
}

TEST_CASE("patterns") {
  check_marks(kFunctions + R"(
data E = num(Nat) | ⊕(E, E) infixl 50 | ¬(E) prefix 70
const y : Nat
define f : E, List(Nat) -> Nat
  f(num(1 + y + 1) ⊕ _ ⊕ ¬num(0), [a, (b : Nat)]) = y + a + b
  f(_, a :: b :: _) = b
  f(_, _) = 0
show simplify f(num(7) ⊕ num(0) ⊕ ¬num(0), [10, 100])   #> 115
show simplify f(num(1) ⊕ num(0) ⊕ ¬num(0), [10, 100])   #> 100

define total : List(Nat) -> Nat
  total = foldr((+), 0)
show simplify total([1, 2])   #> 3

define twice : Nat, Nat -> Nat
  twice(x, x) = x   #! duplicate
define wrong : Nat -> Nat
  wrong(true) = 0   #! sort #~ which has `0` and
define called : List(Nat) -> Nat
  called(xs ++ ys) = 0   #! sort #~ no constructor
define few : Nat, Nat -> Nat
  few(x) = 0   #! sort #~ takes 2 arguments
define other : Nat -> Nat
  square(x) = 0   #! syntax #~ must apply `other`
define open : Nat -> Nat
  open(x) = length([])   #! sort #~ left open
define foreign(x : Nat) = length(([] : List('b)))   #! sort #~ no sort variable `'b`
define again(x : Nat) = again(x)   #! unknown-name #~ cannot call itself

theorem deep: forall n : Nat, n + 0 = n   #: failed
proof
  induction n
  case 0
  case k + 2   #! step #~ one constructor
qed
)");
}

}  // namespace
}  // namespace modulo::check::testing
