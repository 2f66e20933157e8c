#include "ide/completion/completion.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kCompletionFacts = kRing + R"(# Every element has an opposite.
axiom opp: forall x, x + -x = 0
axiom ff: forall x, f(f(x)) = g(x)
axiom swap: forall x y, g(x * y) = g(y) * g(x)
rules tidy: ff, opp
)";

const std::string kNormedSpace = R"(sort V
sort R
const o : V
const r : R
op + : V, V -> V  infixl 50
op + : R, R -> R  infixl 50
op norm : V -> R
op scale : R, V -> V
relation <= : R  preorder
)";

Completions completions_of(const std::string& preamble, const std::string& body, bool unasked = false) {
  const Marked marked(preamble, body);
  return complete(marked.snapshot(), marked.selection().begin, unasked);
}

// The first labels, each with its remark.
std::string offered(const std::string& preamble, const std::string& body, std::size_t count = kMaxCompletions) {
  std::string labels;
  for (const Completion& next : completions_of(preamble, body).ranked) {
    if (count-- == 0) break;
    labels += (labels.empty() ? "" : " ") + next.label + (next.remark.empty() ? "" : "[" + next.remark + "]");
  }
  return labels;
}

TEST_CASE("completion offers the words that the grammar takes") {
  const std::string theorem = "theorem t: a = b\n";
  CHECK(offered("", "‸", 3) == "theorem lemma axiom");
  CHECK(offered(kRing, "the‸", 1) == "theorem");
  CHECK(offered(kRing, theorem + "‸", 3) == "proof by theorem");
  CHECK(offered(kRing, theorem + "proof\n  re‸\nqed", 3) == "rewrite calc apply");
  CHECK(offered(kRing, theorem + "proof\n  oops (\n  ‸\nqed").ends_with("admit qed"));
  CHECK(offered(kRing, theorem + "proof\n  admit\nqed\n‸", 1) == "theorem");
  CHECK(offered(kCompletionFacts, theorem + "proof\n  rewrite opp ‸\nqed") == "with in at subst units");
  CHECK(offered(kCompletionFacts, theorem + "proof\n  rewrite opp at 1 units ‸\nqed") == "with in subst");
  CHECK(offered(kCompletionFacts, theorem + "proof\n  apply opp ‸\nqed") == "with subst");
  CHECK(offered(kRing, "op h : T, T -> T infixl 3 comm ‸") == "assoc idem unit");
  CHECK(offered(kRing, "op h : T -> T ‸") == "prefix postfix");
  CHECK(offered(kRing, "op h : T, T, T -> T ‸") == "");
  CHECK(offered(kRing, "instance ‸").starts_with("+ * abelian_group "));
  CHECK(offered(kRing, "theorem t: a = b ‸") == "proof by + *");
  CHECK(offered(kRing, "theorem t: a ‸") == "+ * =");
  CHECK(offered(kRing, "relation ~ : T ‸") == "equivalence preorder strict");
  CHECK(offered(kRing, "show ‸") == "simplify algebra normalise instances match assumptions");
  CHECK(offered(kRing, "axiom x: a ‸") == "+ * =");
}

TEST_CASE("completion is silent where a name is new, or is no name") {
  for (const char* body :
       {"theorem ‸", "const e‸", "axiom x: forall y‸", "# a‸", "import \"a‸", "sort L('a‸", "axiom x: a \\ca‸"}) {
    CHECK_MESSAGE(offered(kRing, body) == "", body);
  }
  CHECK(completions_of(kRing, "axiom x: a + ‸", true).ranked.empty());
  CHECK(!completions_of(kCompletionFacts, "theorem x: a = b by ‸", true).ranked.empty());
}

TEST_CASE("completion in declarations") {
  CHECK(offered(kNormedSpace, "const k : ‸") == "V R");
  CHECK(offered(kNormedSpace, "op m : V, V -> V unit ‸") == "o r");
  CHECK(offered(kNormedSpace, "proper norm : = -> ‸") == "= <= flip");
  CHECK(offered("", "import gr‸").find("group") != std::string::npos);
}

