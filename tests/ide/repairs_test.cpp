#include <doctest/doctest.h>

#include "ide/actions/law_hints.hpp"
#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kFacts = kRing +
                           "axiom merge: forall x, x + x = x\naxiom conjugate: forall x y, x * y * -x = y\n"
                           "axiom fg: forall x, f(x) = g(x)\n";

// The text after an action that must leave no diagnostic.
std::string repaired(const std::string& preamble, const std::string& body, std::string_view title) {
  const Marked marked(preamble, body);
  CHECK(marked.codes_after(title) == "");
  return marked.after(title);
}

std::string repaired_step(const std::string& goal, const std::string& step, std::string_view title) {
  const std::string head = "theorem t: " + goal + "\nproof\n  ";
  const std::string text = repaired(kFacts, head + "‸" + step + "\nqed", title);
  return text.size() < head.size() ? text : text.substr(head.size(), text.size() - head.size() - 4);
}

TEST_CASE("a failing line is justified") {
  CHECK(repaired_step("f(a + a) = f(a)", "calc f(a + a) = f(a)", "Justify") == "calc f(a + a) = f(a)   by merge");
  CHECK(repaired_step("f(a) = f(a + a)", "calc f(a) = f(a + a) by fg # c", "Justify") ==
        "calc f(a) = f(a + a) by merge # c");
  CHECK(repaired_step("a = a", "have h: forall x, (e: x = b) => f(x) = f(b) by fg", "Justify").ends_with("by e"));
  CHECK(repaired(kFacts, "theorem t: g(a) = f(a) by ‸nothing", "Justify") == "theorem t: g(a) = f(a) by fg");
  CHECK(repaired(kRing + "axiom opp: forall x, x + -x = 0\n", "theorem t: a = a + b + -b ‸by typo", "Justify")
            .ends_with("by opp"));
  CHECK(repaired(kFacts, "theorem t: a * 1 = a ‸by fg", "Remove the hints") == "theorem t: a * 1 = a");
}

TEST_CASE("a step that does not match is repaired") {
  CHECK(repaired_step("a * -a = 1", "rewrite conjugate  # c", "Add units: 1 = 1") == "rewrite conjugate units  # c");
  CHECK(repaired_step("g(a) = f(a)", "rewrite fg in left", "Rewrite in the other direction") ==
        "rewrite <- fg in left");
  CHECK(repaired_step("g(a) = f(a)", "rewrite ← fg in right", "Rewrite in the other dir") == "rewrite fg in right");
  CHECK(repaired_step("a = a + a", "rewrite merge in left", "Rewrite on the other side") == "rewrite merge in right");
  CHECK(repaired_step("a + a = a", "rewrite merge at 2", "Take an instance") == "rewrite merge");
  const Marked both(kFacts + "axiom pad: forall x, c * x = f(x)\n",
                    "theorem t: f(a) + c = b\nproof\n  ‸rewrite pad\nqed");
  CHECK(both.titles().at(0) == "Rewrite in the other direction: c + c * a = b");
  CHECK(both.titles().at(1).starts_with("Add units"));
  CHECK(Marked(kFacts, "theorem t: a = b\nproof\n  ‸rewrite merge\nqed").titles("Rewrite in").empty());
  CHECK(repaired_step("g(a) = f(a)", "apply fg", "Swap") == "symmetry\n  apply fg");
}

TEST_CASE("an ambiguous step is pinned, first to what it does now") {
  const Marked marked(kFacts, "theorem t: f(a) * f(b) = c\nproof\n  ‸rewrite fg\nqed");
  CHECK(marked.titles("Pin") == Titles{"Pin: g(a) * f(b) = c", "Pin: f(a) * g(b) = c"});
  CHECK(repaired_step("f(a) * f(b) = g(a) * f(b)", "rewrite fg in left", "Pin") == "rewrite fg with x := a in left");
  CHECK(repaired_step("f(a) * f(a) = g(a) * f(a)", "rewrite fg with x := (a)", "Pin") ==
        "rewrite fg with x := (a) in left at 1");
  CHECK(repaired(kFacts, "theorem t: (e: f(a) = f(b)) => g(a) = f(b)\nproof\n  ‸rewrite fg in e\n  apply e\nqed", "Pin")
            .find("rewrite fg with x := a in e\n") != std::string::npos);
}

TEST_CASE("an unknown name is declared above the item and its comment") {
  CHECK(repaired(kRing, "# Why.\naxiom t: a + ‸other = a", "Declare") ==
        "const other : T\n# Why.\naxiom t: a + other = a");
  CHECK(repaired(kRing, "axiom t: ‸pair(a, b) = a", "Declare") == "op pair : T, T -> T\naxiom t: pair(a, b) = a");
  CHECK(repaired(kRing, "const e : ‸Map(T, T)", "Declare") == "sort Map('a, 'b)\nconst e : Map(T, T)");
  CHECK(repaired(kRing, "axiom t: a ‸⊕ b = a", "Declare") == "op ⊕ : T, T -> T  infixl 50\naxiom t: a ⊕ b = a");
  CHECK(repaired(kRing, "axiom t: a‸⁻¹ = a", "Declare").starts_with("op ⁻¹ : T -> T  postfix 80\n"));
  CHECK(repaired(kRing, "axiom t: a ‸≺ b", "Declare").starts_with("relation ≺ : T\n"));
  CHECK(repaired(kRing, "proper f : ‸~ -> ~", "Declare") == "relation ~ : T  equivalence\nproper f : ~ -> ~");
}

