#include "ide/format/format_spacing.hpp"

#include <algorithm>
#include <string>

#include "syntax/grammar/parser.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/walk.hpp"

namespace modulo::ide {
namespace {

using syntax::Offset;
using syntax::Role;
using syntax::Span;
using syntax::Token;
using syntax::TokenKind;

constexpr std::size_t kCalcWidth = std::string_view("calc").size();
constexpr std::size_t kMaxIndentedBrackets = 10;

class Spacer {
 public:
  Spacer(const check::Item& item, Offset group)
      : tree_(item.tree()),
        tokens_(tree_.tokens),
        text_(item.text()),
        notation_(item.scope().notation()),
        base_(item.span().begin),
        group_(group) {}

  std::vector<Piece> pieces() && {
    space_tokens();
    if (const auto* op = std::get_if<syntax::OpItem>(&tree_.item)) space_attributes(*op);
    if (const auto* definition = std::get_if<syntax::DefineItem>(&tree_.item)) space_definition(*definition);
    for (const syntax::Node& node : tree_.nodes) {
      if (node.kind != syntax::Node::Kind::value_call) continue;
      pieces_[index_at(node.head.begin)].spaces = 0;
    }
    syntax::walk(tree_,
                 {.step = [&](const syntax::Step& step, std::size_t depth) { space_step(step, depth * kIndent); }});
    if (const syntax::Proof* proof = tree_.proof()) {
      start_line(proof->keyword.begin, 0);
      if (proof->qed) start_line(proof->qed->begin, 0);
    }
    indent_comments();
    return std::move(pieces_);
  }

 private:
  [[nodiscard]] std::string_view word(const Token& token) const { return token.span.of(text_); }

  [[nodiscard]] std::size_t index_at(Offset offset) const {
    const auto is_before = [&](const Token& token) { return token.span.begin < offset; };
    return static_cast<std::size_t>(std::partition_point(tokens_.begin(), tokens_.end(), is_before) - tokens_.begin());
  }

  [[nodiscard]] bool opens(const Token& token) const {
    return token.kind == TokenKind::open || (token.role == Role::punctuation && word(token) == "[");
  }

  [[nodiscard]] bool closes(const Token& token) const {
    return token.kind == TokenKind::close || (token.role == Role::punctuation && word(token) == "]");
  }

  [[nodiscard]] bool hugs(const Token& left, const Token& right) const {
    if (opens(left) || closes(right) || right.kind == TokenKind::comma) return true;
    if (left.role == Role::prefix) return left.kind == TokenKind::symbol;
    if (right.role == Role::postfix) return right.kind == TokenKind::symbol;
    if (right.kind == TokenKind::open)
      return left.role == Role::operand || left.role == Role::sort || left.role == Role::op;
    return left.role == Role::fact && word(right) == ":";
  }

  [[nodiscard]] bool would_fuse(const Token& left, const Token& right) const {
    if (left.span.end == right.span.begin) return false;
    const std::string joined = std::string(word(left)).append(word(right));
    if (syntax::next_token(joined, 0).span.end == left.span.size()) return false;
    if (left.kind != TokenKind::symbol || right.kind != TokenKind::symbol) return true;
    return notation_.can_continue(word(left)) || notation_.longest_symbol(joined) != left.span.size();
  }

  [[nodiscard]] std::size_t spaces_between(const Token& left, const Token& right) const {
    if (right.kind == TokenKind::comment) return kWideGap;
    if (right.role == Role::keyword && tree_.kind != syntax::ItemKind::show) {
      const std::string_view keyword = word(right);
      if (keyword == "by" || keyword == "equivalence" || keyword == "preorder" || keyword == "strict") return kWideGap;
    }
    return hugs(left, right) && !would_fuse(left, right) ? 0 : 1;
  }

  // The author's line breaks stay. A continued line goes deeper inside brackets and among the variables of a `forall`.
  void space_tokens() {
    std::size_t depth = 0;
    constexpr std::size_t kNoBinder = SIZE_MAX;
    std::size_t binder_depth = kNoBinder;
    pieces_.push_back({.span = tokens_.front().span.shifted(base_), .starts_line = true});
    for (std::size_t i = 1; i < tokens_.size(); ++i) {
      const Token& token = tokens_[i];
      const bool is_comment = token.kind == TokenKind::comment;
      if (closes(token)) --depth;
      const std::size_t levels = 1 + std::min(depth, kMaxIndentedBrackets) + (binder_depth != kNoBinder ? 1 : 0);
      pieces_.push_back({.span = (is_comment ? trimmed_comment(text_, token.span) : token.span).shifted(base_),
                         .starts_line = token.starts_line,
                         .spaces = token.starts_line ? levels * kIndent : spaces_between(tokens_[i - 1], token),
                         .stop = is_comment ? TabStop::comment : TabStop::none});
      if (opens(token)) ++depth;
      if (token.role == Role::keyword && (word(token) == "forall" || word(token) == "∀")) binder_depth = depth;
      if (token.kind == TokenKind::comma && binder_depth == depth) binder_depth = kNoBinder;
    }
  }

  void align(Offset offset, TabStop stop, Offset group) {
    Piece& piece = pieces_[index_at(offset)];
    if (piece.starts_line) return;
    piece.spaces = stop == TabStop::colon ? 1 : kWideGap;
    piece.stop = stop;
    piece.group = group;
  }

  void space_attributes(const syntax::OpItem& op) {
    align(op.name.span.end, TabStop::colon, group_);
    std::vector<Offset> starts;
    for (const Span span : {op.fixity_span, op.laws.span}) {
      if (!span.empty()) starts.push_back(span.begin);
    }
    std::sort(starts.begin(), starts.end());
    if (!starts.empty()) align(starts.front(), TabStop::first_attribute, group_);
    if (starts.size() > 1) align(starts.back(), TabStop::second_attribute, group_);
  }

