#include "formats/coq/passages.hpp"

#include <algorithm>
#include <string_view>

#include <boost/unordered/unordered_flat_set.hpp>

namespace modulo::coq {
namespace {

using Words = boost::unordered_flat_set<std::string_view>;

// An export puts spaces around each notation, and no name or notation holds one of these separators.
void add_words(std::string_view text, Words& words) {
  constexpr std::string_view kSeparators = " \n()[]{}@.,";
  for (std::size_t start = text.find_first_not_of(kSeparators); start != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_of(kSeparators, start), text.size());
    words.insert(text.substr(start, end - start));
    start = text.find_first_not_of(kSeparators, end);
  }
}

std::vector<const Passage*> needed_last_first(const std::vector<Passage>& passages) {
  using Role = Passage::Role;
  std::vector<const Passage*> needed;
  Words mentioned;
  const auto is_mentioned = [&](const std::string& name) { return mentioned.contains(name); };
  for (std::size_t i = passages.size(); i-- > 0;) {
    const Passage& passage = passages[i];
    if (passage.text.empty()) continue;
    if (passage.role == Role::optional && std::ranges::none_of(passage.names, is_mentioned)) continue;
    if (passage.role == Role::heading && (needed.empty() || needed.back()->role == Role::heading)) continue;
    needed.push_back(&passage);
    if (passage.role != Role::heading) add_words(passage.text, mentioned);
  }
  return needed;
}

}  // namespace

Passage join_needed(const std::vector<Passage>& passages) {
  const std::vector<const Passage*> needed = needed_last_first(passages);
  Passage whole;
  for (std::size_t i = needed.size(); i-- > 0;) {
    const Passage& next = *needed[i];
    const bool has_two_gaps = whole.text.ends_with("\n\n") && next.text.starts_with('\n');
    whole.text.append(next.text, has_two_gaps ? 1 : 0);
    whole.theorems.insert(whole.theorems.end(), next.theorems.begin(), next.theorems.end());
    whole.warnings.insert(whole.warnings.end(), next.warnings.begin(), next.warnings.end());
  }
  return whole;
}

}  // namespace modulo::coq
