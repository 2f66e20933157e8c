#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "check/checker.hpp"
#include "check/items/declared.hpp"
#include "check/report.hpp"
#include "check/scope/loader.hpp"
#include "check/theories/theory.hpp"
#include "library/library.hpp"
#include "library/released.hpp"

namespace modulo::library_test {
namespace {

// Every diagnostic, hints included, one a line.
std::string complaints(const check::Checker& checker, std::string text) {
  const check::SnapshotPtr snapshot = checker.read({.file = "test.eq", .bytes = std::move(text)});
  check::run_pending(*snapshot);
  const check::Report report = check::report(*snapshot);
  std::string lines = report.is_success() ? "" : "not a success\n";
  for (const check::Diagnostic& diagnostic : report.diagnostics) lines += diagnostic.message + "\n";
  return lines;
}

std::string import_line(const library::Script& script) {
  return "import " + std::string(script.name) + "\n";
}

std::string all_imports() {
  std::string all;
  for (const library::Script& script : library::scripts()) all += import_line(script);
  return all;
}

TEST_CASE("each file of the library checks, with every theorem proved") {
  const check::Checker checker;
  REQUIRE(!library::scripts().empty());
  for (const library::Script& script : library::scripts()) {
    INFO(std::string(script.name));
    CHECK(complaints(checker, std::string(script.text)) == "");
  }
}

TEST_CASE("any two files of the library can be imported together, and so can all") {
  const check::Checker checker;
  for (const library::Script& first : library::scripts()) {
    for (const library::Script& second : library::scripts()) {
      if (first.name == second.name) continue;
      const std::string text = import_line(first) + import_line(second);
      INFO(text);
      CHECK(complaints(checker, text) == "");
    }
  }
  std::string all = all_imports();
  all += "theorem in_a_group: forall x y : Group, x * y * y⁻¹ = x by group_mul_inv\n";
  all += "theorem in_a_ring: forall x y : Ring, x + y + -x = y by ring_add_neg\n";
  CHECK(complaints(checker, all) == "");
}

TEST_CASE("no name of the library hides another, and those of format 1 are never weak") {
  const check::SnapshotPtr snapshot = check::check_text(all_imports());
  std::size_t strong_facts = 0;
  for (const auto space :
       {check::Namespace::sort, check::Namespace::symbol, check::Namespace::relation, check::Namespace::fact}) {
    for (const check::Declaration& declaration : snapshot->scope().all(space)) {
      INFO(declaration.entity->name);
      // A module that came weakly with another is hidden by its own import.
      const auto shown = snapshot->scope().overloads(space, declaration.entity->name);
      CHECK(std::ranges::count(shown, declaration.entity, &check::Declaration::entity) == 1);
      if (space == check::Namespace::fact && !declaration.is_weak) ++strong_facts;
    }
  }
  std::size_t released_facts = 0;
  for (const library::Script& script : library::scripts()) {
    const library::Released& released = library::released(script.name);
    if (released.script == script.name)
      released_facts += 1 + static_cast<std::size_t>(std::ranges::count(released.facts.words, ' '));
  }
  CHECK(strong_facts == released_facts);
}

TEST_CASE("the library's programs assume only their relations") {
  std::vector<std::string> assumed;
  const check::SnapshotPtr snapshot = check::check_text("import list");
  for (const check::SnapshotPtr& file : snapshot->imports()) {
    // What the theories assume of their own sorts, an instance has to prove.
    if (check::is_library_theory(*check::library_name(file->file()))) continue;
    for (const check::Item& item : file->items()) {
      const check::Declared& declared = item.declared();
      const bool assumes_law = declared.law && !declared.data && declared.law_facts.empty();
      if (item.kind() == syntax::ItemKind::axiom) assumed.push_back(item.fact()->name);
      if (assumes_law || item.kind() == syntax::ItemKind::relation) assumed.emplace_back(item.text());
    }
  }
  CHECK(assumed == std::vector<std::string>{"relation <= : Nat   preorder", "nat_le_add", "nat_le_leq",
                                            "relation < : Nat   strict <=", "nat_lt_succ", "nat_succ_le_of_lt",
                                            "relation ~ : List('a)   equivalence", "proper ++ : ~, ~ -> ~",
                                            "instance ++ : comm for ~", "proper length : ~ -> ="});
}

TEST_CASE("every fact of the library has a comment for its hover") {
  const check::SnapshotPtr snapshot = check::check_text(all_imports());
  for (const check::Declaration& fact : snapshot->scope().all(check::Namespace::fact)) {
    if (fact.entity->is_copy()) continue;
    INFO(fact.entity->name);
    CHECK(fact.comment.begin < fact.comment.end);
  }
}

}  // namespace
}  // namespace modulo::library_test
