#include "check/steps/diagnosis.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "check/scope/definitions.hpp"
#include "check/theories/copy_advice.hpp"
#include "tactics/calc/calc_line_search.hpp"
#include "tactics/difference.hpp"
#include "tactics/rewrite/candidates.hpp"
#include "tactics/simplify/simplify.hpp"
#include "tactics/step_error.hpp"
#include "term/numeral.hpp"

namespace modulo::check {
namespace {

using syntax::backquoted;

constexpr std::uint64_t kDiagnosisBudget = 4'000'000;
// With units, a distributive law applies for ever, so this is often spent in full.
constexpr std::uint64_t kUnitsBudget = 100'000;
constexpr std::size_t kMaxMismatches = 4;
constexpr std::size_t kMaxDiagnosedHints = 4;

template <class Inquiry>
std::string or_nothing(Budget& budget, Inquiry inquiry) {
  budget = Budget(kDiagnosisBudget, budget.stop_token());
  try {
    return inquiry();
  } catch (const LimitError&) {
    return {};
  }
}

// The ones among the operands of a sum, as one numeral.
void gather_ones(const Symbol* op, std::vector<Term>& operands) {
  if (op == nullptr || !is_plus(op)) return;
  const auto is_count = [](const Term& operand) { return is_one(operand.symbol()) || operand.is_numeral(); };
  const auto first = std::ranges::find_if(operands, is_count);
  if (first == operands.end()) return;
  const Symbol* one = first->is_numeral() ? first->symbol()->one : first->symbol();
  const Sort sort = first->sort();
  Natural count;
  for (const Term& operand : operands) {
    if (is_count(operand)) count = count + (operand.is_numeral() ? operand.value() : Natural(1));
  }
  std::erase_if(operands, is_count);
  operands.insert(operands.begin(), numeral(op, one, sort, count));
}

std::string describe_mismatch(tactics::Mismatch mismatch, const Phrasing& phrasing) {
  if (phrasing.has_numerals()) {
    gather_ones(mismatch.op, mismatch.left);
    gather_ones(mismatch.op, mismatch.right);
  }
  const std::string where = mismatch.op == nullptr ? "" : "under " + backquoted(mismatch.op->name) + ", ";
  if (mismatch.right.empty()) return where + "only the left has " + phrasing.list(mismatch.left);
  if (mismatch.left.empty()) return where + "only the right has " + phrasing.list(mismatch.right);
  std::string left = phrasing.list(mismatch.left);
  std::string right = phrasing.list(mismatch.right);
  if (left == right && mismatch.left.size() == 1 && mismatch.left[0].sort() != mismatch.right[0].sort()) {
    left += " of sort " + backquoted(to_string(mismatch.left[0].sort()));
    right += " of sort " + backquoted(to_string(mismatch.right[0].sort()));
  }
  return where + "the left has " + left + " where the right has " + right;
}

std::string argument_of(const Symbol& op, std::size_t argument) {
  return "argument " + std::to_string(std::min(argument + 1, op.parameters.size())) + " of " + backquoted(op.name);
}

std::string hint_names(std::span<const tactics::Use> hints) {
  std::string names;
  for (const tactics::Use& hint : hints) names += (names.empty() ? "" : ", ") + hint.fact->name;
  return names;
}

bool holds_by_simplifying(match::Matcher& matcher, Claim line, std::span<const tactics::Use> rules) {
  try {
    for (Term* side : {&line.left, &line.right}) *side = tactics::simplify_term(matcher, *side, rules);
  } catch (const tactics::StepError&) {
    return false;
  }
  return tactics::is_trivial(matcher, line);
}

// `by ring` is an easy slip for `by simplify ring`.
std::string simplifying_advice(match::Matcher& matcher, const Claim& line, std::span<const tactics::Use> hints) {
  if (std::ranges::any_of(hints, [](const tactics::Use& hint) { return !hint.given.terms.empty(); })) return {};
  if (!holds_by_simplifying(matcher, line, hints)) return {};
  return note("it holds with `by simplify` in place of `by`, which uses each fact as often as it applies");
}

struct NamedRules {
  std::string_view name;
  std::vector<tactics::Use> rules;
};

// What proofs about programs tend to need, less the rules that are there already.
std::vector<NamedRules> usual_rules(const Scope& scope, const tactics::Goal& goal,
                                    std::span<const tactics::Use> there) {
  std::vector<NamedRules> usual{{kDefinitions, all_definitions(scope)}, {"nat_semiring", {}}};
  for (const Declaration* list : scope.ever_named(Namespace::fact, usual.back().name)) {
    if (!list->entity->rules || !scope.is_visible(*list)) continue;
    for (const RuleList::Rule& rule : list->entity->rules->rules)
      usual.back().rules.push_back({.fact = rule.fact, .backwards = rule.backwards});
  }
  for (const std::string_view name : {"this", "ih"}) {
    usual.push_back({name, {}});
    for (const FactPtr& hypothesis : goal.hypotheses) {
      if (hypothesis->name == name) usual.back().rules.push_back({hypothesis});
    }
  }
  const auto is_there = [&](const tactics::Use& rule) {
    return std::ranges::find(there, rule.fact, &tactics::Use::fact) != there.end();
  };
  for (NamedRules& some : usual) std::erase_if(some.rules, is_there);
  std::erase_if(usual, [](const NamedRules& some) { return some.rules.empty(); });
  return usual;
}

}  // namespace

Diagnosis::Diagnosis(const Scope& scope, const std::stop_token& stop)
    : scope_(scope),
      phrasing_(scope.notation()),
      budget_(kDiagnosisBudget, stop),
      matcher_(scope.signature(), budget_) {}

std::string Diagnosis::difference(const Claim& claim) {
  return or_nothing(budget_, [&] {
    const tactics::Difference found = tactics::difference(matcher_, claim, kMaxMismatches);
    if (found.mismatches.empty()) return std::string();
    std::string text = note("left normal form", phrasing_.quoted(found.left)) +
                       note("right normal form", phrasing_.quoted(found.right));
    std::string cause;
    for (const tactics::Mismatch& mismatch : found.mismatches) {
      if (mismatch.op == nullptr && mismatch.left_path.empty() && mismatch.right_path.empty()) continue;
      text += note(describe_mismatch(mismatch, phrasing_));
      if (cause.empty())
        cause = missing_morphism(claim, found.left, found.right, mismatch.left_path, mismatch.right_path);
    }
    return text + cause;
  });
}

// Follows the paths to a mismatch, looking for arguments that would be equal under the laws of the position above.
std::string Diagnosis::missing_morphism(const Claim& claim, Term left, Term right,
                                        std::span<const std::uint32_t> left_path,
                                        std::span<const std::uint32_t> right_path) {
  const Signature& signature = matcher_.signature();
  Position position(claim.relation);
  for (std::size_t depth = 0; depth < std::min(left_path.size(), right_path.size()); ++depth) {
    const Symbol* op = left.symbol();
    const Relation* equivalence = signature.equivalence_at(position);
    position = signature.argument_position(position, left, left_path[depth]);
    left = left.arguments()[left_path[depth]];
    right = right.arguments()[right_path[depth]];
    if (equivalence == equality() || position.allows(equivalence)) continue;
    if (!matcher_.equal(left, right, Position(equivalence))) return {};
    return note(phrasing_.quoted(left) + " and " + phrasing_.quoted(right) + " agree up to " +
                backquoted(equivalence->name) + ", but no `proper` carries it to " +
                argument_of(*op, left_path[depth]));
  }
  return {};
}

bool Diagnosis::has_instance(const tactics::Goal& goal, const tactics::Rewrite& request) {
  return !tactics::for_each_candidate(matcher_, goal, request, [](const tactics::Candidate&) { return false; });
}

std::string Diagnosis::narrowed_too_far(const tactics::Goal& goal, const tactics::Rewrite& request) {
  return or_nothing(budget_, [&] {
    tactics::Rewrite wider = request;
    wider.at = wider.subst = std::nullopt;
    wider.side = std::nullopt;
    if (request.side && has_instance(goal, wider)) {
      return note(request.side == tactics::Side::left ? "it has one on the right side" : "it has one on the left side");
    }
    wider.side = request.side;
    wider.use.given = {};
    for (auto& [namesake, given] : wider.use.namesakes) given = {};
    if (!request.use.given.terms.empty() && has_instance(goal, wider)) {
      return note("it has one with other values than those after `with`");
    }
    return std::string();
  });
}

std::string Diagnosis::failed_hints(const tactics::Goal& goal, const Claim& line, std::span<const tactics::Use> hints) {
  const auto by_simplifying = [&] {
    return or_nothing(budget_, [&] { return simplifying_advice(matcher_, line, hints); });
  };
  if (hints.size() > kMaxDiagnosedHints) return by_simplifying();
  std::string text = or_nothing(budget_, [&] { return nearby_hints(goal, line, hints); });
  if (!text.empty()) return text;
  for (std::size_t i = 0; i < hints.size(); ++i) {
    const auto is_same = [&](const tactics::Use& earlier) { return earlier.fact == hints[i].fact; };
    if (std::any_of(hints.begin(), hints.begin() + static_cast<std::ptrdiff_t>(i), is_same)) continue;
    text += or_nothing(budget_, [&] {
      std::string blocked = blocked_hint(line, hints[i]);
      // What a later hint meets depends on those before it.
      return blocked.empty() && hints.size() == 1 ? reach_of_hint(goal, line, hints[i]) : blocked;
    });
  }
  return text.empty() && hints.size() > 1 ? by_simplifying() : text;
}

bool Diagnosis::units_help(const tactics::Goal& goal, const Claim& claim, const std::vector<tactics::Use>& rules,
                           bool must_close) {
  budget_ = Budget(kUnitsBudget, budget_.stop_token());
  try {
    const std::optional<Claim> further = tactics::further_with_units(matcher_, goal, claim, rules);
    return further && (!must_close || tactics::is_trivial(matcher_, *further));
  } catch (const LimitError&) {
    return false;
  } catch (const tactics::StepError&) {
    return false;
  }
}

std::string Diagnosis::missing_rules(const tactics::Goal& goal, const Claim& line,
                                     std::span<const tactics::Use> listed) {
  const std::vector<tactics::Use> there = listed.empty() ? all_definitions(scope_) : tactics::members_of(listed);
  if (units_help(goal, line, with_implicit_rules(scope_, there), true))
    return note("it holds if a variable takes a unit", kAddUnits);
  const auto suffice = [&](std::span<const NamedRules> added) {
    std::vector<tactics::Use> rules = there;
    for (const NamedRules& some : added) rules.insert(rules.end(), some.rules.begin(), some.rules.end());
    return holds_by_simplifying(matcher_, line, with_implicit_rules(scope_, std::move(rules)));
  };
  return or_nothing(budget_, [&] {
    std::vector<NamedRules> needed = usual_rules(scope_, goal, there);
    if (needed.empty() || !suffice(needed)) return std::string();
    for (std::size_t index = needed.size(); index-- > 0 && needed.size() > 1;) {
      std::vector<NamedRules> fewer = needed;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(index));
      if (suffice(fewer)) needed = std::move(fewer);
    }
    std::string names(listed.empty() ? kDefinitions : "");
    for (const NamedRules& some : needed) names.append(names.empty() ? "" : ", ").append(some.name);
    return note("try " + backquoted(names) + (listed.empty() ? " as the list" : " in the list too"));
  });
}

