// The grammar of TPTP's `fof` formulas. It reads `cnf` too, where variables need no quantifier.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "formats/problem/formula.hpp"
#include "formats/tptp/tptp_lexer.hpp"

namespace modulo::formats {

// One name at two arities is two functions.
using FunctionTable = std::map<std::pair<std::string, std::size_t>, FunctionId>;

class FormulaParser {
 public:
  FormulaParser(TptpLexer& lexer, Problem& problem, FunctionTable& functions, bool is_cnf)
      : lexer_(lexer), problem_(problem), functions_(functions), is_cnf_(is_cnf) {}

  Formulas parse() &&;

 private:
  FormulaId binary(std::size_t depth);
  FormulaId chain(FormulaId first, std::size_t depth);
  FormulaId unit(std::size_t depth);
  FormulaId quantified(std::size_t depth);
  FormulaId atom(std::size_t depth);
  TermId term(std::size_t depth);
  TermId variable();

  FormulaId add(Formula formula);
  FormulaId negation(FormulaId part) { return add({Formula::Kind::negation, {part}}); }
  FormulaId all_of(std::vector<FormulaId> parts) { return add({Formula::Kind::conjunction, std::move(parts)}); }
  FormulaId implication(FormulaId from, FormulaId to) { return negation(all_of({from, negation(to)})); }

  TptpLexer& lexer_;
  Problem& problem_;
  FunctionTable& functions_;
  bool is_cnf_;
  Formulas formulas_;
  std::map<std::string, std::vector<VariableId>> scope_;  // innermost last
};

}  // namespace modulo::formats
