#include "kernel/evaluator/heap.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <cstring>
#include <new>
#include <optional>
#include <string>
#include <tuple>

#include "kernel/rules/session.hpp"
#include "platform/stack.hpp"
#include "term/numeral.hpp"

namespace modulo::kernel {
namespace {

constexpr std::size_t kMaxHeapWords = std::size_t{1} << 27U;
constexpr std::size_t kMaxResultDepth = 500'000;
constexpr std::size_t kWordsPerStep = 16;
constexpr std::size_t kStepsPerTermMade = 16;
// Small nodes are copied fastest in whole blocks, so every array has a block to spare.
constexpr std::size_t kBlock = 4;
constexpr std::size_t kVisitsWithoutMemory = 4096;
constexpr std::uint32_t kMoved = 0;  // in place of a width

class TermMaker {
 public:
  TermMaker(const Heap& heap, Heap::TermMemory& memory) : heap_(heap), made_(memory.made) {}

  Term make(Ref node, std::size_t depth) {
    if (const auto found = made_.find(node); found != made_.end()) return found->second;
    if (depth > kMaxResultDepth) {
      throw LimitError("the result is nested more than " + std::to_string(kMaxResultDepth) + " deep");
    }
    const Head& head = heap_.head(heap_.head_of(node));
    if (head.numeral) return head.numeral;
    std::vector<Term> arguments;
    heap_.budget().spend(kStepsPerTermMade);
    arguments.reserve(heap_.width(node));
    platform::deep([&] { gather(node, depth + 1, arguments); });
    const bool is_numeral = head.is_sum && arguments.size() == 1;
    return made_[node] = is_numeral ? arguments[0] : Term::apply(head.symbol, head.sort, arguments);
  }

 private:
  void gather(Ref node, std::size_t depth, std::vector<Term>& arguments) {
    const HeadId head = heap_.head_of(node);
    const bool is_sum = heap_.head(head).is_sum;
    const bool is_leaf = is_sum && !heap_.is_branch(head, node);
    for (std::uint32_t i = 0; i < heap_.width(node); ++i) {
      const Ref child = heap_.child(node, i);
      if (is_sum && !is_leaf && heap_.head_of(child) == head) {
        gather(child, depth, arguments);
      } else {
        append(heap_.head(head).symbol, make(child, depth), is_leaf ? heap_.operand(head, node, i).copies : 1,
               arguments);
      }
    }
  }

  void append(const Symbol* op, const Term& operand, std::uint32_t copies, std::vector<Term>& arguments) const {
    if (copies > kMostSpeltOnes && is_plus(op) && is_one(operand.symbol())) {
      return arguments.push_back(numeral(op, operand.symbol(), operand.sort(), heap_.count(copies)));
    }
    require_operand_count(arguments.size() + copies);  // which a code exceeds
    heap_.budget().spend(copies);
    arguments.insert(arguments.end(), copies, operand);
  }

