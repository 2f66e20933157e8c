#include "term/law_statements.hpp"

#include <algorithm>
#include <string>

namespace modulo {
namespace {

using Sorts = std::vector<Sort>;

std::string quoted_name(const std::string& name) {
  return "`" + name + "`";
}

std::string signature_text(const Symbol& op) {
  std::string text = quoted_name(op.name) + " : ";
  for (const Sort& parameter : op.parameters) {
    text += to_string(parameter) + (&parameter == &op.parameters.back() ? " -> " : ", ");
  }
  return text + to_string(op.result);
}

[[noreturn]] void refuse_law(const Symbol& op, const std::string& law) {
  throw LawError(quoted_name(law) + " would not be well sorted for every use of " + signature_text(op));
}

void require_binary(const Symbol& op, const std::string& law) {
  if (op.parameters.size() != 2) {
    throw LawError(quoted_name(law) + " needs an operator of two arguments, not " + signature_text(op));
  }
}

bool are_variants(const Sorts& one, const Sorts& other) {
  return generalises(one, other) && generalises(other, one);
}

// Numbers the variables from 0 and names them 'a, 'b, …
void name_variables(Sort sort, SortSubstitution& names, std::uint32_t& count) {
  constexpr std::uint32_t kLetters = 26;
  std::vector<Sort> waiting{sort};
  while (!waiting.empty()) {
    const Sort next = waiting.back();
    waiting.pop_back();
    waiting.insert(waiting.end(), next.arguments().rbegin(), next.arguments().rend());
    if (next.kind() != Sort::Kind::variable) continue;
    names.resize(std::max<std::size_t>(names.size(), next.index() + 1));
    if (names[next.index()]) continue;
    const std::string letter(1, static_cast<char>('a' + count % kLetters));
    names[next.index()] = Sort::variable(count, count < kLetters ? letter : letter + std::to_string(count / kLetters));
    ++count;
  }
}

// Infers the sorts of a few applications.
class LawTyping {
 public:
  Sorts use(const Sorts& sorts) {
    SortSubstitution renaming;
    Sorts renamed;
    for (const Sort sort : sorts) renamed.push_back(unifier_.rename(sort, renaming));
    return renamed;
  }
  Sorts use(const Symbol& symbol) { return use(sorts_of(symbol)); }
  bool unify(Sort left, Sort right) { return unifier_.unify(left, right); }

  void relate(Sort sort, const Relation* relation) {
    if (!unify(sort, use({relation->sort})[0])) {
      throw LawError(quoted_name(relation->name) + " relates " + to_string(relation->sort) + ", not " +
                     to_string(solve({sort})[0]));
    }
  }

  [[nodiscard]] Sorts solve(Sorts sorts) const {
    SortSubstitution names;
    std::uint32_t count = 0;
    for (Sort& sort : sorts) {
      sort = unifier_.resolve(sort);
      name_variables(sort, names, count);
    }
    for (Sort& sort : sorts) sort = substitute(sort, names);
    return sorts;
  }

