#include <fmt/format.h>
#include <algorithm>

#include "check/items/declarer.hpp"
#include "check/steps/phrasing.hpp"

namespace modulo::check {

namespace {

// An inferred sort variable that shows in the sort of no variable and of no side. The statement then holds for every
// sort in that place, whatever the others are, which is seldom meant.
std::optional<Sort> find_phantom(const Statement& statement, const syntax::Tree& tree, Span span) {
  std::vector<Sort> hidden = sort_variables_of(statement);
  if (hidden.empty()) return std::nullopt;
  SortSubstitution shown;
  for_each_term(statement, [&](const Term& term) { match_sort(term.sort(), term.sort(), shown); });
  std::erase_if(hidden, [&](Sort variable) { return variable.index() < shown.size() && shown[variable.index()]; });
  for (const syntax::Node& node : tree.nodes) {
    if (node.kind != syntax::Node::Kind::sort_variable || !span.contains(node.span)) continue;
    std::erase_if(hidden, [&](Sort variable) { return variable.name() == tree.spelling(node); });
  }
  return hidden.empty() ? std::nullopt : std::optional(hidden.front());
}

Diagnostic phantom_warning(const Statement& statement, Sort phantom, Span span, const syntax::Notation& notation) {
  Term carrier;
  for_each_term(statement, [&](const Term& side) {
    for_each_subterm(side, [&](const Term& term) {
      SortSubstitution shown;
      match_sort(term.sort(), term.sort(), shown);
      if (!carrier && std::ranges::count(shown, phantom) != 0) carrier = term;
      return !carrier && term.has_sort_variables();
    });
  });
  const Phrasing phrasing(notation);
  return {
      span, Code::phantom,
      fmt::format("nothing here settles the sort of {}, so this is stated for every {}, apart from the other sorts{}",
                  phrasing.quoted(carrier), sort_text(phantom),
                  note(fmt::format("write the sort that you mean, as in `({} : {})`", phrasing.text(carrier),
                                   to_string(carrier.sort()))))};
}

}  // namespace

void Declarer::operator()(const syntax::FactItem& item) {
  const bool is_theorem = tree_.kind == syntax::ItemKind::theorem;
  if (!item.name || item.statement == syntax::kNone || !(is_theorem || is_whole())) return;
  auto fact = std::make_shared<const Fact>(Fact{item.name.text, elaborator().statement(item.statement)});
  if (const auto phantom = find_phantom(fact->statement, tree_, tree_.statements[item.statement].span))
    report(phantom_warning(fact->statement, *phantom, item.name.span, scope_.notation()));
  declared_.has_job =
      add({.space = Namespace::fact, .name = item.name.text, .span = item.name.span, .fact = std::move(fact)}) &&
      is_theorem;
}

}  // namespace modulo::check
