#include "formats/coq/polynomial_proof.hpp"

#include <array>

#include "formats/coq/statements.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {
namespace {

constexpr std::size_t kLawsOfEverySemiring = 12;

// Writes terms as values of `Polynomials.expression`.
class Reifier {
 public:
  Reifier(Terms& terms, const kernel::Semiring& ring) : terms_(terms), code_(terms.code()), ring_(ring) {}

  // Call it first. It holds the atoms of the nested terms.
  Expr table_for(const Term& left, const Term& right) {
    std::vector<Term> atoms;
    for (const Term& side : {left, right}) {
      for_each_subterm(side, [&](const Term& term) {
        const bool is_atom = kernel::operation_of(term, ring_) == kernel::Operation::atom;
        if (is_atom && term.sort() == ring_.sort && expressions_.emplace(term, 0).second) atoms.push_back(term);
        return !is_atom;
      });
    }
    if (atoms.empty()) return leaf(Term::apply(ring_.zero, ring_.sort));
    return table_of(atoms, {});
  }

  Expr expression(const Term& term) {
    if (const auto found = expressions_.find(term); found != expressions_.end()) return found->second;
    const Expr made = platform::deep([&] { return new_expression(term); });
    return expressions_[term] = made;
  }

 private:
  Expr leaf(const Term& atom) { return code_.call("Modulo.Leaf", {terms_.of(ring_.sort), terms_.of(atom)}); }

  // `way` leads to this part of the table, with true for right.
  Expr table_of(std::span<const Term> atoms, std::vector<bool> way) {
    if (atoms.size() == 1) {
      Expr path = code_.global("Modulo.P");
      for (std::size_t i = way.size(); i-- > 0;) path = code_.call(way[i] ? "Modulo.R" : "Modulo.L", {path});
      expressions_[atoms[0]] = code_.call("Polynomials.Atom", {path});
      return leaf(atoms[0]);
    }
    way.push_back(false);
    const Expr left = table_of(atoms.first(atoms.size() / 2), way);
    way.back() = true;
    const Expr right = table_of(atoms.subspan(atoms.size() / 2), way);
    return code_.call("Modulo.Fork", {terms_.of(ring_.sort), left, right});
  }

  Expr new_expression(const Term& term) {
    const auto node = [&](const std::string& name) {
      std::vector<Expr> parts;
      for (const Term& argument : term.arguments()) parts.push_back(expression(argument));
      return code_.call("Polynomials." + name, std::move(parts));
    };
    switch (kernel::operation_of(term, ring_)) {
      case kernel::Operation::zero:
        return node("Zero");
      case kernel::Operation::one:
        return node("One");
      case kernel::Operation::numeral:
        return code_.call("Polynomials.Numeral", {code_.global(count_text(term.value()))});
      case kernel::Operation::sum:
        return node("Sum");
      case kernel::Operation::product:
        return node("Product");
      case kernel::Operation::negation:
        return node("Negation");
      case kernel::Operation::difference:
        return node("Difference");
      case kernel::Operation::power:
        return code_.call("Polynomials.Power", {expression(term.arguments()[0]), exponent(term.arguments()[1])});
      case kernel::Operation::atom:
        break;
    }
    throw Unexportable("a polynomial holds an atom that is not in its table");
  }

  Expr exponent(const Term& term) {
    if (term.is_numeral()) return code_.call("Polynomials.Many", {code_.global(count_text(term.value()))});
    Expr count = code_.global("Polynomials.Once");
    for (Natural left = kernel::count_of(term, ring_); left != 1; left -= 1)
      count = code_.call("Polynomials.More", {count});
    return count;
  }

  Terms& terms_;
  Code& code_;
  const kernel::Semiring& ring_;
  TermMap<Expr> expressions_;
};

}  // namespace

Expr polynomial_proof(ProofCombinators& combinators, const kernel::Semiring& ring, const Claim& claim,
                      std::span<const Expr> laws) {
  Terms& terms = combinators.terms();
  Code& code = terms.code();
  const Term zero = Term::apply(ring.zero, ring.sort);
  const auto head = [&](const Symbol* op, std::initializer_list<Term> arguments) {
    return terms.head(Term::apply(op, ring.sort, arguments));
  };
  const auto with_next_laws = [&](const std::string& name, std::vector<Expr> arguments, std::size_t count) {
    arguments.insert(arguments.end(), laws.begin(), laws.begin() + static_cast<std::ptrdiff_t>(count));
    laws = laws.subspan(count);
    return code.call(name, std::move(arguments));
  };
  const auto own = [&](Property law) { return combinators.law_of(ring.relation, law, ring.sort); };
  const Expr type = terms.of(ring.sort);
  const Expr related = terms.relation(ring.relation, ring.sort);
  const Expr plus = head(ring.plus, {zero, zero});
  const Expr times = head(ring.times, {zero, zero});
  std::vector<Expr> arguments{type, related, plus, times, terms.of(zero), head(ring.one, {})};

  std::vector<Expr> basics = arguments;
  basics.insert(basics.end(), {own(Property::reflexive), own(Property::symmetric), own(Property::transitive)});
  arguments.push_back(with_next_laws("Polynomials.Semiring", std::move(basics), kLawsOfEverySemiring));
  const Expr commutes = ring.commutes ? with_next_laws("Modulo.Present", {}, 1) : code.global("Modulo.Absent");
  arguments.push_back(commutes);
  const bool has_signs = ring.negate != nullptr;
  std::vector<Expr> signs;
  if (has_signs) {
    signs = {head(ring.negate, {zero}), head(ring.minus, {zero, zero}), laws[0], laws[1]};
    laws = laws.subspan(2);
  }
  if (ring.power != nullptr) {
    const Term unit = Term::apply(ring.exponent_one, ring.power->parameters[1]);
    arguments.push_back(with_next_laws(
        "Polynomials.Powers",
        {type, related, times, terms.of(unit.sort()), terms.head(terms.join(ring.exponent_plus, unit, unit)),
         terms.of(unit), head(ring.power, {zero, unit})},
        2));
  } else {
    arguments.push_back(code.call("Polynomials.no_powers", {type, related, times, own(Property::reflexive)}));
  }

  Reifier reifier(terms, ring);
  const Term left = terms.nested(claim.left);
  const Term right = terms.nested(claim.right);
  arguments.push_back(reifier.table_for(left, right));
  arguments.insert(arguments.end(), signs.begin(), signs.end());
  const std::array sides{reifier.expression(left), reifier.expression(right)};
  const std::string kind = has_signs ? "Polynomials.ring" : "Polynomials.semiring";
  const Expr agrees =
      code.call(kind + "_agree",
                {code.global(ring.commutes ? "Polynomials.commuting" : "Polynomials.ordered"), sides[0], sides[1]});
  arguments.insert(arguments.end(), {sides[0], sides[1], code.call("Polynomials.computed", {agrees})});
  return code.call(kind + "_identity", std::move(arguments));
}

}  // namespace modulo::coq
