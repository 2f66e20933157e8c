#include "formats/coq/notations.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "syntax/text/characters.hpp"

namespace modulo::coq {
namespace {

using Shape = Fixity::Kind;

constexpr int kPostfixLevel = 1, kPrefixLevel = 35, kProductLevel = 40, kSumLevel = 50, kConsLevel = 60;
constexpr int kProductPrecedence = 60;

// Coq has fixed the levels of these.
Notation reserved_infix(const std::string& token) {
  static const std::map<std::string_view, std::pair<Shape, int>> reserved{
      {"^", {Shape::infixr, 30}},  {"*", {Shape::infixl, 40}},   {"/", {Shape::infixl, 40}},
      {"&&", {Shape::infixl, 40}}, {"+", {Shape::infixl, 50}},   {"-", {Shape::infixl, 50}},
      {"||", {Shape::infixl, 50}}, {"++", {Shape::infixr, 60}},  {"::", {Shape::infixr, 60}},
      {"<", {Shape::infix, 70}},   {">", {Shape::infix, 70}},    {"<=", {Shape::infix, 70}},
      {">=", {Shape::infix, 70}},  {"/\\", {Shape::infixr, 80}}, {"\\/", {Shape::infixr, 85}}};
  const auto found = reserved.find(token);
  return found != reserved.end() ? Notation{token, found->second.first, found->second.second} : Notation();
}

// Arrows and mathematical operators, and after the first of them superscripts.
bool is_mathematical(std::string_view token) {
  for (std::size_t at = 0; at < token.size(); at += syntax::character_at(token, at).length) {
    const char32_t code = syntax::character_at(token, at).code;
    const bool is_sign = (code >= U'←' && code <= U'⋿') || (code >= U'⨀' && code <= U'⫿') ||
                         (code >= U'⟰' && code <= U'⟿') ||
                         std::u32string_view(U"¬×÷±·•†°⁺⁻").find(code) != std::u32string_view::npos;
    if (!is_sign && (at == 0 || std::u32string_view(U"¹²³").find(code) == std::u32string_view::npos)) return false;
  }
  return true;
}

bool is_free_infix(std::string_view token) {
  static constexpr auto kSafe =
      std::to_array<std::string_view>({"~",  ";",  ";;", "==",  "===", "=~",  "~=",  "~~",  "**", "--", "+++",
                                       "^^", "<<", ">>", "<+>", "<*>", "<=>", "==>", "<==", "~>", "\\"});
  return is_mathematical(token) || std::ranges::find(kSafe, token) != kSafe.end();
}

bool is_numeral(std::string_view token) {
  return token.find_first_not_of("0123456789") == std::string_view::npos && (token == "0" || !token.starts_with('0'));
}

}  // namespace

std::string Notation::declaration(const std::string& name) const {
  if (kind == Shape::none) return "Notation \"" + token + "\" := " + name + ".";
  const bool has_left = kind != Shape::prefix;
  const bool has_right = kind != Shape::postfix;
  const std::string side = kind == Shape::infix ? "no" : kind == Shape::infixr || !has_left ? "right" : "left";
  return fmt::format(R"(Notation "{0}{1}{2}" := ({3}{4}{2}) (at level {5}, {6} associativity).)", has_left ? "x " : "",
                     token, has_right ? " y" : "", name, has_left ? " x" : "", level, side);
}

Notation Notations::choose(const Symbol& symbol) {
  const std::string& token = symbol.name;
  switch (symbol.fixity.kind) {
    case Shape::none:
      return symbol.parameters.empty() && (is_numeral(token) || is_mathematical(token)) ? distinguish({token})
                                                                                        : Notation();
    case Shape::prefix:
      return token == "-" || token == "!" || is_mathematical(token) ? distinguish({token, Shape::prefix, kPrefixLevel})
                                                                    : Notation();
    case Shape::postfix:
      return is_mathematical(token) ? distinguish({token, Shape::postfix, kPostfixLevel}) : Notation();
    default:
      break;
  }
  if (const Notation reserved = reserved_infix(token)) return distinguish(reserved);
  if (!is_free_infix(token)) return {};
  if (symbol.fixity.kind == Shape::infixr) return distinguish({token, Shape::infixr, kConsLevel});
  return distinguish(
      {token, Shape::infixl, symbol.fixity.precedence >= kProductPrecedence ? kProductLevel : kSumLevel});
}

Notation Notations::choose(const Relation& relation) {
  const bool is_safe = reserved_infix(relation.name).level == kRelationLevel || is_free_infix(relation.name);
  return is_safe ? distinguish({relation.name, Shape::infix, kRelationLevel}) : Notation();
}

Notation Notations::distinguish(Notation notation) {
  // A constant clashes with both kinds: in `f ⊥`, it could be an argument or a postfix operator.
  std::size_t& starting = uses_[{notation.token, true}];
  std::size_t& following = uses_[{notation.token, false}];
  if (notation.kind == Shape::none) starting = following = std::max(starting, following) + 1;
  const std::size_t number = notation.kind == Shape::none     ? starting
                             : notation.kind == Shape::prefix ? ++starting
                                                              : ++following;
  if (number == 1) return notation;
  if (is_numeral(notation.token)) return {};
  for (const char digit : std::to_string(number)) {
    syntax::append_utf8(notation.token, U'₀' + static_cast<char32_t>(digit - '0'));
  }
  return notation;
}

}  // namespace modulo::coq
