// A certificate of the kernel as a Coq proof term.
#pragma once

#include <string>

#include "formats/coq/code.hpp"
#include "formats/coq/theory.hpp"

namespace modulo::coq {

// `signature` is the one that the kernel had. Throws Unexportable or LimitError.
Printed proof_text(const Theory& theory, const Signature& signature, const kernel::Theorem& certificate,
                   const std::string& name);

}  // namespace modulo::coq
