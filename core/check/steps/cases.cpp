// The step `cases`, and the blocks that it shares with `induction`. Each case is proved with the other goals hidden.
#include <fmt/format.h>

#include <set>

#include "check/scope/lookup.hpp"
#include "check/steps/phrasing.hpp"
#include "check/steps/proof_runner.hpp"

namespace modulo::check {

namespace {

constexpr std::size_t kMaxReportedCases = 20;

// The names of one case's variables, with the empty text for `_`.
std::vector<std::string> checked_names(const Elaborator::CasePattern& pattern, const tactics::Goal& goal,
                                       const tactics::Split& split) {
  std::vector<std::string> names;
  std::set<std::string_view> seen;
  for (const syntax::Name& name : pattern.names) {
    if (name && !seen.insert(name.text).second)
      throw ItemError(name.span, Code::duplicate, syntax::backquoted(name.text) + " occurs twice in this pattern");
    if (name && tactics::is_taken(goal, split, name.text))
      throw ItemError(name.span, Code::duplicate, "the goal already has a variable " + syntax::backquoted(name.text));
    names.push_back(name.text);
  }
  return names;
}

}  // namespace

struct ProofRunner::Picks {
  struct Written {
    const syntax::CaseSyntax* syntax = nullptr;
    std::optional<std::size_t> index;  // in DataType::cases; nothing after an error
  };

