#include "ide/offers/offers.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <tuple>
#include <unordered_set>

#include "ide/context/bounded.hpp"
#include "ide/offers/symbol_filter.hpp"
#include "tactics/calc/calc_line_search.hpp"
#include "tactics/difference.hpp"
#include "tactics/matching.hpp"
#include "tactics/rewrite/candidates.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::ide {
namespace {

using tactics::Side;

constexpr std::size_t kSharedInstances = 600;
constexpr std::size_t kFewestInstances = 2;
constexpr std::size_t kMostInstances = 64;
constexpr std::size_t kMismatchesWeighed = 64;
constexpr std::size_t kMismatchesSearched = 2;

// The part of a request's work that one of `searches` may take. It always allows a few passes over the goal.
std::uint64_t share_of_steps(const Claim& claim, std::size_t searches) {
  constexpr std::uint64_t kSharedSteps = 1'000'000;
  constexpr std::uint64_t kStepsPerNode = 100;
  const std::uint64_t size = std::uint64_t{claim.left.size()} + claim.right.size();
  return std::min(kSearchSteps, kSharedSteps / std::max<std::size_t>(searches, 4) + kStepsPerNode * size);
}

std::size_t distance_of(const tactics::Difference& difference) {
  std::size_t size = 0;
  for (const tactics::Mismatch& mismatch : difference.mismatches) {
    for (const Term& term : mismatch.left) size += term.size();
    for (const Term& term : mismatch.right) size += term.size();
  }
  return size;
}

// Whether matching `pattern` can leave no variable of the fact open.
bool may_bind_all(const Fact& fact, const Term& pattern) {
  const Statement& statement = fact.statement;
  return fact.induction_depth != 0 || !statement.premises.empty() ||
         variables_of(pattern).size() == statement.variables.size();
}

// Whether a later hypothesis of its name leaves it in reach, as an inner `ih` does an outer one.
bool is_namesake(const tactics::Goal& goal, const FactPtr& hypothesis) {
  const std::vector<FactPtr> named = goal.hypotheses.all_named(hypothesis->name);
  return std::ranges::find(named, hypothesis) != named.end();
}

// Whether it is a copy's, and does just what a better one does. A structure often states a general fact once more.
bool repeats(const Offer& offer, const std::vector<Offer>& better) {
  return offer.fact()->original && std::ranges::any_of(better, [&](const Offer& other) {
           return other.distance == offer.distance && other.kind == offer.kind && other.application.is_complete() &&
                  other.result == offer.result;
         });
}

class OfferSearch {
 public:
  OfferSearch(match::Matcher& matcher, const tactics::Goal& goal, const OfferQuery& query)
      : matcher_(matcher), goal_(goal), query_(query), filter_(matcher.signature(), goal.claim) {}

  Offers run(std::span<const FactPtr> facts) {
    if (!attempt(matcher_.budget(), kRequestSteps, [&] { study_goal(); })) return {{}, {facts.begin(), facts.end()}};
    std::vector<Plan> plans;
    std::size_t searches = 0;
    for (const FactPtr& fact : facts) {
      matcher_.budget().spend();
      plans.push_back(plan(fact));
      searches += plans.back().uses.size();
    }
    steps_ = share_of_steps(claim_, searches);
    instances_ = query_.instances_per_fact;
    if (instances_ == 0) {
      instances_ = std::clamp(kSharedInstances / std::max<std::size_t>(searches, 1), kFewestInstances, kMostInstances);
      is_crowded_ = differing_symbols_ && instances_ == kFewestInstances;
      // Where most of a side differs, its first instances are as good as any.
      if (is_crowded_) {
        std::erase_if(differing_, [&](const Area& area) {
          return area.focus.term.size() > side_of(claim_, area.focus.side).size() / 2;
        });
      }
    } else {
      steps_ = std::max(steps_, kSearchSteps);
    }

    const std::uint64_t last_start = matcher_.budget().spent() + kRequestSteps;
    std::vector<std::size_t> origins;
    const auto take = [&](std::size_t index) {
      if (matcher_.budget().spent() > last_start || !search(plans[index])) found_.cut_short.push_back(facts[index]);
      origins.resize(found_.ranked.size(), index);
    };
    for (std::size_t i = 0; i < plans.size(); ++i) {
      if (!plans[i].is_filler) take(i);
    }
    // The latest first: those are the user's own.
    for (std::size_t i = plans.size(); i-- > 0;) {
      if (plans[i].is_filler) take(i);
    }
    rank(origins);
    return std::move(found_);
  }

