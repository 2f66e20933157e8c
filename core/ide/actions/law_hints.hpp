// Facts that state a law or a morphism which the script has not registered. Only the editor shows these.
#pragma once

#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

inline constexpr std::string_view kLawHintCode = "unregistered-law";

struct LawHint {
  syntax::Span span;  // the fact's name, from the start of the file
  std::string message;
  std::string declaration;             // the `instance` or `proper` item that registers it
  const check::Item* after = nullptr;  // the first item that the declaration can follow
};

// Neither needs any job to have run. Both throw only Cancelled.
std::vector<LawHint> law_hints(const check::Snapshot& snapshot, const std::stop_token& stop = {});
std::vector<LawHint> law_hints(const check::Item& item, const std::stop_token& stop = {});

}  // namespace modulo::ide
