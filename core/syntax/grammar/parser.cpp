#include "syntax/grammar/parser.hpp"

#include <string>

#include "syntax/grammar/grammar.hpp"

namespace modulo::syntax {
namespace {

// An item takes some hundreds of bytes for each token while it is checked.
constexpr std::size_t kMaxItemTokens = 6'000'000;

constexpr std::size_t kLongItemBytes = 1U << 18U;

// False if there are too many tokens. Counting those of a long item costs less than letting its arrays grow.
bool make_room(std::string_view text, Tree& tree) {
  if (text.size() < kLongItemBytes) return true;
  const std::size_t count = count_tokens(text);
  if (count > kMaxItemTokens) return false;
  tree.tokens.reserve(count);
  const std::size_t likely_nodes = count / 2 + count / 16;
  tree.nodes.reserve(likely_nodes);
  tree.edges.reserve(likely_nodes);
  return true;
}

}  // namespace

void Grammar::expect_end() {
  if (reader_.token().starts_line && ends_statement(reader_.word())) {
    Reader::fail(reader_.token().span, backquoted(reader_.word()) + " is outside any proof: the item above has ended");
  }
  if (!reader_.at(TokenKind::end)) reader_.fail_expected("nothing more in this item");
}

void Grammar::finish() {
  while (!reader_.at(TokenKind::end)) reader_.skip();
  tree_.span = reader_.since(0);
}

void Grammar::whole_item() {
  if (reader_.at(TokenKind::invalid)) reader_.attempt([&] { reader_.fail_expected("an item"); });
  while (reader_.at(TokenKind::invalid)) reader_.skip();
  tree_.kind = reader_.word() == "end" ? ItemKind::end : item_kind(reader_.word()).value_or(ItemKind::stray);
  if (tree_.kind != ItemKind::stray) tree_.keyword = reader_.take(Role::keyword);
  if (tree_.kind != ItemKind::stray || tree_.diagnostics.empty()) {
    reader_.attempt([&] {
      item_body();
      expect_end();
    });
  }
  finish();
}

NodeId Grammar::whole_term() {
  NodeId root = kNone;
  const bool is_whole = reader_.attempt([&] {
    root = terms_.term();
    expect_end();
  });
  finish();
  return is_whole ? root : kNone;
}

StatementId Grammar::whole_statement() {
  StatementId root = kNone;
  const bool is_whole = reader_.attempt([&] {
    root = statement();
    expect_end();
  });
  finish();
  return is_whole ? root : kNone;
}

Tree parse_item(std::string_view text, const Notation& notation) {
  Tree tree;
  if (make_room(text, tree)) {
    Grammar(text, notation, tree).whole_item();
    return tree;
  }
  // Its keyword and name are still read, so that a theorem gets its verdict.
  const Span keyword = next_token(text, 0).span;
  Grammar(text.substr(0, next_token(text, keyword.end).span.end), notation, tree).whole_item();
  tree.diagnostics = {Diagnostic(
      keyword, Code::limit, "this item is longer than the limit of " + std::to_string(kMaxItemTokens) + " tokens")};
  return tree;
}

Fragment parse_term(std::string_view text, const Notation& notation) {
  Fragment fragment;
  fragment.root = Grammar(text, notation, fragment.tree).whole_term();
  return fragment;
}

Fragment parse_statement(std::string_view text, const Notation& notation) {
  Fragment fragment;
  fragment.root = Grammar(text, notation, fragment.tree).whole_statement();
  return fragment;
}

}  // namespace modulo::syntax
