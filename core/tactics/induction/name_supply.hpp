// Names for the variables that a case split brings in, as one would choose them on paper.
#pragma once

#include <functional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "term/statement.hpp"

namespace modulo::tactics {

// Whether a name means something else where it would be written. It may be left empty.
using IsDeclared = std::function<bool(const std::string&)>;

class NameSupply {
 public:
  explicit NameSupply(IsDeclared is_declared = {}) : is_declared_(std::move(is_declared)) {}

  void reserve(const std::string& name) { taken_.insert(name); }
  // The names of all that it mentions or binds.
  void reserve_all(const Statement& statement);
  void release(const std::string& name) {
    taken_.erase(name);
    last_numbers_.clear();
  }

  // `preferred` if it is free and not empty, and otherwise one that suits the sort: `n`, `xs`, `f`, `t1`.
  std::string fresh(Sort sort, const std::string& preferred = {});

 private:
  bool take(const std::string& name);

  IsDeclared is_declared_;
  std::unordered_set<std::string> taken_;
  std::unordered_map<std::string, std::size_t> last_numbers_;  // by stem; all up to it are taken
};

}  // namespace modulo::tactics
