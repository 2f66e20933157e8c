// The quick fix for a `simplify` that stopped short for want of `units`.
#include <optional>

#include "check/steps/diagnosis.hpp"
#include "ide/actions/action_list.hpp"

namespace modulo::ide {
namespace {

// The error is on the line or `by` that simplifies, or else at the goal that a `simplify` step left.
std::optional<Offset> end_of_simplify(const ItemContext& context, Offset error) {
  const check::StepRecord* failed = context.record_at(error);
  const check::LineRecord* line = failed != nullptr ? line_at(*failed, error) : nullptr;
  if (line != nullptr && context.text_of(line->span).find(syntax::SimplifyStep::kWord) != std::string_view::npos)
    return line->span.end;
  const Block& block = context.block();
  for (std::size_t i = block.takes_steps && block.record != nullptr ? block.record->steps.size() : 0; i-- > 0;) {
    if (block.steps[i].is<syntax::SimplifyStep>() && !block.record->steps[i].failed) return block.steps[i].span.end;
  }
  return std::nullopt;
}

void add_missing_units(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const std::optional<Offset> end = end_of_simplify(request.context, diagnostic.span.begin);
  if (!end) return;
  request.add_fix(diagnostic, "Add units to simplify", {{request.context.absolute({*end, *end}), " units"}})
      .is_preferred = true;
}

}  // namespace

const FixSource kMissingUnits{[](const ActionRequest& /*request*/, const check::Diagnostic& diagnostic) {
                                return diagnostic.message.ends_with(check::kAddUnits);
                              },
                              add_missing_units};

}  // namespace modulo::ide
