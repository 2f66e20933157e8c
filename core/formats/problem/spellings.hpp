// Gives foreign names spellings that a script can use, without collisions.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace modulo::formats {

class Spellings {
 public:
  // Names of `outer` are avoided too.
  explicit Spellings(const Spellings* outer = nullptr) : outer_(outer) {}

  // A different name for each. One that needs no change keeps its spelling, whatever comes before it.
  std::vector<std::string> name_all(const std::vector<std::string>& originals);
  std::string name(const std::string& original);
  [[nodiscard]] bool has(const std::string& name) const { return taken_.contains(name); }

 private:
  bool reserve(const std::string& name);

  const Spellings* outer_;
  std::set<std::string> taken_;
  std::map<std::string, std::size_t> clashes_;
};

}  // namespace modulo::formats
