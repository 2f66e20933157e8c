#include <doctest/doctest.h>

#include <string>

#include "check/checker.hpp"
#include "check/report.hpp"
#include "library/library.hpp"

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
  std::string all;
  for (const library::Script& first : library::scripts()) {
    for (const library::Script& second : library::scripts()) {
      if (first.name == second.name) continue;
      const std::string text = import_line(first) + import_line(second);
      INFO(text);
      CHECK(complaints(checker, text) == "");
    }
    all += import_line(first);
  }
  all += "theorem in_a_group: forall x y : Group, x * y * y⁻¹ = x by group_mul_inv\n";
  all += "theorem in_a_ring: forall x y : Ring, x + y + -x = y by ring_add_neg\n";
  CHECK(complaints(checker, all) == "");
}

TEST_CASE("every fact of the library has a comment for its hover") {
  for (const library::Script& script : library::scripts()) {
    const check::SnapshotPtr snapshot = check::check_text(script.text);
    for (const check::Declaration& fact : snapshot->scope().all(check::Namespace::fact)) {
      INFO(fact.entity->name);
      CHECK(fact.comment.begin < fact.comment.end);
    }
  }
}

}  // namespace
}  // namespace modulo::library_test
