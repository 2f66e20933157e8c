#include "tactics/induction/split.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "kernel/rules/data_rules.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::tactics {
namespace {

using LocalSet = std::unordered_set<const Symbol*>;
using VariableForLocal = std::unordered_map<const Symbol*, Term>;

bool splits_a_local(const Goal& goal, const Split& split) {
  return std::ranges::count(goal.locals, split.subject) != 0;
}

LocalSet locals_in(const Statement& statement, Budget& budget) {
  LocalSet found;
  for_each_term(statement, [&](const Term& term) {
    for_each_subterm(term, [&](const Term& node) {
      budget.spend();
      if (node.symbol()->kind == Symbol::Kind::local) found.insert(node.symbol());
      return node.has_locals();
    });
  });
  return found;
}

Statement abstracted(Statement statement, const VariableForLocal& variables) {
  for (Term* side : {&statement.conclusion.left, &statement.conclusion.right}) {
    *side = replace_subterms(*side, [&](const Term& node) {
      if (const auto found = variables.find(node.symbol()); found != variables.end()) return found->second;
      return node.has_locals() && !node.arguments().empty() ? Term() : node;
    });
  }
  for (Premise& premise : statement.premises) {
    premise.statement = platform::deep([&] { return abstracted(std::move(premise.statement), variables); });
  }
  return statement;
}

// A goal as a statement whose first variable is the subject. Its instance at `values` is the goal again.
struct Generalised {
  Statement statement;
  std::vector<Term> values;
  std::vector<FactPtr> premises;             // the hypotheses that have become its premises
  std::unordered_set<const Fact*> affected;  // those, and any that cannot be premises and are dropped
};

Generalised with_equation(const Goal& goal, const Split& split) {
  const Term value = Term::variable(0, "value", split.subject.sort());
  return {{{value}, {{split.hypothesis, {.conclusion = {split.subject, equality(), value}}}}, goal.claim},
          {split.subject}};
}

// `cases` generalises only its subject, and `induction` also each other local that is mentioned.
Generalised generalised(const Goal& goal, const Split& split, Budget& budget) {
  Generalised general{.values = {split.subject}};
  LocalSet candidates{split.subject.symbol()};
  if (split.is_induction) {
    for (const Term& local : goal.locals) candidates.insert(local.symbol());
  }
  LocalSet mentioned = locals_in({.conclusion = goal.claim}, budget);
  for (const FactPtr& hypothesis : goal.hypotheses) {
    const LocalSet own = locals_in(hypothesis->statement, budget);
    if (std::ranges::none_of(own, [&](const Symbol* local) { return candidates.contains(local); })) continue;
    general.affected.insert(hypothesis.get());
    // Only the outermost statement binds sort variables.
    if (!sort_variables_of(hypothesis->statement).empty()) continue;
    general.premises.push_back(hypothesis);
    mentioned.insert(own.begin(), own.end());
  }
  for (const Term& local : goal.locals) {
    if (split.is_induction && local != split.subject && mentioned.contains(local.symbol()))
      general.values.push_back(local);
  }

  std::uint32_t next = 0;
  VariableForLocal variables;
  Statement& statement = general.statement;
  for (const Term& local : general.values) {
    variables[local.symbol()] =
        statement.variables.emplace_back(Term::variable(next++, local.symbol()->name, local.sort()));
  }
  for (const FactPtr& hypothesis : general.premises) {
    statement.premises.push_back(
        {hypothesis->name, renumbered(hypothesis->statement, next), hypothesis->has_automatic_name});
  }
  statement.conclusion = goal.claim;
  statement = abstracted(std::move(statement), variables);
  return general;
}

// The locals and hypotheses of each case stand where the ones that they replace stood.
class CaseOpener {
 public:
  CaseOpener(Certifier& certifier, const Goal& goal, const Split& split, const Generalised& general)
      : certifier_(certifier), goal_(goal), split_(split), general_(general) {}

