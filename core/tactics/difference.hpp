// What keeps the two sides of a claim apart.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "match/matcher.hpp"

namespace modulo::tactics {

struct Mismatch {
  // Argument numbers in each normal form, from the root down to the nodes that were compared.
  std::vector<std::uint32_t> left_path;
  std::vector<std::uint32_t> right_path;
  // The operator of which these are operands, left after cancelling the common ones; one list may then be empty.
  // Null if they are the two nodes themselves.
  const Symbol* op = nullptr;
  std::vector<Term> left;
  std::vector<Term> right;
};

struct Difference {
  Term left;  // the normal forms
  Term right;
  std::vector<Mismatch> mismatches;  // left to right; none exactly if the sides are equal modulo the laws
};

Difference difference(match::Matcher& matcher, const Claim& claim, std::size_t max_mismatches = 8);

}  // namespace modulo::tactics
