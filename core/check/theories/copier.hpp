// Takes a theory through the kernel's interpretation, step by step, and names what comes out.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "check/items/declared.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"

namespace modulo::check {

struct CopyRequest {
  const Theory& theory;
  Span span;  // of the theory's name, which stands for all the new names
  std::span<const FactPtr> by;
  std::map<std::size_t, Entity> declared;  // new operators and relations, by their originals' steps
  bool keeps_proofs = false;
};

struct Copies {
  std::vector<Entity> entities;            // in the order of the steps, and then the rule lists
  std::vector<MissingAssumption> missing;  // if there is any, the rest is void
};

// Completes an instance that has its morphism and treatments. Throws LawError, ItemError or LimitError.
Copies copy_theory(const Scope& scope, const CopyRequest& request, Instance& instance, Budget& budget);

}  // namespace modulo::check
