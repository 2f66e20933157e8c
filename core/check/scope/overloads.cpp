#include "check/scope/overloads.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "check/scope/lookup.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {

using syntax::backquoted;

namespace {

bool are_unifiable(std::span<const Sort> left, std::span<const Sort> right) {
  SortUnifier unifier;
  SortSubstitution left_names;
  SortSubstitution right_names;
  return std::ranges::equal(left, right, [&](Sort a, Sort b) {
    return unifier.unify(unifier.rename(a, left_names), unifier.rename(b, right_names));
  });
}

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

bool can_be_read_as(const Signature& signature, const Symbol* binary, const Symbol* longer) {
  if (longer->parameters.size() <= 2 || !binary->is_homogeneous()) return false;
  const auto is_associative = [&](const Relation* relation) { return signature.laws(binary, relation).assoc; };
  return std::ranges::any_of(signature.relations_with_laws(binary), is_associative) &&
         are_unifiable(std::vector(longer->parameters.size() + 1, binary->result), sorts_of(*longer));
}

}  // namespace

std::optional<Clash> find_clash(const Scope& scope, const Entity& entity) {
  for (const Declaration* earlier = scope.find(entity.space, entity.name); earlier != nullptr;
       earlier = scope.next_overload(*earlier)) {
    const Entity& known = *earlier->entity;
    const auto name = [&] { return backquoted(entity.name); };
    if (entity.space == Namespace::sort) return Clash{earlier, "the sort " + name() + " is already declared"};
    if (entity.space == Namespace::fact) {
      return Clash{earlier,
                   "there is already " + std::string(known.fact ? "a fact" : "a rule list") + " named " + name()};
    }
    if (overlap(known, entity)) return Clash{earlier, signature_text(known) + " is already declared"};
    if (is_prefix_and_plain(entity, known) || is_prefix_and_plain(known, entity)) {
      return Clash{earlier, name() + " cannot be both a prefix operator and one without fixity, or a constant"};
    }
  }
  return std::nullopt;
}

std::optional<Diagnostic> find_arity_conflict(const Scope& scope, const Signature& signature, const Symbol* op,
                                              Span span) {
  for (const Declaration* other : scope.overloads(Namespace::symbol, op->name)) {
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
