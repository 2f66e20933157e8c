// Checks one item, short of its proof or query.
#pragma once

#include <memory>
#include <optional>
#include <stop_token>
#include <string>

#include "check/incremental/snapshot.hpp"
#include "check/items/declared.hpp"

namespace modulo::check {

// Throws only Cancelled. An `import` declares nothing by itself.
Declared declare(const Scope& scope, std::shared_ptr<const syntax::Tree> tree, const Options& options,
                 const std::stop_token& stop);

// Why an entity cannot be declared beside an earlier one of its name.
struct Clash {
  const Declaration* earlier = nullptr;
  std::string message;
};
std::optional<Clash> find_clash(const Scope& scope, const Entity& entity);

// A link to the name of a declaration.
Related related_to(const Declaration& declaration, std::string message);

}  // namespace modulo::check
