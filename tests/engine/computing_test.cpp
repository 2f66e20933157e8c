// Definitions, numerals, `if` and function values: each way of simplifying must give the same value.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "engine/running.hpp"
#include "tactics/simplify/general_simplifier.hpp"
#include "tactics/simplify/rule_selection.hpp"
#include "term/function.hpp"

using namespace modulo;
using namespace modulo::theory;
using tactics::Use;

namespace {

const Term yes = constant("true"), no = constant("false");
const Operator factorial = operation("factorial", 1), minus = operation("-", 2), is_nought = operation("is_nought", 1),
               choice{declare_symbol("if", {kT, kT, kT}, kT, {}, Origin::library)};
const Operator twice{declare_symbol("twice", {function_sort(kT, kT), kT}, kT)};
const Term h = Term::variable(1, "h", function_sort(kT, kT));

Signature numbers() {
  Signature laws;
  laws.declare(plus.symbol, {.assoc = true, .comm = true, .unit = zero.symbol()});
  laws.declare(times.symbol, {.assoc = true, .comm = true, .unit = one.symbol()});
  laws.declare(dist.symbol, {.comm = true});
  return laws;
}

Term number(const std::string& digits) {
  return digits == "0" ? zero : numeral(plus.symbol, one.symbol(), kT, Natural::parse(digits));
}

Use equation(const Term& from, const Term& to) {
  Fact fact = *rule(from, to).fact;
  fact.defines = from.symbol();
  return {std::make_shared<const Fact>(std::move(fact))};
}

std::vector<Use> with_arithmetic(std::vector<Use> rules) {
  const std::vector<std::pair<Term, Term>> arithmetic{{zero * x, zero},
                                                      {(x + x) * y, x * (y + y)},
                                                      {(x + x + one) * y, x * (y + y) + y},
                                                      {-x * y, -(x * y)},
                                                      {-(-x), x},
                                                      {-zero, zero},
                                                      {x + y + -x, y},
                                                      {x + -(x + y), -y},
                                                      {-x + -y, -(x + y)},
                                                      {minus(x + y, x), y},
                                                      {minus(x, x + y), zero}};
  for (const auto& [from, to] : arithmetic) rules.emplace_back(rule(from, to)).is_arithmetic = true;
  return rules;
}

std::vector<Use> factorial_rules() {
  return with_arithmetic({equation(factorial(zero), one), equation(factorial(x + one), (x + one) * factorial(x))});
}

std::vector<Use> with_conditionals(std::vector<Use> rules) {
  rules.insert(rules.end(), {equation(choice(yes, x, y), x), equation(choice(no, x, y), y),
                             equation(is_nought(zero), yes), equation(is_nought(x + one), no)});
  return rules;
}

// As a query, and as a step with each kind of certificate.
void check_steps(const Term& term, const std::vector<Use>& rules, const Term& expected) {
  Budget budget;
  match::Matcher matcher(numbers(), budget);
  const Term value = matcher.normalise(expected, {});
  CHECK(tactics::simplify_term(matcher, term, rules) == value);
  for (const bool spells_out : {false, true}) CHECK(simplified_goal(matcher, term, rules, spells_out).left == value);
}

// And by the engine alone, and the general simplifier alone.
void check_every_way(const Term& term, const std::vector<Use>& listed, const Term& expected) {
  check_steps(term, listed, expected);
  Budget budget;
  match::Matcher matcher(numbers(), budget);
  const tactics::Goal goal;
  const std::vector<Use> rules = tactics::rules_in_reach(listed, {&term, 1}, goal, budget);
  const Term value = matcher.normalise(expected, {});
  CHECK(run_engine(matcher, term, rules).result == value);
  std::vector<tactics::Reduction> reductions;
  CHECK(tactics::Simplifier(matcher, goal, rules).simplify(term, {}, reductions) == value);
}

struct Expression {
  Term term;
  Natural value;
};

// Parts are reused, so that some occur both in a skipped branch and outside it.
Expression random_expression(std::mt19937& random) {
  std::vector<Expression> parts;
  for (const char* digits : {"0", "1", "2", "17", "16777215", "99999999999999999999"}) {
    parts.push_back({number(digits), Natural::parse(digits)});
  }
  for (int i = 0; i < 8; ++i) {
    const auto pick = [&] { return parts[random() % 2 == 0 ? random() % parts.size() : parts.size() - 1]; };
    const Expression first = pick(), second = pick(), third = pick();
    const Natural difference = first.value < second.value ? 0 : first.value - second.value;
    const Term adding = partial_application(plus.symbol, function_sort(kT, kT), {&first.term, 1});
    const std::vector<Expression> ways{
        {first.term + second.term, first.value + second.value},
        {first.term * number("3"), first.value * 3},
        {minus(first.term, second.term), difference},
        {twice(adding, second.term), first.value + first.value + second.value},
        {choice(is_nought(first.term), second.term, third.term), first.value.is_zero() ? second.value : third.value},
        {f(first.term), first.value.is_zero() ? 7 : first.value - 1}};
    parts.push_back(ways[random() % ways.size()]);
  }
  return parts.back();
}

}  // namespace

