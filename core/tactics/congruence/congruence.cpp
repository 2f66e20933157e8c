#include "tactics/congruence/congruence.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <unordered_set>
#include <utility>

#include "platform/stack.hpp"
#include "tactics/congruence/derivation_proof.hpp"
#include "tactics/congruence/graph.hpp"
#include "tactics/congruence/ground_search.hpp"
#include "tactics/congruence/lemmas.hpp"
#include "tactics/congruence/preorders.hpp"
#include "tactics/premises.hpp"

namespace modulo::tactics {
namespace congruence {
namespace {

constexpr std::uint64_t kFirstAllowance = 10'000;
constexpr std::uint64_t kGrowth = 4;
constexpr std::uint64_t kSecondOpinionsPerBudget = 5;
// For the short runs that look for constructors.
constexpr std::uint64_t kLeastStepsPerNode = 500;
constexpr std::uint64_t kMostStepsPerNode = 8'000;

class Inquiry {
 public:
  Inquiry(match::Matcher& matcher, const Goal& goal, const Lemmas& lemmas, Strategy strategy)
      : graph_(matcher.signature(), strategy, matcher.budget()),
        classes_(graph_.classes()),
        goal_(question(goal.claim)),
        asked_{goal.claim.relation->non_strict()} {
    for (const FactPtr& fact : goal.hypotheses) {
      if (!serves_congruence(*fact)) continue;
      hypotheses_.push_back({.fact = fact});
      for (const Premise& premise : fact->statement.premises) {
        const Relation* relation = premise.statement.conclusion.relation;
        if (!is_asked(relation)) asked_.push_back(relation->non_strict());
      }
    }
    for (const Lemma& lemma : lemmas) {
      Statement statement{.conclusion = lemma.conclusion};
      if (lemma.premise) statement.premises.push_back({"", {.conclusion = *lemma.premise}});
      hypotheses_.push_back(
          {.fact = std::make_shared<const Fact>(Fact{.statement = std::move(statement), .is_hypothesis = true}),
           .lemma = lemma});
    }
    std::vector<std::uint32_t> equations;
    for (std::uint32_t i = 0; i < hypotheses_.size(); ++i) {
      const Statement& statement = hypotheses_[i].fact->statement;
      const Relation* relation = statement.conclusion.relation;
      if (relation->is_symmetric() && statement.is_claim()) {
        equations.push_back(i);
      } else if (relation->is_symmetric() || is_asked(relation)) {
        hypotheses_[i].conclusion = question(statement.conclusion);
        for (const Premise& premise : statement.premises) {
          hypotheses_[i].premises.push_back(question(premise.statement.conclusion));
        }
        dormant_.push_back(i);
      }
    }
    assume(equations);
  }

  bool decide() {
    for (bool is_news = true;;) {
      is_news = graph_.settle() || is_news;
      if (is_news && answer(goal_)) return true;
      is_news = is_news && wake();
      if (!is_news && !graph_.deduce()) break;
    }
    return false;
  }

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] const std::vector<const Relation*>& asked() const { return asked_; }

  kernel::Theorem certify(Prover& prover) {
    prover_ = &prover;
    DerivationProver derivations(classes_, prover.session(),
                                 [&](std::uint32_t number) { return conclusion_of(number, derivations); });
    return theorem_of(goal_, derivations);
  }

 private:
  struct Question {
    Claim claim;
    NodeId left = kAbsent;
    NodeId right = kAbsent;
    std::optional<std::vector<std::uint32_t>> route;  // once it holds: the hypotheses of its relation on the way
  };
  struct Given {
    FactPtr fact;
    std::optional<Lemma> lemma;  // that the fact states
    Question conclusion;         // unless it is a bare equation
    std::vector<Question> premises;
    std::optional<kernel::Theorem> theorem;
  };

  [[nodiscard]] bool is_asked(const Relation* relation) const {
    return std::ranges::find(asked_, relation->non_strict()) != asked_.end();
  }

