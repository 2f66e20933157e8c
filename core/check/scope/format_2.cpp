#include "check/scope/format_2.hpp"

#include <algorithm>
#include <set>

#include "check/scope/definitions.hpp"
#include "library/library.hpp"
#include "library/released.hpp"

namespace modulo::check {

namespace {

bool is_new_fact(const Scope& scope, std::string_view name) {
  const auto is_new = [](const Declaration* one) {
    return one->is_weak || (one->entity->fact && one->entity->fact->defines != nullptr);
  };
  const bool is_built_in = name == kDefinitions || name == syntax::AlgebraStep::kWord;
  // Other names stay out of the footprint: they can gain such a meaning only along with the vocabulary.
  if (!is_built_in && std::ranges::none_of(scope.unrecorded().ever_named(Namespace::fact, name), is_new)) return false;
  const std::vector<const Declaration*> found = scope.overloads(Namespace::fact, name);
  return found.empty() ? is_built_in : std::ranges::all_of(found, is_new);
}

bool is_only_weak(const Scope& scope, Namespace space, std::string_view name) {
  const Declaration* found = scope.find(space, name);
  if (found == nullptr) return space == Namespace::symbol && syntax::is_numeral(name);
  while (found != nullptr && found->is_weak) found = scope.next_overload(*found);
  return found == nullptr;
}

bool is_new_name(const Scope& scope, syntax::Role role, std::string_view name) {
  using enum syntax::Role;
  if (role == fact) return is_new_fact(scope, name);
  if (role == sort) return is_only_weak(scope, Namespace::sort, name);
  if (role == relation) return is_only_weak(scope, Namespace::relation, name);
  const bool is_symbol = role == operand || role == prefix || role == infix || role == postfix || role == op;
  return is_symbol && is_only_weak(scope, Namespace::symbol, name);
}

}  // namespace

bool uses_format_2(const Scope& scope, const syntax::Tree& tree, std::string_view text) {
  if (tree.uses_format_2) return true;
  if (const auto* line = std::get_if<syntax::ImportItem>(&tree.item))
    return !line->is_path && library::find(line->target.text) != nullptr &&
           library::released(line->target.text).script != line->target.text;
  std::set<std::string_view> bound;
  return std::ranges::any_of(tree.tokens, [&](const syntax::Token& token) {
    const std::string_view name = token.span.of(text);
    if (token.declares) bound.insert(name);
    return is_new_name(scope, token.role, name) && !bound.contains(name);
  });
}

}  // namespace modulo::check
