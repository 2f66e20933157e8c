#include <doctest/doctest.h>

#include <array>
#include <string>

#include "ide/completion/completion.hpp"
#include "ide/display/folding.hpp"
#include "ide/display/goal_hints.hpp"
#include "ide/display/selection.hpp"
#include "ide/display/semantic_tokens.hpp"
#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

// With + for a declaration, and * for the library's.
std::string coloured(const std::string& preamble, const std::string& body) {
  constexpr std::array kNames = {"word", "number",   "library",  "sort", "'",          "constant", "function",
                                 "op",   "relation", "variable", "fact", "hypothesis", "path",     "comment"};
  const Marked marked(preamble, body);
  std::string text;
  for (const SemanticToken& token : semantic_tokens(marked.snapshot(), marked.selection())) {
    text +=
        std::string(token.span.of(marked.snapshot().text())) + ":" + kNames.at(static_cast<std::size_t>(token.kind));
    text += std::string(token.declares ? "+" : "") + (token.is_built_in ? "* " : " ");
  }
  return text;
}

Titles hint_labels(const std::string& body) {
  const Marked marked(kRing + "axiom ff: forall x, f(x) = x\n", body);
  Titles labels;
  for (const GoalHint& hint : goal_hints(marked.snapshot(), marked.selection())) labels.push_back(hint.label);
  return labels;
}

Titles expanded(const std::string& body) {
  const Marked marked(kRing, body);
  Titles parts;
  for (const syntax::Span span : selections(marked.snapshot(), marked.selection().begin)) {
    parts.emplace_back(span.of(marked.snapshot().text()));
  }
  parts.pop_back();
  return parts;
}

TEST_CASE("semantic tokens tell names apart by what they mean") {
  CHECK(coloured(kRing, "«axiom x: forall a, f(a)+-b = nope»") ==
        "axiom:word x:fact+ forall:word a:variable+ f:function a:variable +:op -:op b:constant =:relation ");
  CHECK(coloured(kRing, "theorem t: a = b => b = a «by h1»") == "by:word h1:hypothesis ");
  CHECK(coloured("", "«import group\nconst e : Group»") ==
        "import:word group:library const:word e:constant+ Group:sort* ");
  CHECK(coloured(kRing, "axiom x: a + ) «f(b)»") == "f:function b:constant ");
}

TEST_CASE("comments and paths are coloured too, for editors that have no grammar") {
  CHECK(coloured("", "«# 1\r\nimport \"a.eq\" # 2\n\n# 3\nsort # 4\n  S\n# 5»") ==
        "# 1:comment import:word \"a.eq\":path # 2:comment # 3:comment sort:word # 4:comment S:sort+ # 5:comment ");
  CHECK(coloured("# 1\n", "# «2»\n# 3\nsort S") == "# 2:comment ");
}

TEST_CASE("the goal is shown after each step that ran") {
  CHECK(hint_labels("«theorem t: f(a) = a\nproof\n rewrite ff\n instances ff\n reflexivity\nqed»") ==
        Titles{"⊢ a = a", "⟶ 0 solutions", "no goals left"});
  CHECK(hint_labels("«theorem t: f(a) = b => a = c\nproof\n rewrite ff in h1\n transitivity b\n rewrite\n symmetry»") ==
        Titles{"h1: a = b", "⊢ a = b  (1 more)"});
  CHECK(hint_labels("theorem t: a = b\nproof\n symmetry\n «symmetry»\n symmetry\nqed") == Titles{"⊢ a = b"});
}

TEST_CASE("items, proofs, steps, comments and imports fold") {
  const Marked marked("",
                      "‸# a\n# b\nimport nat\nimport bool\ntheorem t: 0 = 0\nproof\n calc 0\n  = 0\n rewrite (\n\n");
  std::string text;
  for (const Fold& fold : folds(marked.snapshot())) {
    text += std::to_string(fold.first_line) + "-" + std::to_string(fold.last_line) + " ";
  }
  CHECK(text == "0-1 2-3 4-8 5-8 6-7 ");
}

TEST_CASE("a selection grows through the syntax") {
  CHECK(expanded("axiom x: f(a * b‸) + c = d") ==
        Titles{"b", "a * b", "f(a * b)", "f(a * b) + c", "f(a * b) + c = d", "axiom x: f(a * b) + c = d"});
  CHECK(expanded("axiom x: a + * (‸b c)") == Titles{"b", "(b c)", "axiom x: a + * (b c)"});
  const Titles deep = expanded("show normalise " + std::string(500, '(') + "‸a" + std::string(500, ')'));
  CHECK(deep.size() == kMaxSelections - 1);
}

TEST_CASE("every prefix of a script can be completed and decorated") {
  const std::string script =
      "theorem t: forall (x : T), (h: f(x) = x) => f(x) = x\nproof\n have k: a = a by h\n"
      " rewrite <- h with y := -a in left\n calc x\n  = x by h, k # c\nqed\nshow match a against b";
  for (std::size_t size = 0; size <= script.size(); ++size) {
    CAPTURE(size);
    const Marked marked("sort T\nconst a b : T\nop f : T -> T\nop - : T -> T prefix 9\n", script.substr(0, size) + "‸");
    const syntax::Offset end = marked.selection().end;
    CHECK(complete(marked.snapshot(), end).word.touches(end));
    CHECK(selections(marked.snapshot(), end).front().touches(end));
    syntax::Offset reached = 0;
    for (const SemanticToken& token : semantic_tokens(marked.snapshot(), {0, end})) {
      CHECK(reached <= token.span.begin);
      reached = token.span.end;
    }
    for (const GoalHint& hint : goal_hints(marked.snapshot(), {0, end})) CHECK(hint.offset <= end);
  }
}

}  // namespace
}  // namespace modulo::ide::testing
