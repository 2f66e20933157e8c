#include "ide/completion/completion_facts.hpp"

#include <unordered_set>
#include <utility>

#include "ide/context/bounded.hpp"
#include "ide/offers/offers.hpp"
#include "tactics/rewrite/candidates.hpp"

namespace modulo::ide {
namespace {

constexpr std::uint64_t kStepsPerApply = 200'000;

// Keeps the first remark about each fact.
class FitList {
 public:
  void add(const FactPtr& fact, const char* remark) {
    if (listed_.insert(fact.get()).second) fits_.push_back({fact, remark});
  }
  std::vector<FactFit> take() { return std::move(fits_); }

 private:
  std::vector<FactFit> fits_;
  std::unordered_set<const Fact*> listed_;
};

void fit_by_rewriting(const Offers& offers, bool backwards, FitList& list) {
  for (const bool is_wanted : {true, false}) {
    for (const Offer& offer : offers.ranked) {
      if (offer.kind != Offer::Kind::rewrite || (offer.backwards == backwards) != is_wanted) continue;
      if (is_wanted) {
        list.add(offer.fact(), offer.finishes() ? "closes the goal" : "matches");
      } else {
        list.add(offer.fact(), backwards ? "matches without <-" : "matches with <-");
      }
    }
  }
}

void fit_by_applying(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts,
                     FitList& list) {
  std::vector<FactPtr> partial;
  for (const FactPtr& fact : facts) {
    if (matcher.budget().spent() > kRequestSteps) break;
    if (!Directed(fact->statement.conclusion.relation).implies(goal.claim.relation)) continue;
    attempt(matcher.budget(), kStepsPerApply, [&] {
      tactics::for_each_application(matcher, goal, {fact}, [&](const tactics::Application& application) {
        if (application.is_bound() && application.is_complete()) list.add(fact, "closes the goal");
        partial.push_back(fact);
        return false;
      });
    });
  }
  for (const FactPtr& fact : partial) list.add(fact, "matches");
}

}  // namespace

std::vector<FactFit> fitting_facts(const check::Scope& scope, const tactics::Goal& goal, std::span<const FactPtr> facts,
                                   FactPurpose purpose, const std::stop_token& stop) {
  Budget budget = request_budget(stop);
  match::Matcher matcher(scope.signature(), budget);
  FitList list;
  if (purpose == FactPurpose::apply) {
    fit_by_applying(matcher, goal, facts, list);
  } else if (purpose == FactPurpose::hint) {
    for (const FactPtr& fact : justifications(matcher, goal, goal.claim, facts, facts.size())) {
      list.add(fact, "proves this");
    }
    for (const Offer& offer : find_offers(matcher, goal, facts).ranked) list.add(offer.fact(), "matches");
  } else {
    fit_by_rewriting(find_offers(matcher, goal, facts), purpose == FactPurpose::rewrite_backwards, list);
  }
  return list.take();
}

}  // namespace modulo::ide