// Each hint is applied exactly once and in order, so the usual slips are one too many, one too few, or a swap.
std::string Diagnosis::nearby_hints(const tactics::Goal& goal, const Claim& line, std::span<const tactics::Use> hints) {
  if (tactics::is_trivial(matcher_, line)) return note("the sides are equal modulo the laws, so it needs no hint");
  std::vector<std::vector<tactics::Use>> variants;
  for (std::size_t i = 0; i < hints.size(); ++i) {
    const auto offset = static_cast<std::ptrdiff_t>(i);
    std::vector<tactics::Use> variant(hints.begin(), hints.end());
    variant.erase(variant.begin() + offset);
    if (!variant.empty()) variants.push_back(variant);
    variant.assign(hints.begin(), hints.end());
    if (i > 0 && hints[i - 1].fact != hints[i].fact) {
      std::swap(variant[i - 1], variant[i]);
      variants.push_back(variant);
    }
    variant.assign(hints.begin(), hints.end());
    variant.insert(variant.begin() + offset, hints[i]);
    variants.push_back(variant);
  }
  for (const std::vector<tactics::Use>& variant : variants) {
    bool holds = false;
    budget_.within(kDiagnosisBudget / 4 / variants.size(),
                   [&] { holds = tactics::find_links(matcher_, goal, line, variant).has_value(); });
    if (holds) {
      return note("each hint is applied once, in the order written; this would hold with " +
                  backquoted(hint_names(variant)));
    }
  }
  return {};
}

