#include "ide/hover/hover.hpp"

#include <doctest/doctest.h>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

using doctest::Contains;

doctest::String shown(const std::string& preamble, const std::string& body) {
  return Marked(preamble, body).hover().c_str();
}

const std::string kOpposites = kRing + "# Every element has one.\naxiom opp: forall x, x + -x = 0\n";

TEST_CASE("an operator shows the normal form of its whole chain, and its laws") {
  const Marked marked(kRing, "theorem t: f(c + 0 ‸+ (b + a)) = d");
  CHECK(
      marked.hover() ==
      "Normal form:\na + b + c\n\nop + : T, T -> T  infixl 50\n\nAddition.\n\nLaws: associative, commutative, unit 0.");
  CHECK(hover(marked.snapshot(), marked.selection().begin)->span.of(marked.snapshot().text()) == "c + 0 + (b + a)");
}

TEST_CASE("a bracket shows the normal form of what it encloses") {
  CHECK(shown(kRing, "theorem t: c * (b + a + 0‸) = d") == Contains("Normal form:\na + b\n\nop +"));
  CHECK(shown(kRing, "theorem t: c * f‸(1 * a) = d") == Contains("Normal form:\nf(a)\n\nop f"));
}

TEST_CASE("a name shows its declaration, and the normal form around it") {
  CHECK(shown(kRing, "theorem t: f(b + (‸a)) = d") == "const a : T\n\nNormal form of the term around it:\na + b");
  CHECK(shown(kRing, "theorem t: ‸f(b + a) * c = d") == Contains("around it:\nf(a + b)"));
  CHECK(shown(kRing, "axiom t: forall x, 1 * ‸x = d") == Contains("x : T\n\nA bound variable."));
  CHECK(shown("# Things.\nsort T\n", "const a : ‸T") == "sort T\n\nThings.");
}

TEST_CASE("a relation shows both normal forms, and what differs") {
  CHECK(shown(kRing, "theorem t: b + a ‸= a + b + 0") == "Normal forms:\na + b\na + b\n\nThey agree.");
  CHECK(shown(kRing, "theorem t: c + a + b ‸= d + a") == Contains("They differ in:\nleft:  b + c\nright: d"));
  CHECK(shown(kRing, "theorem t: a = b\nproof\n  calc a\n  = a + 0\n  ‸= c\nqed") ==
        "Normal forms:\na\nc\n\nThey differ.");
  CHECK(shown(kOrder, "theorem t: a ‸< a") == Contains("They agree, but < is not reflexive."));
}

TEST_CASE("normal forms follow the relation of their position") {
  CHECK(shown(kOrder, "theorem t: -(b ‸+ a + 0) <= c") == Contains("Normal form up to ==:\na + b\n"));
  CHECK(shown(kOrder, "theorem t: numerator(b ‸+ a) == c") == Contains("Normal form:\nb + a\n"));
  CHECK(shown(kOrder, "theorem t: b ‸+ a = c") == Contains("Laws up to ==: associative, commutative, unit 0."));
  CHECK(shown(kOrder, "theorem t: ‸-a = c") == Contains("proper - : flip <= -> <="));
  CHECK(shown(kOrder, "show normalise b ‸+ a for ==") == Contains("up to ==:\na + b"));
}

TEST_CASE("a chain of several overloads has a context for each operand") {
  const std::string vectors =
      "sort R\nsort V\nconst p q : R\nconst v : V\nop + : R, R -> R infixl 50 comm\n"
      "op * : R, R -> R infixl 60\nop * : R, V -> V infixl 60\n";
  CHECK(shown(vectors, "theorem t: p * (q ‸+ p) * q * v = v") == Contains("Normal form:\np + q\n"));
}

TEST_CASE("a step shows the goals before and after it") {
  CHECK(shown(kOpposites, "theorem t: (e: c = d) => a + b + -a = c\nproof\n  ‸rewrite opp\nqed") ==
        "Before:\ne: c = d\n⊢ a + b + -a = c\n\nAfter:\ne: c = d\n⊢ b = c");
  CHECK(shown(kRing, "theorem t: a = a\nproof\n  ‸reflexivity\nqed") == Contains("After: no goal is left."));
  CHECK(shown(kRing, "theorem t: a = b\nproof\n  ‸transitivity c\nqed") == Contains("After (2 goals):"));
  CHECK(shown(kRing, "theorem t: a = b\nproof\n  ‸reflexivity\nqed") == Contains("This step fails."));
  CHECK(shown(kRing, "theorem t: a = b\nproof\n  reflexivity\n  ‸symmetry\nqed") == Contains("Not run"));
  CHECK(shown(kRing, "theorem t: a = b\nproof\n  symmetry\n‸qed") == "Still to prove:\n⊢ b = a");
}

