// The items that make programs: `data` and `define`.
#include <fmt/format.h>
#include <algorithm>

#include "syntax/grammar/grammar.hpp"

namespace modulo::syntax {
namespace {

// Whether `=` is one of the symbols that the run is read as.
bool holds_equals(std::string_view run, const Notation& notation) {
  for (std::size_t length = 1; length != 0 && !run.empty(); run.remove_prefix(length)) {
    length = notation.longest_symbol(run);
    if (run.substr(0, length) == "=") return true;
  }
  return false;
}

// Where the lines start that hold the `=` of an equation, from the reader's token on.
std::vector<Offset> equation_starts(const Reader& reader) {
  std::vector<Offset> starts;
  Offset line = reader.here();
  for (Token token = reader.token(); token.kind != TokenKind::end; token = reader.after(token)) {
    if (token.starts_line) line = token.span.begin;
    const bool is_new = token.kind == TokenKind::symbol && (starts.empty() || starts.back() != line);
    if (is_new && holds_equals(token.span.of(reader.text()), reader.notation())) starts.push_back(line);
  }
  return starts;
}

}  // namespace

void Grammar::data_item(DataItem& item) {
  tree_.uses_format_2 = true;
  sort_head(item.name, item.parameters);
  if (reader_.word().starts_with("=>") || !reader_.accept_punctuation("=")) {
    reader_.fail_expected("`=`",
                          reader_.at(TokenKind::end) ? "a sort without constructors is declared with `sort`" : "");
  }
  if (reader_.word() == "|" && reader_.after(reader_.token()).kind != TokenKind::open) reader_.accept_punctuation("|");
  do {
    if (at_successor(item)) {
      const Offset begin = reader_.take(Role::sort).begin;
      DataItem::Successor& successor = item.successor.emplace();
      for (Name* name : {&successor.plus, &successor.one}) {
        *name = reader_.take_name(reader_.word().size(), Role::op);
        reader_.declare_last();
      }
      successor.span = reader_.since(begin);
      return;
    }
    item.constructors.push_back(constructor());
  } while (reader_.accept_punctuation("|"));
  if (!reader_.at(TokenKind::end)) reader_.fail_expected("`|` and another constructor");
}

bool Grammar::at_successor(const DataItem& item) const {
  if (item.constructors.size() != 1 || reader_.word() != item.name.text) return false;
  const ConstructorSyntax& zero = item.constructors.front();
  const Token plus = reader_.after(reader_.token());
  return zero.name.text == "0" && zero.parameters.empty() && plus.span.of(reader_.text()) == "+" &&
         reader_.after(plus).span.of(reader_.text()) == "1";
}

ConstructorSyntax Grammar::constructor() {
  ConstructorSyntax result;
  result.name = spelling(Role::op, "a constructor");
  reader_.declare_last();
  if (reader_.accept(TokenKind::open)) {
    do {
      result.parameters.push_back(terms_.sort());
    } while (reader_.accept(TokenKind::comma));
    if (!reader_.accept(TokenKind::close)) {
      reader_.fail_expected("`,` or `)`",
                            reader_.word() == ":" ? "a constructor lists only the sorts of its arguments" : "");
    }
  }
  while (accept_fixity(result.fixity, result.fixity_span)) continue;
  result.span = reader_.since(result.name.span.begin);
  return result;
}

void Grammar::define_item(DefineItem& item) {
  tree_.uses_format_2 = true;
  define_head(item);
  // A clash with an earlier fixity is for the checker to report.
  own_notation_ = reader_.notation();
  own_notation_.declare(item.name.text, item.fixity);
  reader_.use_notation(own_notation_);
  if (!item.is_short) return equations(item);
  reader_.expect_punctuation("=");
  item.body = terms_.term();
}

void Grammar::define_head(DefineItem& item) {
  item.name = spelling_before_colon(Role::op, "a name or symbol for the operator");
  reader_.declare_last();
  const bool has_parameters = reader_.at(TokenKind::open);
  if (has_parameters) parameters(item.parameters);
  const bool has_signature = reader_.word() != ":=" && reader_.accept_punctuation(":");
  if (has_signature) signature(item.signature, true);
  while (accept_fixity(item.fixity, item.fixity_span)) continue;

  item.is_short = has_parameters || !has_signature || (reader_.piece() == "=" && item.signature.parameters.empty());
  if (item.is_short && !item.signature.parameters.empty()) {
    Reader::fail(item.signature.span, "after the parameters comes only the sort of the result");
  }
  if (item.is_short && reader_.piece() != "=") {
    reader_.fail_expected(has_parameters || has_signature ? "`=`" : "`:` and a signature",
                          has_signature ? "for equations with patterns, write `define NAME : SORT, … -> SORT`" : "");
  }
  item.head = reader_.since(tree_.keyword.begin);
  if (item.is_short || reader_.at(TokenKind::end) || reader_.token().starts_line) return;
  const std::string_view word = reader_.word();
  if (word == "assoc" || word == "comm" || word == "idem" || word == "unit") {
    Reader::fail(reader_.token().span,
                 "a definition assumes no law; prove it, and then register it with `instance … by`");
  }
  reader_.fail_expected(
      "a fixity or the end of the line",
      fmt::format("each equation stands on a line of its own, as in {}", backquoted(item.name.text + "(x) = …")));
}

// (x, y : S, z)
void Grammar::parameters(std::vector<Binder>& found) {
  constexpr std::string_view kNoPatterns =
      "this form takes only variables; for patterns, write `define NAME : SORT, … -> SORT` with the equations below it";
  reader_.take();
  do {
    if (!reader_.at(TokenKind::name) || is_numeral(reader_.word())) reader_.fail_expected("a variable", kNoPatterns);
    binder_group(found);
  } while (reader_.accept(TokenKind::comma));
  if (!reader_.accept(TokenKind::close)) reader_.fail_expected("`,` or `)`", kNoPatterns);
}

void Grammar::equations(DefineItem& item) {
  const std::vector<Offset> starts = equation_starts(reader_);
  while (!reader_.at(TokenKind::end) && !reader_.has_many_errors()) {
    const auto later = std::ranges::upper_bound(starts, reader_.here());
    const Offset next = later != starts.end() ? *later : length_of(reader_.text());
    reader_.end_at(next);
    reader_.attempt([&] { item.equations.push_back(equation()); });
    while (!reader_.at(TokenKind::end)) reader_.skip();
    reader_.end_at(length_of(reader_.text()));
  }
  while (!reader_.at(TokenKind::end)) reader_.skip();
}

EquationSyntax Grammar::equation() {
  constexpr std::string_view kOneLine = "the left side of an equation and its `=` stand on one line";
  EquationSyntax result;
  const Offset begin = reader_.here();
  if (reader_.piece() == "=") reader_.fail_expected("the left side of an equation", kOneLine);
  if (reader_.piece() == "forall" || reader_.piece() == "∀") {
    Reader::fail(reader_.token().span, "an equation needs no `forall`: its patterns bind its variables");
  }
  result.left = terms_.term();
  if (reader_.piece() != "=") {
    const bool is_bare = tree_.nodes[result.left].kind == Node::Kind::name;
    const std::string_view advice = is_bare ? "the patterns stand in brackets, with commas between them" : "";
    reader_.fail_expected("`=`", reader_.at(TokenKind::end) ? kOneLine : advice);
  }
  result.equals = reader_.take_part(1, Role::relation);
  result.right = terms_.term();
  if (!reader_.at(TokenKind::end)) {
    reader_.fail_expected("the end of the equation",
                          reader_.piece() == "=" ? "each equation starts a line of its own" : "");
  }
  result.span = reader_.since(begin);
  return result;
}

}  // namespace modulo::syntax
