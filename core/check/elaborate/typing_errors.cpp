// The wording of what goes wrong in Typing.
#include "check/elaborate/typing.hpp"

#include <fmt/format.h>

namespace modulo::check {

using syntax::backquoted;

std::string Typing::text_of(Type type) {
  return sort_text(inference_.settle(type, [&] { return shown_sorts_.fresh(); }));
}

// It comes before any other error, which it may well have caused.
void Typing::report_unknown_name() {
  if (!missing_) return;
  UnknownName unknown{missing_->space, missing_->name};
  for (const Type type : missing_->types) {
    unknown.parameters.push_back(inference_.settle(type, [&] { return shown_sorts_.fresh(); }));
  }
  unknown.result = unknown.parameters.back();
  unknown.parameters.pop_back();
  throw ItemError(unknown_name(scope_, missing_->span, std::move(unknown), missing_->nearby));
}

void Typing::fail(Span span, std::string message) {
  report_unknown_name();
  throw ItemError(span, Code::sort, std::move(message));
}

void Typing::fail_arity(const syntax::Node& node) {
  const std::string& name = tree_.spelling(node);
  const std::vector<const Declaration*> overloads = visible(Namespace::symbol, name);
  if (overloads.size() > 1) {
    fail(node.head,
         "no " + backquoted(name) + " takes " + arguments_text(node.child_count) + ":" + list_overloads(overloads));
  }
  const Entity& only = *overloads.front()->entity;
  fail(node.head, signature_text(only) + " takes " + arguments_text(only.symbol->parameters.size()) +
                      ", but is given " + (node.child_count == 0 ? "none" : std::to_string(node.child_count)));
}

void Typing::fail_choice(const Inference::Impasse& impasse) {
  const Choice& choice = choices_[impasse.use];
  const std::vector<const Declaration*>& declarations = choice.candidates->declarations;
  const Entity& first = *declarations.front()->entity;
  const std::string name = backquoted(first.name);
  if (!choice.candidates->sums.empty()) {
    if (impasse.fitting.empty())
      fail(choice.span, "a numeral cannot have sort " + text_of(inference_.types_of(impasse.use).back()));
    const auto sort_of = [&](std::size_t fitting) { return to_string(choice.candidates->overloads[fitting].result); };
    fail(choice.span,
         fmt::format(
             "this numeral is ambiguous here, as it could be of sort `{0}` or `{1}`; give one, as in `(2 : {0})`",
             sort_of(impasse.fitting.front()), sort_of(impasse.fitting.back())));
  }
  if (!impasse.fitting.empty()) {
    std::vector<const Declaration*> fitting;
    for (const std::size_t overload : impasse.fitting) fitting.push_back(declarations[overload]);
    fail(choice.span, name + " is ambiguous here; give a sort, as in `forall x : S` or `(t : S)`, to choose among" +
                          list_overloads(fitting));
  }
  const std::vector<Type>& types = inference_.types_of(impasse.use);
  if (first.relation != nullptr && declarations.size() == 1) {
    fail(choice.span, name + " relates " + sort_text(first.relation->sort) + ", not " + text_of(types.front()));
  }
  std::string needed;
  for (std::size_t i = 0; i < types.size(); ++i) {
    if (i > 0) needed += i + 1 == types.size() ? " -> " : ", ";
    needed += to_string(inference_.settle(types[i], [&] { return shown_sorts_.fresh(); }));
  }
  fail(choice.span, "no " + name + " fits " + backquoted(needed) + "; there are" + list_overloads(declarations));
}

}  // namespace modulo::check
