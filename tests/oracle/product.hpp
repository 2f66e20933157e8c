// The product's matcher, asked in the oracle's terms.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "brute_force.hpp"
#include "generator.hpp"
#include "match/matcher.hpp"

namespace modulo::oracle {

// Ways of declaring the oracle's theory, which must all give the same solutions.
enum class Setting : std::uint8_t { plain, polymorphic, up_to_equivalence };

inline Setting setting_for(unsigned seed) {
  return static_cast<Setting>(seed % 3);
}

class Product {
 public:
  explicit Product(Setting setting = Setting::plain);

  // With operands in the product's own order.
  Tree normalise(const Tree& tree);
  // These list solutions in the order found.
  std::vector<std::string> matches(const Problem& problem, match::Units units);
  // Also checks each instance's numbers, redex and result.
  std::vector<std::string> instances(const Problem& problem, match::Units units, match::Places places);

 private:
  Setting setting_;
  Position position_;
  Budget budget_;
  match::Matcher matcher_;
};

// Fails the test unless `found` lists each expected solution once, and nothing else.
void require_same(const std::vector<std::string>& found, const Solutions& expected);

}  // namespace modulo::oracle
