#include "platform/stack.hpp"
#include "syntax/grammar/grammar.hpp"
#include "syntax/grammar/parser.hpp"

namespace modulo::syntax {

StatementId Grammar::statement(std::size_t depth) {
  const Offset begin = reader_.here();
  StatementSyntax result;
  binders(result.binders);
  for (;;) {
    if (at_named_premise()) {
      result.premises.push_back(named_premise(depth));
      reader_.expect_punctuation("=>");
      continue;
    }
    const Offset claim_begin = reader_.here();
    result.conclusion = claim();
    if (reader_.piece() != "=>") break;
    const Span span = reader_.since(claim_begin);
    result.premises.push_back({{}, add_statement({{}, {}, std::move(result.conclusion), span}), span});
    reader_.expect_punctuation("=>");
  }
  if (terms_.at_relation()) {
    Reader::fail(reader_.token().span, "a statement has one relation; a chain of them belongs in `calc`");
  }
  result.span = reader_.since(begin);
  return add_statement(std::move(result));
}

StatementId Grammar::add_statement(StatementSyntax statement) {
  tree_.statements.push_back(std::move(statement));
  return static_cast<StatementId>(tree_.statements.size() - 1);
}

void Grammar::binders(std::vector<Binder>& found) {
  if (reader_.piece() != "forall" && reader_.piece() != "∀") return;
  reader_.take_part(reader_.piece().size(), Role::keyword);
  do {
    if (reader_.accept(TokenKind::open)) {
      if (!binder_group(found)) reader_.fail_expected("`:`");
      reader_.expect(TokenKind::close, "`)`");
    } else if (binder_group(found)) {
      break;
    }
  } while (reader_.at(TokenKind::open) || (reader_.at(TokenKind::name) && !ends_statement(reader_.word())));
  reader_.expect(TokenKind::comma, "`,` to end the variables");
}

// Says whether the names were given a sort.
bool Grammar::binder_group(std::vector<Binder>& found) {
  const std::size_t first = found.size();
  do {
    found.push_back({reader_.expect_name(Role::variable, "a variable")});
    reader_.declare_last();
    terms_.note_variable(found.back().name.text);
  } while (reader_.at(TokenKind::name) && !ends_statement(reader_.word()));
  if (!reader_.accept_punctuation(":")) return false;
  const NodeId sort = terms_.sort();
  if (reader_.at_arrow())
    reader_.fail_expected("`,` or `)`", "the sort of a function stands in brackets: `f : (A -> B)`");
  for (std::size_t index = first; index < found.size(); ++index) found[index].sort = sort;
  return true;
}

// `(e : …` is a premise unless all that follows, up to the closing bracket, reads as a sort and no `=>` comes next.
bool Grammar::at_named_premise() const {
  if (!reader_.at(TokenKind::open)) return false;
  const Token name = reader_.after(reader_.token());
  if (name.kind != TokenKind::name) return false;
  Token token = reader_.after(name);
  const std::string_view run = token.span.of(reader_.text());
  if (!run.starts_with(':') || reader_.notation().longest_symbol(run) != 1) return false;
  if (run.size() > 1) return true;
  bool wants_sort = true;
  for (std::size_t depth = 1; depth > 0;) {
    token = reader_.after(token);
    const std::string_view word = token.span.of(reader_.text());
    const bool is_sort = token.kind == TokenKind::name || token.kind == TokenKind::sort_variable;
    const bool joins = token.kind == TokenKind::comma || (depth > 1 && (word == "->" || word == "→"));
    if (token.kind != TokenKind::open && (wants_sort ? !is_sort : token.kind != TokenKind::close && !joins))
      return true;
    if (token.kind == TokenKind::open) ++depth;
    if (token.kind == TokenKind::close) --depth;
    wants_sort = !is_sort && token.kind != TokenKind::close;
  }
  const std::string_view next = reader_.after(token).span.of(reader_.text());
  return next.starts_with("=>") && reader_.notation().longest_symbol(next) == 2;
}

PremiseSyntax Grammar::named_premise(std::size_t depth) {
  const Span bracket = reader_.take();
  if (depth >= kMaxStatementNesting) {
    Reader::fail(bracket, "this premise is nested deeper than the limit of " + std::to_string(kMaxStatementNesting),
                 Code::limit);
  }
  PremiseSyntax premise;
  label(premise.name, "a name for the premise");
  premise.statement = platform::deep([&] { return statement(depth + 1); });
  reader_.expect(TokenKind::close, "`)`");
  premise.span = reader_.since(bracket.begin);
  return premise;
}

ClaimSyntax Grammar::claim() {
  ClaimSyntax result;
  result.left = terms_.term();
  if (!terms_.at_relation()) {
    const bool is_ended = reader_.at(TokenKind::end) || reader_.at(TokenKind::close) || reader_.piece() == "=>" ||
                          ends_statement(reader_.word()) || at_step_boundary();
    if (!is_ended || reader_.notation().find("true") == nullptr) reader_.fail_expected("a relation such as `=`");
    tree_.uses_format_2 = true;
    return result;
  }
  result.relation = take_relation(reader_.piece().size());
  result.right = terms_.term();
  return result;
}

// NAME :
void Grammar::label(Name& name, std::string_view what) {
  name = reader_.expect_name(Role::fact, what);
  reader_.declare_last();
  local_facts_.note_fact(name.text);
  if (reader_.accept_punctuation(":")) return;
  reader_.fail_expected("`:`", reader_.at(TokenKind::open) ? "variables come after it: `name: forall (x : T), …`" : "");
}

}  // namespace modulo::syntax
