#include "kernel/rules/theory.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "kernel/rules/certify.hpp"
#include "term/law_statements.hpp"

namespace modulo::kernel {
namespace {

using StepKind = TheoryStep::Kind;

// Those of every node, as a law's sides are two deep at most and their leaves are variables.
std::vector<Sort> sorts_in_law(const Statement& law) {
  std::vector<Sort> sorts;
  for_each_term(law, [&](const Term& term) {
    sorts.push_back(term.sort());
    for (const Term& argument : term.arguments()) sorts.push_back(argument.sort());
  });
  return sorts;
}

// Nothing if it says no more than the signature does.
std::optional<LawDeclaration> image_of_proper(const Morphism& morphism, const Proper& source,
                                              const Signature& signature) {
  const auto moved = [&](Directed one) { return Directed(image(morphism, one.relation()), one.is_flipped()); };
  Proper proper{image(morphism, source.op), {}, moved(source.result), image(morphism, narrow(source).sorts)};
  for (const Directed argument : source.arguments) proper.arguments.push_back(moved(argument));
  const auto covers = [&](const Proper& known) {
    return known.arguments == proper.arguments && known.result == proper.result &&
           generalises(known.sorts, proper.sorts);
  };
  if (std::ranges::all_of(proper.arguments, [](Directed argument) { return argument == equality(); }) ||
      std::ranges::any_of(signature.propers(proper.op), covers)) {
    return std::nullopt;
  }
  return LawDeclaration{.op = proper.op, .proper = proper};
}

std::optional<LawDeclaration> image_of_laws(const Morphism& morphism, const LawDeclaration& source,
                                            const Signature& signature, Budget& budget) {
  LawDeclaration law{image(morphism, source.op), {}, image(morphism, source.relation)};
  const Laws known = signature.laws(law.op, law.relation);
  const Symbol* unit = image(morphism, source.laws.unit);
  law.laws = {source.laws.assoc && !known.assoc, source.laws.comm && !known.comm, source.laws.idem && !known.idem,
              unit == known.unit ? nullptr : unit};
  if (law.laws == Laws()) return std::nullopt;
  // A law is in force at every sort of its operator, and the image may speak of only some.
  for (const Law one : laws_in(law.laws)) {
    const Statement shown = image(morphism, statement_of({one, source.op, source.laws.unit, source.relation}), budget);
    if (!generalises(sorts_in_law(shown), sorts_in_law(statement_of({one, law.op, unit, law.relation})))) {
      throw LawError(fmt::format("a law must hold wherever `{}` does, not only at {}", law.op->name,
                                 to_string(shown.conclusion.left.sort())));
    }
  }
  return law;
}

}  // namespace

std::vector<Statement> statements_of(const LawDeclaration& law) {
  if (law.proper) return {proper_statement(*law.proper)};
  std::vector<Statement> statements;
  for (const Law one : laws_in(law.laws))
    statements.push_back(statement_of({one, law.op, law.laws.unit, law.relation}));
  return statements;
}

Interpretation::Interpretation(std::span<const TheoryStep> steps, Morphism morphism,
                               std::map<const Symbol*, Treatment> treatments, Signature target, Budget& budget)
    : remaining_(steps),
      morphism_(std::move(morphism)),
      treatments_(std::move(treatments)),
      signature_(std::move(target)),
      budget_(budget) {
  require_fitting_morphism();
}

void Interpretation::require_fitting_morphism() const {
  Morphism unclaimed = morphism_;
  for (const TheoryStep& one : remaining_) {
    std::size_t listed = 1;
    if (one.kind == StepKind::sort) {
      listed = std::erase_if(unclaimed.sorts, [&](const auto& entry) {
        return same_constructor(entry.first, one.sort) && entry.second && !entry.second.has_fixed();
      });
    } else if (one.kind == StepKind::symbol) {
      listed = unclaimed.symbols.erase(one.symbol);
    } else if (one.kind == StepKind::relation) {
      listed = unclaimed.relations.erase(one.relation);
    } else if (one.kind == StepKind::definition && treatments_.contains(one.definition->op)) {
      listed = unclaimed.symbols.erase(one.definition->op);
      if (treatments_.at(one.definition->op) == Treatment::leave_out) continue;
    }
    if (listed != 1) throw Refusal("each parameter of a theory needs one image");
  }
  if (unclaimed != Morphism()) throw Refusal("a morphism moves something that is not a parameter");
  for (const auto& [source, target] : morphism_.symbols) {
    if (target->kind != Symbol::Kind::declared || target->form != Symbol::Form::plain ||
        !generalises(sorts_of(*target), image(morphism_, sorts_of(*source)))) {
      throw LawError(fmt::format("`{}` does not have the sorts to stand for `{}`", target->name, source->name));
    }
  }
  for (const auto& [source, target] : morphism_.relations) {
    if (!instantiates(target->sort, image(morphism_, source->sort))) {
      throw LawError(fmt::format("`{}` does not have the sort to stand for `{}`", target->name, source->name));
    }
  }
}

std::vector<Statement> Interpretation::obligations() const {
  const TheoryStep& source = step();
  std::vector<Statement> assumed;
  if (source.kind == StepKind::relation) assumed = property_statements(source.relation);
  if (source.kind == StepKind::axiom) assumed = {source.fact->statement};
  if (source.kind == StepKind::assumed_law) assumed = statements_of(source.law.value());
  if (source.kind == StepKind::definition && treatment_of(*source.definition) == Treatment::identify) {
    assumed = source.definition->equations;
  }
  if (rests_on_left_out(assumed)) throw LawError("an assumption of the theory rests on a definition that is left out");
  std::vector<Statement> wanted = images(assumed);
  // An axiom that is its own image holds as it is.
  if (source.kind == StepKind::axiom && wanted == assumed) wanted.clear();
  return wanted;
}

Copy Interpretation::advance(std::span<const Theorem> proofs) {
  const std::vector<Statement> wanted = obligations();
  if (proofs.size() != wanted.size()) throw Refusal("each assumption of a theory needs its theorem");
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    for (const FactPtr& fact : certify(proofs[i], wanted[i], signature_)) {
      if (std::ranges::count(cited_, fact) == 0) cited_.push_back(fact);
    }
  }
  return assume();
}

