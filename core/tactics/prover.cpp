#include "tactics/prover.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "tactics/certifier.hpp"
#include "tactics/matching.hpp"

namespace modulo::tactics {
namespace {

using kernel::Direction;
using kernel::Theorem;

StepError not_trivial(const Claim& claim) {
  return StepError(claim.relation->is_reflexive() ? Reason::sides_differ : Reason::not_reflexive, claim);
}

// No match can fix a variable that the fact only binds.
void require_bindable(const Use& hint, const Claim& line) {
  if (!hint.namesakes.empty()) return;
  const Statement& statement = hint.fact->statement;
  std::unordered_set<const Symbol*> mentioned;
  for_each_term({{}, statement.premises, statement.conclusion}, [&](const Term& term) {
    for (const Term& variable : variables_of(term)) mentioned.insert(variable.symbol());
  });
  StepError error(Reason::unbound_variables, line, hint.fact);
  for (const Term& variable : statement.variables) {
    if (!mentioned.contains(variable.symbol()) && !hint.given.value_of(variable)) error.variables.push_back(variable);
  }
  if (!error.variables.empty()) throw error;  // NOLINT(*-throw-by-value-*): it is filled in first
}

Subgoal with_claim(const Goal& goal, Claim claim) {
  return {{goal.locals, goal.fixed_sorts, goal.hypotheses, std::move(claim)}, nullptr};
}

Claim normal_claim(match::Matcher& matcher, const Claim& claim) {
  return {matcher.normalise(claim.left, position_in_goal(claim.relation, Side::left)), claim.relation,
          matcher.normalise(claim.right, position_in_goal(claim.relation, Side::right))};
}

// A rewrite of one side, as a link between the claim that is known, or is to be proved next, and the one that follows.
struct SideChange {
  Claim known;
  Claim follows;
  Side side;
  Term context;
  Direction direction;

  [[nodiscard]] Theorem link(kernel::Session& session, const Theorem& instance) const {
    // The instance of a strict order that is a whole side stays strict, which the goal that is left then need not be.
    const bool is_strict = known.relation != follows.relation;
    const Relation* relation = is_strict ? follows.relation : rewriting_relation(known.relation);
    const Claim claim =
        side == Side::left ? Claim{follows.left, relation, known.left} : Claim{known.right, relation, follows.right};
    return session.chain(claim, {is_strict ? instance : session.in_context(context, instance, relation, direction)});
  }

  [[nodiscard]] Theorem join(kernel::Session& session, const Theorem& link, const Theorem& rest) const {
    return session.chain(follows, side == Side::left ? std::vector{link, rest} : std::vector{rest, link});
  }
};

SideChange change_of(const Goal& goal, const Rewrite& request, const Candidate& chosen) {
  const bool in_goal = !request.hypothesis;
  const bool runs_leftwards = (chosen.side == Side::right) == in_goal;
  return {in_goal ? chosen.result : request.hypothesis->statement.conclusion, in_goal ? goal.claim : chosen.result,
          chosen.side, chosen.instance.context,
          request.use.backwards != runs_leftwards ? Direction::backwards : Direction::forwards};
}

}  // namespace

struct Prover::State {
  struct Waiting {
    std::shared_ptr<const Goal> goal;
    ProofTree::Node node;
  };

  explicit State(match::Matcher& shared) : matcher(shared), certifier(shared) {}

  Waiting waiting(Subgoal subgoal) {
    return {std::make_shared<const Goal>(std::move(subgoal.goal)), certifier.tree().add(std::move(subgoal.scope))};
  }

  // The two functions that change the goals. A step calls them last, once nothing can fail.

  void refine(std::vector<Subgoal> subgoals, ProofTree::Combine combine) {
    const ProofTree::Node parent = goals.back().node;
    goals.pop_back();
    std::vector<ProofTree::Node> children(subgoals.size());
    for (std::size_t i = subgoals.size(); i-- > 0;)
      children[i] = goals.emplace_back(waiting(std::move(subgoals[i]))).node;
    certifier.tree().justify(parent, std::move(children), std::move(combine));
  }

