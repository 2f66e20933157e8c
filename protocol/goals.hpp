// The parameters of `modulo/rewrites`, and the spans that the goal requests share: see docs/goal-protocol.md.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "protocol/basics.hpp"

namespace modulo::protocol {

// Within a printed text, in the units of the position encoding.
struct TextSpan {
  std::uint32_t start = 0;
  std::uint32_t end = 0;
};
void from_json(const JsonView& json, TextSpan& span);
void to_json(JsonWriter& json, const TextSpan& span);

struct RewritesParams : TextDocumentPositionParams {
  std::optional<std::int64_t> version;
  std::optional<std::vector<TextSpan>> selection;
  std::optional<std::string> filter;
  std::optional<std::string> fact;
  std::optional<std::uint32_t> limit;
  std::optional<std::uint32_t> fact_limit;
};
void from_json(const JsonView& json, RewritesParams& params);

}  // namespace modulo::protocol
