#include <doctest/doctest.h>

#include <string>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kRingFacts = kRing + R"(axiom opp: forall x, x + -x = 0
axiom fg: forall x, f(x) = g(x)
axiom gg: forall x, g(g(x)) = x
)";

const std::string kOrderFacts = kOrder + R"(axiom cancel: forall x, x + -x == 0
axiom ab: a <= b
axiom bc: b <= c
)";

std::string as_calc(const std::string& preamble, const std::string& body) {
  const Marked script(preamble, body);
  CHECK(script.codes_after("Turn").find("not-equal") == std::string::npos);
  CHECK(script.codes_after("Turn").find("syntax") == std::string::npos);
  CHECK(script.codes_after("Turn").find("open-goal") == std::string::npos);
  const std::string text = script.after("Turn");
  return text.substr(text.find("proof"));
}

}  // namespace

TEST_CASE("rewrites on either side and in either direction become a calc") {
  CHECK(as_calc(kRingFacts, R"(theorem t: f(a) + b + -b = g(f(g(a)))
proof
  rewrite fg in right
  rewrite ‸opp
  rewrite gg with x := g(a)
  rewrite <- fg in right
  reflexivity
qed)") == R"(proof
  calc f(a) + b + -b
     = f(a)         by opp
     = g(a)         by fg
     = g(g(g(a)))   by gg
     = g(f(g(a)))   by fg
qed)");
}

TEST_CASE("each line of the calc has the strongest relation that holds") {
  CHECK(as_calc(kOrderFacts, R"(theorem ‸t: a + (0 + -0) <= c
proof
  rewrite <- bc
  rewrite cancel with x := 0
  rewrite ab in left
qed)") == R"(proof
  calc a + (0 + -0)
    == a   by cancel
    <= b   by ab
    <= c   by bc
qed)");
}

TEST_CASE("sides that agree only up to an equivalence get a line between them") {
  const std::string calc = as_calc(kOrderFacts, "theorem t: a + c <= (c + 0) + b\nproof\n  ‸rewrite ab\nqed");
  CHECK(calc.find("by ab\n    == c + 0 + b\nqed") != std::string::npos);
}

TEST_CASE("comments follow their steps into the calc") {
  CHECK(as_calc(kRingFacts, R"(theorem t: a + -a + g(b) = f(b)
proof
  # plan
  symmetry # turn
  rewrite # inside
    fg‸ # first
  # above
  rewrite opp
  reflexivity # done
qed)") == R"(proof
  # plan
  calc a + -a + g(b)
     # above
     = g(b)   by opp
     # turn
     # inside
     = f(b)   by fg   # first
  # done
qed)");
}

TEST_CASE("only the steps for one goal are converted, in the file's indentation and line ends") {
  CHECK(as_calc(kRingFacts,
                "theorem t: f(a) = g(a)\r\nproof\r\n\thave h: f(b) = g(b)\r\n\trewrite ‸fg\r\n\treflexivity\r\n"
                "\trewrite fg\r\nqed") ==
        "proof\r\n\thave h: f(b) = g(b)\r\n\tcalc f(b)\r\n\t   = g(b)   by fg\r\n\trewrite fg\r\nqed");
  CHECK(as_calc(kRingFacts, "theorem t: f(a) = g(a) proof rewrite ‸fg qed") ==
        "proof\n  calc f(a)\n     = g(a)   by fg\nqed");
}

TEST_CASE("no calc is offered unless it checks") {
  const std::string facts = kRingFacts + "axiom guarded: forall x, f(x) = g(x) => f(x) = 0\n";
  for (const char* body :
       {"theorem t: f(a) = b\nproof\n  ‸rewrite fg\nqed", "theorem t: f(a) = g(a)\nproof\n  ‸rewrite fg\n  admit\nqed",
        "theorem t: a = a\nproof\n  ‸reflexivity\nqed",
        "theorem t: f(a) = 0\nproof\n  ‸rewrite guarded\n  reflexivity\n  rewrite fg\nqed"}) {
    CHECK(Marked(facts, body).titles("Turn").empty());
  }
}

}  // namespace modulo::ide::testing
