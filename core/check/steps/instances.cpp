#include "check/steps/answers.hpp"
#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::InstancesStep& step, const Running& now) {
  const tactics::Rewrite& request = read_request(step, now);
  Listing& listing = result_.answers.emplace_back(Answer{.span = now.step.span}).listing.emplace();
  Answerer(scope_, matcher_).list_instances(*now.goal, request, listing);
  // Numbers out of range are an error here as in `rewrite`, whose choice words it.
  if (listing.count == 0 && (request.at || request.subst)) tactics::choose_candidate(matcher_, *now.goal, request);
  if (tactics::is_peculiar(matcher_, *now.goal, request))
    result_.diagnostics.push_back(peculiar_warning(now.step.span));
  return true;
}

}  // namespace modulo::check
