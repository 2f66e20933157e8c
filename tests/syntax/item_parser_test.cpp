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

template <class Item>
Item whole(const std::string& text) {
  const Tree tree = parse_item(text, sample_notation());
  for (const Diagnostic& error : tree.diagnostics) FAIL_CHECK((text + ": " + error.message));
  return std::get<Item>(tree.item);
}

TEST_CASE("a trailing colon splits off a declared symbol when no other follows") {
  CHECK(whole<OpItem>("op +: T, T → T").name.text == "+");
  CHECK(whole<OpItem>("op :: : T, T->T").name.text == "::");
  CHECK(whole<OpItem>("op f:'a -> T").name.text == "f");
  CHECK(whole<InstanceItem>("instance (+: V, V -> V) : comm").op.name.text == "+");
  const auto constants = whole<ConstItem>("const +: 0 ∅: T");
  REQUIRE(constants.names.size() == 3);
  CHECK(constants.names[0].text == "+:");
  CHECK(constants.names[2].text == "∅");
}

TEST_CASE("declarations") {
  const auto op = whole<OpItem>("op unit : T, T -> T assoc infixr 55 unit unit comm");
  CHECK(op.fixity == Fixity{Fixity::Kind::infixr, 55});
  CHECK((op.laws.assoc && op.laws.comm && !op.laws.idem && op.laws.unit.text == "unit"));
  CHECK(whole<SortItem>("sort Hom('a, 'b)").parameters.at(1).text == "b");
  CHECK(whole<RelationItem>("relation < : Q preorder over ==").over.text == "==");
  CHECK(whole<ImportItem>("import \"a #1.eq\"").target.text == "a #1.eq");
  CHECK(whole<InstanceItem>("instance + : unit 0 for == by l, r").by.size() == 2);
  CHECK(whole<RulesItem>("rules r: a, ←b").facts.at(1).reversed);
  const auto proper = whole<ProperItem>("proper f : =, flip <=-><= by mono");
  CHECK(proper.arguments.at(0).name.text == "=");
  CHECK(proper.arguments.at(1).flipped);
  CHECK(proper.result.name.text == "<=");
}

TEST_CASE("a premise holds a relation, and an annotation does not") {
  const auto [tree, root] = parse_statement(
      "∀(x y : L('a)) z w : T, (e: a divides (b)) => (e : L(T)) = e=>(g:-a <= b) => (H: forall u, u = u) => (x :: y) = "
      "z",
      sample_notation());
  REQUIRE(root != kNone);
  const StatementSyntax& statement = tree.statements[root];
  std::string names;
  for (const PremiseSyntax& premise : statement.premises) names += premise.name.text + ",";
  CHECK(names == "e,,g,H,");
  REQUIRE(statement.binders.size() == 4);
  CHECK(tree.spelling(statement.binders[1].sort) == "L");
  CHECK(tree.spelling(statement.binders[2].sort) == "T");
}

const std::string kFullProof = R"(lemma t:a = b proof rewrite<-h with x:=-a, y := (b at c) at 2 in left subst 3 units
  have k: forall x, x <= a by h with x := a, y := b, g
  calc a
    <= b + c by
       simplify r, <- s  # why
    == b
  normalize in left
  apply h subst 99999999999999999999999
  congruence qed)";

TEST_CASE("every item and step word has help") {
  for (const Keyword& keyword : keywords()) {
    INFO(keyword.word);
    if (keyword.role != Keyword::Role::other) CHECK(!keyword.help.empty());
  }
}

TEST_CASE("the walk meets the parts of a proof in the order of the text") {
  const std::string text = "theorem t: a = b proof have k: a = c by p, q\n calc a = c by k\n rewrite r in h\nqed";
  std::string met;
  const auto note = [&](Span span) { met += std::string(span.of(text)) + " "; };
  walk(parse_item(text, sample_notation()),
       {.declaration = [&](const DeclaredName& declared) { note(declared.name.span); },
        .step = [&](const Step& step, auto) { note(step.keyword); },
        .fact = [&](const FactUse& use) { note(use.span); }});
  CHECK(met == "t have k p q calc k rewrite r h ");
}

