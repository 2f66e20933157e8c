// An offer as the step or calc line that takes it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ide/context/insertion_point.hpp"
#include "ide/offers/offers.hpp"

namespace modulo::ide {

struct WrittenOffer {
  std::string step;  // a calc line's edit may put more space before its `by`
  std::vector<Edit> edits;
  tactics::Application application;         // as the step will find it
  Claim result;                             // the goal afterwards
  bool backwards = false;                   // for a calc line, as it is read from the line above
  const Relation* line_relation = nullptr;  // of a calc line, whose term is the left side of `result`
};

// Nothing if no step can name this offer. It should run inside an `attempt`.
std::optional<WrittenOffer> write_offer(ItemContext& context, const Layout& layout, const InsertionPoint& point,
                                        const Offer& offer);

}  // namespace modulo::ide
