// Building: from solved drafts to terms.
#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <iterator>

#include "check/elaborate/typing.hpp"
#include "check/incremental/footprint.hpp"
#include "platform/prefetch.hpp"

namespace modulo::check {

using syntax::Node;
using syntax::NodeId;

bool Typing::is_associative(const Symbol* op) const {
  if (op->parameters.size() != 2) return false;
  const Signature& signature = scope_.signature();
  if (signature.laws(op).assoc) return true;
  const std::vector<const Relation*> relations = signature.relations_with_laws(op);
  return std::any_of(relations.begin(), relations.end(),
                     [&](const Relation* relation) { return signature.laws(op, relation).assoc; });
}

bool Typing::nests_right(const Declaration& declaration) {
  return declaration.entity->symbol->fixity.kind == Fixity::Kind::infixr;
}

void Typing::borrow_sorts_from_goal() {
  const auto is_open = [&](const Application& application) { return inference_.has_unknowns(application.type); };
  if (goal_ == nullptr || std::none_of(applications_.begin(), applications_.end(), is_open)) return;

  struct Occurrences {
    std::vector<Sort> sorts;
    std::size_t passed = 0;
  };
  boost::unordered_flat_map<const Symbol*, Occurrences> in_goal;
  const auto collect = [&](const Term& side) {
    for_each_subterm(side, [&](const Term& term) {
      budget_.spend();
      if (term.symbol()->sort_variables != 0) in_goal[term.symbol()].sorts.push_back(term.sort());
      return true;
    });
  };
  collect(goal_->claim.left);
  collect(goal_->claim.right);
  for (const FactPtr& hypothesis : goal_->hypotheses) for_each_term(hypothesis->statement, collect);

  // The nth occurrence prefers the goal's nth, so that a copy of the goal's text means the goal.
  for (const Application& application : applications_) {
    if (application.declaration == nullptr) continue;
    auto& [sorts, passed] = in_goal[application.declaration->entity->symbol];
    const std::size_t own = passed++;
    if (!is_open(application) || (own < sorts.size() && inference_.unify(application.type, {sorts[own]}))) continue;
    for (const Sort sort : sorts) {
      if (inference_.unify(application.type, {sort})) break;
    }
  }
}

const Relation* Typing::relation(std::size_t number) const {
  const Declaration* declaration = applications_[number].declaration;
  return declaration != nullptr ? declaration->entity->relation : equality();
}

Term Typing::variable(std::size_t number, const Invent& invent) {
  Variable& variable = variables_[number];
  if (variable.term) return variable.term;
  const auto& [name, span] = *variable.name;
  variable.term = Term::variable(static_cast<std::uint32_t>(number), name, inference_.settle(variable.type, invent));
  if (notes_ != nullptr) {
    notes_->references.push_back(
        {.span = span, .kind = Reference::Kind::variable, .binder = span, .variable = variable.term});
  }
  return variable.term;
}

Term Typing::build(const Draft& draft, const Invent& invent) {
  const NodeId first = tree_.nodes[draft.root].first;
  const bool shares = is_repetitive(draft.root);
  boost::unordered_flat_set<Term, std::hash<Term>> shared;
  std::vector<Term> constants(shares ? tree_.spellings.size() : 0);
  std::vector<Term> waiting, arguments;
  for (NodeId id = first; id <= draft.root; ++id) {
    const Node& node = tree_.nodes[id];
    const Reading& reading = readings_[reading_of_node_[draft.first_node + id - first]];
    arguments.clear();
    if (node.child_count != 0) {
      arguments.assign(std::move_iterator(waiting.end() - node.child_count), std::move_iterator(waiting.end()));
      waiting.resize(waiting.size() - node.child_count);
    }
    Term& term = waiting.emplace_back();
    if (node.kind == Node::Kind::sort || node.kind == Node::Kind::sort_variable) continue;
    if (shares && node.kind == Node::Kind::name && reading.type.known) {
      Term& constant = constants[node.spelling];
      if (!constant) constant = build_node(reading, arguments, invent);
      term = constant;
    } else {
      term = build_node(reading, arguments, invent);
      if (shares) term = *shared.insert(term).first;
    }
    if (notes_ != nullptr) note_node(id, reading, term);
  }
  return std::move(waiting.back());
}

[[gnu::always_inline]] inline void Typing::prefetch_symbols(std::size_t application) const {
  if (application + (3 * platform::kPrefetchDistance) >= applications_.size()) return;
  const auto ahead = [&](std::size_t pointers) {
    return applications_[application + (pointers * platform::kPrefetchDistance)].declaration;
  };
  platform::prefetch(ahead(3));
  if (ahead(2) != nullptr) platform::prefetch(&ahead(2)->entity->symbol);
  if (ahead(1) != nullptr) platform::prefetch(ahead(1)->entity->symbol);
}

Term Typing::build_node(const Reading& reading, std::vector<Term>& arguments, const Invent& invent) {
  switch (reading.kind) {
    case Reading::Kind::none:
      return std::move(arguments.front());
    case Reading::Kind::variable:
      return variable(reading.index, invent);
    case Reading::Kind::local:
      return goal_->locals[reading.index];
    case Reading::Kind::application:
    case Reading::Kind::links:
      break;
  }
  prefetch_symbols(reading.index);
  const Symbol* symbol = symbol_of(applications_[reading.index]);
  const bool is_flat = arguments.size() == symbol->parameters.size() ||
                       (reading.kind == Reading::Kind::application && is_associative(symbol));
  if (!is_flat) return build_links(reading, arguments, invent);
  return Term::apply(symbol, inference_.settle(reading.type, invent), arguments);
}

// Nests the operands, but keeps each run of one associative operator flat.
Term Typing::build_links(const Reading& reading, std::vector<Term>& operands, const Invent& invent) {
  const auto link = [&](std::size_t number) -> const Application& {
    return applications_[reading.index + (reading.kind == Reading::Kind::links ? number : 0)];
  };
  const bool backwards = nests_right(*link(0).declaration);
  if (backwards) std::reverse(operands.begin(), operands.end());
  std::vector<Term> run{std::move(operands.front())};
  for (std::size_t done = 1; done < operands.size(); ++done) {
    run.push_back(std::move(operands[done]));
    const Application& joining = link(done - 1);
    const Symbol* symbol = symbol_of(joining);
    if (done + 1 < operands.size() && link(done).declaration == joining.declaration && is_associative(symbol)) continue;
    if (backwards) std::reverse(run.begin(), run.end());
    run = {Term::apply(symbol, inference_.settle(joining.type, invent), run)};
  }
  return std::move(run.front());
}

const Symbol* Typing::symbol_of(const Application& application) const {
  const Symbol* symbol = application.declaration->entity->symbol;
  Footprint* footprint = scope_.footprint();
  if (footprint != nullptr && !symbol->parameters.empty()) footprint->operators.push_back(symbol);
  return symbol;
}

void Typing::note_node(NodeId id, const Reading& reading, const Term& term) {
  const Node& node = tree_.nodes[id];
  notes_->terms[id] = term;
  if (reading.kind == Reading::Kind::none) return;
  if (reading.kind == Reading::Kind::variable || reading.kind == Reading::Kind::local) {
    const Span binder = reading.kind == Reading::Kind::variable ? variables_[reading.index].name->span : Span();
    notes_->references.push_back(
        {.span = node.head, .kind = Reference::Kind::variable, .binder = binder, .variable = term});
    return;
  }
  const Declaration* first = applications_[reading.index].declaration;
  if (node.kind != Node::Kind::infix) {
    notes_->references.push_back({.span = node.head, .declaration = first});
    return;
  }
  const std::size_t links = node.child_count - 1;
  for (std::size_t at = 0; at < links; ++at) {
    const std::size_t link = reading.kind != Reading::Kind::links ? 0 : nests_right(*first) ? links - 1 - at : at;
    notes_->references.push_back(
        {.span = tree_.operator_after(id, at), .declaration = applications_[reading.index + link].declaration});
  }
}

}  // namespace modulo::check
