#include <fmt/format.h>

#include <set>

#include "check/items/declarer.hpp"

namespace modulo::check {

using syntax::backquoted;

namespace {

constexpr Fixity kFixityOfPlus{Fixity::Kind::infixl, 50};

}  // namespace

const Symbol* Declarer::add_constructor(const syntax::ConstructorSyntax& written, Sort sort, SortVariables variables) {
  std::optional<Diagnostic> stray;
  const auto read_variable = [&](const syntax::Node& node) {
    const Sort variable = variables.named(tree_.spelling(node));
    if (!stray && variable.index() >= sort.arguments().size()) {
      stray = {node.span, Code::sort,
               fmt::format("{} is not a parameter of {}, so a value would hide its sort", sort_text(variable),
                           sort_text(sort))};
    }
    return variable;
  };
  try {
    std::vector<Sort> parameters;
    parameters.reserve(written.parameters.size());
    for (const syntax::NodeId id : written.parameters)
      parameters.push_back(read_sort(scope_, tree_, id, read_variable, sort));
    if (stray) report(*stray);
    const Symbol* symbol =
        declared_symbol(written.name, std::move(parameters), sort, written.fixity, written.fixity_span);
    return add({Namespace::symbol, written.name.text, written.name.span, {}, symbol}) ? symbol : nullptr;
  } catch (const ItemError& error) {
    report(error.diagnostic());
    return nullptr;
  }
}

void Declarer::add_natural_numbers(const syntax::DataItem::Successor& written, DataType& data) {
  const Sort sort = data.sort;
  if (data.cases.size() != 1 || data.cases[0].symbol()->name != "0" || !data.cases[0].arguments().empty() ||
      !sort.arguments().empty()) {
    throw ItemError(written.span, Code::sort,
                    fmt::format("only the natural numbers have this case: {}",
                                backquoted(fmt::format("data {0} = 0 | {0} + 1", sort.name()))));
  }
  const Symbol* zero = data.cases[0].symbol();
  const Symbol* plus = declare_symbol(written.plus.text, {sort, sort}, sort, kFixityOfPlus, scope_.origin());
  const Symbol* one = declare_symbol(written.one.text, {}, sort, {}, scope_.origin());
  add({Namespace::symbol, written.plus.text, written.plus.span, {}, plus});
  add({Namespace::symbol, written.one.text, written.one.span, {}, one});
  if (declared_.has_error()) return;
  data = natural_numbers(zero, plus, one);
  declared_.law = {plus, {.assoc = true, .comm = true, .unit = zero}};
}

void Declarer::operator()(const syntax::DataItem& item) {
  if (!item.name) return;
  SortVariables variables;
  DataType data{.sort = declared_sort(item.name, item.parameters, variables)};
  if (!add({Namespace::sort, item.name.text, item.name.span, data.sort})) return;

  std::set<std::string_view> names;
  for (const syntax::ConstructorSyntax& written : item.constructors) {
    budget_.spend();
    if (!names.insert(written.name.text).second) {
      report({written.name.span, Code::duplicate, backquoted(written.name.text) + " is a constructor twice"});
    } else if (const Symbol* constructor = add_constructor(written, data.sort, variables)) {
      data.cases.push_back(case_of(constructor));
    }
  }
  if (item.successor && !declared_.has_error()) add_natural_numbers(*item.successor, data);
  if (declared_.has_error()) return;

  try {
    Signature trial = scope_.signature();
    if (declared_.law) declared_.law->add_to(trial);
    trial.declare(data);
    declared_.data = std::move(data);
  } catch (const DataError& error) {
    declared_.law.reset();
    const bool has_place = error.at_case && *error.at_case < item.constructors.size();
    report({has_place ? item.constructors[*error.at_case].span : item.name.span, Code::sort, error.what()});
  }
}

}  // namespace modulo::check
