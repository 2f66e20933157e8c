// Registers the laws that a fact states.
#include "ide/actions/action_list.hpp"
#include "ide/actions/law_hints.hpp"

namespace modulo::ide {
namespace {

bool is_on_name_of_fact(const ActionRequest& request) {
  const syntax::FactItem* written = request.context.fact_syntax();
  return request.kinds.quick_fix && written != nullptr && request.context.item().fact() &&
         request.reaches(written->name.span);
}

void add_registrations(ActionRequest& request) {
  const ItemContext& context = request.context;
  for (const LawHint& hint : law_hints(context.item(), request.context.budget().stop_token())) {
    request.actions.push_back({.title = "Register: " + hint.declaration,
                               .edits = {request.layout.insert_item_below(*hint.after, hint.declaration)},
                               .fixes = hint.span});
  }
}

}  // namespace

const ActionSource kRegistrations{is_on_name_of_fact, add_registrations};

}  // namespace modulo::ide
