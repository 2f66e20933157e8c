#include "check/theories/images.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <utility>

#include "check/scope/lookup.hpp"
#include "check/scope/overloads.hpp"
#include "check/theories/copy_advice.hpp"
#include "syntax/recovery/suggest.hpp"
#include "tactics/laws/discharge.hpp"
#include "term/hash.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {

using kernel::Treatment;
using syntax::backquoted;

namespace {

std::vector<Sort> signature_of(const Entity& entity) {
  return entity.symbol != nullptr ? sorts_of(*entity.symbol) : std::vector{entity.relation->sort};
}

std::string wanted_text(std::string_view name, std::span<const Sort> sorts) {
  std::vector<std::string> parameters;
  for (const Sort sort : sorts.first(sorts.size() - 1)) parameters.push_back(to_string(sort));
  return backquoted(fmt::format("{} : {}{}{}", name, fmt::join(parameters, ", "), parameters.empty() ? "" : " -> ",
                                to_string(sorts.back())));
}

// The visible overload that can stand at these sorts, or null.
const Declaration* find_covering(const Scope& scope, Namespace space, std::string_view name,
                                 std::span<const Sort> sorts) {
  for (const Declaration* one : scope.overloads(space, name)) {
    if (generalises(signature_of(*one->entity), sorts)) return one;
  }
  return nullptr;
}

bool hides_sort_variable(const kernel::Definition& definition, const Morphism& morphism) {
  const auto has_shared = [](const auto& entry) {
    return entry.second.variable_bound() > entry.first.arguments().size();
  };
  if (std::ranges::none_of(morphism.sorts, has_shared)) return false;
  std::vector<Sort> sorts = sorts_of(*definition.op);
  const std::size_t shown = sort_variables_of(image(morphism, sorts)).size();
  for (const Statement& equation : definition.equations)
    std::ranges::copy(sorts_in(equation.conclusion), std::back_inserter(sorts));
  return sort_variables_of(image(morphism, sorts)).size() > shown;
}

std::uint32_t hash_of_images(const kernel::Definition& definition, const Morphism& morphism) {
  std::size_t hash = 0;
  for (const Statement& equation : definition.equations) {
    for (const Symbol* op : operators_of(equation)) {
      if (op != definition.op) hash = mix_hash(hash, image(morphism, op)->hash);
    }
  }
  return static_cast<std::uint32_t>(hash);
}

Entity named_by(const kernel::TheoryStep& step) {
  if (step.relation != nullptr)
    return {.space = Namespace::relation, .name = step.relation->name, .relation = step.relation};
  const Symbol* symbol = step.definition ? step.definition->op : step.symbol;
  return symbol != nullptr ? Entity{.name = symbol->name, .symbol = symbol} : Entity();
}

}  // namespace

std::vector<FactPtr> equations_of(const Scope& scope, const Symbol* op) {
  std::vector<FactPtr> equations;
  for (const Declaration* one : scope.ever_named(Namespace::fact, op->name)) {
    const FactPtr& fact = one->entity->fact;
    if (fact && fact->defines == op) equations.push_back(fact);
  }
  return equations;
}

bool repeats_definition(const Scope& scope, const Instance& instance, const Symbol* copy) {
  const auto part = std::ranges::find_if(instance.parts, [&](const Instance::Part& one) {
    return one.copy.definition && one.copy.definition->op == copy;
  });
  if (part == instance.parts.end()) return false;
  const auto is_definition = [&](const Declaration* one) {
    return one->entity->symbol == copy && one->entity->is_defined;
  };
  std::vector<FactPtr> known = equations_of(scope, copy);
  known.resize(std::min(known.size(), part->equations.size()));
  return std::ranges::any_of(scope.ever_named(Namespace::symbol, copy->name), is_definition) &&
         std::ranges::equal(known, part->equations, {}, &Fact::statement, &Fact::statement);
}

