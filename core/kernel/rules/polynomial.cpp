#include "kernel/rules/polynomial.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "kernel/rules/session.hpp"
#include "platform/stack.hpp"

namespace modulo::kernel {
namespace {

constexpr std::uint64_t kStepsPerMonomial = 16;

[[noreturn]] void refuse_expansion(const std::string& limit) {
  throw LimitError("the polynomial is too large to multiply out " + limit);
}

std::uint64_t size_of(const Monomial& monomial, const Coefficient& coefficient) {
  std::uint64_t size = coefficient.magnitude.cost();
  for (const auto& [atom, exponent] : monomial) size += exponent.cost();
  return size;
}

std::uint64_t size_of(const Polynomial& polynomial) {
  std::uint64_t size = 0;
  for (const auto& [monomial, coefficient] : polynomial) size += size_of(monomial, coefficient);
  return size;
}

void multiply_monomials(const Monomial& left, const Monomial& right, bool commutes, Monomial& result) {
  result.clear();
  for (auto one = left.begin(), other = right.begin(); one != left.end() || other != right.end();) {
    const bool is_left = other == right.end() || (one != left.end() && (!commutes || one->first <= other->first));
    const auto& factor = is_left ? *one++ : *other++;
    if (!result.empty() && result.back().first == factor.first) {
      result.back().second += factor.second;
    } else {
      result.push_back(factor);
    }
  }
}

}  // namespace

std::vector<Statement> semiring_laws(const Semiring& ring) try {
  const auto apply = [](const Symbol* op, Sort sort, std::initializer_list<Term> arguments) {
    // A variable in the place of a constant would be captured.
    if (op == nullptr || op->kind != Symbol::Kind::declared) throw Refusal("a semiring lacks an operator");
    return Term::apply(op, sort, arguments);
  };
  const auto of = [&](const Symbol* op) {
    return [&, op](const auto&... arguments) { return apply(op, ring.sort, {arguments...}); };
  };
  const auto law = [&](std::vector<Term> variables, const Term& left, const Term& right) {
    return Statement{std::move(variables), {}, {left, ring.relation, right}};
  };
  const Term x = Term::variable(0, "x", ring.sort);
  const Term y = Term::variable(1, "y", ring.sort);
  const Term z = Term::variable(2, "z", ring.sort);
  const Term w = Term::variable(3, "w", ring.sort);
  const Term zero = of(ring.zero)();
  const Term one = of(ring.one)();
  const auto add = of(ring.plus);
  const auto mul = of(ring.times);
  const std::vector<Premise> related{{"h1", law({}, x, y)}, {"h2", law({}, z, w)}};
  std::vector<Statement> laws{{{x, y, z, w}, related, {add(x, z), ring.relation, add(y, w)}},
                              {{x, y, z, w}, related, {mul(x, z), ring.relation, mul(y, w)}},
                              law({x, y, z}, add(add(x, y), z), add(x, add(y, z))),
                              law({x, y}, add(x, y), add(y, x)),
                              law({x}, add(zero, x), x),
                              law({x, y, z}, mul(mul(x, y), z), mul(x, mul(y, z))),
                              law({x}, mul(one, x), x),
                              law({x}, mul(x, one), x),
                              law({x, y, z}, mul(x, add(y, z)), add(mul(x, y), mul(x, z))),
                              law({x, y, z}, mul(add(x, y), z), add(mul(x, z), mul(y, z))),
                              law({x}, mul(zero, x), zero),
                              law({x}, mul(x, zero), zero)};
  if (ring.commutes) laws.push_back(law({x, y}, mul(x, y), mul(y, x)));
  if (ring.negate != nullptr || ring.minus != nullptr) {
    laws.push_back(law({x}, add(x, of(ring.negate)(x)), zero));
    laws.push_back(law({x, y}, of(ring.minus)(x, y), add(x, of(ring.negate)(y))));
  }
  if (ring.power != nullptr) {
    if (ring.power->parameters.size() != 2) throw Refusal("a power has two arguments");
    const auto pow = of(ring.power);
    const Term n = Term::variable(1, "n", ring.power->parameters[1]);
    const Term unit = apply(ring.exponent_one, n.sort(), {});
    laws.push_back(law({x}, pow(x, unit), x));
    laws.push_back(law({x, n}, pow(x, apply(ring.exponent_plus, n.sort(), {n, unit})), mul(pow(x, n), x)));
  }
  return laws;
} catch (const std::invalid_argument&) {
  throw Refusal("an operator does not fit the semiring's sort");
}

Natural count_of(Term exponent, const Semiring& ring) {
  const Sort sort = ring.power->parameters[1];
  if (exponent.is_numeral() && exponent.sort() == sort) {
    const Symbol* head = exponent.symbol();
    return head->of == ring.exponent_plus && head->one == ring.exponent_one ? exponent.value() : 0;
  }
  for (std::uint64_t count = 1; exponent.sort() == sort; ++count) {
    if (exponent.symbol() == ring.exponent_one) return count;
    if (exponent.symbol() != ring.exponent_plus) break;
    const Term sum = unfold(exponent);
    if (sum.arguments()[1].symbol() != ring.exponent_one || sum.arguments()[1].sort() != sort) break;
    exponent = sum.arguments()[0];
  }
  return 0;
}

Operation operation_of(const Term& term, const Semiring& ring) {
  const Symbol* head = term.symbol();
  const auto arguments = term.arguments();
  const auto is_inside = [&](const Term& argument) { return argument.sort() == ring.sort; };
  if (term.is_numeral()) return head->of == ring.plus && head->one == ring.one ? Operation::numeral : Operation::atom;
  if (head == ring.power && arguments.size() == 2 && is_inside(arguments[0]) && !count_of(arguments[1], ring).is_zero())
    return Operation::power;
  // A polymorphic operator has its laws only where all its arguments have this sort.
  if (!std::ranges::all_of(arguments, is_inside)) return Operation::atom;
  if (head == ring.zero) return Operation::zero;
  if (head == ring.one) return Operation::one;
  if (head == ring.plus) return Operation::sum;
  if (head == ring.times) return Operation::product;
  if (head == ring.negate) return Operation::negation;
  return head == ring.minus ? Operation::difference : Operation::atom;
}

struct Expander::Sum {
  Polynomial terms;
  std::uint64_t size = 0;

