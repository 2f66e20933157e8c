// Quick fixes that change a step or a calc line which is already written.
#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include "ide/actions/action_list.hpp"
#include "ide/actions/titles.hpp"
#include "ide/context/bounded.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "tactics/calc/calc_line_search.hpp"
#include "tactics/step_error.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostJustifications = 8;
constexpr std::size_t kMostPins = 8;
constexpr std::size_t kMostInstancesToPin = 64;

class Repairer {
 public:
  Repairer(ActionRequest& request, const check::Diagnostic& diagnostic, const check::StepRecord& record)
      : request_(request), context_(request.context), diagnostic_(diagnostic), record_(record) {
    const syntax::Step* written = context_.step_at(record.span.begin);
    if (written != nullptr && written->span == record.span) step_ = written;
  }

  void run() {
    if (const check::LineRecord* line = line_at(record_, diagnostic_.span.begin)) {
      if (line->holds) return;
      change_relation(*line);
      justify(*line);
    } else if (step_ != nullptr && record_.error && record_.error->reason == tactics::Reason::no_goal) {
      remove_spare_steps();
    } else if (step_ != nullptr && record_.error && record_.error->reason == tactics::Reason::calc_start) {
      repair_start();
    } else if (step_ != nullptr && step_->is<syntax::CalcStep>() && step_->span == step_->keyword) {
      if (first_goal(record_.before) != nullptr) start_from_left(step_->span, "calc ");
    } else if (step_ != nullptr && record_.request && first_goal(record_.before) != nullptr) {
      if (diagnostic_.code == check::Code::ambiguous) offer_pins(*record_.request, "Pin", kMostPins);
      if (diagnostic_.code == check::Code::no_match && record_.error) repair_match();
    }
  }

 private:
  [[nodiscard]] const tactics::Goal& goal() const { return *first_goal(record_.before); }

  // The first fix for a diagnostic is the one to take without asking.
  void add(std::string title, std::vector<Edit> edits, bool closes = false) {
    Action& added = request_.add_fix(diagnostic_, std::move(title), std::move(edits));
    added.is_preferred = std::exchange(is_first_, false);
    added.closes = closes;
  }

  void remove_spare_steps() {
    const syntax::Step& last = context_.block().steps.back();
    add(step_ == &last ? "Remove this step" : "Remove the steps from here on",
        request_.layout.remove({step_->span.begin, last.span.end}));
  }

  void repair_start() {
    const Claim& claim = goal().claim;
    bool is_right_side = false;
    attempt(context_.budget(), kSearchSteps, [&] {
      is_right_side = context_.matcher().equal(record_.term, claim.right, position_of(claim, tactics::Side::right));
    });
    if (is_right_side && claim.relation->is_symmetric()) return swap_sides_first();
    start_from_left(context_.tree().nodes[step_->calc().first].span, "");
  }

  void start_from_left(Span replaced, const std::string& lead) {
    if (const std::optional<std::string> left = StepWriter(context_.scope(), goal()).term(goal().claim.left))
      add("Start from the goal's left side", request_.layout.replace(replaced, lead + *left));
  }

  void swap_sides_first() {
    const Offset anchor = request_.layout.token_end_before(step_->span.begin);
    add("Swap the goal's sides first", {request_.layout.insert_steps(anchor, {"symmetry"})});
  }

  [[nodiscard]] const syntax::CalcLine& written_line(const check::LineRecord& line) const {
    return step_->calc().lines[static_cast<std::size_t>(&line - record_.lines.data())];
  }

  // To the strongest that the goal allows and that the line's own hints prove.
  void change_relation(const check::LineRecord& line) {
    const std::optional<tactics::Goal> claimed = goal_of_line(line);
    if (!claimed || !line.error || step_ == nullptr || !step_->is<syntax::CalcStep>()) return;
    const syntax::CalcLine& written = written_line(line);
    if (written.hints && written.hints->simplify) return;
    for (const Relation* relation : tactics::line_relations(line.goal->claim.relation)) {
      if (relation == line.claim.relation) continue;
      bool holds = false;
      attempt(context_.budget(), kSearchSteps, [&] {
        const Claim changed{line.claim.left, relation, line.claim.right};
        holds = tactics::find_links(context_.matcher(), *claimed, changed, line.hints).has_value();
      });
      if (!holds) continue;
      add("Change the relation to " + relation->name, request_.layout.replace(written.relation.span, relation->name),
          true);
      return;
    }
  }