 private:
  struct Area {
    Focus focus;
    Position position;
  };
  struct Use {
    bool backwards;
    Side side;
  };
  struct Plan {
    FactPtr fact;
    std::vector<Use> uses;
    bool skips_uses = false;  // that could match, but would be noise
    bool is_filler = false;   // it is unlikely to bring the sides closer
  };

  [[nodiscard]] Area area_of(const Focus& focus) const {
    return {focus, position_of_hole(matcher_.signature(), focus.context, position_of(claim_, focus.side))};
  }

  void study_goal() {
    claim_ = normal_claim(matcher_, goal_.claim);
    const tactics::Difference difference = tactics::difference(matcher_, claim_, kMismatchesWeighed);
    was_trivial_ = difference.mismatches.empty() && claim_.relation->is_reflexive();
    if (query_.enough != SIZE_MAX) differing_symbols_.emplace(matcher_.signature(), difference);
    for (const Focus& focus : query_.within) areas_.push_back(area_of(focus));
    if (!query_.within.empty()) return;
    for (const Focus& focus : query_.favoured) differing_.push_back(area_of(focus));
    for (const Side side : {Side::left, Side::right}) {
      areas_.push_back(area_of(whole_side(claim_, side)));
      for (std::size_t i = 0; i < std::min(difference.mismatches.size(), kMismatchesSearched); ++i) {
        const tactics::Mismatch& mismatch = difference.mismatches[i];
        const Term part = joined(mismatch.op, side == Side::left ? mismatch.left : mismatch.right);
        if (!part || part.size() >= side_of(claim_, side).size()) continue;
        for (const Focus& focus : locate(matcher_, claim_, side, part, 1)) differing_.push_back(area_of(focus));
      }
    }
  }

  // Read backwards, a definition or a law of the library's functions would bring in an operator that the goal lacks.
  // There are too many of those: `0` is `length([])`, `sum([])`, and so on.
  [[nodiscard]] bool is_idle_folding(const Fact& fact) const {
    if (fact.defines != nullptr) return !filter_.mentions(fact.defines);
    bool is_idle = false;
    for_each_subterm(fact.statement.conclusion.left, [&](const Term& part) {
      const Symbol* symbol = part.symbol();
      const bool is_function = symbol->form == Symbol::Form::plain && !symbol->parameters.empty() &&
                               symbol->fixity.kind == Fixity::Kind::none;
      is_idle = is_idle || (is_function && symbol->origin == modulo::Origin::library && !filter_.mentions(symbol));
      return !is_idle;
    });
    return is_idle && !fact.is_hypothesis;
  }

  [[nodiscard]] Plan plan(const FactPtr& fact) const {
    Plan plan{fact};
    const Claim& claim = fact->statement.conclusion;
    plan.is_filler = differing_symbols_ && !fact->is_hypothesis && !differing_symbols_->concern(claim);
    for (const bool backwards : {false, true}) {
      if (backwards && is_idle_folding(*fact)) continue;
      const Term& pattern = backwards ? claim.right : claim.left;
      const bool folds_a_constant = backwards && fact->defines != nullptr && pattern.arguments().empty();
      for (const Side side : {Side::left, Side::right}) {
        if (!filter_.admits(pattern, side)) continue;
        const bool is_listed = (side == Side::left || !query_.from_left) && tactics::can_rewrite(*fact) &&
                               !pattern.is_variable() && !folds_a_constant && may_bind_all(*fact, pattern);
        if (is_listed) {
          plan.uses.push_back({backwards, side});
        } else {
          plan.skips_uses = true;
        }
      }
    }
    return plan;
  }

  // Whether the fact might close the goal in a way that the instances listed for it do not show.
  [[nodiscard]] bool may_hide_closing(const Plan& plan, bool is_complete) const {
    const Claim& claim = plan.fact->statement.conclusion;
    if (was_trivial_ || !query_.within.empty() || (plan.uses.empty() && !plan.skips_uses)) return false;
    return filter_.may_link(claim) &&
           (plan.skips_uses || !is_complete || has_operator_with_unit(matcher_.signature(), claim.left) ||
            has_operator_with_unit(matcher_.signature(), claim.right));
  }

