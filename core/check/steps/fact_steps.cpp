// The steps that use one fact: `rewrite`, `instances` and `apply`.
#include "check/steps/answers.hpp"
#include "check/steps/proof_runner.hpp"

namespace modulo::check {

FactPtr ProofRunner::read_target(const syntax::Target& target, const Running& now) {
  if (target.hypothesis) now.record.target = now.reader.hypothesis(target.hypothesis);
  return now.record.target;
}

const tactics::Rewrite& ProofRunner::read_request(const syntax::FactRequest& step, const Running& now) {
  tactics::Rewrite request{.use = now.reader.use(step.fact),
                           .hypothesis = read_target(step.target, now),
                           .units = step.units ? match::Units::any : match::Units::visible};
  if (step.at) request.at = step.at->value;
  if (step.subst) request.subst = step.subst->value;
  if (step.target.kind == syntax::Target::Kind::left) request.side = tactics::Side::left;
  if (step.target.kind == syntax::Target::Kind::right) request.side = tactics::Side::right;
  now.attempt.request = &now.record.request.emplace(std::move(request));
  return *now.attempt.request;
}

bool ProofRunner::perform(const syntax::RewriteStep& step, const Running& now) {
  const tactics::Rewrite& request = read_request(step, now);
  const tactics::Rewritten rewritten = prover_.rewrite(request);
  now.record.is_ambiguous = rewritten.rival.has_value();
  if (rewritten.is_peculiar) result_.diagnostics.push_back(peculiar_warning(now.step.span));
  if (rewritten.rival) result_.diagnostics.push_back(ambiguous_hint(request, rewritten, now.step.span, scope_));
  return true;
}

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

bool ProofRunner::perform(const syntax::ApplyStep& step, const Running& now) {
  const tactics::Rewrite& request = read_request(step, now);
  prover_.apply(request.use, request.subst);
  return true;
}

}  // namespace modulo::check
