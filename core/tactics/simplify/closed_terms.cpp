#include "tactics/simplify/closed_terms.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <iterator>

#include "platform/stack.hpp"
#include "tactics/simplify/rule_selection.hpp"
#include "term/function.hpp"

namespace modulo::tactics {
namespace {

std::vector<Term> largest_closed(std::span<const Term> terms, Budget& budget) {
  std::vector<Term> closed, roots(terms.begin(), terms.end());
  while (!roots.empty()) {
    const Term root = std::move(roots.back());
    roots.pop_back();
    for_each_subterm(root, [&](const Term& part) {
      budget.spend();
      if (!part.has_locals() && !part.has_variables()) {
        closed.push_back(part);
        return false;
      }
      if (is_conditional(part.symbol())) roots.push_back(part.arguments()[0]);
      return !is_conditional(part.symbol());
    });
  }
  return closed;
}

// Arithmetic counts on the laws of its operators.
std::vector<const Symbol*> defined_with_laws(std::span<const Use> rules, const Signature& signature) {
  std::vector<const Symbol*> found;
  for (const Use& rule : rules) {
    const Symbol* op = rule.fact->defines;
    if (op != nullptr && std::ranges::count(found, op) == 0 && !signature.relations_with_laws(op).empty()) {
      found.push_back(op);
    }
  }
  for (const Use& rule : rules) {
    if (rule.is_arithmetic) std::erase(found, rule.from().symbol());
  }
  return found;
}

bool mentions_any(const Statement& statement, std::span<const Symbol* const> operators) {
  bool found = false;
  for_each_term(statement, [&](const Term& term) {
    for_each_subterm(term, [&](const Term& part) {
      found = found || std::ranges::count(operators, part.symbol()) != 0;
      return !found;
    });
  });
  return found;
}

class ValueSetter {
 public:
  ValueSetter(const ClosedTerms& closed, std::span<const Computed> values, kernel::Session* session, Budget& budget)
      : session_(session), budget_(budget) {
    for (std::size_t i = 0; i < values.size(); ++i) known_.emplace(closed.terms[i].identity(), values[i]);
  }

  Computed set_in(const Term& term) {
    if (const auto found = known_.find(term.identity()); found != known_.end()) return found->second;
    budget_.spend(1 + term.arguments().size());
    std::vector<Term> arguments(term.arguments().begin(), term.arguments().end());
    std::vector<kernel::Theorem> links;
    for (Term& argument : arguments) {
      Computed inner = platform::deep([&] { return set_in(argument); });
      if (inner.theorem) {
        argument = Term::hole(argument.sort());
        links.push_back(
            session_->in_context(Term::apply(term.symbol(), term.sort(), arguments), *inner.theorem, equality()));
      }
      argument = std::move(inner.value);
    }
    const bool is_same = std::ranges::equal(arguments, term.arguments(), {}, &Term::identity, &Term::identity);
    Computed whole{is_same ? term : Term::apply(term.symbol(), term.sort(), arguments)};
    if (!links.empty()) whole.theorem = session_->chain({term, equality(), whole.value}, std::move(links));
    return known_[term.identity()] = whole;
  }

 private:
  kernel::Session* session_;
  Budget& budget_;
  boost::unordered_flat_map<const void*, Computed> known_;
};

}  // namespace

std::optional<ClosedTerms> closed_terms_in(std::span<const Term> terms, std::span<const Use> rules, const Goal& goal,
                                           match::Matcher& matcher, Purpose purpose) {
  ClosedTerms closed{.lawless = defined_with_laws(rules, matcher.signature())};
  if (closed.lawless.empty()) return std::nullopt;
  Budget& budget = matcher.budget();
  std::vector<Use> usable;
  std::ranges::copy_if(rules, std::back_inserter(usable), is_computation);
  const bool takes_all = purpose == Purpose::speed && usable.size() == rules.size();
  closed.terms = takes_all ? std::vector(terms.begin(), terms.end()) : largest_closed(terms, budget);
  if (purpose == Purpose::values) {
    closed.lawless = defined_with_laws(rules_in_reach(usable, closed.terms, goal, budget), matcher.signature());
  }
  if (closed.lawless.empty() || closed.terms.empty()) return std::nullopt;
  usable.clear();
  std::ranges::copy_if(rules, std::back_inserter(usable), [&](const Use& rule) {
    return is_computation(rule) || !mentions_any(rule.fact->statement, closed.lawless);
  });
  closed.rules = rules_in_reach(usable, closed.terms, goal, budget);
  return closed;
}

Computed with_values(const Term& term, const ClosedTerms& closed, std::span<const Computed> values,
                     kernel::Session* session, Budget& budget) {
  return ValueSetter(closed, values, session, budget).set_in(term);
}

}  // namespace modulo::tactics
