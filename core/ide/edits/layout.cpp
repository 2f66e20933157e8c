#include "ide/edits/layout.hpp"

#include <algorithm>

#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

using syntax::CharClass;

constexpr std::string_view kDefaultIndentation = "  ";
constexpr std::size_t kSpacesBeforeHint = 3;

Offset skip_spaces(std::string_view text, Offset offset) {
  while (offset < text.size()) {
    const syntax::Character next = syntax::character_at(text, offset);
    if (next.kind != CharClass::space) break;
    offset += next.length;
  }
  return offset;
}

// Whether the end of one text and the start of the other could be read as one token.
bool would_merge(std::string_view before, std::string_view after) {
  if (before.empty() || after.empty()) return false;
  const CharClass last = syntax::character_at(before, syntax::character_start(before, before.size() - 1)).kind;
  const CharClass first = syntax::character_at(after, 0).kind;
  if (first == CharClass::symbol) return last == CharClass::symbol || last == CharClass::mark;
  const bool ends_in_name = last == CharClass::letter || last == CharClass::quote || last == CharClass::mark;
  return ends_in_name && (first == CharClass::letter || first == CharClass::quote);
}

// Relations end where `margin` does. Hints start in one column: `hint_column`, if every term ends before it.
std::vector<std::string> aligned_calc_lines(const std::vector<CalcRow>& rows, const std::string& margin,
                                            std::size_t hint_column) {
  std::vector<std::string> lines;
  std::size_t widest = 0;
  for (const CalcRow& row : rows) {
    std::string& line = lines.emplace_back(margin);
    for (std::size_t width = syntax::display_width(row.relation); width > 0 && line.ends_with(' '); --width)
      line.pop_back();
    line += row.relation + " " + row.term;
    widest = std::max(widest, syntax::display_width(line));
  }
  if (hint_column <= widest) hint_column = widest + kSpacesBeforeHint;
  for (std::size_t i = 0; i < rows.size(); ++i)
    lines[i].append(hint_column - syntax::display_width(lines[i]), ' ').append("by " + rows[i].hint);
  return lines;
}

}  // namespace

Layout::Layout(const ItemContext& context)
    : context_(context),
      text_(context.item().snapshot().text()),
      lines_(context.item().snapshot().source()->lines()),
      base_(context.item().span().begin),
      line_end_(lines_.line_ending()) {
  // In a file that mixes line endings, this item's own come first.
  const std::uint32_t line = lines_.line_of(base_);
  if (line + 1 < lines_.line_count()) {
    line_end_ = Span{lines_.line_span(line).end, lines_.line_span(line + 1).begin}.of(text_);
  }
}

Span Layout::lines_of(Span absolute) const {
  return {line_at(absolute.begin).begin, line_at(absolute.end).end};
}

std::string Layout::indentation_at(Offset absolute) const {
  const Offset start = line_at(absolute).begin;
  return std::string(Span{start, skip_spaces(text_, start)}.of(text_));
}

bool Layout::starts_line(Offset absolute) const {
  return skip_spaces(text_, line_at(absolute).begin) == absolute;
}

// White space as wide as the line is up to there.
std::string Layout::blank_up_to(Offset absolute) const {
  std::string blank = indentation_at(absolute);
  const Offset code = line_at(absolute).begin + syntax::length_of(blank);
  return blank.append(code < absolute ? syntax::display_width(Span{code, absolute}.of(text_)) : 0, ' ');
}

std::optional<std::string> Layout::step_indentation_in(const check::Item& item) const {
  const syntax::Proof* proof = item.tree().proof();
  if (proof == nullptr) return std::nullopt;
  for (const syntax::Step& step : proof->steps) {
    const Offset start = item.span().begin + step.span.begin;
    if (starts_line(start)) return indentation_at(start);
  }
  return std::nullopt;
}

std::string Layout::proof_indentation() const {
  const syntax::Proof* proof = context_.proof_syntax();
  return indentation_at(base_ + (proof != nullptr && !proof->keyword.empty() ? proof->keyword.begin : 0));
}

std::string Layout::outer_step_indentation() const {
  if (!step_indentation_) step_indentation_ = find_step_indentation();
  return *step_indentation_;
}

std::string Layout::indentation_step() const {
  const std::string outer = proof_indentation();
  const std::string inner = outer_step_indentation();
  return inner.size() > outer.size() ? inner.substr(outer.size()) : std::string(kDefaultIndentation);
}

std::string Layout::step_indentation() const {
  const Block& block = context_.block();
  if (block.written_case == nullptr) return outer_step_indentation();
  for (const syntax::Step& step : block.steps) {
    if (starts_line(base_ + step.span.begin)) return indentation_at(base_ + step.span.begin);
  }
  return indentation_at(base_ + block.head.begin) + indentation_step();
}

