#include "ide/context/written_term.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>

#include "check/elaborate/elaborator.hpp"
#include "ide/context/bounded.hpp"
#include "ide/offers/focus.hpp"
#include "platform/stack.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/walk.hpp"
#include "term/function.hpp"

namespace modulo::ide {
namespace {

using syntax::NodeId;

bool is_wrapper(const syntax::Node& node) {
  return node.kind == syntax::Node::Kind::parentheses || node.kind == syntax::Node::Kind::annotation;
}

// Of statements, and the lines of calcs.
void for_each_claim(const ItemContext& context, const std::function<void(const syntax::ClaimSyntax&)>& visit) {
  for (const syntax::StatementSyntax& statement : context.tree().statements) visit(statement.conclusion);
  syntax::walk(context.tree(), {.calc_line = visit});
}

// The relation up to which a whole term can be replaced. One in the middle of a calc belongs to two lines.
const Relation* relation_around(const ItemContext& context, NodeId root) {
  const Relation* finest = nullptr;
  const auto meet = [&](const Relation* relation) {
    if (relation == nullptr) relation = equality();
    if (finest == nullptr || Directed(relation).implies(finest)) {
      finest = relation;
    } else if (!Directed(finest).implies(relation)) {
      finest = equality();
    }
  };
  for_each_claim(context, [&](const syntax::ClaimSyntax& claim) {
    if (claim.left == root || claim.right == root) meet(context.relation_of(claim.relation));
  });
  const auto* query = std::get_if<syntax::ShowItem>(&context.tree().item);
  if (query != nullptr && query->term == root) meet(context.relation_of(query->relation));
  if (finest != nullptr) return finest;

  const check::StepRecord* record = context.record_at(context.tree().nodes[root].span.begin);
  bool is_steps_term = false;
  syntax::walk(context.tree(), {.term = [&](NodeId term) { is_steps_term = is_steps_term || term == root; }});
  const tactics::Goal* goal = is_steps_term && record != nullptr ? first_goal(record->before) : nullptr;
  return goal != nullptr ? goal->claim.relation : equality();
}

// `term` was written with `count` operands; where they mix overloads, it holds some of them nested.
Term with_operand(const Term& term, std::size_t count, std::size_t index, const Term& operand) {
  std::vector<Term> arguments(term.arguments().begin(), term.arguments().end());
  const std::size_t nested = count - arguments.size() + 1;
  const std::size_t first_nested = term.symbol()->fixity.kind == Fixity::Kind::infixr ? arguments.size() - 1 : 0;
  if (nested > 1 && index >= first_nested && index < first_nested + nested) {
    Term& inner = arguments[first_nested];
    inner = platform::deep([&] { return with_operand(inner, nested, index - first_nested, operand); });
  } else {
    arguments[index <= first_nested ? index : index - (nested - 1)] = operand;
  }
  return Term::apply(term.symbol(), term.sort(), arguments);
}

bool has_own_operands(const syntax::Node& node, const Term& term) {
  using enum syntax::Node::Kind;
  if (node.kind == list || node.kind == value_call || is_call(term)) return false;
  return node.kind == infix ? term.arguments().size() <= node.child_count : term.arguments().size() == node.child_count;
}

// The children of a list, or of a call of a value, lie deeper in its term, in the order of the text. Empty if that one
// is not among them.
Term with_inner_part(const ItemContext& context, NodeId parent, std::size_t index, const Term& operand) {
  const auto children = context.tree().children(parent);
  std::size_t next = 0;
  const std::function<Term(const Term&)> rebuild = [&](const Term& part) {
    if (next > index) return part;
    if (part == context.term_of(unwrapped(context.tree(), children[next]))) return next++ == index ? operand : part;
    if (part.arguments().empty()) return part;
    std::vector<Term> arguments;
    for (const Term& argument : part.arguments())
      arguments.push_back(platform::deep([&] { return rebuild(argument); }));
    return Term::apply(part.symbol(), part.sort(), arguments);
  };
  const Term around = rebuild(context.term_of(parent));
  return next > index ? around : Term();
}

std::optional<WrittenTerm> place(const ItemContext& context, WrittenTerm written) {
  const syntax::Tree& tree = context.tree();
  written.root = written.node;
  for (const NodeId parent : ancestors(tree, written.node)) {
    if (!is_wrapper(tree.nodes[parent])) {
      const Term whole = context.term_of(parent);
      if (!whole) return std::nullopt;
      const auto children = tree.children(parent);
      const auto index = static_cast<std::size_t>(std::ranges::find(children, written.root) - children.begin());
      const Term around = has_own_operands(tree.nodes[parent], whole)
                              ? with_operand(whole, children.size(), index, written.context)
                              : with_inner_part(context, parent, index, written.context);
      // The function of a call such as `map(f)(xs)` is no subterm of it, and so stands alone.
      if (!around) break;
      written.context = around;
    }
    written.root = parent;
  }
  const Position outer(relation_around(context, written.root));
  written.position = position_of_hole(context.scope().signature(), written.context, outer);
  return written;
}

// From the `forall` of an axiom or theorem through its comma. Empty if there is none.
std::string_view outer_binders(const ItemContext& context) {
  const std::vector<syntax::Token>& tokens = context.tree().tokens;
  const auto is_code = [](const syntax::Token& token) { return token.kind != syntax::TokenKind::comment; };
  const auto colon = std::ranges::find(tokens, syntax::Role::punctuation, &syntax::Token::role);
  if (context.fact_syntax() == nullptr || colon == tokens.end()) return {};
  const auto first = std::find_if(std::next(colon), tokens.end(), is_code);
  if (first == tokens.end() || first->role != syntax::Role::keyword) return {};
  std::ptrdiff_t depth = 0;
  for (auto token = first; token != tokens.end(); ++token) {
    if (token->kind == syntax::TokenKind::open) ++depth;
    if (token->kind == syntax::TokenKind::close) --depth;
    if (token->kind == syntax::TokenKind::comma && depth == 0)
      return context.text_of({first->span.begin, token->span.end});
  }
  return {};
}

}  // namespace

std::vector<NodeId> ancestors(const syntax::Tree& tree, NodeId node) {
  std::vector<NodeId> found;
  for (NodeId later = node + 1; later < tree.nodes.size(); ++later) {
    if (tree.nodes[later].first <= node) found.push_back(later);
  }
  return found;
}

NodeId unwrapped(const syntax::Tree& tree, NodeId node) {
  while (is_wrapper(tree.nodes[node])) node = tree.children(node).front();
  return node;
}

NodeId enclosing_application(const syntax::Tree& tree, NodeId node) {
  for (const NodeId parent : ancestors(tree, node)) {
    if (!is_wrapper(tree.nodes[parent])) return parent;
  }
  return node;
}

std::optional<WrittenTerm> written_term(const ItemContext& context, NodeId node) {
  if (node == syntax::kNone) return std::nullopt;
  const Term term = context.term_of(unwrapped(context.tree(), node));
  if (!term) return std::nullopt;
  return place(
      context,
      {.node = node, .span = context.tree().nodes[node].span, .term = term, .context = Term::hole(term.sort())});
}

Term term_read_alone(ItemContext& context, NodeId node) {
  if (node == syntax::kNone) return {};
  const std::string term(context.text_of(context.tree().nodes[node].span));
  const syntax::Tree tree =
      syntax::parse_item("axiom alone: " + std::string(outer_binders(context)) + "\n(" + term + ") = (" + term + ")",
                         context.scope().notation());
  if (!tree.diagnostics.empty()) return {};
  Term read;
  attempt(context.budget(), kSearchSteps, [&] {
    try {
      const check::Elaborator elaborator(context.scope(), tree, context.budget());
      read = elaborator.statement(std::get<syntax::FactItem>(tree.item).statement).conclusion.left;
    } catch (const check::ItemError&) {
      return;  // the error is in the node itself
    }
  });
  return read;
}

std::optional<WrittenTerm> selected_term(const ItemContext& context, Span selection) {
  const syntax::Tree& tree = context.tree();
  std::optional<WrittenTerm> whole = written_term(context, tree.node_at(selection));
  if (!whole || tree.nodes[whole->node].kind != syntax::Node::Kind::infix) return whole;
  const auto children = tree.children(whole->node);
  const auto operands = whole->term.arguments();
  const Symbol* op = whole->term.symbol();
  if (operands.size() != children.size() || !context.scope().signature().laws(op, whole->position).assoc) return whole;

  std::size_t first = 0;
  std::size_t last = children.size() - 1;
  while (first < last && tree.nodes[children[first + 1]].span.begin <= selection.begin) ++first;
  while (last > first && tree.nodes[children[last - 1]].span.end >= selection.end) --last;
  if (first == last || last - first + 1 == children.size()) return whole;

  const auto stretch = operands.subspan(first, last - first + 1);
  const Term term = joined(op, stretch);
  if (!term) return whole;
  std::vector<Term> rest(operands.begin(), operands.begin() + static_cast<std::ptrdiff_t>(first));
  rest.push_back(Term::hole(term.sort()));
  rest.insert(rest.end(), operands.begin() + static_cast<std::ptrdiff_t>(last + 1), operands.end());
  return place(context, {.node = whole->node,
                         .span = {tree.nodes[children[first]].span.begin, tree.nodes[children[last]].span.end},
                         .term = term,
                         .context = Term::apply(op, whole->term.sort(), rest)});
}

std::optional<Claim> written_claim(const ItemContext& context, Span relation) {
  std::optional<Claim> found;
  for_each_claim(context, [&](const syntax::ClaimSyntax& written) {
    if (written.relation.span != relation) return;
    const Claim claim{context.term_of(written.left), context.relation_of(written.relation),
                      context.term_of(written.right)};
    if (claim.left && claim.right && claim.relation != nullptr && claim.left.sort() == claim.right.sort())
      found = claim;
  });
  return found;
}

}  // namespace modulo::ide
