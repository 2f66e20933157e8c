// A pattern, compiled into the steps of a backtracking search. No variable here takes a unit that would vanish:
// problem.hpp deals with those.
//
// The plan fixes the order of solutions, and stored proofs rely on that order. It depends on the pattern alone:
//   1. Whatever needs no choice is done first: going under a free operator; removing from a sum the operands whose
//      variables all have values; matching a product's ends; giving a last variable what is left.
//   2. A commutative pair is tried as it stands, then swapped.
//   3. An application in a sum tries the sum's operands in order. Applications go in the order of the normal form,
//      but those with an argument whose value is known go before the others.
//   4. The first application inside a product slides from left to right.
//   5. The first variable of a product takes one factor, then two, and so on.
//   6. The variables of a sum are dealt the rest (dealer.hpp), the most often repeated first.
// After each choice the list starts again from 1. The latest choice varies fastest.
#pragma once

#include "match/normal_form/normaliser.hpp"

namespace modulo::match {

using Register = std::uint32_t;

// Where a step puts a term that it has found.
struct Target {
  Register reg = kNone;
  bool is_bound = false;  // then the term must equal what is there
};

struct Step {
  enum class Kind : std::uint8_t {
    copy,           // `source` to `target`
    convert,        // the same, brought to the normal form of position `number`
    unpack,         // the arguments of `source`, which must have `head`, to `targets`
    unpack_either,  // the same, either way round
    build,          // `head` of `sort`, applied to `targets`, to `target`; it must be a known term

    open_bag,   // `source` as bag `group`; it needs at least the operands of `needs`
    remove,     // `number` copies of `source` from the bag
    pick,       // an operand with `head` and `number` copies, and with `source` as its argument `place` if given
    deal,       // a share for `target`, `number` times over, leaving enough for `later`
    take_rest,  // all that is left, `number` times over
    bag_is_empty,

    // These work on the operands of `word`, between the boundaries `low` and `high`, and set the boundary `moved`.
    open_word,
    letter,  // the operand at one end to `target`
    skip,    // the operands of `source`, at one end
    slide,   // any operand to `target`, with `number` or more before it and `after` or more after it
    cut,     // a prefix to `target`, with `after` or more after it
    divide,  // the first of `number` equal stretches to `target`
    word_is_empty,
  };

  Kind kind;
  Register source = kNone;
  Target target;
  HeadId head = kNone;
  std::uint32_t number = 0;
  Sort sort;
  boost::container::small_vector<Target, 2> targets;

  std::uint32_t group = 0;
  std::uint32_t place = 0;
  std::vector<std::pair<HeadId, std::uint32_t>> needs;
  std::vector<std::uint32_t> later;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> also_in;  // other bags that must hold the share, so many times

  Register word = kNone;
  std::uint32_t low = 0;
  std::uint32_t high = 0;
  std::uint32_t moved = 0;  // `slide` sets the next one too
  std::uint32_t after = 0;
  bool at_end = false;

  std::uint32_t previous_choice = kNone;  // where to go back to if this step fails

  [[nodiscard]] bool is_choice() const {
    return kind == Kind::unpack_either || kind == Kind::pick || kind == Kind::deal || kind == Kind::slide ||
           kind == Kind::cut;
  }
};

struct Plan {
  std::vector<Step> steps;
  Ids registers;  // their first values; the subjects go in the first ones
  std::uint32_t bags = 0;
  std::uint32_t boundaries = 0;
  std::uint32_t last_choice = kNone;

  std::vector<std::pair<std::uint32_t, Register>> variables;  // by index, each at its finest occurrence
  std::vector<std::pair<Sort, Register>> sorts;               // what the steps do not ensure

  Register leftover = kNone;              // the operands that a match inside a sum does not use
  std::uint32_t leftover_choice = kNone;  // the last step on which they depend
};

// Matches each pattern against a subject of its own.
Plan plan_roots(const Normaliser& normaliser, std::span<const Id> patterns);
// Matches a variable, or a sum with this head, against some but not all of a sum's operands. What is left over is
// dealt before any variable, so larger parts come before those that they contain.
Plan plan_part(const Normaliser& normaliser, Id pattern, HeadId sum);

}  // namespace modulo::match
