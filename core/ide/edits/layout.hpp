// Edits that fit in with the text around them: its indentation, its line endings and its comments.
// Spans given count from the start of the item, and those of edits from the start of the file.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ide/context/item_context.hpp"
#include "ide/edits/edit.hpp"

namespace modulo::ide {

struct CalcRow {
  std::string relation;
  std::string term;
  std::string hint;
};

class Layout {
 public:
  explicit Layout(const ItemContext& context);

  [[nodiscard]] const std::string& line_end() const { return line_end_; }
  [[nodiscard]] std::string step_indentation() const;  // in the context's block
  [[nodiscard]] std::string indentation_step() const;  // what one more level adds
  [[nodiscard]] std::string indentation_at(Offset absolute) const;

  // The lines that close the splits which these steps leave without their `end`, innermost first.
  [[nodiscard]] std::vector<std::string> missing_ends(std::span<const syntax::Step> steps) const;

  // Lines that are indented already, after whatever ends at `anchor`.
  [[nodiscard]] Edit insert_lines(Offset anchor, const std::vector<std::string>& lines,
                                  const std::string& next_indentation) const;
  // The whole lines that a span of the file touches, without the last line end.
  [[nodiscard]] Span lines_of(Span absolute) const;

  // Steps in a written proof, after whatever ends at `anchor`. With `add_qed`, they end the proof.
  [[nodiscard]] Edit insert_steps(Offset anchor, const std::vector<std::string>& steps, bool add_qed = false) const;
  // For steps that follow the statement directly.
  [[nodiscard]] Edit insert_proof_keyword() const;
  // A proof for a theorem that has none, or steps in place of the `by` of a theorem or case.
  [[nodiscard]] std::vector<Edit> create_proof(const std::vector<std::string>& steps) const;
  // Lines after the first `kept` lines of a calc, aligned with the others.
  [[nodiscard]] Edit insert_calc_lines(const syntax::Step& step, std::size_t kept, const std::vector<CalcRow>& rows,
                                       bool add_qed) const;
  [[nodiscard]] std::vector<Edit> replace_calc_lines(const syntax::Step& step, std::size_t first, std::size_t end,
                                                     const std::vector<CalcRow>& rows) const;
  // A whole calc, to stand where a step does.
  [[nodiscard]] std::string calc_text(const std::string& first, const std::vector<CalcRow>& rows) const;

  // Keeps the new text apart from its neighbours, and moves any comments in the span to lines above it.
  [[nodiscard]] std::vector<Edit> replace(Span span, std::string text) const;
  // Takes out the code in the span with the space before it. Comments stay.
  [[nodiscard]] std::vector<Edit> remove(Span span) const;
  // The same, along with an insertion that follows the span.
  [[nodiscard]] std::vector<Edit> remove_before(Span span, const Edit& insertion) const;
  // The end of the last token, comments too, that ends at or before `offset`.
  [[nodiscard]] Offset token_end_before(Offset offset) const;

  // An item of one line, above an item and its comment, or below one.
  [[nodiscard]] Edit insert_item_above(const std::string& text) const {
    return insert_item_above(context_.item(), text);
  }
  [[nodiscard]] Edit insert_item_above(const check::Item& item, const std::string& text) const;
  [[nodiscard]] Edit insert_item_below(const check::Item& item, const std::string& text) const;

 private:
  [[nodiscard]] Span line_at(Offset absolute) const { return lines_.line_span(lines_.line_of(absolute)); }
  [[nodiscard]] bool starts_line(Offset absolute) const;
  [[nodiscard]] std::string blank_up_to(Offset absolute) const;
  [[nodiscard]] std::optional<std::string> step_indentation_in(const check::Item& item) const;
  [[nodiscard]] std::string proof_indentation() const;
  [[nodiscard]] std::string outer_step_indentation() const;
  [[nodiscard]] std::string find_step_indentation() const;
  [[nodiscard]] Offset end_of_fresh_line(Offset line_end) const;
  // Null unless the calc has that line, at the start of a line of the text.
  [[nodiscard]] const syntax::CalcLine* model_line(const syntax::Step& step, std::size_t index) const;
  [[nodiscard]] std::vector<std::string> calc_lines_like(const syntax::Step& step, const syntax::CalcLine* model,
                                                         const std::vector<CalcRow>& rows) const;

  const ItemContext& context_;
  std::string_view text_;
  const syntax::LineIndex& lines_;
  Offset base_;
  std::string line_end_;
  mutable std::optional<std::string> step_indentation_;  // finding it may take a pass over the file
};

}  // namespace modulo::ide
