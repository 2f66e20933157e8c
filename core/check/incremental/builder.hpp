// The pass over a script's declarations, in order. It takes from the previous version all the work that still holds.
#pragma once

#include <stop_token>
#include <string>

#include "check/incremental/snapshot.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::check {

class Importer;

// `previous` may be null; otherwise it has the same options. Throws Cancelled.
SnapshotPtr build_snapshot(const std::string& file, syntax::Decoded decoded, const Options& options,
                           const Snapshot* previous, Importer& importer, const std::stop_token& stop);

}  // namespace modulo::check
