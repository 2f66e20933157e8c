#include "formats/coq/ac_equality_proof.hpp"

#include <algorithm>
#include <array>
#include <boost/unordered/unordered_flat_set.hpp>

#include "formats/coq/numeral_proofs.hpp"
#include "formats/coq/rearranger.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/numeral.hpp"

namespace modulo::coq {

void AcEqualityProver::connect(const Term& from, const Term& to, const Position& position, Chain& path) {
  if (from == to) return;
  if (position == Position(equality())) return path.push_back(equate(from, to));
  connect_by_normal_forms(from, to, memo_at(position), path);
}

void AcEqualityProver::connect_by_normal_forms(const Term& from, const Term& to, Memo& memo, Chain& path) {
  const Reduction of_from = normalise(from, memo);
  const Reduction of_to = normalise(to, memo);
  if (of_from.end != of_to.end) throw Unexportable("one of its steps could not be retraced for Coq");
  for (const Conversion& conversion : of_from.conversions) path.push_back(conversion.forward);
  for (std::size_t i = of_to.conversions.size(); i-- > 0;) path.push_back(of_to.conversions[i].backward);
}

Derivation AcEqualityProver::equate(const Term& from, const Term& to) {
  const std::pair key{from, to};
  if (const auto found = equations_.find(key); found != equations_.end()) return found->second;
  const auto laws = [&](const Term& term) { return signature_.laws(term.symbol()); };
  const Term& product = laws(from).assoc ? from : to;
  Chain path;
  platform::deep([&] {
    // Calls may be equal only once they have become applications of an operator.
    if (from.symbol() == to.symbol() && !laws(from).any() && !is_call(from)) {
      equate_arguments(from, to, path);
    } else if (laws(product).assoc && product.symbol()->is_homogeneous() && has_only_equality_below(product)) {
      equate_products(product, from, to, path);
    }
    if (path.empty()) connect_by_normal_forms(from, to, memo_at(Position(equality())), path);
  });
  return equations_[key] = combinators_.composed(path, equality());
}

bool AcEqualityProver::has_only_equality_below(const Term& term) const {
  const Position exact(equality());
  for (std::size_t i = 0; i < term.arguments().size(); ++i) {
    if (signature_.argument_position(exact, term, i) != exact) return false;
  }
  return true;
}

void AcEqualityProver::equate_arguments(const Term& from, const Term& to, Chain& path) {
  if (!has_only_equality_below(from)) return;
  for (std::size_t i = 0; i < from.arguments().size(); ++i) {
    if (from.arguments()[i] == to.arguments()[i]) continue;
    const Derivation inner = equate(from.arguments()[i], to.arguments()[i]);
    path.push_back(combinators_.lifted(path.empty() ? from : path.back().to, Position(equality()), i, inner));
  }
}

// Adds nothing if it fails.
void AcEqualityProver::equate_products(const Term& product, const Term& from, const Term& to, Chain& path) {
  const Laws laws = signature_.laws(product.symbol());
  const Alignment alignment = align(product.symbol(), laws, from, to);
  const auto forms = common_forms(alignment, laws);
  std::array<std::span<const Piece>, 2> pieces{alignment[0], alignment[1]};
  std::array<std::span<const Term>, 2> wanted{forms[0], forms[1]};
  const std::optional<Derivation> of_from = replace(from, pieces[0], wanted[0]);
  const std::optional<Derivation> of_to = replace(to, pieces[1], wanted[1]);
  const Term& start = of_from ? of_from->to : from;
  const Term& end = of_to ? of_to->to : to;
  if (!is_matched(align(product.symbol(), laws, start, end))) return;
  if (of_from) path.push_back(*of_from);
  if (start != end) path.push_back(Rearranger(combinators_, product, equality()).between(start, end));
  if (of_to) path.push_back(combinators_.reversed(*of_to));
}

std::array<std::vector<Term>, 2> AcEqualityProver::common_forms(const Alignment& alignment, const Laws& laws) {
  std::array<std::vector<Term>, 2> forms;
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Piece& piece : alignment.at(side)) {
      if (!piece.is_matched) forms.at(side).push_back(piece.term);
    }
  }
  if (!laws.idem && forms[0].size() == 1 && forms[1].size() == 1) return {forms[1], forms[1]};
  // Two of one class go straight to each other. The rest go to their normal forms.
  Memo& memo = memo_at(Position(equality()));
  const std::vector<Term> written = forms[1];
  TermMap<std::vector<std::size_t>> unpaired;
  for (std::size_t i = written.size(); i-- > 0;) {
    forms[1][i] = normalise(written[i], memo).end;
    unpaired[forms[1][i]].push_back(i);
  }
  for (Term& form : forms[0]) {
    form = normalise(form, memo).end;
    std::vector<std::size_t>& partners = unpaired[form];
    if (partners.empty() || laws.idem) continue;
    form = forms[1][partners.back()] = written[partners.back()];
    partners.pop_back();
  }
  return forms;
}