  // Whether every instance was seen.
  bool search(const Plan& plan) {
    first_of_fact_ = found_.ranked.size();
    const bool is_skipped = plan.is_filler && first_of_fact_ >= query_.enough && !plan.uses.empty();
    bool is_complete = !is_skipped;
    for (const Use& use : plan.uses) {
      if (is_skipped || search_areas(areas_, plan.fact, use)) continue;
      is_complete = false;
      search_areas(differing_, plan.fact, use);  // where the instances that matter are
    }
    if (!fact_finishes() && may_hide_closing(plan, is_complete)) {
      attempt(matcher_.budget(), steps_, [&] { search_closing(plan.fact); });
    }
    return is_complete;
  }

  bool search_areas(const std::vector<Area>& areas, const FactPtr& fact, const Use& use) {
    bool is_complete = true;
    for (const Area& area : areas) {
      if (area.focus.side != use.side) continue;
      bool saw_all = false;
      attempt(matcher_.budget(), steps_, [&] { saw_all = search_area(area, {fact, {}, use.backwards}); });
      is_complete = is_complete && saw_all;
    }
    return is_complete;
  }

  bool search_area(const Area& area, const tactics::Use& use) {
    const Claim& claim = use.fact->statement.conclusion;
    const match::Rule rule = use.backwards ? match::backwards(claim) : match::forwards(claim);
    if (matcher_.normalise(rule.from, Position(rule.relation)).is_variable()) return true;
    std::size_t seen = 0;
    const match::Search search{tactics::units_for(*use.fact, match::Units::visible)};
    return matcher_.instances(rule, area.focus.term, area.position, search, [&](const match::Instance& instance) {
      if (seen++ == instances_) return false;
      tactics::Application application = tactics::best_application(matcher_, goal_, use.fact, instance.substitution);
      if (!application.is_bound()) return true;
      Term result = instance.result;
      if (!result.is_ground() || !area.focus.context.is_hole()) {
        result = matcher_.normalise(plug(area.focus.context, substitute(result, application.substitution)),
                                    position_of(claim_, area.focus.side));
      }
      Offer offer{Offer::Kind::rewrite, std::move(application), use.backwards, area.focus.side, instance.redex, claim_};
      (offer.side == Side::left ? offer.result.left : offer.result.right) = std::move(result);
      if (area.focus.context.is_hole())
        offer.result.relation = tactics::relation_left(claim_.relation, *use.fact, instance.context);
      if (!add(std::move(offer))) --seen;
      // A further instance would be built only to learn that there is one.
      return !is_crowded_ || seen < instances_;
    });
  }

  // Matches both sides of the fact at once, which finds the one instance that matters among any number.
  void search_closing(const FactPtr& fact) {
    const tactics::Use use{fact};
    const Claim& claim = fact->statement.conclusion;
    if (claim.relation->is_reflexive()) {
      const auto links = tactics::find_links(matcher_, goal_, claim_, std::span(&use, 1));
      if (!links || rewrite_as(links->front(), Side::left) || rewrite_as(links->front(), Side::right)) return;
    }
    if (!Directed(claim.relation).implies(claim_.relation)) return;
    tactics::for_each_application(matcher_, goal_, use, [&](const tactics::Application& application) {
      Offer offer{.kind = Offer::Kind::apply, .application = application, .result = claim_, .closes = true};
      if (application.is_bound() && admits(offer)) found_.ranked.push_back(std::move(offer));
      return false;
    });
  }

  bool rewrite_as(const tactics::Link& link, Side side) {
    const FactPtr& fact = link.application.fact;
    const bool backwards = link.backwards != (side == Side::right);
    const Term& pattern = backwards ? fact->statement.conclusion.right : fact->statement.conclusion.left;
    if (pattern.is_variable()) return false;
    const tactics::Rewrite request{{fact, link.application.substitution, backwards}, side};
    if (tactics::is_peculiar(matcher_, goal_, request)) return false;
    tactics::for_each_candidate(matcher_, goal_, request, [&](const tactics::Candidate& candidate) {
      if (candidate.application.is_complete() && tactics::is_trivial(matcher_, candidate.result)) {
        add({Offer::Kind::rewrite, candidate.application, backwards, side, candidate.instance.redex,
             normal_claim(matcher_, candidate.result)});
      }
      return !fact_finishes();
    });
    return fact_finishes();
  }

  [[nodiscard]] std::span<Offer> offers_of_fact() { return std::span(found_.ranked).subspan(first_of_fact_); }

  [[nodiscard]] bool fact_finishes() {
    const auto offers = offers_of_fact();
    return std::any_of(offers.begin(), offers.end(), [](const Offer& offer) { return offer.finishes(); });
  }

