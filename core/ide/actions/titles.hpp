// How a code action says what a step will give.
#pragma once

#include <string>

#include "ide/context/item_context.hpp"
#include "tactics/premises.hpp"

namespace modulo::ide {

// Cut short to fit in a menu.
std::string title_text(const ItemContext& context, const Term& term);
std::string title_text(const ItemContext& context, const Claim& claim);
// " (if 0 < a)" for the premises that stay open, or nothing.
std::string conditions_text(const ItemContext& context, const tactics::Application& application);
// `result` if it fits in a menu. Otherwise only what changes: "… a + -a ⟶ 0 …".
std::string result_text(ItemContext& context, const Claim& result, const tactics::Application& application,
                        bool backwards);
std::string result_text(ItemContext& context, const Term& result, const tactics::Application& application,
                        bool backwards);

}  // namespace modulo::ide
