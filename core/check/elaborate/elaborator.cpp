#include "check/elaborate/elaborator.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "check/elaborate/readings.hpp"
#include "check/scope/definitions.hpp"
#include "check/theories/copy_advice.hpp"
#include "platform/stack.hpp"
#include "syntax/recovery/suggest.hpp"
#include "term/function.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Name;
using syntax::NodeId;

namespace {

// What written and open sorts become: inside a proof, only the goal's fixed sorts will do.
class SortPolicy {
 public:
  SortPolicy(const syntax::Tree& tree, const tactics::Goal* goal, Sort::Kind outside_proofs, Span whole)
      : tree_(tree), goal_(goal), variables_(outside_proofs), whole_(whole) {}

  Typing::ReadVariable reader() {
    return [this](const syntax::Node& node) { return read(node); };
  }
  Typing::Invent inventor() {
    return [this] { return invent(); };
  }

 private:
  Sort read(const syntax::Node& node) {
    const std::string& name = tree_.spelling(node);
    if (goal_ == nullptr) return variables_.named(name);
    for (const Sort sort : goal_->fixed_sorts) {
      if (sort.name() == name) return sort;
    }
    throw ItemError(node.span, Code::unknown_name, "the goal has no sort variable " + backquoted("'" + name));
  }

  Sort invent() {
    if (goal_ == nullptr) return variables_.fresh();
    if (goal_->fixed_sorts.size() == 1) return goal_->fixed_sorts.front();
    throw ItemError(whole_, Code::sort,
                    "a sort is left open here, but sorts are fixed inside a proof; give it, as in `(t : S)`");
  }

  const syntax::Tree& tree_;
  const tactics::Goal* goal_;
  SortVariables variables_;
  Span whole_;
};

struct StatementDraft {
  syntax::StatementId id = syntax::kNone;
  std::size_t first_variable = 0;
  std::vector<StatementDraft> premises;
  Typing::Draft left;
  std::size_t relation = 0;
  Typing::Draft right;
  std::optional<std::size_t> truth;  // in place of the right side

  StatementDraft() = default;
  StatementDraft(StatementDraft&&) = default;
  ~StatementDraft() {
    if (!premises.empty()) platform::deep([&] { premises.clear(); });
  }
};

StatementDraft draft_statement(Typing& typing, const syntax::Tree& tree, syntax::StatementId id) {
  const syntax::StatementSyntax& written = tree.statements[id];
  StatementDraft draft;
  draft.id = id;
  draft.first_variable = typing.bind(written.binders);
  std::set<std::string_view> names;
  for (const syntax::PremiseSyntax& premise : written.premises) {
    if (premise.name && !names.insert(premise.name.text).second) {
      throw ItemError(premise.name.span, Code::duplicate, "another premise is named " + backquoted(premise.name.text));
    }
    draft.premises.push_back(platform::deep([&] { return draft_statement(typing, tree, premise.statement); }));
  }
  const syntax::ClaimSyntax& claim = written.conclusion;
  draft.left = typing.draft(claim.left);
  draft.relation = typing.relate(claim.relation, draft.left.type);
  if (claim.right == syntax::kNone) {
    draft.truth = typing.claim_true(draft.left);
  } else {
    draft.right = typing.draft(claim.right);
    typing.expect(claim.relation.span, draft.left.type, draft.right.type,
                  [&](const std::string& left, const std::string& right) {
                    return "the left side of " + backquoted(claim.relation.text) + " has sort " + left +
                           ", but the right side has sort " + right;
                  });
  }
  typing.unbind(written.binders);
  return draft;
}

Statement build_statement(Typing& typing, const syntax::Tree& tree, const StatementDraft& draft,
                          const Typing::Invent& invent, Notes* notes) {
  const syntax::StatementSyntax& written = tree.statements[draft.id];
  Statement statement;
  for (std::size_t i = 0; i < written.binders.size(); ++i) {
    statement.variables.push_back(typing.variable(draft.first_variable + i, invent));
  }
  for (std::size_t i = 0; i < written.premises.size(); ++i) {
    const Name& name = written.premises[i].name;
    statement.premises.push_back(
        {name ? name.text : "h" + std::to_string(i + 1),
         platform::deep([&] { return build_statement(typing, tree, draft.premises[i], invent, notes); }), !name});
  }
  statement.conclusion = {typing.build(draft.left, invent), typing.relation(draft.relation),
                          draft.truth ? typing.truth(*draft.truth, invent) : typing.build(draft.right, invent)};
  if (notes != nullptr) notes->statements[draft.id] = std::make_shared<const Statement>(statement);
  return statement;
}

const Term& variable_of(const Fact& fact, const Name& name) {
  const std::vector<Term>& variables = fact.statement.variables;
  const auto found = std::find_if(variables.begin(), variables.end(),
                                  [&](const Term& variable) { return variable.symbol()->name == name.text; });
  if (found != variables.end()) return *found;
  constexpr std::size_t kMaxListed = 12;
  syntax::Suggester suggester(name.text);
  std::string listed;
  for (const Term& variable : variables) {
    suggester.offer(variable.symbol()->name);
    if (variables.size() <= kMaxListed)
      listed += (listed.empty() ? "; it has " : ", ") + backquoted(variable.symbol()->name);
  }
  throw ItemError(Diagnostic(name.span, Code::unknown_name,
                             backquoted(fact.name) + " has no variable " + backquoted(name.text) + listed,
                             suggester.best()));
}

}  // namespace