  // Adds one, or replaces `old`.
  void set_hypothesis(FactPtr hypothesis, const FactPtr& old = {}) {
    Goal goal = *goals.back().goal;
    if (old) {
      goal.hypotheses.replace(old, std::move(hypothesis));
    } else {
      goal.hypotheses.push_back(std::move(hypothesis));
    }
    goals.back().goal = std::make_shared<const Goal>(std::move(goal));
  }

  void add_premise_goals(const Goal& goal, const Application& application, std::vector<Subgoal>& subgoals) {
    for (const Obligation& obligation : application.premises) {
      if (obligation.closed != Obligation::Closed::no) continue;
      subgoals.push_back(certifier.open(goal, obligation.premise.statement, Clash::rename));
    }
  }

  void rewrite_goal(const Goal& goal, const Application& application, const SideChange& change) {
    kernel::Session& session = certifier.session();
    std::vector<Subgoal> subgoals{with_claim(goal, change.known)};
    if (application.is_complete()) {
      const Theorem link = change.link(session, certifier.theorem_of(application));
      return refine(std::move(subgoals),
                    [=, &session](const std::vector<Theorem>& parts) { return change.join(session, link, parts[0]); });
    }
    add_premise_goals(goal, application, subgoals);
    refine(std::move(subgoals), [=, &session, use = certifier.pending(application)](const std::vector<Theorem>& parts) {
      return change.join(session, change.link(session, use.complete(session, std::span(parts).subspan(1))), parts[0]);
    });
  }

  void rewrite_hypothesis(const Goal& goal, const FactPtr& old, const Application& application,
                          const SideChange& change) {
    kernel::Session& session = certifier.session();
    const Theorem before = certifier.theorem_of(old);
    if (application.is_complete()) {
      const Theorem link = change.link(session, certifier.theorem_of(application));
      return set_hypothesis(certifier.hypothesis(*old, change.join(session, link, before)), old);
    }
    // The premises are proved later, so the goal first assumes the new hypothesis.
    std::vector<Subgoal> subgoals{certifier.open(
        goal, {{}, {{old->name, {.conclusion = change.follows}, old->has_automatic_name}}, goal.claim}, Clash::rename)};
    Hypotheses& hypotheses = subgoals[0].goal.hypotheses;
    FactPtr assumed = hypotheses.back();
    hypotheses = goal.hypotheses;
    hypotheses.replace(old, std::move(assumed));
    add_premise_goals(goal, application, subgoals);
    refine(std::move(subgoals), [=, &session, use = certifier.pending(application)](const std::vector<Theorem>& parts) {
      const Theorem link = change.link(session, use.complete(session, std::span(parts).subspan(1)));
      return session.instantiate(parts[0], {}, {change.join(session, link, before)});
    });
  }

  Theorem prove(const Goal& goal, const Claim& claim, const Hints& hints) {
    if (hints.automation) {
      const Theorem theorem = hints.automation(goal, claim);
      const bool is_exact = theorem.statement().is_claim() && theorem.claim() == claim;
      return is_exact ? theorem : certifier.session().chain(claim, {theorem});
    }
    const auto links = find_links(matcher, goal, claim, hints.uses);
    if (!links) std::ranges::for_each(hints.uses, [&](const Use& hint) { require_bindable(hint, claim); });
    if (!links) throw hints.uses.empty() ? not_trivial(claim) : StepError(Reason::hints_fail, claim);
    return certifier.line(claim, *links);
  }

  void close_with(const Theorem& theorem) {
    refine({}, [theorem](const std::vector<Theorem>&) { return theorem; });
  }

