// The equations between words of one associative operator, up to one equivalence.
//
// Operators share nothing but nodes. So it is enough that each theory finds every equality of two nodes that follows
// from its own equations, and hears of those that the others find.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <memory>
#include <vector>

#include "tactics/congruence/classes.hpp"

namespace modulo::tactics::congruence {

// How operators that are associative, but not idempotent, are treated. None suits every problem.
enum class Strategy : std::uint8_t {
  shorten,  // rules make words shorter
  unfold,   // a node that equals a word is replaced by it, which leaves fewer nodes to overlap
  // These two give sums one more law. What does not follow even then does not follow, but they prove nothing.
  absorb,  // as if they were idempotent
  cancel,  // as if operands could be subtracted
};

class WordTheory {
 public:
  WordTheory(Classes& classes, const Symbol* op, Laws laws) : classes_(classes), op_(op), laws_(laws) {}
  WordTheory(const WordTheory&) = delete;
  WordTheory& operator=(const WordTheory&) = delete;
  virtual ~WordTheory() = default;

  void add_unit(NodeId unit) { units_.emplace(classes_.node(unit).term.sort(), unit); }
  void add(Derivation equation);

  // The node has been merged into another class.
  virtual void retire(NodeId node) = 0;
  // Takes in one new or outdated equation. False if there is none.
  virtual bool digest() = 0;
  // Looks for further consequences. False if there can be none.
  virtual bool deduce() = 0;

 protected:
  virtual void take(DerivationId equation) = 0;

  [[nodiscard]] Classes& classes() const { return classes_; }
  [[nodiscard]] bool is_commutative() const { return laws_.comm; }
  // The unit of the node's sort, or kAbsent.
  [[nodiscard]] NodeId unit_for(NodeId node) const;
  [[nodiscard]] bool is_unit(NodeId node) const;

  // The equation `peak = peak`, for rewrites to be added to.
  [[nodiscard]] Derivation from_peak(const Word& peak) const;
  // A copy of an equation, likewise.
  [[nodiscard]] Derivation from_equation(DerivationId equation) const;
  // That the left sides of two equations with one right side are equal.
  [[nodiscard]] DerivationId meeting(DerivationId one, DerivationId other) const;
  // Leaves only roots in the word, and no units.
  void rename(Word& word, std::vector<WordRewrite>& rewrites) const;

 private:
  Classes& classes_;
  const Symbol* op_;
  Laws laws_;
  boost::unordered_flat_map<Sort, NodeId> units_;
};

// Knuth-Bendix completion. With `comm` it always finishes.
std::unique_ptr<WordTheory> make_completion(Classes& classes, const Symbol* op, Laws laws, bool unfolds);
// For `idem`, in polynomial time.
std::unique_ptr<WordTheory> make_semilattice(Classes& classes, const Symbol* op, Laws laws);
// For Strategy::cancel, likewise.
std::unique_ptr<WordTheory> make_cancellation(Classes& classes, const Symbol* op, Laws laws);

}  // namespace modulo::tactics::congruence
