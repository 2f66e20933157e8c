#include "ide/goals/goal_view.hpp"

#include <doctest/doctest.h>

#include <set>

#include "ide/goals/rewrite_list.hpp"
#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kPanelTheory = kRing + R"(op ~ : T, T -> T  infixl 40
op ⊔ : T, T -> T  infixl 30  assoc comm idem
axiom opp: forall x, x + -x = 0
axiom ff: forall x, f(f(x)) = g(x)
axiom swap: a * b = b * a
)";

GoalView view_at(const Marked& marked) {
  const auto view = goal_view(marked.snapshot(), marked.selection().begin);
  REQUIRE(view);
  return view.value_or(GoalView());
}

std::string bracketed(std::string text, const std::vector<Span>& spans) {
  for (auto span = spans.rbegin(); span != spans.rend(); ++span) text.insert(span->end, "]").insert(span->begin, "[");
  return text;
}

std::string first_goal_of(const std::string& body) {
  const GoalView view = view_at(Marked(kPanelTheory, body));
  return view.goals.empty() ? "none" : view.goals.front().text;
}

std::string differences_in(const std::string& claim) {
  const ShownGoal goal = view_at(Marked(kPanelTheory, "theorem ‸t: " + claim)).goals.at(0);
  return bracketed(goal.text, goal.differences);
}

RewriteList rewrites_at(const Marked& marked, const RewriteQuery& query = {}) {
  return list_rewrites(marked.snapshot(), marked.selection().begin, query).value_or(RewriteList());
}

// The goal with each listed redex in brackets. `clicked` has a ^ under the start of each selected subterm.
Titles redexes_in(const std::string& claim, const std::string& clicked = "", RewriteQuery query = {}) {
  const Marked marked(kPanelTheory, "theorem ‸t: " + claim);
  const ShownGoal goal = view_at(marked).goals.at(0);
  for (Offset i = 0; i < clicked.size(); ++i) {
    if (clicked[i] == '^') query.selection.push_back({i, i + 1});
  }
  Titles found;
  for (const FactRewrites& fact : rewrites_at(marked, query).facts) {
    for (const ListedRewrite& rewrite : fact.rewrites) found.push_back(bracketed(goal.text, rewrite.redex));
  }
  return found;
}

TEST_CASE("the goal follows the cursor through a proof") {
  const std::string start = "theorem t: f(f(a)) + b + -b = g(a)\nproof";
  CHECK(first_goal_of(start + "‸\n  rewrite opp\n  rewrite ff\nqed") == "f(f(a)) + b + -b = g(a)");
  CHECK(first_goal_of(start + "\n  ‸rewrite opp\n  rewrite ff\nqed") == "f(f(a)) + b + -b = g(a)");
  CHECK(first_goal_of(start + "\n  rewrite o‸pp\n  rewrite ff\nqed") == "f(f(a)) = g(a)");
  CHECK(first_goal_of(start + "\n  rewrite opp\n  rewrite ff‸\nqed") == "none");
  CHECK(first_goal_of(start + "\n  rewrite opp\n\n‸") == "f(f(a)) = g(a)");
  CHECK(first_goal_of(start + "\n  rewrite opp\n  rewrite ‸\nqed") == "f(f(a)) = g(a)");
  CHECK(first_goal_of("theorem ‸t: a + b + -b = c\nproof\n  rewrite opp\nqed") == "a = c");

  const GoalView stopped = view_at(Marked(kPanelTheory, start + "\n  rewrite swap\n  rewrite ff‸\nqed"));
  CHECK(stopped.goals.at(0).text == "f(f(a)) + b + -b = g(a)");
  CHECK(stopped.message == "The step on line 16 fails. This is the goal before it.");
}

TEST_CASE("there are no goals outside a theorem") {
  for (const char* body : {"axiom ‸x: a = b", "theorem t: a = b\n\n‸\nconst e : T", "theorem ‸t: a = nothing"}) {
    const Marked marked(kPanelTheory, body);
    CHECK_FALSE(goal_view(marked.snapshot(), marked.selection().begin));
    CHECK_FALSE(list_rewrites(marked.snapshot(), marked.selection().begin));
  }
}

TEST_CASE("hypotheses and later goals are shown") {
  const GoalView view = view_at(Marked(kPanelTheory, "theorem t: (h: a = b) => a = c\nproof\n  transitivity d‸\nqed"));
  REQUIRE(view.count == 2);
  CHECK(view.goals.at(0).hypotheses.at(0).name == "h");
  CHECK(view.goals.at(0).hypotheses.at(0).text == "a = b");
  CHECK(view.goals.at(0).text == "a = d");
  CHECK(view.goals.at(1).text == "d = c");
}

