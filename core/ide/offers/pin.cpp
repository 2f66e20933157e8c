#include "ide/offers/pin.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

#include "ide/context/bounded.hpp"

namespace modulo::ide {
namespace {

// With more variables than this, bindings are dropped one at a time instead of trying every subset.
constexpr std::size_t kMostVariablesForSubsets = 5;
constexpr std::size_t kMostCandidatesCompared = 64;
constexpr std::uint64_t kStepsPerTrial = kSearchSteps / 8;

// As `with` does it. False if the fact has no variable of that name that the value fits.
bool bind_by_name(tactics::Use& use, const Term& variable, const Term& value) {
  for (const Term& own : use.fact->statement.variables) {
    if (own.symbol()->name != variable.symbol()->name || !instantiates(own.sort(), value.sort())) continue;
    use.given.bind(own, value);
    return true;
  }
  return false;
}

class Pinner {
 public:
  Pinner(match::Matcher& matcher, const tactics::Goal& goal, tactics::Rewrite base, const PinTarget& target)
      : matcher_(matcher), goal_(goal), base_(std::move(base)), target_(target) {}

  std::optional<Pinned> run(const std::vector<Term>& variables) {
    const bool has_side = !base_.side && !base_.hypothesis;
    if (auto bare = trial({})) return bare;
    if (auto sided = has_side ? trial({{}, true}) : std::nullopt) return sided;
    const Choice everything{variables, has_side};
    std::optional<Pinned> best = variables.empty() ? std::nullopt : trial(everything);
    if (!best) return by_number(everything);
    if (variables.size() <= kMostVariablesForSubsets) {
      for (const std::vector<Term>& subset : subsets(variables)) {
        if (auto found = trial({subset, false})) return found;
        if (subset.size() == variables.size()) break;
        if (auto found = has_side ? trial({subset, true}) : std::nullopt) return found;
      }
      return best;
    }
    return trial(trimmed(everything, [&](const Choice& fewer) { return trial(fewer).has_value(); }));
  }

 private:
  struct Choice {
    std::vector<Term> variables;
    bool names_side = false;
  };

  [[nodiscard]] Term value_of(const Term& variable) const {
    return target_.application.substitution.value_of(variable);
  }

  // All but the empty one: the fewest first, and among those the shortest to write.
  [[nodiscard]] std::vector<std::vector<Term>> subsets(const std::vector<Term>& variables) const {
    std::multimap<std::pair<std::size_t, std::uint64_t>, std::vector<Term>> by_cost;
    for (unsigned members = 1; members < 1U << variables.size(); ++members) {
      std::vector<Term> subset;
      std::uint64_t size = 0;
      for (std::size_t i = 0; i < variables.size(); ++i) {
        if ((members >> i & 1U) == 0) continue;
        subset.push_back(variables[i]);
        size += value_of(variables[i]).size();
      }
      by_cost.emplace(std::pair(subset.size(), size), subset);
    }
    std::vector<std::vector<Term>> all;
    for (auto& [cost, subset] : by_cost) all.push_back(std::move(subset));
    return all;
  }

  // Drops each option in turn that is not needed.
  static Choice trimmed(Choice choice, const std::function<bool(const Choice&)>& suffices) {
    for (std::size_t i = choice.variables.size(); i-- > 0;) {
      Choice fewer = choice;
      fewer.variables.erase(fewer.variables.begin() + static_cast<std::ptrdiff_t>(i));
      if (suffices(fewer)) choice = std::move(fewer);
    }
    if (choice.names_side && suffices({choice.variables, false})) choice.names_side = false;
    return choice;
  }

  [[nodiscard]] tactics::Rewrite request_for(const Choice& choice) const {
    tactics::Rewrite request = base_;
    std::vector<tactics::Use> kept = base_.use.members();
    for (const Term& variable : choice.variables) {
      std::erase_if(kept, [&](tactics::Use& use) { return !bind_by_name(use, variable, value_of(variable)); });
    }
    if (!kept.empty()) request.use = under_one_name(kept);
    if (choice.names_side) request.side = target_.side;
    return request;
  }

  bool gives_result(const tactics::Candidate& candidate) {
    const auto agrees = [&](tactics::Side side, const Term& found, const Term& wanted) {
      return matcher_.equal(found, wanted, tactics::position_of(goal_, base_, side));
    };
    return agrees(tactics::Side::left, candidate.result.left, target_.result.left) &&
           agrees(tactics::Side::right, candidate.result.right, target_.result.right);
  }

