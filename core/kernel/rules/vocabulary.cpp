#include "kernel/rules/vocabulary.hpp"

#include <algorithm>
#include <iterator>

#include "kernel/rules/session.hpp"
#include "platform/stack.hpp"

namespace modulo::kernel {
namespace {

template <class Made>
void add_owner(const std::vector<std::pair<Made, std::uint32_t>>& made, const Made& used, std::uint32_t index,
               const std::string& name, ScopeSet& scopes) {
  if (index >= made.size() || made[index].first != used) throw Refusal("`" + name + "` belongs to another proof");
  const auto place = std::ranges::lower_bound(scopes, made[index].second);
  if (place == scopes.end() || *place != made[index].second) scopes.insert(place, made[index].second);
}

}  // namespace

void unite(ScopeSet& into, const ScopeSet& more) {
  if (std::ranges::includes(into, more)) return;
  ScopeSet both;
  std::ranges::set_union(into, more, std::back_inserter(both));
  into = std::move(both);
}

Term Vocabulary::fresh_local(std::string_view name, Sort sort, std::uint32_t scope) {
  return locals_.emplace_back(Term::local(static_cast<std::uint32_t>(locals_.size()), name, sort), scope).first;
}

Sort Vocabulary::fresh_sort(std::string_view name, std::uint32_t scope) {
  return sorts_.emplace_back(Sort::fixed(static_cast<std::uint32_t>(sorts_.size()), name), scope).first;
}

void Vocabulary::meet(const Term& term, ScopeSet& scopes) {
  const Symbol* head = term.symbol();
  if (term.arguments().empty()) {
    meet(term.sort(), scopes);
    if (head->kind == Symbol::Kind::local) add_owner(locals_, term, head->index, head->name, scopes);
    if (head->of != nullptr) list(head->of);
    return;
  }
  if (const auto found = met_.find(term.identity()); found != met_.end()) return unite(scopes, found->second.second);
  budget_.spend(term.arguments().size());
  if (head->form == Symbol::Form::plain) list(head);
  ScopeSet own;
  meet(term.sort(), own);
  for (const Term& argument : term.arguments()) platform::deep([&] { meet(argument, own); });
  unite(scopes, own);
  met_.emplace(term.identity(), std::pair(term, std::move(own)));
}

void Vocabulary::list(const Symbol* op) {
  if (is_listed_.insert(op).second) operators_.push_back(op);
}

void Vocabulary::meet(Sort sort, ScopeSet& scopes) {
  if (!sort.has_fixed()) return;
  budget_.spend();
  if (sort.kind() == Sort::Kind::fixed) add_owner(sorts_, sort, sort.index(), "'" + sort.name(), scopes);
  for (const Sort argument : sort.arguments()) platform::deep([&] { meet(argument, scopes); });
}

}  // namespace modulo::kernel
