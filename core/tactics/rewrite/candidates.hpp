// What `rewrite` and `apply` could do to a goal. Nothing here needs a Prover or changes anything.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "tactics/premises.hpp"
#include "tactics/step_error.hpp"

namespace modulo::tactics {

struct Candidate {
  std::size_t at = 0;  // the numbers that pin it, given the request's other options
  std::size_t subst = 0;
  Side side = Side::left;
  match::Instance instance;  // within that side; its substitution and result include what the premises fixed
  Application application;
  Claim result;  // the goal's claim afterwards, or the hypothesis's
};

using CandidateVisitor = std::function<bool(const Candidate&)>;

// Where a side of the goal stands, or of the request's hypothesis.
Position position_of(const Goal& goal, const Rewrite& request, Side side);

// Visits what the request's options leave: the shown places of the left side, then of the right, then the joined
// places of each. False if the visitor stopped it. Throws StepError only for `quantified_hypothesis`.
bool for_each_candidate(match::Matcher& matcher, const Goal& goal, const Rewrite& request,
                        const CandidateVisitor& visit);

// Whether places are added by joining a unit, which calls for the `peculiar` warning.
bool is_peculiar(match::Matcher& matcher, const Goal& goal, const Rewrite& request);

// The one that `rewrite` takes. Throws StepError if there is none, or if it leaves a variable unbound.
Candidate choose_candidate(match::Matcher& matcher, const Goal& goal, const Rewrite& request);

// A candidate with another result than `chosen`, if a short search finds one.
std::optional<Candidate> find_rival(match::Matcher& matcher, const Goal& goal, const Rewrite& request,
                                    const Candidate& chosen);

// The goal and request with which the above serve `show instances`: the term is the left side.
struct TermQuery {
  Goal goal;
  Rewrite request;
};
TermQuery term_query(const Term& term, const Relation* relation, Use use, match::Units units);

// The matches of `apply`, best first: the order in which `subst` counts them. False if the visitor stopped it.
bool for_each_application(match::Matcher& matcher, const Goal& goal, const Use& use,
                          const std::function<bool(const Application&)>& visit);

// The one that `apply` takes. Throws StepError if there is none, or if it leaves a variable unbound.
Application choose_application(match::Matcher& matcher, const Goal& goal, const Use& use,
                               std::optional<std::size_t> subst);

// What a step with `in HYP` acts on. Throws StepError if the hypothesis has variables or premises.
const Claim& claim_to_change(const FactPtr& hypothesis);

}  // namespace modulo::tactics
