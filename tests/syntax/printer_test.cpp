#include "syntax/print/printer.hpp"
#include "scale.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

namespace modulo::syntax {
namespace {

using enum Fixity::Kind;

Sort plain() {
  return Sort::named("T");
}

Sort list_of(Sort element) {
  return Sort::named("List", std::vector{element});
}

Term make(const char* name, std::vector<Term> arguments = {}, Fixity fixity = {}) {
  const std::vector<Sort> parameters(std::min<std::size_t>(arguments.size(), 2), plain());
  return Term::apply(declare_symbol(name, parameters, plain(), fixity), plain(), arguments);
}

Term sum(std::vector<Term> operands) {
  return make("+", std::move(operands), {infixl, 50});
}

Term minus(const Term& operand) {
  return make("-", {operand}, {prefix, 70});
}

TEST_CASE("terms print with conventional spacing and only the parentheses that they need") {
  const Term a = make("a");
  CHECK(brief(sum({sum({a, minus(a)}), sum({a, Term::hole(plain())})})) == "a + -a + (a + _)");
  CHECK(brief(make("max", {a, minus(sum({a, a})), make("⁻¹", {a}, {postfix, 80})})) == "max(a, -(a + a), a⁻¹)");
  CHECK(brief(make("<>", {a, a, a, a}, {infix, 30})) == "((a <> a) <> a) <> a");
  const Term loose = make("not", {a}, {prefix, 10});
  CHECK(brief(sum({loose, loose, loose})) == "(not a) + (not a) + not a");
}

TEST_CASE("symbols touch unless they would fuse") {
  Notation notation;
  notation.declare("-", {prefix, 70});
  const Term thrice = minus(minus(minus(make("a"))));
  CHECK(brief(thrice, &notation) == "---a");
  notation.declare("---", {infixl, 5});
  CHECK(brief(thrice, &notation) == "-- -a");
  CHECK(brief(make("'", {make("a")}, {postfix, 80}), &notation) == "a '");
}

TEST_CASE("a binder is renamed where it would hide a constant or another binder") {
  const Term outer = Term::variable(0, "a", plain());
  const Term inner = Term::variable(1, "a", plain());
  const Statement general{{inner}, {}, {inner, equality(), outer}};
  const Statement claim{{}, {}, {outer, equality(), make("a")}};
  CHECK(brief(Statement{{outer}, {{"h1", claim}, {"h2", general}, {"e", claim}}, claim.conclusion}) ==
        "forall a', a' = a => (h2: forall a'', a'' = a') => (e: a' = a) => a' = a");
}

TEST_CASE("sorts are written only where they would be lost") {
  const Sort any = list_of(Sort::variable(0));
  const Term nil = Term::apply(declare_symbol("nil", {}, any), list_of(plain()));
  const Term xs = Term::variable(0, "xs", nil.sort());
  const Term append = Term::apply(declare_symbol("++", {any, any}, any, {infixr, 55}), nil.sort(), {nil, nil, xs});
  const PrintOptions options{.annotate = true};
  CHECK(print(nil, options).text == "(nil : List(T))");
  CHECK(print(nil, {.annotate = true, .sort_is_known = true}).text == "nil");
  CHECK(print(append, options).text == "nil ++ nil ++ xs");
  CHECK(print(Statement{{xs}, {}, {append, equality(), nil}}, options).text ==
        "forall xs : List(T), nil ++ nil ++ xs = nil");
  const Term ys = Term::variable(0, "ys", any);
  CHECK(print(Statement{{ys}, {}, {ys, equality(), Term::apply(nil.symbol(), any)}}, options).text ==
        "forall ys, ys = nil");
}

TEST_CASE("each subterm has a range") {
  const Term a = make("a");
  const Printed printed =
      print(Claim{a, equality(), sum({a, sum({make("b"), minus(minus(a))})})}, {.record_ranges = true});
  const auto text_at = [&](const std::vector<std::uint32_t>& path) {
    const SubtermRange* range = printed.range_at(path);
    return range == nullptr ? "none" : std::string(range->span.of(printed.text));
  };
  CHECK(text_at({}) == "a = a + (b + - -a)");
  CHECK(text_at({1, 1}) == "b + - -a");
  CHECK(text_at({1, 1, 1, 0}) == "-a");
  CHECK(text_at({0, 0}) == "none");
  CHECK(text_at({1, 2}) == "none");
}

TEST_CASE("an astronomically long term is cut between characters") {
  Term term = make("∅");
  for (int round = 0; round < 80; ++round) term = make("∪", {term, term}, {infixl, 50});
  const Printed printed = print(term, {.max_size = 9, .annotate = true, .record_ranges = true});
  CHECK(!printed.complete);
  CHECK(printed.text == "∅ ∪ …");
  CHECK(printed.ranges.at(0).span.end == printed.text.size());
  CHECK(print(make("abc"), {.max_size = 3}).complete);
}

TEST_CASE("a term a million deep is printed") {
  Term term = make("z");
  const Symbol* successor = make("s", {term}).symbol();
  for (int depth = 0; depth < scaled(1'000'000); ++depth) term = Term::apply(successor, term.sort(), {term});
  CHECK(print(term).text.size() == scaled(3'000'000U) + 1);
}

}  // namespace
}  // namespace modulo::syntax
