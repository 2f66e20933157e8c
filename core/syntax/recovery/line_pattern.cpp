#include "syntax/recovery/line_pattern.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "syntax/grammar/keywords.hpp"
#include "syntax/recovery/advice.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/text/token.hpp"

namespace modulo::syntax {
namespace {

using Atoms = std::span<const std::string_view>;

constexpr std::string_view kHoles = "ABCNKF";
using Fillings = std::array<std::string_view, kHoles.size()>;

std::size_t hole_of(std::string_view atom) {
  return atom.size() == 1 ? kHoles.find(atom) : std::string_view::npos;
}

bool fits_atom(std::string_view wanted, std::string_view atom) {
  if (wanted == "N") return starts_with_letter(atom);
  if (wanted == "F") return atom == "axiom" || atom == "theorem" || atom == "lemma" || atom == "have";
  if (wanted == "K") return starts_proof_line(atom);
  return std::ranges::equal(wanted, atom, [](char ours, char theirs) { return ours == ascii_lower(theirs); });
}

int depth_change(std::string_view atom) {
  if (atom == "(" || atom == "[" || atom == "{") return 1;
  return atom == ")" || atom == "]" || atom == "}" ? -1 : 0;
}

// How many atoms are left after the match. It recurses no deeper than the pattern is long.
std::optional<std::size_t> match_atoms(Atoms pattern, Atoms atoms, Fillings& fillings) {
  if (pattern.empty()) return atoms.size();
  const std::string_view wanted = pattern.front();
  if (wanted == "$") return atoms.empty() ? std::optional<std::size_t>(0) : std::nullopt;
  const bool is_run = wanted == "A" || wanted == "B" || wanted == "C";
  if (atoms.empty() || (!is_run && !fits_atom(wanted, atoms.front()))) return std::nullopt;
  int depth = 0;
  for (std::size_t count = 1; count <= (is_run ? atoms.size() : 1) && depth >= 0; ++count) {
    if (is_run) depth += depth_change(atoms[count - 1]);
    if (depth != 0) continue;
    if (const auto left = match_atoms(pattern.subspan(1), atoms.subspan(count), fillings)) {
      if (hole_of(wanted) < kHoles.size())
        fillings.at(hole_of(wanted)) = {atoms.front().begin(), atoms[count - 1].end()};
      return left;
    }
  }
  return std::nullopt;
}

std::string filled(std::string_view result, const Fillings& fillings) {
  std::string text;
  for (const char byte : result) {
    const std::size_t hole = kHoles.find(byte);
    text += hole < kHoles.size() ? fillings.at(hole) : std::string_view(&byte, 1);
  }
  return text;
}

}  // namespace

std::vector<std::string_view> atoms_of(std::string_view line) {
  std::vector<std::string_view> atoms;
  for (const Token& token : tokenize(line)) {
    for (std::string_view rest = token.span.of(line); !rest.empty(); rest.remove_prefix(atoms.back().size())) {
      const bool is_whole = token.kind != TokenKind::symbol && token.kind != TokenKind::sort_variable;
      const std::size_t length = starts_with_letter(rest) || is_whole ? rest.size() : character_at(rest, 0).length;
      atoms.push_back(rest.substr(0, length));
    }
  }
  return atoms;
}

std::optional<std::string> rephrased(std::string_view line, const std::vector<std::string_view>& atoms,
                                     const std::vector<std::string_view>& pattern, std::string_view result) {
  const bool is_anchored = pattern.front() == "^";
  Fillings fillings;
  for (std::size_t first = 0; first < atoms.size() && (first == 0 || !is_anchored); ++first) {
    const auto left = match_atoms(Atoms(pattern).subspan(is_anchored ? 1 : 0), Atoms(atoms).subspan(first), fillings);
    if (!left) continue;
    return std::string(line.begin(), atoms[first].begin()) + filled(result, fillings) +
           std::string(atoms[atoms.size() - *left - 1].end(), line.end());
  }
  return std::nullopt;
}

}  // namespace modulo::syntax
