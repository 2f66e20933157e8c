#include "tactics/simplify/general_simplifier.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "engine/still_firing.hpp"
#include "engine/task.hpp"
#include "platform/stack.hpp"
#include "tactics/matching.hpp"
#include "tactics/simplify/arithmetic.hpp"
#include "tactics/simplify/ordered_rewriting.hpp"
#include "tactics/step_error.hpp"
#include "term/function.hpp"

namespace modulo::tactics {
namespace {

constexpr std::size_t kMaxPremiseDepth = 200;
constexpr std::uint64_t kStepsPerReduction = 200;
constexpr std::uint64_t kStepsPerContextNode = 30;

std::set<std::string_view> recent_facts(std::span<const Reduction> reductions) {
  constexpr std::size_t kRecent = 20;
  std::set<std::string_view> names;
  for (const Reduction& reduction : reductions.last(std::min(reductions.size(), kRecent))) {
    names.insert(reduction.application.fact->name);
  }
  return names;
}

Term with_argument(const Term& term, std::size_t index, Term argument) {
  std::vector<Term> arguments(term.arguments().begin(), term.arguments().end());
  arguments[index] = std::move(argument);
  return Term::apply(term.symbol(), term.sort(), arguments);
}

}  // namespace

Term Simplifier::simplify(const Term& term, const Position& position, std::vector<Reduction>& reductions) {
  Term current = matcher_.normalise(term, position);
  boost::unordered_flat_set<const void*> seen;
  try {
    while (std::optional<Reduction> reduction = reduce(current, position)) {
      if (!seen.insert(current.identity()).second) throw Circle("simplifying goes round in a circle");
      matcher_.budget().spend(kStepsPerReduction);
      current = reduction->result = matcher_.normalise(reduction->result, position);
      reductions.push_back(std::move(*reduction));
    }
  } catch (const Circle& circle) {
    if (reductions.empty() || !open_premises_.empty()) throw;
    throw Circle(engine::still_firing(circle, recent_facts(reductions)).what());
  } catch (const LimitError& error) {
    if (reductions.empty() || !open_premises_.empty()) throw;
    throw engine::still_firing(error, recent_facts(reductions));
  }
  return current;
}

Derivation Simplifier::simplify(const Claim& claim) {
  Derivation derivation{.claim = claim};
  derivation.simplified = {simplify(claim.left, position_in_goal(claim.relation, Side::left), derivation.left),
                           claim.relation,
                           simplify(claim.right, position_in_goal(claim.relation, Side::right), derivation.right)};
  return derivation;
}

std::optional<Reduction> Simplifier::reduce(const Term& term, const Position& position) {
  matcher_.budget().spend(2);
  const std::vector<Position>& known = irreducible_[term.identity()];
  if (std::find(known.begin(), known.end(), position) != known.end()) return std::nullopt;
  if (auto inner = platform::deep([&] { return reduce_argument(term, position); })) return inner;
  for (const Use& rule : rules_) {
    if (auto reduction = reduce_root(rule, term, position)) return reduction;
  }
  for (const Use& rule : rules_) {
    if (!rule.takes_units || !tries_units_) continue;
    if (auto reduction = reduce_root(rule, term, position, match::Units::any)) return reduction;
  }
  irreducible_[term.identity()].push_back(position);
  return std::nullopt;
}

std::optional<Reduction> Simplifier::reduce_argument(const Term& term, const Position& position) {
  for (std::size_t i = 0; i < term.arguments().size(); ++i) {
    if (i == 1 && is_conditional(term.symbol())) {
      if (auto picked = pick_branch(term, position)) return picked;
    }
    auto reduction = reduce(term.arguments()[i], matcher_.signature().argument_position(position, term, i));
    if (!reduction) continue;
    matcher_.budget().spend(kStepsPerContextNode + (2 * term.arguments().size()));
    reduction->context = with_argument(term, i, reduction->context);
    reduction->result = with_argument(term, i, reduction->result);
    return reduction;
  }
  return std::nullopt;
}

std::optional<Reduction> Simplifier::pick_branch(const Term& conditional, const Position& position) {
  for (const Use& rule : rules_) {
    if (rule.backwards || !engine::branch_picked_by(rule.fact->statement)) continue;
    if (auto reduction = reduce_root(rule, conditional, position)) return reduction;
  }
  return std::nullopt;
}

std::optional<Reduction> Simplifier::reduce_root(const Use& rule, const Term& term, const Position& position,
                                                 match::Units units) {
  match::Rule wanted = rule_of(rule, rule.backwards);
  if (rule.is_arithmetic) {
    std::optional<Substitution> numerals = match_numerals(matcher_, rule.fact->statement, term, position);
    if (!numerals) return std::nullopt;
    wanted.given = std::move(*numerals);
  }
  std::optional<Reduction> found;
  matcher_.budget().spend(kStepsPerContextNode);
  const match::Search search = search_for(*rule.fact, units, match::Places::shown);
  matcher_.instances(wanted, term, position, search, [&](const match::Instance& instance) {
    if (!instance.place.path.empty()) return false;  // outer instances come first
    Reduction reduction{.application = best_application(matcher_, goal_, rule.fact, instance.substitution),
                        .backwards = rule.backwards,
                        .context = instance.context};
    const Application& application = reduction.application;
    if (!application.is_bound()) {
      if (!application.premises.empty() || units == match::Units::any) return true;
      StepError error(Reason::unbound_variables, goal_.claim, rule.fact);
      error.variables = application.unbound;
      error.sorts = application.unbound_sorts;
      throw error;  // NOLINT(*-throw-by-value-*): it is filled in first
    }
    reduction.result = substitute(instance.result, application.substitution);
    const Term normal = matcher_.normalise(reduction.result, position);
    if (matcher_.equal(normal, term, position)) return true;
    if (rule.is_ordered && !is_smaller(normal, term, matcher_.budget())) return true;
    if (!close_premises(reduction) || (units == match::Units::any && is_undone(term, normal, position))) return true;
    found = std::move(reduction);
    return false;
  });
  return found;
}

// With units, distributivity turns `a * b` into `a * b + a * 0`, which the other rules only turn back.
bool Simplifier::is_undone(const Term& term, const Term& result, const Position& position) {
  Simplifier plain(matcher_, goal_, rules_);
  plain.open_premises_ = open_premises_;
  plain.tries_units_ = false;
  std::vector<Reduction> reductions;
  return matcher_.equal(plain.simplify(result, position, reductions), term, position);
}

bool Simplifier::close_premises(Reduction& reduction) {
  for (const Obligation& obligation : reduction.application.premises) {
    if (obligation.closed != Obligation::Closed::no) continue;
    const Statement& premise = obligation.premise.statement;
    // A premise cannot help to prove itself.
    if (!premise.is_claim() || std::count(open_premises_.begin(), open_premises_.end(), premise.conclusion) != 0) {
      return false;
    }
    if (open_premises_.size() == kMaxPremiseDepth) {
      throw LimitError("the premises of `" + reduction.application.fact->name + "` lead to ever more premises");
    }
    // Its own memory, since what is irreducible depends on the premises that are open.
    Simplifier inner(matcher_, goal_, rules_);
    inner.tries_units_ = tries_units_;
    inner.open_premises_ = open_premises_;
    inner.open_premises_.push_back(premise.conclusion);
    Derivation derivation = platform::deep([&] { return inner.simplify(premise.conclusion); });
    const Obligation closing = close_at_once(matcher_, goal_, {"", {.conclusion = derivation.simplified}});
    if (closing.closed == Obligation::Closed::no) return false;
    derivation.hypothesis = closing.hypothesis;
    reduction.premises.push_back(std::move(derivation));
  }
  return true;
}

}  // namespace modulo::tactics