  Question question(const Claim& claim) {
    const Relation* relation = equivalence_of(claim.relation);
    return {claim, graph_.node_of(claim.left, relation), graph_.node_of(claim.right, relation), std::nullopt};
  }

  // An equation can bring in a further equivalence, at an argument, and so further equations.
  void assume(const std::vector<std::uint32_t>& equations) {
    for (std::size_t done = 0; done < graph_.relations().size() || graph_.lift();) {
      if (done == graph_.relations().size()) continue;
      const Relation* relation = graph_.relations()[done++];
      for (const std::uint32_t number : equations) {
        const Claim& claim = hypotheses_[number].fact->statement.conclusion;
        if (claim.relation == relation ||
            (claim.relation == equality() && instantiates(relation->sort, claim.left.sort()))) {
          graph_.assume(claim, relation, number);
        }
      }
    }
  }

  // Puts in force the hypotheses whose premises now hold, and says whether there were any.
  bool wake() {
    const auto wakes = [&](std::uint32_t number) {
      Given& given = hypotheses_[number];
      if (!std::ranges::all_of(given.premises, [&](Question& premise) { return answer(premise); })) return false;
      const Question& stated = given.conclusion;
      if (stated.claim.relation->is_symmetric()) {
        const Derivation reason{
            .kind = Derivation::Kind::hypothesis, .left = {stated.left}, .right = {stated.right}, .first = number};
        classes_.equate(stated.left, stated.right, classes_.record(reason));
      } else {
        comparisons_.push_back(number);
      }
      return true;
    };
    return std::erase_if(dormant_, wakes) > 0;
  }

  bool answer(Question& asked) {
    classes_.budget().spend();
    if (!asked.route) asked.route = find_route(asked);
    return asked.route.has_value();
  }

  [[nodiscard]] std::optional<std::vector<std::uint32_t>> find_route(const Question& asked) const {
    const Relation* relation = asked.claim.relation;
    const NodeId start = classes_.root(asked.left);
    const NodeId end = classes_.root(asked.right);
    if (relation->is_reflexive() && start == end) return std::vector<std::uint32_t>();
    if (relation->is_symmetric()) return std::nullopt;

    classes_.budget().spend(4 * comparisons_.size());
    boost::unordered_flat_map<NodeId, std::vector<std::uint32_t>> leaving;
    for (const std::uint32_t number : comparisons_) {
      const Question& stated = hypotheses_[number].conclusion;
      if (stated.claim.relation->non_strict() == relation->non_strict())
        leaving[classes_.root(stated.left)].push_back(number);
    }
    // A class, and whether the way to it holds a hypothesis of the relation itself, if it needs one.
    using Stop = std::pair<NodeId, bool>;
    const Stop first{start, relation->is_reflexive()};
    const Stop last{end, true};
    boost::unordered_flat_map<Stop, std::pair<Stop, std::uint32_t>> reached_by;
    std::vector<Stop> reached{first};
    const bool is_transitive = relation->non_strict()->is_reflexive();
    for (std::size_t done = 0; done < reached.size(); ++done) {
      const Stop from = reached[done];
      for (const std::uint32_t number : leaving[from.first]) {
        const Question& stated = hypotheses_[number].conclusion;
        const Stop next{classes_.root(stated.right), from.second || stated.claim.relation == relation};
        if (reached_by.emplace(next, std::pair(from, number)).second && is_transitive) reached.push_back(next);
      }
    }
    if (!reached_by.contains(last)) return std::nullopt;
    std::vector<std::uint32_t> route;
    for (Stop stop = last; stop != first; stop = reached_by.at(stop).first) route.push_back(reached_by.at(stop).second);
    std::ranges::reverse(route);
    return route;
  }

  kernel::Theorem theorem_of(const Question& answered, DerivationProver& derivations) {
    std::vector<kernel::Theorem> links;
    NodeId reached = answered.left;
    for (const std::uint32_t number : answered.route.value()) {
      derivations.connect(reached, hypotheses_[number].conclusion.left, links);
      links.push_back(platform::deep([&] { return conclusion_of(number, derivations); }));
      reached = hypotheses_[number].conclusion.right;
    }
    derivations.connect(reached, answered.right, links);
    return prover_->session().chain(answered.claim, std::move(links));
  }

