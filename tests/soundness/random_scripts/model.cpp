#include "random_scripts/model.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>
#include <stdexcept>

namespace modulo::random_scripts {
namespace {

using Value = std::size_t;
using Function = Value (*)(Value x, Value y, Value top);

// Functions on 0..top that have laws, or are monotone or antitone. Results past `top` are cut off.
const std::vector<Function> kBinaryFunctions{
    [](Value x, Value y, Value) { return std::max(x, y); },
    [](Value x, Value y, Value) { return std::min(x, y); },
    [](Value x, Value y, Value) { return x + y; },
    [](Value x, Value y, Value) { return x * y; },
    [](Value x, Value y, Value top) { return (x + y) % (top + 1); },
    [](Value x, Value y, Value) { return x - std::min(x, y); },
    [](Value x, Value y, Value) { return x != 0 ? x : y; },
    [](Value x, Value, Value) { return x; },
    [](Value x, Value y, Value) { return (x + y) / 2; },
    [](Value x, Value y, Value top) { return top - std::min({x, y, top}); },
};
const std::vector<Function> kUnaryFunctions{
    [](Value x, Value, Value) { return x; },
    [](Value x, Value, Value) { return x + 1; },
    [](Value x, Value, Value) { return x / 2; },
    [](Value x, Value, Value top) { return top - std::min(x, top); },
    [](Value x, Value, Value top) { return x == 0 ? top : 0; },
    [](Value x, Value, Value top) { return (x + 1) % (top + 1); },
};

char letter_of(Sort sort) {
  return sort.name().front();
}

void collect_variables(const Statement& statement, std::set<const Symbol*>& found) {
  for (const Premise& premise : statement.premises) collect_variables(premise.statement, found);
  for (const Term& side : {statement.conclusion.left, statement.conclusion.right}) {
    for (const Term& variable : variables_of(side)) found.insert(variable.symbol());
  }
}

}  // namespace

std::string Operation::applied_to(const std::vector<std::string>& arguments) const {
  if (arguments.empty()) return name;
  if (arguments.size() == 1) return concat({name, "(", arguments[0], ")"});
  if (name == "+" || name == "*" || name == "&") return concat({"(", arguments[0], " ", name, " ", arguments[1], ")"});
  return concat({name, "(", arguments[0], ", ", arguments[1], ")"});
}

std::string Operation::sorts() const {
  std::string text;
  for (const char parameter : parameters) text += (text.empty() ? "" : ", ") + std::string(1, parameter);
  return text + (text.empty() ? "" : " -> ") + result;
}

Model::Model(Random& random) : vocabulary_("sort E\n"), carriers_{{'E', {}}} {
  add_sort('A', random);
  add_sort('B', random);
  const auto declare = [&](const Operation& operation, const char* fixity) {
    vocabulary_ += concat({"op ", operation.name, " : ", operation.sorts(), fixity, "\n"});
    add_operation(operation, random);
  };
  declare({"+", "AA", 'A'}, " infixl 50");
  declare({"+", "BB", 'B'}, " infixl 50");
  declare({"*", "AA", 'A'}, " infixr 60");
  declare({"f", "A", 'A'}, "");
  declare({"g", "A", 'A'}, "");
  declare({"f", "B", 'B'}, "");
  declare({"norm", "B", 'A'}, "");
  declare({"lift", "A", 'B'}, "");
  declare({"act", "AB", 'B'}, "");
  declare({"gap", "BB", 'A'}, "");
  // Nothing ties what a polymorphic operator does at one sort to what it does at another.
  vocabulary_ += "op & : 'a, 'a -> 'a infixl 40\n";
  add_operation({"&", "AA", 'A'}, random);
  add_operation({"&", "BB", 'B'}, random);
}

void Model::add_sort(char sort, Random& random) {
  const Carrier carrier = carriers_[sort] = {2 + random.below(2), 1 + random.below(2)};
  const std::size_t size = carrier.size();
  const std::string name(1, sort);
  vocabulary_ += "sort " + name + "\n";
  for (const Value value : std::set<Value>{0, std::min(carrier.tags + random.below(2), size - 1), size - 1}) {
    operations_.push_back({(sort == 'A' ? "a" : "b") + std::to_string(value), "", sort, {value}});
    vocabulary_ += concat({"const ", operations_.back().name, " : ", name, "\n"});
  }

  const auto relate = [&](const char* relation, const char* kind, const std::function<bool(Value, Value)>& related) {
    vocabulary_ += concat({"relation ", relation, " : ", name, " ", kind, "\n"});
    for (Value pair = 0; pair < size * size; ++pair) {
      relations_[{relation, sort}].push_back(related(pair / size, pair % size));
    }
  };
  const auto rank = [&](Value x) { return x / carrier.tags; };
  const auto tag = [&](Value x) { return x % carrier.tags; };
  const bool tags_first = random.percent(30);
  const auto relate_tags = [&] { relate("==", "equivalence", [&](Value x, Value y) { return tag(x) == tag(y); }); };
  if (tags_first) relate_tags();
  relate("~", "equivalence", [&](Value x, Value y) { return rank(x) == rank(y); });
  if (!tags_first) relate_tags();
  relate("<=", "preorder over ~", [&](Value x, Value y) { return rank(x) <= rank(y); });
  const bool descends = random.percent(50);
  relate("<<", "preorder",
         [&](Value x, Value y) { return tag(x) <= tag(y) && (descends ? rank(x) >= rank(y) : rank(x) <= rank(y)); });
  relate("<", "", [&](Value, Value) { return random.percent(75); });
}

void Model::add_operation(Operation operation, Random& random) {
  const bool is_binary = operation.parameters.size() == 2;
  const Carrier first = carriers_.at(operation.parameters[0]);
  const Carrier second = is_binary ? carriers_.at(operation.parameters[1]) : Carrier{1, 1};
  const Carrier result = carriers_.at(operation.result);
  const std::vector<Function>& functions = is_binary ? kBinaryFunctions : kUnaryFunctions;
  const Function on_ranks = random.pick(functions);
  const Function on_tags = random.pick(functions);
  const bool has_wild_tags = random.percent(25);
  const bool has_wild_ranks = random.percent(5);
  const auto part = [&](bool is_wild, Function function, Value x, Value y, Value count) {
    return is_wild ? random.below(count) : std::min(function(x, y, count - 1), count - 1);
  };
  for (Value x = 0; x < first.size(); ++x) {
    for (Value y = 0; y < second.size(); ++y) {
      const Value rank = part(has_wild_ranks, on_ranks, x / first.tags, y / second.tags, result.ranks);
      const Value tag = part(has_wild_tags, on_tags, x % first.tags, y % second.tags, result.tags);
      operation.table.push_back((rank * result.tags) + tag);
    }
  }
  operations_.push_back(std::move(operation));
}

class Model::Evaluator {
 public:
  Evaluator(const Model& model, const Statement& statement) : model_(model) { collect_variables(statement, used_); }

