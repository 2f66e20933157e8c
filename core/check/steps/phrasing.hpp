// Terms and claims as parts of a message. Long ones are cut short.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "syntax/print/printer.hpp"

namespace modulo::check {

class Phrasing {
 public:
  explicit Phrasing(const syntax::Notation& notation) : notation_(notation) {}

  template <class Printable>
  [[nodiscard]] std::string text(const Printable& printable) const {
    return syntax::print(printable, {.notation = &notation_, .max_size = kMaxSize}).text;
  }
  template <class Printable>
  [[nodiscard]] std::string quoted(const Printable& printable) const {
    return "`" + text(printable) + "`";
  }
  [[nodiscard]] bool has_numerals() const { return notation_.is_format_2(); }
  // `a`, `b` and `c`. Of a long list, only the first few.
  [[nodiscard]] std::string list(std::span<const Term> terms) const;

 private:
  static constexpr std::size_t kMaxSize = 400;

  const syntax::Notation& notation_;
};

// "1 goal", "2 goals"
std::string counted(std::size_t count, std::string_view noun);
// A further line of a message.
std::string note(std::string_view text);
std::string note(std::string_view label, std::string_view text);

}  // namespace modulo::check
