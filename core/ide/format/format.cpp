#include "ide/format/format.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "check/checker.hpp"
#include "check/items/declared.hpp"
#include "ide/format/format_spacing.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

using syntax::Offset;
using syntax::Span;

// A line that is wider than this does not push the columns of its neighbours out.
constexpr std::size_t kMaxAlignedWidth = 100;

bool leaves_notation_in_doubt(const check::Item& item) {
  using enum syntax::ItemKind;
  const syntax::ItemKind kind = item.kind();
  const bool copies_operators = std::holds_alternative<syntax::SortsOfTheoryItem>(item.tree().item) ||
                                std::holds_alternative<syntax::TheoryInstanceItem>(item.tree().item);
  if (!copies_operators && kind != import && kind != constant && kind != op && kind != relation && kind != data &&
      kind != define && kind != stray)
    return false;
  return item.declared().has_error();
}

void add_comment_pieces(std::string_view text, Span between, std::vector<Piece>& pieces) {
  for (const syntax::Token& comment : syntax::tokenize(between.of(text))) {
    pieces.push_back({.span = trimmed_comment(text, comment.span.shifted(between.begin)), .starts_line = true});
  }
}

Offset start_with_comment(const check::Item& item) {
  return item.comment().empty() ? item.span().begin : item.comment().begin;
}

void indent_block(std::span<Piece> pieces) {
  for (Piece& piece : pieces) {
    if (piece.starts_line && !piece.is_verbatim) piece.spaces += kIndent;
  }
}

std::vector<Piece> pieces_of(const check::Snapshot& snapshot, const std::stop_token& stop) {
  const syntax::LineIndex& lines = snapshot.source()->lines();
  const std::span<const check::Item> items = snapshot.items();
  const Offset size = syntax::length_of(snapshot.text());
  std::vector<Piece> pieces;
  Offset done = 0;
  Offset group = 0;  // operators are aligned as long as no blank line or other item comes between them
  bool keep_runs = false;
  std::optional<std::size_t> block;  // the first piece inside the open theory
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (stop.stop_requested()) throw Cancelled();
    const check::Item& item = items[i];
    add_comment_pieces(snapshot.text(), {done, item.span().begin}, pieces);
    if (item.kind() == syntax::ItemKind::end && block) {
      indent_block(std::span(pieces).subspan(*block));
      block.reset();
    }
    if (i == 0 || items[i - 1].kind() != item.kind() ||
        lines.line_of(start_with_comment(item)) > lines.line_of(items[i - 1].span().end) + 1) {
      group = item.span().begin;
    }
    if (const auto spaced = spaced_item(item, group, keep_runs)) {
      pieces.insert(pieces.end(), spaced->begin(), spaced->end());
      done = item.span().end;
    } else {
      // The lines after a broken item are where its author is still typing.
      done = i + 1 < items.size() ? lines.line_span(lines.line_of(start_with_comment(items[i + 1])) - 1).end : size;
      const Offset begin = lines.line_span(lines.line_of(item.span().begin)).begin;
      pieces.push_back({.span = {begin, done}, .starts_line = true, .is_verbatim = true});
    }
    if (item.kind() == syntax::ItemKind::theory) block = pieces.size();
    keep_runs = keep_runs || leaves_notation_in_doubt(item);
  }
  add_comment_pieces(snapshot.text(), {done, size}, pieces);
  return pieces;
}

// Comments that follow code are aligned with those of the lines next to theirs.
void group_comments(const syntax::LineIndex& lines, std::vector<Piece>& pieces) {
  const Piece* above = nullptr;  // the comment that ended the last line
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    Piece& piece = pieces[i];
    if (piece.starts_line) {
      const bool continues = i > 0 && pieces[i - 1].stop == TabStop::comment && !pieces[i - 1].starts_line &&
                             lines.line_of(piece.span.begin) == lines.line_of(pieces[i - 1].span.end) + 1;
      above = continues ? &pieces[i - 1] : nullptr;
    } else if (piece.stop == TabStop::comment) {
      piece.group = above != nullptr ? above->group : piece.span.begin;
    }
  }
}

void align_columns(std::string_view text, std::vector<Piece>& pieces) {
  std::vector<std::size_t> widths;
  widths.reserve(pieces.size());
  for (const Piece& piece : pieces) widths.push_back(syntax::display_width(piece.span.of(text)));
  using enum TabStop;
  for (const TabStop stop : {colon, first_attribute, second_attribute, hint, comment}) {
    std::vector<std::pair<Piece*, std::size_t>> members;
    std::map<Offset, std::size_t> widest;
    std::size_t column = 0;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      Piece& piece = pieces[i];
      if (piece.starts_line) {
        column = 0;
      } else if (piece.stop == stop && column <= kMaxAlignedWidth) {
        members.emplace_back(&piece, column);
        widest[piece.group] = std::max(widest[piece.group], column);
      }
      column += piece.spaces + widths[i];
    }
    for (const auto& [piece, width] : members) piece->spaces += widest[piece->group] - width;
  }
}

