// Rules with premises, with sort variables, and for an equivalence.
#include <doctest/doctest.h>

#include <functional>

#include "engine/running.hpp"
#include "scale.hpp"
#include "tactics/simplify/general_simplifier.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

using Uses = std::vector<tactics::Use>;

// The laws of `plain_laws`, of which some hold only up to `~`. Every operator respects it.
Signature loose_laws() {
  Signature laws;
  for (const Relation* relation : {sim, le}) laws.declare(relation);
  for (const Operator& op : {plus, times, join, dist, pair, f, g}) {
    laws.declare(Proper{op.symbol, std::vector<Directed>(op.symbol->parameters.size(), sim), sim});
  }
  laws.declare(plus.symbol, {.assoc = true, .comm = true, .unit = zero.symbol()}, sim);
  laws.declare(times.symbol, {.assoc = true});
  laws.declare(times.symbol, {.unit = one.symbol()}, sim);
  laws.declare(join.symbol, {.assoc = true, .comm = true});
  laws.declare(join.symbol, {.idem = true}, sim);
  laws.declare(dist.symbol, {.comm = true}, sim);
  return laws;
}

Sort list_of(Sort element) {
  return Sort::named("List", {&element, 1});
}

const Sort kAny = Sort::variable(0);
const Symbol* const nil_symbol = declare_symbol("nil", {}, list_of(kAny));
const Symbol* const single_symbol = declare_symbol("single", {kAny}, list_of(kAny));
const Symbol* const append_symbol = declare_symbol("append", {list_of(kAny), list_of(kAny)}, list_of(kAny));
const Symbol* const reverse_symbol = declare_symbol("reverse", {list_of(kAny)}, list_of(kAny));
const Symbol* const length_symbol = declare_symbol("length", {list_of(kAny)}, kT);

Term nil(Sort element) {
  return Term::apply(nil_symbol, list_of(element));
}
Term single(const Term& element) {
  return Term::apply(single_symbol, list_of(element.sort()), {element});
}
Term append(const std::vector<Term>& lists) {
  return Term::apply(append_symbol, lists[0].sort(), lists);
}
Term reversed(const Term& list) {
  return Term::apply(reverse_symbol, list.sort(), {list});
}
Term length(const Term& list) {
  return Term::apply(length_symbol, kT, {list});
}

Signature list_laws() {
  Signature laws = plain_laws();
  laws.declare(append_symbol, {.assoc = true, .unit = nil_symbol});
  return laws;
}

// With elements of sort T, or lists of those, or else with variables at any sort.
struct RandomLists {
  std::mt19937& random;
  bool has_variables;

  Term of_sort(Sort sort, unsigned depth) const {
    if (sort == kAny) return Term::variable(0, "e", sort);
    if (sort == kT) {
      if (depth == 0) return random() % 2 == 0 ? a : b;
      const Sort element = std::vector{kT, list_of(kT), has_variables ? kAny : kT}[random() % 3];
      return random() % 3 == 0 ? of_sort(kT, depth - 1) + of_sort(kT, depth - 1)
                               : length(of_sort(list_of(element), depth - 1));
    }
    const Sort element = sort.arguments()[0];
    if (depth == 0 || random() % 4 == 0) {
      if (!has_variables || random() % 5 == 0) return nil(element);
      const auto index = static_cast<std::uint32_t>((element == kAny ? 1 : element == kT ? 3 : 5) + (random() % 2));
      return Term::variable(index, "v" + std::to_string(index), sort);
    }
    if (random() % 3 == 0) return single(of_sort(element, depth - 1));
    const Term first = of_sort(sort, depth - 1);
    return random() % 2 == 0 ? reversed(first) : append({first, of_sort(sort, depth - 1)});
  }
};

Term some_part(std::mt19937& random, const Term& term, const Term& otherwise) {
  std::vector parts{otherwise};
  for (const Term& variable : variables_of(term)) {
    if (variable.sort() == otherwise.sort()) parts.push_back(variable);
  }
  return parts[random() % parts.size()];
}

