// The part of the store that keeps many ones as a count.
#include <algorithm>
#include <utility>

#include "match/normal_form/store.hpp"

namespace modulo::match {

const Symbol* Store::one_of(Id operand) const {
  const Head& leaf = head_of(operand);
  if (leaf.is_count) return leaf.symbol->one;
  return is_one(leaf.symbol) ? leaf.symbol : nullptr;
}

bool Store::holds_count(std::span<const Id> operands) const {
  const auto found =
      std::ranges::find_if(operands, [&](Id operand) { return is_past_ones(operand) || is_count(operand); });
  return found != operands.end() && is_count(*found);
}

// Where the sort is still open, a pattern's ones must be matched one by one.
void Store::append_ones(HeadId sum, Id one, const Natural& count, Ids& operands) {
  const Sort sort = nodes_[one].sort;
  if (count <= kMostSpeltOnes || sort.has_variables()) {
    const auto copies = static_cast<std::size_t>(count.at_most(kMaxOperands + 1));
    require_operand_count(operands.size() + copies);
    operands.insert(operands.end(), copies, one);
    return;
  }
  operands.push_back(one);
  operands.push_back(numeral(numeral_symbol(heads_[sum].symbol, head_of(one).symbol), sort, count - 1, true));
}

// The operands are in order, so the ones and their counts are neighbours.
void Store::count_ones(HeadId sum, Ids& operands) {
  for (auto run = operands.begin(); run != operands.end() && !is_past_ones(*run);) {
    const Symbol* one = one_of(*run);
    const auto end =
        std::find_if(run + 1, operands.end(), [&](Id operand) { return one == nullptr || one_of(operand) != one; });
    if (std::cmp_less_equal(end - run, kMostSpeltOnes) && !is_count(*(end - 1))) {
      run = end;
      continue;
    }
    Natural count;
    for (const Id operand : std::span(run, end)) {
      count += is_count(operand) ? value(operand) : 1;
      budget_.spend(count.cost());
    }
    Ids counted(operands.begin(), run);
    append_ones(sum, intern(head_for(one, {}, 0), nodes_[*run].sort, {}), count, counted);
    const auto done = std::ssize(counted);
    counted.insert(counted.end(), end, operands.end());
    operands = std::move(counted);
    run = operands.begin() + done;
  }
}

std::strong_ordering Store::compare_numerals(const Head& left, const Head& right) const {
  const auto shown = [](const Head& leaf) { return leaf.is_count ? leaf.symbol->one : leaf.symbol; };
  if (const auto order = modulo::compare(*shown(left), *shown(right)); order != 0) return order;
  if (left.is_count != right.is_count) return left.is_count <=> right.is_count;
  if (left.symbol != right.symbol) return modulo::compare(*left.symbol, *right.symbol);
  return values_[left.view] <=> values_[right.view];
}

// Spelt out, the sum with more ones has a `1` where the other has a greater operand, or has ended.
std::optional<std::strong_ordering> Store::compare_counted(Id left, Id right, std::size_t place) const {
  const Id here = arguments(left)[place];
  const Id there = arguments(right)[place];
  if (!head_of(left).counts_ones || !head_of(right).counts_ones || (!is_count(here) && !is_count(there)))
    return std::nullopt;
  const bool left_has_fewer = !is_count(here) || (is_count(there) && value(here) < value(there));
  const Symbol* one = one_of(left_has_fewer ? there : here);
  const bool ends_there = one_of(arguments(left_has_fewer ? left : right).back()) == one;
  return left_has_fewer == ends_there ? std::strong_ordering::less : std::strong_ordering::greater;
}

}  // namespace modulo::match
