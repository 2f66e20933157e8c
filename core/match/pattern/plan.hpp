// Compiles a pattern into a plan: a list of instructions (instruction.hpp) for a backtracking search.
//
// Matching modulo associativity and commutativity has to guess, and the planner puts every guess off for as long as
// something certain can be done. Take the pattern `f(x) + x + y`. Each distinct subterm gets a register, and the plan
// is
//
//   Copy      the subject to the register of the whole pattern
//   OpenBag   it must be a sum of three or more operands, which go into a bag
//   Pick      take an application of `f` out of the bag                        (a choice)
//   Unpack    its argument is `x`
//   Remove    `x` is known by this point, so take it out without a search
//   TakeRest  whatever is left is `y`
//
// On `b + f(a) + f(b)`, Pick first takes `f(a)`. Remove finds no `a` and fails, so the search goes back to Pick, which
// takes `f(b)`. That leads to the solution x = b, y = f(a). No variable here takes a unit that would vanish:
// problem.hpp deals with those.
//
// Two machines run plans. The one in match/run lists every solution, and the one in tactics/simplify/engine looks for
// any one. For the first, the plan fixes the order of solutions, and stored proofs rely on that order:
//   1. Whatever needs no choice is done first: going under a free operator; removing from a sum the operands whose
//      variables all have values; matching a product's ends; giving a last variable what is left.
//   2. A commutative pair is tried as it stands, then swapped.
//   3. An application in a sum tries the sum's operands in order. Applications go in the order of the normal form,
//      but those with an argument whose value is known go before the others.
//   4. The first application inside a product slides from left to right.
//   5. The first variable of a product takes one factor, then two, and so on.
//   6. The variables of a sum share the rest (multiset_partitions.hpp), the most often repeated first.
// After each choice the list starts again from 1. The latest choice varies fastest.
#pragma once

#include "match/pattern/instruction.hpp"

namespace modulo::match {

using plan::Register;

struct Plan {
  std::vector<plan::Instruction> instructions;
  Ids registers;  // their first values; the subjects go in the first ones
  std::uint32_t bags = 0;
  std::uint32_t boundaries = 0;

  std::vector<std::pair<std::uint32_t, Register>> variables;  // by index, each at its finest occurrence
  std::vector<std::pair<Sort, Register>> sorts;               // what the instructions do not ensure

  Register leftover = kNone;             // the operands that a match inside a sum does not use
  std::size_t leftover_known_after = 0;  // so many instructions
};

// Matches each pattern against a subject of its own.
Plan plan_roots(const Normaliser& normaliser, std::span<const Id> patterns);
// Matches a variable, or a sum with this head, against some but not all of a sum's operands. What is left over takes
// its share before any variable, so larger parts come before those that they contain.
Plan plan_part(const Normaliser& normaliser, Id pattern, HeadId sum);

}  // namespace modulo::match
