// Pairs each `theory` line of a file with its `end`, while the items are checked in order.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "check/theories/theory.hpp"

namespace modulo::check {

class OpenBlocks {
 public:
  // The items know their kinds, but need not have been checked.
  explicit OpenBlocks(const Snapshot& file) : file_(file) {}

  // For a `theory` line with this tree. Gives its error, if it has one.
  std::optional<Diagnostic> open(const Item& item, const syntax::Tree& tree);
  // For an `end`: the block's theory, or null if its first line leaves it no name of its own. Throws ItemError if no
  // block is open.
  std::shared_ptr<const Theory> close(const Item& item, const syntax::Tree& tree);

  // For a name that is no block in scope: the error, unless it is a module of the library that is a theory.
  [[nodiscard]] std::optional<Diagnostic> why_no_module(const syntax::Name& name, const Scope& scope) const;

 private:
  struct Block {
    const Item* opening = nullptr;
    std::string name;
    bool is_taken = false;
  };

  [[nodiscard]] bool is_ended(const Item& opening) const;

  const Snapshot& file_;
  std::vector<Block> blocks_;  // more than one only after an error
};

// A link to the name of a block.
Related related_to(const Theory& block, std::string message);

}  // namespace modulo::check
