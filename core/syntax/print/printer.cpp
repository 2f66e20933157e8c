#include "syntax/print/printer.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "platform/stack.hpp"
#include "syntax/grammar/keywords.hpp"
#include "syntax/print/annotations.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::syntax {
namespace {

constexpr std::uint32_t kNoRange = UINT32_MAX;

// The operators on either side of a term, which may compete for its operands. No fixity means a bracket or an end.
struct Neighbours {
  Fixity left;
  Fixity right;
};

bool needs_parentheses(Fixity fixity, Neighbours around) {
  using enum Fixity::Kind;
  if (fixity.kind == none) return false;
  const bool loses_left =
      fixity.kind != prefix && around.left.kind != none && grouping(around.left, fixity) != Grouping::right;
  const bool loses_right =
      fixity.kind != postfix && around.right.kind != none && grouping(fixity, around.right) != Grouping::left;
  return loses_left || loses_right;
}

class Printer {
 public:
  Printer(const PrintOptions& options, Annotations annotations)
      : options_(options),
        max_size_(std::min(options.max_size, std::size_t{1} << 31U)),
        annotations_(std::move(annotations)) {}

  void term(const Term& term, Neighbours around = {}, std::uint32_t parent = kNoRange, std::uint32_t argument = 0) {
    if (is_full()) return;
    const std::string* sort = annotation(visited_++);
    const bool is_bracketed = sort != nullptr || needs_parentheses(term.symbol()->fixity, around);
    if (is_bracketed) separator("(");
    const std::uint32_t range = open_range(parent, argument);
    if (term.arguments().empty()) {
      word(name_of(term));
    } else {
      platform::deep([&] { application(term, is_bracketed ? Neighbours{} : around, range); });
    }
    close_range(range);
    if (sort != nullptr) separator(" : " + *sort);
    if (is_bracketed) separator(")");
  }

  void claim(const Claim& claim) {
    const std::uint32_t range = open_range(kNoRange, 0);
    term(claim.left, {}, range, 0);
    spaced(claim.relation->name);
    term(claim.right, {}, range, 1);
    close_range(range);
  }

  void statement(const Statement& statement) {
    binders(statement.variables);
    for (std::size_t index = 0; index < statement.premises.size() && !is_full(); ++index) {
      const Premise& premise = statement.premises[index];
      const std::string default_name = "h" + std::to_string(index + 1);
      const std::string& name = premise.name.empty() ? default_name : premise.name;
      const bool is_named = name != default_name || !premise.statement.is_claim();
      if (is_named) separator("(" + name + ": ");
      platform::deep([&] { this->statement(premise.statement); });
      separator(is_named ? ") => " : " => ");
    }
    claim(statement.conclusion);
    for (const Term& variable : statement.variables) {
      if (const auto binder = bound_.extract(variable.symbol()->index)) taken_.erase(binder.mapped());
    }
  }

  // Keeps the binders of `statement` from hiding anything that it mentions.
  void reserve_names(const Statement& statement) {
    std::set<const Symbol*> binders;
    collect_binders(statement, binders);
    if (binders.empty()) return;
    for_each_term(statement, [&](const Term& side) {
      for_each_subterm(side, [&](const Term& subterm) {
        if (!binders.contains(subterm.symbol())) taken_.insert(subterm.symbol()->name);
        return true;
      });
    });
  }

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

 private:
  [[nodiscard]] bool is_full() const { return result_.text.size() > max_size_; }

  [[nodiscard]] const std::string* annotation(std::size_t place) const {
    const auto found = annotations_.terms.find(place);
    return found == annotations_.terms.end() ? nullptr : &found->second;
  }

  [[nodiscard]] std::string_view name_of(const Term& leaf) const {
    if (leaf.is_hole()) return "_";
    const auto binder = leaf.is_variable() ? bound_.find(leaf.symbol()->index) : bound_.end();
    return binder != bound_.end() ? binder->second : leaf.symbol()->name;
  }

  void application(const Term& node, Neighbours around, std::uint32_t range) {
    const Symbol& symbol = *node.symbol();
    const std::span<const Term> arguments = node.arguments();
    if (is_infix(symbol.fixity)) {
      chain(node, around, range);
    } else if (symbol.fixity.kind == Fixity::Kind::prefix) {
      word(symbol.name);
      if (starts_with_letter(symbol.name)) separator(" ");
      term(arguments[0], {symbol.fixity, around.right}, range, 0);
    } else if (symbol.fixity.kind == Fixity::Kind::postfix) {
      term(arguments[0], {around.left, symbol.fixity}, range, 0);
      if (starts_with_letter(symbol.name)) separator(" ");
      word(symbol.name);
    } else {
      word(symbol.name);
      separator("(");
      term(arguments[0], {}, range, 0);
      further_operands(arguments, ", ", {}, range);
      separator(")");
    }
  }

