#include "engine/operand_index.hpp"

#include <algorithm>

namespace modulo::engine {

OperandIndex::OperandIndex(std::span<const Pattern> patterns, std::span<const std::uint32_t> chosen,
                           Workspace& workspace)
    : heap_(workspace.heap), head_(patterns[chosen.front()].head), is_sum_(heap_.head(head_).is_sum) {
  std::vector<std::vector<HeadId>> needs;
  boost::unordered_flat_map<HeadId, std::size_t> demand;
  for (const std::uint32_t pattern : chosen) {
    const auto operands = patterns[pattern].term.arguments();
    const bool is_numeric = patterns[pattern].numeric.has_value();
    const bool repeats = is_sum_ && !is_numeric && std::ranges::adjacent_find(operands) != operands.end();
    std::uint64_t features = repeats ? kRepeatsAnOperand : 0;
    std::vector<HeadId>& heads = needs.emplace_back();
    for (const Term& operand : operands) {
      if (operand.is_variable() || operand.is_numeral() || (is_numeric && !is_sign(operand.symbol()))) continue;
      ++demand[heads.emplace_back(workspace.head_of(operand))];
      features |= feature_of(heads.back());
    }
    entries_.push_back({features, pattern});
  }
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const auto rarest = std::ranges::min_element(needs[i], {}, [&](HeadId head) { return demand[head]; });
    by_rarest_head_[rarest == needs[i].end() ? kNoHead : *rarest].push_back(entries_[i]);
  }
}

std::uint64_t OperandIndex::features_of_branch(Ref branch) const {
  heads_.clear();
  if (!list_heads(heap_, head_, branch, Heap::kLeafWidth, heads_)) return UINT64_MAX;
  std::uint64_t features = 0;
  for (const HeadId head : heads_) features |= feature_of(head);
  return features;
}

const std::vector<OperandIndex::Entry>& OperandIndex::look_up(Ref term) {
  heads_.assign(1, kNoHead);
  if (!is_sum_) {
    for (const Ref operand : heap_.children(term)) heads_.push_back(heap_.head_of(operand));
  } else if (!list_heads(heap_, head_, term, entries_.size(), heads_)) {
    heap_.budget().spend(entries_.size() / 4);
    return entries_;
  }
  std::ranges::sort(heads_);
  heads_.erase(std::unique(heads_.begin(), heads_.end()), heads_.end());
  found_.clear();
  for (const HeadId head : heads_) {
    const auto entries = by_rarest_head_.find(head);
    if (entries != by_rarest_head_.end()) found_.insert(found_.end(), entries->second.begin(), entries->second.end());
  }
  heap_.budget().spend((heads_.size() + found_.size()) / 4);
  std::ranges::sort(found_, {}, &Entry::pattern);
  return found_;
}

}  // namespace modulo::engine
