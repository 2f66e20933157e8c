#include "prove/congruence/derivation.hpp"

#include <algorithm>
#include <iterator>

namespace modulo::prove::congruence {

void replace_part(Word& word, const Word& from, const Word& to, std::size_t offset, bool is_commutative) {
  if (is_commutative) {
    for (const NodeId node : from) word.erase(std::lower_bound(word.begin(), word.end(), node));
    for (const NodeId node : to) word.insert(std::upper_bound(word.begin(), word.end(), node), node);
    return;
  }
  const auto start = word.begin() + static_cast<std::ptrdiff_t>(offset);
  word.insert(word.erase(start, start + std::ssize(from)), to.begin(), to.end());
}

Word word_union(const Word& one, const Word& other) {
  Word both;
  both.reserve(one.size() + other.size());
  std::set_union(one.begin(), one.end(), other.begin(), other.end(), std::back_inserter(both));
  return both;
}

}  // namespace modulo::prove::congruence
