#include "tactics/rewrite/candidates.hpp"

#include <algorithm>
#include <utility>

#include "tactics/matching.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::tactics {
namespace {

// What a search may spend when its answer only improves a message, on top of a share for each node of the claim.
constexpr std::uint64_t kBriefSteps = 50'000;
constexpr std::uint64_t kBriefStepsPerNode = 50;

const Claim& target_of(const Goal& goal, const Rewrite& request) {
  return request.hypothesis ? claim_to_change(request.hypothesis) : goal.claim;
}

const Term& side_of(const Claim& claim, Side side) {
  return side == Side::left ? claim.left : claim.right;
}

std::vector<Side> sides_of(const Rewrite& request) {
  return request.side ? std::vector{*request.side} : std::vector{Side::left, Side::right};
}

// Never uses up the budget, so it cannot turn a step's outcome into `limit`.
template <class Attempt>
void briefly(match::Matcher& matcher, const Claim& claim, Attempt attempt) {
  Budget& budget = matcher.budget();
  const std::uint64_t left = budget.allowed() - std::min(budget.allowed(), budget.spent());
  const std::uint64_t wanted =
      kBriefSteps + kBriefStepsPerNode * (std::uint64_t{claim.left.size()} + claim.right.size());
  try {
    budget.within(std::min(wanted, left / 8), attempt);
  } catch (const LimitError&) {
    return;  // a size limit: the message goes without
  }
}

using NumberedVisitor = std::function<bool(const FactPtr&, Side, std::size_t at, const match::Instance&)>;

struct Member {
  Use use;
  bool is_idle;
};

// A law can make an equation of a definition say nothing, as the unit `[]` does with `[] ++ ys = ys`. It would then
// match everywhere and change nothing, so it counts only where the others have no instance.
std::vector<Member> idle_members_last(match::Matcher& matcher, const Use& use) {
  std::vector<Member> members;
  for (Use& member : use.members()) {
    const bool is_idle = member.fact->defines != nullptr && is_trivial(matcher, member.fact->statement.conclusion);
    members.push_back({std::move(member), is_idle});
  }
  std::ranges::stable_sort(members, {}, &Member::is_idle);
  return members;
}

// Ignores `at` and `subst`.
bool for_each_instance(match::Matcher& matcher, const Goal& goal, const Rewrite& request, const NumberedVisitor& visit,
                       std::initializer_list<match::Places> kinds = {match::Places::shown, match::Places::joined}) {
  const Claim& target = target_of(goal, request);
  std::size_t at = 0;
  for (const Member& member : idle_members_last(matcher, request.use)) {
    if (member.is_idle && at > 0) break;
    const Use& use = member.use;
    const match::Rule rule = rule_of(use, use.backwards);
    for (const match::Places places : kinds) {
      const match::Search search = search_for(*use.fact, request.units, places);
      for (const Side side : sides_of(request)) {
        const std::size_t earlier = at;
        const auto number = [&](const match::Instance& instance) {
          at = earlier + instance.occurrence;
          return visit(use.fact, side, at, instance);
        };
        if (!matcher.instances(rule, side_of(target, side), position_of(goal, request, side), search, number))
          return false;
      }
    }
  }
  return true;
}

bool stop_at_first(const FactPtr& /*fact*/, Side /*side*/, std::size_t /*at*/, const match::Instance& /*instance*/) {
  return false;
}

Candidate candidate_of(match::Matcher& matcher, const Goal& goal, const Rewrite& request, const FactPtr& fact,
                       Side side, std::size_t at, const match::Instance& instance) {
  Candidate candidate{at,
                      instance.choice,
                      side,
                      instance,
                      best_application(matcher, goal, fact, instance.substitution),
                      target_of(goal, request)};
  candidate.instance.substitution = candidate.application.substitution;
  Term& result = candidate.instance.result;
  if (!result.is_ground()) {
    result =
        matcher.normalise(substitute(result, candidate.application.substitution), position_of(goal, request, side));
  }
  (side == Side::left ? candidate.result.left : candidate.result.right) = result;
  if (!request.hypothesis) candidate.result.relation = relation_left(goal.claim.relation, *fact, instance.context);
  return candidate;
}

void look_for_remedies(match::Matcher& matcher, const Goal& goal, const Rewrite& request, StepError& error) {
  const auto matches = [&](const Rewrite& changed) {
    bool found = false;
    briefly(matcher, error.claim, [&] { found = !for_each_instance(matcher, goal, changed, stop_at_first); });
    return found;
  };
  Rewrite with_units = request;
  with_units.units = match::Units::any;
  error.matches_with_units = request.units != match::Units::any && matches(with_units);
  Rewrite reversed = request;
  reversed.use.backwards = !request.use.backwards;
  error.matches_reversed = matches(reversed);
  for (const Side side : sides_of(request)) {
    if (error.obstacle) break;
    briefly(matcher, error.claim, [&] {
      error.obstacle = matcher.obstacle(rule_of(request.use, request.use.backwards), side_of(error.claim, side),
                                        position_of(goal, request, side), request.units);
    });
  }
}

StepError no_candidate(match::Matcher& matcher, const Goal& goal, const Rewrite& request) {
  StepError error(Reason::no_instance, target_of(goal, request), request.use.fact);
  if (!can_rewrite(*request.use.fact)) {
    error.reason = Reason::plain_fact;
    return error;
  }
  std::size_t occurrences = 0;
  std::size_t choices = 0;
  if (request.at || request.subst) {
    for_each_instance(matcher, goal, request,
                      [&](const FactPtr&, Side, std::size_t at, const match::Instance& instance) {
                        occurrences = at;
                        if (!request.at || at == *request.at) choices = std::max(choices, instance.choice);
                        return choices == 0 || !request.at || at == *request.at;
                      });
  }
  if (occurrences == 0) {
    look_for_remedies(matcher, goal, request, error);
  } else {
    error.reason = choices == 0 ? Reason::at_out_of_range : Reason::subst_out_of_range;
    error.available = choices == 0 ? occurrences : choices;
  }
  return error;
}

// Read backwards, a base case such as `foldr(f, e, []) = e` matches anything and leaves variables open. It must not
// hide the definition's other equations.
bool is_eligible(const Candidate& candidate) {
  return candidate.application.fact->defines == nullptr || candidate.application.is_bound();
}

void require_bound(const Application& application, const Claim& claim) {
  if (application.is_bound()) return;
  StepError error(Reason::unbound_variables, claim, application.fact);
  error.variables = application.unbound;
  error.sorts = application.unbound_sorts;
  throw error;  // NOLINT(*-throw-by-value-*): it is filled in first
}

bool is_strong_enough(const Use& use, const Goal& goal) {
  return std::ranges::any_of(use.members(), [&](const Use& member) {
    return Directed(member.fact->statement.conclusion.relation).implies(goal.claim.relation);
  });
}

}  // namespace