TEST_CASE("an unknown name is bound, corrected, or stated as a lemma") {
  CHECK(repaired(kRing, "axiom t: f(‸x) = a", "Bind") == "axiom t: forall x, f(x) = a");
  CHECK(repaired(kRing, "axiom t: forall x, f(x) = ‸y", "Bind") == "axiom t: forall x y, f(x) = y");
  CHECK(repaired(kRing, "axiom t: ∀x : T, f(x) = ‸y", "Bind") == "axiom t: ∀ y x : T, f(x) = y");
  CHECK(repaired(kFacts, "theorem t: a + a = a by ‸mrege", "Change to merge") == "theorem t: a + a = a by merge");
  const Marked lemma(kRing, "theorem t: forall p q, f(p) = a by ‸helper");
  CHECK(lemma.after("State").starts_with("lemma helper: forall (p : T), f(p) = a\ntheorem"));
  CHECK(lemma.codes_after("State") == "open-goal blocked");
}

TEST_CASE("a term is replaced by its normal form") {
  const auto replaced = [](const std::string& term) {
    return Marked(kRing, "show normalise " + term).after("Replace").substr(15);
  };
  CHECK(replaced("f(c ‸+ (b + 0) + a)") == "f(a + b + c)");
  CHECK(replaced("c * (b ‸+ 0)") == "c * b");
  CHECK(replaced("c * (b ‸+ a)") == "c * (a + b)");
  CHECK(replaced("d + «c + b» + a") == "d + b + c + a");
  CHECK(replaced("c * «(b + a) * 1» * d") == "c * (a + b) * d");
  CHECK(Marked(kRing, "show normalise a ‸+ b").titles().empty());
  CHECK(Marked(kOrder, "axiom t: numerator(b ‸+ a) == c").titles().empty());
}

TEST_CASE("replacing a term keeps the comments in it, and the statement's sorts") {
  CHECK(Marked(kRing, "axiom t: c =\n  b ‸+ # why\n  a").after("Replace") == "axiom t: c =\n  # why\n  a + b");
  CHECK(Marked(kRing, "axiom t: forall x y, x ‸+ 0 = y").titles("Replace").empty());
}

const std::string kBare = "sort T\nconst e : T\nop * : T, T -> T  infixl 60\nop f : T -> T\n";

TEST_CASE("a fact that states a law offers to register it") {
  CHECK(repaired(kBare, "axiom ‸swap: forall x y, x * y = y * x  # c\ntheorem t: e * f(e) = f(e) * e", "Register")
            .starts_with("axiom swap: forall x y, x * y = y * x  # c\ninstance * : comm by swap\n"));
  CHECK(repaired(kBare, "axiom ‸l: forall x, e * x = x\naxiom r: forall x, x * e = x\n", "Register")
            .ends_with("x * e = x\ninstance * : unit e by l, r\n"));
  CHECK(repaired(kBare, "axiom ‸l: forall x, e * x = x\ninstance * : comm\n", "Register")
            .ends_with("instance * : comm\ninstance * : unit e by l\n"));
  CHECK(repaired(kBare + "sort U\nop * : U, U -> U  infixl 60\n", "axiom ‸swap: forall x y : U, x * y = y * x",
                 "Register")
            .ends_with("instance (* : U, U -> U) : comm by swap"));
  CHECK(repaired(kBare + "relation <= : T preorder\n", "axiom ‸anti: forall x y, x <= y => f(y) <= f(x)", "Register")
            .ends_with("proper f : flip <= -> <= by anti"));
}

TEST_CASE("a law is hinted at until it is in force") {
  const std::string swap = "axiom swap: forall x y, x * y = y * x\n";
  const auto hinted = check::check_text(kBare + swap);
  const std::vector<LawHint> hints = law_hints(*hinted);
  REQUIRE(hints.size() == 1);
  CHECK(hints[0].span.of(hinted->text()) == "swap");
  CHECK(hints[0].message.starts_with("`swap` says that `*` is commutative"));
  CHECK(codes_of(*hinted) == "");
  CHECK(Marked(kBare + swap, "theorem t: e = e by ‸swap").hover().ends_with("add:\ninstance * : comm by swap"));
  CHECK(law_hints(*check::check_text(kBare + swap + "const c : T\ninstance * : comm by swap")).empty());
  CHECK(law_hints(*check::check_text(kBare + "axiom l: forall x, e * x = x")).empty());
}

}  // namespace
}  // namespace modulo::ide::testing