TEST_CASE("a fact shows its statement and counts its instances") {
  CHECK(shown(kOpposites, "theorem t: a + -a = f(b + -b)\nproof\n  rewrite ‸opp in left\nqed") ==
        "axiom opp: forall x, x + -x = 0\n\nEvery element has one.\n\n2 instances in the goal.");
  CHECK(shown(kRing, "theorem t: (e: a = b) => f(b) = c\nproof\n  rewrite ‸e\nqed") ==
        "e: a = b\n\nA hypothesis.\n\nNo instance in the goal. 1 instance in the other direction.");
  CHECK(shown(kOpposites, "theorem t: a + -a + b = b\nproof\n  calc a + -a + b = b by ‸opp\nqed") ==
        Contains("1 instance in this line."));
  CHECK(shown(kRing, "theorem t: (‸e: a = b) => a = b by e") == "e: a = b\n\nA hypothesis.");
}

TEST_CASE("a count that explodes is cut short") {
  const std::string sum = "f(a) + f(b) + f(c) + f(d) + g(a) + g(b) + g(c) + g(d) + a + b + c + d";
  CHECK(shown(kRing, "axiom s: forall x y, x + y = f(x)\ntheorem t: " + sum + " = a\nproof\n rewrite ‸s\nqed") ==
        Contains("At least "));
}

TEST_CASE("an imported name says where it comes from") {
  const auto snapshot = check::check_text("import monoid\n");
  const std::string name = snapshot->scope().all(check::Namespace::sort).front().entity->name;
  CHECK(shown("import monoid\n", "const mine : ‸" + name) == Contains("From the library "));
}

TEST_CASE("a query shows its answer") {
  CHECK(shown(kRing, "‸show normalise b + a") == "Result:\na + b");
  CHECK(shown(kRing, "show ‸match forall x, f(x) against g(a)") == "Found 0 solutions.");
  CHECK(shown(kOpposites, "theorem t: a + -a = b\nproof\n  ‸instances opp\nqed") ==
        Contains("Found 1 solution:\nat 1 subst 1:"));
}

TEST_CASE("an import shows the comment that heads its file") {
  CHECK(shown("", "import ‸group") == Contains("import group\n\nA group"));
  CHECK(shown("", "import ‸nothing") == "");
}

TEST_CASE("a comment stays text in Markdown") {
  const Marked marked("sort T\n# ```\n# [x](command:run)\nconst a : T\n", "show normalise ‸a");
  const std::string markdown = hover(marked.snapshot(), marked.selection().begin)->contents.markdown();
  CHECK(markdown.starts_with("```modulo\nconst a : T\n```\n\n\\`\\`\\`\n\\[x\\](command:run)\n"));
}

TEST_CASE("half-written text gives what is known") {
  CHECK(shown(kRing, "theorem t: ‸a + = b") == Contains("const a : T"));
  CHECK(shown(kRing, "theorem t: b ‸+ 0 + a =") == Contains("Normal form:\na + b\n"));
  CHECK(shown(kRing, "theorem t: forall (x : T) y, f‸(x + 0) = nothing") == Contains("Normal form:\nf(x)\n"));
  CHECK(shown(kRing, "show normalise (b ‸+ a) *") == Contains("Normal form:\na + b\n"));
  CHECK(shown(kRing, "theorem t: nothing ‸+ 0 = a") != Contains("Normal form"));
  CHECK(shown(kRing, "theorem t: a = b # ‸why") == "");
  CHECK(shown(kRing, "theorem t: a = b\n\n‸\n") == "");
}

TEST_CASE("a hover that is no longer wanted stops") {
  const Marked marked(kRing, "theorem t: a ‸+ b = c");
  std::stop_source source;
  source.request_stop();
  CHECK_THROWS_AS(hover(marked.snapshot(), marked.selection().begin, source.get_token()), Cancelled);
}

}  // namespace
}  // namespace modulo::ide::testing
