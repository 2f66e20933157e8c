#include "marked.hpp"

#include <doctest/doctest.h>

#include "check/report.hpp"
#include "ide/hover/hover.hpp"

namespace modulo::ide::testing {
namespace {

std::size_t take_marker(std::string& text, std::string_view marker) {
  const std::size_t place = text.find(marker);
  if (place != std::string::npos) text.erase(place, marker.size());
  return place;
}

}  // namespace

Marked::Marked(const std::string& preamble, std::string body) : preamble_(preamble) {
  std::size_t begin = take_marker(body, "‸");
  std::size_t end = begin;
  if (begin == std::string::npos) {
    begin = take_marker(body, "«");
    end = take_marker(body, "»");
  }
  REQUIRE(end != std::string::npos);
  selection_ = syntax::Span{static_cast<syntax::Offset>(begin), static_cast<syntax::Offset>(end)}.shifted(
      syntax::length_of(preamble));
  // No job is run here: requests must do without.
  snapshot_ = check::Checker().read({.bytes = preamble + body});
}

std::string Marked::hover() const {
  const auto found = ide::hover(*snapshot_, selection_.begin);
  return found ? found->contents.plain_text() : "";
}

std::vector<Action> Marked::actions(ActionKinds kinds) const {
  return code_actions(*snapshot_, selection_, kinds);
}

Titles Marked::titles(std::string_view prefix) const {
  Titles titles;
  for (const Action& action : actions()) {
    if (action.title.starts_with(prefix)) titles.push_back(action.title);
  }
  return titles;
}

std::string Marked::after(std::string_view prefix) const {
  std::string offered;
  for (const Action& action : actions()) {
    if (action.title.starts_with(prefix)) return applied(snapshot_->text(), action.edits).substr(preamble_.size());
    offered += "\n" + action.title;
  }
  FAIL_CHECK("no action starts with \"" << prefix << "\" among:" << offered);
  return {};
}

std::string Marked::codes_after(std::string_view prefix) const {
  return codes_of(*check::check_text(preamble_ + after(prefix)));
}

std::string applied(std::string text, const std::vector<Edit>& edits) {
  std::size_t limit = text.size();
  for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit) {
    REQUIRE(edit->span.begin <= edit->span.end);
    REQUIRE(edit->span.end <= limit);
    limit = edit->span.begin;
    text.replace(edit->span.begin, edit->span.size(), edit->text);
  }
  return text;
}

std::string codes_of(const check::Snapshot& snapshot) {
  std::string codes;
  for (const check::Diagnostic& diagnostic : check::report(snapshot).diagnostics) {
    codes += (codes.empty() ? "" : " ") + std::string(syntax::to_string(diagnostic.code));
  }
  return codes;
}

}  // namespace modulo::ide::testing
