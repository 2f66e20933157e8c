#include "kernel/evaluator/evaluator.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "kernel/rules/session.hpp"
#include "kernel/rules/well_formed.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::kernel {

class Evaluator::Compiler {
 public:
  // The first slots hold the variables' values.
  Compiler(Evaluator& owner, std::span<const Term> variables, Advice advice = {})
      : heap_(owner.heap_), watched_(owner.watched_), skipped_at_(owner.skipped_at_), advice_(std::move(advice)) {
    for (const Term& variable : variables) slots_[variable] = static_cast<std::uint32_t>(program_.slots++);
  }

  // Equal subterms share a slot, so each is evaluated once.
  std::uint32_t slot_of(const Term& term) {
    if (const auto found = slots_.find(term); found != slots_.end()) {
      if (std::erase(advice_.unsettled, term) != 0) found->second = emit(kCopy, advice_.head, {found->second});
      return found->second;
    }
    heap_.budget().spend(4 + term.arguments().size());
    const HeadId head = heap_.head_for(term);
    const Term application = heap_.head(head).laws.assoc ? term : unfold(term);
    if (!heap_.sameness().is_respected_by(application, heap_.signature())) {
      throw Refusal(ticked(term.symbol()->name) + " does not respect the relation of an evaluation");
    }
    std::vector<std::uint32_t> arguments;
    for (const Term& argument : application.arguments()) {
      const bool is_branch = !arguments.empty() && is_conditional(term.symbol());
      arguments.push_back(platform::deep([&] { return is_branch ? branch(argument, arguments) : slot_of(argument); }));
    }
    std::uint32_t slot = emit(heap_.head(head).is_free ? kFree : 0, head, arguments);
    if (term.is_numeral()) slot = emit(kCopy, heap_.head_for(term.symbol()->of, term.sort()), {slot});
    if (open_branches_ != 0) in_branches_.push_back(term);
    return slots_[term] = slot;
  }

  // Before anything else, as the redex comes straight after the values.
  void require(std::span<const Premise> premises) {
    const auto redex = static_cast<std::uint32_t>(program_.slots++);
    for (const Premise& premise : premises) {
      const std::uint32_t left = slot_of(premise.statement.conclusion.left);
      const std::uint32_t right = slot_of(premise.statement.conclusion.right);
      emit(kStop, kNoHead, {left, right, redex});
    }
  }

  Program returning(const Term& term) {
    const std::uint32_t slot = slot_of(term);
    if (program_.code.empty() || slot + 1 != program_.slots) emit(kCopy, kNoHead, {slot});
    program_.code[starts_.back() + kFlags] |= kLast;
    return std::move(program_);
  }

  // After `returning`.
  void mark_last_uses(Program& program) const {
    std::vector<bool> is_read_later(program.slots);
    for (auto start = starts_.rbegin(); start != starts_.rend(); ++start) {
      std::uint32_t* const instruction = &program.code[*start];
      for (std::uint32_t i = 0; i < instruction[kArity]; ++i) {
        const std::uint32_t slot = instruction[kArguments + i];
        if (!is_read_later[slot] && kFirstLastUse + i < 32) instruction[kFlags] |= 1U << (kFirstLastUse + i);
        is_read_later[slot] = true;
      }
    }
  }

  Program stopping() {
    emit(kStop, kNoHead, {});
    return std::move(program_);
  }

 private:
  // `before` holds the slots of the earlier arguments of its `if`. Nothing later shares a slot that may be skipped.
  std::uint32_t branch(const Term& term, const std::vector<std::uint32_t>& before) {
    const std::size_t guard = program_.code.size(), shared = in_branches_.size();
    emit(kStop | kGuard | kCopy, skipped_at_.at(before.size() - 1), {before[0], 0});
    ++open_branches_;
    const std::uint32_t slot = slot_of(term);
    --open_branches_;
    program_.code[guard + kArguments + 1] = static_cast<std::uint32_t>(program_.slots - 1);
    for (; in_branches_.size() > shared; in_branches_.pop_back()) slots_.erase(in_branches_.back());
    return slot;
  }

  std::uint32_t emit(std::uint32_t flags, HeadId head, const std::vector<std::uint32_t>& arguments) {
    starts_.push_back(program_.code.size());
    if (head != kNoHead && watched_.contains(head)) flags |= kWatched;
    program_.code.insert(program_.code.end(), {flags, head, static_cast<std::uint32_t>(arguments.size())});
    program_.code.insert(program_.code.end(), arguments.begin(), arguments.end());
    return static_cast<std::uint32_t>(program_.slots++);
  }

  Heap& heap_;
  const boost::unordered_flat_set<HeadId>& watched_;
  std::array<HeadId, 2> skipped_at_;
  std::size_t open_branches_ = 0;
  std::vector<Term> in_branches_;  // the terms that have a slot in those
  Advice advice_;                  // less the variables that have been offered again
  Program program_;
  std::vector<std::size_t> starts_;  // of the instructions
  boost::unordered_flat_map<Term, std::uint32_t, std::hash<Term>> slots_;
};

