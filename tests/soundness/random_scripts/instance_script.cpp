#include "random_scripts/instance_script.hpp"

#include <map>
#include <set>
#include <utility>

#include "random_scripts/theory.hpp"

namespace modulo::random_scripts {
namespace {

constexpr std::size_t kTheories = 10;
constexpr std::size_t kInstancesOfEach = 3;
constexpr std::size_t kAssumptionCandidates = 8;
constexpr std::string_view kVariables = "xyzw";

// What a theory's parameters are called, in the theory or in an instance.
struct Reading {
  std::string sort;
  Operation binary;
  Operation unary;
  std::string constant;
  std::string order;
};

// Its sides are in prefix form: `b` is the binary operator, `u` the unary one, and `c` the constant.
struct Comparison {
  std::string left;
  bool is_order = false;
  std::string right;
};

// Premises, and then a conclusion.
using Shape = std::vector<Comparison>;

struct Assumption {
  std::string style;
  std::string declaration;  // of a law, with `b`, `u`, `c` and `r` after `$` for the parameters
  std::vector<Shape> shapes;
};

std::string term_text(std::string_view& shape, const Reading& reading) {
  const char head = shape.front();
  shape.remove_prefix(1);
  if (head == 'c') return reading.constant;
  if (head != 'b' && head != 'u') return {head};
  std::vector<std::string> arguments{term_text(shape, reading)};
  if (head == 'b') arguments.push_back(term_text(shape, reading));
  return (head == 'b' ? reading.binary : reading.unary).applied_to(arguments);
}

std::string side_text(std::string_view shape, const Reading& reading) {
  return term_text(shape, reading);
}

std::string statement_text(const Shape& shape, const Reading& reading) {
  std::string letters;
  std::string body;
  for (const auto& [left, is_order, right] : shape) {
    letters += left + right;
    body += concat({body.empty() ? "" : " => ", side_text(left, reading), " ", is_order ? reading.order : "=", " ",
                    side_text(right, reading)});
  }
  std::string binders;
  for (const char variable : kVariables) {
    if (letters.find(variable) != std::string::npos)
      binders += concat({" (", {&variable, 1}, " : ", reading.sort, ")"});
  }
  return binders.empty() ? body : concat({"forall", binders, ", ", body});
}

std::string declaration_text(std::string_view pattern, const Reading& reading) {
  const std::map<char, std::string> names{
      {'b', reading.binary.name}, {'u', reading.unary.name}, {'c', reading.constant}, {'r', reading.order}};
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i)
    text += pattern[i] == '$' ? names.at(pattern[++i]) : std::string{pattern[i]};
  return text;
}

std::string random_side(Random& random, int depth) {
  if (depth == 0 || random.percent(20)) return {random.pick(std::string_view("xxxyc"))};
  if (random.percent(35)) return "u" + random_side(random, depth - 1);
  return concat({"b", random_side(random, depth - 1), random_side(random, depth - 1)});
}

// The first is that of the theory's relation, which every theory makes.
std::vector<Assumption> candidate_assumptions(Random& random) {
  const Comparison below{"x", true, "y"};
  std::vector<Assumption> all{{"order", "", {{{"x", true, "x"}}, {below, {"y", true, "z"}, {"x", true, "z"}}}},
                              {"law", "instance $b : assoc", {{{"bbxyz", false, "bxbyz"}}}},
                              {"law", "instance $b : comm", {{{"bxy", false, "byx"}}}},
                              {"law", "instance $b : unit $c", {{{"bcx", false, "x"}}, {{"bxc", false, "x"}}}},
                              {"proper", "proper $b : $r, $r -> $r", {{below, {"z", true, "w"}, {"bxz", true, "byw"}}}},
                              {"proper", "proper $u : $r -> $r", {{below, {"ux", true, "uy"}}}},
                              {"proper", "proper $u : flip $r -> $r", {{below, {"uy", true, "ux"}}}}};
  for (std::size_t i = 0; i < kAssumptionCandidates; ++i) {
    const Comparison claim{random_side(random, 2), random.percent(40), random_side(random, 1)};
    if (claim.left != claim.right) all.push_back({"axiom", "", {{claim}}});
  }
  return all;
}

Reading random_reading(const Model& model, Random& random) {
  const char sort = random.percent(65) ? 'A' : 'B';
  const auto pick = [&](std::size_t arity) {
    while (true) {
      const Operation& op = random.pick(model.operations());
      if (op.result == sort && op.parameters == std::string(arity, sort)) return op;
    }
  };
  return {{sort}, pick(2), pick(1), pick(0).name, random.pick(kRelations)};
}

// One theory, its instances, and the theorems that use their copies.
class InstanceWriter {
 public:
  InstanceWriter(const Model& model, Random& random, std::size_t number)
      : random_(random),
        number_(std::to_string(number)),
        own_{"S" + number_, {"mix" + number_}, {"turn" + number_}, "base" + number_, "≼"},
        assumptions_(candidate_assumptions(random)),
        has_definition_(random.percent(30)) {
    for (std::size_t i = 0; i < kInstancesOfEach; ++i) readings_.push_back(random_reading(model, random));
    // A theorem that is not proved would block most of what follows it.
    is_wishful_ = number + 1 == kTheories;
    std::string candidates;
    for (std::size_t reading = 0; reading < readings_.size(); ++reading) {
      for (std::size_t index = 0; index < assumptions_.size(); ++index) {
        for (std::size_t shape = 0; shape < assumptions_[index].shapes.size(); ++shape) {
          candidates += stated("axiom", "given", {reading, index, shape}) + "\n";
        }
      }
    }
    true_names_ = axioms_that_hold(model.vocabulary() + candidates, model.judge());
  }

