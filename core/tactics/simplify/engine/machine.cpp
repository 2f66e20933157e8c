#include "engine/machine.hpp"

#include <algorithm>
#include <map>

#include "platform/stack.hpp"

namespace modulo::engine {

Machine::Machine(const Pattern& pattern, const Statement& statement, Workspace& workspace) : heap_(workspace.heap) {
  const Term whole = extended(pattern.term, pattern, statement, pattern.is_open_before, pattern.is_open_after);
  const match::Id id = workspace.normalise(whole);
  match::Plan plan = match::plan_roots(workspace.normaliser, {&id, 1});
  steps_ = std::move(plan.steps);
  registers_.resize(plan.registers.size());
  boundaries_.resize(plan.boundaries);
  sums_.resize(plan.bags);
  cursors_.resize(steps_.size());

  const auto pin = [&](std::size_t reg, const Term& ground) {
    pinned_.emplace_back(static_cast<match::Register>(reg), workspace.pin(workspace.build(ground)));
  };
  for (std::size_t reg = 0; reg < plan.registers.size(); ++reg) {
    if (plan.registers[reg] != match::kNone) pin(reg, workspace.store.term(plan.registers[reg]));
  }
  std::map<std::uint32_t, match::Register> by_index(plan.variables.begin(), plan.variables.end());
  const auto register_of = [&](const Term& variable) { return by_index.at(variable.symbol()->index); };
  for (const Term& variable : statement.variables) {
    if (const Term unit = pattern.units.value_of(variable)) {
      by_index[variable.symbol()->index] = static_cast<match::Register>(registers_.size());
      pin(registers_.size(), unit);
      registers_.emplace_back();
    }
    variables_.push_back(register_of(variable));
    if (pattern.needs_sorts) sorts_.push_back(variable.sort());
  }
  for (const auto& [index, unit] : pattern.forbidden) forbidden_.emplace_back(by_index.at(index), unit);
  if (pattern.is_open_before) before_ = register_of(operands_before(statement, whole.sort()));
  if (pattern.is_open_after) after_ = register_of(operands_after(statement, whole.sort()));
  has_last_test_ = !forbidden_.empty() || !sorts_.empty() || !statement.premises.empty();
  translate(workspace);
}

// Gives the steps the heap's heads, and stops them from counting on operands around the redex.
void Machine::translate(Workspace& workspace) {
  const match::Register root = steps_.front().target.reg;
  const auto discount = [](std::uint32_t& count, match::Register optional) {
    if (optional != match::kNone && count > 0) --count;
  };
  for (Step& step : steps_) {
    if (step.head != match::kNone) step.head = heap_.head_for(workspace.store.head(step.head).symbol, step.sort);
    if (step.kind == Kind::open_bag && step.source == root) discount(step.number, after_);
    if (step.word != root) continue;
    if (step.kind == Kind::open_word || step.kind == Kind::slide) discount(step.number, before_);
    discount(step.kind == Kind::open_word ? step.number : step.after, after_);
  }
}

bool Machine::match(Ref subject) {
  for (const auto& [reg, pin] : pinned_) registers_[reg] = {heap_.pins[pin]};
  return assign(steps_.front().target, subject) && run(steps_.data() + 1);
}

bool Machine::match_until(Ref subject, const std::function<bool()>& is_enough) {
  std::ranges::fill(cursors_, 0);
  is_enough_ = &is_enough;
  const bool found = match(subject);
  is_enough_ = nullptr;
  return found;
}

void Machine::write_values(Ref* values) {
  for (const match::Register reg : variables_) *values++ = value(reg);
  if (has_before()) *values++ = value(before_);
  if (has_after()) *values = value(after_);
}

bool Machine::run_after(const Step* step) {
  return platform::deep([&] { return run(step + 1); });
}

bool Machine::run(const Step* step) {
  heap_.budget().spend();
  for (const Step* const end = steps_.data() + steps_.size(); step != end; ++step) {
    bool holds = false;
    switch (step->kind) {
      case Kind::copy:
      case Kind::convert:  // under one Sameness, all positions have the same normal forms
        holds = assign(step->target, value(step->source));
        break;
      case Kind::unpack:
        holds = unpack(*step);
        break;
      case Kind::unpack_either:
        return unpack_either(step);
      case Kind::build:
        holds = build(*step);
        break;
      case Kind::open_bag:
        holds = open_sum(*step);
        break;
      case Kind::remove:
        return remove(step);
      case Kind::pick:
        return pick(step);
      case Kind::deal:
        return deal(step);
      case Kind::take_rest:
        holds = take_rest(*step);
        break;
      case Kind::bag_is_empty:
        holds = sums_[step->group].left.total == 0;
        break;
      case Kind::open_word:
        holds = open_word(*step);
        break;
      case Kind::letter:
        holds = length(*step) > 0 && take_stretch(*step, 1);
        break;
      case Kind::skip:
        holds = skip(*step);
        break;
      case Kind::slide:
        return slide(step);
      case Kind::cut:
        return cut(step);
      case Kind::divide:
        holds = length(*step) % step->number == 0 && take_stretch(*step, length(*step) / step->number);
        break;
      case Kind::word_is_empty:
        holds = length(*step) == 0;
        break;
    }
    if (!holds) return false;
  }
  return !has_last_test_ || passes_last_test();
}

bool Machine::passes_last_test() {
  const auto head_in = [&](match::Register reg) -> const kernel::Head& {
    return heap_.head(heap_.head_of(registers_[reg].term));
  };
  for (const auto& [reg, unit] : forbidden_) {
    if (head_in(reg).symbol == unit) return false;
  }
  for (std::size_t i = 0; i < sorts_.size(); ++i) {
    if (head_in(variables_[i]).sort != sorts_[i]) return false;
  }
  return is_enough_ == nullptr || (*is_enough_)();
}

bool Machine::unpack(const Step& step) {
  const Ref node = registers_[step.source].term;
  if (heap_.head_of(node) != step.head) return false;
  for (std::size_t i = 0; i < step.targets.size(); ++i) {
    if (!assign(step.targets[i], heap_.child(node, i))) return false;
  }
  return true;
}

bool Machine::unpack_either(const Step* step) {
  const Ref node = registers_[step->source].term;
  if (heap_.head_of(node) != step->head) return false;
  const auto attempt = [&](Ref first, Ref second) {
    return assign(step->targets[0], first) && assign(step->targets[1], second) && run_after(step);
  };
  const Ref left = heap_.child(node, 0), right = heap_.child(node, 1);
  return attempt(left, right) || (!heap_.equal(left, right) && attempt(right, left));
}

// An application that loses a unit is not the pattern's: a variant covers that case.
bool Machine::build(const Step& step) {
  arguments_.clear();
  for (const match::Target& argument : step.targets) {
    arguments_.push_back(value(argument.reg));
    if (heap_.head_of(arguments_.back()) == heap_.head(step.head).unit) return false;
  }
  return assign(step.target, heap_.apply(step.head, arguments_));
}

}  // namespace modulo::engine
