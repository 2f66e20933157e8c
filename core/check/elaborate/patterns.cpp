#include "check/elaborate/patterns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "platform/stack.hpp"
#include "syntax/recovery/advice.hpp"
#include "syntax/recovery/program_habits.hpp"
#include "syntax/recovery/suggest.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Node;
using syntax::NodeId;

namespace {

bool has_case(const DataType* data, std::string_view name) {
  return data != nullptr &&
         std::ranges::any_of(data->cases, [&](const Term& one) { return one.symbol()->name == name; });
}

}  // namespace

void refuse_single_colon(const Scope& scope, const syntax::Tree& tree, NodeId annotation) {
  const Node& sort = tree.nodes[tree.children(annotation)[1]];
  if (sort.kind != Node::Kind::sort || !scope.notation().has_lists()) return;
  const std::string& name = tree.spelling(sort);
  const auto is_meant = [&](const Declaration& one) {
    return std::ranges::equal(one.entity->name, name, {}, syntax::ascii_lower, syntax::ascii_lower);
  };
  if (!syntax::may_start_list(name.front()) || scope.find(Namespace::sort, name) != nullptr) return;
  if (std::ranges::any_of(scope.all(Namespace::sort), is_meant)) return;
  throw ItemError(Diagnostic(tree.operator_after(annotation, 0), Code::unknown_name,
                             fmt::format("unknown sort {}: {}; write `::`", backquoted(name), syntax::kSingleColon),
                             "::"));
}

std::string list_cases(const DataType& data, const Scope& scope) {
  constexpr std::size_t kMaxListed = 8;
  std::string text;
  for (std::size_t i = 0; i < std::min(data.cases.size(), kMaxListed); ++i) {
    if (i > 0) text += i + 1 == data.cases.size() ? " and " : ", ";
    text += backquoted(syntax::brief(data.cases[i], &scope.notation()));
  }
  return data.cases.size() > kMaxListed ? fmt::format("{} and {} more", text, data.cases.size() - kMaxListed) : text;
}

Term PatternReader::read(NodeId id, Sort sort) {
  context_.budget.spend();
  Term term = platform::deep([&] { return read_node(id, sort); });
  if (context_.notes != nullptr) context_.notes->terms[id] = term;
  return term;
}

Term PatternReader::read_node(NodeId id, Sort sort) {
  const Node& node = tree_.nodes[id];
  switch (node.kind) {
    case Node::Kind::hole:
      return unnamed(sort, node.span);
    case Node::Kind::name:
      return read_name(node, sort);
    case Node::Kind::parentheses:
      return read(tree_.children(id).front(), sort);
    case Node::Kind::annotation:
      return read_annotation(id, sort);
    case Node::Kind::list:
      return read_list(node, sort);
    case Node::Kind::infix:
      return read_chain(id, sort);
    case Node::Kind::call:
    case Node::Kind::prefix:
    case Node::Kind::postfix:
      break;
    default:
      throw ItemError(node.span, Code::syntax, "a pattern is made of constructors, variables and `_`");
  }
  const auto [symbol, fields] = constructor(tree_.spelling(node), node.child_count, sort, node.head);
  note(node.head, symbol);
  std::vector<Term> arguments;
  for (const NodeId child : tree_.children(id)) arguments.push_back(read(child, fields[arguments.size()]));
  return Term::apply(symbol, sort, arguments);
}

Term PatternReader::unnamed(Sort sort, Span span) {
  Term term = Term::variable(static_cast<std::uint32_t>(variables_.size()), "_", sort);
  variables_.push_back({{"", span}, term});
  return term;
}

Term PatternReader::read_name(const Node& node, Sort sort) {
  const std::string& name = tree_.spelling(node);
  const Signature& signature = context_.scope.signature();
  const DataType* data = signature.data_type(sort);
  if (syntax::is_numeral(name) && data != nullptr && data->is_natural()) return read_number(node, *data);

  // Where a constant of another data sort is meant, a variable would match everything unnoticed.
  const auto is_value = [&](const Declaration* one) {
    return !one->is_weak && one->entity->symbol->parameters.empty() && signature.is_constructor(one->entity->symbol);
  };
  if (has_case(data, name) || syntax::is_numeral(name) || !syntax::starts_with_letter(name) ||
      std::ranges::any_of(context_.scope.overloads(Namespace::symbol, name), is_value)) {
    const Symbol* symbol = constructor(name, 0, sort, node.head).symbol;
    note(node.head, symbol);
    return Term::apply(symbol, sort);
  }

  if (!names_.insert(name).second) {
    throw ItemError(node.span, Code::duplicate,
                    fmt::format("{} is bound twice; the variables of a pattern are distinct", backquoted(name)));
  }
  Term term = Term::variable(static_cast<std::uint32_t>(variables_.size()), name, sort);
  variables_.push_back({{name, node.span}, term});
  if (context_.notes != nullptr) {
    context_.notes->references.push_back(
        {.span = node.span, .kind = Reference::Kind::variable, .binder = node.span, .variable = term});
  }
  return term;
}

Term PatternReader::read_number(const Node& node, const DataType& data) {
  const std::string& digits = tree_.spelling(node);
  if (context_.scope.notation().is_taken(digits)) {
    throw ItemError(node.span, Code::sort,
                    fmt::format("{} is a declared constant here, and no numeral", backquoted(digits)));
  }
  if (digits == "0" || digits == "1") note(node.head, digits == "0" ? data.zero() : data.one());
  return data.sum({Natural::parse(digits), {}});
}

