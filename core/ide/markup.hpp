// Text for people, kept apart from how it is shown, so that what a script says can never become formatting.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace modulo::ide {

class Markup {
 public:
  // Both ignore empty text.
  void paragraph(std::string text) { add(Kind::paragraph, std::move(text)); }
  void code(std::string text) { add(Kind::code, std::move(text)); }

  [[nodiscard]] bool empty() const { return blocks_.empty(); }
  [[nodiscard]] std::string markdown() const;
  [[nodiscard]] std::string plain_text() const;

 private:
  enum class Kind : std::uint8_t { paragraph, code };

  struct Block {
    Kind kind;
    std::string text;
  };

  void add(Kind kind, std::string text);

  std::vector<Block> blocks_;
};

}  // namespace modulo::ide
