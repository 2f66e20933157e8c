#include <doctest/doctest.h>

#include <random>
#include <string>
#include <vector>

#include "sample.hpp"
#include "scale.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/recovery/error_recovery.hpp"
#include "syntax/walk.hpp"

namespace modulo::syntax {
namespace {

Notation with_truth() {
  Notation notation = sample_notation();
  notation.declare("true");
  notation.declare("if", {}, Strength::weak);
  notation.declare("<=?", {Fixity::Kind::infix, 40}, Strength::weak);
  return notation;
}

std::string outline(const Tree& tree, NodeId id) {
  const Node& node = tree.nodes[id];
  if (node.kind == Node::Kind::parentheses) return outline(tree, tree.children(id)[0]);
  std::string text = node.spelling != kNone                   ? tree.spelling(id)
                     : node.kind == Node::Kind::list          ? "list"
                     : node.kind == Node::Kind::value_call    ? "call"
                     : node.kind == Node::Kind::function_sort ? "->"
                                                              : ":";
  for (const NodeId child : tree.children(id)) text += " " + outline(tree, child);
  return node.child_count == 0 ? text : "{" + text + "}";
}

std::string term_outline(const std::string& text, const Notation& notation = with_truth()) {
  const auto [tree, root] = parse_term(text, notation);
  return root != kNone ? outline(tree, root) : "error at " + std::string(tree.diagnostics.at(0).span.of(text));
}

// The steps by their first letters, with the cases of each in brackets.
std::string nesting(const std::vector<Step>& steps, std::string_view text) {
  std::string shown;
  for (const Step& step : steps) {
    shown += step.broken ? '!' : text[step.keyword.begin];
    if (step.split() == nullptr) continue;
    for (const CaseSyntax& one : step.split()->cases)
      shown += (one.broken ? "(!" : "(") + nesting(one.steps, text) + ")";
  }
  return shown;
}

std::string proof_outline(const std::string& steps) {
  const std::string text = "theorem t: a = a\nproof\n" + steps + "\nqed";
  return nesting(parse_item(text, with_truth()).proof()->steps, text);
}

TEST_CASE("lists, conditionals, sections and calls of values") {
  CHECK(term_outline("[[],[-a,b+c]]++[d]") == "{++ {list list {list {- a} {+ b c}}} {list d}}");
  CHECK(term_outline("a * if p then b else c + d") == "{* a {if p b {+ c d}}}");
  CHECK(term_outline("if if p then q else r then (a) else if s then b else c") == "{if {if p q r} a {if s b c}}");
  CHECK(term_outline("if (p) then then else else") == "{if p then else}");
  CHECK(term_outline("if(p, a, b) + c") == "{+ {if p a b} c}");
  CHECK(term_outline("-f(a)(b, c)⁻¹") == "{- {⁻¹ {call {f a} b c}}}");
  CHECK(term_outline("(+)(a)") == "{call + a}");
  CHECK(term_outline("(f : (A, (B -> C) -> D))") == "{: f {-> A {-> B C} D}}");
  CHECK(term_outline("f(a)\n(b)") == "error at (");
  CHECK(term_outline("[a, b)") == "error at )");
  CHECK(term_outline("(if p then a)") == "error at )");
}

TEST_CASE("a script keeps the spellings that it declares or binds") {
  Notation notation = with_truth();
  notation.declare("[", {Fixity::Kind::prefix, 90});
  notation.declare("if");
  CHECK(term_outline("[if", notation) == "{[ if}");
  CHECK(term_outline("[a]", Notation()) == "error at [");
  CHECK(parse_statement("forall if, if = if", with_truth()).root != kNone);
}

TEST_CASE("a weak use gives way to a strong one, whichever comes first") {
  constexpr Fixity kOurs{Fixity::Kind::infixl, 45};
  constexpr Fixity kTheirs{Fixity::Kind::infixr, 65};
  Notation later;
  CHECK(!later.declare("∘", kTheirs, Strength::weak));
  CHECK(!later.declare("∘", kOurs));
  Notation earlier;
  CHECK(!earlier.declare("∘", kOurs));
  CHECK(earlier.declare("∘", kTheirs, Strength::weak));
  CHECK(later == earlier);
  CHECK((later.admits("∘", kOurs) && !later.admits("∘", kTheirs)));
}

TEST_CASE("a weak symbol does not change how a run of strong ones is split") {
  Notation notation = sample_notation();
  for (const char* spelling : {"+-", "+?"}) notation.declare(spelling, {Fixity::Kind::infixl, 10}, Strength::weak);
  CHECK(term_outline("a+-b", notation) == "{+ a {- b}}");
  CHECK(term_outline("a+?b", notation) == "{+? a b}");
}

TEST_CASE("a term is a claim only where there is a `true`") {
  const auto [tree, root] = parse_statement("(h: p(x)) => q => (r : Bool)", with_truth());
  REQUIRE(root != kNone);
  CHECK(tree.statements[root].premises.at(0).name.text == "h");
  CHECK(tree.statements[root].premises.size() == 2);
  CHECK(tree.statements[root].conclusion.right == kNone);
  CHECK(parse_statement("p(x)", sample_notation()).root == kNone);
}

TEST_CASE("data") {
  const Tree tree = parse_item("data E('a) =\n | leaf\n | ⊕(E('a), ('a -> B)) infixl 50|z", with_truth());
  CHECK(tree.diagnostics.empty());
  const auto& constructors = std::get<DataItem>(tree.item).constructors;
  REQUIRE(constructors.size() == 3);
  CHECK(constructors[1].fixity == Fixity{Fixity::Kind::infixl, 50});
  CHECK(outline(tree, constructors[1].parameters.at(1)) == "{-> a B}");
  CHECK(std::get<DataItem>(parse_item("data N = 0 | N + 1", {}).item).successor.has_value());
}

TEST_CASE("each line with `=` starts an equation, which may use the new operator") {
  const Tree tree = parse_item(
      "define ⊕ : A, A -> B infixl 40\n (a) ⊕ b = f\n (c)\n -a⊕b=c\n a ⊕ = b\n (a ⊕ b)(c) =\n c", with_truth());
  std::vector<std::string> equations;
  for (const EquationSyntax& one : std::get<DefineItem>(tree.item).equations) {
    equations.push_back(outline(tree, one.left) + " = " + outline(tree, one.right));
  }
  CHECK(equations == std::vector<std::string>{"{⊕ a b} = {f c}", "{⊕ {- a} b} = c", "{call {⊕ a b} c} = c"});
  CHECK(tree.diagnostics.size() == 1);
}

TEST_CASE("the short form of a definition") {
  for (const char* text :
       {"define f(x, y z : A) = x", "define c : A = a", "define c = a", "define ⊕(x, y) : A infixl 5\n = x"}) {
    const Tree tree = parse_item(text, with_truth());
    CHECK_MESSAGE((tree.diagnostics.empty() && std::get<DefineItem>(tree.item).is_short), text);
  }
}

TEST_CASE("a case belongs to the innermost step that is not ended") {
  CHECK(proof_outline("induction x\ncase a\ncases y\ncase b\nsimplify\ncase c\nadmit") == "i(c(s)(a))");
  CHECK(proof_outline("induction x\ncase a\ncases y\ncase b\nend\ncase c\nadmit\nend\nrewrite ++") == "i(c())(a)r");
  CHECK(proof_outline("induction x\ncase a\ncases h: f(y) by simplify\ncase _ by k\nend") == "i(c)()");
  CHECK(proof_outline("simplify\ncases y\nextensionality u v\nsimplify\ncases\nadmit") == "scesa");
}

TEST_CASE("an error stays in its case") {
  CHECK(proof_outline("induction x\ncase a +\nadmit\ncase b\nrewrite\ncase c\nadmit") == "i(!a)(!)(a)");
  CHECK(proof_outline("induction x with\n| a =>\nadmit\n| b =>\nadmit") == "!(!a)(!a)");
  CHECK(proof_outline("induction x\ncase _\nadmit") == "i(!a)");
  CHECK(proof_outline("case a\nadmit") == "!a");
}

TEST_CASE("cases nest only so deep") {
  const auto errors = [](std::size_t depth) {
    return parse_item("theorem t: a = a proof\n" + repeated("cases x\ncase a\n", depth) + "qed", {}).diagnostics;
  };
  CHECK(errors(kMaxCaseNesting).empty());
  CHECK(errors(100'000).at(0).code == Code::limit);
}

TEST_CASE("only the constructs of format 2 mark an item") {
  for (const char* text : {"axiom a: 2 = b", "axiom a: [] = b", "axiom a: p", "op f : (A -> B) -> C", "show simplify a",
                           "lemma t: a = b by ++"}) {
    CHECK_MESSAGE(parse_item(text, with_truth()).uses_format_2, text);
  }
  Notation notation = with_truth();
  notation.declare("2");
  CHECK(!parse_item("lemma t: 2 = (1) + cases proof simplify\ncases qed", notation).uses_format_2);
}

TEST_CASE("habits of functional programmers are explained") {
  const std::string define = "define f : L -> N\n  ";
  const std::string proof = "theorem t: a = a\nproof\n  ";
  const std::vector<std::pair<std::string, std::string>> habits{
      {define + "f(x:xs) = x", "write `::`"},
      {define + "f(x) = x : (a ++ b)", "write `::`"},
      {define + "f [] = a", "patterns stand in brackets"},
      {define + "f(x) = g(\\y -> y)", "no lambda"},
      {define + "f(x) = g(fun y => y)", "no lambda"},
      {define + "f(x) = g(λy. y)", "no lambda"},
      {define + "f(x) = match x with", "an equation for each pattern"},
      {define + "f(x) = case x of", "an equation for each pattern"},
      {define + "f(x) = let y = x in y", "no `let`"},
      {define + "f(x) = y where y = x", "no `where`"},
      {define + "f(x) = if x <= a then a else x", "write `<=?`"},
      {define + "f(x) | p = a", "no guards"},
      {define + "f(x) = [a; b]", "write `,`"},
      {define + "f(x) = g((+ 1))", "`(+)(1)`"},
      {define + "| [] => a", "applies the operator to its patterns"},
      {"define f :: [N] -> N -> N", "`define f : List(N), N -> N`"},
      {"define f : List N -> N", "`List(Nat)`"},
      {"define f(x) := x", "write `=`"},
      {"define f : N, N -> N assoc", "`instance … by`"},
      {"data T a = L | B a", "`data Tree('a) = leaf"},
      {"sort S\nFixpoint f (n : nat) : nat :=", "write `define"},
      {"sort S\nInductive t := a | b.", "write `data"},
      {"sort S\nlen :: [a] -> Int", "write `define"},
      {"axiom a: forall f : A -> B, f = f", "`f : (A -> B)`"},
      {proof + "induction n\n  | zero =>\nqed", "`case 0`"},
      {proof + "induction n\n  | succ k ih => simp\nqed", "`case k + 1`, then `simplify`"},
      {proof + "induction l\n  | cons x xs ih =>\nqed", "`case x :: xs`"},
      {proof + "induction n generalizing m\nqed", "generalises all other variables"},
      {proof + "destruct b eqn:E.\nqed", "`cases E: b`"},
      {proof + "funext x\nqed", "`extensionality`"},
  };
  for (const auto& [text, advice] : habits) {
    const std::string message = parse_and_explain(text, with_truth()).diagnostics.at(0).message;
    CHECK_MESSAGE(message.find(advice) != std::string::npos, text, " gives ", message);
  }
}

TEST_CASE("any soup of the new words gives a tree that holds every token once") {
  const std::vector<std::string> starts{"define f : A -> B\n",      "define ",  "data ", "data N = 0 | ",
                                        "theorem t: a = a proof\n", "axiom a: "};
  const std::vector<std::string> words{"\n",        "\n",    "(",  ")",        "[",    "]",     ",",    "=",
                                       ":",         "|",     "+",  "::",       "->",   "=>",    "_",    "a",
                                       "N",         "1",     "'a", "if",       "then", "else",  "case", "end",
                                       "induction", "cases", "by", "simplify", "qed",  "# c\n", "\\",   "infixl 5"};
  for (unsigned seed = 0; seed < scaled(5000U); ++seed) {
    std::mt19937 random(seed);
    std::string text = starts[seed % starts.size()];
    for (auto count = random() % 16; count > 0; --count) text += words[random() % words.size()] + " ";
    INFO(text);
    const Tree tree = parse_and_explain(text, with_truth());
    const auto joined = [&](const std::vector<Token>& tokens) {
      std::string all;
      for (const Token& token : tokens) all += token.span.of(text);
      return all;
    };
    REQUIRE(joined(tree.tokens) == joined(tokenize(text)));
    for (const Diagnostic& error : tree.diagnostics) REQUIRE(error.span.end <= text.size());
    walk(tree, {.block = [&](Span span) { REQUIRE(tree.span.contains(span)); }});
  }
}

}  // namespace
}  // namespace modulo::syntax
