// A `theory` block or a file, as the steps that an instance goes through.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "kernel/rules/theory.hpp"

namespace modulo::check {

// It lives as long as the snapshot that holds its items.
struct Theory : std::enable_shared_from_this<Theory> {
  // Where a step comes from.
  struct Source {
    const Item* item = nullptr;
    std::size_t part = 0;  // in Instance::parts, if the item is an instance
  };

  struct List {
    std::string name;
    std::shared_ptr<const RuleList> rules;

    bool operator==(const List&) const = default;
  };

  std::string name;  // of the block or module, or a file's without its folder
  const Snapshot* file = nullptr;
  const Item* opening = nullptr;  // the `theory` line of a block
  std::span<const Item> items;    // between that and `end`, or all of the file's

  std::vector<kernel::TheoryStep> steps;
  std::vector<Source> sources;                              // for each step
  std::map<const Symbol*, std::vector<FactPtr>> equations;  // of each operator that a step defines
  std::vector<List> lists;
  // Operators whose definition has an error. Each is a step as if it were declared with `op`.
  std::vector<const Symbol*> broken;

  // The parameters that are sorts, in order.
  [[nodiscard]] std::vector<Sort> sorts() const;
};

// Whether one of the parameters occurs in one of the sorts.
bool mentions_any(std::span<const Sort> sorts, std::span<const Sort> parameters);

// The items must have been checked.
std::shared_ptr<const Theory> make_theory(std::string name, const Snapshot& file, const Item* opening,
                                          std::span<const Item> items);

// Whether an instance of one is an instance of the other. A fact stays the same object when `axiom` becomes `theorem`,
// so no footprint could tell.
bool have_same_contents(const Theory& one, const Theory& other);

// The block that a name means in this scope, or null.
const Theory* find_block(const Scope& scope, std::string_view name);

// False for the modules that hold programs and no parameters.
bool is_library_theory(std::string_view module);

}  // namespace modulo::check
