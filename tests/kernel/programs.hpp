// Data types and functions, with terms written as C++ expressions.
#pragma once

#include <array>

#include "kernel/theory.hpp"
#include "term/function.hpp"

namespace modulo::programs {

using theory::claim;
using theory::eq;
using theory::forall;
using theory::Operator;

inline const Sort kNat = Sort::named("Nat"), kList = Sort::named("List"), kTree = Sort::named("Tree");
inline const Sort kAny = Sort::variable(0), kOption = Sort::named("Option", std::array{kAny});

inline Operator op(const std::string& name, std::vector<Sort> parameters, Sort result) {
  return {declare_symbol(name, std::move(parameters), result)};
}

inline const Term zero = theory::constant("0", kNat), one = theory::constant("1", kNat);
inline const Term nil = theory::constant("nil", kList), leaf = theory::constant("leaf", kTree);
inline const Operator add = op("+", {kNat, kNat}, kNat), node = op("node", {kTree, kNat, kTree}, kTree),
                      none = op("none", {}, kOption), some = op("some", {kAny}, kOption);
inline const Operator cons{declare_symbol("::", {kNat, kList}, kList, {Fixity::Kind::infixr, 55})};
inline const Operator f = op("f", {kNat}, kNat), g = op("g", {kNat, kNat}, kNat);

inline const Term m = Term::variable(0, "m", kNat), n = Term::variable(1, "n", kNat);
inline const Term xs = Term::variable(2, "xs", kList), t = Term::variable(3, "t", kTree);

inline Term number(const Natural& value) {
  return value.is_zero() ? zero : numeral(add.symbol, one.symbol(), kNat, value);
}
inline Term next(const Term& term) {
  return add(term, one);
}
inline Term as_value(const Operator& function) {
  return Term::apply(curried(function.symbol), curried(function.symbol)->result);
}

inline Signature signature() {
  Signature all = theory::signature();
  all.declare(add.symbol, {.assoc = true, .comm = true, .unit = zero.symbol()});
  all.declare(natural_numbers(zero.symbol(), add.symbol, one.symbol()));
  all.declare(DataType{kList, {nil, case_of(cons.symbol)}});
  all.declare(DataType{kTree, {leaf, case_of(node.symbol)}});
  all.declare(DataType{kOption, {case_of(none.symbol), case_of(some.symbol)}});
  return all;
}

}  // namespace modulo::programs
