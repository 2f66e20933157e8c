// A proof does not record which laws it moved operands by. So it is taken to rest on each law of the operators that it
// met, as for `blocked`, except for those that hold up to a relation which cannot have played a part.
#include "check/assumptions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "check/incremental/outcome.hpp"
#include "check/items/declared.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"
#include "platform/stack.hpp"

namespace modulo::check {

namespace {

std::string directed_text(Directed relation) {
  return (relation.is_flipped() ? "flip " : "") + relation.relation()->name;
}

std::string operator_text(const Scope& scope, const Symbol& op) {
  if (scope.overloads(Namespace::symbol, op.name).size() <= 1) return op.name;
  std::vector<std::string> parameters;
  for (const Sort parameter : op.parameters) parameters.push_back(to_string(parameter));
  return fmt::format("({} : {} -> {})", op.name, fmt::join(parameters, ", "), to_string(op.result));
}

// As it would be declared on a line of its own.
std::string law_text(const Scope& scope, const LawDeclaration& law) {
  const std::string op = operator_text(scope, *law.op);
  std::vector<std::string> words;
  if (law.proper) {
    for (const Directed argument : law.proper->arguments) words.push_back(directed_text(argument));
    return fmt::format("proper {} : {} -> {}", op, fmt::join(words, ", "), directed_text(law.proper->result));
  }
  if (law.laws.assoc) words.emplace_back("assoc");
  if (law.laws.comm) words.emplace_back("comm");
  if (law.laws.idem) words.emplace_back("idem");
  if (law.laws.unit != nullptr) words.push_back("unit " + law.laws.unit->name);
  if (law.relation != equality()) words.push_back("for " + law.relation->name);
  return fmt::format("instance {} : {}", op, fmt::join(words, " "));
}

std::string relation_text(const Relation& relation) {
  if (relation.strict_of != nullptr)
    return fmt::format("relation {} : {} strict {}", relation.name, to_string(relation.sort), relation.strict_of->name);
  return fmt::format("relation {} : {} {}{}", relation.name, to_string(relation.sort),
                     relation.is_symmetric() ? "equivalence" : "preorder",
                     relation.over != nullptr ? " over " + relation.over->name : "");
}

// The operators and relations of one proof.
struct Ingredients {
  std::set<const Symbol*> operators;
  std::set<const Relation*> relations{equality()};

  void add(std::span<const Symbol* const> symbols) {
    for (const Symbol* symbol : symbols) operators.insert(symbol->of != nullptr ? symbol->of : symbol);
  }

  bool add(const Relation* relation) {
    if (relation->strict_of != nullptr) add(relation->strict_of);
    if (relation->over != nullptr) relations.insert(relation->over);
    return relations.insert(relation).second;
  }

  void add(const Statement& statement) {
    add(statement.conclusion.relation);
    for (const Premise& premise : statement.premises) platform::deep([&] { add(premise.statement); });
  }
};

using StepKind = kernel::TheoryStep::Kind;

bool is_assumption(const kernel::TheoryStep& step) {
  return step.kind == StepKind::axiom || step.kind == StepKind::assumed_law || step.kind == StepKind::relation;
}

// Those that its assumptions speak of, whether they are parameters or fixed.
std::set<const Relation*> relations_assumed_of(const Theory& theory) {
  Ingredients ingredients;
  for (const kernel::TheoryStep& step : theory.steps) {
    if (step.kind == StepKind::relation) ingredients.add(step.relation);
    if (step.kind == StepKind::axiom) ingredients.add(step.fact->statement);
    if (step.kind != StepKind::assumed_law) continue;
    for (const Statement& law : kernel::statements_of(step.law.value())) ingredients.add(law);
  }
  return std::move(ingredients.relations);
}

class AssumptionFinder {
 public:
  explicit AssumptionFinder(const Item& query) : scope_(query.scope()) {
    const Snapshot& snapshot = query.snapshot();
    for (const SnapshotPtr& imported : snapshot.imports()) index(*imported);
    index(snapshot);
  }

  std::optional<std::vector<std::string>> find(std::span<const FactPtr> facts) && {
    for (const FactPtr& fact : facts) reach(stating_.at(fact.get()), nullptr);
    while (!waiting_.empty()) {
      const Visit& next = *waiting_.back();
      waiting_.pop_back();
      if (next.item->is_pending()) return std::nullopt;
      next.item->declared().instance ? visit_copy(next) : visit(next);
    }
    return texts();
  }

