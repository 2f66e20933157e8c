#include "ide/hover/hover_copies.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "check/items/declared.hpp"
#include "check/origin.hpp"
#include "check/theories/instance.hpp"
#include "ide/context/bounded.hpp"
#include "ide/offers/step_text.hpp"
#include "ide/offers/symbol_filter.hpp"
#include "tactics/calc/calc_line_search.hpp"
#include "tactics/rewrite/candidates.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostSortsNamed = 12;

// The checker keeps no note of them, so the step's choice is made again. `simplify` makes too many.
std::vector<FactPtr> facts_chosen(ItemContext& context, const check::StepRecord& step, Offset offset) {
  std::vector<FactPtr> chosen;
  const syntax::Step* written = context.step_at(offset);
  const check::LineRecord* line = line_at(step, offset);
  attempt(context.budget(), kSearchSteps, [&] {
    if (line != nullptr && line->holds) {
      const auto links = tactics::find_links(context.matcher(), *line->goal, line->claim, line->hints);
      for (const tactics::Link& link : links.value_or(std::vector<tactics::Link>()))
        chosen.push_back(link.application.fact);
    }
    if (!step.request || step.failed || written == nullptr) return;
    const tactics::Goal& goal = *first_goal(step.before);
    if (written->is<syntax::RewriteStep>())
      chosen.push_back(tactics::choose_candidate(context.matcher(), goal, *step.request).application.fact);
    if (written->is<syntax::ApplyStep>())
      chosen.push_back(
          tactics::choose_application(context.matcher(), goal, step.request->use, step.request->subst).fact);
  });
  return chosen;
}

// Whether it did, which it does not if none would be left.
template <class Test>
bool keep_only(std::vector<FactPtr>& facts, const Test& test) {
  if (std::ranges::none_of(facts, test)) return false;
  std::erase_if(facts, [&](const FactPtr& fact) { return !test(fact); });
  return true;
}

bool keep_among(std::vector<FactPtr>& facts, const std::vector<FactPtr>& wanted) {
  return keep_only(facts, [&](const FactPtr& fact) { return std::ranges::find(wanted, fact) != wanted.end(); });
}

std::string sorts_text(const check::Instance& instance) {
  std::vector<std::string> sorts;
  sorts.reserve(instance.morphism.sorts.size());
  for (const auto& [parameter, image] : instance.morphism.sorts) sorts.push_back(to_string(image));
  return join(sorts, " and ");
}

}  // namespace

std::vector<FactPtr> facts_in_use(ItemContext& context, const check::Reference& reference) {
  std::vector<FactPtr> facts;
  for (const check::Entity* entity : context.scope().with_all_copies().meanings(reference.declaration->entity->name)) {
    if (entity->fact) facts.push_back(entity->fact);
  }
  const Offset offset = reference.span.begin;
  const check::Declared& declared = context.item().declared();
  const check::StepRecord* step = context.record_at(offset);
  if (step == nullptr || first_goal(step->before) == nullptr) {
    return keep_among(facts, declared.instance ? declared.instance->cited : declared.law_facts)
               ? facts
               : std::vector<FactPtr>();
  }
  if (keep_among(facts, facts_chosen(context, *step, offset))) return facts;

  const check::LineRecord* line = line_at(*step, offset);
  const std::optional<tactics::Goal> of_line = line != nullptr ? goal_of_line(*line) : std::nullopt;
  const Claim& claim = step->target ? step->target->statement.conclusion
                       : of_line    ? of_line->claim
                                    : first_goal(step->before)->claim;
  SortsAtHand sorts;
  sorts.add(claim);
  const bool fits = keep_only(facts, [&](const FactPtr& fact) { return sorts.admit(*fact); });
  return keep_among(facts, context.item().proof()->uses) || fits ? facts : std::vector<FactPtr>();
}

void describe_copying(const ItemContext& context, const check::Declaration& declaration, Markup& out) {
  const auto instance_of = [&](const check::Declaration& one) {
    return check::home_of(context.item(), one).declared().instance;
  };
  const check::Entity& entity = *declaration.entity;
  if (const auto instance = instance_of(declaration)) {
    if (entity.space != check::Namespace::sort)
      out.paragraph(fmt::format("Copied for {} from the theory {}.", sorts_text(*instance), instance->theory));
    return;
  }
  if (entity.space != check::Namespace::fact) return;
  std::vector<std::string> sorts;
  for (const check::Declaration* namesake : context.scope().overloads(entity.space, entity.name)) {
    const auto instance = instance_of(*namesake);
    if (!instance) continue;
    std::string text = sorts.size() < kMostSortsNamed ? sorts_text(*instance) : "and others";
    if (std::ranges::find(sorts, text) == sorts.end()) sorts.push_back(std::move(text));
  }
  if (!sorts.empty()) out.paragraph(fmt::format("It has copies for {}.", join(sorts, ", ")));
}

}  // namespace modulo::ide
