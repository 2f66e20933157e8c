// Fixes for a proof that lacks its `proof` or its `qed`.
#include <algorithm>

#include "ide/actions/action_list.hpp"

namespace modulo::ide {
namespace {

bool lacks_proof(const ActionRequest& request) {
  const syntax::Proof* proof = request.context.proof_syntax();
  return request.kinds.quick_fix && proof != nullptr && proof->keyword.empty();
}

void add_missing_proof(ActionRequest& request) {
  const syntax::Proof* proof = request.context.proof_syntax();
  const auto complaint = std::ranges::find_if(request.diagnostics, [&](const check::Diagnostic& diagnostic) {
    return diagnostic.code == check::Code::syntax && diagnostic.span.begin == proof->keyword.begin;
  });
  if (complaint == request.diagnostics.end() || !request.reaches(complaint->span)) return;
  request.add_fix(*complaint, "Add the missing word proof", {request.layout.insert_proof_keyword()}).is_preferred =
      true;
}

bool lacks_qed(const ActionRequest& request) {
  const syntax::Proof* proof = request.context.proof_syntax();
  return request.kinds.quick_fix && proof != nullptr && !proof->qed;
}

void add_missing_qed(ActionRequest& request) {
  const auto is_syntax = [](const check::Diagnostic& diagnostic) { return diagnostic.code == check::Code::syntax; };
  const auto complaint = std::find_if(request.diagnostics.rbegin(), request.diagnostics.rend(), is_syntax);
  if (complaint == request.diagnostics.rend() || !request.reaches(complaint->span)) return;
  request.add_fix(*complaint, "Add the missing qed",
                  {request.layout.insert_steps(request.context.tree().span.end, {}, true)});
}

}  // namespace

const ActionSource kMissingProof{lacks_proof, add_missing_proof};
const ActionSource kMissingQed{lacks_qed, add_missing_qed};

}  // namespace modulo::ide
