#include "random_scripts/styles.hpp"

namespace modulo::random_scripts {
namespace {

std::string proof_of(std::initializer_list<std::string> steps) {
  std::string text = "\nproof\n";
  for (const std::string& step : steps) text += step.empty() ? "" : "  " + step + "\n";
  return text + "qed";
}

// Mostly what the candidates need, but some are missing, turned round or of another relation.
std::vector<Formula> premises_for(Random& random, std::initializer_list<const Candidate*> candidates) {
  std::vector<Formula> premises;
  for (const Candidate* candidate : candidates) {
    for (Formula premise : candidate->premises) {
      if (random.percent(10)) premise.relation = random.pick(kRelations);
      if (random.percent(85)) premises.push_back(random.percent(85) ? premise : premise.turned());
    }
  }
  return premises;
}

Formula either_way(Random& random, const Formula& formula) {
  return random.percent(50) ? formula : formula.turned();
}

Formula both_steps(const Candidate& first, const Candidate& second) {
  return {first.step.sort, first.step.left, first.step.relation, second.step.right};
}

std::string hint(Random& random, const Candidate& candidate) {
  return candidate.rule->name + (random.percent(70) ? candidate.with : "");
}

std::string directed(const Candidate& candidate) {
  return (candidate.backwards ? "<- " : "") + candidate.rule->name;
}

std::string rewrite(Random& random, const Candidate& candidate, const std::string& place) {
  std::string text = concat({"rewrite ", directed(candidate), random.percent(95) ? candidate.with : "", place});
  if (random.percent(85))
    text += concat({" at ", std::to_string(candidate.at), " subst ", std::to_string(candidate.subst)});
  return text + (candidate.units ? " units" : "");
}

Attempt by_rewriting(Random& random, const Candidate& candidate, const Candidate&) {
  const bool on_left = random.percent(50);
  const char* side = on_left ? " in left" : " in right";
  return {
      premises_for(random, {&candidate}), on_left ? candidate.step : candidate.step.turned(),
      proof_of({rewrite(random, candidate, random.percent(80) ? side : ""), random.percent(50) ? "reflexivity" : ""})};
}

Attempt by_rewriting_twice(Random& random, const Candidate& first, const Candidate& second) {
  return {premises_for(random, {&first, &second}), both_steps(first, second),
          proof_of({rewrite(random, first, " in left"), rewrite(random, second, " in left")})};
}

Attempt by_rewriting_a_hypothesis(Random& random, const Candidate& candidate, const Candidate& next) {
  const std::string& other = random.percent(60) ? candidate.step.left : next.step.right;
  Formula given{candidate.step.sort, candidate.step.left, candidate.step.relation, other};
  Formula wanted{candidate.step.sort, candidate.step.right, candidate.step.relation, other};
  if (random.percent(50)) {
    given = given.turned();
    wanted = wanted.turned();
  }
  std::vector<Formula> premises = premises_for(random, {&candidate});
  premises.insert(premises.begin(), given);
  return {premises, wanted,
          proof_of({rewrite(random, candidate, " in h1"), random.percent(30) ? "normalise in h1" : "", "apply h1"})};
}

Attempt by_rewriting_with_a_hypothesis(Random& random, const Candidate& candidate, const Candidate&) {
  Attempt attempt{premises_for(random, {&candidate}), either_way(random, candidate.step)};
  // Its binders are the theorem's, so that the hypothesis is about fixed values.
  attempt.premises.insert(attempt.premises.begin(), either_way(random, candidate.rule->conclusion));
  attempt.proof = " by h1";
  if (random.percent(60)) attempt.premises.front() = either_way(random, candidate.step);
  if (random.percent(30)) attempt.premises.front().relation = random.pick(kRelations);
  return attempt;
}

Attempt by_applying(Random& random, const Candidate& candidate, const Candidate&) {
  return {premises_for(random, {&candidate}), either_way(random, candidate.step),
          proof_of({random.percent(25) ? "symmetry" : "", "apply " + hint(random, candidate)})};
}

Attempt by_symmetry(Random& random, const Candidate& candidate, const Candidate&) {
  return {premises_for(random, {&candidate}), candidate.step.turned(),
          proof_of({"symmetry", rewrite(random, candidate, " in left")})};
}

Attempt by_transitivity(Random& random, const Candidate& first, const Candidate& second) {
  const auto calc = [&](const Candidate& candidate) {
    return concat({"calc ", candidate.step.text(), " by ", hint(random, candidate)});
  };
  // A premise that `rewrite` left open would be the next goal, and may have another sort.
  const bool rewrites = first.premises.empty();
  return {premises_for(random, {&first, &second}), both_steps(first, second),
          proof_of({"transitivity " + first.step.right, rewrites ? rewrite(random, first, " in left") : calc(first),
                    rewrites ? "reflexivity" : "", calc(second)})};
}

Attempt by_having(Random& random, const Candidate& candidate, const Candidate&) {
  const Formula lemma = either_way(random, candidate.step);
  // A lemma about no values at all must not escape its binder.
  const bool is_vacuous = random.percent(candidate.rule->is_vacuous ? 80 : 10);
  const std::string have =
      concat({"have k: ", binders_for(random.percent(50) ? lemma.text() : "", is_vacuous), lemma.text()});
  const std::string with = is_vacuous && candidate.rule->is_vacuous
                               ? (candidate.with.empty() ? " with " : candidate.with + ", ") + "nothing := nothing"
                               : candidate.with;
  // A premise that `rewrite` left open would be the next goal, in which `k` is unknown.
  const bool takes_hint = !candidate.premises.empty() || random.percent(50);
  return {premises_for(random, {&candidate}), random.percent(80) ? lemma : lemma.turned(),
          takes_hint ? proof_of({concat({have, " by ", candidate.rule->name, with}), "apply k"})
                     : proof_of({have, rewrite(random, candidate, ""), "reflexivity", "apply k"})};
}

Attempt by_hint(Random& random, const Candidate& candidate, const Candidate&) {
  return {premises_for(random, {&candidate}), either_way(random, candidate.step), " by " + hint(random, candidate)};
}

Attempt by_two_hints(Random& random, const Candidate& first, const Candidate& second) {
  return {premises_for(random, {&first, &second}), both_steps(first, second),
          concat({" by ", hint(random, first), ", ", hint(random, second)})};
}

Attempt by_calculation(Random& random, const Candidate& first, const Candidate& second) {
  const auto line = [&](const Candidate& candidate) {
    const std::string& relation = random.percent(75) ? candidate.step.relation : candidate.rule->conclusion.relation;
    return concat({"  ", relation, " ", candidate.step.right,
                   candidate.step.left == candidate.step.right ? "" : " by " + hint(random, candidate)});
  };
  return {premises_for(random, {&first, &second}), both_steps(first, second),
          proof_of({"calc " + first.step.left, line(first), line(second)})};
}

Attempt by_simplifying(Random& random, const Candidate& candidate, const Candidate&) {
  return {premises_for(random, {&candidate}), either_way(random, candidate.step),
          random.percent(50) ? " by simplify " + directed(candidate) : proof_of({"simplify " + directed(candidate)})};
}

Attempt by_congruence(Random& random, const Candidate& first, const Candidate& second) {
  Attempt attempt{{}, either_way(random, both_steps(first, second)), proof_of({"congruence"})};
  for (const Candidate* candidate : {&first, &second}) {
    Formula premise = either_way(random, random.percent(70) ? candidate->step : candidate->rule->conclusion);
    if (random.percent(20)) premise.relation = random.pick(kRelations);
    if (random.percent(85)) attempt.premises.push_back(premise);
  }
  return attempt;
}

Attempt by_laws(Random& random, const Candidate& candidate, const Candidate&) {
  const std::vector<Formula> premises = premises_for(random, {&candidate});
  const Formula goal = either_way(random, candidate.step);
  if (premises.empty()) return {{}, goal, random.percent(50) ? "" : proof_of({"normalise", "reflexivity"})};
  return {premises, goal, premises.size() == 1 ? " by h1" : " by h1, h2"};
}

}  // namespace

const std::vector<Style>& styles() {
  static const std::vector<Style> all{
      {"rewrite", by_rewriting},
      {.name = "rewrite_twice", .attempt = by_rewriting_twice, .uses_second = true},
      {.name = "rewrite_in_hypothesis", .attempt = by_rewriting_a_hypothesis, .uses_second = true},
      {"rewrite_with_hypothesis", by_rewriting_with_a_hypothesis},
      {.name = "apply", .attempt = by_applying, .depth = 0},
      {"symmetry", by_symmetry},
      {.name = "transitivity", .attempt = by_transitivity, .uses_second = true},
      {"have", by_having},
      {"hint", by_hint},
      {.name = "two_hints", .attempt = by_two_hints, .uses_second = true},
      {.name = "calc", .attempt = by_calculation, .uses_second = true},
      {"simplify", by_simplifying},
      {.name = "congruence", .attempt = by_congruence, .uses_second = true},
      {.name = "laws", .attempt = by_laws, .follows_law = true},
  };
  return all;
}

}  // namespace modulo::random_scripts
