#include "syntax/recovery/error_recovery.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "syntax/grammar/grammar.hpp"
#include "syntax/grammar/items.hpp"
#include "syntax/grammar/keywords.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/recovery/advice.hpp"
#include "syntax/recovery/foreign_syntax.hpp"
#include "syntax/recovery/line_pattern.hpp"
#include "syntax/recovery/program_habits.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::syntax {
namespace {

// Each guess costs a parse of the item, and nobody types more than this.
constexpr std::size_t kMostExplained = 16;
constexpr std::size_t kLongestExplainedItem = std::size_t{32} << 10U;
constexpr std::size_t kMostAtoms = 120;

bool share_a_symbol(std::string_view atom, std::string_view next) {
  return atom.end() == next.begin() && is_symbol(atom) && is_symbol(next);
}

class Explainer {
 public:
  Explainer(std::string_view item, const Notation& notation, const Tree& tree, const Diagnostic& fault)
      : item_(item), notation_(notation), tree_(tree), fault_(fault) {
    const std::size_t before = item.substr(0, fault.span.begin).find_last_of("\r\n");
    const auto begin = static_cast<Offset>(before == std::string_view::npos ? 0 : before + 1);
    for (Token token = next_token(item, begin); token.kind != TokenKind::end && token.kind != TokenKind::comment &&
                                                (tokens_.empty() || !token.starts_line) && tokens_.size() <= kMostAtoms;
         token = next_token(item, token.span.end)) {
      tokens_.push_back(token);
      if (token.span.begin <= fault.span.begin) at_ = tokens_.size() - 1;
    }
    if (tokens_.size() > kMostAtoms) tokens_.clear();
    if (tokens_.empty()) return;
    line_ = {tokens_.front().span.begin, tokens_.back().span.end};
    indentation_ = Span{begin, line_.begin}.of(item);
  }

