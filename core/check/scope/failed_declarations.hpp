// Explains an unknown name that the file does try to declare: too late, or with an error.
#pragma once

#include <map>
#include <string_view>
#include <utility>

#include "check/incremental/snapshot.hpp"

namespace modulo::check {

class WrittenNames {
 public:
  explicit WrittenNames(const Snapshot& snapshot);

  // Its span counts from the start of the file, and it has an unknown name.
  void explain(Diagnostic& diagnostic) const;

 private:
  const Snapshot& snapshot_;
  std::map<std::pair<Namespace, std::string_view>, std::pair<const Item*, Span>> first_;
};

}  // namespace modulo::check
