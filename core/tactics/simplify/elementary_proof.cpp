#include "tactics/simplify/elementary_proof.hpp"

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <optional>
#include <utility>

#include "platform/stack.hpp"
#include "tactics/lone_link.hpp"
#include "tactics/simplify/balanced_terms.hpp"
#include "term/function.hpp"

namespace modulo::tactics {
namespace {

// It visits subterms in the evaluator's order, so the next entry of the log is always about the next redex.
class ElementaryProver {
 public:
  struct Simplified {
    Term from;
    Term to;
    std::optional<kernel::Theorem> theorem;  // none if they are equal modulo the laws
    bool is_unsettled = false;               // a value that is simplified when it is first used
  };
  // By subterm of a subject or of a rule's right side.
  using Known = boost::unordered_flat_map<Term, Simplified, std::hash<Term>>;

  ElementaryProver(Prover& prover, match::Matcher& matcher, const engine::Task& task, std::span<const Use> rules,
                   std::span<const engine::Rewrite> log)
      : prover_(prover),
        session_(prover.session()),
        matcher_(matcher),
        sameness_(task.sameness),
        skipped_at_(task.skipped_at),
        shapes_(matcher_, sameness_),
        rules_(rules),
        log_(log) {}

  Simplified simplify(const Term& term, Known& known) {
    if (const auto found = known.find(term); found != known.end()) {
      Simplified& value = found->second;
      if (std::exchange(value.is_unsettled, false)) value = platform::deep([&] { return reduce(value); });
      return value;
    }
    const Term application = matcher_.signature().laws(term.symbol(), relation_of(term)).assoc ? term : unfold(term);
    std::vector<Simplified> arguments;
    for (const Term& argument : application.arguments()) {
      const bool is_branch = !arguments.empty() && is_conditional(term.symbol());
      arguments.push_back(
          platform::deep([&] { return is_branch ? branch(argument, arguments, known) : simplify(argument, known); }));
    }
    const Simplified simplified = reduce(under(application, arguments));
    if (!open_branches_.empty() && open_branches_.back().known == &known) open_branches_.back().terms.push_back(term);
    return known[term] = simplified;
  }

 private:
  // What has become known in a branch, and is forgotten after it.
  struct Branch {
    const Known* known;
    std::vector<Term> terms;
  };

  static const Symbol* head_of(const Term& term) { return term.is_numeral() ? term.symbol()->of : term.symbol(); }

  // `before` holds the earlier arguments of its `if`.
  Simplified branch(const Term& term, std::span<const Simplified> before, Known& known) {
    const Term& skipped_at = skipped_at_.at(before.size() - 1);
    const bool is_skipped =
        is_skipping_ || (skipped_at && matcher_.equal(before[0].to, skipped_at, position_of(skipped_at)));
    const bool was_skipping = std::exchange(is_skipping_, is_skipped);
    open_branches_.push_back({&known});
    Simplified simplified = simplify(term, known);
    for (const Term& part : open_branches_.back().terms) known.erase(part);
    open_branches_.pop_back();
    is_skipping_ = was_skipping;
    return simplified;
  }

  [[nodiscard]] const Relation* relation_of(const Term& term) const { return sameness_.at(term.sort()); }
  [[nodiscard]] Position position_of(const Term& term) const { return sameness_.position(term.sort()); }

  Simplified linked(const Term& from, const Term& to, std::vector<kernel::Theorem> links) {
    if (links.empty()) return {from, to};
    if (is_lone_link(links, {from, relation_of(from), to})) return {from, to, links[0]};
    return {from, to, session_.chain({from, relation_of(from), to}, std::move(links))};
  }

  // A long sum goes by halves, since each context repeats the other arguments.
  Simplified under(const Term& application, std::span<const Simplified> arguments) {
    const Symbol* op = application.symbol();
    if (arguments.size() > op->parameters.size()) {
      const auto half = [&](std::span<const Simplified> part) {
        return part.size() == 1 ? part[0] : under(application, part);
      };
      const Simplified first = half(arguments.first(arguments.size() / 2));
      return under(application, std::vector{first, half(arguments.subspan(arguments.size() / 2))});
    }
    std::vector<Term> terms;
    for (const Simplified& argument : arguments) terms.push_back(argument.from);
    const Term from = terms.empty() ? application : Term::apply(op, application.sort(), terms);
    std::vector<kernel::Theorem> links;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!arguments[i].theorem) continue;
      terms[i] = Term::hole(terms[i].sort());
      links.push_back(
          session_.in_context(Term::apply(op, application.sort(), terms), *arguments[i].theorem, relation_of(from)));
      terms[i] = arguments[i].to;
    }
    const Term to = links.empty() ? from : Term::apply(op, application.sort(), terms);
    return linked(from, to, std::move(links));
  }

