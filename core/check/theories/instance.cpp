#include "check/theories/instance.hpp"

#include <boost/unordered/unordered_flat_set.hpp>

namespace modulo::check {
namespace {

template <class Name>
const Name* preimage(const std::map<const Name*, const Name*>& images, const Name* copy) {
  const Name* found = nullptr;
  // Two may have one image, and the order of the map is that of addresses.
  for (const auto& [original, image] : images) {
    if (image == copy && (found == nullptr || original->hash < found->hash)) found = original;
  }
  return found;
}

}  // namespace

const Symbol* Instance::original_of(const Symbol* copy) const {
  return preimage(morphism.symbols, copy);
}

const Relation* Instance::original_of(const Relation* copy) const {
  return preimage(morphism.relations, copy);
}

std::vector<const Symbol*> operators_of(const Statement& statement) {
  std::vector<const Symbol*> operators;
  boost::unordered_flat_set<const Symbol*> seen;
  for_each_term(statement, [&](const Term& side) {
    for_each_subterm(side, [&](const Term& term) {
      const Symbol* op = term.symbol()->of != nullptr ? term.symbol()->of : term.symbol();
      if (op->kind == Symbol::Kind::declared && seen.insert(op).second) operators.push_back(op);
      return true;
    });
  });
  return operators;
}

}  // namespace modulo::check
