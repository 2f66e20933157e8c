// Quick fixes that put what was probably meant in place of what was typed or pasted.
#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "ide/actions/action_list.hpp"
#include "syntax/recovery/advice.hpp"
#include "syntax/recovery/error_recovery.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

std::string correction_title(std::string_view old, std::string text) {
  if (text.empty() && !old.empty()) {
    const syntax::Character first = syntax::character_at(old, 0);
    const bool is_unseen = first.kind == syntax::CharClass::invalid || first.kind == syntax::CharClass::mark;
    return "Delete " + (is_unseen ? "U+" + syntax::hexadecimal(first.code, 4) : std::string(old));
  }
  if (text.starts_with('#')) return "Change to a # comment";
  if (text == " " || text == "\n") return text == " " ? "Change to a space" : "Change to a line break";
  for (std::size_t end = text.find('\n'); end != std::string::npos; end = text.find('\n')) {
    text.replace(end, text.find_first_not_of(" \t", end + 1) - end, end == 0 ? "⏎ " : " ⏎ ");
  }
  return "Change to " + text;
}

// With the space before it if it ends its line, and the line if it is all of it.
Span deleted_with_blanks(const ActionRequest& request, Span place) {
  const std::string_view text = request.context.item().snapshot().text();
  const Span line = request.layout.lines_of(place);
  if (place.end != line.end) return place;
  while (place.begin > line.begin && (text[place.begin - 1] == ' ' || text[place.begin - 1] == '\t')) --place.begin;
  const std::string& line_end = request.layout.line_end();
  if (place.begin == line.begin && text.substr(place.end).starts_with(line_end))
    place.end += syntax::length_of(line_end);
  return place;
}

bool takes_arguments(const check::Scope& scope, const std::string& name) {
  return std::ranges::any_of(scope.overloads(check::Namespace::symbol, name),
                             [](const check::Declaration* one) { return !one->entity->symbol->parameters.empty(); });
}

// Unlike `Layout::replace`, it lets the text join its neighbours: `a’` becomes `a'`.
void add_correction(ActionRequest& request, const check::Diagnostic& diagnostic, Span span, const std::string& text) {
  Edit edit{request.context.absolute(span), {}};
  if (text.empty()) edit.span = deleted_with_blanks(request, edit.span);
  for (const char byte : text) edit.text += byte == '\n' ? request.layout.line_end() : std::string(1, byte);
  request.add_fix(diagnostic, correction_title(request.context.text_of(span), text), {std::move(edit)}).is_preferred =
      true;
}

void add_corrections(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const ItemContext& context = request.context;
  const std::string_view item = context.item().text();
  const syntax::Notation& notation = context.scope().notation();
  // Where `-` is both infix and prefix, a comment of one word parses.
  if (const auto comment =
          diagnostic.unknown ? syntax::foreign_comment(item, {diagnostic.span}, notation) : std::nullopt) {
    add_correction(request, diagnostic, comment->span, comment->replacement.value_or("#"));
  } else if (diagnostic.replacement) {
    add_correction(request, diagnostic, diagnostic.span, *diagnostic.replacement);
  } else if (diagnostic.code == check::Code::syntax) {
    const std::optional<syntax::BareCall> call = syntax::bare_call_at(item, notation, context.tree(), diagnostic.span);
    if (call && takes_arguments(context.scope(), syntax::to_nfc(context.text_of(call->head)))) {
      add_correction(request, diagnostic, call->span, call->text);
    }
  }
}

}  // namespace

const FixSource kCorrections{[](const ActionRequest& /*request*/, const check::Diagnostic& diagnostic) {
                               return diagnostic.unknown || diagnostic.replacement ||
                                      diagnostic.code == check::Code::syntax;
                             },
                             add_corrections};

}  // namespace modulo::ide
