// Terms as text, with no needless parentheses. The time taken is bounded by the size cap, not by the term.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "syntax/grammar/notation.hpp"
#include "syntax/text/span.hpp"
#include "term/statement.hpp"

namespace modulo::syntax {

inline constexpr std::size_t kMaxPrintedSize = std::size_t{64} << 20U;
// Enough for a message or a hover.
inline constexpr std::size_t kBriefPrintedSize = 2'000;

struct PrintOptions {
  // That of the place where the text will be read. Without it, symbols that touch are always kept apart: `- -x`.
  const Notation* notation = nullptr;
  std::size_t max_size = kMaxPrintedSize;  // in bytes
  // Writes `(nil : List(Nat))` and `forall x : Nat` where the sort would otherwise be lost. Local constants, and
  // variables that the printed text does not bind, are taken to have known sorts.
  bool annotate = false;
  // For `annotate`: every constant and operator with this spelling, and whether several relations have it.
  // By default nothing is overloaded.
  std::function<std::vector<const Symbol*>(const std::string& spelling)> overloads;
  std::function<bool(const std::string& spelling)> is_overloaded_relation;
  // For `annotate`: whether a symbol gives way to the others of its spelling. By default none does.
  std::function<bool(const Symbol*)> is_weak;
  // For `annotate`: the reader knows the sort of the whole term, as after `x :=` or in a calc line.
  bool sort_is_known = false;
  bool record_ranges = false;
};

// Where a subterm was printed. The ones that a numeral stands for all have its span, and a tail of `[a, b]` starts at
// its first element. The sides of a claim are arguments 0 and 1 of a range that covers it.
struct SubtermRange {
  Span span;               // without the parentheses around it
  std::uint32_t parent;    // in Printed::ranges; UINT32_MAX for a root
  std::uint32_t argument;  // its place among its parent's arguments
  std::uint32_t next;      // the first range that is not inside it
};

struct Printed {
  std::string text;
  bool complete = true;              // if not, the text was cut at the cap and ends with "…"
  std::vector<SubtermRange> ranges;  // parents first

  // The range reached from the first root by these argument numbers. Null if it was cut or not recorded.
  [[nodiscard]] const SubtermRange* range_at(std::span<const std::uint32_t> path) const;
};

// Extra arguments of an operator without fixity print as `max(a, b, c)`.
Printed print(const Term& written, const PrintOptions& options = {});
Printed print(const Claim& claim, const PrintOptions& options = {});
// A bound variable that would hide something in its scope gets primes added to its name.
Printed print(const Statement& written, const PrintOptions& options = {});

// For messages: cut at kBriefPrintedSize.
template <class Printable>
std::string brief(const Printable& printable, const Notation* notation = nullptr) {
  return print(printable, {.notation = notation, .max_size = kBriefPrintedSize}).text;
}

// The declaration of a constant or operator, without its laws: `op + : Z, Z -> Z  infixl 50`.
// Sorts print with `modulo::to_string`.
std::string declaration_text(const Symbol& symbol);

}  // namespace modulo::syntax
