// The variables and hypotheses that an item introduces, and the text in which each name can mean one.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "check/incremental/snapshot.hpp"
#include "syntax/walk.hpp"

namespace modulo::check {

// In a pattern, any name is one that is no constructor or numeral.
bool is_pattern_variable(const Scope& scope, std::string_view name);

class LocalScope {
 public:
  // Only the goals tell where the proof of a `have` ends. Without them, it goes on to the end of its block.
  explicit LocalScope(const Item& item);

  // Where the innermost one of that name is introduced. A name that introduces one gives itself.
  [[nodiscard]] std::optional<Span> variable(const syntax::Name& name) const { return find(variables_, name); }
  [[nodiscard]] std::optional<Span> hypothesis(const syntax::Name& name) const { return find(hypotheses_, name); }
  [[nodiscard]] bool has_variables() const { return !variables_.empty(); }

 private:
  struct Local {
    Span binder;
    Span reach;
  };
  using Locals = std::multimap<std::string, Local, std::less<>>;

  static std::optional<Span> find(const Locals& locals, const syntax::Name& name);
  void add_declaration(const syntax::DeclaredName& declared);
  void add_pattern(syntax::NodeId id, Span reach);
  void add_split(const syntax::Step& step);
  void add_statement(syntax::StatementId id, Offset end);
  void add_tokens(const syntax::DeclaredName& declared, Offset end);
  [[nodiscard]] Offset end_of_proof(const syntax::DeclaredName& declared) const;

  const Item& item_;
  Locals variables_;
  Locals hypotheses_;
};

}  // namespace modulo::check
