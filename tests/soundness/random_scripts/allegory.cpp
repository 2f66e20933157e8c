#include "random_scripts/allegory.hpp"

#include <algorithm>
#include <map>
#include <vector>

namespace modulo::random_scripts {
namespace {

constexpr unsigned kLargestSet = 2;

// A relation has a bit for each pair.
constexpr unsigned bit_of(unsigned from, unsigned to) {
  return 1U << ((kLargestSet * from) + to);
}

class AllegoryEvaluator {
 public:
  bool holds_at_all_sets(const Statement& statement, std::span<const Sort> open) {
    if (open.empty()) return holds(statement, statement.variables);
    for (unsigned size = 0; size <= kLargestSet; ++size) {
      sizes_[open.front().index()] = size;
      if (!holds_at_all_sets(statement, open.subspan(1))) return false;
    }
    return true;
  }

 private:
  bool holds(const Statement& statement, std::span<const Term> open) {
    if (!open.empty()) {
      const unsigned all = relation_where(open.front().sort(), [](unsigned, unsigned) { return true; });
      for (unsigned value = 0; value <= all; ++value) {
        values_[open.front().symbol()->index] = value;
        if ((value & ~all) == 0 && !holds(statement, open.subspan(1))) return false;
      }
      return true;
    }
    const auto fails = [&](const Premise& premise) { return !holds(premise.statement, premise.statement.variables); };
    if (std::ranges::any_of(statement.premises, fails)) return true;
    const unsigned left = value_of(statement.conclusion.left);
    const unsigned right = value_of(statement.conclusion.right);
    return statement.conclusion.relation == equality() ? left == right : (left & ~right) == 0;
  }

  [[nodiscard]] unsigned size_of(Sort set) const {
    if (set.kind() == Sort::Kind::variable) return sizes_.at(set.index());
    return set.name() == "None" ? 0 : set.name() == "One" ? 1 : 2;
  }

  template <class Relates>
  [[nodiscard]] unsigned relation_where(Sort sort, Relates relates) const {
    const unsigned columns = size_of(sort.arguments()[1]);
    unsigned value = 0;
    for (unsigned from = size_of(sort.arguments()[0]); from-- > 0;) {
      for (unsigned to = 0; to < columns; ++to) value |= relates(from, to) ? bit_of(from, to) : 0;
    }
    return value;
  }

  unsigned value_of(const Term& term) {
    if (term.is_variable()) return values_.at(term.symbol()->index);
    if (term.arguments().size() > 2) return value_of(unfold(term));
    const std::string_view name = term.symbol()->name;
    const unsigned first = term.arguments().empty() ? 0 : value_of(term.arguments()[0]);
    const unsigned second = term.arguments().size() < 2 ? 0 : value_of(term.arguments()[1]);
    return relation_where(term.sort(), [&](unsigned from, unsigned to) {
      const auto passes = [&](unsigned via) {
        return (first & bit_of(from, via)) != 0 && (second & bit_of(via, to)) != 0;
      };
      if (name == ";") return passes(0) || passes(1);
      if (name == "|") return ((first | second) & bit_of(from, to)) != 0;
      if (name == "converse") return (first & bit_of(to, from)) != 0;
      if (name == "not") return (first & bit_of(from, to)) == 0;
      return name == "id" ? from == to : name == "top";
    });
  }

  std::map<std::uint32_t, unsigned> sizes_;   // of the sort variables
  std::map<std::uint32_t, unsigned> values_;  // of the variables
};

}  // namespace

bool holds_in_allegory(const Statement& statement) {
  return AllegoryEvaluator().holds_at_all_sets(statement, sort_variables_of(statement));
}

}  // namespace modulo::random_scripts
