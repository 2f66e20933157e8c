// The text that the printer writes: it keeps words from fusing, records ranges, and stops at the size cap.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "syntax/print/printer.hpp"
#include "syntax/text/characters.hpp"
#include "term/numeral.hpp"

namespace modulo::syntax {

inline constexpr std::uint32_t kNoRange = UINT32_MAX;

class Page {
 public:
  explicit Page(const PrintOptions& options)
      : options_(options), max_size_(std::min(options.max_size, std::size_t{1} << 31U)) {}

  Printed finish() && {
    if (is_full()) {
      result_.text.resize(character_start(result_.text, max_size_));
      result_.text += "…";
      result_.complete = false;
      const Offset end = length_of(result_.text);
      for (SubtermRange& range : result_.ranges)
        range.span = {std::min(range.span.begin, end), std::min(range.span.end, end)};
    }
    return std::move(result_);
  }

 protected:
  [[nodiscard]] const PrintOptions& options() const { return options_; }
  [[nodiscard]] bool is_full() const { return result_.text.size() > max_size_; }
  [[nodiscard]] std::size_t size() const { return result_.text.size(); }

  // Text that the word before or after it cannot fuse with.
  void separator(std::string_view text) {
    result_.text += text;
    previous_ = {};
  }

  void spaced(std::string_view spelling) {
    result_.text += ' ';
    result_.text += spelling;
    separator(" ");
  }

  void word(std::string_view spelling) {
    if (previous_.empty() || fuses(spelling)) {
      if (!previous_.empty()) result_.text += ' ';
      open_symbols_.clear();
    }
    result_.text += spelling;
    previous_ = spelling;
  }

  std::uint32_t open_range(std::uint32_t parent, std::uint32_t argument) {
    if (!options_.record_ranges) return kNoRange;
    result_.ranges.push_back({{length_of(result_.text), 0}, parent, argument, 0});
    return static_cast<std::uint32_t>(result_.ranges.size() - 1);
  }

  void close_range(std::uint32_t index) {
    if (index == kNoRange) return;
    SubtermRange& range = result_.ranges[index];
    if (result_.text[range.span.begin] == ' ') ++range.span.begin;
    range.span.end = length_of(result_.text);
    range.next = static_cast<std::uint32_t>(result_.ranges.size());
  }

  // For a sibling that was printed as a part of the same word.
  void copy_range(std::uint32_t index, std::uint32_t argument) {
    if (index == kNoRange) return;
    SubtermRange range = result_.ranges[index];
    range.argument = argument;
    range.next = static_cast<std::uint32_t>(result_.ranges.size() + 1);
    result_.ranges.push_back(range);
  }

  // Writes a part of the text once more.
  void repeat(std::size_t begin, std::size_t length) { result_.text.append(result_.text, begin, length); }

  // One that is always printed as its name.
  static bool is_named_leaf(const Term& term) {
    return term.arguments().empty() && !term.is_variable() && term.symbol()->form == Symbol::Form::plain &&
           !is_one(term.symbol()) && term.symbol()->name != "nil" && term.symbol()->fixity.kind == Fixity::Kind::none;
  }

  // Writes the named leaves that `operands` starts with in one go, and says how many there were.
  std::size_t leaves(std::span<const Term> operands, std::string_view glue) {
    const std::size_t begin = result_.text.size();
    std::size_t count = 0;
    std::size_t end = begin;
    for (; count < operands.size() && end <= max_size_ && is_named_leaf(operands[count]); ++count) {
      end += glue.size() + operands[count].symbol()->name.size();
    }
    result_.text.reserve(end + 1);  // for a closing bracket
    result_.text.resize(end);
    char* next = &result_.text[begin];
    for (const Term& leaf : operands.first(count)) {
      for (const char byte : glue) *next++ = byte;
      for (const char byte : leaf.symbol()->name) *next++ = byte;
    }
    return count;
  }

 private:
  // Whether `next` would be misread if it touched the word before it.
  bool fuses(std::string_view next) {
    if (starts_with_letter(previous_)) return starts_with_letter(next) || next.starts_with('\'');
    if (starts_with_letter(next)) return previous_.ends_with('\'');
    if (options_.notation == nullptr) return true;
    const std::string_view text = result_.text;
    open_symbols_.push_back({length_of(text) - length_of(previous_), length_of(text)});
    std::erase_if(open_symbols_,
                  [&](Span symbol) { return !options_.notation->can_continue(text.substr(symbol.begin)); });
    return std::any_of(open_symbols_.begin(), open_symbols_.end(), [&](Span symbol) {
      return options_.notation->longest_symbol(std::string(text.substr(symbol.begin)).append(next)) > symbol.size();
    });
  }

  const PrintOptions& options_;
  std::size_t max_size_;
  Printed result_;
  std::string_view previous_;       // the word that the text ends with, if it does
  std::vector<Span> open_symbols_;  // those of the current run at which a longer symbol might yet start
};

}  // namespace modulo::syntax