  Subgoal open(const Statement& statement, std::vector<std::string> field_names) {
    const std::size_t field_count = field_names.size();
    Subgoal subgoal =
        certifier_.open({.fixed_sorts = goal_.fixed_sorts}, statement, kernel::Names{std::move(field_names)});
    subgoal.goal.locals = locals_of(subgoal.goal.locals, field_count);
    subgoal.goal.hypotheses = hypotheses_of(subgoal.goal.hypotheses);
    return subgoal;
  }

 private:
  // `opened` are the fields, and then the generalised locals after the subject.
  [[nodiscard]] std::vector<Term> locals_of(const std::vector<Term>& opened, std::size_t field_count) const {
    const std::span fields = std::span(opened).first(field_count);
    std::vector<Term> locals;
    std::size_t generalised_count = 1;
    for (const Term& local : goal_.locals) {
      if (local == split_.subject) {
        locals.insert(locals.end(), fields.begin(), fields.end());
        continue;
      }
      const bool is_renewed = generalised_count < general_.values.size() && general_.values[generalised_count] == local;
      const Term& kept = is_renewed ? opened[field_count - 1 + generalised_count++] : local;
      const auto hides = [&](const Term& field) { return field.symbol()->name == kept.symbol()->name; };
      if (std::ranges::none_of(fields, hides)) locals.push_back(kept);
    }
    if (!splits_a_local(goal_, split_)) locals.insert(locals.end(), fields.begin(), fields.end());
    return locals;
  }

  // `opened` are the induction hypotheses, and then the premises.
  Hypotheses hypotheses_of(const Hypotheses& opened) {
    const std::size_t recursive_count = opened.size() - general_.statement.premises.size();
    Hypotheses hypotheses;
    std::size_t renewed = 0;
    std::size_t depth = 0;
    for (const FactPtr& old : goal_.hypotheses) {
      depth = std::max(depth, old->induction_depth);
      if (!general_.affected.contains(old.get())) {
        hypotheses.push_back(old);
      } else if (renewed < general_.premises.size() && general_.premises[renewed] == old) {
        hypotheses.push_back(
            certifier_.hypothesis(*old, certifier_.theorem_of(opened.at(recursive_count + renewed++))));
      }
    }
    if (!splits_a_local(goal_, split_)) hypotheses.push_back(opened.back());
    for (std::size_t i = 0; split_.is_induction && i < recursive_count; ++i) {
      hypotheses.push_back(certifier_.hypothesis({.name = opened.at(i)->name, .induction_depth = depth + 1},
                                                 certifier_.theorem_of(opened.at(i))));
    }
    return hypotheses;
  }

  Certifier& certifier_;
  const Goal& goal_;
  const Split& split_;
  const Generalised& general_;
};

// From the theorems of the cases back to the goal.
ProofTree::Combine recombination(Certifier& certifier, const Generalised& general) {
  kernel::Session& session = certifier.session();
  Substitution values{general.values};
  std::vector<kernel::Theorem> premises;
  for (const Premise& premise : substitute(general.statement, values).premises) {
    premises.push_back(
        general.premises.empty()
            ? session.chain(premise.statement.conclusion)
            : certifier.restate(certifier.theorem_of(general.premises[premises.size()]), premise.statement));
  }
  return [&session, statement = general.statement, values = std::move(values),
          premises = std::move(premises)](std::vector<kernel::Theorem> cases) {
    return session.instantiate(session.induct(statement, std::move(cases)), values, premises);
  };
}

NameSupply names_for(const Goal& goal, IsDeclared is_declared) {
  NameSupply supply(std::move(is_declared));
  for (const Term& local : goal.locals) supply.reserve(local.symbol()->name);
  for (const FactPtr& hypothesis : goal.hypotheses) supply.reserve_all(hypothesis->statement);
  supply.reserve_all({.conclusion = goal.claim});
  return supply;
}

}  // namespace

const DataType& data_type_for(const Signature& signature, const Goal& goal, const Split& split) {
  const Claim about{split.subject, equality(), split.subject};
  if (split.is_induction && !splits_a_local(goal, split)) throw StepError(Reason::not_a_variable, about);
  const DataType* data = signature.data_type(split.subject.sort());
  if (data == nullptr) throw StepError(Reason::not_data, about);
  return *data;
}

