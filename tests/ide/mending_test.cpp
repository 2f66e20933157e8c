// Offers that take the place of a step or line which fails, is half written or is an `admit`.
#include <doctest/doctest.h>

#include <algorithm>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kMendingFacts = kRing +
                                  "relation <= : T preorder\naxiom opp: forall x, x + -x = 0\n"
                                  "axiom fg: forall x, f(x) = g(x)\naxiom shrink: forall x, x + x <= x\n";

std::string proof_of(const std::string& goal, const std::string& steps) {
  return "theorem t: " + goal + "\nproof\n  " + steps + "\nqed";
}

// The steps after the quick fix whose title starts so, and then the codes of what is still wrong.
std::string mended(const std::string& goal, const std::string& steps, std::string_view title) {
  const Marked marked(kMendingFacts, proof_of(goal, steps));
  const std::vector<Action> fixes = marked.actions({.rewrite = false});
  const auto fix = std::ranges::find_if(fixes, [&](const Action& one) { return one.title.starts_with(title); });
  if (fix == fixes.end() || !fix->fixes) return "no such fix";
  const std::string text = applied(marked.snapshot().text(), fix->edits);
  const std::size_t begin = text.find("proof\n  ") + 8;
  const std::string codes = codes_of(*check::check_text(text));
  return text.substr(begin, text.rfind("\nqed") - begin) + (codes.empty() ? "" : " | " + codes);
}

TEST_CASE("a step that closes the goal replaces one that fails or admits it") {
  for (const char* step : {"‸admit", "‸rewrite", "rewrite ‸fg", "‸apply fg", "‸simplify <-", "‸congruence",
                           "rewrite ‸nothing", "‸rewrite opp in nowhere", "‸transitivity"}) {
    CHECK_MESSAGE(mended("a + -a = 0", step, "Rewrite with opp") == "rewrite opp", step);
  }
  CHECK(mended("a + -a = 0", "‸admit  # why", "Rewrite with opp") == "rewrite opp  # why");
  CHECK(mended("b = a + -a", "‸have h: nothing", "Rewrite with opp") == "no such fix");
}

TEST_CASE("on an admit the offers are for the goal that it drops") {
  CHECK(mended("f(a) = g(a)", "have h: b + -b = 0\n  ‸admit\n  rewrite fg", "Rewrite with opp") ==
        "have h: b + -b = 0\n  rewrite opp\n  reflexivity\n  rewrite fg");
}

TEST_CASE("a reflexivity that fails stays, and its goal is worked on") {
  CHECK(mended("a + -a = 0", "‸reflexivity", "Rewrite") == "rewrite opp\n  reflexivity");
  CHECK(mended("f(a) + b + -b = g(a)", "‸reflexivity", "Rewrite with opp") == "rewrite opp\n  reflexivity | not-equal");
  CHECK(mended("a + b = 0 => a + c = 0 => f(b) = f(c)", "‸reflexivity", "Use congruence") == "congruence");
}

TEST_CASE("a step that leaves the goal open replaces only an attempt with the same fact") {
  const std::string goal = "f(a) + b + -b = c";
  CHECK(mended(goal, "‸rewrite fg with x := b", "Rewrite with fg") == "rewrite fg | open-goal");
  CHECK(mended(goal, "‸rewrite fg with x := b", "Rewrite with opp") == "no such fix");
  CHECK(Marked(kMendingFacts, proof_of(goal, "‸rewrite fg with x := b")).after("Rewrite with opp") ==
        proof_of(goal, "rewrite opp\n  rewrite fg with x := b"));
}

TEST_CASE("in the middle of a proof, an offer that closes the goal replaces what it makes needless") {
  const auto shortened = [](const std::string& goal, const std::string& steps, std::string_view title) {
    const Marked marked(kMendingFacts, proof_of(goal, steps));
    CHECK(marked.titles(title).at(0).ends_with("(closes the goal, in place of what follows)"));
    CHECK(std::ranges::none_of(marked.actions(), &Action::is_preferred));
    CHECK(marked.codes_after(title) == "");
    return marked.after(title);
  };
  const std::string goal = "b + -b = 0";
  CHECK(shortened(goal, "‸normalise\n  symmetry  # why\n  admit", "Rewrite with opp") ==
        proof_of(goal, "normalise\n  # why\n  rewrite opp"));
  CHECK(shortened("f(a) = g(a)", "‸have h: " + goal + "\n  symmetry\n  admit\n  apply fg", "Rewrite with opp") ==
        proof_of("f(a) = g(a)", "have h: " + goal + "\n  rewrite opp\n  reflexivity\n  apply fg"));
  CHECK(shortened(goal, "calc ‸b + -b\n     = -b + b\n     = 0   by opp", "Continue with opp") ==
        proof_of(goal, "calc b + -b\n     = 0   by opp"));
  for (const char* steps : {"‸rewrite opp", "calc ‸b + -b\n  = 0 by opp"})
    CHECK_MESSAGE(std::ranges::none_of(Marked(kMendingFacts, proof_of(goal, steps)).actions(), &Action::closes), steps);
}

TEST_CASE("one fix is preferred, and none is listed twice") {
  const Marked marked(kMendingFacts, proof_of("a + -a = 0", "rewrite ‸oop"));
  const std::vector<Action> actions = marked.actions();
  CHECK(std::ranges::count(actions, true, &Action::is_preferred) == 1);
  CHECK(marked.titles() == Titles{"Change to opp", "State oop as a lemma"});
  CHECK(Marked(kMendingFacts, proof_of("a * b = c", "calc a ‸ b")).titles("Start from").size() == 1);
}

