// A certificate of the kernel as a Coq proof term.
#pragma once

#include <string>

#include "coq/code.hpp"
#include "coq/theory.hpp"

namespace modulo::coq {

// `signature` is the one that the kernel had. Throws Unexportable or LimitError.
Printed proof_text(const Theory& theory, const Signature& signature, const kernel::Theorem& certificate,
                   const std::string& name);

}  // namespace modulo::coq