bool is_taken(const Goal& goal, const Split& split, const std::string& name) {
  return std::ranges::any_of(goal.locals,
                             [&](const Term& local) { return local != split.subject && local.symbol()->name == name; });
}

FieldNames field_names(const Signature& signature, const Goal& goal, const Split& split) {
  const DataType& data = data_type_for(signature, goal, split);
  const Sort sort = split.subject.sort();
  NameSupply in_goal = names_for(goal, split.is_declared);
  const std::string freed = splits_a_local(goal, split) ? split.subject.symbol()->name : "";
  in_goal.release(freed);
  FieldNames all = split.names;
  all.resize(data.cases.size());
  for (std::size_t index = 0; index < all.size(); ++index) {
    const std::vector<Sort> sorts = data.field_sorts(index, sort);
    std::vector<std::string>& names = all[index];
    names.resize(sorts.size());
    if (names.empty()) continue;
    NameSupply supply = in_goal;
    for (const std::string& name : names) supply.reserve(name);
    // A lone recursive field inherits the subject's name, and several are numbered after it.
    const bool is_lone = std::ranges::count(sorts, sort) == 1;
    std::size_t number = 0;
    for (const bool is_recursive : {true, false}) {
      for (std::size_t i = 0; i < names.size(); ++i) {
        if ((sorts[i] == sort) != is_recursive || (!names[i].empty() && names[i] != "_")) continue;
        const std::string inherited = is_lone || freed.empty() ? freed : freed + std::to_string(++number);
        // An element of `ys` is `y`.
        const std::string element = freed.size() == 2 && freed.ends_with('s') ? freed.substr(0, 1) : "";
        names[i] = supply.fresh(sorts[i], is_recursive ? inherited : element);
      }
    }
  }
  return all;
}

std::vector<Case> split_goal(Prover& prover, const Split& split) {
  const std::shared_ptr<const Goal> goal = prover.shared_goal();
  const Signature& signature = prover.matcher().signature();
  Budget& budget = prover.matcher().budget();
  const DataType& data = data_type_for(signature, *goal, split);
  const FieldNames names = field_names(signature, *goal, split);
  const Generalised general =
      splits_a_local(*goal, split) ? generalised(*goal, split, budget) : with_equation(*goal, split);

  std::vector<Case> cases;
  reporting_refusals([&] {
    CaseOpener opener(prover.certifier(), *goal, split, general);
    std::vector<Subgoal> subgoals;
    for (const Statement& statement : kernel::induction_cases(signature, general.statement, budget)) {
      const std::size_t index = cases.size();
      const kernel::ScopePtr scope = subgoals.emplace_back(opener.open(statement, names[index])).scope;
      std::vector<Term> fields = scope ? scope->locals : std::vector<Term>();
      fields.resize(names[index].size());
      cases.push_back({data.construct(index, split.subject.sort(), fields), fields});
    }
    prover.refine(std::move(subgoals), recombination(prover.certifier(), general));
  });
  for (std::size_t i = 0; i < cases.size(); ++i) cases[i].goal = prover.shared_goal(i);
  return cases;
}

void extensionality(Prover& prover, const std::string& name) {
  const Goal& goal = prover.goal();
  const Claim& claim = goal.claim;
  if (claim.relation != equality() || !is_function(claim.left.sort())) throw StepError(Reason::not_functions, claim);
  const Sort sort = claim.left.sort().arguments()[0];
  const Term point = Term::variable(0, name.empty() ? names_for(goal, {}).fresh(sort) : name, sort);
  const Statement pointwise{{point}, {}, {call(claim.left, point), equality(), call(claim.right, point)}};
  Subgoal subgoal = reporting_refusals([&] { return prover.certifier().open(goal, pointwise, Clash::hide); });
  const Claim called = subgoal.goal.claim;
  prover.refine({std::move(subgoal)}, [&session = prover.session()](const std::vector<kernel::Theorem>& parts) {
    return session.extensionality(parts[0]);
  });
  if (Claim applied{saturated(called.left), equality(), saturated(called.right)}; applied != called) {
    prover.advance({}, std::move(applied));
  }
}

}  // namespace modulo::tactics
