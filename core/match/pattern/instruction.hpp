// The instructions of a matching plan (plan.hpp). Each one either fails or passes on to the next. A choice can succeed
// in several ways, and a failure goes back to the latest choice that has a way left.
#pragma once

#include <boost/container/small_vector.hpp>
#include <boost/variant2/variant.hpp>
#include <cstdint>
#include <utility>
#include <vector>

#include "match/normal_form/normaliser.hpp"

namespace modulo::plan {

using Register = std::uint32_t;  // holds a term
using BagId = std::uint32_t;     // holds the operands of a sum that have not been matched yet
using Boundary = std::uint32_t;  // holds a position between two factors of a product

// Where an instruction puts a term that it has found.
struct Target {
  Register reg;
  bool is_bound;  // then the term must equal what is there
};
using Targets = boost::container::small_vector<Target, 2>;

struct Operator {
  match::HeadId head;
  Sort sort;  // of its result
};

// ---- Terms

struct Copy {
  Register source;
  Target target;
};
// Copies a term in the normal form of another position.
struct Convert {
  Register source;
  match::PositionId position;
  Target target;
};
// Requires an application of `op`, and takes its arguments.
struct Unpack {
  Register source;
  Operator op;
  Targets arguments;
};
// A choice: the same for a commutative pair, either way round.
struct UnpackEither : Unpack {};
// Applies `op` to terms that are known, so that the result can be looked for.
struct Build {
  Operator op;
  boost::container::small_vector<Register, 2> arguments;
  Target target;
};

// ---- Sums, whose operator is associative and commutative. `copies` is how often the pattern repeats an operand.

// Requires a sum, and puts its operands in a bag.
struct OpenBag {
  BagId bag;
  Register source;
  Operator op;
  std::uint32_t least_operands;
  std::vector<std::pair<match::HeadId, std::uint32_t>> least_with_head;
};
// Takes a known term out of the bag, or its operands if it is a sum of `op` itself.
struct Remove {
  BagId bag;
  Register source;
  Operator op;
  std::uint32_t copies;
};
// A choice: takes out one application of `op`.
struct Pick {
  BagId bag;
  Operator op;
  std::uint32_t copies;
  Target target;
  Register key = match::kNone;  // if there is one, the application has it as its argument number `key_index`
  std::uint32_t key_index = 0;
};
// A choice: takes out a share for one variable, and leaves enough for the others.
struct Partition {
  BagId bag;
  std::uint32_t copies;
  Target target;
  std::vector<std::uint32_t> later_copies;               // of each of the others
  std::vector<std::pair<BagId, std::uint32_t>> also_in;  // other bags that must hold the share, so many times
};
// Gives the last variable all that is left.
struct TakeRest {
  BagId bag;
  std::uint32_t copies;
  Target target;
};
struct BagIsEmpty {
  BagId bag;
};

// ---- Products, or words, whose operator is associative alone.

// The factors of `word` that lie between two boundaries.
struct Stretch {
  Register word;
  Boundary low;
  Boundary high;
};
// One end of a stretch. Taking factors off it sets `inner`, so that backtracking has nothing to undo.
struct End {
  Stretch stretch;
  bool is_high;
  Boundary inner;
};

// Requires a product, and sets the boundaries at its two ends.
struct OpenWord {
  Stretch whole;
  Operator op;
  std::uint32_t least_factors;
};
// Takes one factor.
struct Letter {
  End end;
  Target target;
};
// Takes the factors of a known term.
struct Skip {
  End end;
  Register source;
};
// A choice: finds an application of `op`, and sets a boundary on each side of it.
struct Slide {
  Stretch stretch;
  Operator op;
  Target target;
  std::uint32_t least_before;
  std::uint32_t least_after;
  Boundary before;
  Boundary after;
};
// A choice: takes some factors for a variable.
struct Cut {
  End end;
  Target target;
  std::uint32_t least_after;
};
// Takes the first of `parts` stretches of equal length.
struct Divide {
  End end;
  Target target;
  std::uint32_t parts;
};
struct WordIsEmpty {
  Stretch stretch;
};

// Boost's `visit` compiles to a switch, where the standard one would call through a table.
using Instruction =
    boost::variant2::variant<Unpack, UnpackEither, Build, OpenBag, Remove, Pick, Partition, TakeRest, BagIsEmpty,
                             OpenWord, Letter, Skip, Slide, Cut, Divide, WordIsEmpty, Copy, Convert>;

inline bool is_choice(const Instruction& one) {
  return holds_alternative<UnpackEither>(one) || holds_alternative<Pick>(one) || holds_alternative<Partition>(one) ||
         holds_alternative<Slide>(one) || holds_alternative<Cut>(one);
}

// The positions that the boundaries hold while a plan runs.
struct Boundaries : std::vector<std::uint32_t> {
  [[nodiscard]] std::uint32_t length(const Stretch& stretch) const {
    return (*this)[stretch.high] - (*this)[stretch.low];
  }
  // Takes so many factors off an end, and gives the position of the first.
  std::uint32_t take(const End& end, std::uint32_t count) {
    const std::uint32_t from = end.is_high ? (*this)[end.stretch.high] - count : (*this)[end.stretch.low];
    (*this)[end.inner] = end.is_high ? from : from + count;
    return from;
  }
};

}  // namespace modulo::plan