 private:
  using Source = Theory::Source;

  // Stands for what discharged the assumptions of an instance, in place of one of its parts.
  static constexpr std::size_t kWhole = std::numeric_limits<std::size_t>::max();

  // A declaration, as the instances through which it was reached see it.
  struct Visit {
    const Item* item = nullptr;
    std::size_t part = 0;
    const Visit* through = nullptr;  // the innermost instance, as a whole

    friend bool operator<(const Visit& left, const Visit& right) {
      const auto key = [](const Visit& one) {
        return std::tuple(std::bit_cast<std::uintptr_t>(one.item), one.part,
                          std::bit_cast<std::uintptr_t>(one.through));
      };
      return key(left) < key(right);
    }
  };

  struct PlacedLaw {
    Source source;
    const LawDeclaration* law = nullptr;
  };

  struct Found {
    std::string text;
    const Item* item = nullptr;
  };

  void index(const Snapshot& file) {
    for (const Item& item : file.items()) {
      order_.emplace(&item, order_.size());
      if (item.declared().instance) {
        index_instance(item);
        continue;
      }
      for (const Entity& entity : item.declared().entities) {
        if (entity.fact) stating_[entity.fact.get()] = {&item};
        if (entity.relation != nullptr) relating_[entity.relation] = {&item};
      }
    }
  }

  void index_instance(const Item& item) {
    const Instance& instance = *item.declared().instance;
    for (std::size_t index = 0; index < instance.parts.size(); ++index) {
      const Instance::Part& part = instance.parts[index];
      if (part.copy.fact) stating_.try_emplace(part.copy.fact.get(), Source{&item, index});
      for (const FactPtr& equation : part.equations) stating_.try_emplace(equation.get(), Source{&item, index});
      const Relation* relation = item.theory()->steps[index].relation;
      if (relation != nullptr && instance.is_assumed) relating_[image(instance.morphism, relation)] = {&item, index};
    }
  }

  const Visit* reach(Source source, const Visit* through) {
    const auto [visit, is_new] = seen_.insert({source.item, source.part, through});
    if (is_new) waiting_.push_back(&*visit);
    return &*visit;
  }

  void visit(const Visit& now) {
    const Item& item = *now.item;
    const Declared& declared = item.declared();
    const ProofResult* proof = item.proof();
    if (item.kind() == syntax::ItemKind::axiom) {
      assume(now, item.fact()->name);
    } else if (item.kind() == syntax::ItemKind::relation) {
      assume(now, relation_text(*declared.entities.front().relation));
    } else if (proof != nullptr && (proof->status != ProofStatus::proved || declared.has_error())) {
      found_[{order_.at(&item), 0}] = {item.fact()->name + " (not proved)", &item};
    } else if (proof != nullptr) {
      Ingredients ingredients;
      ingredients.add(item.fact()->statement);
      ingredients.add(item.outcome()->footprint.operators);
      ingredients.add(proof->operators);
      follow(now, proof->uses, std::move(ingredients));
    } else if (!declared.law_facts.empty()) {
      follow(now, declared.law_facts, {});
    } else if (declared.law && !declared.data) {
      assume(now, law_text(scope_, *declared.law));
    }
  }

  void visit_copy(const Visit& now) {
    const Instance& instance = *now.item->declared().instance;
    const Theory& theory = *now.item->theory();
    if (now.part == kWhole) {
      if (instance.is_assumed) return;
      for (const std::size_t part : instance.discharging_laws) reach({now.item, part}, now.through);
      Ingredients ingredients;
      ingredients.add(instance.operators);
      for (const Relation* relation : relations_assumed_of(theory)) ingredients.add(image(instance.morphism, relation));
      return follow(now, instance.cited, std::move(ingredients));
    }
    const Visit* whole = reach({now.item, kWhole}, now.through);
    const kernel::TheoryStep& step = theory.steps[now.part];
    const kernel::Copy& copy = instance.parts[now.part].copy;
    if (!is_assumption(step)) {
      reach(theory.sources[now.part], whole);
    } else if (instance.is_assumed) {
      assume(now, copy.fact  ? copy.fact->name
                  : copy.law ? law_text(scope_, *copy.law)
                             : relation_text(*image(instance.morphism, step.relation)));
    }
  }

