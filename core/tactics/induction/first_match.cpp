#include "tactics/induction/first_match.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "platform/stack.hpp"
#include "tactics/induction/define.hpp"
#include "term/function.hpp"

namespace modulo::tactics {
namespace {

constexpr std::size_t kMostMissingCases = 32;

class FirstMatchSplitter {
 public:
  FirstMatchSplitter(const Symbol* op, std::span<const WrittenEquation> written, const Signature& signature,
                     Budget& budget, const IsDeclared& is_declared)
      : op_(op), written_(written), signature_(signature), budget_(budget), is_declared_(is_declared) {}

  FirstMatch run() {
    if (written_.empty()) {
      for (const Sort sort : op_->parameters) slots_.push_back({sort});
    } else {
      for (const Term& pattern : written_[0].patterns) slots_.push_back({pattern.sort()});
    }
    arity_ = slots_.size();
    std::vector<Row> rows;
    for (const WrittenEquation& equation : written_) {
      Row& row = rows.emplace_back(Row{rows.size()});
      row.add_tests(0, equation.patterns);
    }
    split(std::move(rows));
    return std::move(result_);
  }

 private:
  // An argument, or a field of a slot that has been split on the way to the present case.
  struct Slot {
    Sort sort;
    const DataType* data = nullptr;  // if it has been split
    std::size_t index = 0;           // of its case
    std::size_t first_field = 0;
    std::size_t field_count = 0;
  };

  struct Test {
    std::size_t slot;
    Term pattern;  // never a variable
  };

  // An equation that may still match, with what is left to test.
  struct Row {
    std::size_t equation;
    std::vector<Test> tests;

    void add_tests(std::size_t first_slot, const std::vector<Term>& patterns) {
      for (std::size_t i = 0; i < patterns.size(); ++i) {
        if (!patterns[i].is_variable()) tests.push_back({first_slot + i, patterns[i]});
      }
    }
  };

  // The left side of the present case, as it is built.
  struct Leaf {
    NameSupply supply;
    std::vector<std::string> names;      // by slot; empty where one must be chosen
    std::vector<std::string> preferred;  // by slot
    std::vector<Term> terms;             // by slot; a sum's inner slots have none until they are asked for
    std::vector<Term> variables;
  };

  void split(std::vector<Row> rows) {
    if (is_done()) return;
    if (rows.empty()) {
      Leaf leaf = new_leaf();
      return result_.missing.push_back(left_side(leaf));
    }
    if (rows[0].tests.empty()) return add_equation(rows[0].equation);

    const std::size_t slot = slot_to_split(rows);
    const Sort sort = slots_[slot].sort;
    const DataType& data = *signature_.data_type(sort);
    const std::size_t first_field = slots_.size();
    std::vector<std::vector<Row>> groups = by_case(std::move(rows), slot, data.cases.size());
    for (std::size_t index = 0; index < groups.size(); ++index) {
      for (const Sort field : data.field_sorts(index, sort)) slots_.push_back({field});
      slots_[slot] = {sort, &data, index, first_field, slots_.size() - first_field};
      platform::deep([&] { split(std::move(groups[index])); });
      slots_.resize(first_field);
    }
    slots_[slot] = {sort};
  }

  [[nodiscard]] bool is_done() const {
    const bool is_full = result_.equations.size() >= written_.size() + kMaxAddedEquations;
    if (is_full && result_.missing.empty()) {
      throw LimitError(
          fmt::format("splitting the patterns until none overlap adds more than {} equations", kMaxAddedEquations));
    }
    return is_full || result_.missing.size() >= kMostMissingCases;
  }

  // Of those that the first row tests, the one that the longest run of rows does, which splits the fewest needlessly.
  [[nodiscard]] std::size_t slot_to_split(const std::vector<Row>& rows) const {
    std::optional<std::pair<std::ptrdiff_t, std::size_t>> best;
    for (const Test& test : rows[0].tests) {
      const auto end = std::ranges::find_if(rows, [&](const Row& row) {
        budget_.spend(row.tests.size());
        return std::ranges::count(row.tests, test.slot, &Test::slot) == 0;
      });
      const std::pair rank(rows.begin() - end, test.slot);
      best = std::min(best.value_or(rank), rank);
    }
    return best.value().second;
  }

  [[nodiscard]] std::vector<std::vector<Row>> by_case(std::vector<Row> rows, std::size_t slot,
                                                      std::size_t count) const {
    std::vector<std::vector<Row>> groups(count);
    for (Row& row : rows) {
      const auto test = std::ranges::find(row.tests, slot, &Test::slot);
      if (test == row.tests.end()) {
        budget_.spend(count * (1 + row.tests.size()));
        for (std::vector<Row>& group : groups) group.push_back(row);
        continue;
      }
      const ConstructorForm form = constructor_form(signature_, test->pattern).value();
      row.tests.erase(test);
      row.add_tests(slots_.size(), form.fields);
      groups[form.index].push_back(std::move(row));
    }
    return groups;
  }

