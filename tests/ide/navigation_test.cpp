#include "ide/navigation/navigation.hpp"

#include <doctest/doctest.h>

#include "ide/navigation/outline.hpp"
#include "ide/navigation/rename.hpp"
#include "library/library.hpp"
#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

using doctest::Contains;

// The body with each use of the name at the cursor in square brackets, and its declaration in braces.
std::string with_uses_marked(const std::string& body) {
  const Marked marked(kRing, body);
  const std::optional<NameAt> name = name_at(marked.snapshot(), marked.selection().begin);
  if (!name) return "no name";
  std::vector<Edit> edits;
  for (const NameUse& use : uses_in(marked.snapshot(), *name)) {
    if (use.span.begin < kRing.size()) continue;
    edits.push_back({use.span, use.declares ? "{" + name->spelling + "}" : "[" + name->spelling + "]"});
  }
  return applied(marked.snapshot().text(), edits).substr(kRing.size());
}

// The body afterwards, or the reason for refusing.
std::string renamed_or_refused(const std::string& body, std::string_view new_name, const std::string& preamble) {
  const Marked marked(preamble, body);
  const check::SnapshotPtr file = check::check_text(marked.snapshot().text());
  try {
    const std::optional<NameAt> name = prepare_rename(*file, marked.selection().begin);
    if (!name) return "no name";
    const std::string text = applied(file->text(), rename(*name, new_name, {&file, 1}, nullptr).at(0).edits);
    return text.substr(std::min(preamble.size(), text.size()));
  } catch (const RenameRefused& refusal) {
    return refusal.what();
  }
}

doctest::String after_rename(const std::string& body, std::string_view new_name, const std::string& preamble = kRing) {
  return renamed_or_refused(body, new_name, preamble).c_str();
}

const std::string kOverloaded = "sort V\nconst u v : V\n";

TEST_CASE("a definition is the overload in use, in the library too") {
  const auto defined = [](const std::string& body) {
    const Marked marked(kRing + kOverloaded + "op + : V, V -> V  infixl 50\n", body);
    const auto found = definition(marked.snapshot(), marked.selection().begin);
    if (!found) return doctest::String("none");
    return doctest::String((found->file->file() + " ").append(found->whole.of(found->file->text())).c_str());
  };
  CHECK(defined("axiom t: u ‸+ v = u") == Contains("op + : V, V -> V"));
  CHECK(defined("axiom t: a ‸+ b = a") == Contains("op + : T, T -> T"));
  CHECK(defined("axiom t: f(a‸) = a") == Contains("const 0 1 a"));
  CHECK(defined("axiom t: a ‸= a") == "none");
  CHECK(defined("import gro‸up") == Contains("modulo:/library/group.eq"));
}

TEST_CASE("uses follow binders") {
  CHECK(with_uses_marked("axiom s: ‸a = b\naxiom t: forall a, a = b # a") ==
        "axiom s: [a] = b\naxiom t: forall a, a = b # a");
  CHECK(with_uses_marked("axiom s: forall x, (e: forall x, x = a) => ‸x = b") ==
        "axiom s: forall {x}, (e: forall x, x = a) => [x] = b");
  CHECK(with_uses_marked("axiom s: forall x, f(x) = x\ntheorem t: forall x, f(x) = x by s with ‸x := x") ==
        "axiom s: forall {x}, f([x]) = [x]\ntheorem t: forall x, f(x) = x by s with [x] := x");
  CHECK(with_uses_marked("theorem t: a = b => b = a\nproof\nrewrite ‸h1\nhave k: c = d => c = d by h1\nqed") ==
        "theorem t: a = b => b = a\nproof\nrewrite [h1]\nhave k: c = d => c = d by h1\nqed");
}

TEST_CASE("uses are found in half-written text") {
  CHECK(with_uses_marked("axiom s: ‸f(a) = a\ntheorem t: f(b) + ) = f(c)") ==
        "axiom s: [f](a) = a\ntheorem t: [f](b) + ) = [f](c)");
  CHECK(with_uses_marked("theorem t: forall x, ‸x + = x") == "theorem t: forall {x}, [x] + = [x]");
  CHECK(with_uses_marked("axiom s: a +\ntheorem t: a = b by ‸s") == "axiom {s}: a +\ntheorem t: a = b by [s]");
}

TEST_CASE("every kind of name can be renamed") {
  CHECK(after_rename("sort ‸V\nconst V : V", "W") == "sort W\nconst V : W");
  CHECK(after_rename("sort L('a)\nop r : L(‸'a) -> L('a)", "e") == "sort L('a)\nop r : L('e) -> L('e)");
  CHECK(after_rename("const ‸e : T\nop & : T, T -> T infixl 9 unit e", "ε") ==
        "const ε : T\nop & : T, T -> T infixl 9 unit ε");
  CHECK(after_rename("relation ~ : T equivalence\nproper f : ‸~ -> ~\naxiom s: a ~ b", "≈") ==
        "relation ≈ : T equivalence\nproper f : ≈ -> ≈\naxiom s: a ≈ b");
  CHECK(after_rename("axiom ‸s: a = b\nrules r: <- s\ntheorem t: a = b by s", "ab") ==
        "axiom ab: a = b\nrules r: <- ab\ntheorem t: a = b by ab");
  CHECK(after_rename("axiom s: a = b\nrules r: s\nshow simplify a by ‸r", "all") ==
        "axiom s: a = b\nrules all: s\nshow simplify a by all");
  CHECK(
      after_rename("theorem t: (e: forall ‸x, f(x) = x) => (k: f(a) = b) => a = b\nproof\nrewrite e in k with x := a\n"
                   "apply k\nqed",
                   "y") ==
      "theorem t: (e: forall y, f(y) = y) => (k: f(a) = b) => a = b\nproof\nrewrite e in k with y := a\napply k\nqed");
  CHECK(after_rename("theorem t: (e: a = b) => b = a by ‸e", "h") == "theorem t: (h: a = b) => b = a by h");
  CHECK(after_rename(kOverloaded + "op + : V, V -> V infixl 50\naxiom s: a + b = a => u ‸+ v = u", "⊕") ==
        Contains("op ⊕ : V, V -> V infixl 50\naxiom s: a + b = a => u ⊕ v = u"));
}

