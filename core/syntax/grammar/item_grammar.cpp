#include <array>

#include "syntax/grammar/grammar.hpp"
#include "syntax/recovery/advice.hpp"

namespace modulo::syntax {

// A kind of item without a case here must not compile.
#pragma GCC diagnostic error "-Wswitch"

void Grammar::item_body() {
  switch (tree_.kind) {
    case ItemKind::import:
      return import_item(tree_.item.emplace<ImportItem>());
    case ItemKind::sort: {
      if (at_sorts_of_theory()) return sorts_of_theory_item(tree_.item.emplace<SortsOfTheoryItem>());
      auto& item = tree_.item.emplace<SortItem>();
      return sort_head(item.name, item.parameters);
    }
    case ItemKind::data:
      return data_item(tree_.item.emplace<DataItem>());
    case ItemKind::define:
      return define_item(tree_.item.emplace<DefineItem>());
    case ItemKind::constant:
      return const_item(tree_.item.emplace<ConstItem>());
    case ItemKind::op:
      return op_item(tree_.item.emplace<OpItem>());
    case ItemKind::relation:
      return relation_item(tree_.item.emplace<RelationItem>());
    case ItemKind::proper:
      return proper_item(tree_.item.emplace<ProperItem>());
    case ItemKind::instance:
      if (at_theory_instance()) return theory_instance_item(tree_.item.emplace<TheoryInstanceItem>());
      return instance_item(tree_.item.emplace<InstanceItem>());
    case ItemKind::axiom:
      return fact_item(tree_.item.emplace<FactItem>());
    case ItemKind::theorem:
      return theorem_item(tree_.item.emplace<FactItem>());
    case ItemKind::rules: {
      auto& item = tree_.item.emplace<RulesItem>();
      label(item.name, "a name for the list");
      return fact_list(item.facts);
    }
    case ItemKind::show:
      return show_item(tree_.item.emplace<ShowItem>());
    case ItemKind::theory:
      return theory_item(tree_.item.emplace<TheoryItem>());
    case ItemKind::end:
      tree_.item.emplace<EndItem>();
      return;
    case ItemKind::stray:
      reader_.fail_expected("a word that starts an item, such as `sort`, `op`, `axiom` or `theorem`");
  }
}

void Grammar::import_item(ImportItem& item) {
  if (reader_.at(TokenKind::name)) {
    item.target = reader_.take_name(reader_.word().size(), Role::none);
    if (!reader_.token().starts_line && (reader_.word() == "." || reader_.word() == "/")) {
      Reader::fail(item.target.span, "the path of a file stands in quotes: `import \"lib/matrices.eq\"`");
    }
    return;
  }
  if (!reader_.at(TokenKind::string)) reader_.fail_expected("the name of a library, or a path in quotes");
  item = {quoted_path(Role::none), true};
}

Name Grammar::quoted_path(Role role) {
  const Span span = reader_.take(role);
  const std::string_view path = span.of(reader_.text());
  if (path.size() < 2 || !path.ends_with('"')) Reader::fail(span, "this path has no closing `\"`");
  if (path.size() == 2) Reader::fail(span, "this path is empty");
  return {std::string(path.substr(1, path.size() - 2)), span};
}

void Grammar::sort_head(Name& name, std::vector<Name>& parameters) {
  name = reader_.expect_name(Role::sort, "a name for the sort");
  reader_.declare_last();
  if (!reader_.accept(TokenKind::open)) return;
  do {
    if (!reader_.at(TokenKind::sort_variable)) reader_.fail_expected("a sort variable such as `'a`");
    parameters.push_back(reader_.take_name(reader_.word().size(), Role::sort));
    parameters.back().text.erase(0, 1);
    reader_.declare_last();
  } while (reader_.accept(TokenKind::comma));
  reader_.expect(TokenKind::close, "`,` or `)`");
}

void Grammar::const_item(ConstItem& item) {
  do {
    item.names.push_back(spelling_before_colon(Role::op, item.names.empty() ? "a name for the constant" : "`:`"));
    reader_.declare_last();
    if (reader_.at(TokenKind::comma)) {
      throw SyntaxError({reader_.token().span, Code::syntax, "constants are separated by spaces, not commas", " "});
    }
  } while (reader_.word() != ":");
  reader_.expect_punctuation(":");
  item.sort = terms_.sort();
  if (reader_.word() == "->" || reader_.word() == "→" || reader_.at(TokenKind::comma)) {
    Reader::fail(reader_.token().span, "a constant takes no arguments; declare a function with `op`");
  }
}

void Grammar::op_item(OpItem& item) {
  item.name = spelling_before_colon(Role::op, "a name or symbol for the operator");
  reader_.declare_last();
  reader_.expect_punctuation(":");
  signature(item.signature);
  while (!reader_.at(TokenKind::end)) {
    if (accept_fixity(item.fixity, item.fixity_span) || accept_law(item.laws)) continue;
    reader_.fail_expected("a fixity such as `infixl 50`, or a law (`assoc`, `comm`, `idem`, `unit`)");
  }
}

void Grammar::signature(SignatureSyntax& signature, bool may_be_constant) {
  const Offset begin = reader_.here();
  do {
    signature.parameters.push_back(terms_.sort());
  } while (reader_.accept(TokenKind::comma));
  if (may_be_constant && !reader_.at_arrow() && signature.parameters.size() == 1) {
    signature.result = signature.parameters.back();
    signature.parameters.clear();
  } else {
    expect_arrow(reader_.at(TokenKind::end) && !may_be_constant ? "without arguments, it is declared with `const`"
                                                                : "");
    signature.result = terms_.sort();
  }
  signature.span = reader_.since(begin);
  if (reader_.word() == "->" || reader_.word() == "→") {
    Reader::fail(reader_.token().span, "a signature has one arrow, and commas between its arguments: `A, B -> C`");
  }
}

void Grammar::expect_arrow(std::string_view advice) {
  if (!reader_.accept_arrow()) reader_.fail_expected("`,` or `->`", advice);
}

bool Grammar::accept_fixity(Fixity& fixity, Span& span) {
  constexpr auto kWords = std::to_array<std::string_view>({"infixl", "infixr", "infix", "prefix", "postfix"});
  const auto* word = std::find(kWords.begin(), kWords.end(), reader_.word());
  if (word == kWords.end()) return false;
  if (!span.empty()) Reader::fail(reader_.token().span, "a declaration gives one fixity at most");
  const Number precedence = reader_.keyword_with_number();
  if (precedence.value < 1 || precedence.value > 100) Reader::fail(precedence.span, "a precedence is from 1 to 100");
  fixity = {static_cast<Fixity::Kind>(word - kWords.begin() + 1), static_cast<int>(precedence.value)};
  span = precedence.span;
  return true;
}

bool Grammar::accept_law(LawsSyntax& laws) {
  const Offset begin = laws.span.empty() ? reader_.here() : laws.span.begin;
  const auto accept_flag = [&](std::string_view word, std::optional<Span>& flag) {
    if (reader_.word() != word) return false;
    refuse_repeat(flag.has_value());
    flag = reader_.take(Role::keyword);
    return true;
  };
  if (reader_.word() == "unit") {
    if (laws.unit) Reader::fail(reader_.token().span, "an operator has one unit at most", Code::law);
    reader_.take(Role::keyword);
    laws.unit = spelling(Role::op, "a constant");
  } else if (!accept_flag("assoc", laws.assoc) && !accept_flag("comm", laws.comm) && !accept_flag("idem", laws.idem)) {
    return false;
  }
  laws.span = reader_.since(begin);
  return true;
}

void Grammar::relation_item(RelationItem& item) {
  item.name = spelling_before_colon(Role::relation, "a name or symbol for the relation");
  reader_.declare_last();
  reader_.expect_punctuation(":");
  item.sort = terms_.sort();
  if (reader_.accept_keyword("equivalence")) {
    item.kind = Relation::Kind::equivalence;
  } else if (reader_.accept_keyword("preorder")) {
    item.kind = Relation::Kind::preorder;
    if (reader_.accept_keyword("over")) item.over = relation_name();
  } else if (reader_.accept_keyword("strict")) {
    tree_.uses_format_2 = true;
    if (reader_.at(TokenKind::end)) reader_.fail_expected("a preorder", "a strict order names one: `strict <=`");
    item.strict = relation_name();
  } else if (!reader_.at(TokenKind::end)) {
    reader_.fail_expected("`equivalence`, `preorder` or `strict`",
                          reader_.at(TokenKind::comma) ? "a relation has one sort, which both its sides share" : "");
  }
}

void Grammar::proper_item(ProperItem& item) {
  operator_use(item.op);
  do {
    item.arguments.push_back(relation_use());
  } while (reader_.accept(TokenKind::comma));
  expect_arrow("");
  item.result = relation_use();
  justification(item.by);
}

void Grammar::instance_item(InstanceItem& item) {
  operator_use(item.op);
  while (accept_law(item.laws)) continue;
  if (item.laws.span.empty()) reader_.fail_expected("a law (`assoc`, `comm`, `idem` or `unit`)");
  if (reader_.accept_keyword("for")) item.relation = relation_name();
  justification(item.by);
}

void Grammar::justification(std::vector<Name>& facts) {
  if (!reader_.accept_keyword("by")) return;
  do {
    facts.push_back(fact_name());
  } while (reader_.accept(TokenKind::comma));
}

// With the colon after it.
void Grammar::operator_use(OperatorUse& use) {
  const bool has_signature = reader_.accept(TokenKind::open);
  use.name = spelling_before_colon(Role::op, "an operator");
  reader_.expect_punctuation(":");
  if (!has_signature) return;
  signature(use.signature.emplace());
  reader_.expect(TokenKind::close, "`)`");
  reader_.expect_punctuation(":");
}

Name Grammar::take_relation(std::size_t length) {
  Name name = reader_.take_name(length, Role::relation);
  if (const std::string_view meant = reader_.notation().relation_meant_by(name.text); meant != name.text) {
    name.text = meant;
    tree_.uses_format_2 = true;
  }
  return name;
}

Name Grammar::relation_name() {
  const std::string_view piece = reader_.piece();
  const std::string_view rest = reader_.word().substr(piece.size());
  if (terms_.at_relation() && (rest.empty() || rest.starts_with("->") || rest.starts_with("→"))) {
    return take_relation(piece.size());
  }
  if (reader_.word() == "->" || reader_.word() == "→") reader_.fail_expected("a relation");
  return spelling(Role::relation, "a relation");
}

RelationUse Grammar::relation_use() {
  const Token next = reader_.after(reader_.token());
  const Usage* next_usage = reader_.notation().find(next.span.of(reader_.text()));
  const bool names_itself = terms_.at_relation() && (next_usage == nullptr || !next_usage->is_relation);
  const bool flipped = !names_itself && reader_.accept_keyword("flip");
  return {relation_name(), flipped};
}

// A name, or a whole run of symbols.
Name Grammar::spelling(Role role, std::string_view what) {
  if ((!reader_.at(TokenKind::name) && !reader_.at(TokenKind::symbol)) || is_reserved(reader_.word())) {
    const bool is_taken = reader_.at(TokenKind::symbol) && reader_.word() != ":";
    reader_.fail_expected(what, is_taken ? backquoted(reader_.word()) + " is reserved" : "");
  }
  return reader_.take_name(reader_.word().size(), role);
}

Name Grammar::spelling_before_colon(Role role, std::string_view what) {
  const std::string_view run = reader_.word();
  if (run.size() > 1 && run.ends_with(':') && reader_.at(TokenKind::symbol) && !another_colon_follows()) {
    Name name = reader_.take_name(run.size() - 1, role);
    if (is_reserved(name.text)) Reader::fail(name.span, backquoted(name.text) + " is reserved");
    return name;
  }
  Name name = spelling(role, what);
  const bool is_word =
      reader_.at(TokenKind::name) || (reader_.at(TokenKind::symbol) && !reader_.word().starts_with(':'));
  if (is_word && reader_.here() == name.span.end) {
    if (auto pasted = pasted_character(reader_.text(), reader_.token(), Code::syntax)) throw SyntaxError(*pasted);
    const Span joined{name.span.begin, reader_.token().span.end};
    Reader::fail(joined, backquoted(joined.of(reader_.text())) +
                             " joins a name to a symbol; a spelling is either letters and digits, or symbols");
  }
  return name;
}

bool Grammar::another_colon_follows() const {
  for (Token next = reader_.after(reader_.token()); next.kind != TokenKind::end; next = reader_.after(next)) {
    const std::string_view run = next.span.of(reader_.text());
    if (tree_.kind != ItemKind::constant) return run == ":";
    if (run.ends_with(':')) return true;
  }
  return false;
}

// What trails a statement may be a part of it that was mistyped, so the statement counts only if nothing does.
void Grammar::fact_item(FactItem& item) {
  label(item.name, tree_.kind == ItemKind::axiom ? "a name for the axiom" : "a name for the theorem");
  const StatementId read = statement();
  if (!reader_.at(TokenKind::end)) {
    const bool proof_follows = ends_statement(reader_.word());
    if (tree_.kind == ItemKind::axiom && proof_follows) {
      Reader::fail(reader_.token().span, "an axiom has no proof; write `theorem` to prove it");
    }
    if (!proof_follows) {
      reader_.fail_expected(tree_.kind == ItemKind::axiom ? "the end of the axiom" : "`by`, `proof` or the next item");
    }
  }
  item.statement = read;
}

void Grammar::theorem_item(FactItem& item) {
  if (!reader_.attempt([&] { fact_item(item); })) {
    // A proof's word in the middle of the broken line is more likely a misused name than the start of the proof.
    const auto at_proof = [&] { return reader_.word() == "by" || reader_.word() == "proof"; };
    while (!reader_.at(TokenKind::end) && !at_proof()) reader_.skip();
  }
  if (reader_.word() == "by") {
    Hints read = hints();
    expect_end();
    item.hints = std::move(read);
  } else if (!reader_.at(TokenKind::end)) {
    proof(item.proof.emplace());
  }
}

void Grammar::show_item(ShowItem& item) {
  if (reader_.accept_keyword("normalise") || reader_.accept_keyword("normalize")) {
    item.term = terms_.term({"for"});
  } else if (reader_.accept_keyword("match")) {
    item.kind = ShowItem::Kind::match;
    binders(item.binders);
    item.pattern = terms_.term({"against"});
    reader_.expect_keyword("against");
    item.term = terms_.term({"units", "limit"});
  } else if (reader_.accept_keyword("instances")) {
    item.kind = ShowItem::Kind::instances;
    directed_fact(item.fact);
    if (reader_.word() == "with") bindings(item.fact);
    reader_.expect_keyword("in");
    item.term = terms_.term({"for", "units", "limit"});
  } else if (reader_.accept_keyword("simplify")) {
    item.kind = ShowItem::Kind::simplify;
    item.term = terms_.term();
    if (reader_.at(TokenKind::end) || reader_.word() == "units") {
      tree_.uses_format_2 = true;
    } else {
      reader_.expect_keyword("by");
      fact_list(item.facts);
    }
    accept_units(item.units);
  } else if (reader_.accept_keyword("algebra")) {
    item.kind = ShowItem::Kind::algebra;
    tree_.uses_format_2 = true;
    item.term = terms_.term();
  } else if (reader_.accept_keyword("assumptions")) {
    item.kind = ShowItem::Kind::assumptions;
    tree_.uses_format_2 = true;
    item.fact.name = fact_name();
    item.fact.span = item.fact.name.span;
  } else {
    reader_.fail_expected("`normalise`, `match`, `instances`, `simplify`, `algebra` or `assumptions`");
  }
  show_options(item);
}

void Grammar::show_options(ShowItem& item) {
  using enum ShowItem::Kind;
  const bool takes_relation = item.kind == normalise || item.kind == instances;
  const bool lists = item.kind == match || item.kind == instances;
  for (;;) {
    if (takes_relation && reader_.word() == "for") {
      refuse_repeat(static_cast<bool>(item.relation));
      reader_.take(Role::keyword);
      item.relation = relation_name();
    } else if (lists && reader_.word() == "units") {
      refuse_repeat(item.units.has_value());
      item.units = reader_.take(Role::keyword);
    } else if (lists && reader_.word() == "limit") {
      refuse_repeat(item.limit.has_value());
      item.limit = reader_.keyword_with_number();
    } else {
      return;
    }
  }
}

}  // namespace modulo::syntax
