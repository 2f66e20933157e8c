// Finds which of the patterns with one associative head may match a term, by the heads of the operands that each needs.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/pattern.hpp"

namespace modulo::engine {

class OperandIndex {
 public:
  // `chosen` numbers some of the patterns.
  OperandIndex(std::span<const Pattern> patterns, std::span<const std::uint32_t> chosen, Workspace& workspace);

  // Offers the candidates in order, until `accept(pattern)` returns true.
  template <class Accept>
  bool any(Ref term, const Accept& accept) {
    const std::uint64_t lacking = ~features_of(term);
    for (const Entry& entry : entries_.size() <= kFewPatterns ? entries_ : look_up(term)) {
      if ((entry.features & lacking) == 0 && accept(entry.pattern)) return true;
    }
    return false;
  }

 private:
  static constexpr std::size_t kFewPatterns = 16;
  // Features are a bit for each head, which several may share, and this one.
  static constexpr std::uint64_t kRepeatsAnOperand = std::uint64_t{1} << 63U;

  struct Entry {
    std::uint64_t features;
    std::uint32_t pattern;
  };

  static std::uint64_t feature_of(HeadId head) { return std::uint64_t{1} << (head & 63U); }
  [[nodiscard]] std::uint64_t features_of(Ref term) const {
    std::uint64_t features = 0;
    if (is_sum_) {
      if (heap_.total(head_, term) > heap_.distinct(head_, term)) features = kRepeatsAnOperand;
      if (heap_.is_branch(head_, term)) return features | features_of_branch(term);
    }
    for (const Ref operand : heap_.children(term)) features |= feature_of(heap_.head_of(operand));
    return features;
  }
  [[nodiscard]] std::uint64_t features_of_branch(Ref branch) const;
  const std::vector<Entry>& look_up(Ref term);

  const Heap& heap_;
  HeadId head_;
  bool is_sum_;
  std::vector<Entry> entries_;
  // Each pattern stands under the head that fewest others need, or under kNoHead if it needs none.
  boost::unordered_flat_map<HeadId, std::vector<Entry>> by_rarest_head_;
  mutable std::vector<HeadId> heads_;
  std::vector<Entry> found_;
};

}  // namespace modulo::engine
