#include "server/cli/terminal_text.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>

namespace modulo::server {
namespace {

constexpr std::size_t kTabWidth = 4;
constexpr std::size_t kWindowBytes = 160;
constexpr std::size_t kBytesBeforeMark = 40;
constexpr std::string_view kCutMark = "…";

bool is_unprintable(utf8proc_int32_t code) {
  const utf8proc_category_t category = utf8proc_category(code);
  return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_ZL ||
         category == UTF8PROC_CATEGORY_ZP;
}

// One line of output, and the number of cells that it takes.
struct Cells {
  std::string text;
  std::size_t width = 0;

  void put(std::string_view shown, std::size_t cells) {
    text += shown;
    width += cells;
  }
  void put_ascii(std::string_view shown) { put(shown, shown.size()); }

  // Returns the length of the character that `bytes` starts with.
  std::size_t put_character(std::string_view bytes) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                                         static_cast<utf8proc_ssize_t>(bytes.size()), &code);
    if (length < 1) {
      put_ascii(fmt::format("<{:02X}>", static_cast<unsigned char>(bytes.front())));
      return 1;
    }
    if (code == '\t') {
      put_ascii(std::string(kTabWidth - (width % kTabWidth), ' '));
    } else if (is_unprintable(code)) {
      put_ascii(fmt::format("<U+{:04X}>", code));
    } else {
      put(bytes.substr(0, length), utf8proc_charwidth(code));
    }
    return length;
  }

  void put_all(std::string_view bytes) {
    while (!bytes.empty()) {
      const auto* special = std::find_if(bytes.begin(), bytes.end(), [](char c) { return c < ' ' || c > '~'; });
      put_ascii({bytes.begin(), special});
      bytes.remove_prefix(special - bytes.begin());
      if (!bytes.empty()) bytes.remove_prefix(put_character(bytes));
    }
  }
};

std::size_t character_start(std::string_view line, std::size_t at) {
  if (at >= line.size()) return line.size();
  while (at > 0 && (static_cast<unsigned char>(line[at]) & 0xC0U) == 0x80U) --at;
  return at;
}

}  // namespace

std::string harmless_line(std::string_view text) {
  Cells cells;
  cells.put_all(text);
  return std::move(cells.text);
}

std::string harmless_lines(std::string_view text, std::string_view indent) {
  std::string lines;
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    lines.append(harmless_line(text.substr(0, end))).append("\n").append(indent);
  }
  return lines + harmless_line(text);
}

Excerpt excerpt(std::string_view line, std::size_t begin, std::size_t end) {
  begin = character_start(line, begin);
  const bool fits = line.size() <= kWindowBytes || begin <= kBytesBeforeMark;
  const std::size_t first = fits ? 0 : character_start(line, begin - kBytesBeforeMark);
  const std::size_t last = std::max(begin, character_start(line, first + kWindowBytes));
  end = std::clamp(character_start(line, end), begin, last);

  Cells cells;
  if (first > 0) cells.put(kCutMark, 1);
  cells.put_all(line.substr(first, begin - first));
  const std::size_t mark_column = cells.width;
  cells.put_all(line.substr(begin, end - begin));
  const std::size_t mark_width = std::max<std::size_t>(cells.width - mark_column, 1);
  cells.put_all(line.substr(end, last - end));
  if (last < line.size()) cells.put(kCutMark, 1);
  return {std::move(cells.text), mark_column, mark_width};
}

}  // namespace modulo::server
