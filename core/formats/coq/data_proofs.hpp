// Induction, and what follows from an equation between constructors, by the schemes that Coq derives for a data type.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "formats/coq/proof_combinators.hpp"

namespace modulo::coq {

class DataProofs {
 public:
  explicit DataProofs(ProofCombinators& combinators)
      : combinators_(combinators), terms_(combinators.terms()), code_(terms_.code()) {}

  // From a proof of each of the statement's `induction_cases`.
  Expr induction(const Statement& statement, std::span<const Expr> cases);
  Expr no_confusion(const Derivation& equation, const kernel::Confusion& confusion, const Claim& claim);

 private:
  struct Branch {
    std::size_t index = 0;  // of the case
    std::vector<Term> fields;
    std::vector<Expr> results;  // at the recursive fields
  };
  using BranchBody = std::function<Expr(const Branch&)>;

  [[nodiscard]] const DataType& data_type(Sort sort) const { return *combinators_.signature().data_type(sort); }
  [[nodiscard]] const Schemes& schemes(Sort sort) const { return terms_.theory().schemes.at(key_of(sort)); }
  // A function on the sort. `motive` gives the type of its result.
  Expr eliminator(const std::string& scheme, Sort sort, Expr motive, const BranchBody& body);
  Expr recursion(Sort sort, Expr result_type, const BranchBody& body);
  // From `l = r` to `function l = function r`.
  Expr under(Expr function, Expr result_type, const Derivation& equation);

  Expr injectivity(const Derivation& equation, std::size_t field);
  Expr distinctness(const Derivation& equation, Expr claim);
  Expr acyclicity(const Derivation& equation, Expr claim);
  Expr size_list(std::span<const Expr> sizes);

  ProofCombinators& combinators_;
  Terms& terms_;
  Code& code_;
  boost::unordered_flat_map<Sort, Expr> size_functions_;
};

}  // namespace modulo::coq
