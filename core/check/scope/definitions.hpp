// The rules that steps use without their being named one by one.
#pragma once

#include <string_view>
#include <vector>

#include "check/scope/scope.hpp"
#include "tactics/goal.hpp"

namespace modulo::check {

// The name of the list of all equations, unless the script has given it another meaning.
inline constexpr std::string_view kDefinitions = "definitions";

// In order, with those whose names are hidden.
std::vector<tactics::Use> all_definitions(const Scope& scope);

// What `simplify` takes for a list: with the equations of `if`, and with the library's arithmetic if the list holds a
// definition's equations, or names `definitions`, of which there may be none.
std::vector<tactics::Use> with_implicit_rules(const Scope& scope, std::vector<tactics::Use> listed,
                                              bool names_definitions = false);

// What `simplify` takes where its list is left out.
std::vector<tactics::Use> default_rules(const Scope& scope);

// Whether it is one of the library's lists that compute with numerals, and that fire on nothing else.
bool is_arithmetic_list(const Declaration& declaration);

}  // namespace modulo::check