  std::string text() {
    choose_assumptions();
    write_theory();
    for (std::size_t reading = 0; reading < readings_.size(); ++reading) write_instance(reading);
    return std::move(text_);
  }

 private:
  struct Place {
    std::size_t reading;
    std::size_t index;
    std::size_t shape;
  };

  [[nodiscard]] std::string name_of(std::string_view word, Place place) const {
    return concat({word, "_", number_, "r", std::to_string(place.reading), "a", std::to_string(place.index), "s",
                   std::to_string(place.shape)});
  }

  [[nodiscard]] std::string general_name(Place place) const {
    return name_of(kGeneralTheorem, {0, place.index, place.shape});
  }

  [[nodiscard]] std::string stated(std::string_view keyword, std::string_view word, Place place) const {
    return concat({keyword, " ", name_of(word, place), ": ",
                   statement_text(assumptions_[place.index].shapes[place.shape], readings_[place.reading])});
  }

  // A few that hold in the first instance, so that the others often fail by just one.
  void choose_assumptions() {
    chosen_ = {0};
    for (std::size_t index = 1; index < assumptions_.size(); ++index) {
      const auto holds = [&](std::size_t shape) { return true_names_.contains(name_of("given", {0, index, shape})); };
      if (holds(0) && holds(assumptions_[index].shapes.size() - 1) && random_.percent(55)) chosen_.push_back(index);
    }
  }

  void write_theory() {
    const std::string& sort = own_.sort;
    text_ += concat({"theory t", number_,          "\nsort ",       sort,  "\nconst ", own_.constant, " : ",
                     sort,       "\nop ",          own_.unary.name, " : ", sort,       " -> ",        sort,
                     "\nop ",    own_.binary.name, " : ",           sort,  ", ",       sort,          " -> ",
                     sort,       "\nrelation ",    own_.order,      " : ", sort,       " preorder\n"});
    if (has_definition_)
      text_ += concat({"define twice", number_, "(x : ", sort, ") = ", side_text("bxux", own_), "\n"});
    for (const std::size_t index : chosen_) {
      const Assumption& assumption = assumptions_[index];
      const std::string axiom = name_of("assumed", {0, index, 0});
      if (assumption.style == "axiom")
        text_ += concat({"axiom ", axiom, ": ", statement_text(assumption.shapes[0], own_), "\n"});
      text_ += declaration_text(assumption.declaration, own_) + "\n";
      for (std::size_t shape = 0; shape < assumption.shapes.size(); ++shape) {
        const Shape& restated = assumption.shapes[shape];
        const std::vector<std::string> hints{assumption.style == "axiom" ? " by " + axiom : "", " by h1", " by h1, h2"};
        text_ += concat({"theorem ", general_name({0, index, shape}), ": ", statement_text(restated, own_),
                         hints.at(restated.size() - 1), "\n"});
      }
    }
    text_ += "end\n";
  }

  void write_instance(std::size_t reading) {
    const Reading& target = readings_[reading];
    std::string offered;
    std::string uses;
    for (const std::size_t index : chosen_) {
      for (std::size_t shape = 0; shape < assumptions_[index].shapes.size(); ++shape) {
        const Place place{reading, index, shape};
        const bool is_true = true_names_.contains(name_of("given", place));
        if (is_true || is_wishful_) {
          text_ += is_true ? stated("axiom", "given", place) + "\n"
                           : stated("theorem", "given", place) + "\nproof\n  admit\nqed\n";
          offered += (offered.empty() ? " by " : ", ") + name_of("given", place);
        }
        uses += concat(
            {stated("theorem", assumptions_[index].style, place), "\nproof\n  apply ", general_name(place), "\nqed\n"});
      }
    }
    text_ += concat({"instance t", number_,
                     " for ",      target.sort,
                     " with ",     own_.binary.name,
                     " := ",       target.binary.name,
                     ", ",         own_.unary.name,
                     " := ",       target.unary.name,
                     ", ",         own_.constant,
                     " := ",       target.constant,
                     ", ",         own_.order,
                     " := ",       target.order,
                     offered,      "\n",
                     uses});
    // Two instances at one sort must not give one operator two definitions.
    if (!has_definition_ || reading == 0 || target.sort != readings_[0].sort) return;
    text_ += concat({"theorem ", name_of("definition", {reading, 0, 0}), ": forall x : ", target.sort, ", ",
                     side_text("bxux", readings_[0]), " = ", side_text("bxux", target), " by twice", number_, ", twice",
                     number_, "\n"});
  }

  Random& random_;
  std::string number_;
  Reading own_;
  std::vector<Assumption> assumptions_;
  bool has_definition_;
  bool is_wishful_ = false;
  std::vector<Reading> readings_;
  std::set<std::string> true_names_;
  std::vector<std::size_t> chosen_;
  std::string text_;
};

}  // namespace

std::vector<std::string> instance_style_names() {
  return {"order", "law", "proper", "axiom"};
}

std::string random_instance_script(const Model& model, Random& random) {
  std::string script = model.vocabulary();
  for (std::size_t number = 0; number < kTheories; ++number) script += InstanceWriter(model, random, number).text();
  return script;
}

}  // namespace modulo::random_scripts