std::string Diagnosis::blocked_hint(const Claim& line, const tactics::Use& hint) {
  const Claim& rule = hint.fact->statement.conclusion;
  if (rule.relation->strict_of != nullptr && rule.relation == line.relation) {
    return note(backquoted(hint.fact->name) + " must match the whole line; inside a term it gives only " +
                backquoted(rule.relation->strict_of->name));
  }
  if (!rule.relation->non_strict()->is_reflexive()) {
    return note(backquoted(hint.fact->name) + " must match the whole line, as " + backquoted(rule.relation->name) +
                " has no laws");
  }
  if (rule.relation == equality()) return {};
  for (const bool on_right : {false, true}) {
    const Position position(Directed(line.relation, on_right));
    for (const match::Rule& use : {match::forwards(rule, hint.given), match::backwards(rule, hint.given)}) {
      if (use.from.is_variable()) continue;  // it matches everywhere, so some place always refuses it
      const auto obstacle = matcher_.obstacle(use, on_right ? line.right : line.left, position, match::Units::visible);
      if (obstacle) return note(explain_obstacle(*obstacle, *hint.fact, "a side of " + backquoted(hint.fact->name)));
    }
  }
  return {};
}

std::string Diagnosis::reach_of_hint(const tactics::Goal& goal, const Claim& line, const tactics::Use& hint) {
  const std::string name = backquoted(hint.fact->name);
  const Claim& rule = hint.fact->statement.conclusion;
  tactics::Goal at_line = goal;
  at_line.claim = line;
  std::string text;
  for (const bool backwards : {false, true}) {
    if (backwards && rule.right.is_variable()) continue;
    const tactics::Rewrite request{.use = {hint.fact, hint.given, backwards, hint.namesakes}};
    tactics::for_each_candidate(matcher_, at_line, request, [&](const tactics::Candidate& candidate) {
      for (const tactics::Obligation& obligation : candidate.application.premises) {
        if (obligation.closed != tactics::Obligation::Closed::no) continue;
        text = name + " needs " + phrasing_.quoted(obligation.premise.statement) + ", which no hypothesis gives";
        return false;
      }
      if (!candidate.application.unbound.empty()) {
        text = name + " leaves " + phrasing_.list(candidate.application.unbound) + " open: `with` gives values";
      } else {
        text = name + " can rewrite the " + (candidate.side == tactics::Side::left ? "left" : "right") + " side to " +
               phrasing_.quoted(candidate.instance.result);
      }
      return false;
    });
    if (!text.empty()) return note(text);
  }
  return note(name + " states " + phrasing_.quoted(copy_for(scope_, *hint.fact, line).statement));
}

std::string explain_obstacle(const match::Obstacle& obstacle, const Fact& fact, const std::string& pattern) {
  const std::string relation = backquoted(fact.statement.conclusion.relation->name);
  const std::string direction = fact.statement.conclusion.relation->is_symmetric() ? "" : " in that direction";
  const std::string start = pattern + " occurs, but ";
  if (obstacle.op == nullptr) return start + "the relation here does not let " + relation + " be used" + direction;
  return start + "no `proper` lets " + relation + " be used" + direction + " in " +
         argument_of(*obstacle.op, obstacle.argument);
}

}  // namespace modulo::check