TEST_CASE("a new spelling is kept apart from its neighbours") {
  CHECK(after_rename("op ‸& : T, T -> T infixl 9\naxiom s: a&b = (a)&-b", "and") ==
        "op and : T, T -> T infixl 9\naxiom s: a and b = (a)and-b");
  CHECK(after_rename("op ‸! : T -> T prefix 80\naxiom s: !!a = a", "not") ==
        "op not : T -> T prefix 80\naxiom s: not not a = a");
  CHECK(after_rename("op ++ : T, T -> T infixl 9\nop ‸! : T -> T prefix 80\naxiom s: a+!b = a", "+") ==
        "op ++ : T, T -> T infixl 9\nop + : T -> T prefix 80\naxiom s: a+ +b = a");
}

TEST_CASE("a rename that would change the meaning is refused, with the reason") {
  CHECK(after_rename("axiom s: forall ‸x, x = a", "a") == Contains("`a` at text.eq:9 would be captured"));
  CHECK(after_rename("const ‸e : T\naxiom s: forall x, x = e", "x") == Contains("`e` at text.eq:10 would be captured"));
  CHECK(after_rename("axiom s: a = b\ntheorem t: (‸e: c = d) => a = b by s", "s") == Contains("would be captured"));
  CHECK(after_rename("axiom s: a = b\naxiom ‸t: a = c", "s") == Contains("there is already a fact named `s`"));
  CHECK(after_rename("axiom ‸s: a = b\naxiom t: a = c", "t") == Contains("there is already a fact named `t`"));
  CHECK(after_rename("const ‸e : T", "a") == Contains("is already declared"));
  CHECK(after_rename("axiom s: forall ‸x y, x = y", "y") == Contains("Cannot rename `x` to `y`"));
  CHECK(after_rename("const ‸e : T", "proof") == "`proof` is reserved by the language.");
  CHECK(after_rename("const ‸e : T", "x y") == Contains("is not a name"));
  CHECK(after_rename("axiom ‸s: a = b", "+") == Contains("is not a name"));
  CHECK(after_rename("theorem t: a = b => b = a by ‸h1", "e") == Contains("named by its position"));
  CHECK(after_rename("axiom s: forall x : ‸Nat, x = x", "N", "import nat\n") == Contains("built-in library `nat`"));
}

TEST_CASE("a rename that would make `at` pick another instance is refused") {
  const std::string script =
      "const ‸p q : T\naxiom s: forall x, f(x) = x\ntheorem t: f(p) + f(q) = p + f(q)\nproof\nrewrite s at 1\nqed";
  REQUIRE(codes_of(Marked(kRing, script).snapshot()).empty());
  CHECK(after_rename(script, "o") == Contains("const o q"));
  CHECK(after_rename(script, "r") == Contains("it would cause an error"));
}

TEST_CASE("every name in the library leads to a declaration with its spelling") {
  for (const library::Script& script : library::scripts()) {
    const check::SnapshotPtr file = check::check_text(script.text);
    for (const check::Item& item : file->items()) {
      if (item.kind() == syntax::ItemKind::import) continue;
      const check::Notes notes = annotate(item);
      for (const syntax::Token& token : item.tree().tokens) {
        const std::string spelling = spelling_of(item, token);
        if (token.role < syntax::Role::sort || spelling == "=" || spelling == "_" || spelling == "definitions" ||
            spelling == "algebra")
          continue;
        if (syntax::is_numeral(spelling) && spelling != "0" && spelling != "1") continue;
        INFO(item.text(), ": ", spelling);
        if (token.role == syntax::Role::theory && !token.declares) {
          CHECK(definition(*file, item.span().begin + token.span.begin));
          continue;
        }
        const std::optional<Origin> origin = origin_of(item, notes, token);
        REQUIRE(origin);
        if (origin->kind == Origin::Kind::split_hypothesis) {
          CHECK(origin->span.of(item.text()) == (spelling == "ih" ? "induction" : "cases"));
          continue;
        }
        if (origin->kind != Origin::Kind::unnamed_premise) CHECK(origin->span.of(origin->item->text()) == spelling);
      }
    }
  }
}

TEST_CASE("the outline lists what is written, errors or not") {
  const auto file = check::check_text(
      "sort T\nconst a b : T\nop f : T -> U\naxiom s: a +\ntheorem t: a # note\n = b\nproof\nhave k: b = a\n");
  std::string listed;
  for (const OutlineEntry& entry : outline(*file)) {
    CHECK(entry.whole.contains(entry.name_span));
    listed += (entry.parent ? "  " : "") + entry.name + "|" + entry.detail + "\n";
  }
  CHECK(listed == "T|\na|T\nb|T\nf|T -> U\ns|\nt|a = b\n  k|b = a\n");
}

TEST_CASE("a search prefers whole names, then beginnings, then parts") {
  CHECK(search_rank("ADD", "add") < search_rank("add", "add_comm"));
  CHECK(search_rank("add", "add_comm") < search_rank("add", "opp_add"));
  CHECK(search_rank("add", "opp_add") < search_rank("add", "a_d_d"));
  CHECK(!search_rank("add", "dad"));
}

}  // namespace
}  // namespace modulo::ide::testing