Statement Elaborator::statement(syntax::StatementId id) const {
  const Span span = tree_.statements[id].span;
  Statement result;
  find_reading({scope_, tree_, budget_, goal_, notes_}, span, [&](Typing& typing) {
    SortPolicy sorts(tree_, goal_, Sort::Kind::variable, span);
    typing.read_sorts_with(sorts.reader());
    const StatementDraft draft = draft_statement(typing, tree_, id);
    typing.solve();
    typing.borrow_sorts_from_goal();
    result = build_statement(typing, tree_, draft, sorts.inventor(), notes_);
  });
  return result;
}

Term Elaborator::term(NodeId id, Sort expected) const {
  return term_under(id, expected, {}).term;
}

Elaborator::Subject Elaborator::subject(NodeId id, const Name& relation) const {
  return term_under(id, {}, relation);
}

Elaborator::Subject Elaborator::term_under(NodeId id, Sort expected, const Name& relation) const {
  const Span span = tree_.nodes[id].span;
  Subject result;
  find_reading({scope_, tree_, budget_, goal_, notes_, expected && is_function(expected)}, span, [&](Typing& typing) {
    SortPolicy sorts(tree_, goal_, Sort::Kind::fixed, span);
    typing.read_sorts_with(sorts.reader());
    const Typing::Draft draft = typing.draft(id);
    if (expected) {
      typing.expect(span, draft.type, {expected}, [](const std::string& actual, const std::string& wanted) {
        return "this has sort " + actual + ", but " + wanted + " is needed here";
      });
    }
    const std::size_t related = typing.relate(relation, draft.type);
    typing.solve();
    typing.borrow_sorts_from_goal();
    result = {typing.build(draft, sorts.inventor()), relation ? typing.relation(related) : nullptr};
  });
  return result;
}

const Relation* Elaborator::relation(const Name& name, Sort sort) const {
  Typing typing(scope_, tree_, budget_, nullptr, notes_, {.weak_names = true});
  const std::size_t related = typing.relate(name, {sort});
  typing.solve();
  return typing.relation(related);
}

Elaborator::MatchProblem Elaborator::match_problem(const syntax::ShowItem& query) const {
  MatchProblem problem;
  find_reading({scope_, tree_, budget_, nullptr, notes_}, tree_.span, [&](Typing& typing) {
    SortPolicy of_pattern(tree_, nullptr, Sort::Kind::variable, {});
    SortPolicy of_subject(tree_, nullptr, Sort::Kind::fixed, {});
    typing.read_sorts_with(of_pattern.reader(), true);
    typing.bind(query.binders);
    const Typing::Draft pattern = typing.draft(query.pattern);
    typing.unbind(query.binders);
    typing.read_sorts_with(of_subject.reader());
    const Typing::Draft subject = typing.draft(query.term);
    typing.expect(tree_.nodes[query.term].span, subject.type, pattern.type,
                  [](const std::string& actual, const std::string& expected) {
                    return "this has sort " + actual + ", but the pattern has sort " + expected;
                  });
    typing.solve();

    problem.subject = typing.build(subject, of_subject.inventor());
    for (std::size_t i = 0; i < query.binders.size(); ++i) {
      problem.variables.push_back(typing.variable(i, of_pattern.inventor()));
    }
    problem.pattern = typing.build(pattern, of_pattern.inventor());
  });
  return problem;
}