  void add(const Monomial& monomial, const Coefficient& added) {
    const auto [entry, is_new] = terms.try_emplace(monomial, added);
    if (is_new) {
      size += size_of(monomial, added);
      if (size > kMaxPolynomialSize) refuse_expansion("in " + std::to_string(kMaxPolynomialSize) + " parts");
      return;
    }
    Coefficient& known = entry->second;
    if (known.is_negative == added.is_negative) {
      known.magnitude += added.magnitude;
    } else if (known.magnitude < added.magnitude) {
      known = {added.magnitude - known.magnitude, added.is_negative};
    } else if ((known.magnitude -= added.magnitude).is_zero()) {
      terms.erase(entry);
    }
  }
};

Polynomial Expander::expand(const Term& left, const Term& right) {
  Sum sum;
  add(sum, left, false);
  if (right) add(sum, right, true);
  return std::move(sum.terms);
}

void Expander::add(Sum& sum, const Term& term, bool is_negated) {
  budget_.spend(kStepsPerMonomial);
  const auto add_part = [&](const Term& part, bool negates) {
    platform::deep([&] { add(sum, part, is_negated != negates); });
  };
  const auto factor = [&](const Term& part) { return platform::deep([&] { return expand(part); }); };
  const auto arguments = term.arguments();
  Polynomial whole;
  switch (operation_of(term, ring_)) {
    case Operation::atom:
      if (numbers_.try_emplace(term, atoms_.size()).second) atoms_.push_back(term);
      return sum.add({{numbers_.at(term), 1}}, {1, is_negated});
    case Operation::zero:
      return;
    case Operation::one:
      return sum.add({}, {1, is_negated});
    case Operation::numeral:
      budget_.spend(term.value().cost());
      return sum.add({}, {term.value(), is_negated});
    case Operation::sum:
      for (const Term& part : arguments) add_part(part, false);
      return;
    case Operation::negation:
      return add_part(arguments[0], true);
    case Operation::difference: {
      const Term pair = unfold(term);
      add_part(pair.arguments()[0], false);
      return add_part(pair.arguments()[1], true);
    }
    case Operation::product:
      whole = factor(arguments[0]);
      for (const Term& part : arguments.subspan(1)) whole = product(whole, factor(part));
      break;
    case Operation::power:
      whole = power(factor(arguments[0]), count_of(arguments[1], ring_));
      break;
  }
  budget_.spend(size_of(whole));
  for (const auto& [monomial, count] : whole) sum.add(monomial, {count.magnitude, count.is_negative != is_negated});
}

Polynomial Expander::product(const Polynomial& left, const Polynomial& right, std::uint64_t still_to_come) {
  const std::uint64_t left_size = size_of(left);
  const std::uint64_t right_size = size_of(right);
  const std::uint64_t steps = kStepsPerMonomial * (1 + std::uint64_t{left.size()} * right.size()) +
                              left_size * right.size() + right_size * left.size() +
                              left_size * right_size / (2 * kStepsPerMonomial);
  // The products that are still to come are seldom smaller, so there is no need to wait for the budget to run out.
  const std::uint64_t steps_left = budget_.allowed() - std::min(budget_.spent(), budget_.allowed());
  if (steps > steps_left / (still_to_come + 1)) refuse_expansion("within the budget");
  Sum sum;
  Monomial joined;
  for (const auto& [first, a] : left) {
    budget_.spend(steps / left.size());
    for (const auto& [second, b] : right) {
      multiply_monomials(first, second, ring_.commutes, joined);
      sum.add(joined, {a.magnitude * b.magnitude, a.is_negative != b.is_negative});
    }
  }
  return std::move(sum.terms);
}

// One monomial is raised by squaring. For a sum, it is cheaper to multiply by the base.
Polynomial Expander::power(const Polynomial& base, const Natural& exponent) {
  Polynomial result = base;
  if (base.size() > 1) {
    for (std::uint64_t left = exponent.at_most(UINT64_MAX) - 1; left-- > 0;) result = product(result, base, left);
    return result;
  }
  for (std::size_t bit = exponent.bit_width() - 1; bit-- > 0;) {
    result = product(result, result);
    if (exponent.bit(bit)) result = product(result, base);
  }
  return result;
}

}  // namespace modulo::kernel
