#include "random_scripts/theory.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

#include "check/checker.hpp"

namespace modulo::random_scripts {
namespace {

constexpr int kAxiomCandidates = 90;
constexpr std::size_t kMaxAxioms = 16;

const std::vector<std::string> kReflexive{"=", "~", "==", "<=", "<<"};
const std::vector<std::string> kVariances{"=", "~", "==", "<=", "<=", "flip <=", "flip <=", "<<", "flip <<"};

std::string subject_of(const Operation& operation) {
  return concat({"(", operation.name, " : ", operation.sorts(), ")"});
}

Formula related(char sort, const std::string& left, const std::string& variance, const std::string& right) {
  return variance.starts_with("flip ") ? Formula{sort, right, variance.substr(5), left}
                                       : Formula{sort, left, variance, right};
}

LawLine proper_line(const Operation& operation, const std::vector<std::string>& arguments, const std::string& result) {
  std::string text = "proper " + subject_of(operation) + " : ";
  Rule rule;
  std::vector<std::string> before;
  std::vector<std::string> after;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const char sort = operation.parameters[i];
    before.push_back({variables_of_sort(sort)[2 * i]});
    after.push_back({variables_of_sort(sort)[(2 * i) + 1]});
    rule.premises.push_back(related(sort, before[i], arguments[i], after[i]));
    text += (i == 0 ? "" : ", ") + arguments[i];
  }
  rule.conclusion = related(operation.result, operation.applied_to(before), result, operation.applied_to(after));
  return {text + " -> " + result, &operation, {rule}};
}

void propose_instances(const Model& model, const Operation& op, const std::string& relation,
                       std::vector<LawLine>& lines) {
  const std::string_view variables = variables_of_sort(op.parameters[0]);
  const std::string x{variables[0]};
  const std::string y{variables[1]};
  const std::string z{variables[2]};
  const auto join = [&](const std::string& left, const std::string& right) { return op.applied_to({left, right}); };
  const auto says = [&](const std::string& left, const std::string& right) {
    return Rule{.conclusion = {op.result, left, relation, right}};
  };
  const auto propose = [&](const std::string& law, std::vector<Rule> rules) {
    const std::string up_to = relation == "=" ? "" : " for " + relation;
    lines.push_back({concat({"instance ", subject_of(op), " : ", law, up_to}), &op, std::move(rules)});
  };
  propose("comm", {says(join(x, y), join(y, x))});
  if (op.parameters[0] != op.result) return;
  propose("assoc", {says(join(join(x, y), z), join(x, join(y, z)))});
  propose("idem", {says(join(x, x), x)});
  for (const Operation& unit : model.operations()) {
    if (!unit.parameters.empty() || unit.result != op.result) continue;
    propose("unit " + unit.name, {says(join(unit.name, x), x), says(join(x, unit.name), x)});
  }
}

// In an order in which most can be declared: laws after the morphisms that they need, and before those that they bar.
std::vector<LawLine> propose_laws(const Model& model, Random& random) {
  std::vector<LawLine> lines;
  for (const Operation& op : model.operations()) {
    const std::size_t arity = op.parameters.size();
    if (arity == 0) continue;
    const auto propose_mixed = [&](int count) {
      while (count-- > 0) {
        std::vector<std::string> arguments;
        while (arguments.size() < arity) arguments.push_back(random.pick(kVariances));
        lines.push_back(proper_line(op, arguments, random.pick(kVariances)));
      }
    };
    if (random.percent(20)) propose_mixed(2);
    for (const std::string& relation : kReflexive) {
      if (relation != "=") lines.push_back(proper_line(op, std::vector(arity, relation), relation));
    }
    if (arity == 2 && op.parameters[0] == op.parameters[1]) {
      for (const std::string& relation : kEquivalences) propose_instances(model, op, relation, lines);
    }
    lines.push_back(proper_line(op, std::vector<std::string>(arity, "flip <="), "<="));
    if (arity == 2) lines.push_back(proper_line(op, {"<=", "flip <="}, "<="));
    propose_mixed(4);
  }
  std::size_t count = 0;
  for (LawLine& line : lines) {
    for (Rule& rule : line.rules) rule.name = "law" + std::to_string(++count);
  }
  return lines;
}

Formula random_formula(const Model& model, Random& random, int depth) {
  const char sort = random.percent(65) ? 'A' : 'B';
  const Formula formula{sort, random_term(model, random, sort, depth),
                        random.percent(25) ? "<=" : random.pick(kRelations), random_term(model, random, sort, 1)};
  return random.percent(50) ? formula : formula.turned();
}

std::vector<Rule> propose_axioms(const Model& model, Random& random) {
  std::vector<Rule> rules;
  for (int i = 0; i < kAxiomCandidates; ++i) {
    Rule rule{"fact" + std::to_string(i), {}, random_formula(model, random, 2), i == 0};
    if (random.percent(20)) rule.premises.push_back(random_formula(model, random, 0));
    if (rule.conclusion.left != rule.conclusion.right) rules.push_back(std::move(rule));
  }
  return rules;
}

std::string as_axiom(const Rule& rule) {
  return concat({"axiom ", rule.name, ": ", rule.statement(), "\n"});
}

}  // namespace

std::set<std::string> axioms_that_hold(const std::string& script, const Judge& holds) {
  std::set<std::string> names;
  const check::SnapshotPtr snapshot = check::check_text(script);
  for (const check::Item& item : snapshot->items()) {
    if (!item.text().starts_with("axiom")) continue;
    if (!item.fact()) throw std::logic_error("this cannot be read: " + std::string(item.text()));
    if (holds(item.fact()->statement)) names.insert(item.fact()->name);
  }
  return names;
}

std::string LawLine::by_its_rules() const {
  return concat({text, " by ", rules.front().name, rules.size() > 1 ? ", " + rules.back().name : "", "\n"});
}

Theory random_theory(const Model& model, Random& random) {
  const std::vector<LawLine> lines = propose_laws(model, random);
  const std::vector<Rule> axioms = propose_axioms(model, random);
  std::string candidates;
  for (const LawLine& line : lines) {
    for (const Rule& rule : line.rules) candidates += as_axiom(rule);
  }
  for (const Rule& rule : axioms) candidates += as_axiom(rule);
  const std::set<std::string> true_names = axioms_that_hold(model.vocabulary() + candidates, model.judge());
  const auto is_true = [&](const Rule& rule) { return true_names.contains(rule.name); };

  Theory theory{model.vocabulary()};
  std::map<std::string, std::string> facts_about;  // by the operator's name, so with those of its other overloads
  for (const LawLine& line : lines) {
    for (const Rule& rule : line.rules) {
      if (!is_true(rule)) continue;
      theory.text += as_axiom(rule);
      std::string& names = facts_about[line.operation->name];
      names += (names.empty() ? "" : ", ") + rule.name;
    }
  }
  for (const LawLine& line : lines) {
    if (std::all_of(line.rules.begin(), line.rules.end(), is_true)) {
      if (random.percent(85)) theory.text += random.percent(50) ? line.text + "\n" : line.by_its_rules();
      theory.true_laws.push_back(line);
    } else {
      const std::string& names = facts_about[line.operation->name];
      if (!names.empty() && random.percent(30)) theory.text += concat({line.text, " by ", names, "\n"});
      theory.false_laws.push_back(line);
    }
  }
  for (const Rule& rule : axioms) {
    if (!is_true(rule) || theory.axioms.size() == kMaxAxioms) continue;
    theory.text += as_axiom(rule);
    theory.axioms.push_back(rule);
  }
  return theory;
}

}  // namespace modulo::random_scripts
