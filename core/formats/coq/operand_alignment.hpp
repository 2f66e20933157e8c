// Cuts two products of one associative operator into pieces, leaving whole the subtrees that they have in common.
#pragma once

#include <array>
#include <vector>

#include "term/signature.hpp"
#include "term/term.hpp"

namespace modulo::coq {

struct Piece {
  Term term;
  bool is_matched = false;  // the other product has it too, or it is the unit; if not, it is a single operand
};

// The pieces of each, from left to right. If all are matched, the operator's laws alone make the two equal.
using Alignment = std::array<std::vector<Piece>, 2>;

// The terms are nested.
Alignment align(const Symbol* op, const Laws& laws, const Term& from, const Term& to);
bool is_matched(const Alignment& alignment);

// The operands of `op` in a term, however they are grouped.
std::vector<Term> operands_of(const Symbol* op, const Term& term);

}  // namespace modulo::coq
