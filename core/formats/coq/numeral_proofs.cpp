#include "formats/coq/numeral_proofs.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "formats/coq/rearranger.hpp"
#include "formats/coq/statements.hpp"
#include "platform/stack.hpp"
#include "term/numeral.hpp"

namespace modulo::coq {
namespace {

// A lemma of the module `Numerals`, for the `+` of `two`, which is `1 + 1`.
Expr numeral_lemma(ProofCombinators& combinators, const std::string& name, const Term& two, const Relation* relation) {
  Terms& terms = combinators.terms();
  const auto own = [&](Property law) { return combinators.law_of(relation, law, two.sort()); };
  return terms.code().call("Numerals." + name,
                           {terms.of(two.sort()), terms.relation(relation, two.sort()), own(Property::reflexive),
                            own(Property::symmetric), own(Property::transitive), terms.head(two),
                            combinators.congruence(relation, two), terms.of(two.arguments()[0])});
}

class OnesCounter {
 public:
  OnesCounter(ProofCombinators& combinators, const Term& sum, const Symbol* one, const Position& position)
      : combinators_(combinators),
        terms_(combinators.terms()),
        position_(position),
        plus_(sum.symbol()),
        one_(Term::apply(one, sum.sort())),
        rearranger_(combinators, sum, combinators.signature().equivalence_at(position)) {}

  void count(const Term& sum, Chain& path) {
    std::vector<Term> counted;
    std::vector<Term> others;
    for (std::vector<Term> waiting{sum}; !waiting.empty();) {
      const Term next = std::move(waiting.back());
      waiting.pop_back();
      if (count_in(next)) {
        counted.push_back(next);
      } else if (next.symbol() == plus_) {
        waiting.insert(waiting.end(), next.arguments().rbegin(), next.arguments().rend());
      } else {
        others.push_back(next);
      }
    }
    const Term ones = balanced(counted);
    if (ones.is_numeral() || *count_in(ones) <= kMostSpeltOnes) return;
    if (others.empty()) return path.push_back(added_up(ones));
    const Term grouped = terms_.join(plus_, balanced(others), ones);
    if (grouped != sum) path.push_back(rearranger_.between(sum, grouped));
    path.push_back(combinators_.lifted(grouped, position_, 1, added_up(ones)));
  }

 private:
  // Nothing unless it is made of ones and numerals alone.
  std::optional<Natural> count_in(const Term& term) {
    if (term == one_) return 1;
    if (term.is_numeral() && term.symbol() == numeral_symbol(plus_, one_.symbol())) return term.value();
    if (term.symbol() != plus_) return std::nullopt;
    if (const auto found = counts_.find(term); found != counts_.end()) return found->second;
    const std::optional<Natural> left = platform::deep([&] { return count_in(term.arguments()[0]); });
    const std::optional<Natural> right = platform::deep([&] { return count_in(term.arguments()[1]); });
    return counts_[term] = left && right ? std::optional(*left + *right) : std::nullopt;
  }

  Term balanced(std::span<const Term> operands) {
    if (operands.size() == 1) return operands.front();
    const Term left = balanced(operands.first(operands.size() / 2));
    return terms_.join(plus_, left, balanced(operands.subspan(operands.size() / 2)));
  }

  Term numeral_for(const Term& ones) {
    return terms_.nested(numeral(plus_, one_.symbol(), ones.sort(), *count_in(ones)));
  }

  // From a sum of ones and numerals, which is no numeral itself, to its numeral.
  Derivation added_up(const Term& ones) {
    Code& code = terms_.code();
    const Relation* relation = rearranger_.relation();
    Chain path;
    for (std::size_t i = 0; i < 2; ++i) {
      const Term& half = ones.arguments()[i];
      if (half == numeral_for(half)) continue;
      const Derivation inner = platform::deep([&] { return added_up(half); });
      path.push_back(combinators_.lifted(path.empty() ? ones : path.back().to, position_, i, inner));
    }
    const Term halves = path.empty() ? ones : path.back().to;
    const auto number = [&](const Term& term) { return code.global(count_text(*count_in(term))); };
    const Expr lemma = code.apply(numeral_lemma(combinators_, "add", terms_.join(plus_, one_, one_), relation),
                                  {rearranger_.associativity()});
    path.push_back({halves, relation, numeral_for(ones),
                    code.apply(lemma, {number(ones.arguments()[0]), number(ones.arguments()[1]), number(ones),
                                       code.global("Modulo.computed")})});
    return combinators_.composed(path, relation);
  }

  ProofCombinators& combinators_;
  Terms& terms_;
  const Position& position_;
  const Symbol* plus_;
  Term one_;
  Rearranger rearranger_;
  TermMap<std::optional<Natural>> counts_;
};

bool ones_collapse(const Laws& laws, const Symbol* one) {
  return laws.idem || laws.unit == one;
}

}  // namespace

std::optional<Derivation> collapsed_numeral(ProofCombinators& combinators, const Term& leaf, const Position& position) {
  const Symbol* plus = leaf.symbol()->of;
  const Term one = Term::apply(leaf.symbol()->one, leaf.sort());
  const Laws laws = combinators.signature().laws(plus, position);
  if (!ones_collapse(laws, one.symbol())) return std::nullopt;
  const Term two = combinators.terms().join(plus, one, one);
  const Derivation twice =
      combinators.by_law(laws.idem ? Law::idem : Law::left_unit, two, combinators.signature().equivalence_at(position));
  Code& code = combinators.terms().code();
  return Derivation{leaf, twice.relation, one,
                    code.apply(numeral_lemma(combinators, "collapse", two, twice.relation.relation()),
                               {twice.proof, code.global(count_text(leaf.value()))})};
}

Chain counted_ones(ProofCombinators& combinators, const Term& sum, const Position& position) {
  std::vector<const Symbol*> overloads;
  for (const Term& operand : operands_of(sum.symbol(), sum)) {
    const Symbol* head = operand.symbol();
    const Symbol* one = operand.is_numeral() && head->of == sum.symbol() ? head->one : head;
    if (is_one(one) && std::ranges::count(overloads, one) == 0) overloads.push_back(one);
  }
  Chain path;
  for (const Symbol* one : overloads) {
    if (ones_collapse(combinators.signature().laws(sum.symbol(), position), one)) continue;
    const Term reached = path.empty() ? sum : path.back().to;
    OnesCounter(combinators, reached, one, position).count(reached, path);
  }
  return path;
}

}  // namespace modulo::coq
