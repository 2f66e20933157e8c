#include "engine/task.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "engine/calls.hpp"
#include "engine/inventory.hpp"
#include "term/function.hpp"

namespace modulo::engine {
namespace {

constexpr std::uint32_t kMaxRuleSize = 1'000'000;
constexpr std::size_t kMostRoundsOfSorts = 32;
constexpr std::size_t kMostSortsOfRule = 64;

bool has_sort_variables(const Statement& statement) {
  bool found = false;
  for_each_term(statement, [&](const Term& term) { found = found || term.has_sort_variables(); });
  return found;
}

// The ones of a numeral are never offered singly.
bool rewrites_one(const Rule& rule) {
  return is_one(rule.from().symbol());
}

class TaskMaker {
 public:
  TaskMaker(const Signature& signature, Budget& budget)
      : signature_(signature), budget_(budget), inventory_(signature, budget) {}

  std::optional<Task> make(std::span<const Rule> rules, std::span<const Term> terms, const Position& position,
                           std::span<const FactPtr> hypotheses) {
    std::vector<Rule> polymorphic;
    for (const Term& term : terms) inventory_.add(term);
    add_hypotheses(hypotheses);
    for (std::size_t i = 0; i < rules.size(); ++i) {
      Rule rule = rules[i];
      rule.source = i;
      if (std::max(rule.from().size(), rule.to().size()) >= kMaxRuleSize || reads_calls(rule.from())) {
        return std::nullopt;
      }
      const auto picked = rule.backwards ? std::nullopt : branch_picked_by(*rule.statement);
      if (picked) task_.skipped_at.at(1 - *picked) = rule.from().arguments()[0];
      if (rule.from().has_sort_variables()) {
        polymorphic.push_back(std::move(rule));
      } else {
        add(std::move(rule));
      }
    }
    if ((!polymorphic.empty() || !inventory_.curried().empty()) &&
        (std::ranges::any_of(terms, &Term::has_sort_variables) || !add_instances(polymorphic))) {
      return std::nullopt;
    }
    if (inventory_.has_numerals() && std::ranges::any_of(task_.rules, rewrites_one)) return std::nullopt;
    find_relations(position);
    if (!choose_sameness(terms, position)) return std::nullopt;
    std::erase_if(task_.rules, [&](const Rule& rule) { return never_applies(rule); });
    for (Rule& rule : task_.rules) {
      if (is_within_reach(rule)) continue;
      rule.statement = keep({variables_of(rule.from()), {}, {rule.from(), equality(), rule.from()}});
      rule.is_beyond = true;
      if (rule.kind == Rule::Kind::arithmetic) return std::nullopt;
    }
    return std::move(task_);
  }

 private:
  const Statement* keep(Statement statement) {
    return task_.made_statements.emplace_back(std::make_shared<const Statement>(std::move(statement))).get();
  }

  void add(Rule rule) {
    if (has_sort_variables(*rule.statement)) {
      inventory_.add(rule.from());
    } else {
      for_each_term(*rule.statement, [&](const Term& term) {
        if (!term.is_variable()) inventory_.add(term);
      });
    }
    task_.rules.push_back(std::move(rule));
  }

  // The right side of one instance may call for further instances. False if that shows no sign of ending.
  bool add_instances(std::span<const Rule> polymorphic) {
    std::vector<std::set<SortSubstitution>> made(polymorphic.size());
    std::size_t saturated = 0;
    for (std::size_t round = 0; round < kMostRoundsOfSorts; ++round) {
      const std::size_t before = task_.rules.size();
      while (saturated < inventory_.curried().size()) {
        const Term function = inventory_.curried()[saturated++];
        add({function.symbol()->name, keep(saturation_of(function)), false, Rule::Kind::saturation});
      }
      for (std::size_t i = 0; i < polymorphic.size(); ++i) {
        for (SortSubstitution& sorts : inventory_.sorts_for(polymorphic[i].from())) {
          if (!is_new(made[i], sorts)) continue;
          if (made[i].size() > kMostSortsOfRule || !add_instance(polymorphic[i], std::move(sorts))) return false;
        }
      }
      if (task_.rules.size() == before) {
        std::ranges::stable_sort(task_.rules, {}, [](const Rule& rule) {
          return std::pair(rule.kind != Rule::Kind::saturation, rule.source);
        });
        return true;
      }
    }
    return false;
  }

  static bool is_new(std::set<SortSubstitution>& made, SortSubstitution sorts) {
    std::erase(sorts, Sort());
    return made.insert(std::move(sorts)).second;
  }

  bool add_instance(Rule rule, SortSubstitution sorts) {
    budget_.spend(64 + (8 * std::uint64_t{rule.from().size() + rule.to().size()}));
    try {
      rule.statement = keep(substitute(*rule.statement, {{}, sorts}));
    } catch (const LimitError&) {
      return false;  // a sort is too large, which need not be so of any that the rewriting reaches
    }
    rule.sorts = std::move(sorts);
    add(std::move(rule));
    return true;
  }

