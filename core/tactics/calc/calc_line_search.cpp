// From each end of the line, the hints nearest to it reach layers of terms. One hint must then bridge two layers: an
// instance of one of its sides in one layer, whose result matches a term of the other. Any of these enumerations may be
// astronomically long while another answers at once, so they take turns, with an allowance that doubles each round.
#include "tactics/calc/calc_line_search.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "platform/stack.hpp"
#include "tactics/matching.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::tactics {
namespace {

constexpr std::uint64_t kFirstAllowance = 4096;
constexpr std::uint64_t kStepsPerTermKept = 64;
// A search that has gone on this long seldom succeeds, and holds much memory. Its further steps count fivefold.
constexpr std::uint64_t kStepsAtPlainCost = 10'000'000;
constexpr std::uint64_t kSurcharge = 4;
constexpr std::uint32_t kSampleGrowth = 16;
constexpr std::uint64_t kMostSharesWorthTrying = 100'000;

struct Reached {
  Term term;               // in normal form
  std::size_t parent = 0;  // in the layer before
  Link link;
};

struct Layer {
  std::vector<Reached> terms;
  std::unordered_map<Term, std::size_t> numbers;

  void add(Reached reached) {
    if (numbers.emplace(reached.term, terms.size()).second) terms.push_back(std::move(reached));
  }
};

// One enumeration: of one hint, in one direction, over the terms of one layer.
struct Sweep {
  bool bridges;  // otherwise it fills the next layer
  Side end;
  std::size_t depth;
  bool backwards;
  match::Places places;
  const Use* use;  // one of the facts that the hint names
  std::size_t terms_done = 0;
  std::size_t targets_known = 0;
};

Side opposite(Side side) {
  return side == Side::left ? Side::right : Side::left;
}

// Finds whether a variable stands under two equivalences.
struct EquivalenceSurvey {
  const Signature& signature;
  std::unordered_map<const Symbol*, const Relation*> seen;

  bool finds_mixture(const Term& pattern, const Position& position) {
    if (!pattern.has_variables()) return false;
    if (pattern.is_variable()) {
      const Relation* equivalence = signature.equivalence_at(position);
      return seen.emplace(pattern.symbol(), equivalence).first->second != equivalence;
    }
    const Term node = signature.laws(pattern.symbol(), position).assoc ? pattern : unfold(pattern);
    for (std::size_t i = 0; i < node.arguments().size(); ++i) {
      const Position below = signature.argument_position(position, node, i);
      if (platform::deep([&] { return finds_mixture(node.arguments()[i], below); })) return true;
    }
    return false;
  }
};

class LineSearch {
 public:
  LineSearch(match::Matcher& matcher, const Goal& goal, const Claim& line, std::span<const Use> hints)
      : matcher_(matcher), goal_(goal), relation_(line.relation), layers_(2 * hints.size()) {
    for (const Use& hint : hints) hints_.push_back(hint.members());
    layer(Side::left, 0).add({matcher.normalise(line.left, position(Side::left))});
    layer(Side::right, 0).add({matcher.normalise(line.right, position(Side::right))});
  }

  std::optional<std::vector<Link>> run() {
    Budget& budget = matcher_.budget();
    const std::uint64_t start = budget.spent();
    std::vector<Sweep> sweeps = plan();
    for (std::uint64_t allowance = kFirstAllowance;; allowance = std::min(2 * allowance, UINT64_MAX / 4)) {
      bool is_exhausted = true;
      for (Sweep& sweep : sweeps) {
        const std::uint64_t before = budget.spent();
        is_exhausted = budget.within(allowance, [&] { resume(sweep); }) && is_exhausted;
        if (found_) return std::move(found_);
        if (before - start > kStepsAtPlainCost) budget.spend(kSurcharge * (budget.spent() - before));
      }
      if (is_exhausted) return std::nullopt;
    }
  }

