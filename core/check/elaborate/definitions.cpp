// What the Elaborator reads for programs: the equations of `define`, its short form, and the patterns of `case`.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "check/elaborate/elaborator.hpp"
#include "check/elaborate/patterns.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Node;
using syntax::NodeId;

namespace {

using SortsByName = std::map<std::string, Sort>;

void collect_variables(Sort sort, SortsByName& found) {
  if (sort.kind() == Sort::Kind::variable) found.emplace(sort.name(), sort);
  for (const Sort part : sort.arguments()) platform::deep([&] { collect_variables(part, found); });
}

[[noreturn]] void fail_open_sort(Span span) {
  throw ItemError(span, Code::sort,
                  "a sort is left open here that the signature does not have; give it, as in `(t : S)`");
}

[[noreturn]] void fail_foreign_variable(Span span, const std::string& name) {
  throw ItemError(span, Code::sort, fmt::format("the signature has no sort variable {}", backquoted("'" + name)));
}

// The operator on a left side, and all the patterns that it is applied to or then called on.
struct LeftSide {
  NodeId head = syntax::kNone;
  std::vector<NodeId> patterns;
};

LeftSide take_apart(const syntax::Tree& tree, NodeId id, const Symbol& op) {
  std::vector<NodeId> patterns;
  const Span whole = tree.nodes[id].span;
  for (; tree.nodes[id].kind == Node::Kind::parentheses || tree.nodes[id].kind == Node::Kind::value_call;
       id = tree.children(id).front()) {
    const std::span<const NodeId> arguments = tree.children(id).subspan(1);
    patterns.insert(patterns.end(), arguments.rbegin(), arguments.rend());
  }
  const Node& node = tree.nodes[id];
  const bool is_application = node.spelling != syntax::kNone && node.kind != Node::Kind::conditional;
  if (!is_application || tree.spelling(node) != op.name || (node.kind == Node::Kind::infix && node.child_count != 2)) {
    const bool may_lack_brackets = op.fixity != Fixity{} && node.kind == Node::Kind::infix;
    throw ItemError(whole, Code::syntax,
                    fmt::format("the left side must apply {} to patterns{}", backquoted(op.name),
                                may_lack_brackets ? "; put each pattern in parentheses" : ""));
  }
  patterns.insert(patterns.end(), tree.children(id).rbegin(), tree.children(id).rend());
  std::ranges::reverse(patterns);
  return {id, std::move(patterns)};
}

std::string arity_text(const Symbol* op, std::size_t given) {
  return fmt::format("{} takes {}, but is given {}", signature_text({.name = op->name, .symbol = op}),
                     arguments_text(op->parameters.size()), given == 0 ? "none" : std::to_string(given));
}

}  // namespace

Statement Elaborator::equation(const syntax::EquationSyntax& written, const Symbol* op) const {
  const TypingContext context{scope_, tree_, budget_, nullptr, notes_};
  const Entity entity{.name = op->name, .span = std::get<syntax::DefineItem>(tree_.item).name.span, .symbol = op};
  const Declaration unplaced{.entity = &entity};
  const Declaration* placed = scope_.declaration_of(op);
  const Declaration& own = placed != nullptr && !placed->is_weak ? *placed : unplaced;

  const LeftSide left = take_apart(tree_, written.left, *op);
  const Span head = tree_.nodes[left.head].head;
  PatternReader patterns(context);
  std::vector<Term> arguments;
  Sort sort = function_sort(op->parameters, op->result);
  for (const NodeId pattern : left.patterns) {
    if (!is_function(sort)) throw ItemError(head, Code::sort, arity_text(op, left.patterns.size()));
    arguments.push_back(patterns.read(pattern, sort.arguments()[0]));
    sort = sort.arguments()[1];
  }
  // Arguments that are left out are passed on to the right side.
  const std::size_t arity = op->parameters.size();
  while (arguments.size() < arity) arguments.push_back(patterns.unnamed(op->parameters[arguments.size()], head));
  const Term left_term =
      call_on(Term::apply(op, op->result, std::span(arguments).first(arity)), std::span(arguments).subspan(arity));
  if (notes_ != nullptr) {
    notes_->references.push_back(&own == placed ? Reference{.span = head, .declaration = placed}
                                                : Reference{.span = head, .binder = entity.span});
    if (left.patterns.size() >= arity) notes_->terms[written.left] = left_term;
  }

  SortsByName sort_variables;
  for (const Sort part : sorts_of(*op)) collect_variables(part, sort_variables);
  const Span span = tree_.nodes[written.right].span;
  Term right;
  const bool takes_functions = std::ranges::any_of(sorts_of(*op), is_function);
  const auto elaborate = [&](Typing& typing) {
    typing.define(own);
    typing.read_sorts_with([&](const Node& node) {
      const auto found = sort_variables.find(tree_.spelling(node));
      if (found == sort_variables.end()) fail_foreign_variable(node.span, tree_.spelling(node));
      return found->second;
    });
    for (const auto& [name, variable] : patterns.variables()) typing.bind(name, variable);
    const Typing::Draft draft = typing.draft(written.right);
    typing.expect(left.patterns.size() < arity ? head : span, draft.type, {sort},
                  [&](const std::string& actual, const std::string& expected) {
                    if (left.patterns.size() < arity) return arity_text(op, left.patterns.size());
                    return fmt::format("this has sort {}, but the left side has sort {}", actual, expected);
                  });
    typing.solve();
    right = typing.build(draft, [&]() -> Sort { fail_open_sort(span); });
  };
  try {
    find_reading({scope_, tree_, budget_, nullptr, notes_, takes_functions}, span, elaborate);
  } catch (const ItemError& error) {
    // No overload at the root of the right side is a function of the arguments that are left out.
    const Diagnostic& fault = error.diagnostic();
    if (left.patterns.size() >= arity || fault.code != Code::sort || fault.span != tree_.nodes[written.right].head)
      throw;
    throw ItemError(head, Code::sort, arity_text(op, left.patterns.size()));
  }

  Statement statement;
  for (const auto& [name, variable] : patterns.variables()) statement.variables.push_back(variable);
  statement.conclusion = {left_term, equality(), call_on(right, std::span(arguments).subspan(left.patterns.size()))};
  return statement;
}