const Claim& claim_to_change(const FactPtr& hypothesis) {
  const Statement& statement = hypothesis->statement;
  if (!statement.is_claim() || !is_ground(statement.conclusion)) {
    throw StepError(Reason::quantified_hypothesis, statement.conclusion, hypothesis);
  }
  return statement.conclusion;
}

Position position_of(const Goal& goal, const Rewrite& request, Side side) {
  return Position(
      Directed(target_of(goal, request).relation, (side == Side::right) != (request.hypothesis != nullptr)));
}

bool for_each_candidate(match::Matcher& matcher, const Goal& goal, const Rewrite& request,
                        const CandidateVisitor& visit) {
  bool goes_on = true;
  for_each_instance(matcher, goal, request,
                    [&](const FactPtr& fact, Side side, std::size_t at, const match::Instance& instance) {
                      if (request.at && at != *request.at) return at < *request.at;
                      if (request.subst && instance.choice != *request.subst) return true;
                      goes_on = visit(candidate_of(matcher, goal, request, fact, side, at, instance));
                      return goes_on && !(request.at && request.subst);
                    });
  return goes_on;
}

bool is_peculiar(match::Matcher& matcher, const Goal& goal, const Rewrite& request) {
  bool found = false;
  briefly(matcher, target_of(goal, request),
          [&] { found = !for_each_instance(matcher, goal, request, stop_at_first, {match::Places::joined}); });
  return found;
}

