// What the items that declare laws share: which operator, relations and unit they name, and whether the laws can stand.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include "check/elaborate/inference.hpp"
#include "check/items/declared.hpp"

namespace modulo::check {

// Settles the overloads of an operator together with those of the relations at its arguments and result.
class LawSubject {
 public:
  // `misfit` is the code for sorts that do not agree.
  LawSubject(const Scope& scope, const syntax::Tree& tree, const syntax::OperatorUse& op, std::size_t arity,
             Code misfit, Budget& budget);

  // `place` counts the arguments, and then the result. Returns a number for `relation`.
  std::size_t relate(std::size_t place, const syntax::Name& name);

  const Symbol* solve();

  [[nodiscard]] const Relation* relation(std::size_t number) const {
    return number == 0 ? equality() : chosen(number).relation;
  }
  // Those written with the operator, if any.
  [[nodiscard]] const std::vector<Sort>& written_sorts() const { return written_; }

 private:
  struct Options {
    const syntax::Name* name;
    std::vector<const Declaration*> declarations;
    std::vector<Overload> overloads;
  };

  Options& add_options(Namespace space, const syntax::Name& name, std::size_t arity);

  [[nodiscard]] const Entity& chosen(std::size_t use) const {
    return *options_[use].declarations[inference_.chosen(use)]->entity;
  }

  const Scope& scope_;
  Code misfit_;
  Inference inference_;
  std::vector<Sort> written_;
  std::vector<Type> types_;
  std::deque<Options> options_;  // by the number of their use
};

// Turns a LawError into an ItemError at `span`.
template <class Action>
auto blaming(Span span, Action action) {
  try {
    return action();
  } catch (const LawError& error) {
    throw ItemError(span, Code::law, error.what());
  }
}

inline Span span_of_names(std::span<const syntax::Name> names) {
  return {names.front().span.begin, names.back().span.end};
}

// Both throw ItemError.
const Symbol* find_unit(const Scope& scope, const Symbol* op, const syntax::Name& name);
void require_consistent(const Scope& scope, const LawDeclaration& law, Span span);

}  // namespace modulo::check
