#include "check/steps/phrasing.hpp"
#include "check/steps/proof_runner.hpp"
#include "syntax/recovery/suggest.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::InductionStep& step, const Running& now) {
  const syntax::Node& written = tree_.nodes[step.variable];
  if (written.kind == syntax::Node::Kind::name) {
    const std::string& name = tree_.spelling(written);
    const std::vector<Term>& locals = now.goal->locals;
    if (std::ranges::none_of(locals, [&](const Term& local) { return local.symbol()->name == name; })) {
      syntax::Suggester suggester(name);
      for (const Term& local : locals) suggester.offer(local.symbol()->name);
      std::string message = "`induction` takes a variable of the goal, and " + syntax::backquoted(name) + " is not one";
      if (!locals.empty()) message += note("the goal has " + Phrasing(scope_.notation()).list(locals));
      throw ItemError(Diagnostic(written.span, Code::step, std::move(message), suggester.best()));
    }
  }
  return run_split(step, {.subject = now.reader.term(step.variable), .is_induction = true}, now);
}

}  // namespace modulo::check
