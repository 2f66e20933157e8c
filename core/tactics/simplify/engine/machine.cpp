#include "engine/machine.hpp"

#include <algorithm>
#include <map>

#include "platform/stack.hpp"

namespace modulo::engine {

Machine::Machine(const Pattern& pattern, const Statement& statement, Workspace& workspace) : heap_(workspace.heap) {
  const Term whole = extended(pattern.term, pattern, statement, pattern.is_open_before, pattern.is_open_after);
  const match::Id id = workspace.normalise(whole);
  match::Plan plan = match::plan_roots(workspace.normaliser, {&id, 1});
  instructions_ = std::move(plan.instructions);
  root_ = get<plan::Copy>(instructions_.front()).target;
  registers_.resize(plan.registers.size());
  boundaries_.resize(plan.boundaries);
  sums_.resize(plan.bags);
  cursors_.resize(instructions_.size());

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

// Gives the instructions the heap's heads, and stops them from counting on operands around the redex.
void Machine::translate(Workspace& workspace) {
  const auto discount = [](std::uint32_t& count, match::Register optional) {
    if (optional != match::kNone && count > 0) --count;
  };
  const auto give_head = [&](auto& one) {
    if constexpr (requires { one.op; })
      one.op.head = heap_.head_for(workspace.store.head(one.op.head).symbol, one.op.sort);
  };
  for (plan::Instruction& instruction : instructions_) {
    visit(give_head, instruction);
    if (auto* bag = get_if<plan::OpenBag>(&instruction); bag != nullptr && bag->source == root_.reg) {
      discount(bag->least_operands, after_);
    } else if (auto* word = get_if<plan::OpenWord>(&instruction); word != nullptr && word->whole.word == root_.reg) {
      discount(word->least_factors, before_);
      discount(word->least_factors, after_);
    } else if (auto* slide = get_if<plan::Slide>(&instruction); slide != nullptr && slide->stretch.word == root_.reg) {
      discount(slide->least_before, before_);
      discount(slide->least_after, after_);
    } else if (auto* cut = get_if<plan::Cut>(&instruction); cut != nullptr && cut->end.stretch.word == root_.reg) {
      discount(cut->least_after, after_);
    }
  }
}

bool Machine::match(Ref subject) {
  for (const auto& [reg, pin] : pinned_) registers_[reg] = {heap_.pins[pin]};
  return assign(root_, subject) && run(instructions_.data() + 1);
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

bool Machine::run_after(Counter at) {
  return platform::deep([&] { return run(at + 1); });
}

bool Machine::run(Counter at) {
  heap_.budget().spend();
  for (const Counter end = instructions_.data() + instructions_.size(); at != end; ++at) {
    bool is_matched = false;
    const auto passes_on = [&](const auto& instruction) {
      if constexpr (requires { search(instruction, at); }) {
        is_matched = search(instruction, at);
        return false;
      } else {
        return execute(instruction);
      }
    };
    if (!visit(passes_on, *at)) return is_matched;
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

bool Machine::execute(const plan::Unpack& unpack) {
  const Ref node = registers_[unpack.source].term;
  if (heap_.head_of(node) != unpack.op.head) return false;
  for (std::size_t i = 0; i < unpack.arguments.size(); ++i) {
    if (!assign(unpack.arguments[i], heap_.child(node, i))) return false;
  }
  return true;
}

bool Machine::search(const plan::UnpackEither& unpack, Counter at) {
  const Ref node = registers_[unpack.source].term;
  if (heap_.head_of(node) != unpack.op.head) return false;
  const auto attempt = [&](Ref first, Ref second) {
    return assign(unpack.arguments[0], first) && assign(unpack.arguments[1], second) && run_after(at);
  };
  const Ref left = heap_.child(node, 0), right = heap_.child(node, 1);
  return attempt(left, right) || (!heap_.equal(left, right) && attempt(right, left));
}

// An application that loses a unit is not the pattern's: a variant covers that case.
bool Machine::execute(const plan::Build& build) {
  arguments_.clear();
  for (const match::Register argument : build.arguments) {
    arguments_.push_back(value(argument));
    if (heap_.head_of(arguments_.back()) == heap_.head(build.op.head).unit) return false;
  }
  return assign(build.target, heap_.apply(build.op.head, arguments_));
}

}  // namespace modulo::engine
