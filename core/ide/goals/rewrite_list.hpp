// The steps that apply to the goal at a cursor, grouped by fact, for a panel.
#pragma once

#include <cstddef>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "ide/goals/goal_view.hpp"

namespace modulo::ide {

inline constexpr std::size_t kUsualRewritesPerFact = 3;
inline constexpr std::size_t kUsualFactsListed = 30;

struct RewriteQuery {
  std::vector<Span> selection;  // of the goal's text; a redex must overlap each
  std::string filter;           // each word must be in the fact's name or statement, or in the result
  std::optional<std::string> fact;
  std::size_t limit = kUsualRewritesPerFact;
  std::size_t fact_limit = kUsualFactsListed;
};

struct ListedRewrite {
  std::string step;
  bool backwards = false;
  std::vector<NamedText> substitution;
  std::string result;
  std::vector<std::string> premises;  // those that stay open
  bool closes = false;
  std::vector<Span> redex;  // in the goal's text
  std::vector<Edit> edits;
  std::size_t cursor = 0;  // where the step ends in the text of the last edit
};

struct FactRewrites {
  std::string name;
  std::string statement;
  std::vector<ListedRewrite> rewrites;
  bool has_more = false;
};

struct RewriteList {
  std::vector<FactRewrites> facts;  // best first
  bool has_more = false;
};

// For the first goal of `goal_view`, and nothing where that gives nothing. Throws only Cancelled.
std::optional<RewriteList> list_rewrites(const check::Snapshot& snapshot, Offset cursor, const RewriteQuery& query = {},
                                         const std::stop_token& stop = {});

}  // namespace modulo::ide
