#include "check/steps/messages.hpp"

#include <algorithm>
#include <string>

#include "check/steps/algebra.hpp"
#include "check/steps/diagnosis.hpp"
#include "check/steps/phrasing.hpp"
#include "check/theories/copy_advice.hpp"
#include "tactics/congruence/congruence.hpp"

namespace modulo::check {
namespace {

using syntax::backquoted;

Code diagnostic_code(tactics::Code code) {
  switch (code) {
    case tactics::Code::no_match:
      return Code::no_match;
    case tactics::Code::not_equal:
      return Code::not_equal;
    case tactics::Code::unbound:
      return Code::unbound;
    case tactics::Code::open_goal:
      return Code::open_goal;
    case tactics::Code::step:
      break;
  }
  return Code::step;
}

class Explanation {
 public:
  Explanation(const tactics::StepError& error, const Attempt& attempt, const Scope& scope, const std::stop_token& stop)
      : error_(error), attempt_(attempt), scope_(scope), phrasing_(scope.notation()), diagnosis_(scope, stop) {}

  std::string text() {
    using enum tactics::Reason;
    switch (error_.reason) {
      case no_instance:
        return no_instance_text();
      case at_out_of_range:
        return fact_name() + " has " + only("occurrence") + " here; `instances` lists them" + subject();
      case subst_out_of_range:
        return fact_name() + " has " + only("substitution") + " here" + subject();
      case plain_fact:
        return fact_name() + " cannot rewrite, as " + fact_relation() +
               " has no laws; `apply` uses it on a whole goal" + statement() + subject();
      case fact_too_weak:
        return fact_name() + " gives " + fact_relation() + ", which does not imply " + relation() + statement() +
               subject();
      case sides_do_not_match:
        return "the sides of " + fact_name() + " do not match the goal's" +
               (error_.matches_reversed ? "; they would after `symmetry`" : "") + statement() + subject();
      case sides_differ:
        if (attempt_.simplifies) {
          const std::string text = "the sides simplify to different terms" + diagnosis_.difference(error_.claim);
          return text + diagnosis_.missing_rules(*attempt_.goal, error_.claim, attempt_.hints);
        }
        return "the sides are not equal modulo the laws" + subject() + diagnosis_.difference(error_.claim);
      case not_reflexive:
        return relation() + " is not reflexive, so only a fact can prove this" + subject();
      case hints_fail:
        return hints_fail_text();
      case calc_start:
        return "the calculation must start from the goal's left side, " + phrasing_.quoted(error_.claim.left) +
               diagnosis_.difference(error_.claim);
      case polynomials_differ:
        return "the sides are different polynomials" + subject() + explain_difference(error_.difference, phrasing_);
      case no_semiring:
        return explain_no_semiring(error_, phrasing_) +
               (error_.difference.provable == nullptr ? diagnosis_.difference(error_.claim) : "");
      case unbound_variables:
        return unbound_text();
      case no_goal:
        return "no goal is left for this step";
      case not_symmetric:
        return relation() + " is not symmetric" + subject();
      case not_transitive:
        return relation() + " is not transitive" + subject();
      case quantified_hypothesis:
        return "`in` needs a hypothesis with no variables or premises of its own" + statement();
      case line_too_weak:
        return "a line with " + relation() + " cannot help to prove a goal with " +
               backquoted(attempt_.goal->claim.relation->name) + note("goal", phrasing_.quoted(attempt_.goal->claim));
      case second_plain_line:
        return relation() + " is not transitive, so only one line may use it, and the others must use `=`";
      case no_plain_line:
        return relation() + " is not reflexive, so one line must use it" + subject();
      case not_a_variable:
        return "`induction` takes a variable of the goal, and " + phrasing_.quoted(error_.claim.left) + " is not one" +
               note("`cases` splits any term");
      case not_data:
        return phrasing_.quoted(error_.claim.left) + " has no cases, as its sort " +
               backquoted(to_string(error_.claim.left.sort())) + " is not declared with `data`";
      case not_functions:
        return "`extensionality` needs a goal that says two functions are `=`" + subject();
      case goal_left:
        return "unproved goal " + phrasing_.quoted(error_.claim) + diagnosis_.difference(error_.claim);
      case refused:
        break;
    }
    return "the kernel refused this step, which is a fault in Modulo: " + error_.detail;
  }

