#include "check/items/declarer.hpp"

namespace modulo::check {

void Declarer::operator()(const syntax::RelationItem& item) {
  if (!item.name || item.sort == syntax::kNone) return;
  SortVariables variables;
  const Sort sort = read_sort(scope_, tree_, item.sort, variables);
  const Relation* relation = declare_relation(Relation::Kind::plain, item.name.text, sort, nullptr, scope_.origin());
  try {
    const Relation* over = item.over ? elaborator().relation(item.over, sort) : nullptr;
    const Relation* preorder = item.strict ? elaborator().relation(item.strict, sort) : nullptr;
    if (is_whole()) {
      relation = preorder != nullptr ? declare_strict_order(item.name.text, sort, preorder, scope_.origin())
                                     : declare_relation(item.kind, item.name.text, sort, over, scope_.origin());
    }
  } catch (...) {
    report(current_failure(item.strict ? item.strict.span : item.over.span));
  }
  add({Namespace::relation, item.name.text, item.name.span, {}, nullptr, relation});
}

}  // namespace modulo::check
