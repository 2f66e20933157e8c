// Sorts whose values are the finite terms of their constructors. The kernel trusts this file.
#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "term/numeral.hpp"
#include "term/term.hpp"

namespace modulo {

class Signature;

struct DataType {
  Sort sort;  // at distinct sort variables
  // Each is a constructor, whose result is `sort`, on the variables 0, 1, …. The natural numbers have `0` and `n + 1`,
  // for a `+` that is associative and commutative with the unit `0`.
  std::vector<Term> cases;

  bool operator==(const DataType&) const = default;

  [[nodiscard]] bool is_natural() const {
    return cases.size() == 2 && cases[1].arguments().size() == 2 && !cases[1].arguments()[1].is_variable();
  }
  // These are for the natural numbers.
  [[nodiscard]] const Symbol* zero() const { return cases[0].symbol(); }
  [[nodiscard]] const Symbol* plus() const { return cases[1].symbol(); }
  [[nodiscard]] const Symbol* one() const { return cases[1].arguments()[1].symbol(); }
  [[nodiscard]] Summands summands(const Term& term) const { return summands_of(term, plus(), one(), zero()); }
  [[nodiscard]] Term sum(Summands parts) const { return sum_of(std::move(parts), sort, plus(), one(), zero()); }

  // The sorts of a case's variables at an instance of `sort`. Those that are `at` itself are the recursive ones.
  [[nodiscard]] std::vector<Sort> field_sorts(std::size_t index, Sort at) const;
  // A case at an instance of `sort`, with a term for each of its variables.
  [[nodiscard]] Term construct(std::size_t index, Sort at, std::vector<Term> fields) const;
};

// A constructor on the variables 0, 1, ….
Term case_of(const Symbol* constructor);
// The data type of `0` and `n + 1`.
DataType natural_numbers(const Symbol* zero, const Symbol* plus, const Symbol* one);

// A data type that cannot be admitted. The message is for the user.
class DataError : public std::runtime_error {
 public:
  explicit DataError(const std::string& message, std::optional<std::size_t> index = {})
      : std::runtime_error(message), at_case(index) {}

  std::optional<std::size_t> at_case;  // empty if the fault is the whole declaration's
};

// Throws DataError unless it is as described above, has a case without recursion, and holds its own sort only as a
// whole argument. `signature` gives the laws, which the constructors must not have.
void require_admissible(const DataType& data, const Signature& signature);

// A term that is `data->construct(index, sort, fields)`, modulo the laws of the natural numbers' `+`.
struct ConstructorForm {
  const DataType* data = nullptr;
  std::size_t index = 0;
  std::vector<Term> fields;
};
// Nothing if the root does not show which case it is. `n + 3` is the second case, of `n + 2`.
std::optional<ConstructorForm> constructor_form(const Signature& signature, const Term& term);

}  // namespace modulo
