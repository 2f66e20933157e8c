// A path from a goal's left side to its right, as the lines of a calc.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tactics/goal.hpp"

namespace modulo::search {

struct ChainLine {
  const Relation* relation = nullptr;
  Term term;
  tactics::Use hint;
};
using Chain = std::vector<ChainLine>;

// The line from `from` to `to` by this one hint, under the strongest relation for which a short search confirms it.
// It is one that implies `weakest`, or is `weakest` itself if that is not reflexive.
std::optional<ChainLine> confirmed_line(match::Matcher& matcher, const tactics::Goal& goal, const Term& from,
                                        const Term& to, const Relation* weakest, const tactics::Use& hint);

// Takes lines with all their bindings and the weakest relations that will do. Skips detours, strengthens the relations,
// and drops the bindings that it can do without. Nothing if some line is not confirmed.
std::optional<Chain> polished(match::Matcher& matcher, const tactics::Goal& goal, Chain path);

}  // namespace modulo::search
