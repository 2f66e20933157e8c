// Building: from solved drafts to terms.
#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <iterator>

#include "check/elaborate/typing.hpp"
#include "check/incremental/footprint.hpp"
#include "platform/prefetch.hpp"
#include "term/function.hpp"
#include "term/numeral.hpp"

namespace modulo::check {

using syntax::Node;
using syntax::NodeId;

Term call_on(Term function, std::span<const Term> arguments) {
  for (const Term& argument : arguments) function = saturated(call(function, argument));
  return function;
}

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
      const Symbol* head = is_call(term) ? call_chain(term).function.symbol() : term.symbol();
      if (head->form == Symbol::Form::curried) head = head->of;
      if (head->sort_variables != 0) in_goal[head].sorts.push_back(term.sort());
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
    if (node.is_sort()) continue;
    if (shares && node.kind == Node::Kind::name && reading.type.known) {
      Term& constant = constants[node.spelling];
      if (!constant) constant = build_node(node, reading, arguments, invent);
      term = constant;
    } else {
      term = build_node(node, reading, arguments, invent);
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

Term Typing::build_node(const Node& node, const Reading& reading, std::vector<Term>& arguments, const Invent& invent) {
  switch (reading.kind) {
    case Reading::Kind::none:
      if (node.kind == Node::Kind::value_call) return call_on(arguments.front(), std::span(arguments).subspan(1));
      return std::move(arguments.front());
    case Reading::Kind::variable:
      return call_on(variable(reading.index, invent), arguments);
    case Reading::Kind::local:
      return call_on(goal_->locals[reading.index], arguments);
    case Reading::Kind::list:
      return build_list(reading, arguments, invent);
    case Reading::Kind::numeral:
      return build_numeral(applications_[reading.index], tree_.spelling(node), invent);
    case Reading::Kind::application:
    case Reading::Kind::links:
      break;
  }
  const bool is_chain = node.kind == Node::Kind::infix || reading.kind == Reading::Kind::links;
  const Symbol* symbol = applications_[reading.index].declaration->entity->symbol;
  if (is_chain && arguments.size() > 2 && (reading.kind == Reading::Kind::links || !is_associative(symbol))) {
    return build_links(reading, arguments, invent);
  }
  return build_application(reading, arguments, invent);
}

Term Typing::build_application(const Reading& reading, std::vector<Term>& arguments, const Invent& invent) {
  prefetch_symbols(reading.index);
  const Symbol* symbol = symbol_of(applications_[reading.index]);
  Sort sort = inference_.settle(reading.type, invent);
  const std::size_t arity = symbol->parameters.size();
  if (arguments.size() < arity) return partial_application(symbol, sort, arguments);
  if (arguments.size() == arity || is_associative(symbol)) return Term::apply(symbol, sort, arguments);
  for (std::size_t i = arguments.size(); i-- > arity;) sort = function_sort(arguments[i].sort(), sort);
  return call_on(Term::apply(symbol, sort, std::span(arguments).first(arity)), std::span(arguments).subspan(arity));
}

Term Typing::build_list(const Reading& reading, std::span<const Term> elements, const Invent& invent) {
  const Application& nil = applications_[reading.index];
  Term list = Term::apply(symbol_of(nil), inference_.settle(nil.type, invent));
  for (std::size_t done = 1; done <= elements.size(); ++done) {
    const Application& cons = applications_[reading.index + done];
    list = Term::apply(symbol_of(cons), inference_.settle(cons.type, invent), {elements[elements.size() - done], list});
  }
  return list;
}

Term Typing::build_numeral(const Application& application, const std::string& digits, const Invent& invent) {
  const Natural value = Natural::parse(digits);
  budget_.spend(value.cost());
  const Sort sort = inference_.settle(application.type, invent);
  if (Footprint* footprint = scope_.footprint()) footprint->operators.push_back(application.sum);
  if (!value.is_zero()) return numeral(application.sum, symbol_of(application), sort, value);
  const Signature& signature = scope_.signature();
  const Symbol* zero = signature.laws(application.sum).unit;
  for (const Relation* relation : signature.relations_with_laws(application.sum)) {
    const Symbol* unit = signature.laws(application.sum, relation).unit;
    if (unit != nullptr && unit->name == "0") zero = unit;
  }
  return Term::apply(zero, sort);
}

Term Typing::truth(std::size_t number, const Invent& invent) {
  return Term::apply(symbol_of(applications_[number]), inference_.settle(applications_[number].type, invent));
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
  if (footprint != nullptr && (!symbol->parameters.empty() || application.declaration->entity->is_defined))
    footprint->operators.push_back(symbol);
  return symbol;
}

void Typing::note_node(NodeId id, const Reading& reading, const Term& term) {
  const Node& node = tree_.nodes[id];
  notes_->terms[id] = term;
  const bool has_name = reading.kind != Reading::Kind::none && reading.kind != Reading::Kind::list &&
                        reading.kind != Reading::Kind::numeral && node.kind != Node::Kind::conditional;
  if (!has_name) return;
  if (reading.kind == Reading::Kind::variable || reading.kind == Reading::Kind::local) {
    const bool is_local = reading.kind == Reading::Kind::local;
    notes_->references.push_back(
        {.span = node.head,
         .kind = Reference::Kind::variable,
         .binder = is_local ? Span() : variables_[reading.index].name->span,
         .variable = is_local ? goal_->locals[reading.index] : variables_[reading.index].term});
    return;
  }
  const Declaration* first = applications_[reading.index].declaration;
  if (node.kind != Node::Kind::infix) {
    note_use(node.head, first);
    return;
  }
  const std::size_t links = node.child_count - 1;
  for (std::size_t at = 0; at < links; ++at) {
    const std::size_t link = reading.kind != Reading::Kind::links ? 0 : nests_right(*first) ? links - 1 - at : at;
    note_use(tree_.operator_after(id, at), applications_[reading.index + link].declaration);
  }
}

// An operator that is not in scope has no declaration that would outlast this.
void Typing::note_use(Span span, const Declaration* declaration) {
  notes_->references.push_back(declaration->source != nullptr
                                   ? Reference{.span = span, .declaration = declaration}
                                   : Reference{.span = span, .binder = declaration->entity->span});
}

}  // namespace modulo::check
