// Semantic tokens, inlay hints, and folding and selection ranges.
#include "protocol/decorations.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <span>
#include <string_view>
#include <vector>

#include "ide/display/folding.hpp"
#include "ide/display/goal_hints.hpp"
#include "ide/display/selection.hpp"
#include "ide/display/semantic_tokens.hpp"
#include "server/features/features.hpp"

namespace modulo::server {
namespace {

// By ide::SemanticToken::Kind. All are LSP's own names, so that every theme has a colour for them.
constexpr auto kTokenTypes = std::to_array<std::string_view>({"keyword", "number", "namespace", "type", "typeParameter",
                                                              "enumMember", "function", "operator", "operator",
                                                              "parameter", "macro", "property", "string", "comment"});
static_assert(kTokenTypes.size() == static_cast<std::size_t>(ide::SemanticToken::Kind::comment) + 1);
constexpr auto kTokenModifiers = std::to_array<std::string_view>({"declaration", "defaultLibrary"});

// The part of our names that the client knows.
class TokenLegend {
 public:
  explicit TokenLegend(const protocol::ClientCapabilities& capabilities)
      : types_(known(kTokenTypes, capabilities.text_document["semanticTokens"]["tokenTypes"])),
        modifiers_(known(kTokenModifiers, capabilities.text_document["semanticTokens"]["tokenModifiers"])) {}

  void write(protocol::JsonWriter& json) const {
    json.field("tokenTypes", types_);
    json.field("tokenModifiers", modifiers_);
  }

  void encode(const ide::SemanticToken& token, protocol::Range range, protocol::SemanticTokens& out) const {
    const auto type = std::ranges::find(types_, kTokenTypes.at(static_cast<std::size_t>(token.kind)));
    if (type == types_.end()) return;
    out.add(range, static_cast<std::uint32_t>(type - types_.begin()),
            (token.declares ? bit(kTokenModifiers[0]) : 0) | (token.is_built_in ? bit(kTokenModifiers[1]) : 0));
  }

 private:
  using Names = std::vector<std::string_view>;

  static Names known(std::span<const std::string_view> ours, const protocol::JsonView& theirs) {
    Names names;
    for (const std::string_view name : ours) {
      if (protocol::allows(theirs, name) && std::ranges::find(names, name) == names.end()) names.push_back(name);
    }
    return names;
  }

  [[nodiscard]] std::uint32_t bit(std::string_view modifier) const {
    const auto found = std::ranges::find(modifiers_, modifier);
    return found == modifiers_.end() ? 0 : 1U << static_cast<unsigned>(found - modifiers_.begin());
  }

  Names types_;
  Names modifiers_;
};

protocol::SemanticTokens semantic_tokens_in(const DocumentView& view, syntax::Span part) {
  const TokenLegend legend(view.capabilities);
  protocol::SemanticTokens tokens;
  for (const ide::SemanticToken& token : ide::semantic_tokens(view.snapshot, part, view.stop)) {
    legend.encode(token, view.positions.range(token.span), tokens);
  }
  return tokens;
}

protocol::SemanticTokens answer_all_tokens(const DocumentView& view, const protocol::TextDocumentParams& /*params*/) {
  return semantic_tokens_in(view, {0, syntax::length_of(view.snapshot.text())});
}

protocol::SemanticTokens answer_tokens_in_range(const DocumentView& view,
                                                const protocol::TextDocumentRangeParams& params) {
  return semantic_tokens_in(view, view.positions.span(params.range));
}

// Tooltips have no capability of their own, so they follow hovers.
std::vector<protocol::InlayHint> answer_inlay_hints(const DocumentView& view,
                                                    const protocol::TextDocumentRangeParams& params) {
  const protocol::MarkupKind format = view.capabilities.hover_format;
  std::vector<protocol::InlayHint> hints;
  for (const ide::GoalHint& found : ide::goal_hints(view.snapshot, view.positions.span(params.range), view.stop)) {
    hints.push_back({view.positions.position(found.offset), found.label});
    if (found.tooltip.empty()) continue;
    hints.back().tooltip = {
        format, format == protocol::MarkupKind::kMarkdown ? found.tooltip.markdown() : found.tooltip.plain_text()};
  }
  return hints;
}

std::vector<protocol::FoldingRange> answer_folding(const DocumentView& view,
                                                   const protocol::TextDocumentParams& /*params*/) {
  const protocol::JsonView client = view.capabilities.text_document["foldingRange"];
  const protocol::JsonView limit = client["rangeLimit"];
  std::vector<protocol::FoldingRange> ranges;
  for (const ide::Fold& fold : ide::folds(view.snapshot)) {
    if (limit.is_integer() && std::ssize(ranges) >= limit.integer()) break;
    ranges.push_back({fold.first_line, fold.last_line});
    if (fold.kind == ide::Fold::Kind::code) continue;
    const std::string_view kind = fold.kind == ide::Fold::Kind::comment ? "comment" : "imports";
    if (protocol::allows(client["foldingRangeKind"]["valueSet"], kind)) ranges.back().kind = kind;
  }
  return ranges;
}

std::vector<protocol::SelectionRange> answer_selections(const DocumentView& view,
                                                        const protocol::SelectionRangeParams& params) {
  std::vector<protocol::SelectionRange> answers;
  for (const protocol::Position position : params.positions) {
    if (view.stop.stop_requested()) throw Cancelled();
    protocol::SelectionRange& answer = answers.emplace_back();
    for (const syntax::Span span : ide::selections(view.snapshot, view.positions.offset(position))) {
      answer.chain.push_back(view.positions.range(span));
    }
  }
  return answers;
}

void announce_decorations(protocol::JsonWriter& json, const protocol::ClientCapabilities& capabilities) {
  json.key("semanticTokensProvider").object([&] {
    json.key("legend").object([&] { TokenLegend(capabilities).write(json); });
    json.field("full", true);
    json.field("range", true);
  });
  json.field("inlayHintProvider", true);
  json.field("foldingRangeProvider", true);
  json.field("selectionRangeProvider", true);
}

}  // namespace

void add_decorations(Router& router) {
  router.announce(announce_decorations);
  router.on_query("textDocument/semanticTokens/full", answer_all_tokens);
  router.on_query("textDocument/semanticTokens/range", answer_tokens_in_range);
  router.on_query("textDocument/inlayHint", answer_inlay_hints);
  router.on_query("textDocument/foldingRange", answer_folding);
  router.on_query("textDocument/selectionRange", answer_selections);
}

}  // namespace modulo::server
