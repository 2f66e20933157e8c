// The patterns that can follow the word `case`.
#pragma once

#include <stop_token>
#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

// Those that no other `case` of the same step picks. `word` is where the pattern goes, in the snapshot's text.
std::vector<std::string> cases_left(const check::Item& item, syntax::Span word, const std::stop_token& stop);

}  // namespace modulo::ide
