#include "ide/actions/find_proof.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "ide/actions/action_list.hpp"
#include "ide/context/bounded.hpp"
#include "ide/context/insertion_point.hpp"
#include "ide/context/trial.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "search/search.hpp"

namespace modulo::ide {
namespace {

// Each check of a chain runs the whole proof again.
constexpr std::uint64_t kStepsPerRefusal = 1'000'000;

// What is to be proved, and where the proof goes.
struct SearchTarget {
  enum class Kind : std::uint8_t { open_goal, gap, stopgap };

  Kind kind;
  InsertionPoint point;  // for a gap, the one before the line that fails, with that line as its goal
  Span span;             // of that line, or of the `admit` or failing `reflexivity`
};

std::optional<SearchTarget> target_in_step(const ActionRequest& request, const syntax::Step& step,
                                           const check::StepRecord& record) {
  const tactics::Goal* goal = first_goal(record.before);
  const bool is_stopgap = step.is<syntax::AdmitStep>() || (step.is<syntax::ReflexivityStep>() && record.error);
  if (is_stopgap && goal != nullptr && request.reaches(step.span))
    return SearchTarget{SearchTarget::Kind::stopgap, {.goal = *goal}, step.span};
  if (!step.is<syntax::CalcStep>()) return std::nullopt;
  for (std::size_t i = 0; i < record.lines.size(); ++i) {
    const check::LineRecord& line = record.lines[i];
    if (line.holds || !request.reaches(line.span) || (line.error && line.error->code() == tactics::Code::step))
      continue;
    if (const std::optional<tactics::Goal> claimed = goal_of_line(line))
      return SearchTarget{SearchTarget::Kind::gap, {.goal = *claimed, .calc = &step, .lines_before = i}, line.span};
  }
  return std::nullopt;
}

std::optional<SearchTarget> search_target(const ActionRequest& request) {
  ItemContext& context = request.context;
  if (context.record() == nullptr) return std::nullopt;
  std::optional<SearchTarget> target;
  const Block& block = context.block();
  for (std::size_t i = 0; !target && block.takes_steps && i < context.record()->steps.size(); ++i)
    target = target_in_step(request, block.steps[i], context.record()->steps[i]);
  if (!target) {
    std::optional<InsertionPoint> point = open_point(context, request.layout);
    if (!point) return std::nullopt;
    target = {SearchTarget::Kind::open_goal, std::move(*point)};
  }
  bool is_trivial = false;
  attempt(context.budget(), kSearchSteps,
          [&] { is_trivial = tactics::is_trivial(context.matcher(), target->point.goal.claim); });
  return is_trivial ? std::nullopt : target;
}

class ChainWriter {
 public:
  ChainWriter(const ActionRequest& request, const SearchTarget& target)
      : context_(request.context),
        layout_(request.layout),
        target_(target),
        writer_(context_.scope(), target.point.goal) {}

  // None unless the checker accepts the result.
  [[nodiscard]] std::vector<Edit> checked_edits(const search::Chain& chain) const {
    std::vector<CalcRow> rows;
    for (const search::ChainLine& line : chain) {
      const std::optional<std::string> term = &line == &chain.back() ? last_term(line.term) : writer_.term(line.term);
      const std::optional<std::string> hint = writer_.hint(line.hint);
      if (!term || !hint) return {};
      rows.push_back({line.relation->name, *term, *hint});
    }
    std::vector<Edit> edits = edits_for(rows);
    if (!edits.empty() && !is_accepted(edits, rows.size())) edits.clear();
    return edits;
  }

 private:
  // The far end of a gap stays as the user wrote it.
  [[nodiscard]] std::optional<std::string> last_term(const Term& term) const {
    if (target_.kind != SearchTarget::Kind::gap) return writer_.term(term);
    const syntax::CalcLine& line = target_.point.lines()[target_.point.lines_before];
    const std::string_view text = context_.text_of(context_.tree().nodes[line.term].span);
    return text.find_first_of("\r\n") == std::string_view::npos ? std::string(text) : writer_.term(term);
  }

  [[nodiscard]] std::vector<Edit> edits_for(const std::vector<CalcRow>& rows) const {
    const InsertionPoint& point = target_.point;
    if (target_.kind == SearchTarget::Kind::gap)
      return layout_.replace_calc_lines(*point.calc, point.lines_before, point.lines_before + 1, rows);
    if (point.calc != nullptr)
      return {layout_.insert_calc_lines(*point.calc, point.lines_before, rows, needs_qed(context_, point))};
    const std::optional<std::string> first = writer_.term(point.goal.claim.left);
    if (!first) return {};
    const std::string calc = layout_.calc_text(*first, rows);
    if (target_.kind == SearchTarget::Kind::stopgap) return layout_.replace(target_.span, calc);
    return insert_step(context_, layout_, point, calc);
  }

