#include "check/scope/overloads.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "check/scope/lookup.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {

using syntax::backquoted;

namespace {

// Whether one use could fit both symbols, or both relations.
bool overlap(const Entity& one, const Entity& other) {
  if (one.symbol == nullptr) return are_unifiable({&one.relation->sort, 1}, {&other.relation->sort, 1});
  if (one.symbol->sort_variables == 0 && other.symbol->sort_variables == 0) {
    return one.symbol->result == other.symbol->result && one.symbol->parameters == other.symbol->parameters;
  }
  return are_unifiable(sorts_of(*one.symbol), sorts_of(*other.symbol));
}

// The parser could not tell `f(x)` from `f (x)`. The notation sees this only in symbols, as it records no plain names.
bool is_prefix_and_plain(const Entity& one, const Entity& other) {
  return one.symbol != nullptr && one.symbol->fixity.kind == Fixity::Kind::prefix &&
         other.symbol->fixity.kind == Fixity::Kind::none;
}

bool is_equation(const Entity& entity) {
  return entity.fact && entity.fact->defines != nullptr;
}

// Two of a fact or rule list and its copies.
bool are_kin(const Entity& one, const Entity& other) {
  if (one.fact && other.fact) return one.fact != other.fact && &one.fact->root() == &other.fact->root();
  return one.rules && other.rules && one.rules != other.rules && &one.rules->root() == &other.rules->root();
}

// For two of one name and namespace.
std::optional<std::string> why_not_both(const Entity& known, const Entity& entity) {
  const auto name = [&] { return backquoted(entity.name); };
  if (entity.space == Namespace::sort) return "the sort " + name() + " is already declared";
  if (entity.space == Namespace::fact) {
    if ((is_equation(known) && is_equation(entity)) || are_kin(known, entity)) return std::nullopt;
    if (is_equation(known)) return name() + " already names the equations of a definition";
    return "there is already " + std::string(known.fact ? "a fact" : "a rule list") + " named " + name();
  }
  if (overlap(known, entity)) return signature_text(known) + " is already declared";
  if (is_prefix_and_plain(entity, known) || is_prefix_and_plain(known, entity))
    return name() + " cannot be both a prefix operator and one without fixity, or a constant";
  return std::nullopt;
}

// For symbols and relations of one name.
bool can_share_spelling(const Entity& one, const Entity& other) {
  syntax::Notation notation;
  return std::ranges::none_of(std::array{&one, &other}, [&](const Entity* entity) {
    return (entity->symbol != nullptr ? notation.declare(entity->name, entity->symbol->fixity)
                                      : notation.declare_relation(entity->name))
        .has_value();
  });
}

// The kernel could not tell these apart, so that one must not merely hide the other.
bool is_declared_again(const Entity& known, const Entity& entity) {
  return &known != &entity && entity.space != Namespace::fact && known.sort == entity.sort &&
         known.symbol == entity.symbol && known.relation == entity.relation;
}

bool can_be_read_as(const Signature& signature, const Symbol* binary, const Symbol* longer) {
  if (longer->parameters.size() <= 2 || !binary->is_homogeneous()) return false;
  const auto is_associative = [&](const Relation* relation) { return signature.laws(binary, relation).assoc; };
  return std::ranges::any_of(signature.relations_with_laws(binary), is_associative) &&
         are_unifiable(std::vector(longer->parameters.size() + 1, binary->result), sorts_of(*longer));
}

}  // namespace

bool are_unifiable(std::span<const Sort> left, std::span<const Sort> right) {
  SortUnifier unifier;
  SortSubstitution left_names;
  SortSubstitution right_names;
  return std::ranges::equal(left, right, [&](Sort a, Sort b) {
    return unifier.unify(unifier.rename(a, left_names), unifier.rename(b, right_names));
  });
}

std::optional<Clash> find_clash(const Scope& scope, const Entity& entity) {
  for (const Declaration* earlier : scope.ever_named(entity.space, entity.name)) {
    if (earlier->is_weak && !is_declared_again(*earlier->entity, entity)) continue;
    if (auto reason = why_not_both(*earlier->entity, entity)) return Clash{earlier, std::move(*reason)};
  }
  return std::nullopt;
}

std::optional<Clash> find_repetition(const Scope& scope, const Entity& entity) {
  for (const Declaration* earlier : scope.ever_named(entity.space, entity.name)) {
    if (is_declared_again(*earlier->entity, entity))
      return Clash{earlier, backquoted(entity.name) + " is already declared"};
  }
  return std::nullopt;
}

std::vector<const Declaration*> rivals_of(const Scope& scope, const Entity& entity) {
  std::vector<const Declaration*> rivals = scope.overloads(entity.space, entity.name);
  const bool is_spelling = entity.space == Namespace::symbol || entity.space == Namespace::relation;
  if (is_spelling) {
    const Namespace other = entity.space == Namespace::symbol ? Namespace::relation : Namespace::symbol;
    std::ranges::copy(scope.overloads(other, entity.name), std::back_inserter(rivals));
  }
  std::erase_if(rivals, [&](const Declaration* one) {
    const Entity& known = *one->entity;
    return (known.space != entity.space || !why_not_both(known, entity)) &&
           (!is_spelling || can_share_spelling(known, entity));
  });
  return rivals;
}

std::optional<Diagnostic> find_arity_conflict(const Scope& scope, const Signature& signature, const Symbol* op,
                                              Span span) {
  for (const Declaration* other : scope.overloads(Namespace::symbol, op->name)) {
    if (other->is_weak) continue;
    const bool is_longer = can_be_read_as(signature, other->entity->symbol, op);
    if (!is_longer && !can_be_read_as(signature, op, other->entity->symbol)) continue;
    const Symbol* binary = is_longer ? other->entity->symbol : op;
    const Symbol* longer = is_longer ? op : other->entity->symbol;
    Diagnostic warning(
        span, Code::ambiguous,
        fmt::format("a call of {} with {} can mean {} or the associative {}, and no annotation tells them "
                    "apart; give one of them another name",
                    backquoted(op->name), arguments_text(longer->parameters.size()),
                    signature_text({.name = op->name, .symbol = longer}),
                    signature_text({.name = op->name, .symbol = binary})));
    warning.severity = Severity::warning;
    warning.related = related_to(*other, "the other declaration");
    return warning;
  }
  return std::nullopt;
}

Related related_to(const Declaration& declaration, std::string message) {
  return {declaration.source->shared_from_this(), declaration.name_span(), std::move(message)};
}

}  // namespace modulo::check
