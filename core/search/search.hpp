// "Find a proof": a search from both sides of a goal for a chain of single uses of facts. Nothing here is trusted.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include "search/chain.hpp"

namespace modulo::search {

struct SearchOptions {
  std::uint64_t steps = kDefaultBudget;  // the matcher's own budget should be well above this
  // Gets each chain that is found, until it takes one.
  std::function<bool(const Chain&)> accept;
  std::function<void(unsigned percent)> report;  // optional: how much of its allowance the search has used
};

struct SearchResult {
  enum class End : std::uint8_t {
    found,
    no_moves,  // it tried every step that it knows; others, such as a cleverer guess, may still lead to a proof
    out_of_steps,
    out_of_room,
  };

  End end = End::no_moves;
  std::size_t terms = 0;  // how many it reached
};

// The goal's sides must differ, or its relation have no laws. `facts` include the hypotheses, and their order breaks
// ties. Throws Cancelled, or LimitError if the goal itself is too large.
SearchResult search_proof(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts,
                          const SearchOptions& options);

}  // namespace modulo::search
