#include "ide/offers/focus.hpp"

#include <algorithm>

namespace modulo::ide {

const Term& side_of(const Claim& claim, tactics::Side side) {
  return side == tactics::Side::left ? claim.left : claim.right;
}

Position position_of(const Claim& claim, tactics::Side side) {
  return Position(Directed(claim.relation, side == tactics::Side::right));
}

Position position_of_hole(const Signature& signature, Term context, Position position) {
  while (!context.is_hole()) {
    const bool is_chain = context.arguments().size() > context.symbol()->parameters.size();
    if (is_chain && !signature.laws(context.symbol(), position).assoc) context = unfold(context);
    const auto arguments = context.arguments();
    const auto inner = std::find_if(arguments.begin(), arguments.end(), [](const Term& t) { return t.has_hole(); });
    position = signature.argument_position(position, context, static_cast<std::size_t>(inner - arguments.begin()));
    context = *inner;
  }
  return position;
}

Focus whole_side(const Claim& claim, tactics::Side side) {
  const Term& term = side_of(claim, side);
  return {side, Term::hole(term.sort()), term};
}

std::vector<Focus> locate(match::Matcher& matcher, const Claim& claim, tactics::Side side, const Term& term,
                          std::size_t limit) {
  std::vector<Focus> found;
  const match::Rule itself{.from = term, .to = term};
  matcher.instances(itself, side_of(claim, side), position_of(claim, side), {}, [&](const match::Instance& instance) {
    found.push_back({side, instance.context, instance.redex});
    return found.size() < limit;
  });
  return found;
}

Term joined(const Symbol* op, std::span<const Term> operands) {
  if (operands.size() < 2) return operands.empty() ? Term() : operands.front();
  Sort sort = operands.front().sort();
  for (std::size_t i = 1; op != nullptr && sort && i < operands.size(); ++i) {
    sort = result_sort(*op, sort, operands[i].sort());
  }
  return op != nullptr && sort ? Term::apply(op, sort, operands) : Term();
}

Claim normal_claim(match::Matcher& matcher, const Claim& claim) {
  return {matcher.normalise(claim.left, position_of(claim, tactics::Side::left)), claim.relation,
          matcher.normalise(claim.right, position_of(claim, tactics::Side::right))};
}

}  // namespace modulo::ide
