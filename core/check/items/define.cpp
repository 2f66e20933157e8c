#include "tactics/induction/define.hpp"

#include "check/items/declarer.hpp"
#include "check/items/definition_errors.hpp"

namespace modulo::check {

using syntax::kNone;

// `sorts` are the parameters and then the result.
const Symbol* Declarer::add_defined(const syntax::DefineItem& item, std::vector<Sort> sorts) {
  const Sort result = sorts.back();
  sorts.pop_back();
  const Symbol* op = declared_symbol(item.name, std::move(sorts), result, item.fixity, item.fixity_span);
  return add({.name = item.name.text, .span = item.name.span, .symbol = op, .is_defined = true}) ? op : nullptr;
}

void Declarer::add_equations(const syntax::DefineItem& item, const Symbol* op, std::span<const Claim> written) {
  tactics::Defined defined;
  try {
    defined = tactics::define(op, written, scope_.signature(), budget_, is_declared_in(scope_));
  } catch (const tactics::DefinitionError& error) {
    declared_.missing_equations = error.missing;
    throw ItemError(explain(error, *op, scope_, tree_, notation_, budget_));
  }
  std::vector<Entity> equations;
  equations.reserve(defined.definition.equations.size());
  for (const Statement& statement : defined.definition.equations) {
    auto fact = std::make_shared<const Fact>(Fact{.name = op->name, .statement = statement, .defines = op});
    equations.push_back({.space = Namespace::fact, .name = op->name, .span = item.name.span, .fact = std::move(fact)});
  }
  // What one of them can stand beside, all can.
  if (!add(equations.front())) return;
  std::move(equations.begin() + 1, equations.end(), std::back_inserter(declared_.entities));
  declared_.definition = std::make_shared<const kernel::Definition>(std::move(defined.definition));
}

void Declarer::define_by_equations(const syntax::DefineItem& item) {
  if (item.signature.result == kNone) return;
  const Symbol* op = add_defined(item, read_signature(scope_, tree_, item.signature));
  if (op == nullptr || !is_whole()) return;
  std::vector<Claim> written;
  written.reserve(item.equations.size());
  for (const syntax::EquationSyntax& equation : item.equations)
    written.push_back(elaborator().equation(equation, op).conclusion);
  add_equations(item, op, written);
}

void Declarer::define_by_body(const syntax::DefineItem& item) {
  // Without its body, the operator is known only if all its sorts are written.
  const auto add_as_written = [&] {
    syntax::SignatureSyntax signature{.result = item.signature.result};
    for (const syntax::Binder& parameter : item.parameters) signature.parameters.push_back(parameter.sort);
    if (signature.result != kNone && std::ranges::count(signature.parameters, kNone) == 0)
      add_defined(item, read_signature(scope_, tree_, signature));
  };
  if (!is_whole()) return add_as_written();
  Elaborator::Abbreviation read;
  try {
    read = elaborator().abbreviation(item);
  } catch (const ItemError& error) {
    report(error.diagnostic());
    return add_as_written();
  }
  std::vector<Sort> sorts;
  sorts.reserve(read.parameters.size() + 1);
  for (const Term& parameter : read.parameters) sorts.push_back(parameter.sort());
  sorts.push_back(read.body.sort());
  const Symbol* op = add_defined(item, std::move(sorts));
  if (op == nullptr) return;
  const Claim equation{Term::apply(op, read.body.sort(), read.parameters), equality(), read.body};
  add_equations(item, op, {&equation, 1});
}

void Declarer::operator()(const syntax::DefineItem& item) {
  try {
    if (item.name) item.is_short ? define_by_body(item) : define_by_equations(item);
  } catch (...) {
    report(current_failure(item.name.span));
  }
  // Later errors mostly follow from the first.
  bool has_error = false;
  std::erase_if(declared_.diagnostics, [&](const Diagnostic& diagnostic) {
    return diagnostic.severity == Severity::error && std::exchange(has_error, true);
  });
}

}  // namespace modulo::check
