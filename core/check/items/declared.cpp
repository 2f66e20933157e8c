#include "check/items/declared.hpp"

#include "check/theories/instance.hpp"

namespace modulo::check {

std::vector<LawDeclaration> Declared::laws() const {
  std::vector<LawDeclaration> all;
  if (law) all.push_back(*law);
  if (!instance) return all;
  for (const Instance::Part& part : instance->parts) {
    if (part.copy.law) all.push_back(*part.copy.law);
  }
  return all;
}

}  // namespace modulo::check
