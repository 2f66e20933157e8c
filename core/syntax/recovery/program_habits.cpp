#include "syntax/recovery/program_habits.hpp"

#include <algorithm>
#include <initializer_list>

#include "syntax/text/characters.hpp"

namespace modulo::syntax {
namespace {

using Words = std::span<const std::string_view>;

constexpr std::string_view kNoLambda =
    "there is no lambda: name the function with `define`, as in `define double(x) = x + x`, or leave out an operator's "
    "last arguments, as in `(+)(1)`";
constexpr std::string_view kNoMatch =
    "a term cannot match on another: give `define` an equation for each pattern, as in `f(x :: xs) = …`, or write `if "
    "c then a else b`";

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

bool has_any(Words words, std::initializer_list<std::string_view> wanted) {
  return std::ranges::any_of(words, [&](std::string_view word) { return is_among(word, wanted); });
}

// The construct that the word at `index` starts, if the words after it bear that out.
std::string_view remark_on_construct(const FaultyLine& line, std::size_t index) {
  const std::string_view word = line.words[index];
  const Words later = line.words.subspan(index + 1);
  const bool may_be_lambda = word.ends_with('\\') || word.starts_with("λ") || is_among(word, {"fun", "fn", "lambda"});
  if (word == "↦" || (may_be_lambda && has_any(later, {"->", "→", "=>", "↦", ".", ",", ":"}) && index > 0))
    return kNoLambda;
  if ((word == "match" && has_any(later, {"with"}) && line.words.front() != "show") ||
      (word == "case" && has_any(later, {"of"}))) {
    return kNoMatch;
  }
  if (word == "let" && has_any(later, {"=", ":="}))
    return "there is no `let`: give the term a `define` of its own, above this item";
  if (word == "where" && line.item == ItemKind::define)
    return "there is no `where`: give each helper a `define` of its own, above this one";
  return {};
}

// Whether the innermost open bracket before the fault only groups, as opposed to holding arguments.
bool is_in_group(const FaultyLine& line) {
  std::size_t depth = 0;
  for (std::size_t index = line.fault; index-- > 1;) {
    if (line.words[index] == ")") ++depth;
    if (line.words[index] == "(" && depth-- == 0) return is_among(line.words[index - 1], {"=", "(", ",", "::"});
  }
  return false;
}

std::string_view remark_on_term(const FaultyLine& line) {
  const std::string_view at_fault = line.words[line.fault];
  const Words before = line.words.first(line.fault);
  if (at_fault == "," && is_in_group(line)) return "there are no tuples: `import pair` gives `pair(a, b)`";
  if (is_among(at_fault, {"!=", "/=", "<>", "≠"}) && line.item != ItemKind::define)
    return "there is no negation: to say that two terms differ, let their equation imply `true = false`";
  if (is_among(at_fault, {"=", "==", "<", "<=", ">", ">="}) && has_any(before, {"if"}) && !has_any(before, {"then"}))
    return "a condition is a term of sort `Bool`, which a relation is not; `=?`, `<=?` and `<?` compare in `Nat`";
  return {};
}

std::string_view remark_on_declaration(const FaultyLine& line) {
  const Words words = line.words;
  const std::string_view at_fault = words[line.fault];
  const bool starts_signature = words.size() > 2 && (words[1] == "::" || (words[1] == ":" && line.fault == 0));
  if (line.fault <= 2 && starts_signature && has_any(words, {"->", "→"})) {
    return "write `define NAME : SORT, … -> SORT`, with an equation on each line below it";
  }
  if (line.item == ItemKind::data && (line.fault > 0 || at_fault == "|")) {
    return "a data sort is written like `data Tree('a) = leaf | node(Tree('a), 'a, Tree('a))`";
  }
  if (line.item == ItemKind::define && at_fault == "|") {
    return has_any(words, {"=>"}) ? "each equation applies the operator to its patterns, as in `f(x :: xs) = …`"
                                  : "there are no guards: write `if c then a else b` on the right side";
  }
  const bool is_argument =
      at_fault.starts_with('\'') || (starts_with_letter(at_fault) && find_keyword(at_fault) == nullptr);
  if (line.follows_sort && line.fault > 0 && is_argument && line.item == ItemKind::define) {
    return "the arguments of a sort stand in brackets, as in `List(Nat)` or `List('a)`";
  }
  return {};
}

}  // namespace

std::string_view remark_on_program(const FaultyLine& line) {
  for (std::size_t index = line.fault + 1; index-- > 0;) {
    if (const std::string_view remark = remark_on_construct(line, index); !remark.empty()) return remark;
  }
  const std::string_view remark = remark_on_declaration(line);
  return remark.empty() ? remark_on_term(line) : remark;
}

}  // namespace modulo::syntax