  bool holds(const Statement& statement, std::size_t bound = 0) {
    if (bound == statement.variables.size()) {
      return !std::all_of(statement.premises.begin(), statement.premises.end(), [&](const Premise& premise) {
        return holds(premise.statement);
      }) || holds(statement.conclusion);
    }
    const Term& variable = statement.variables[bound];
    const std::size_t index = variable.symbol()->index;
    const std::size_t count = std::min(size_of(variable), used_.contains(variable.symbol()) ? SIZE_MAX : 1);
    values_.resize(std::max(values_.size(), index + 1));
    for (Value value = 0; value < count; ++value) {
      values_[index] = value;
      if (!holds(statement, bound + 1)) return false;
    }
    return true;
  }

 private:
  [[nodiscard]] std::size_t size_of(const Term& term) const {
    return model_.carriers_.at(letter_of(term.sort())).size();
  }

  bool holds(const Claim& claim) {
    const Value left = evaluate(claim.left);
    const Value right = evaluate(claim.right);
    if (claim.relation->name == "=") return left == right;
    return model_.relations_.at({claim.relation->name, letter_of(claim.left.sort())})
        .at((left * size_of(claim.left)) + right);
  }

  Value evaluate(const Term& term) {
    if (term.is_variable()) return values_.at(term.symbol()->index);
    if (term.arguments().size() > 2) return evaluate(unfold(term));
    std::size_t row = 0;
    for (const Term& argument : term.arguments()) row = (row * size_of(argument)) + evaluate(argument);
    // Overloads differ in their results.
    for (const Operation& operation : model_.operations_) {
      if (operation.result == letter_of(term.sort()) && operation.name == term.symbol()->name) {
        return operation.table.at(row);
      }
    }
    throw std::logic_error("the model has no " + term.symbol()->name);
  }

  const Model& model_;
  std::set<const Symbol*> used_;
  std::vector<Value> values_;
};

Judge Model::judge() const {
  return [this](const Statement& statement) { return Evaluator(*this, statement).holds(statement); };
}

}  // namespace modulo::random_scripts
