// Matches the left side of an arithmetic rule on the heap.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/pattern.hpp"

namespace modulo::engine {

class NumericMachine {
 public:
  // The pattern must be numeric, and outlive this.
  NumericMachine(const Pattern& pattern, Workspace& workspace);

  // Writes the values of the statement's variables, and then the rest of the sum or product if there is one.
  bool match(Ref subject, Ref* values);
  [[nodiscard]] bool has_rest() const { return has_rest_; }

 private:
  enum class Role : std::uint8_t { unknown, none, zero, one, plus, sign };

  Role role_of(Ref term);
  void list_numerals(Ref subject);
  // Lists it if it is a numeral. `taken` is what a match then takes out of the subject.
  void offer(Ref term, const Operand& taken);
  // kNothing if it would be a 0, and there is none.
  Ref make(const NumericPattern::Value& value);

  struct Found {
    Ref term;
    Ref magnitude;
    Operand taken;
  };

  Heap& heap_;
  const NumericPattern& pattern_;
  HeadId head_;
  std::vector<Role> roles_;  // by head
  std::vector<Number> numbers_;
  std::vector<Found> found_;  // for each of those
  bool has_rest_ = false;
};

}  // namespace modulo::engine
