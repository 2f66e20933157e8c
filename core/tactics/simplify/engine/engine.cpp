#include "engine/engine.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "engine/still_firing.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::engine {
namespace {

// The same redex can also stand at the same height by chance, but not time after time.
constexpr std::size_t kReturnsOfACircle = 16;
// The bits of an extension: whether there are operands before the redex, and after it.
constexpr std::size_t kHasBefore = 2, kHasAfter = 1;

// Counts an occurrence that is not an operand of `op` twice.
std::size_t weight_of_uses(const Term& variable, const Term& term, const Symbol* op, const Symbol* parent = nullptr) {
  if (term == variable) return parent == op ? 1 : 2;
  std::size_t weight = 0;
  for (const Term& argument : term.arguments()) {
    if (!argument.has_variables()) continue;
    weight += platform::deep([&] { return weight_of_uses(variable, argument, op, term.symbol()); });
  }
  return weight;
}

// A variable that takes several of the redex's own operands may hold another redex. It is simplified first, unless its
// one use puts it back under the same operator.
std::vector<Term> unsettled_variables(const Pattern& pattern, const Statement& statement, const Term& result) {
  std::vector<Term> unsettled;
  for (const Term& operand : pattern.term.arguments()) {
    if (!operand.is_variable() || std::ranges::count(unsettled, operand) != 0) continue;
    std::size_t weight = 0;
    const auto weigh = [&](const Term& term) { weight += weight_of_uses(operand, term, pattern.term.symbol()); };
    weigh(result);
    for (const Premise& premise : statement.premises) for_each_term(premise.statement, weigh);
    if (weight > 1) unsettled.push_back(operand);
  }
  return unsettled;
}

bool has_conditional(const Statement& statement) {
  bool found = false;
  for_each_term(statement, [&](const Term& term) {
    for_each_subterm(term, [&](const Term& part) {
      found = found || is_conditional(part.symbol());
      return !found;
    });
  });
  return found;
}

// Stretches share nothing, so a recursion along a product would keep n² operands unless its slots were released.
bool has_product(const Heap& heap, const Term& term) {
  bool found = false;
  for_each_subterm(term, [&](const Term& part) {
    const Laws laws = heap.signature().laws(part.symbol(), heap.sameness().at(part.sort()));
    found = found || (laws.assoc && !laws.comm);
    return !found;
  });
  return found;
}

}  // namespace

Engine::Engine(const Signature& signature, Budget& budget, const Task& task, kernel::Checks checks)
    : task_(task),
      rules_(task.rules),
      evaluator_(signature, budget, checks, task.sameness, task.lawless),
      workspace_(evaluator_.heap()) {}

Engine::~Engine() = default;

bool Engine::simplify(std::vector<Term> terms, std::vector<Rewrite>* log) {
  const Heap& heap = workspace_.heap;
  log_ = log;
  auto patterns = patterns_of(rules_, workspace_);
  if (!patterns) return false;
  patterns_ = std::move(*patterns);

  compiled_.resize(patterns_.size());
  std::map<HeadId, std::vector<std::uint32_t>> by_head;
  for (std::uint32_t i = 0; i < patterns_.size(); ++i) {
    const Pattern& pattern = patterns_[i];
    const Rule& rule = rules_[pattern.rule];
    compiled_[i].steps += (rule.from().size() + rule.to().size()) / 16;
    compiled_[i].has_premises = !rule.statement->premises.empty();
    for (const Premise& premise : rule.statement->premises) {
      for_each_term(premise.statement, [&](const Term& side) { compiled_[i].steps += side.size() / 16; });
    }
    if (pattern.numeric) compiled_[i].arithmetic = std::make_unique<NumericMachine>(pattern, workspace_);
    by_head[pattern.head].push_back(i);
    values_.resize(std::max(values_.size(), rule.statement->variables.size() + 2));
  }
  for (const auto& [head, chosen] : by_head) {
    evaluator_.watch(head);
    candidates_.resize(std::size_t{head} + 1);
    if (heap.head(head).laws.assoc) {
      candidates_[head].index = std::make_unique<OperandIndex>(patterns_, chosen, workspace_);
    } else {
      candidates_[head].root = tree_.plant(chosen);
    }
  }
  for (std::size_t branch = 0; branch < task_.skipped_at.size(); ++branch) {
    if (const Term& condition = task_.skipped_at[branch]) evaluator_.skip_branch(branch, workspace_.head_of(condition));
  }
  landmark_.pin = workspace_.pin(kNothing);

  try {
    evaluator_.start(std::move(terms));
    run();
    return true;
  } catch (const Declined&) {
    return false;
  } catch (const LimitError& error) {
    if (rewrites_ == 0) throw;
    std::set<std::string_view> names;
    for (std::size_t i = 0; i < std::min<std::uint64_t>(rewrites_, recent_patterns_.size()); ++i) {
      names.insert(rules_[patterns_[recent_patterns_[i]].rule].name);
    }
    throw still_firing(error, names);
  }
}

