// The names that a session has made and met: which scope owns each local and fixed sort, and which operators occur.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "kernel/rules/theorem.hpp"
#include "term/limits.hpp"

namespace modulo::kernel {

void unite(ScopeSet& into, const ScopeSet& more);

class Vocabulary {
 public:
  explicit Vocabulary(Budget& budget) : budget_(budget) {}

  Term fresh_local(std::string_view name, Sort sort, std::uint32_t scope);
  Sort fresh_sort(std::string_view name, std::uint32_t scope);

  // Adds the scopes of its locals and fixed sorts. Throws Refusal for one that was not made here.
  void meet(const Term& term, ScopeSet& scopes);

  [[nodiscard]] const std::vector<const Symbol*>& operators() const { return operators_; }

 private:
  void list(const Symbol* op);
  void meet(Sort sort, ScopeSet& scopes);

  Budget& budget_;
  std::vector<std::pair<Term, std::uint32_t>> locals_;  // by index, each with its scope
  std::vector<std::pair<Sort, std::uint32_t>> sorts_;   // likewise
  boost::unordered_flat_map<const void*, std::pair<Term, ScopeSet>> met_;
  boost::unordered_flat_set<const Symbol*> is_listed_;
  std::vector<const Symbol*> operators_;
};

}  // namespace modulo::kernel
