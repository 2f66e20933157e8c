#include "ide/completion/completion_cases.hpp"

#include "ide/context/trial.hpp"
#include "ide/offers/step_text.hpp"

namespace modulo::ide {

std::vector<std::string> cases_left(const check::Item& item, syntax::Span word, const std::stop_token& stop) {
  if (!item.fact()) return {};
  // The default case stands in for the one being written, so that the checker lists what is left out.
  const syntax::LineIndex& lines = item.snapshot().source()->lines();
  const Span rest{word.begin, lines.line_span(lines.line_of(word.begin)).end};
  ItemContext context(item, stop, false);
  const Trial trial = try_edits(context, {{rest, "_ by ih"}}, UINT64_MAX);
  const check::StepRecord* step = innermost_record(&trial.result, trial.changed.begin);
  if (step == nullptr) return {};
  std::vector<std::string> patterns;
  for (const check::CaseRecord& one : step->cases) {
    if (one.kind != check::CaseRecord::Kind::written) patterns.push_back(pattern_text(item.scope(), one.pattern));
  }
  return patterns;
}

}  // namespace modulo::ide
