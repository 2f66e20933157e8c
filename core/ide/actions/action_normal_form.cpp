// The refactoring that replaces a term by its normal form.
#include <algorithm>

#include "check/elaborate/elaborator.hpp"
#include "ide/actions/action_list.hpp"
#include "ide/actions/titles.hpp"
#include "ide/context/bounded.hpp"
#include "ide/context/written_term.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/print/printer.hpp"
#include "syntax/walk.hpp"
#include "term/function.hpp"

namespace modulo::ide {
namespace {

using NodeKind = syntax::Node::Kind;

bool is_operator_node(const syntax::Node& node) {
  return node.kind == NodeKind::prefix || node.kind == NodeKind::infix || node.kind == NodeKind::postfix;
}

// Whether an operator next to the written term would take part of its normal form.
bool needs_parentheses(const ItemContext& context, const WrittenTerm& written, const Term& normal) {
  const syntax::Tree& tree = context.tree();
  const Fixity inner = normal.symbol()->fixity;
  // An `else` would take in whatever follows it.
  if (is_conditional(normal.symbol())) return !written.context.is_hole();
  if (inner.kind == Fixity::Kind::none) return false;
  const bool is_stretch = written.span != tree.nodes[written.node].span;
  if (is_stretch && normal.symbol() == written.term.symbol()) return false;
  const syntax::NodeId parent = is_stretch ? written.node : tree.parent(written.node);
  if (parent != syntax::kNone && tree.nodes[parent].kind == NodeKind::value_call)
    return tree.children(parent).front() == written.node;
  if (parent == syntax::kNone || !is_operator_node(tree.nodes[parent])) return false;
  return inner.precedence <= context.term_of(parent).symbol()->fixity.precedence;
}

std::vector<Sort> binder_sorts(const Statement& statement) {
  std::vector<Sort> sorts{statement.conclusion.left.sort()};
  for_each_term(statement, [&](const Term& term) { sorts.push_back(term.sort()); });
  return sorts;
}

// A dropped unit may have been all that fixed a variable's sort: `x + 0 = y` must not become `x = y` at every sort.
bool keeps_meaning(ItemContext& context, const WrittenTerm& written, const std::vector<Edit>& edits) {
  const check::Item& item = context.item();
  const std::string text = edited_text(item.snapshot().text(), hull(item.span(), edits), edits);
  const syntax::Tree tree = syntax::parse_item(text, context.scope().notation());
  if (tree.diagnostics.size() > context.tree().diagnostics.size()) return false;

  const auto& statements = context.tree().statements;
  const auto holds_it = [&](const syntax::StatementSyntax& statement) { return statement.span.contains(written.span); };
  std::optional<syntax::StatementId> outermost;
  for (syntax::StatementId id = 0; id < statements.size(); ++id) {
    if (holds_it(statements[id]) && (!outermost || statements[id].span.contains(statements[*outermost].span))) {
      outermost = id;
    }
  }
  if (!outermost) return true;
  if (tree.statements.size() != statements.size() || !context.notes().statements[*outermost]) return false;
  const check::StepRecord* step = context.record_at(written.span.begin);
  const check::Elaborator elaborator(context.scope(), tree, context.budget(),
                                     step != nullptr ? first_goal(step->before) : nullptr);
  try {
    return binder_sorts(elaborator.statement(*outermost)) == binder_sorts(*context.notes().statements[*outermost]);
  } catch (const check::ItemError&) {
    return false;
  }
}

void offer_normal_form(ActionRequest& request, WrittenTerm written) {
  ItemContext& context = request.context;
  bool is_pattern = false;
  syntax::walk(context.tree(), {.pattern = [&](syntax::NodeId root, Span) {
                 is_pattern = is_pattern || context.tree().nodes[root].span.contains(written.span);
               }});
  if (is_pattern) return;
  const Term normal = context.matcher().normalise(written.term, written.position);
  const syntax::Printed printed = syntax::print(normal, context.scope().print_options());
  if (!printed.complete || printed.text == syntax::print(written.term, context.scope().print_options()).text) return;

  // Parentheses around the term are written anew only if they are still needed.
  const syntax::Tree& tree = context.tree();
  for (const syntax::NodeId outer : ancestors(tree, written.node)) {
    if (written.span != tree.nodes[written.node].span || tree.nodes[outer].kind != NodeKind::parentheses) break;
    written.node = outer;
    written.span = tree.nodes[outer].span;
  }
  const bool is_wrapped = needs_parentheses(context, written, normal);
  std::vector<Edit> edits = request.layout.replace(written.span, is_wrapped ? "(" + printed.text + ")" : printed.text);
  if (!keeps_meaning(context, written, edits)) return;
  request.actions.push_back(
      {Action::Kind::rewrite, "Replace by its normal form: " + title_text(context, normal), std::move(edits)});
}

void add_normal_forms(ActionRequest& request) {
  const ItemContext& context = request.context;
  const syntax::Tree& tree = context.tree();
  std::vector<std::optional<WrittenTerm>> terms;
  if (!request.selection.empty()) {
    terms.push_back(selected_term(context, request.selection));
  } else if (const syntax::Token* token = tree.token_at(request.selection.begin); token != nullptr) {
    syntax::NodeId node = tree.node_at(token->span);
    if (node != syntax::kNone && tree.nodes[node].kind == NodeKind::name) node = enclosing_application(tree, node);
    terms.push_back(written_term(context, node));
  } else {
    terms.push_back(written_term(context, tree.node_at(request.selection)));
  }
  // A cursor also stands for the whole term that it is in.
  if (request.selection.empty() && terms.front() && !terms.front()->context.is_hole()) {
    terms.push_back(written_term(context, terms.front()->root));
  }
  for (const std::optional<WrittenTerm>& written : terms) {
    if (written) attempt(request.context.budget(), kRequestSteps, [&] { offer_normal_form(request, *written); });
  }
}

}  // namespace

const ActionSource kNormalForms{[](const ActionRequest& request) { return request.kinds.rewrite; }, add_normal_forms};

}  // namespace modulo::ide
