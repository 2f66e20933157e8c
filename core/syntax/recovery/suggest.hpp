// "Did you mean …?"
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace modulo::syntax {

// Finds the candidate nearest to a misspelt word, if any is near. The order of offering does not matter.
class Suggester {
 public:
  explicit Suggester(std::string_view misspelt);

  void offer(std::string_view candidate);
  [[nodiscard]] const std::optional<std::string>& best() const { return best_; }
  // "; did you mean `x`?" to end a message with, or nothing.
  [[nodiscard]] std::string question() const;

 private:
  std::string written_;
  std::u32string misspelt_;
  std::size_t best_distance_;
  std::optional<std::string> best_;
};

}  // namespace modulo::syntax
