#include "ide/actions/titles.hpp"

#include "ide/context/bounded.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/print/printer.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kLongestResult = 240;

template <class Printable>
syntax::Printed for_menu(const ItemContext& context, const Printable& printable) {
  return syntax::print(printable, {.notation = &context.scope().notation(), .max_size = kLongestResult});
}

std::string or_change(ItemContext& context, syntax::Printed result, const tactics::Application& application,
                      bool backwards) {
  if (result.complete) return std::move(result.text);
  attempt(context.budget(), kSearchSteps, [&] {
    const Claim used = substitute(application.fact->statement.conclusion, application.substitution);
    const auto side = [&](const Term& term) {
      return title_text(context, context.matcher().normalise(term, Position()));
    };
    result.text =
        "… " + side(backwards ? used.right : used.left) + " ⟶ " + side(backwards ? used.left : used.right) + " …";
  });
  return std::move(result.text);
}

}  // namespace

std::string title_text(const ItemContext& context, const Term& term) {
  return for_menu(context, term).text;
}

std::string title_text(const ItemContext& context, const Claim& claim) {
  return for_menu(context, claim).text;
}

std::string conditions_text(const ItemContext& context, const tactics::Application& application) {
  std::vector<std::string> open;
  for (const tactics::Obligation& obligation : application.premises) {
    if (obligation.closed == tactics::Obligation::Closed::no) {
      open.push_back(for_menu(context, obligation.premise.statement).text);
    }
  }
  return open.empty() ? "" : " (if " + join(open, " and ") + ")";
}

std::string result_text(ItemContext& context, const Claim& result, const tactics::Application& application,
                        bool backwards) {
  return or_change(context, for_menu(context, result), application, backwards) + conditions_text(context, application);
}

std::string result_text(ItemContext& context, const Term& result, const tactics::Application& application,
                        bool backwards) {
  return or_change(context, for_menu(context, result), application, backwards);
}

}  // namespace modulo::ide
