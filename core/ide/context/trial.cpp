#include "ide/context/trial.hpp"

#include <algorithm>

#include "check/steps/run.hpp"
#include "syntax/grammar/parser.hpp"

namespace modulo::ide {

const check::StepRecord* Trial::changed_step() const {
  const check::StepRecord* found = nullptr;
  for_each_step_run(result, [&](const check::StepRecord& step) {
    if (step.span.begin < changed.end && changed.begin < step.span.end) found = &step;
  });
  return found;
}

bool Trial::changed_line_holds() const {
  const check::StepRecord* step = changed_step();
  const check::LineRecord* line = step != nullptr ? line_at(*step, changed.end - 1) : nullptr;
  return line != nullptr && line->holds;
}

Trial try_edits(ItemContext& context, const std::vector<Edit>& edits, std::uint64_t steps) {
  const check::Item& item = context.item();
  const Span whole = hull(item.span(), edits);
  const std::string text = edited_text(item.snapshot().text(), whole, edits);
  Budget budget(std::min(item.snapshot().options().budget, steps), context.budget().stop_token());
  return {check::run_proof(context.scope(), syntax::parse_item(text, context.scope().notation()),
                           item.fact()->statement, {.keep_record = true}, budget),
          {edits.front().span.begin - whole.begin, syntax::length_of(text) - (whole.end - edits.back().span.end)}};
}

}  // namespace modulo::ide
