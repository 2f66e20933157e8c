// A numeral must behave as its ones do. The reference spells them with the constant `1'`, which sorts where `1` does
// but is never counted.
#include <doctest/doctest.h>

#include <array>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "match/matcher.hpp"
#include "scale.hpp"
#include "term/numeral.hpp"

namespace modulo::numerals_test {
namespace {

using match::Places;
using match::Units;
using Texts = std::vector<std::string>;

struct Numbers {
  explicit Numbers(std::string_view spelling) : one(declare_symbol(spelling, {}, sort)) {
    signature.declare(plus, {.assoc = true, .comm = true, .unit = zero});
    signature.declare(times, {.assoc = true, .comm = true, .unit = one});
    signature.declare(then, {.assoc = true});
  }

  [[nodiscard]] Term number(const Natural& count) const {
    if (is_one(one)) return numeral(plus, one, sort, count);
    const std::vector ones(static_cast<std::size_t>(count.to_word().value()), Term::apply(one, sort));
    return ones.size() == 1 ? ones[0] : Term::apply(plus, sort, ones);
  }
  [[nodiscard]] Term constant(std::string_view name) const { return Term::apply(declare_symbol(name, {}, sort), sort); }
  [[nodiscard]] Term variable(std::uint32_t index) const {
    return Term::variable(index, std::string(1, "xyz"[index]), sort);
  }
  [[nodiscard]] Term sum(const std::vector<Term>& operands) const { return Term::apply(plus, sort, operands); }

  // Writes each run of ones in a sum as its length.
  [[nodiscard]] std::string text(const Term& term) const {
    if (!term) return "?";
    if (term.symbol() == one) return "1";
    std::string arguments;
    Natural ones;
    const auto end_run = [&] {
      if (!ones.is_zero()) arguments += to_string(std::exchange(ones, 0)) + " ";
    };
    for (const Term& argument : term.arguments()) {
      if (term.symbol() == plus && (argument.symbol() == one || argument.is_numeral())) {
        ones += argument.is_numeral() ? argument.value() : 1;
        continue;
      }
      end_run();
      arguments += text(argument) + " ";
    }
    end_run();
    return arguments.empty() ? term.symbol()->name : term.symbol()->name + "( " + arguments + ")";
  }
  [[nodiscard]] std::string text(const Substitution& values) const {
    std::string all;
    for (std::uint32_t i = 0; i < 3; ++i) all += text(values.value_of(variable(i))) + "; ";
    return all;
  }

  [[nodiscard]] Texts matches(const Term& pattern, const Term& subject, Units units, std::size_t most) {
    match::Matcher matcher(signature, budget);
    Texts found;
    matcher.match(std::array{match::Equation{pattern, subject, {}}}, {}, units, [&](const Substitution& values) {
      found.push_back(text(values));
      return found.size() < most;
    });
    return found;
  }
  [[nodiscard]] Texts instances(const Term& pattern, const Term& subject, const match::Search& search,
                                std::size_t most) {
    match::Matcher matcher(signature, budget);
    Texts found;
    const match::Rule rule{pattern, equality(), sum({Term::apply(f, sort, {pattern}), number(9)}), {}};
    matcher.instances(rule, subject, {}, search, [&](const match::Instance& instance) {
      found.push_back(std::to_string(instance.occurrence) + "." + std::to_string(instance.choice) + " " +
                      text(instance.context) + " | " + text(instance.redex) + " | " + text(instance.substitution) +
                      text(instance.result));
      return found.size() < most;
    });
    return found;
  }

  Sort sort = Sort::named("N");
  const Symbol* zero = declare_symbol("0", {}, sort);
  const Symbol* one;
  const Symbol* plus = declare_symbol("+", {sort, sort}, sort);
  const Symbol* times = declare_symbol("*", {sort, sort}, sort);
  const Symbol* then = declare_symbol(";", {sort, sort}, sort);
  const Symbol* f = declare_symbol("f", {sort}, sort);
  const Symbol* g = declare_symbol("g", {sort, sort}, sort);
  Signature signature;
  Budget budget;
};

// One seed gives the same terms in both spellings.
class RandomSums {
 public:
  RandomSums(const Numbers& numbers, unsigned seed) : numbers_(numbers), random_(seed) {}

  Term term(unsigned depth, std::uint32_t variables) {
    const std::uint32_t choice = below(depth == 0 ? 4 : 12);
    if (choice == 0) return numbers_.number(1 + below(below(2) == 0 ? 3 : 24));
    if (choice == 1 && variables == 0) return numbers_.constant(std::array{"!", "a", "b"}.at(below(3)));
    if (choice < 4) return variables == 0 ? numbers_.number(1 + below(20)) : numbers_.variable(below(variables));
    const Term first = term(depth - 1, variables);
    if (choice == 4) return Term::apply(numbers_.f, numbers_.sort, {first});
    const Term second = term(depth - 1, variables);
    const Symbol* op =
        choice > 7 ? numbers_.plus : std::array{numbers_.g, numbers_.times, numbers_.then}.at(choice - 5);
    return Term::apply(op, numbers_.sort, {first, second});
  }

  Term instance_of(const Term& pattern) {
    Substitution values;
    for (std::uint32_t i = 0; i < 3; ++i) values.bind(numbers_.variable(i), term(1, 0));
    return substitute(pattern, values);
  }

 private:
  std::uint32_t below(std::uint32_t bound) { return static_cast<std::uint32_t>(random_() % bound); }