 private:
  [[nodiscard]] std::string fact_name() const { return backquoted(error_.fact->name); }
  [[nodiscard]] std::string fact_relation() const {
    return backquoted(error_.fact->statement.conclusion.relation->name);
  }
  [[nodiscard]] std::string relation() const { return backquoted(error_.claim.relation->name); }
  [[nodiscard]] std::string only(std::string_view noun) const { return "only " + counted(error_.available, noun); }
  [[nodiscard]] std::string statement() const {
    return note(fact_name() + " states " + phrasing_.quoted(copy_for(scope_, *error_.fact, error_.claim).statement));
  }
  [[nodiscard]] const Fact* hypothesis() const {
    return attempt_.request == nullptr ? nullptr : attempt_.request->hypothesis.get();
  }
  [[nodiscard]] std::string subject() const {
    const char* const label = attempt_.is_line ? "line" : "goal";
    return note(hypothesis() == nullptr ? label : "hypothesis", phrasing_.quoted(error_.claim));
  }

  std::string no_instance_text() {
    const tactics::Rewrite& request = *attempt_.request;
    const Claim& rule = error_.fact->statement.conclusion;
    std::string place = hypothesis() == nullptr ? "the goal" : backquoted(hypothesis()->name);
    if (request.side) place = request.side == tactics::Side::left ? "the left side" : "the right side";

    const bool lacks_morphism = error_.obstacle && error_.obstacle->op != nullptr;
    std::string text = fact_name() + " has no instance in " + place;
    if (error_.matches_with_units && !lacks_morphism) {
      text += " unless a variable takes a unit: add `units`";
    } else if (error_.obstacle) {
      text += ": " + explain_obstacle(*error_.obstacle, *error_.fact, "its pattern");
    }
    std::vector<Term> patterns;
    for (const tactics::Use& member : request.use.members()) {
      if (&copy_for(scope_, member.fact->root(), error_.claim) == member.fact.get()) patterns.push_back(member.from());
    }
    if (patterns.empty()) patterns.push_back(request.use.from());
    text += note(patterns.size() == 1 ? "pattern" : "patterns", phrasing_.list(patterns)) + subject();
    if (error_.matches_with_units && lacks_morphism) text += note("with `units` it has another instance");
    // A lone variable matches anything, which is no news.
    if (error_.matches_reversed && !(request.use.backwards ? rule.left : rule.right).is_variable()) {
      text += note("it has one in the other direction: " +
                   backquoted((request.use.backwards ? "rewrite " : "rewrite <- ") + error_.fact->name));
    }
    return text + diagnosis_.narrowed_too_far(*attempt_.goal, request);
  }

  std::string hints_fail_text() {
    const std::string hints =
        attempt_.hints.size() == 1 ? "one use of " + backquoted(attempt_.hints[0].fact->name) : "one use of each hint";
    const auto is_strict = [&](const tactics::Use& hint) {
      return hint.fact->statement.conclusion.relation == error_.claim.relation;
    };
    if (error_.claim.relation->strict_of != nullptr &&
        std::ranges::none_of(tactics::members_of(attempt_.hints), is_strict)) {
      return relation() + " is strict, so one of the hints must be a fact with " + relation() + subject();
    }
    return "this does not follow by " + hints + subject() + diagnosis_.difference(error_.claim) +
           diagnosis_.failed_hints(*attempt_.goal, error_.claim, attempt_.hints);
  }

