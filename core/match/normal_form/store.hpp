// Normal forms, interned: two are equal exactly when their ids are. Each head carries the laws of the position where
// it stands, so nothing that works on ids needs to think about relations. No order ever depends on an id.
//
// A sum of more than kMostSpeltOnes ones holds one `1`, and right after it a *count*: a leaf for all the others. A
// count is no operand and never stands anywhere else. Everything behaves as if the ones were spelt out.
#pragma once

#include <array>
#include <boost/container/small_vector.hpp>
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <compare>
#include <cstdint>
#include <deque>
#include <memory_resource>
#include <optional>
#include <span>
#include <tuple>
#include <vector>

#include "term/limits.hpp"
#include "term/numeral.hpp"
#include "term/signature.hpp"

namespace modulo::match {

using Id = std::uint32_t;
using HeadId = std::uint32_t;
using Ids = std::vector<Id>;
inline constexpr std::uint32_t kNone = UINT32_MAX;

// Which arrangements of a head's arguments are one term.
enum class Theory : std::uint8_t {
  free,
  pair,  // commutative only
  word,  // associative only
  bag,   // both
};

struct Head {
  const Symbol* symbol;
  Laws laws;
  // Of a variable: values under different views are in different normal forms. Of a numeral leaf: where its value is.
  std::uint32_t view;
  Theory theory;
  bool counts_ones;  // a `+` whose sums hold counts
  bool is_count;     // any other numeral leaf stands where its `+` lacks the laws, and is like a constant
  std::array<std::uint64_t, 2> rank;  // agrees with the order of heads wherever two ranks differ
  // The first node without arguments that has this head. It is nearly always the only one, and is kept out of the
  // index.
  Id leaf = kNone;
  Sort leaf_sort;
};

inline std::uint64_t symbol_bit(const Symbol& symbol) {
  return std::uint64_t{1} << (symbol.hash % 64);
}

struct Node {
  const Id* arguments;
  Sort sort;
  std::uint64_t symbols;  // a bit for each symbol in it, variables apart; different symbols may share one
  std::uint32_t arity;
  HeadId head;
  std::uint32_t hash;
  bool has_variables;
  bool has_sort_variables;
  bool has_count;  // among its own arguments
};

class Store {
 public:
  explicit Store(Budget& budget) : budget_(budget), index_(0, NodeHash{this}, NodeEqual{this}) {}
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;
  ~Store() = default;

  HeadId head_for(const Symbol* symbol, const Laws& laws, std::uint32_t view);

  // The arguments must be those of a normal form.
  Id intern(HeadId head, Sort sort, std::span<const Id> arguments);
  [[nodiscard]] Id find(HeadId head, Sort sort, std::span<const Id> arguments) const;
  // Applies the head's laws to arguments that are in normal form.
  Id combine(HeadId head, Sort sort, std::span<const Id> arguments);
  // Some operands of an associative node, in their order there, as a term.
  Id part(Id whole, std::span<const Id> operands);
  // Flattens and orders the arguments as the head's laws say, and drops nothing.
  void arrange(HeadId head, std::span<const Id> arguments, Ids& arranged);

  // A count, which is only fit to be combined, or else a numeral leaf that stands for itself.
  Id numeral(const Symbol* symbol, Sort sort, const Natural& value, bool is_count);
  // Adds so many ones to the operands of a sum, as a normal form holds them.
  void append_ones(HeadId sum, Id one, const Natural& count, Ids& operands);
  [[nodiscard]] bool is_count(Id id) const { return head_of(id).is_count; }
  [[nodiscard]] const Natural& value(Id numeral) const { return values_[head_of(numeral).view]; }

  [[nodiscard]] const Node& node(Id id) const { return nodes_[id]; }
  [[nodiscard]] const Head& head(HeadId head) const { return heads_[head]; }
  [[nodiscard]] const Head& head_of(Id id) const { return heads_[nodes_[id].head]; }
  // Stays valid as the store grows.
  [[nodiscard]] std::span<const Id> arguments(Id id) const { return {nodes_[id].arguments, nodes_[id].arity}; }
  [[nodiscard]] bool is_variable(Id id) const { return head_of(id).symbol->kind == Symbol::Kind::variable; }

  // The order of operands: constants and variables by name, then applications by their operator's name and then by
  // their arguments, then the hole. Sorts break ties.
  [[nodiscard]] std::strong_ordering compare(Id left, Id right) const;
  [[nodiscard]] std::strong_ordering compare_heads(HeadId left, HeadId right) const;

  Term term(Id id);
  // That of two or more neighbouring operands of an associative node.
  Term term_of_stretch(Id whole, std::uint32_t from, std::uint32_t to);
  [[nodiscard]] bool is_term_of(Id id, const Term& term) const {
    return term && id < terms_.size() && terms_[id].identity() == term.identity();
  }
  [[nodiscard]] Budget& budget() const { return budget_; }

 private:
  struct Key {
    HeadId head;
    Sort sort;
    std::span<const Id> arguments;
    std::uint32_t hash;
  };
  struct NodeHash {
    using is_transparent = void;
    const Store* store;
    std::size_t operator()(Id id) const { return store->nodes_[id].hash; }
    std::size_t operator()(const Key& key) const { return key.hash; }
  };
  struct NodeEqual {
    using is_transparent = void;
    const Store* store;
    bool operator()(Id left, Id right) const { return left == right; }
    bool operator()(const Key& key, Id id) const;
  };

  using HeadKey = std::tuple<const Symbol*, const Symbol*, std::uint64_t>;
  struct HeadHash {
    std::size_t operator()(const HeadKey& key) const;
  };

  // Whether the leaf of this sort is, or would be, the head's own.
  [[nodiscard]] bool is_first_leaf(HeadId head, Sort sort) const {
    return heads_[head].leaf == kNone || heads_[head].leaf_sort == sort;
  }
  // The one that a `1` or a count stands for. Null for any other operand.
  [[nodiscard]] const Symbol* one_of(Id operand) const;
  // Whether an operand sorts after all ones and counts, which lets a scan stop early.
  [[nodiscard]] bool is_past_ones(Id operand) const { return head_of(operand).rank[0] > std::uint64_t{'1'} << 48U; }
  [[nodiscard]] bool holds_count(std::span<const Id> operands) const;
  void count_ones(HeadId sum, Ids& operands);
  [[nodiscard]] std::strong_ordering compare_numerals(const Head& left, const Head& right) const;
  // Of two sums that first differ at `place`. Nothing unless that is because one of them has more ones.
  [[nodiscard]] std::optional<std::strong_ordering> compare_counted(Id left, Id right, std::size_t place) const;
  static Key key_of(HeadId head, Sort sort, std::span<const Id> arguments);

  Budget& budget_;
  std::vector<Head> heads_;
  boost::unordered_flat_map<HeadKey, HeadId, HeadHash> head_index_;
  boost::unordered_flat_map<std::tuple<const Symbol*, Natural, bool>, HeadId> numeral_heads_;
  std::deque<Natural> values_;
  std::vector<Node> nodes_;
  std::pmr::monotonic_buffer_resource arena_;
  boost::unordered_flat_set<Id, NodeHash, NodeEqual> index_;
  std::vector<Term> terms_;
};

}  // namespace modulo::match
