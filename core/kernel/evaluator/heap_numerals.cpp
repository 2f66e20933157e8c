// The numerals of a Heap, which are sums with many copies of `1`.
#include <algorithm>
#include <iterator>

#include "kernel/evaluator/heap.hpp"
#include "term/numeral.hpp"

namespace modulo::kernel {
namespace {

std::size_t words_of(const Natural& count) {
  return (sizeof(Natural) / sizeof(std::uint32_t)) + (count.bit_width() / 32);
}

}  // namespace

HeadId Heap::head_for(const Term& term) {
  if (!term.is_numeral()) return head_for(term.symbol(), term.sort());
  if (const auto found = numeral_heads_.find(term); found != numeral_heads_.end()) return found->second;
  const HeadId plus = head_for(term.symbol()->of, term.sort()), one = head_for(term.symbol()->one, term.sort());
  const auto id = static_cast<HeadId>(heads_.size());
  Ref node = heads_[one].constant;
  if (!heads_[plus].is_sum) {
    node = apply_free(id, 0, [](std::size_t) { return kNothing; });
  } else if (!heads_[plus].laws.idem && heads_[plus].unit != one) {
    const Operand ones{key(node), node, copies_for(term.value())};
    node = make_sum(plus, {&ones, 1});
  }
  heads_.push_back({.symbol = term.symbol(), .sort = term.sort(), .constant = node, .numeral = term});
  return numeral_heads_[term] = id;
}

std::uint32_t Heap::copies_for(Natural count) {
  if (const std::uint64_t few = count.at_most(kManyOnes); few < kManyOnes) return static_cast<std::uint32_t>(few);
  budget_.spend(count.cost());
  require_room(count_words_ + words_of(count));
  collect_at_ -= std::min(collect_at_, words_of(count));
  return keep_count(std::move(count));
}

std::uint32_t Heap::keep_count(Natural count) {
  count_words_ += words_of(count);
  counts_.push_back(std::move(count));
  return static_cast<std::uint32_t>(kManyOnes + counts_.size() - 1);
}

std::uint32_t Heap::add_copies(const Operand& operand, std::uint32_t more) {
  if (!is_one(heads_[head_of(operand.term)].symbol)) require_operand_count(std::size_t{operand.copies} + more);
  return copies_for(count(operand.copies) + count(more));
}

// Drops the counts from one on, and keeps again those that the nodes from one on still hold.
void Heap::collect_counts(std::size_t first_node, std::size_t first_count) {
  if (first_count == counts_.size()) return;
  const std::vector<Natural> dropped(
      std::make_move_iterator(counts_.begin() + static_cast<std::ptrdiff_t>(first_count)),
      std::make_move_iterator(counts_.end()));
  counts_.resize(first_count);
  for (const Natural& count : dropped) count_words_ -= words_of(count);
  const std::size_t first_code = kManyOnes + first_count;
  for (auto node = static_cast<Ref>(first_node); node < top_; node += static_cast<Ref>(size_of(at(node)))) {
    if (!heads_[head_of(node)].is_sum || is_branch(head_of(node), node)) continue;
    for (std::uint32_t& copies : std::span(words_.get() + node + kChildren + width(node) + 2, width(node))) {
      if (copies >= first_code) copies = keep_count(dropped[copies - first_code]);
    }
  }
  old_counts_ = counts_.size();
}

}  // namespace modulo::kernel
