// The formatter. It changes only white space, and leaves alone each item that has a syntax error.
#pragma once

#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "ide/actions/actions.hpp"

namespace modulo::ide {

// In the order of the text, and no larger than they must be. With a range, only those on the lines that it touches.
// Runs no job. Throws only Cancelled.
std::vector<Edit> format_edits(const check::Snapshot& snapshot, std::optional<syntax::Span> range = {},
                               const std::stop_token& stop = {});

std::string formatted_text(const check::Snapshot& snapshot);
// For a script in UTF-8 that imports only from the library.
std::string format_script(std::string_view text);

// The first fault that keeps some of the text from being formatted. Its span counts from the start of the file.
std::optional<syntax::Diagnostic> first_syntax_error(const check::Snapshot& snapshot);

}  // namespace modulo::ide
