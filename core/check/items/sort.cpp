#include "check/items/declarer.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Name;

void Declarer::operator()(const syntax::SortItem& item) {
  if (!item.name) return;
  SortVariables variables;
  std::vector<Sort> parameters;
  for (const Name& parameter : item.parameters) {
    parameters.push_back(variables.named(parameter.text));
    if (parameters.back().index() + 1 != parameters.size()) {
      report({parameter.span, Code::duplicate, backquoted("'" + parameter.text) + " is a parameter twice"});
      parameters.back() = variables.fresh();
    }
  }
  add({Namespace::sort, item.name.text, item.name.span, Sort::named(item.name.text, parameters)});
}

}  // namespace modulo::check
