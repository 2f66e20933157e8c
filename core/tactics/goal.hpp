// Goals, and the requests that steps make of them. There is no syntax here: names are resolved and terms are built.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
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

enum class Side : std::uint8_t { left, right };

// A fact or hypothesis with its `with` bindings, which follow the rules of match::Rule::given.
struct Use {
  FactPtr fact;
  Substitution given;
  bool backwards = false;  // hints of a calc line and `apply` ignore it

  [[nodiscard]] const Term& from() const {
    return backwards ? fact->statement.conclusion.right : fact->statement.conclusion.left;
  }
};

struct Rewrite {
  Use use;
  std::optional<Side> side;  // `in left`, `in right`
  FactPtr hypothesis;        // `in HYP`
  std::optional<std::size_t> at;
  std::optional<std::size_t> subst;
  match::Units units = match::Units::visible;
};

}  // namespace modulo::tactics
