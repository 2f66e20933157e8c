#include "random_scripts/trial.hpp"

#include <cstdint>
#include <string_view>

#include "check/checker.hpp"
#include "check/items/declared.hpp"
#include "check/report.hpp"
#include "random_scripts/allegory.hpp"
#include "random_scripts/allegory_script.hpp"
#include "random_scripts/script.hpp"
#include "random_scripts/styles.hpp"

namespace modulo::random_scripts {
namespace {

// Random rules often rewrite for ever, and `simplify` must give up on them soon.
constexpr std::uint64_t kBudgetPerTheorem = 50'000;

bool is_misreading(const check::Diagnostic& diagnostic) {
  const check::Code code = diagnostic.code;
  return diagnostic.message.starts_with("the kernel refused") || code == check::Code::syntax ||
         code == check::Code::sort || code == check::Code::unknown_name || code == check::Code::duplicate;
}

void judge_script(unsigned seed, const std::string& script, const Judge& holds, Tally& tally) {
  const check::SnapshotPtr snapshot = check::check_text(script, {.budget = kBudgetPerTheorem, .keep_steps = false});
  const check::Report report = check::report(*snapshot);
  const auto quote = [&](const check::Item& item) {
    return concat({"seed ", std::to_string(seed), ": ", item.text()});
  };

  for (const check::Diagnostic& diagnostic : report.diagnostics) {
    if (!is_misreading(diagnostic)) continue;
    tally.misread.push_back(quote(*snapshot->item_at(diagnostic.span.begin)) + "\n" + diagnostic.message);
  }
  for (const check::Item& item : snapshot->items()) {
    const bool is_law = item.text().starts_with("instance") || item.text().starts_with("proper");
    if (!is_law || item.text().find(" by ") == std::string_view::npos) continue;
    ++(item.declared().law ? tally.laws_proved : tally.laws_refused);
  }
  for (const check::TheoremReport& theorem : report.theorems) {
    if (!theorem.item->fact()) continue;
    const Statement& statement = theorem.item->fact()->statement;
    const bool is_true = holds(statement);
    const bool is_proved = theorem.verdict == check::Verdict::proved;
    if (is_proved && !is_true) tally.false_theorems.push_back("false, but called proved, with " + quote(*theorem.item));
    if (theorem.verdict == check::Verdict::blocked && !is_true) ++tally.blocked;
    const std::string style(theorem.name.substr(0, theorem.name.rfind('_')));
    for (Tally::Counts* counts : {&tally.by_style[style], &tally.by_relation[statement.conclusion.relation->name]}) {
      if (is_proved) ++counts->proved;
      if (!is_proved && !is_true) ++counts->false_and_refused;
    }
  }
}

}  // namespace

void run_trial(unsigned seed, Tally& tally) {
  Random random(seed);
  const Model model(random);
  judge_script(seed, random_script(model, random), model.judge(), tally);
}

void run_allegory_trial(unsigned seed, Tally& tally) {
  Random random(seed);
  judge_script(seed, random_allegory_script(random), holds_in_allegory, tally);
}

std::vector<std::string> style_names() {
  std::vector<std::string> names;
  for (const Style& style : styles()) names.push_back(style.name);
  return names;
}

}  // namespace modulo::random_scripts
