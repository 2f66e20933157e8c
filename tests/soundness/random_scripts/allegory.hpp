// A model for sorts with parameters: `Rel('a, 'b)` is the relations between two sets, of no, one or two elements.
#pragma once

#include <string_view>

#include "term/statement.hpp"

namespace modulo::random_scripts {

// The sets, and the operators with those of their laws and morphisms that hold at every sort.
inline constexpr std::string_view kAllegory = R"(sort None
sort One
sort Two
sort Rel('a, 'b)
const id : Rel('a, 'a)
const bot top : Rel('a, 'b)
op ; : Rel('a, 'b), Rel('b, 'c) -> Rel('a, 'c)  infixl 60  assoc unit id
op | : Rel('a, 'b), Rel('a, 'b) -> Rel('a, 'b)  infixl 50  assoc comm idem unit bot
op converse : Rel('a, 'b) -> Rel('b, 'a)
op not : Rel('a, 'b) -> Rel('a, 'b)
relation <= : Rel('a, 'b)  preorder
proper ; : <=, <= -> <=
proper | : <=, <= -> <=
proper converse : <= -> <=
proper not : flip <= -> <=
)";

// By trying every set for each sort variable, and every relation for each variable.
bool holds_in_allegory(const Statement& statement);

}  // namespace modulo::random_scripts
