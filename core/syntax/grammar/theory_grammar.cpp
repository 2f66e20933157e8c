// The items that make a theory, and those that apply one.
#include "syntax/grammar/grammar.hpp"

namespace modulo::syntax {

void Grammar::theory_item(TheoryItem& item) {
  tree_.uses_format_2 = true;
  item.name = reader_.expect_name(Role::theory, "a name for the theory");
  reader_.declare_last();
  if (reader_.at(TokenKind::end) || reader_.token().starts_line) return;
  reader_.fail_expected("the end of the line", "the items of a theory follow on lines of their own, and then `end`");
}

void Grammar::theory_name(TheoryName& theory) {
  tree_.uses_format_2 = true;
  theory.is_path = reader_.at(TokenKind::string);
  theory.name = theory.is_path ? quoted_path(Role::theory)
                               : reader_.expect_name(Role::theory, "the name of a theory, or a path in quotes");
  if (!theory.is_path && !reader_.token().starts_line && (reader_.word() == "." || reader_.word() == "/")) {
    Reader::fail(theory.name.span, "the path of a file stands in quotes: `\"lib/matrices.eq\"`");
  }
}

// Whether a colon follows the names. One on a later line belongs to a misspelt item, unless a comma leads there.
bool Grammar::at_sorts_of_theory() const {
  Token last = reader_.token();
  for (Token token = reader_.after(last); token.kind != TokenKind::end; token = reader_.after(token)) {
    if (token.kind == TokenKind::symbol) return token.span.of(reader_.text()) == ":";
    if (token.starts_line && last.kind != TokenKind::comma) break;
    last = token;
  }
  return false;
}

void Grammar::sorts_of_theory_item(SortsOfTheoryItem& item) {
  do {
    SortItem& sort = item.sorts.emplace_back();
    sort_head(sort.name, sort.parameters);
  } while (reader_.accept(TokenKind::comma) || reader_.at(TokenKind::name));
  reader_.expect_punctuation(":");
  theory_name(item.theory);
}

// An operator has a colon after it.
bool Grammar::at_theory_instance() const {
  if (!reader_.at(TokenKind::name)) return reader_.at(TokenKind::string);
  const std::string_view next = reader_.after(reader_.token()).span.of(reader_.text());
  const Keyword* keyword = find_keyword(next);
  if (keyword != nullptr) return next == "for" || next == "with";
  return reader_.after(reader_.token()).kind == TokenKind::name;
}

void Grammar::theory_instance_item(TheoryInstanceItem& item) {
  theory_name(item.theory);
  if (!reader_.accept_keyword("for")) reader_.fail_expected("`for`", "write `instance THEORY for SORT`");
  do {
    item.sorts.push_back(terms_.sort());
  } while (reader_.accept(TokenKind::comma));
  if (reader_.accept_keyword("with")) {
    do {
      item.renamings.push_back(renaming());
    } while (reader_.accept(TokenKind::comma));
  }
  justification(item.by);
  if (reader_.at(TokenKind::end) || reader_.token().starts_line || !item.by.empty()) return;
  if (item.renamings.empty()) reader_.fail_expected("`,`, `with` or `by`");
  reader_.fail_expected("`,` or `by`",
                        "a parameter goes to one constant, operator or relation; name a term with `define`");
}

Renaming Grammar::renaming() {
  Renaming result;
  const Offset begin = reader_.here();
  renamed_use(result.from, "a parameter of the theory");
  reader_.expect_punctuation(":=");
  renamed_use(result.to, "a constant, an operator or a relation");
  result.span = reader_.since(begin);
  return result;
}

// +    or    (+)    or    (+ : V, V -> V)
void Grammar::renamed_use(OperatorUse& use, std::string_view what) {
  const bool is_bracketed = reader_.accept(TokenKind::open);
  use.name = renamed_spelling(what);
  if (!is_bracketed) return;
  if (reader_.accept_punctuation(":")) signature(use.signature.emplace(), true);
  reader_.expect(TokenKind::close, use.signature ? "`)`" : "`:` or `)`");
}

// The theory may not be in scope, so a run of symbols is taken whole, up to any `:=`.
Name Grammar::renamed_spelling(std::string_view what) {
  const Notation& notation = reader_.notation();
  std::string_view run = reader_.word();
  if (notation.find(run) == nullptr) {
    run = run.substr(0, run.find(":="));
    if (run.size() > 1 && run.ends_with(':') && notation.find(run) == nullptr) run.remove_suffix(1);
  }
  const bool is_spelling = reader_.at(TokenKind::name) || reader_.at(TokenKind::symbol);
  if (!is_spelling || run.empty() || (is_reserved(run) && run != "=")) reader_.fail_expected(what);
  const Usage* usage = notation.find(run);
  if (run == "=" || (usage != nullptr && usage->is_relation)) return take_relation(run.size());
  if (run == "[]" && usage == nullptr && notation.has_lists()) {
    const Offset begin = reader_.take_part(1, Role::punctuation).begin;
    reader_.take_part(1, Role::punctuation);
    return {"nil", reader_.since(begin)};
  }
  return reader_.take_name(run.size(), Role::op);
}

}  // namespace modulo::syntax
