// Rules, random terms, and ways to simplify them, for the tests of the engine.
#pragma once

#include <optional>
#include <random>
#include <string>
#include <vector>

#include "engine/engine.hpp"
#include "kernel/theory.hpp"
#include "tactics/simplify/rule_selection.hpp"
#include "tactics/simplify/simplify.hpp"

namespace modulo::theory {

inline Signature plain_laws() {
  Signature laws;
  laws.declare(plus.symbol, {.assoc = true, .comm = true, .unit = zero.symbol()});
  laws.declare(times.symbol, {.assoc = true, .unit = one.symbol()});
  laws.declare(join.symbol, {.assoc = true, .comm = true, .idem = true});
  laws.declare(dist.symbol, {.comm = true, .unit = zero.symbol()});
  return laws;
}

inline tactics::Use rule(const Term& from, const Term& to, std::vector<Statement> premises = {},
                         const Relation* relation = eq) {
  premises.push_back(claim(from, relation, to));
  return {axiom(forall(variables_of(from), premises))};
}

inline Term over(std::mt19937& random, unsigned depth, const std::vector<Term>& leaves, unsigned widest = 3) {
  if (depth == 0 || random() % 6 == 0) return leaves[random() % leaves.size()];
  const Symbol* op = std::vector{plus, plus, plus, times, times, join, dist, pair, f}[random() % 9].symbol;
  const bool is_flat = op == plus.symbol || op == times.symbol || op == join.symbol;
  std::vector<Term> arguments(is_flat ? 2 + random() % (widest - 1) : op->parameters.size());
  for (Term& argument : arguments) argument = over(random, depth - 1, leaves, widest);
  return Term::apply(op, kT, arguments);
}

struct Outcome {
  std::optional<Term> result;  // none if the engine declines
  std::size_t rules_used = 0;
};

inline Outcome run_engine(match::Matcher& matcher, const Term& term, const std::vector<tactics::Use>& uses,
                          kernel::Checks checks = kernel::Checks::on, const Position& position = {}) {
  std::vector<engine::Rule> rules;
  for (const tactics::Use& use : uses) rules.push_back(tactics::engine_rule(use));
  const std::vector terms{matcher.normalise(term, position)};
  const auto task = engine::task_of(rules, terms, position, {}, matcher.signature(), matcher.budget());
  if (!task) return {};
  engine::Engine engine(matcher.signature(), matcher.budget(), *task, checks);
  if (!engine.simplify(terms)) return {};
  return {matcher.normalise(engine.evaluator().result(0), position), engine.rules_used().size()};
}

// The goal that `simplify` leaves of a claim that holds the term on both sides.
inline Claim simplified_goal(match::Matcher& matcher, const Term& term, const std::vector<tactics::Use>& uses,
                             bool spells_out, const Relation* relation = eq) {
  tactics::Prover prover(matcher, claim(term, relation, pair(term, c)));
  if (spells_out) prover.spell_out_steps();
  tactics::simplify_goal(prover, uses);
  return prover.goal().claim;
}

inline Term repeated(const Operator& op, Term term, std::size_t times_over) {
  for (std::size_t i = 0; i < times_over; ++i) term = op(term);
  return term;
}

inline std::vector<Term> constants(std::size_t count) {
  std::vector<Term> made;
  for (std::size_t i = 0; i < count; ++i) made.push_back(constant("k" + std::to_string(i)));
  return made;
}

}  // namespace modulo::theory
