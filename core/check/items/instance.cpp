#include "check/items/declarer.hpp"
#include "check/items/law_subject.hpp"
#include "kernel/rules/certify.hpp"
#include "tactics/laws/law_proofs.hpp"

namespace modulo::check {

using syntax::backquoted;

void Declarer::operator()(const syntax::InstanceItem& item) {
  if (!is_whole()) return;
  LawSubject subject(scope_, tree_, item.op, 2, Code::law, budget_);
  const std::size_t related = subject.relate(2, item.relation);
  const Symbol* op = subject.solve();
  const syntax::LawsSyntax& written = item.laws;
  const LawDeclaration law{op,
                           {written.assoc.has_value(), written.comm.has_value(), written.idem.has_value(),
                            written.unit ? find_unit(scope_, op, written.unit) : nullptr},
                           subject.relation(related)};
  require_consistent(scope_, law, written.span);
  if (item.op.signature && !generalises(subject.written_sorts(), sorts_under(*op, law.relation))) {
    throw ItemError(item.op.signature->span, Code::law,
                    "a law must hold wherever " + backquoted(op->name) + " does, not only at these sorts");
  }
  if (!item.by.empty()) {
    const std::vector<FactPtr> facts = facts_named(item.by);
    auto proofs = blaming(span_of_names(item.by), [&] {
      return tactics::prove_laws(scope_.signature(), op, law.laws, law.relation, facts, budget_);
    });
    declared_.law_facts = kernel::certify(proofs, op, law.laws, law.relation, scope_.signature());
    if (options_.keep_certificates) declared_.law_proofs = std::move(proofs);
  }
  declare_law(law, written.span);
}

}  // namespace modulo::check