  // The `by …` of a line, or the empty span where it would go.
  [[nodiscard]] Span hints_span(const check::LineRecord& line) const {
    if (step_ == nullptr || !step_->is<syntax::CalcStep>()) return line.span;
    const syntax::CalcLine& written = written_line(line);
    return written.hints ? written.hints->span : Span{written.span.end, written.span.end};
  }

  void justify(const check::LineRecord& line) {
    const std::optional<tactics::Goal> claimed = goal_of_line(line);
    if (!claimed || (line.error && line.error->code() == tactics::Code::step)) return;
    const Span hints = hints_span(line);
    bool is_trivial = false;
    attempt(context_.budget(), kSearchSteps, [&] { is_trivial = tactics::is_trivial(context_.matcher(), line.claim); });
    if (is_trivial) {
      // Without its `by`, a `have` would open a goal.
      if (hints.empty() || (step_ != nullptr && step_->is<syntax::HaveStep>())) return;
      const Offset start = request_.layout.token_end_before(hints.begin);
      add("Remove the hints: the sides are equal already", request_.layout.replace({start, hints.end}, ""));
      return;
    }
    const std::vector<FactPtr> facts = usable_facts(*claimed, context_.scope().facts());
    for (const FactPtr& fact : justifications(context_.matcher(), *claimed, line.claim, facts, kMostJustifications)) {
      add("Justify by " + fact->name, request_.layout.replace(hints, (hints.empty() ? "   by " : "by ") + fact->name),
          true);
    }
    if (std::vector<Edit> edits = justifying_by_algebra(request_, line, hints); !edits.empty())
      add("Justify by algebra", std::move(edits), true);
  }

  void repair_match() {
    const tactics::Rewrite& written = *record_.request;
    if (step_->is<syntax::ApplyStep>()) {
      if (record_.error->matches_reversed) swap_sides_first();
      return;
    }
    if (!step_->is<syntax::RewriteStep>()) return;
    if (record_.error->reason != tactics::Reason::no_instance) {
      offer_pins(written, "Take an instance that exists", kMostPins);
      return;
    }
    const auto first = static_cast<std::ptrdiff_t>(request_.actions.size());
    tactics::Rewrite reversed = written;
    reversed.use.backwards = !written.use.backwards;
    offer_pins(reversed, "Rewrite in the other direction", 1);

    if (written.side) {
      tactics::Rewrite elsewhere = written;
      elsewhere.side = *written.side == tactics::Side::left ? tactics::Side::right : tactics::Side::left;
      offer_pins(elsewhere, "Rewrite on the other side", 1);
    }

    // With units, most patterns match somewhere, so that comes last unless it closes the goal.
    tactics::Rewrite with_units = written;
    with_units.units = match::Units::any;
    if (written.units != match::Units::any) offer_pins(with_units, "Add units", 1);

    const std::span repairs(request_.actions.begin() + first, request_.actions.end());
    std::ranges::stable_partition(repairs, &Action::closes);
    for (Action& repair : repairs) repair.is_preferred = &repair == repairs.data();
  }

  // Whether the candidate would be a poor repair: it changes nothing, pulls a unit out of thin air unasked, or turns
  // the step round to start from a bare variable, which matches anything.
  bool is_pointless(const tactics::Rewrite& base, const tactics::Candidate& candidate, const Claim& result) {
    if (diagnostic_.code == check::Code::ambiguous || closes(base, result)) return false;
    if (base.use.backwards != step_->request()->fact.reversed && base.use.from().is_variable()) return true;
    if (candidate.instance.place.is_joined && base.units != match::Units::any) return true;
    return result ==
           normal_claim(context_.matcher(), base.hypothesis ? base.hypothesis->statement.conclusion : goal().claim);
  }

