// Terms modulo the laws of one Sameness, packed for long computations. Equal terms have equal structure, though not one
// address.
//
// A node is 32-bit words: a width, a hash, a head, and as many children as the width says. A sum (of an associative and
// commutative head) adds its number of operands, its number of distinct ones, and then one of two things. A leaf, whose
// children are its distinct operands in order, adds the copies of each. A branch, whose two children hold the operands
// with keys below and from some pivot, adds that pivot: it is a Patricia tree, so one operand is added in logarithmic
// time. A number of copies from kManyOnes on is a code for a Natural that is kept beside the nodes, so a numeral costs
// its digits. It counts as kManyOnes operands.
//
// A constructor refuses a Ref that is not a node, and whatever else is passed, the node means its head applied to its
// children. Keys, hashes and order only decide whether equal terms are found equal, so soundness does not depend on
// them. The readers change nothing, and like `operator[]` they do not check.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "kernel/evaluator/sameness.hpp"
#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::kernel {

using Ref = std::uint32_t;
using HeadId = std::uint32_t;
inline constexpr Ref kNothing = 0;  // also the sum of no operands
inline constexpr HeadId kNoHead = UINT32_MAX;

struct Head {
  const Symbol* symbol;
  Sort sort;
  Laws laws;
  HeadId unit = kNoHead;
  Ref constant = kNothing;  // the one node of a head without arguments
  bool is_free = false;     // it has arguments and no laws
  bool is_sum = false;
  std::uint32_t most_operands = kMaxOperands;  // of a sum
  Term numeral;                                // the leaf that its constant stands for, if any
};

struct Operand {
  std::uint64_t key;
  Ref term;
  std::uint32_t copies;
};

class Heap {
 public:
  static constexpr std::uint32_t kLeafWidth = 16;
  static constexpr std::uint32_t kManyOnes = 1U << 24U;
  static_assert(kManyOnes > kMaxOperands);

  Heap(Signature signature, Sameness sameness, Budget& budget)
      : signature_(std::move(signature)), sameness_(sameness), budget_(budget) {}

  // Associativity and units are left out for an operator that mixes sorts.
  HeadId head_for(const Symbol* symbol, Sort sort);
  // A numeral leaf has a head of its own, whose constant is its sum of ones if `+` makes sums.
  HeadId head_for(const Term& term);
  [[nodiscard]] const Head& head(HeadId head) const { return heads_[head]; }
  [[nodiscard]] const Signature& signature() const { return signature_; }
  [[nodiscard]] Sameness sameness() const { return sameness_; }
  [[nodiscard]] Budget& budget() const { return budget_; }

  [[nodiscard]] HeadId head_of(Ref node) const { return at(node)[kHead]; }
  [[nodiscard]] std::uint64_t key(Ref node) const { return at(node)[kHash] | std::uint64_t{head_of(node)} << 32U; }
  [[nodiscard]] std::uint32_t width(Ref node) const { return at(node)[kWidth] - kMark; }
  [[nodiscard]] Ref child(Ref node, std::size_t index) const { return at(node)[kChildren + index]; }
  // Valid until the next node is made.
  [[nodiscard]] std::span<const Ref> children(Ref node) const { return {at(node) + kChildren, width(node)}; }

  // These read a term as a sum with head `sum`: a term with another head is one operand.
  [[nodiscard]] std::uint32_t total(HeadId sum, Ref term) const { return head_of(term) == sum ? extras(term)[0] : 1; }
  [[nodiscard]] std::uint32_t distinct(HeadId sum, Ref term) const {
    return head_of(term) == sum ? extras(term)[1] : 1;
  }
  [[nodiscard]] bool is_branch(HeadId sum, Ref term) const {
    return head_of(term) == sum && extras(term)[1] > width(term);
  }
  [[nodiscard]] std::uint64_t pivot(Ref branch) const {
    return extras(branch)[2] | std::uint64_t{extras(branch)[3]} << 31U;
  }
  // Not for a branch.
  [[nodiscard]] Operand operand(HeadId sum, Ref term, std::size_t index) const {
    if (head_of(term) != sum) return {key(term), term, 1};
    return {key(child(term, index)), child(term, index), extras(term)[2 + index]};
  }

  // From the copies of an operand to their number, and back. A code lasts as long as a Ref does.
  [[nodiscard]] Natural count(std::uint32_t copies) const {
    return copies < kManyOnes ? Natural(copies) : counts_[copies - kManyOnes];
  }
  std::uint32_t copies_for(Natural count);

  // The arguments must lie outside the heap.
  Ref apply(HeadId head, std::span<const Ref> arguments);
  // The stretch of a product's operands from one number to before another.
  Ref stretch(Ref product, std::uint32_t from, std::uint32_t to);
  Ref sum_of(HeadId sum, std::span<const Operand> in_order);
  Ref join(HeadId sum, Ref below, std::uint64_t pivot, Ref above);

  bool equal(Ref one, Ref other) { return one == other || (key(one) == key(other) && compare_nodes(one, other) == 0); }
  // Lets one call reuse the subterms that others made, until the next collection.
  struct TermMemory {
    std::uint64_t collections = 0;
    boost::unordered_flat_map<Ref, Term> made;
  };
  // Throws LimitError if it is too deep.
  [[nodiscard]] Term term(Ref node, TermMemory& memory) const;

  // These survive a collection, and are updated by it. It refuses one that is neither a node nor kNothing.
  std::vector<Ref> pins;

 private:
  friend class Evaluator;

