// Diagnostics and verdicts, from the jobs of a snapshot that have finished so far. Spans count from the file's start.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "check/steps/result.hpp"

namespace modulo::check {

// A theorem is pending until it has been run, and so has every theorem that could still block it.
enum class Verdict : std::uint8_t { proved, open, failed, blocked, pending };

std::string_view to_string(Verdict verdict);

struct TheoremReport {
  const Item* item = nullptr;
  std::string_view name;  // empty if it has none
  Span name_span;         // or else that of its keyword
  Verdict verdict = Verdict::pending;
};

struct Report {
  std::vector<Diagnostic> diagnostics;  // in the order of the text
  std::vector<TheoremReport> theorems;  // likewise; only this file's
  std::vector<Answer> assumptions;      // for each `show assumptions` whose theorem is no longer pending
  std::size_t pending_jobs = 0;         // those of imports too

  // No error, and every theorem proved.
  [[nodiscard]] bool is_success() const;
};

// Linear in the number of items, and safe while jobs run.
Report report(const Snapshot& snapshot);

}  // namespace modulo::check
