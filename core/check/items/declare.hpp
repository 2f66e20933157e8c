// Checks one item, short of its proof or query.
#pragma once

#include <memory>
#include <optional>
#include <stop_token>
#include <string>

#include "check/incremental/snapshot.hpp"
#include "check/items/declared.hpp"

namespace modulo::check {

// Throws only Cancelled. An `import` declares nothing by itself. `theory` is the one that the item instantiates, if it
// was found.
Declared declare(const Scope& scope, std::shared_ptr<const syntax::Tree> tree, const Options& options,
                 const std::stop_token& stop, const Theory* theory = nullptr);

}  // namespace modulo::check