  const Heap& heap_;
  boost::unordered_flat_map<Ref, Term>& made_;
};

}  // namespace

HeadId Heap::head_for(const Symbol* symbol, Sort sort) {
  if (const auto found = head_index_.find({symbol, sort}); found != head_index_.end()) return found->second;
  Head head{symbol, sort, symbol->parameters.size() == 2 ? signature_.laws(symbol, sameness_.at(sort)) : Laws()};
  if (!symbol->is_homogeneous()) head.laws = {.comm = head.laws.comm};
  if (head.laws.unit != nullptr) head.unit = head_for(head.laws.unit, sort);
  head.is_free = !symbol->parameters.empty() && !head.laws.any();
  head.is_sum = head.laws.assoc && head.laws.comm;
  if (is_plus(symbol)) head.most_operands += kManyOnes;
  const auto id = static_cast<HeadId>(heads_.size());
  if (symbol->parameters.empty()) head.constant = apply_free(id, 0, [](std::size_t) { return kNothing; });
  heads_.push_back(head);
  return head_index_[{symbol, sort}] = id;
}

void Heap::refuse(const char* reason) {
  throw Refusal(reason);
}

Ref Heap::apply(HeadId head, std::span<const Ref> arguments) {
  if (head >= heads_.size()) refuse("there is no such head");
  for (const Ref argument : arguments) require_node(argument);
  return make(head, arguments);
}

Ref Heap::make(HeadId id, std::span<const Ref> arguments) {
  const Head& head = heads_[id];
  if (head.laws.assoc && !arguments.empty()) {
    const Ref made = head.is_sum ? add_all(id, arguments) : concatenate(id, arguments);
    return made != kNothing ? made : arguments[0];  // all are the unit
  }
  if (arguments.size() != head.symbol->parameters.size()) refuse("a wrong number of arguments");
  if (arguments.empty()) return head.constant;
  if (head.is_free) return apply_free(id, arguments.size(), [&](std::size_t i) { return arguments[i]; });

  const Ref left = arguments[0], right = arguments[1];
  if (head_of(left) == head.unit) return right;
  if (head_of(right) == head.unit) return left;
  const bool swaps = head.laws.comm && compare_nodes(left, right) > 0;
  return apply_free(id, 2, [&](std::size_t i) { return (i == 0) == swaps ? right : left; });
}

// A total order. It is zero only for the same structure.
int Heap::compare_nodes(Ref one, Ref other) {
  comparing_.clear();
  // Shared terms can be astronomically large as trees.
  std::optional<boost::unordered_flat_set<std::pair<Ref, Ref>>> seen;
  const auto is_new = [&](Ref left, Ref right) {
    budget_.spend();
    return (seen ? *seen : seen.emplace()).emplace(left, right).second;
  };
  for (std::size_t visited = 1;; ++visited) {
    if (key(one) != key(other)) return key(one) < key(other) ? -1 : 1;
    if (width(one) != width(other)) return width(one) < width(other) ? -1 : 1;
    if (heads_[head_of(one)].is_sum) {
      if (const int order = compare_copies(one, other); order != 0) return order;
    }
    for (std::uint32_t i = 0; i < width(one); ++i) {
      if (child(one, i) != child(other, i)) comparing_.emplace_back(child(one, i), child(other, i));
    }
    if (visited % 4 == 0 || width(one) > kLeafWidth) budget_.spend(1 + width(one) / kWordsPerStep);
    do {
      if (comparing_.empty()) return 0;
      std::tie(one, other) = comparing_.back();
      comparing_.pop_back();
    } while (visited > kVisitsWithoutMemory && !is_new(one, other));
  }
}

// For two sums of one width.
int Heap::compare_copies(Ref one, Ref other) {
  const bool has_codes = extras(one)[0] >= kManyOnes && !is_branch(head_of(one), one);
  const int order = std::memcmp(extras(one), extras(other), (has_codes ? 2 : 2 + width(one)) * sizeof(std::uint32_t));
  if (order != 0 || !has_codes) return order;
  for (std::uint32_t i = 0; i < width(one); ++i) {
    const Natural first = count(extras(one)[2 + i]), second = count(extras(other)[2 + i]);
    budget_.spend(first.cost());
    if (first != second) return first < second ? -1 : 1;
  }
  return 0;
}

Term Heap::term(Ref node, TermMemory& memory) const {
  require_node(node);
  if (memory.collections != collections_) memory = {.collections = collections_};
  return TermMaker(*this, memory).make(node, 0);
}

void Heap::resize(Words& words, std::size_t size) {
  void* moved = std::realloc(words.get(), (size + kBlock) * sizeof(std::uint32_t));
  if (moved == nullptr) throw std::bad_alloc();
  static_cast<void>(words.release());
  words.reset(static_cast<std::uint32_t*>(moved));
}

void Heap::require_room(std::size_t words) {
  if (words > kMaxHeapWords) {
    throw LimitError("the terms need more than " + std::to_string(kMaxHeapWords >> 18U) + " MiB");
  }
}

void Heap::grow(std::size_t needed) {
  require_room(needed);
  const std::size_t capacity = std::min(std::max<std::size_t>(2 * needed, 1024), kMaxHeapWords);
  resize(words_, capacity);
  *words_ = 0;  // the word before the first node
  capacity_ = capacity;
}

// Cheney's copying, of the young nodes alone unless the old ones have piled up.
void Heap::collect(std::span<Ref> roots) {
  for (const Ref pin : pins) {
    if (pin != kNothing) require_node(pin);
  }
  budget_.spend((top_ - old_) / kWordsPerStep);
  ++collections_;
  const bool collects_all = old_ + count_words_ > collect_all_at_;
  const std::size_t from = collects_all ? 1 : old_;
  if (top_ - from > survivors_capacity_) resize(survivors_, survivors_capacity_ = top_ - from);
  std::uint32_t* const copies = survivors_.get();
  std::size_t copied = 0;
  const auto keep = [&](Ref& node) {
    if (node < from) return;
    std::uint32_t* const words = words_.get() + node;
    if (words[kWidth] != kMoved) {
      const std::size_t size = size_of(words);
      for (std::size_t i = 0; i < size; i += kBlock) std::memcpy(copies + copied + i, words + i, kBlock * sizeof(Ref));
      words[kWidth] = kMoved;
      words[kHash] = static_cast<Ref>(from + std::exchange(copied, copied + size));
    }
    node = words[kHash];
  };
  for (Head& head : heads_) keep(head.constant);
  for (Ref& pin : pins) keep(pin);
  for (Ref& root : roots) keep(root);
  for (std::size_t next = 0; next < copied; next += size_of(copies + next)) {
    for (std::uint32_t i = 0; i < copies[next + kWidth] - kMark; ++i) keep(copies[next + kChildren + i]);
  }
  std::copy_n(copies, copied, words_.get() + from);
  old_ = top_ = from + copied;
  collect_counts(from, collects_all ? 0 : old_counts_);
  collect_at_ = top_ + std::max(kNurseryWords, 4 * (roots.size() + pins.size() + heads_.size()));
  if (!collects_all) return;
  const std::size_t live = top_ + count_words_;
  collect_all_at_ = std::max(8 * kNurseryWords, std::min(2 * live, (live + kMaxHeapWords) / 2));
  // Otherwise terms that only grow would be copied over and over, for nothing, as the heap fills.
  budget_.spend(copied);
}

}  // namespace modulo::kernel
