#include <doctest/doctest.h>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kOpp = kRing + "axiom opp: forall x, x + -x = 0\n";
const std::string kMerge = kRing + "axiom merge: forall x, x + x = x\n";
const std::string kShrink = kOrder + "axiom shrink: forall x, x + x <= x\n";

// The step that an action puts into a theorem without a proof.
std::string step_for(const std::string& preamble, const std::string& statement, const std::string& title) {
  const std::string text = Marked(preamble, "theorem ‸t: " + statement).after(title);
  const std::size_t begin = text.find("proof\n  ") + 8;
  return text.substr(begin, text.rfind("\nqed") - begin);
}

std::string long_sum(int operands) {
  std::string sum = "a";
  std::string operand = "a";
  for (int i = 1; i < operands; ++i) sum += " + " + (operand = (i % 2 == 0 ? "f(" : "g(") + operand + ")");
  return sum;
}

TEST_CASE("the paper's first example is closed by a quick fix") {
  const Marked marked(kOpp, "theorem «t»: forall p, a + b + p + -(p + a) = b\n");
  const std::vector<Action> actions = marked.actions();
  REQUIRE(actions.size() == 1);
  CHECK(actions[0].title == "Rewrite with opp: b = b (closes the goal)");
  CHECK(actions[0].kind == Action::Kind::quick_fix);
  CHECK(actions[0].is_preferred);
  CHECK(actions[0].fixes == marked.selection());
  CHECK(marked.after("Rewrite") == "theorem t: forall p, a + b + p + -(p + a) = b\nproof\n  rewrite opp\nqed\n");
  CHECK(marked.codes_after("Rewrite") == "");
}

TEST_CASE("offers that close come first, then those that bring the sides closer") {
  const std::string facts = kRing + "axiom far: a = g(g(d))\naxiom near: f(b) = d\naxiom done: c + d = a + f(b)\n";
  CHECK(Marked(facts, "theorem ‸t: a + f(b) = c + d").titles() ==
        Titles{"Rewrite with done: a + f(b) = a + f(b) (closes the goal)",
               "Rewrite with <- done: c + d = c + d (closes the goal)", "Rewrite with near: a + d = c + d",
               "Rewrite with <- near: a + f(b) = c + f(b)", "Rewrite with far: f(b) + g(g(d)) = c + d"});
}

TEST_CASE("congruence is offered where it closes a goal that no one fact does") {
  const Marked marked(kRing, "theorem ‸t: a + b = 0 => a + c = 0 => f(b) = f(c)\n");
  CHECK(marked.titles().at(0) == "Use congruence (closes the goal)");
  CHECK(marked.codes_after("Use congruence") == "");
  CHECK(Marked(kRing, "theorem ‸t: a + b = a + c => f(b) = f(c)").titles("Use congruence").empty());
  CHECK(Marked(kRing, "theorem ‸t: b = c => f(b) = f(c)").titles("Use congruence").empty());
}

TEST_CASE("noise stays out") {
  CHECK(Marked(kMerge, "theorem ‸t: f(a) = b").titles().empty());
  CHECK(Marked(kOpp, "theorem ‸t: a + b = f(0)").titles().empty());
  CHECK(Marked(kRing + "axiom u: f(1) = 1\n", "theorem ‸t: a * b = c").titles().empty());
  CHECK(Marked(kRing + "axiom padded: forall x, x * 1 = g(x)\n", "theorem ‸t: a = c").titles().empty());
  CHECK(Marked(kRing + "axiom same: forall x y, f(x + y) = f(y + x)\n", "theorem ‸t: f(a + b) = c")
            .titles("Rew")
            .empty());
}

TEST_CASE("a unit that the goal does not show is offered if it closes the goal") {
  const std::string conjugate = kRing + "axiom conjugate: forall x y, x * y * -x = y\n";
  CHECK(step_for(conjugate, "a * -a = 1", "Rewrite") == "rewrite conjugate with y := 1");
  CHECK(Marked(conjugate, "theorem ‸t: a * -a = b").titles().empty());
}

TEST_CASE("a variable that the match leaves open is taken from the other side") {
  CHECK(step_for(kRing + "axiom any: forall x y, f(x) = g(y)\n", "f(a) + c = c + g(b)", "Rewrite") ==
        "rewrite any with y := b");
}

