// Sorts are interned by value, so equal sorts are one pointer.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace modulo {

// Who declared a sort, symbol or relation. A script's own is never the library's, however it is spelt.
enum class Origin : std::uint8_t { script, library };

class Sort {
 public:
  enum class Kind : std::uint8_t {
    named,     // Nat, List('a)
    variable,  // numbered from 0 within one declaration or statement
    fixed,     // a variable while its statement is being proved: equal to itself alone
  };

  Sort() = default;  // no sort
  // Throws LimitError past kMaxSortSize.
  static Sort named(std::string_view name, std::span<const Sort> arguments = {}, Origin origin = Origin::script);
  // Names of variables come without the quote.
  static Sort variable(std::uint32_t index, std::string_view name = "a");
  static Sort fixed(std::uint32_t index, std::string_view name);
  // The same named sort at other arguments.
  [[nodiscard]] Sort with_arguments(std::span<const Sort> arguments) const {
    return named(name(), arguments, origin());
  }

  explicit operator bool() const { return node_ != nullptr; }
  [[nodiscard]] Kind kind() const { return node_->kind; }
  [[nodiscard]] const std::string& name() const { return node_->name; }
  [[nodiscard]] std::uint32_t index() const { return node_->index; }
  [[nodiscard]] Origin origin() const { return node_->origin; }
  [[nodiscard]] std::span<const Sort> arguments() const { return node_->arguments; }
  // One more than the greatest index of a variable in it.
  [[nodiscard]] std::uint32_t variable_bound() const { return node_->variable_bound; }
  [[nodiscard]] bool has_variables() const { return node_->variable_bound != 0; }
  [[nodiscard]] bool has_fixed() const { return node_->has_fixed; }
  [[nodiscard]] std::size_t hash() const { return node_->hash; }

  friend bool operator==(Sort, Sort) = default;
  friend std::strong_ordering operator<=>(Sort left, Sort right);  // by structure
  friend std::size_t hash_value(Sort sort) { return sort.hash(); }

 private:
  struct Node {
    Kind kind;
    std::string name;
    std::uint32_t index;
    std::vector<Sort> arguments;
    Origin origin = Origin::script;
    std::uint32_t variable_bound = 0;
    bool has_fixed = false;
    std::size_t size = 1;
    std::size_t hash = 0;

    bool operator==(const Node&) const = default;
  };

  explicit Sort(Node node);

  const Node* node_ = nullptr;
};

// Whether both are one named sort, whatever their arguments.
bool same_constructor(Sort left, Sort right);

std::string to_string(Sort sort);

// Values of sort variables, by index. A missing or empty entry leaves its variable alone.
using SortSubstitution = std::vector<Sort>;

Sort substitute(Sort sort, const SortSubstitution& values);

// Extends `values` so that `pattern` becomes `actual`, whose own variables count as constants.
// After a failure `values` may hold part of the attempt.
bool match_sort(Sort pattern, Sort actual, SortSubstitution& values);
bool instantiates(Sort pattern, Sort actual);

// Most general unifiers. Bring each declaration's sorts in with `rename`, so that their variables stay apart.
class SortUnifier {
 public:
  // Variables numbered below `reserved` may be used without renaming.
  explicit SortUnifier(std::uint32_t reserved = 0) : values_(reserved) {}

  Sort fresh(std::string_view name = "a");
  // `renaming` starts empty, and is shared by the sorts of one declaration.
  Sort rename(Sort sort, SortSubstitution& renaming);
  // A failure changes nothing.
  bool unify(Sort left, Sort right);
  [[nodiscard]] Sort resolve(Sort sort) const;

 private:
  [[nodiscard]] Sort root(Sort sort) const;
  bool unify(Sort left, Sort right, std::vector<std::uint32_t>& bound);

  SortSubstitution values_;
};

}  // namespace modulo
