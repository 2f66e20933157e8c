#include "term/morphism.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/numeral.hpp"

namespace modulo {
namespace {

constexpr std::uint64_t kMostOnesInImage = 1000;

// Empty if the sort's constructor is fixed.
Sort listed_image(const Morphism& morphism, Sort sort) {
  const auto found =
      std::ranges::find_if(morphism.sorts, [&](const auto& entry) { return same_constructor(entry.first, sort); });
  return found == morphism.sorts.end() ? Sort() : found->second;
}

// The images of the parts of one statement, which has the sort variables numbered below `own`.
class Translation {
 public:
  Translation(const Morphism& morphism, std::uint32_t own)
      : morphism_(morphism), shared_(shared_variables(morphism, own)) {}

  [[nodiscard]] Sort of(Sort sort) const { return image(morphism_, sort, shared_); }

  Term of(const Term& term, Budget& budget) {
    if (const auto found = done_.find(term.identity()); found != done_.end()) return found->second.second;
    budget.spend(1 + term.arguments().size());
    Term result = term.is_numeral() ? of_numeral(term, budget) : of_application(term, budget);
    done_.emplace(term.identity(), std::pair(term, result));
    return result;
  }

  Statement of(const Statement& statement, Budget& budget) {
    const auto& [left, relation, right] = statement.conclusion;
    Statement result{.conclusion = {of(left, budget), image(morphism_, relation), of(right, budget)}};
    for (const Term& variable : statement.variables) result.variables.push_back(of(variable, budget));
    for (const Premise& premise : statement.premises) {
      result.premises.push_back(
          {premise.name, platform::deep([&] { return of(premise.statement, budget); }), premise.has_automatic_name});
    }
    return result;
  }

 private:
  Term of_application(const Term& term, Budget& budget) {
    const Symbol* op = term.symbol();
    const Symbol* target = op->form == Symbol::Form::curried ? curried(image(morphism_, op->of)) : image(morphism_, op);
    // A flat term stands for the nesting of its own operator.
    const bool nests_alike = target->is_homogeneous() && op->is_homogeneous() &&
                             (target->fixity.kind == Fixity::Kind::infixr) == (op->fixity.kind == Fixity::Kind::infixr);
    const Term whole = target == op || nests_alike ? term : unfold(term);
    std::vector<Term> arguments;
    for (const Term& argument : whole.arguments()) {
      arguments.push_back(platform::deep([&] { return of(argument, budget); }));
    }
    return Term::apply(target, of(term.sort()), arguments);
  }

  Term of_numeral(const Term& term, Budget& budget) {
    const Symbol* plus = image(morphism_, term.symbol()->of);
    const Symbol* one = image(morphism_, term.symbol()->one);
    const Sort sort = of(term.sort());
    if (is_plus(plus) && is_one(one)) return Term::numeral(numeral_symbol(plus, one), sort, term.value());
    if (term.value() > kMostOnesInImage) {
      throw NumeralTooLarge(fmt::format("a numeral above {} cannot be spelt out with `{}` and `{}`", kMostOnesInImage,
                                        plus->name, one->name));
    }
    const std::uint64_t count = term.value().at_most(kMostOnesInImage);
    budget.spend(count);
    const Term unit = Term::apply(one, sort);
    Term sum = unit;
    for (std::uint64_t i = 1; i < count; ++i) sum = Term::apply(plus, sort, {sum, unit});
    return sum;
  }

