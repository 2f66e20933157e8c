#include "protocol/goals.hpp"

namespace modulo::protocol {

void from_json(const JsonView& json, TextSpan& span) {
  const auto ends = json.as<std::vector<std::uint32_t>>();
  if (ends.size() != 2 || ends[0] > ends[1]) json.reject("a span [start, end]");
  span = {ends[0], ends[1]};
}

void to_json(JsonWriter& json, const TextSpan& span) {
  json.array([&] {
    json.integer(span.start);
    json.integer(span.end);
  });
}

void from_json(const JsonView& json, RewritesParams& params) {
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  json.read("version", params.version);
  json.read("selection", params.selection);
  json.read("filter", params.filter);
  json.read("fact", params.fact);
  json.read("limit", params.limit);
  json.read("factLimit", params.fact_limit);
}

}  // namespace modulo::protocol
