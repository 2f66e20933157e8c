#include "formats/coq/statements.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"

namespace modulo::coq {
namespace {

// Whether its arguments leave its sort open, as with `nil`.
bool needs_sort(const Term& term) {
  const Symbol& symbol = *term.symbol();
  if (symbol.sort_variables == 0 || term.is_numeral()) return false;
  SortSubstitution values(symbol.sort_variables);
  for (const Sort parameter : symbol.parameters) match_sort(parameter, parameter, values);
  return !std::ranges::all_of(values, &Sort::operator bool);
}

// For the unifier, to which a statement's own sort variables must be constants.
Sort frozen(Sort sort) {
  SortSubstitution values;
  for (std::uint32_t i = 0; i < sort.variable_bound(); ++i) values.push_back(Sort::fixed(i, ""));
  return substitute(sort, values);
}

// Whether the arguments that need no sort settle those of the others.
bool settle_each_other(std::span<const Sort> parameters, std::span<const Term> arguments) {
  if (std::ranges::none_of(arguments, needs_sort)) return true;
  SortUnifier unifier;
  SortSubstitution renaming;
  std::vector<Sort> inferred;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    SortSubstitution own;
    inferred.push_back(needs_sort(arguments[i]) ? unifier.rename(arguments[i].symbol()->result, own)
                                                : frozen(arguments[i].sort()));
    unifier.unify(unifier.rename(parameters[i], renaming), inferred.back());
  }
  return std::ranges::none_of(inferred, [&](Sort sort) { return unifier.resolve(sort).has_variables(); });
}

}  // namespace

std::string StatementWriter::statement(const Statement& statement) {
  write(statement, sort_variables_of(statement));
  return std::exchange(out_, {});
}

std::string StatementWriter::term(const Term& term) {
  write(unfold(term));
  return std::exchange(out_, {});
}

std::string StatementWriter::type(std::span<const Sort> parameters, Sort result) {
  std::string text;
  for (const Sort parameter : parameters) {
    text += (is_function(parameter) ? "(" + sort(parameter) + ")" : sort(parameter)) + " -> ";
  }
  return text + (result ? sort(result) : "Prop");
}

std::string StatementWriter::bind_sorts(std::span<const Sort> variables) {
  std::string text;
  for (const Sort variable : variables) {
    text += (sorts_[variable.index()] = identifiers_.fresh(sort_variable_spelling(variable))) + " ";
  }
  return text + ": Type";
}

const std::string& StatementWriter::bind_variable(std::uint32_t index, std::string_view spelling) {
  return variables_[index] = identifiers_.fresh(spelling);
}

std::string StatementWriter::sort(Sort written) const {
  if (written.kind() == Sort::Kind::variable) return sorts_.at(written.index());
  const auto arguments = written.arguments();
  if (is_function(written)) {
    const auto [from, to] = platform::deep([&] { return std::pair(sort(arguments[0]), sort(arguments[1])); });
    return (is_function(arguments[0]) ? "(" + from + ")" : from) + " -> " + to;
  }
  std::string text = theory_.sorts.at(key_of(written));
  for (const Sort argument : arguments) text += " " + platform::deep([&] { return sort_as_argument(argument); });
  return text;
}

std::string StatementWriter::sort_as_argument(Sort written) const {
  return written.arguments().empty() ? sort(written) : "(" + sort(written) + ")";
}

void StatementWriter::write_binders(std::span<const Sort> sorts, std::span<const Term> variables) {
  std::vector<std::string> groups;
  if (!sorts.empty()) groups.push_back(bind_sorts(sorts));
  for (std::size_t i = 0; i < variables.size();) {
    const Sort shared = variables[i].sort();
    std::string text;
    for (; i < variables.size() && variables[i].sort() == shared; ++i) {
      text += bind_variable(variables[i].symbol()->index, variables[i].symbol()->name) + " ";
    }
    groups.push_back(text + ": " + sort(shared));
  }
  if (groups.empty()) return;
  out_ += "forall";
  for (const std::string& group : groups) out_ += groups.size() == 1 ? " " + group : " (" + group + ")";
  out_ += ", ";
}

void StatementWriter::write(const Statement& statement, std::span<const Sort> sorts) {
  write_binders(sorts, statement.variables);
  for (const Premise& premise : statement.premises) {
    out_ += premise.statement.is_claim() ? "" : "(";
    platform::deep([&] { write(premise.statement, {}); });
    out_ += premise.statement.is_claim() ? " -> " : ") -> ";
  }
  const auto& [left, relation, right] = statement.conclusion;
  static const Constant equals{"eq", {"=", Fixity::Kind::infix, kRelationLevel}};
  write_application(relation == equality() ? equals : theory_.relations.at(relation), {},
                    std::vector{relation->sort, relation->sort}, std::vector{left, right});
}

