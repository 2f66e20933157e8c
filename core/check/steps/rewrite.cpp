#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::RewriteStep& step, const Running& now) {
  const tactics::Rewrite& request = read_request(step, now);
  const tactics::Rewritten rewritten = prover_.rewrite(request);
  now.record.is_ambiguous = rewritten.rival.has_value();
  if (rewritten.is_peculiar) result_.diagnostics.push_back(peculiar_warning(now.step.span));
  if (rewritten.rival) result_.diagnostics.push_back(ambiguous_hint(request, rewritten, now.step.span, scope_));
  return true;
}

}  // namespace modulo::check
