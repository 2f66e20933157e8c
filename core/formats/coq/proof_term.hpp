// A certificate of the kernel as a Coq proof term.
#pragma once

#include <string>

#include "formats/coq/code.hpp"
#include "formats/coq/theory.hpp"

namespace modulo::coq {

// The lemma states the image of what the certificate proves. Throws Unexportable or LimitError.
Printed proof_text(const Theory& theory, const Reading& reading, const kernel::Theorem& certificate,
                   const Lemma& lemma);

}  // namespace modulo::coq
