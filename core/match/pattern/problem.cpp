#include "match/pattern/problem.hpp"

#include <algorithm>

#include "platform/stack.hpp"

namespace modulo::match {
namespace {

std::uint32_t sort_variable_bound(const Substitution& values, const std::vector<Problem::Root>& roots) {
  auto bound = static_cast<std::uint32_t>(values.sorts.size());
  for (const Sort sort : values.sorts) bound = std::max(bound, sort ? sort.variable_bound() : 0);
  for (const Problem::Root& root : roots) {
    for_each_subterm(substitute(root.pattern, values), [&](const Term& node) {
      bound = std::max(bound, node.sort().variable_bound());
      return node.has_sort_variables();
    });
  }
  return bound;
}

// What makes `sort` a sort of the unit: `id` needs both ends of an arrow to be one object.
std::optional<SortSubstitution> sorts_for_unit(Sort sort, const Symbol& unit, std::uint32_t variables) {
  SortUnifier unifier(variables);
  SortSubstitution renaming;
  if (!unifier.unify(sort, unifier.rename(unit.result, renaming))) return std::nullopt;
  SortSubstitution sorts(variables);
  for (std::uint32_t i = 0; i < variables; ++i) {
    const Sort variable = Sort::variable(i);
    if (unifier.resolve(variable) != variable) sorts[i] = unifier.resolve(variable);
  }
  return sorts;
}

}  // namespace

Substitution specialise(Substitution values, const SortSubstitution& sorts) {
  if (sorts.empty()) return values;
  const Substitution only_sorts{{}, sorts};
  for (Term& term : values.terms) {
    if (term && term.has_sort_variables()) term = substitute(term, only_sorts);
  }
  values.sorts.resize(std::max(values.sorts.size(), sorts.size()));
  for (std::size_t i = 0; i < values.sorts.size(); ++i) {
    if (values.sorts[i]) {
      values.sorts[i] = substitute(values.sorts[i], sorts);
    } else if (i < sorts.size()) {
      values.sorts[i] = sorts[i];
    }
  }
  return values;
}

Problem::Problem(std::vector<Root> roots, Substitution given, Units units, Normaliser& normaliser, Bags& bags)
    : roots_(std::move(roots)), normaliser_(normaliser), store_(normaliser.store()), bags_(bags) {
  add_variant(std::move(given), {});
  if (units == Units::any) return;
  for_each_occurrence(variants_.front(), [&](Id variable, const Symbol* unit) {
    const Symbol*& hidden = hidden_units_.try_emplace(store_.head_of(variable).symbol->index, unit).first->second;
    if (hidden != unit) hidden = nullptr;
  });
  if (units == Units::successors) reveal_successors();
  std::erase_if(hidden_units_, [](const auto& entry) { return entry.second == nullptr; });
}

// Not where the `1` that is left would vanish in its turn: `(n + 1) * y` would then match every term.
void Problem::reveal_successors() {
  const auto reveal = [&](const Term& sum, const Symbol* unit_above) {
    if (!is_plus(sum.symbol()) || !sum.has_variables()) return;
    const auto operands = sum.arguments();
    const auto is_number = [](const Term& operand) { return operand.is_numeral() || is_one(operand.symbol()); };
    if (std::ranges::count_if(operands, is_number) != std::ssize(operands) - 1) return;
    const Term& rest = *std::ranges::find_if_not(operands, is_number);
    const bool would_vanish = operands.size() == 2 && unit_above != nullptr && is_one(unit_above);
    if (rest.is_variable() && !would_vanish) hidden_units_.erase(rest.symbol()->index);
  };
  for (std::size_t i = 0; i < roots_.size(); ++i) {
    for_each_subterm(store_.term(variants_.front().patterns[i]), [&](const Term& node) {
      store_.budget().spend();
      const Symbol* unit = normaliser_.laws(node.symbol(), roots_[i].position).unit;
      for (const Term& argument : node.arguments()) reveal(argument, unit);
      return node.has_variables();
    });
  }
}

void Problem::add_variant(Substitution values, GivenUnits units) {
  store_.budget().spend(100 + 20 * values.terms.size());
  Ids patterns;
  for (const Root& root : roots_) {
    const bool is_plain = values.terms.empty() && values.sorts.empty();
    patterns.push_back(
        normaliser_.normalise(is_plain ? root.pattern : substitute(root.pattern, values), root.position));
  }
  const bool reuses_operand = !units.empty() && merges_operands(units);
  variants_.push_back({std::move(values), std::move(units), std::move(patterns), reuses_operand});
}

bool Problem::merges_operands(const GivenUnits& units) {
  bool merges = false;
  boost::unordered_flat_map<Id, Id> done;
  const std::function<Id(Id)> reduce = [&](Id pattern) {
    const Node node = store_.node(pattern);
    if (!node.has_variables) return pattern;
    if (store_.is_variable(pattern)) {
      const auto unit = units.find(store_.head_of(pattern).symbol->index);
      return unit == units.end() ? pattern : store_.intern(store_.head_for(unit->second, {}, 0), node.sort, {});
    }
    if (const auto known = done.find(pattern); known != done.end()) return known->second;
    Ids arguments;
    for (const Id argument : store_.arguments(pattern)) {
      arguments.push_back(platform::deep([&] { return reduce(argument); }));
    }
    if (const Laws laws = store_.head(node.head).laws; laws.idem) {
      Ids operands;
      store_.arrange(node.head, arguments, operands);
      std::erase_if(operands, [&](Id operand) { return store_.head_of(operand).symbol == laws.unit; });
      merges = merges || std::ranges::adjacent_find(operands) != operands.end();
    }
    return done[pattern] = store_.combine(node.head, node.sort, arguments);
  };
  for (const Id pattern : variants_.front().patterns) reduce(pattern);
  return merges;
}

void Problem::for_each_occurrence(const Variant& variant, const std::function<void(Id, const Symbol*)>& visit) const {
  boost::unordered_flat_set<Id> seen;
  Ids waiting;
  const auto meet = [&](Id pattern, const Symbol* unit) {
    store_.budget().spend();
    if (store_.is_variable(pattern)) {
      visit(pattern, unit);
    } else if (store_.node(pattern).has_variables && seen.insert(pattern).second) {
      waiting.push_back(pattern);
    }
  };
  for (const Id pattern : variant.patterns) meet(pattern, nullptr);
  for (std::size_t next = 0; next < waiting.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    const Id parent = waiting[next];
    for (const Id argument : store_.arguments(parent)) meet(argument, store_.head_of(parent).laws.unit);
  }
}

bool Problem::is_hidden_unit(std::uint32_t variable, const Symbol* value) const {
  const auto found = hidden_units_.find(variable);
  return found != hidden_units_.end() && found->second == value;
}

void Problem::add_variants_of(const Variant& variant) {
  for_each_occurrence(variant, [&](Id variable, const Symbol* unit) {
    const std::uint32_t index = store_.head_of(variable).symbol->index;
    if (unit == nullptr || is_hidden_unit(index, unit)) return;
    store_.budget().spend(8 * (variant.units.size() + 1));
    GivenUnits units = variant.units;
    units.emplace(index, unit);
    if (!known_variants_.insert(units).second) return;

    Substitution values = variant.values;
    Sort sort = store_.node(variable).sort;
    if (!instantiates(unit->result, sort)) {
      const auto sorts = sorts_for_unit(sort, *unit, sort_variable_bound(values, roots_));
      if (!sorts) return;
      values = specialise(std::move(values), *sorts);
      sort = substitute(sort, *sorts);
    }
    values.terms.resize(std::max<std::size_t>(values.terms.size(), index + 1));
    values.terms[index] = store_.term(store_.intern(store_.head_for(unit, {}, 0), sort, {}));
    add_variant(std::move(values), std::move(units));
  });
}

Problem::Variant* Problem::variant(std::size_t index) {
  while (index >= variants_.size() && expanded_ < variants_.size()) add_variants_of(variants_[expanded_++]);
  return index < variants_.size() ? &variants_[index] : nullptr;
}

std::optional<std::vector<Problem::Shape>> Problem::shapes(std::size_t most) {
  if (variant(most) != nullptr) return std::nullopt;
  std::vector<Shape> shapes;
  for (const Variant& one : variants_) {
    if (!one.reuses_operand) shapes.push_back({one.patterns[0], one.values});
  }
  return shapes;
}

bool Problem::may_match(Id pattern, Id subject) const {
  store_.budget().spend();
  const Node& wanted = store_.node(pattern);
  const Node& node = store_.node(subject);
  return wanted.head == node.head ? (wanted.symbols & ~node.symbols) == 0 : store_.is_variable(pattern);
}

bool Problem::read_solution(const Variant& variant, Substitution& solution) const {
  Machine& machine = *variant.whole;
  SortSubstitution sorts;
  for (const auto& [sort, reg] : machine.plan().sorts) {
    if (!match_sort(sort, store_.node(machine.value(reg)).sort, sorts)) return false;
  }
  if (!sorts.empty()) solution = specialise(variant.values, sorts);
  for (const auto& [index, reg] : machine.plan().variables) {
    if (index >= solution.terms.size()) solution.terms.resize(index + 1);
    const Value held = machine.held(reg);
    Term& value = solution.terms[index];
    if (held.is_stretch()) {
      value = store_.term_of_stretch(held.id, held.from, held.to);
    } else if (!store_.is_term_of(held.id, value)) {
      value = store_.term(held.id);
    }
    if (!hidden_units_.empty() && is_hidden_unit(index, value.symbol())) return false;
  }
  return true;
}

bool Problem::solve(std::span<const Value> subjects, const std::function<bool(const Substitution&)>& visit) {
  boost::unordered_flat_set<std::pair<std::vector<Term>, SortSubstitution>> seen;
  const auto is_new = [&](const Substitution& solution) {
    if (variant(1) == nullptr) return true;
    store_.budget().spend(12 + 2 * solution.terms.size());
    std::pair key(solution.terms, solution.sorts);
    std::erase(key.first, Term());
    std::erase(key.second, Sort());
    return seen.insert(std::move(key)).second;
  };
  for (std::size_t i = 0; Variant* next = variant(i); ++i) {
    const auto fits = [&](Id pattern, const Value& subject) { return may_match(pattern, subject.id); };
    if (next->reuses_operand || !std::ranges::equal(next->patterns, subjects, fits)) continue;
    if (!next->whole)
      next->whole = std::make_unique<Machine>(plan_roots(normaliser_, next->patterns), normaliser_, bags_);
    next->whole->start(subjects);
    if (!next->whole->next()) continue;
    Substitution solution = next->values;
    do {
      if (read_solution(*next, solution) && is_new(solution) && !visit(solution)) return false;
    } while (next->whole->next());
  }
  return true;
}

bool Problem::propose_parts(Id sum, const std::function<bool(Id)>& visit) {
  const HeadId head = store_.node(sum).head;
  const Value subject{sum};
  boost::unordered_flat_set<Id> seen;
  for (std::size_t i = 0; Variant* next = variant(i); ++i) {
    const bool has_room = store_.node(sum).has_count || store_.node(next->patterns[0]).arity < store_.node(sum).arity;
    if (!may_match(next->patterns[0], sum) || !has_room) continue;
    if (next->part_head != head) {
      next->part = std::make_unique<Machine>(plan_part(normaliser_, next->patterns[0], head), normaliser_, bags_);
      next->part_head = head;
    }
    Machine& machine = *next->part;
    for (machine.start({&subject, 1}); machine.next(); machine.backtrack_into(machine.plan().leftover_known_after)) {
      const Id leftover = machine.value(machine.plan().leftover);
      if (seen.insert(leftover).second && !visit(leftover)) return false;
    }
  }
  return true;
}

Problem::Lengths Problem::stretch_lengths(Id product) {
  Lengths lengths;
  for (std::size_t i = 0; const Variant* next = variant(i); ++i) {
    const Id pattern = next->patterns[0];
    if (!may_match(pattern, product)) continue;
    const auto operands = store_.arguments(pattern);
    const auto count = static_cast<std::uint32_t>(operands.size());
    const bool is_elastic =
        count == 0 || std::ranges::any_of(operands, [&](Id operand) { return store_.is_variable(operand); });
    lengths.least = std::min(lengths.least, std::max(count, 2U));
    lengths.most = std::max(lengths.most, is_elastic ? store_.node(product).arity : count);
  }
  return lengths;
}

bool Problem::is_constant() const {
  const Symbol& symbol = *store_.head_of(variants_.front().patterns[0]).symbol;
  return symbol.kind == Symbol::Kind::declared && symbol.parameters.empty();
}

}  // namespace modulo::match