std::vector<std::string> Layout::missing_ends(std::span<const syntax::Step> steps) const {
  std::vector<std::string> lines;
  while (!steps.empty()) {
    const syntax::SplitSyntax* split = steps.back().split();
    if (split == nullptr || split->hints || split->end) break;
    lines.push_back(indentation_at(base_ + split->head.begin) + "end");
    if (split->cases.empty()) break;
    steps = split->cases.back().steps;
  }
  std::ranges::reverse(lines);
  return lines;
}

// That of this proof's steps, or else as deep as in the nearest proof that has some.
std::string Layout::find_step_indentation() const {
  if (auto own = step_indentation_in(context_.item())) return *own;
  const auto items = context_.item().snapshot().items();
  const auto here = static_cast<std::size_t>(&context_.item() - items.data());
  for (std::size_t distance = 1; distance < items.size(); ++distance) {
    for (const std::size_t index : {here - distance, here + distance}) {  // one before the start wraps past the end
      const auto steps = index < items.size() ? step_indentation_in(items[index]) : std::nullopt;
      if (!steps) continue;
      const Offset keyword = items[index].tree().proof()->keyword.begin;
      const std::string outer = indentation_at(items[index].span().begin + keyword);
      if (steps->starts_with(outer)) return proof_indentation() + steps->substr(outer.size());
    }
  }
  const std::string outer = proof_indentation();
  return outer + std::string(outer.ends_with('\t') ? "\t" : kDefaultIndentation);
}

// In a proof, a line of nothing but indentation has just been opened for what comes next, which should take its place.
Offset Layout::end_of_fresh_line(Offset line_end) const {
  const std::uint32_t next = lines_.line_of(line_end) + 1;
  if (context_.proof_syntax() == nullptr || next >= lines_.line_count()) return line_end;
  const Span line = lines_.line_span(next);
  return !line.empty() && skip_spaces(text_, line.begin) == line.end ? line.end : line_end;
}

// Code that follows the anchor on its line moves to a line of its own; a comment stays where it is.
Edit Layout::insert_lines(Offset anchor, const std::vector<std::string>& lines,
                          const std::string& next_indentation) const {
  std::string text;
  for (const std::string& line : lines) text += line_end_ + line;
  const Offset start = base_ + anchor;
  const Offset next = skip_spaces(text_, start);
  const Offset end = line_at(start).end;
  if (next >= end || text_[next] == '#') return {{end, end_of_fresh_line(end)}, std::move(text)};
  const syntax::Proof* proof = context_.proof_syntax();
  const bool is_qed = proof != nullptr && proof->qed && base_ + proof->qed->begin == next;
  const Block& block = context_.block();
  const bool ends_case = block.written_case != nullptr && block.closer && base_ + block.closer->begin == next;
  const std::string indentation = ends_case ? indentation_at(base_ + block.head.begin) : next_indentation;
  return {{start, next}, text + line_end_ + (is_qed ? proof_indentation() : indentation)};
}

Edit Layout::insert_steps(Offset anchor, const std::vector<std::string>& steps, bool add_qed) const {
  const std::string indentation = step_indentation();
  std::span<const syntax::Step> earlier = context_.block().steps;
  while (!earlier.empty() && earlier.back().span.end > anchor) earlier = earlier.first(earlier.size() - 1);
  std::vector<std::string> lines = steps.empty() ? std::vector<std::string>() : missing_ends(earlier);
  for (const std::string& step : steps) lines.push_back(indentation + step);
  if (add_qed) lines.push_back(proof_indentation() + "qed");
  return insert_lines(anchor, lines, indentation);
}

Edit Layout::insert_proof_keyword() const {
  return insert_lines(token_end_before(context_.proof_syntax()->keyword.begin), {proof_indentation() + "proof"},
                      step_indentation());
}

std::vector<Edit> Layout::create_proof(const std::vector<std::string>& steps) const {
  const syntax::CaseSyntax* written_case = context_.block().written_case;
  Edit proof = written_case != nullptr ? insert_steps(written_case->span.end, steps)
                                       : insert_steps(context_.tree().span.end, steps, true);
  if (written_case == nullptr) proof.text.insert(0, line_end_ + proof_indentation() + "proof");
  const syntax::Hints* hints = context_.block().hints;
  if (hints == nullptr) return {proof};

  return remove_before(hints->span, proof);
}

std::vector<Edit> Layout::remove_before(Span span, const Edit& insertion) const {
  std::vector<Edit> edits = remove(span);
  if (!edits.empty() && edits.back().span.end == insertion.span.begin) {
    edits.back() = {{edits.back().span.begin, insertion.span.end}, insertion.text};
  } else {
    edits.push_back(insertion);
  }
  return edits;
}

