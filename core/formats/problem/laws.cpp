#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "formats/problem/cursor.hpp"
#include "formats/problem/problem.hpp"

namespace modulo::formats {
namespace {

enum class LawShape : std::uint8_t { assoc, comm, left_unit, right_unit };

struct StatedLaw {
  LawShape shape;
  FunctionId op;
  FunctionId unit = 0;
};

class LawSpotter {
 public:
  explicit LawSpotter(const Problem& problem) : problem_(problem) {}

  [[nodiscard]] std::optional<StatedLaw> stated_by(const Claim& claim) const {
    if (!claim.premises.empty()) return std::nullopt;
    const std::optional<StatedLaw> law = stated(term(claim.left), term(claim.right));
    return law ? law : stated(term(claim.right), term(claim.left));
  }

 private:
  [[nodiscard]] const Expression& term(TermId id) const { return problem_.terms[id]; }
  [[nodiscard]] const Expression& first(const Expression& pair) const { return term(pair.arguments[0]); }
  [[nodiscard]] const Expression& second(const Expression& pair) const { return term(pair.arguments[1]); }
  static bool is_constant(const Expression& one) { return one.head && one.arguments.empty(); }
  static bool same_variable(const Expression& one, const Expression& other) {
    return !one.head && !other.head && one.least_variable == other.least_variable;
  }

  [[nodiscard]] std::optional<StatedLaw> stated(const Expression& left, const Expression& right) const {
    if (!left.head || left.arguments.size() != 2) return std::nullopt;
    const FunctionId op = *left.head;
    const Expression& x = first(left);
    const Expression& y = second(left);
    if (x.head && is_constant(x) && same_variable(y, right)) return StatedLaw{LawShape::left_unit, op, *x.head};
    if (y.head && is_constant(y) && same_variable(x, right)) return StatedLaw{LawShape::right_unit, op, *y.head};
    if (right.head != op) return std::nullopt;
    if (same_variable(x, second(right)) && same_variable(y, first(right)) && !same_variable(x, y)) {
      return StatedLaw{LawShape::comm, op};
    }
    const Expression& inner = second(right);
    if (x.head == op && inner.head == op && same_variable(first(x), first(right)) &&
        same_variable(second(x), first(inner)) && same_variable(y, second(inner)) &&
        std::set{first(x).least_variable, second(x).least_variable, y.least_variable}.size() == 3) {
      return StatedLaw{LawShape::assoc, op};
    }
    return std::nullopt;
  }

  const Problem& problem_;
};

}  // namespace

void adopt_laws(Problem& problem) {
  std::vector<std::optional<StatedLaw>> laws;
  std::map<std::pair<FunctionId, FunctionId>, std::set<LawShape>> unit_sides;
  for (const Fact& axiom : problem.axioms) {
    const std::optional<StatedLaw> law = LawSpotter(problem).stated_by(problem.claims[axiom.claim]);
    laws.push_back(law);
    if (!law) continue;
    if (law->shape == LawShape::assoc) {
      problem.functions[law->op].assoc = true;
    } else if (law->shape == LawShape::comm) {
      problem.functions[law->op].comm = true;
    } else {
      unit_sides[{law->op, law->unit}].insert(law->shape);
    }
  }

  const auto adopt = [&](const StatedLaw& law) {
    if (law.shape == LawShape::assoc || law.shape == LawShape::comm) return true;
    Function& op = problem.functions[law.op];
    if (!op.unit && (op.comm || unit_sides[{law.op, law.unit}].size() == 2)) op.unit = law.unit;
    return op.unit == law.unit;
  };
  std::vector<Fact> others;
  for (std::size_t index = 0; index < laws.size(); ++index) {
    Fact& axiom = problem.axioms[index];
    if (const std::optional<StatedLaw>& law = laws[index]; law && adopt(*law)) {
      Comments& comments = problem.functions[law->op].comments;
      comments.insert(comments.end(), axiom.comments.begin(), axiom.comments.end());
      comments.push_back("The axiom " + cited(axiom.name) + " is a law here.");
    } else {
      others.push_back(std::move(axiom));
    }
  }
  problem.axioms = std::move(others);
}

}  // namespace modulo::formats
