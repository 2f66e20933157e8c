// What the job of one item leaves. Later versions of the file share it while its footprint is preserved.
#pragma once

#include <memory>
#include <optional>

#include "check/incremental/footprint.hpp"
#include "check/steps/result.hpp"

namespace modulo::check {

struct Outcome : std::enable_shared_from_this<Outcome> {
  std::optional<ProofResult> proof;
  std::optional<QueryResult> query;
  Footprint footprint;
};

}  // namespace modulo::check
