#include "check/origin.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "check/items/declared.hpp"
#include "check/local_scope.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/walk.hpp"

namespace modulo::check {

using syntax::Role;
using syntax::Token;

namespace {

std::ptrdiff_t item_number(const Item& item) {
  return &item - item.snapshot().items().data();
}

std::ptrdiff_t token_number(const Origin& origin) {
  return origin.item->tree().token_at(origin.span.begin) - origin.item->tree().tokens.data();
}

Origin::Kind origin_kind(Namespace space) {
  using enum Origin::Kind;
  constexpr std::array kByNamespace = {sort, symbol, relation, fact};
  return kByNamespace.at(static_cast<std::size_t>(space));
}

// Whether the token is the name of an axiom, theorem or list, rather than one that it binds.
bool names_its_item(const Item& item, const Token& token) {
  return &token == item.tree().tokens.data() + 1;
}

// What the token would mean if its item declared it.
Origin declared_here(const Item& item, const Token& token) {
  using enum Origin::Kind;
  Origin origin{symbol, &item, token.span};
  if (token.role == Role::sort) origin.kind = sort;
  if (token.role == Role::relation) origin.kind = relation;
  if (token.role == Role::theory) origin.kind = theory;
  if (token.role == Role::variable) origin.kind = variable;
  if (token.role == Role::fact) origin.kind = names_its_item(item, token) ? fact : hypothesis;
  return origin;
}

// In the first equation that has one of this name.
std::optional<Origin> equation_variable(const Item& definition, std::string_view name) {
  if (!is_pattern_variable(definition.scope(), name)) return std::nullopt;
  for (const Token& token : std::span(definition.tree().tokens).subspan(2)) {
    const bool may_bind = token.role == Role::operand || token.role == Role::variable;
    if (may_bind && is_spelt(definition, token, name)) return Origin{Origin::Kind::variable, &definition, token.span};
  }
  return std::nullopt;
}

// The x of `FACT [in HYP] with x := …`. This goes by tokens, as a binding with an error is not in the tree.
std::optional<Origin> origin_of_fact_variable(const Item& item, const Notes& notes, const Token& token) {
  const Token* owner = &token;
  while (owner != item.tree().tokens.data() && (owner->role != Role::fact || is_spelt(item, *(owner - 1), "in")))
    --owner;
  const std::optional<Origin> fact = origin_of(item, notes, *owner);
  if (fact && fact->item->kind() == syntax::ItemKind::define)
    return equation_variable(*fact->item, spelling_of(item, token));
  // The variables of `ih` are those that its induction found in the goal.
  if (fact && fact->kind == Origin::Kind::split_hypothesis) {
    const std::optional<Span> binder = LocalScope(item).variable({spelling_of(item, token), fact->span});
    return binder ? std::optional(Origin{Origin::Kind::variable, &item, *binder}) : std::nullopt;
  }
  const syntax::StatementId statement = fact ? statement_named_at(fact->item->tree(), fact->span) : syntax::kNone;
  if (!fact || statement == syntax::kNone) return std::nullopt;
  for (const syntax::Binder& binder : fact->item->tree().statements[statement].binders) {
    if (is_spelt(item, token, binder.name.text)) return Origin{Origin::Kind::variable, fact->item, binder.name.span};
  }
  return std::nullopt;
}

// An earlier item of this file that would declare the name, but for an error.
std::optional<Origin> refused_declaration(const Item& item, const Token& token) {
  const std::string spelling = spelling_of(item, token);
  Origin::Kind wanted = declared_here(item, token).kind;
  if (wanted == Origin::Kind::hypothesis) wanted = Origin::Kind::fact;
  for (const Item& earlier : item.snapshot().items().first(item_number(item))) {
    if (!earlier.declared().has_error()) continue;
    for (const Token& name : earlier.tree().tokens) {
      if (!name.declares || !is_spelt(earlier, name, spelling)) continue;
      if (const Origin origin = declared_here(earlier, name); origin.kind == wanted) return origin;
    }
  }
  return std::nullopt;
}

// Hidden ones count. Null if there is none.
template <class Test>
const Declaration* declaration_with(const Item& user, Namespace space, std::string_view name, const Test& test) {
  for (const Declaration* one : user.scope_after().ever_named(space, name)) {
    if (test(*one->entity)) return one;
  }
  return nullptr;
}

// Null unless it is a copy. An original that was spelt otherwise is not found, as the copy then has a name of its own.
const Declaration* original_of(const Item& user, const Declaration& declaration) {
  const Instance* instance = home_of(user, declaration).declared().instance.get();
  const Entity& copy = *declaration.entity;
  if (instance == nullptr || copy.space == Namespace::sort) return nullptr;
  return declaration_with(user, copy.space, copy.name, [&](const Entity& one) {
    if (&one == &copy) return false;
    if (copy.fact) return one.fact.get() == &copy.fact->root();
    if (copy.rules) return one.rules.get() == &copy.rules->root();
    return copy.symbol != nullptr ? one.symbol == instance->original_of(copy.symbol)
                                  : one.relation == instance->original_of(copy.relation);
  });
}

}  // namespace

bool Origin::is_same(const Origin& other) const {
  return kind == other.kind && item_number(*item) == item_number(*other.item) && file() == other.file() &&
         token_number(*this) == token_number(other);
}

std::string spelling_of(const Item& item, const Token& token) {
  return syntax::to_nfc(token.span.of(item.text()));
}

bool is_spelt(const Item& item, const Token& token, std::string_view spelling) {
  const std::string_view text = token.span.of(item.text());
  return text == spelling || (!syntax::is_plainly_nfc(text) && syntax::to_nfc(text) == spelling);
}

void run_to_resolve(const Item& item, std::string_view spelling, const std::stop_token& stop) {
  if (!item.is_pending()) return;
  std::size_t declarations = 0;
  for (const Namespace space : {Namespace::sort, Namespace::symbol, Namespace::relation, Namespace::fact}) {
    declarations += item.scope_after().overloads(space, spelling).size();
  }
  const std::vector<Token>& tokens = item.tree().tokens;
  const bool is_bound = std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) {
    return token.declares && !names_its_item(item, token) && is_spelt(item, token, spelling);
  });
  if ((declarations != 1 || is_bound) && !item.run(stop)) throw Cancelled();
}

