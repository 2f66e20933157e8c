// The terms that one use of a fact leads to from a term, at one end of a goal.
#pragma once

#include <bitset>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "tactics/goal.hpp"

namespace modulo::search {

enum class NeighbourKind : std::uint8_t {
  direct,  // the term shows all of the pattern, and the match and the premises fix every variable
  guess,   // it invents a unit, takes a bare variable as pattern, or picks values for open variables
};

struct Neighbour {
  const Term& result;  // ground, and in normal form
  const FactPtr& fact;
  const Substitution& values;
  bool crosses;  // the fact gives the goal's relation, which is not reflexive, for the whole term
};

// Runs `work` for at most `steps`. A size limit ends it quietly too.
void try_within(Budget& budget, std::uint64_t steps, const std::function<void()>& work);

class Neighbours {
 public:
  // Returns false to stop.
  using Visitor = std::function<bool(const Neighbour&)>;

  // The matcher and the goal must outlive this.
  Neighbours(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts);

  // Each fact has a small allowance, so this lists the first moves of each, not always all. Moves that cross are
  // tried only with `may_cross`.
  void visit(const Term& term, tactics::Side end, NeighbourKind kind, bool may_cross, const Visitor& visitor);

 private:
  using SymbolBits = std::bitset<512>;  // different symbols may share one

  struct Way {
    FactPtr fact;
    match::Rule rule;
    bool backwards;
    SymbolBits symbols;  // of the pattern
    bool crosses = false;
  };
  struct Expansion;

  static SymbolBits symbols_in(const Term& term);
  void follow(const Way& way, Expansion& expansion);
  bool complete(const Way& way, const Term& result, const Substitution& values, Expansion& expansion);
  bool guess(const Way& way, const Term& result, const Substitution& values, std::span<const Term> open,
             std::size_t width, Expansion& expansion);

  match::Matcher& matcher_;
  const tactics::Goal& goal_;
  std::vector<Way> ways_;
  std::vector<Term> goal_terms_;  // subterms of the goal and its hypotheses
  std::vector<Term> fact_terms_;  // ground subterms of the facts
};

}  // namespace modulo::search
