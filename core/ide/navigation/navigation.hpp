// Where the name at the cursor is introduced, and where it is used. All of these throw Cancelled if they are stopped.
#pragma once

#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "check/origin.hpp"

namespace modulo::ide {

using check::Origin;
using syntax::Offset;
using syntax::Span;

struct NameAt {
  Span span;  // in the file
  std::string spelling;
  Origin origin;
};

// The name that holds the offset, or else the one that ends there.
std::optional<NameAt> name_at(const check::Snapshot& snapshot, Offset offset, const std::stop_token& stop = {});

struct Definition {
  Span from;  // what the cursor is on
  const check::Snapshot* file = nullptr;
  Span whole;
  Span name;
};

// On an `import` line, it is the start of that file.
std::optional<Definition> definition(const check::Snapshot& snapshot, Offset offset, const std::stop_token& stop = {});

struct NameUse {
  Span span;
  bool declares = false;
};

// Whether the file is that of the origin, or imports it.
bool can_see(const check::Snapshot& file, const Origin& origin);
// In one file, which need not be the one that the name was found in. In the order of the text.
std::vector<NameUse> uses_in(const check::Snapshot& file, const NameAt& name, const std::stop_token& stop = {});

}  // namespace modulo::ide