TEST_CASE("steps with no goal left are removed") {
  CHECK(mended("a = a", "reflexivity\n  ‸symmetry", "Remove this step") == "reflexivity");
  CHECK(mended("a = a", "reflexivity\n  ‸symmetry\n  # why\n  admit", "Remove the steps") == "reflexivity\n  # why");
}

TEST_CASE("a calc is given its start") {
  CHECK(mended("a + -a = 0", "‸calc 0 = a + -a by opp", "Swap") == "symmetry\n  calc 0 = a + -a by opp");
  CHECK(mended("a + -a = 0", "calc ‸b = 0 by opp", "Start from") == "calc a + -a = 0 by opp");
  CHECK(mended("a + a <= a", "calc ‸a", "Swap") == "no such fix");
  CHECK(mended("a + -a = 0", "calc‸", "Start from") == "calc a + -a | open-goal");
}

TEST_CASE("a calc line is given the relation that its hints prove") {
  CHECK(mended("a + a <= a", "calc a + a ‸= a by shrink", "Change the relation") == "calc a + a <= a by shrink");
  CHECK(mended("a + -a = 0", "calc a + -a ‸<= 0 by opp", "Change the relation") == "calc a + -a = 0 by opp");
  CHECK(mended("a + a = a", "calc a + a ‸= a by shrink", "Change the relation") == "no such fix");
}

TEST_CASE("a last calc line that is half written or wrong is written anew") {
  for (const std::string line : {"=‸", "= ‸", "= 0 by ‸", "= (‸", "‸= b"}) {
    CHECK_MESSAGE(mended("a + -a = 0", "calc a + -a\n     " + line, "Continue") == "calc a + -a\n     = 0   by opp",
                  line);
  }
  CHECK(mended("f(a) + b + -b = g(a)", "calc f(a) + b + -b  # one\n     = ‸ # two", "Continue with opp") ==
        "calc f(a) + b + -b  # one\n     = f(a)   by opp  # two | open-goal");
  const Marked commented(kMendingFacts, proof_of("a + -a = 0", "calc a + -a\n  # why\n     = ‸"));
  CHECK(commented.after("Continue").find("# why") != std::string::npos);
}

TEST_CASE("on a calc line that skips a step, the offers go before it") {
  const std::string goal = "f(a) + b + -b = g(a)";
  CHECK(Marked(kMendingFacts, proof_of(goal, "calc f(a) + b + -b\n     ‸= g(a)   by fg")).after("Continue with opp") ==
        proof_of(goal, "calc f(a) + b + -b\n     = f(a)   by opp\n     = g(a)   by fg"));
}

TEST_CASE("a selection of several items gets the fixes of the first that has a fault") {
  CHECK(Marked(kMendingFacts, "«const k : T\ntheorem t: f(k) = g(k)»").codes_after("Rewrite with fg") == "");
}

TEST_CASE("a hypothesis is shortened, or rewritten where the selection is") {
  const auto rewrites = [](const std::string& premise) {
    const bool is_marked = premise.find("«") != std::string::npos;
    return Marked(kMendingFacts, proof_of("(e: " + premise + ") => c = d", is_marked ? "" : "‸")).titles("Rewrite in");
  };
  CHECK(rewrites("f(b) + a + -a = d") == Titles{"Rewrite in e with opp: f(b) = d"});
  CHECK(rewrites("«f(b)» + a + -a = d") == Titles{"Rewrite in e with fg: a + -a + g(b) = d"});
  CHECK(rewrites("b <= a + a") == Titles{"Rewrite in e with shrink: b <= a"});
  CHECK(rewrites("a + a <= b").empty());
  CHECK(rewrites("a + -a = 0").empty());
}

TEST_CASE("a library is imported for its sort, its fact or its symbol") {
  const Marked sorted("", "# Mine.\n\n# Why.\ntheorem t: forall x : Group, x ‸* 1 = x");
  CHECK(sorted.titles("Import") == Titles{"Import group"});
  CHECK(sorted.after("Import") == "# Mine.\n\nimport group\n\n# Why.\ntheorem t: forall x : Group, x * 1 = x");
  CHECK(sorted.codes_after("Import") == "");
  CHECK(Marked("", "theorem t: forall x, x ‸* x⁻¹ = 1 by group_mul_inv").titles("Import") == Titles{"Import group"});
  CHECK(Marked("", "import nat\r\n\r\nshow normalise ‸length(nil)").after("Import") ==
        "import nat\r\nimport list\r\n\r\nshow normalise length(nil)");
  CHECK(Marked("sort T\n", "axiom t: forall x, ‸gcd(x, x) = x").titles("Import") == Titles{"Import int", "Import nat"});
  CHECK(Marked("", "axiom t: forall x, x ‸+ x = x").titles("Import").size() > 2);
  CHECK(Marked("sort T\n", "axiom t: forall x, x ‸+ x = x").titles("Import").empty());
  CHECK(Marked(kRing, "theorem t: a = b by ‸group").titles("Import").empty());
  CHECK(Marked("", "const k : ‸Group\nimport group").titles("Import").empty());
}

}  // namespace
}  // namespace modulo::ide::testing