 private:
  Layer& layer(Side end, std::size_t depth) { return layers_[2 * depth + (end == Side::left ? 0 : 1)]; }
  Layer& targets(const Sweep& sweep) { return layer(opposite(sweep.end), hints_.size() - 1 - sweep.depth); }
  [[nodiscard]] Position position(Side end) const { return position_in_goal(relation_, end); }
  // Layers are filled in order and before any bridge, so a round in which nothing was cut short has seen everything.
  [[nodiscard]] std::vector<Sweep> plan() const {
    std::vector<Sweep> sweeps;
    const auto add = [&](bool bridges, std::size_t depth, match::Places places) {
      for (const bool backwards : {false, true}) {
        for (const Side end : {Side::left, Side::right}) {
          for (const Use& use : hints_[end == Side::left ? depth : hints_.size() - 1 - depth]) {
            if (!can_rewrite(*use.fact)) continue;
            sweeps.push_back({bridges, end, depth, backwards != (end == Side::right), places, &use});
          }
        }
      }
    };
    for (std::size_t depth = 0; depth + 1 < hints_.size(); ++depth) {
      add(false, depth, match::Places::shown);
      add(false, depth, match::Places::joined);
    }
    for (const match::Places places : {match::Places::shown, match::Places::joined}) {
      for (std::size_t depth = 0; depth < hints_.size(); ++depth) {
        if (relation_->is_reflexive()) {
          add(true, depth, places);
          continue;
        }
        for (const Use& use : hints_[depth]) {
          if (places != match::Places::shown || use.fact->statement.conclusion.relation != relation_) continue;
          sweeps.push_back({true, Side::left, depth, false, places, &use});
        }
      }
    }
    return sweeps;
  }

  void resume(Sweep& sweep) {
    if (sweep.bridges) {
      const std::size_t count = targets(sweep).terms.size();
      if (std::exchange(sweep.targets_known, count) != count) sweep.terms_done = 0;
      if (count == 0) return;
    }
    const Layer& sources = layer(sweep.end, sweep.depth);
    const match::Rule rule = rule_of(*sweep.use, sweep.backwards);
    const match::Search search = search_for(*sweep.use->fact, match::Units::any, sweep.places);
    for (; !found_ && sweep.terms_done < sources.terms.size(); ++sweep.terms_done) {
      const Term& source = sources.terms[sweep.terms_done].term;
      if (sweep.bridges && !relation_->is_reflexive()) {
        bridge_whole(sweep, source);
      } else {
        matcher_.instances(rule, source, position(sweep.end), search, [&](const match::Instance& instance) {
          return sweep.bridges ? bridge(sweep, rule, instance) : extend(sweep, instance);
        });
      }
    }
  }

  static Link link_of(const Sweep& sweep, const Application& application, const Term& context) {
    return {application, context, sweep.backwards != (sweep.end == Side::right)};
  }

  // This and the functions below return false once the line is proved.
  bool extend(const Sweep& sweep, const match::Instance& instance) {
    return for_each_complete_application(
        matcher_, goal_, sweep.use->fact, instance.substitution, [&](const Application& application) {
          matcher_.budget().spend(kStepsPerTermKept);
          const Term result =
              matcher_.normalise(substitute(instance.result, application.substitution), position(sweep.end));
          layer(sweep.end, sweep.depth + 1)
              .add({result, sweep.terms_done, link_of(sweep, application, instance.context)});
          return true;
        });
  }

  bool bridge(const Sweep& sweep, const match::Rule& rule, const match::Instance& instance) {
    const Layer& far = targets(sweep);
    if (instance.result.is_ground()) {
      const auto target = far.numbers.find(instance.result);
      if (target != far.numbers.end() && !conclude(sweep, instance.context, target->second, instance.substitution))
        return false;
    } else if (!match_targets(sweep, instance.context, {}, instance.result, instance.substitution) ||
               !bridge_by_premises(sweep, instance)) {
      return false;
    }
    if (instance.choice != 1) return true;

    // The near side fixed each variable only up to its own equivalence, and the far side may ask for more.
    EquivalenceSurvey survey{matcher_.signature(), {}};
    if (!survey.finds_mixture(rule.from, instance.position) && !survey.finds_mixture(rule.to, instance.position))
      return true;
    const Substitution sorts{{}, settled(instance.substitution).sorts};
    return match_targets(sweep, instance.context, plug(instance.context, substitute(rule.from, sorts)),
                         plug(instance.context, substitute(rule.to, sorts)), settled({rule.given.terms, sorts.sorts}));
  }