  void add_equation(std::size_t source) {
    const WrittenEquation& equation = written_[source];
    std::vector<std::pair<Term, std::size_t>> bindings;
    for (std::size_t i = 0; i < arity_; ++i) locate_variables(equation.patterns[i], i, bindings);

    Leaf leaf = new_leaf();
    leaf.supply.reserve_all({.conclusion = {equation.right, equality(), equation.right}});
    for (const auto& [variable, slot] : bindings) {
      const std::string& name = variable.symbol()->name;
      if (name.empty() || name == "_") continue;
      if (slots_[slot].data == nullptr) {
        leaf.supply.reserve(leaf.names[slot] = name);
      } else {
        leaf.supply.release(leaf.preferred[slot] = name);
      }
    }
    const Term left = left_side(leaf);
    Substitution values;
    for (const auto& [variable, slot] : bindings) values.bind(variable, term_at(slot, leaf));
    for_each_subterm(equation.right, [&](const Term& node) {
      budget_.spend();
      return !node.is_ground();
    });
    result_.equations.push_back(
        {{std::move(leaf.variables), {}, {left, equality(), substitute(equation.right, values)}}, source, values});
  }

  void locate_variables(const Term& pattern, std::size_t slot, std::vector<std::pair<Term, std::size_t>>& found) const {
    if (pattern.is_variable()) return found.push_back({pattern, slot});
    if (!pattern.has_variables()) return;
    const std::vector<Term> fields = constructor_form(signature_, pattern).value().fields;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      platform::deep([&] { locate_variables(fields[i], slots_[slot].first_field + i, found); });
    }
  }

  [[nodiscard]] Leaf new_leaf() const {
    budget_.spend(slots_.size());
    const std::vector<std::string> unnamed(slots_.size());
    return {NameSupply(is_declared_), unnamed, unnamed, std::vector<Term>(slots_.size())};
  }

  Term left_side(Leaf& leaf) const {
    std::vector<Term> arguments;
    for (std::size_t i = 0; i < op_->parameters.size(); ++i) arguments.push_back(term_at(i, leaf));
    Term left = Term::apply(op_, op_->result, arguments);
    for (std::size_t i = arguments.size(); i < arity_; ++i) left = call(left, term_at(i, leaf));
    return left;
  }

  Term term_at(std::size_t slot, Leaf& leaf) const {
    if (!leaf.terms[slot]) leaf.terms[slot] = platform::deep([&] { return build(slot, leaf); });
    return leaf.terms[slot];
  }

  // A variable that was split passes its name on to the first field of its sort.
  Term build(std::size_t slot, Leaf& leaf) const {
    const auto& [sort, data, index, first_field, field_count] = slots_[slot];
    if (data == nullptr) {
      const std::string name =
          leaf.names[slot].empty() ? leaf.supply.fresh(sort, leaf.preferred[slot]) : leaf.names[slot];
      return leaf.variables.emplace_back(Term::variable(static_cast<std::uint32_t>(leaf.variables.size()), name, sort));
    }
    if (data->is_natural()) return build_sum(slot, leaf);
    std::vector<Term> fields;
    for (std::size_t field = first_field; field < first_field + field_count; ++field) {
      if (slots_[field].sort == sort && leaf.preferred[field].empty()) leaf.preferred[field] = leaf.preferred[slot];
      fields.push_back(term_at(field, leaf));
    }
    return data->construct(index, sort, std::move(fields));
  }

  // `n + 2`, and not `n + 1 + 1`.
  Term build_sum(std::size_t slot, Leaf& leaf) const {
    const DataType& data = *slots_[slot].data;
    Summands parts;
    for (; slots_[slot].field_count != 0; slot = slots_[slot].first_field) {
      std::string& inherited = leaf.preferred[slots_[slot].first_field];
      if (inherited.empty()) inherited = leaf.preferred[slot];
      parts.ones += 1;
    }
    if (slots_[slot].data == nullptr) parts.others.push_back(term_at(slot, leaf));
    return data.sum(std::move(parts));
  }

  const Symbol* op_;
  std::span<const WrittenEquation> written_;
  const Signature& signature_;
  Budget& budget_;
  const IsDeclared& is_declared_;
  std::size_t arity_ = 0;
  std::vector<Slot> slots_;
  FirstMatch result_;
};

}  // namespace

FirstMatch split_by_first_match(const Symbol* op, std::span<const WrittenEquation> written, const Signature& signature,
                                Budget& budget, const IsDeclared& is_declared) {
  return FirstMatchSplitter(op, written, signature, budget, is_declared).run();
}

}  // namespace modulo::tactics
