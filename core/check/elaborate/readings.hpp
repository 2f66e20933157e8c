// A text is read as in format 1 if it can be. Only otherwise are weak names and functions as values tried.
#pragma once

#include <functional>

#include "check/elaborate/typing.hpp"

namespace modulo::check {

// What every Typing of one text is made from.
struct TypingContext {
  const Scope& scope;
  const syntax::Tree& tree;
  Budget& budget;
  const tactics::Goal* goal = nullptr;
  Notes* notes = nullptr;
  bool expects_functions = false;  // although the text may not show any
};

// Runs `elaborate` on fresh Typings of more and more latitude, until it gets through. Otherwise throws the error that
// says most about the text at `span`.
void find_reading(const TypingContext& context, Span span, const std::function<void(Typing&)>& elaborate);

}  // namespace modulo::check