TEST_CASE("arithmetic agrees with the machine's on small numbers of either sign") {
  const auto integer = [](int value) {
    return value < 0 ? -number(std::to_string(-value)) : number(std::to_string(value));
  };
  const std::vector<Use> rules = with_arithmetic({});
  for (const int left : {-40, -3, -1, 0, 1, 2, 3, 16, 17, 40}) {
    for (const int right : {-17, -2, -1, 0, 1, 3, 40}) {
      CAPTURE(left);
      CAPTURE(right);
      check_every_way(integer(left) * integer(right), rules, integer(left * right));
      check_every_way(integer(left) + integer(right), rules, integer(left + right));
      if (left < 0 || right < 0) continue;
      check_every_way(minus(integer(left), integer(right)), rules, integer(std::max(left - right, 0)));
    }
  }
}

TEST_CASE("arithmetic follows the digits") {
  const Term left = number("123456789012345678901234567890"), right = number("987654321098765432109876543211");
  check_every_way(left * right, with_arithmetic({}),
                  number("121932631137021795226185032733746380121249809480012498094790"));
  check_every_way(minus(right, left), with_arithmetic({}), number("864197532086419753208641975321"));
  check_every_way(left + -right, with_arithmetic({}), -number("864197532086419753208641975321"));
}

TEST_CASE("arithmetic takes the numerals of a longer sum or product, and leaves the rest") {
  const std::vector<Use> rules = with_arithmetic({});
  check_every_way(number("6") * a * number("7") * (b + one), rules, number("42") * a * (b + one));
  check_every_way(a + number("5") + -b + -number("3"), rules, a + number("2") + -b);
  check_every_way((a + a) * b, rules, (a + a) * b);
}

TEST_CASE("counts are exact on both sides of the size at which the heap keeps them apart") {
  const std::vector<Use> rules{equation(f(x + one), x), rule(g(x + x), x), rule(pair(x, x + y), y)};
  for (const std::uint64_t count : {(1U << 24U) - 1, 1U << 24U, (1U << 24U) + 1, (1U << 25U) + 2, 1U << 31U}) {
    const auto of = [](std::uint64_t value) { return number(std::to_string(value)); };
    check_every_way(f(of(count)), rules, of(count - 1));
    check_every_way(f(of(count) + a) + one + one, rules, of(count + 1) + a);
    check_every_way(g(of(count)), rules, count % 2 == 0 ? of(count / 2) : g(of(count)));
    check_every_way(pair(of(count), of(count + 5)), rules, of(5));
    check_every_way(pair(of(count + 1), of(count) + a), rules, pair(of(count + 1), of(count) + a));
  }
}

TEST_CASE("a pattern may hold a large numeral") {
  const Term large = number("100000000000000000000");
  const std::vector<Use> rules{equation(f(x + large), x), rule(large + a, b)};
  check_every_way(f(large), rules, zero);
  check_every_way(f(large + number("20") + c), rules, number("20") + c);
  check_every_way(f(number("99999999999999999999")), rules, f(number("99999999999999999999")));
  check_every_way(large + large + a, rules, large + b);
}

TEST_CASE("a definition's n + 1 matches 1, and another fact's does not") {
  check_every_way(f(one), {equation(f(x + one), g(x))}, g(zero));
  check_every_way(f(one), {rule(f(x + one), g(x))}, f(one));
  check_every_way(factorial(number("25")), factorial_rules(), number("15511210043330985984000000"));
}