Elaborator::Abbreviation Elaborator::abbreviation(const syntax::DefineItem& item) const {
  const Span span = tree_.nodes[item.body].span;
  Abbreviation result;
  std::vector<const Node*> written_variables;
  const auto elaborate = [&](Typing& typing) {
    SortVariables variables;
    written_variables.clear();
    typing.read_sorts_with(
        [&](const Node& node) { return variables.named(tree_.spelling(*written_variables.emplace_back(&node))); });
    typing.bind(item.parameters);
    const Type sort = item.signature.result != syntax::kNone ? typing.written_sort(item.signature.result)
                                                             : typing.inference().unknown();
    const Typing::Draft body = typing.draft(item.body);
    typing.expect(span, body.type, sort, [](const std::string& actual, const std::string& expected) {
      return fmt::format("this has sort {}, but the result is declared as {}", actual, expected);
    });
    typing.solve();
    const Typing::Invent invent = [&] { return variables.fresh(); };
    for (std::size_t i = 0; i < item.parameters.size(); ++i) result.parameters.push_back(typing.variable(i, invent));
    typing.inference().settle(sort, invent);
    result.body = typing.build(body, [&]() -> Sort { fail_open_sort(span); });
  };
  try {
    find_reading({scope_, tree_, budget_, nullptr, notes_}, tree_.span, elaborate);
  } catch (const ItemError& error) {
    const Diagnostic& fault = error.diagnostic();
    if (!fault.unknown || fault.unknown->space != Namespace::symbol || fault.unknown->name != item.name.text) throw;
    throw ItemError(fault.span, Code::unknown_name,
                    fmt::format("{} cannot call itself in this form; for recursion, write `define {} : SORT, … -> "
                                "SORT` with the equations below it",
                                backquoted(item.name.text), item.name.text));
  }

  SortsByName of_signature;
  for (const Term& parameter : result.parameters) collect_variables(parameter.sort(), of_signature);
  collect_variables(result.body.sort(), of_signature);
  for (const Node* node : written_variables) {
    if (!of_signature.contains(tree_.spelling(*node))) fail_foreign_variable(node->span, tree_.spelling(*node));
  }
  return result;
}

Elaborator::CasePattern Elaborator::case_pattern(NodeId id, Sort sort) const {
  const Span span = tree_.nodes[id].span;
  const TypingContext context{scope_, tree_, budget_, goal_, notes_};
  PatternReader patterns(context);
  const std::optional<ConstructorForm> form = constructor_form(scope_.signature(), patterns.read(id, sort));
  const DataType* data = scope_.signature().data_type(sort);
  if (data == nullptr)
    throw ItemError(span, Code::step, fmt::format("{} is no data sort, so it has no cases", sort_text(sort)));
  if (!form || !std::ranges::all_of(form->fields, &Term::is_variable)) {
    throw ItemError(
        span, Code::step,
        fmt::format(
            "{}; the cases of {} are {}",
            form ? "a case is one constructor with a variable for each argument, and `cases` can split those further"
                 : "this names no constructor",
            sort_text(sort), list_cases(*data, scope_)));
  }
  CasePattern result{form->index};
  for (const auto& [name, variable] : patterns.variables()) result.names.push_back(name);
  return result;
}

}  // namespace modulo::check