  const Numbers& numbers_;
  std::mt19937 random_;
};

Texts all_solutions(std::string_view spelling, unsigned seed) {
  constexpr std::size_t kMost = 60;
  Numbers numbers(spelling);
  RandomSums random(numbers, seed);
  const Term pattern = random.term(2 + seed % 2, 1 + seed % 3);
  const Term instance = random.instance_of(pattern);
  const Term around = numbers.sum({random.term(2, 0), instance});
  const Units units = seed % 5 < 2 ? Units::any : Units::visible;
  Texts found = numbers.matches(pattern, instance, units, kMost);
  for (const Texts& more : {numbers.matches(pattern, around, units, kMost),
                            numbers.instances(pattern, around, {units, Places::shown, {}}, kMost),
                            numbers.instances(pattern, around, {units, Places::joined, {}}, kMost / 4)}) {
    found.emplace_back("and");
    found.insert(found.end(), more.begin(), more.end());
  }
  return found;
}

TEST_CASE("numerals have the solutions, in the order, of the same sums written with ones") {
  std::size_t solutions = 0;
  for (unsigned seed = 0; seed < scaled(600U); ++seed) {
    INFO("seed ", seed);
    const Texts expected = all_solutions("1'", seed);
    const Texts found = all_solutions("1", seed);
    for (std::size_t i = 0; i < std::min(found.size(), expected.size()); ++i) REQUIRE(found[i] == expected[i]);
    REQUIRE(found.size() == expected.size());
    solutions += found.size();
  }
  CHECK(solutions > least_yield(10'000U));
}

TEST_CASE("a long sum puts operands with numerals in the order of their ones") {
  const auto normal_form = [](std::string_view spelling, unsigned seed) {
    Numbers numbers(spelling);
    RandomSums random(numbers, seed);
    std::vector<Term> operands(300);
    for (Term& operand : operands) operand = Term::apply(numbers.f, numbers.sort, {random.term(2, 0)});
    return numbers.text(match::Matcher(numbers.signature, numbers.budget).normalise(numbers.sum(operands), {}));
  };
  for (unsigned seed = 0; seed < 10; ++seed) CHECK(normal_form("1", seed) == normal_form("1'", seed));
}

TEST_CASE("matching a numeral costs steps by its digits") {
  Numbers numbers("1");
  numbers.budget = Budget(20'000);
  const std::string zeros(30, '0');
  const auto large = [&](const std::string& last) { return numbers.number(Natural::parse("6" + zeros + last)); };
  const Term x = numbers.variable(0);
  const Term y = numbers.variable(1);
  const auto matches = [&](const std::vector<Term>& pattern, const Term& subject) {
    return numbers.matches(numbers.sum(pattern), subject, Units::visible, 2);
  };

  CHECK(matches({x, numbers.number(3)}, large("5")) == Texts{"+( 6" + zeros + "2 ); ?; ?; "});
  CHECK(matches({x, large("0")}, large("5")) == Texts{"+( 5 ); ?; ?; "});
  CHECK(matches({x, large("6")}, large("5")).empty());
  CHECK(matches({x, x}, large("2")) == Texts{"+( 3" + zeros + "1 ); ?; ?; "});
  CHECK(matches({x, x}, large("1")).empty());
  CHECK(matches({x, x, y, y}, large("1")).empty());
  CHECK(matches({x, x, x, y, y}, large("9")) ==
        Texts{"1; +( 3" + zeros + "3 ); ?; ", "+( 3 ); +( 3" + zeros + "0 ); ?; "});
  CHECK(matches({x, x, x, x, y, y, y}, large("7")).at(0) == "1; +( 2" + zeros + "1 ); ?; ");
  CHECK(numbers.instances(large("0"), numbers.sum({large("2"), numbers.constant("a")}), {}, 5).size() == 1);
}

TEST_CASE("sampling gives the least and the greatest shares of a numeral, and says how many it passed over") {
  Numbers numbers("1");
  match::Matcher matcher(numbers.signature, numbers.budget);
  const Term x = numbers.variable(0);
  Texts shares;
  const auto sample = [&](const Natural& count) {
    shares.clear();
    const std::array equations{match::Equation{numbers.sum({x, x, numbers.variable(1)}), numbers.number(count), {}}};
    return matcher.sampling_numerals(2, [&] {
      matcher.match(equations, {}, Units::visible, [&](const Substitution& values) {
        shares.push_back(numbers.text(values));
        return true;
      });
    });
  };
  CHECK(sample(10'000'000'001) == 5'000'000'000 - 5);
  REQUIRE(shares.size() == 5);
  CHECK(shares.front() == "1; +( 9999999999 ); ?; ");
  CHECK(shares.back() == "+( 5000000000 ); 1; ?; ");
  CHECK(sample(15) == 0);
  CHECK(shares.size() == 7);
}

TEST_CASE("the variable of a successor may be 0 where that is asked for") {
  Numbers numbers("1");
  const Term successor = numbers.sum({numbers.variable(0), numbers.number(1)});
  const auto under_f = [&](const Term& term) { return Term::apply(numbers.f, numbers.sort, {term}); };
  CHECK(numbers.matches(under_f(successor), under_f(numbers.number(1)), Units::visible, 5).empty());
  CHECK(numbers.matches(under_f(successor), under_f(numbers.number(1)), Units::successors, 5) == Texts{"0; ?; ?; "});
  const Term product = Term::apply(numbers.times, numbers.sort, {successor, numbers.variable(1)});
  CHECK(numbers.matches(product, numbers.constant("a"), Units::successors, 5).empty());
}

}  // namespace
}  // namespace modulo::numerals_test
