#include "kernel/rules/session.hpp"

#include <algorithm>
#include <utility>

#include "kernel/evaluator/evaluator.hpp"
#include "kernel/rules/data_rules.hpp"
#include "kernel/rules/normaliser.hpp"
#include "kernel/rules/polynomial.hpp"
#include "kernel/rules/vocabulary.hpp"
#include "kernel/rules/well_formed.hpp"
#include "term/function.hpp"

namespace modulo::kernel {
namespace {

constexpr std::uint64_t kStepsPerRule = 16;

const Claim& bare_claim(const Theorem& theorem) {
  if (!theorem.statement().is_claim()) throw Refusal("a theorem with variables or premises must be instantiated first");
  require_ground(theorem.claim().left, "a claim");
  require_ground(theorem.claim().right, "a claim");
  return theorem.claim();
}

template <class Value>
void set_entry(std::vector<Value>& table, std::uint32_t index, Value value) {
  if (index >= table.size()) table.resize(std::size_t{index} + 1);
  table[index] = std::move(value);
}

// Only the statement's own variables are taken: a value for a variable of a premise would weaken that premise.
Substitution values_for(const Statement& statement, const Substitution& offered) {
  Substitution values;
  for (const Sort variable : sort_variables_of(statement)) {
    const Sort value = substitute(variable, offered.sorts);
    if (value.has_variables()) throw Refusal("the sort variable " + ticked("'" + variable.name()) + " has no value");
    set_entry(values.sorts, variable.index(), value);
  }
  for (const Term& variable : statement.variables) {
    const Term value = offered.value_of(variable);
    if (!value) throw Refusal("the variable " + ticked(variable.symbol()->name) + " has no value");
    require_ground(value, "a variable's value");
    if (value.sort() != substitute(variable.sort(), values.sorts)) {
      throw Refusal("the value of " + ticked(variable.symbol()->name) + " has the wrong sort");
    }
    set_entry(values.terms, variable.symbol()->index, value);
  }
  return values;
}

Position position_of_hole(const Signature& signature, Term context, Position position, Budget& budget) {
  while (!context.is_hole()) {
    if (!signature.laws(context.symbol(), position).assoc) context = unfold(context);
    const auto arguments = context.arguments();
    budget.spend(arguments.size());
    if (std::ranges::count_if(arguments, &Term::has_hole) != 1) throw Refusal("a context needs exactly one hole");
    const auto index = static_cast<std::size_t>(std::ranges::find_if(arguments, &Term::has_hole) - arguments.begin());
    position = signature.argument_position(position, context, index);
    context = arguments[index];
  }
  return position;
}

// A relation with no laws is neither reflexive nor transitive, so it needs one link of its own and only `=` besides.
// A strict order needs at least one of its own, and absorbs whatever implies its preorder.
void require_links_imply(const std::vector<Theorem>& links, const Relation* relation) {
  std::size_t own = 0;
  for (const Theorem& link : links) {
    const Relation* used = bare_claim(link).relation;
    if (used == relation) {
      ++own;
    } else if (used != equality() && !Directed(used).implies(relation->non_strict())) {
      throw Refusal(ticked(used->name) + " does not imply " + ticked(relation->non_strict()->name));
    }
  }
  if (relation->strict_of != nullptr) {
    if (own == 0) throw Refusal(ticked(relation->name) + " is strict, so a chain needs a link of it");
  } else if (!relation->is_reflexive() && own != 1) {
    throw Refusal(ticked(relation->name) + " has no laws, so a chain needs exactly one link of it");
  }
}

}  // namespace

struct Session::State {
  struct Opened {
    ScopePtr scope;
    std::uint32_t number;
    ScopeSet outer;  // what its statement depends on
  };

  State(Signature laws, Budget& work)
      : signature(std::move(laws)), budget(work), normaliser(signature, work), vocabulary(work) {}

  ScopeSet scopes_of(const Statement& statement) {
    require_well_formed(statement);
    ScopeSet found;
    for_each_term(statement, [&](const Term& term) { vocabulary.meet(term, found); });
    return found;
  }

  [[nodiscard]] const Opened& opened(const ScopePtr& scope) const {
    const auto found = scopes.find(scope.get());
    if (found == scopes.end()) throw Refusal("a scope belongs to another proof");
    return found->second;
  }

