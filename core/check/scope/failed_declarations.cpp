#include "check/scope/failed_declarations.hpp"

#include <string>
#include <string_view>

#include "syntax/recovery/advice.hpp"
#include "syntax/recovery/foreign_syntax.hpp"

namespace modulo::check {
namespace {

// Some habits from other provers parse, and show only as an unknown name: `by rfl`, or `-- remark` after a term.
std::string_view habit_behind(const UnknownName& unknown, std::string_view text_before) {
  if (text_before.ends_with("-- ")) return "a comment starts with `#`, not `--`";
  if (unknown.space != Namespace::fact) return {};
  const auto step = syntax::intended_keyword(unknown.name, false);
  if (step == "reflexivity" || step == "admit")
    return "leave out `by`: a theorem needs no proof if the laws suffice, and is open otherwise";
  if (step == "simplify") return "write `simplify` and the facts to use";
  return syntax::remark_on(unknown.name);
}

}  // namespace

WrittenNames::WrittenNames(const Snapshot& snapshot) : snapshot_(snapshot) {
  for (const Item& item : snapshot.items()) {
    const auto add = [&](Namespace space, const syntax::Name& name) {
      first_.try_emplace({space, name.text}, &item, name.span.shifted(item.span().begin));
    };
    const auto* written = &item.tree().item;
    if (const auto* sort = std::get_if<syntax::SortItem>(written)) add(Namespace::sort, sort->name);
    if (const auto* copies = std::get_if<syntax::SortsOfTheoryItem>(written)) {
      for (const syntax::SortItem& sort : copies->sorts) add(Namespace::sort, sort.name);
    }
    if (const auto* op = std::get_if<syntax::OpItem>(written)) add(Namespace::symbol, op->name);
    if (const auto* relation = std::get_if<syntax::RelationItem>(written)) add(Namespace::relation, relation->name);
    if (const auto* fact = std::get_if<syntax::FactItem>(written)) add(Namespace::fact, fact->name);
    if (const auto* list = std::get_if<syntax::RulesItem>(written)) add(Namespace::fact, list->name);
    if (const auto* definition = std::get_if<syntax::DefineItem>(written)) {
      add(Namespace::symbol, definition->name);
      add(Namespace::fact, definition->name);
    }
    if (const auto* data = std::get_if<syntax::DataItem>(written)) {
      add(Namespace::sort, data->name);
      for (const syntax::ConstructorSyntax& constructor : data->constructors) add(Namespace::symbol, constructor.name);
    }
    if (const auto* constants = std::get_if<syntax::ConstItem>(written)) {
      for (const syntax::Name& name : constants->names) add(Namespace::symbol, name);
    }
  }
}

void WrittenNames::explain(Diagnostic& diagnostic) const {
  const UnknownName& unknown = diagnostic.unknown.value();
  const auto found = first_.find({unknown.space, unknown.name});
  if (found == first_.end()) {
    const std::string_view before = std::string_view(snapshot_.text()).substr(0, diagnostic.span.begin);
    if (const std::string_view habit = habit_behind(unknown, before); !habit.empty()) {
      diagnostic.message.append("\n  ").append(habit);
    }
    return;
  }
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
