#include <doctest/doctest.h>

#include <cstdint>
#include <vector>

#include "kernel/evaluator/evaluator.hpp"
#include "kernel/rules/session.hpp"
#include "kernel/theory.hpp"
#include "term/numeral.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

Term ones(const Natural& count) {
  return numeral(plus.symbol, one.symbol(), kT, count);
}

Term evaluated(const Term& term, const Laws& addition) {
  Signature laws;
  laws.declare(plus.symbol, addition);
  Budget budget;
  kernel::Evaluator evaluator(laws, budget, kernel::Checks::on);
  evaluator.start({term});
  REQUIRE(evaluator.next() == kernel::kNothing);
  return evaluator.result(0);
}

}  // namespace

TEST_CASE("the evaluator adds numerals only under the laws of a sum") {
  const Natural large = Natural::parse("18446744073709551615");
  const Term sum = ones(large) + one + ones(20);
  CHECK(evaluated(sum, {.assoc = true, .comm = true}) == ones(large + 21));
  CHECK(evaluated(sum, {}) == sum);
  CHECK(evaluated(sum, {.assoc = true, .comm = true, .idem = true}) == one);
  CHECK(evaluated(sum + a, {.assoc = true, .comm = true, .unit = one.symbol()}) == a);
}

TEST_CASE("the evaluator tells large numerals apart by their values") {
  const Natural large = Natural::parse("100000000000000000000");
  const auto fires_on = [&](const Term& argument) {
    Budget budget;
    kernel::Evaluator evaluator(signature(), budget, kernel::Checks::on);
    evaluator.watch(evaluator.heap().head_for(f.symbol, kT));
    const auto* equation = evaluator.admit(claim(f(ones(large)), eq, a), kernel::Direction::forwards, hole, {});
    evaluator.start({f(argument)});
    REQUIRE(evaluator.next() != kernel::kNothing);
    try {
      evaluator.rewrite(equation, nullptr);
    } catch (const kernel::Refusal&) {
      return false;
    }
    return true;
  };
  CHECK(fires_on(ones(large - 20) + ones(20)));
  CHECK_FALSE(fires_on(ones(large + 1)));
  CHECK_FALSE(fires_on(ones(large + (std::uint64_t{1} << 32U))));
  CHECK_FALSE(fires_on(ones(large + 4'294'967'291)));  // it has the same hash
  CHECK_FALSE(fires_on(ones(kernel::Heap::kManyOnes)));
}

TEST_CASE("a forged count is refused") {
  Budget budget;
  kernel::Heap heap(signature(), {}, budget);
  const kernel::HeadId sum = heap.head_for(plus.symbol, kT);
  const kernel::Ref unit = heap.apply(heap.head_for(one), {});
  kernel::Operand operand{heap.key(unit), unit, heap.copies_for(UINT64_MAX)};
  kernel::Heap::TermMemory memory;
  CHECK(heap.term(heap.sum_of(sum, {&operand, 1}), memory) == ones(UINT64_MAX));
  for (const std::uint32_t forged : {operand.copies + 1, UINT32_MAX}) {
    operand.copies = forged;
    CHECK_THROWS_AS(heap.sum_of(sum, {&operand, 1}), kernel::Refusal);
  }
}

TEST_CASE("an evaluation that ignores some laws counts in a session that has them") {
  Budget budget;
  kernel::Session session(signature(), budget);
  kernel::Evaluator evaluator(signature(), budget, kernel::Checks::on, {}, std::vector{plus.symbol});
  evaluator.start({a + zero});
  REQUIRE(evaluator.next() == kernel::kNothing);
  CHECK(session.evaluate(evaluator, 0, {}).claim().right == a + zero);
}