  void space_definition(const syntax::DefineItem& definition) {
    if (!definition.fixity_span.empty() && !definition.is_short) align(definition.fixity_span.begin, TabStop::none, 0);
    for (const syntax::EquationSyntax& equation : definition.equations) {
      indent(equation.span, kIndent);
      start_line(equation.span.begin, kIndent);
    }
  }

  void start_line(Offset offset, std::size_t indentation) {
    Piece& piece = pieces_[index_at(offset)];
    piece.starts_line = true;
    piece.spaces = indentation;
  }

  void indent(Span span, std::size_t spaces) {
    for (std::size_t i = index_at(span.begin), end = index_at(span.end); i < end; ++i) {
      if (pieces_[i].starts_line) pieces_[i].spaces += spaces;
    }
  }

  void space_step(const syntax::Step& step, std::size_t margin) {
    indent(step.span, kIndent);
    if (step.is<syntax::CalcStep>()) space_calc(step, margin);
    if (const syntax::SplitSyntax* split = step.split()) space_cases(*split, margin);
    start_line(step.span.begin, margin);
  }

  // `case` and `end` stand under the word of their step, and `by` reads on as a part of the phrase.
  void space_cases(const syntax::SplitSyntax& split, std::size_t margin) {
    const auto join = [&](const std::optional<syntax::Hints>& hints) {
      Piece* by = hints ? &pieces_[index_at(hints->span.begin)] : nullptr;
      if (by != nullptr && !by->starts_line) by->spaces = 1;
    };
    join(split.hints);
    for (const syntax::CaseSyntax& one : split.cases) {
      start_line(one.keyword.begin, margin);
      join(one.hints);
    }
    if (split.end) start_line(split.end->begin, margin);
  }

  // Relations end where `calc` does, so that all the terms start in one column.
  void space_calc(const syntax::Step& step, std::size_t margin) {
    const std::vector<syntax::CalcLine>& lines = step.calc().lines;
    if (lines.empty()) return;
    if (lines.size() == 1 && !pieces_[index_at(lines.front().span.begin)].starts_line) return;
    const auto width_of = [&](const syntax::CalcLine& line) {
      return syntax::display_width(line.relation.span.of(text_));
    };
    std::size_t widest = kCalcWidth;
    for (const syntax::CalcLine& line : lines) widest = std::max(widest, width_of(line));
    indent(step.span, widest + 1);
    Piece& first = pieces_[index_at(step.keyword.end)];
    if (!first.starts_line && first.stop == TabStop::none) first.spaces += widest - kCalcWidth;
    for (const syntax::CalcLine& line : lines) {
      start_line(line.span.begin, margin + widest - width_of(line));
      if (line.hints) align(line.hints->span.begin, TabStop::hint, base_ + step.span.begin);
    }
  }

  // A comment on a line of its own stands above the code after it, or among the steps if that is `qed` or `end`.
  void indent_comments() {
    std::size_t below = 0;
    for (std::size_t i = tokens_.size(); i-- > 0;) {
      if (tokens_[i].kind != TokenKind::comment) {
        below = pieces_[i].spaces + (word(tokens_[i]) == "qed" || word(tokens_[i]) == "end" ? kIndent : 0);
      } else if (pieces_[i].starts_line) {
        pieces_[i].spaces = below;
      } else {
        pieces_[i].spaces = kWideGap;
        pieces_[i].stop = TabStop::comment;
      }
    }
  }

  const syntax::Tree& tree_;
  const std::vector<Token>& tokens_;
  std::string_view text_;
  const syntax::Notation& notation_;
  Offset base_;
  Offset group_;
  std::vector<Piece> pieces_;  // parallel to `tokens_`
};

bool have_same_tokens(std::string_view text, const std::vector<Token>& tokens, std::string_view other_text,
                      const std::vector<Token>& others) {
  const auto is_same = [&](const Token& token, const Token& other) {
    return token.kind == other.kind && token.role == other.role &&
           (token.kind == TokenKind::comment || token.span.of(text) == other.span.of(other_text));
  };
  return std::equal(tokens.begin(), tokens.end(), others.begin(), others.end(), is_same);
}

// The parser has the last word on whether new spacing is harmless. Only its presence counts, not its width.
bool reads_the_same(const check::Item& item, const std::vector<Piece>& pieces, bool keep_runs) {
  std::string text;
  for (const Piece& piece : pieces) {
    if (!text.empty() && (piece.starts_line || piece.spaces > 0)) text += piece.starts_line ? '\n' : ' ';
    text += piece.span.of(item.snapshot().text());
  }
  if (keep_runs && !have_same_tokens(text, syntax::tokenize(text), item.text(), syntax::tokenize(item.text()))) {
    return false;
  }
  const syntax::Tree tree = syntax::parse_item(text, item.scope().notation());
  return tree.diagnostics.empty() && have_same_tokens(text, tree.tokens, item.text(), item.tree().tokens);
}

}  // namespace

Span trimmed_comment(std::string_view text, Span comment) {
  return {comment.begin, comment.begin + static_cast<Offset>(comment.of(text).find_last_not_of(" \t") + 1)};
}

std::optional<std::vector<Piece>> spaced_item(const check::Item& item, Offset group, bool keep_runs) {
  if (!item.tree().diagnostics.empty()) return std::nullopt;
  std::vector<Piece> pieces = Spacer(item, group).pieces();
  if (!reads_the_same(item, pieces, keep_runs)) return std::nullopt;
  return pieces;
}

}  // namespace modulo::ide
