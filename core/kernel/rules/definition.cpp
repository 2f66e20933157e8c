#include "kernel/rules/definition.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_set>

#include "kernel/rules/termination.hpp"
#include "kernel/rules/well_formed.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"

namespace modulo::kernel {
namespace {

// The arguments of its left side.
std::vector<Term> patterns_of(const Symbol* op, const Statement& equation) {
  require_well_formed(equation);
  const auto& [left, relation, right] = equation.conclusion;
  if (relation != equality() || !equation.premises.empty() || left.has_locals() || right.has_locals()) {
    throw Refusal("a definition has only equations for `=`, with no premise and no local");
  }
  std::optional<Applied> applied = application_of(op, left);
  if (!applied || applied->head.symbol() != op) throw Refusal("a left side does not apply " + ticked(op->name));
  std::vector<Sort> sorts;
  for (const Term& argument : applied->head.arguments()) sorts.push_back(argument.sort());
  sorts.push_back(applied->head.sort());
  if (!generalises(sorts, sorts_of(*op))) throw Refusal("a left side is not at the operator's most general sorts");
  if (variables_of(left).size() != equation.variables.size() ||
      sort_variables_of({.conclusion = {left, relation, left}}).size() != sort_variables_of(equation).size()) {
    throw Refusal("an equation has a variable or a sort variable that its left side lacks");
  }
  return std::move(applied->arguments);
}

// Splits the equations until each stands alone with distinct variables, so that every value meets exactly one.
class CaseSplitter {
 public:
  CaseSplitter(Definition& definition, const Signature& signature, Budget& budget)
      : slots_(definition.slots), signature_(signature), budget_(budget) {}

  // `open` holds the slots that have not been split.
  CaseTree tree(const std::vector<std::size_t>& equations, std::vector<std::size_t> open) {
    if (equations.empty()) throw Refusal("a case has no equation");
    const auto chosen = std::ranges::find_if(open, [&](std::size_t slot) {
      budget_.spend(equations.size());
      return std::ranges::none_of(equations, [&](std::size_t one) { return slots_[one][slot].pattern.is_variable(); });
    });
    if (chosen == open.end()) return leaf(equations, open);
    CaseTree split{.slot = *chosen};
    open.erase(chosen);
    const std::size_t first_field = slots_[equations[0]].size();
    for (const std::vector<std::size_t>& group : by_case(equations, split.slot)) {
      std::vector<std::size_t> below = open;
      for (std::size_t i = first_field; !group.empty() && i < slots_[group[0]].size(); ++i) below.push_back(i);
      split.branches.push_back(platform::deep([&] { return tree(group, std::move(below)); }));
    }
    return split;
  }

 private:
  // Adds the fields to each equation's slots.
  std::vector<std::vector<std::size_t>> by_case(const std::vector<std::size_t>& equations, std::size_t slot) {
    std::vector<std::vector<std::size_t>> groups;
    for (const std::size_t equation : equations) {
      const Slot whole = slots_[equation][slot];
      const std::optional<ConstructorForm> form = constructor_form(signature_, whole.pattern);
      if (!form) throw Refusal("a pattern holds " + ticked(whole.pattern.symbol()->name));
      groups.resize(form->data->cases.size());
      groups[form->index].push_back(equation);
      for (const Term& field : form->fields) slots_[equation].push_back({field, whole.argument});
    }
    return groups;
  }

  [[nodiscard]] CaseTree leaf(const std::vector<std::size_t>& equations, const std::vector<std::size_t>& open) const {
    if (equations.size() != 1) throw Refusal("no case split tells two equations apart");
    std::unordered_set<const Symbol*> variables;
    for (const std::size_t slot : open) variables.insert(slots_[equations[0]][slot].pattern.symbol());
    if (variables.size() != open.size()) throw Refusal("a left side repeats a variable");
    return {.equation = equations[0]};
  }

  std::vector<std::vector<Slot>>& slots_;
  const Signature& signature_;
  Budget& budget_;
};

std::vector<std::size_t> numbers_below(std::size_t count) {
  std::vector<std::size_t> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

}  // namespace

std::optional<Applied> application_of(const Symbol* op, const Term& term) {
  CallChain chain = call_chain(term);
  const Symbol* head = chain.function.symbol();
  if (head != op && (head->form != Symbol::Form::curried || head->of != op)) return std::nullopt;
  Applied applied{unfold(chain.function), std::move(chain.arguments)};
  applied.arguments.insert(applied.arguments.begin(), applied.head.arguments().begin(), applied.head.arguments().end());
  return applied;
}

Definition check_definition(const Symbol* op, std::vector<Statement> equations, const Signature& signature,
                            Budget& budget) {
  if (op->kind != Symbol::Kind::declared || op->form != Symbol::Form::plain || signature.is_constructor(op) ||
      !signature.relations_with_laws(op).empty() || !signature.propers(op).empty()) {
    throw Refusal(ticked(op->name) + " is not a new operator");
  }
  Definition definition{.op = op, .equations = std::move(equations)};
  for (const Statement& equation : definition.equations) {
    std::vector<Slot>& slots = definition.slots.emplace_back();
    for (const Term& pattern : patterns_of(op, equation)) slots.push_back({pattern, slots.size()});
    definition.arity = definition.slots[0].size();
    if (slots.size() != definition.arity) throw Refusal("the left sides have different numbers of arguments");
  }
  definition.tree = CaseSplitter(definition, signature, budget)
                        .tree(numbers_below(definition.equations.size()), numbers_below(definition.arity));
  definition.calls = recursive_calls(definition, signature, budget);
  definition.order = descent_order(definition.calls, definition.arity, budget);
  return definition;
}

}  // namespace modulo::kernel