TEST_CASE("steps, with their options and hints") {
  const Proof proof = whole<FactItem>(kFullProof).proof.value();
  REQUIRE(proof.steps.size() == 6);
  const auto& rewrite = std::get<RewriteStep>(proof.steps[0].form);
  CHECK(rewrite.fact.reversed);
  CHECK(rewrite.fact.with_span.of(kFullProof) == "with x:=-a, y := (b at c)");
  CHECK(rewrite.at.value().span.of(kFullProof) == "at 2");
  CHECK((rewrite.subst.value().value == 3 && rewrite.units && rewrite.target.kind == Target::Kind::left));
  const std::vector<FactUse>& hints = std::get<HaveStep>(proof.steps[1].form).hints.value().facts;
  CHECK((hints.size() == 2 && hints[0].bindings.size() == 2));
  REQUIRE(proof.steps[2].calc().lines.size() == 2);
  CHECK(proof.steps[2].calc().lines[0].hints.value().simplify);
  CHECK(proof.steps[2].calc().lines[1].span.of(kFullProof) == "== b");
  CHECK(std::get<NormaliseStep>(proof.steps[3].form).target.hypothesis.text == "left");
  CHECK(std::get<ApplyStep>(proof.steps[4].form).subst.value().value == UINT64_MAX);
  CHECK(proof.qed.value().of(kFullProof) == "qed");
}

TEST_CASE("queries, whose words are keywords only where they are expected") {
  CHECK(whole<ShowItem>("show normalise for for ==").relation.text == "==");
  const auto match = whole<ShowItem>("show match forall x, x + against against units units limit 7");
  CHECK((match.binders.size() == 1 && match.units && match.limit.value().value == 7));
  CHECK(whole<ShowItem>("show instances <- h with x := a in b for <=").fact.bindings.size() == 1);
  CHECK(whole<ShowItem>("show simplify a by r, s").facts.size() == 2);
}

TEST_CASE("an error in a step leaves the statement and the other steps whole") {
  const std::string text = "theorem t: a = b\nproof\n rewrite h\n rewr\n calc a = b\n = c +\n symmetry\nqed";
  const Tree tree = parse_item(text, sample_notation());
  const auto& theorem = std::get<FactItem>(tree.item);
  CHECK(theorem.statement != kNone);
  std::string broken;
  for (const Step& step : theorem.proof.value().steps) broken += step.broken ? 'x' : '.';
  CHECK(broken == ".xx.");
  CHECK(theorem.proof->steps[2].calc().lines.size() == 1);
  REQUIRE(tree.diagnostics.size() == 2);
  CHECK(tree.diagnostics[1].span.of(text) == "+");
}

TEST_CASE("a statement with text left over is not taken for a shorter one") {
  for (const char* text : {"axiom t: a = f b", "theorem t: a = f\n b by h", "axiom t: a = b = c"}) {
    CHECK(std::get<FactItem>(parse_item(text, sample_notation()).item).statement == kNone);
  }
}

