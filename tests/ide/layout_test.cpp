#include <doctest/doctest.h>

#include "marked.hpp"

namespace modulo::ide::testing {
namespace {

const std::string kSteps = kRing + "axiom ab: a = b\naxiom bc: b = c\n";

// The text after the offer that closes the goal, which must leave no diagnostic.
std::string closed(const std::string& body, std::string_view title = "Rewrite") {
  const Marked marked(kSteps, body);
  CHECK(marked.codes_after(title) == "");
  return marked.after(title);
}

TEST_CASE("a proof is created below the statement and its comment") {
  CHECK(closed("theorem ‸t: a\n  = b  # why\n\n# next\nconst e : T") ==
        "theorem t: a\n  = b  # why\nproof\n  rewrite ab\nqed\n\n# next\nconst e : T");
  CHECK(closed("‸\ttheorem t: a = b") == "\ttheorem t: a = b\n\tproof\n\t\trewrite ab\n\tqed");
}

TEST_CASE("new steps are indented as in the nearest proof") {
  CHECK(closed("theorem ‸t: a = b\ntheorem u: a = a\nproof\n    reflexivity\nqed") ==
        "theorem t: a = b\nproof\n    rewrite ab\nqed\ntheorem u: a = a\nproof\n    reflexivity\nqed");
  CHECK(closed("theorem t: b = a\nproof\n\tsymmetry # turn\n\t# now\n‸qed") ==
        "theorem t: b = a\nproof\n\tsymmetry # turn\n\t# now\n\trewrite ab\nqed");
}

TEST_CASE("line endings are kept") {
  CHECK(closed("theorem ‸t: a = b\r\n") == "theorem t: a = b\r\nproof\r\n  rewrite ab\r\nqed\r\n");
  CHECK(closed("theorem t: a = b\r\nproof\r\n‸qed") == "theorem t: a = b\r\nproof\r\n  rewrite ab\r\nqed");
}

TEST_CASE("a proof on one line is opened up") {
  CHECK(closed("theorem t: a = b proof ‸qed") == "theorem t: a = b proof\n  rewrite ab\nqed");
  CHECK(closed("theorem t: b = a\nproof symmetry ‸qed # end") ==
        "theorem t: b = a\nproof symmetry\n  rewrite ab\nqed # end");
}

TEST_CASE("a missing qed is supplied") {
  CHECK(closed("theorem t: a = b\nproof\n‸\n") == "theorem t: a = b\nproof\n  rewrite ab\nqed\n\n");
  CHECK(closed("theorem t: a = a\n‸proof\n  reflexivity  # done\n", "Add the missing qed") ==
        "theorem t: a = a\nproof\n  reflexivity  # done\nqed\n");
}

TEST_CASE("a missing word proof is supplied") {
  CHECK(closed("theorem t: a = b  # why\n  ‸rewrite ab\nqed", "") ==
        "theorem t: a = b  # why\nproof\n  rewrite ab\nqed");
  CHECK(Marked(kSteps, "theorem t: a = b\n  ‸rewrite ab\nqed").titles("Rewrite with ab").empty());
}

TEST_CASE("a step fills the indented line that was opened for it") {
  CHECK(closed("theorem t: a = b\r\nproof\r\n  ‸\r\nqed") == "theorem t: a = b\r\nproof\r\n  rewrite ab\r\nqed");
  CHECK(closed("theorem t: a = b\nproof\n  calc a\n  ‸\nqed", "Continue") ==
        "theorem t: a = b\nproof\n  calc a\n     = b   by ab\nqed");
}

TEST_CASE("a `by` that fails gives way to a proof") {
  CHECK(closed("theorem t: a = b ‸by bc") == "theorem t: a = b\nproof\n  rewrite ab\nqed");
  CHECK(closed("theorem t: a = b  # one\n  ‸by bc, bc  # two\n") ==
        "theorem t: a = b  # one  # two\nproof\n  rewrite ab\nqed\n");
}

TEST_CASE("a calc line is aligned with the one above") {
  CHECK(closed("theorem t: a = c\nproof\n  calc a\n    = b      by ab  # first\n‸qed", "Continue with bc") ==
        "theorem t: a = c\nproof\n  calc a\n    = b      by ab  # first\n    = c      by bc\nqed");
  CHECK(closed("theorem t: a = c\nproof\n  calc a = b by ab ‸qed", "Continue with bc") ==
        "theorem t: a = c\nproof\n  calc a = b by ab\n     = c   by bc\nqed");
  CHECK(closed("theorem t: a = b\nproof\n  calc ‸a", "Continue with ab") ==
        "theorem t: a = b\nproof\n  calc a\n     = b   by ab\nqed");
}

}  // namespace
}  // namespace modulo::ide::testing