  match::Matcher& matcher;
  Certifier certifier;
  std::vector<Waiting> goals;          // the first is at the back
  std::vector<std::size_t> hidden{0};  // how many of them each focus hides, the innermost last
  std::vector<ProofTree::Node> roots;  // the statement's, then one for each `have` that became a goal
};

Prover::Prover(match::Matcher& matcher, const Statement& statement) : state_(std::make_unique<State>(matcher)) {
  reporting_refusals(
      [&] { state_->goals.push_back(state_->waiting(state_->certifier.open({}, statement, Clash::hide))); });
  state_->roots.push_back(state_->goals.back().node);
}

Prover::~Prover() = default;

std::size_t Prover::goal_count() const {
  return state_->goals.size() - state_->hidden.back();
}

const Goal& Prover::goal(std::size_t index) const {
  return *shared_goal(index);
}

std::shared_ptr<const Goal> Prover::shared_goal(std::size_t index) const {
  if (index >= goal_count()) throw StepError(Reason::no_goal);
  return state_->goals[state_->goals.size() - 1 - index].goal;
}

Rewritten Prover::rewrite(const Rewrite& request) {
  const std::shared_ptr<const Goal> before = shared_goal();
  Rewritten outcome{choose_candidate(matcher(), *before, request)};
  const Candidate& chosen = outcome.chosen;
  outcome.rival = find_rival(matcher(), *before, request, chosen);
  outcome.is_peculiar = chosen.instance.place.is_joined || is_peculiar(matcher(), *before, request);
  const SideChange change = change_of(*before, request, chosen);
  reporting_refusals([&] {
    if (request.hypothesis) return state_->rewrite_hypothesis(*before, request.hypothesis, chosen.application, change);
    state_->rewrite_goal(*before, chosen.application, change);
  });
  return outcome;
}

void Prover::reflexivity() {
  close_by({});
}

void Prover::normalise(const FactPtr& hypothesis) {
  const Goal& current = goal();
  if (!hypothesis) return advance({}, normal_claim(matcher(), current.claim));
  restate(hypothesis, {}, normal_claim(matcher(), claim_to_change(hypothesis)));
}

void Prover::restate(const FactPtr& hypothesis, std::vector<Theorem> before, const Claim& claim,
                     std::span<const Theorem> after) {
  reporting_refusals([&] {
    before.push_back(theorem_of(hypothesis));
    before.insert(before.end(), after.begin(), after.end());
    state_->set_hypothesis(state_->certifier.hypothesis(*hypothesis, session().chain(claim, std::move(before))),
                           hypothesis);
  });
}

void Prover::symmetry() {
  const Claim claim = goal().claim;
  if (!claim.relation->is_symmetric()) throw StepError(Reason::not_symmetric, claim);
  state_->refine({with_claim(goal(), turned(claim))}, [claim, &rules = session()](const std::vector<Theorem>& parts) {
    return rules.in_context(Term::hole(claim.left.sort()), parts[0], claim.relation, Direction::backwards);
  });
}

void Prover::transitivity(const Term& middle) {
  const Claim claim = goal().claim;
  if (!claim.relation->non_strict()->is_reflexive()) throw StepError(Reason::not_transitive, claim);
  reporting_refusals([&] {
    if (!middle.is_ground() || middle.sort() != claim.left.sort())
      throw kernel::Refusal("the term does not fit the goal");
  });
  state_->refine(
      {with_claim(goal(), {claim.left, claim.relation, middle}),
       with_claim(goal(), {middle, claim.relation, claim.right})},
      [claim, &rules = session()](std::vector<Theorem> parts) { return rules.chain(claim, std::move(parts)); });
}

Application Prover::apply(const Use& use, std::optional<std::size_t> subst) {
  const std::shared_ptr<const Goal> before = shared_goal();
  Application application = choose_application(matcher(), *before, use, subst);
  reporting_refusals([&] {
    if (application.is_complete()) return close({theorem_of(application)});
    std::vector<Subgoal> subgoals;
    state_->add_premise_goals(*before, application, subgoals);
    state_->refine(
        std::move(subgoals),
        [claim = before->claim, &rules = session(), pending = state_->certifier.pending(application)](
            const std::vector<Theorem>& parts) { return rules.chain(claim, {pending.complete(rules, parts)}); });
  });
  return application;
}

void Prover::have(const std::string& name, const Statement& statement) {
  reporting_refusals([&] {
    State::Waiting first = state_->waiting(state_->certifier.open(goal(), statement, Clash::hide));
    state_->set_hypothesis(state_->certifier.promise({name, statement}, first.node));
    state_->roots.push_back(first.node);
    state_->goals.push_back(std::move(first));
  });
}

void Prover::have(const std::string& name, const Statement& statement, const Hints& hints) {
  reporting_refusals([&] {
    Certifier& certifier = state_->certifier;
    const Subgoal inner = certifier.open(goal(), statement, Clash::hide);
    const Theorem proof = state_->prove(inner.goal, inner.goal.claim, hints);
    if (certifier.has_given_up()) return state_->set_hypothesis(certifier.promise({name, statement}, std::nullopt));
    state_->set_hypothesis(certifier.hypothesis({name}, inner.scope ? session().close(inner.scope, proof) : proof));
  });
}

void Prover::admit() {
  if (goal_count() == 0) throw StepError(Reason::no_goal);
  state_->goals.pop_back();
  state_->certifier.give_up();
}

void Prover::close_by(const Hints& hints) {
  state_->close_with(prove(goal().claim, hints));
}

void Prover::focus(const std::shared_ptr<const Goal>& goal) {
  const auto first = state_->goals.rbegin();
  const auto end = first + static_cast<std::ptrdiff_t>(goal_count());
  const auto found = std::ranges::find(first, end, goal, &State::Waiting::goal);
  if (found == end) throw StepError(Reason::no_goal);
  std::rotate(first, found, found + 1);
  state_->hidden.push_back(state_->goals.size() - 1);
}

void Prover::finish_focus() {
  close_trivial_goals();
  if (state_->hidden.size() > 1) state_->hidden.pop_back();
}

void Prover::abandon_focus() {
  while (goal_count() > 0) admit();
  finish_focus();
}

void Prover::close_trivial_goals() {
  while (goal_count() > 0) {
    if (!is_trivial(matcher(), goal().claim)) throw StepError(Reason::goal_left, goal().claim);
    close({});
  }
}

std::optional<Theorem> Prover::qed() {
  close_trivial_goals();
  if (state_->certifier.has_given_up()) return std::nullopt;
  return reporting_refusals([&] {
    ProofTree& tree = state_->certifier.tree();
    for (const ProofTree::Node root : state_->roots) tree.theorem(root, session());
    return tree.theorem(state_->roots[0], session());
  });
}

match::Matcher& Prover::matcher() const {
  return state_->matcher;
}

kernel::Session& Prover::session() const {
  return state_->certifier.session();
}

Theorem Prover::theorem_of(const FactPtr& fact) {
  return reporting_refusals([&] { return state_->certifier.theorem_of(fact); });
}

Theorem Prover::theorem_of(const Application& application, std::span<const Theorem> missing) {
  return reporting_refusals([&] {
    Certifier& certifier = state_->certifier;
    return missing.empty() ? certifier.theorem_of(application)
                           : certifier.pending(application).complete(session(), missing);
  });
}

Theorem Prover::theorem_of(const Claim& claim, const std::vector<Link>& links) {
  return reporting_refusals([&] { return state_->certifier.line(claim, links); });
}

Theorem Prover::prove(const Claim& claim, const Hints& hints) {
  return reporting_refusals([&] { return state_->prove(goal(), claim, hints); });
}

void Prover::close(std::vector<Theorem> links) {
  state_->close_with(reporting_refusals([&] { return session().chain(goal().claim, std::move(links)); }));
}

void Prover::advance(std::vector<Theorem> before, Claim rest, std::vector<Theorem> after) {
  auto combine = [claim = goal().claim, &rules = session(), before = std::move(before),
                  after = std::move(after)](std::vector<Theorem> links) {
    links.insert(links.begin(), before.begin(), before.end());
    links.insert(links.end(), after.begin(), after.end());
    return rules.chain(claim, std::move(links));
  };
  state_->refine({with_claim(goal(), std::move(rest))}, std::move(combine));
}

Certifier& Prover::certifier() const {
  return state_->certifier;
}

void Prover::refine(std::vector<Subgoal> subgoals, ProofTree::Combine combine) {
  state_->refine(std::move(subgoals), std::move(combine));
}

}  // namespace modulo::tactics