  const Morphism& morphism_;
  std::vector<Sort> shared_;
  boost::unordered_flat_map<const void*, std::pair<Term, Term>> done_;  // the source keeps its address from reuse
};

// Numbers these variables from 0, in their order. A shared one, which has no name yet, gets a free one.
SortSubstitution without_gaps(std::vector<Sort> variables) {
  constexpr std::uint32_t kLetters = 26;
  std::ranges::sort(variables, {}, &Sort::index);
  SortSubstitution values(variables.empty() ? 0 : variables.back().index() + 1);
  std::uint32_t next = 0;
  std::uint32_t tried = 0;
  for (const Sort variable : variables) {
    std::string name = variable.name();
    for (; name.empty(); ++tried) {
      name = tried < kLetters ? std::string(1, static_cast<char>('a' + tried)) : fmt::format("a{}", tried);
      if (std::ranges::count(variables, name, &Sort::name) != 0) name.clear();
    }
    values[variable.index()] = Sort::variable(next++, name);
  }
  return values;
}

}  // namespace

const Symbol* image(const Morphism& morphism, const Symbol* symbol) {
  const auto found = morphism.symbols.find(symbol);
  return found == morphism.symbols.end() ? symbol : found->second;
}

const Relation* image(const Morphism& morphism, const Relation* relation) {
  const auto found = morphism.relations.find(relation);
  return found == morphism.relations.end() ? relation : found->second;
}

std::vector<Sort> shared_variables(const Morphism& morphism, std::uint32_t first) {
  std::vector<Sort> shared;
  for (const auto& [source, target] : morphism.sorts) {
    while (source.arguments().size() + shared.size() < target.variable_bound()) {
      shared.push_back(Sort::variable(first++, ""));
    }
  }
  return shared;
}

Sort image(const Morphism& morphism, Sort sort, std::span<const Sort> shared) {
  if (sort.kind() != Sort::Kind::named) return sort;
  SortSubstitution values;
  for (const Sort argument : sort.arguments()) {
    values.push_back(platform::deep([&] { return image(morphism, argument, shared); }));
  }
  const Sort target = listed_image(morphism, sort);
  if (!target) return values.empty() ? sort : sort.with_arguments(values);
  values.insert(values.end(), shared.begin(), shared.end());
  return substitute(target, values);
}

std::vector<Sort> image(const Morphism& morphism, std::span<const Sort> sorts) {
  std::uint32_t own = 0;
  for (const Sort sort : sorts) own = std::max(own, sort.variable_bound());
  const std::vector<Sort> shared = shared_variables(morphism, own);
  std::vector<Sort> images;
  for (const Sort sort : sorts) images.push_back(image(morphism, sort, shared));
  const SortSubstitution values = without_gaps(sort_variables_of(images));
  for (Sort& sort : images) sort = substitute(sort, values);
  return images;
}

Sort image(const Morphism& morphism, Sort sort) {
  return image(morphism, std::span<const Sort>(&sort, 1))[0];
}

Statement image(const Morphism& morphism, const Statement& statement, Budget& budget) {
  std::uint32_t own = 0;
  for (const Sort variable : sort_variables_of(statement)) own = std::max(own, variable.index() + 1);
  Statement result = Translation(morphism, own).of(statement, budget);
  const SortSubstitution values = without_gaps(sort_variables_of(result));
  return values.empty() ? result : substitute(result, {.sorts = values});
}

bool mentions(const Morphism& morphism, Sort sort) {
  return listed_image(morphism, sort) || std::ranges::any_of(sort.arguments(), [&](Sort argument) {
           return platform::deep([&] { return mentions(morphism, argument); });
         });
}

bool mentions(const Morphism& morphism, const Term& term) {
  bool found = false;
  for_each_subterm(term, [&](const Term& node) {
    const Symbol* head = node.symbol();
    found = found || morphism.symbols.contains(head) || morphism.symbols.contains(head->of) ||
            morphism.symbols.contains(head->one) || mentions(morphism, node.sort());
    return !found;
  });
  return found;
}

bool mentions(const Morphism& morphism, const Statement& statement) {
  const auto in_term = [&](const Term& term) { return mentions(morphism, term); };
  const auto& [left, relation, right] = statement.conclusion;
  return morphism.relations.contains(relation) || std::ranges::any_of(statement.variables, in_term) || in_term(left) ||
         in_term(right) || std::ranges::any_of(statement.premises, [&](const Premise& premise) {
           return platform::deep([&] { return mentions(morphism, premise.statement); });
         });
}

}  // namespace modulo