  // The same result may come with other premises to prove.
  bool is_target(const tactics::Candidate& candidate) {
    if (!candidate.application.is_bound() || !gives_result(candidate)) return false;
    if (candidate.application.is_complete()) return target_.application.is_complete();
    if (candidate.application.fact != target_.application.fact) return false;
    const std::vector<Term>& variables = target_.application.fact->statement.variables;
    return std::all_of(variables.begin(), variables.end(), [&](const Term& variable) {
      const Term value = candidate.application.substitution.value_of(variable);
      return matcher_.equal(value, value_of(variable), Position());
    });
  }

  std::optional<Pinned> trial(const Choice& choice) { return trial(request_for(choice), choice); }

  std::optional<Pinned> trial(const tactics::Rewrite& request, const Choice& choice) {
    std::optional<tactics::Candidate> first;
    bool is_unique = true;
    const bool finished = attempt(matcher_.budget(), kStepsPerTrial, [&] {
      std::size_t seen = 0;
      const bool saw_all = tactics::for_each_candidate(matcher_, goal_, request, [&](const tactics::Candidate& next) {
        is_unique = first ? gives_result(next) : is_target(next);
        if (is_unique && !first) first = next;
        return is_unique && ++seen < kMostCandidatesCompared;
      });
      if (is_unique && !saw_all) is_unique = !tactics::find_rival(matcher_, goal_, request, *first);
    });
    if (!finished || !first || !is_unique) return std::nullopt;
    Pinned pinned{request, {}, *first};
    for (const Term& variable : choice.variables) pinned.bindings.emplace_back(variable, value_of(variable));
    return pinned;
  }

  // Nothing if there are too many to count.
  std::optional<std::size_t> count(const Choice& choice) {
    std::size_t seen = 0;
    bool saw_all = false;
    attempt(matcher_.budget(), kStepsPerTrial, [&] {
      saw_all = tactics::for_each_candidate(matcher_, goal_, request_for(choice), [&](const tactics::Candidate&) {
        return ++seen < kMostCandidatesCompared;
      });
    });
    return saw_all ? std::optional(seen) : std::nullopt;
  }

  // Keeps the options that narrow the list, so that the number counts among as few instances as it can.
  std::optional<Pinned> by_number(Choice choice) {
    if (const auto fewest = count(choice)) {
      choice = trimmed(choice, [&](const Choice& fewer) { return count(fewer) == fewest; });
    }
    tactics::Rewrite request = request_for(choice);
    std::optional<tactics::Candidate> wanted;
    attempt(matcher_.budget(), kStepsPerTrial, [&] {
      tactics::for_each_candidate(matcher_, goal_, request, [&](const tactics::Candidate& next) {
        if (is_target(next)) wanted = next;
        return !wanted;
      });
    });
    if (!wanted) return std::nullopt;
    request.at = wanted->at;
    if (auto found = trial(request, choice)) return found;
    request.subst = wanted->subst;
    return trial(request, choice);
  }

  match::Matcher& matcher_;
  const tactics::Goal& goal_;
  tactics::Rewrite base_;
  const PinTarget& target_;
};

}  // namespace

tactics::Use under_one_name(std::span<const tactics::Use> members) {
  tactics::Use use = members.front();
  for (const tactics::Use& other : members.subspan(1)) use.namesakes.emplace_back(other.fact, other.given);
  return use;
}

std::optional<Pinned> pin(match::Matcher& matcher, const tactics::Goal& goal, tactics::Rewrite base,
                          const PinTarget& target, const std::function<bool(const Term&)>& writable) {
  base.at = base.subst = std::nullopt;
  std::vector<Term> variables;
  const std::vector<tactics::Use> members = base.use.members();
  const auto own = std::ranges::find(members, target.application.fact, &tactics::Use::fact);
  if (own == members.end()) return std::nullopt;
  for (const Term& variable : own->fact->statement.variables) {
    const Term value = target.application.substitution.value_of(variable);
    const bool has_name = !variable.symbol()->name.starts_with('_') || own->fact->defines == nullptr;
    if (value && has_name && !own->given.value_of(variable) && writable(value)) variables.push_back(variable);
  }
  std::optional<Pinned> pinned;
  attempt(matcher.budget(), kSearchSteps, [&] { pinned = Pinner(matcher, goal, base, target).run(variables); });
  return pinned;
}

}  // namespace modulo::ide