  Simplified reduce(const Simplified& inner) {
    if (is_skipping_ || log_.empty() || head_of(inner.to) != head_of(log_.front().redex) ||
        !matcher_.equal(inner.to, log_.front().redex, position_of(inner.to))) {
      return inner;
    }
    const engine::Rewrite& step = log_.front();
    log_ = log_.subspan(1);
    const Simplified outer = first_of_its_kind(rewritten(inner.to, step));
    std::vector<kernel::Theorem> links;
    if (inner.theorem) links.push_back(*inner.theorem);
    if (outer.theorem) links.push_back(*outer.theorem);
    return linked(inner.from, outer.to, std::move(links));
  }

  // The engine simplifies a term anew each time that it meets it, but one proof will do.
  Simplified first_of_its_kind(const Simplified& made) {
    const Simplified& first =
        by_redex_.emplace(matcher_.normalise(made.from, position_of(made.from)), made).first->second;
    return matcher_.equal(first.to, made.to, position_of(made.to)) ? first : made;
  }

  Simplified rewritten(const Term& redex, const engine::Rewrite& step) {
    const engine::Rule& rule = *step.rule;
    const engine::Setting& setting = step.setting;
    const Term left = plug(setting.context, rule.from());
    Application application{.substitution = step.values};
    Known known;
    for (const Term& variable : variables_of(left)) {
      Term& value = application.substitution.terms[variable.symbol()->index];
      value = shapes_.value_in(redex, left, value);
      known[variable] = {value, value};
    }
    for (const Term& variable : setting.unsettled) known[variable].is_unsettled = true;
    std::vector<kernel::Theorem> premises;
    for (const Premise& premise : rule.statement->premises) {
      application.premises.push_back({premise});
      premises.push_back(prove_premise(premise.statement.conclusion, application.substitution, known));
    }
    const Simplified result = platform::deep([&] { return simplify(setting.right, known); });
    if (rule.kind == engine::Rule::Kind::saturation) return result;

    application.fact = rules_[rule.source].fact;
    std::vector links{prover_.theorem_of(application, premises)};
    if (rule.backwards || !setting.context.is_hole()) {
      links.back() =
          session_.in_context(substitute(setting.context, application.substitution), links.back(), relation_of(redex),
                              rule.backwards ? kernel::Direction::backwards : kernel::Direction::forwards);
    }
    const Term from = links.front().claim().left;
    if (result.theorem) links.push_back(*result.theorem);
    return linked(from, shapes_.tidy(result.to), std::move(links));
  }

  kernel::Theorem prove_premise(const Claim& premise, const Substitution& values, Known& known) {
    const Simplified left = platform::deep([&] { return simplify(premise.left, known); });
    const Simplified right = platform::deep([&] { return simplify(premise.right, known); });
    std::vector<kernel::Theorem> links;
    if (left.theorem) links.push_back(*left.theorem);
    if (right.theorem) {
      links.push_back(session_.in_context(Term::hole(right.to.sort()), *right.theorem, relation_of(right.to),
                                          kernel::Direction::backwards));
    }
    return session_.chain(substitute(premise, values), std::move(links));
  }

  Prover& prover_;
  kernel::Session& session_;
  match::Matcher& matcher_;
  kernel::Sameness sameness_;
  std::array<Term, 2> skipped_at_;
  bool is_skipping_ = false;
  std::vector<Branch> open_branches_;
  Shapes shapes_;
  Known by_redex_;
  std::span<const Use> rules_;
  std::span<const engine::Rewrite> log_;
};

}  // namespace

std::vector<kernel::Theorem> elementary_proofs(Prover& prover, match::Matcher& matcher, std::span<const Term> subjects,
                                               const engine::Task& task, std::span<const Use> rules,
                                               std::span<const engine::Rewrite> log) {
  ElementaryProver elementary(prover, matcher, task, rules, log);
  ElementaryProver::Known known;
  std::vector<kernel::Theorem> theorems;
  for (const Term& subject : subjects) {
    const ElementaryProver::Simplified side = elementary.simplify(subject, known);
    theorems.push_back(side.theorem ? *side.theorem
                                    : prover.session().chain({subject, task.sameness.at(subject.sort()), subject}));
  }
  return theorems;
}

}  // namespace modulo::tactics