 private:
  SortUnifier unifier_;
};

// The sorts of x, y, z and the whole, with the inner application as argument `inner_at` of the outer.
Sorts nested_sorts(const Symbol& op, std::size_t inner_at, const Relation* relation) {
  LawTyping typing;
  const Sorts inner = typing.use(op);
  const Sorts outer = typing.use(op);
  if (!typing.unify(inner[2], outer[inner_at]) || !are_variants(typing.solve(inner), sorts_of(op)) ||
      !are_variants(typing.solve(outer), sorts_of(op))) {
    refuse_law(op, "assoc");
  }
  typing.relate(outer[2], relation);
  return typing.solve(inner_at == 0 ? Sorts{inner[0], inner[1], outer[1], outer[2]}
                                    : Sorts{outer[0], inner[0], inner[1], outer[2]});
}

Statement assoc_statement(const Symbol* op, const Relation* relation) {
  require_binary(*op, "assoc");
  if (!are_variants(nested_sorts(*op, 0, equality()), nested_sorts(*op, 1, equality())) ||
      !result_sort(*op, op->parameters[0], op->parameters[1])) {
    refuse_law(*op, "assoc");
  }
  const Sorts sorts = nested_sorts(*op, 0, relation);
  const Term x = Term::variable(0, "x", sorts[0]);
  const Term y = Term::variable(1, "y", sorts[1]);
  const Term z = Term::variable(2, "z", sorts[2]);
  const auto join = [&](const Term& left, const Term& right) {
    return Term::apply(op, result_sort(*op, left.sort(), right.sort()), {left, right});
  };
  return {{x, y, z}, {}, {join(join(x, y), z), relation, join(x, join(y, z))}};
}

Statement comm_statement(const Symbol* op, const Relation* relation) {
  require_binary(*op, "comm");
  if (!generalises(sorts_of(*op), Sorts{op->parameters[1], op->parameters[0], op->result})) refuse_law(*op, "comm");
  const Sorts sorts = sorts_under(*op, relation);
  const Term x = Term::variable(0, "x", sorts[0]);
  const Term y = Term::variable(1, "y", sorts[1]);
  return {{x, y}, {}, {Term::apply(op, sorts[2], {x, y}), relation, Term::apply(op, sorts[2], {y, x})}};
}

Statement idem_statement(const Symbol* op, const Relation* relation) {
  require_binary(*op, "idem");
  if (!op->is_homogeneous()) refuse_law(*op, "idem");
  const Term x = Term::variable(0, "x", sorts_under(*op, relation)[0]);
  return {{x}, {}, {Term::apply(op, x.sort(), {x, x}), relation, x}};
}

Statement unit_statement(const Symbol* op, const Symbol* unit, const Relation* relation, std::size_t unit_at) {
  require_binary(*op, "unit");
  if (!unit->parameters.empty()) throw LawError("a unit must be a constant, not " + signature_text(*unit));
  const std::size_t other_at = 1 - unit_at;
  LawTyping typing;
  const Sorts used = typing.use(*op);
  if (!typing.unify(used[unit_at], typing.use(*unit)[0])) refuse_law(*op, "unit " + unit->name);
  const Sorts general = typing.solve(used);
  if (general[2] != general[other_at] || !are_variants({general[2]}, {op->parameters[other_at]}) ||
      !are_variants({general[2]}, {op->result})) {
    refuse_law(*op, "unit " + unit->name);
  }
  typing.relate(used[2], relation);
  const Sorts sorts = typing.solve(used);
  const Term x = Term::variable(0, "x", sorts[2]);
  const Term neutral = Term::apply(unit, sorts[unit_at]);
  return {
      {x},
      {},
      {unit_at == 0 ? Term::apply(op, sorts[2], {neutral, x}) : Term::apply(op, sorts[2], {x, neutral}), relation, x}};
}

Term unit_beside(const Symbol* op, const Symbol* unit, Sort sort, std::size_t unit_at) {
  if (op->is_homogeneous()) return instantiates(op->result, sort) ? Term::apply(unit, sort) : Term();
  const Term joined = unit_statement(op, unit, equality(), unit_at).conclusion.left;
  SortSubstitution values;
  if (!match_sort(joined.sort(), sort, values)) return {};
  return Term::apply(unit, substitute(joined.arguments()[unit_at].sort(), values));
}

}  // namespace

bool generalises(std::span<const Sort> general, std::span<const Sort> special) {
  SortSubstitution values;
  return std::ranges::equal(general, special,
                            [&](Sort pattern, Sort actual) { return match_sort(pattern, actual, values); });
}

std::vector<Sort> sorts_of(const Symbol& op) {
  Sorts sorts = op.parameters;
  sorts.push_back(op.result);
  return sorts;
}

std::vector<Sort> sorts_under(const Symbol& op, const Relation* relation) {
  LawTyping typing;
  const Sorts used = typing.use(op);
  typing.relate(used.back(), relation);
  return typing.solve(used);
}

std::vector<Law> laws_in(const Laws& laws) {
  std::vector<Law> found;
  if (laws.assoc) found.push_back(Law::assoc);
  if (laws.comm) found.push_back(Law::comm);
  if (laws.idem) found.push_back(Law::idem);
  if (laws.unit != nullptr) found.insert(found.end(), {Law::left_unit, Law::right_unit});
  return found;
}

Statement statement_of(const StatedLaw& stated) {
  const auto& [law, op, unit, relation] = stated;
  if (law == Law::assoc) return assoc_statement(op, relation);
  if (law == Law::comm) return comm_statement(op, relation);
  if (law == Law::idem) return idem_statement(op, relation);
  return unit_statement(op, unit, relation, law == Law::left_unit ? 0 : 1);
}

std::vector<Property> properties_of(const Relation* relation) {
  using enum Property;
  if (relation->strict_of != nullptr) return {weakens, absorbs_right, absorbs_left};
  if (relation->kind == Relation::Kind::equivalence) return {reflexive, symmetric, transitive};
  if (relation->kind != Relation::Kind::preorder) return {};
  if (relation->over == nullptr) return {reflexive, transitive};
  return {reflexive, transitive, over};
}

Statement statement_of(Property property, const Relation* relation) {
  const Term x = Term::variable(0, "x", relation->sort);
  const Term y = Term::variable(1, "y", relation->sort);
  const Term z = Term::variable(2, "z", relation->sort);
  const auto step = [&](const Relation* given, Claim conclusion) {
    return Statement{{x, y}, {{"h1", {.conclusion = {x, given, y}}}}, std::move(conclusion)};
  };
  const auto chain = [&](const Relation* first, const Relation* second) {
    return Statement{
        {x, y, z}, {{"h1", {.conclusion = {x, first, y}}}, {"h2", {.conclusion = {y, second, z}}}}, {x, relation, z}};
  };
  switch (property) {
    case Property::reflexive:
      break;
    case Property::symmetric:
      return step(relation, {y, relation, x});
    case Property::transitive:
      return chain(relation, relation);
    case Property::over:
      return step(relation->over, {x, relation, y});
    case Property::weakens:
      return step(relation, {x, relation->strict_of, y});
    case Property::absorbs_right:
      return chain(relation, relation->strict_of);
    case Property::absorbs_left:
      return chain(relation->strict_of, relation);
  }
  return {{x}, {}, {x, relation, x}};
}

std::vector<Statement> property_statements(const Relation* relation) {
  std::vector<Statement> statements;
  for (const Property property : properties_of(relation)) statements.push_back(statement_of(property, relation));
  return statements;
}

Proper narrow(Proper proper) {
  const Symbol& op = *proper.op;
  if (proper.arguments.size() != op.parameters.size()) {
    throw LawError("one relation is needed for each argument of " + signature_text(op));
  }
  if (!proper.sorts.empty() && !generalises(sorts_of(op), proper.sorts)) {
    throw LawError("these sorts do not fit " + signature_text(op));
  }
  LawTyping typing;
  const Sorts used = proper.sorts.empty() ? typing.use(op) : typing.use(proper.sorts);
  for (std::size_t i = 0; i < used.size(); ++i) {
    const Relation* relation = (i < proper.arguments.size() ? proper.arguments[i] : proper.result).relation();
    if (relation->strict_of != nullptr) {
      throw LawError(quoted_name(relation->name) + " is a strict order, so it cannot appear in `proper`; use " +
                     quoted_name(relation->strict_of->name));
    }
    if (!relation->is_reflexive()) {
      throw LawError(quoted_name(relation->name) + " has no laws, so it cannot appear in `proper`");
    }
    typing.relate(used[i], relation);
  }
  proper.sorts = typing.solve(used);
  return proper;
}

Statement proper_statement(const Proper& proper) {
  const Sorts sorts = narrow(proper).sorts;
  const auto oriented = [](const Term& from, Directed relation, const Term& to) {
    return relation.is_flipped() ? Claim{to, relation.relation(), from} : Claim{from, relation.relation(), to};
  };
  Statement statement;
  std::vector<Term> before;
  std::vector<Term> after;
  for (std::uint32_t i = 0; i < proper.arguments.size(); ++i) {
    const std::string name = proper.arguments.size() <= 3 ? std::string(1, "xyz"[i]) : "x" + std::to_string(i + 1);
    before.push_back(statement.variables.emplace_back(Term::variable(2 * i, name, sorts[i])));
    after.push_back(statement.variables.emplace_back(Term::variable(2 * i + 1, name + "'", sorts[i])));
    statement.premises.push_back(
        {"h" + std::to_string(i + 1), {.conclusion = oriented(before[i], proper.arguments[i], after[i])}});
  }
  statement.conclusion = oriented(Term::apply(proper.op, sorts.back(), before), proper.result,
                                  Term::apply(proper.op, sorts.back(), after));
  return statement;
}

Term unit_before(const Symbol* op, const Symbol* unit, Sort sort) {
  return unit_beside(op, unit, sort, 0);
}

Term unit_after(const Symbol* op, const Symbol* unit, Sort sort) {
  return unit_beside(op, unit, sort, 1);
}

}  // namespace modulo