  // A premise may say which operator an open function is, and its call then matches what it did not before.
  bool bridge_by_premises(const Sweep& sweep, const match::Instance& instance) {
    if (!instance.result.has_calls() || sweep.use->fact->statement.premises.empty()) return true;
    const Layer& far = targets(sweep);
    return for_each_complete_application(
        matcher_, goal_, sweep.use->fact, instance.substitution, [&](const Application& application) {
          const auto target = far.numbers.find(
              matcher_.normalise(substitute(instance.result, application.substitution), position(sweep.end)));
          return target == far.numbers.end() ||
                 conclude(sweep, instance.context, target->second, application.substitution);
        });
  }

  void bridge_whole(const Sweep& sweep, const Term& source) {
    const Use& use = *sweep.use;
    const std::vector<Reached>& far = targets(sweep).terms;
    for (std::size_t target = 0; !found_ && target < far.size(); ++target) {
      match_claim(matcher_, use.fact->statement.conclusion, {source, relation_, far[target].term}, use.given,
                  [&](const Substitution& values) { return conclude(sweep, {}, target, values); });
    }
  }

  // Matches `far_pattern` against each target, together with `near_pattern`, if there is one, against the source.
  bool match_targets(const Sweep& sweep, const Term& context, const Term& near_pattern, const Term& far_pattern,
                     const Substitution& given) {
    std::vector<match::Equation> equations{{far_pattern, {}, position(opposite(sweep.end))}};
    if (near_pattern) {
      equations.push_back(
          {near_pattern, layer(sweep.end, sweep.depth).terms[sweep.terms_done].term, position(sweep.end)});
    }
    const std::vector<Reached>& far = targets(sweep).terms;
    for (std::size_t target = 0; target < far.size(); ++target) {
      matcher_.budget().spend();
      equations[0].subject = far[target].term;
      const auto visit = [&](const Substitution& values) { return conclude(sweep, context, target, values); };
      if (!matcher_.match(equations, given, match::Units::any, visit)) return false;
    }
    return true;
  }

  bool conclude(const Sweep& sweep, const Term& context, std::size_t target, const Substitution& values) {
    return for_each_complete_application(matcher_, goal_, sweep.use->fact, values, [&](const Application& application) {
      std::vector<Link> links = links_back(sweep.end, sweep.depth, sweep.terms_done);
      std::ranges::reverse(links);
      links.push_back(link_of(sweep, application, context));
      for (Link& link : links_back(opposite(sweep.end), hints_.size() - 1 - sweep.depth, target))
        links.push_back(std::move(link));
      if (sweep.end == Side::right) std::ranges::reverse(links);
      found_ = std::move(links);
      return false;
    });
  }

  // From a term that was reached back to its end of the line.
  std::vector<Link> links_back(Side end, std::size_t depth, std::size_t number) {
    std::vector<Link> links;
    for (; depth > 0; --depth) {
      const Reached& reached = layer(end, depth).terms[number];
      links.push_back(reached.link);
      number = reached.parent;
    }
    return links;
  }

  match::Matcher& matcher_;
  const Goal& goal_;
  const Relation* relation_;
  std::vector<std::vector<Use>> hints_;
  std::vector<Layer> layers_;
  std::optional<std::vector<Link>> found_;
};

}  // namespace

std::optional<std::vector<Link>> find_links(match::Matcher& matcher, const Goal& goal, const Claim& line,
                                            std::span<const Use> hints) {
  if (hints.empty()) return is_trivial(matcher, line) ? std::optional(std::vector<Link>()) : std::nullopt;
  // The ways to split one large numeral would keep a sweep from ever reaching the rest of the term.
  for (std::uint32_t width = 1;; width *= kSampleGrowth) {
    std::optional<std::vector<Link>> links;
    const std::uint64_t skipped =
        matcher.sampling_numerals(width, [&] { links = LineSearch(matcher, goal, line, hints).run(); });
    if (links || skipped == 0) return links;
    if (width > 1 && skipped > kMostSharesWorthTrying) {
      throw LimitError(
          "the hints can split a large numeral in too many ways, and the likeliest do not prove the line: `with` can "
          "give their variables values");
    }
  }
}

}  // namespace modulo::tactics
