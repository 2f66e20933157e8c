// A checked script as one self-contained Coq file. See docs/coq.md.
#pragma once

#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::coq {

struct Omission {
  std::string name;    // of a theorem of the script itself; empty if it has none
  std::string reason;  // completes "it is left out, because …"
};

struct Export {
  std::string text;
  std::vector<std::string> theorems;  // the Coq names of those in `text`, imported ones included, in order
  std::vector<Omission> left_out;     // in the order of the script
  std::vector<std::string> warnings;  // about what is in `text`
};

// The snapshot must have been read with Options::keep_certificates, and have no pending job.
Export export_script(const check::Snapshot& snapshot);

}  // namespace modulo::coq
