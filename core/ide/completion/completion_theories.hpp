// The names of theories, and of their parameters.
#pragma once

#include <vector>

#include "ide/completion/completion.hpp"

namespace modulo::ide {

// The blocks in scope, latest first, and then the library's theories.
std::vector<Completion> theory_completions(const check::Scope& scope);

// The modules that `import` takes.
std::vector<Completion> library_completions();

// What `with` may rename in an instance of that theory. None if it is unknown.
std::vector<Completion> parameter_completions(const check::Item& item, const syntax::TheoryName& name);

// Whether an `end` at the offset would close a `theory` block that lacks one.
bool lacks_end_of_theory(const check::Snapshot& snapshot, syntax::Offset offset);

}  // namespace modulo::ide
