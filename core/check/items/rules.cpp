#include "check/items/declarer.hpp"

namespace modulo::check {

void Declarer::operator()(const syntax::RulesItem& item) {
  if (!is_whole()) return;
  auto list = std::make_shared<RuleList>();
  for (tactics::Use& use : tactics::members_of(elaborator().uses(item.facts)))
    list->rules.push_back({std::move(use.fact), use.backwards});
  add({.space = Namespace::fact, .name = item.name.text, .span = item.name.span, .rules = std::move(list)});
}

}  // namespace modulo::check
