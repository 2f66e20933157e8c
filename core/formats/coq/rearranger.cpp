#include "formats/coq/rearranger.hpp"

#include <string>

#include "platform/stack.hpp"

namespace modulo::coq {

// An operator is known to respect an equivalence only if it has laws for it.
Rearranger::Rearranger(ProofCombinators& combinators, const Term& product, const Relation* equivalence)
    : combinators_(combinators),
      terms_(combinators.terms()),
      product_(product),
      op_(product.symbol()),
      laws_(combinators.signature().laws(op_, equivalence)),
      relation_(laws_ == combinators.signature().laws(op_) ? equality() : equivalence) {}

Derivation Rearranger::between(const Term& from, const Term& to) {
  if (op_->is_homogeneous()) return by_reflection(from, to);
  Chain there;
  Chain back;
  straighten(from, there);
  straighten(to, back);
  if (!back.empty()) there.push_back(combinators_.reversed(combinators_.composed(back, relation_)));
  return combinators_.composed(there, relation_);
}

Derivation Rearranger::by_reflection(const Term& from, const Term& to) {
  Code& code = terms_.code();
  const Alignment alignment = align(op_, laws_, from, to);
  atoms_.clear();
  std::vector<Term> distinct;
  for (const std::vector<Piece>& pieces : alignment) {
    for (const Piece& piece : pieces) {
      const bool is_new = atoms_.emplace(piece.term, code.call("Modulo.Atom", {code.global("Modulo.P")})).second;
      if (is_new && piece.term.symbol() != laws_.unit) distinct.push_back(piece.term);
    }
  }
  std::vector<bool> way;
  const Expr table =
      distinct.empty() ? code.call("Modulo.Leaf", {terms_.of(to.sort()), terms_.of(to)}) : table_of(distinct, way);
  const Expr lemma = reflection_lemma();
  std::array<std::span<const Piece>, 2> rest{alignment[0], alignment[1]};
  const std::vector arguments{table, tree_of(from, rest[0]), tree_of(to, rest[1]), code.global("Modulo.computed")};
  return {from, relation_, to, code.apply(lemma, arguments)};
}

Expr Rearranger::law_function(Law law, const Term& left_side) {
  const std::vector<Term> variables = variables_of(left_side);
  Expr function = combinators_.weakened(combinators_.by_law(law, left_side, relation_), relation_).proof;
  for (std::size_t i = variables.size(); i-- > 0;) {
    function = terms_.code().function(terms_.group_of(variables[i]), function);
  }
  return function;
}

Expr Rearranger::associativity() {
  const Sort sort = product_.sort();
  const Term left = terms_.join(op_, Term::variable(0, "x", sort), Term::variable(1, "y", sort));
  return law_function(Law::assoc, terms_.join(op_, left, Term::variable(2, "z", sort)));
}

Expr Rearranger::reflection_lemma() {
  Code& code = terms_.code();
  const Sort sort = product_.sort();
  const Term x = Term::variable(0, "x", sort);
  const Term y = Term::variable(1, "y", sort);
  const auto join = [&](const Term& left, const Term& right) { return terms_.join(op_, left, right); };
  const auto optional = [&](bool holds, Law law, const Term& left_side) {
    return holds ? code.call("Modulo.Present", {law_function(law, left_side)}) : code.global("Modulo.Absent");
  };
  const auto own = [&](Property law) { return combinators_.law_of(relation_, law, sort); };
  const Expr type = terms_.of(sort);
  const Expr related = terms_.relation(relation_, sort);
  const Expr op = terms_.head(product_);
  Expr neutral = code.call("Modulo.NoUnit", {type, related, op});
  if (laws_.unit != nullptr) {
    const Term unit = Term::apply(laws_.unit, sort);
    neutral = code.call("Modulo.Unit", {type, related, op, terms_.of(unit), law_function(Law::left_unit, join(unit, x)),
                                        law_function(Law::right_unit, join(x, unit))});
  }
  return code.call("Modulo.rearrange",
                   {type, related, own(Property::reflexive), own(Property::symmetric), own(Property::transitive), op,
                    combinators_.congruence(relation_, product_), associativity(),
                    optional(laws_.comm, Law::comm, join(x, y)), optional(laws_.idem, Law::idem, join(x, x)), neutral});
}

// `way` leads to this part of the table, with true for right.
Expr Rearranger::table_of(std::span<const Term> operands, std::vector<bool>& way) {
  Code& code = terms_.code();
  const Expr type = terms_.of(product_.sort());
  if (operands.size() == 1) {
    Expr path = code.global("Modulo.P");
    if (way.empty()) path = code.call("Modulo.L", {path});  // the empty path is taken by the unit
    for (std::size_t i = way.size(); i-- > 0;) path = code.call(way[i] ? "Modulo.R" : "Modulo.L", {path});
    atoms_[operands.front()] = code.call("Modulo.Atom", {path});
    return code.call("Modulo.Leaf", {type, terms_.of(operands.front())});
  }
  way.push_back(false);
  const Expr left = table_of(operands.first(operands.size() / 2), way);
  way.back() = true;
  const Expr right = table_of(operands.subspan(operands.size() / 2), way);
  way.pop_back();
  return code.call("Modulo.Fork", {type, left, right});
}

// Takes the term's pieces off the front.
Expr Rearranger::tree_of(const Term& term, std::span<const Piece>& pieces) {
  if (term == pieces.front().term) {
    pieces = pieces.subspan(1);
    return atoms_.at(term);
  }
  std::vector<Expr> halves;
  for (const Term& half : term.arguments()) halves.push_back(platform::deep([&] { return tree_of(half, pieces); }));
  return terms_.code().call("Modulo.Join", std::move(halves));
}

Term Rearranger::apply_law(Law law, const Term& term, Chain& path) {
  return path.emplace_back(combinators_.by_law(law, term, relation_)).to;
}

Term Rearranger::under_right(const Term& term, const Chain& inner, Chain& path) {
  if (inner.empty()) return term;
  const Derivation right = combinators_.composed(inner, relation_);
  return path.emplace_back(combinators_.lifted(term, Position(relation_), 1, right)).to;
}

Term Rearranger::straighten(const Term& term, Chain& path) {
  if (term.symbol() != op_) return term;
  Chain inner;
  platform::deep([&] { straighten(term.arguments()[1], inner); });
  const Term reached = under_right(term, inner, path);
  if (reached.arguments()[1].symbol() != laws_.unit) return absorb_left(reached, path);
  return platform::deep([&] { return straighten(apply_law(Law::right_unit, reached, path), path); });
}

// The right argument is straight already, and is not the unit.
Term Rearranger::absorb_left(const Term& term, Chain& path) {
  Term reached = term;
  while (reached.arguments()[0].symbol() == op_) {
    reached = apply_law(Law::assoc, reached, path);
    Chain inner;
    platform::deep([&] { absorb_left(reached.arguments()[1], inner); });
    reached = under_right(reached, inner, path);
  }
  return reached.arguments()[0].symbol() == laws_.unit ? apply_law(Law::left_unit, reached, path) : reached;
}

}  // namespace modulo::coq
