#include "term/symbol.hpp"

#include <algorithm>
#include <tuple>

#include "term/hash.hpp"
#include "term/interner.hpp"

namespace modulo {
namespace {

void require_cover(const Relation& relation, Sort sort) {
  if (instantiates(relation.sort, sort)) return;
  throw LawError("`" + relation.name + "` relates " + to_string(relation.sort) + ", not all of " + to_string(sort));
}

}  // namespace

const Symbol* declare_symbol(std::string_view name, std::vector<Sort> parameters, Sort result, Fixity fixity,
                             Origin origin) {
  return intern_symbol({.name = std::string(name),
                        .parameters = std::move(parameters),
                        .result = result,
                        .fixity = fixity,
                        .origin = origin});
}

const Symbol* intern_symbol(Symbol symbol) {
  symbol.hash = mix_hash(std::hash<std::string_view>()(symbol.name), symbol.result.hash());
  symbol.sort_variables = symbol.result.variable_bound();
  for (const Sort parameter : symbol.parameters) {
    symbol.hash = mix_hash(symbol.hash, parameter.hash());
    symbol.sort_variables = std::max(symbol.sort_variables, parameter.variable_bound());
  }
  return intern(std::move(symbol));
}

const Symbol* leaf_symbol(Symbol::Kind kind, std::string_view name, std::uint32_t index) {
  Symbol symbol{.kind = kind, .name = std::string(name), .index = index};
  symbol.hash = mix_hash(mix_hash(std::hash<std::string_view>()(name), index), static_cast<unsigned>(kind));
  return intern(std::move(symbol));
}

std::strong_ordering compare(const Symbol& left, const Symbol& right) {
  if (&left == &right) return std::strong_ordering::equal;
  const auto parts = [](const Symbol& symbol) {
    return std::tie(symbol.name, symbol.kind, symbol.index, symbol.parameters, symbol.result, symbol.fixity,
                    symbol.origin, symbol.form);
  };
  if (const auto order = parts(left) <=> parts(right); std::is_neq(order) || left.of == nullptr) return order;
  return left.of != right.of || left.one == nullptr ? compare(*left.of, *right.of) : compare(*left.one, *right.one);
}

Sort result_sort(const Symbol& op, Sort left, Sort right) {
  if (op.sort_variables == 0) return left == op.parameters[0] && right == op.parameters[1] ? op.result : Sort();
  if (op.is_homogeneous()) return left == right && instantiates(op.result, left) ? left : Sort();
  SortSubstitution values;
  if (!match_sort(op.parameters[0], left, values) || !match_sort(op.parameters[1], right, values)) return {};
  const Sort result = substitute(op.result, values);
  // Matching the result binds one more variable exactly when the arguments left it open.
  SortSubstitution all = values;
  match_sort(op.result, result, all);
  return all == values ? result : Sort();
}

const Relation* equality() {
  static const Relation* const relation = declare_relation(Relation::Kind::equality, "=", Sort::variable(0));
  return relation;
}

const Relation* declare_relation(Relation::Kind kind, std::string_view name, Sort sort, const Relation* over,
                                 Origin origin) {
  if (over != nullptr && over->kind == Relation::Kind::equality) over = nullptr;
  if (over != nullptr) {
    if (kind != Relation::Kind::preorder) throw LawError("only a preorder can be over another relation");
    if (over->kind != Relation::Kind::equivalence) throw LawError("`" + over->name + "` is not an equivalence");
    require_cover(*over, sort);
  }
  return intern(Relation{kind, std::string(name), sort, over, origin,
                         mix_hash(std::hash<std::string_view>()(name), sort.hash())});
}

const Relation* declare_strict_order(std::string_view name, Sort sort, const Relation* preorder, Origin origin) {
  if (preorder->kind != Relation::Kind::preorder)
    throw LawError("`" + preorder->name + "` is not declared as a preorder");
  require_cover(*preorder, sort);
  Relation strict = *declare_relation(Relation::Kind::plain, name, sort, nullptr, origin);
  strict.strict_of = preorder;
  return intern(std::move(strict));
}

bool Directed::implies(Directed other) const {
  if (*this == other || non_strict() == other || relation_ == other.relation_->over) return true;
  return relation_->kind == Relation::Kind::equality && other.relation_->is_reflexive();
}

}  // namespace modulo
