#include <functional>

#include "check/items/declarer.hpp"
#include "check/items/law_subject.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::kNone;

void Declarer::operator()(const syntax::OpItem& item) {
  if (!item.name || item.signature.result == kNone) return;
  std::vector<Sort> parameters = read_signature(scope_, tree_, item.signature);
  const Sort result = parameters.back();
  parameters.pop_back();
  const std::size_t needed = syntax::is_infix(item.fixity) ? 2 : 1;
  if (item.fixity.kind != Fixity::Kind::none && parameters.size() != needed) {
    throw ItemError(item.fixity_span, Code::syntax,
                    backquoted(syntax::to_string(item.fixity)) + " is for an operator of " + arguments_text(needed) +
                        ", but " + backquoted(item.name.text) + " takes " + arguments_text(parameters.size()));
  }
  const Symbol* op = declare_symbol(item.name.text, std::move(parameters), result, item.fixity);
  if (!add({Namespace::symbol, item.name.text, item.name.span, {}, op}) || !is_whole()) return;

  // The laws are tried one by one, so that each error has its own place.
  LawDeclaration accepted{.op = op};
  const auto attempt = [&](Span span, const std::function<void(Laws&)>& extend) {
    try {
      LawDeclaration extended = accepted;
      extend(extended.laws);
      require_consistent(scope_, extended, span);
      accepted = extended;
    } catch (const ItemError& error) {
      report(error.diagnostic());
    }
  };
  const syntax::LawsSyntax& written = item.laws;
  if (written.assoc) attempt(*written.assoc, [](Laws& laws) { laws.assoc = true; });
  if (written.comm) attempt(*written.comm, [](Laws& laws) { laws.comm = true; });
  if (written.idem) attempt(*written.idem, [](Laws& laws) { laws.idem = true; });
  if (written.unit) attempt(written.unit.span, [&](Laws& laws) { laws.unit = find_unit(scope_, op, written.unit); });
  if (accepted.laws.any() && !declared_.has_error()) declare_law(accepted, written.span);
}

}  // namespace modulo::check