Candidate choose_candidate(match::Matcher& matcher, const Goal& goal, const Rewrite& request) {
  std::optional<Candidate> first;
  for_each_candidate(matcher, goal, request, [&](const Candidate& candidate) {
    first = candidate;
    return false;
  });
  if (!first) throw no_candidate(matcher, goal, request);
  if (!is_eligible(*first)) {
    briefly(matcher, target_of(goal, request), [&] {
      for_each_candidate(matcher, goal, request, [&](const Candidate& candidate) {
        if (is_eligible(candidate)) first = candidate;
        return !is_eligible(candidate);
      });
    });
  }
  require_bound(first->application, target_of(goal, request));
  return std::move(*first);
}

std::optional<Candidate> find_rival(match::Matcher& matcher, const Goal& goal, const Rewrite& request,
                                    const Candidate& chosen) {
  std::optional<Candidate> rival;
  if (request.at && request.subst) return rival;
  const auto agrees = [&](const Candidate& other, Side side) {
    return matcher.equal(side_of(other.result, side), side_of(chosen.result, side), position_of(goal, request, side));
  };
  briefly(matcher, target_of(goal, request), [&] {
    for_each_candidate(matcher, goal, request, [&](const Candidate& other) {
      if (is_eligible(other) && (!agrees(other, Side::left) || !agrees(other, Side::right))) rival = other;
      return !rival;
    });
  });
  return rival;
}

TermQuery term_query(const Term& term, const Relation* relation, Use use, match::Units units) {
  return {{.claim = {term, relation, term}}, {.use = std::move(use), .side = Side::left, .units = units}};
}

bool for_each_application(match::Matcher& matcher, const Goal& goal, const Use& use,
                          const std::function<bool(const Application&)>& visit) {
  if (!use.namesakes.empty()) {
    return std::ranges::all_of(use.members(),
                               [&](const Use& member) { return for_each_application(matcher, goal, member, visit); });
  }
  if (!is_strong_enough(use, goal)) return true;
  // The matches are enumerated again for each grade, since there may be too many to keep.
  enum class Grade : std::uint8_t { complete, bound, bound_late, unbound };
  Grade next = Grade::complete;
  for (bool has_more = true; has_more;) {
    const Grade wanted = next;
    has_more = false;
    const auto visit_wanted = [&](const Substitution& values) {
      const Application found = best_application(matcher, goal, use.fact, values);
      const Grade grade = found.is_bound_late   ? Grade::bound_late
                          : found.is_complete() ? Grade::complete
                          : found.is_bound()    ? Grade::bound
                                                : Grade::unbound;
      if (grade > wanted) next = std::exchange(has_more, true) ? std::min(next, grade) : grade;
      return grade != wanted || visit(found);
    };
    if (!match_claim(matcher, use.fact->statement.conclusion, goal.claim, use.given, visit_wanted)) return false;
  }
  return true;
}

Application choose_application(match::Matcher& matcher, const Goal& goal, const Use& use,
                               std::optional<std::size_t> subst) {
  if (!is_strong_enough(use, goal)) throw StepError(Reason::fact_too_weak, goal.claim, use.fact);
  std::optional<Application> chosen;
  std::size_t count = 0;
  for_each_application(matcher, goal, use, [&](const Application& application) {
    if (++count == subst.value_or(1)) chosen = application;
    return !chosen;
  });
  if (chosen) {
    require_bound(*chosen, goal.claim);
    return std::move(*chosen);
  }
  StepError error(count == 0 ? Reason::sides_do_not_match : Reason::subst_out_of_range, goal.claim, use.fact);
  error.available = count;
  if (count == 0 && goal.claim.relation->is_symmetric()) {
    briefly(matcher, goal.claim, [&] {
      error.matches_reversed = !match_claim(matcher, use.fact->statement.conclusion, turned(goal.claim), use.given,
                                            [](const Substitution&) { return false; });
    });
  }
  throw error;  // NOLINT(*-throw-by-value-*): it is filled in first
}

}  // namespace modulo::tactics
