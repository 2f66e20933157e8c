// A random finite model of one fixed vocabulary: the sorts A and B, and the empty sort E.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "random_scripts/random.hpp"
#include "term/statement.hpp"

namespace modulo::random_scripts {

// Each is declared on A and on B, apart from `=`. `<=` is over `~`, `<<` is over `=`, and `<` has no laws.
inline const std::vector<std::string> kEquivalences{"=", "~", "=="};
inline const std::vector<std::string> kRelations{"=", "~", "==", "<=", "<<", "<"};

// Says whether a statement holds in some model.
using Judge = std::function<bool(const Statement&)>;

// A constant or operator. A sort is written as its letter.
struct Operation {
  std::string name;
  std::string parameters;
  char result = 'A';
  std::vector<std::size_t> table;

  [[nodiscard]] std::string applied_to(const std::vector<std::string>& arguments) const;
  [[nodiscard]] std::string sorts() const;  // as in "A, A -> B"
};

class Model {
 public:
  explicit Model(Random& random);

  // Declares every sort, symbol and relation, and no law.
  [[nodiscard]] const std::string& vocabulary() const { return vocabulary_; }
  [[nodiscard]] const std::vector<Operation>& operations() const { return operations_; }
  // It tries every value of every variable, and knows nothing of laws or positions.
  [[nodiscard]] Judge judge() const;

 private:
  class Evaluator;

  // An element is a pair of a rank and a tag. `~` and `<=` look at the rank, and `==` at the tag.
  struct Carrier {
    std::size_t ranks = 0;
    std::size_t tags = 1;

    [[nodiscard]] std::size_t size() const { return ranks * tags; }
  };

  void add_sort(char sort, Random& random);
  void add_operation(Operation operation, Random& random);

  std::string vocabulary_;
  std::map<char, Carrier> carriers_;
  std::vector<Operation> operations_;
  std::map<std::pair<std::string, char>, std::vector<bool>> relations_;
};

}  // namespace modulo::random_scripts