TEST_CASE("large numerals survive collections") {
  Natural product = 1;
  for (std::uint64_t factor = 2; factor <= 1000; ++factor) product = product * factor;
  Budget budget;
  match::Matcher matcher(numbers(), budget);
  CHECK(run_engine(matcher, factorial(number("1000")), factorial_rules()).result ==
        matcher.normalise(number(to_string(product)), {}));
}

TEST_CASE("a numeral that keeps growing meets a limit") {
  Budget budget;
  match::Matcher matcher(numbers(), budget);
  CHECK_THROWS_AS(tactics::simplify_term(matcher, f(one), std::vector{rule(f(x), f(x + x))}), LimitError);
}

TEST_CASE("a rule about 1 reaches the ones of a numeral") {
  check_steps(f(number("20")), {rule(one, zero)}, f(zero));
}

TEST_CASE("the branch that is not taken is not simplified") {
  const auto rules = with_conditionals(
      with_arithmetic({rule(f(x), choice(is_nought(x), a, pair(f(minus(x, one)), x))), rule(blur(x), blur(blur(x)))}));
  check_every_way(f(number("2")), rules, pair(pair(a, one), number("2")));
  check_every_way(choice(is_nought(one), choice(yes, blur(a), blur(b)), c), rules, c);
}

TEST_CASE("a term in a skipped branch is still simplified where it occurs again") {
  const auto rules = with_conditionals({rule(g(x), b)});
  check_every_way(pair(choice(no, g(a), f(g(a))), g(a)), rules, pair(f(b), b));
}

TEST_CASE("both branches are simplified if the condition stays open") {
  check_every_way(choice(is_nought(a), g(a), f(g(a))), with_conditionals({rule(g(x), b)}),
                  choice(is_nought(a), b, f(b)));
}

TEST_CASE("a call that completes an operator's arguments is its application") {
  const Sort function = function_sort(kT, kT);
  std::vector<Use> rules = factorial_rules();
  rules.push_back(equation(twice(h, x), call(h, call(h, x))));
  const auto partial = [&](const Operator& op, const std::vector<Term>& given) {
    return partial_application(op.symbol, function, given);
  };
  check_every_way(twice(partial(factorial, {}), number("3")), rules, number("720"));
  check_every_way(twice(partial(twice, {partial(plus, {number("5")})}), a), rules, a + number("20"));
  check_every_way(twice(partial(pair, {a}), b), rules, pair(a, pair(a, b)));
}

TEST_CASE("random programs have the value that direct computation gives") {
  const auto rules = with_conditionals(
      with_arithmetic({equation(twice(h, x), call(h, call(h, x))),
                       equation(f(x), choice(is_nought(x), minus(number("8"), one), minus(x + x, x + one)))}));
  std::mt19937 random(1);
  for (int i = 0; i < 150; ++i) {
    CAPTURE(i);
    const Expression expression = random_expression(random);
    check_every_way(expression.term, rules, number(to_string(expression.value)));
  }
}

TEST_CASE("a closed term computes although its operator has since been made commutative") {
  const std::vector<Use> rules{equation(dist(a, y), y), equation(dist(f(x), y), dist(x, f(y)))};
  check_steps(dist(f(f(a)), f(a)), rules, f(f(f(a))));
  const Term unknown = Term::local(0, "n", kT);
  Budget budget;
  match::Matcher matcher(numbers(), budget);
  CHECK(tactics::simplify_term(matcher, pair(unknown, dist(f(a), f(a))), rules) == pair(unknown, f(f(a))));
}

TEST_CASE("definitions that the term cannot lead to are left out") {
  Budget budget;
  const std::vector<Use> rules{equation(f(x), g(x)), equation(g(x), x), equation(blur(x), x), rule(a, b)};
  const std::vector<Use> kept = tactics::rules_in_reach(rules, std::vector{f(c)}, {}, budget);
  REQUIRE(kept.size() == 3);
  CHECK(kept[1].fact == rules[1].fact);
  CHECK(kept[2].fact == rules[3].fact);
}

TEST_CASE("a value is given only for a closed term, and only within its steps") {
  Budget budget;
  match::Matcher matcher(numbers(), budget);
  const std::vector<Use> rules = factorial_rules();
  CHECK_FALSE(tactics::value_of(matcher, factorial(number("1000000")), rules, 100'000));
  CHECK_FALSE(tactics::value_of(matcher, factorial(x), rules, 100'000));
  CHECK(tactics::value_of(matcher, factorial(number("3")), rules, 100'000) == matcher.normalise(number("6"), {}));
}
