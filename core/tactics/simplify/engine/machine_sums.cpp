// The instructions of a Machine that work on sums.
#include <algorithm>

#include "engine/declined.hpp"
#include "engine/machine.hpp"
#include "match/run/multiset_partitions.hpp"

namespace modulo::engine {
namespace {

constexpr std::size_t kMostPendingRemovals = 12;
constexpr std::uint32_t kTestsPerShare = 8;  // making a share costs as much as testing so many
constexpr std::uint32_t kMostFactorsCompared = 256;

// A large numeral counts for less than it is, also after a few of its ones have been taken.
bool is_exact(std::uint32_t total) {
  return total < Heap::kManyOnes / 2;
}

}  // namespace

bool Machine::execute(const plan::OpenBag& opening) {
  const Ref node = registers_[opening.source].term;
  if (heap_.head_of(node) != opening.op.head || heap_.total(opening.op.head, node) < opening.least_operands)
    return false;
  OpenSum& sum = sums_[opening.bag];
  sum.head = opening.op.head;
  sum.left = {node, heap_.total(opening.op.head, node)};
  sum.taken.clear();
  return true;
}

std::uint32_t Machine::copies_left(const OpenSum& sum, const Operand& operand) {
  std::uint32_t copies = operand.copies;
  for (std::size_t i = sum.left.first_taken; i < sum.taken.size(); ++i) {
    if (sum.taken[i].term == operand.term) copies -= sum.taken[i].copies;
  }
  return copies;
}

Ref Machine::rest_of(const OpenSum& sum) {
  if (sum.left.total == 0) return kNothing;
  const std::span pending = std::span(sum.taken).subspan(sum.left.first_taken);
  if (pending.empty()) return sum.left.piece;
  removals_.assign(pending.begin(), pending.end());
  return subtract(heap_, sum.head, sum.left.piece, removals_).value();
}

// The operand is one of the piece's own.
bool Machine::take(OpenSum& sum, const Operand& operand, std::uint32_t copies, Counter at) {
  if (copies_left(sum, operand) < copies) return false;
  sum.taken.push_back({operand.key, operand.term, copies});
  sum.left.total -= copies;
  if (run_after(at)) return true;
  sum.left.total += copies;
  sum.taken.pop_back();
  return false;
}

bool Machine::leave(OpenSum& sum, Ref rest, Counter at) {
  const Remainder before = std::exchange(sum.left, {rest, rest == kNothing ? 0 : heap_.total(sum.head, rest),
                                                    static_cast<std::uint32_t>(sum.taken.size())});
  if (run_after(at)) return true;
  sum.left = before;
  return false;
}

bool Machine::search(const plan::Remove& remove, Counter at) {
  OpenSum& sum = sums_[remove.bag];
  const Ref removed = value(remove.source);
  if (heap_.head_of(removed) != sum.head && sum.taken.size() - sum.left.first_taken < kMostPendingRemovals) {
    return take(sum, find_operand(heap_, sum.head, sum.left.piece, removed), remove.copies, at);
  }
  if (is_exact(sum.left.total) && std::uint64_t{heap_.total(sum.head, removed)} * remove.copies > sum.left.total) {
    return false;
  }
  const Ref piece = rest_of(sum);
  removals_.clear();
  any_operand(heap_, sum.head, removed, {}, [&](const Operand& operand) {
    removals_.push_back(operand);
    if (remove.copies > 1) removals_.back().copies = heap_.copies_for(heap_.count(operand.copies) * remove.copies);
    return false;
  });
  heap_.budget().spend(removals_.size());
  const std::optional<Ref> rest = subtract(heap_, sum.head, piece, removals_);
  return rest && leave(sum, *rest, at);
}

bool Machine::search(const plan::Pick& pick, Counter at) {
  OpenSum& sum = sums_[pick.bag];
  const HeadId head = sum.head;
  const Ref piece = sum.left.piece;
  if (piece == kNothing) return false;
  const Keys keys = Keys::with_head(pick.op.head);
  const auto take_one = [&](const Operand& one) {
    registers_[pick.target.reg] = {one.term};
    return take(sum, one, pick.copies, at);
  };

  // Multiplying out by the smallest factor last keeps each product in proportion to its result.
  Operand smallest{0, kNothing, 0};
  if (heap_.head(pick.op.head).is_sum && heap_.distinct(head, piece) <= kMostFactorsCompared) {
    any_operand(heap_, head, piece, keys, [&](const Operand& one) {
      if (smallest.term == kNothing || heap_.total(pick.op.head, one.term) < heap_.total(pick.op.head, smallest.term)) {
        smallest = one;
      }
      return false;
    });
    if (smallest.term == kNothing) return false;
    if (take_one(smallest)) return true;
  }
  if (heap_.head_of(piece) == head && !heap_.is_branch(head, piece)) {
    for (std::uint32_t i = 0, width = heap_.width(piece); i < width; ++i) {
      const Ref term = heap_.child(piece, i);
      if (heap_.head_of(term) == pick.op.head && term != smallest.term && take_one(heap_.operand(head, piece, i)))
        return true;
    }
    return false;
  }
  std::uint64_t key = 0;
  const auto attempt = [&](const Operand& one) {
    key = one.key;
    return one.term != smallest.term && take_one(one);
  };
  std::uint64_t& cursor = cursors_[static_cast<std::size_t>(at - instructions_.data())];
  cursor = std::max(cursor, keys.least);
  const bool found = any_operand(heap_, head, piece, {cursor, keys.greatest}, attempt) ||
                     (cursor > keys.least && any_operand(heap_, head, piece, {keys.least, cursor - 1}, attempt));
  if (found) cursor = key;
  return found;
}

bool Machine::execute(const plan::TakeRest& last) {
  const OpenSum& sum = sums_[last.bag];
  if (sum.left.total == 0) return may_be_empty(last.target) && assign(last.target, kNothing);
  if (last.copies == 1) return assign(last.target, rest_of(sum));
  if (is_exact(sum.left.total) && sum.left.total % last.copies != 0) return false;
  const Shares shares = divide(heap_, sum.head, rest_of(sum), last.copies);
  return shares.rest == kNothing && assign(last.target, shares.share);
}

bool Machine::search(const plan::Partition& partition, Counter at) {
  OpenSum& sum = sums_[partition.bag];
  if (sum.left.total < partition.copies) return false;
  const Ref piece = rest_of(sum);
  const bool has_many_ones = heap_.total(sum.head, piece) >= Heap::kManyOnes;
  if (const OpenSum* other = has_many_ones ? nullptr : other_sum_holding(partition, at)) {
    const std::uint32_t kinds = std::min(heap_.distinct(sum.head, piece), 28U);
    if (other->left.total < kTestsPerShare << kinds) return try_shares_from(*other, partition, piece, at);
  }
  if (partition.copies > 1 || (partition.also_in.empty() && sum.left.total > 1)) {
    const Shares shares =
        partition.copies > 1 ? divide(heap_, sum.head, piece, partition.copies) : halve(heap_, sum.head, piece);
    if (shares.share == kNothing) return false;
    if (assign(partition.target, shares.share) && leave(sum, shares.rest, at)) return true;
  }
  if (has_many_ones) throw Declined();
  return try_every_share(partition, piece, at);
}

// A sum of another operator from which the share is removed straight away, as in `x + x * y`.
const Machine::OpenSum* Machine::other_sum_holding(const plan::Partition& partition, Counter at) const {
  if (partition.copies != 1) return nullptr;
  while (++at != instructions_.data() + instructions_.size() && !holds_alternative<plan::OpenBag>(*at) &&
         !is_choice(*at)) {
    const auto* remove = get_if<plan::Remove>(at);
    if (remove != nullptr && remove->source == partition.target.reg && remove->op.head != sums_[partition.bag].head) {
      return &sums_[remove->bag];
    }
  }
  return nullptr;
}

// The share is then one of the piece's operands, or else one of the other sum's.
bool Machine::try_shares_from(const OpenSum& other, const plan::Partition& partition, Ref piece, Counter at) {
  const HeadId head = sums_[partition.bag].head;
  const std::uint32_t total = heap_.total(head, piece);
  heap_.budget().spend(1 + other.left.total / 4);
  const auto attempt = [&](Ref share) {
    removals_.clear();
    const bool is_missing = any_operand(heap_, head, share, {}, [&](const Operand& operand) {
      removals_.push_back(operand);
      return find_operand(heap_, head, piece, operand.term).copies < operand.copies;
    });
    return !is_missing && assign(partition.target, share) &&
           leave(sums_[partition.bag], subtract(heap_, head, piece, removals_).value(), at);
  };
  const auto attempt_operand = [&](const Operand& one) {
    const bool may_be_there = heap_.head_of(one.term) == other.head ||
                              find_operand(heap_, other.head, other.left.piece, one.term).copies != 0;
    return may_be_there && attempt(one.term);
  };
  // The whole piece is left only to the operands around the redex, which may be none.
  const std::uint32_t most = partition.bag == 0 && after_ != match::kNone ? total : total - 1;
  return any_operand(heap_, head, piece, {}, attempt_operand) ||
         any_operand(heap_, other.head, other.left.piece, Keys::with_head(head),
                     [&](const Operand& one) { return heap_.total(head, one.term) <= most && attempt(one.term); });
}

bool Machine::try_every_share(const plan::Partition& partition, Ref piece, Counter at) {
  const HeadId head = sums_[partition.bag].head;
  std::vector<Operand> operands;
  match::MultisetPartitions partitions;
  any_operand(heap_, head, piece, {}, [&](const Operand& operand) {
    std::uint32_t most = operand.copies;
    for (const auto& [other, copies] : partition.also_in) {
      const Operand there = find_operand(heap_, head, sums_[other].left.piece, operand.term);
      most = std::min(most, there.copies == 0 ? 0 : copies_left(sums_[other], there) / copies);
    }
    partitions.piles.push_back({static_cast<std::uint32_t>(operands.size()), operand.copies, most});
    operands.push_back(operand);
    return false;
  });
  heap_.budget().spend(4 + operands.size());
  // A partition leaves each later variable something, but the operands around the redex, in the first sum, may be none.
  if (partition.bag == 0 && after_ != match::kNone && heap_.head_of(registers_[root_.reg].term) == head) {
    partitions.piles.push_back({match::kNone, 1, 0});
  }
  std::vector<Operand> share;
  for (bool is_found = partitions.first(partition.copies, partition.later_copies); is_found;
       is_found = partitions.next()) {
    heap_.budget().spend(4 + partitions.piles.size() / 4);
    share.clear();
    for (const match::MultisetPartitions::Pile& pile : partitions.piles) {
      if (pile.share != 0) share.push_back({operands[pile.label].key, operands[pile.label].term, pile.share});
    }
    assign(partition.target, heap_.sum_of(head, share));
    for (Operand& operand : share) operand.copies *= partition.copies;
    if (leave(sums_[partition.bag], subtract(heap_, head, piece, share).value(), at)) return true;
  }
  return false;
}

}  // namespace modulo::engine
