// `textDocument/formatting` and `textDocument/rangeFormatting`. There is one style, so their options are not read.
#pragma once

#include "protocol/basics.hpp"

namespace modulo::protocol {

struct DocumentFormattingParams {
  TextDocumentIdentifier text_document;
};

inline void from_json(const JsonView& json, DocumentFormattingParams& params) {
  json.read("textDocument", params.text_document);
}

struct DocumentRangeFormattingParams {
  TextDocumentIdentifier text_document;
  Range range;
};

inline void from_json(const JsonView& json, DocumentRangeFormattingParams& params) {
  json.read("textDocument", params.text_document);
  json.read("range", params.range);
}

}  // namespace modulo::protocol
