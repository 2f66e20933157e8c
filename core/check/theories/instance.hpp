// What `instance THEORY for …` or `sort H : THEORY` made. The theory itself is Item::theory.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "kernel/rules/theory.hpp"
#include "term/morphism.hpp"

namespace modulo::check {

struct Instance {
  // What became of one step of the theory.
  struct Part {
    kernel::Copy copy;
    // An earlier instance gave the same `copy.fact`. That is the one held here, and it is not among the entities.
    bool is_known = false;
    // Of a definition that was copied or identified: a fact for each equation, in order. Those of a copy are new, and
    // follow its operator among the entities. Those of an identified one are new and follow from `proofs`, unless the
    // target's own equations say just the same, in which case they are those.
    std::vector<FactPtr> equations;
    std::vector<kernel::Theorem> proofs;  // of the obligations, with Options::keep_certificates
  };

  std::string theory;
  Morphism morphism;
  std::map<const Symbol*, kernel::Treatment> treatments;
  bool is_assumed = false;  // by `sort H : THEORY`
  std::vector<Part> parts;  // one for each step of the theory

  // What discharged the assumptions: these facts, and the laws of these operators. Those are the scope's laws, and
  // also the laws that the theory proves, if they were copied before the assumption came up.
  std::vector<FactPtr> cited;
  std::vector<const Symbol*> operators;
  std::vector<std::size_t> discharging_laws;  // indices into `parts`

  // The operator or relation of the theory of which this is the image, or null.
  [[nodiscard]] const Symbol* original_of(const Symbol* copy) const;
  [[nodiscard]] const Relation* original_of(const Relation* copy) const;
};

// Each once, in order of first occurrence. A numeral counts as its `+`, and an operator as a value as itself.
std::vector<const Symbol*> operators_of(const Statement& statement);

}  // namespace modulo::check
