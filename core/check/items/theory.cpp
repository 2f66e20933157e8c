#include "check/theories/theory.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "check/items/declarer.hpp"
#include "check/items/law_subject.hpp"
#include "check/steps/phrasing.hpp"
#include "check/theories/copier.hpp"
#include "check/theories/copy_advice.hpp"
#include "check/theories/images.hpp"

namespace modulo::check {

using syntax::backquoted;

namespace {

void require_instantiable(const Theory& theory, std::size_t given, Span span) {
  const std::vector<Sort> sorts = theory.sorts();
  if (sorts.size() != given) {
    std::string names;
    for (const Sort sort : sorts) names += (names.empty() ? " (" : ", ") + sort_text(sort);
    throw ItemError(span, Code::sort,
                    fmt::format("the theory {} has {}{}{}, but is given {}", backquoted(theory.name),
                                counted(sorts.size(), "sort"), names, names.empty() ? "" : ")", given));
  }
  for (const kernel::TheoryStep& step : theory.steps) {
    if (!step.data) continue;
    const auto holds_parameter = [&](const Term& one) { return mentions_any(one.symbol()->parameters, sorts); };
    if (std::ranges::none_of(step.data->cases, holds_parameter)) continue;
    throw ItemError(span, Code::sort,
                    fmt::format("the theory {} cannot be instantiated, as its data sort {} mentions a parameter{}",
                                backquoted(theory.name), sort_text(step.data->sort),
                                note("give the data sort a sort variable in the parameter's place")));
  }
}

std::string missing_text(const Theory& theory, std::span<const MissingAssumption> missing, const Phrasing& phrasing) {
  std::string text =
      fmt::format("this instance of {} lacks {}", backquoted(theory.name), counted(missing.size(), "assumption"));
  for (const MissingAssumption& one : missing) text += note(one.name, phrasing.quoted(one.statement));
  return text + note(missing.size() == 1 ? "prove it, and name the theorem after `by`"
                                         : "prove them, and name the theorems after `by`");
}

}  // namespace

void Declarer::operator()(const syntax::SortsOfTheoryItem& item) {
  const std::vector<Sort> parameters = theory_ != nullptr ? theory_->sorts() : std::vector<Sort>();
  const bool is_matched = parameters.size() == item.sorts.size();
  Instance instance{.is_assumed = true};
  for (std::size_t i = 0; i < item.sorts.size(); ++i) {
    const auto& [name, written] = item.sorts[i];
    if (!name) continue;
    SortVariables variables;
    Sort sort = declared_sort(name, written, variables);
    if (is_matched && written.empty()) sort = sort.with_arguments(parameters[i].arguments());
    if (is_matched && sort.arguments().size() != parameters[i].arguments().size()) {
      report({name.span, Code::sort,
              fmt::format("it stands for {}, so it must take {}", sort_text(parameters[i]),
                          arguments_text(parameters[i].arguments().size()))});
    }
    if (std::ranges::count(declared_.entities, name.text, &Entity::name) != 0) {
      report({name.span, Code::duplicate, backquoted(name.text) + " is declared twice"});
    } else if (add({Namespace::sort, name.text, name.span, sort}) && is_matched) {
      instance.morphism.sorts.emplace_back(parameters[i], sort);
    }
  }
  if (theory_ == nullptr || declared_.has_error()) return;
  require_instantiable(*theory_, item.sorts.size(), item.theory.name.span);
  instantiate(std::move(instance), item.theory.name.span, {}, {});
}

void Declarer::operator()(const syntax::TheoryInstanceItem& item) {
  if (theory_ == nullptr || !is_whole()) return;
  const Span span = item.theory.name.span;
  require_instantiable(*theory_, item.sorts.size(), span);

  Instance instance;
  const std::vector<Sort> parameters = theory_->sorts();
  SortVariables shared;
  for (std::size_t i = 0; i < parameters.size(); ++i)
    instance.morphism.sorts.emplace_back(parameters[i], read_image(item.sorts[i], parameters[i], shared));
  instantiate(std::move(instance), span, item.renamings, facts_named(item.by));
}

// Sort variables stand for the arguments of the parameter: by name if it has them all, and otherwise in order. Any
// further ones belong to the whole instance.
Sort Declarer::read_image(syntax::NodeId id, Sort parameter, SortVariables& shared) const {
  const auto arity = static_cast<std::uint32_t>(parameter.arguments().size());
  const syntax::Node& written = tree_.nodes[id];
  if (written.kind == syntax::Node::Kind::sort && written.child_count == 0) {
    const Declaration* bare = scope_.find(Namespace::sort, tree_.spelling(written));
    if (bare != nullptr && bare->entity->sort.arguments().size() == arity) return bare->entity->sort;
  }
  const auto is_written = [&](Sort argument) {
    return std::ranges::any_of(
        std::span(tree_.nodes).subspan(written.first, id + 1 - written.first), [&](const syntax::Node& node) {
          return node.kind == syntax::Node::Kind::sort_variable && tree_.spelling(node) == argument.name();
        });
  };
  std::vector<std::string> own;
  if (std::ranges::all_of(parameter.arguments(), is_written)) {
    for (const Sort argument : parameter.arguments()) own.push_back(argument.name());
  }
  return read_sort(scope_, tree_, id, [&](const syntax::Node& node) {
    const std::string& name = tree_.spelling(node);
    const auto index = static_cast<std::uint32_t>(std::ranges::find(own, name) - own.begin());
    if (index >= arity) return Sort::variable(arity + shared.named(name).index(), name);
    if (index == own.size()) own.push_back(name);
    return Sort::variable(index, name);
  });
}

// It gives all or nothing.
void Declarer::instantiate(Instance instance, Span span, std::span<const syntax::Renaming> renamings,
                           std::span<const FactPtr> by) {
  const std::size_t sorts = declared_.entities.size();
  try {
    instance.theory = theory_->name;
    const CopyRequest request{*theory_, span, by,
                              ImageFinder(scope_, tree_, *theory_, span, by, instance, budget_).find(renamings),
                              options_.keep_certificates};
    Copies copies = copy_theory(scope_, request, instance, budget_);
    if (!copies.missing.empty()) {
      std::string text = missing_text(*theory_, copies.missing, Phrasing(notation_));
      const std::vector<Sort> wanted = sorts_in(copies.missing.front().statement.conclusion);
      for (const FactPtr& fact : by) text += why_not_copied(scope_, *fact, wanted);
      report({span, Code::law, std::move(text)});
      declared_.missing_assumptions = std::move(copies.missing);
      return;
    }
    for (Entity& entity : copies.entities) {
      if (entity.is_weak) {
        declared_.entities.push_back(std::move(entity));
      } else if (!add(std::move(entity))) {
        break;
      }
    }
  } catch (...) {
    report(current_failure(span));
  }
  if (declared_.has_error()) {
    declared_.entities.resize(sorts);
  } else {
    declared_.instance = std::make_shared<const Instance>(std::move(instance));
  }
}

}  // namespace modulo::check
