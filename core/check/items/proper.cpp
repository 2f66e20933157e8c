#include "check/items/declarer.hpp"
#include "check/items/law_subject.hpp"
#include "kernel/rules/certify.hpp"
#include "tactics/laws/law_proofs.hpp"

namespace modulo::check {

void Declarer::operator()(const syntax::ProperItem& item) {
  if (!is_whole()) return;
  LawSubject subject(scope_, tree_, item.op, item.arguments.size(), Code::sort, budget_);
  std::vector<std::size_t> related;
  for (const syntax::RelationUse& argument : item.arguments)
    related.push_back(subject.relate(related.size(), argument.name));
  related.push_back(subject.relate(related.size(), item.result.name));
  Proper proper{.op = subject.solve(), .sorts = subject.written_sorts()};
  for (std::size_t i = 0; i < item.arguments.size(); ++i) {
    proper.arguments.emplace_back(subject.relation(related[i]), item.arguments[i].flipped);
  }
  proper.result = {subject.relation(related.back()), item.result.flipped};
  const LawDeclaration law{.op = proper.op, .proper = proper};
  require_consistent(scope_, law, {item.op.name.span.begin, item.result.name.span.end});
  if (!item.by.empty()) {
    const std::vector<FactPtr> facts = facts_named(item.by);
    const kernel::Theorem proof = blaming(
        span_of_names(item.by), [&] { return tactics::prove_proper(scope_.signature(), proper, facts, budget_); });
    declared_.law_facts = kernel::certify(proof, proper_statement(proper), scope_.signature());
    if (options_.keep_certificates) declared_.proper_proof = proof;
  }
  declared_.law = law;
}

}  // namespace modulo::check
