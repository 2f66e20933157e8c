// Random data types, definitions and expressions.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "random_scripts/program.hpp"
#include "random_scripts/random.hpp"

namespace modulo::random_scripts::programs {

class RandomProgram {
 public:
  explicit RandomProgram(Random& random);

  [[nodiscard]] const Program& program() const { return program_; }
  // The import and the declarations, with a `define` for each function but `+`, in order.
  [[nodiscard]] const std::string& text() const { return text_; }
  // The functions that cover all cases and descend by construction. The others are written at random.
  [[nodiscard]] const std::vector<std::size_t>& careful() const { return careful_; }

  // It calls only careful functions, and may hold copies of `parts`.
  Expression expression(std::size_t type, const std::vector<std::size_t>& variables, std::size_t depth,
                        const std::vector<Expression>& parts = {});
  Expression call(std::size_t function, const std::vector<std::size_t>& variables, std::size_t depth);
  // Its variables are added to those given.
  Expression pattern(std::size_t type, std::vector<std::size_t>& variables, std::size_t depth);
  Expression case_pattern(std::size_t constructor, std::vector<std::size_t>& variables, std::size_t depth = 0);

 private:
  void add_data_type();
  void add_function(bool is_careful);
  std::vector<Clause> careful_clauses(std::size_t function);
  Clause reckless_clause(std::size_t function, bool is_last);

  Random& random_;
  Program program_;
  std::string text_ = "import nat\n";
  std::vector<std::size_t> careful_{kPlus};
};

}  // namespace modulo::random_scripts::programs
