#include "tactics/premises.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "platform/stack.hpp"
#include "tactics/matching.hpp"

namespace modulo::tactics {
namespace {

bool implies(const Relation* known, const Relation* wanted) {
  return Directed(known).implies(wanted);
}

// Whether `known` is `wanted`, up to the names of variables and to `gives` on each claim.
bool is_variant(match::Matcher& matcher, const Statement& known, const Statement& wanted, std::uint32_t depth = 0) {
  if (known.premises.size() != wanted.premises.size() ||
      !std::ranges::equal(known.variables, wanted.variables, {}, &Term::sort, &Term::sort)) {
    return false;
  }
  if (!known.variables.empty()) {
    Substitution for_known;
    Substitution for_wanted;
    for (std::size_t i = 0; i < known.variables.size(); ++i) {
      const Term stand_in = Term::local(depth++, "", known.variables[i].sort());  // no real local is nameless
      for_known.bind(known.variables[i], stand_in);
      for_wanted.bind(wanted.variables[i], stand_in);
    }
    return is_variant(matcher, substitute(known, for_known), substitute(wanted, for_wanted), depth);
  }
  const Claim& claim = known.conclusion;
  if (!is_ground(claim)) return false;
  if (!gives(matcher, claim, wanted.conclusion) &&
      !(claim.relation->is_symmetric() && gives(matcher, turned(claim), wanted.conclusion))) {
    return false;
  }
  return std::ranges::equal(known.premises, wanted.premises, [&](const Premise& needed, const Premise& offered) {
    return platform::deep([&] { return is_variant(matcher, offered.statement, needed.statement, depth); });
  });
}

bool mentions_any(const Statement& statement, const std::vector<Term>& variables) {
  bool found = false;
  if (variables.empty()) return found;
  for_each_term(statement, [&](const Term& term) {
    for (const Term& used : variables_of(term)) {
      found = found || std::ranges::find(variables, used.symbol(), &Term::symbol) != variables.end();
    }
  });
  return found;
}

Application application_of(match::Matcher& matcher, const Goal& goal, const FactPtr& fact, Substitution values) {
  const Statement& statement = fact->statement;
  Application application{.fact = fact};
  values = standing_for_themselves(goal, *fact, std::move(values));
  for (const Term& variable : statement.variables) {
    if (!values.value_of(variable)) application.unbound.push_back(variable);
  }
  const auto note_unbound = [&](Sort variable) {
    if (std::ranges::count(application.unbound_sorts, variable) == 0) application.unbound_sorts.push_back(variable);
  };
  for (const Sort variable : sort_variables_of(statement)) {
    if (substitute(variable, values.sorts).has_variables()) note_unbound(variable);
  }
  for (const Term& value : values.terms) {
    if (!value || !value.has_sort_variables()) continue;
    std::ranges::for_each(sort_variables_of({.conclusion = {value, equality(), value}}), note_unbound);
  }
  for (const Premise& general : statement.premises) {
    Premise premise{general.name, substitute(general.statement, values), general.has_automatic_name};
    const bool is_open =
        mentions_any(premise.statement, application.unbound) || !sort_variables_of(premise.statement).empty();
    application.premises.push_back(is_open ? Obligation{std::move(premise)}
                                           : close_at_once(matcher, goal, std::move(premise)));
  }
  application.substitution = std::move(values);
  return application;
}

// Matches a premise that has variables or premises of its own against a hypothesis of the same shape. The variables
// that the two bind become stand-ins, which must not leak into the values found.
class QuantifiedMatch {
 public:
  using Visit = std::function<bool(const Substitution&)>;

  QuantifiedMatch(match::Matcher& matcher, Substitution values) : matcher_(matcher), values_(std::move(values)) {}

  // False if the visitor stopped it.
  bool run(const Statement& premise, const Statement& hypothesis, const Visit& visit) {
    return !sort_variables_of(hypothesis).empty() || !align(premise, hypothesis) || match_from(0, values_, visit);
  }

 private:
  bool align(const Statement& pattern, const Statement& known) {
    if (pattern.variables.size() != known.variables.size() || pattern.premises.size() != known.premises.size())
      return false;
    for (std::size_t i = 0; i < known.variables.size(); ++i) {
      const Term stand_in = Term::local(static_cast<std::uint32_t>(bound_.size()), "", known.variables[i].sort());
      if (!values_.bind(pattern.variables[i], stand_in)) return false;
      stand_ins_.bind(known.variables[i], stand_in);
      bound_.push_back(pattern.variables[i]);
    }
    const Claim subject = substitute(known.conclusion, stand_ins_);
    claims_.emplace_back(pattern.conclusion, Claim{subject.left, pattern.conclusion.relation, subject.right});
    return std::ranges::equal(pattern.premises, known.premises, [&](const Premise& one, const Premise& other) {
      return platform::deep([&] { return align(one.statement, other.statement); });
    });
  }

  bool match_from(std::size_t index, Substitution values, const Visit& visit) {
    if (index == claims_.size()) {
      for (const Term& variable : bound_) values.terms[variable.symbol()->index] = {};
      return std::ranges::any_of(values.terms, holds_stand_in) || visit(values);
    }
    const auto& [pattern, subject] = claims_[index];
    const auto next = [&](const Substitution& extended) {
      return platform::deep([&] { return match_from(index + 1, extended, visit); });
    };
    return match_claim(matcher_, pattern, subject, values, next) &&
           (!pattern.relation->is_symmetric() || match_claim(matcher_, pattern, turned(subject), values, next));
  }

