#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "syntax/text/span.hpp"

namespace modulo::syntax {

enum class Severity : std::uint8_t { error, warning, hint };

enum class Code : std::uint8_t {
  syntax,
  unknown_name,
  duplicate,
  sort,
  law,
  import,
  encoding,
  no_match,
  not_equal,
  unbound,
  step,
  open_goal,
  limit,
  coverage,
  termination,
  admitted,
  blocked,
  peculiar,
  phantom,
  ambiguous,
};

// As users see them: "error", "unknown-name".
std::string_view to_string(Severity severity);
std::string_view to_string(Code code);
Severity severity_of(Code code);

struct Diagnostic {
  Diagnostic() = default;
  Diagnostic(Span where, Code what, std::string text, std::optional<std::string> fix = {})
      : span(where), severity(severity_of(what)), code(what), message(std::move(text)), replacement(std::move(fix)) {}

  Span span;
  Severity severity = Severity::error;
  Code code = Code::syntax;
  std::string message;                     // plain text; the user's own words stand in `backquotes`
  std::optional<std::string> replacement;  // what was probably meant in place of the span

  bool operator==(const Diagnostic&) const = default;
};

// `text` in backquotes, cut short if it is long.
std::string backquoted(std::string_view text);

}  // namespace modulo::syntax
