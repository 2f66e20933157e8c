#include "random_scripts/trial.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string_view>

#include "check/checker.hpp"
#include "check/items/declared.hpp"
#include "check/report.hpp"
#include "random_scripts/allegory.hpp"
#include "random_scripts/allegory_script.hpp"
#include "random_scripts/instance_script.hpp"
#include "random_scripts/program_script.hpp"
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

struct Checked {
  explicit Checked(const std::string& script)
      : snapshot(check::check_text(script, {.budget = kBudgetPerTheorem, .keep_steps = false})),
        report(check::report(*snapshot)) {}

  check::SnapshotPtr snapshot;
  check::Report report;
};

void judge_script(unsigned seed, const Checked& checked, const std::function<bool(const Fact&)>& holds, Tally& tally) {
  const check::SnapshotPtr& snapshot = checked.snapshot;
  const check::Report& report = checked.report;
  const auto quote = [&](const check::Item& item) {
    return concat({"seed ", std::to_string(seed), ": ", item.text()});
  };

  for (const check::Diagnostic& diagnostic : report.diagnostics) {
    if (!is_misreading(diagnostic)) continue;
    const check::Item& item = *snapshot->item_at(diagnostic.span.begin);
    // A definition that is refused has no equations to name.
    if (diagnostic.code == check::Code::unknown_name && item.text().starts_with("theorem unfolding")) continue;
    tally.misread.push_back(quote(item) + "\n" + diagnostic.message);
  }
  for (const check::Item& item : snapshot->items()) {
    const bool is_law = item.text().starts_with("instance") || item.text().starts_with("proper");
    if (!is_law || item.text().find(" by ") == std::string_view::npos) continue;
    ++(item.declared().law ? tally.laws_proved : tally.laws_refused);
  }
  for (const check::TheoremReport& theorem : report.theorems) {
    if (!theorem.item->fact()) continue;
    const Statement& statement = theorem.item->fact()->statement;
    const bool is_true = holds(*theorem.item->fact());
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

void judge_definitions(unsigned seed, const Checked& checked, const programs::RandomProgram& source,
                       programs::Interpreter& interpreter, Tally& tally) {
  std::size_t function = programs::kPlus;
  for (const check::Item& item : checked.snapshot->items()) {
    if (!item.text().starts_with("define")) continue;
    const bool is_careful = std::ranges::count(source.careful(), ++function) != 0;
    const std::string quoted = concat({"seed ", std::to_string(seed), ": ", item.text()});
    if (!item.declared().definition) {
      if (is_careful) tally.misread.push_back("sound, but refused, with " + quoted);
      continue;
    }
    if (!is_careful) ++tally.definitions_accepted;
    if (!interpreter.is_total(function)) tally.partial_definitions.push_back("not total, but accepted, with " + quoted);
  }
  for (const check::Diagnostic& diagnostic : checked.report.diagnostics) {
    if (diagnostic.code == check::Code::coverage) ++tally.coverage_errors;
    if (diagnostic.code == check::Code::termination) ++tally.termination_errors;
  }
}

// Each proof by `induction` comes just after one of the same statement by `cases`.
std::size_t count_needing_ih(const check::Report& report) {
  std::size_t count = 0;
  for (std::size_t i = 1; i < report.theorems.size(); ++i) {
    if (report.theorems[i].name.starts_with("induction") && report.theorems[i].verdict == check::Verdict::proved &&
        report.theorems[i - 1].verdict != check::Verdict::proved) {
      ++count;
    }
  }
  return count;
}

}  // namespace

void run_trial(unsigned seed, Tally& tally) {
  Random random(seed);
  const Model model(random);
  const Judge holds = model.judge();
  judge_script(
      seed, Checked(random_script(model, random)), [&](const Fact& fact) { return holds(fact.statement); }, tally);
}

void run_allegory_trial(unsigned seed, Tally& tally) {
  Random random(seed);
  judge_script(
      seed, Checked(random_allegory_script(random)), [](const Fact& fact) { return holds_in_allegory(fact.statement); },
      tally);
}

void run_program_trial(unsigned seed, Tally& tally) {
  Random random(seed);
  programs::RandomProgram source(random);
  programs::Interpreter interpreter(source.program());
  const programs::ProgramScript script = random_program_script(source, interpreter, random);
  const Checked checked(script.text);
  judge_script(
      seed, checked, [&](const Fact& fact) { return interpreter.holds(script.theorems.at(fact.name)); }, tally);
  judge_definitions(seed, checked, source, interpreter, tally);
  tally.needing_ih += count_needing_ih(checked.report);
}

void run_instance_trial(unsigned seed, Tally& tally) {
  Random random(seed);
  const Model model(random);
  const Judge holds = model.judge();
  const Checked checked(random_instance_script(model, random));
  judge_script(
      seed, checked, [&](const Fact& fact) { return fact.name.starts_with(kGeneralTheorem) || holds(fact.statement); },
      tally);
  for (const check::Item& item : checked.snapshot->items()) {
    if (!std::holds_alternative<syntax::TheoryInstanceItem>(item.tree().item)) continue;
    ++(item.declared().instance ? tally.instances_accepted : tally.instances_refused);
  }
}

std::vector<std::string> style_names() {
  std::vector<std::string> names;
  for (const Style& style : styles()) names.push_back(style.name);
  return names;
}

}  // namespace modulo::random_scripts
