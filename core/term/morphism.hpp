// Signature morphisms: a theory's statements read at other sorts, operators and relations. The kernel trusts this file.
#pragma once

#include <map>
#include <span>
#include <utility>
#include <vector>

#include "term/limits.hpp"
#include "term/statement.hpp"

namespace modulo {

// What is not listed stays fixed.
struct Morphism {
  // In the image of a sort with n arguments, the variables numbered below n stand for those. The variable n + k is the
  // one numbered k among those that all the images share, such as the `'a` of `for List('a)`.
  std::vector<std::pair<Sort, Sort>> sorts;
  std::map<const Symbol*, const Symbol*> symbols;
  std::map<const Relation*, const Relation*> relations;

  bool operator==(const Morphism&) const = default;
};

// A numeral whose `+` and `1` are not so spelt in the image has to be spelt out, and has too many ones for that.
class NumeralTooLarge : public LimitError {
 public:
  using LimitError::LimitError;
};

const Symbol* image(const Morphism& morphism, const Symbol* symbol);
const Relation* image(const Morphism& morphism, const Relation* relation);

// The variables that the images share, numbered from `first`, and without names.
std::vector<Sort> shared_variables(const Morphism& morphism, std::uint32_t first);
// With a value for each of those.
Sort image(const Morphism& morphism, Sort sort, std::span<const Sort> shared);

// In these, the shared sort variables come after the original's own, and then any gaps in the numbers are closed.
std::vector<Sort> image(const Morphism& morphism, std::span<const Sort> sorts);
Sort image(const Morphism& morphism, Sort sort);
// Throws std::invalid_argument if the image of an operator does not fit the image of its signature.
Statement image(const Morphism& morphism, const Statement& statement, Budget& budget);

// Whether it holds something that the morphism lists.
bool mentions(const Morphism& morphism, Sort sort);
bool mentions(const Morphism& morphism, const Term& term);
bool mentions(const Morphism& morphism, const Statement& statement);

}  // namespace modulo
