// Words and places the reasons for which a definition is refused.
#pragma once

#include "check/scope/scope.hpp"
#include "syntax/tree.hpp"
#include "tactics/induction/define.hpp"

namespace modulo::check {

// `tree` holds the DefineItem of `op`, and `notation` already has the operator.
Diagnostic explain(const tactics::DefinitionError& error, const Symbol& op, const Scope& scope,
                   const syntax::Tree& tree, const syntax::Notation& notation, Budget& budget);

}  // namespace modulo::check