FactPtr Elaborator::find_hypothesis(const Name& name) const {
  return goal_ != nullptr ? goal_->hypotheses.named(name.text) : nullptr;
}

FactPtr Elaborator::hypothesis(const Name& name) const {
  if (FactPtr found = find_hypothesis(name)) return found;
  if (scope_.find(Namespace::fact, name.text) != nullptr) {
    throw ItemError(name.span, Code::step,
                    backquoted(name.text) + " is not a hypothesis of this goal, so it cannot be changed");
  }
  syntax::Suggester suggester(name.text);
  for (const std::string_view known : hypothesis_names()) suggester.offer(known);
  throw ItemError(Diagnostic(name.span, Code::unknown_name,
                             "this goal has no hypothesis " + backquoted(name.text) + suggester.question(),
                             suggester.best()));
}

std::vector<std::string_view> Elaborator::hypothesis_names() const {
  std::vector<std::string_view> names;
  if (goal_ == nullptr) return names;
  for (const FactPtr& hypothesis : goal_->hypotheses) names.push_back(hypothesis->name);
  return names;
}

const Entity& Elaborator::fact_or_list(const Name& name) const {
  const Declaration* found = scope_.find(Namespace::fact, name.text);
  if (found == nullptr)
    throw ItemError(unknown_name(scope_, name.span, {Namespace::fact, name.text}, hypothesis_names()));
  return *found->entity;
}

bool Elaborator::is_built_in_list(const Name& name) const {
  const bool has_such_name =
      name.text == kDefinitions || (name.text == "ih" && goal_ != nullptr && scope_.notation().is_format_2());
  return has_such_name && !find_hypothesis(name) && scope_.find(Namespace::fact, name.text) == nullptr;
}

bool Elaborator::asks_for_algebra(const syntax::Hints& written) const {
  const auto word = std::ranges::find_if(written.facts, [&](const syntax::FactUse& one) {
    return one.name.text == syntax::AlgebraStep::kWord && !find_hypothesis(one.name) &&
           scope_.find(Namespace::fact, one.name.text) == nullptr;
  });
  if (word == written.facts.end()) return false;
  if (written.simplify || written.facts.size() > 1 || word->reversed || !word->bindings.empty()) {
    throw ItemError(word->name.span, Code::step, "`algebra` stands alone after `by`; give it a calc line of its own");
  }
  return true;
}

std::vector<tactics::Use> Elaborator::simplification_rules(std::span<const syntax::FactUse> written) const {
  if (written.empty()) return default_rules(scope_);
  std::vector<tactics::Use> rules = uses(written);
  const bool names_definitions = std::ranges::any_of(
      written, [&](const syntax::FactUse& one) { return one.name.text == kDefinitions && is_built_in_list(one.name); });
  return with_implicit_rules(scope_, std::move(rules), names_definitions);
}

std::vector<FactPtr> Elaborator::facts(const Name& name) const {
  std::vector<FactPtr> found;
  if (goal_ != nullptr) found = goal_->hypotheses.all_named(name.text);
  if (!found.empty() && !found.back()->has_automatic_name) return found;
  if (found.empty() && is_built_in_list(name) && name.text != kDefinitions) {
    throw ItemError(name.span, Code::unknown_name,
                    "there is no `ih` here: only a case of `induction` with a recursive argument has one");
  }
  if (found.empty() && (is_built_in_list(name) || fact_or_list(name).rules)) {
    throw ItemError(name.span, Code::step, backquoted(name.text) + " is a list of rules, but one fact is needed here");
  }
  for (const Entity* entity : scope_.meanings(name.text)) {
    if (entity->fact) found.push_back(entity->fact);
  }
  return found;
}