  // What a theory assumes, its instance has either discharged or assumed anew.
  void assume(const Visit& now, std::string text) {
    for (const Visit* through = now.through; through != nullptr; through = through->through) {
      const Instance& instance = *through->item->declared().instance;
      const Theory& theory = *through->item->theory();
      for (std::size_t index = 0; index < theory.steps.size(); ++index) {
        const Source& source = theory.sources[index];
        if (source.item != now.item || source.part != now.part || !is_assumption(theory.steps[index])) continue;
        if (!instance.is_assumed) return;
        const kernel::Copy& copy = instance.parts[index].copy;
        if (!copy.fact && !copy.law && theory.steps[index].relation == nullptr) break;
        reach({through->item, index}, through->through);
        return;
      }
    }
    found_[{order_.at(now.item), now.part}] = {std::move(text), now.item};
  }

  // Copies of one axiom are told apart by their sorts.
  [[nodiscard]] std::vector<std::string> texts() const {
    std::map<std::string_view, std::size_t> counts;
    for (const auto& [place, found] : found_) ++counts[found.text];
    std::vector<std::string> texts;
    texts.reserve(found_.size());
    for (const auto& [place, found] : found_) {
      texts.push_back(found.text);
      const Instance* instance = found.item->declared().instance.get();
      if (instance == nullptr || counts.at(found.text) == 1) continue;
      std::vector<std::string> sorts;
      for (const auto& [parameter, sort] : instance->morphism.sorts) sorts.push_back(to_string(sort));
      texts.back() += fmt::format(" (for {})", fmt::join(sorts, ", "));
    }
    return texts;
  }

  void follow(const Visit& now, std::span<const FactPtr> cited, Ingredients ingredients) {
    ingredients.add(now.item->declared().footprint.operators);
    for (const FactPtr& fact : cited) {
      const Source stating = stating_.at(fact.get());
      reach(stating, now.through);
      ingredients.add(fact->statement);
      ingredients.add(stating.item->declared().footprint.operators);
      if (fact->original) ingredients.add(operators_of(fact->statement));
    }
    std::vector<PlacedLaw> laws;
    const auto consider = [&](Source source, const std::optional<LawDeclaration>& law) {
      if (law && ingredients.operators.contains(law->op)) laws.push_back({source, &*law});
    };
    for (const Item* earlier : now.item->scope().vocabulary_items()) {
      consider({earlier}, earlier->declared().law);
      const Instance* instance = earlier->declared().instance.get();
      for (std::size_t part = 0; instance != nullptr && part < instance->parts.size(); ++part)
        consider({earlier, part}, instance->parts[part].copy.law);
    }
    reach_laws(laws, ingredients, now.through);
    for (const Relation* relation : ingredients.relations) {
      if (relation != equality() && relation->non_strict()->is_reflexive()) reach(relating_.at(relation), now.through);
    }
  }

  // A `proper` from `R` to `=` brings `R` into play, if a law gives it something to do.
  void reach_laws(std::span<const PlacedLaw> laws, Ingredients& ingredients, const Visit* through) {
    std::set<const Relation*> usable = ingredients.relations;
    for (const PlacedLaw& placed : laws) usable.insert(placed.law->relation);
    const auto is_usable = [&](Directed argument) {
      const Relation* relation = argument.relation();
      return relation != equality() && (usable.contains(relation) || usable.contains(relation->over));
    };
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      for (const PlacedLaw& placed : laws) {
        const LawDeclaration& law = *placed.law;
        if (!ingredients.relations.contains(law.proper ? law.proper->result.relation() : law.relation)) continue;
        if (law.proper && std::ranges::none_of(law.proper->arguments, is_usable)) continue;
        reach(placed.source, through);
        if (!law.proper) continue;
        for (const Directed argument : law.proper->arguments)
          has_grown = ingredients.add(argument.relation()) || has_grown;
      }
    }
  }

  Scope scope_;
  std::map<const Item*, std::size_t> order_;
  std::map<const Fact*, Source> stating_;
  std::map<const Relation*, Source> relating_;
  std::set<Visit> seen_;
  std::vector<const Visit*> waiting_;
  std::map<std::pair<std::size_t, std::size_t>, Found> found_;  // by the order of their items and parts
};

}  // namespace

std::optional<Answer> assumptions_asked(const Item& query) {
  if (query.declared().asked.empty()) return std::nullopt;
  auto found = AssumptionFinder(query).find(query.declared().asked);
  if (!found) return std::nullopt;
  return Answer{.span = query.tree().span, .assumptions = std::move(found)};
}

}  // namespace modulo::check
