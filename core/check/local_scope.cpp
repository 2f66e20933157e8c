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
                              Span reach) { variables_.emplace(binder.name.text, Local{binder.name.span, reach}); },
                .pattern = [&](syntax::NodeId id, Span reach) { add_pattern(id, reach); },
                .step = [&](const syntax::Step& step, std::size_t /*depth*/) { add_split(step); }});
}

bool is_pattern_variable(const Scope& scope, std::string_view name) {
  const auto is_constructor = [&](const Declaration* declaration) {
    const Symbol* symbol = declaration->entity->symbol;
    return symbol->parameters.empty() && scope.signature().is_constructor(symbol);
  };
  return syntax::is_name(name) && name != "_" && !syntax::is_numeral(name) &&
         std::ranges::none_of(scope.overloads(Namespace::symbol, name), is_constructor);
}

void LocalScope::add_pattern(syntax::NodeId id, Span reach) {
  const syntax::Tree& tree = item_.tree();
  const auto* definition = std::get_if<syntax::DefineItem>(&tree.item);
  for (syntax::NodeId part = tree.nodes[id].first; part <= id; ++part) {
    const syntax::Node& node = tree.nodes[part];
    if (node.kind != syntax::Node::Kind::name || (definition != nullptr && part == id)) continue;
    if (is_pattern_variable(item_.scope(), tree.spelling(node)))
      variables_.emplace(tree.spelling(node), Local{node.span, {node.span.end, reach.end}});
  }
}

// The hypothesis that a split names by itself is introduced by its word.
void LocalScope::add_split(const syntax::Step& step) {
  const auto* cases = std::get_if<syntax::CasesStep>(&step.form);
  if (step.split() == nullptr || (cases != nullptr && cases->name)) return;
  hypotheses_.emplace(cases != nullptr ? "this" : "ih", Local{step.keyword, {step.split()->head.end, step.span.end}});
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
  } else if (declared.name && item_.kind() != syntax::ItemKind::define) {
    add_tokens(declared, end);
  }
  if (declared.kind != syntax::DeclaredName::Kind::hypothesis || !declared.name) return;
  const Span reach{end < declared.block.end ? end : declared.whole.end, declared.block.end};
  hypotheses_.emplace(declared.name.text, Local{declared.name.span, reach});
}

Offset LocalScope::end_of_proof(const syntax::DeclaredName& declared) const {
  if (!declared.opens_goal) return declared.whole.end;
  const std::span<const StepRecord> ran = steps_at(item_.proof(), declared.whole.begin);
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