  void add_hypotheses(std::span<const FactPtr> hypotheses) {
    has_hypotheses_ = !hypotheses.empty();
    for (const FactPtr& hypothesis : hypotheses) {
      budget_.spend(8);
      if (!hypothesis->statement.is_claim()) continue;
      const Claim& claim = task_.hypotheses.emplace_back(hypothesis->statement.conclusion);
      inventory_.add(claim.left);
      inventory_.add(claim.right);
    }
  }

  [[nodiscard]] bool is_allowed(const Relation* relation) const {
    return std::ranges::find(relations_, relation) != relations_.end();
  }

  void allow(const Relation* relation) {
    if (relation == nullptr || !relation->is_reflexive() || is_allowed(relation)) return;
    relations_.push_back(relation);
    allow(relation->over);
  }

  // All that some position might allow, in one direction or the other.
  void find_relations(const Position& position) {
    for (const Directed relation : position.relations()) allow(relation.relation());
    for (const Rule& rule : task_.rules) {
      for (const Premise& premise : rule.statement->premises)
        allow(premise.statement.conclusion.relation->non_strict());
    }
    for (std::size_t known = 0; known != relations_.size();) {
      known = relations_.size();
      for (const Term& application : inventory_.applications()) {
        for (const Proper& proper : signature_.propers(application.symbol())) {
          if (!is_allowed(proper.result.relation())) continue;
          for (const Directed argument : proper.arguments) allow(argument.relation());
        }
      }
    }
  }

  [[nodiscard]] bool has_laws_or_rules(const Relation* relation) const {
    const auto has_laws = [&](const Term& application) {
      return std::ranges::count(signature_.relations_with_laws(application.symbol()), relation) != 0;
    };
    return std::ranges::any_of(inventory_.applications(), has_laws) ||
           std::ranges::any_of(task_.rules,
                               [&](const Rule& rule) { return rule.statement->conclusion.relation == relation; });
  }

  // An equivalence that makes a difference must be the only one, and be allowed wherever a term has its sort.
  bool choose_sameness(std::span<const Term> terms, const Position& position) {
    std::vector<const Relation*> equivalences = relations_;
    std::erase_if(equivalences, [](const Relation* one) { return one->kind != Relation::Kind::equivalence; });
    if (std::ranges::any_of(equivalences, [&](const Relation* one) { return has_laws_or_rules(one); })) {
      if (equivalences.size() > 1) return false;
      task_.sameness = kernel::Sameness(equivalences[0]);
    }
    const kernel::Sameness sameness = task_.sameness;
    const auto suits = [&](const Term& application) {
      const Symbol* op = application.symbol();
      const Laws laws = signature_.laws(op, sameness.at(application.sort()));
      return (op->is_homogeneous() || (!laws.assoc && laws.unit == nullptr)) &&
             sameness.is_respected_by(application, signature_);
    };
    return std::ranges::all_of(terms, [&](const Term& term) { return position.allows(sameness.at(term.sort())); }) &&
           std::ranges::all_of(inventory_.applications(), suits);
  }

  static bool is_bound_by_match(const Rule& rule) {
    return variables_of(rule.from()).size() == rule.statement->variables.size() && !has_sort_variables(*rule.statement);
  }

  [[nodiscard]] bool never_applies(const Rule& rule) const {
    const Statement& statement = *rule.statement;
    if (!is_allowed(statement.conclusion.relation->non_strict())) return true;
    if (statement.premises.empty()) return false;
    // Only a hypothesis gives a relation without laws, or a value to a variable that the match leaves open.
    const auto is_hopeless = [&](const Premise& premise) {
      const Relation* relation = premise.statement.conclusion.relation;
      return premise.statement.is_claim() && !relation->is_reflexive() &&
             std::ranges::count(task_.hypotheses, relation, &Claim::relation) == 0;
    };
    return std::ranges::any_of(statement.premises, is_hopeless) || (!has_hypotheses_ && !is_bound_by_match(rule));
  }

  [[nodiscard]] bool is_within_reach(const Rule& rule) const {
    return is_bound_by_match(rule) && task_.sameness.can_evaluate(*rule.statement);
  }

  const Signature& signature_;
  Budget& budget_;
  Inventory inventory_;
  Task task_;
  bool has_hypotheses_ = false;  // quantified ones too
  std::vector<const Relation*> relations_{equality()};
};

}  // namespace

std::optional<std::size_t> branch_picked_by(const Statement& statement) {
  const Claim& claim = statement.conclusion;
  if (!is_conditional(claim.left.symbol()) || claim.relation != equality() || !statement.premises.empty()) {
    return std::nullopt;
  }
  const Term& condition = claim.left.arguments()[0];
  const auto branches = claim.left.arguments().subspan(1);
  const bool is_constant = condition.symbol()->kind == Symbol::Kind::declared && condition.arguments().empty();
  if (!is_constant || !std::ranges::all_of(branches, &Term::is_variable) || branches[0] == branches[1]) {
    return std::nullopt;
  }
  const auto picked = std::ranges::find(branches, claim.right);
  if (picked == branches.end()) return std::nullopt;
  return picked - branches.begin();
}

std::optional<Task> task_of(std::span<const Rule> rules, std::span<const Term> terms, const Position& position,
                            std::span<const FactPtr> hypotheses, const Signature& signature, Budget& budget) {
  return TaskMaker(signature, budget).make(rules, terms, position, hypotheses);
}

}  // namespace modulo::engine
