#include "rewrite/engine.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "platform/stack.hpp"
#include "rewrite/machine.hpp"
#include "rewrite/operand_index.hpp"

namespace modulo::rewrite {
namespace {

constexpr std::size_t kMostNamedRules = 8;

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
kernel::Evaluator::Unsettled unsettled_variables(const Pattern& pattern, const Term& result, const Heap& heap) {
  kernel::Evaluator::Unsettled unsettled{pattern.head};
  if (!heap.head(pattern.head).laws.assoc) return unsettled;
  for (const Term& operand : pattern.term.arguments()) {
    if (operand.is_variable() && std::ranges::count(unsettled.variables, operand) == 0 &&
        weight_of_uses(operand, result, pattern.term.symbol()) > 1) {
      unsettled.variables.push_back(operand);
    }
  }
  return unsettled;
}

}  // namespace

// Made when the pattern is first tried, and first used.
struct Engine::Compiled {
  std::array<const kernel::Evaluator::Equation*, 4> equations{};  // by whether there are operands before and after
  std::unique_ptr<Machine> machine;
  std::uint32_t steps = 1;  // what one rewrite costs
};

struct Engine::Candidates {
  DecisionTree::Fork* root = nullptr;
  std::unique_ptr<OperandIndex> index;
};

Engine::Engine(const Signature& signature, Budget& budget, std::vector<Rule> rules, kernel::Checks checks)
    : rules_(std::move(rules)), evaluator_(signature, budget, checks), workspace_(evaluator_.heap()) {}

Engine::~Engine() = default;

bool Engine::simplify(std::vector<Term> terms, std::vector<Rewrite>* log) {
  Heap& heap = workspace_.heap;
  if (!std::ranges::all_of(terms, [&](const Term& term) { return has_plain_laws(heap.signature(), term); }))
    return false;
  auto patterns = patterns_of(rules_, workspace_);
  if (!patterns) return false;
  patterns_ = std::move(*patterns);

  compiled_.resize(patterns_.size());
  std::map<HeadId, std::vector<std::uint32_t>> by_head;
  for (std::uint32_t i = 0; i < patterns_.size(); ++i) {
    const Pattern& pattern = patterns_[i];
    const Rule& rule = rules_[pattern.rule];
    compiled_[i].steps += (rule.from().size() + rule.to().size()) / 16;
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
  landmark_pin_ = heap.pins.size();
  heap.pins.push_back(kNothing);

  try {
    evaluator_.start(std::move(terms));
    return run(log);
  } catch (const LimitError& error) {
    if (rewrites_ == 0) throw;
    throw LimitError(error.what() + ("; still firing: " + recent_rules()));
  }
}

bool Engine::accept(std::uint32_t pattern, Ref redex) {
  Compiled& compiled = compiled_[pattern];
  if (!compiled.machine) {
    const Pattern& wanted = patterns_[pattern];
    compiled.machine = std::make_unique<Machine>(wanted, *rules_[wanted.rule].statement, workspace_);
  }
  if (!compiled.machine->match(redex)) return false;
  compiled.machine->write_values(values_.data());
  use(pattern, compiled.machine->has_before(), compiled.machine->has_after());
  return true;
}

void Engine::use(std::uint32_t pattern, bool before, bool after) {
  const kernel::Evaluator::Equation*& equation = compiled_[pattern].equations[(before ? 2U : 0U) + (after ? 1U : 0U)];
  if (equation == nullptr) equation = admit(patterns_[pattern], before, after);
  equation_ = equation;
  pattern_ = pattern;
}

// Goes on from where the decision tree has led, or asks the index if the head is associative.
bool Engine::choose(Ref redex, DecisionTree::Fork* fork) {
  const auto attempt = [&](std::uint32_t pattern) { return accept(pattern, redex); };
  if (const auto& index = candidates_[workspace_.heap.head_of(redex)].index) return index->any(redex, attempt);
  for (; fork != nullptr; fork = tree_.descend(fork->otherwise, redex)) {
    if (fork->kind == DecisionTree::Fork::Kind::match) {
      tree_.write_values(*fork, values_.data());
      use(fork->pattern, false, false);
      fork->equation = equation_;
      return true;
    }
    if (std::ranges::any_of(fork->candidates, attempt)) return true;
  }
  return false;
}

bool Engine::run(std::vector<Rewrite>* log) {
  const Heap& heap = evaluator_.heap();
  Budget& budget = heap.budget();
  while (const Ref redex = evaluator_.next()) {
    DecisionTree::Fork* const fork = tree_.descend(candidates_[evaluator_.watched_head()].root, redex);
    if (fork != nullptr && fork->equation != nullptr) {
      tree_.write_values(*fork, values_.data());
      equation_ = fork->equation;
      pattern_ = fork->pattern;
    } else if (!choose(redex, fork)) {
      continue;
    }
    budget.spend(compiled_[pattern_].steps);
    const std::size_t height = evaluator_.height();
    const bool is_suspect = height == landmark_height_ ? heap.key(redex) == landmark_key_ : height < landmark_height_;
    if ((is_suspect || rewrites_ == next_landmark_) && goes_nowhere(redex)) return false;
    recent_patterns_[rewrites_++ % recent_patterns_.size()] = pattern_;
    if (log != nullptr) log->push_back(describe(redex));
    evaluator_.rewrite(equation_, values_.data());
  }
  return true;
}

const kernel::Evaluator::Equation* Engine::admit(const Pattern& pattern, bool before, bool after) {
  const Rule& rule = rules_[pattern.rule];
  const Term context = extended(Term::hole(rule.from().sort()), pattern, *rule.statement, before, after);
  const auto direction = rule.backwards ? kernel::Direction::backwards : kernel::Direction::forwards;
  const auto* equation = evaluator_.admit(*rule.statement, direction, context,
                                          unsettled_variables(pattern, plug(context, rule.to()), workspace_.heap));
  rules_used_.push_back(pattern.rule);
  return equation;
}

[[gnu::cold]] Rewrite Engine::describe(Ref redex) {
  const Heap& heap = workspace_.heap;
  const Pattern& pattern = patterns_[pattern_];
  const Rule& rule = rules_[pattern.rule];
  const Machine* machine = compiled_[pattern_].machine.get();
  const Term context =
      extended(Term::hole(rule.from().sort()), pattern, *rule.statement, machine != nullptr && machine->has_before(),
               machine != nullptr && machine->has_after());
  Rewrite rewrite{heap.term(redex, logged_terms_), pattern.rule, context, plug(context, rule.to())};
  const Ref* value = values_.data();
  for (const auto& variables : {rule.statement->variables, variables_of(context)}) {
    for (const Term& variable : variables) rewrite.values.bind(variable, heap.term(*value++, logged_terms_));
  }
  rewrite.unsettled = unsettled_variables(pattern, rewrite.right, heap).variables;
  return rewrite;
}

// Whether the redex is the landmark come round again, or, at the doubling intervals, the rewrite changes nothing. An
// endless run of such rewrites is so caught in twice the time that it took to begin. Otherwise the landmark may move.
bool Engine::goes_nowhere(Ref redex) {
  Heap& heap = workspace_.heap;
  const std::size_t height = evaluator_.height();
  if (height == landmark_height_ && heap.equal(redex, heap.pins[landmark_pin_])) return true;
  if (rewrites_ == next_landmark_) {
    next_landmark_ = 2 * rewrites_ + 1;
    const Rule& rule = rules_[patterns_[pattern_].rule];
    const auto instance = [&](const Term& side) {
      return workspace_.build(side, rule.statement->variables, values_.data());
    };
    const Ref from = instance(rule.from());
    if (heap.equal(from, instance(rule.to()))) return true;
  } else if (height == landmark_height_) {
    return false;
  }
  heap.pins[landmark_pin_] = redex;
  landmark_key_ = heap.key(redex);
  landmark_height_ = height;
  return false;
}

std::string Engine::recent_rules() const {
  std::set<std::string_view> names;
  for (std::size_t i = 0; i < std::min<std::uint64_t>(rewrites_, recent_patterns_.size()); ++i) {
    names.insert(rules_[patterns_[recent_patterns_[i]].rule].name);
  }
  std::string text;
  std::size_t named = 0;
  for (const std::string_view name : names) {
    if (named++ == kMostNamedRules) return text + " and others";
    text.append(text.empty() ? "`" : ", `").append(name).append("`");
  }
  return text;
}

}  // namespace modulo::rewrite
