#include "check/theories/theory.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "check/items/declared.hpp"
#include "check/theories/instance.hpp"
#include "library/released.hpp"

namespace modulo::check {
namespace {

class StepCollector {
 public:
  explicit StepCollector(Theory& theory) : theory_(theory) {}

  void collect(const Item& item) {
    const Declared& declared = item.declared();
    source_ = {&item};
    for (const Entity& entity : declared.entities) {
      if (entity.rules) theory_.lists.push_back({entity.name, entity.rules});
    }
    if (declared.instance) {
      collect_instance(item);
    } else if (declared.data) {
      add({.kind = Kind::data, .data = declared.data});
    } else if (declared.definition) {
      std::vector<FactPtr> equations;
      for (const Entity& entity : std::span(declared.entities).subspan(1)) equations.push_back(entity.fact);
      add_definition(declared.definition, std::move(equations));
    } else if (const Symbol* op = declared.broken_definition()) {
      add_broken(op);
    } else {
      for (const Entity& entity : declared.entities) collect_name(entity, item.kind());
      if (declared.law)
        add({.kind = declared.law_facts.empty() ? Kind::assumed_law : Kind::proved_law, .law = declared.law});
    }
  }

 private:
  using Kind = kernel::TheoryStep::Kind;

  void add(kernel::TheoryStep step) {
    if (step.kind == Kind::sort) parameters_.push_back(step.sort);
    theory_.steps.push_back(std::move(step));
    theory_.sources.push_back(source_);
  }

  void add_definition(const std::shared_ptr<const kernel::Definition>& definition, std::vector<FactPtr> equations) {
    add({.kind = Kind::definition, .definition = definition});
    theory_.equations[definition->op] = std::move(equations);
  }

  void add_broken(const Symbol* op) {
    if (!mentions_any(sorts_of(*op), parameters_)) return;
    add({.kind = Kind::symbol, .symbol = op});
    theory_.broken.push_back(op);
  }

  void collect_name(const Entity& entity, syntax::ItemKind kind) {
    if (entity.sort) add({.kind = Kind::sort, .sort = entity.sort});
    if (entity.symbol != nullptr) add({.kind = Kind::symbol, .symbol = entity.symbol});
    if (entity.relation != nullptr) add({.kind = Kind::relation, .relation = entity.relation});
    if (entity.fact)
      add({.kind = kind == syntax::ItemKind::theorem ? Kind::theorem : Kind::axiom, .fact = entity.fact});
  }

  void collect_instance(const Item& item) {
    const Instance& instance = *item.declared().instance;
    const Theory& inner = *item.theory();
    std::set<const Fact*> new_facts;
    std::set<const Symbol*> new_symbols;
    for (const Entity& entity : item.declared().entities) {
      new_facts.insert(entity.fact.get());
      new_symbols.insert(entity.symbol);
    }
    for (; source_.part < inner.steps.size(); ++source_.part) {
      const kernel::TheoryStep& step = inner.steps[source_.part];
      const Instance::Part& part = instance.parts[source_.part];
      const bool is_assumed = instance.is_assumed && (step.kind == Kind::axiom || step.kind == Kind::assumed_law);
      if (step.kind == Kind::symbol && std::ranges::count(inner.broken, step.symbol) != 0) {
        const Symbol* copy = instance.morphism.symbols.at(step.symbol);
        if (new_symbols.contains(copy)) add_broken(copy);
      } else if (part.copy.definition) {
        add_definition(part.copy.definition, part.equations);
      } else if (part.copy.law) {
        add({.kind = is_assumed ? Kind::assumed_law : Kind::proved_law, .law = part.copy.law});
      } else if (part.copy.fact && !part.is_known) {
        add({.kind = is_assumed ? Kind::axiom : Kind::theorem, .fact = part.copy.fact});
      } else if (step.kind == Kind::definition) {
        for (const FactPtr& equation : part.equations) {
          if (new_facts.contains(equation.get())) add({.kind = Kind::theorem, .fact = equation});
        }
      } else if (instance.is_assumed) {
        collect_parameter(step, instance.morphism);
      }
    }
  }

  void collect_parameter(const kernel::TheoryStep& step, const Morphism& morphism) {
    if (step.kind == Kind::sort) add({.kind = Kind::sort, .sort = image(morphism, step.sort)});
    if (step.kind == Kind::symbol) add({.kind = Kind::symbol, .symbol = morphism.symbols.at(step.symbol)});
    if (step.kind == Kind::relation) add({.kind = Kind::relation, .relation = morphism.relations.at(step.relation)});
  }

  Theory& theory_;
  Theory::Source source_;
  std::vector<Sort> parameters_;
};

}  // namespace

std::vector<Sort> Theory::sorts() const {
  std::vector<Sort> found;
  for (const kernel::TheoryStep& step : steps) {
    if (step.kind == kernel::TheoryStep::Kind::sort) found.push_back(step.sort);
  }
  return found;
}

bool mentions_any(std::span<const Sort> sorts, std::span<const Sort> parameters) {
  std::vector<Sort> waiting(sorts.begin(), sorts.end());
  while (!waiting.empty()) {
    const Sort sort = waiting.back();
    waiting.pop_back();
    if (std::ranges::any_of(parameters, [&](Sort parameter) { return same_constructor(parameter, sort); })) return true;
    waiting.insert(waiting.end(), sort.arguments().begin(), sort.arguments().end());
  }
  return false;
}

std::shared_ptr<const Theory> make_theory(std::string name, const Snapshot& file, const Item* opening,
                                          std::span<const Item> items) {
  auto theory = std::make_shared<Theory>();
  theory->name = std::move(name);
  theory->file = &file;
  theory->opening = opening;
  theory->items = items;
  StepCollector collector(*theory);
  for (const Item& item : items) collector.collect(item);
  return theory;
}

bool have_same_contents(const Theory& one, const Theory& other) {
  return &one == &other || (one.name == other.name && one.steps == other.steps && one.equations == other.equations &&
                            one.lists == other.lists && one.broken == other.broken);
}

const Theory* find_block(const Scope& scope, std::string_view name) {
  const Theory* found = nullptr;
  for (const TheoryBlock& block : scope.theories()) {
    if (block.theory->name != name) continue;
    if (!block.is_weak) return block.theory;
    if (found == nullptr) found = block.theory;
  }
  return found;
}

bool is_library_theory(std::string_view module) {
  // The parts of `nat` go by its name.
  constexpr std::array<std::string_view, 4> kPrograms{"nat", "bool", "list", "function"};
  return std::ranges::none_of(
      kPrograms, [&](std::string_view name) { return name == module || name == library::released(module).script; });
}

}  // namespace modulo::check
