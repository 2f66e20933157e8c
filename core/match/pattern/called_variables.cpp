#include "match/pattern/called_variables.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>
#include <vector>

#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::match {
namespace {

// How many arguments the occurrences of a variable have.
struct CalledVariable {
  Term variable;
  std::size_t fewest = 0;
  std::size_t most = 0;
};

struct PartialApplication {
  Term term;
  std::size_t missing = 0;
};

std::vector<CalledVariable> called_variables(std::span<const Term> patterns, const Substitution& given,
                                             Budget& budget) {
  std::map<std::uint32_t, CalledVariable> by_index;
  std::unordered_set<const void*> seen;
  for (std::vector<Term> waiting(patterns.begin(), patterns.end()); !waiting.empty();) {
    const Term term = std::move(waiting.back());
    waiting.pop_back();
    if (!term.has_variables() || !seen.insert(term.identity()).second) continue;
    budget.spend(2 + term.arguments().size());
    const auto [function, arguments] = call_chain(term);
    waiting.insert(waiting.end(), arguments.begin(), arguments.end());
    waiting.insert(waiting.end(), function.arguments().begin(), function.arguments().end());
    if (!function.is_variable() || given.value_of(function)) continue;
    CalledVariable& called =
        by_index.try_emplace(function.symbol()->index, CalledVariable{function, arguments.size()}).first->second;
    called.fewest = std::min(called.fewest, arguments.size());
    called.most = std::max(called.most, arguments.size());
  }
  std::vector<CalledVariable> found;
  for (const auto& [index, called] : by_index) {
    if (called.fewest < called.most) found.push_back(called);
  }
  return found;
}

std::vector<PartialApplication> partial_applications(std::span<const Term> subjects, Budget& budget) {
  std::vector<PartialApplication> found;
  std::unordered_set<Term> seen;
  for (const Term& subject : subjects) {
    for_each_subterm(subject, [&](const Term& node) {
      budget.spend();
      if (!is_function(node.sort()) || !node.is_ground() || !seen.insert(node).second) return true;
      const CallChain chain = call_chain(node);
      const Symbol* head = chain.function.symbol();
      if (head->form == Symbol::Form::curried)
        found.push_back({node, head->of->parameters.size() - chain.arguments.size()});
      return true;
    });
  }
  return found;
}

// Each reading is visited once: from the call that binds the last of its variables.
bool extend_reading(std::span<const CalledVariable> variables, std::span<const PartialApplication> values,
                    const Substitution& given, Budget& budget, const std::function<bool(const Substitution&)>& visit) {
  for (std::size_t i = 0; i < variables.size(); ++i) {
    for (const PartialApplication& value : values) {
      budget.spend(4 + given.terms.size());
      Substitution reading = given;
      if (value.missing > variables[i].most || !reading.bind(variables[i].variable, value.term)) continue;
      if (!visit(reading) ||
          !platform::deep([&] { return extend_reading(variables.subspan(i + 1), values, reading, budget, visit); }))
        return false;
    }
  }
  return true;
}

}  // namespace

bool for_each_reading_of_calls(std::span<const Term> patterns, std::span<const Term> subjects,
                               const Substitution& given, Budget& budget,
                               const std::function<bool(const Substitution&)>& visit) {
  const std::vector<CalledVariable> variables = called_variables(patterns, given, budget);
  return variables.empty() || extend_reading(variables, partial_applications(subjects, budget), given, budget, visit);
}

}  // namespace modulo::match
