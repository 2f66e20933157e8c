// Laws and morphisms written out as statements, at their most general sorts. Each function throws LawError if the
// statement would be ill sorted, or would hold for only some uses of the operator.
#pragma once

#include <cstdint>
#include <vector>

#include "term/signature.hpp"

namespace modulo {

enum class Law : std::uint8_t {
  assoc,       // (x ∘ y) ∘ z R x ∘ (y ∘ z)
  comm,        // x ∘ y R y ∘ x
  idem,        // x ∘ x R x
  left_unit,   // u ∘ x R x
  right_unit,  // x ∘ u R x
};

// In the order above.
std::vector<Law> laws_in(const Laws& laws);

struct StatedLaw {
  Law law;
  const Symbol* op = nullptr;
  const Symbol* unit = nullptr;
  const Relation* relation = equality();
};

Statement statement_of(const StatedLaw& stated);

// What the declaration of a relation R assumes. E is the equivalence under a preorder, and P a strict order's preorder.
enum class Property : std::uint8_t {
  reflexive,      // x R x
  symmetric,      // x R y => y R x
  transitive,     // x R y => y R z => x R z
  over,           // x E y => x R y
  weakens,        // x R y => x P y
  absorbs_right,  // x R y => y P z => x R z
  absorbs_left,   // x P y => y R z => x R z
};

// In the order above. `=` has none, as nothing is assumed of it.
std::vector<Property> properties_of(const Relation* relation);
Statement statement_of(Property property, const Relation* relation);
std::vector<Statement> property_statements(const Relation* relation);

// Whether one substitution turns each of the first sorts into the second.
bool generalises(std::span<const Sort> general, std::span<const Sort> special);
// An operator's parameters and then its result.
std::vector<Sort> sorts_of(const Symbol& op);
// The same, wherever the result is of the relation's sort.
std::vector<Sort> sorts_under(const Symbol& op, const Relation* relation);

// The same morphism with `sorts` filled in.
Proper narrow(Proper proper);
// forall x x' y y', x R x' => y S y' => f(x, y) T f(x', y'), with flipped relations written by swapping their sides.
// Argument i has the variables numbered 2i and 2i + 1, and premise i.
Statement proper_statement(const Proper& proper);

// The unit of `op` that can stand before, or after, a term of this sort. Empty if such a term cannot be an operand.
Term unit_before(const Symbol* op, const Symbol* unit, Sort sort);
Term unit_after(const Symbol* op, const Symbol* unit, Sort sort);

}  // namespace modulo
