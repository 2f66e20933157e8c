#include "check/local_scope.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "check/steps/result.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::check {

LocalScope::LocalScope(const Item& item) : item_(item) {
  syntax::walk(item.tree(),
               {.declaration = [&](const syntax::DeclaredName& declared) { add_declaration(declared); },
                .binder = [&](const syntax::Binder& binder,
                              Span reach) { variables_.emplace(binder.name.text, Local{binder.name.span, reach}); }});
}

std::optional<Span> LocalScope::find(const Locals& locals, const syntax::Name& name) {
  std::optional<Span> found;
  for (auto [next, end] = locals.equal_range(name.text); next != end; ++next) {
    const auto& [binder, reach] = next->second;
    if (binder == name.span) return binder;
    if (reach.contains(name.span) && (!found || found->begin < binder.begin)) found = binder;
  }
  return found;
}

// What a statement binds lasts through its proof, and the name of a hypothesis from there on.
void LocalScope::add_declaration(const syntax::DeclaredName& declared) {
  const Offset end = end_of_proof(declared);
  if (declared.statement != syntax::kNone) {
    add_statement(declared.statement, end);
  } else if (declared.name) {
    add_tokens(declared, end);
  }
  if (declared.kind != syntax::DeclaredName::Kind::hypothesis || !declared.name) return;
  const Span reach{end < declared.block.end ? end : declared.whole.end, declared.block.end};
  hypotheses_.emplace(declared.name.text, Local{declared.name.span, reach});
}

Offset LocalScope::end_of_proof(const syntax::DeclaredName& declared) const {
  if (!declared.opens_goal) return declared.whole.end;
  const std::span<const StepRecord> ran = steps_run(item_.proof());
  const auto own =
      std::ranges::partition_point(ran, [&](const StepRecord& step) { return step.span.begin < declared.whole.begin; });
  const auto closing = std::find_if(
      own, ran.end(), [&](const StepRecord& later) { return !later.failed && later.after.count <= own->before.count; });
  return closing != ran.end() ? closing->span.end : declared.block.end;
}

// The names that a premise binds end with it.
void LocalScope::add_statement(syntax::StatementId id, Offset end) {
  for (std::vector waiting{std::pair(id, end)}; !waiting.empty();) {
    const auto [next, limit] = waiting.back();
    waiting.pop_back();
    const syntax::StatementSyntax& statement = item_.tree().statements[next];
    for (const auto& [name, sort] : statement.binders)
      variables_.emplace(name.text, Local{name.span, {name.span.end, limit}});
    std::size_t number = 0;
    for (const auto& [name, inner, span] : statement.premises) {
      ++number;
      const Span binder = name ? name.span : span;
      hypotheses_.emplace(name ? name.text : fmt::format("h{}", number), Local{binder, {binder.end, limit}});
      if (inner != syntax::kNone) waiting.emplace_back(inner, span.end);
    }
  }
}

// For a statement that could not be read whole.
void LocalScope::add_tokens(const syntax::DeclaredName& declared, Offset end) {
  const std::vector<syntax::Token>& tokens = item_.tree().tokens;
  auto token = std::ranges::partition_point(
      tokens, [&](const syntax::Token& one) { return one.span.begin < declared.name.span.end; });
  for (; token != tokens.end() && token->span.begin < declared.whole.end; ++token) {
    if (!token->declares || (token->role != syntax::Role::variable && token->role != syntax::Role::fact)) continue;
    (token->role == syntax::Role::fact ? hypotheses_ : variables_)
        .emplace(syntax::to_nfc(token->span.of(item_.text())), Local{token->span, {token->span.end, end}});
  }
}

}  // namespace modulo::check
