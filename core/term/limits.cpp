#include "term/limits.hpp"

#include <string>

namespace modulo {

void require_operand_count(std::size_t count) {
  if (count > kMaxOperands) throw LimitError("an operator has more than " + std::to_string(kMaxOperands) + " operands");
}

void Budget::check() {
  constexpr std::uint64_t kStepsBetweenChecks = 4096;
  if (stop_.stop_requested()) throw Cancelled();
  if (spent_ > allowed_) throw LimitError("the budget of " + std::to_string(allowed_) + " steps ran out");
  if (spent_ > ceiling_) throw CeilingReached();
  next_check_ = std::min({allowed_, ceiling_, spent_ + kStepsBetweenChecks});
}

}  // namespace modulo
