// Goals, and the requests that steps make of them. There is no syntax here: names are resolved and terms are built.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "match/matcher.hpp"
#include "tactics/hypotheses.hpp"
#include "term/statement.hpp"

namespace modulo::tactics {

// A plain value, which the editor keeps for every step.
struct Goal {
  std::vector<Term> locals;       // in scope, oldest first; their names are distinct
  std::vector<Sort> fixed_sorts;  // likewise
  Hypotheses hypotheses;
  Claim claim;
};

// A variable of an induction hypothesis that has no value stands for the goal's local of the same name and sort.
// Other facts keep their values as they are.
inline Substitution standing_for_themselves(const Goal& goal, const Fact& fact, Substitution values) {
  if (fact.induction_depth == 0) return values;
  for (const Term& variable : fact.statement.variables) {
    const auto namesake = std::ranges::find_if(
        goal.locals, [&](const Term& local) { return local.symbol()->name == variable.symbol()->name; });
    if (!values.value_of(variable) && namesake != goal.locals.end()) values.bind(variable, *namesake);
  }
  return values;
}

enum class Side : std::uint8_t { left, right };

// A fact or hypothesis with its `with` bindings, which follow the rules of match::Rule::given.
struct Use {
  FactPtr fact;
  Substitution given;
  bool backwards = false;  // hints of a calc line and `apply` ignore it
  // The further facts that its name stands for, each with its own bindings. A step takes one of them all.
  std::vector<std::pair<FactPtr, Substitution>> namesakes;
  bool is_arithmetic = false;  // a rule of `simplify` that fires only where all its variables are numerals
  bool takes_units = false;    // one whose variables may take units, where no rule applies without
  bool is_ordered = false;     // one that fires only where the term gets smaller: see simplify/ordered_rewriting.hpp

  // A use for each fact, in order.
  [[nodiscard]] std::vector<Use> members() const {
    std::vector<Use> all{{fact, given, backwards, {}, is_arithmetic, takes_units}};
    for (const auto& [namesake, bindings] : namesakes)
      all.push_back({namesake, bindings, backwards, {}, is_arithmetic, takes_units});
    return all;
  }

  [[nodiscard]] const Term& from() const {
    return backwards ? fact->statement.conclusion.right : fact->statement.conclusion.left;
  }
};

inline std::vector<Use> members_of(std::span<const Use> uses) {
  std::vector<Use> all;
  all.reserve(uses.size());
  for (const Use& use : uses) std::ranges::move(use.members(), std::back_inserter(all));
  return all;
}

struct Rewrite {
  Use use;
  std::optional<Side> side;  // `in left`, `in right`
  FactPtr hypothesis;        // `in HYP`
  std::optional<std::size_t> at;
  std::optional<std::size_t> subst;
  match::Units units = match::Units::visible;
};

}  // namespace modulo::tactics
