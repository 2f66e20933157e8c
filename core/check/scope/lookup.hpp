// Looking names up, reading sorts, and the errors for names that are not there.
#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/scope/scope.hpp"
#include "syntax/tree.hpp"

namespace modulo::check {

// With a suggestion from the scope, or from `nearby`: variables or hypotheses.
Diagnostic unknown_name(const Scope& scope, Span span, UnknownName unknown,
                        std::span<const std::string_view> nearby = {});

// Whether a spelling is that of a constant or operator, which a made-up variable should not hide.
inline auto is_declared_in(const Scope& scope) {
  return [scope](const std::string& name) { return scope.find(Namespace::symbol, name) != nullptr; };
}

// The sort variables of one declaration or statement, numbered as they are met.
class SortVariables {
 public:
  explicit SortVariables(Sort::Kind kind = Sort::Kind::variable) : kind_(kind) {}

  Sort named(const std::string& name);
  // One with a name of its own.
  Sort fresh();
  // Keeps later ones apart from this one.
  void reserve(Sort variable);

 private:
  Sort::Kind kind_;
  std::map<std::string_view, Sort> taken_;
  std::uint32_t next_index_ = 0;
  std::uint32_t next_name_ = 0;
};

// Throws ItemError. `own` is a sort that is being declared, and so is not in scope yet.
Sort read_sort(const Scope& scope, const syntax::Tree& tree, syntax::NodeId id,
               const std::function<Sort(const syntax::Node& variable)>& read_variable, Sort own = {});
Sort read_sort(const Scope& scope, const syntax::Tree& tree, syntax::NodeId id, SortVariables& variables);
// The parameters, and then the result.
std::vector<Sort> read_signature(const Scope& scope, const syntax::Tree& tree, const syntax::SignatureSyntax& written);

// For messages: "`+ : V, V -> V`", "`<= : Real`", and several of them, one to a line.
std::string signature_text(const Entity& entity);
std::string list_overloads(std::span<const Declaration* const> overloads);
std::string sort_text(Sort sort);
// "no arguments", "1 argument", "2 arguments"
std::string arguments_text(std::size_t count);

}  // namespace modulo::check
