// Writes the report of `modulo check` to standard output, a file at a time.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "check/report.hpp"
#include "check/steps/result.hpp"

namespace modulo::server {

// Output is written in pieces of about this size, which stay in the cache.
inline constexpr std::size_t kOutputChunkBytes = std::size_t{64} << 10;

class Reporter {
 public:
  virtual ~Reporter() = default;

  virtual void add_file(const std::string& path, const check::Snapshot& snapshot, const check::Report& report) = 0;
  virtual void finish() = 0;
};

std::unique_ptr<Reporter> make_json_reporter();
std::unique_ptr<Reporter> make_text_reporter();

struct PlacedAnswer {
  syntax::Offset offset = 0;
  const check::Answer* answer = nullptr;
};
// Those of queries and of `instances` steps, in the order of the text.
std::vector<PlacedAnswer> answers_of(const check::Snapshot& snapshot, const check::Report& report);

// A failure shows when the program exits.
void write_output(std::string_view bytes);

}  // namespace modulo::server