  static constexpr std::size_t kWidth = 0, kHash = 1, kHead = 2, kChildren = 3;
  static constexpr std::uint32_t kMark = 1U << 31U;  // set in every width, and in no other word but a hash
  static constexpr std::size_t kNurseryWords = std::size_t{1} << 16U;  // fits a level 2 cache

  struct Free {
    void operator()(std::uint32_t* words) const { std::free(words); }
  };
  using Words = std::unique_ptr<std::uint32_t, Free>;

  static std::uint32_t first_hash(HeadId head) { return (head + 1) * 0x9E3779B1U; }
  // One to one in each argument, so that a long chain of applications does not run into a short cycle.
  static std::uint32_t next_hash(std::uint32_t hash, std::uint32_t child) {
    const std::uint32_t product = (hash ^ child) * 0x85EBCA6BU;
    return product ^ (product >> 15U);
  }
  // The hashes of sums and products are linear in these, so this must be far from linear.
  static std::uint32_t operand_hash(std::uint64_t key) {
    const std::uint64_t product = key * 0x9E3779B97F4A7C15ULL;
    return static_cast<std::uint32_t>(((product ^ (product >> 32U)) * 0xD6E8FEB86659FD93ULL) >> 32U);
  }
  static void resize(Words& words, std::size_t size);
  static void require_room(std::size_t words);

  [[nodiscard]] const std::uint32_t* at(Ref node) const { return words_.get() + node; }
  [[nodiscard]] const std::uint32_t* extras(Ref sum) const { return at(sum) + kChildren + width(sum); }
  [[nodiscard]] std::size_t size_of(const std::uint32_t* node) const {
    const std::size_t width = node[kWidth] - kMark;
    return kChildren + width + (heads_[node[kHead]].is_sum ? 2 + width : 0);
  }
  Ref allocate(std::size_t words) {
    if (top_ + words > capacity_) grow(top_ + words);
    return static_cast<Ref>(std::exchange(top_, top_ + words));
  }
  Ref label(Ref node, std::size_t width, std::uint32_t hash, HeadId head) {
    std::uint32_t* const words = words_.get() + node;
    words[kWidth] = kMark + static_cast<std::uint32_t>(width);
    words[kHash] = hash;
    words[kHead] = head;
    return node;
  }
  // A hash always follows a width, and a width never follows either, so this tells a node's first word from all others.
  void require_node(Ref node) const {
    if (node == kNothing || node >= top_ || (*at(node) & ~at(node)[-1]) < kMark)
      refuse("a reference is stale or forged");
  }
  void require_sum(HeadId sum) const;
  [[noreturn]] static void refuse(const char* reason);
  void grow(std::size_t needed);
  // For a head that is not associative, without applying its laws: `argument(i)` gives each.
  template <class Argument>
  Ref apply_free(HeadId head, std::size_t width, Argument argument) {
    const Ref node = allocate(kChildren + width);
    std::uint32_t* words = words_.get() + node;
    std::uint32_t hash = first_hash(head);
    for (std::size_t i = 0; i < width; ++i) hash = next_hash(hash, at(words[kChildren + i] = argument(i))[kHash]);
    return label(node, width, hash, head);
  }

  [[nodiscard]] bool should_collect() const { return top_ > collect_at_; }
  // Keeps what the roots, the pins and the constants lead to, and updates them. Every other Ref becomes invalid.
  void collect(std::span<Ref> roots);
  void collect_counts(std::size_t first_node, std::size_t first_count);
  std::uint32_t keep_count(Natural count);

  // The constructors, for Refs that are known to be nodes.
  Ref make(HeadId head, std::span<const Ref> arguments);
  Ref make_sum(HeadId sum, std::span<const Operand> in_order);
  Ref make_branch(HeadId sum, Ref below, std::uint64_t pivot, Ref above);

  int compare_nodes(Ref one, Ref other);
  int compare_copies(Ref one, Ref other);
  std::uint32_t add_copies(const Operand& operand, std::uint32_t more);
  [[nodiscard]] std::uint32_t hash_of_operands(std::span<const Ref> operands) const;
  Ref concatenate(HeadId head, std::span<const Ref> arguments);
  Ref add_all(HeadId sum, std::span<const Ref> arguments);
  Ref add(HeadId sum, Ref one, Ref other);
  Ref merge(HeadId sum, Ref one, Ref other);
  [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> key_range(HeadId sum, Ref term) const;
  std::pair<Ref, Ref> split(HeadId sum, Ref term, std::uint64_t at_key);

  Signature signature_;
  Sameness sameness_;
  Budget& budget_;
  std::vector<Head> heads_;
  boost::unordered_flat_map<std::pair<const Symbol*, Sort>, HeadId> head_index_;
  boost::unordered_flat_map<Term, HeadId, std::hash<Term>> numeral_heads_;

  Words words_;
  Words survivors_;
  std::size_t capacity_ = 0;
  std::size_t survivors_capacity_ = 0;
  std::size_t top_ = 1;
  std::size_t old_ = 1;  // nodes never change, so those below this do not lead to those above
  std::uint64_t collections_ = 0;
  std::size_t collect_at_ = kNurseryWords;
  std::size_t collect_all_at_ = 8 * kNurseryWords;

  std::vector<Natural> counts_;
  std::size_t old_counts_ = 0;   // those of the old nodes
  std::size_t count_words_ = 0;  // about what they all take up

  std::vector<std::pair<Ref, Ref>> comparing_;
  std::vector<Operand> merged_;
};

}  // namespace modulo::kernel