const Evaluator::Equation* Evaluator::admit(const Statement& statement, Direction direction, const Term& context,
                                            const Advice& advice) {
  require_well_formed(statement);
  const Claim& claim = statement.conclusion;
  if (!sameness().can_evaluate(statement) || !sort_variables_of(statement).empty()) {
    throw Refusal("a rule has sort variables, or a relation or premise that cannot be evaluated");
  }
  const bool backwards = direction == Direction::backwards;
  const Term left = plug(context, backwards ? claim.right : claim.left);
  const Term right = plug(context, backwards ? claim.left : claim.right);

  std::vector<Term> variables = statement.variables;
  const std::vector<Term> matched = variables_of(left);
  for (const Term& variable : matched) {
    if (std::ranges::find(variables, variable) == variables.end()) variables.push_back(variable);
  }
  // Each value is then a part of the redex, and so a well-sorted term.
  if (matched.size() != variables.size()) throw Refusal("a variable is missing from a rule's left side");

  Program checking = Compiler(*this, variables).returning(left);
  const bool has_premises = !statement.premises.empty();
  Compiler compiler(*this, variables, advice);
  if (has_premises) compiler.require(statement.premises);
  Program building = compiler.returning(right);
  if (!has_premises && advice.releases_slots) compiler.mark_last_uses(building);

  Equation& equation = equations_.emplace_back();
  equation.statement_ = statement;
  for (const Term& variable : variables) equation.sorts_.push_back(variable.sort());
  equation.slots_ = std::max(checking.slots, building.slots);
  equation.inputs_ = variables.size() + (has_premises ? 1 : 0);
  equation.left_ = std::move(checking);
  equation.right_ = std::move(building);
  equation.owner_ = this;
  return &equation;
}

void Evaluator::start(std::vector<Term> terms) {
  if (current_.code != nullptr) throw Refusal("an evaluation has started already");
  subjects_ = std::move(terms);
  result_slots_.clear();
  Compiler compiler(*this, {});
  for (const Term& term : subjects_) result_slots_.push_back(compiler.slot_of(term));
  main_ = compiler.stopping();
  stack_.resize(main_.slots);
  current_ = {main_.code.data(), 0};
  is_ready_ = true;
}

Ref Evaluator::make_with_laws(const std::uint32_t* instruction, const Ref* slots) {
  const std::uint32_t* arguments = instruction + kArguments;
  const std::size_t arity = instruction[kArity];
  if ((instruction[kFlags] & kCopy) != 0) return slots[arguments[0]];
  if (instruction[kFlags] == kStop) return kNothing;
  if (arity == 0) return heap_.head(instruction[kHead]).constant;
  if (arguments_.size() < arity) arguments_.resize(arity);
  for (std::size_t i = 0; i < arity; ++i) arguments_[i] = slots[arguments[i]];
  return heap_.make(instruction[kHead], {arguments_.data(), arity});
}

std::pair<const std::uint32_t*, std::size_t> Evaluator::pass_guard(const std::uint32_t* instruction, std::size_t base,
                                                                   std::size_t top) {
  const Ref* const slots = stack_.data() + base;
  const bool is_skipped = heap_.head_of(slots[instruction[kArguments]]) == instruction[kHead];
  for (const std::size_t last = is_skipped ? base + instruction[kArguments + 1] : top; top <= last; ++top) {
    stack_[top] = make(instruction, slots);
    instruction += kArguments + instruction[kArity];
  }
  return {instruction, top};
}

void Evaluator::reserve(std::size_t slots) {
  if (top_ == 0) throw Refusal("there is no term to rewrite");
  if (top_ + slots > kMaxSlots || callers_.size() == kMaxCallers)
    throw LimitError("the rewrites are nested too deeply");
  stack_.resize(std::min(2 * (top_ + slots), kMaxSlots));
}

void Evaluator::check(const Equation& equation, const Ref* values) {
  if (equation.owner_ != this) throw Refusal("a rule belongs to another evaluation");
  Ref* const slots = stack_.data() + top_;
  std::size_t filled = 0;
  for (const Sort sort : equation.sorts_) {
    const Ref value = slots[filled++] = *values++;
    heap_.require_node(value);
    if (heap_.head(heap_.head_of(value)).sort != sort) throw Refusal("a variable has no value of its sort");
  }
  for (const std::uint32_t* instruction = equation.left_.code.data(); filled < equation.left_.slots; ++filled) {
    slots[filled] = make(instruction, slots);
    instruction += kArguments + instruction[kArity];
  }
  if (!heap_.equal(slots[filled - 1], stack_[top_ - 1])) throw Refusal("the rule's left side is not the redex");
}

std::pair<Ref, Ref> Evaluator::premise() const {
  if (!is_ready_ || current_.code[kFlags] != kStop || callers_.empty()) throw Refusal("there is no premise to confirm");
  return {frame()[current_.code[kArguments]], frame()[current_.code[kArguments + 1]]};
}

bool Evaluator::confirm_premise() {
  const auto [left, right] = premise();
  if (heap_.equal(left, right)) {
    stack_[top_++] = left;
    current_.code += kArguments + current_.code[kArity];
    return true;
  }
  stack_[current_.base] = frame()[current_.code[kArguments + 2]];
  top_ = current_.base + 1;
  current_ = callers_.back();
  callers_.pop_back();
  return false;
}

Term Evaluator::result(std::size_t index) const {
  if (!is_ready_ || current_.code[kFlags] != kStop || !callers_.empty())
    throw Refusal("the evaluation has not finished");
  Heap::TermMemory memory;
  return heap_.term(stack_[result_slots_.at(index)], memory);
}

}  // namespace modulo::kernel
