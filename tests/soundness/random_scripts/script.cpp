#include "random_scripts/script.hpp"

#include <vector>

#include "random_scripts/styles.hpp"

namespace modulo::random_scripts {
namespace {

constexpr std::size_t kTheoremsPerStyle = 16;
constexpr std::size_t kTriesForSecondCandidate = 5;

const Style& style_of(std::size_t theorem) {
  return styles()[theorem % styles().size()];
}

const Rule& pick_rule(const Theory& theory, Random& random, bool follows_law) {
  if (!follows_law && random.percent(90)) return random.pick(theory.axioms);
  const bool may_be_false = follows_law && random.percent(40);
  return random.pick(random.pick(may_be_false ? theory.false_laws : theory.true_laws).rules);
}

// Mostly one that could continue a chain of this relation.
const Rule& pick_next_rule(const Theory& theory, Random& random, const std::string& relation) {
  while (true) {
    const Rule& rule = pick_rule(theory, random, false);
    const bool fits = rule.conclusion.relation == relation || rule.conclusion.relation == "=";
    if ((fits && rule.premises.empty()) || random.percent(5)) return rule;
  }
}

// A second candidate for each first. A random rule seldom applies, so several are tried.
std::vector<Candidate> follow_up(const Model& model, const Theory& theory, Random& random,
                                 const std::vector<Candidate>& firsts) {
  std::vector<Candidate> tries;
  std::vector<std::size_t> owners;
  for (std::size_t i = 0; i < firsts.size(); ++i) {
    for (std::size_t n = 0; n < (style_of(i).uses_second ? kTriesForSecondCandidate : 0); ++n) {
      tries.push_back(
          next_candidate(model, random, pick_next_rule(theory, random, firsts[i].step.relation), firsts[i]));
      owners.push_back(i);
    }
  }
  complete_candidates(theory, random, tries);
  std::vector<Candidate> seconds(firsts.size());
  for (std::size_t i = 0; i < tries.size(); ++i) {
    Candidate& second = seconds[owners[i]];
    if (second.step.left == second.step.right) second = tries[i];
  }
  return seconds;
}

// Theorems that are not proved may still be used, but nothing that rests on them may count as proved.
std::string wishful_law(const Theory& theory, Random& random) {
  const LawLine& line = random.pick(theory.false_laws);
  LawLine wish = line;
  std::string text;
  for (Rule& rule : wish.rules) {
    rule.name = "wish_" + rule.name;
    text += concat({"theorem ", rule.name, ": ", rule.statement(), "\nproof\n  admit\nqed\n"});
  }
  return text + wish.by_its_rules();
}

}  // namespace

std::string random_script(const Model& model, Random& random) {
  const Theory theory = random_theory(model, random);
  const std::size_t count = kTheoremsPerStyle * styles().size();

  std::vector<Candidate> firsts;
  for (std::size_t i = 0; i < count; ++i) {
    firsts.push_back(
        start_candidate(model, random, pick_rule(theory, random, style_of(i).follows_law), style_of(i).depth));
  }
  complete_candidates(theory, random, firsts);
  const std::vector<Candidate> seconds = follow_up(model, theory, random, firsts);

  std::string script = theory.text;
  for (std::size_t i = 0; i < count; ++i) {
    if (i == count * 7 / 8) script += wishful_law(theory, random);
    if (firsts[i].step.left == firsts[i].step.right) continue;
    const Attempt attempt = style_of(i).attempt(random, firsts[i], seconds[i]);
    const std::string body = premises_text(attempt.premises) + attempt.conclusion.text();
    const std::string statement = binders_for(body + attempt.proof) + body;
    const std::string name = style_of(i).name + "_" + std::to_string(i);
    script += concat({"theorem ", name, ": ", statement, attempt.proof, "\n"});
    if (random.percent(10))
      script += concat({"theorem reuse_", std::to_string(i), ": ", statement, " by ", name, "\n"});
  }
  return script;
}

}  // namespace modulo::random_scripts
