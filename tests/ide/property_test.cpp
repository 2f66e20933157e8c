// Seeded: every offer, once applied, checks and gives the result in its title; and no text upsets a request.
#include <doctest/doctest.h>

#include <random>

#include "check/report.hpp"
#include "check/steps/result.hpp"
#include "ide/goals/rewrite_list.hpp"
#include "ide/hover/hover.hpp"
#include "ide/offers/symbol_filter.hpp"
#include "marked.hpp"
#include "scale.hpp"
#include "syntax/print/printer.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kTheory = R"(sort T
const 0 1 a b c : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op ⊔ : T, T -> T  infixl 40  assoc comm idem
op ~> : T, T -> T  infixr 30
op dist : T, T -> T  comm
op - : T -> T  prefix 70
op f : T -> T
relation == : T  equivalence
relation <= : T  preorder over ==
relation < : T
proper + : ==, == -> ==
proper * : ==, == -> ==
instance * : comm for ==
proper + : <=, <= -> <=
proper - : flip <= -> <=
proper f : == -> =
)";

class Generator {
 public:
  explicit Generator(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::string one_of(const std::vector<std::string>& words) { return words[below(words.size())]; }

  std::string term(int depth, const std::vector<std::string>& leaves) {
    if (depth == 0 || below(6) == 0) return one_of(leaves);
    const std::string first = term(depth - 1, leaves);
    const std::string op = one_of({"+", "+", "+", "*", "*", "⊔", "~>", "dist", "f", "-"});
    if (op == "f" || op == "-") return op + "(" + first + ")";
    const std::string second = term(depth - 1, leaves);
    return op == "dist" ? "dist(" + first + ", " + second + ")" : "(" + first + " " + op + " " + second + ")";
  }

  // Its left side is general enough to match often, and mostly holds the variables of its right side.
  std::string rule() {
    const std::string left = below(2) == 0
                                 ? one_of({"x + y", "x + y + z", "x * y", "x + x", "x + y * z", "x ⊔ y", "-x"})
                                 : term(below(3) == 0 ? 2 : 1, {"x", "x", "y", "y", "z", "a", "1"});
    std::vector<std::string> leaves{"c", "0"};
    for (const std::string variable : {"x", "y", "z"}) {
      if (left.find(variable) != std::string::npos || below(12) == 0) leaves.insert(leaves.end(), 2, variable);
    }
    const std::string relation = one_of({"=", "=", "=", "==", "<="});
    return left + " " + relation + " " + term(2, leaves);
  }

  std::string axioms() {
    std::string text;
    for (int i = 0; i < 4; ++i) {
      std::string body = rule();
      if (below(5) == 0) body.insert(0, one_of({"x < a => ", "x = y => ", "z <= x => "}));
      std::string binders;
      for (const char variable : {'x', 'y', 'z'}) {
        if (body.find(variable) != std::string::npos) binders += std::string(" ") + variable;
      }
      text +=
          "axiom r" + std::to_string(i) + ": " + (binders.empty() ? "" : "forall" + binders + " : T, ") + body + "\n";
    }
    return text;
  }

  // With its cursor on the error.
  std::string open_theorem() {
    const std::vector<std::string> leaves{"a", "a", "b", "p", "p", "0", "1"};
    const std::string premise = one_of({"", "", "b < a => ", "(e: a + p = f(b)) => "});
    const std::string left = term(3, leaves);
    const std::string relation = one_of({"=", "==", "<=", "<=", "<"});
    const std::string statement = ": forall p : T, " + premise + left + " " + relation + " " + term(2, leaves);
    const std::size_t shape = below(relation == "<" ? 2 : 3);
    if (shape == 0) return "theorem ‸t" + statement;
    return "theorem t" + statement + "\nproof\n  " + (shape == 1 ? "normalise" : "calc " + left) + "\n‸qed";
  }

 private:
  std::mt19937 random_;
};

std::string promised_result(const std::string& title) {
  const std::size_t begin = title.find(": ") + 2;
  return title.substr(begin, std::min(title.find(" (if "), title.find(" (closes")) - begin);
}

void check_offer(const Marked& marked, const Action& action) {
  const std::string text = applied(marked.snapshot().text(), action.edits);
  INFO(action.title, "\n", text.substr(kTheory.size()));
  const check::SnapshotPtr after = check::check_text(text);
  const check::Item& theorem = after->items().back();
  const bool closes = action.title.ends_with("(closes the goal)");
  for (const check::Diagnostic& diagnostic : check::report(*after).diagnostics) {
    INFO(diagnostic.message);
    CHECK((diagnostic.code == check::Code::peculiar || (diagnostic.code == check::Code::open_goal && !closes)));
  }
  REQUIRE(theorem.proof() != nullptr);
  const check::StepRecord& step = theorem.proof()->record->steps.back();
  const syntax::Notation* notation = &theorem.scope().notation();
  if (action.title.starts_with("Rewrite in ")) {
    const Claim& changed = step.after.goals.front()->hypotheses.back()->statement.conclusion;
    CHECK(syntax::brief(changed, notation) == promised_result(action.title));
  } else if (action.title.starts_with("Rewrite")) {
    CHECK(syntax::brief(step.after.goals.front()->claim, notation) == promised_result(action.title));
  } else if (action.title.starts_with("Continue")) {
    const Claim& line = step.lines.back().claim;
    CHECK(line.relation->name + " " + syntax::brief(line.right, notation) == promised_result(action.title));
  }
}

TEST_CASE("every offer, once applied, checks and gives the result in its title") {
  std::size_t offers = 0;
  std::size_t pinned = 0;
  for (unsigned seed = 0; seed < scaled(200U); ++seed) {
    CAPTURE(seed);
    Generator generator(seed);
    const std::string axioms = generator.axioms();
    const Marked marked(kTheory + axioms, generator.open_theorem());
    const std::vector<Action> actions = marked.actions();
    CHECK(actions == marked.actions());
    for (const Action& action : actions) {
      check_offer(marked, action);
      ++offers;
      pinned += action.edits.front().text.find(" with ") != std::string::npos ? 1 : 0;
    }
  }
  CHECK(offers > least_yield(500U));
  CHECK(pinned > least_yield(100U));
}

// A cursor that follows the edit must see the promised goal, or none if the rewrite closes it.
void check_listed(const Marked& marked, const ListedRewrite& rewrite) {
  const std::string text = applied(marked.snapshot().text(), rewrite.edits);
  INFO(rewrite.step, "\n", text.substr(kTheory.size()));
  const check::SnapshotPtr after = check::check_text(text);
  for (const check::Diagnostic& diagnostic : check::report(*after).diagnostics) {
    INFO(diagnostic.message);
    CHECK((diagnostic.code == check::Code::peculiar || (diagnostic.code == check::Code::open_goal && !rewrite.closes)));
  }
  CHECK_FALSE(rewrite.redex.empty());
  const GoalView view =
      goal_view(*after, rewrite.edits.back().span.begin + static_cast<Offset>(rewrite.cursor)).value_or(GoalView());
  CHECK(view.goals.empty() == rewrite.closes);
  if (!rewrite.closes && rewrite.premises.empty()) CHECK(view.goals.at(0).text == rewrite.result);
}

TEST_CASE("every rewrite in the goal panel checks, and selecting its redex keeps its fact in the list") {
  std::size_t listed = 0;
  for (unsigned seed = 0; seed < scaled(130U); ++seed) {
    CAPTURE(seed);
    Generator generator(seed);
    const std::string axioms = generator.axioms();
    const Marked marked(kTheory + axioms, generator.open_theorem());
    const Offset cursor = marked.selection().begin;
    const RewriteList list = list_rewrites(marked.snapshot(), cursor).value_or(RewriteList());
    for (const FactRewrites& fact : list.facts) {
      for (const ListedRewrite& rewrite : fact.rewrites) check_listed(marked, rewrite);
      listed += fact.rewrites.size();
      const RewriteQuery narrowed{.selection = fact.rewrites.back().redex, .fact = fact.name, .limit = 1};
      CHECK(list_rewrites(marked.snapshot(), cursor, narrowed).value_or(RewriteList()).facts.size() == 1);
    }
  }
  CHECK(listed > least_yield(150U));
}

TEST_CASE("the filter by symbols keeps every fact that proves a line") {
  std::size_t lines = 0;
  for (unsigned seed = 0; seed < scaled(40U); ++seed) {
    Generator generator(seed);
    const std::string axioms = generator.axioms();
    const std::string script = axioms + "axiom subject: " + generator.term(2, {"a", "b", "0", "1"}) + " = a\n";
    CAPTURE(script);
    const check::SnapshotPtr snapshot = check::check_text(kTheory + script);
    const Signature& signature = snapshot->scope().signature();
    const Term subject = snapshot->items().back().fact()->statement.conclusion.left;
    Budget budget;
    match::Matcher matcher(signature, budget);
    const Term from = matcher.normalise(subject, {});
    for (const FactPtr& fact : snapshot->scope().facts()) {
      const Claim& claim = fact->statement.conclusion;
      for (const match::Places places : {match::Places::shown, match::Places::joined}) {
        matcher.instances(match::forwards(claim), from, {}, {match::Units::any, places},
                          [&](const match::Instance& found) {
                            if (!found.result.is_ground()) return false;
                            if (found.result == from) return true;  // such a line needs no fact
                            INFO(fact->name, " gives ", syntax::brief(found.result, &snapshot->scope().notation()));
                            CHECK(SymbolFilter(signature, {from, equality(), found.result}).may_link(claim));
                            CHECK(SymbolFilter(signature, {found.result, equality(), from}).may_link(claim));
                            return ++lines % 16 != 0;
                          });
      }
    }
  }
  CHECK(lines > least_yield(200U));
}

TEST_CASE("requests work at every offset of half-written text") {
  const std::string whole =
      "# é\naxiom r: forall x, x + x <= x\ntheorem t: forall p, (e: a = (b : T)) => -(p + p) * 1 <= f(b + a)\nproof\n"
      "  have h: a + 0 == b by e\n  rewrite <- e with x := a in left at 1\nqed\n"
      "theorem u: a + a <= c proof calc a + a <= a by r == c qed\nshow instances r in b + b for <=\n";
  std::size_t answers = 0;
  for (unsigned seed = 0; seed < scaled(12U); ++seed) {
    Generator generator(seed);
    std::string body = whole;
    const std::size_t cut = generator.below(body.size());
    body.erase(cut, generator.below(seed % 2 == 0 ? 6 : 60));
    CAPTURE(body);
    const check::SnapshotPtr snapshot = check::Checker().read({.bytes = kTheory + body});
    const syntax::Offset end = syntax::length_of(snapshot->text());
    for (syntax::Offset offset = syntax::length_of(kTheory); offset <= end + 1; ++offset) {
      answers += hover(*snapshot, offset) ? 1 : 0;
      const auto length = static_cast<syntax::Offset>(generator.below(2) * generator.below(12));
      for (const Action& action : code_actions(*snapshot, {offset, offset + length})) {
        CHECK(applied(snapshot->text(), action.edits) != snapshot->text());
      }
    }
  }
  CHECK(answers > least_yield(1000U));
}

}  // namespace
}  // namespace modulo::ide::testing