TEST_CASE("errors stand on the token at fault, and say what to write") {
  struct Case {
    std::string text;
    std::string at;
    std::string says;
    std::optional<std::string> fix;
  };
  const auto step = [](const char* text) { return "theorem t: a = b\nproof\n" + std::string(text) + "\nqed"; };
  const std::vector<Case> cases{
      {"axiom t: a + = a", "=", "expected a term"},
      {"axiom t: a − b = a", "−", "U+2212", "-"},
      {"axiom t: a’ = a", "’", "U+2019", "'"},
      {"axiom t: a\u200B = a", "\u200B", "zero-width space", ""},
      {"\uFEFFsort T", "\uFEFF", "byte-order mark", ""},
      {"axiom t: f x = a", "x", "`f(x)`"},
      {"axiom t: a = b -- a remark", "--", "starts with `#`", "#"},
      {"axiom t: a = b.", ".", "full stop", ""},
      {"axiom t: a = b by h", "by", "no proof"},
      {"axiom t: a = b → b = a", "→", "`=>`", "=>"},
      {"axiom case: a = b", "case", "reserved"},
      {"Theorem t: a = b", "Theorem", "`theorem`", "theorem"},
      {"op = : T -> T", "=", "reserved"},
      {"op f : T -> T -> T", "T ->", "commas", "T,"},
      {"op f : T -> T prefix 101", "prefix 101", "1 to 100"},
      {"const a, b : T", ",", "spaces", " "},
      {"const a⁻¹ : T", "a⁻¹", "joins"},
      {"import \"a.eq", "\"a.eq", "closing"},
      {"theorem t: a = b\nproof\nadmit", "proof", "no `qed`"},
      {"theorem t: a = b\nproof\nQed.", "Qed.", "`qed`", "qed"},
      {"theorem t: a = b\nadmit\nqed", "admit", "`proof`"},
      {"theorem t: a = b proof qed\nadmit", "admit", "outside any proof"},
      {step("rw [h]"), "rw [h]", "`rewrite h`", "rewrite h"},
      {step("aac_rewrite h"), "aac_rewrite", "`rewrite`", "rewrite"},
      {step("reflexivty"), "reflexivty", "`reflexivity`", "reflexivity"},
      {step("rewrite h at 1 at 2"), "at", "twice"},
      {step("symmetry admit"), "admit", "starts a line"},
  };
  for (const Case& expected : cases) {
    const Tree tree = parse_and_explain(expected.text, sample_notation());
    INFO(expected.text);
    REQUIRE(tree.diagnostics.size() == 1);
    const Diagnostic& error = tree.diagnostics[0];
    INFO(error.message);
    CHECK(std::string(error.span.of(expected.text)) == expected.at);
    CHECK(error.message.find(expected.says) != std::string::npos);
    CHECK(error.replacement == expected.fix);
  }
}

TEST_CASE("a declared symbol is not mistaken for a comment mark") {
  Notation notation;
  notation.declare("--", {Fixity::Kind::infixl, 50});
  CHECK(parse_item("axiom t: a -- b = )", notation).diagnostics.at(0).span == Span{18, 19});
}

TEST_CASE("whatever the text, tokens cover it in order and errors lie inside it") {
  const std::vector<std::string> seeds{kFullProof, "instance (+: V, L('a) -> V) : unit ∅ for == by l",
                                       "proper f : =, flip <= -> <=", "const +: 0 ∅: T",
                                       "axiom a: ∀ (x : T), (h: x⁻¹ =\u0338 y) => f(x, _) = x"};
  const std::vector<std::string> pieces{"(", ")",      ",",    ":",    "\n",   "\"",    "#",
                                        "'", "\u0338", "\xE2", " by ", " qed", "\u200B"};
  const Notation notation = sample_notation();
  const auto visible = [](std::string text) {
    std::erase_if(text, [](char byte) { return byte == ' ' || byte == '\n'; });
    return text;
  };
  std::mt19937 random(2);
  for (int round = 0; round < scaled(3000); ++round) {
    std::string text = seeds[random() % seeds.size()];
    for (int edit = 0; edit < 3; ++edit) {
      const std::size_t place = random() % text.size();
      const std::size_t removed = random() % 4;
      text.replace(place, removed, pieces[random() % pieces.size()]);
    }
    if (round % 2 == 0) text.resize(random() % text.size());
    const Tree tree = parse_item(text, notation);
    std::string covered;
    for (const Token& token : tree.tokens) covered += token.span.of(text);
    REQUIRE(visible(covered) == visible(text));
    for (const Diagnostic& error : tree.diagnostics)
      REQUIRE((error.span.begin <= error.span.end && error.span.end <= text.size()));
  }
}

}  // namespace
}  // namespace modulo::syntax
