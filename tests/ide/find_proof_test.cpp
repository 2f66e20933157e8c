#include "ide/actions/find_proof.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <stop_token>
#include <string>
#include <vector>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kGroupAxioms = R"(sort G
const 1 : G
op * : G, G -> G  infixl 60  assoc unit 1
op inv : G -> G
axiom inverse: forall x, x * inv(x) = 1
)";

const std::string kLadder = kRing + R"(axiom ab: a = b
axiom cb: c = b
axiom fg: forall x, f(x) = g(x)
)";

// The body with the proof in it, which must leave these diagnostics.
std::string with_found_proof(const std::string& preamble, const std::string& body, const std::string& codes = "") {
  const Marked script(preamble, body);
  const FoundProof found = find_proof(script.snapshot(), script.selection());
  CHECK(found.failure == "");
  const std::string text = applied(script.snapshot().text(), found.edits);
  CHECK(codes_of(*check::check_text(text)) == codes);
  return text.substr(preamble.size());
}

std::string found_calc(const std::string& preamble, const std::string& statement) {
  const std::string text = with_found_proof(preamble, "theorem ‸t: " + statement + "\n");
  return text.substr(std::min(text.find("  calc"), text.size()));
}

Titles search_titles(const std::string& preamble, const std::string& body) {
  Titles titles;
  for (const Action& action : Marked(preamble, body).actions({.search = true})) {
    if (action.searches) titles.push_back(action.title);
  }
  return titles;
}

}  // namespace

TEST_CASE("the search is offered for an open goal, a failing line or an admit, and only there") {
  CHECK(search_titles(kLadder, "theorem ‸t: a = c") == Titles{"Find a proof"});
  CHECK(search_titles(kLadder, "theorem t: a = c\nproof\n  ‸admit\nqed") == Titles{"Find a proof"});
  CHECK(search_titles(kLadder, "theorem t: a = c\nproof\n  calc a\n  ‸= c\nqed") ==
        Titles{"Find a proof of this line"});
  CHECK(search_titles(kLadder, "theorem ‸t: a = b by ab").empty());
  CHECK(search_titles(kLadder, "axiom ‸t: a = c").empty());
}

TEST_CASE("a found proof is an aligned calc") {
  CHECK(with_found_proof(kLadder, "theorem ‸t: a + d = c + d by fg\n") == R"(theorem t: a + d = c + d
proof
  calc a + d
     = b + d   by ab
     = c + d   by cb
qed
)");
}

TEST_CASE("the search continues a calc, replaces an admit, and keeps line ends") {
  CHECK(with_found_proof(kLadder, "theorem t: f(a) = g(c)\nproof\n  calc f(a)\n     = g(a)    by fg‸\nqed") ==
        "theorem t: f(a) = g(c)\nproof\n  calc f(a)\n     = g(a)    by fg\n     = g(b)    by ab\n"
        "     = g(c)    by cb\nqed");
  CHECK(with_found_proof(kLadder, "theorem t: a = c\r\nproof\r\n\t‸admit\r\nqed") ==
        "theorem t: a = c\r\nproof\r\n\tcalc a\r\n\t   = b   by ab\r\n\t   = c   by cb\r\nqed");
}

TEST_CASE("a gap between two calc lines is filled, even if another remains") {
  CHECK(with_found_proof(kLadder, R"(theorem t: a + d = d
proof
  calc a + d
     ‸= d+c   by fg   # far
     = d
qed)",
                         "not-equal") == R"(theorem t: a + d = d
proof
  calc a + d
     = b + d by ab
     = d+c   by cb   # far
     = d
qed)");
  CHECK(with_found_proof(kLadder, "theorem t: a = c\nproof\n  calc a ‸= c\nqed") ==
        "theorem t: a = c\nproof\n  calc a\n     = b   by ab\n     = c   by cb\nqed");
}

TEST_CASE("the search uses definitions, large numerals, function values and the induction hypothesis") {
  const std::string programs = R"(import list
define twice : Nat -> Nat
  twice(0) = 0
  twice(n + 1) = twice(n) + 2
op other : Nat -> Nat
axiom same: other = twice
)";
  CHECK(found_calc(programs, "twice(1000000000000) = twice(999999999998) + 4").find("by twice") != std::string::npos);
  CHECK(found_calc(programs, "other(1) = 2").find("by same") != std::string::npos);
  const std::string induction = "theorem t: forall n, twice(n) = n + n\nproof\n  induction n\n  case 0\n    simplify\n";
  CHECK(with_found_proof(programs, induction + "  case k + 1\n    ‸admit\nqed\n").find("by ih") != std::string::npos);
}

