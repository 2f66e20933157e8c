#include "tactics/difference.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <numeric>
#include <span>
#include <utility>

#include "platform/stack.hpp"
#include "tactics/matching.hpp"
#include "term/numeral.hpp"

namespace modulo::tactics {
namespace {

using Numbers = std::vector<std::uint32_t>;

// The numbers of the operands that have no partner among the others.
Numbers unpartnered(std::span<const Term> operands, std::span<const Term> others) {
  boost::unordered_flat_map<Term, std::size_t, std::hash<Term>> available(others.size());
  for (const Term& other : others) ++available[other];
  Numbers left_over;
  for (std::uint32_t i = 0; i < operands.size(); ++i) {
    if (std::size_t& count = available[operands[i]]; count > 0) {
      --count;
    } else {
      left_over.push_back(i);
    }
  }
  return left_over;
}

// The same where order matters: only a common beginning and a common end cancel.
std::pair<Numbers, Numbers> middles(std::span<const Term> left, std::span<const Term> right) {
  const std::size_t shorter = std::min(left.size(), right.size());
  std::uint32_t front = 0;
  while (front < shorter && left[front] == right[front]) ++front;
  std::size_t back = 0;
  while (front + back < shorter && left[left.size() - 1 - back] == right[right.size() - 1 - back]) ++back;
  std::pair numbers(Numbers(left.size() - front - back), Numbers(right.size() - front - back));
  std::iota(numbers.first.begin(), numbers.first.end(), front);
  std::iota(numbers.second.begin(), numbers.second.end(), front);
  return numbers;
}

std::span<const Term> operands_under(const Symbol* op, const Laws& laws, const Term& term) {
  if (term.symbol() == op) return term.arguments();
  return {&term, term.symbol() == laws.unit ? 0U : 1U};
}

// The leaf that stands for most of the ones among these operands of `op`, if there is one.
const Symbol* numeral_among(std::span<const Term> operands, const Symbol* op) {
  const auto leaf =
      std::ranges::find_if(operands, [&](const Term& one) { return one.is_numeral() && one.symbol()->of == op; });
  return leaf == operands.end() ? nullptr : leaf->symbol();
}

std::vector<Term> unpartnered_summands(const Summands& own, const Summands& other, const Symbol* leaf, Sort sort) {
  std::vector<Term> left_over;
  if (own.ones > other.ones) left_over.push_back(numeral(leaf->of, leaf->one, sort, own.ones - other.ones));
  for (const std::uint32_t i : unpartnered(own.others, other.others)) left_over.push_back(own.others[i]);
  return left_over;
}

struct Comparison {
  const Signature& signature;
  std::size_t room;
  Numbers left_path;
  Numbers right_path;
  std::vector<Mismatch> found;

  void compare(const Term& left, const Term& right, const Position& position) {
    if (found.size() >= room || left == right) return;
    const Laws laws = signature.laws(left.symbol(), position);
    if (left.symbol() == right.symbol() && !laws.assoc && !laws.comm && left.sort() == right.sort() &&
        !left.arguments().empty() && left.arguments().size() == right.arguments().size()) {
      for (std::uint32_t i = 0; i < left.arguments().size(); ++i) descend(left, i, right, i, position);
    } else if (!cancel(left.symbol(), left, right, position) &&
               (left.symbol() == right.symbol() || !cancel(right.symbol(), left, right, position))) {
      found.push_back({left_path, right_path, nullptr, {left}, {right}});
    }
  }

  void descend(const Term& left, std::uint32_t in_left, const Term& right, std::uint32_t in_right,
               const Position& position) {
    left_path.push_back(in_left);
    right_path.push_back(in_right);
    const Position below = signature.argument_position(position, left, in_left);
    platform::deep([&] { compare(left.arguments()[in_left], right.arguments()[in_right], below); });
    left_path.pop_back();
    right_path.pop_back();
  }

  // For sums with a numeral leaf. False if they have as many ones, or no operand in common.
  bool cancel_ones(const Symbol* leaf, const Laws& laws, const Term& left, const Term& right) {
    const Summands lefts = summands_of(left, leaf->of, leaf->one, laws.unit);
    const Summands rights = summands_of(right, leaf->of, leaf->one, laws.unit);
    const bool share_none = std::min(lefts.ones, rights.ones).is_zero() &&
                            unpartnered(lefts.others, rights.others).size() == lefts.others.size();
    if (lefts.ones == rights.ones || share_none) return false;
    if (lefts.others.empty() && rights.others.empty()) {
      found.push_back({left_path, right_path, nullptr, {left}, {right}});
      return true;
    }
    found.push_back({left_path, right_path, leaf->of, unpartnered_summands(lefts, rights, leaf, left.sort()),
                     unpartnered_summands(rights, lefts, leaf, left.sort())});
    return true;
  }

  // False if the two have no operand of `op` in common.
  bool cancel(const Symbol* op, const Term& left, const Term& right, const Position& position) {
    const Laws laws = signature.laws(op, position);
    if (!laws.assoc && !(laws.comm && left.symbol() == right.symbol())) return false;
    const auto lefts = operands_under(op, laws, left);
    const auto rights = operands_under(op, laws, right);
    const auto [only_left, only_right] =
        laws.comm ? std::pair(unpartnered(lefts, rights), unpartnered(rights, lefts)) : middles(lefts, rights);
    if (laws.assoc && laws.comm) {
      const Symbol* leaf = numeral_among(lefts, op) != nullptr ? numeral_among(lefts, op) : numeral_among(rights, op);
      if (leaf != nullptr && cancel_ones(leaf, laws, left, right)) return true;
    }
    if (only_left.size() == lefts.size() || only_left.size() + only_right.size() == 0) return false;
    if (only_left.size() == 1 && only_right.size() == 1 &&
        lefts[only_left[0]].symbol() == rights[only_right[0]].symbol()) {
      descend(left, only_left[0], right, only_right[0], position);
      return true;
    }
    Mismatch& mismatch = found.emplace_back(Mismatch{left_path, right_path, op});
    for (const std::uint32_t i : only_left) mismatch.left.push_back(lefts[i]);
    for (const std::uint32_t i : only_right) mismatch.right.push_back(rights[i]);
    return true;
  }
};

}  // namespace

Difference difference(match::Matcher& matcher, const Claim& claim, std::size_t max_mismatches) {
  const Position position(claim.relation);
  Difference result{matcher.normalise(claim.left, position),
                    matcher.normalise(claim.right, position_in_goal(claim.relation, Side::right))};
  Comparison comparison{matcher.signature(), max_mismatches};
  comparison.compare(result.left, result.right, position);
  result.mismatches = std::move(comparison.found);
  return result;
}

}  // namespace modulo::tactics
