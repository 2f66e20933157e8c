// Diagnostics of checking: those of syntax/, with what a quick fix or a link needs.
#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "check/source.hpp"
#include "syntax/diagnostic.hpp"
#include "term/sort.hpp"

namespace modulo::check {

using syntax::Code;
using syntax::Offset;
using syntax::Severity;
using syntax::Span;

// Rule lists share the namespace of facts.
enum class Namespace : std::uint8_t { sort, symbol, relation, fact };

// A name that is not declared, and how its use says it should be. What the use leaves open is a sort variable.
struct UnknownName {
  Namespace space = Namespace::symbol;
  std::string name;
  std::vector<Sort> parameters;  // of an operator; for a sort, a variable for each argument
  Sort result;                   // of a constant or operator; a relation's sort; else none
};

// Another place that explains a diagnostic. Its span counts from the start of that source.
struct Related {
  std::shared_ptr<const Source> source;
  Span span;
  std::string message;
};

struct Diagnostic : syntax::Diagnostic {
  using syntax::Diagnostic::Diagnostic;
  Diagnostic() = default;
  // NOLINTNEXTLINE(*-explicit-*): it adds only optional parts
  Diagnostic(syntax::Diagnostic plain) : syntax::Diagnostic(std::move(plain)) {}

  std::optional<UnknownName> unknown;
  std::optional<Related> related;
};

// Ends the checking of an item, a step or a calc line. The span counts from the start of the item.
class ItemError : public std::exception {
 public:
  explicit ItemError(Diagnostic diagnostic) : diagnostic_(std::make_shared<Diagnostic>(std::move(diagnostic))) {}
  ItemError(Span span, Code code, std::string message) : ItemError(Diagnostic(span, code, std::move(message))) {}

  [[nodiscard]] const Diagnostic& diagnostic() const { return *diagnostic_; }
  [[nodiscard]] const char* what() const noexcept override { return diagnostic_->message.c_str(); }

 private:
  std::shared_ptr<const Diagnostic> diagnostic_;  // copying an exception must not throw
};

// Inside a `catch`: the error to report at `span` for whatever was thrown. It lets Cancelled pass.
Diagnostic current_failure(Span span);

}  // namespace modulo::check