Machine& Engine::machine_of(std::uint32_t pattern) {
  std::unique_ptr<Machine>& machine = compiled_[pattern].machine;
  if (!machine) {
    machine = std::make_unique<Machine>(patterns_[pattern], *rules_[patterns_[pattern].rule].statement, workspace_);
  }
  return *machine;
}

bool Engine::accept(std::uint32_t pattern, Ref redex) {
  if (compiled_[pattern].has_premises) {
    Attempt attempt{.pattern = pattern, .has_more = true};
    if (!next_match(attempt, redex)) return false;
    attempts_.push_back(attempt);
    return true;
  }
  if (const auto& arithmetic = compiled_[pattern].arithmetic) {
    if (!arithmetic->match(redex, values_.data())) return false;
    use(pattern, false, arithmetic->has_rest());
    return true;
  }
  Machine& machine = machine_of(pattern);
  if (!machine.match(redex)) return false;
  machine.write_values(values_.data());
  use(pattern, machine.has_before(), machine.has_after());
  return true;
}

void Engine::use(std::uint32_t pattern, bool before, bool after) {
  const std::size_t extension = (before ? kHasBefore : 0) | (after ? kHasAfter : 0);
  const kernel::Evaluator::Equation*& equation = compiled_[pattern].equations[extension];
  if (equation == nullptr) {
    equation = admit(patterns_[pattern], extension);
    compiled_[pattern].compares_premises = !task_.hypotheses.empty() || may_hold_as_written(equation->statement());
  }
  equation_ = equation;
  pattern_ = pattern;
}

// Goes on from where the decision tree has led, or asks the index if the head is associative.
bool Engine::choose(Ref redex, DecisionTree::Fork* fork, std::uint32_t first_pattern) {
  const auto attempt = [&](std::uint32_t pattern) { return pattern >= first_pattern && accept(pattern, redex); };
  if (const auto& index = candidates_[workspace_.heap.head_of(redex)].index) return index->any(redex, attempt);
  for (; fork != nullptr; fork = tree_.descend(fork->otherwise, redex)) {
    if (fork->kind == DecisionTree::Fork::Kind::match && fork->pattern >= first_pattern) {
      tree_.write_values(*fork, values_.data());
      use(fork->pattern, false, false);
      if (compiled_[pattern_].has_premises) {
        attempts_.push_back({pattern_});
      } else {
        fork->equation = equation_;
      }
      return true;
    }
    if (std::ranges::any_of(fork->candidates, attempt)) return true;
  }
  return false;
}

