// The searches here only propose: a law counts as stated when the rules derive its statement from the fact.
#include "tactics/laws/law_proofs.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "kernel/rules/normaliser.hpp"
#include "kernel/rules/session.hpp"
#include "kernel/rules/well_formed.hpp"
#include "tactics/laws/attempts.hpp"
#include "tactics/laws/discharge.hpp"
#include "term/law_statements.hpp"

namespace modulo::tactics {
namespace {

using kernel::Refusal;
using kernel::ScopePtr;
using kernel::Session;
using kernel::Theorem;
using kernel::ticked;

bool applies_to_variables(const Term& term) {
  return !term.arguments().empty() && term.arguments().size() == term.symbol()->parameters.size() &&
         std::ranges::all_of(term.arguments(), &Term::is_variable);
}

Theorem from_a_hypothesis(Session& session, const ScopePtr& scope, const Statement& premise) {
  const Claim& wanted = premise.conclusion;
  for (std::size_t i = 0; premise.is_claim() && i < scope->hypotheses.size(); ++i) {
    const Claim& known = scope->hypotheses[i].statement.conclusion;
    const auto mentions = [&](const Term& local) {
      bool found = false;
      for_each_subterm(wanted.left, [&](const Term& node) { return !(found = found || node == local); });
      return found;
    };
    if (!mentions(known.left) && !mentions(known.right)) continue;
    const Theorem hypothesis = session.assume(scope, i);
    if (auto direct = unless_refused([&] { return session.chain(wanted, {hypothesis}); })) return *direct;
    return session.chain(wanted, {symmetric(session, hypothesis)});
  }
  throw Refusal("the fact has a further premise");
}

// Reads the fact as going from `op(before…)` to `op(after…)`, which are its sides, turned if `turn` is set.
Theorem derive_proper_as(Session& session, const ScopePtr& scope, const FactPtr& fact, std::span<const Term> before,
                         std::span<const Term> after, bool turn) {
  const Claim& goal = scope->claim;
  Substitution values;
  bool fits = match_sort(fact->statement.conclusion.left.sort(), goal.left.sort(), values.sorts);
  std::vector<Theorem> links;
  std::vector<Term> reached(goal.left.arguments().begin(), goal.left.arguments().end());
  for (std::size_t i = 0; i < reached.size(); ++i) {
    fits = fits && values.bind(before[i], reached[i]) && values.bind(after[i], goal.right.arguments()[i]);
    if (before[i] != after[i]) continue;
    // An argument that shares one variable moves across first, by its hypothesis.
    const Claim moved{reached[i], equality(), goal.right.arguments()[i]};
    reached[i] = Term::hole(moved.left.sort());
    links.push_back(session.in_context(Term::apply(goal.left.symbol(), goal.left.sort(), reached),
                                       from_a_hypothesis(session, scope, {.conclusion = moved}), equality()));
    reached[i] = moved.right;
  }
  if (!fits) throw Refusal("the fact does not cover these sorts");
  std::vector<Theorem> premises;
  for (const Premise& premise : substitute(fact->statement, values).premises) {
    premises.push_back(from_a_hypothesis(session, scope, premise.statement));
  }
  const Theorem instance = session.instantiate(session.cite(fact), values, std::move(premises));
  links.push_back(turn ? symmetric(session, instance) : instance);
  return session.close(scope, session.chain(goal, std::move(links)));
}

[[noreturn]] void refuse_facts(std::span<const FactPtr> facts, const std::string& what) {
  throw LawError((facts.size() == 1 ? ticked(facts[0]->name) + " does not state" : "none of these facts states") +
                 " that " + what + ", at every sort of the declaration and with no further premises");
}

std::string describe(const StatedLaw& stated) {
  const std::string op = ticked(stated.op->name);
  const std::string up_to = stated.relation == equality() ? "" : " up to " + ticked(stated.relation->name);
  if (stated.law == Law::assoc) return op + " is associative" + up_to;
  if (stated.law == Law::comm) return op + " is commutative" + up_to;
  if (stated.law == Law::idem) return op + " is idempotent" + up_to;
  return ticked(stated.unit->name) + " is a " + (stated.law == Law::left_unit ? "left" : "right") + " unit of " + op +
         up_to;
}

// The law that a side would be part of, going by its shape alone.
std::vector<StatedLaw> suggested_by(const Term& side, const Term& other, const Relation* relation) {
  const Symbol* op = side.symbol();
  if (op->parameters.size() != 2) return {};
  if (other.symbol() == op) return {{variables_of(side).size() == 3 ? Law::assoc : Law::comm, op, nullptr, relation}};
  if (!other.is_variable() || side.size() != 3) return {};
  const auto constant = std::ranges::find(side.arguments(), false, &Term::is_variable);
  if (constant == side.arguments().end()) return {{Law::idem, op, nullptr, relation}};
  return {{Law::left_unit, op, constant->symbol(), relation}, {Law::right_unit, op, constant->symbol(), relation}};
}

}  // namespace

std::optional<Theorem> derive_proper(const Signature& signature, const Statement& statement, const FactPtr& fact,
                                     Budget& budget) {
  const Claim& goal = statement.conclusion;
  const Symbol* op = goal.left.symbol();
  if (goal.right.symbol() != op || !applies_to_variables(goal.left) || !applies_to_variables(goal.right)) return {};
  Session session(signature, budget);
  const ScopePtr scope = session.open(statement);
  const Claim& stated = fact->statement.conclusion;
  kernel::Normaliser normaliser(signature, budget);
  std::array<std::vector<Term>, 2> sides;
  for (const bool is_right : {false, true}) {
    Term side = is_right ? stated.right : stated.left;
    if (!applies_to_variables(side)) side = normaliser.normalise(side, Position(goal.relation));
    if (side.symbol() != op || !applies_to_variables(side)) return std::nullopt;
    sides[is_right ? 1 : 0].assign(side.arguments().begin(), side.arguments().end());
  }
  // A commutative operator may have its arguments in either order, on either side.
  const int orders = signature.laws(op, Position(goal.relation)).comm ? 4 : 1;
  for (int order = 0; order < orders; ++order) {
    for (const bool turn : {false, true}) {
      auto theorem = unless_refused(
          [&] { return derive_proper_as(session, scope, fact, sides[turn ? 1 : 0], sides[turn ? 0 : 1], turn); });
      if (theorem) return theorem;
    }
    std::ranges::reverse(sides[order % 2]);
  }
  return std::nullopt;
}

std::map<Law, Theorem> prove_laws(const Signature& signature, const Symbol* op, const Laws& laws,
                                  const Relation* relation, std::span<const FactPtr> facts, Budget& budget) {
  std::map<Law, Theorem> proved;
  for (const Law law : laws_in(laws)) {
    const StatedLaw wanted{law, op, laws.unit, relation};
    const Statement statement = statement_of(wanted);
    for (const FactPtr& fact : facts) {
      if (proved.contains(law)) break;
      if (const auto theorem = restate(signature, statement, fact, budget)) proved.emplace(law, *theorem);
    }
    const bool is_excused =
        laws.comm && (law == Law::left_unit || (law == Law::right_unit && proved.contains(Law::left_unit)));
    if (!proved.contains(law) && !is_excused) refuse_facts(facts, describe(wanted));
  }
  return proved;
}

Theorem prove_proper(const Signature& signature, const Proper& proper, std::span<const FactPtr> facts, Budget& budget) {
  for (const FactPtr& fact : facts) {
    if (const auto theorem = derive_proper(signature, proper_statement(proper), fact, budget)) return *theorem;
  }
  refuse_facts(facts, ticked(proper.op->name) + " respects these relations");
}

std::vector<StatedLaw> laws_stated_by(const Signature& signature, const FactPtr& fact, Budget& budget) {
  constexpr std::uint32_t kLargestSide = 5;
  const auto& [left, relation, right] = fact->statement.conclusion;
  if (!fact->statement.premises.empty() || !relation->is_symmetric() ||
      std::max(left.size(), right.size()) > kLargestSide) {
    return {};
  }
  std::vector<StatedLaw> found =
      left.is_variable() ? suggested_by(right, left, relation) : suggested_by(left, right, relation);
  std::erase_if(found, [&](const StatedLaw& stated) {
    if (std::ranges::count(laws_in(signature.laws(stated.op, relation)), stated.law) != 0) return true;
    try {
      Signature(signature).declare(
          stated.op, {stated.law == Law::assoc, stated.law == Law::comm, stated.law == Law::idem, stated.unit},
          relation);
      return !restate(signature, statement_of(stated), fact, budget);
    } catch (const LawError&) {
      return true;
    }
  });
  return found;
}

std::optional<Proper> proper_stated_by(const Signature& signature, const FactPtr& fact, Budget& budget) {
  const std::vector<Premise>& premises = fact->statement.premises;
  const auto& [left, relation, right] = fact->statement.conclusion;
  if (premises.empty() || left.symbol() != right.symbol() || !applies_to_variables(left) ||
      !applies_to_variables(right)) {
    return std::nullopt;
  }
  Proper proper{.op = left.symbol(), .result = relation};
  for (std::size_t i = 0; i < left.arguments().size(); ++i) {
    Directed& argument = proper.arguments.emplace_back();
    for (const Premise& premise : premises) {
      const Claim& claim = premise.statement.conclusion;
      if (claim.left == left.arguments()[i] && claim.right == right.arguments()[i]) argument = claim.relation;
      if (claim.left == right.arguments()[i] && claim.right == left.arguments()[i]) argument = {claim.relation, true};
    }
  }
  if (std::ranges::all_of(proper.arguments, [](Directed argument) { return argument == equality(); }))
    return std::nullopt;
  try {
    Signature declared = signature;
    declared.declare(proper);
    const bool is_new = declared.propers(proper.op).size() > signature.propers(proper.op).size();
    if (is_new && derive_proper(signature, proper_statement(proper), fact, budget)) return proper;
  } catch (const LawError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace modulo::tactics
