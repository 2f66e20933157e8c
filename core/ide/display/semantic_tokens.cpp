#include "ide/display/semantic_tokens.hpp"

#include <optional>
#include <string_view>

#include "check/scope/definitions.hpp"
#include "check/scope/loader.hpp"
#include "check/semantic_info.hpp"

namespace modulo::ide {
namespace {

class TokenClassifier {
 public:
  TokenClassifier(const check::Item& item, const std::stop_token& stop)
      : item_(item), notes_(check::annotate(item, stop)) {}

  [[nodiscard]] std::optional<SemanticToken> classify(const syntax::Token& token) const {
    const check::Reference* reference = notes_.reference_at(token.span.begin);
    const check::Declaration* declaration = nullptr;
    std::optional<Kind> kind = reference != nullptr ? kind_of(*reference) : std::nullopt;
    if (!kind || token.role == syntax::Role::keyword) kind = kind_by_role(token);
    if (reference != nullptr && reference->kind == check::Reference::Kind::global) declaration = reference->declaration;
    if (!kind) return std::nullopt;
    return SemanticToken{token.span.shifted(item_.span().begin), *kind, token.declares || is_binder(reference),
                         declaration != nullptr && check::library_name(declaration->source->file()).has_value()};
  }

 private:
  using Kind = SemanticToken::Kind;

  // The grammar cannot tell the variables of a pattern from its constructors.
  static bool is_binder(const check::Reference* reference) {
    return reference != nullptr && reference->kind == check::Reference::Kind::variable &&
           reference->binder == reference->span;
  }

  static Kind kind_of(const check::Entity& entity) {
    if (entity.space == check::Namespace::sort) return Kind::sort;
    if (entity.space == check::Namespace::relation) return Kind::relation;
    if (entity.space == check::Namespace::fact) return Kind::fact;
    if (entity.symbol->parameters.empty()) return Kind::constant;
    return entity.symbol->fixity.kind == Fixity::Kind::none ? Kind::function : Kind::op;
  }

  static std::optional<Kind> kind_of(const check::Reference& reference) {
    if (reference.kind == check::Reference::Kind::hypothesis) return Kind::hypothesis;
    if (reference.kind == check::Reference::Kind::sort_variable) return Kind::sort_variable;
    if (reference.kind == check::Reference::Kind::theory) return std::nullopt;
    if (reference.kind != check::Reference::Kind::global) return Kind::variable;
    if (reference.declaration == nullptr) return std::nullopt;
    return kind_of(*reference.declaration->entity);
  }

  [[nodiscard]] std::optional<Kind> kind_by_role(const syntax::Token& token) const {
    if (token.kind == syntax::TokenKind::comment) return Kind::comment;
    const auto* line = std::get_if<syntax::ImportItem>(&item_.tree().item);
    if (line != nullptr && !line->is_path && line->target.span == token.span) return Kind::library;
    if (token.kind == syntax::TokenKind::string) return Kind::path;
    switch (token.role) {
      case syntax::Role::keyword:
        return Kind::keyword;
      case syntax::Role::theory:
        return Kind::library;
      case syntax::Role::number:
        return Kind::number;
      case syntax::Role::relation:
        return Kind::relation;
      case syntax::Role::variable:
        return Kind::variable;
      case syntax::Role::sort:
        return token.declares ? std::optional(Kind::sort) : std::nullopt;
      case syntax::Role::fact:
        if (!token.declares && token.span.of(item_.text()) == syntax::AlgebraStep::kWord) return Kind::keyword;
        return token.declares || token.span.of(item_.text()) == check::kDefinitions ? std::optional(Kind::fact)
                                                                                    : std::nullopt;
      case syntax::Role::operand:
        return syntax::is_numeral(token.span.of(item_.text())) ? std::optional(Kind::number) : std::nullopt;
      default:
        return std::nullopt;
    }
  }

  const check::Item& item_;
  check::Notes notes_;
};

}  // namespace

std::vector<SemanticToken> semantic_tokens(const check::Snapshot& snapshot, syntax::Span range,
                                           const std::stop_token& stop) {
  const auto overlaps = [&](syntax::Span span) { return span.begin < range.end && range.begin < span.end; };
  std::vector<SemanticToken> found;
  syntax::Offset done = 0;
  // No item holds the comments between items.
  const auto add_comments_up_to = [&](syntax::Offset end) {
    if (!overlaps({done, end})) return;
    const std::string_view text = std::string_view(snapshot.text()).substr(0, end);
    for (syntax::Token token = syntax::next_token(text, done); token.kind != syntax::TokenKind::end;
         token = syntax::next_token(text, token.span.end)) {
      if (token.kind == syntax::TokenKind::comment && overlaps(token.span))
        found.push_back({token.span, SemanticToken::Kind::comment});
    }
  };
  for (const check::Item& item : snapshot.items()) {
    add_comments_up_to(item.span().begin);
    done = item.span().end;
    if (!overlaps(item.span())) continue;
    if (stop.stop_requested()) throw Cancelled();
    const TokenClassifier classifier(item, stop);
    for (const syntax::Token& token : item.tree().tokens) {
      const syntax::Span span = token.span.shifted(item.span().begin);
      if (!overlaps(span) || span.end > done) continue;
      if (const std::optional<SemanticToken> classified = classifier.classify(token)) found.push_back(*classified);
    }
  }
  add_comments_up_to(syntax::length_of(snapshot.text()));
  return found;
}

}  // namespace modulo::ide
