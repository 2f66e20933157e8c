#include "kernel/rules/termination.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::kernel {
namespace {

// It uses no laws but those of the natural numbers' `+`, so that a definition rests on nothing.
bool has_value_of(const Term& pattern, const Term& term, const Signature& signature, Budget& budget) {
  budget.spend();
  if (pattern == term) return true;
  const DataType* data = pattern.sort() == term.sort() ? signature.data_type(term.sort()) : nullptr;
  if (data == nullptr) return false;
  if (data->is_natural()) {
    const Summands wanted = data->summands(pattern);
    const Summands given = data->summands(term);
    budget.spend(given.others.size());
    return wanted.ones == given.ones && wanted.others == given.others;
  }
  const std::optional<ConstructorForm> wanted = constructor_form(signature, pattern);
  const std::optional<ConstructorForm> given = constructor_form(signature, term);
  return wanted && given && wanted->index == given->index &&
         std::ranges::equal(wanted->fields, given->fields, [&](const Term& one, const Term& other) {
           return platform::deep([&] { return has_value_of(one, other, signature, budget); });
         });
}

RecursiveCall compared_with_left(const Definition& definition, std::size_t equation, const Term& term,
                                 const Applied& applied, const Signature& signature, Budget& budget) {
  using Form = RecursiveCall::Form;
  RecursiveCall call{equation, term, Form::whole, std::vector<std::optional<std::size_t>>(definition.arity)};
  if (applied.arguments.size() < definition.arity) {
    call.form = Form::partial;
    return call;
  }
  // Calls past the definition's own arguments are of the value that it gives.
  Term own = term;
  for (std::size_t i = definition.arity; i < applied.arguments.size(); ++i) own = own.arguments()[0];
  const std::vector<Slot>& slots = definition.slots[equation];
  bool has_own_sorts = own.sort() == definition.equations[equation].conclusion.left.sort();
  for (std::size_t i = 0; i < definition.arity; ++i) {
    has_own_sorts = has_own_sorts && applied.arguments[i].sort() == slots[i].pattern.sort();
  }
  if (!has_own_sorts) call.form = Form::at_other_sorts;
  for (std::size_t i = 0; has_own_sorts && i < slots.size(); ++i) {
    const std::size_t argument = slots[i].argument;
    if (!call.slots[argument] && has_value_of(slots[i].pattern, applied.arguments[argument], signature, budget)) {
      call.slots[argument] = i;
    }
  }
  return call;
}

// Taking any argument that no call makes greater never spoils an order, so the first that helps will do.
std::optional<std::vector<std::size_t>> find_order(std::span<const RecursiveCall> calls, std::size_t arity,
                                                   Budget& budget) {
  std::vector<const RecursiveCall*> waiting;
  for (const RecursiveCall& call : calls) waiting.push_back(&call);
  std::vector<std::size_t> order;
  for (std::size_t argument = 0; !waiting.empty();) {
    if (argument == arity) return std::nullopt;
    budget.spend(waiting.size());
    const auto is_no_greater = [&](const RecursiveCall* call) { return call->slots[argument].has_value(); };
    const auto is_smaller = [&](const RecursiveCall* call) { return call->slots[argument] != argument; };
    if (std::ranges::all_of(waiting, is_no_greater) && std::erase_if(waiting, is_smaller) != 0) {
      order.push_back(std::exchange(argument, 0));
    } else {
      ++argument;
    }
  }
  return order;
}

}  // namespace

std::vector<RecursiveCall> recursive_calls(const Definition& definition, const Signature& signature, Budget& budget) {
  std::vector<RecursiveCall> calls;
  for (std::size_t equation = 0; equation < definition.equations.size(); ++equation) {
    std::unordered_set<Term> seen;
    for (std::vector waiting{definition.equations[equation].conclusion.right}; !waiting.empty();) {
      const Term term = std::move(waiting.back());
      waiting.pop_back();
      budget.spend();
      if (!seen.insert(term).second) continue;
      if (term.is_numeral() && (term.symbol()->of == definition.op || term.symbol()->one == definition.op)) {
        throw Refusal("a numeral is made of the operator that is being defined");
      }
      std::vector<Term> parts;
      if (std::optional<Applied> applied = application_of(definition.op, term)) {
        calls.push_back(compared_with_left(definition, equation, term, *applied, signature, budget));
        parts = std::move(applied->arguments);
      } else if (is_call(term)) {
        CallChain chain = call_chain(term);
        parts = std::move(chain.arguments);
        parts.insert(parts.begin(), chain.function);
      } else {
        parts.assign(term.arguments().begin(), term.arguments().end());
      }
      waiting.insert(waiting.end(), parts.rbegin(), parts.rend());
    }
  }
  return calls;
}

std::vector<std::size_t> descent_order(std::span<const RecursiveCall> calls, std::size_t arity, Budget& budget) {
  if (auto order = find_order(calls, arity, budget)) return std::move(*order);
  throw NoDescent(*std::ranges::partition_point(calls, [&](const RecursiveCall& last) {
    return find_order({calls.data(), &last + 1}, arity, budget).has_value();
  }));
}

}  // namespace modulo::kernel
