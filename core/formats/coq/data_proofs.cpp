#include "formats/coq/data_proofs.hpp"

#include <algorithm>
#include <utility>

namespace modulo::coq {
namespace {

std::size_t case_index(const DataType& data, const Term& term) {
  return static_cast<std::size_t>(std::ranges::find(data.cases, term.symbol(), &Term::symbol) - data.cases.begin());
}

// The constructors above an occurrence of `part` in `whole`, from the inside out.
std::vector<Term> constructors_above(const Signature& signature, const Term& part, const Term& whole) {
  TermMap<Term> parents;
  for (std::vector<Term> waiting{whole}; !waiting.empty() && !parents.contains(part);) {
    const Term next = std::move(waiting.back());
    waiting.pop_back();
    if (next.sort() != part.sort() || !signature.is_constructor(next.symbol())) continue;
    for (const Term& field : next.arguments()) {
      if (parents.emplace(field, next).second) waiting.push_back(field);
    }
  }
  std::vector<Term> above{parents.at(part)};
  while (above.back() != whole) above.push_back(parents.at(above.back()));
  return above;
}

}  // namespace

Expr DataProofs::eliminator(const std::string& scheme, Sort sort, Expr motive, const BranchBody& body) {
  const DataType& data = data_type(sort);
  std::vector<Expr> arguments;
  for (const Sort argument : sort.arguments()) arguments.push_back(terms_.of(argument));
  arguments.push_back(motive);
  for (std::size_t index = 0; index < data.cases.size(); ++index) {
    Branch branch{.index = index};
    std::vector<Group> binders;
    for (const Sort field : data.field_sorts(index, sort)) {
      const Term variable = branch.fields.emplace_back(terms_.fresh_variable("part", field));
      binders.push_back(terms_.group_of(variable));
      if (field != sort) continue;
      binders.push_back(code_.group());
      branch.results.push_back(code_.variable(binders.back(), "result", code_.apply(motive, {terms_.of(variable)})));
    }
    Expr function = body(branch);
    for (std::size_t i = binders.size(); i-- > 0;) function = code_.function(binders[i], function);
    arguments.push_back(function);
  }
  return code_.call("@" + scheme, std::move(arguments));
}

Expr DataProofs::recursion(Sort sort, Expr result_type, const BranchBody& body) {
  const Expr motive = code_.function(terms_.group_of(terms_.fresh_variable("whole", sort)), result_type);
  return eliminator(schemes(sort).recursion, sort, motive, body);
}

// A case takes its fields, the other variables and then each `ih`, but Coq wants each `ih` right after its field.
Expr DataProofs::induction(const Statement& statement, std::span<const Expr> cases) {
  const Term& subject = statement.variables.front();
  Statement rest = statement;
  rest.variables.erase(rest.variables.begin());
  const Expr motive = code_.function(terms_.group_of(subject), terms_.of(rest));
  return eliminator(schemes(subject.sort()).induction, subject.sort(), motive, [&](const Branch& branch) {
    std::vector<Expr> arguments;
    for (const Term& field : branch.fields) arguments.push_back(terms_.of(field));
    if (branch.results.empty()) return code_.apply(cases[branch.index], std::move(arguments));
    const Group others = code_.group();
    for (const Term& other : rest.variables) {
      arguments.push_back(code_.variable(others, other.symbol()->name, terms_.of(other.sort())));
    }
    arguments.insert(arguments.end(), branch.results.begin(), branch.results.end());
    return code_.function(others, code_.apply(cases[branch.index], std::move(arguments)));
  });
}

Expr DataProofs::no_confusion(const Derivation& equation, const kernel::Confusion& confusion, const Claim& claim) {
  using Kind = kernel::Confusion::Kind;
  if (confusion.kind == Kind::injective) return injectivity(equation, confusion.field);
  const Expr anything = terms_.of({.conclusion = claim});
  return confusion.kind == Kind::distinct ? distinctness(equation, anything) : acyclicity(equation, anything);
}

Expr DataProofs::under(Expr function, Expr result_type, const Derivation& equation) {
  return code_.call("Modulo.under", {terms_.of(equation.from.sort()), result_type, function, terms_.of(equation.from),
                                     terms_.of(equation.to), equation.proof});
}

Expr DataProofs::injectivity(const Derivation& equation, std::size_t field) {
  const Sort sort = equation.from.sort();
  const Term& left = equation.from.arguments()[field];
  if (data_type(sort).is_natural()) {
    return code_.call(schemes(sort).cancellation, {terms_.of(left), terms_.of(equation.to.arguments()[0]),
                                                   terms_.of(equation.to.arguments()[1]), equation.proof});
  }
  const std::size_t index = case_index(data_type(sort), equation.from);
  const Expr type = terms_.of(left.sort());
  const auto project = [&](const Branch& branch) {
    return terms_.of(branch.index == index ? branch.fields[field] : left);
  };
  return under(recursion(sort, type, project), type, equation);
}

Expr DataProofs::distinctness(const Derivation& equation, Expr claim) {
  const std::size_t index = case_index(data_type(equation.from.sort()), equation.from);
  const Expr type = code_.global("Datatypes.bool");
  const Expr is_left = recursion(equation.from.sort(), type, [&](const Branch& branch) {
    return code_.global(branch.index == index ? "Datatypes.true" : "Datatypes.false");
  });
  return code_.call("Data.absurd", {claim, under(is_left, type, equation)});
}

Expr DataProofs::size_list(std::span<const Expr> sizes) {
  Expr list = code_.global("Data.Done");
  for (std::size_t i = sizes.size(); i-- > 0;) list = code_.call("Data.More", {sizes[i], list});
  return list;
}

Expr DataProofs::acyclicity(const Derivation& equation, Expr claim) {
  const Sort sort = equation.from.sort();
  const Expr type = code_.global("Datatypes.nat");
  if (!size_functions_.contains(sort)) {
    const auto add_up = [&](const Branch& branch) { return code_.call("Data.size", {size_list(branch.results)}); };
    size_functions_.emplace(sort, recursion(sort, type, add_up));
  }
  const Expr size = size_functions_.at(sort);
  const Expr least = code_.apply(size, {terms_.of(equation.from)});
  Expr proof = code_.call("Peano.le_n", {least});
  Term inner = equation.from;
  for (const Term& outer : constructors_above(combinators_.signature(), equation.from, equation.to)) {
    std::vector<Expr> sizes;
    Expr place = code_.global("Datatypes.O");
    bool is_found = false;
    for (const Term& field : outer.arguments()) {
      if (field.sort() != sort) continue;
      sizes.push_back(code_.apply(size, {terms_.of(field)}));
      is_found = is_found || field == inner;
      if (!is_found) place = code_.call("Datatypes.S", {place});
    }
    proof =
        outer == equation.to
            ? code_.call("Data.acyclic", {claim, least, size_list(sizes), place, proof, under(size, type, equation)})
            : code_.call("Data.within", {least, size_list(sizes), place, proof});
    inner = outer;
  }
  return proof;
}

}  // namespace modulo::coq
