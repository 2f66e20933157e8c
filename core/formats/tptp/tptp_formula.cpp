#include "formats/tptp/tptp_formula.hpp"

#include "platform/stack.hpp"

namespace modulo::formats {

Formulas FormulaParser::parse() && {
  binary(0);
  return std::move(formulas_);
}

FormulaId FormulaParser::add(Formula formula) {
  formulas_.push_back(std::move(formula));
  return formulas_.size() - 1;
}

FormulaId FormulaParser::binary(std::size_t depth) {
  const FormulaId left = unit(depth);
  if (lexer_.at("|") || lexer_.at("&")) return chain(left, depth);
  if (lexer_.accept("=>")) return implication(left, unit(depth));
  if (lexer_.accept("<=")) return implication(unit(depth), left);
  if (lexer_.accept("~&")) return negation(all_of({left, unit(depth)}));
  if (lexer_.accept("~|")) return all_of({negation(left), negation(unit(depth))});
  const bool differ = lexer_.accept("<~>");
  if (!differ && !lexer_.accept("<=>")) return left;
  const FormulaId right = differ ? negation(unit(depth)) : unit(depth);
  return all_of({implication(left, right), implication(right, left)});
}

FormulaId FormulaParser::chain(FormulaId first, std::size_t depth) {
  const std::string connective = lexer_.text();
  std::vector<FormulaId> parts = {first};
  while (lexer_.accept(connective)) parts.push_back(unit(depth));
  if (connective == "&") return all_of(std::move(parts));
  for (FormulaId& part : parts) part = negation(part);
  return negation(all_of(std::move(parts)));
}

FormulaId FormulaParser::unit(std::size_t depth) {
  lexer_.cursor().check_nesting(depth);
  return platform::deep([&] {
    if (lexer_.accept("~")) return negation(unit(depth + 1));
    if (lexer_.at("!") || lexer_.at("?")) return quantified(depth + 1);
    if (!lexer_.accept("(")) return atom(depth);
    const FormulaId inner = binary(depth + 1);
    lexer_.expect(")");
    return inner;
  });
}

FormulaId FormulaParser::quantified(std::size_t depth) {
  if (is_cnf_) lexer_.refuse("a `cnf` formula cannot have a quantifier");
  const bool exists = lexer_.at("?");
  lexer_.advance();
  lexer_.expect("[");
  const VariableId first = problem_.variables.size();
  std::vector<std::string> names;
  do {
    names.push_back(lexer_.take(TptpLexer::Kind::variable, "a variable"));
    scope_[names.back()].push_back(problem_.add_variable(names.back()));
  } while (lexer_.accept(","));
  if (lexer_.at(":")) lexer_.refuse("a variable in `fof` cannot have a type");
  lexer_.expect("]");
  lexer_.expect(":");
  const FormulaId body = exists ? negation(unit(depth)) : unit(depth);
  for (const std::string& name : names) scope_[name].pop_back();
  const FormulaId forall = add({.kind = Formula::Kind::forall, .parts = {body}, .binds_from = first});
  return exists ? negation(forall) : forall;
}

FormulaId FormulaParser::atom(std::size_t depth) {
  const std::string head = lexer_.text();
  const std::size_t line = lexer_.line();
  if (lexer_.kind() == TptpLexer::Kind::defined && (head == "$true" || head == "$false")) {
    lexer_.advance();
    return head == "$true" ? all_of({}) : negation(all_of({}));
  }
  if (lexer_.at("[") || lexer_.at("{")) lexer_.refuse("a sequent cannot be imported");
  const TermId left = term(depth);
  const bool differ = lexer_.accept("!=");
  if (!differ && !lexer_.accept("=")) {
    if (!problem_.terms[left].head) lexer_.unexpected("`=` or `!=`");
    lexer_.cursor().refuse(line, cited(head) + " is used as a predicate, but only equations can be imported");
  }
  const TermId right = term(depth);
  const FormulaId equation =
      add({.kind = Formula::Kind::equation, .equation = problem_.add_claim({.left = left, .right = right})});
  return differ ? negation(equation) : equation;
}

TermId FormulaParser::term(std::size_t depth) {
  lexer_.cursor().check_nesting(depth);
  const TptpLexer::Kind kind = lexer_.kind();
  if (kind == TptpLexer::Kind::variable) return variable();
  if (kind == TptpLexer::Kind::number || kind == TptpLexer::Kind::object) {
    lexer_.refuse((kind == TptpLexer::Kind::number ? "the number " : "the distinct object ") + cited(lexer_.text()) +
                  " differs from all others, which a script cannot say; in single quotes it is a plain constant");
  }
  if (kind == TptpLexer::Kind::defined) {
    lexer_.refuse(cited(lexer_.text()) + " has a built-in meaning, which a script cannot express");
  }
  const std::string name = lexer_.take(TptpLexer::Kind::word, "a term");
  std::vector<TermId> arguments;
  if (lexer_.accept("(")) {
    do {
      arguments.push_back(platform::deep([&] { return term(depth + 1); }));
    } while (lexer_.accept(","));
    lexer_.expect(")");
  }
  const auto [entry, is_new] = functions_.try_emplace({name, arguments.size()}, problem_.functions.size());
  if (is_new) problem_.functions.push_back({.name = name, .arity = arguments.size()});
  return problem_.apply(entry->second, std::move(arguments));
}

TermId FormulaParser::variable() {
  std::vector<VariableId>& bindings = scope_[lexer_.text()];
  if (bindings.empty()) {
    if (!is_cnf_) lexer_.refuse("the variable " + cited(lexer_.text()) + " has no quantifier, which `fof` requires");
    bindings.push_back(problem_.add_variable(lexer_.text()));
  }
  lexer_.advance();
  return problem_.mention(bindings.back());
}

}  // namespace modulo::formats