// Turns the white space between pieces into what they ask for, a line at a time. Line ends stay as they are.
class GapEditor {
 public:
  explicit GapEditor(const check::Source& source) : text_(source.text()), lines_(source.lines()) {}

  std::vector<Edit> edits(const std::vector<Piece>& pieces) && {
    const Offset size = syntax::length_of(text_);
    if (pieces.empty()) {
      replace({0, size}, "");
      return std::move(edits_);
    }
    const Offset first_line = lines_.line_span(lines_.line_of(pieces.front().span.begin)).begin;
    replace({0, first_line}, "");
    replace({first_line, pieces.front().span.begin}, "");
    for (std::size_t i = 1; i < pieces.size(); ++i) separate(pieces[i - 1].span.end, pieces[i]);
    if (!pieces.back().is_verbatim) end_text({pieces.back().span.end, size});
    return std::move(edits_);
  }

 private:
  void replace(Span span, std::string text) {
    const std::string_view old = span.of(text_);
    if (old == text) return;
    const auto kept = std::mismatch(old.begin(), old.end(), text.begin(), text.end()).first - old.begin();
    edits_.push_back({{span.begin + static_cast<Offset>(kept), span.end}, text.substr(static_cast<std::size_t>(kept))});
  }

  // That of this line, or of the one above if it has none.
  [[nodiscard]] std::string line_end_near(std::uint32_t line) const {
    if (lines_.line_count() == 1) return "\n";
    line = std::min(line, lines_.line_count() - 2);
    return std::string(Span{lines_.line_span(line).end, lines_.line_span(line + 1).begin}.of(text_));
  }

  void separate(Offset from, const Piece& piece) {
    const std::string spaces(piece.spaces, ' ');
    if (!piece.starts_line) return replace({from, piece.span.begin}, spaces);
    const std::uint32_t first = lines_.line_of(from);
    const std::uint32_t last = lines_.line_of(piece.span.begin);
    if (first == last) return replace({from, piece.span.begin}, line_end_near(first) + spaces);
    replace({from, lines_.line_span(first).end}, "");
    if (last > first + 1) {
      // One blank line stays. It keeps its blanks if a CR above and its own LF would become one line end.
      const Span blank{lines_.line_span(first + 1).begin, lines_.line_span(last - 1).end};
      if (text_[blank.begin - 1] != '\r' || text_[blank.end] != '\n') replace(blank, "");
    }
    replace({lines_.line_span(last).begin, piece.span.begin}, spaces);
  }

  void end_text(Span rest) {
    const std::uint32_t line = lines_.line_of(rest.begin);
    if (line + 1 == lines_.line_count()) return replace(rest, line_end_near(line));
    replace({rest.begin, lines_.line_span(line).end}, "");
    replace({lines_.line_span(line + 1).begin, rest.end}, "");
  }

  std::string_view text_;
  const syntax::LineIndex& lines_;
  std::vector<Edit> edits_;
};

// A selection of whole lines ends at the start of the next, which is not part of it.
Span selected_lines(const syntax::LineIndex& lines, Span range) {
  const Offset last = range.end > range.begin ? range.end - 1 : range.begin;
  return {lines.line_span(lines.line_of(range.begin)).begin, lines.line_span(lines.line_of(last)).end};
}

}  // namespace

std::vector<Edit> format_edits(const check::Snapshot& snapshot, std::optional<Span> range,
                               const std::stop_token& stop) {
  if (snapshot.decoding_error()) return {};
  const syntax::LineIndex& lines = snapshot.source()->lines();
  std::vector<Piece> pieces = pieces_of(snapshot, stop);
  group_comments(lines, pieces);
  align_columns(snapshot.text(), pieces);
  std::vector<Edit> edits = GapEditor(*snapshot.source()).edits(pieces);
  if (range) {
    const Span selected = selected_lines(lines, *range);
    std::erase_if(edits, [&](const Edit& edit) { return !selected.touches(edit.span.begin); });
  }
  return edits;
}

std::string formatted_text(const check::Snapshot& snapshot) {
  return edited_text(snapshot.text(), format_edits(snapshot));
}

std::string format_script(std::string_view text) {
  const check::SnapshotPtr snapshot = check::Checker().read({.file = "text.eq", .bytes = std::string(text)});
  return snapshot->decoding_error() ? std::string(text) : formatted_text(*snapshot);
}

std::optional<syntax::Diagnostic> first_syntax_error(const check::Snapshot& snapshot) {
  if (const auto& error = snapshot.decoding_error())
    return syntax::Diagnostic(error->span, error->code, error->message);
  for (const check::Item& item : snapshot.items()) {
    if (item.tree().diagnostics.empty()) continue;
    syntax::Diagnostic error = item.tree().diagnostics.front();
    error.span = error.span.shifted(item.span().begin);
    return error;
  }
  return std::nullopt;
}

}  // namespace modulo::ide