TEST_CASE("an instance is pinned by the fewest bindings, then a side, then numbers") {
  CHECK(step_for(kMerge, "f(a + a) + f(b + b) = c", "Rewrite with merge: f(b) +") == "rewrite merge with x := b");
  CHECK(step_for(kMerge, "f(a + a) = g(a + a)", "Rewrite with merge: f(a + a) = g(a)") == "rewrite merge in right");
  CHECK(step_for(kMerge, "f(a + a) * g(a + a) = c", "Rewrite with merge: f(a + a) * g(a)") == "rewrite merge at 2");
  CHECK(step_for(kMerge, "f(b + b) * f(a + a) * g(a + a) = c", "Rewrite with merge: f(b + b) * f(a + a) * g(a) ") ==
        "rewrite merge with x := a at 2");
  CHECK(step_for(kRing + "axiom left: forall x y, f(x * y) = x\n", "f(a * b * c) = a * b", "Rewrite") ==
        "rewrite left with y := c");
}

TEST_CASE("a constant that a variable hides is never written") {
  const Marked marked(kMerge + "axiom def: c = f(a + a)\n",
                      "theorem t: forall a, c * g(a + a) = d\nproof\n  rewrite def\n‸qed");
  for (const Action& action : marked.actions()) {
    CHECK(codes_of(*check::check_text(applied(marked.snapshot().text(), action.edits))) == "open-goal");
  }
  CHECK(marked.titles("Rewrite with merge").size() == 2);
}

TEST_CASE("a binding keeps its sort") {
  const std::string lists =
      "sort N\nsort B\nsort List('a)\nconst nil : List('a)\nconst 0 : N\nop + : N, N -> N infixl 50 assoc comm\n"
      "op size : List('a) -> N\naxiom none: forall xs, size(xs) = 0\n";
  const Marked marked(lists, "theorem ‸t: size((nil : List(N))) + size((nil : List(B))) = 0");
  REQUIRE(marked.actions().size() == 2);
  for (const Action& action : marked.actions()) {
    CHECK(codes_of(*check::check_text(applied(marked.snapshot().text(), action.edits))) == "open-goal");
  }
}

TEST_CASE("hypotheses are offered, and hide facts of their name") {
  CHECK(Marked(kRing + "axiom e: a = c\n", "theorem ‸t: (e: a = b) => f(a) = d").titles() ==
        Titles{"Rewrite with e: f(b) = d"});
}

TEST_CASE("premises that stay open are in the title") {
  const std::string divide = kRing + "relation < : T\naxiom divide: forall x, 0 < x => x * -x = 1\n";
  CHECK(Marked(divide, "theorem ‸t: a * -a = 1").titles() == Titles{"Rewrite with divide: 1 = 1 (if 0 < a)"});
  CHECK(Marked(divide, "theorem ‸t: 0 < a => a * -a = 1").titles().front() ==
        "Rewrite with divide: 1 = 1 (closes the goal)");

  const Marked behind(divide + "axiom positive: 0 < a\n", "theorem t: a * -a = 1\nproof\n  rewrite divide\n‸qed");
  CHECK(behind.after("Apply positive").ends_with("  rewrite divide\n  reflexivity\n  apply positive\nqed"));
  CHECK(behind.codes_after("Apply positive") == "");
}

TEST_CASE("apply is offered where no rewrite can close the goal") {
  CHECK(step_for(kRing + "axiom cancel: forall x y z, x + z = y + z => x = y\n", "c + a = b + c => a = b", "Apply") ==
        "apply cancel");
}

TEST_CASE("only instances that the position allows are offered") {
  CHECK(Marked(kShrink, "theorem ‸t: -(a + a) + b + b + numerator(c + c) <= c").titles() ==
        Titles{"Rewrite with shrink: b + -(a + a) + numerator(c + c) <= c"});
}

TEST_CASE("an explosive fact neither starves the others nor hides its own closing instance") {
  const std::string facts = kRing + "axiom split: forall x y z, x + y + z = f(x) * y + z\naxiom last: d = c\n";
  const Titles titles = Marked(facts, "theorem ‸t: " + long_sum(16) + " + d = " + long_sum(16) + " + c").titles();
  REQUIRE(titles.size() == 24);
  CHECK(titles[0] == "Rewrite with last: … d ⟶ c … (closes the goal)");

  const Marked needle(kRing + "axiom pack: forall x y, x + y = x * y\n",
                      "theorem ‸t: " + long_sum(12) + " + -c + -d = " + long_sum(12) + " + -d * -c");
  CHECK(needle.titles().front().ends_with("(closes the goal)"));
  CHECK(needle.codes_after("Rewrite") == "");
}

