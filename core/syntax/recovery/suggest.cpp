#include "syntax/recovery/suggest.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <numeric>
#include <vector>

#include "syntax/diagnostic.hpp"
#include "syntax/recovery/advice.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::syntax {
namespace {

constexpr std::size_t kLongestSuggested = 100;

std::u32string in_lower_case(std::string_view text) {
  std::u32string codes;
  for (std::size_t offset = 0; offset < text.size() && codes.size() <= kLongestSuggested;) {
    const Character character = character_at(text, offset);
    codes += static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(character.code)));
    offset += character.length;
  }
  return codes;
}

// Swapping two neighbours counts as one edit.
std::size_t edit_distance(const std::u32string& from, const std::u32string& to) {
  std::vector<std::size_t> older(to.size() + 1);
  std::vector<std::size_t> previous(to.size() + 1);
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= from.size(); ++i) {
    older.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

// One edit is allowed for every three characters, but a single letter resembles only its other case.
Suggester::Suggester(std::string_view misspelt)
    : written_(misspelt),
      misspelt_(in_lower_case(plain_spelling(misspelt))),
      best_distance_(std::min<std::size_t>((misspelt_.size() + 1) / 3, 3)) {}

void Suggester::offer(std::string_view candidate) {
  const std::u32string codes = in_lower_case(plain_spelling(candidate));
  const std::size_t longer = std::max(codes.size(), misspelt_.size());
  if (longer > kLongestSuggested || longer - std::min(codes.size(), misspelt_.size()) > best_distance_) return;
  const std::size_t distance = edit_distance(misspelt_, codes);
  if (distance > best_distance_ || (distance == best_distance_ && best_ && *best_ <= candidate)) return;
  best_distance_ = distance;
  best_ = candidate;
}

std::string Suggester::question() const {
  return best_ ? "; did you mean " + backquoted(*best_) + "?" + pasted_note(written_, *best_) : "";
}

}  // namespace modulo::syntax
