// The one place where byte offsets and LSP positions meet.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/documents.hpp"
#include "syntax/text/line_index.hpp"

namespace modulo::server {

// Positions outside the text or inside a character move back to the nearest place there is.
class Positions {
 public:
  // `buffer` is the client's copy of the text, which may start with a byte-order mark that the checked text lacks.
  Positions(const syntax::LineIndex& lines, protocol::PositionEncoding encoding, std::string_view buffer = {});

  syntax::Offset offset(protocol::Position position) const;
  syntax::Span span(protocol::Range range) const { return {offset(range.start), offset(range.end)}; }
  protocol::Position position(syntax::Offset offset) const;
  protocol::Range range(syntax::Span span) const { return {position(span.begin), position(span.end)}; }

 private:
  const syntax::LineIndex* lines_;
  syntax::ColumnUnit unit_;
  std::uint32_t mark_width_ = 0;
};

// Each change refers to the text as the one before left it. Throws if the text grows beyond what a message can hold.
std::string apply_changes(std::string text, const std::vector<protocol::ContentChange>& changes,
                          protocol::PositionEncoding encoding);

}  // namespace modulo::server