tactics::Use Elaborator::use(const syntax::FactUse& written) const {
  tactics::Use use{.backwards = written.reversed};
  std::optional<ItemError> misfit;
  for (FactPtr& fact : facts(written.name)) {
    try {
      Substitution given = written.bindings.empty() ? Substitution() : bindings(*fact, written.bindings);
      if (use.fact) {
        use.namesakes.emplace_back(std::move(fact), std::move(given));
      } else {
        use.fact = std::move(fact);
        use.given = std::move(given);
      }
    } catch (const ItemError& error) {
      // A fact that has the variable says more about what is wrong.
      if (!misfit || misfit->diagnostic().code == Code::unknown_name) misfit = error;
    }
  }
  if (use.fact) return use;
  Diagnostic diagnostic = misfit.value().diagnostic();
  if (goal_ != nullptr && diagnostic.code == Code::sort)
    diagnostic.message += why_not_copied(scope_, *facts(written.name).front(), sorts_in(goal_->claim));
  throw ItemError(std::move(diagnostic));
}

std::vector<tactics::Use> Elaborator::uses(std::span<const syntax::FactUse> written) const {
  const auto require_room = [&](std::size_t count) {
    if (count > written.size() + kMaxListedRules)
      throw LimitError("these lists hold more than " + std::to_string(kMaxListedRules) + " rules in all");
  };
  std::vector<tactics::Use> all;
  for (const syntax::FactUse& one : written) {
    if (is_built_in_list(one.name)) {
      if (one.name.text != kDefinitions) continue;
      const std::vector<tactics::Use> equations = all_definitions(scope_);
      require_room(all.size() + equations.size());
      budget_.spend(equations.size());
      for (const tactics::Use& equation : equations) all.push_back({equation.fact, {}, one.reversed});
    } else if (!one.bindings.empty() || find_hypothesis(one.name) || !fact_or_list(one.name).rules) {
      all.push_back(use(one));
    } else {
      for (const Entity* list : scope_.meanings(one.name.text)) {
        require_room(all.size() + list->rules->rules.size());
        budget_.spend(list->rules->rules.size());
        for (const auto& [listed, backwards] : list->rules->rules)
          all.push_back({listed, {}, backwards != one.reversed});
      }
    }
  }
  return all;
}

Substitution Elaborator::bindings(const Fact& fact, std::span<const syntax::Binding> written) const {
  Substitution given;
  const Span span{written.front().variable.span.begin, tree_.nodes[written.back().value].span.end};
  find_reading({scope_, tree_, budget_, goal_, notes_}, span,
               [&](Typing& typing) { given = bindings(typing, fact, written); });
  return given;
}

Substitution Elaborator::bindings(Typing& typing, const Fact& fact, std::span<const syntax::Binding> written) const {
  Inference& inference = typing.inference();
  SortPolicy sorts(tree_, goal_, Sort::Kind::fixed, {});
  typing.read_sorts_with(sorts.reader());
  std::vector<std::optional<Type>> instances;  // of the fact's sort variables
  std::map<std::uint32_t, Typing::Draft> drafts;
  for (const auto& [name, value] : written) {
    const Term& variable = variable_of(fact, name);
    const Typing::Draft draft = typing.draft(value);
    if (!drafts.emplace(variable.symbol()->index, draft).second) {
      throw ItemError(name.span, Code::duplicate, backquoted(name.text) + " is given two values");
    }
    typing.expect(tree_.nodes[value].span, draft.type, inference.instantiate(variable.sort(), instances),
                  [&](const std::string& actual, const std::string& expected) {
                    return "this has sort " + actual + ", but " + backquoted(variable.symbol()->name) + " has sort " +
                           expected;
                  });
  }
  typing.solve();

  // What the values leave open is for matching to settle: as the fact's own variable where it is one.
  SortVariables open;
  const Typing::Invent invent = [&] { return open.fresh(); };
  std::vector<Sort> met;
  for (const Sort variable : sort_variables_of(fact.statement)) {
    open.reserve(variable);
    if (variable.index() >= instances.size() || !instances[variable.index()]) continue;
    met.push_back(variable);
    const Type type = *instances[variable.index()];
    if (inference.is_unknown(type)) inference.settle(type, [&] { return variable; });
  }
  Substitution given{std::vector<Term>(drafts.rbegin()->first + 1), SortSubstitution(instances.size())};
  for (const Sort variable : met) {
    const Sort value = inference.settle(*instances[variable.index()], invent);
    if (value != variable) given.sorts[variable.index()] = value;
  }
  typing.borrow_sorts_from_goal();
  for (const auto& [index, draft] : drafts) given.terms[index] = typing.build(draft, invent);
  return given;
}

}  // namespace modulo::check
