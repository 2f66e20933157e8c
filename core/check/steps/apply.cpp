#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::ApplyStep& step, const Running& now) {
  const tactics::Rewrite& request = read_request(step, now);
  prover_.apply(request.use, request.subst);
  return true;
}

}  // namespace modulo::check