TEST_CASE("among hundreds of facts that apply, those that bring the sides closer still come first") {
  std::string facts = kRing + "op h : T -> T\naxiom near: forall x, h(h(x)) = x\n";
  for (int i = 0; i < 400; ++i) facts += "axiom noise" + std::to_string(i) + ": forall x, f(x) = g(-x)\n";
  const Titles titles =
      Marked(facts + "axiom done: h(h(c)) = d\n", "theorem ‸t: f(a) + f(b) + h(h(c)) = f(a) + f(b) + d").titles();
  REQUIRE(titles.size() == 24);
  CHECK(titles[0].starts_with("Rewrite with done"));
  CHECK(titles[1].starts_with("Rewrite with <- done"));
  CHECK(titles[2].starts_with("Rewrite with near"));
}

TEST_CASE("inside a proof the offers are refactorings for the goal there") {
  const Marked marked(kMerge, "theorem t: c = f(a + a)\nproof\n  sym‸metry\n  admit\nqed");
  REQUIRE(marked.actions().size() == 1);
  CHECK(marked.actions()[0].kind == Action::Kind::rewrite);
  CHECK(marked.after("Rewrite with merge: f(a) = c").ends_with("  symmetry\n  rewrite merge\n  admit\nqed"));
  CHECK(marked.actions({.rewrite = false}).empty());
  CHECK(Marked(kMerge, "theorem t: c = f(a + a)\nproof\n ‸ admit\nqed")
            .after("Rewrite")
            .ends_with("proof\n  rewrite merge\n  admit\nqed"));
}

TEST_CASE("a selection narrows the offers") {
  CHECK(Marked(kMerge, "theorem t: forall p, f(p + p) * «f(p + p)» = g(b + b)").titles("Rewrite") ==
        Titles{"Rewrite with merge: f(p + p) * f(p) = g(b + b)"});
  CHECK(Marked(kMerge, "theorem t: f(a + a) = «f(a + a)» * c").titles("Rewrite") ==
        Titles{"Rewrite with merge: f(a + a) = f(a) * c"});
  CHECK(Marked(kMerge, "theorem t: a + a + b + b = c\nproof\n  calc a + a + «b + b»\nqed").titles("Continue") ==
        Titles{"Continue with merge: = a + a + b"});
  // The goal has moved on from the selected text, but still holds the term.
  CHECK(Marked(kMerge, "theorem t: f(c + c) = f(a + a) * «g(b + b)»\nproof\n  rewrite merge with x := a\nqed")
            .titles("Rewrite") == Titles{"Rewrite with merge: f(c + c) = f(a) * g(b)"});
}

TEST_CASE("a calc gets its next line, under the strongest relation that holds") {
  const std::string facts = kShrink + "axiom opp: forall x, x + -x == 0\n";
  const Marked marked(facts, "theorem t: a + a + -a <= c\nproof\n  calc a + a + -a\n‸qed");
  CHECK(marked.titles() == Titles{"Continue with opp: == a", "Continue with shrink: <= a + -a"});
  CHECK(marked.codes_after("Continue with shrink") == "open-goal");
}

TEST_CASE("a calc is closed by a fact that rewrites its right side") {
  const Marked marked(kOpp, "theorem t: a = b + a + -b\nproof\n  calc a\n‸qed");
  CHECK(marked.after("Continue with opp").ends_with("  calc a\n     = b + a + -b   by opp\nqed"));
  CHECK(marked.codes_after("Continue") == "");
}

TEST_CASE("a calc under a relation with no laws gets its one such line") {
  const Marked marked(kOrder + "axiom next: forall x, x < x + a\n", "theorem t: b < b + a\nproof\n  calc b\n‸qed");
  CHECK(marked.titles() == Titles{"Continue with next: < b + a (closes the goal)"});
  CHECK(marked.codes_after("Continue") == "");
}

TEST_CASE("actions that are no longer wanted stop") {
  const Marked marked(kOpp, "theorem ‸t: a + -a = 0");
  std::stop_source source;
  source.request_stop();
  CHECK_THROWS_AS(code_actions(marked.snapshot(), marked.selection(), {}, source.get_token()), Cancelled);
}

}  // namespace
}  // namespace modulo::ide::testing
