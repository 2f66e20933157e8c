// Terms and statements as text. A variable is one capital letter, which tells its sort and occurs in no other word.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "random_scripts/model.hpp"

namespace modulo::random_scripts {

inline std::string_view variables_of_sort(char sort) {
  return sort == 'A' ? "PQRS" : "UVWX";
}

struct Formula {
  char sort = 'A';
  std::string left;
  std::string relation;
  std::string right;

  [[nodiscard]] std::string text() const { return concat({left, " ", relation, " ", right}); }
  [[nodiscard]] Formula turned() const { return {sort, right, relation, left}; }
};

struct Rule {
  std::string name;
  std::vector<Formula> premises;
  Formula conclusion;
  bool is_vacuous = false;  // it also binds a variable of the empty sort

  [[nodiscard]] std::string statement() const;
};

// "forall …, " for the variables in `text`, or nothing.
std::string binders_for(std::string_view text, bool with_empty_sort = false);
// "P => Q => ", or nothing.
std::string premises_text(const std::vector<Formula>& premises);

using Bindings = std::map<char, std::string>;
std::string instance_of(std::string_view term, const Bindings& values);

std::string random_term(const Model& model, Random& random, char sort, int depth);
// Puts up to `depth` random operators around a term, and updates its sort.
std::string surround(const Model& model, Random& random, std::string term, char& sort, std::size_t depth);

}  // namespace modulo::random_scripts
