#include "formats/coq/statements.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "platform/stack.hpp"
#include "term/law_statements.hpp"

namespace modulo::coq {
namespace {

// Whether its arguments leave its sort open, as with `nil`.
bool needs_sort(const Term& term) {
  const Symbol& symbol = *term.symbol();
  if (symbol.sort_variables == 0) return false;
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

class StatementWriter {
 public:
  explicit StatementWriter(const Theory& theory) : theory_(theory), identifiers_(&theory.identifiers) {}

  std::string statement(const Statement& statement) {
    write(statement, sort_variables_of(statement));
    return std::move(out_);
  }

  std::string type(std::span<const Sort> parameters, Sort result) {
    SortSubstitution variables;
    for (const Sort parameter : parameters) match_sort(parameter, parameter, variables);
    if (result) match_sort(result, result, variables);
    if (!variables.empty()) out_ += "forall {" + bind_sorts(variables) + "}, ";
    for (const Sort parameter : parameters) out_ += sort(parameter) + " -> ";
    return out_ + (result ? sort(result) : "Prop");
  }

 private:
  std::string bind_sorts(std::span<const Sort> variables) {
    std::string text;
    for (const Sort variable : variables) {
      text += (sorts_[variable.index()] = identifiers_.fresh(sort_variable_spelling(variable))) + " ";
    }
    return text + ": Type";
  }

  [[nodiscard]] std::string sort(Sort written) const {
    if (written.kind() == Sort::Kind::variable) return sorts_.at(written.index());
    std::string text = theory_.sorts.at(written.name());
    for (const Sort argument : written.arguments()) {
      const std::string inner = platform::deep([&] { return sort(argument); });
      text += argument.arguments().empty() ? " " + inner : " (" + inner + ")";
    }
    return text;
  }

  void write_binders(std::span<const Sort> sorts, std::span<const Term> variables) {
    std::vector<std::string> groups;
    if (!sorts.empty()) groups.push_back(bind_sorts(sorts));
    for (std::size_t i = 0; i < variables.size();) {
      const Sort shared = variables[i].sort();
      std::string text;
      for (; i < variables.size() && variables[i].sort() == shared; ++i) {
        text += (variables_[variables[i].symbol()->index] = identifiers_.fresh(variables[i].symbol()->name)) + " ";
      }
      groups.push_back(text + ": " + sort(shared));
    }
    if (groups.empty()) return;
    out_ += "forall";
    for (const std::string& group : groups) out_ += groups.size() == 1 ? " " + group : " (" + group + ")";
    out_ += ", ";
  }

  void write(const Statement& statement, std::span<const Sort> sorts) {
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
  void write_application(const Constant& head, Fixity fixity, std::span<const Sort> parameters,
                         std::span<const Term> arguments) {
    const Notation& notation = head.notation;
    const bool is_settled = settle_each_other(parameters, arguments);
    const bool starts = !notation || notation.kind == Fixity::Kind::none || notation.kind == Fixity::Kind::prefix;
    if (starts) out_ += notation ? notation.token : head.name;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Term& argument = arguments[i];
      const bool is_first = !starts && i == 0;
      const bool shows_sort = !is_settled && needs_sort(argument);
      const bool is_wrapped = shows_sort || needs_parentheses(argument, notation, fixity, is_first);
      out_.append(is_first ? "" : " ").append(is_wrapped ? "(" : "");
      platform::deep([&] { write(unfold(argument)); });
      if (shows_sort) out_ += " : " + sort(argument.sort());
      if (is_wrapped) out_ += ')';
      if (is_first) out_ += " " + notation.token;
    }
  }

  void write(const Term& term) {
    const Symbol* symbol = term.symbol();
    if (term.is_variable()) {
      out_ += variables_.at(symbol->index);
    } else {
      write_application(theory_.symbols.at(symbol), symbol->fixity, symbol->parameters, term.arguments());
    }
  }

  // They are left out only where both Coq and the script would leave them out.
  [[nodiscard]] bool needs_parentheses(const Term& term, const Notation& outer, Fixity fixity, bool is_left) const {
    if (term.is_variable()) return false;
    const Notation& inner = theory_.symbols.at(term.symbol()).notation;
    // Coq reads `- 1` as one number.
    if (term.arguments().empty()) return inner && outer.token == "-" && outer.kind == Fixity::Kind::prefix;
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

  const Theory& theory_;
  Identifiers identifiers_;
  std::map<std::uint32_t, std::string> sorts_;
  std::map<std::uint32_t, std::string> variables_;
  std::string out_;
};

}  // namespace

std::string statement_text(const Theory& theory, const Statement& statement) {
  return StatementWriter(theory).statement(statement);
}

std::string type_text(const Theory& theory, std::span<const Sort> parameters, Sort result) {
  return StatementWriter(theory).type(parameters, result);
}

std::string sort_variable_spelling(Sort variable) {
  std::string name = variable.name();
  if (!name.empty() && name[0] >= 'a' && name[0] <= 'z') name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

}  // namespace modulo::coq
