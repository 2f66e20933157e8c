// Runs one theorem or one query. Both throw only Cancelled: every other failure is a diagnostic.
#pragma once

#include "check/scope/scope.hpp"
#include "check/steps/result.hpp"
#include "syntax/tree.hpp"
#include "term/limits.hpp"

namespace modulo::check {

struct ProofOptions {
  bool keep_record = false;
  bool keep_certificate = false;
};

// `tree` holds a FactItem that states `statement`. If it has syntax errors, the steps before the first broken one are
// run, and the theorem has failed. Each step and each calc line may spend what `budget` allows.
ProofResult run_proof(const Scope& scope, const syntax::Tree& tree, const Statement& statement,
                      const ProofOptions& options, Budget& budget);

// `tree` holds a ShowItem. One with syntax errors gives an empty result.
QueryResult run_query(const Scope& scope, const syntax::Tree& tree, Budget& budget);

}  // namespace modulo::check
