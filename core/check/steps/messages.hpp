// What steps say to the user. The first line of a message stands alone; further lines give the details.
#pragma once

#include <span>
#include <stop_token>

#include "check/diagnostic.hpp"
#include "check/scope/scope.hpp"
#include "tactics/prover.hpp"

namespace modulo::check {

// What was being tried when the prover refused, as far as it is known.
struct Attempt {
  const tactics::Goal* goal = nullptr;
  const tactics::Rewrite* request = nullptr;
  std::span<const tactics::Use> hints;
  bool is_line = false;
  bool simplifies = false;
};

Diagnostic explain(const tactics::StepError& error, const Attempt& attempt, Span span, const Scope& scope,
                   const std::stop_token& stop);

// `request` has led to `rewritten`, which has a rival.
Diagnostic ambiguous_hint(const tactics::Rewrite& request, const tactics::Rewritten& rewritten, Span span,
                          const Scope& scope);
Diagnostic not_congruent(const tactics::Goal& goal, Span span, const Scope& scope, const std::stop_token& stop);
Diagnostic peculiar_warning(Span span);
Diagnostic admitted_warning(const tactics::Goal& goal, Span span, const Scope& scope);

}  // namespace modulo::check