  kernel::Theorem conclusion_of(std::uint32_t number, DerivationProver& derivations) {
    Given& given = hypotheses_[number];
    if (given.premises.empty() && !given.lemma) return prover_->theorem_of(given.fact);
    if (given.theorem) return *given.theorem;
    std::vector<kernel::Theorem> premises;
    premises.reserve(given.premises.size());
    for (const Question& premise : given.premises) premises.push_back(theorem_of(premise, derivations));
    kernel::Session& session = prover_->session();
    if (given.lemma) {
      given.theorem = prove_lemma(session, graph_.signature(), *given.lemma, std::move(premises));
    } else {
      given.theorem = session.instantiate(prover_->theorem_of(given.fact), {}, std::move(premises));
    }
    return *given.theorem;
  }

  Graph graph_;
  Classes& classes_;
  Question goal_;
  std::vector<const Relation*> asked_;  // the relations of the goal and of the premises, none of them strict
  std::vector<Given> hypotheses_;
  std::vector<std::uint32_t> dormant_;      // those that wait for their premises
  std::vector<std::uint32_t> comparisons_;  // those in force whose relation is not an equivalence
  Prover* prover_ = nullptr;
};

// The goal follows if it has one of these.
struct Finding {
  std::unique_ptr<Inquiry> inquiry;
  std::optional<std::vector<Link>> links;
};

// Completion has said no, but may have been blind to a way.
Finding second_opinion(match::Matcher& matcher, const Goal& goal, const Inquiry& inquiry) {
  const bool is_graph_complete = inquiry.graph().gap().empty();
  std::string gap = is_graph_complete ? unused_monotonicity(matcher, goal, inquiry.asked()) : inquiry.graph().gap();
  if (gap.empty() && inquiry.graph().has_long_numerals())
    gap = "a large numeral may be split in more ways than were tried";
  if (gap.empty()) return {};
  SearchOutcome found = search_ground(matcher, goal, matcher.budget().allowed() / kSecondOpinionsPerBudget);
  if (found.links || (found.is_refuted && is_graph_complete)) return {.links = std::move(found.links)};
  throw LimitError("`congruence` cannot tell whether the goal follows: " + gap);
}

// The strategies take turns, from scratch and with growing allowances, until one has an answer.
Finding take_turns(match::Matcher& matcher, const Goal& goal, const Lemmas& lemmas) {
  Budget& budget = matcher.budget();
  std::deque<Strategy> turns{Strategy::shorten, Strategy::unfold, Strategy::absorb, Strategy::cancel};
  for (std::uint64_t allowance = kFirstAllowance;; turns.pop_front()) {
    const Strategy strategy = turns.front();
    const bool can_prove = strategy == Strategy::shorten || strategy == Strategy::unfold;
    const std::uint64_t before = budget.spent();
    auto inquiry = std::make_unique<Inquiry>(matcher, goal, lemmas, strategy);
    const Graph& graph = inquiry->graph();
    if (!can_prove && !graph.has_sums()) continue;
    if (strategy == Strategy::shorten) allowance = kGrowth * std::max(allowance, budget.spent() - before);
    bool follows = false;
    const bool has_rivals = graph.has_sums() || graph.has_products();
    if (budget.within(has_rivals ? allowance : budget.allowed() - budget.spent(),
                      [&] { follows = inquiry->decide(); })) {
      if (!follows) return second_opinion(matcher, goal, *inquiry);
      if (can_prove) return {std::move(inquiry)};
      continue;
    }
    turns.push_back(strategy);
    if (strategy != Strategy::unfold) continue;
    SearchOutcome found = search_ground(matcher, goal, allowance / 2);
    // With `assoc` alone, the language promises `not-equal` only once completion has finished.
    const bool is_refuted = found.is_refuted && graph.gap().empty() && !graph.has_products() && lemmas.empty();
    if (found.links || is_refuted) return {.links = std::move(found.links)};
  }
}

void add_subterms(const Statement& statement, std::vector<Term>& subterms, Budget& budget) {
  for_each_term(statement, [&](const Term& side) {
    for_each_subterm(side, [&](const Term& node) {
      budget.spend();
      subterms.push_back(node);
      return true;
    });
  });
}

bool add_new_lemmas(const Graph& graph, const Claim& goal, Lemmas& lemmas) {
  const std::size_t earlier = lemmas.size();
  for (const auto find : {constructor_lemmas, successor_lemmas}) {
    for (Lemma& lemma : find(graph, goal)) {
      graph.classes().budget().spend(earlier / 4);
      const auto known = std::span(lemmas).first(earlier);
      if (std::ranges::find(known, lemma) == known.end()) lemmas.push_back(std::move(lemma));
    }
  }
  return lemmas.size() > earlier;
}

// Short runs of completion show which constructors meet, and what that gives may make more of them meet. A run need
// not finish to be of use. Gives the run that proves the goal, if one does.
std::unique_ptr<Inquiry> learn_from_constructors(match::Matcher& matcher, const Goal& goal, Lemmas& lemmas) {
  for (std::uint64_t steps_per_node = kLeastStepsPerNode; steps_per_node <= kMostStepsPerNode;) {
    auto inquiry = std::make_unique<Inquiry>(matcher, goal, lemmas, Strategy::shorten);
    bool follows = false;
    const bool has_finished = matcher.budget().within(steps_per_node * inquiry->graph().classes().size(),
                                                      [&] { follows = inquiry->decide(); });
    if (follows) return inquiry;
    if (!add_new_lemmas(inquiry->graph(), goal.claim, lemmas) && has_finished) break;
    // A run that is cut short can go on giving consequences for ever, so there are only a few of those.
    if (!has_finished) steps_per_node *= 2;
  }
  return nullptr;
}

Finding inquire(match::Matcher& matcher, const Goal& goal) {
  Budget& budget = matcher.budget();
  const Signature& signature = matcher.signature();
  std::vector<Term> subterms;
  for (const FactPtr& fact : goal.hypotheses) {
    if (serves_congruence(*fact)) add_subterms(fact->statement, subterms, budget);
  }
  const bool has_constructors = std::ranges::any_of(subterms, [&](const Term& term) {
    const bool is_number = is_one(term.symbol()) || term.is_numeral();
    return is_number ? signature.data_type(term.sort()) != nullptr : signature.is_constructor(term.symbol());
  });
  add_subterms({.conclusion = goal.claim}, subterms, budget);
  Lemmas lemmas = call_lemmas(subterms, budget);
  Finding finding;
  if (has_constructors) {
    budget.within(budget.allowed() / kSecondOpinionsPerBudget,
                  [&] { finding.inquiry = learn_from_constructors(matcher, goal, lemmas); });
  }
  return finding.inquiry ? std::move(finding) : take_turns(matcher, goal, lemmas);
}

}  // namespace
}  // namespace congruence

bool serves_congruence(const Fact& hypothesis) {
  return hypothesis.statement.variables.empty() &&
         std::ranges::all_of(hypothesis.statement.premises, &Statement::is_claim, &Premise::statement);
}

bool follows_by_congruence(match::Matcher& matcher, const Goal& goal) {
  if (is_trivial(matcher, goal.claim)) return true;
  const congruence::Finding finding = congruence::inquire(matcher, goal);
  return finding.inquiry || finding.links;
}

bool close_by_congruence(Prover& prover) {
  if (is_trivial(prover.matcher(), prover.goal().claim)) {
    prover.reflexivity();
    return true;
  }
  const congruence::Finding finding = congruence::inquire(prover.matcher(), prover.goal());
  if (!finding.inquiry && !finding.links) return false;
  const auto certify = [&](const Goal&, const Claim& claim) {
    return finding.links ? prover.theorem_of(claim, *finding.links) : finding.inquiry->certify(prover);
  };
  prover.close_by({.automation = certify});
  return true;
}

}  // namespace modulo::tactics