  // Runs the edited proof. The new lines must hold, and close their goal unless they only fill a gap.
  [[nodiscard]] bool is_accepted(const std::vector<Edit>& edits, std::size_t line_count) const {
    const Trial trial = try_edits(context_, edits, UINT64_MAX);
    const check::StepRecord* step = trial.changed_step();
    if (step == nullptr) return false;
    const auto holding = std::ranges::count_if(
        step->lines, [&](const check::LineRecord& line) { return line.holds && trial.changed.contains(line.span); });
    return std::cmp_equal(holding, line_count) &&
           (target_.kind == SearchTarget::Kind::gap || step->after.count < step->before.count);
  }

  ItemContext& context_;
  const Layout& layout_;
  const SearchTarget& target_;
  StepWriter writer_;
};

std::vector<Edit> proof_by_algebra(const ActionRequest& request, const SearchTarget& target) {
  if (target.kind == SearchTarget::Kind::open_goal) return closing_by_algebra(request, target.point);
  if (target.kind == SearchTarget::Kind::stopgap)
    return replacing_by_algebra(request, target.point.goal.claim, target.span);
  const check::StepRecord& step = *request.context.record_at(target.span.begin);
  const syntax::CalcLine& written = target.point.lines()[target.point.lines_before];
  return justifying_by_algebra(request, step.lines[target.point.lines_before],
                               written.hints ? written.hints->span : Span{written.span.end, written.span.end});
}

std::string search_failure(const search::SearchResult& result) {
  const std::string tried = "No proof found: the search reached " + std::to_string(result.terms) + " terms, and ";
  const std::string advice = " The goal may still be true: try a calc line or a lemma halfway";
  if (result.end == search::SearchResult::End::out_of_steps)
    return tried + "its budget ran out." + advice + ", or raise the setting modulo.budget.";
  if (result.end == search::SearchResult::End::out_of_room) return tried + "can keep no more." + advice + ".";
  return tried + "had no step left to try with the facts in scope." + advice + ".";
}

void add_proof_search(ActionRequest& request) {
  const std::optional<SearchTarget> target = search_target(request);
  if (!target) return;
  const bool is_open = target->kind == SearchTarget::Kind::open_goal;
  const auto answered = std::ranges::find_if(request.diagnostics, [&](const check::Diagnostic& diagnostic) {
    if (!is_open) return target->span.contains(diagnostic.span);
    return request.reaches(diagnostic.span) &&
           (diagnostic.code == check::Code::open_goal || diagnostic.code == check::Code::not_equal);
  });
  const bool is_fix = request.kinds.quick_fix && (answered != request.diagnostics.end() || !request.kinds.rewrite);
  if (!is_fix && !request.kinds.rewrite) return;
  Action action{.kind = is_fix ? Action::Kind::quick_fix : Action::Kind::rewrite,
                .title = target->kind == SearchTarget::Kind::gap ? "Find a proof of this line" : "Find a proof",
                .searches = true};
  if (is_fix && answered != request.diagnostics.end()) action.fixes = request.context.absolute(answered->span);
  // After the fixes that are known to work, and before the long list of those that may.
  const auto place = std::ranges::find_if(request.actions, [&](const Action& other) {
    return !other.is_preferred && !other.closes && (!other.fixes || other.fixes == action.fixes);
  });
  request.actions.insert(place, std::move(action));
}

}  // namespace

const ActionSource kProofSearch{[](const ActionRequest& request) { return request.kinds.search; }, add_proof_search};

FoundProof find_proof(const check::Snapshot& snapshot, Span selection, const std::stop_token& stop,
                      const std::function<void(unsigned)>& report) {
  FoundProof found{.failure = "There is no open goal or failing calc line here to find a proof of."};
  with_action_request(snapshot, selection, {}, stop, [&](const ActionRequest& request) {
    const std::optional<SearchTarget> target = search_target(request);
    if (!target) return;
    ItemContext& context = request.context;
    // A search would need a line for each use of a law of rings.
    found.edits = proof_by_algebra(request, *target);
    if (!found.edits.empty()) return found.failure.clear();
    const ChainWriter writer(request, *target);
    const auto accept = [&](const search::Chain& chain) {
      found.edits = writer.checked_edits(chain);
      if (found.edits.empty()) context.budget().spend(kStepsPerRefusal);
      return !found.edits.empty();
    };
    const tactics::Goal& goal = target->point.goal;
    try {
      const search::SearchResult result =
          search::search_proof(context.matcher(), goal, usable_facts(goal, context.scope().facts()),
                               {snapshot.options().budget, accept, report});
      found.failure = found.edits.empty() ? search_failure(result) : "";
    } catch (const LimitError& error) {
      found.failure = std::string("No proof found: ") + error.what() + ".";
    }
  });
  return found;
}

}  // namespace modulo::ide