  static bool holds_stand_in(const Term& value) {
    bool found = false;
    if (!value) return found;
    for_each_subterm(value, [&](const Term& node) {
      found = found || (node.symbol()->kind == Symbol::Kind::local && node.symbol()->name.empty());
      return node.has_locals();
    });
    return found;
  }

  match::Matcher& matcher_;
  Substitution values_;
  Substitution stand_ins_;
  std::vector<Term> bound_;
  std::vector<std::pair<Claim, Claim>> claims_;
};

bool has_open_parts(const Statement& fact, const Statement& premise, const Substitution& values) {
  std::vector<Term> unbound = fact.variables;
  std::erase_if(unbound, [&](const Term& variable) { return static_cast<bool>(values.value_of(variable)); });
  return mentions_any(premise, unbound) || !sort_variables_of(substitute(premise, values)).empty();
}

// Tries each way in which hypotheses can fix the variables that are open in the premises.
struct PremiseSearch {
  enum class Wanted : std::uint8_t { any, complete };

  match::Matcher& matcher;
  const Goal& goal;
  const FactPtr& fact;
  Wanted wanted;
  const std::function<bool(const Application&)>& visit;
  bool matches_quantified = true;

  // NOLINTNEXTLINE(*-nodiscard): a caller that never stops early has no use for the result
  bool from(std::size_t index, const Substitution& values) const {
    matcher.budget().spend();
    if (index == fact->statement.premises.size()) {
      const Application application = application_of(matcher, goal, fact, values);
      return (wanted == Wanted::complete && !application.is_complete()) || visit(application);
    }
    const auto next = [&](const Substitution& extended) {
      return platform::deep([&] { return from(index + 1, settled(extended)); });
    };
    const Statement& premise = fact->statement.premises[index].statement;
    if (!premise.is_claim()) {
      if (!matches_quantified || !has_open_parts(fact->statement, premise, values)) return next(values);
      return std::ranges::all_of(goal.hypotheses,
                                 [&](const FactPtr& hypothesis) {
                                   return QuantifiedMatch(matcher, values).run(premise, hypothesis->statement, next);
                                 }) &&
             next(values);
    }
    const Claim claim = substitute(premise.conclusion, values);
    if (is_ground(claim)) {
      const bool is_hopeless =
          wanted == Wanted::complete &&
          close_at_once(matcher, goal, {"", {.conclusion = claim}}).closed == Obligation::Closed::no;
      return is_hopeless || next(values);
    }
    for (const FactPtr& hypothesis : goal.hypotheses) {
      const Claim& known = hypothesis->statement.conclusion;
      if (!hypothesis->statement.is_claim() || !is_ground(known) || !implies(known.relation, claim.relation)) continue;
      const Claim subject{known.left, claim.relation, known.right};
      if (!match_claim(matcher, premise.conclusion, subject, values, next)) return false;
      if (known.relation->is_symmetric() && !match_claim(matcher, premise.conclusion, turned(subject), values, next)) {
        return false;
      }
    }
    return next(values);  // a later premise may still fix its variables
  }
};

std::pair<bool, std::ptrdiff_t> merit(const Application& application) {
  return {application.is_bound(),
          -std::ranges::count(application.premises, Obligation::Closed::no, &Obligation::closed)};
}

}  // namespace

bool Application::is_complete() const {
  return is_bound() && std::ranges::count(premises, Obligation::Closed::no, &Obligation::closed) == 0;
}

Application best_application(match::Matcher& matcher, const Goal& goal, const FactPtr& fact,
                             const Substitution& matched) {
  std::optional<Application> best;
  const auto keep_best = [&](const Application& application) {
    if (!best || merit(application) > merit(*best)) best = application;
    return !best->is_complete();
  };
  PremiseSearch{matcher, goal, fact, PremiseSearch::Wanted::any, keep_best, false}.from(0, settled(matched));
  // These come last, so that they never displace a match that a stored proof has chosen.
  const auto is_quantified = [](const Premise& premise) { return !premise.statement.is_claim(); };
  if (!best.value().is_bound() && std::ranges::any_of(fact->statement.premises, is_quantified)) {
    PremiseSearch{matcher, goal, fact, PremiseSearch::Wanted::any, keep_best}.from(0, settled(matched));
    best->is_bound_late = best->is_bound();
  }
  return std::move(best).value();
}

bool for_each_complete_application(match::Matcher& matcher, const Goal& goal, const FactPtr& fact,
                                   const Substitution& matched, const std::function<bool(const Application&)>& visit) {
  return PremiseSearch{matcher, goal, fact, PremiseSearch::Wanted::complete, visit}.from(0, settled(matched));
}

Obligation close_at_once(match::Matcher& matcher, const Goal& goal, Premise premise) {
  if (is_trivial(matcher, premise.statement.conclusion))
    return {std::move(premise), Obligation::Closed::by_reflexivity};
  for (const FactPtr& hypothesis : goal.hypotheses) {
    matcher.budget().spend();
    if (is_variant(matcher, hypothesis->statement, premise.statement)) {
      return {std::move(premise), Obligation::Closed::by_hypothesis, hypothesis};
    }
  }
  return {std::move(premise)};
}

bool is_trivial(match::Matcher& matcher, const Claim& claim) {
  return claim.relation->is_reflexive() && matcher.equal(claim.left, claim.right, Position(claim.relation));
}

bool gives(match::Matcher& matcher, const Claim& known, const Claim& wanted) {
  const Position position(wanted.relation);
  return implies(known.relation, wanted.relation) && known.left.sort() == wanted.left.sort() &&
         matcher.equal(known.left, wanted.left, position) && matcher.equal(known.right, wanted.right, position);
}

}  // namespace modulo::tactics
