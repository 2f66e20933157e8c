#include <doctest/doctest.h>

#include <string>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

// The part of a hover from its first simplified form on.
std::string simplified_part(const std::string& preamble, const std::string& body) {
  const std::string text = Marked(preamble, body).hover();
  REQUIRE(text.find("Normal form") != std::string::npos);
  const std::size_t start = text.find("Simplified by");
  const std::size_t end = std::min(text.find("\n\nop ", start), text.find("\n\ndefine ", start));
  return start == std::string::npos ? "" : text.substr(start, end - start);
}

TEST_CASE("a term shows its simplified form where a list in scope changes it") {
  CHECK(simplified_part("import group\n", "theorem t: forall y x, (x * y)⁻¹ ‸* x = y") == "Simplified by group:\ny⁻¹");
  CHECK(simplified_part("import boolean_ring\nop f : BoolRing -> BoolRing\n",
                        "axiom t: forall x, f‸(x * (x + 1)) = x") == "Simplified by bool_ring:\nf(0)");
  CHECK(simplified_part("import group\n", "theorem t: forall x y, y⁻¹ ‸* x = y") == "");
  CHECK(simplified_part("import list\n", "theorem t: forall l, reverse‸(reverse(l)) = l") == "Simplified by list:\nl");
}

TEST_CASE("the list is that of the term's sort, in a proof too") {
  CHECK(simplified_part("import ring\nimport int\nimport group\n",
                        "theorem t: forall a b : Int, a = b\nproof\n  calc a = a * b + a ‸- b * a\nqed") ==
        "Simplified by int_ring:\na");
}

TEST_CASE("a relation shows whether its sides agree once simplified") {
  CHECK(simplified_part("import abelian_group\n", "theorem t: forall x y, x - (x - y) ‸= -(-y)") ==
        "Simplified by abelian, both sides are:\ny");
  CHECK(simplified_part("import abelian_group\n", "theorem t: forall x y, x - (x - y) ‸= x") ==
        "Simplified by abelian:\ny\nx");
  CHECK(simplified_part("import abelian_group\n", "theorem t: forall x y, x - y ‸= x - y + 0") == "");
}

TEST_CASE("the budget is enough for a product that one would expand on paper") {
  const std::string claim = "theorem t: forall a b c, (a + b + c) * (a - b + c) * (a + b - c) ‸* (a + b) = 0";
  CHECK(simplified_part("import commutative_ring\n", claim).starts_with("Simplified by comm_ring:\n"));
}

TEST_CASE("a script's own lists count from their declaration on, and a result is shown once") {
  const std::string facts = kRing + "axiom fa: f(a) = b\naxiom bc: b = c\n";
  CHECK(simplified_part(facts, "theorem t: f‸(a) = c\nrules later: fa") == "");
  CHECK(simplified_part(facts + "rules one: fa\nrules same: fa\nrules both: one, bc\n", "theorem t: f‸(a) = c") ==
        "Simplified by both:\nc\n\nSimplified by same:\nb");
}

TEST_CASE("a list that never ends or leaves a variable open does not hide the others") {
  const std::string lists = kRing +
                            "axiom fa: f(a) = b\naxiom grow: forall x, f(x) = f(g(x))\n"
                            "axiom open: forall x y, f(x) = g(y)\n"
                            "rules good: fa\nrules endless: grow\nrules unbound: open\n";
  CHECK(simplified_part(lists, "theorem t: f‸(a) = c") == "Simplified by good:\nb");
}

TEST_CASE("a list of inequations gives no simplified form") {
  CHECK(simplified_part(kOrder + "axiom ab: a <= b\nrules bounds: ab\n", "theorem t: a ‸+ c <= c") == "");
}

}  // namespace
}  // namespace modulo::ide::testing