  static bool closes(const tactics::Rewrite& base, const Claim& normal) {
    return !base.hypothesis && normal.left == normal.right && normal.relation->is_reflexive();
  }

  // Candidates with distinct results, in their own order. One that closes the goal comes first if only one is wanted.
  std::vector<tactics::Candidate> choices(tactics::Rewrite base, std::size_t limit) {
    if (diagnostic_.code != check::Code::ambiguous) base.at = base.subst = std::nullopt;
    std::vector<tactics::Candidate> found;
    std::vector<Claim> results;
    std::size_t seen = 0;
    attempt(context_.budget(), kSearchSteps, [&] {
      tactics::for_each_candidate(context_.matcher(), goal(), base, [&](const tactics::Candidate& next) {
        const Claim result = normal_claim(context_.matcher(), next.result);
        if (next.application.is_bound() && std::ranges::find(results, result) == results.end() &&
            !is_pointless(base, next, result)) {
          found.insert(limit == 1 && closes(base, result) ? found.begin() : found.end(), next);
          results.push_back(result);
        }
        return ++seen < kMostInstancesToPin && (limit == 1 || found.size() < limit);
      });
    });
    found.resize(std::min(found.size(), limit));
    return found;
  }

  // Writes the step anew as `base`, pinned to each of its first results. The user's own bindings stay as they are.
  void offer_pins(const tactics::Rewrite& base, const std::string& verb, std::size_t limit) {
    const StepWriter writer(context_.scope(), goal());
    std::vector<std::string> kept;
    for (const syntax::Binding& binding : step_->request()->fact.bindings) {
      kept.push_back(without_comments({binding.variable.span.begin, context_.tree().nodes[binding.value].span.end}));
    }
    const bool turns = base.use.backwards != step_->request()->fact.reversed;
    const Span replaced{turns ? step_->request()->fact.span.begin : step_->request()->fact.span.end, step_->span.end};
    const std::string name =
        turns ? directed_name(std::string(context_.text_of(step_->request()->fact.name.span)), base.use.backwards) : "";
    for (const tactics::Candidate& choice : choices(base, limit)) {
      const auto pinned = writer.pin(context_.matcher(), base, {choice.side, choice.application, choice.result});
      if (!pinned) continue;
      bool finishes = false;
      attempt(context_.budget(), kSearchSteps, [&] {
        finishes = choice.application.is_complete() && closes(base, normal_claim(context_.matcher(), choice.result));
      });
      add(verb + ": " + result_text(context_, choice.result, choice.application, base.use.backwards),
          request_.layout.replace(replaced, name + writer.options(*pinned, kept)), finishes);
    }
  }

  // On one line. The edit that replaces the span keeps its comments.
  [[nodiscard]] std::string without_comments(Span span) const {
    std::string text;
    Offset previous = span.begin;
    for (const syntax::Token& token : context_.tree().tokens) {
      if (!span.contains(token.span) || token.kind == syntax::TokenKind::comment) continue;
      if (token.span.begin != std::exchange(previous, token.span.end)) text += ' ';
      text += context_.text_of(token.span);
    }
    return text;
  }

  ActionRequest& request_;
  ItemContext& context_;
  const check::Diagnostic& diagnostic_;
  const check::StepRecord& record_;
  const syntax::Step* step_ = nullptr;  // null for the `by` of a theorem or case
  bool is_first_ = true;
};

void add_step_repairs(ActionRequest& request, const check::Diagnostic& diagnostic) {
  Repairer(request, diagnostic, *request.context.record_at(diagnostic.span.begin)).run();
}

}  // namespace

const FixSource kStepRepairs{[](const ActionRequest& request, const check::Diagnostic& diagnostic) {
                               return request.context.record_at(diagnostic.span.begin) != nullptr;
                             },
                             add_step_repairs};

}  // namespace modulo::ide
