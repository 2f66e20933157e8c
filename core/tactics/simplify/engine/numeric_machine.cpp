#include "engine/numeric_machine.hpp"

#include <algorithm>

#include "term/numeral.hpp"

namespace modulo::engine {

NumericMachine::NumericMachine(const Pattern& pattern, Workspace& workspace)
    : heap_(workspace.heap), pattern_(pattern.numeric.value()), head_(pattern.head) {}

NumericMachine::Role NumericMachine::role_of(Ref term) {
  const HeadId id = heap_.head_of(term);
  if (id >= roles_.size()) roles_.resize(std::size_t{id} + 1);
  Role& role = roles_[id];
  if (role != Role::unknown) return role;
  const kernel::Head& head = heap_.head(id);
  if (is_zero(head.symbol)) return role = Role::zero;
  if (is_one(head.symbol)) return role = Role::one;
  if (is_sign(head.symbol)) return role = Role::sign;
  return role = head.is_sum && is_plus(head.symbol) ? Role::plus : Role::none;
}

void NumericMachine::offer(Ref term, const Operand& taken) {
  Number number;
  Ref magnitude = term;
  if (role_of(term) == Role::sign) {
    number.sign = heap_.head(heap_.head_of(term)).symbol;
    magnitude = heap_.child(term, 0);
  }
  const HeadId head = heap_.head_of(magnitude);
  const Role role = role_of(magnitude);
  if (role == Role::plus && heap_.distinct(head, magnitude) == 1 && role_of(heap_.child(magnitude, 0)) == Role::one) {
    number.plus = heap_.head(head).symbol;
    number.magnitude = heap_.count(heap_.operand(head, magnitude, 0).copies);
  } else if (role == Role::one) {
    number.magnitude = 1;
  } else if (role != Role::zero) {
    return;
  }
  numbers_.push_back(std::move(number));
  found_.push_back({term, magnitude, taken});
}

void NumericMachine::list_numerals(Ref subject) {
  numbers_.clear();
  found_.clear();
  if (!heap_.head(head_).is_sum) {
    if (heap_.width(subject) > 2) return;
    for (const Ref argument : heap_.children(subject)) offer(argument, {});
    return;
  }
  heap_.budget().spend(heap_.distinct(head_, subject) / 4);
  const bool is_addition = role_of(subject) == Role::plus;
  any_operand(heap_, head_, subject, {}, [&](const Operand& operand) {
    if (is_addition && role_of(operand.term) == Role::one) {
      offer(heap_.sum_of(head_, {&operand, 1}), operand);
    } else {
      const Operand single{operand.key, operand.term, 1};
      for (std::uint32_t i = 0; i < std::min(operand.copies, 2U); ++i) offer(operand.term, single);
    }
    return numbers_.size() >= NumericPattern::kMostOperands;
  });
}

Ref NumericMachine::make(const NumericPattern::Value& value) {
  const Found& found = found_[value.operand];
  if (value.is_whole) return found.term;
  if (value.plus == nullptr) return found.magnitude;
  const HeadId head = heap_.head_of(found.magnitude);
  if (value.count.is_zero()) {
    const HeadId zero = heap_.head(heap_.head_for(value.plus, heap_.head(head).sort)).unit;
    return zero == kNoHead ? kNothing : heap_.head(zero).constant;
  }
  Operand ones = heap_.operand(head, found.magnitude, 0);
  ones.copies = heap_.copies_for(value.count);
  return heap_.sum_of(head, {&ones, 1});
}

bool NumericMachine::match(Ref subject, Ref* values) {
  list_numerals(subject);
  const Laws laws = heap_.head(head_).laws;
  if (numbers_.empty() || (!(laws.assoc && laws.comm) && numbers_.size() != heap_.width(subject))) return false;
  heap_.budget().spend();
  const auto match = pattern_.match(numbers_, laws.comm);
  if (!match) return false;
  for (const NumericPattern::Value& value : match->values) {
    *values = make(value);
    if (*values++ == kNothing) return false;
  }
  *values = kNothing;
  if (laws.assoc && laws.comm) {
    boost::container::small_vector<Operand, 2> taken;
    for (const std::size_t operand : match->operands) taken.push_back(found_[operand].taken);
    *values = subtract(heap_, head_, subject, {taken.data(), taken.size()}).value();
  }
  has_rest_ = *values != kNothing;
  return true;
}

}  // namespace modulo::engine
