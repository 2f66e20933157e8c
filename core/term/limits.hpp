// Work is counted in steps, never in seconds, so that a verdict is the same on every machine.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <stdexcept>
#include <stop_token>
#include <utility>

namespace modulo {

inline constexpr std::uint64_t kDefaultBudget = 100'000'000;
inline constexpr std::size_t kMaxSortSize = 20'000;
inline constexpr std::size_t kMaxOperands = 10'000'000;
inline constexpr std::size_t kMaxDigits = 100'000;

// A size limit or a work budget ran out. The answer is "gave up", never "no".
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Throws LimitError past kMaxOperands.
void require_operand_count(std::size_t count);

// Nobody wants the answer any more. Whatever was being computed must not be cached.
class Cancelled : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

// A step is some tens of nanoseconds of work, or a few bytes kept.
class Budget {
 public:
  explicit Budget(std::uint64_t steps = kDefaultBudget, std::stop_token stop = {})
      : allowed_(steps), stop_(std::move(stop)) {}

  // Throws LimitError or Cancelled.
  void spend(std::uint64_t steps = 1) {
    spent_ += steps;
    if (spent_ > next_check_) check();
  }

  [[nodiscard]] std::uint64_t spent() const { return spent_; }
  [[nodiscard]] std::uint64_t allowed() const { return allowed_; }
  [[nodiscard]] const std::stop_token& stop_token() const { return stop_; }

  // Runs `attempt` with at most `steps` of this budget, and says whether it finished within them. It throws only if
  // the whole budget runs out.
  template <class Attempt>
  bool within(std::uint64_t steps, Attempt attempt) {
    const std::uint64_t outer = std::exchange(ceiling_, std::min(ceiling_, spent_ + steps));
    next_check_ = 0;
    try {
      attempt();
    } catch (const CeilingReached&) {
      ceiling_ = outer;
      check();
      return false;
    } catch (...) {
      ceiling_ = outer;
      throw;
    }
    ceiling_ = outer;
    return true;
  }

 private:
  struct CeilingReached : std::exception {};

  void check();

  std::uint64_t allowed_;
  std::uint64_t spent_ = 0;
  std::uint64_t ceiling_ = UINT64_MAX;
  std::uint64_t next_check_ = 0;
  std::stop_token stop_;
};

}  // namespace modulo
