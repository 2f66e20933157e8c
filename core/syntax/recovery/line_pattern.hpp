// Search and replace in one line of a script, which need not parse.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace modulo::syntax {

// Names and strings whole, and other characters one by one. They are views of `line`.
std::vector<std::string_view> atoms_of(std::string_view line);

// Replaces the first match of `pattern` in `line`, whose atoms are given. Spaces and the case of names do not count.
// `^` starts the line and `$` ends it. Capitals are holes, which `result` may use:
//   A B C   the shortest run of atoms that fits, with its brackets balanced
//   N       a name
//   K       a word that starts a line of a proof, ours or another prover's
//   F       a word that starts a statement
std::optional<std::string> rephrased(std::string_view line, const std::vector<std::string_view>& atoms,
                                     const std::vector<std::string_view>& pattern, std::string_view result);

}  // namespace modulo::syntax
