#include "server/cli/terminal_text.hpp"

#include <doctest/doctest.h>

namespace modulo::server {
namespace {

Excerpt marking(const std::string& line, const std::string& word) {
  return excerpt(line, line.find(word), line.find(word) + word.size());
}

TEST_CASE("what a terminal would act on is spelt out") {
  CHECK(harmless_line("a\x1B[0m\r\xC2\x9B\xE2\x80\xAE\xFF é") == "a<U+001B>[0m<U+000D><U+009B><U+202E><FF> é");
  CHECK(harmless_lines("a\nb\x07", "  ") == "a\n  b<U+0007>");
}

TEST_CASE("marks are placed by display width") {
  const Excerpt shown = marking("\t和 e\u0301 𝕀 積x y", "積x");
  CHECK(shown.source == "    和 e\u0301 𝕀 積x y");
  CHECK(shown.mark_column == 11);
  CHECK(shown.mark_width == 3);
  CHECK(excerpt("ab", 2, 9).mark_column == 2);
  CHECK(excerpt("", 0, 0).mark_width == 1);
}

TEST_CASE("a long line is cut to a window around the mark, between characters") {
  std::string padding;
  for (int count = 0; count < 1000; ++count) padding += "∩";
  const Excerpt shown = marking(padding + "here" + padding, "here");
  CHECK(shown.source.size() < 200);
  CHECK(shown.source.starts_with("…∩"));
  CHECK(shown.source.ends_with("∩…"));
  CHECK(shown.source.find("here") == 3 * shown.mark_column);
  CHECK(shown.mark_width == 4);
}

}  // namespace
}  // namespace modulo::server