TEST_CASE("names of the expected sort come first") {
  CHECK(offered(kNormedSpace, "axiom x: norm(‸") == "o scale r norm");
  CHECK(offered(kNormedSpace, "axiom x: scale(r + ‸, o) = o") == "r norm o scale");
  CHECK(offered(kNormedSpace, "axiom x: ‸ = r", 2) == "r norm");
  CHECK(offered(kNormedSpace, "show normalise r + ‸", 2) == "r norm");
  CHECK(offered(kNormedSpace, "axiom x: forall u k, norm(scale(k, u)) <= ‸") == "k r norm u o scale");
  const std::string proof = "axiom n: forall v, norm(v) = r\ntheorem t: forall u k, norm(u) <= k\nproof\n  ";
  CHECK(offered(kNormedSpace, proof + "transitivity ‸\nqed", 3) == "k r norm");
  CHECK(offered(kNormedSpace, proof + "calc norm(u)\n  <= norm(‸\nqed", 3) == "u o scale");
  CHECK(offered(kNormedSpace, proof + "rewrite n with v := ‸\nqed", 3) == "u o scale");
  CHECK(offered(kNormedSpace, proof + "rewrite n with ‸\nqed") == "v");
}

TEST_CASE("facts that match the goal come first") {
  const std::string proof = "theorem t: (h: g(a) = c) => b + a + -a = b\nproof\n  ";
  CHECK(offered(kCompletionFacts, proof + "rewrite ‸\nqed") == "opp[closes the goal] h swap ff");
  CHECK(offered(kCompletionFacts, proof + "rewrite op‸\nqed", 1) == "opp[closes the goal]");
  CHECK(offered(kCompletionFacts, proof + "rewrite opp in ‸") == "h left right");
  CHECK(offered(kCompletionFacts, proof + "simplify ‸", 2) == "tidy opp[closes the goal]");
  CHECK(offered(kCompletionFacts, proof + "have k: f(f(d)) = g(d) by ‸", 1) == "ff[proves this]");
  CHECK(offered(kCompletionFacts, proof + "have k: g(a) = c\n  apply ‸", 2) == "h[closes the goal] swap");
  CHECK(offered(kCompletionFacts, proof + "have k: g(d) = b\n  rewrite <- ‸", 1) == "ff[matches]");
  CHECK(offered(kCompletionFacts, proof + "rewrite ff\n  rewrite ‸") == "h swap ff opp");
  CHECK(offered(kCompletionFacts, "theorem t: a + -a = 0 by ‸", 1) == "opp[proves this]");
  CHECK(offered(kCompletionFacts,
                "theorem t: f(f(a + -a)) = b\nproof\n  calc f(f(a + -a))\n  = f(f(0)) by opp\n"
                "  = g(0) by ‸\n  = b\nqed",
                1) == "ff[proves this]");
}

TEST_CASE("a completion has the statement and comment, also from an import") {
  const Completion fact = completions_of(kCompletionFacts, "theorem t: a + -a = 0 by ‸").ranked.at(0);
  CHECK(fact.detail == "forall x, x + -x = 0");
  CHECK(fact.documentation.plain_text() == "Every element has an opposite.");
  const Completion imported = completions_of("import group\n", "theorem t: forall x, x * x⁻¹ = 1 by ‸").ranked.at(0);
  CHECK(imported.remark == "proves this");
  CHECK(imported.documentation.plain_text().find("group") != std::string::npos);
}

TEST_CASE("a long list is narrowed by what is typed") {
  std::string constants = "sort T\nconst";
  for (int i = 0; i < 1000; ++i) constants += " c" + std::to_string(i);
  const Completions found = completions_of(constants + " : T\n", "show normalise c999‸");
  CHECK(!found.is_whole);
  REQUIRE(found.ranked.size() == 1);
  CHECK(found.ranked[0].label == "c999");
}

}  // namespace
}  // namespace modulo::ide::testing
