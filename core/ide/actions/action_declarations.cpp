// Quick fixes that declare an unknown name, as its use suggests.
#include <algorithm>

#include "ide/actions/action_list.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/print/printer.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

constexpr Fixity kUsualInfix{Fixity::Kind::infixl, 50};
constexpr Fixity kUsualPrefix{Fixity::Kind::prefix, 70};
constexpr Fixity kUsualPostfix{Fixity::Kind::postfix, 80};

std::string sort_declaration(const check::UnknownName& unknown) {
  std::vector<std::string> parameters;
  for (std::size_t i = 0; i < unknown.parameters.size(); ++i) {
    constexpr std::size_t kLetters = 26;
    const std::string round = i < kLetters ? "" : std::to_string(i / kLetters);
    parameters.push_back(std::string{'\'', static_cast<char>('a' + i % kLetters)} + round);
  }
  return "sort " + unknown.name + (parameters.empty() ? "" : "(" + join(parameters, ", ") + ")");
}

// Where a script has a single sort, what the use leaves open is surely that.
Sort likely_sort(const check::Scope& scope, Sort sort) {
  const auto sorts = scope.all(check::Namespace::sort);
  const bool is_open = !sort || sort.kind() == Sort::Kind::variable;
  if (is_open && sorts.size() == 1 && sorts.front().entity->sort.arguments().empty()) return sorts.front().entity->sort;
  return sort ? sort : Sort::variable(0);
}

std::string symbol_declaration(const ItemContext& context, const check::UnknownName& unknown, Span use) {
  std::vector<Sort> sorts = unknown.parameters;
  sorts.push_back(unknown.result);
  for (Sort& sort : sorts) sort = likely_sort(context.scope(), sort);
  std::string text = (unknown.parameters.empty() ? "const " : "op ") + unknown.name + " : " + signature_text(sorts);
  const syntax::Token* token = context.tree().token_at(use.begin);
  if (token == nullptr) return text;
  if (token->role == syntax::Role::infix) text += "  " + syntax::to_string(kUsualInfix);
  if (token->role == syntax::Role::prefix) text += "  " + syntax::to_string(kUsualPrefix);
  if (token->role == syntax::Role::postfix) text += "  " + syntax::to_string(kUsualPostfix);
  return text;
}

// A lemma that says what the step needs, for all values of the proof's variables.
std::optional<std::string> lemma_declaration(const ItemContext& context, const std::string& name, Offset use) {
  const check::StepRecord* step = context.record_at(use);
  if (step == nullptr || context.fact_syntax()->name.text == name || first_goal(step->before) == nullptr) return {};
  const check::LineRecord* line = line_at(*step, use);
  const std::optional<tactics::Goal> goal = line != nullptr ? goal_of_line(*line) : *first_goal(step->before);
  if (!goal) return std::nullopt;
  const StepWriter writer(context.scope(), *goal);
  if (!writer.can_write(goal->claim.left) || !writer.can_write(goal->claim.right)) return std::nullopt;

  std::vector<Term> used;
  for (const Term& side : {goal->claim.left, goal->claim.right}) {
    for_each_subterm(side, [&](const Term& part) {
      if (part.symbol()->kind == Symbol::Kind::local) used.push_back(part);
      return part.has_locals();
    });
  }
  std::string binders;
  for (const Term& local : goal->locals) {
    if (std::find(used.begin(), used.end(), local) == used.end()) continue;
    binders += " (" + local.symbol()->name + " : " + to_string(local.sort()) + ")";
  }
  return "lemma " + name + ": " + (binders.empty() ? "" : "forall" + binders + ", ") +
         syntax::print(goal->claim, context.scope().print_options()).text;
}

