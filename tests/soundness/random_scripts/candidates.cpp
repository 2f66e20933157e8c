#include "random_scripts/candidates.hpp"

#include <stdexcept>

#include "check/checker.hpp"
#include "check/steps/result.hpp"

namespace modulo::random_scripts {
namespace {

const std::string& pattern_of(const Candidate& candidate) {
  return candidate.backwards ? candidate.rule->conclusion.right : candidate.rule->conclusion.left;
}

// Chooses the direction and the options, and returns an instance of the pattern.
std::string choose_use(const Model& model, Random& random, Candidate& candidate) {
  candidate.backwards = random.percent(50);
  candidate.units = random.percent(25);
  const std::string whole = candidate.rule->statement();
  Bindings values;
  for (const char sort : {'A', 'B'}) {
    for (const char variable : variables_of_sort(sort)) {
      if (whole.find(variable) == std::string::npos) continue;
      values[variable] = random_term(model, random, sort, random.percent(30) ? 1 : 0);
      if (pattern_of(candidate).find(variable) != std::string::npos && random.percent(90)) continue;
      candidate.with += concat({candidate.with.empty() ? " with " : ", ", {&variable, 1}, " := ", values[variable]});
    }
  }
  candidate.premises = candidate.rule->premises;
  return instance_of(pattern_of(candidate), values);
}

std::string query_for(const Candidate& candidate, const std::string& name) {
  const Formula& sides = candidate.rule->conclusion;
  return concat({"axiom ", name, ": ", binders_for(candidate.rule->statement()), sides.left, " = ", sides.right,
                 "\nshow instances ", candidate.backwards ? "<- " : "", name, candidate.with, " in ",
                 candidate.step.left, " for ", candidate.step.relation == "<" ? "=" : candidate.step.relation,
                 candidate.units ? " units" : "", " limit 6\n"});
}

void take_instance(const check::Listing& listing, std::size_t chosen, Candidate& candidate) {
  const check::Listing::Instance& instance = listing.instances[chosen];
  candidate.step.right = listing.texts[instance.result];
  candidate.at = instance.at;
  candidate.subst = instance.subst;
  Bindings values;
  for (std::size_t i = 0; i < listing.variables.size(); ++i) {
    if (const std::string* value = listing.value(chosen, i)) values[listing.variables[i][0]] = "(" + *value + ")";
  }
  for (Formula& premise : candidate.premises) {
    premise.left = instance_of(premise.left, values);
    premise.right = instance_of(premise.right, values);
  }
}

}  // namespace

Candidate start_candidate(const Model& model, Random& random, const Rule& rule, std::size_t depth) {
  Candidate candidate{.rule = &rule, .step = {.sort = rule.conclusion.sort}};
  const std::string redex = choose_use(model, random, candidate);
  candidate.step.left = surround(model, random, redex, candidate.step.sort, random.below(depth + 1));
  candidate.step.relation = random.percent(65) ? rule.conclusion.relation : random.pick(kRelations);
  return candidate;
}

Candidate next_candidate(const Model& model, Random& random, const Rule& rule, const Candidate& previous) {
  Candidate candidate{.rule = &rule, .step = {previous.step.sort, previous.step.right, previous.step.relation}};
  choose_use(model, random, candidate);
  return candidate;
}

void complete_candidates(const Theory& theory, Random& random, std::vector<Candidate>& candidates) {
  std::string script = theory.text + "const P Q R S : A\nconst U V W X : B\n";
  for (std::size_t i = 0; i < candidates.size(); ++i) script += query_for(candidates[i], "loose" + std::to_string(i));
  const check::SnapshotPtr snapshot = check::check_text(script);
  auto candidate = candidates.begin();
  for (const check::Item& item : snapshot->items()) {
    if (!item.text().starts_with("show")) continue;
    const check::QueryResult* query = item.query();
    if (query == nullptr || !query->answer) throw std::logic_error("no answer to " + std::string(item.text()));
    const check::Listing& listing = query->answer->listing.value();
    candidate->step.right = candidate->step.left;
    if (!listing.instances.empty()) take_instance(listing, random.below(listing.instances.size()), *candidate);
    ++candidate;
  }
}

}  // namespace modulo::random_scripts
