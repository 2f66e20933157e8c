#include "tactics/induction/define.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "platform/stack.hpp"
#include "tactics/induction/first_match.hpp"

namespace modulo::tactics {
namespace {

using Fault = DefinitionError::Kind;

// Checks one written equation, apart from how it stands to the others.
class EquationReader {
 public:
  EquationReader(const Symbol* op, std::size_t index, const Signature& signature, Budget& budget)
      : op_(op), index_(index), signature_(signature), budget_(budget) {}

  // The result has the sort variables of the operator's signature.
  WrittenEquation read(const Claim& claim) {
    const std::optional<kernel::Applied> applied = kernel::application_of(op_, claim.left);
    if (!applied || applied->head.symbol() != op_) fail(Fault::wrong_head, claim.left);
    Substitution to_signature;
    bool is_general = match_sort(applied->head.sort(), op_->result, to_signature.sorts);
    for (std::size_t i = 0; i < op_->parameters.size(); ++i) {
      is_general = is_general && match_sort(applied->arguments[i].sort(), op_->parameters[i], to_signature.sorts);
    }
    for (const Term& pattern : applied->arguments) require_pattern(pattern);
    if (!is_general) fail(Fault::too_special, claim.left);
    require_determined(claim.right, to_signature.sorts);

    WrittenEquation equation{.right = substitute(claim.right, to_signature), .to_signature = to_signature.sorts};
    for (const Term& pattern : applied->arguments) equation.patterns.push_back(substitute(pattern, to_signature));
    return equation;
  }

 private:
  [[noreturn]] void fail(Fault kind, const Term& term) const { throw DefinitionError(kind, index_, term); }

  void require_pattern(const Term& pattern) {
    budget_.spend();
    if (pattern.is_variable()) {
      if (!variables_.insert(pattern.symbol()->index).second) fail(Fault::repeated_variable, pattern);
      return;
    }
    const std::optional<ConstructorForm> form = constructor_form(signature_, pattern);
    if (!form) fail(Fault::not_a_pattern, pattern);
    if (!form->data->is_natural()) {
      for (const Term& field : form->fields) platform::deep([&] { require_pattern(field); });
      return;
    }
    const Summands parts = form->data->summands(pattern);
    if (parts.others.size() > 1) fail(Fault::not_a_pattern, pattern);
    if (parts.ones > kMaxNumeralInPattern) {
      throw LimitError(fmt::format("a numeral in a pattern is greater than {}", kMaxNumeralInPattern));
    }
    for (const Term& other : parts.others) require_pattern(other);
  }

  void require_determined(const Term& right, const SortSubstitution& known) const {
    for (const Term& variable : variables_of(right)) {
      if (!variables_.contains(variable.symbol()->index)) fail(Fault::unbound_variable, variable);
    }
    // Whatever has a variable after the known ones have lost theirs has one of its own.
    SortSubstitution erased = known;
    std::ranges::replace_if(erased, [](Sort value) { return static_cast<bool>(value); }, Sort::named(""));
    for_each_subterm(right, [&](const Term& node) {
      if (substitute(node.sort(), erased).has_variables()) fail(Fault::sort_variable, node);
      return node.has_sort_variables();
    });
  }

  const Symbol* op_;
  std::size_t index_;
  const Signature& signature_;
  Budget& budget_;
  std::unordered_set<std::uint32_t> variables_;
};

DefinitionError termination_error(const kernel::RecursiveCall& call, const SplitEquation& split,
                                  const WrittenEquation& source, const Term& written_right) {
  using Form = kernel::RecursiveCall::Form;
  const Fault kind = call.form == Form::whole     ? Fault::no_descent
                     : call.form == Form::partial ? Fault::partial_call
                                                  : Fault::call_at_other_sorts;
  Term as_written;
  for_each_subterm(written_right, [&](const Term& node) {
    if (!as_written && node.symbol() == call.term.symbol() &&
        substitute(node, {split.values.terms, source.to_signature}) == call.term) {
      as_written = node;
    }
    return !as_written;
  });
  return {kind, split.source, as_written ? as_written : call.term};
}

}  // namespace

Defined define(const Symbol* op, std::span<const Claim> written, const Signature& signature, Budget& budget,
               const IsDeclared& is_declared) {
  std::vector<WrittenEquation> equations;
  for (const Claim& claim : written) {
    const std::size_t index = equations.size();
    equations.push_back(EquationReader(op, index, signature, budget).read(claim));
    if (equations.back().patterns.size() != equations[0].patterns.size()) {
      throw DefinitionError(Fault::argument_count, index, claim.left);
    }
  }

  FirstMatch split = split_by_first_match(op, equations, signature, budget, is_declared);
  if (!split.missing.empty()) {
    DefinitionError error(Fault::missing_case, 0, split.missing[0]);
    error.missing = std::move(split.missing);
    throw error;  // NOLINT(*-throw-by-value-*): it is filled in first
  }
  std::ranges::stable_sort(split.equations, {}, &SplitEquation::source);
  Defined defined;
  std::vector<Statement> statements;
  for (const SplitEquation& equation : split.equations) {
    defined.sources.push_back(equation.source);
    statements.push_back(equation.statement);
  }
  for (std::size_t i = 0; i < written.size(); ++i) {
    if (!std::ranges::binary_search(defined.sources, i)) throw DefinitionError(Fault::unreachable, i, written[i].left);
  }

  try {
    defined.definition = kernel::check_definition(op, std::move(statements), signature, budget);
  } catch (const kernel::NoDescent& refusal) {
    const SplitEquation& equation = split.equations[refusal.call.equation];
    throw termination_error(refusal.call, equation, equations[equation.source], written[equation.source].right);
  }
  return defined;
}

}  // namespace modulo::tactics
