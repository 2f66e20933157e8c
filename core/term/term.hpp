// Terms as they are written: immutable, shared, and well sorted by construction. Nothing here knows of laws.
//
// A binary operator may hold more than two arguments. That is short for nesting to the left (to the right for
// `infixr`), and keeps long sums flat. A shared term can be astronomically long as a tree, so a walk must either
// remember the nodes it has seen (by `identity`) or stop at a size.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "term/natural.hpp"
#include "term/sort.hpp"
#include "term/symbol.hpp"

namespace modulo {

class Term {
 public:
  Term() = default;  // no term
  // These throw std::invalid_argument on an ill-sorted term: check users' terms first.
  static Term apply(const Symbol* symbol, Sort sort, std::span<const Term> arguments = {});
  static Term apply(const Symbol* symbol, Sort sort, std::initializer_list<Term> arguments) {
    return apply(symbol, sort, std::span(arguments.begin(), arguments.size()));
  }
  static Term variable(std::uint32_t index, std::string_view name, Sort sort);
  static Term local(std::uint32_t index, std::string_view name, Sort sort);
  static Term hole(Sort sort);
  // Two or more ones, bracketed to the left. `apply` refuses its symbol. See numeral.hpp.
  static Term numeral(const Symbol* symbol, Sort sort, Natural value);

  Term(const Term& other) : node_(other.node_) {
    if (node_ != nullptr) node_->references.fetch_add(1, std::memory_order_relaxed);
  }
  Term(Term&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}
  Term& operator=(Term other) noexcept {
    std::swap(node_, other.node_);
    return *this;
  }
  ~Term() {
    if (node_ != nullptr && node_->references.fetch_sub(1, std::memory_order_acq_rel) == 1) destroy(node_);
  }

  explicit operator bool() const { return node_ != nullptr; }
  [[nodiscard]] const Symbol* symbol() const { return node_->symbol; }
  [[nodiscard]] Sort sort() const { return node_->sort; }
  [[nodiscard]] std::span<const Term> arguments() const { return {node_->arguments(), node_->arity}; }
  [[nodiscard]] bool is_variable() const { return symbol()->kind == Symbol::Kind::variable; }
  [[nodiscard]] bool is_hole() const { return symbol()->kind == Symbol::Kind::hole; }
  [[nodiscard]] bool is_numeral() const { return symbol()->form == Symbol::Form::numeral; }
  [[nodiscard]] const Natural& value() const { return *node_->value(); }  // of a numeral leaf

  [[nodiscard]] bool has_variables() const { return (node_->flags & kVariables) != 0; }
  [[nodiscard]] bool has_sort_variables() const { return (node_->flags & kSortVariables) != 0; }
  [[nodiscard]] bool has_locals() const { return (node_->flags & kLocals) != 0; }  // or fixed sorts
  [[nodiscard]] bool has_hole() const { return (node_->flags & kHole) != 0; }
  [[nodiscard]] bool has_numerals() const { return (node_->flags & kNumerals) != 0; }  // as leaves
  [[nodiscard]] bool has_calls() const { return (node_->flags & kCalls) != 0; }
  [[nodiscard]] bool is_ground() const { return (node_->flags & (kVariables | kSortVariables)) == 0; }
  // Nodes, counted as in a tree. It stops growing at UINT32_MAX.
  [[nodiscard]] std::uint32_t size() const { return node_->size; }
  [[nodiscard]] std::size_t hash() const { return node_->hash; }
  // Equal for copies of one handle, for as long as one of them lives.
  [[nodiscard]] const void* identity() const { return node_; }

  // Node for node: `a + b + c` held flat differs from the same term held nested.
  friend bool operator==(const Term& left, const Term& right);
  friend std::size_t hash_value(const Term& term) { return term.hash(); }

 private:
  static constexpr std::uint32_t kVariables = 1, kSortVariables = 2, kLocals = 4, kHole = 8, kNumerals = 16,
                                 kCalls = 32;

  struct alignas(Natural) Node {
    std::atomic<std::uint32_t> references;
    std::uint32_t arity;
    std::uint32_t size;
    std::uint32_t flags;
    std::size_t hash;
    const Symbol* symbol;
    Sort sort;

    Term* arguments() { return reinterpret_cast<Term*>(this + 1); }    // they follow it in memory
    Natural* value() { return reinterpret_cast<Natural*>(this + 1); }  // in their place
  };

  static Term make(const Symbol* symbol, Sort sort, std::span<const Term> arguments, std::size_t extra_bytes);
  static void destroy(Node* node);

  Node* node_ = nullptr;
};

// The same term with two arguments at the root.
Term unfold(const Term& term);

// Values for a statement's variables and sort variables, by index. A missing or empty entry leaves its variable alone.
struct Substitution {
  std::vector<Term> terms;
  SortSubstitution sorts;

  // Empty if the variable has no value.
  [[nodiscard]] Term value_of(const Term& variable) const;
  // Also binds the variable's sort variables. False, with no change, if the sorts do not fit.
  bool bind(const Term& variable, Term value);
};

// Values go in as they are. Throws std::invalid_argument if one has the wrong sort.
Term substitute(const Term& term, const Substitution& values);
// Puts `filling` in place of the hole.
Term plug(const Term& context, const Term& filling);
// From the root down, `replacement` gives a node's replacement, of the same sort, or nothing to look inside it.
Term replace_subterms(const Term& term, const std::function<Term(const Term&)>& replacement);

// Visits each shared node once, parents first. Its arguments are skipped where `visit` returns false.
void for_each_subterm(const Term& term, const std::function<bool(const Term&)>& visit);
// In order of first occurrence.
std::vector<Term> variables_of(const Term& term);

}  // namespace modulo

template <>
struct std::hash<modulo::Term> {
  std::size_t operator()(const modulo::Term& term) const { return term.hash(); }
};
