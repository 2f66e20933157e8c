#include "tactics/laws/discharge.hpp"

#include <algorithm>
#include <vector>

#include "kernel/rules/session.hpp"
#include "platform/stack.hpp"
#include "tactics/laws/attempts.hpp"
#include "tactics/laws/law_proofs.hpp"

namespace modulo::tactics {
namespace {

using kernel::Direction;
using kernel::ScopePtr;
using kernel::Session;
using kernel::Theorem;

// All the orders of seven variables.
constexpr std::size_t kMostPairings = 5040;

std::optional<Theorem> either_way_round(Session& session, const Claim& claim, const Theorem& known) {
  if (auto direct = unless_refused([&] { return session.chain(claim, {known}); })) return direct;
  if (!known.claim().relation->is_symmetric()) return std::nullopt;
  return unless_refused([&] { return session.chain(claim, {symmetric(session, known)}); });
}

// Pairs variables with locals, and sort variables with sorts, as far as the two terms have one shape.
void pair_by_shape(const Term& pattern, const Term& term, const Statement& known, const ScopePtr& scope,
                   Substitution& values, Budget& budget) {
  budget.spend();
  if (pattern.is_variable()) {
    if (!values.value_of(pattern) && std::ranges::count(known.variables, pattern) != 0 &&
        std::ranges::count(scope->locals, term) != 0 && std::ranges::count(values.terms, term) == 0) {
      values.bind(pattern, term);
    }
    return;
  }
  if (pattern.is_ground() || pattern.symbol() != term.symbol()) return;
  if (SortSubstitution sorts = values.sorts; match_sort(pattern.sort(), term.sort(), sorts)) values.sorts = sorts;
  const Term left = unfold(pattern);
  const Term right = unfold(term);
  for (std::size_t i = 0; i < left.arguments().size(); ++i) {
    platform::deep([&] { pair_by_shape(left.arguments()[i], right.arguments()[i], known, scope, values, budget); });
  }
}

// Proves a statement from a theorem whose variables stand for its own, one for one.
class Restatement {
 public:
  Restatement(Session& session, Theorem known, Budget& budget)
      : session_(session), known_(std::move(known)), budget_(budget) {}

  std::optional<Theorem> prove(const Statement& wanted) {
    const Statement& known = known_.statement();
    if (known.variables.size() != wanted.variables.size() || known.premises.size() > wanted.premises.size()) return {};
    if (wanted.is_claim() && known.conclusion.left.is_ground() && known.conclusion.right.is_ground()) {
      return either_way_round(session_, wanted.conclusion, known_);
    }
    scope_ = session_.open(wanted);
    Substitution start;
    if (!match_sort(known.conclusion.left.sort(), scope_->claim.left.sort(), start.sorts)) return {};
    // The shapes suggest a pairing, which spares a search among many variables.
    const Substitution forwards = suggested(start, false);
    const Substitution backwards = suggested(start, true);
    for (const Substitution& values : {forwards, backwards, Substitution{.sorts = forwards.sorts}, start}) {
      pairings_ = 0;
      if (auto proof = complete(values, 0)) return session_.close(scope_, *proof);
    }
    return {};
  }

 private:
  Substitution suggested(Substitution values, bool turn) {
    const Statement& known = known_.statement();
    const auto pair_claims = [&](const Claim& pattern, const Claim& claim, bool is_turned) {
      pair_by_shape(pattern.left, is_turned ? claim.right : claim.left, known, scope_, values, budget_);
      pair_by_shape(pattern.right, is_turned ? claim.left : claim.right, known, scope_, values, budget_);
    };
    pair_claims(known.conclusion, scope_->claim, turn);
    for (std::size_t i = 0; i < known.premises.size(); ++i) {
      pair_claims(known.premises[i].statement.conclusion, scope_->hypotheses[i].statement.conclusion, false);
    }
    return values;
  }

  // Tries each way of giving the free locals to the variables from `next` on that have none.
  std::optional<Theorem> complete(const Substitution& values, std::size_t next) {
    const std::vector<Term>& variables = known_.statement().variables;
    while (next < variables.size() && values.value_of(variables[next])) ++next;
    if (next == variables.size()) return attempt(values);
    bool has_choice = false;
    for (const Term& local : scope_->locals) {
      budget_.spend(variables.size());
      if (pairings_ >= kMostPairings) break;
      if (std::ranges::count(values.terms, local) != 0) continue;
      Substitution more = values;
      if (!more.bind(variables[next], local)) continue;
      has_choice = true;
      if (auto proof = platform::deep([&] { return complete(more, next + 1); })) return proof;
    }
    if (!has_choice) ++pairings_;
    return {};
  }

  std::optional<Theorem> attempt(const Substitution& values) {
    ++pairings_;
    const auto instance = unless_refused([&] {
      std::vector<Theorem> premises;
      for (const Premise& premise : substitute(known_.statement(), values).premises) {
        premises.push_back(from_hypotheses(premise.statement));
      }
      return session_.instantiate(known_, values, std::move(premises));
    });
    return instance ? either_way_round(session_, scope_->claim, *instance) : std::nullopt;
  }

  Theorem from_hypotheses(const Statement& premise) {
    if (!sort_variables_of(premise).empty()) throw kernel::Refusal("a sort variable of a premise has no value");
    for (std::size_t i = 0; i < scope_->hypotheses.size(); ++i) {
      Restatement inner(session_, session_.assume(scope_, i), budget_);
      if (auto proof = platform::deep([&] { return inner.prove(premise); })) return *proof;
    }
    throw kernel::Refusal("the fact has a further premise");
  }

