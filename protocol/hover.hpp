// `textDocument/hover`.
#pragma once

#include "protocol/basics.hpp"

namespace modulo::protocol {

struct Hover {
  MarkupContent contents;
  Range range;
};

inline void to_json(JsonWriter& json, const Hover& hover) {
  json.object([&] {
    json.field("contents", hover.contents);
    json.field("range", hover.range);
  });
}

}  // namespace modulo::protocol
