#include <charconv>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "formats/import.hpp"
#include "formats/problem/cursor.hpp"
#include "formats/problem/problem.hpp"
#include "platform/stack.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::formats {
namespace {

constexpr std::size_t kMaxArity = 100'000;

class AriReader {
 public:
  explicit AriReader(const Input& input) : cursor_(input) { advance(); }

  Problem problem() && {
    problem_.axioms_are_rules = true;
    read_format();
    while (kind_ != Kind::end) {
      expect(Kind::open, "`(`");
      if (accept(Kind::word, "fun")) {
        read_function();
      } else if (accept(Kind::word, "rule")) {
        read_rule();
      } else {
        unexpected("`fun` or `rule`");
      }
    }
    problem_.closing = cursor_.take_comments();
    return std::move(problem_);
  }

 private:
  enum class Kind : std::uint8_t { open, close, word, quoted, keyword, end };

  void advance() {
    cursor_.skip_blank(';');
    if (cursor_.at_end()) {
      kind_ = Kind::end;
      return;
    }
    line_ = cursor_.line();
    const char first = cursor_.rest().front();
    if (first == '(' || first == ')') {
      kind_ = first == '(' ? Kind::open : Kind::close;
      text_ = cursor_.take(1);
    } else if (first == '|') {
      kind_ = Kind::quoted;
      cursor_.take(1);
      text_ = cursor_.take_until("|");
      if (cursor_.take(1).empty()) cursor_.refuse(line_, "this `|` is never closed");
    } else {
      kind_ = first == ':' ? Kind::keyword : Kind::word;
      text_ = cursor_.take_word("();|");
    }
  }

  [[noreturn]] void unexpected(const std::string& wanted) const {
    cursor_.refuse(line_,
                   "expected " + wanted + ", but found " + (kind_ == Kind::end ? "the end of the file" : cited(text_)));
  }

  void expect(Kind kind, const std::string& wanted) {
    if (kind_ != kind) unexpected(wanted);
    advance();
  }

  bool accept(Kind kind, std::string_view text) {
    if (kind_ != kind || text_ != text) return false;
    advance();
    return true;
  }

  std::string read_name() {
    if (kind_ != Kind::word && kind_ != Kind::quoted) unexpected("a name");
    std::string name(text_);
    advance();
    return name;
  }

  std::size_t read_number(const std::string& wanted, std::size_t largest) {
    std::size_t number = 0;
    if (kind_ != Kind::word) unexpected(wanted);
    const auto [end, error] = std::from_chars(text_.begin(), text_.end(), number);
    if (error != std::errc() || end != text_.end() || number > largest) unexpected(wanted);
    advance();
    return number;
  }

  // Gives the comments before the item, inside it, and on its last line.
  Comments read_end() {
    const std::size_t line = line_;
    expect(Kind::close, "`)`");
    return cursor_.take_comments(line);
  }

  void read_format() {
    if (!accept(Kind::open, "(") || !accept(Kind::word, "format")) unexpected("`(format TRS)` or `(format ETRS)`");
    const std::size_t line = line_;
    const std::string format = read_name();
    if (format != "TRS" && format != "ETRS") {
      cursor_.refuse(line, "the format " + cited(format) + " cannot be imported; only `TRS` and `ETRS` can");
    }
    has_theories_ = format == "ETRS";
    if (kind_ == Kind::keyword && text_ == ":number") {
      cursor_.refuse(line_, "a problem with a `:number` of systems cannot be imported; put each in a file of its own");
    }
    problem_.heading = read_end();
  }

  void read_function() {
    const std::size_t line = line_;
    Function function{.name = read_name()};
    if (!problem_.axioms.empty()) cursor_.refuse(line, "functions must be declared before the first rule");
    function.arity = read_number(fmt::format("an arity from 0 to {}", kMaxArity), kMaxArity);
    if (accept(Kind::keyword, ":theory")) {
      if (!has_theories_) cursor_.refuse(line, "`:theory` needs `(format ETRS)`");
      if (function.arity != 2) cursor_.refuse(line, "only a function of two arguments can have a `:theory`");
      function.assoc = text_ == "A" || text_ == "AC";
      function.comm = text_ == "C" || text_ == "AC";
      if (kind_ != Kind::word || (!function.assoc && !function.comm)) unexpected("`A`, `C` or `AC`");
      advance();
    }
    if (!functions_.emplace(function.name, problem_.functions.size()).second) {
      cursor_.refuse(line, cited(function.name) + " is declared twice");
    }
    function.comments = read_end();
    problem_.functions.push_back(std::move(function));
  }

  void read_rule() {
    variables_.clear();
    const TermId left = read_term(0);
    const std::size_t matched = variables_.size();
    const TermId right = read_term(0);
    std::optional<std::size_t> cost;
    if (accept(Kind::keyword, ":cost")) cost = read_number("a cost", SIZE_MAX);
    Comments comments = read_end();
    if (!problem_.terms[left].head) comments.emplace_back("The left side is a variable, which matches every term.");
    if (variables_.size() > matched) {
      comments.emplace_back("The right side has a variable that the left lacks, so `simplify` cannot apply this rule.");
    }
    if (cost) comments.push_back(fmt::format("Its cost, {}, plays no part here.", *cost));
    problem_.axioms.push_back({fmt::format("rule_{}", problem_.axioms.size() + 1),
                               problem_.add_claim({.left = left, .right = right}), std::move(comments)});
  }

  TermId read_term(std::size_t depth) {
    cursor_.check_nesting(depth);
    if (kind_ == Kind::close) unexpected("a term");
    const std::size_t line = line_;
    const bool is_call = accept(Kind::open, "(");
    const std::string name = read_name();
    const auto function = functions_.find(name);
    if (function == functions_.end()) {
      if (is_call) cursor_.refuse(line, cited(name) + " is applied, but no `fun` declares it");
      if (!variables_.contains(name)) variables_[name] = problem_.add_variable(name);
      return problem_.mention(variables_[name]);
    }
    std::vector<TermId> arguments;
    while (is_call && !accept(Kind::close, ")")) {
      arguments.push_back(platform::deep([&] { return read_term(depth + 1); }));
    }
    if (const std::size_t arity = problem_.functions[function->second].arity; arguments.size() != arity) {
      cursor_.refuse(line, fmt::format("{} has arity {}, but is applied to {}", cited(name), arity, arguments.size()));
    }
    return problem_.apply(function->second, std::move(arguments));
  }

  Cursor cursor_;
  Kind kind_ = Kind::end;
  std::string_view text_;
  std::size_t line_ = 1;
  bool has_theories_ = false;
  Problem problem_;
  std::map<std::string, FunctionId> functions_;
  std::map<std::string, VariableId> variables_;
};

}  // namespace

std::string import_ari(const Input& input) {
  return write_script(AriReader(input).problem(), {input.file});
}

bool looks_like_ari(std::string_view bytes) {
  const std::string text = syntax::decode(bytes).text;
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  return first != std::string::npos && (text[first] == '(' || text[first] == ';');
}

}  // namespace modulo::formats
