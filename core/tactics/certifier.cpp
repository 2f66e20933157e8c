#include "tactics/certifier.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "platform/stack.hpp"

namespace modulo::tactics {
namespace {

using kernel::Theorem;

kernel::Names distinct_names(const Goal& parent, const Statement& statement, Clash clash) {
  std::unordered_set<std::string> taken;
  if (clash == Clash::rename && !statement.variables.empty()) {
    for (const Term& local : parent.locals) taken.insert(local.symbol()->name);
    for_each_term(statement, [&](const Term& term) {
      for_each_subterm(term, [&](const Term& node) {
        if (!node.is_variable()) taken.insert(node.symbol()->name);
        return true;
      });
    });
  }
  const auto take = [&](std::string name) {
    while (!taken.insert(name).second) name += "'";
    return name;
  };
  kernel::Names names;
  for (const Term& variable : statement.variables) names.locals.push_back(take(variable.symbol()->name));
  taken.clear();
  for (const Sort fixed : parent.fixed_sorts) taken.insert(fixed.name());
  for (const Sort variable : sort_variables_of(statement)) names.sorts.push_back(take(variable.name()));
  return names;
}

}  // namespace

Theorem PendingUse::complete(kernel::Session& session, std::span<const Theorem> missing) const {
  std::vector<Theorem> all;
  all.reserve(premises.size());
  auto next = missing.begin();
  for (const std::optional<Theorem>& premise : premises) {
    if (!premise && next == missing.end()) throw kernel::Refusal("a premise is still open");
    all.push_back(premise ? *premise : *next++);
  }
  return session.instantiate(general, values, std::move(all));
}

Subgoal Certifier::open(const Goal& parent, const Statement& statement, Clash clash) {
  return open(parent, statement, distinct_names(parent, statement, clash));
}

Subgoal Certifier::open(const Goal& parent, const Statement& statement, const kernel::Names& names) {
  const kernel::ScopePtr scope = session_.open(statement, names);
  Goal goal = parent;
  std::erase_if(goal.locals,
                [&](const Term& local) { return std::ranges::count(names.locals, local.symbol()->name) != 0; });
  goal.locals.insert(goal.locals.end(), scope->locals.begin(), scope->locals.end());
  goal.fixed_sorts.insert(goal.fixed_sorts.end(), scope->fixed_sorts.begin(), scope->fixed_sorts.end());
  for (std::size_t i = 0; i < scope->hypotheses.size(); ++i) {
    const Premise& premise = scope->hypotheses[i];
    const std::string name = premise.name.empty() ? "h" + std::to_string(i + 1) : premise.name;
    goal.hypotheses.push_back(
        hypothesis({.name = name, .has_automatic_name = premise.has_automatic_name}, session_.assume(scope, i)));
  }
  goal.claim = scope->claim;
  const bool is_needed = !statement.is_claim() || !scope->fixed_sorts.empty();
  return {std::move(goal), is_needed ? scope : nullptr};
}

FactPtr Certifier::hypothesis(Fact like, const Theorem& theorem) {
  like.statement = theorem.statement();
  FactPtr fact = promise(std::move(like), std::nullopt);
  entry_of(fact).theorem = theorem;
  return fact;
}

FactPtr Certifier::promise(Fact promised, std::optional<ProofTree::Node> node) {
  promised.is_hypothesis = true;
  auto fact = std::make_shared<const Fact>(std::move(promised));
  hypotheses_.emplace(fact.get(), Hypothesis{.fact = fact, .node = node});
  return fact;
}

Certifier::Hypothesis& Certifier::entry_of(const FactPtr& hypothesis) {
  const auto found = hypotheses_.find(hypothesis.get());
  if (found == hypotheses_.end())
    throw kernel::Refusal("the hypothesis `" + hypothesis->name + "` is of another proof");
  return found->second;
}

Theorem Certifier::grant(const Statement& statement) {
  const Sort sort = Sort::named("");
  const Term anything = Term::apply(declare_symbol("", {}, sort), sort);
  return session_.assume(session_.open({{}, {{"", statement}}, {anything, equality(), anything}}), 0);
}

Theorem Certifier::theorem_of(const FactPtr& fact) {
  if (!fact->is_hypothesis) return session_.cite(fact);
  Hypothesis& entry = entry_of(fact);
  if (!entry.theorem) {
    entry.is_granted = has_given_up_;
    entry.theorem = has_given_up_ ? grant(fact->statement) : tree_.theorem(entry.node.value(), session_);
  }
  return *entry.theorem;
}

Theorem Certifier::theorem_of(const Application& application) {
  const PendingUse use = pending(application);
  // Assuming a statement fixes its sort variables, so it is the instance that must be granted.
  if (application.fact->is_hypothesis && entry_of(application.fact).is_granted) {
    return grant({.conclusion = substitute(application.fact->statement.conclusion, application.substitution)});
  }
  return use.complete(session_, {});
}

PendingUse Certifier::pending(const Application& application) {
  PendingUse use{theorem_of(application.fact), application.substitution, {}};
  for (const Obligation& obligation : application.premises) {
    use.premises.push_back(obligation.closed == Obligation::Closed::no ? std::nullopt
                                                                       : std::optional(discharge(obligation)));
  }
  return use;
}

Theorem Certifier::discharge(const Obligation& obligation) {
  const Statement& premise = obligation.premise.statement;
  if (obligation.closed == Obligation::Closed::by_hypothesis)
    return restate(theorem_of(obligation.hypothesis), premise);
  if (premise.is_claim()) return session_.chain(premise.conclusion);
  const kernel::ScopePtr scope = session_.open(premise);
  return session_.close(scope, session_.chain(scope->claim));
}

Theorem Certifier::restate(const Theorem& known, const Statement& wanted) {
  if (known.statement() == wanted) return known;
  if (wanted.is_claim()) return restate(known, wanted.conclusion);
  const kernel::ScopePtr scope = session_.open(wanted);
  Substitution values;
  for (std::size_t i = 0; i < scope->locals.size(); ++i)
    values.bind(known.statement().variables.at(i), scope->locals[i]);
  std::vector<Theorem> premises;
  for (const Premise& premise : substitute(known.statement(), values).premises) {
    const Theorem offered = session_.assume(scope, premises.size());
    premises.push_back(platform::deep([&] { return restate(offered, premise.statement); }));
  }
  return session_.close(scope, restate(session_.instantiate(known, values, std::move(premises)), scope->claim));
}

Theorem Certifier::restate(const Theorem& known, const Claim& wanted) {
  const Claim& claim = known.claim();
  if (gives(matcher_, claim, wanted)) return session_.chain(wanted, {known});
  return session_.chain(wanted, {session_.in_context(Term::hole(claim.left.sort()), known, claim.relation,
                                                     kernel::Direction::backwards)});
}

Theorem Certifier::line(const Claim& claim, const std::vector<Link>& links) {
  std::vector<Theorem> theorems;
  for (const Link& link : links) {
    const Theorem instance = theorem_of(link.application);
    const auto direction = link.backwards ? kernel::Direction::backwards : kernel::Direction::forwards;
    theorems.push_back(link.context
                           ? session_.in_context(link.context, instance, rewriting_relation(claim.relation), direction)
                           : instance);
  }
  return session_.chain(claim, std::move(theorems));
}

}  // namespace modulo::tactics
