#include "match/run/machine.hpp"

#include <algorithm>
#include <numeric>

namespace modulo::match {

namespace {

constexpr const char* kTooManyShares = "there are too many ways to share out a numeral";

}  // namespace

Machine::Machine(Plan plan, Normaliser& normaliser, Bags& bags)
    : plan_(std::move(plan)),
      normaliser_(normaliser),
      store_(normaliser.store()),
      bags_(bags),
      open_(plan_.bags),
      progress_(plan_.instructions.size() + 1) {
  boundaries_.resize(plan_.boundaries);
  for (std::uint32_t at = 0; at < plan_.instructions.size(); ++at) {
    progress_[at + 1].previous_choice = is_choice(plan_.instructions[at]) ? at : progress_[at].previous_choice;
  }
  registers_.reserve(plan_.registers.size());
  for (const Id id : plan_.registers) registers_.push_back({id});
}

void Machine::start(std::span<const Value> subjects) {
  std::ranges::copy(subjects, registers_.begin());
  removals_.clear();
  earlier_ones_.clear();
  is_fresh_ = true;
}

bool Machine::next() {
  bool is_retry = !std::exchange(is_fresh_, false);
  std::uint32_t at = is_retry ? resume_ : 0;
  Budget& budget = store_.budget();
  for (const std::size_t end = plan_.instructions.size(); at < end;) {
    budget.spend();
    Progress& progress = progress_[at];
    if (!is_retry) progress.removals = removals_.size();
    for (; removals_.size() > progress.removals; removals_.pop_back()) put_back(removals_.back());
    const auto run = [&](const auto& instruction) {
      if constexpr (requires { choose(instruction, progress, is_retry); }) {
        return choose(instruction, progress, is_retry);
      } else {
        return execute(instruction);
      }
    };
    is_retry = !visit(run, plan_.instructions[at]);
    at = is_retry ? progress.previous_choice : at + 1;
  }
  resume_ = at == kNone ? kNone : progress_.back().previous_choice;
  return at != kNone;
}

Id Machine::value(Register reg) {
  const Value& held = registers_[reg];
  return held.is_stretch() ? store_.part(held.id, operands_under(store_.node(held.id).head, held)) : held.id;
}

std::span<const Id> Machine::operands_under(HeadId head, const Value& value) const {
  if (store_.node(value.id).head != head) return {&value.id, 1};
  const auto operands = store_.arguments(value.id);
  return value.is_stretch() ? operands.subspan(value.from, value.to - value.from) : operands;
}

bool Machine::assign(plan::Target target, Id id) {
  Value& held = registers_[target.reg];
  if (target.is_bound) return held.is_stretch() ? assign(target, Value{id}) : held.id == id;
  held = {id};
  return true;
}

bool Machine::assign(plan::Target target, Value found) {
  Value& held = registers_[target.reg];
  if (!target.is_bound) {
    held = found;
    return true;
  }
  if (!held.is_stretch() && !found.is_stretch()) return held.id == found.id;
  const HeadId head = store_.node(held.id).head;
  return store_.node(found.id).head == head &&
         std::ranges::equal(operands_under(head, held), operands_under(head, found));
}

bool Machine::execute(const plan::Convert& convert) {
  return assign(convert.target, normaliser_.renormalise(value(convert.source), convert.position));
}

bool Machine::execute(const plan::Unpack& unpack) {
  const Node& node = store_.node(registers_[unpack.source].id);
  if (node.head != unpack.op.head) return false;
  for (std::uint32_t i = 0; i < node.arity; ++i) {
    if (!assign(unpack.arguments[i], node.arguments[i])) return false;
  }
  return true;
}

bool Machine::choose(const plan::UnpackEither& unpack, Progress& progress, bool is_retry) {
  const Node& node = store_.node(registers_[unpack.source].id);
  if (node.head != unpack.op.head) return false;
  if (!is_retry) progress.next = 0;
  const std::uint32_t ways = node.arguments[0] == node.arguments[1] ? 1 : 2;
  while (progress.next < ways) {
    const std::uint32_t first = progress.next++;
    if (assign(unpack.arguments[0], node.arguments[first]) && assign(unpack.arguments[1], node.arguments[1 - first]))
      return true;
  }
  return false;
}

// A term that the store has never seen is not in the subject. Nor is one that would lose a unit or a duplicate.
bool Machine::execute(const plan::Build& build) {
  gathered_.clear();
  for (const Register argument : build.arguments) gathered_.push_back(value(argument));
  store_.arrange(build.op.head, gathered_, arranged_);
  const Id built = store_.find(build.op.head, build.op.sort, arranged_);
  return built != kNone && assign(build.target, built);
}

bool Machine::execute(const plan::OpenBag& opening) {
  const Id id = registers_[opening.source].id;
  const Node& sum = store_.node(id);
  if (sum.head != opening.op.head || (sum.arity < opening.least_operands && !sum.has_count)) return false;
  BagState& open = open_[opening.bag];
  if (open.node != id) open.bag = &bags_.of(id);
  open.node = id;
  open.left = open.bag->counts();
  open.total = open.bag->total();
  open.counted = open.bag->counted_slot();
  if (open.counted != kNone) open.ones = open.bag->ones();
  store_.budget().spend(open.left.size() / 16);
  return std::ranges::all_of(opening.least_with_head, [&](const auto& need) {
    const auto [first, last] = open.bag->slots_with_head(need.first);
    return std::accumulate(open.left.begin() + first, open.left.begin() + last, 0U) >= need.second;
  });
}

bool Machine::take(plan::BagId bag, std::uint32_t slot, std::uint64_t copies) {
  BagState& open = open_[bag];
  if (slot == kNone || open.left[slot] < copies) return false;
  if (slot == open.counted) return take_ones(bag, copies);
  const auto taken = static_cast<std::uint32_t>(copies);
  open.left[slot] -= taken;
  open.total -= taken;
  removals_.push_back({bag, slot, taken});
  return true;
}

bool Machine::take_ones(plan::BagId bag, const Natural& copies) {
  BagState& open = open_[bag];
  store_.budget().spend(open.ones.cost());
  if (open.ones < copies) return false;
  earlier_ones_.push_back(std::exchange(open.ones, open.ones - copies));
  const auto taken = static_cast<std::uint32_t>(open.left[open.counted] - open.ones.at_most(Bag::kManyOnes));
  open.left[open.counted] -= taken;
  open.total -= taken;
  removals_.push_back({bag, open.counted, taken});
  return true;
}

void Machine::put_back(const Removal& removal) {
  BagState& open = open_[removal.bag];
  open.left[removal.slot] += removal.copies;
  open.total += removal.copies;
  if (removal.slot != open.counted) return;
  open.ones = std::move(earlier_ones_.back());
  earlier_ones_.pop_back();
}

bool Machine::execute(const plan::Remove& remove) {
  const Value removed{value(remove.source)};
  const Bag& bag = *open_[remove.bag].bag;
  return std::ranges::all_of(operands_under(remove.op.head, removed), [&](Id operand) {
    store_.budget().spend();
    if (bag.counted_slot() == kNone || !store_.is_count(operand))
      return take(remove.bag, bag.slot_of(operand), remove.copies);
    return store_.head_of(operand).symbol->one == store_.head_of(bag.operand(bag.counted_slot())).symbol &&
           take_ones(remove.bag, store_.value(operand) * remove.copies);
  });
}

bool Machine::choose(const plan::Pick& pick, Progress& progress, bool is_retry) {
  Bag& bag = *open_[pick.bag].bag;
  if (!is_retry && (pick.key == kNone || bag.is_small())) {
    progress.slots = nullptr;
    std::tie(progress.next, progress.end) = bag.slots_with_head(pick.op.head);
  } else if (!is_retry) {
    const std::uint32_t place = store_.head(pick.op.head).laws.comm ? Bag::kEitherArgument : pick.key_index;
    const auto slots = bag.slots_with_argument(place, value(pick.key));
    progress.slots = slots.data();
    progress.next = 0;
    progress.end = static_cast<std::uint32_t>(slots.size());
  }
  while (progress.next < progress.end) {
    const std::uint32_t slot = progress.slots != nullptr ? progress.slots[progress.next] : progress.next;
    ++progress.next;
    if (take(pick.bag, slot, pick.copies)) return assign(pick.target, bag.operand(slot));
    store_.budget().spend();
  }
  return false;
}

std::uint32_t Machine::pile_of_ones(const plan::Partition& partition, Dealing& dealing) {
  const BagState& open = open_[partition.bag];
  Sampling& sampling = bags_.sampling();
  const std::uint64_t period = share_period(partition.copies, partition.later_copies);
  const std::uint64_t sampled = (2 * std::uint64_t{sampling.width} + 1) * period;
  const bool samples = sampling.width != 0 && sampled + period < open.left[open.counted];
  if (!samples && open.ones <= Bag::kManyOnes) return open.left[open.counted];
  if (period > Bag::kManyOnes / 4) throw LimitError(kTooManyShares);

  // A smaller pile has the same shares at each end, if the sizes differ by whole periods.
  const std::uint64_t least = samples ? sampled : Bag::kManyOnes - period;
  const auto size = static_cast<std::uint32_t>(least + ((open.ones - least) % period).at_most(period));
  if (samples) {
    dealing.last_low_share = size / partition.copies / 2;
    dealing.skipped = (open.ones - size) / partition.copies;
    sampling.most_skipped = std::max(sampling.most_skipped, dealing.skipped.at_most(UINT64_MAX));
  }
  return size;
}

void Machine::lay_piles(const plan::Partition& partition, Dealing& dealing) {
  MultisetPartitions& partitions = dealing.partitions;
  const BagState& open = open_[partition.bag];
  const std::uint32_t spelt = open.total - (open.counted == kNone ? 0 : open.left[open.counted]);
  store_.budget().spend((open.left.size() * (1 + partition.also_in.size()) + spelt) / 8);
  partitions.piles.clear();
  dealing.skipped = 0;
  for (std::uint32_t slot = 0; slot < open.left.size(); ++slot) {
    std::uint32_t size = open.left[slot];
    if (size == 0) continue;
    if (slot == open.counted) size = pile_of_ones(partition, dealing);
    std::uint32_t most = size;
    for (const auto& [other, copies] : partition.also_in) {
      const std::uint32_t there = open_[other].bag->slot_of(open.bag->operand(slot));
      most = std::min(most, there == kNone ? 0 : open_[other].left[there] / copies);
    }
    partitions.piles.push_back({slot, size, most});
  }
}

bool Machine::choose(const plan::Partition& partition, Progress& progress, bool is_retry) {
  const BagState& open = open_[partition.bag];
  if (!progress.dealing) progress.dealing = std::make_unique<Dealing>();
  Dealing& dealing = *progress.dealing;
  MultisetPartitions& partitions = dealing.partitions;
  if (!is_retry) lay_piles(partition, dealing);
  store_.budget().spend(partitions.piles.size() / 8);
  if (!(is_retry ? partitions.next() : partitions.first(partition.copies, partition.later_copies))) return false;
  const auto ones_in = [&](const MultisetPartitions::Pile& pile) {
    if (pile.share > Bag::kManyOnes / 2 / partition.copies) throw LimitError(kTooManyShares);
    return pile.share > dealing.last_low_share ? dealing.skipped + pile.share : pile.share;
  };
  const bool remembers = open.counted == kNone && open.bag->remembers_parts();
  std::uint32_t number = 0;
  for (const MultisetPartitions::Pile& pile : partitions.piles) {
    if (pile.share == 0) continue;
    if (pile.label == open.counted) {
      take_ones(partition.bag, ones_in(pile) * partition.copies);
    } else {
      take(partition.bag, pile.label, std::uint64_t{pile.share} * partition.copies);
    }
    if (remembers) number += pile.share * open.bag->weight(pile.label);
  }
  Id unremembered = kNone;
  Id& share = remembers ? open.bag->part(number) : unremembered;
  if (share == kNone) {
    gathered_.clear();
    for (const MultisetPartitions::Pile& pile : partitions.piles) {
      if (pile.label == open.counted) {
        store_.append_ones(store_.node(open.node).head, open.bag->operand(pile.label), ones_in(pile), gathered_);
        continue;
      }
      for (std::uint32_t i = 0; i < pile.share; ++i) gathered_.push_back(open.bag->operand(pile.label));
    }
    share = store_.part(open.node, gathered_);
  }
  return assign(partition.target, share);
}

bool Machine::execute(const plan::TakeRest& last) {
  const BagState& open = open_[last.bag];
  if (open.total == 0 || (last.copies > 1 && open.counted == kNone && open.total % last.copies != 0)) return false;
  store_.budget().spend(open.left.size() / 8);
  const bool remembers = last.copies == 1 && open.counted == kNone && open.bag->remembers_parts();
  std::uint32_t number = 0;
  for (std::uint32_t slot = 0; remembers && slot < open.left.size(); ++slot) {
    number += open.left[slot] * open.bag->weight(slot);
  }
  Id unremembered = kNone;
  Id& rest = remembers ? open.bag->part(number) : unremembered;
  if (rest == kNone) {
    gathered_.clear();
    for (std::uint32_t slot = 0; slot < open.left.size(); ++slot) {
      if (slot == open.counted) {
        if (open.ones % last.copies != 0) return false;
        store_.append_ones(store_.node(open.node).head, open.bag->operand(slot), open.ones / last.copies, gathered_);
        continue;
      }
      std::uint32_t left = open.left[slot];
      for (; left >= last.copies; left -= last.copies) gathered_.push_back(open.bag->operand(slot));
      if (left != 0) return false;
    }
    rest = store_.part(open.node, gathered_);
  }
  return assign(last.target, rest);
}

bool Machine::execute(const plan::OpenWord& opening) {
  const Value& word = registers_[opening.whole.word];
  if (store_.node(word.id).head != opening.op.head) return false;
  boundaries_[opening.whole.low] = word.from;
  boundaries_[opening.whole.high] = word.is_stretch() ? word.to : store_.node(word.id).arity;
  return boundaries_.length(opening.whole) >= opening.least_factors;
}

bool Machine::take_factors(const plan::End& end, std::uint32_t count, plan::Target target) {
  if (count == 0 || count > boundaries_.length(end.stretch)) return false;
  const Id word = registers_[end.stretch.word].id;
  const std::uint32_t from = boundaries_.take(end, count);
  return count == 1 ? assign(target, store_.arguments(word)[from]) : assign(target, Value{word, from, from + count});
}

bool Machine::execute(const plan::Divide& divide) {
  const std::uint32_t length = boundaries_.length(divide.end.stretch);
  return length % divide.parts == 0 && take_factors(divide.end, length / divide.parts, divide.target);
}

bool Machine::choose(const plan::Cut& cut, Progress& progress, bool is_retry) {
  progress.next = is_retry ? progress.next + 1 : 1;
  return progress.next + cut.least_after <= boundaries_.length(cut.end.stretch) &&
         take_factors(cut.end, progress.next, cut.target);
}

bool Machine::execute(const plan::Skip& skip) {
  const Id word = registers_[skip.end.stretch.word].id;
  const HeadId head = store_.node(word).head;
  Value known = registers_[skip.source];
  if (store_.node(known.id).head != head) known = {value(skip.source)};
  const auto operands = operands_under(head, known);
  const auto length = static_cast<std::uint32_t>(operands.size());
  if (length > boundaries_.length(skip.end.stretch)) return false;
  const std::uint32_t from = boundaries_.take(skip.end, length);
  const auto differs = std::ranges::mismatch(operands, store_.arguments(word).subspan(from)).in1;
  store_.budget().spend(static_cast<std::uint64_t>(differs - operands.begin()) / 16);
  return differs == operands.end();
}

bool Machine::choose(const plan::Slide& slide, Progress& progress, bool is_retry) {
  const auto operands = store_.arguments(registers_[slide.stretch.word].id);
  if (!is_retry) progress.next = boundaries_[slide.stretch.low] + slide.least_before;
  while (progress.next + slide.least_after < boundaries_[slide.stretch.high]) {
    const std::uint32_t at = progress.next++;
    if (store_.node(operands[at]).head == slide.op.head && assign(slide.target, operands[at])) {
      boundaries_[slide.before] = at;
      boundaries_[slide.after] = at + 1;
      return true;
    }
    if (at % 8 == 0) store_.budget().spend();
  }
  return false;
}

}  // namespace modulo::match
