#include "ide/navigation/resolver.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "check/items/declared.hpp"
#include "check/steps/result.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {

using check::Namespace;
using syntax::Role;
using syntax::Token;
using syntax::TokenKind;

namespace {

std::ptrdiff_t item_number(const check::Item& item) {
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
bool names_its_item(const check::Item& item, const Token& token) {
  return &token == item.tree().tokens.data() + 1;
}

// What the token would mean if its item declared it.
Origin declared_here(const check::Item& item, const Token& token) {
  using enum Origin::Kind;
  Origin origin{symbol, &item, token.span};
  if (token.role == Role::sort) origin.kind = sort;
  if (token.role == Role::relation) origin.kind = relation;
  if (token.role == Role::variable) origin.kind = variable;
  if (token.role == Role::fact) origin.kind = names_its_item(item, token) ? fact : hypothesis;
  return origin;
}

// That of an axiom, theorem, premise or `have`.
syntax::StatementId statement_of_origin(const Origin& origin) {
  const syntax::Tree& tree = origin.item->tree();
  const auto* fact = std::get_if<syntax::FactItem>(&tree.item);
  if (fact == nullptr) return syntax::kNone;
  if (fact->name.span == origin.span) return fact->statement;
  for (const syntax::StatementSyntax& statement : tree.statements) {
    for (const syntax::PremiseSyntax& premise : statement.premises) {
      if (premise.name.span == origin.span) return premise.statement;
    }
  }
  if (!fact->proof) return syntax::kNone;
  for (const syntax::Step& step : fact->proof->steps) {
    if (step.name.span == origin.span) return step.statement;
  }
  return syntax::kNone;
}

// Whether the offset is in the proof of the `have` that is step number `index`.
bool proves_have(const check::Item& item, const syntax::Step& have, std::size_t index, Offset offset) {
  if (have.hints || offset < have.span.end) return have.span.contains(offset);
  const check::ProofResult* result = item.proof();
  if (result == nullptr || !result->record || index >= result->record->steps.size()) return true;
  const std::span<const check::StepRecord> ran = std::span(result->record->steps).subspan(index);
  return std::none_of(ran.begin(), ran.end(), [&](const check::StepRecord& step) {
    return step.span.end <= offset && !step.failed && step.after.count <= ran.front().before.count;
  });
}

}  // namespace

bool Origin::is_same(const Origin& other) const {
  return kind == other.kind && item_number(*item) == item_number(*other.item) && file() == other.file() &&
         token_number(*this) == token_number(other);
}

std::string spelling_of(const check::Item& item, const Token& token) {
  return syntax::to_nfc(token.span.of(item.text()));
}

bool is_spelt(const check::Item& item, const Token& token, std::string_view spelling) {
  const std::string_view text = token.span.of(item.text());
  return text == spelling || (!syntax::is_plainly_nfc(text) && syntax::to_nfc(text) == spelling);
}

void run_to_resolve(const check::Item& item, std::string_view spelling, const std::stop_token& stop) {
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

Resolver::Resolver(const check::Item& item, const std::stop_token& stop) : item_(item) {
  Budget budget(kDefaultBudget, stop);
  notes_ = check::annotate(item, budget);
  for (const Token& token : item.tree().tokens) {
    if (token.declares || token.kind == TokenKind::sort_variable)
      introductions_[spelling_of(item, token)].push_back(&token);
  }
}

std::optional<Origin> Resolver::origin_of(const Token& token) const {
  if (token.kind == TokenKind::sort_variable) return sort_variable(token);
  if (token.kind != TokenKind::name && token.kind != TokenKind::symbol) return std::nullopt;
  if (token.role == Role::keyword || token.role == Role::punctuation || token.role == Role::number ||
      item_.kind() == syntax::ItemKind::import) {
    return std::nullopt;
  }
  if (token.declares) return declared_here(item_, token);
  if (token.role == Role::variable) return fact_variable(token);
  if (token.role == Role::none) return skipped(token);

  const check::Reference* reference = notes_.reference_at(token.span.begin);
  if (reference == nullptr || !reference->span.contains(token.span.begin)) {
    const std::optional<Origin> premise = unnamed_premise(token);
    return premise ? premise : refused_declaration(token);
  }
  if (reference->kind == check::Reference::Kind::global) {
    return reference->declaration != nullptr ? origin_of(*reference->declaration) : std::nullopt;
  }
  if (reference->binder.empty()) return unnamed_premise(token);
  return Origin{token.role == Role::fact ? Origin::Kind::hypothesis : Origin::Kind::variable, &item_,
                reference->binder};
}

std::optional<Origin> Resolver::origin_of(const check::Declaration& declaration) const {
  const check::Snapshot* file = item_.snapshot().snapshot_of(declaration.source);
  if (file == nullptr) return std::nullopt;
  return Origin{origin_kind(declaration.entity->space), file->item_at(declaration.item.begin),
                declaration.entity->span};
}

// Nothing binds one, so its first use in the item stands for that.
std::optional<Origin> Resolver::sort_variable(const Token& token) const {
  return Origin{Origin::Kind::sort_variable, &item_, introductions_.at(spelling_of(item_, token)).front()->span};
}

// The x of `FACT [in HYP] with x := …`.
std::optional<Origin> Resolver::fact_variable(const Token& token) const {
  const Token* first = item_.tree().tokens.data();
  const Token* owner = &token;
  while (owner != first && (owner->role != Role::fact || is_spelt(item_, *(owner - 1), "in"))) --owner;
  const std::optional<Origin> fact = origin_of(*owner);
  const syntax::StatementId statement = fact ? statement_of_origin(*fact) : syntax::kNone;
  if (!fact || statement == syntax::kNone) return std::nullopt;
  for (const syntax::Binder& binder : fact->item->tree().statements[statement].binders) {
    if (is_spelt(item_, token, binder.name.text)) return Origin{Origin::Kind::variable, fact->item, binder.name.span};
  }
  return std::nullopt;
}

// h1, h2, …: of the innermost statement being proved that has such a premise.
std::optional<Origin> Resolver::unnamed_premise(const Token& token) const {
  const auto* fact = std::get_if<syntax::FactItem>(&item_.tree().item);
  if (fact == nullptr || token.role != Role::fact) return std::nullopt;
  std::optional<Origin> found;
  const auto look_in = [&](syntax::StatementId id) {
    if (id == syntax::kNone) return;
    std::size_t number = 0;
    for (const syntax::PremiseSyntax& premise : item_.tree().statements[id].premises) {
      if (is_spelt(item_, token, "h" + std::to_string(++number)) && !premise.name) {
        found = Origin{Origin::Kind::unnamed_premise, &item_, premise.span};
      }
    }
  };
  look_in(fact->statement);
  for (std::size_t i = 0; fact->proof && i < fact->proof->steps.size(); ++i) {
    const syntax::Step& step = fact->proof->steps[i];
    if (step.statement != syntax::kNone && proves_have(item_, step, i, token.span.begin)) look_in(step.statement);
  }
  return found;
}

// An earlier item of this file that would declare the name, but for an error.
std::optional<Origin> Resolver::refused_declaration(const Token& token) const {
  const std::string spelling = spelling_of(item_, token);
  Origin::Kind wanted = declared_here(item_, token).kind;
  if (wanted == Origin::Kind::hypothesis) wanted = Origin::Kind::fact;
  for (const check::Item& earlier : item_.snapshot().items().first(item_number(item_))) {
    if (earlier.declared().diagnostics.empty()) continue;
    for (const Token& name : earlier.tree().tokens) {
      if (!name.declares || !is_spelt(earlier, name, spelling)) continue;
      if (const Origin origin = declared_here(earlier, name); origin.kind == wanted) return origin;
    }
  }
  return std::nullopt;
}

// The parser gave up before this token, so only its spelling and the word before it are left to go by.
std::optional<Origin> Resolver::skipped(const Token& token) const {
  const std::string spelling = spelling_of(item_, token);
  const Token* first = item_.tree().tokens.data();
  if (const auto found = introductions_.find(spelling); found != introductions_.end()) {
    const auto later = std::lower_bound(found->second.begin(), found->second.end(), &token);
    if (later != found->second.begin()) return declared_here(item_, **(later - 1));
  }
  constexpr std::array kBeforeFacts = {"by", "rewrite", "apply", "simplify", "instances", "<-"};
  const bool expects_fact = &token != first && std::any_of(kBeforeFacts.begin(), kBeforeFacts.end(), [&](auto word) {
    return is_spelt(item_, *(&token - 1), word);
  });
  for (const Namespace space :
       {expects_fact ? Namespace::fact : Namespace::symbol, Namespace::relation, Namespace::sort, Namespace::fact}) {
    if (const check::Declaration* found = item_.scope().find(space, spelling)) return origin_of(*found);
  }
  return std::nullopt;
}

}  // namespace modulo::ide
