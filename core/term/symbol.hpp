// The heads of terms, and relations. Both are interned by value for the life of the process: one declaration is one
// pointer in every file and version that makes it. Laws are not here but in a Signature, as they vary along a script.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "term/sort.hpp"

namespace modulo {

struct Fixity {
  enum class Kind : std::uint8_t { none, infixl, infixr, infix, prefix, postfix };

  Kind kind = Kind::none;
  int precedence = 0;

  friend auto operator<=>(const Fixity&, const Fixity&) = default;
};

struct Symbol {
  enum class Kind : std::uint8_t {
    declared,  // a constant or operator; each overload is a symbol of its own
    local,     // a variable while its statement is being proved
    variable,  // bound by a statement
    hole,
  };

  // How a symbol of the kind `declared` came about. All but the first are made from others, and have no declaration.
  enum class Form : std::uint8_t {
    plain,
    numeral,  // the head of a leaf that stands for many ones
    call,     // `f(x)`, where `f` is a value
    curried,  // an operator as a value
  };

  Kind kind = Kind::declared;
  std::string name;
  std::uint32_t index = 0;  // of a variable or local; also tells weak copies of a definition apart
  std::vector<Sort> parameters;
  Sort result;  // of a declared symbol
  Fixity fixity;
  std::uint32_t sort_variables = 0;  // one more than the greatest index in its signature
  Origin origin = Origin::script;
  Form form = Form::plain;
  const Symbol* of = nullptr;   // a numeral's `+`, or the operator that is curried
  const Symbol* one = nullptr;  // a numeral's `1`
  std::size_t hash = 0;

  bool operator==(const Symbol&) const = default;

  // Two arguments, both of the result's sort.
  [[nodiscard]] bool is_homogeneous() const {
    return parameters.size() == 2 && parameters[0] == result && parameters[1] == result;
  }
};

const Symbol* declare_symbol(std::string_view name, std::vector<Sort> parameters, Sort result, Fixity fixity = {},
                             Origin origin = Origin::script);
// Fills in `sort_variables` and `hash`.
const Symbol* intern_symbol(Symbol symbol);
const Symbol* leaf_symbol(Symbol::Kind kind, std::string_view name, std::uint32_t index);

// By name (as UTF-8 bytes), then by everything else.
std::strong_ordering compare(const Symbol& left, const Symbol& right);

// The sort of a binary operator's result on such arguments. Empty if they do not fit, or do not determine it.
Sort result_sort(const Symbol& op, Sort left, Sort right);

struct Relation {
  enum class Kind : std::uint8_t { equality, equivalence, preorder, plain };

  Kind kind = Kind::plain;
  std::string name;
  Sort sort;
  const Relation* over = nullptr;  // the equivalence that implies a preorder; null for `=`
  Origin origin = Origin::script;
  std::size_t hash = 0;
  const Relation* strict_of = nullptr;  // the preorder of a strict order, whose kind is `plain`

  bool operator==(const Relation&) const = default;

  [[nodiscard]] bool is_reflexive() const { return kind != Kind::plain; }  // and transitive
  // The preorder of a strict order, and otherwise this relation.
  [[nodiscard]] const Relation* non_strict() const { return strict_of != nullptr ? strict_of : this; }
  [[nodiscard]] bool is_symmetric() const { return kind == Kind::equality || kind == Kind::equivalence; }
};

const Relation* equality();
// Throws LawError unless `over` is null, `=`, or an equivalence that covers the sort of this preorder.
const Relation* declare_relation(Relation::Kind kind, std::string_view name, Sort sort, const Relation* over = nullptr,
                                 Origin origin = Origin::script);

// It implies `preorder`, and absorbs it on either side. Throws LawError unless that is a preorder that covers the sort.
const Relation* declare_strict_order(std::string_view name, Sort sort, const Relation* preorder,
                                     Origin origin = Origin::script);

// A relation read forwards or backwards.
class Directed {
 public:
  // NOLINTNEXTLINE(*-explicit-*): a relation is read forwards unless said otherwise
  Directed(const Relation* relation = equality(), bool flipped = false)
      : relation_(relation), flipped_(flipped && !relation->is_symmetric()) {}

  [[nodiscard]] const Relation* relation() const { return relation_; }
  [[nodiscard]] bool is_flipped() const { return flipped_; }
  [[nodiscard]] Directed flip() const { return {relation_, !flipped_}; }
  [[nodiscard]] Directed non_strict() const { return {relation_->non_strict(), flipped_}; }
  [[nodiscard]] bool implies(Directed other) const;

  friend bool operator==(const Directed&, const Directed&) = default;

 private:
  const Relation* relation_;
  bool flipped_;
};

// A declaration that cannot be admitted. The message is for the user.
class LawError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace modulo
