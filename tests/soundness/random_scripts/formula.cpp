#include "random_scripts/formula.hpp"

namespace modulo::random_scripts {

std::string Rule::statement() const {
  const std::string body = premises_text(premises) + conclusion.text();
  return binders_for(body, is_vacuous) + body;
}

std::string binders_for(std::string_view text, bool with_empty_sort) {
  std::string binders = with_empty_sort ? " (nothing : E)" : "";
  for (const char sort : {'A', 'B'}) {
    for (const char variable : variables_of_sort(sort)) {
      if (text.find(variable) != std::string_view::npos) binders += std::string(" (") + variable + " : " + sort + ")";
    }
  }
  return binders.empty() ? "" : "forall" + binders + ", ";
}

std::string premises_text(const std::vector<Formula>& premises) {
  std::string text;
  for (const Formula& premise : premises) text += premise.text() + " => ";
  return text;
}

std::string instance_of(std::string_view term, const Bindings& values) {
  std::string text;
  for (const char letter : term) text += values.contains(letter) ? values.at(letter) : std::string(1, letter);
  return text;
}

std::string random_term(const Model& model, Random& random, char sort, int depth) {
  const bool is_leaf = depth == 0 || random.percent(25);
  // Two variables of each sort keep evaluation cheap.
  if (is_leaf && random.percent(75)) return {variables_of_sort(sort)[random.percent(65) ? 0 : 1]};
  while (true) {
    const Operation& operation = random.pick(model.operations());
    if (operation.result != sort || operation.parameters.empty() != is_leaf) continue;
    std::vector<std::string> arguments;
    for (const char parameter : operation.parameters) {
      arguments.push_back(random_term(model, random, parameter, depth - 1));
    }
    return operation.applied_to(arguments);
  }
}

std::string surround(const Model& model, Random& random, std::string term, char& sort, std::size_t depth) {
  while (depth > 0) {
    const Operation& operation = random.pick(model.operations());
    const std::size_t place = random.below(2);
    if (place >= operation.parameters.size() || operation.parameters[place] != sort) continue;
    std::vector<std::string> arguments;
    for (const char parameter : operation.parameters) arguments.push_back(random_term(model, random, parameter, 1));
    arguments[place] = term;
    term = operation.applied_to(arguments);
    sort = operation.result;
    --depth;
  }
  return term;
}

}  // namespace modulo::random_scripts