Copy Interpretation::assume() {
  const TheoryStep& source = step();
  Copy copy;
  if (source.kind == StepKind::relation) signature_.declare(image(morphism_, source.relation));
  if (source.kind == StepKind::axiom || source.kind == StepKind::theorem) copy.fact = copy_fact(source);
  if (source.kind == StepKind::assumed_law || source.kind == StepKind::proved_law) {
    copy.law = copy_law(source.law.value());
  }
  if (source.kind == StepKind::definition) copy.definition = copy_definition(*source.definition);
  if (source.kind == StepKind::data &&
      std::ranges::any_of(source.data.value().cases, [&](const Term& one) { return mentions(morphism_, one); })) {
    throw LawError(fmt::format("the theory cannot be instantiated, as its data sort {} mentions a parameter",
                               to_string(source.data.value().sort)));
  }
  remaining_ = remaining_.subspan(1);
  return copy;
}

const TheoryStep& Interpretation::step() const {
  if (remaining_.empty()) throw Refusal("the theory has no more steps");
  return remaining_.front();
}

bool Interpretation::rests_on_left_out(const std::vector<Statement>& statements) const {
  return !left_out_.symbols.empty() &&
         std::ranges::any_of(statements, [&](const Statement& one) { return mentions(left_out_, one); });
}

// Nothing if it is fixed.
std::optional<Treatment> Interpretation::treatment_of(const Definition& definition) const {
  if (rests_on_left_out(definition.equations)) return Treatment::leave_out;
  if (const auto found = treatments_.find(definition.op); found != treatments_.end()) return found->second;
  if (std::ranges::any_of(definition.equations, [&](const Statement& one) { return mentions(morphism_, one); })) {
    throw Refusal("a definition that depends on a parameter cannot stay fixed");
  }
  return std::nullopt;
}

std::vector<Statement> Interpretation::images(const std::vector<Statement>& statements) const {
  std::vector<Statement> moved;
  moved.reserve(statements.size());
  for (const Statement& statement : statements) moved.push_back(image(morphism_, statement, budget_));
  return moved;
}

FactPtr Interpretation::copy_fact(const TheoryStep& source) {
  const FactPtr& fact = source.fact;
  if (!left_out_.symbols.empty() && mentions(left_out_, fact->statement)) return nullptr;
  try {
    Statement moved = image(morphism_, fact->statement, budget_);
    if (moved != fact->statement) {
      return std::make_shared<const Fact>(Fact{.name = fact->name, .statement = std::move(moved), .original = fact});
    }
    if (source.kind == StepKind::axiom) cited_.push_back(fact);
  } catch (const NumeralTooLarge&) {
    if (source.kind == StepKind::axiom) throw;
  }
  return nullptr;
}

std::optional<LawDeclaration> Interpretation::copy_law(const LawDeclaration& law) {
  if (!left_out_.symbols.empty() && rests_on_left_out(statements_of(law))) return std::nullopt;
  std::optional<LawDeclaration> copy = law.proper ? image_of_proper(morphism_, *law.proper, signature_)
                                                  : image_of_laws(morphism_, law, signature_, budget_);
  if (copy) copy->add_to(signature_);
  return copy;
}

std::shared_ptr<const Definition> Interpretation::copy_definition(const Definition& definition) {
  const std::optional<Treatment> treatment = treatment_of(definition);
  if (treatment == Treatment::leave_out) left_out_.symbols.emplace(definition.op, definition.op);
  if (treatment != Treatment::copy) return nullptr;
  const Symbol* op = image(morphism_, definition.op);
  if (std::ranges::any_of(morphism_.symbols, [&](const auto& entry) {
        return entry.first == op || (entry.second == op && entry.first != definition.op);
      })) {
    throw LawError(fmt::format("the copy of `{}` would not be a new operator", definition.op->name));
  }
  return std::make_shared<const Definition>(check_definition(op, images(definition.equations), signature_, budget_));
}

}  // namespace modulo::kernel