std::optional<Origin> origin_of(const Item& item, const Notes& notes, const Token& token) {
  const Reference* reference = notes.reference_at(token.span.begin);
  if (reference != nullptr && reference->kind == Reference::Kind::sort_variable)
    return Origin{Origin::Kind::sort_variable, &item, reference->binder};
  if (token.declares) return declared_here(item, token);
  if (token.role == Role::theory) {
    const Item* opening = reference != nullptr && reference->theory != nullptr ? reference->theory->opening : nullptr;
    if (opening == nullptr) return std::nullopt;
    return Origin{Origin::Kind::theory, opening, std::get<syntax::TheoryItem>(opening->tree().item).name.span};
  }
  if (token.role == Role::variable) return origin_of_fact_variable(item, notes, token);
  if (reference == nullptr) {
    const bool is_name = token.role != Role::none && token.role != Role::keyword && token.role != Role::punctuation &&
                         token.role != Role::number;
    return is_name ? refused_declaration(item, token) : std::nullopt;
  }
  if (!reference->binder.empty()) {
    const Token& binder = *item.tree().token_at(reference->binder.begin);
    if (binder.declares) return declared_here(item, binder);
    if (reference->kind == Reference::Kind::variable) return Origin{Origin::Kind::variable, &item, reference->binder};
    const bool is_split = binder.span == reference->binder && binder.role == Role::keyword;
    return Origin{is_split ? Origin::Kind::split_hypothesis : Origin::Kind::unnamed_premise, &item, reference->binder};
  }
  if (reference->declaration == nullptr) return std::nullopt;
  const Declaration* declaration = reference->declaration;
  // The name of a definition's equations is its operator's.
  if (const FactPtr& fact = declaration->entity->fact; fact && fact->defines != nullptr)
    declaration = declaration_with(item, Namespace::symbol, fact->defines->name,
                                   [&](const Entity& one) { return one.symbol == fact->defines; });
  if (declaration == nullptr) return std::nullopt;
  declaration = &written_declaration(item, *declaration);
  return Origin{origin_kind(declaration->entity->space), &home_of(item, *declaration), declaration->entity->span};
}

const Item& home_of(const Item& user, const Declaration& declaration) {
  return *user.snapshot().snapshot_of(declaration.source)->item_at(declaration.item.begin);
}

const Declaration& written_declaration(const Item& user, const Declaration& declaration) {
  const Declaration* written = &declaration;
  for (const Declaration* earlier = written; earlier != nullptr; earlier = original_of(user, *earlier))
    written = earlier;
  return *written;
}

}  // namespace modulo::check
