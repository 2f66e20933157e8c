// Natural numbers of any size up to kMaxDigits. Cheap values: one that fits in a word allocates nothing.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace modulo {

class Natural {
 public:
  Natural(std::uint64_t value = 0) : small_(value) {}  // NOLINT(*-explicit-*): a word is a number
  // Decimal digits, or std::invalid_argument. This, `+` and `*` throw LimitError past kMaxDigits.
  static Natural parse(std::string_view digits);

  // Nothing if it does not fit.
  [[nodiscard]] std::optional<std::uint64_t> to_word() const { return big_ ? std::nullopt : std::optional(small_); }
  [[nodiscard]] std::uint64_t at_most(std::uint64_t limit) const { return big_ || small_ > limit ? limit : small_; }
  [[nodiscard]] bool is_zero() const { return !big_ && small_ == 0; }
  [[nodiscard]] std::size_t bit_width() const;
  [[nodiscard]] bool bit(std::size_t index) const;  // from the lowest
  // What to charge a Budget for adding or comparing it. At least 1.
  [[nodiscard]] std::uint64_t cost() const;
  [[nodiscard]] std::size_t hash() const;

  friend Natural operator+(const Natural& left, const Natural& right);
  friend Natural operator*(const Natural& left, const Natural& right);
  // These throw std::invalid_argument where there is no such number.
  friend Natural operator-(const Natural& left, const Natural& right);
  friend Natural operator/(const Natural& left, const Natural& right);
  friend Natural operator%(const Natural& left, const Natural& right);
  Natural& operator+=(const Natural& other) { return *this = *this + other; }
  Natural& operator-=(const Natural& other) { return *this = *this - other; }

  friend std::strong_ordering operator<=>(const Natural& left, const Natural& right);
  friend bool operator==(const Natural& left, const Natural& right) { return std::is_eq(left <=> right); }
  friend std::size_t hash_value(const Natural& number) { return number.hash(); }
  friend std::string to_string(const Natural& number);

 private:
  struct Big;

  std::uint64_t small_ = 0;
  std::shared_ptr<const Big> big_;  // only for what does not fit in `small_`
};

std::string to_string(const Natural& number);

}  // namespace modulo