// A few rules that mostly shrink terms. Each has up to `most_premises`, whose relation is one of those given.
Uses random_rules(std::mt19937& random, const std::vector<const Relation*>& relations, unsigned most_premises,
                  const std::vector<const Relation*>& of_premises) {
  Uses uses;
  for (const std::size_t count = 1 + (random() % 4); uses.size() < count;) {
    const Term from = over(random, 1 + (random() % 2), {x, x, y, y, z, a, b});
    if (from.is_variable()) continue;
    const auto part = [&] { return some_part(random, from, random() % 2 == 0 ? b : c); };
    std::vector<Statement> premises(random() % (most_premises + 1));
    for (Statement& premise : premises) {
      const Term left = random() % 3 == 0 ? f(part()) : part();
      premise = claim(left, of_premises[random() % of_premises.size()], part());
    }
    const Term to = random() % 2 == 0 ? g(part()) : part();
    uses.push_back(rule(from, to, premises, relations[random() % relations.size()]));
  }
  return uses;
}

struct Trial {
  Uses uses;
  Term term;
};

// The general search must agree on what is left to rewrite, and the kernel's other rules must reach the same goal.
void compare_with_general_search(const Signature& laws, const Relation* relation,
                                 const std::function<Trial(std::mt19937&)>& make) {
  const Position position(relation);
  std::size_t changed = 0, unchanged = 0;
  for (unsigned seed = 0; seed < scaled(2000U); ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const Trial trial = make(random);
    Budget budget(300'000);
    match::Matcher matcher(laws, budget);
    const auto is_simplest = [&](const Term& term) {
      const tactics::Goal goal;
      std::vector<tactics::Reduction> reductions;
      tactics::Simplifier(matcher, goal, trial.uses).simplify(term, position, reductions);
      return reductions.empty();
    };
    try {
      const std::optional<Term> result =
          run_engine(matcher, trial.term, trial.uses, kernel::Checks::on, position).result;
      if (!result) continue;
      const bool is_changed = !matcher.equal(*result, trial.term, position);
      const bool ends_simplest = is_simplest(*result), starts_simplest = is_simplest(trial.term);
      const Claim evaluated = simplified_goal(matcher, trial.term, trial.uses, false, relation);
      const Claim spelled_out = simplified_goal(matcher, trial.term, trial.uses, true, relation);
      CHECK(ends_simplest);
      CHECK(starts_simplest != is_changed);
      CHECK(evaluated == spelled_out);
      ++(is_changed ? changed : unchanged);
    } catch (const LimitError&) {
      continue;  // random rules need not stop
    }
  }
  printf("task %zu %zu\n", changed, unchanged);
  CHECK(changed > least_yield(150U));
  CHECK(unchanged > least_yield(150U));
}

}  // namespace

TEST_CASE("the engine agrees with the general search on rules with premises") {
  compare_with_general_search(plain_laws(), eq, [](std::mt19937& random) {
    return Trial{random_rules(random, {eq}, 2, {eq}), over(random, 3, {a, a, b, b, c, zero, one})};
  });
}

TEST_CASE("the engine agrees with the general search under an equivalence") {
  for (const Relation* relation : {sim, le, eq}) {
    compare_with_general_search(loose_laws(), relation, [&](std::mt19937& random) {
      return Trial{random_rules(random, {eq, eq, eq, sim, sim, sim, le}, 1, {relation, relation, eq}),
                   over(random, 3, {a, a, b, b, c, zero, one})};
    });
  }
}

TEST_CASE("the engine agrees with the general search on polymorphic rules") {
  compare_with_general_search(list_laws(), eq, [](std::mt19937& random) {
    Trial trial{.term = RandomLists{random, false}.of_sort(kT, 5)};
    while (trial.uses.size() < 3) {
      const Sort sort = std::vector{kT, list_of(kAny), list_of(kT)}[random() % 3];
      const Term from = RandomLists{random, true}.of_sort(sort, 2);
      if (from.arguments().empty()) continue;
      const auto part = [&] { return some_part(random, from, sort == kT ? c : nil(sort.arguments()[0])); };
      std::vector<Statement> premises;
      if (random() % 4 == 0) premises.push_back({.conclusion = {part(), eq, part()}});
      trial.uses.push_back(rule(from, part(), premises));
    }
    return trial;
  });
}