// `fixity` is the script's.
void StatementWriter::write_application(const Constant& head, Fixity fixity, std::span<const Sort> parameters,
                                        std::span<const Term> arguments) {
  const Notation& notation = head.notation;
  const bool is_settled = settle_each_other(parameters, arguments);
  const bool starts = !notation || notation.kind == Fixity::Kind::none || notation.kind == Fixity::Kind::prefix;
  if (starts) out_ += notation ? notation.token : head.name;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const bool is_first = !starts && i == 0;
    if (!is_first) out_ += ' ';
    write_operand(arguments[i], is_settled, needs_parentheses(arguments[i], notation, fixity, is_first));
    if (is_first) out_ += " " + notation.token;
  }
}

void StatementWriter::write_operand(const Term& operand, bool is_settled, bool is_wrapped) {
  const bool shows_sort = !is_settled && needs_sort(operand);
  if (is_wrapped || shows_sort) out_ += '(';
  platform::deep([&] { write(unfold(operand)); });
  if (shows_sort) out_ += " : " + sort(operand.sort());
  if (is_wrapped || shows_sort) out_ += ')';
}

void StatementWriter::write_call(const Term& term) {
  const Term& function = term.arguments()[0];
  const Term& argument = term.arguments()[1];
  const bool is_settled = settle_each_other(term.symbol()->parameters, term.arguments());
  write_operand(function, is_settled, static_cast<bool>(notation_of(function)));
  out_ += ' ';
  write_operand(argument, is_settled, needs_parentheses(argument, {}, {}, false));
}

void StatementWriter::write(const Term& term) {
  const Symbol* symbol = term.symbol();
  const auto name = [&](const Symbol* declared) { return theory_.symbols.at(declared).name; };
  if (term.is_variable()) {
    out_ += variables_.at(symbol->index);
  } else if (term.is_numeral()) {
    out_ += fmt::format("Numerals.numeral {} {} {} {}", sort_as_argument(term.sort()), name(symbol->of),
                        name(symbol->one), count_text(term.value()));
  } else if (symbol->form == Symbol::Form::curried) {
    out_ += name(symbol->of);
  } else if (is_call(term)) {
    write_call(term);
  } else {
    write_application(theory_.symbols.at(symbol), symbol->fixity, symbol->parameters, term.arguments());
  }
}

const Notation& StatementWriter::notation_of(const Term& term) const {
  static const Notation none;
  const bool is_declared = !term.is_variable() && term.symbol()->form == Symbol::Form::plain;
  return is_declared ? theory_.symbols.at(term.symbol()).notation : none;
}

// They are left out only where both Coq and the script would leave them out.
bool StatementWriter::needs_parentheses(const Term& term, const Notation& outer, Fixity fixity, bool is_left) const {
  const Notation& inner = notation_of(term);
  // Coq reads `- 1` as one number.
  if (term.arguments().empty() && !term.is_numeral())
    return inner && outer.token == "-" && outer.kind == Fixity::Kind::prefix;
  if (!outer) return true;
  if (!inner) return outer.level < kApplicationLevel;
  if (inner.level > outer.level) return true;
  const auto leans_here = [&](Fixity::Kind kind) {
    return is_left ? kind == Fixity::Kind::infixl || kind == Fixity::Kind::postfix
                   : kind == Fixity::Kind::infixr || kind == Fixity::Kind::prefix;
  };
  const Fixity own = term.symbol()->fixity;
  return (inner.level == outer.level && !leans_here(outer.kind)) ||
         !(own.precedence > fixity.precedence || (own == fixity && leans_here(own.kind)));
}

std::vector<Sort> sort_variables_in(std::span<const Sort> parameters, Sort result) {
  SortSubstitution variables;
  for (const Sort parameter : parameters) match_sort(parameter, parameter, variables);
  if (result) match_sort(result, result, variables);
  return variables;
}

std::string statement_text(const Theory& theory, const Statement& statement) {
  return StatementWriter(theory).statement(statement);
}

std::string type_text(const Theory& theory, std::span<const Sort> parameters, Sort result) {
  StatementWriter writer(theory);
  const std::vector<Sort> variables = sort_variables_in(parameters, result);
  const std::string binders = variables.empty() ? "" : "forall {" + writer.bind_sorts(variables) + "}, ";
  return binders + writer.type(parameters, result);
}

std::string count_text(const Natural& count) {
  return to_string(count) + "%ones";
}

std::string sort_variable_spelling(Sort variable) {
  std::string name = variable.name();
  if (!name.empty() && name[0] >= 'a' && name[0] <= 'z') name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

}  // namespace modulo::coq
