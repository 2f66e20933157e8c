#include "check/written_names.hpp"

namespace modulo::check {

WrittenNames::WrittenNames(const Snapshot& snapshot) : snapshot_(snapshot) {
  for (const Item& item : snapshot.items()) {
    const auto add = [&](Namespace space, const syntax::Name& name) {
      first_.try_emplace({space, name.text}, &item, name.span.shifted(item.span().begin));
    };
    const auto* written = &item.tree().item;
    if (const auto* sort = std::get_if<syntax::SortItem>(written)) add(Namespace::sort, sort->name);
    if (const auto* op = std::get_if<syntax::OpItem>(written)) add(Namespace::symbol, op->name);
    if (const auto* relation = std::get_if<syntax::RelationItem>(written)) add(Namespace::relation, relation->name);
    if (const auto* fact = std::get_if<syntax::FactItem>(written)) add(Namespace::fact, fact->name);
    if (const auto* list = std::get_if<syntax::RulesItem>(written)) add(Namespace::fact, list->name);
    if (const auto* constants = std::get_if<syntax::ConstItem>(written)) {
      for (const syntax::Name& name : constants->names) add(Namespace::symbol, name);
    }
  }
}

void WrittenNames::explain(Diagnostic& diagnostic) const {
  const UnknownName& unknown = diagnostic.unknown.value();
  const auto found = first_.find({unknown.space, unknown.name});
  if (found == first_.end()) return;
  const auto& [item, span] = found->second;
  diagnostic.message = syntax::backquoted(unknown.name);
  if (item->span().contains(diagnostic.span)) {
    diagnostic.message += " cannot be used in its own declaration";
  } else {
    diagnostic.message += span.begin < diagnostic.span.begin
                              ? " cannot be used, because its declaration has an error"
                              : " is declared further down; everything must be declared before it is used";
    diagnostic.related = {snapshot_.source(), span, "its declaration"};
  }
  // Neither declaring it once more nor another spelling would help.
  diagnostic.unknown.reset();
  diagnostic.replacement.reset();
}

}  // namespace modulo::check