  [[nodiscard]] ScopeSet inherited(const std::vector<Theorem>& theorems) const {
    ScopeSet found;
    for (const Theorem& theorem : theorems) {
      if (theorem.deduction().grounds != grounds) throw Refusal("a theorem belongs to another proof");
      unite(found, theorem.deduction().depends_on);
    }
    return found;
  }

  Signature signature;
  Budget& budget;
  Normaliser normaliser;
  Vocabulary vocabulary;
  std::shared_ptr<Grounds> grounds = std::make_shared<Grounds>(Grounds{signature});
  std::uint32_t scope_count = 0;
  boost::unordered_flat_map<const Scope*, Opened> scopes;
  boost::unordered_flat_map<const Fact*, Theorem> citations;
};

Session::Session(Signature signature, Budget& budget) : state_(std::make_unique<State>(std::move(signature), budget)) {}

Session::~Session() = default;

Theorem Session::accept(Deduction deduction) {
  state_->budget.spend(kStepsPerRule + deduction.depends_on.size() / kStepsPerRule);
  deduction.grounds = state_->grounds;
  return Theorem(std::move(deduction));
}

Theorem Session::cite(const FactPtr& fact) {
  if (const auto found = state_->citations.find(fact.get()); found != state_->citations.end()) return found->second;
  if (fact->is_hypothesis) throw Refusal("the hypothesis " + ticked(fact->name) + " cannot be cited");
  if (!state_->scopes_of(fact->statement).empty()) throw Refusal("the fact " + ticked(fact->name) + " holds a local");
  Theorem theorem = accept({.rule = Deduction::Rule::cite, .statement = fact->statement, .fact = fact});
  state_->citations.emplace(fact.get(), theorem);
  state_->grounds->cited.push_back(fact);
  return theorem;
}

ScopePtr Session::open(const Statement& statement, const Names& names) {
  ScopeSet outer = state_->scopes_of(statement);
  const std::uint32_t number = state_->scope_count++;
  auto scope = std::make_shared<Scope>(Scope{.statement = statement});
  Substitution values;
  for (const Sort variable : sort_variables_of(statement)) {
    const std::size_t i = scope->fixed_sorts.size();
    const Sort fixed = state_->vocabulary.fresh_sort(i < names.sorts.size() ? names.sorts[i] : variable.name(), number);
    set_entry(values.sorts, variable.index(), scope->fixed_sorts.emplace_back(fixed));
  }
  for (const Term& variable : statement.variables) {
    const std::size_t i = scope->locals.size();
    const Term local =
        state_->vocabulary.fresh_local(i < names.locals.size() ? names.locals[i] : variable.symbol()->name,
                                       substitute(variable.sort(), values.sorts), number);
    set_entry(values.terms, variable.symbol()->index, scope->locals.emplace_back(local));
  }
  Statement body = substitute(statement, values);
  scope->hypotheses = std::move(body.premises);
  scope->claim = std::move(body.conclusion);
  state_->scopes.emplace(scope.get(), State::Opened{scope, number, std::move(outer)});
  return scope;
}

Theorem Session::assume(const ScopePtr& scope, std::size_t hypothesis) {
  const State::Opened& opened = state_->opened(scope);
  if (hypothesis >= scope->hypotheses.size()) throw Refusal("the scope has no such hypothesis");
  ScopeSet depends_on = opened.outer;
  depends_on.push_back(opened.number);
  return accept({.rule = Deduction::Rule::assume,
                 .statement = scope->hypotheses[hypothesis].statement,
                 .scope = scope,
                 .hypothesis = hypothesis,
                 .depends_on = std::move(depends_on)});
}

Theorem Session::close(const ScopePtr& scope, const Theorem& proof) {
  const State::Opened& opened = state_->opened(scope);
  Deduction deduction{.rule = Deduction::Rule::close, .statement = scope->statement, .from = {proof}, .scope = scope};
  deduction.depends_on = state_->inherited(deduction.from);
  if (bare_claim(proof) != scope->claim) throw Refusal("the theorem is not the scope's claim");
  // A newer scope may assume things about this one's locals, which would then not be arbitrary.
  if (!deduction.depends_on.empty() && deduction.depends_on.back() > opened.number) {
    throw Refusal("the theorem depends on a newer scope that is still open");
  }
  std::erase(deduction.depends_on, opened.number);
  unite(deduction.depends_on, opened.outer);
  return accept(std::move(deduction));
}

Theorem Session::instantiate(const Theorem& theorem, const Substitution& values, std::vector<Theorem> premises) {
  const Statement& general = theorem.statement();
  if (premises.size() != general.premises.size()) throw Refusal("each premise needs one theorem");
  Deduction deduction{
      .rule = Deduction::Rule::instantiate, .from = std::move(premises), .substitution = values_for(general, values)};
  Statement instance = substitute(general, deduction.substitution);
  for (std::size_t i = 0; i < deduction.from.size(); ++i) {
    if (deduction.from[i].statement() != instance.premises[i].statement) {
      throw Refusal("the premise " + ticked(instance.premises[i].name) + " is not what was proved for it");
    }
  }
  deduction.statement.conclusion = std::move(instance.conclusion);
  deduction.from.insert(deduction.from.begin(), theorem);
  deduction.depends_on = state_->inherited(deduction.from);
  // Even a value that the conclusion drops counts: it shows that its sort is not empty.
  for (const Term& value : deduction.substitution.terms) {
    if (value) state_->vocabulary.meet(value, deduction.depends_on);
  }
  for (const Sort value : deduction.substitution.sorts) {
    if (value && value.has_fixed()) state_->vocabulary.meet(Term::hole(value), deduction.depends_on);
  }
  return accept(std::move(deduction));
}

Theorem Session::in_context(const Term& context, const Theorem& theorem, const Relation* relation,
                            Direction direction) {
  Deduction deduction{
      .rule = Deduction::Rule::in_context, .from = {theorem}, .context = context, .direction = direction};
  deduction.depends_on = state_->inherited(deduction.from);
  const Claim& inner = bare_claim(theorem);
  require_fit({context, relation, context});
  if (!context.is_ground()) throw Refusal("a context holds a variable");
  if (!relation->is_reflexive())
    throw Refusal(ticked(relation->name) + (relation->strict_of != nullptr ? " is strict" : " has no laws") +
                  ", so it takes no context");

  const bool backwards = direction == Direction::backwards;
  const Position hole = position_of_hole(state_->signature, context, Position(relation), state_->budget);
  if (!hole.allows({inner.relation, backwards})) {
    throw Refusal(ticked(inner.relation->name) + " is not carried to the hole in this direction");
  }
  try {
    deduction.statement.conclusion = {plug(context, backwards ? inner.right : inner.left), relation,
                                      plug(context, backwards ? inner.left : inner.right)};
  } catch (const std::invalid_argument&) {
    throw Refusal("the hole does not have the sort " + to_string(inner.left.sort()));
  }
  state_->vocabulary.meet(context, deduction.depends_on);
  return accept(std::move(deduction));
}

Theorem Session::chain(const Claim& claim, std::vector<Theorem> links) {
  require_fit(claim);
  require_ground(claim.left, "a claim");
  require_ground(claim.right, "a claim");
  Deduction deduction{.rule = Deduction::Rule::chain, .statement = {.conclusion = claim}, .from = std::move(links)};
  deduction.depends_on = state_->inherited(deduction.from);
  require_links_imply(deduction.from, claim.relation);

  const Position position(claim.relation);
  const Term* reached = &claim.left;
  for (std::size_t i = 0; i < deduction.from.size(); ++i) {
    const Claim& link = deduction.from[i].claim();
    if (!state_->normaliser.equal(*reached, link.left, position)) {
      throw Refusal("link " + std::to_string(i + 1) + " does not start where the chain has got to");
    }
    reached = &link.right;
  }
  if (!state_->normaliser.equal(*reached, claim.right, position)) {
    throw Refusal("the chain does not end at the claim's right side");
  }
  state_->vocabulary.meet(claim.left, deduction.depends_on);
  state_->vocabulary.meet(claim.right, deduction.depends_on);
  return accept(std::move(deduction));
}

Theorem Session::evaluate(const Evaluator& evaluator, std::size_t subject, std::vector<Theorem> equations) {
  if (!evaluator.is_checked_under(state_->signature)) throw Refusal("the evaluation was not checked under these laws");
  if (!std::ranges::equal(equations, evaluator.equations(), {}, &Theorem::statement, &Evaluator::Equation::statement)) {
    throw Refusal("each equation of an evaluation needs its theorem");
  }
  const Term& term = evaluator.subject(subject);
  const Claim claim{term, evaluator.sameness().at(term.sort()), evaluator.result(subject)};
  require_fit(claim);
  require_ground(claim.left, "a claim");
  require_ground(claim.right, "a claim");
  Deduction deduction{
      .rule = Deduction::Rule::evaluate, .statement = {.conclusion = claim}, .from = std::move(equations)};
  deduction.depends_on = state_->inherited(deduction.from);
  state_->vocabulary.meet(claim.left, deduction.depends_on);
  state_->vocabulary.meet(claim.right, deduction.depends_on);
  return accept(std::move(deduction));
}

Theorem Session::induct(const Statement& statement, std::vector<Theorem> cases) {
  Deduction deduction{.rule = Deduction::Rule::induct, .statement = statement, .from = std::move(cases)};
  deduction.depends_on = state_->inherited(deduction.from);
  unite(deduction.depends_on, state_->scopes_of(statement));
  if (!std::ranges::equal(deduction.from, induction_cases(state_->signature, statement, state_->budget), {},
                          &Theorem::statement)) {
    throw Refusal("each case of an induction needs its theorem");
  }
  return accept(std::move(deduction));
}

Theorem Session::no_confusion(const Theorem& equation, const Claim& claim) {
  Deduction deduction{.rule = Deduction::Rule::no_confusion, .statement = {.conclusion = claim}, .from = {equation}};
  deduction.depends_on = state_->inherited(deduction.from);
  require_ground(claim.left, "a claim");
  require_ground(claim.right, "a claim");
  unite(deduction.depends_on, state_->scopes_of(deduction.statement));
  deduction.confusion = confusion_of(state_->signature, bare_claim(equation), claim, state_->budget);
  return accept(std::move(deduction));
}

Theorem Session::extensionality(const Theorem& pointwise) {
  const auto& [variables, premises, claim] = pointwise.statement();
  if (variables.size() != 1 || !premises.empty() || claim.relation != equality()) {
    throw Refusal("extensionality needs an equation with one variable and no premise");
  }
  const auto function_in = [&, &variable = variables[0]](const Term& side) {
    if (!is_call(side) || side.arguments()[1] != variable) throw Refusal("a side is not a call on the variable");
    require_ground(side.arguments()[0], "a function");
    return side.arguments()[0];
  };
  Deduction deduction{.rule = Deduction::Rule::extensionality,
                      .statement = {.conclusion = {function_in(claim.left), equality(), function_in(claim.right)}},
                      .from = {pointwise}};
  deduction.depends_on = state_->inherited(deduction.from);
  return accept(std::move(deduction));
}

Theorem Session::polynomial(const Term& left, const Term& right, const Semiring& ring, std::vector<Theorem> laws) {
  const Claim claim{left, ring.relation, right};
  require_fit(claim);
  require_ground(left, "a claim");
  require_ground(right, "a claim");
  if (left.sort() != ring.sort) throw Refusal("the claim is not of the semiring's sort");
  if (!ring.relation->is_symmetric()) throw Refusal(ticked(ring.relation->name) + " is not an equivalence");
  Deduction deduction{.rule = Deduction::Rule::polynomial,
                      .statement = {.conclusion = claim},
                      .from = std::move(laws),
                      .semiring = std::make_shared<const Semiring>(ring)};
  deduction.depends_on = state_->inherited(deduction.from);
  if (!std::ranges::equal(deduction.from, semiring_laws(ring), {}, &Theorem::statement)) {
    throw Refusal("each law of a semiring needs its theorem");
  }
  if (!Expander(ring, state_->budget).expand(left, right).empty()) throw Refusal("the sides are different polynomials");
  state_->vocabulary.meet(left, deduction.depends_on);
  state_->vocabulary.meet(right, deduction.depends_on);
  return accept(std::move(deduction));
}

const std::vector<FactPtr>& Session::cited() const {
  return state_->grounds->cited;
}

const std::vector<const Symbol*>& Session::operators() const {
  return state_->vocabulary.operators();
}

}  // namespace modulo::kernel
