// A definition as a Coq function, with one `fix` for each argument of its order, and the proofs of its equations.
#pragma once

#include <string>

#include "formats/coq/code.hpp"
#include "formats/coq/theory.hpp"
#include "kernel/rules/definition.hpp"

namespace modulo::coq {

// The theory must have a name for the operator, and no notation for it yet.
std::string definition_text(const Theory& theory, const Signature& signature, const kernel::Definition& definition);

Printed equation_proof_text(const Theory& theory, const Signature& signature, const kernel::Definition& definition,
                            std::size_t equation, const std::string& name);

}  // namespace modulo::coq
