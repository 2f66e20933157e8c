#include "search/chain.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "search/neighbours.hpp"
#include "tactics/calc/calc_line_search.hpp"

namespace modulo::search {
namespace {

constexpr std::uint64_t kStepsToConfirm = 50'000;
constexpr std::uint64_t kStepsToConfirmPerNode = 2'000;

// One line in place of these, by the hint of one of them.
std::optional<ChainLine> merged_line(match::Matcher& matcher, const tactics::Goal& goal, const Term& from,
                                     std::span<const ChainLine> lines) {
  const bool has_goal_relation = std::ranges::count(lines, goal.claim.relation, &ChainLine::relation) != 0;
  const Relation* relation = has_goal_relation ? goal.claim.relation : lines.front().relation;
  for (const ChainLine& line : lines) {
    if (auto found = confirmed_line(matcher, goal, from, lines.back().term, relation, {line.hint.fact})) return found;
  }
  if (lines.size() > 1) return std::nullopt;
  return confirmed_line(matcher, goal, from, lines.back().term, relation, lines.back().hint);
}

}  // namespace

std::optional<ChainLine> confirmed_line(match::Matcher& matcher, const tactics::Goal& goal, const Term& from,
                                        const Term& to, const Relation* weakest, const tactics::Use& hint) {
  const auto holds_under = [&](const Relation* relation) {
    bool holds = false;
    try_within(
        matcher.budget(), kStepsToConfirm + kStepsToConfirmPerNode * (std::uint64_t{from.size()} + to.size()),
        [&] { holds = tactics::find_links(matcher, goal, {from, relation, to}, std::span(&hint, 1)).has_value(); });
    return holds;
  };
  if (!holds_under(weakest)) return std::nullopt;
  for (const Relation* stronger : {equality(), weakest->over}) {
    if (weakest->is_reflexive() && stronger != nullptr && stronger != weakest && holds_under(stronger))
      return ChainLine{stronger, to, hint};
  }
  return ChainLine{weakest, to, hint};
}

std::optional<Chain> polished(match::Matcher& matcher, const tactics::Goal& goal, Chain path) {
  constexpr std::size_t kLongestDetour = 4;
  path.back().term = goal.claim.right;
  Chain chain;
  for (std::span<const ChainLine> rest = path; !rest.empty();) {
    const Term from = chain.empty() ? goal.claim.left : chain.back().term;
    std::size_t count = std::min(rest.size(), kLongestDetour);
    std::optional<ChainLine> line;
    while (!(line = merged_line(matcher, goal, from, rest.first(count)))) {
      if (--count == 0) return std::nullopt;
    }
    chain.push_back(std::move(*line));
    rest = rest.subspan(count);
  }
  return chain;
}

}  // namespace modulo::search
