// Quick fixes that change a step or a calc line which is already written.
#include <algorithm>

#include "ide/actions/action_list.hpp"
#include "ide/actions/titles.hpp"
#include "ide/bounded.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "prove/step_error.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostJustifications = 8;
constexpr std::size_t kMostPins = 8;
constexpr std::size_t kMostInstancesToPin = 64;

class Repairer {
 public:
  Repairer(ActionRequest& request, const check::Diagnostic& diagnostic, const check::StepRecord& record)
      : request_(request), site_(request.site), diagnostic_(diagnostic), record_(record) {
    const auto index = static_cast<std::size_t>(&record - site_.record()->steps.data());
    if (site_.proof_syntax() != nullptr) step_ = &site_.proof_syntax()->steps[index];
  }

  void run() {
    if (const check::LineRecord* line = line_at(record_, diagnostic_.span.begin)) {
      if (!line->holds) justify(*line);
    } else if (step_ != nullptr && record_.request && first_goal(record_.before) != nullptr) {
      if (diagnostic_.code == check::Code::ambiguous) offer_pins(*record_.request, "Pin", kMostPins);
      if (diagnostic_.code == check::Code::no_match && record_.error) repair_match();
    }
  }

 private:
  [[nodiscard]] const prove::Goal& goal() const { return *first_goal(record_.before); }

  // The first fix for a diagnostic is the one to take without asking.
  void add(std::string title, std::vector<Edit> edits) {
    request_.add_fix(diagnostic_, std::move(title), std::move(edits)).is_preferred = std::exchange(is_first_, false);
  }

  // The `by …` of a line, or the empty span where it would go.
  [[nodiscard]] Span hints_span(const check::LineRecord& line) const {
    if (step_ == nullptr || step_->kind != syntax::StepKind::calc) return line.span;
    const syntax::CalcLine& written = step_->lines[static_cast<std::size_t>(&line - record_.lines.data())];
    return written.hints ? written.hints->span : Span{written.span.end, written.span.end};
  }

  void justify(const check::LineRecord& line) {
    const std::optional<prove::Goal> claimed = goal_of_line(line);
    if (!claimed || (line.error && line.error->code() == prove::Code::step)) return;
    const Span hints = hints_span(line);
    bool is_trivial = false;
    attempt(site_.budget(), kSearchSteps, [&] { is_trivial = prove::is_trivial(site_.matcher(), line.claim); });
    if (is_trivial) {
      // Without its `by`, a `have` would open a goal.
      if (hints.empty() || record_.kind == syntax::StepKind::have) return;
      const Offset start = request_.layout.token_end_before(hints.begin);
      add("Remove the hints: the sides are equal already", request_.layout.replace({start, hints.end}, ""));
      return;
    }
    const std::vector<FactPtr> facts = usable_facts(*claimed, site_.scope().facts());
    for (const FactPtr& fact : justifications(site_.matcher(), *claimed, line.claim, facts, kMostJustifications)) {
      add("Justify by " + fact->name, request_.layout.replace(hints, (hints.empty() ? "   by " : "by ") + fact->name));
    }
  }

  void repair_match() {
    const prove::Rewrite& written = *record_.request;
    if (record_.kind == syntax::StepKind::apply) {
      if (!record_.error->matches_reversed) return;
      const Offset anchor = request_.layout.token_end_before(step_->span.begin);
      add("Swap the goal's sides first", {request_.layout.insert_steps(anchor, {"symmetry"})});
      return;
    }
    if (record_.kind != syntax::StepKind::rewrite) return;
    if (record_.error->reason != prove::Reason::no_instance) {
      offer_pins(written, "Take an instance that exists", kMostPins);
      return;
    }
    prove::Rewrite with_units = written;
    with_units.units = match::Units::any;
    if (written.units != match::Units::any) offer_pins(with_units, "Add units", 1);

    prove::Rewrite reversed = written;
    reversed.use.backwards = !written.use.backwards;
    offer_pins(reversed, "Rewrite in the other direction", 1);

    if (!written.side) return;
    prove::Rewrite elsewhere = written;
    elsewhere.side = *written.side == prove::Side::left ? prove::Side::right : prove::Side::left;
    offer_pins(elsewhere, "Rewrite on the other side", 1);
  }

  // Candidates with distinct results, in their own order. One that closes the goal comes first if only one is wanted.
  std::vector<prove::Candidate> choices(prove::Rewrite base, std::size_t limit) {
    if (diagnostic_.code != check::Code::ambiguous) base.at = base.subst = std::nullopt;
    std::vector<prove::Candidate> found;
    std::vector<Claim> results;
    std::size_t seen = 0;
    attempt(site_.budget(), kSearchSteps, [&] {
      prove::for_each_candidate(site_.matcher(), goal(), base, [&](const prove::Candidate& next) {
        const Claim result = normal_claim(site_.matcher(), next.result);
        if (next.application.is_bound() && std::find(results.begin(), results.end(), result) == results.end()) {
          const bool closes = limit == 1 && !base.hypothesis && result.left == result.right;
          found.insert(closes ? found.begin() : found.end(), next);
          results.push_back(result);
        }
        return ++seen < kMostInstancesToPin && (limit == 1 || found.size() < limit);
      });
    });
    found.resize(std::min(found.size(), limit));
    return found;
  }

  // Writes the step anew as `base`, pinned to each of its first results. The user's own bindings stay as they are.
  void offer_pins(const prove::Rewrite& base, const std::string& verb, std::size_t limit) {
    const StepWriter writer(site_.scope(), goal());
    std::vector<std::string> kept;
    for (const syntax::Binding& binding : step_->fact.bindings) {
      kept.push_back(without_comments({binding.variable.span.begin, site_.tree().nodes[binding.value].span.end}));
    }
    const bool turns = base.use.backwards != step_->fact.reversed;
    const Span replaced{turns ? step_->fact.span.begin : step_->fact.span.end, step_->span.end};
    const std::string name =
        turns ? directed_name(std::string(site_.text_of(step_->fact.name.span)), base.use.backwards) : "";
    for (const prove::Candidate& choice : choices(base, limit)) {
      const auto pinned = writer.pin(site_.matcher(), base, {choice.side, choice.application, choice.result});
      if (!pinned) continue;
      add(verb + ": " + result_text(site_, choice.result, choice.application, base.use.backwards),
          request_.layout.replace(replaced, name + writer.options(*pinned, kept)));
    }
  }

  // On one line. The edit that replaces the span keeps its comments.
  [[nodiscard]] std::string without_comments(Span span) const {
    std::string text;
    Offset previous = span.begin;
    for (const syntax::Token& token : site_.tree().tokens) {
      if (!span.contains(token.span) || token.kind == syntax::TokenKind::comment) continue;
      if (token.span.begin != std::exchange(previous, token.span.end)) text += ' ';
      text += site_.text_of(token.span);
    }
    return text;
  }

  ActionRequest& request_;
  Site& site_;
  const check::Diagnostic& diagnostic_;
  const check::StepRecord& record_;
  const syntax::Step* step_ = nullptr;  // null for a theorem's `by`
  bool is_first_ = true;
};

}  // namespace

void add_step_repairs(ActionRequest& request, const check::Diagnostic& diagnostic) {
  if (const check::StepRecord* record = request.site.record_at(diagnostic.span.begin)) {
    Repairer(request, diagnostic, *record).run();
  }
}

}  // namespace modulo::ide