const syntax::CalcLine* Layout::model_line(const syntax::Step& step, std::size_t index) const {
  return index < step.calc().lines.size() && starts_line(base_ + step.calc().lines[index].span.begin)
             ? &step.calc().lines[index]
             : nullptr;
}

// Relations end in one column: that of the model's, or else that of `calc`.
std::vector<std::string> Layout::calc_lines_like(const syntax::Step& step, const syntax::CalcLine* model,
                                                 const std::vector<CalcRow>& rows) const {
  const Span above = context_.absolute(model != nullptr ? model->relation.span : step.keyword);
  std::size_t hint_column = 0;
  if (model != nullptr && model->hints && line_at(base_ + model->hints->span.begin) == line_at(above.begin))
    hint_column = syntax::display_width(blank_up_to(base_ + model->hints->span.begin));
  return aligned_calc_lines(rows, blank_up_to(above.end), hint_column);
}

Edit Layout::insert_calc_lines(const syntax::Step& step, std::size_t kept, const std::vector<CalcRow>& rows,
                               bool add_qed) const {
  const syntax::CalcLine* model = model_line(step, kept == 0 ? 0 : kept - 1);
  std::vector<std::string> lines = calc_lines_like(step, model, rows);
  if (add_qed) lines.push_back(proof_indentation() + "qed");
  const Offset anchor =
      kept == 0 ? context_.tree().nodes[step.calc().first].span.end : step.calc().lines[kept - 1].span.end;
  return insert_lines(anchor, lines,
                      model != nullptr ? blank_up_to(base_ + model->relation.span.begin)
                                       : blank_up_to(base_ + step.keyword.begin) + "   ");
}

std::vector<Edit> Layout::replace_calc_lines(const syntax::Step& step, std::size_t first, std::size_t end,
                                             const std::vector<CalcRow>& rows) const {
  const syntax::CalcLine* model = model_line(step, first);
  const Span old{step.calc().lines[first].span.begin, step.calc().lines[end - 1].span.end};
  std::string text;
  for (const std::string& line : calc_lines_like(step, model, rows))
    text += (text.empty() && model != nullptr ? "" : line_end_) + line;
  return replace({model != nullptr ? line_at(base_ + old.begin).begin - base_ : token_end_before(old.begin), old.end},
                 std::move(text));
}

std::string Layout::calc_text(const std::string& first, const std::vector<CalcRow>& rows) const {
  std::string text = "calc";
  for (const CalcRow& row : rows) text.resize(std::max(text.size(), syntax::display_width(row.relation)), ' ');
  const std::string margin = step_indentation() + std::string(text.size(), ' ');
  text += " " + first;
  for (const std::string& line : aligned_calc_lines(rows, margin, 0)) text += line_end_ + line;
  return text;
}

std::vector<Edit> Layout::replace(Span span, std::string text) const {
  const Span place = context_.absolute(span);
  if (would_merge(text_.substr(0, place.begin), text)) text.insert(0, " ");
  if (would_merge(text, text_.substr(place.end))) text += ' ';
  std::string comments;
  for (const syntax::Token& token : context_.tree().tokens) {
    if (token.kind != syntax::TokenKind::comment || !span.contains(token.span)) continue;
    comments += indentation_at(place.begin) + std::string(context_.text_of(token.span)) + line_end_;
  }
  if (comments.empty()) return {{place, std::move(text)}};
  const Span lead{line_at(place.begin).begin, place.begin};
  return {{{lead.begin, place.end}, comments + std::string(lead.of(text_)) + text}};
}

std::vector<Edit> Layout::remove(Span span) const {
  std::vector<Edit> edits;
  const std::vector<syntax::Token>& tokens = context_.tree().tokens;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i].kind == syntax::TokenKind::comment || !span.contains(tokens[i].span)) continue;
    const Offset gap = base_ + tokens[i - 1].span.end;
    if (edits.empty() || edits.back().span.end != gap) edits.push_back({{gap, gap}, ""});
    edits.back().span.end = base_ + tokens[i].span.end;
  }
  return edits;
}

Offset Layout::token_end_before(Offset offset) const {
  const std::vector<syntax::Token>& tokens = context_.tree().tokens;
  const auto later = std::partition_point(tokens.begin(), tokens.end(),
                                          [&](const syntax::Token& token) { return token.span.end <= offset; });
  return later == tokens.begin() ? 0 : std::prev(later)->span.end;
}

Edit Layout::insert_item_above(const check::Item& item, const std::string& text) const {
  const Offset start = line_at((item.comment().empty() ? item.span() : item.comment()).begin).begin;
  return {{start, start}, indentation_at(item.span().begin) + text + line_end_};
}

Edit Layout::insert_item_below(const check::Item& item, const std::string& text) const {
  const Offset end = line_at(item.span().end).end;
  return {{end, end}, line_end_ + indentation_at(item.span().begin) + text};
}

}  // namespace modulo::ide