bool is_weak_in(const Scope& scope, const Entity& entity) {
  return std::ranges::none_of(scope.ever_named(entity.space, entity.name), [&](const Declaration* one) {
    const Entity& known = *one->entity;
    return !one->is_weak && known.symbol == entity.symbol && known.fact == entity.fact && known.rules == entity.rules;
  });
}

std::map<std::size_t, Entity> ImageFinder::find(std::span<const syntax::Renaming> renamings) && {
  using Kind = kernel::TheoryStep::Kind;
  renamings_ = renamings;
  // A misspelt OLD comes first, as it would explain why a parameter has no image.
  for (const syntax::Renaming& renaming : renamings) {
    syntax::Suggester suggester(renaming.from.name.text);
    const bool is_known = std::ranges::any_of(theory_.steps, [&](const kernel::TheoryStep& step) {
      const Entity named = named_by(step);
      if (!named.name.empty()) suggester.offer(named.name);
      return !named.name.empty() && picks(renaming.from, named);
    });
    if (is_known) continue;
    const bool has_sorts = renaming.from.signature.has_value();
    throw ItemError(
        Diagnostic(renaming.from.name.span, Code::unknown_name,
                   fmt::format("the theory {} has no parameter or definition {}{}", backquoted(theory_.name),
                               backquoted(renaming.from.name.text),
                               has_sorts ? " with these sorts, which must be the theory's own" : suggester.question()),
                   has_sorts ? std::nullopt : suggester.best()));
  }
  for (; step_ < theory_.steps.size(); ++step_) {
    budget_.spend();
    const kernel::TheoryStep& step = theory_.steps[step_];
    if (step.kind == Kind::symbol) place_symbol(step.symbol);
    if (step.kind == Kind::relation) place_relation(step.relation);
    if (step.kind == Kind::definition) place_definition(*step.definition);
  }
  require_all_used();
  return std::move(declared_);
}

void ImageFinder::place_symbol(const Symbol* symbol) {
  const Entity parameter = named_by(theory_.steps[step_]);
  std::vector<Sort> sorts = image(instance_.morphism, sorts_of(*symbol));
  const Entity* target = renamed(parameter, sorts);
  if (target == nullptr && !instance_.is_assumed) {
    const Declaration* namesake = find_covering(scope_, Namespace::symbol, symbol->name, sorts);
    if (namesake == nullptr && std::ranges::count(theory_.broken, symbol) == 0) fail_to_find(parameter, sorts);
    if (namesake != nullptr) target = namesake->entity;
  }
  instance_.morphism.symbols[symbol] =
      target != nullptr ? target->symbol : new_symbol(*symbol, std::move(sorts), false);
}

void ImageFinder::place_relation(const Relation* relation) {
  std::map<const Relation*, const Relation*>& relations = instance_.morphism.relations;
  const Entity parameter = named_by(theory_.steps[step_]);
  const std::vector<Sort> sorts{image(instance_.morphism, relation->sort)};
  if (instance_.is_assumed) {
    const auto moved = [&](const Relation* other) { return image(instance_.morphism, other); };
    const Relation* copy =
        relation->strict_of != nullptr
            ? declare_strict_order(relation->name, sorts[0], moved(relation->strict_of), scope_.origin())
            : declare_relation(relation->kind, relation->name, sorts[0], moved(relation->over), scope_.origin());
    declared_[step_] = {.space = Namespace::relation, .name = copy->name, .span = span_, .relation = copy};
    relations[relation] = copy;
  } else if (const Entity* target = renamed(parameter, sorts)) {
    relations[relation] = target->relation;
  } else if (const Declaration* namesake = find_covering(scope_, Namespace::relation, relation->name, sorts)) {
    relations[relation] = namesake->entity->relation;
  } else {
    fail_to_find(parameter, sorts);
  }
}

