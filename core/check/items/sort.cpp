#include "check/items/declarer.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Name;

Sort Declarer::declared_sort(const Name& name, std::span<const Name> written, SortVariables& variables) {
  std::vector<Sort> parameters;
  for (const Name& parameter : written) {
    parameters.push_back(variables.named(parameter.text));
    if (parameters.back().index() + 1 != parameters.size()) {
      report({parameter.span, Code::duplicate, backquoted("'" + parameter.text) + " is a parameter twice"});
      parameters.back() = variables.fresh();
    }
  }
  return Sort::named(name.text, parameters, scope_.origin());
}

void Declarer::operator()(const syntax::SortItem& item) {
  if (!item.name) return;
  SortVariables variables;
  add({Namespace::sort, item.name.text, item.name.span, declared_sort(item.name, item.parameters, variables)});
}

}  // namespace modulo::check