Term PatternReader::read_sum(NodeId id, const DataType& data) {
  Summands sum;
  const std::span<const NodeId> operands = tree_.children(id);
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (i > 0) note(tree_.operator_after(id, i - 1), data.plus());
    const Summands part = data.summands(read(operands[i], data.sort));
    sum.ones += part.ones;
    sum.others.insert(sum.others.end(), part.others.begin(), part.others.end());
    if (sum.others.size() > 1) {
      throw ItemError(tree_.nodes[id].span, Code::sort, "a sum in a pattern has one variable at most, as in `n + 2`");
    }
  }
  return data.sum(std::move(sum));
}

Term PatternReader::read_chain(NodeId id, Sort sort) {
  const Node& node = tree_.nodes[id];
  const std::string& name = tree_.spelling(node);
  const DataType* data = context_.scope.signature().data_type(sort);
  if (data != nullptr && data->is_natural() && name == "+") return read_sum(id, *data);

  // From the outermost link inwards, each gives the sort of the next.
  const std::span<const NodeId> operands = tree_.children(id);
  const bool nests_right = constructor(name, 2, sort, node.head).symbol->fixity.kind == Fixity::Kind::infixr;
  const std::size_t inner = nests_right ? 1 : 0;
  const auto place = [&](std::size_t link) { return nests_right ? link : operands.size() - 1 - link; };
  std::vector<std::pair<const Symbol*, Sort>> links;
  std::vector<Sort> sorts(operands.size());
  for (std::size_t link = 0; link + 1 < operands.size(); ++link) {
    const Span span = tree_.operator_after(id, nests_right ? link : place(link) - 1);
    const auto [symbol, fields] = constructor(name, 2, sort, span);
    note(span, symbol);
    links.emplace_back(symbol, sort);
    sorts[place(link)] = fields[1 - inner];
    sort = sorts[place(link + 1)] = fields[inner];
  }

  std::vector<Term> terms;
  for (const NodeId operand : operands) terms.push_back(read(operand, sorts[terms.size()]));
  Term term = terms[place(links.size())];
  for (std::size_t link = links.size(); link-- > 0;) {
    const Term& other = terms[place(link)];
    term = Term::apply(links[link].first, links[link].second, {nests_right ? other : term, nests_right ? term : other});
  }
  return term;
}

Term PatternReader::read_list(const Node& node, Sort sort) {
  if (!has_case(context_.scope.signature().data_type(sort), "nil")) {
    throw ItemError(node.span, Code::sort,
                    fmt::format("this is a list, but a pattern of sort {} is needed here", sort_text(sort)));
  }
  struct Link {
    const Symbol* cons;
    Sort sort;
    Term element;
  };
  std::vector<Link> links;
  for (const NodeId element : tree_.children(node)) {
    const auto [symbol, fields] = constructor("::", 2, sort, node.span);
    links.push_back({symbol, std::exchange(sort, fields[1]), read(element, fields[0])});
  }
  Term list = Term::apply(constructor("nil", 0, sort, node.span).symbol, sort);
  for (auto link = links.rbegin(); link != links.rend(); ++link)
    list = Term::apply(link->cons, link->sort, {link->element, list});
  return list;
}

Term PatternReader::read_annotation(NodeId id, Sort sort) {
  const std::span<const NodeId> parts = tree_.children(id);
  refuse_single_colon(context_.scope, tree_, id);
  SortVariables variables;
  const Sort written = read_sort(context_.scope, tree_, parts[1], variables);
  if (!instantiates(written, sort)) {
    throw ItemError(tree_.nodes[parts[0]].span, Code::sort,
                    fmt::format("this has sort {}, not {}", sort_text(sort), sort_text(written)));
  }
  return read(parts[0], sort);
}

PatternReader::Constructor PatternReader::constructor(const std::string& name, std::size_t arity, Sort sort,
                                                      Span span) const {
  const DataType* data = context_.scope.signature().data_type(sort);
  if (!has_case(data, name) || (data->is_natural() && name != "0")) fail_constructor(name, sort, span);
  context_.budget.spend(data->cases.size());
  const Symbol* misfit = nullptr;
  for (std::size_t index = 0; index < data->cases.size(); ++index) {
    const Symbol* symbol = data->cases[index].symbol();
    if (symbol->name != name) continue;
    if (symbol->parameters.size() == arity) return {symbol, data->field_sorts(index, sort)};
    misfit = symbol;
  }
  throw ItemError(span, Code::sort,
                  fmt::format("{} takes {}, but is given {}", signature_text({.name = name, .symbol = misfit}),
                              arguments_text(misfit->parameters.size()), arity == 0 ? "none" : std::to_string(arity)));
}

void PatternReader::fail_constructor(const std::string& name, Sort sort, Span span) const {
  const DataType* data = context_.scope.signature().data_type(sort);
  const bool is_known = syntax::is_numeral(name) || context_.scope.find(Namespace::symbol, name) != nullptr;
  const Code code = is_known ? Code::sort : Code::unknown_name;
  if (data == nullptr) {
    throw ItemError(span, code,
                    fmt::format("{} is no data sort, so its only patterns are a variable and `_`", sort_text(sort)));
  }
  syntax::Suggester suggester(name);
  for (const Term& one : data->cases) suggester.offer(one.symbol()->name);
  throw ItemError(Diagnostic(span, code,
                             fmt::format("{} is no constructor of {}, which has {}", backquoted(name), sort_text(sort),
                                         list_cases(*data, context_.scope)),
                             is_known ? std::nullopt : suggester.best()));
}

void PatternReader::note(Span span, const Symbol* symbol) const {
  if (context_.notes == nullptr) return;
  if (const Declaration* found = context_.scope.declaration_of(symbol)) {
    context_.notes->references.push_back({.span = span, .declaration = found});
  }
}

}  // namespace modulo::check
