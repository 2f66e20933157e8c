#include "tactics/simplify/rule_selection.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <iterator>
#include <set>
#include <string_view>

#include "engine/numeric_pattern.hpp"
#include "term/numeral.hpp"

namespace modulo::tactics {
namespace {

bool picks_branch(const Use& rule) {
  return !rule.backwards && engine::branch_picked_by(rule.fact->statement).has_value();
}

// Arithmetic on `+` is about signs, and most sums have none.
const Symbol* trigger_of(const Use& rule) {
  if (rule.fact->defines != nullptr && !rule.is_arithmetic) return rule.fact->defines;
  if (rule.is_arithmetic && is_plus(rule.from().symbol())) {
    for (const Term& operand : rule.from().arguments()) {
      if (engine::is_sign(operand.symbol())) return operand.symbol();
    }
  }
  return rule.from().symbol();
}

// A theory's fact at the sorts of an instance. Its operators may vanish by the laws, but its sort must occur.
bool is_copy(const Use& rule) {
  return rule.fact->original && !is_computation(rule) && rule.given.terms.empty() &&
         rule.from().sort().kind() == Sort::Kind::named;
}

class Reach {
 public:
  explicit Reach(Budget& budget) : budget_(budget) {}

  void add(const Term& term) {
    for_each_subterm(term, [&](const Term& part) {
      budget_.spend();
      const Symbol* symbol = part.symbol()->of != nullptr ? part.symbol()->of : part.symbol();
      if (known_.insert(symbol).second) waiting_.push_back(symbol);
      add(part.sort());
      return true;
    });
  }
  void add(const Statement& statement) {
    for_each_term(statement, [&](const Term& term) { add(term); });
  }
  // Each symbol once, and then null.
  const Symbol* next() { return given_ < waiting_.size() ? waiting_[given_++] : nullptr; }
  [[nodiscard]] bool has(const Symbol* symbol) const { return known_.contains(symbol); }
  [[nodiscard]] bool has(Sort sort) const { return sort_names_.contains(sort.name()); }

 private:
  void add(Sort whole) {
    if (sorts_.contains(whole)) return;
    for (std::vector waiting{whole}; !waiting.empty();) {
      const Sort sort = waiting.back();
      waiting.pop_back();
      if (!sorts_.insert(sort).second) continue;
      sort_names_.insert(sort.name());
      waiting.insert(waiting.end(), sort.arguments().begin(), sort.arguments().end());
    }
  }

  Budget& budget_;
  boost::unordered_flat_set<const Symbol*> known_;
  boost::unordered_flat_set<Sort> sorts_;
  std::set<std::string_view> sort_names_;
  std::vector<const Symbol*> waiting_;
  std::size_t given_ = 0;
};

}  // namespace

bool is_computation(const Use& rule) {
  return !rule.backwards && rule.given.terms.empty() && rule.given.sorts.empty() &&
         (rule.is_arithmetic || rule.fact->defines != nullptr || picks_branch(rule));
}

std::vector<Use> rules_in_reach(std::span<const Use> rules, std::span<const Term> terms, const Goal& goal,
                                Budget& budget) {
  if (std::ranges::none_of(rules, is_computation) && std::ranges::none_of(rules, is_copy))
    return {rules.begin(), rules.end()};
  Reach reach(budget);
  for (const Term& term : terms) reach.add(term);
  boost::unordered_flat_map<const Symbol*, std::vector<const Use*>> by_trigger;
  std::vector<const Use*> copies;  // that are not known to be in reach
  bool has_premises = false;
  for (const Use& rule : rules) {
    if (is_computation(rule)) {
      by_trigger[trigger_of(rule)].push_back(&rule);
      continue;
    }
    has_premises = has_premises || !rule.fact->statement.premises.empty();
    if (is_copy(rule)) {
      copies.push_back(&rule);
      continue;
    }
    reach.add(rule.fact->statement);
    for (const Term& value : rule.given.terms) {
      if (value) reach.add(value);
    }
  }
  // A hypothesis that closes a premise may give a variable its value.
  if (has_premises) {
    for (const FactPtr& hypothesis : goal.hypotheses) reach.add(hypothesis->statement);
  }
  const auto take_in = [&](const Use* copy) {
    budget.spend();
    if (!reach.has(copy->from().sort())) return false;
    reach.add(copy->fact->statement);
    return true;
  };
  for (bool has_grown = true; has_grown; has_grown = std::erase_if(copies, take_in) != 0) {
    while (const Symbol* symbol = reach.next()) {
      for (const Use* rule : by_trigger[symbol]) reach.add(rule->fact->statement.conclusion.right);
    }
  }

  std::vector<Use> kept;
  std::ranges::copy_if(rules, std::back_inserter(kept), [&](const Use& rule) {
    return is_computation(rule) ? reach.has(trigger_of(rule)) : !is_copy(rule) || reach.has(rule.from().sort());
  });
  std::ranges::stable_sort(kept, {},
                           [](const Use& rule) { return std::pair(!picks_branch(rule), !rule.is_arithmetic); });
  return kept;
}

engine::Rule engine_rule(const Use& use) {
  engine::Rule rule{use.fact->name, &use.fact->statement, use.backwards};
  if (use.fact->defines != nullptr) rule.kind = engine::Rule::Kind::definition;
  if (use.is_arithmetic) rule.kind = engine::Rule::Kind::arithmetic;
  return rule;
}

}  // namespace modulo::tactics
