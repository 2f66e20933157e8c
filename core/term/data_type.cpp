#include "term/data_type.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/signature.hpp"

namespace modulo {
namespace {

SortSubstitution data_arguments(const DataType& data, Sort at) {
  SortSubstitution values;
  if (!match_sort(data.sort, at, values)) throw std::invalid_argument("a data type at another sort");
  return values;
}

bool is_at_distinct_variables(Sort sort) {
  std::unordered_set<std::uint32_t> seen;
  return std::ranges::all_of(sort.arguments(), [&](Sort argument) {
    return argument.kind() == Sort::Kind::variable && seen.insert(argument.index()).second;
  });
}

// For a field that is not the data sort itself.
void require_plain_field(const DataType& data, std::size_t index, Sort part) {
  if (same_constructor(part, data.sort)) {
    throw DataError(fmt::format("the sort being declared may occur only as a whole argument of `{}`, and only as {}",
                                data.cases[index].symbol()->name, to_string(data.sort)),
                    index);
  }
  if (part.kind() != Sort::Kind::named && std::ranges::count(data.sort.arguments(), part) == 0) {
    throw DataError(fmt::format("`{}` has the sort variable {}, which {} does not have",
                                data.cases[index].symbol()->name, to_string(part), to_string(data.sort)),
                    index);
  }
  for (const Sort inner : part.arguments()) platform::deep([&] { require_plain_field(data, index, inner); });
}

void require_constructor(const DataType& data, std::size_t index, const Signature& signature) {
  const Term& pattern = data.cases[index];
  const Symbol* head = pattern.symbol();
  bool is_generic = head->kind == Symbol::Kind::declared && head->form == Symbol::Form::plain &&
                    head->result == data.sort && pattern.sort() == data.sort &&
                    std::ranges::equal(pattern.arguments(), head->parameters, {}, &Term::sort);
  for (std::size_t i = 0; i < pattern.arguments().size(); ++i) {
    is_generic = is_generic && pattern.arguments()[i].is_variable() && pattern.arguments()[i].symbol()->index == i;
  }
  if (!is_generic)
    throw DataError(fmt::format("`{}` is not a constructor of {}", head->name, to_string(data.sort)), index);
  if (signature.laws(head).any()) throw DataError(fmt::format("the constructor `{}` has laws", head->name), index);
  for (const Sort field : head->parameters) {
    if (field != data.sort) require_plain_field(data, index, field);
  }
}

void require_natural(const DataType& data, const Signature& signature) {
  const Laws wanted{.assoc = true, .comm = true, .unit = data.zero()};
  const Term& earlier = data.cases[1].arguments()[0];
  if (!data.sort.arguments().empty() || !is_plus(data.plus()) || !is_one(data.one()) || data.one() == data.zero() ||
      data.plus()->result != data.sort || data.one()->result != data.sort || signature.laws(data.plus()) != wanted ||
      !earlier.is_variable() || earlier.symbol()->index != 0) {
    throw DataError("the natural numbers need `0`, `1` and a `+` that is associative and commutative with unit `0`");
  }
}

}  // namespace

std::vector<Sort> DataType::field_sorts(std::size_t index, Sort at) const {
  const SortSubstitution values = data_arguments(*this, at);
  std::vector<Sort> sorts;
  for (const Term& field : cases[index].arguments()) {
    if (field.is_variable()) sorts.push_back(substitute(field.sort(), values));
  }
  return sorts;
}

Term DataType::construct(std::size_t index, Sort at, std::vector<Term> fields) const {
  if (is_natural() && index == 1) fields.push_back(cases[1].arguments()[1]);
  if (fields.size() != cases[index].arguments().size()) throw std::invalid_argument("a case needs all its fields");
  return Term::apply(cases[index].symbol(), at, fields);
}

Term case_of(const Symbol* constructor) {
  std::vector<Term> fields;
  for (const Sort sort : constructor->parameters) {
    const auto index = static_cast<std::uint32_t>(fields.size());
    fields.push_back(Term::variable(index, fmt::format("x{}", index + 1), sort));
  }
  return Term::apply(constructor, constructor->result, fields);
}

DataType natural_numbers(const Symbol* zero, const Symbol* plus, const Symbol* one) {
  const Sort sort = zero->result;
  return {sort, {case_of(zero), Term::apply(plus, sort, {Term::variable(0, "n", sort), Term::apply(one, sort)})}};
}

void require_admissible(const DataType& data, const Signature& signature) {
  if (data.sort.kind() != Sort::Kind::named || is_function(data.sort) || !is_at_distinct_variables(data.sort)) {
    throw DataError(fmt::format("the parameters of {} must be distinct sort variables", to_string(data.sort)));
  }
  if (data.is_natural()) require_natural(data, signature);
  std::unordered_set<const Symbol*> seen;
  bool has_base = false;
  for (std::size_t i = 0; i < (data.is_natural() ? 1 : data.cases.size()); ++i) {
    require_constructor(data, i, signature);
    const Symbol* head = data.cases[i].symbol();
    if (!seen.insert(head).second) throw DataError(fmt::format("the constructor `{}` is given twice", head->name), i);
    has_base = has_base || std::ranges::count(head->parameters, data.sort) == 0;
  }
  if (!has_base) {
    throw DataError(fmt::format("{0} would have no finite value: it needs a constructor with no argument of sort {0}",
                                to_string(data.sort)));
  }
}

std::optional<ConstructorForm> constructor_form(const Signature& signature, const Term& term) {
  const DataType* data = signature.data_type(term.sort());
  if (data == nullptr) return std::nullopt;
  if (data->is_natural()) {
    Summands parts = data->summands(term);
    if (parts.ones.is_zero()) return parts.others.empty() ? std::optional(ConstructorForm{data, 0, {}}) : std::nullopt;
    parts.ones -= 1;
    return ConstructorForm{data, 1, {data->sum(std::move(parts))}};
  }
  const Term applied = saturated(term);
  const auto found = std::ranges::find(data->cases, applied.symbol(), &Term::symbol);
  if (found == data->cases.end()) return std::nullopt;
  const Term exact = unfold(applied);
  return ConstructorForm{data,
                         static_cast<std::size_t>(found - data->cases.begin()),
                         {exact.arguments().begin(), exact.arguments().end()}};
}

}  // namespace modulo
