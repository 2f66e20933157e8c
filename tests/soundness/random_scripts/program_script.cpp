#include "random_scripts/program_script.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

namespace modulo::random_scripts::programs {
namespace {

constexpr std::size_t kRounds = 8;
constexpr std::size_t kGuesses = 40;

class ProgramScriptWriter {
 public:
  ProgramScriptWriter(RandomProgram& source, Interpreter& interpreter, Random& random)
      : source_(source),
        program_(source.program()),
        interpreter_(interpreter),
        random_(random),
        script_{source.text(), {}} {}

  ProgramScript write() {
    for (std::size_t function = kPlus + 1; function < program_.functions.size(); ++function) add_unfoldings(function);
    for (std::size_t round = 0; round < kRounds; ++round) {
      add_computation();
      add_confusion();
      add_confusion();
      add_inductions(guess(round % 3 != 0));
      add_conditional(round % 2 == 0);
    }
    return std::move(script_);
  }

 private:
  void add(std::string_view style, const Conjecture& conjecture, const std::string& steps) {
    const std::string name = fmt::format("{}_{}", style, script_.theorems.size());
    script_.text += fmt::format("theorem {}: {}\nproof\n{}\nqed\n", name, program_.text(conjecture), steps);
    script_.theorems.emplace(name, conjecture);
  }

  std::size_t any_function() { return source_.careful()[1 + random_.below(source_.careful().size() - 1)]; }

  // An equation as it was written is false where an earlier one overlaps it.
  void add_unfoldings(std::size_t function) {
    for (const Clause& clause : program_.functions[function].clauses) {
      add("unfolding", {clause.variables, {}, clause.equation}, fmt::format("  apply f{}", function));
    }
  }

  void add_computation() {
    const Expression term = source_.call(any_function(), {}, 3);
    const std::size_t type = program_.type_of(term, {});
    const Evaluation outcome = interpreter_.evaluate(term, {});
    std::optional<Expression> value;
    if (outcome.kind == Evaluation::Kind::value && random_.percent(60)) value = interpreter_.spelt(outcome.value, type);
    add("computation", {{}, {}, {term, value ? *value : source_.expression(type, {}, 1)}}, "  simplify");
  }

  // The premise has constructors on both sides, or is a cycle.
  void add_confusion() {
    const std::size_t type = random_.below(program_.types.size());
    Conjecture conjecture{{type}, {}, {}};
    const Expression left = source_.pattern(type, conjecture.variables, 2);
    const Expression right = source_.expression(type, conjecture.variables, 1);
    conjecture.premises.push_back({left, right});
    const std::size_t last = conjecture.variables.size() - 1;
    conjecture.claim = {Expression::variable(last),
                        source_.expression(conjecture.variables[last], conjecture.variables, 0)};
    add("congruence", conjecture, "  congruence");
  }

  // Which of the samples make the sides equal. Nothing if one cannot be evaluated.
  std::optional<std::vector<bool>> agreement(const Equality& equality, const std::vector<Values>& samples) {
    std::vector<bool> agrees;
    for (const Values& values : samples) {
      const Evaluation left = interpreter_.evaluate(equality.left, values);
      const Evaluation right = interpreter_.evaluate(equality.right, values);
      if (left.kind != Evaluation::Kind::value || right.kind != Evaluation::Kind::value) return std::nullopt;
      agrees.push_back(left == right);
      if (!agrees[0]) break;
    }
    return agrees;
  }

  // An equation about a call on variables. It is true, or else true of the smallest values, if such a one turns up.
  Conjecture guess(bool is_true) {
    Conjecture conjecture;
    for (std::size_t tries = 0; tries < kGuesses; ++tries) {
      const std::size_t function = any_function();
      const Arity& arity = program_.functions[function].arity;
      conjecture = {arity.parameters, {}, {{Expression::Kind::call, function, {}}, {}}};
      for (std::size_t i = 0; i < arity.parameters.size(); ++i)
        conjecture.claim.left.arguments.push_back(Expression::variable(i));
      conjecture.claim.right = source_.expression(arity.result, conjecture.variables, random_.below(3));
      if (text_of(conjecture.claim.left) == text_of(conjecture.claim.right)) continue;
      const auto agrees = agreement(conjecture.claim, interpreter_.samples(conjecture.variables));
      if (agrees && agrees->front() && (std::ranges::count(*agrees, false) == 0) == is_true) break;
    }
    return conjecture;
  }

  // `case` lines for the variable, each with one of `steps`, or for a case without recursion `simplify`.
  std::string by_cases(const Conjecture& conjecture, std::size_t variable, const std::vector<std::string>& steps) {
    const std::size_t type = conjecture.variables[variable];
    std::string proof = fmt::format("  induction x{}", variable);
    for (const std::size_t constructor : program_.constructors_of(type)) {
      if (random_.percent(5)) continue;
      std::vector<std::size_t> variables = conjecture.variables;
      const bool is_recursive = std::ranges::count(program_.constructors[constructor].parameters, type) != 0;
      const std::string pattern = text_of(source_.case_pattern(constructor, variables));
      proof += fmt::format("\n  case {}\n    {}", pattern, is_recursive ? random_.pick(steps) : "simplify");
    }
    return proof.find("case") == std::string::npos ? proof + " by simplify" : proof;
  }

  void add_inductions(const Conjecture& conjecture) {
    const std::size_t variable = random_.below(conjecture.variables.size());
    add("cases", conjecture, fmt::format("  cases x{} by simplify", variable));
    add("induction", conjecture, fmt::format("  induction x{} by simplify definitions, ih", variable));
    add("hypothesis", conjecture,
        by_cases(conjecture, variable,
                 {"apply ih", "simplify\n    apply ih", "simplify definitions, ih",
                  "simplify\n    simplify definitions, ih"}));
    const std::string other = conjecture.variables.size() == 1 ? "x1" : fmt::format("x{}", 1 - variable);
    add("nested", conjecture,
        by_cases(
            conjecture, variable,
            {fmt::format("induction {} by simplify definitions, ih", other),
             fmt::format("cases {} by simplify definitions, ih", other),
             fmt::format("cases {} by simplify definitions, ih, this", text_of(source_.call(any_function(), {}, 1)))}));
  }

  // The premise holds of the smallest values, and the claim is the premise again or another such equation.
  void add_conditional(bool repeats_premise) {
    Conjecture conjecture = guess(false);
    conjecture.premises.push_back(conjecture.claim);
    const std::size_t variable = random_.below(conjecture.variables.size());
    if (!repeats_premise) {
      const auto smallest = interpreter_.spelt(interpreter_.samples({conjecture.variables[variable]})[0][0],
                                               conjecture.variables[variable]);
      conjecture.claim = {Expression::variable(variable), smallest.value()};
    }
    add("premise", conjecture,
        repeats_premise ? fmt::format("  induction x{} by h1", variable)
                        : by_cases(conjecture, variable, {"apply ih", "congruence", "simplify definitions, ih"}));
  }

  RandomProgram& source_;
  const Program& program_;
  Interpreter& interpreter_;
  Random& random_;
  ProgramScript script_;
};

}  // namespace

std::vector<std::string> style_names() {
  return {"unfolding", "computation", "congruence", "cases", "induction", "hypothesis", "nested", "premise"};
}

ProgramScript random_program_script(RandomProgram& source, Interpreter& interpreter, Random& random) {
  return ProgramScriptWriter(source, interpreter, random).write();
}

}  // namespace modulo::random_scripts::programs
