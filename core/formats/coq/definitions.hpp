// A definition as a Coq function, with one `fix` for each argument of its order, and the proofs of its equations.
#pragma once

#include <string>

#include "formats/coq/code.hpp"
#include "formats/coq/theory.hpp"
#include "kernel/rules/definition.hpp"

namespace modulo::coq {

// The names that a recursive definition needs besides its own. Its equations follow from one lemma, that the function
// equals its body. Coq proves that with variables for the arguments, so it cannot start on a long computation.
struct Unfolding {
  std::string body;
  std::string lemma;
};

// The theory must have a name for the operator, and no notation for it yet.
std::string definition_text(const Theory& theory, const Signature& signature, const kernel::Definition& definition);
std::string unfolding_text(const Theory& theory, const Signature& signature, const kernel::Definition& definition,
                           const Unfolding& unfolding);

// `unfolding` is not used unless the definition is recursive.
Printed equation_proof_text(const Theory& theory, const Signature& signature, const kernel::Definition& definition,
                            const Unfolding& unfolding, std::size_t equation, const std::string& name);

}  // namespace modulo::coq
