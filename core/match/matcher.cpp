#include "match/matcher.hpp"

#include "match/run/occurrences.hpp"

namespace modulo::match {

struct Matcher::State {
  State(Signature signature, Budget& budget) : store(budget), normaliser(std::move(signature), store), bags(store) {}

  Id normalise(const Term& term, const Position& position) {
    return normaliser.normalise(term, normaliser.position_id(position));
  }

  Occurrences occurrences(const Rule& rule, const Search& search, const Term& subject, const Position& position) {
    return {rule, search, normalise(subject, position), normaliser.position_id(position), normaliser, bags};
  }

  Store store;
  Normaliser normaliser;
  Bags bags;
};

Rule forwards(const Claim& claim, Substitution given) {
  return {claim.left, Directed(claim.relation), claim.right, std::move(given)};
}

Rule backwards(const Claim& claim, Substitution given) {
  return {claim.right, Directed(claim.relation).flip(), claim.left, std::move(given)};
}

Matcher::Matcher(Signature signature, Budget& budget) : state_(std::make_unique<State>(std::move(signature), budget)) {}

Matcher::~Matcher() = default;

const Signature& Matcher::signature() const {
  return state_->normaliser.signature();
}

Budget& Matcher::budget() const {
  return state_->store.budget();
}

Term Matcher::normalise(const Term& term, const Position& position) {
  return state_->store.term(state_->normalise(term, position));
}

bool Matcher::equal(const Term& left, const Term& right, const Position& position) {
  const Id first = state_->normalise(left, position);
  return first == state_->normalise(right, position);
}

bool Matcher::match(std::span<const Equation> equations, const Substitution& given, Units units,
                    const std::function<bool(const Substitution&)>& visit) {
  std::vector<Problem::Root> roots;
  std::vector<Value> subjects;
  SortSubstitution sorts;
  for (const Equation& equation : equations) {
    const Sort sort = equation.subject.sort();
    if (!sort.has_variables() && !match_sort(substitute(equation.pattern.sort(), given.sorts), sort, sorts))
      return true;
    roots.push_back({equation.pattern, state_->normaliser.position_id(equation.position)});
    subjects.push_back({state_->normalise(equation.subject, equation.position)});
  }
  return Problem(std::move(roots), specialise(given, sorts), units, state_->normaliser, state_->bags)
      .solve(subjects, visit);
}

bool Matcher::instances(const Rule& rule, const Term& subject, const Position& position, const Search& search,
                        const std::function<bool(const Instance&)>& visit) {
  return state_->occurrences(rule, search, subject, position).visit_instances(visit);
}

std::optional<Obstacle> Matcher::obstacle(const Rule& rule, const Term& subject, const Position& position,
                                          Units units) {
  const Search search{.units = units};
  return state_->occurrences(rule, search, subject, position).find_obstacle();
}

}  // namespace modulo::match
