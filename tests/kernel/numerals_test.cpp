#include <string>

#include "programs.hpp"
#include "refusal.hpp"

namespace modulo::programs {
namespace {

bool are_equal(const Term& left, const Term& right, const Relation* relation = eq,
               const Signature& laws = signature()) {
  Budget budget(10'000);
  try {
    kernel::Session(laws, budget).chain({left, relation, right});
    return true;
  } catch (const kernel::Refusal&) {
    return false;
  }
}

}  // namespace

TEST_CASE("natural numbers cross the size of a word in both directions") {
  const Natural most(UINT64_MAX);
  CHECK(to_string(most + 1) == "18446744073709551616");
  CHECK((most + 1 - 1).to_word() == UINT64_MAX);
  CHECK_FALSE((most + 1).to_word());
  CHECK(to_string(most * most) == "340282366920938463426481119284349108225");
  CHECK((most * most + 5) / most == most);
  CHECK((most * most + 5) % most == 5);
  CHECK(most < most + 1);
  CHECK((most + 1).bit_width() == 65);
  CHECK((most + 1).bit(64));
  CHECK((most + 2).at_most(7) == 7);
  CHECK(Natural::parse("0019") == 19);
  CHECK(Natural::parse("18446744073709551616").hash() == (most + 1).hash());
  CHECK_THROWS_AS(most - (most + 1), std::invalid_argument);
  CHECK_THROWS_AS(Natural::parse("0x10"), std::invalid_argument);

  const Natural greatest = Natural::parse(std::string(kMaxDigits, '9'));
  CHECK_THROWS_AS(greatest + 1, LimitError);
  CHECK_THROWS_AS(Natural::parse(std::string(kMaxDigits + 1, '1')), LimitError);
}

TEST_CASE("a numeral is that many ones, at a cost that follows its digits") {
  const Term k = theory::constant("k", kNat);
  for (unsigned left = 0; left < 20; ++left) {
    for (unsigned right = 0; right < 20; ++right) {
      const Term sum = add(number(left), k, number(right));
      CHECK(are_equal(sum, add(k, number(left + right))));
      CHECK_FALSE(are_equal(sum, add(k, number(left + right + 1))));
    }
  }
  const Natural word = Natural(UINT64_MAX) + 1;
  CHECK(are_equal(f(add(number(word), one)), f(number(word + 1))));
  CHECK_FALSE(are_equal(number(word + 17), number(17)));
  CHECK(number(17) != number(18));
  CHECK_THROWS_AS(Term::apply(number(17).symbol(), kNat), std::invalid_argument);
}

TEST_CASE("ones are counted only under the laws of their own sum") {
  const Symbol* plus = theory::plus.symbol;
  const Term& unit = theory::one;
  const auto ones = [&](unsigned count) { return numeral(plus, unit.symbol(), theory::kT, count); };
  const auto under = [&](const Laws& laws, const Relation* relation = eq) {
    Signature all;
    all.declare(theory::sim);
    all.declare(Proper{plus, {theory::sim, theory::sim}, theory::sim});
    all.declare(plus, laws, relation);
    return all;
  };
  CHECK_FALSE(are_equal(ones(20) + ones(20), ones(40), eq, under({})));
  CHECK_FALSE(are_equal(ones(20) + ones(20), ones(40), eq, under({.comm = true})));
  CHECK_FALSE(are_equal(ones(20) + theory::a + unit, ones(21) + theory::a, eq, under({.assoc = true})));
  CHECK(are_equal(ones(20), unit, eq, under({.assoc = true, .comm = true, .idem = true})));
  CHECK(are_equal(ones(20) + theory::a, theory::a, eq, under({.assoc = true, .comm = true, .unit = unit.symbol()})));

  const Signature loose = under({.assoc = true, .comm = true}, theory::sim);
  CHECK(are_equal(ones(20) + ones(20), ones(40), theory::sim, loose));
  CHECK_FALSE(are_equal(ones(20) + ones(20), ones(40), eq, loose));
  CHECK_FALSE(are_equal(theory::f(ones(20) + ones(20)), theory::f(ones(40)), theory::sim, loose));

  const Term namesake = Term::apply(declare_symbol("1", {}, theory::kT, {}, Origin::library), theory::kT);
  CHECK_FALSE(are_equal(ones(20) + namesake, ones(21)));
  CHECK_FALSE(are_equal(theory::join(ones(20), unit), ones(21)));
}

TEST_CASE("an operator that is called on all its arguments is its application") {
  const Term k = theory::constant("k", kNat);
  CHECK(are_equal(call(call(as_value(add), one), add(k, one)), add(k, number(2))));
  CHECK(are_equal(add(call(call(as_value(add), k), k), one), add(k, one, k)));
  CHECK_FALSE(are_equal(call(as_value(add), one), call(as_value(g), one)));
  CHECK_FALSE(are_equal(call(call(as_value(g), one), k), g(k, one)));
  CHECK(to_string(as_value(g).sort()) == "(Nat, Nat -> Nat)");

  // `*` commutes only up to `~`, which an unknown function need not respect.
  const Term unknown = theory::constant("u", function_sort(theory::kT, theory::kT));
  const Term product = theory::a * theory::b;
  const Term swapped = theory::b * theory::a;
  CHECK_FALSE(are_equal(call(unknown, product), call(unknown, swapped), theory::sim));
  CHECK(are_equal(call(as_value(theory::blur), product), theory::blur(swapped)));
}

}  // namespace modulo::programs
