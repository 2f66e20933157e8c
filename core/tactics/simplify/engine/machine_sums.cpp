// The steps of a Machine that work on sums.
#include <algorithm>

#include "engine/machine.hpp"
#include "match/run/multiset_partitions.hpp"

namespace modulo::engine {
namespace {

constexpr std::size_t kMostPendingRemovals = 12;
constexpr std::uint32_t kTestsPerShare = 8;  // making a share costs as much as testing so many
constexpr std::uint32_t kMostFactorsCompared = 256;

}  // namespace

bool Machine::open_sum(const Step& step) {
  const Ref node = registers_[step.source].term;
  if (heap_.head_of(node) != step.head || heap_.total(step.head, node) < step.number) return false;
  OpenSum& sum = sums_[step.group];
  sum.head = step.head;
  sum.left = {node, heap_.total(step.head, node)};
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
bool Machine::take(const Step* step, const Operand& operand) {
  OpenSum& sum = sums_[step->group];
  if (copies_left(sum, operand) < step->number) return false;
  if (step->kind == Kind::pick) registers_[step->target.reg] = {operand.term};
  sum.taken.push_back({operand.key, operand.term, step->number});
  sum.left.total -= step->number;
  if (run_after(step)) return true;
  sum.left.total += step->number;
  sum.taken.pop_back();
  return false;
}

bool Machine::leave(const Step* step, Ref rest) {
  OpenSum& sum = sums_[step->group];
  const Remainder before = std::exchange(sum.left, {rest, rest == kNothing ? 0 : heap_.total(sum.head, rest),
                                                    static_cast<std::uint32_t>(sum.taken.size())});
  if (run_after(step)) return true;
  sum.left = before;
  return false;
}

bool Machine::remove(const Step* step) {
  const OpenSum& sum = sums_[step->group];
  const Ref removed = value(step->source);
  if (heap_.head_of(removed) != sum.head && sum.taken.size() - sum.left.first_taken < kMostPendingRemovals) {
    return take(step, find_operand(heap_, sum.head, sum.left.piece, removed));
  }
  if (std::uint64_t{heap_.total(sum.head, removed)} * step->number > sum.left.total) return false;
  const Ref piece = rest_of(sum);
  removals_.clear();
  any_operand(heap_, sum.head, removed, {}, [&](const Operand& operand) {
    removals_.push_back({operand.key, operand.term, operand.copies * step->number});
    return false;
  });
  heap_.budget().spend(removals_.size());
  const std::optional<Ref> rest = subtract(heap_, sum.head, piece, removals_);
  return rest && leave(step, *rest);
}

bool Machine::pick(const Step* step) {
  const HeadId head = sums_[step->group].head;
  const Ref piece = sums_[step->group].left.piece;
  if (piece == kNothing) return false;
  const Keys keys = Keys::with_head(step->head);

  // Multiplying out by the smallest factor last keeps each product in proportion to its result.
  Operand smallest{0, kNothing, 0};
  if (heap_.head(step->head).is_sum && heap_.distinct(head, piece) <= kMostFactorsCompared) {
    any_operand(heap_, head, piece, keys, [&](const Operand& one) {
      if (smallest.term == kNothing || heap_.total(step->head, one.term) < heap_.total(step->head, smallest.term)) {
        smallest = one;
      }
      return false;
    });
    if (smallest.term == kNothing) return false;
    if (take(step, smallest)) return true;
  }
  if (heap_.head_of(piece) == head && !heap_.is_branch(head, piece)) {
    for (std::uint32_t i = 0, width = heap_.width(piece); i < width; ++i) {
      const Ref term = heap_.child(piece, i);
      if (heap_.head_of(term) == step->head && term != smallest.term && take(step, heap_.operand(head, piece, i)))
        return true;
    }
    return false;
  }
  std::uint64_t key = 0;
  const auto attempt = [&](const Operand& one) {
    key = one.key;
    return one.term != smallest.term && take(step, one);
  };
  std::uint64_t& cursor = cursors_[static_cast<std::size_t>(step - steps_.data())];
  cursor = std::max(cursor, keys.least);
  const bool found = any_operand(heap_, head, piece, {cursor, keys.greatest}, attempt) ||
                     (cursor > keys.least && any_operand(heap_, head, piece, {keys.least, cursor - 1}, attempt));
  if (found) cursor = key;
  return found;
}

bool Machine::take_rest(const Step& step) {
  const OpenSum& sum = sums_[step.group];
  if (sum.left.total == 0) return may_be_empty(step.target) && assign(step.target, kNothing);
  if (step.number == 1) return assign(step.target, rest_of(sum));
  if (sum.left.total % step.number != 0) return false;
  const Shares shares = divide(heap_, sum.head, rest_of(sum), step.number);
  return shares.rest == kNothing && assign(step.target, shares.share);
}

bool Machine::deal(const Step* step) {
  const OpenSum& sum = sums_[step->group];
  if (sum.left.total < step->number) return false;
  const Ref piece = rest_of(sum);
  if (const OpenSum* other = other_sum_holding(step)) {
    const std::uint32_t kinds = std::min(heap_.distinct(sum.head, piece), 28U);
    if (other->left.total < kTestsPerShare << kinds) return deal_from_other_sum(step, piece, *other);
  }
  if (step->number > 1 || (step->also_in.empty() && sum.left.total > 1)) {
    const Shares shares =
        step->number > 1 ? divide(heap_, sum.head, piece, step->number) : halve(heap_, sum.head, piece);
    if (shares.share == kNothing) return false;
    if (assign(step->target, shares.share) && leave(step, shares.rest)) return true;
  }
  return deal_every_way(step, piece);
}

// A sum of another operator from which the share is removed straight away, as in `x + x * y`.
const Machine::OpenSum* Machine::other_sum_holding(const Step* deal) const {
  if (deal->number != 1) return nullptr;
  for (const Step* step = deal + 1; step != steps_.data() + steps_.size(); ++step) {
    if (step->kind == Kind::open_bag || step->is_choice()) break;
    if (step->kind == Kind::remove && step->source == deal->target.reg && step->head != sums_[deal->group].head) {
      return &sums_[step->group];
    }
  }
  return nullptr;
}

// The share is then one of the piece's operands, or else one of the other sum's.
bool Machine::deal_from_other_sum(const Step* step, Ref piece, const OpenSum& other) {
  const HeadId head = sums_[step->group].head;
  const std::uint32_t total = heap_.total(head, piece);
  heap_.budget().spend(1 + other.left.total / 4);
  const auto attempt = [&](Ref share) {
    removals_.clear();
    const bool is_missing = any_operand(heap_, head, share, {}, [&](const Operand& operand) {
      removals_.push_back(operand);
      return find_operand(heap_, head, piece, operand.term).copies < operand.copies;
    });
    return !is_missing && assign(step->target, share) && leave(step, subtract(heap_, head, piece, removals_).value());
  };
  const auto attempt_operand = [&](const Operand& one) {
    const bool may_be_there = heap_.head_of(one.term) == other.head ||
                              find_operand(heap_, other.head, other.left.piece, one.term).copies != 0;
    return may_be_there && attempt(one.term);
  };
  // The whole piece is left only to the operands around the redex, which may be none.
  const std::uint32_t most = step->group == 0 && after_ != match::kNone ? total : total - 1;
  return any_operand(heap_, head, piece, {}, attempt_operand) ||
         any_operand(heap_, other.head, other.left.piece, Keys::with_head(head),
                     [&](const Operand& one) { return heap_.total(head, one.term) <= most && attempt(one.term); });
}

bool Machine::deal_every_way(const Step* step, Ref piece) {
  const HeadId head = sums_[step->group].head;
  std::vector<Operand> operands;
  match::MultisetPartitions dealer;
  any_operand(heap_, head, piece, {}, [&](const Operand& operand) {
    std::uint32_t most = operand.copies;
    for (const auto& [group, copies] : step->also_in) {
      const Operand there = find_operand(heap_, head, sums_[group].left.piece, operand.term);
      most = std::min(most, there.copies == 0 ? 0 : copies_left(sums_[group], there) / copies);
    }
    dealer.piles.push_back({static_cast<std::uint32_t>(operands.size()), operand.copies, most});
    operands.push_back(operand);
    return false;
  });
  heap_.budget().spend(4 + operands.size());
  // The dealer leaves each later variable something, but the operands around the redex, in the first sum, may be none.
  if (step->group == 0 && after_ != match::kNone && heap_.head_of(registers_[steps_.front().target.reg].term) == head) {
    dealer.piles.push_back({match::kNone, 1, 0});
  }
  std::vector<Operand> share;
  for (bool is_dealt = dealer.first(step->number, step->later); is_dealt; is_dealt = dealer.next()) {
    heap_.budget().spend(4 + dealer.piles.size() / 4);
    share.clear();
    for (const match::MultisetPartitions::Pile& pile : dealer.piles) {
      if (pile.share != 0) share.push_back({operands[pile.label].key, operands[pile.label].term, pile.share});
    }
    assign(step->target, heap_.sum_of(head, share));
    for (Operand& operand : share) operand.copies *= step->number;
    if (leave(step, subtract(heap_, head, piece, share).value())) return true;
  }
  return false;
}

}  // namespace modulo::engine
