#include "engine/pattern.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>

#include "platform/stack.hpp"

namespace modulo::engine {
namespace {

constexpr std::size_t kMaxVariants = 256;
// These sort after every name that a user can write, so a plan deals to them last.
constexpr std::string_view kBeforeName = "\xF4\x8F\xBF\xBE", kAfterName = "\xF4\x8F\xBF\xBF";

std::uint32_t unused_index(const Statement& statement) {
  std::uint32_t index = 0;
  for (const Term& variable : statement.variables) index = std::max(index, variable.symbol()->index + 1);
  return index;
}

bool occurs_in(std::uint32_t variable, Sort sort) {
  if (sort.variable_bound() <= variable) return false;
  return sort.kind() == Sort::Kind::variable ? sort.index() == variable
                                             : std::ranges::any_of(sort.arguments(), [&](Sort part) {
                                                 return platform::deep([&] { return occurs_in(variable, part); });
                                               });
}

// Whether the sort of each variable among the arguments follows from the heads of the term and of its other arguments.
bool heads_fix_sorts(const Term& term) {
  const Symbol& op = *term.symbol();
  for (std::uint32_t variable = 0; variable < op.sort_variables; ++variable) {
    bool is_fixed = occurs_in(variable, op.result);
    for (std::size_t i = 0; i < op.parameters.size(); ++i) {
      is_fixed = is_fixed || (!term.arguments()[i].is_variable() && occurs_in(variable, op.parameters[i]));
    }
    if (!is_fixed) return false;
  }
  return true;
}

struct Census {
  boost::unordered_flat_map<std::uint32_t, std::size_t> occurrences;
  bool is_syntactic = true;
  bool needs_sorts = false;

  void take(const Term& term, Workspace& workspace) {
    if (term.is_variable()) is_syntactic = ++occurrences[term.symbol()->index] == 1 && is_syntactic;
    if (term.arguments().size() >= 2 && workspace.heap.head(workspace.head_of(term)).laws.any()) is_syntactic = false;
    for (const Term& argument : term.arguments()) {
      if (argument.is_variable() && !heads_fix_sorts(term)) needs_sorts = true;
      platform::deep([&] { take(argument, workspace); });
    }
  }
  [[nodiscard]] bool is_lone_variable(const Term& term) const {
    return term.is_variable() && occurrences.at(term.symbol()->index) == 1;
  }
};

void classify(Pattern& pattern, const Statement& statement, Workspace& workspace) {
  Census census;
  census.take(pattern.term, workspace);
  pattern.needs_sorts = census.needs_sorts;
  pattern.is_syntactic = census.is_syntactic && !census.needs_sorts && pattern.units.terms.empty();
  for (const Premise& premise : statement.premises) {
    for_each_term(premise.statement, [&](const Term& side) {
      for (const Term& variable : variables_of(side)) ++census.occurrences[variable.symbol()->index];
    });
  }
  const kernel::Head& head = workspace.heap.head(pattern.head);
  const auto operands = pattern.term.arguments();
  if (head.is_sum) {
    pattern.is_open_after =
        std::ranges::none_of(operands, [&](const Term& one) { return census.is_lone_variable(one); });
  } else if (head.laws.assoc) {
    pattern.is_open_before = !census.is_lone_variable(operands.front());
    pattern.is_open_after = !census.is_lone_variable(operands.back());
  }
}

// The engine takes values to be irreducible, which a unit that it makes up might not be.
bool rewrites_a_unit(const std::vector<Pattern>& patterns) {
  std::vector<const Symbol*> units;
  for (const Pattern& pattern : patterns) {
    for (const Term& unit : pattern.units.terms) {
      if (unit && std::ranges::count(units, unit.symbol()) == 0) units.push_back(unit.symbol());
    }
  }
  return std::ranges::any_of(patterns,
                             [&](const Pattern& one) { return std::ranges::count(units, one.term.symbol()); });
}

}  // namespace

Ref Workspace::build(const Term& term, std::span<const Term> variables, const Ref* values) {
  if (const auto found = std::ranges::find(variables, term); found != variables.end()) {
    return values[found - variables.begin()];
  }
  heap.budget().spend(2);
  const HeadId head = head_of(term);
  const Term application = heap.head(head).laws.assoc ? term : unfold(term);
  std::vector<Ref> arguments;
  for (const Term& argument : application.arguments()) {
    arguments.push_back(platform::deep([&] { return build(argument, variables, values); }));
  }
  return heap.apply(head, arguments);
}

std::optional<std::vector<Pattern>> patterns_of(std::span<const Rule> rules, Workspace& workspace) {
  std::vector<Pattern> patterns;
  match::Bags bags(workspace.store);
  for (std::size_t number = 0; number < rules.size(); ++number) {
    const Rule& rule = rules[number];
    if (rule.kind == Rule::Kind::arithmetic || rule.kind == Rule::Kind::saturation) {
      // Their normal forms would lose what they say.
      Pattern pattern{number, rule.from(), workspace.head_of(rule.from())};
      pattern.is_syntactic = rule.kind == Rule::Kind::saturation;
      if (!pattern.is_syntactic) pattern.numeric = NumericPattern::of(*rule.statement);
      if (pattern.is_syntactic || pattern.numeric) patterns.push_back(std::move(pattern));
      continue;
    }
    const auto units = rule.kind == Rule::Kind::definition ? match::Units::successors : match::Units::visible;
    match::Problem problem({{rule.from(), workspace.position_of(rule.from())}}, {}, units, workspace.normaliser, bags);
    auto shapes = problem.shapes(kMaxVariants);
    if (!shapes) return std::nullopt;
    for (match::Problem::Shape& shape : *shapes) {
      const bool has_units = !shape.units.terms.empty();
      const Term to = has_units ? substitute(rule.to(), shape.units) : rule.to();
      if (!rule.is_beyond && workspace.normalise(to) == shape.pattern) continue;
      const Term term = workspace.store.term(shape.pattern);
      if (term.is_variable()) return std::nullopt;
      Pattern& pattern = patterns.emplace_back(Pattern{number, term, workspace.head_of(term), std::move(shape.units)});
      if (has_units) pattern.forbidden.assign(problem.hidden_units().begin(), problem.hidden_units().end());
      classify(pattern, *rule.statement, workspace);
    }
  }
  if (rewrites_a_unit(patterns)) return std::nullopt;
  return patterns;
}

Term operands_before(const Statement& statement, Sort sort) {
  return Term::variable(unused_index(statement), kBeforeName, sort);
}

Term operands_after(const Statement& statement, Sort sort) {
  return Term::variable(unused_index(statement) + 1, kAfterName, sort);
}

Term extended(const Term& term, const Pattern& pattern, const Statement& statement, bool before, bool after) {
  if (!before && !after) return term;
  std::vector<Term> operands;
  if (before) operands.push_back(operands_before(statement, term.sort()));
  operands.push_back(term);
  if (after) operands.push_back(operands_after(statement, term.sort()));
  return Term::apply(pattern.term.symbol(), term.sort(), operands);
}

}  // namespace modulo::engine
