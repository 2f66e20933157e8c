// Which spellings become Coq notations. A wrong one would break Coq's grammar, so only those known to be safe do.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <utility>

#include "term/symbol.hpp"

namespace modulo::coq {

// Coq's levels: lower binds tighter.
inline constexpr int kAtomLevel = 0, kApplicationLevel = 10, kRelationLevel = 70;

struct Notation {
  std::string token;                       // empty if there is no notation
  Fixity::Kind kind = Fixity::Kind::none;  // as Coq reads it; none for a constant
  int level = kAtomLevel;

  explicit operator bool() const { return !token.empty(); }
  // The Coq command that makes it stand for `name`.
  [[nodiscard]] std::string declaration(const std::string& name) const;
};

// An overloaded spelling gets a subscript from its second use on.
class Notations {
 public:
  Notation choose(const Symbol& symbol);
  Notation choose(const Relation& relation);

 private:
  Notation distinguish(Notation notation);

  std::map<std::pair<std::string, bool>, std::size_t> uses_;  // by token, and whether it starts a term
};

}  // namespace modulo::coq
