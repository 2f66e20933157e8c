// The pass over a script's declarations, in order. It takes from the previous version all the work that still holds.
//
// An item's result depends on three things: its text, the vocabulary above it (sorts, operators, relations and laws),
// and the facts that it looked up by name. The last are recorded while it is checked, as its footprint. Take this
// script:
//
//   op + : Z, Z -> Z  infixl 50  assoc comm
//   axiom double: forall x, x + x = f(x)
//   theorem t: a + a = f(a)              by double
//   theorem u: a + a + b = b + f(a)      by t
//
// - Edit the proof of `t`. Its text is new, so it is checked again. Its statement has not changed, so it keeps the very
//   same Fact object. The footprint of `u` says that "t" led to that object, which is still so, and `u` is taken over.
// - Edit the statement of `double`. It becomes another Fact, the footprint of `t` no longer agrees, and the proof of
// `t`
//   runs again. `u` is taken over as before. Whether it is now blocked is worked out afresh by `report`, which is
//   cheap.
// - Remove `comm`. The vocabulary differs from that line on, so everything below it is checked again.
// - Add a comment or move a theorem. Items are found by their text, and their spans count from their own start, so
//   nothing is checked again.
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