TEST_CASE("a calc shows what is left, or the line that fails, whose hint can be replaced") {
  const std::string start = "theorem t: f(f(a)) + b + -b = g(a)\nproof\n  calc f(f(a)) + b + -b\n    = f(f(a))";
  CHECK(first_goal_of(start + " by opp‸\n    = g(a) by ff\nqed") == "f(f(a)) = g(a)");
  CHECK(first_goal_of(start + " by opp\n    = g(a) by ff‸\nqed") == "none");
  for (const char* hint : {"‸", " by swap‸"}) {
    const Marked marked(kPanelTheory, start + hint + "\n    = g(a) by ff\nqed");
    CHECK(view_at(marked).kind == GoalKind::calc);
    CHECK(view_at(marked).goals.at(0).text == "f(f(a)) + b + -b = f(f(a))");
    const std::string mended = applied(marked.snapshot().text(), rewrites_at(marked).facts.at(0).rewrites.at(0).edits);
    CHECK(mended == kPanelTheory + start + " by opp\n    = g(a) by ff\nqed");
  }
}

TEST_CASE("differing operands are marked where they are written") {
  CHECK(differences_in("d + a + 0 + c = a + b") == "[d] + a + 0 + [c] = a + [b]");
  CHECK(differences_in("f(b + (c + a)) * 1 = f(a + d + c)") == "f([b] + (c + a)) * 1 = f(a + [d] + c)");
  CHECK(differences_in("a * b * a = a * b") == "a * b * [a] = a * b");
  CHECK(differences_in("a ~ b ~ c = a ~ d ~ c") == "a ~ [b] ~ c = a ~ [d] ~ c");
  CHECK(differences_in("b ⊔ a ⊔ b ⊔ c = a ⊔ b") == "b ⊔ a ⊔ b ⊔ [c] = a ⊔ b");
  CHECK(differences_in("a + b = b + a") == "a + b = b + a");
}

TEST_CASE("a redex is found in the goal as written, however scattered") {
  CHECK(redexes_in("c + b + -(a + c) + d + a = d") == Titles{"[c] + b + [-(a + c)] + d + [a] = d"});
  CHECK(redexes_in("d = c * a * 1 * b * c") == Titles{"d = c * [a] * 1 * [b] * c"});
  CHECK(redexes_in("f(f(a)) ~ b ~ c = d") == Titles{"[f(f(a))] ~ b ~ c = d"});
}

TEST_CASE("selected subterms and a filter narrow the list") {
  const std::string claim = "a + b + -a + -b + a + f(f(c)) = d";
  CHECK(redexes_in(claim).size() == 3);
  CHECK(redexes_in(claim, "    ^") == Titles{"a + [b] + -a + [-b] + a + f(f(c)) = d"});
  CHECK(redexes_in(claim, "        ^         ^") == Titles{"a + b + [-a] + -b + [a] + f(f(c)) = d"});
  CHECK(redexes_in(claim, "^   ^").empty());
  CHECK(redexes_in(claim, "", {.filter = " OPP "}).size() == 2);
  CHECK(redexes_in(claim, "", {.filter = "g(c)"}) == Titles{"a + b + -a + -b + a + [f(f(c))] = d"});
  CHECK(redexes_in(claim, "", {.filter = "opp g(c)"}).empty());
}

TEST_CASE("further instances come on demand, and a selection reaches past countless others") {
  std::string names;
  std::string sum = "a";
  for (int i = 10; i < 40; ++i) {
    names += " k" + std::to_string(i);
    sum += " + k" + std::to_string(i);
  }
  const Marked marked(kRing + "const" + names + " : T\naxiom split: forall x y, x + y = f(x) * y\n",
                      "theorem ‸t: " + sum + " = b");
  const FactRewrites first = rewrites_at(marked).facts.at(0);
  CHECK(first.rewrites.size() == kUsualRewritesPerFact);
  CHECK(first.has_more);
  std::set<std::string> results;
  const RewriteList longer = rewrites_at(marked, {.fact = "split", .limit = 20});
  for (const ListedRewrite& rewrite : longer.facts.at(0).rewrites) results.insert(rewrite.result);
  CHECK(results.size() == 20);
  CHECK(rewrites_at(marked, {.fact_limit = 0}).has_more);

  const std::vector<Span> subterms = view_at(marked).goals.at(0).subterms;
  const std::vector<Span> selection{subterms.at(20), subterms.at(31)};
  const RewriteList narrowed = rewrites_at(marked, {.selection = selection});
  CHECK(narrowed.facts.at(0).rewrites.at(0).redex == selection);
}

}  // namespace
}  // namespace modulo::ide::testing
