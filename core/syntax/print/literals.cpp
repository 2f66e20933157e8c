#include "syntax/print/literals.hpp"

#include <algorithm>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/limits.hpp"
#include "term/numeral.hpp"

namespace modulo::syntax {
namespace {

// 0 unless the term is `1`, or a leaf of ones under this `+`.
Natural count_of(const Term& term, const Symbol* plus) {
  if (term.is_numeral()) return term.symbol()->of == plus ? term.value() : Natural();
  return is_one(term.symbol()) ? 1 : 0;
}

bool is_cons(const Term& term) {
  const Symbol* symbol = term.symbol();
  return term.arguments().size() == 2 && symbol->name == "::" && term.arguments()[1].sort() == term.sort();
}

}  // namespace

Literals::Literals(const Notation* notation)
    : notation_(notation),
      is_format_2_(notation != nullptr && notation->is_format_2()),
      has_lists_(is_format_2_ && notation->has_lists()) {}

Numerals Literals::numerals(const Symbol* symbol) const {
  return is_format_2_ ? notation_->numerals(symbol) : Numerals::none;
}

// Zeros in front keep it apart from a constant of that name.
std::string Literals::digits_of(const Natural& value) const {
  std::string digits = modulo::to_string(value);
  while (notation_ != nullptr && notation_->is_taken(digits)) digits.insert(0, "0");
  return digits;
}

std::optional<std::string> Literals::numeral(const Term& term) const {
  if (term.is_numeral()) return digits_of(term.value());
  const Symbol* plus = term.symbol();
  const Numerals kind = term.arguments().size() >= 2 ? numerals(plus) : Numerals::none;
  if (kind == Numerals::none) return std::nullopt;

  Natural value;
  const Term* rest = &term;
  for (std::uint64_t depth = 0; rest->symbol() == plus && depth < kMostSpeltOnes; ++depth) {
    const std::span<const Term> later = rest->arguments().subspan(1);
    if (kind == Numerals::to_the_left && later.size() > 1 && plus->fixity.kind == Fixity::Kind::infixr)
      return std::nullopt;
    for (const Term& operand : later) {
      const Natural count = count_of(operand, plus);
      if (count.is_zero() || (kind == Numerals::to_the_left && count != 1)) return std::nullopt;
      value += count;
    }
    rest = rest->arguments().data();
  }
  const Natural first = count_of(*rest, plus);
  if (first.is_zero()) return std::nullopt;
  value += first;
  std::string digits = digits_of(value);
  if (digits.starts_with('0') && !term.has_numerals()) return std::nullopt;
  return digits;
}

Literals::Run Literals::run_of_ones(const Term& sum, std::size_t index) const {
  const Symbol* plus = sum.symbol();
  const std::span<const Term> operands = sum.arguments();
  if (operands.size() <= 2 || count_of(operands[index], plus).is_zero()) return {};
  const Numerals kind = numerals(plus);
  const bool is_leftmost = index == 0 && plus->fixity.kind != Fixity::Kind::infixr;
  if (kind == Numerals::none || (kind == Numerals::to_the_left && !is_leftmost)) return {};
  // A run that was left as ones is not taken up from its middle.
  if (index > 0 && !count_of(operands[index - 1], plus).is_zero()) return {};

  Natural value = count_of(operands[index], plus);
  std::size_t length = 1;
  for (; index + length < operands.size(); ++length) {
    const Natural count = count_of(operands[index + length], plus);
    if (count.is_zero() || (kind == Numerals::to_the_left && count != 1)) break;
    value += count;
  }
  if (length == 1) return {};
  std::string digits = digits_of(value);
  if (digits.starts_with('0') && value == length) return {};
  return {length, std::move(digits)};
}

bool Literals::is_list(const Term& term) {
  if (!has_lists_) return false;
  const Term* rest = &term;
  while (is_cons(*rest) && !open_lists_.contains(rest->identity())) rest = &rest->arguments()[1];
  const Symbol* last = rest->symbol();
  if (last->kind == Symbol::Kind::declared && last->form == Symbol::Form::plain && last->parameters.empty() &&
      last->name == "nil") {
    return rest != &term || notation_->find("[]") == nullptr;
  }
  for (const Term* open = &term; open != rest; open = &open->arguments()[1]) open_lists_.insert(open->identity());
  return false;
}

bool Literals::is_conditional(const Symbol* symbol) const {
  return modulo::is_conditional(symbol) && (notation_ == nullptr || !notation_->is_taken("if"));
}

OnesSpeller::OnesSpeller(const PrintOptions& options)
    : notation_(options.notation), ones_left_((options.max_size / 3) + 2) {}

bool OnesSpeller::is_spelt_out(const Term& term) const {
  if (!term.is_numeral() || ones_left_ == 0 || term.value() > kMaxOperands) return false;
  return notation_ == nullptr || !notation_->is_format_2() || notation_->numerals(term.symbol()->of) == Numerals::none;
}

// Some are left out only where the text is cut before them.
void OnesSpeller::append_ones(const Term& leaf, std::vector<Term>& operands) {
  const auto count = static_cast<std::size_t>(leaf.value().at_most(std::max<std::size_t>(ones_left_, 2)));
  ones_left_ -= std::min(count, ones_left_);
  operands.insert(operands.end(), count, Term::apply(leaf.symbol()->one, leaf.sort()));
}

Term OnesSpeller::spell(const Term& term) {
  if (!term.has_numerals()) return term;
  std::vector<Term> operands;
  if (term.is_numeral()) {
    if (!is_spelt_out(term)) return term;
    append_ones(term, operands);
    return Term::apply(term.symbol()->of, term.sort(), operands);
  }
  if (const auto known = done_.find(term.identity()); known != done_.end()) return known->second;
  for (const Term& argument : term.arguments()) {
    if (is_spelt_out(argument) && argument.symbol()->of == term.symbol()) {
      append_ones(argument, operands);
    } else {
      operands.push_back(platform::deep([&] { return spell(argument); }));
    }
  }
  return done_[term.identity()] = Term::apply(term.symbol(), term.sort(), operands);
}

std::optional<Statement> OnesSpeller::spell(const Statement& statement) {
  std::optional<Statement> spelt;
  for (std::size_t index = 0; index < statement.premises.size(); ++index) {
    std::optional<Statement> premise = platform::deep([&] { return spell(statement.premises[index].statement); });
    if (!premise) continue;
    if (!spelt) spelt = statement;
    spelt->premises[index].statement = *std::move(premise);
  }
  const auto& [left, relation, right] = statement.conclusion;
  if (!left.has_numerals() && !right.has_numerals()) return spelt;
  if (!spelt) spelt = statement;
  spelt->conclusion = {spell(left), relation, spell(right)};
  return spelt;
}

}  // namespace modulo::syntax