void ImageFinder::place_definition(const kernel::Definition& definition) {
  const Symbol* op = definition.op;
  const auto rests_on = [&](const Morphism& morphism) {
    return std::ranges::any_of(definition.equations, [&](const Statement& one) { return mentions(morphism, one); });
  };
  const Entity original = named_by(theory_.steps[step_]);
  std::vector<Sort> sorts = image(instance_.morphism, sorts_of(*op));
  if (!rests_on(instance_.morphism) && !rests_on(left_out_)) return;
  if (const Entity* target = renamed(original, sorts)) return treat(op, Treatment::identify, target->symbol);
  if (rests_on(left_out_)) return treat(op, Treatment::leave_out, nullptr);

  const bool is_weak = is_weak_in(scope_, original);
  bool is_taken = collides_with_new(*op, sorts);
  if (is_taken && !is_weak) {
    throw ItemError(span_, Code::duplicate,
                    "two operators of the theory would both become " + wanted_text(op->name, sorts));
  }
  for (const Declaration* known : scope_.ever_named(Namespace::symbol, op->name)) {
    const Symbol* target = known->entity->symbol;
    if (!are_unifiable(sorts_of(*target), sorts)) continue;
    is_taken = true;
    if (instance_.is_assumed || !generalises(sorts_of(*target), sorts)) continue;
    // A weak operator, on either side, must not turn an instance that worked into one with more to prove.
    const bool is_same = is_weak
                             ? is_given_by(definition, target, {})
                             : !known->is_weak || (scope_.is_visible(*known) && is_given_by(definition, target, by_));
    if (is_same) return treat(op, Treatment::identify, target);
  }
  if (is_taken && is_weak) return treat(op, Treatment::leave_out, nullptr);
  if (hides_sort_variable(definition, instance_.morphism)) {
    if (is_weak) return treat(op, Treatment::leave_out, nullptr);
    throw ItemError(span_, Code::sort,
                    fmt::format("the copy of {} would depend on a sort variable that its signature {} lacks",
                                backquoted(op->name), wanted_text(op->name, sorts)));
  }
  treat(op, Treatment::copy, new_symbol(*op, std::move(sorts), is_weak));
}

void ImageFinder::treat(const Symbol* op, Treatment treatment, const Symbol* target) {
  instance_.treatments[op] = treatment;
  if (target != nullptr) {
    instance_.morphism.symbols[op] = target;
  } else {
    left_out_.symbols[op] = op;
  }
}

const Symbol* ImageFinder::new_symbol(const Symbol& original, std::vector<Sort> sorts, bool is_weak) {
  Symbol wanted{.name = original.name, .result = sorts.back(), .fixity = original.fixity, .origin = scope_.origin()};
  wanted.parameters = std::move(sorts);
  wanted.parameters.pop_back();
  // A weak copy must be able to lose, and so must differ from a script's own operator (by its origin) and from another
  // file's copy along other images (by its index).
  if (is_weak) {
    wanted.origin = original.origin;
    wanted.index = hash_of_images(*theory_.steps[step_].definition, instance_.morphism);
  }
  const Symbol* copy = intern_symbol(std::move(wanted));
  const bool is_defined = theory_.equations.contains(&original) || std::ranges::count(theory_.broken, &original) != 0;
  declared_[step_] = {.name = copy->name, .span = span_, .symbol = copy, .is_defined = is_defined, .is_weak = is_weak};
  return copy;
}

bool ImageFinder::is_given_by(const kernel::Definition& definition, const Symbol* target,
                              std::span<const FactPtr> others) const {
  std::vector<FactPtr> facts = equations_of(scope_, target);
  facts.insert(facts.end(), others.begin(), others.end());
  Morphism trial = instance_.morphism;
  trial.symbols[definition.op] = target;
  return std::ranges::all_of(definition.equations, [&](const Statement& equation) {
    return tactics::discharge(scope_.signature(), image(trial, equation, budget_), facts, budget_).has_value();
  });
}

