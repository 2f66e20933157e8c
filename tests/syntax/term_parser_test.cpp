#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include "sample.hpp"
#include "scale.hpp"
#include "syntax/grammar/parser.hpp"

namespace modulo::syntax {
namespace {

std::string shape(const Tree& tree, NodeId id) {
  const Node& node = tree.nodes[id];
  if (node.kind == Node::Kind::parentheses) return shape(tree, tree.children(id)[0]);
  std::string text = node.spelling == kNone ? ":" : tree.spelling(id);
  for (const NodeId child : tree.children(id)) text += " " + shape(tree, child);
  return node.child_count == 0 ? text : "[" + text + "]";
}

std::string read(const std::string& text) {
  const auto [tree, root] = parse_term(text, sample_notation());
  if (root != kNone) return shape(tree, root);
  const Diagnostic& error = tree.diagnostics.at(0);
  return std::string(to_string(error.code)) + " at " + std::string(error.span.of(text));
}

TEST_CASE("operators group by precedence and fixity") {
  CHECK(read("a + b * c + d") == "[+ a [* b c] d]");
  CHECK(read("a + b - c - d + e") == "[+ [- [+ a b] c d] e]");
  CHECK(read("a ++ b :: c :: d ++ e") == "[++ a [:: b c [++ d e]]]");
  CHECK(read("(a + b) + c") == "[+ [+ a b] c]");
  CHECK(read("a mod f(b, c + ∅)") == "[mod a [f b [+ c ∅]]]");
  CHECK(read("(x :: y : List(Pair('a, T)))") == "[: [:: x y] [List [Pair a T]]]");
  CHECK(read("a * not b * c + d") == "[+ [* a [not [* b c]]] d]");
}

TEST_CASE("at equal precedence, postfix beats prefix beats infix") {
  CHECK(read("-a⁻¹") == "[- [⁻¹ a]]");
  CHECK(read("not a + b!") == "[+ [not a] [! b]]");
  CHECK(read("a * b! * c") == "[* [! [* a b]] c]");
  CHECK(read("a + b ++ c") == "syntax at ++");
  CHECK(read("a <> b <> c") == "syntax at <>");
}

TEST_CASE("a run of symbols splits by longest match") {
  CHECK(read("x+-x") == "[+ x [- x]]");
  CHECK(read("x⁻¹⁻¹++--∅") == "[++ [⁻¹ [⁻¹ x]] [- [- ∅]]]");
  CHECK(read("(x')'") == "[' x']");
  CHECK(read("x + ⊗y") == "unknown-name at ⊗");
  CHECK(read("x +* y") == "syntax at *");
}

TEST_CASE("decomposed text reads as composed, with spans in the text as written") {
  const std::string text = "e\u0301⁻¹=\u0338-\u00E9";
  const auto [tree, root] = parse_statement(text, sample_notation());
  REQUIRE(root != kNone);
  const ClaimSyntax& claim = tree.statements[root].conclusion;
  CHECK(claim.relation.text == "\u2260");
  CHECK(claim.relation.span.of(text) == "=\u0338");
  CHECK(tree.spellings == std::vector<std::string>{"\u00E9", "⁻¹", "-"});
  CHECK(read("a +\u0307 b") == "unknown-name at +\u0307");
}

TEST_CASE("a place in the text leads to its token and node") {
  const std::string text = "f(a + # c\n b + c) * d";
  const auto [tree, root] = parse_term(text, sample_notation());
  const NodeId sum = tree.node_at({13, 14});
  CHECK(tree.nodes[sum].span.of(text) == "a + # c\n b + c");
  CHECK(tree.operator_after(sum, 1) == Span{13, 14});
  CHECK(tree.parent(tree.parent(sum)) == root);
  CHECK(tree.parent(root) == kNone);
  CHECK(tree.node_at({16, 17}) == tree.parent(sum));
  CHECK(tree.token_at(14)->role == Role::infix);
  CHECK(tree.token_at(7)->kind == TokenKind::comment);
}

TEST_CASE("long chains are flat, and nesting has a limit") {
  const Fragment sum = parse_term(repeated("a + ", 200'000) + "a", sample_notation());
  CHECK(sum.tree.nodes.at(sum.root).child_count == 200'001);
  for (const auto& [before, after] : {std::pair{"f(", ")"}, {"(", ")"}, {"-", ""}, {"", "⁻¹"}}) {
    const auto nested = [&, before = before, after = after](std::size_t depth) {
      return parse_term(repeated(before, depth) + "a" + repeated(after, depth), sample_notation());
    };
    CHECK(nested(kMaxNesting).root == kMaxNesting);
    CHECK(nested(kMaxNesting + 1).tree.diagnostics.at(0).code == Code::limit);
  }
  for (const char* opening : {"(h: ", "forall x : L("}) {
    const std::string text = opening + repeated(opening[0] == '(' ? opening : "L(", kMaxStatementNesting + 1);
    CHECK(parse_statement(text, {}).tree.diagnostics.at(0).code == Code::limit);
  }
}

TEST_CASE("a notation refuses uses that would make reading ambiguous") {
  using enum Fixity::Kind;
  Notation notation = sample_notation();
  CHECK(notation.declare("+", {postfix, 50}));
  CHECK(notation.declare("+", {infixl, 51}));
  CHECK(notation.declare("<=", {infixl, 50}));
  CHECK(notation.declare("∅", {prefix, 50}));
  CHECK(notation.declare_relation("mod"));
  CHECK(!notation.declare("+", {infixl, 50}));
  CHECK(!notation.declare("constant"));
  CHECK(notation == sample_notation());
  const Notation before = notation;
  CHECK(!notation.declare("+", {prefix, 70}));
  CHECK(notation != before);
  CHECK(before == sample_notation());
}

TEST_CASE("a notation depends on its contents alone, and finds the longest symbol") {
  std::mt19937 random(1);
  const auto run = [&] {
    std::string text(1 + (random() % 5), ' ');
    for (char& character : text) character = "+-*"[random() % 3];
    return text;
  };
  for (int round = 0; round < scaled(100); ++round) {
    std::vector<std::string> spellings(20);
    std::generate(spellings.begin(), spellings.end(), run);
    Notation forwards;
    Notation backwards;
    for (std::size_t index = 0; index < spellings.size(); ++index) {
      forwards.declare(spellings[index]);
      backwards.declare(spellings[spellings.size() - 1 - index]);
    }
    CHECK(forwards == backwards);
    const std::string text = run() + run();
    std::size_t longest = 0;
    for (const std::string& spelling : spellings)
      longest = std::max(longest, text.starts_with(spelling) ? spelling.size() : 0);
    CHECK(forwards.longest_symbol(text) == longest);
  }
}

}  // namespace
}  // namespace modulo::syntax