  void chain(const Term& node, Neighbours around, std::uint32_t range) {
    const Fixity fixity = node.symbol()->fixity;
    const std::span<const Term> operands = node.arguments();
    const auto last = static_cast<std::uint32_t>(operands.size() - 1);
    // An operator that groups to neither side has its nesting spelled out.
    const bool is_nested = fixity.kind == Fixity::Kind::infix && last > 1;
    if (is_nested) separator(std::string(last - 1, '('));
    term(operands[0], {is_nested ? Fixity{} : around.left, fixity}, range, 0);
    if (last > 1 && !is_nested) {
      further_operands(operands.first(last), " " + node.symbol()->name + " ", {fixity, fixity}, range);
    }
    for (std::uint32_t index = 1; is_nested && index < last && !is_full(); ++index) {
      spaced(node.symbol()->name);
      term(operands[index], {fixity, {}}, range, index);
      separator(")");
    }
    spaced(node.symbol()->name);
    term(operands[last], {fixity, around.right}, range, last);
  }

  // All but the first, each after `glue`. A separator must come next.
  void further_operands(std::span<const Term> operands, std::string_view glue, Neighbours around, std::uint32_t range) {
    const bool is_plain = !options_.record_ranges && annotations_.terms.empty();
    std::string& text = result_.text;
    for (std::size_t index = 1; index < operands.size() && !is_full();) {
      if (is_plain && is_named_leaf(operands[index])) {
        index += leaves(operands.subspan(index), glue);
        continue;
      }
      const Term& operand = operands[index];
      const std::size_t begin = text.size();
      separator(glue);
      term(operand, around, range, static_cast<std::uint32_t>(index++));
      const std::size_t length = text.size() - begin;
      for (; is_plain && index < operands.size() && operands[index].identity() == operand.identity(); ++index) {
        if (is_full()) return;
        text.append(text, begin, length);
      }
    }
  }

  static bool is_named_leaf(const Term& term) {
    return term.arguments().empty() && !term.is_variable() && term.symbol()->fixity.kind == Fixity::Kind::none;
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

  static void collect_binders(const Statement& statement, std::set<const Symbol*>& found) {
    for (const Term& variable : statement.variables) found.insert(variable.symbol());
    for (const Premise& premise : statement.premises)
      platform::deep([&] { collect_binders(premise.statement, found); });
  }

  [[nodiscard]] bool can_bind(const std::string& name) const {
    const Usage* usage = options_.notation != nullptr ? options_.notation->find(name) : nullptr;
    return !taken_.contains(name) && !is_reserved(name) && (usage == nullptr || usage->prefix == Fixity{});
  }

  // forall x y,    forall x y : S,    forall (x y : S) z,
  void binders(const std::vector<Term>& variables) {
    if (variables.empty()) return;
    std::vector<std::pair<std::string, std::string>> groups;  // names, and their sort if it is written
    for (const Term& variable : variables) {
      std::string name = variable.symbol()->name;
      while (!can_bind(name)) name += '\'';
      taken_.insert(name);
      bound_[variable.symbol()->index] = name;
      const std::string& sort = annotations_.binders[variable.symbol()->index];
      if (!groups.empty() && groups.back().second == sort) {
        groups.back().first += " " + name;
      } else {
        groups.emplace_back(name, sort);
      }
    }
    separator("forall");
    for (const auto& [names, sort] : groups) {
      const bool is_bracketed = !sort.empty() && groups.size() > 1;
      separator((is_bracketed ? " (" : " ") + names);
      if (!sort.empty()) separator(" : " + sort);
      if (is_bracketed) separator(")");
    }
    separator(", ");
  }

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

  const PrintOptions& options_;
  std::size_t max_size_;
  Annotations annotations_;
  Printed result_;
  std::size_t visited_ = 0;
  std::string_view previous_;       // the word that the text ends with, if it does
  std::vector<Span> open_symbols_;  // those of the current run at which a longer symbol might yet start
  std::map<std::uint32_t, std::string> bound_;
  std::set<std::string> taken_;
};

}  // namespace

const SubtermRange* Printed::range_at(std::span<const std::uint32_t> path) const {
  if (ranges.empty()) return nullptr;
  std::uint32_t current = 0;
  for (const std::uint32_t argument : path) {
    const std::uint32_t end = ranges[current].next;
    ++current;
    while (current < end && ranges[current].argument != argument) current = ranges[current].next;
    if (current >= end) return nullptr;
  }
  return &ranges[current];
}

Printed print(const Term& term, const PrintOptions& options) {
  Printer printer(options, needed_annotations(term, options));
  printer.term(term);
  return std::move(printer).finish();
}

Printed print(const Claim& claim, const PrintOptions& options) {
  return print(Statement{{}, {}, claim}, options);
}

Printed print(const Statement& statement, const PrintOptions& options) {
  Printer printer(options, needed_annotations(statement, options));
  printer.reserve_names(statement);
  printer.statement(statement);
  return std::move(printer).finish();
}

std::string declaration_text(const Symbol& symbol) {
  if (symbol.parameters.empty()) return "const " + symbol.name + " : " + modulo::to_string(symbol.result);
  std::string text = "op " + symbol.name;
  const char* separator = " : ";
  for (const Sort sort : symbol.parameters) text.append(std::exchange(separator, ", ")).append(modulo::to_string(sort));
  text += " -> " + modulo::to_string(symbol.result);
  return symbol.fixity == Fixity{} ? text : text + "  " + to_string(symbol.fixity);
}

}  // namespace modulo::syntax
