#include <functional>

#include "check/items/declarer.hpp"
#include "check/items/law_subject.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::kNone;

const Symbol* Declarer::declared_symbol(const syntax::Name& name, std::vector<Sort> parameters, Sort result,
                                        Fixity fixity, Span fixity_span) const {
  const std::size_t needed = syntax::is_infix(fixity) ? 2 : 1;
  if (fixity.kind != Fixity::Kind::none && parameters.size() != needed) {
    throw ItemError(fixity_span, Code::syntax,
                    backquoted(syntax::to_string(fixity)) + " is for an operator of " + arguments_text(needed) +
                        ", but " + backquoted(name.text) + " takes " + arguments_text(parameters.size()));
  }
  return declare_symbol(name.text, std::move(parameters), result, fixity, scope_.origin());
}

void Declarer::operator()(const syntax::OpItem& item) {
  if (!item.name || item.signature.result == kNone) return;
  std::vector<Sort> parameters = read_signature(scope_, tree_, item.signature);
  const Sort result = parameters.back();
  parameters.pop_back();
  const Symbol* op = declared_symbol(item.name, std::move(parameters), result, item.fixity, item.fixity_span);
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
