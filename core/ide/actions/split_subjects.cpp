#include "ide/actions/split_subjects.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "term/data_type.hpp"
#include "term/function.hpp"

namespace modulo::ide {
namespace {

// For each defined operator, the arguments in which some equation has a constructor.
using InspectedArguments = std::unordered_map<const Symbol*, std::set<std::size_t>>;

InspectedArguments inspected_arguments(const check::Scope& scope) {
  InspectedArguments inspected;
  for (const FactPtr& fact : scope.facts()) {
    const Term& left = fact->statement.conclusion.left;
    if (left.symbol() != fact->defines) continue;
    for (std::size_t i = 0; i < left.arguments().size(); ++i) {
      if (!left.arguments()[i].is_variable()) inspected[fact->defines].insert(i);
    }
  }
  return inspected;
}

// In a chain such as `a ++ b ++ c`, all operands but the last stand first in some call.
bool inspects(const InspectedArguments& inspected, const Term& call, std::size_t argument) {
  const auto found = inspected.find(call.symbol());
  if (found == inspected.end()) return false;
  const std::size_t count = call.arguments().size();
  if (count == call.symbol()->parameters.size()) return found->second.contains(argument);
  return (argument + 1 < count && found->second.contains(0)) || (argument > 0 && found->second.contains(1));
}

}  // namespace

std::optional<SplitSubject> split_subject(const Signature& signature, const Term& term) {
  const DataType* data = signature.data_type(term.sort());
  if (data == nullptr || constructor_form(signature, term)) return std::nullopt;
  SplitSubject subject{term};
  for (std::size_t i = 0; i < data->cases.size() && term.symbol()->kind == Symbol::Kind::local; ++i) {
    if (std::ranges::count(data->field_sorts(i, term.sort()), term.sort()) != 0) subject.takes_induction = true;
  }
  return subject;
}

std::vector<SplitSubject> split_subjects(const check::Scope& scope, const tactics::Goal& goal) {
  const InspectedArguments inspected = inspected_arguments(scope);
  std::vector<SplitSubject> subjects;
  std::unordered_map<Term, std::size_t> numbers;
  const auto note = [&](const Term& term, std::size_t waiting) {
    std::optional<SplitSubject> subject = split_subject(scope.signature(), term);
    if (!subject) return;
    const auto [entry, is_new] = numbers.try_emplace(term, subjects.size());
    if (is_new) subjects.push_back(std::move(*subject));
    subjects[entry->second].waiting += waiting;
  };
  for (const Term& side : {goal.claim.left, goal.claim.right}) {
    for_each_subterm(side, [&](const Term& part) {
      if (part.symbol()->kind == Symbol::Kind::local) note(part, 0);
      for (std::size_t i = 0; i < part.arguments().size(); ++i) {
        const Term& argument = part.arguments()[i];
        // A defined operator is better unfolded than split on, unless it is what an `if` asks.
        const bool is_opaque = !inspected.contains(argument.symbol()) || is_conditional(part.symbol());
        if (is_opaque && inspects(inspected, part, i)) note(argument, 1);
      }
      return true;
    });
  }
  std::ranges::stable_sort(subjects, std::greater(), &SplitSubject::waiting);
  return subjects;
}

}  // namespace modulo::ide