void Engine::run() {
  Budget& budget = workspace_.heap.budget();
  for (;;) {
    Ref redex = evaluator_.next();
    if (redex != kNothing) [[likely]] {
      DecisionTree::Fork* const fork = tree_.descend(candidates_[evaluator_.watched_head()].root, redex);
      if (fork != nullptr && fork->equation != nullptr) {
        tree_.write_values(*fork, values_.data());
        equation_ = fork->equation;
        pattern_ = fork->pattern;
      } else if (!choose(redex, fork, 0)) {
        continue;
      }
    } else {
      if (attempts_.empty()) return;
      redex = weigh_premise();
      if (redex == kNothing) continue;
    }
    const Compiled& compiled = compiled_[pattern_];
    budget.spend(compiled.steps);
    if (compiled.has_premises) {
      begin_attempt(redex);
    } else {
      watch_for_circles(redex, evaluator_.height(), values_.data());
    }
    recent_patterns_[rewrites_++ % recent_patterns_.size()] = pattern_;
    if (log_ != nullptr) log_->push_back(describe(redex));
    evaluator_.rewrite(equation_, values_.data());
  }
}

Setting Engine::setting_of(const Pattern& pattern, std::size_t extension) const {
  const Rule& rule = rules_[pattern.rule];
  const Term context = extended(Term::hole(rule.from().sort()), pattern, *rule.statement, (extension & kHasBefore) != 0,
                                (extension & kHasAfter) != 0);
  Setting setting{context, plug(context, rule.to())};
  if (workspace_.heap.head(pattern.head).laws.assoc && !pattern.numeric) {
    setting.unsettled = unsettled_variables(pattern, *rule.statement, setting.right);
  }
  return setting;
}

const kernel::Evaluator::Equation* Engine::admit(const Pattern& pattern, std::size_t extension) {
  const Rule& rule = rules_[pattern.rule];
  if (rule.is_beyond) throw Declined();
  Setting setting = setting_of(pattern, extension);
  // Such a value could be used first in a branch that is skipped, and so never be simplified.
  if (!setting.unsettled.empty() && has_conditional(*rule.statement)) throw Declined();
  const auto direction = rule.backwards ? kernel::Direction::backwards : kernel::Direction::forwards;
  const bool releases_slots = has_product(workspace_.heap, plug(setting.context, rule.from()));
  const auto* equation = evaluator_.admit(*rule.statement, direction, setting.context,
                                          {pattern.head, std::move(setting.unsettled), releases_slots});
  rules_used_.push_back(&rule);
  return equation;
}

[[gnu::cold]] Rewrite Engine::describe(Ref redex) {
  const Heap& heap = workspace_.heap;
  const Pattern& pattern = patterns_[pattern_];
  const Rule& rule = rules_[pattern.rule];
  const auto& equations = compiled_[pattern_].equations;
  const auto extension = static_cast<std::size_t>(std::ranges::find(equations, equation_) - equations.begin());
  Rewrite rewrite{heap.term(redex, logged_terms_), &rule, setting_of(pattern, extension), {{}, rule.sorts}};
  const Ref* value = values_.data();
  for (const auto& variables : {rule.statement->variables, variables_of(rewrite.setting.context)}) {
    for (const Term& variable : variables) rewrite.values.bind(variable, heap.term(*value++, logged_terms_));
  }
  return rewrite;
}

// Whether the landmark keeps coming round, or, at the doubling intervals, the rewrite changes nothing or is needless.
// An endless run of such rewrites is so caught in a few times the time that it took to begin. Otherwise the landmark
// may move.
bool Engine::goes_nowhere(Ref redex, std::size_t height, const Ref* values) {
  Heap& heap = workspace_.heap;
  const bool is_level = height == landmark_.height;
  if (is_level && heap.equal(redex, heap.pins[landmark_.pin])) return ++landmark_.returns == kReturnsOfACircle;
  if (rewrites_ >= landmark_.next_move) {
    landmark_.next_move = (2 * rewrites_) + 1;
    if (labours_over_a_plain_premise()) return true;
    const Rule& rule = rules_[patterns_[pattern_].rule];
    const Ref from = workspace_.build(rule.from(), rule.statement->variables, values);
    if (heap.equal(from, workspace_.build(rule.to(), rule.statement->variables, values))) return true;
  } else if (is_level) {
    return false;
  }
  heap.pins[landmark_.pin] = redex;
  landmark_.key = heap.key(redex);
  landmark_.height = height;
  landmark_.returns = 0;
  return false;
}

}  // namespace modulo::engine
