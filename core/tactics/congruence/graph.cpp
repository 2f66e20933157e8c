#include "tactics/congruence/graph.hpp"

#include <algorithm>

#include "platform/stack.hpp"

namespace modulo::tactics::congruence {

NodeId Graph::node_of(const Term& term, const Relation* relation) {
  if (const auto found = nodes_.find({term, relation}); found != nodes_.end()) return found->second;
  if (std::ranges::find(relations_, relation) == relations_.end()) relations_.push_back(relation);
  const NodeId node = classes_.add(Node{term, relation});
  nodes_.emplace(std::pair(term, relation), node);
  if (!term.arguments().empty()) platform::deep([&] { define(node, term, relation); });
  if (const Term ones = spelt_out(term, relation)) define(node, ones, relation);
  return node;
}

NodeId Graph::find(const Term& term, const Relation* relation) const {
  const auto found = nodes_.find({term, relation});
  return found == nodes_.end() ? kAbsent : found->second;
}

Term Graph::spelt_out(const Term& term, const Relation* relation) {
  constexpr std::uint64_t kMostOnesInWord = 200;
  if (!term.is_numeral()) return {};
  const Symbol* plus = term.symbol()->of;
  if (const Laws laws = signature_.laws(plus, relation); !laws.assoc || !laws.comm) return {};
  if (term.value() > kMostOnesInWord) {
    has_long_numerals_ = true;
    return {};
  }
  const auto count = static_cast<std::size_t>(term.value().at_most(kMostOnesInWord));
  return Term::apply(plus, term.sort(), std::vector(count, Term::apply(term.symbol()->one, term.sort())));
}

void Graph::define(NodeId node, const Term& term, const Relation* relation) {
  const Symbol* op = term.symbol();
  if (WordTheory* theory = theory_of(term, relation)) {
    theory->add({.left = word_of(term, op, relation, *theory), .right = {node}});
    return;
  }
  classes_.budget().spend(term.arguments().size());
  const Term plain = unfold(term);
  const Laws laws = signature_.laws(op, relation);
  if ((laws.assoc || laws.unit != nullptr) && argument_relation(plain, relation, 0) != relation) {
    node_of(term, equality());  // its laws hold there, and `lift` brings their consequences here
    return;
  }
  Application application{.op = op, .node = node, .is_commutative = laws.comm};
  for (const Term& argument : plain.arguments()) {
    application.arguments.push_back(
        node_of(argument, argument_relation(plain, relation, application.arguments.size())));
    if (laws.unit != nullptr) application.units.push_back(unit_node(laws.unit, argument.sort(), relation));
  }
  classes_.add(std::move(application));
}

const Relation* Graph::argument_relation(const Term& term, const Relation* relation, std::size_t index) {
  const Position position = signature_.argument_position(Position(relation), term, index);
  const auto is_equivalence = [](Directed one) { return one.relation()->is_symmetric(); };
  if (std::ranges::count_if(position.relations(), is_equivalence) > 1) {
    gap_ = "an argument of `" + term.symbol()->name + "` may be replaced up to several equivalences, and only `" +
           signature_.equivalence_at(position)->name + "` was tried";
  }
  return signature_.equivalence_at(position);
}

NodeId Graph::unit_node(const Symbol* unit, Sort sort, const Relation* relation) {
  return unit != nullptr && instantiates(unit->result, sort) ? node_of(Term::apply(unit, sort), relation) : kAbsent;
}

WordTheory* Graph::theory_of(const Term& term, const Relation* relation) {
  const Symbol* op = term.symbol();
  const Laws laws = signature_.laws(op, relation);
  if (!laws.assoc || argument_relation(term, relation, 0) != relation) return nullptr;
  if (!op->is_homogeneous() &&
      (laws.comm || !result_sort(*op, term.arguments()[0].sort(), term.arguments()[1].sort()))) {
    gap_ = "the operands of `" + op->name + "` were not regrouped, as their sorts may not allow it";
    return nullptr;
  }
  WordTheory*& theory = by_operator_[{op, relation, op->is_homogeneous() ? term.sort() : op->result}];
  if (theory == nullptr) {
    has_sums_ = has_sums_ || (laws.comm && !laws.idem);
    has_products_ = has_products_ || !laws.comm;
    if (laws.idem || (laws.comm && strategy_ == Strategy::absorb)) {
      theories_.push_back(make_semilattice(classes_, op, laws));
    } else if (laws.comm && strategy_ == Strategy::cancel) {
      theories_.push_back(make_cancellation(classes_, op, laws));
    } else {
      theories_.push_back(make_completion(classes_, op, laws, strategy_ == Strategy::unfold));
    }
    theory = theories_.back().get();
  }
  return theory;
}

Word Graph::word_of(const Term& term, const Symbol* op, const Relation* relation, WordTheory& theory) {
  const Symbol* unit = signature_.laws(op, relation).unit;
  const auto offer_unit = [&](Sort sort) {
    if (const NodeId node = unit_node(unit, sort, relation); node != kAbsent) theory.add_unit(node);
  };
  offer_unit(term.sort());
  Word word;
  for (std::vector<const Term*> waiting{&term}; !waiting.empty();) {
    const Term& next = *waiting.back();
    waiting.pop_back();
    classes_.budget().spend(2);
    if (next.symbol() == op) {
      for (std::size_t i = next.arguments().size(); i-- > 0;) waiting.push_back(&next.arguments()[i]);
    } else if (const Term ones = next.symbol()->of == op ? spelt_out(next, relation) : Term()) {
      word.insert(word.end(), ones.arguments().size(), node_of(ones.arguments()[0], relation));
      require_operand_count(word.size());
    } else {
      offer_unit(next.sort());
      word.push_back(node_of(next, relation));
      require_operand_count(word.size());
    }
  }
  return word;
}

// A side that is a word gets no node: each node more can multiply the overlaps.
void Graph::assume(const Claim& claim, const Relation* relation, std::uint32_t hypothesis) {
  Derivation equation{.kind = Derivation::Kind::hypothesis, .first = hypothesis};
  for (const Term* side : {&claim.left, &claim.right}) {
    if (WordTheory* theory = theory_of(*side, relation)) {
      equation.left = word_of(claim.left, side->symbol(), relation, *theory);
      equation.right = word_of(claim.right, side->symbol(), relation, *theory);
      theory->add(std::move(equation));
      return;
    }
  }
  const NodeId left = equation.left.emplace_back(node_of(claim.left, relation));
  const NodeId right = equation.right.emplace_back(node_of(claim.right, relation));
  classes_.equate(left, right, classes_.record(std::move(equation)));
}

bool Graph::lift() {
  const NodeId before = classes_.size();
  lifted_.resize(relations_.size());
  for (std::size_t i = 1; i < lifted_.size(); ++i) {
    for (NodeId& id = lifted_[i]; id < classes_.size(); ++id) {
      const Node exact = classes_.node(id);
      if (exact.relation != equality() || !instantiates(relations_[i]->sort, exact.term.sort())) continue;
      classes_.add(Application{.node = node_of(exact.term, relations_[i]), .arguments = {id}});
    }
  }
  return classes_.size() != before;
}

bool Graph::settle() {
  bool has_merged = false;
  const auto share = [&] {
    for (const NodeId node : classes_.propagate()) {
      has_merged = true;
      classes_.budget().spend(theories_.size());
      for (const auto& theory : theories_) theory->retire(node);
    }
  };
  share();
  for (bool is_busy = true; std::exchange(is_busy, false);) {
    for (const auto& theory : theories_) {
      for (; theory->digest(); share()) is_busy = true;
    }
  }
  return has_merged;
}

bool Graph::deduce() {
  classes_.budget().spend(theories_.size());
  bool has_worked = false;
  for (const auto& theory : theories_) has_worked = theory->deduce() || has_worked;
  return has_worked;
}

}  // namespace modulo::tactics::congruence