  [[nodiscard]] std::string unbound_text() const {
    if (error_.variables.empty()) {
      return "nothing here settles the sort " + backquoted(to_string(error_.sorts.at(0))) + " of " + fact_name() +
             "; annotate a term after `with`, or use `calc`" + statement();
    }
    std::string bindings;
    for (const Term& variable : error_.variables) {
      bindings += (bindings.empty() ? "with " : ", ") + variable.symbol()->name + " := …";
    }
    return "nothing here gives a value to " + phrasing_.list(error_.variables) + " of " + fact_name() + ": add " +
           backquoted(bindings) + statement();
  }

  const tactics::StepError& error_;
  const Attempt& attempt_;
  const Scope& scope_;
  Phrasing phrasing_;
  Diagnosis diagnosis_;
};

std::string uncopied_facts(const tactics::StepError& error, const Attempt& attempt, const Scope& scope) {
  constexpr std::size_t kMaxExamined = 16;
  const std::vector<Sort> sorts = sorts_in(error.claim);
  if (error.fact) return why_not_copied(scope, *error.fact, sorts);
  for (const tactics::Use& hint : attempt.hints.first(std::min(attempt.hints.size(), kMaxExamined))) {
    if (std::string text = why_not_copied(scope, *hint.fact, sorts); !text.empty()) return text;
  }
  return {};
}

// The option that tells the chosen instance from its rival. Bindings outlast edits better than numbers.
std::string distinguishing_option(const Fact& fact, const tactics::Candidate& chosen, const tactics::Candidate& rival,
                                  const Phrasing& phrasing) {
  for (const Term& variable : fact.statement.variables) {
    const Term value = chosen.instance.substitution.value_of(variable);
    const Term other = rival.instance.substitution.value_of(variable);
    if (value && other && value != other && chosen.application.fact == rival.application.fact)
      return "with " + variable.symbol()->name + " := " + phrasing.text(value);
  }
  return chosen.at == rival.at ? "subst " + std::to_string(chosen.subst) : "at " + std::to_string(chosen.at);
}

}  // namespace

Diagnostic explain(const tactics::StepError& error, const Attempt& attempt, Span span, const Scope& scope,
                   const std::stop_token& stop) {
  return {span, diagnostic_code(error.code()),
          Explanation(error, attempt, scope, stop).text() + uncopied_facts(error, attempt, scope)};
}

Diagnostic ambiguous_hint(const tactics::Rewrite& request, const tactics::Rewritten& rewritten, Span span,
                          const Scope& scope) {
  const Phrasing phrasing(scope.notation());
  const tactics::Candidate& rival = rewritten.rival.value();
  const std::string option =
      distinguishing_option(*rewritten.chosen.application.fact, rewritten.chosen, rival, phrasing);
  return {span, Code::ambiguous,
          backquoted(request.use.fact->name) + " has instances with different results; narrow the choice by adding `" +
              option + "`" + note("taken", phrasing.quoted(rewritten.chosen.result)) +
              note("another", phrasing.quoted(rival.result))};
}

Diagnostic not_congruent(const tactics::Goal& goal, Span span, const Scope& scope, const std::stop_token& stop) {
  std::string text =
      Phrasing(scope.notation()).quoted(goal.claim) + " does not follow from the hypotheses by congruence";
  const auto unused =
      std::ranges::find_if(goal.hypotheses, [](const FactPtr& fact) { return !tactics::serves_congruence(*fact); });
  if (unused != goal.hypotheses.end()) {
    text += note(backquoted((*unused)->name) + " is left out, as it is not ground: `have` can state an instance of it");
  } else if (goal.hypotheses.empty()) {
    text += note("there are no hypotheses, and axioms and theorems are left out: `have` can state an instance of one");
  }
  return {span, Code::not_equal, text + Diagnosis(scope, stop).difference(goal.claim)};
}

Diagnostic peculiar_warning(Span span) {
  return {span, Code::peculiar,
          "the pattern can be a unit, which fits in endlessly many places: those that take one added operator are "
          "included, the others are left out, and `calc` reaches them"};
}

Diagnostic admitted_warning(const tactics::Goal& goal, Span span, const Scope& scope) {
  return {span, Code::admitted, "admitted without proof: " + Phrasing(scope.notation()).quoted(goal.claim)};
}

}  // namespace modulo::check
