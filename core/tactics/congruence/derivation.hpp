// What completion works on, and its notes on why each equation holds. Only the notes that the goal needs are ever
// turned into theorems.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "term/signature.hpp"

namespace modulo::tactics::congruence {

using NodeId = std::uint32_t;
using DerivationId = std::uint32_t;
inline constexpr std::uint32_t kAbsent = UINT32_MAX;

// A term, taken up to one equivalence. Completion sees it as a constant.
struct Node {
  Term term;
  const Relation* relation = nullptr;
};

// The operands of an associative operator, sorted if it is commutative. The empty word is its unit.
using Word = std::vector<NodeId>;

// One rewrite of a word.
struct WordRewrite {
  enum class Kind : std::uint8_t {
    rule,    // one side of an equation becomes the other
    absorb,  // the same, but under `idem`, so that the first side stays
    rename,  // a node becomes another of its class
    erase,   // the same, where the other is the unit
  };

  Kind kind = Kind::rule;
  bool backwards = false;
  std::uint32_t source = 0;  // the equation, or the node that goes
  NodeId target = kAbsent;
  std::uint32_t offset = 0;  // where the word is not commutative
};

// A node as an operator, not an associative one, on other nodes. Without an operator it is its one argument, the same
// term up to `=`.
struct Application {
  const Symbol* op = nullptr;
  NodeId node = kAbsent;
  std::vector<NodeId> arguments;
  bool is_commutative = false;
  std::vector<NodeId> units;  // for each argument the unit of its sort, or kAbsent; empty if there is no unit
};

// The equation `left = right`. If it has no operator, each side is one node.
struct Derivation {
  enum class Kind : std::uint8_t {
    laws,
    hypothesis,  // number `first`
    arguments,   // of the applications `first` and `second` are equal, perhaps crosswise
    unit,        // argument `second` of application `first` is its unit
    rewrites,    // lead from `peak` to each side
  };

  Kind kind = Kind::laws;
  const Symbol* op = nullptr;
  Laws laws;
  Word left;
  Word right;
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  bool is_crossed = false;
  Word peak;
  std::vector<WordRewrite> to_left;
  std::vector<WordRewrite> to_right;
};

// Puts `to` in place of `from`, which the word must hold.
void replace_part(Word& word, const Word& from, const Word& to, std::size_t offset, bool is_commutative);
// The least sorted word that holds both.
Word word_union(const Word& one, const Word& other);

}  // namespace modulo::tactics::congruence
