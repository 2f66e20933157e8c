#include "ide/markup.hpp"

#include <doctest/doctest.h>

namespace modulo::ide {
namespace {

std::string as_paragraph(std::string text) {
  Markup markup;
  markup.paragraph(std::move(text));
  return markup.markdown();
}

TEST_CASE("a fence is longer than any run of backquotes in the code") {
  Markup markup;
  markup.code("a\n````\nb");
  CHECK(markup.markdown() == "`````modulo\na\n````\nb\n`````");
  CHECK(markup.plain_text() == "a\n````\nb");
}

TEST_CASE("a rule keeps two blocks of code apart") {
  Markup markup;
  markup.code("a");
  markup.code("b");
  markup.paragraph("c");
  markup.code("d");
  CHECK(markup.markdown() == "```modulo\na\n```\n\n---\n\n```modulo\nb\n```\n\nc\n\n```modulo\nd\n```");
}

TEST_CASE("a paragraph cannot become formatting, a link or HTML") {
  CHECK(as_paragraph("![x](y) <b> *a* `c` &lt;") == R"(!\[x\](y) \<b\> \*a\* \`c\` \&lt;)");
  CHECK(as_paragraph("see https://example.org or www.example.org") ==
        R"(see https:\//example.org or www\.example.org)");
  CHECK(as_paragraph("a\r===\r\n    - b\n12. c") == "a\n\\===\n\\- b\n12\\. c");
  CHECK(as_paragraph("\x1b[31m") == "\\[31m");
  CHECK(as_paragraph("Plain words, a-b (c).") == "Plain words, a-b (c).");
}

}  // namespace
}  // namespace modulo::ide