// Takes the term's pieces, and their forms, off the front. Nothing if the term stays as it is.
std::optional<Derivation> AcEqualityProver::replace(const Term& term, std::span<const Piece>& pieces,
                                                    std::span<const Term>& forms) {
  if (term == pieces.front().term) {
    if (std::exchange(pieces, pieces.subspan(1)).front().is_matched) return std::nullopt;
    const Term& form = std::exchange(forms, forms.subspan(1)).front();
    if (form == term) return std::nullopt;
    Memo& memo = memo_at(Position(equality()));
    const auto known = memo.reductions.find(term);
    // Its way to the normal form is known, and `equate` might come back to the question that is being answered.
    if (known != memo.reductions.end() && known->second.end == form) return known->second.conversions.front().forward;
    return equate(term, form);
  }
  const std::optional<Derivation> left = platform::deep([&] { return replace(term.arguments()[0], pieces, forms); });
  const std::optional<Derivation> right = platform::deep([&] { return replace(term.arguments()[1], pieces, forms); });
  if (left && right) return combinators_.on_both_sides(term, *left, *right);
  if (!left && !right) return std::nullopt;
  return combinators_.lifted(term, Position(equality()), left ? 0 : 1, left ? *left : *right);
}

AcEqualityProver::Memo& AcEqualityProver::memo_at(const Position& position) {
  const auto found = std::ranges::find(memos_, position, &Memo::position);
  return found != memos_.end() ? *found : memos_.emplace_back(Memo{.position = position});
}

void AcEqualityProver::extend(Reduction& reduction, const Derivation& forward, const Derivation& backward) {
  reduction.end = forward.to;
  Conversion next{forward, backward};
  if (!reduction.conversions.empty()) {
    const Conversion& last = reduction.conversions.back();
    const Directed weaker = forward.relation.implies(last.forward.relation) ? last.forward.relation : forward.relation;
    if (last.forward.relation.implies(weaker)) {
      next = {combinators_.composed(std::array{last.forward, forward}, weaker),
              combinators_.composed(std::array{backward, last.backward}, weaker)};
      reduction.conversions.pop_back();
    }
  }
  if (next.forward.relation.relation()->is_symmetric()) next.backward = combinators_.reversed(next.forward);
  reduction.conversions.push_back(std::move(next));
}

AcEqualityProver::Reduction AcEqualityProver::normalise(const Term& term, Memo& memo) {
  if (term.arguments().empty() && !term.is_numeral()) return {.end = term};
  if (const auto found = memo.reductions.find(term); found != memo.reductions.end()) return found->second;
  const Laws laws = signature_.laws(term.symbol(), memo.position);
  Reduction reduction = normalise_operands(term, memo, laws.assoc);
  if (term.is_numeral()) {
    if (const auto collapse = collapsed_numeral(combinators_, term, memo.position)) extend(reduction, *collapse);
  } else if (is_call(term)) {
    saturate(reduction, memo);
  } else if (laws.assoc) {
    apply_associative_laws(reduction, laws, memo);
  } else if (laws.any()) {
    apply_binary_laws(reduction, laws, memo);
  }
  return memo.reductions[term] = std::move(reduction);
}