TEST_CASE("the search takes steps that grow the term") {
  CHECK(found_calc(kGroupAxioms, "forall a b, a = a * b * inv(b)") ==
        "  calc a\n     = a * b * inv(b)   by inverse\nqed\n");
  CHECK(found_calc(kGroupAxioms, "forall x y z, y * x = z * x => y = z") == R"(  calc y
     = y * x * inv(x)   by inverse
     = z * x * inv(x)   by h1
     = z                by inverse
qed
)");
  CHECK(found_calc(kGroupAxioms, "forall x, inv(x) * x = 1").find("inv(inv(x))") != std::string::npos);
}

TEST_CASE("each line takes the strongest relation that holds, in the direction that its place allows") {
  const std::string order =
      kOrder + "proper - : == -> ==\naxiom ab: a <= b\naxiom bc: b == c\naxiom less: forall x, x < numerator(x)\n";
  CHECK(found_calc(order, "-c <= -a") == "  calc -c\n    == -b   by bc\n    <= -a   by ab\nqed\n");
  CHECK(found_calc(order, "a = b => b = c => a < numerator(c)").find("   < numerator(") != std::string::npos);
}

TEST_CASE("a conditional fact is used where its premises close at once") {
  const std::string facts = kLadder + "axiom drop: forall x y, g(x) = y => f(x) + d = y\n";
  CHECK(found_calc(facts, "g(d) = a => f(d) + d = b") ==
        "  calc f(d) + d\n     = a   by drop\n     = b   by ab\nqed\n");
}

TEST_CASE("a variable that a line does not show is bound by with") {
  const std::string facts = kRing + "axiom any: forall x : T, a = b\naxiom cb: c = b\n";
  CHECK(found_calc(facts, "a = c").find("by any with x := ") != std::string::npos);
}

TEST_CASE("steps work on stretches and units whose sort no subterm has") {
  const std::string category = R"(sort Hom('a, 'b)
const id : Hom('a, 'a)
op ; : Hom('a, 'b), Hom('b, 'c) -> Hom('a, 'c)  infixl 40  assoc unit id
)";
  const std::string calc =
      found_calc(category, "forall (f : Hom('a, 'b)) (s r : Hom('b, 'a)), s ; f = id => f ; r = id => s = r");
  CAPTURE(calc);
  CHECK(calc.find("= s ; f ; r ") != std::string::npos);
}

TEST_CASE("five steps are found with several libraries in scope") {
  const std::string imports = "import ring\nimport group\nimport lattice\nimport set\n";
  CHECK(found_calc(imports, "forall a b c d : Ring, a * c = d => a * (b - c) + d = a * b").starts_with("  calc"));
  CHECK(with_found_proof(imports, "theorem ‸t: forall a b c : Ring, a * (b - c) + a * c = a * b\n")
            .ends_with("  algebra\nqed\n"));
  CHECK(found_calc(imports, "forall a b c : Group, (a * b * c)⁻¹⁻¹ * (b * c)⁻¹ * a⁻¹ = 1⁻¹").starts_with("  calc"));
}

TEST_CASE("a search that finds nothing says why, and says the same each time") {
  const Marked stuck(kOrder + "axiom ab: a <= b\n", "theorem ‸t: b <= a");
  const FoundProof none = find_proof(stuck.snapshot(), stuck.selection());
  CHECK(none.edits.empty());
  CHECK(none.failure.find("no step left") != std::string::npos);

  const std::string text = kGroupAxioms + "theorem t: forall x y : G, x * y = y * x";
  const auto snapshot = check::Checker({.budget = 200'000}).read({.bytes = text});
  const syntax::Span end{syntax::length_of(text), syntax::length_of(text)};
  std::vector<unsigned> reports;
  const FoundProof first = find_proof(*snapshot, end, {}, [&](unsigned percent) { reports.push_back(percent); });
  CHECK(first.edits.empty());
  CHECK(first.failure.find("budget ran out") != std::string::npos);
  CHECK(find_proof(*snapshot, end).failure == first.failure);
  REQUIRE(reports.size() > 1);
  CHECK(std::ranges::is_sorted(reports));
  CHECK(reports.back() == 100);

  std::stop_source stop;
  CHECK_THROWS_AS(find_proof(*snapshot, end, stop.get_token(), [&](unsigned) { stop.request_stop(); }), Cancelled);
}

}  // namespace modulo::ide::testing
