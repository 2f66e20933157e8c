// The quick fix that states what an instance of a theory lacks.
#include <algorithm>
#include <string>
#include <vector>

#include "check/items/declared.hpp"
#include "ide/actions/action_list.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/print/printer.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

// Such as `list_band_idem`. No fact of the file has it, nor does one of `taken`.
std::string name_for(const check::Scope& whole_file, const check::MissingAssumption& missing,
                     const std::vector<std::string>& taken) {
  const Sort sort = missing.statement.conclusion.left.sort();
  std::string stem = sort.name() + "_" + missing.name;
  if (sort.kind() != Sort::Kind::named || !syntax::is_name(stem))
    stem = syntax::is_name(missing.name) ? missing.name + "_holds" : "assumption";
  if (stem.front() >= 'A' && stem.front() <= 'Z') stem.front() = static_cast<char>(stem.front() - 'A' + 'a');
  std::string name = stem;
  for (int number = 2; whole_file.find(check::Namespace::fact, name) != nullptr || std::ranges::count(taken, name) != 0;
       ++number) {
    name = stem + "_" + std::to_string(number);
  }
  return name;
}

void add_missing_assumptions(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const ItemContext& context = request.context;
  const check::Item& item = context.item();
  const std::string new_line = request.layout.line_end() + request.layout.indentation_at(item.span().begin);
  std::vector<std::string> names;
  std::vector<std::string> theorems;
  for (const check::MissingAssumption& missing : item.declared().missing_assumptions) {
    const syntax::Printed statement = syntax::print(missing.statement, context.scope().print_options());
    if (!statement.complete) return;
    names.push_back(name_for(item.snapshot().scope(), missing, names));
    theorems.push_back("theorem " + names.back() + ": " + statement.text);
  }
  const std::vector<syntax::Token>& tokens = context.tree().tokens;
  const auto last = std::find_if(tokens.rbegin(), tokens.rend(),
                                 [](const syntax::Token& token) { return token.kind != syntax::TokenKind::comment; });
  const Span end = context.absolute({last->span.end, last->span.end});
  const std::string lead = last->role == syntax::Role::fact ? ", " : " by ";
  const std::string title = names.size() == 1
                                ? "State the missing assumption as a theorem"
                                : "State the " + std::to_string(names.size()) + " missing assumptions as theorems";
  request
      .add_fix(diagnostic, title,
               {request.layout.insert_item_above(join(theorems, new_line)), {end, lead + join(names, ", ")}})
      .is_preferred = true;
}

}  // namespace

const FixSource kMissingAssumptions{[](const ActionRequest& request, const check::Diagnostic& diagnostic) {
                                      return diagnostic.code == check::Code::law &&
                                             !request.context.item().declared().missing_assumptions.empty();
                                    },
                                    add_missing_assumptions};

}  // namespace modulo::ide
