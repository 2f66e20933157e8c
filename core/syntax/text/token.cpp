#include "syntax/text/token.hpp"

#include <algorithm>

#include "syntax/text/characters.hpp"

namespace modulo::syntax {
namespace {

bool letter_follows(std::string_view text, Offset offset) {
  return offset + 1 < text.size() && character_at(text, offset + 1).kind == CharClass::letter;
}

Offset end_of_name(std::string_view text, Offset offset) {
  while (offset < text.size()) {
    const Character next = character_at(text, offset);
    if (next.kind != CharClass::letter && next.kind != CharClass::quote && next.kind != CharClass::mark) break;
    offset += next.length;
  }
  return offset;
}

// A quote is a symbol unless it starts a sort variable.
Offset end_of_symbols(std::string_view text, Offset offset) {
  while (offset < text.size()) {
    const Character next = character_at(text, offset);
    const bool belongs = next.kind == CharClass::quote ? !letter_follows(text, offset)
                                                       : next.kind == CharClass::symbol || next.kind == CharClass::mark;
    if (!belongs) break;
    offset += next.length;
  }
  return offset;
}

Offset first_of(std::string_view text, std::string_view stops, Offset offset) {
  return static_cast<Offset>(std::min(text.find_first_of(stops, offset), text.size()));
}

Token punctuation_token(std::string_view text, Offset begin) {
  switch (text[begin]) {
    case '(':
      return {{begin, begin + 1}, TokenKind::open};
    case ')':
      return {{begin, begin + 1}, TokenKind::close};
    case ',':
      return {{begin, begin + 1}, TokenKind::comma};
    case '#':
      return {{begin, first_of(text, "\r\n", begin)}, TokenKind::comment};
    default: {
      const Offset end = first_of(text, "\"\r\n", begin + 1);
      return {{begin, text.substr(end).starts_with('"') ? end + 1 : end}, TokenKind::string};
    }
  }
}

Token token_starting_with(Character first, std::string_view text, Offset begin) {
  if (first.kind == CharClass::letter) return {{begin, end_of_name(text, begin + first.length)}, TokenKind::name};
  if (first.kind == CharClass::punctuation) return punctuation_token(text, begin);
  if (first.kind == CharClass::quote && letter_follows(text, begin)) {
    return {{begin, end_of_name(text, begin + 1)}, TokenKind::sort_variable};
  }
  if (first.kind == CharClass::quote || first.kind == CharClass::symbol) {
    return {{begin, end_of_symbols(text, begin + first.length)}, TokenKind::symbol};
  }
  return {{begin, begin + first.length}, TokenKind::invalid};
}

}  // namespace

Token next_token(std::string_view text, Offset offset) {
  bool starts_line = offset == 0;
  while (offset < text.size()) {
    const Character first = character_at(text, offset);
    if (first.kind == CharClass::line_end) {
      starts_line = true;
    } else if (first.kind != CharClass::space) {
      Token token = token_starting_with(first, text, offset);
      token.starts_line = starts_line;
      return token;
    }
    offset += first.length;
  }
  return {{length_of(text), length_of(text)}, TokenKind::end};
}

[[gnu::flatten]] std::size_t count_tokens(std::string_view text) {
  std::size_t count = 0;
  for (Token token = next_token(text, 0); token.kind != TokenKind::end; token = next_token(text, token.span.end))
    ++count;
  return count;
}

std::vector<Token> tokenize(std::string_view text) {
  std::vector<Token> tokens;
  for (Token token = next_token(text, 0); token.kind != TokenKind::end; token = next_token(text, token.span.end)) {
    tokens.push_back(token);
  }
  return tokens;
}

}  // namespace modulo::syntax
