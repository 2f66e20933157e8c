#include "prove/replay.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <optional>
#include <utility>

#include "platform/stack.hpp"
#include "prove/lone_link.hpp"
#include "prove/replay_shapes.hpp"

namespace modulo::prove {
namespace {

// It visits subterms in the evaluator's order, so the next entry of the log is always about the next redex.
class Replay {
 public:
  struct Simplified {
    Term from;
    Term to;
    std::optional<kernel::Theorem> theorem;  // none if they are equal modulo the laws
  };
  // By subterm of a subject or of a rule's right side.
  using Known = boost::unordered_flat_map<Term, Simplified, std::hash<Term>>;

  Replay(Prover& prover, std::span<const Use> rules, std::span<const rewrite::Rewrite> log)
      : prover_(prover),
        session_(prover.session()),
        matcher_(prover.matcher()),
        shapes_(matcher_),
        rules_(rules),
        log_(log) {}

  Simplified simplify(const Term& term, Known& known) {
    if (const auto found = known.find(term); found != known.end()) return found->second;
    const Term application = matcher_.signature().laws(term.symbol()).assoc ? term : unfold(term);
    std::vector<Simplified> arguments;
    for (const Term& argument : application.arguments()) {
      arguments.push_back(platform::deep([&] { return simplify(argument, known); }));
    }
    return known[term] = reduce(under(application, arguments));
  }

 private:
  Simplified linked(const Term& from, const Term& to, std::vector<kernel::Theorem> links) {
    if (links.empty()) return {from, to};
    if (is_lone_link(links, {from, equality(), to})) return {from, to, links[0]};
    return {from, to, session_.chain({from, equality(), to}, std::move(links))};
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
    const Term from = Term::apply(op, application.sort(), terms);
    std::vector<kernel::Theorem> links;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!arguments[i].theorem) continue;
      terms[i] = Term::hole(terms[i].sort());
      links.push_back(
          session_.in_context(Term::apply(op, application.sort(), terms), *arguments[i].theorem, equality()));
      terms[i] = arguments[i].to;
    }
    const Term to = links.empty() ? from : Term::apply(op, application.sort(), terms);
    return linked(from, to, std::move(links));
  }

  Simplified reduce(const Simplified& inner) {
    if (log_.empty() || inner.to.symbol() != log_.front().redex.symbol() ||
        !matcher_.equal(inner.to, log_.front().redex, {})) {
      return inner;
    }
    const rewrite::Rewrite& step = log_.front();
    log_ = log_.subspan(1);
    const Simplified outer = first_of_its_kind(rewritten(inner.to, step));
    std::vector<kernel::Theorem> links;
    if (inner.theorem) links.push_back(*inner.theorem);
    links.push_back(*outer.theorem);  // NOLINT(*-unchecked-optional-access): a rewrite has one
    return linked(inner.from, outer.to, std::move(links));
  }

  // The engine simplifies a term anew each time that it meets it, but one proof will do.
  Simplified first_of_its_kind(const Simplified& made) {
    const Simplified& first = by_redex_.emplace(matcher_.normalise(made.from, {}), made).first->second;
    return matcher_.equal(first.to, made.to, {}) ? first : made;
  }

  Simplified rewritten(const Term& redex, const rewrite::Rewrite& step) {
    const Use& rule = rules_[step.rule];
    const Claim& equation = rule.fact->statement.conclusion;
    const Term left = plug(step.context, rule.backwards ? equation.right : equation.left);
    Substitution values = step.values;
    Known known;
    for (const Term& variable : variables_of(left)) {
      Term& value = values.terms[variable.symbol()->index];
      value = shapes_.value_in(redex, left, value);
      known[variable] = {value, value};
    }
    for (const Term& variable : step.unsettled) {
      known[variable] = platform::deep([&] { return reduce(known[variable]); });
    }
    const Simplified result = platform::deep([&] { return simplify(step.right, known); });

    std::vector links{session_.instantiate(prover_.theorem_of(rule.fact), values)};
    if (rule.backwards || !step.context.is_hole()) {
      links.back() = session_.in_context(substitute(step.context, values), links.back(), equality(),
                                         rule.backwards ? kernel::Direction::backwards : kernel::Direction::forwards);
    }
    const Term from = links.front().claim().left;
    if (result.theorem) links.push_back(*result.theorem);
    return linked(from, shapes_.tidy(result.to), std::move(links));
  }

  Prover& prover_;
  kernel::Session& session_;
  match::Matcher& matcher_;
  Shapes shapes_;
  Known by_redex_;
  std::span<const Use> rules_;
  std::span<const rewrite::Rewrite> log_;
};

}  // namespace

std::vector<kernel::Theorem> replay(Prover& prover, std::span<const Term> subjects, std::span<const Use> rules,
                                    std::span<const rewrite::Rewrite> log) {
  Replay replayed(prover, rules, log);
  Replay::Known known;
  std::vector<kernel::Theorem> theorems;
  for (const Term& subject : subjects) {
    const Replay::Simplified side = replayed.simplify(subject, known);
    theorems.push_back(side.theorem ? *side.theorem : prover.session().chain({subject, equality(), subject}));
  }
  return theorems;
}

}  // namespace modulo::prove