  std::vector<Written> written;
  std::vector<bool> is_picked;
  const syntax::Hints* hints = nullptr;  // for the others
  bool are_sound = true;
};

bool ProofRunner::perform(const syntax::CasesStep& step, const Running& now) {
  tactics::Split split{.subject = now.reader.term(step.term)};
  if (step.name) split.hypothesis = step.name.text;
  return run_split(step, std::move(split), now);
}

bool ProofRunner::run_split(const syntax::SplitSyntax& step, tactics::Split split, const Running& now) {
  now.record.term = split.subject;
  split.is_declared = is_declared_in(scope_);
  Picks picks;
  std::vector<tactics::Case> made;
  if (!guarded(step.head, now.attempt, now.record.error, [&] {
        picks = read_cases(step, split, now);
        made = tactics::split_goal(prover_, split);
      })) {
    return false;
  }

  bool holds = picks.are_sound;
  for (const auto& [written, index] : picks.written) {
    CaseRecord& record = now.record.cases.emplace_back(CaseRecord{CaseRecord::Kind::written, written->span});
    if (!index) continue;
    record.pattern = made[*index].pattern;
    record.proof.start = made[*index].goal;
    prover_.focus(record.proof.start);
    holds = run_written_case(*written, record) && holds;
  }
  return run_other_cases(step, picks, made, now) && holds;
}

ProofRunner::Picks ProofRunner::read_cases(const syntax::SplitSyntax& step, tactics::Split& split, const Running& now) {
  const std::size_t count = tactics::data_type_for(scope_.signature(), *now.goal, split).cases.size();
  Picks picks{.is_picked = std::vector<bool>(count), .hints = step.hints ? &*step.hints : nullptr};
  split.names.resize(count);
  for (const syntax::CaseSyntax& written : step.cases) {
    if (!written.is_default) picks.written.push_back({&written});
    if (written.broken) {
      picks.are_sound = false;
      continue;
    }
    try {
      const auto require_new = [&](bool is_picked) {
        if (!is_picked) return;
        throw ItemError(
            written.head, Code::duplicate,
            "this case is already there" + note("a `case` belongs to the innermost step that `end` has not ended"));
      };
      if (written.is_default) {
        require_new(picks.hints != nullptr);
        if (written.hints) picks.hints = &*written.hints;
        continue;
      }
      const Elaborator::CasePattern pattern = now.reader.case_pattern(written.pattern, split.subject.sort());
      require_new(picks.is_picked[pattern.index]);
      picks.is_picked[pattern.index] = true;
      split.names[pattern.index] = checked_names(pattern, *now.goal, split);
      picks.written.back().index = pattern.index;
    } catch (const ItemError& error) {
      result_.diagnostics.push_back(error.diagnostic());
      picks.are_sound = false;
    }
  }
  return picks;
}

bool ProofRunner::run_written_case(const syntax::CaseSyntax& written, CaseRecord& record) {
  if (written.hints ? run_theorem_hints(*written.hints, block_of(record)) : run_steps(written.steps, block_of(record)))
    return conclude_case(written.head, record);
  prover_.abandon_focus();
  return false;
}

bool ProofRunner::run_other_cases(const syntax::SplitSyntax& step, const Picks& picks,
                                  std::span<const tactics::Case> made, const Running& now) {
  const std::size_t first_diagnostic = result_.diagnostics.size();
  std::vector<bool> has_run(made.size());
  for (const Picks::Written& written : picks.written) {
    if (written.index) has_run[*written.index] = true;
  }
  bool holds = true;
  // After a `case` with an error, the one that it was meant for is not missing.
  bool is_silent = !picks.are_sound;
  for (std::size_t index = 0; index < made.size(); ++index) {
    if (has_run[index]) continue;
    prover_.focus(made[index].goal);
    CaseRecord record{.span = step.head, .pattern = made[index].pattern, .proof = {.start = made[index].goal}};
    const std::size_t before = result_.diagnostics.size();
    is_silent = is_silent || before >= first_diagnostic + kMaxReportedCases;
    if (picks.hints == nullptr || is_silent) {
      holds = conclude_case(is_silent ? Span() : step.head, record) && holds;
    } else if (!run_hinted_case(*picks.hints, record)) {
      holds = false;
      // A mistake in the hints themselves would be the same in every case.
      is_silent = result_.diagnostics.back().code == Code::unknown_name;
    }
    name_case(record, before);
    if (!picks.is_picked[index]) now.record.cases.push_back(std::move(record));
  }
  return holds;
}

bool ProofRunner::run_hinted_case(const syntax::Hints& hints, CaseRecord& record) {
  record.kind = CaseRecord::Kind::hinted;
  record.span = hints.span;
  const tactics::Goal& goal = *record.proof.start;
  bool is_trivial = false;
  std::optional<tactics::StepError> error;
  const bool is_readable = guarded(hints.span, {}, error, [&] {
    is_trivial = tactics::is_trivial(matcher_, goal.claim);
    if (!is_trivial) return;
    // The names must exist all the same. Values may be meant for another case's variables.
    std::vector<syntax::FactUse> names;
    for (const syntax::FactUse& use : hints.facts) names.push_back({.name = use.name});
    std::ignore = elaborator(goal).uses(names);
  });
  if (is_readable && (is_trivial || run_theorem_hints(hints, block_of(record))))
    return conclude_case(hints.span, record);
  prover_.abandon_focus();
  return false;
}

bool ProofRunner::conclude_case(Span span, CaseRecord& record) {
  record.proof.remaining = goals();
  std::optional<tactics::StepError> error;
  record.is_proved = guarded(span, {}, error, [&] { prover_.finish_focus(); });
  if (record.is_proved) return true;
  const bool is_open = error && error->reason == tactics::Reason::goal_left;
  if (is_open) note_open_goal(&record.proof);
  if (span.empty()) result_.diagnostics.pop_back();
  prover_.abandon_focus();
  return is_open;
}

// These errors stand on a line that several cases share.
void ProofRunner::name_case(const CaseRecord& record, std::size_t first_diagnostic) {
  for (Diagnostic& diagnostic : std::span(result_.diagnostics).subspan(first_diagnostic)) {
    if (diagnostic.code == Code::unknown_name) continue;
    diagnostic.message =
        fmt::format("in the case {}: {}", Phrasing(scope_.notation()).quoted(record.pattern), diagnostic.message);
  }
}

}  // namespace modulo::check
