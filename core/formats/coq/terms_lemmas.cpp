// A lemma about the image of a statement has other sort variables than the statement. These convert between the two.
#include <algorithm>
#include <utility>

#include "formats/coq/terms.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {
namespace {

using SortPairs = std::vector<std::pair<Sort, Sort>>;

void pair_sorts(const Term& source, const Term& target, SortPairs& pairs) {
  pairs.emplace_back(source.sort(), target.sort());
  if (source.arguments().empty() || target.arguments().empty() || !target.has_sort_variables()) return;
  const Term left = unfold(source);
  const Term right = unfold(target);
  for (std::size_t i = 0; i < left.arguments().size(); ++i) {
    platform::deep([&] { pair_sorts(left.arguments()[i], right.arguments()[i], pairs); });
  }
}

// The sorts at the same places of a statement and its image, wherever that may have a sort variable.
SortPairs corresponding_sorts(const Statement& source, const Statement& target) {
  std::vector<Term> terms;
  for_each_term(target, [&](const Term& term) { terms.push_back(term); });
  SortPairs pairs;
  std::size_t next = 0;
  for_each_term(source, [&](const Term& term) { pair_sorts(term, terms.at(next++), pairs); });
  return pairs;
}

}  // namespace

SortSubstitution Terms::bind_fixed(Group group, std::span<const Sort> variables) {
  SortSubstitution values;
  for (const Sort variable : variables) {
    values.resize(std::max<std::size_t>(values.size(), variable.index() + 1));
    bind(group, values[variable.index()] = Sort::fixed(--last_fresh_index_, variable.name()));
  }
  return values;
}

const Available* Terms::find(const LemmaKey& key, const std::function<Statement()>& stated) {
  const auto [entry, is_new] = available_.try_emplace(key);
  std::optional<Available>& known = entry->second;
  if (const Lemma* lemma = is_new ? reading_.lemma(key) : nullptr) {
    Statement statement = stated();
    const Expr proof = adapted(*lemma, statement);
    known = Available{proof, std::move(statement)};
  }
  return known ? &*known : nullptr;
}

Expr Terms::adapted(const Lemma& lemma, const Statement& stated) {
  if (reading_.morphism.sorts.empty() && lemma.statement == stated) return code_.global(lemma.name);
  const Group own = code_.group();
  const SortSubstitution fixed = bind_fixed(own, sort_variables_of(stated));
  SortSubstitution values;
  for (const auto& [source, target] : corresponding_sorts(stated, lemma.statement)) {
    match_sort(target, in_target(substitute(source, fixed)), values);
  }
  std::vector<Expr> arguments;
  for (const Sort variable : sort_variables_of(lemma.statement)) {
    arguments.push_back(of_target(substitute(variable, values)));
  }
  return code_.function(own, code_.call(lemma.name, std::move(arguments)));
}

Expr Terms::proof_of_image(const Statement& stated, const Statement& wanted,
                           const std::function<Expr()>& prove_stated) {
  if (reading_.morphism.sorts.empty()) return prove_stated();
  const Group outer = code_.group();
  const SortSubstitution fixed = bind_fixed(outer, sort_variables_of(wanted));
  const std::vector<Sort> own = sort_variables_of(stated);
  std::uint32_t first_shared = 0;
  for (const Sort variable : own) first_shared = std::max(first_shared, variable.index() + 1);
  const std::vector<Sort> shared = shared_variables(reading_.morphism, first_shared);
  SortSubstitution values;
  for (const auto& [source, target] : corresponding_sorts(stated, wanted)) {
    match_sort(image(reading_.morphism, source, shared), substitute(target, fixed), values);
  }
  // Any type will do for a variable that the image lacks.
  const Sort any = Sort::fixed(--last_fresh_index_, "unit");
  sorts_.emplace(any, code_.global("Datatypes.unit"));
  const auto value_of = [&](Sort variable) {
    const Sort value = substitute(variable, values);
    return value.has_variables() ? any : value;
  };
  for (const Sort variable : shared) shared_.push_back(value_of(variable));
  std::vector<Expr> arguments;
  arguments.reserve(own.size());
  for (const Sort variable : own) arguments.push_back(of_target(value_of(variable)));
  return code_.function(outer, code_.apply(prove_stated(), std::move(arguments)));
}

}  // namespace modulo::coq