bool ImageFinder::collides_with_new(const Symbol& op, std::span<const Sort> sorts) const {
  return std::ranges::any_of(declared_, [&](const auto& entry) {
    const Symbol* other = entry.second.symbol;
    return other != nullptr && other->name == op.name && are_unifiable(sorts_of(*other), sorts);
  });
}

bool ImageFinder::picks(const syntax::OperatorUse& written, const Entity& entity) const {
  if (written.name.text != entity.name) return false;
  return !written.signature || generalises(signature_of(entity), read_signature(scope_, tree_, *written.signature));
}

// A name stands for each of its overloads that NEW fits, and one with its sorts goes before one without.
const Entity* ImageFinder::renamed(const Entity& parameter, std::span<const Sort> sorts) {
  static const Entity equals{.space = Namespace::relation, .name = "=", .relation = equality()};
  const syntax::Renaming* chosen = nullptr;
  const Entity* target = nullptr;
  for (const bool has_sorts : {true, false}) {
    for (const syntax::Renaming& renaming : renamings_) {
      if (renaming.from.signature.has_value() != has_sorts || !picks(renaming.from, parameter)) continue;
      const std::string_view name = renaming.to.name.text;
      const Declaration* found = find_covering(scope_, parameter.space, name, sorts);
      const bool is_equality = parameter.relation != nullptr && name == "=";
      if (!is_equality && (found == nullptr || !picks(renaming.to, *found->entity))) {
        misfits_.try_emplace(&renaming, Misfit{parameter.space, {sorts.begin(), sorts.end()}});
        continue;
      }
      if (chosen != nullptr) {
        throw ItemError(
            renaming.from.name.span, Code::duplicate,
            fmt::format(
                "{} is given two images\n  to pick one overload, write it with its sorts, as in `(+ : V, V -> V)`",
                backquoted(parameter.name)));
      }
      chosen = &renaming;
      target = is_equality ? &equals : found->entity;
    }
    if (chosen != nullptr) break;
  }
  used_.insert(chosen);
  return target;
}

void ImageFinder::require_all_used() const {
  for (const syntax::Renaming& renaming : renamings_) {
    if (used_.contains(&renaming)) continue;
    const auto misfit = misfits_.find(&renaming);
    const syntax::Name& from = renaming.from.name;
    if (misfit == misfits_.end()) {
      throw ItemError(from.span, Code::sort,
                      "this changes nothing: " + backquoted(from.text) +
                          " has its image already, or is a definition that depends on no parameter");
    }
    refuse(renaming, misfit->second);
  }
}

void ImageFinder::refuse(const syntax::Renaming& renaming, const Misfit& misfit) const {
  const auto& [space, sorts] = misfit;
  const syntax::Name& to = renaming.to.name;
  const std::vector<const Declaration*> all = scope_.overloads(space, to.text);
  if (all.empty())
    throw ItemError(unknown_name(scope_, to.span, {space, to.text, {sorts.begin(), sorts.end() - 1}, sorts.back()}));
  throw ItemError(to.span, Code::sort,
                  fmt::format("the image of {} must be {}, but there is only{}", backquoted(renaming.from.name.text),
                              wanted_text(to.text, sorts), list_overloads(all)));
}

void ImageFinder::fail_to_find(const Entity& parameter, std::span<const Sort> sorts) const {
  for (const auto& [renaming, misfit] : misfits_) {
    if (used_.contains(renaming) || !picks(renaming->from, parameter)) continue;
    refuse(*renaming, {parameter.space, {sorts.begin(), sorts.end()}});
  }
  throw ItemError(span_, Code::unknown_name,
                  fmt::format("the theory {} needs {}, and there is none\n  declare it, or name another with {}",
                              backquoted(theory_.name), wanted_text(parameter.name, sorts),
                              backquoted("with " + parameter.name + " := …")));
}

}  // namespace modulo::check
