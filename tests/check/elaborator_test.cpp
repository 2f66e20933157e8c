#include <doctest/doctest.h>

#include "project.hpp"

namespace modulo::check::testing {
namespace {

const std::string kTheory = R"(sort N
sort R
sort List('a)
sort Hom('a, 'b)
const n : N
const r : R
const 0 : N
const 0 : R
const nil : List('a)
const id : Hom('a, 'a)
op + : N, N -> N  infixl 50  assoc comm
op + : R, R -> R  infixl 50  assoc comm
op - : N, N -> N  infixl 50
op ^ : N, N -> N  infixr 70
op ; : Hom('a, 'b), Hom('b, 'c) -> Hom('a, 'c)  infixl 40  assoc
op s : N -> N
op wrap : 'a -> List('a)
op length : List('a) -> N
)";

SnapshotPtr read_axiom(const std::string& statement) {
  return Checker().read({"a.eq", kTheory + "axiom it: " + statement});
}

Statement statement_of(const std::string& text) {
  const SnapshotPtr snapshot = read_axiom(text);
  REQUIRE(describe(*snapshot) == "");
  return snapshot->items().back().fact()->statement;
}

std::string repeated(const std::string& part, std::size_t count) {
  std::string text;
  while (count-- > 0) text += part;
  return text;
}

std::string inferred_signature(const std::string& statement) {
  const UnknownName unknown = report(*read_axiom(statement)).diagnostics.at(0).unknown.value();
  std::string text = unknown.name + " :";
  for (const Sort parameter : unknown.parameters) text += " " + to_string(parameter);
  return text + " -> " + to_string(unknown.result);
}

TEST_CASE("sorts are as general as possible, and written variables keep their names") {
  const Statement statement = statement_of("forall (f : Hom('b, N)) g h, f ; g = h");
  CHECK(to_string(statement.variables[1].sort()) == "Hom(N, 'a)");
  CHECK(to_string(statement.variables[2].sort()) == "Hom('b, 'a)");
  CHECK(sort_variables_of(statement).size() == 2);
}

TEST_CASE("variables are numbered across premises, and premises named by position") {
  const Statement statement = statement_of("forall x, (all: forall x, s(x) = n) => x = r => x = r");
  CHECK(statement.premises[0].statement.variables[0].symbol()->index == 1);
  CHECK(statement.conclusion.left == statement.variables[0]);
  CHECK(statement.premises[1].name == "h2");
}

TEST_CASE("chains are flat only for associative operators") {
  CHECK(statement_of("n + n + n + n = n").conclusion.left.arguments().size() == 4);
  CHECK(statement_of("forall f g h, f ; g ; id ; h = h").conclusion.left.arguments().size() == 4);
  CHECK(statement_of("n - 0 - s(n) = n") == statement_of("(n - 0) - s(n) = n"));
  CHECK(statement_of("n ^ 0 ^ s(n) = n") == statement_of("n ^ (0 ^ s(n)) = n"));
}

TEST_CASE("a long term shares its equal parts, and each open name still takes the sort of its place") {
  const std::string part =
      "length(wrap(r + 0)) + length(wrap(n + 0)) + length((nil : List(R))) + length((nil : List(N))) + s(x) + (y : N)";
  const Term alone = statement_of("forall x y, " + part + " = n").conclusion.left;
  const Term sum = statement_of("forall x y, " + repeated(part + " + ", 100) + "n = n").conclusion.left;
  const std::size_t width = alone.arguments().size();
  REQUIRE(sum.arguments().size() == (100 * width) + 1);
  for (std::size_t i = 0; i < 100 * width; ++i) {
    CHECK(sum.arguments()[i] == alone.arguments()[i % width]);
    CHECK(sum.arguments()[i].identity() == sum.arguments()[i % width].identity());
  }
  const std::string slip = "axiom it: " + repeated("s(n) + ", 300) + "s(r) = n  #! sort  #~ this has sort `R`\n";
  CHECK(faults(check_text(kTheory + slip)) == "");
}

TEST_CASE("an unknown name comes with the signature that its uses ask for") {
  CHECK(inferred_signature("s(m) = n") == "m : -> N");
  CHECK(inferred_signature("g(r, n) + r = 0") == "g : R N -> R");
  CHECK(inferred_signature("forall x, g(x) = n => g(r) = n") == "g : R -> N");
  CHECK(inferred_signature("length(xs) = n") == "xs : -> List('a)");
}

TEST_CASE("long and deep terms are elaborated") {
  constexpr std::size_t kSize = 30'000;
  CHECK(statement_of(repeated("0 + ", kSize) + "r = 0").conclusion.left.arguments().size() == kSize + 1);
  CHECK(statement_of(repeated("id ; ", kSize) + "id = id").conclusion.left.arguments().size() == kSize + 1);
  CHECK(statement_of(repeated("n ^ ", kSize) + "n = n").conclusion.left.size() == 2 * kSize + 1);
  CHECK(statement_of(repeated("s(", kSize) + "0" + repeated(")", kSize) + " = n").conclusion.left.size() == kSize + 1);
}

TEST_CASE("a sort that doubles at each level ends in a limit") {
  std::string binders;
  std::string premises;
  for (int i = 0; i < 40; ++i) {
    binders += " x" + std::to_string(i + 1);
    premises += "x" + std::to_string(i + 1) + " = twice(x" + std::to_string(i) + ") => ";
  }
  CHECK(faults(check_text(kTheory + "op twice : 'a -> Hom('a, 'a)\naxiom it: forall x0" + binders + ", " + premises +
                          "n = n  #! limit\ntheorem next: n = n\n")) == "");
}

TEST_CASE("rule lists that double at each line end in a limit") {
  std::string text = kTheory + "axiom r0: n = 0\n";
  for (int i = 0; i < 18; ++i) {
    text += "\nrules r" + std::to_string(i + 1) + ": r" + std::to_string(i) + ", r" + std::to_string(i);
  }
  CHECK(faults(check_text(text + "  #! limit\n")) == "");
}

}  // namespace
}  // namespace modulo::check::testing
