#include "check/semantic_info.hpp"

#include <doctest/doctest.h>

#include "project.hpp"

namespace modulo::check::testing {
namespace {

const std::string kPrelude = R"(sort N
sort R
# Nothing.
const 0 a : N
const r : R
op + : N, N -> N  infixl 50  assoc comm
op + : R, R -> R  infixl 50  assoc comm
op f : N -> N
axiom fix: forall x, f(x) = x
)";

// `$` stands before a name. The answer is the rest of the line on which that name is introduced.
std::string introduction(const std::string& marked) {
  const auto offset = static_cast<Offset>(kPrelude.size() + marked.find('$'));
  const SnapshotPtr snapshot = check_text(kPrelude + replaced(marked, "$", ""));
  const Item& item = *snapshot->item_at(offset);
  const Notes notes = annotate(item);
  const Reference* reference = notes.reference_at(offset - item.span().begin);
  if (reference == nullptr) return "nothing";
  const Offset begin = reference->declaration != nullptr ? reference->declaration->name_span().begin
                                                         : reference->binder.begin + item.span().begin;
  return snapshot->text().substr(begin, snapshot->text().find('\n', begin) - begin);
}

TEST_CASE("each use of an overloaded name refers to its own declaration") {
  CHECK(introduction("axiom t: r + r $+ r = r").starts_with("+ : R"));
  CHECK(introduction("instance ($+ : R, R -> R) : idem").starts_with("+ : R"));
  CHECK(introduction("show normalise a $+ a").starts_with("+ : N"));
}

TEST_CASE("sorts, facts and declarations themselves are references") {
  CHECK(introduction("const b : $R") == "R");
  CHECK(introduction("const b $c : R") == "c : R");
  CHECK(introduction("rules all: $fix").starts_with("fix:"));
  CHECK(introduction("const $a : N") == "nothing");
}

TEST_CASE("variables and hypotheses refer to their binders") {
  CHECK(introduction("axiom t: forall a, (h: forall a , f($a) = 0) => a = 0").starts_with("a , f"));
  CHECK(introduction("axiom t: forall a, (h: forall a , f(a) = 0) => $a = 0").starts_with("a, (h"));
  CHECK(introduction("theorem t: forall a, f(a) = a\nproof\n rewrite fix with x := $a\nqed") == "a, f(a) = a");
  CHECK(introduction("theorem t: (fix: a = 0) => 0 = a by $fix").starts_with("fix: a = 0"));
  CHECK(introduction("theorem t: a = 0\nproof\n have e: f(a) = a by fix\n rewrite $e\nqed").starts_with("e: f(a)"));
  CHECK(introduction("theorem t: a = 0\nproof\n have e: forall a, f(a) = a by fix\n transitivity $a\nqed") == "a : N");
}

TEST_CASE("names are resolved around errors") {
  CHECK(introduction("theorem t: forall a, missing + $a = 0").starts_with("a, missing"));
  CHECK(introduction("theorem t: forall a, $f(a) + = 0").starts_with("f : N"));
  CHECK(introduction("theorem t: forall a, f($a) + = 0").starts_with("a, f(a)"));
  CHECK(introduction("theorem t: forall a, a = 0\nproof\n rewrite nothing\n transitivity $a\nqed") == "a, a = 0");
}

TEST_CASE("every node of a term has its term") {
  const SnapshotPtr snapshot =
      check_text(kPrelude + "theorem t: f(a + 0) = a\nproof\n calc f(a + 0) = (0 + a) by fix\nqed");
  const Item& item = snapshot->items().back();
  std::string printed;
  for (const Term& term : annotate(item).terms) printed += syntax::print(term).text + "; ";
  CHECK(printed == "a; 0; a + 0; f(a + 0); a; a; 0; a + 0; f(a + 0); 0; a; 0 + a; 0 + a; ");
}

TEST_CASE("a declaration knows its comment") {
  const SnapshotPtr snapshot = check_text(kPrelude);
  const Span comment = snapshot->scope().find(Namespace::symbol, "a")->comment;
  CHECK(syntax::comment_text(comment.of(snapshot->text())) == "Nothing.");
}

}  // namespace
}  // namespace modulo::check::testing