  Session& session_;
  Theorem known_;
  Budget& budget_;
  ScopePtr scope_;
  std::size_t pairings_ = 0;
};

// `op(x…) R op(y…)`, by moving one argument at a time along a hypothesis.
Theorem by_congruence(Session& session, const Claim& claim, std::span<const Theorem> hypotheses) {
  const auto& [left, relation, right] = claim;
  if (left.symbol() != right.symbol() || left.arguments().size() != right.arguments().size()) {
    throw kernel::Refusal("the sides apply different operators");
  }
  std::vector<Theorem> links;
  std::vector<Term> reached(left.arguments().begin(), left.arguments().end());
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const Term from = reached[i];
    const Term& to = right.arguments()[i];
    if (from == to) continue;
    const auto found = std::ranges::find_if(hypotheses, [&](const Theorem& hypothesis) {
      const Claim& known = hypothesis.claim();
      return (known.left == from && known.right == to) || (known.left == to && known.right == from);
    });
    if (found == hypotheses.end()) throw kernel::Refusal("no hypothesis relates two arguments");
    reached[i] = Term::hole(from.sort());
    links.push_back(session.in_context(Term::apply(left.symbol(), left.sort(), reached), *found, relation,
                                       found->claim().left == from ? Direction::forwards : Direction::backwards));
    reached[i] = to;
  }
  return session.chain(claim, std::move(links));
}

// The claim by ≡ alone, by one hypothesis or two in a row, or by a `proper`.
std::optional<Theorem> from_what_is_in_force(Session& session, const ScopePtr& scope) {
  const Claim& claim = scope->claim;
  if (auto proof = unless_refused([&] { return session.chain(claim); })) return proof;
  std::vector<Theorem> hypotheses;
  for (std::size_t i = 0; i < scope->hypotheses.size(); ++i) {
    if (scope->hypotheses[i].statement.is_claim()) hypotheses.push_back(session.assume(scope, i));
  }
  if (hypotheses.empty()) return std::nullopt;
  for (const Theorem& first : hypotheses) {
    if (auto proof = either_way_round(session, claim, first)) return proof;
    for (const Theorem& second : hypotheses) {
      if (first.claim().right != second.claim().left) continue;
      if (auto proof = unless_refused([&] { return session.chain(claim, {first, second}); })) return proof;
    }
  }
  return unless_refused([&] { return by_congruence(session, claim, hypotheses); });
}

// `u ∘ x R x` from `comm` and `x ∘ u R x`, or the other way round.
std::optional<Theorem> from_the_other_unit(const Signature& signature, const Statement& statement,
                                           std::span<const FactPtr> facts, Budget& budget) {
  const Claim& claim = statement.conclusion;
  const Symbol* op = claim.left.symbol();
  if (statement.variables.size() != 1 || !statement.premises.empty() || !claim.right.is_variable() ||
      claim.left.size() != 3 || !op->is_homogeneous() || !claim.relation->is_symmetric()) {
    return std::nullopt;
  }
  const Sort sort = claim.left.sort();
  const auto swapped = [&](const Term& term) {
    return Term::apply(op, sort, {term.arguments()[1], term.arguments()[0]});
  };
  const Term x = Term::variable(0, "x", sort);
  const Term y = Term::variable(1, "y", sort);
  const Term product = Term::apply(op, sort, {x, y});
  const Statement comm{{x, y}, {}, {product, claim.relation, swapped(product)}};
  const Statement other{statement.variables, {}, {swapped(claim.left), claim.relation, claim.right}};
  const auto stating = [&](const Statement& wanted) {
    return std::ranges::find_if(
        facts, [&](const FactPtr& fact) { return restate(signature, wanted, fact, budget).has_value(); });
  };
  const auto comm_fact = stating(comm);
  const auto unit_fact = comm_fact == facts.end() ? facts.end() : stating(other);
  if (unit_fact == facts.end()) return std::nullopt;

  Session session(signature, budget);
  const ScopePtr scope = session.open(statement);
  const auto instance = [&](const Statement& wanted, const FactPtr& fact, std::span<const Term> terms) {
    Substitution values;
    for (std::size_t i = 0; i < terms.size(); ++i) values.bind(wanted.variables[i], terms[i]);
    return session.instantiate(Restatement(session, session.cite(fact), budget).prove(wanted).value(), values);
  };
  return unless_refused([&] {
    return session.close(scope, session.chain(scope->claim, {instance(comm, *comm_fact, scope->claim.left.arguments()),
                                                             instance(other, *unit_fact, scope->locals)}));
  });
}

}  // namespace

std::optional<Theorem> restate(const Signature& signature, const Statement& statement, const FactPtr& fact,
                               Budget& budget) {
  if (fact->statement.variables.size() != statement.variables.size()) return std::nullopt;
  Session session(signature, budget);
  const auto cited = unless_refused([&] { return session.cite(fact); });
  if (!cited || fact->statement == statement) return cited;
  return Restatement(session, *cited, budget).prove(statement);
}

std::optional<Theorem> discharge(const Signature& signature, const Statement& statement, std::span<const FactPtr> facts,
                                 Budget& budget) {
  Session session(signature, budget);
  const ScopePtr scope = session.open(statement);
  if (const auto proof = from_what_is_in_force(session, scope)) return session.close(scope, *proof);
  for (const FactPtr& fact : facts) {
    if (auto proof = restate(signature, statement, fact, budget)) return proof;
    if (auto proof = derive_proper(signature, statement, fact, budget)) return proof;
  }
  return from_the_other_unit(signature, statement, facts, budget);
}

}  // namespace modulo::tactics
