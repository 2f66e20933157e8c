#include "match/run/machine.hpp"

#include <algorithm>
#include <numeric>

namespace modulo::match {

Machine::Machine(Plan plan, Normaliser& normaliser, Bags& bags)
    : plan_(std::move(plan)),
      normaliser_(normaliser),
      store_(normaliser.store()),
      bags_(bags),
      boundaries_(plan_.boundaries),
      open_(plan_.bags),
      progress_(plan_.steps.size()) {
  registers_.reserve(plan_.registers.size());
  for (const Id id : plan_.registers) registers_.push_back({id});
}

void Machine::start(std::span<const Value> subjects) {
  std::ranges::copy(subjects, registers_.begin());
  removals_.clear();
  is_fresh_ = true;
}

bool Machine::next() {
  bool is_retry = !std::exchange(is_fresh_, false);
  std::uint32_t at = is_retry ? resume_ : 0;
  Budget& budget = store_.budget();
  while (at < plan_.steps.size()) {
    budget.spend();
    Progress& progress = progress_[at];
    if (!is_retry) progress.removals = removals_.size();
    for (; removals_.size() > progress.removals; removals_.pop_back()) {
      const Removal& removal = removals_.back();
      open_[removal.group].left[removal.slot] += removal.copies;
      open_[removal.group].total += removal.copies;
    }
    is_retry = !run(plan_.steps[at], progress, is_retry);
    at = is_retry ? plan_.steps[at].previous_choice : at + 1;
  }
  resume_ = at == kNone ? kNone : plan_.last_choice;
  return at != kNone;
}

bool Machine::run(const Step& step, Progress& progress, bool is_retry) {
  const auto length = [&] { return boundaries_[step.high] - boundaries_[step.low]; };
  switch (step.kind) {
    case Step::Kind::copy:
      return assign(step.target, registers_[step.source]);
    case Step::Kind::convert:
      return assign(step.target, normaliser_.renormalise(value(step.source), step.number));
    case Step::Kind::unpack:
      return unpack(step);
    case Step::Kind::unpack_either:
      return unpack_either(step, progress, is_retry);
    case Step::Kind::build:
      return build(step);
    case Step::Kind::open_bag:
      return open_bag(step);
    case Step::Kind::remove:
      return remove(step);
    case Step::Kind::pick:
      return pick(step, progress, is_retry);
    case Step::Kind::deal:
      return deal(step, progress, is_retry);
    case Step::Kind::take_rest:
      return take_rest(step);
    case Step::Kind::bag_is_empty:
      return open_[step.group].total == 0;
    case Step::Kind::open_word:
      return open_word(step);
    case Step::Kind::letter:
      return length() > 0 && take_stretch(step, 1);
    case Step::Kind::skip:
      return skip(step);
    case Step::Kind::slide:
      return slide(step, progress, is_retry);
    case Step::Kind::cut:
      progress.next = is_retry ? progress.next + 1 : 1;
      return progress.next + step.after <= length() && take_stretch(step, progress.next);
    case Step::Kind::divide:
      return length() > 0 && length() % step.number == 0 && take_stretch(step, length() / step.number);
    case Step::Kind::word_is_empty:
      return length() == 0;
  }
  return false;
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

bool Machine::assign(Target target, Id id) {
  Value& held = registers_[target.reg];
  if (target.is_bound) return held.is_stretch() ? assign(target, Value{id}) : held.id == id;
  held = {id};
  return true;
}

bool Machine::assign(Target target, Value found) {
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

bool Machine::unpack(const Step& step) {
  const Node& node = store_.node(registers_[step.source].id);
  if (node.head != step.head) return false;
  for (std::uint32_t i = 0; i < node.arity; ++i) {
    if (!assign(step.targets[i], node.arguments[i])) return false;
  }
  return true;
}

bool Machine::unpack_either(const Step& step, Progress& progress, bool is_retry) {
  const Node& node = store_.node(registers_[step.source].id);
  if (node.head != step.head) return false;
  if (!is_retry) progress.next = 0;
  const std::uint32_t ways = node.arguments[0] == node.arguments[1] ? 1 : 2;
  while (progress.next < ways) {
    const std::uint32_t first = progress.next++;
    if (assign(step.targets[0], node.arguments[first]) && assign(step.targets[1], node.arguments[1 - first]))
      return true;
  }
  return false;
}

// A term that the store has never seen is not in the subject. Nor is one that would lose a unit or a duplicate.
bool Machine::build(const Step& step) {
  gathered_.clear();
  for (const Target& argument : step.targets) gathered_.push_back(value(argument.reg));
  store_.arrange(step.head, gathered_, arranged_);
  const Id built = store_.find(step.head, step.sort, arranged_);
  return built != kNone && assign(step.target, built);
}

bool Machine::open_bag(const Step& step) {
  const Id id = registers_[step.source].id;
  if (store_.node(id).head != step.head || store_.node(id).arity < step.number) return false;
  OpenBag& open = open_[step.group];
  if (open.node != id) open.bag = &bags_.of(id);
  open.node = id;
  open.left = open.bag->counts();
  open.total = store_.node(id).arity;
  store_.budget().spend(open.left.size() / 16);
  return std::ranges::all_of(step.needs, [&](const auto& need) {
    const auto [first, last] = open.bag->slots_with_head(need.first);
    return std::accumulate(open.left.begin() + first, open.left.begin() + last, 0U) >= need.second;
  });
}

bool Machine::take(std::uint32_t group, std::uint32_t slot, std::uint64_t copies) {
  OpenBag& open = open_[group];
  if (slot == kNone || open.left[slot] < copies) return false;
  const auto taken = static_cast<std::uint32_t>(copies);
  open.left[slot] -= taken;
  open.total -= taken;
  removals_.push_back({group, slot, taken});
  return true;
}

bool Machine::remove(const Step& step) {
  const Value removed{value(step.source)};
  const Bag& bag = *open_[step.group].bag;
  return std::ranges::all_of(operands_under(step.head, removed), [&](Id operand) {
    store_.budget().spend();
    return take(step.group, bag.slot_of(operand), step.number);
  });
}

bool Machine::pick(const Step& step, Progress& progress, bool is_retry) {
  Bag& bag = *open_[step.group].bag;
  if (!is_retry && (step.source == kNone || bag.is_small())) {
    progress.slots = nullptr;
    std::tie(progress.next, progress.end) = bag.slots_with_head(step.head);
  } else if (!is_retry) {
    const std::uint32_t place = store_.head(step.head).laws.comm ? Bag::kEitherArgument : step.place;
    const auto slots = bag.slots_with_argument(place, value(step.source));
    progress.slots = slots.data();
    progress.next = 0;
    progress.end = static_cast<std::uint32_t>(slots.size());
  }
  while (progress.next < progress.end) {
    const std::uint32_t slot = progress.slots != nullptr ? progress.slots[progress.next] : progress.next;
    ++progress.next;
    if (take(step.group, slot, step.number)) return assign(step.target, bag.operand(slot));
    store_.budget().spend();
  }
  return false;
}

bool Machine::deal(const Step& step, Progress& progress, bool is_retry) {
  const OpenBag& open = open_[step.group];
  if (!progress.dealer) progress.dealer = std::make_unique<MultisetPartitions>();
  MultisetPartitions& dealer = *progress.dealer;
  if (!is_retry) {
    store_.budget().spend((open.left.size() * (1 + step.also_in.size()) + open.total) / 8);
    dealer.piles.clear();
    for (std::uint32_t slot = 0; slot < open.left.size(); ++slot) {
      std::uint32_t most = open.left[slot];
      if (most == 0) continue;
      for (const auto& [group, copies] : step.also_in) {
        const std::uint32_t there = open_[group].bag->slot_of(open.bag->operand(slot));
        most = std::min(most, there == kNone ? 0 : open_[group].left[there] / copies);
      }
      dealer.piles.push_back({slot, open.left[slot], most});
    }
  }
  store_.budget().spend(dealer.piles.size() / 8);
  if (!(is_retry ? dealer.next() : dealer.first(step.number, step.later))) return false;
  const bool remembers = open.bag->remembers_parts();
  std::uint32_t number = 0;
  for (const MultisetPartitions::Pile& pile : dealer.piles) {
    if (pile.share == 0) continue;
    take(step.group, pile.label, std::uint64_t{pile.share} * step.number);
    if (remembers) number += pile.share * open.bag->weight(pile.label);
  }
  Id unremembered = kNone;
  Id& share = remembers ? open.bag->part(number) : unremembered;
  if (share == kNone) {
    gathered_.clear();
    for (const MultisetPartitions::Pile& pile : dealer.piles) {
      for (std::uint32_t i = 0; i < pile.share; ++i) gathered_.push_back(open.bag->operand(pile.label));
    }
    share = store_.part(open.node, gathered_);
  }
  return assign(step.target, share);
}

bool Machine::take_rest(const Step& step) {
  const OpenBag& open = open_[step.group];
  if (open.total == 0 || (step.number > 1 && open.total % step.number != 0)) return false;
  store_.budget().spend(open.left.size() / 8);
  const bool remembers = step.number == 1 && open.bag->remembers_parts();
  std::uint32_t number = 0;
  for (std::uint32_t slot = 0; remembers && slot < open.left.size(); ++slot) {
    number += open.left[slot] * open.bag->weight(slot);
  }
  Id unremembered = kNone;
  Id& rest = remembers ? open.bag->part(number) : unremembered;
  if (rest == kNone) {
    gathered_.clear();
    for (std::uint32_t slot = 0; slot < open.left.size(); ++slot) {
      std::uint32_t left = open.left[slot];
      for (; left >= step.number; left -= step.number) gathered_.push_back(open.bag->operand(slot));
      if (left != 0) return false;
    }
    rest = store_.part(open.node, gathered_);
  }
  return assign(step.target, rest);
}

bool Machine::open_word(const Step& step) {
  const Value& word = registers_[step.word];
  if (store_.node(word.id).head != step.head) return false;
  boundaries_[step.low] = word.from;
  boundaries_[step.high] = word.is_stretch() ? word.to : store_.node(word.id).arity;
  return boundaries_[step.high] - boundaries_[step.low] >= step.number;
}

bool Machine::take_stretch(const Step& step, std::uint32_t length) {
  const Id word = registers_[step.word].id;
  const std::uint32_t from = step.at_end ? boundaries_[step.high] - length : boundaries_[step.low];
  boundaries_[step.moved] = step.at_end ? from : from + length;
  return length == 1 ? assign(step.target, store_.arguments(word)[from])
                     : assign(step.target, Value{word, from, from + length});
}

bool Machine::skip(const Step& step) {
  const Id word = registers_[step.word].id;
  const HeadId head = store_.node(word).head;
  Value known = registers_[step.source];
  if (store_.node(known.id).head != head) known = {value(step.source)};
  const auto operands = operands_under(head, known);
  const auto length = static_cast<std::uint32_t>(operands.size());
  if (length > boundaries_[step.high] - boundaries_[step.low]) return false;
  const std::uint32_t from = step.at_end ? boundaries_[step.high] - length : boundaries_[step.low];
  boundaries_[step.moved] = step.at_end ? from : from + length;
  const auto differs = std::ranges::mismatch(operands, store_.arguments(word).subspan(from)).in1;
  store_.budget().spend(static_cast<std::uint64_t>(differs - operands.begin()) / 16);
  return differs == operands.end();
}

bool Machine::slide(const Step& step, Progress& progress, bool is_retry) {
  const auto operands = store_.arguments(registers_[step.word].id);
  if (!is_retry) progress.next = boundaries_[step.low] + step.number;
  while (progress.next + step.after < boundaries_[step.high]) {
    const std::uint32_t at = progress.next++;
    if (store_.node(operands[at]).head == step.head && assign(step.target, operands[at])) {
      boundaries_[step.moved] = at;
      boundaries_[step.moved + 1] = at + 1;
      return true;
    }
    if (at % 8 == 0) store_.budget().spend();
  }
  return false;
}

}  // namespace modulo::match