  [[nodiscard]] std::optional<Diagnostic> explain() const {
    if (tokens_.empty() || names_comment() || names_character()) return std::nullopt;
    for (const auto way : {&Explainer::split_word, &Explainer::whole_line, &Explainer::keyword, &Explainer::hypothesis,
                           &Explainer::comparison, &Explainer::program, &Explainer::single_colon,
                           &Explainer::other_sign, &Explainer::section, &Explainer::remark, &Explainer::call}) {
      if (auto better = (this->*way)()) return better;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool names_comment() const { return foreign_comment(item_, tokens_[at_], notation_) == fault_; }
  [[nodiscard]] bool names_character() const { return pasted_character(item_, tokens_[at_], fault_.code) == fault_; }
  [[nodiscard]] std::string_view word(std::size_t index) const {
    return index < tokens_.size() ? tokens_[index].span.of(item_) : std::string_view();
  }
  [[nodiscard]] Offset offset_of(std::string_view::const_iterator place) const {
    return static_cast<Offset>(place - item_.begin());
  }

  // Whether, with `text` in place of `span`, the line parses past both that and the fault.
  [[nodiscard]] bool cures(Span span, std::string_view text) const {
    const std::string changed = std::string(item_.substr(0, span.begin)).append(text).append(item_.substr(span.end));
    const Offset end = std::max(span.end, fault_.span.end) - span.size() + length_of(text);
    for (const ItemText& part : split_items(changed)) {
      if (part.span.end < line_.begin || part.span.begin > end) continue;
      const Tree tree = parse_item(part.span.of(changed), notation_);
      for (const Diagnostic& error : tree.diagnostics) {
        const Span place = error.span.shifted(part.span.begin);
        if (place.begin >= line_.begin && place.begin <= end && error.message != kNoQed) return false;
      }
    }
    return true;
  }

  [[nodiscard]] std::optional<Diagnostic> correction(Span span, std::string text, const std::string& reason) const {
    if (!cures(span, text)) return std::nullopt;
    return Diagnostic(span, Code::syntax, reason + "; write " + backquoted(text), text);
  }

  // An invisible character in the middle of a word.
  [[nodiscard]] std::optional<Diagnostic> split_word() const {
    if (at_ + 1 == tokens_.size() || tokens_[at_].kind != TokenKind::name) return std::nullopt;
    const Token& next = tokens_[at_ + 1];
    if (next.kind != TokenKind::invalid || next.span.begin != fault_.span.end) return std::nullopt;
    return pasted_character(item_, next, Code::syntax);
  }

  [[nodiscard]] std::optional<Diagnostic> whole_line() const {
    const std::vector<std::string_view> old = atoms_of(line_.of(item_));
    const auto translation = old.size() <= kMostAtoms ? translate(line_.of(item_), notation_) : std::nullopt;
    if (!translation) return std::nullopt;
    if (word(0) == "|" && tree_.kind != ItemKind::theorem) return std::nullopt;
    std::string text;
    std::string advice;
    for (const std::string& line : translation->lines) {
      const bool is_outer = line == "proof" || line == "qed";
      if (!text.empty()) text += is_outer ? "\n" : "\n" + std::string(indentation_.empty() ? "  " : indentation_);
      text += line;
      advice += (advice.empty() ? "; write " : ", then ") + backquoted(line);
    }
    if (!cures(line_, text)) return std::nullopt;

    // What both versions start and end with stays out of the span, as long as one atom is left in it.
    std::size_t first = 0;
    std::size_t last = old.size() - 1;
    const std::vector<std::string_view> now = atoms_of(text);
    const auto before = [&](std::size_t index) { return std::string_view(old.front().begin(), old[index].begin()); };
    const auto after = [&](std::size_t index) { return std::string_view(old[index].end(), old.back().end()); };
    std::size_t kept = 0;
    while (first < last && first < now.size() && old[first] == now[first] &&
           (first + 1 == now.size() || text.starts_with(before(first + 1)))) {
      kept = std::min(before(++first).size(), text.size());
    }
    text.erase(0, kept);
    while (first < last && text.ends_with(after(last - 1)) && now.size() >= old.size() - last &&
           old[last] == now[now.size() - (old.size() - last)]) {
      --last;
    }
    text.resize(text.size() - after(last).size());
    // A symbol is replaced whole.
    for (; first > 0 && share_a_symbol(old[first - 1], old[first]); --first) text.insert(0, old[first - 1]);
    for (; last + 1 < old.size() && share_a_symbol(old[last], old[last + 1]); ++last) text += old[last + 1];
    const Span span{offset_of(old[first].begin()), offset_of(old[last].end())};
    if (tokenize(span.of(item_)).size() == 1 && translation->lines.size() == 1) {
      advice = "; write " + backquoted(text);
    }
    const bool is_same_fault = span == fault_.span && !text.empty();
    return Diagnostic(span, is_same_fault ? fault_.code : Code::syntax,
                      translation->reason + (text.empty() ? "; delete this" : advice), text);
  }

  // In the wrong case, with a ligature, or spelt out (`associative`): the word at fault, or the one before it.
  [[nodiscard]] std::optional<Diagnostic> keyword() const {
    for (std::size_t back = 0; back <= std::min<std::size_t>(at_, 1); ++back) {
      std::string plain = plain_spelling(word(at_ - back));
      std::ranges::transform(plain, plain.begin(), ascii_lower);
      for (const std::string_view law : {"assoc", "comm", "idem"}) {
        if (plain.starts_with(law)) plain = law;
      }
      if (plain == word(at_ - back) || find_keyword(plain) == nullptr) continue;
      const std::string reason =
          backquoted(word(at_ - back)) + " is not a keyword" + pasted_note(word(at_ - back), plain);
      if (auto better = correction(tokens_[at_ - back].span, plain, reason)) return better;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Diagnostic> hypothesis() const {
    if (word(at_ - 1) != "at") return std::nullopt;
    return correction({tokens_[at_ - 1].span.begin, fault_.span.end}, "in " + std::string(word(at_)),
                      "`at` takes the number of an occurrence");
  }

  [[nodiscard]] std::optional<Diagnostic> program() const {
    if (const std::string_view of_item = remark_on_item(word(0)); !of_item.empty() && at_ <= 2 && word(1) != "(") {
      return Diagnostic(tokens_.front().span, Code::syntax,
                        fmt::format("{} is not a keyword; {}", backquoted(word(0)), of_item));
    }
    std::vector<std::string_view> words;
    for (const Token& token : tokens_) words.push_back(token.span.of(item_));
    const Token* before = at_ > 0 ? tree_.token_at(tokens_[at_ - 1].span.begin) : nullptr;
    const std::string_view remark =
        remark_on_program({words, at_, tree_.kind, before != nullptr && before->role == Role::sort});
    return remark.empty() ? std::nullopt : std::optional(with_advice(remark));
  }

  // Haskell's `x:xs`. In brackets the colon passes for an annotation, and the fault comes a little later.
  [[nodiscard]] std::optional<Diagnostic> single_colon() const {
    for (std::size_t back = 0; back <= std::min<std::size_t>(at_, 2) && notation_.has_lists(); ++back) {
      const std::string_view colon = word(at_ - back);
      const std::string_view next = colon.size() > 1 ? colon.substr(1) : word(at_ - back + 1);
      if (!colon.starts_with(':') || next.empty() || (back > 0 && !may_start_list(next.front()))) continue;
      const Offset begin = tokens_[at_ - back].span.begin;
      if (auto better = correction({begin, begin + 1}, "::", std::string(kSingleColon))) return better;
    }
    return std::nullopt;
  }

  // Coq's `[a; b]`, and Haskell's `f . g`.
  [[nodiscard]] std::optional<Diagnostic> other_sign() const {
    const bool is_in_list =
        line_.of(item_).substr(0, tokens_[at_].span.begin - line_.begin).find('[') != std::string_view::npos;
    if (word(at_) == ";" && is_in_list)
      return correction(tokens_[at_].span, ",", "commas separate the elements of a list");
    if (word(at_) != "." || notation_.find("∘") == nullptr) return std::nullopt;
    return correction(tokens_[at_].span, "∘", "a full stop does not compose functions");
  }

  // A relation where a `Bool` is needed.
  [[nodiscard]] std::optional<Diagnostic> comparison() const {
    const std::string test = fmt::format("{}?", word(at_) == "==" ? "=" : word(at_));
    const bool is_condition = std::ranges::any_of(std::span(tokens_).first(at_),
                                                  [&](const Token& token) { return token.span.of(item_) == "if"; });
    const bool is_value = tree_.kind == ItemKind::define && word(at_) != "=";
    if (notation_.find(test) == nullptr || (!is_condition && !is_value)) return std::nullopt;
    return correction(tokens_[at_].span, test,
                      fmt::format("a term of sort `Bool` is needed here, and {} makes none", backquoted(word(at_))));
  }

  // Haskell's `(+ 1)` and `(1 +)`.
  [[nodiscard]] std::optional<Diagnostic> section() const {
    const bool is_closed = word(at_) == ")";
    const std::string_view op = word(is_closed ? at_ - 1 : at_);
    const Usage* usage = notation_.find(op);
    const bool is_bracketed = is_closed ? word(at_ - 3) == "(" && !starts_with_letter(word(at_ - 4))
                                        : word(at_ - 1) == "(" && word(at_ + 2) == ")";
    if (usage == nullptr || !is_infix(usage->after_operand) || !is_bracketed) return std::nullopt;
    const std::string written = fmt::format("({})({})", op, word(is_closed ? at_ - 2 : at_ + 1));
    return with_advice(fmt::format("as a function, {} gives the operator its left operand; otherwise use `define`",
                                   backquoted(written)));
  }

  [[nodiscard]] std::optional<Diagnostic> remark() const {
    std::string_view remark = remark_on(word(at_));
    const bool is_in_place = tokens_[at_].kind == TokenKind::symbol ? fault_.code == Code::unknown_name : at_ == 0;
    if (!is_in_place) remark = {};
    if (word(at_ - 1) == "exists") remark = remark_on("exists");
    if ((word(0) == "rewrite" || word(0) == "apply") &&
        (word(at_) == "(" || (at_ == 2 && starts_with_letter(word(2))))) {
      remark = "a fact takes no arguments: its variables are given as `with x := TERM`";
    }
    if (remark.empty()) return std::nullopt;
    return with_advice(remark);
  }

  [[nodiscard]] std::optional<Diagnostic> call() const {
    const std::optional<BareCall> found = bare_call_at(item_, notation_, tree_, fault_.span);
    if (!found) return std::nullopt;
    return with_advice("a call is written " + backquoted(found->text) + ", and an infix operator must be declared");
  }

  [[nodiscard]] Diagnostic with_advice(std::string_view advice) const {
    return {fault_.span, fault_.code, fault_.message.substr(0, fault_.message.find("; ")).append("; ").append(advice)};
  }

  std::string_view item_;
  const Notation& notation_;
  const Tree& tree_;
  const Diagnostic& fault_;
  std::vector<Token> tokens_;  // of the fault's line
  std::size_t at_ = 0;         // the one that holds the fault
  Span line_;
  std::string_view indentation_;
};

// The bracket that matches the one at `index`, or a place past the end.
std::size_t partner_of(const std::vector<Token>& tokens, std::size_t index) {
  const TokenKind kind = tokens[index].kind;
  for (std::size_t depth = 0; index < tokens.size(); kind == TokenKind::open ? ++index : --index) {
    if (tokens[index].kind != TokenKind::open && tokens[index].kind != TokenKind::close) continue;
    depth = tokens[index].kind == kind ? depth + 1 : depth - 1;
    if (depth == 0) break;
  }
  return index;
}

}  // namespace

Tree parse_and_explain(std::string_view item, const Notation& notation) {
  Tree tree = parse_item(item, notation);
  if (item.size() > kLongestExplainedItem) return tree;
  std::vector<Diagnostic>& errors = tree.diagnostics;
  for (std::size_t index = 0; index < std::min(errors.size(), kMostExplained); ++index) {
    Diagnostic& fault = errors[index];
    if ((fault.code != Code::syntax && fault.code != Code::unknown_name) || fault.message == kNoQed) continue;
    std::optional<Diagnostic> better = Explainer(item, notation, tree, fault).explain();
    if (!better) continue;
    fault = *std::move(better);
    // One correction may cure the next errors too.
    while (index + 1 < errors.size() && errors[index + 1].span.begin < errors[index].span.end) {
      errors.erase(errors.begin() + static_cast<std::ptrdiff_t>(index) + 1);
    }
  }
  return tree;
}

std::optional<BareCall> bare_call_at(std::string_view item, const Notation& notation, const Tree& tree, Span fault) {
  const std::vector<Token>& tokens = tree.tokens;
  const auto at_fault = std::ranges::find(tokens, fault.begin, [](const Token& token) { return token.span.begin; });
  if (at_fault == tokens.end() || at_fault == tokens.begin() || at_fault->starts_line) return std::nullopt;
  const auto stop = static_cast<std::size_t>(at_fault - tokens.begin());
  const std::size_t head = tokens[stop - 1].kind == TokenKind::close ? partner_of(tokens, stop - 1) - 1 : stop - 1;
  if (head >= tokens.size() || tokens[head].kind != TokenKind::name || tokens[head].role != Role::operand) return {};

  BareCall call{tokens[head].span, tokens[head].span, std::string(tokens[head].span.of(item))};
  for (std::size_t next = head + 1; next < tokens.size() && !tokens[next].starts_line; ++next) {
    Span argument = tokens[next].span;
    const std::string_view name = argument.of(item);
    const bool is_name = tokens[next].kind == TokenKind::name && !is_reserved(name) && notation.find(name) == nullptr;
    if (tokens[next].kind == TokenKind::open && (next = partner_of(tokens, next)) < tokens.size()) {
      argument = {argument.end, tokens[next].span.begin};
    } else if (!is_name || (next > stop && find_keyword(name) != nullptr)) {
      break;
    }
    call.text.append(call.span == call.head ? "(" : ", ").append(argument.of(item));
    call.span.end = tokens[next].span.end;
  }
  if (call.span.end <= fault.begin) return std::nullopt;
  call.text += ')';
  return call;
}

}  // namespace modulo::syntax
