#include "term/numeral.hpp"

#include <stdexcept>
#include <utility>

#include "term/limits.hpp"

namespace modulo {

const Symbol* numeral_symbol(const Symbol* plus, const Symbol* one) {
  if (!is_plus(plus) || !is_one(one)) throw std::invalid_argument("a numeral needs `+` and `1`");
  return intern_symbol({.name = "numeral",
                        .result = one->result,
                        .origin = one->origin,
                        .form = Symbol::Form::numeral,
                        .of = plus,
                        .one = one});
}

Term numeral(const Symbol* plus, const Symbol* one, Sort sort, const Natural& count) {
  if (count.is_zero()) throw std::invalid_argument("a numeral of no ones");
  if (count > kMostSpeltOnes) return Term::numeral(numeral_symbol(plus, one), sort, count);
  const Term unit = Term::apply(one, sort);
  Term sum = unit;
  for (std::uint64_t left = count.at_most(kMostSpeltOnes); left > 1; --left) sum = Term::apply(plus, sort, {sum, unit});
  return sum;
}

Summands summands_of(const Term& term, const Symbol* plus, const Symbol* one, const Symbol* zero) {
  Summands summands;
  std::vector<const Term*> waiting{&term};
  for (std::size_t count = 1; !waiting.empty();) {
    const Term& next = *waiting.back();
    waiting.pop_back();
    const Symbol* head = next.symbol();
    if (head == plus) {
      count += next.arguments().size() - 1;
      require_operand_count(count);
      for (std::size_t i = next.arguments().size(); i-- > 0;) waiting.push_back(&next.arguments()[i]);
    } else if (head == one) {
      summands.ones += 1;
    } else if (next.is_numeral() && head->of == plus && head->one == one) {
      summands.ones += next.value();
    } else if (head != zero) {
      summands.others.push_back(next);
    }
  }
  return summands;
}

Term sum_of(Summands summands, Sort sort, const Symbol* plus, const Symbol* one, const Symbol* zero) {
  std::vector<Term> operands = std::move(summands.others);
  if (!summands.ones.is_zero()) operands.push_back(numeral(plus, one, sort, summands.ones));
  if (operands.empty()) return Term::apply(zero, sort);
  return operands.size() == 1 ? operands[0] : Term::apply(plus, sort, operands);
}

}  // namespace modulo
