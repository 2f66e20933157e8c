// A small theory, with terms written as C++ expressions, for tests that stand below the parser.
#pragma once

#include <random>
#include <string>
#include <utility>
#include <vector>

#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::theory {

struct Operator {
  const Symbol* symbol;

  template <class... Terms>
  Term operator()(const Terms&... arguments) const {
    return Term::apply(symbol, symbol->result, {arguments...});
  }
};

inline const Sort kT = Sort::named("T");

inline Term constant(const std::string& name, Sort sort = kT) {
  return Term::apply(declare_symbol(name, {}, sort), sort);
}
inline Operator operation(const std::string& name, std::size_t arity) {
  return {declare_symbol(name, std::vector(arity, kT), kT)};
}

inline const Term a = constant("a"), b = constant("b"), c = constant("c"), zero = constant("0"), one = constant("1");
inline const Term x = Term::variable(0, "x", kT), y = Term::variable(1, "y", kT), z = Term::variable(2, "z", kT);
inline const Term hole = Term::hole(kT);
inline const Operator plus = operation("+", 2), times = operation("*", 2), join = operation("join", 2),
                      dist = operation("dist", 2), pair = operation("pair", 2), neg = operation("-", 1),
                      f = operation("f", 1), g = operation("g", 1), blur = operation("blur", 1);

inline const Relation* const eq = equality();
inline const Relation* const sim = declare_relation(Relation::Kind::equivalence, "~", kT);
inline const Relation* const le = declare_relation(Relation::Kind::preorder, "<=", kT, sim);
inline const Relation* const lt = declare_relation(Relation::Kind::plain, "<", kT);

// `*` commutes only up to `~`, which `blur` turns into `=`. `-` is antitone; `f`, `g` and `pair` respect only `=`.
inline Signature signature() {
  Signature laws;
  for (const Relation* relation : {sim, le, lt}) laws.declare(relation);
  laws.declare(plus.symbol, {.assoc = true, .comm = true, .unit = zero.symbol()});
  laws.declare(times.symbol, {.assoc = true, .unit = one.symbol()});
  laws.declare(join.symbol, {.assoc = true, .comm = true, .idem = true});
  laws.declare(dist.symbol, {.comm = true, .unit = zero.symbol()});
  laws.declare(Proper{times.symbol, {sim, sim}, sim});
  laws.declare(times.symbol, {.comm = true}, sim);
  laws.declare(Proper{plus.symbol, {le, le}, le});
  laws.declare(Proper{neg.symbol, {Directed(le, true)}, le});
  laws.declare(Proper{blur.symbol, {sim}, eq});
  return laws;
}

inline Statement claim(const Term& left, const Relation* relation, const Term& right) {
  return {.conclusion = {left, relation, right}};
}

// The last statement is the conclusion, and those before it are premises.
inline Statement forall(std::vector<Term> variables, const std::vector<Statement>& parts) {
  Statement statement{std::move(variables), {}, parts.back().conclusion};
  for (std::size_t i = 1; i < parts.size(); ++i) statement.premises.push_back({"h" + std::to_string(i), parts[i - 1]});
  return statement;
}

inline FactPtr axiom(Statement statement) {
  return std::make_shared<const Fact>(Fact{"axiom", std::move(statement)});
}

// NOLINTNEXTLINE(misc-no-recursion): the depth is given
inline Term random_term(std::mt19937& random, unsigned depth) {
  if (depth == 0 || random() % 5 == 0) return std::vector{a, b, c, zero, one}[random() % 5];
  const Symbol* op = std::vector{plus, plus, times, times, join, dist, pair, neg, f, blur}[random() % 10].symbol;
  std::vector<Term> arguments(op->parameters.size() == 2 ? 2 + random() % 4 / 3 : 1);
  for (Term& argument : arguments) argument = random_term(random, depth - 1);
  return Term::apply(op, kT, arguments);
}

}  // namespace modulo::theory

namespace modulo {

inline Term operator+(const Term& left, const Term& right) {
  return theory::plus(left, right);
}
inline Term operator*(const Term& left, const Term& right) {
  return theory::times(left, right);
}
inline Term operator-(const Term& operand) {
  return theory::neg(operand);
}

}  // namespace modulo
