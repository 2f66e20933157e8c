#include "tactics/congruence/derivation.hpp"

#include <algorithm>
#include <iterator>

namespace modulo::tactics::congruence {

void replace_part(Word& word, const Word& from, const Word& to, std::size_t offset, bool is_commutative) {
  if (is_commutative) {
    Word rest;
    rest.reserve(word.size());
    std::set_difference(word.begin(), word.end(), from.begin(), from.end(), std::back_inserter(rest));
    word.resize(rest.size() + to.size());
    std::merge(rest.begin(), rest.end(), to.begin(), to.end(), word.begin());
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

}  // namespace modulo::tactics::congruence
