#include "tactics/difference.hpp"

#include <doctest/doctest.h>

#include "kernel/theory.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

std::vector<tactics::Mismatch> mismatches(const Term& left, const Term& right) {
  Budget budget;
  match::Matcher matcher(signature(), budget);
  return tactics::difference(matcher, {left, eq, right}).mismatches;
}

}  // namespace

TEST_CASE("common operands cancel") {
  CHECK(mismatches(a + b + zero, b + a).empty());

  const tactics::Mismatch in_sum = mismatches(f(a + a + b) + c, c + f(a + b + b)).at(0);
  CHECK(in_sum.op == plus.symbol);
  CHECK(in_sum.left_path.size() == 2);
  CHECK((in_sum.left == std::vector{a} && in_sum.right == std::vector{b}));

  const tactics::Mismatch in_product = mismatches(a, a * b * c).at(0);
  CHECK((in_product.left.empty() && in_product.right == std::vector{b, c}));
}

TEST_CASE("each argument that differs is a mismatch of its own") {
  const auto found = mismatches(pair(a, f(b)), pair(b, g(b)));
  REQUIRE(found.size() == 2);
  CHECK(found[1].op == nullptr);
  CHECK(found[1].right == std::vector{g(b)});
}
