// Decides where a printed term needs its sort written, by inferring sorts as its reader will.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>

#include "syntax/print/printer.hpp"

namespace modulo::syntax {

// The sorts to write, as text.
struct Annotations {
  std::map<std::size_t, std::string> terms;      // by place among all subterms, parents first
  std::map<std::uint32_t, std::string> binders;  // by variable
};

Annotations needed_annotations(const Term& term, const PrintOptions& options);
Annotations needed_annotations(const Statement& statement, const PrintOptions& options);

}  // namespace modulo::syntax
