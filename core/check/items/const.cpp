#include <boost/unordered/unordered_flat_set.hpp>

#include "check/items/declarer.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::kNone;
using syntax::Name;

void Declarer::operator()(const syntax::ConstItem& item) {
  if (item.sort == kNone) return;
  SortVariables variables;
  const Sort sort = read_sort(scope_, tree_, item.sort, variables);
  boost::unordered_flat_set<const Symbol*> seen(item.names.size());
  declared_.entities.reserve(item.names.size());
  for (const Name& name : item.names) {
    const Symbol* symbol = declare_symbol(name.text, {}, sort, {}, scope_.origin());
    if (seen.insert(symbol).second) {
      add({Namespace::symbol, name.text, name.span, {}, symbol});
    } else {
      report({name.span, Code::duplicate, backquoted(name.text) + " is declared twice"});
    }
  }
}

}  // namespace modulo::check