AcEqualityProver::Reduction AcEqualityProver::normalise_operands(const Term& term, Memo& memo, bool is_associative) {
  Reduction reduction{.end = term};
  for (std::size_t i = 0; i < term.arguments().size(); ++i) {
    const Term& argument = term.arguments()[i];
    Memo& below = memo_at(signature_.argument_position(memo.position, term, i));
    const Reduction inner = platform::deep([&] {
      return is_associative && argument.symbol() == term.symbol() ? normalise_operands(argument, below, true)
                                                                  : normalise(argument, below);
    });
    for (const Conversion& conversion : inner.conversions) {
      const Derivation forward = combinators_.lifted(reduction.end, memo.position, i, conversion.forward);
      extend(reduction, forward, combinators_.lifted(reduction.end, memo.position, i, conversion.backward));
    }
  }
  return reduction;
}

Term AcEqualityProver::class_of(const Term& term, std::vector<Term> operands, bool is_commutative) {
  if (is_commutative) {
    for (const Term& operand : operands) terms_.of(operand);  // numbers them before the sort picks an order
    std::ranges::sort(operands, {}, [&](const Term& operand) { return terms_.of(operand); });
  }
  return Term::apply(term.symbol(), term.sort(), operands);
}

// To Coq, `map f` called on `xs` is `map f xs` already.
void AcEqualityProver::saturate(Reduction& reduction, Memo& memo) {
  const Term applied = terms_.nested(saturated(reduction.end));
  if (is_call(applied)) return;
  extend(reduction, {reduction.end, equality(), applied, combinators_.reflexive(applied, equality()).proof});
  renormalise(reduction, memo);
}

void AcEqualityProver::apply_associative_laws(Reduction& reduction, const Laws& laws, Memo& memo) {
  if (laws.comm && is_plus(reduction.end.symbol())) {
    for (const Derivation& step : counted_ones(combinators_, reduction.end, memo.position)) extend(reduction, step);
    if (reduction.end.is_numeral()) return;
  }
  const Term written = reduction.end;
  std::vector<Term> operands = operands_of(written.symbol(), written);
  boost::unordered_flat_set<Term, std::hash<Term>> seen;
  const bool is_tidy = std::erase_if(operands, [&](const Term& operand) {
                         return operand.symbol() == laws.unit || (laws.idem && !seen.insert(operand).second);
                       }) == 0;
  Term normal;
  if (operands.size() < 2) {
    normal = operands.empty() ? Term::apply(laws.unit, written.sort()) : operands.front();
  } else {
    const Term tidy = is_tidy ? written : terms_.nested(Term::apply(written.symbol(), written.sort(), operands));
    normal = memo.normal_forms.emplace(class_of(written, operands, laws.comm), tidy).first->second;
  }
  if (normal == written) return;
  extend(reduction,
         Rearranger(combinators_, written, signature_.equivalence_at(memo.position)).between(written, normal));
  if (operands.size() == 1) renormalise(reduction, memo);
}

void AcEqualityProver::apply_binary_laws(Reduction& reduction, const Laws& laws, Memo& memo) {
  const Term written = reduction.end;
  const Relation* equivalence = signature_.equivalence_at(memo.position);
  const std::vector<Term> operands(written.arguments().begin(), written.arguments().end());
  if (operands[0].symbol() == laws.unit || operands[1].symbol() == laws.unit) {
    const Law law = operands[0].symbol() == laws.unit ? Law::left_unit : Law::right_unit;
    extend(reduction, combinators_.by_law(law, written, equivalence));
    renormalise(reduction, memo);
  } else if (memo.normal_forms.emplace(class_of(written, operands, laws.comm), written).first->second != written) {
    extend(reduction, combinators_.by_law(Law::comm, written, equivalence));
  }
}

// The one operand that is left now stands where more laws may hold.
void AcEqualityProver::renormalise(Reduction& reduction, Memo& memo) {
  const Reduction rest = platform::deep([&] { return normalise(reduction.end, memo); });
  for (const Conversion& conversion : rest.conversions) extend(reduction, conversion.forward, conversion.backward);
}

}  // namespace modulo::coq