// A name in a fact's statement is often a variable that its `forall` has left out.
void add_binder(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const syntax::FactItem* fact = request.context.fact_syntax();
  const std::string& name = diagnostic.unknown->name;
  if (fact == nullptr || fact->statement == syntax::kNone || !syntax::is_name(name)) return;
  const syntax::StatementSyntax& statement = request.context.tree().statements[fact->statement];
  if (!statement.span.contains(diagnostic.span)) return;

  Offset place = statement.span.begin;
  std::string text = "forall " + name + ", ";
  if (!statement.binders.empty()) {
    const syntax::Binder& last = statement.binders.back();
    const Offset after_forall = syntax::next_token(request.context.item().text(), statement.span.begin).span.end;
    place = last.sort == syntax::kNone ? last.name.span.end : after_forall;  // nothing can follow `x y : S`
    text = " " + name;
  }
  request.add_fix(diagnostic, "Bind " + name + " with forall", request.layout.replace({place, place}, text));
}

// An operator that is not declared cannot be parsed, so each way of declaring it is tried on the item.
void add_notations(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const ItemContext& context = request.context;
  const auto& errors = context.tree().diagnostics;
  if (errors.empty() || errors.front().span != diagnostic.span) return;
  const std::string name = syntax::to_nfc(context.text_of(diagnostic.span));
  const bool is_symbol = syntax::is_symbol(name);
  if ((!is_symbol && !syntax::is_name(name)) || syntax::is_reserved(name)) return;
  for (const check::Namespace space : {check::Namespace::symbol, check::Namespace::relation}) {
    if (context.scope().find(space, name) != nullptr) return;
  }

  const auto offer = [&](const syntax::Notation& notation, const std::string& declaration) {
    if (syntax::parse_item(context.item().text(), notation).diagnostics.size() >= errors.size()) return false;
    request.add_fix(diagnostic, "Declare " + declaration, {request.layout.insert_item_above(declaration)});
    return true;
  };
  const Sort sort = likely_sort(context.scope(), {});
  using enum Fixity::Kind;
  for (const Fixity fixity : {kUsualInfix, kUsualPrefix, kUsualPostfix, Fixity()}) {
    syntax::Notation notation = context.scope().notation();
    const bool is_constant = fixity.kind == none;
    if (notation.declare(name, fixity) || (!is_symbol && fixity.kind != infixl)) continue;
    const std::vector<Sort> sorts(is_constant ? 1 : fixity.kind == infixl ? 3 : 2, sort);
    const std::string typed = name + " : " + signature_text(sorts);
    if (offer(notation, is_constant ? "const " + typed : "op " + typed + "  " + syntax::to_string(fixity))) return;
  }
  syntax::Notation notation = context.scope().notation();
  if (!notation.declare_relation(name)) offer(notation, "relation " + name + " : " + to_string(sort));
}

void add_declarations(ActionRequest& request, const check::Diagnostic& diagnostic) {
  if (!diagnostic.unknown) {
    add_notations(request, diagnostic);
    return;
  }
  const check::UnknownName& unknown = *diagnostic.unknown;
  const ItemContext& context = request.context;
  std::optional<std::string> declaration;
  switch (unknown.space) {
    case check::Namespace::sort:
      declaration = sort_declaration(unknown);
      break;
    case check::Namespace::symbol:
      if (unknown.parameters.empty()) add_binder(request, diagnostic);
      declaration = symbol_declaration(context, unknown, diagnostic.span);
      break;
    case check::Namespace::relation:
      declaration = "relation " + unknown.name + " : " + to_string(likely_sort(context.scope(), unknown.result));
      // Only a statement can use a relation that has no laws.
      if (context.fact_syntax() == nullptr) *declaration += "  equivalence";
      break;
    case check::Namespace::fact:
      declaration = lemma_declaration(context, unknown.name, diagnostic.span.begin);
      break;
  }
  if (!declaration) return;
  const bool is_lemma = unknown.space == check::Namespace::fact;
  request.add_fix(diagnostic, is_lemma ? "State " + unknown.name + " as a lemma" : "Declare " + *declaration,
                  {request.layout.insert_item_above(*declaration)});
}

}  // namespace

const FixSource kDeclarations{[](const ActionRequest& /*request*/, const check::Diagnostic& diagnostic) {
                                return diagnostic.severity == check::Severity::error;
                              },
                              add_declarations};

}  // namespace modulo::ide
