#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "syntax/grammar/items.hpp"
#include "syntax/recovery/suggest.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/text/encoding.hpp"
#include "syntax/text/line_index.hpp"
#include "syntax/text/token.hpp"

namespace modulo::syntax {
namespace {

using namespace std::string_literals;
using enum Encoding::Form;

TEST_CASE("every encoding gives the same text, and is written back as it was") {
  const std::string text = "const 𝕀 é : T\r\n";
  for (const auto form : {utf8, utf16le, utf16be}) {
    for (const bool has_mark : {false, true}) {
      const Decoded decoded = decode(encode(text, {form, has_mark}));
      CHECK(decoded.text == text);
      CHECK(decoded.encoding == Encoding{form, has_mark});
      CHECK(!decoded.error);
    }
  }
  CHECK(encode("a𝕀", {utf16be, true}) == "\xFE\xFF\0a\xD8\x35\xDD\x40"s);
  CHECK(decode("").text.empty());
}

TEST_CASE("bytes that cannot be read are reported with their cause and place") {
  const auto fault = [](const std::string& bytes, Offset place, const char* cause) {
    const Decoded decoded = decode(bytes);
    REQUIRE(decoded.error);
    CHECK(decoded.error->code == Code::encoding);
    CHECK(decoded.error->span.begin == place);
    CHECK(decoded.error->message.find(cause) != std::string::npos);
    CHECK(!decode(decoded.text).error);
  };
  fault("# caf\xE9 \xE9\n", 5, "0xE9");
  fault("a\xED\xA0\x80", 1, "0xED");
  fault("\xFF\xFEx\0\0\xD8y\0"s, 1, "surrogate");
  fault("\xFF\xFEx\0y"s, 1, "middle of a character");
  fault("\xFF\xFE\0\0x\0\0\0"s, 0, "UTF-32");
  fault(std::string(99, 'a') + '\0', 99, "zero byte");
  CHECK(decode(std::string(kMaxFileSize + 1, ' ')).error.value().code == Code::limit);
}

TEST_CASE("positions count in each unit, across every kind of line end") {
  const LineIndex lines("a\r\n𝕀é=\rb\n");
  CHECK(lines.line_count() == 4);
  CHECK(lines.line_ending() == "\r\n");
  CHECK(lines.line_span(1) == Span{3, 10});
  CHECK(lines.position(9, ColumnUnit::byte) == LineColumn{1, 6});
  CHECK(lines.position(9, ColumnUnit::code_point) == LineColumn{1, 2});
  CHECK(lines.position(9, ColumnUnit::utf16) == LineColumn{1, 3});
  for (const auto unit : {ColumnUnit::byte, ColumnUnit::code_point, ColumnUnit::utf16}) {
    for (const Offset offset : {0, 1, 3, 7, 9, 10, 11, 12, 13})
      CHECK(lines.offset(lines.position(offset, unit), unit) == offset);
  }
}

TEST_CASE("positions outside the text or inside a character are clamped") {
  const LineIndex lines("a\r\n𝕀é");
  CHECK(lines.offset({0, UINT32_MAX}, ColumnUnit::utf16) == 1);
  CHECK(lines.offset({1, 1}, ColumnUnit::utf16) == 3);
  CHECK(lines.offset({7, 0}, ColumnUnit::utf16) == 9);
  CHECK(lines.position(2, ColumnUnit::utf16) == LineColumn{0, 1});
  CHECK(lines.position(5, ColumnUnit::byte) == LineColumn{1, 0});
  CHECK(lines.position(99, ColumnUnit::utf16) == LineColumn{1, 3});
}

TEST_CASE("tokens keep comments, and tell names from symbols") {
  const std::string text = "x₁'⁻¹\u00A0+-\tAᵀ:'a \"#\" (y)' # note\n2";
  std::string found;
  for (const Token& token : tokenize(text)) found += std::string(token.span.of(text)) + "|";
  CHECK(found == "x₁'|⁻¹|+-|A|ᵀ:|'a|\"#\"|(|y|)|'|# note|2|");
  CHECK(tokenize(text).back().starts_line);
  CHECK(is_name("λ_0"));
  CHECK(is_symbol("∅"));
  CHECK(!is_name("a+"));
  CHECK(to_nfc("e\u0301 =\u0338 \u2126 \u1100\u1161") == "\u00E9 \u2260 \u03A9 \uAC00");
}

TEST_CASE("an item runs from its first word to its last line of code") {
  const std::string text =
      "junk\n# apart\n\n# One.\r\n#  Two.\r\n  sort T # why\rlemma l: a\n# inside\n sorted = b\n\n# next\n\u200Bop f";
  const std::vector<ItemText> items = split_items(text);
  REQUIRE(items.size() == 4);
  CHECK(items[0].kind == ItemKind::stray);
  CHECK(items[1].span.of(text) == "sort T # why");
  CHECK(comment_text(items[1].comment.of(text)) == "One.\n Two.");
  CHECK(items[2].kind == ItemKind::theorem);
  CHECK(items[2].span.of(text) == "lemma l: a\n# inside\n sorted = b");
  CHECK(items[2].comment.empty());
  CHECK(items[3].kind == ItemKind::op);
  CHECK(split_items("\n# nothing\r").empty());
}

TEST_CASE("a statement ends before its proof") {
  for (const char* proof : {"", " by h", " # by\nproof\nqed", "\n rewrite h"}) {
    CHECK(statement_length("theorem t: nearby = b"s + proof) == 21);
  }
}

TEST_CASE("a suggestion is near, and does not depend on the order of candidates") {
  const auto suggest = [](const char* word, const std::vector<const char*>& candidates) {
    Suggester suggester(word);
    for (const char* candidate : candidates) suggester.offer(candidate);
    return suggester.best().value_or("");
  };
  CHECK(suggest("invrese", {"reverse", "inverse", "in"}) == "inverse");
  CHECK(suggest("bb", {"bc", "b"}) == "b");
  CHECK(suggest("bb", {"b", "bc"}) == "b");
  CHECK(suggest("x", {"y", "X"}) == "X");
  CHECK(suggest("nothing", {"opp", "x"}).empty());
}

}  // namespace
}  // namespace modulo::syntax