TEST_CASE("a polymorphic list reverses a long word in a proof, at two sorts") {
  const Term element = Term::variable(0, "e", kAny);
  const Term front = Term::variable(1, "front", list_of(kAny)), back = Term::variable(2, "back", list_of(kAny));
  const Uses uses{rule(reversed(append({front, back})), append({reversed(back), reversed(front)})),
                  rule(reversed(single(element)), single(element))};
  std::vector<Term> forwards, backwards;
  for (const Term& atom : constants(scaled(5000))) {
    forwards.push_back(single(reversed(append({single(atom), single(a)}))));
    backwards.push_back(single(append({single(a), single(atom)})));
  }
  std::ranges::reverse(backwards);
  Budget budget(10'000'000);
  match::Matcher matcher(list_laws(), budget);
  tactics::Prover prover(matcher, claim(reversed(append(forwards)), eq, append(backwards)));
  tactics::simplify_goal(prover, uses);
  CHECK(prover.qed().has_value());
}

TEST_CASE("premises nest deeply and fail often in a proof, across collections") {
  // f(n) is whether n is even, where g is the successor.
  for (const Relation* relation : {eq, sim}) {
    const Uses uses{rule(f(zero), a, {}, relation), rule(f(g(x)), c, {claim(pair(x, x), relation, x)}, relation),
                    rule(f(g(g(x))), a, {claim(f(x), relation, a)}, relation)};
    Budget budget(10'000'000);
    match::Matcher matcher(loose_laws(), budget);
    const Term even = repeated(g, zero, 2 * scaled(std::size_t{20'000}));
    tactics::Prover prover(matcher, claim(pair(f(even), f(g(even))), relation, pair(a, f(g(even)))));
    tactics::simplify_goal(prover, uses);
    CHECK(prover.qed().has_value());
  }
}

TEST_CASE("a premise that fails leads on to the next match, and then to the next rule") {
  const std::vector<Term> atoms = constants(40);
  const Uses uses{rule(f(x) + f(y), c, {claim(x, eq, b)}), rule(f(x) + f(y), g(x), {claim(pair(x, y), eq, a)}),
                  rule(pair(atoms[17], atoms[31]), a)};
  std::vector<Term> before, after{g(atoms[17])};
  for (const Term& atom : atoms) {
    before.push_back(f(atom));
    if (atom != atoms[17] && atom != atoms[31]) after.push_back(f(atom));
  }
  Budget budget;
  match::Matcher matcher(plain_laws(), budget);
  CHECK(run_engine(matcher, Term::apply(plus.symbol, kT, before), uses).result ==
        matcher.normalise(Term::apply(plus.symbol, kT, after), {}));
}

TEST_CASE("what the evaluator cannot do is left to the general search, but only once it matches") {
  Budget budget;
  match::Matcher matcher(signature(), budget);
  const Uses shrinking{rule(f(x), x, {}, le), rule(g(x), x)};
  CHECK(run_engine(matcher, g(a), shrinking, kernel::Checks::on, Position(le)).result == a);
  CHECK_FALSE(run_engine(matcher, f(g(a)), shrinking, kernel::Checks::on, Position(le)).result);
  CHECK(tactics::simplify_term(matcher, f(g(a)), shrinking, Position(le)) == a);

  // `*` commutes in one place and not in another.
  const Uses commuted{rule(x * b, c)};
  const Term mixed = pair(blur(b * a), b * a);
  CHECK_FALSE(run_engine(matcher, mixed, commuted).result);
  CHECK(tactics::simplify_term(matcher, mixed, commuted) == pair(blur(c), b * a));

  const Uses circular{rule(f(x), x, {claim(f(x), eq, c)})};
  CHECK_FALSE(run_engine(matcher, f(a), circular).result);
  CHECK(tactics::simplify_term(matcher, f(a), circular) == f(a));
}

TEST_CASE("rules that lead to ever larger sorts are left to the general search") {
  const Term list = Term::variable(0, "list", list_of(kAny));
  const Uses uses{rule(length(reversed(list)), length(reversed(single(list))), {claim(length(list), eq, a)}),
                  rule(length(nil(kT)), a)};
  Budget budget;
  match::Matcher matcher(list_laws(), budget);
  CHECK_FALSE(run_engine(matcher, length(reversed(nil(kT))), uses).result);
  CHECK(tactics::simplify_term(matcher, length(reversed(nil(kT))), uses) == length(reversed(single(nil(kT)))));
}
