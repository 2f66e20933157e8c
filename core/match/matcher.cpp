#include "match/matcher.hpp"

#include "match/pattern/called_variables.hpp"
#include "match/run/occurrences.hpp"

#include <algorithm>
#include <utility>

namespace modulo::match {

struct Matcher::State {
  State(Signature signature, Budget& budget) : store(budget), normaliser(std::move(signature), store), bags(store) {}

  Id normalise(const Term& term, const Position& position) {
    return normaliser.normalise(term, normaliser.position_id(position));
  }

  bool match(std::span<const Equation> equations, const Substitution& given, Units units,
             const std::function<bool(const Substitution&)>& visit) {
    std::vector<Problem::Root> roots;
    std::vector<Value> subjects;
    SortSubstitution sorts;
    for (const Equation& equation : equations) {
      const Sort sort = equation.subject.sort();
      if (!sort.has_variables() && !match_sort(substitute(equation.pattern.sort(), given.sorts), sort, sorts))
        return true;
      roots.push_back({equation.pattern, normaliser.position_id(equation.position)});
      subjects.push_back({normalise(equation.subject, equation.position)});
    }
    return Problem(std::move(roots), specialise(given, sorts), units, normaliser, bags).solve(subjects, visit);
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
  if (!state_->match(equations, given, units, visit)) return false;
  if (std::ranges::none_of(equations, &Term::has_calls, &Equation::pattern)) return true;
  std::vector<Term> patterns;
  std::vector<Term> subjects;
  for (const Equation& equation : equations) {
    patterns.push_back(equation.pattern);
    subjects.push_back(normalise(equation.subject, equation.position));
  }
  return for_each_reading_of_calls(patterns, subjects, given, budget(), [&](const Substitution& reading) {
    return state_->match(equations, reading, units, visit);
  });
}

bool Matcher::instances(const Rule& rule, const Term& subject, const Position& position, const Search& search,
                        const std::function<bool(const Instance&)>& visit) {
  if (!rule.from.has_calls()) return state_->occurrences(rule, search, subject, position).visit_instances(visit);
  std::size_t last = 0;
  const auto search_with = [&](const Substitution& reading) {
    const Rule read{rule.from, rule.relation, rule.to, reading};
    return state_->occurrences(read, search, subject, position).visit_instances([&, earlier = last](Instance instance) {
      last = instance.occurrence += earlier;
      return visit(instance);
    });
  };
  const Term normal = normalise(subject, position);
  return search_with(rule.given) &&
         for_each_reading_of_calls({&rule.from, 1}, {&normal, 1}, rule.given, budget(), search_with);
}

std::uint64_t Matcher::sampling_numerals(std::uint32_t width, const std::function<void()>& search) {
  Sampling& sampling = state_->bags.sampling();
  const Sampling outer = std::exchange(sampling, {width});
  try {
    search();
  } catch (...) {
    sampling = outer;
    throw;
  }
  return std::exchange(sampling, outer).most_skipped;
}

std::optional<Obstacle> Matcher::obstacle(const Rule& rule, const Term& subject, const Position& position,
                                          Units units) {
  const Search search{.units = units};
  return state_->occurrences(rule, search, subject, position).find_obstacle();
}

}  // namespace modulo::match
