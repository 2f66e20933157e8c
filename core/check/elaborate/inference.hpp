// Sort inference for one term or statement: unification, with a choice among overloads.
//
// Its unknowns live here and not among the interned sorts, so they cost nothing afterwards and a trial can be undone.
// A sort that is known from the start never enters the table, so monomorphic terms only compare pointers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "term/limits.hpp"
#include "term/sort.hpp"

namespace modulo::check {

// A sort that may have unknown parts.
struct Type {
  Sort known;              // if set, the whole sort; its variables are then equal to themselves alone
  std::uint32_t cell = 0;  // otherwise
};

// One reading of an overloaded name. The variables of its sorts are instantiated afresh for each use.
struct Overload {
  std::span<const Sort> parameters;
  Sort result;             // none for a relation
  std::uint64_t cost = 0;  // of all the ways to read a text, the cheapest counts
};

class Inference {
 public:
  // Why the overloads of one use cannot be settled.
  struct Impasse {
    std::size_t use = 0;
    std::vector<std::size_t> fitting;  // the overloads that remain; none if the use is ill sorted
  };

  explicit Inference(Budget& budget) : budget_(budget) {}

  Type unknown();
  Type function(Type from, Type to);
  // Replaces each variable by its entry in `values`, which gets an unknown where it has none.
  Type instantiate(Sort sort, std::vector<std::optional<Type>>& values);
  // A failure changes nothing.
  bool unify(Type left, Type right);

  // Records that one of the overloads must fit these types: the arguments', then the result's. Returns the number of
  // this use. The overloads must outlive the inference.
  std::size_t choose(std::span<const Overload> overloads, std::vector<Type> types);
  // Settles every use, unless there is no way to do so, or more than one cheapest way.
  std::optional<Impasse> solve();
  [[nodiscard]] std::size_t chosen(std::size_t use) const { return uses_[use].chosen; }
  [[nodiscard]] const std::vector<Type>& types_of(std::size_t use) const { return uses_[use].types; }

  // The sort, where each part that is still unknown becomes for good what `invent` returns.
  Sort settle(Type type, const std::function<Sort()>& invent);
  [[nodiscard]] bool is_unknown(Type type) const;
  [[nodiscard]] bool is_function(Type type) const;
  [[nodiscard]] bool has_unknowns(Type type);

 private:
  static constexpr std::size_t kUndecided = SIZE_MAX;

  // An unknown, or a named sort with arguments.
  struct Cell {
    std::optional<Type> same_as;
    Sort head;  // some sort with the name of this one
    std::vector<Type> arguments;
    std::uint32_t height = 0;  // of the links that lead here
    std::uint64_t visit = 0;
  };
  struct Use {
    std::span<const Overload> overloads;
    std::vector<Type> types;
    std::size_t chosen = kUndecided;
  };
  struct Mark {
    std::size_t cells;
    std::size_t links;
    std::size_t choices;
    std::uint64_t cost;
  };

  struct Cheapest {
    std::uint64_t cost = UINT64_MAX;
    std::vector<std::vector<std::size_t>> solutions;  // two at most
  };

  [[nodiscard]] Type root(Type type) const;
  void link(std::uint32_t cell, Type target);
  bool merge(Type left, Type right);
  bool merge_arguments(Type left, Type right);
  bool reaches(Type type, const std::function<bool(std::uint32_t)>& is_wanted);
  bool search_cells(Type type, const std::function<bool(std::uint32_t)>& is_wanted);
  [[nodiscard]] Mark mark() const { return {cells_.size(), links_.size(), choices_.size(), cost_}; }
  void undo(Mark mark);

  bool impose(std::size_t use, std::size_t overload);
  std::vector<std::size_t> fitting(std::size_t use);
  std::optional<std::size_t> propagate(std::vector<std::size_t>& open);
  void search(std::vector<std::size_t> open, Cheapest& cheapest);

  Budget& budget_;
  std::vector<Cell> cells_;
  std::vector<Use> uses_;
  std::vector<std::uint32_t> links_;  // the cells that were linked, and the uses that were decided, in order
  std::vector<std::size_t> choices_;
  std::uint64_t cost_ = 0;  // of the choices
  std::uint64_t visit_ = 0;
};

}  // namespace modulo::check
