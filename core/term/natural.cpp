#include "term/natural.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <stdexcept>
#include <utility>

#include "term/hash.hpp"
#include "term/limits.hpp"

namespace modulo {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

constexpr std::size_t kWordBits = 64;

[[noreturn]] void refuse_digits() {
  throw LimitError(fmt::format("a numeral has more than {} digits", kMaxDigits));
}

bool has_too_many_digits(const Integer& value) {
  if (msb(value) < 3 * kMaxDigits) return false;  // a digit holds more than three bits
  static const Integer first_refused = pow(Integer(10), static_cast<unsigned>(kMaxDigits));
  return value >= first_refused;
}

}  // namespace

struct Natural::Big {
  Integer value;

  static Integer of(const Natural& number) { return number.big_ ? number.big_->value : Integer(number.small_); }

  static Natural make(Integer value) {
    if (value <= UINT64_MAX) return value.convert_to<std::uint64_t>();
    if (has_too_many_digits(value)) refuse_digits();
    Natural number;
    number.big_ = std::make_shared<const Big>(Big{std::move(value)});
    return number;
  }
};

Natural Natural::parse(std::string_view digits) {
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
    throw std::invalid_argument("not a decimal numeral");
  }
  // Boost would read a leading zero as octal.
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  if (digits.size() > kMaxDigits) refuse_digits();
  return Big::make(Integer(std::string(digits)));
}

std::size_t Natural::bit_width() const {
  return big_ ? msb(big_->value) + 1 : static_cast<std::size_t>(std::bit_width(small_));
}

bool Natural::bit(std::size_t index) const {
  if (index >= bit_width()) return false;
  return big_ ? bit_test(big_->value, static_cast<unsigned>(index)) : ((small_ >> index) & 1U) != 0;
}

std::uint64_t Natural::cost() const {
  return big_ ? 1 + bit_width() / kWordBits : 1;
}

std::size_t Natural::hash() const {
  constexpr std::uint32_t kPrime = 4'294'967'291;  // a remainder is the same on every platform
  return big_ ? mix_hash(bit_width(), integer_modulus(big_->value, kPrime)) : mix_hash(0, small_);
}

Natural operator+(const Natural& left, const Natural& right) {
  if (!left.big_ && !right.big_ && left.small_ <= UINT64_MAX - right.small_) return left.small_ + right.small_;
  return Natural::Big::make(Natural::Big::of(left) + Natural::Big::of(right));
}

Natural operator*(const Natural& left, const Natural& right) {
  if (!left.big_ && !right.big_ && left.bit_width() + right.bit_width() <= kWordBits) return left.small_ * right.small_;
  return Natural::Big::make(Natural::Big::of(left) * Natural::Big::of(right));
}

Natural operator-(const Natural& left, const Natural& right) {
  if (left < right) throw std::invalid_argument("a difference is negative");
  return left.big_ ? Natural::Big::make(left.big_->value - Natural::Big::of(right)) : left.small_ - right.small_;
}

Natural operator/(const Natural& left, const Natural& right) {
  if (right.is_zero()) throw std::invalid_argument("division by zero");
  if (!left.big_ && !right.big_) return left.small_ / right.small_;
  return Natural::Big::make(Natural::Big::of(left) / Natural::Big::of(right));
}

Natural operator%(const Natural& left, const Natural& right) {
  if (right.is_zero()) throw std::invalid_argument("division by zero");
  if (!left.big_ && !right.big_) return left.small_ % right.small_;
  return Natural::Big::make(Natural::Big::of(left) % Natural::Big::of(right));
}

std::strong_ordering operator<=>(const Natural& left, const Natural& right) {
  if (left.big_ && right.big_) return left.big_->value.compare(right.big_->value) <=> 0;
  if (left.big_ || right.big_) return left.big_ ? std::strong_ordering::greater : std::strong_ordering::less;
  return left.small_ <=> right.small_;
}

std::string to_string(const Natural& number) {
  return number.big_ ? number.big_->value.str() : std::to_string(number.small_);
}

}  // namespace modulo
