#include "kernel/rules/well_formed.hpp"

#include <boost/unordered/unordered_flat_map.hpp>

#include "kernel/rules/session.hpp"
#include "platform/stack.hpp"

namespace modulo::kernel {
namespace {

// By number. A binder that has gone out of scope stays, as an empty term.
using Binders = boost::unordered_flat_map<std::uint32_t, Term>;

void require_bound(const Term& side, const Binders& binders) {
  if (side.has_hole()) throw Refusal("a statement holds a hole");
  for_each_subterm(side, [&](const Term& node) {
    if (!node.is_variable()) return node.has_variables();
    const auto binder = binders.find(node.symbol()->index);
    if (binder == binders.end() || binder->second != node) {
      throw Refusal("the variable " + ticked(node.symbol()->name) + " is not bound");
    }
    return false;
  });
}

void require_closed(const Statement& statement, Binders& binders) {
  for (const Term& variable : statement.variables) {
    if (!variable || !variable.is_variable()) throw Refusal("a statement binds something that is not a variable");
    if (!binders.emplace(variable.symbol()->index, variable).second) {
      throw Refusal("the variable " + ticked(variable.symbol()->name) + " is bound twice");
    }
  }
  for (const Premise& premise : statement.premises) platform::deep([&] { require_closed(premise.statement, binders); });
  require_fit(statement.conclusion);
  require_bound(statement.conclusion.left, binders);
  require_bound(statement.conclusion.right, binders);
  for (const Term& variable : statement.variables) binders[variable.symbol()->index] = Term();
}

}  // namespace

void require_ground(const Term& term, const char* role) {
  if (!term) throw Refusal(std::string(role) + " is missing");
  if (!term.is_ground()) throw Refusal(std::string(role) + " holds a variable");
  if (term.has_hole()) throw Refusal(std::string(role) + " holds a hole");
}

void require_fit(const Claim& claim) {
  if (!claim.left || !claim.right || claim.relation == nullptr) throw Refusal("a claim is incomplete");
  const Sort sort = claim.left.sort();
  if (sort != claim.right.sort()) {
    throw Refusal("a claim relates the sorts " + to_string(sort) + " and " + to_string(claim.right.sort()));
  }
  if (claim.relation != equality() && !instantiates(claim.relation->sort, sort)) {
    throw Refusal(ticked(claim.relation->name) + " does not relate terms of sort " + to_string(sort));
  }
}

void require_well_formed(const Statement& statement) {
  Binders binders;
  require_closed(statement, binders);
}

}  // namespace modulo::kernel
