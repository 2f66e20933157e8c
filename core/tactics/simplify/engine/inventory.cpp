#include "engine/inventory.hpp"

#include <algorithm>
#include <functional>

#include "platform/stack.hpp"
#include "term/numeral.hpp"

namespace modulo::engine {
namespace {

// The subterms, with those that extra arguments hide where they may have sorts of their own.
void for_each_part(const Term& term, const std::function<void(const Term&)>& visit) {
  for_each_subterm(term, [&](const Term& part) {
    const Symbol& op = *part.symbol();
    const bool hides_sorts =
        part.arguments().size() > op.parameters.size() && op.sort_variables != 0 && !op.is_homogeneous();
    if (hides_sorts) {
      platform::deep([&] { for_each_part(unfold(part), visit); });
    } else {
      visit(part);
    }
    return !hides_sorts;
  });
}

std::vector<Sort> sorts_around(const Term& application) {
  std::vector<Sort> sorts{application.sort()};
  for (const Term& argument : application.arguments().first(application.symbol()->parameters.size())) {
    sorts.push_back(argument.sort());
  }
  return sorts;
}

}  // namespace

void Inventory::add(const Term& term) {
  Sort latest_sort;
  const Symbol* latest_op = nullptr;
  for_each_part(term, [&](const Term& part) {
    const Symbol* op = part.symbol();
    if (part.sort() != std::exchange(latest_sort, part.sort()) && known_sorts_.insert(part.sort()).second) {
      sorts_.push_back(part.sort());
    }
    if (part.is_numeral()) {
      has_numerals_ = true;
      add(numeral(op->of, op->one, part.sort(), 2));
    } else if (op->form == Symbol::Form::curried && !part.has_sort_variables() &&
               known_applications_.emplace(op, std::vector{part.sort()}).second) {
      curried_.push_back(part);
    }
    const bool is_polymorphic = op->sort_variables != 0;
    if (op->parameters.empty() || (op == std::exchange(latest_op, op) && !is_polymorphic)) return;
    if (is_polymorphic) budget_.spend(2 + part.arguments().size());
    if (!known_applications_.emplace(op, is_polymorphic ? sorts_around(part) : std::vector<Sort>()).second) return;
    const auto arguments = part.arguments();
    // A long sum stands for its operator as well with two operands as with all.
    applications_.push_back(op->is_homogeneous() ? Term::apply(op, part.sort(), arguments.first(2)) : unfold(part));
    if (is_polymorphic) polymorphic_[op].push_back(applications_.back());
  });
}

bool Inventory::cannot_vanish(const Term& part) const {
  return part.symbol()->sort_variables != 0 && !part.arguments().empty() &&
         signature_.relations_with_laws(part.symbol()).empty();
}

std::vector<SortSubstitution> Inventory::sorts_for(const Term& pattern) const {
  std::vector<Term> parts;
  for_each_part(pattern, [&](const Term& part) {
    budget_.spend(4);
    if (part.has_sort_variables()) parts.push_back(part);
  });
  std::ranges::stable_partition(parts, [&](const Term& part) { return cannot_vanish(part); });
  std::vector<SortSubstitution> found;
  fit(parts, {}, found);
  return found;
}

// An operator that cannot vanish must be one that is known. Any other part needs only a known sort.
void Inventory::fit(std::span<const Term> parts, const SortSubstitution& values,
                    std::vector<SortSubstitution>& found) const {
  if (parts.empty()) return found.push_back(values);
  const auto attempt = [&](std::span<const Sort> wanted, std::span<const Sort> known) {
    budget_.spend(4);
    SortSubstitution extended = values;
    if (std::ranges::equal(wanted, known, [&](Sort one, Sort other) { return match_sort(one, other, extended); })) {
      platform::deep([&] { fit(parts.subspan(1), extended, found); });
    }
  };
  const Term& part = parts.front();
  const Sort sort = part.sort();
  if (cannot_vanish(part)) {
    const auto known = polymorphic_.find(part.symbol());
    if (known == polymorphic_.end()) return;
    for (const Term& application : known->second) attempt(sorts_around(part), sorts_around(application));
  } else if (!substitute(sort, values).has_variables()) {
    attempt({}, {});
  } else {
    for (const Sort& known : sorts_) attempt({&sort, 1}, {&known, 1});
  }
}

}  // namespace modulo::engine