  [[nodiscard]] bool admits(const Offer& offer) const { return !query_.admits || query_.admits(offer); }

  // False if the query does not admit it.
  bool add(Offer offer) {
    if (offer.result == claim_) return true;
    if (!admits(offer)) return false;
    offer.distance = distance_of(tactics::difference(matcher_, offer.result, kMismatchesWeighed));
    offer.closes = offer.distance == 0 && offer.result.relation->is_reflexive();
    for (Offer& earlier : offers_of_fact()) {
      if (earlier.result != offer.result) continue;
      if (offer.application.is_complete() && !earlier.application.is_complete()) earlier = std::move(offer);
      return true;
    }
    found_.ranked.push_back(std::move(offer));
    return true;
  }

  // `origins` has the number of each offer's fact.
  void rank(const std::vector<std::size_t>& origins) {
    std::vector<std::tuple<bool, std::size_t, bool, bool, bool, std::uint64_t, bool, std::size_t, std::size_t>> keys;
    for (const Offer& offer : found_.ranked) {
      const std::uint64_t size = std::uint64_t{offer.result.left.size()} + offer.result.right.size();
      const bool folds = offer.backwards && offer.fact()->defines != nullptr && !offer.closes;
      keys.emplace_back(folds, offer.distance, !offer.closes, !offer.application.is_complete(), offer.backwards, size,
                        offer.fact()->original != nullptr, origins[keys.size()], keys.size());
    }
    std::sort(keys.begin(), keys.end());
    std::vector<Offer> ranked;
    ranked.reserve(keys.size());
    for (const auto& key : keys) {
      Offer& offer = found_.ranked[std::get<8>(key)];
      if (!query_.drops_repeating_copies || !repeats(offer, ranked)) ranked.push_back(std::move(offer));
    }
    found_.ranked = std::move(ranked);
  }

  match::Matcher& matcher_;
  const tactics::Goal& goal_;
  const OfferQuery& query_;
  SymbolFilter filter_;
  std::optional<DifferingSymbols> differing_symbols_;
  Claim claim_;  // in normal form
  bool was_trivial_ = false;
  std::vector<Area> areas_;
  std::vector<Area> differing_;
  std::uint64_t steps_ = 0;
  std::size_t instances_ = 0;
  bool is_crowded_ = false;  // far more offers are to be had than are wanted
  Offers found_;
  std::size_t first_of_fact_ = 0;
};

}  // namespace

std::vector<FactPtr> usable_facts(const tactics::Goal& goal, std::span<const FactPtr> facts) {
  std::vector<FactPtr> usable;
  std::unordered_set<std::string_view> taken;
  for (auto next = goal.hypotheses.rbegin(); next != goal.hypotheses.rend(); ++next) {
    const bool is_latest = taken.insert((*next)->name).second;
    if (is_latest || is_namesake(goal, *next)) usable.push_back(*next);
  }
  SortsAtHand sorts;
  if (std::ranges::any_of(facts, [](const FactPtr& fact) { return fact->original != nullptr; })) {
    sorts.add(goal.claim);
    for (const FactPtr& hypothesis : usable) sorts.add(hypothesis->statement.conclusion);
  }
  for (const FactPtr& fact : facts) {
    if (!taken.contains(fact->name) && (!fact->original || sorts.admit(*fact))) usable.push_back(fact);
  }
  return usable;
}

Offers find_offers(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts,
                   const OfferQuery& query) {
  return OfferSearch(matcher, goal, query).run(facts);
}

std::vector<FactPtr> justifications(match::Matcher& matcher, const tactics::Goal& goal, const Claim& line,
                                    std::span<const FactPtr> facts, std::size_t limit) {
  const SymbolFilter filter(matcher.signature(), line);
  std::vector<tactics::Use> uses;
  for (const FactPtr& fact : facts) {
    if (filter.may_link(fact->statement.conclusion)) uses.push_back({fact});
  }
  const std::uint64_t steps = share_of_steps(line, uses.size());
  const std::uint64_t last_start = matcher.budget().spent() + kRequestSteps;
  std::vector<FactPtr> found;
  for (const tactics::Use& use : uses) {
    if (found.size() == limit || matcher.budget().spent() > last_start) break;
    if (!found.empty() && found.back()->name == use.fact->name) continue;
    attempt(matcher.budget(), steps, [&] {
      if (tactics::find_links(matcher, goal, line, std::span(&use, 1))) found.push_back(use.fact);
    });
  }
  return found;
}

}  // namespace modulo::ide
