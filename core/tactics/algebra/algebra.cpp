#include "tactics/algebra/algebra.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "tactics/algebra/collector.hpp"

namespace modulo::tactics {
namespace {

// A way to bring the sides of a claim together.
struct AlgebraPlan {
  const Structure* structure = nullptr;  // none if only their arguments are polynomials
  Powers powers = Powers::split;
  bool ends_by_laws = false;  // they are collected and then ≡, as an idempotent `+` needs
};

// Plans are rehearsed first, so that a theorem does not rest on a structure that was tried in vain. The usual plan in
// the only structure is not, as that would multiply out twice.
class AlgebraProblem {
 public:
  AlgebraProblem(match::Matcher& matcher, const Claim& claim, std::span<const Structure> structures)
      : matcher_(matcher), claim_(claim), structures_(structures), own_(structures_at(structures, claim.left.sort())) {
    std::erase_if(own_, [&](const Structure& structure) {
      return !claim.relation->is_reflexive() || !Position(claim.relation).allows(structure.ring.relation);
    });
  }

  std::optional<kernel::Theorem> prove_at_once(Prover& prover) {
    if (own_.size() != 1) return std::nullopt;
    try {
      return carry_out({own_.data()}, prover);
    } catch (const kernel::Refusal& refusal) {
      refusal_ = refusal.what();
      return std::nullopt;
    }
  }

  std::optional<AlgebraPlan> find_plan() {
    if (!claim_.relation->is_reflexive()) return std::nullopt;
    for (const Structure& structure : own_) {
      if (!refusal_ && succeeds({&structure})) return AlgebraPlan{&structure};
      if (const auto plan = plan_by_laws(&structure)) return plan;
    }
    return own_.empty() ? plan_by_laws(nullptr) : std::nullopt;
  }

  kernel::Theorem carry_out(const AlgebraPlan& plan, Prover& prover) {
    Reasoner reasoner(matcher_, &prover);
    const auto [left, right] = converted_sides(plan, reasoner);
    const Conversion middle =
        plan.ends_by_laws ? Conversion::none(left.to) : reasoner.by_expansion(*plan.structure, left.to, right.to);
    std::vector<kernel::Theorem> links;
    for (const Conversion& part : {left, middle, reasoner.reversed(right)}) {
      if (part.proof) links.push_back(*part.proof);
    }
    return links.size() == 1 && links[0].claim() == claim_ ? links[0]
                                                           : prover.session().chain(claim_, std::move(links));
  }

  StepError failure() {
    Reasoner rehearsal(matcher_, nullptr);
    if (own_.empty()) return failure_without_structure(rehearsal);
    const auto apt = std::ranges::find_if(own_, [&](const Structure& structure) {
      return is_arithmetic_of(structure, claim_.left) || is_arithmetic_of(structure, claim_.right);
    });
    const Structure& structure = apt == own_.end() ? own_[0] : *apt;
    kernel::Semiring ring = structure.ring;
    const auto [left, right] = converted_sides({&structure}, rehearsal);
    StepError error(Reason::polynomials_differ, claim_);
    std::vector<Summand> surplus;
    std::vector<Summand> shortfall;
    for (Summand& summand : expansion(ring, matcher_.budget(), left.to, right.to)) {
      for (const auto& [atom, exponent] : summand.factors) {
        if (!error.difference.unknown && !atom.arguments().empty() && atom.symbol() != ring.power)
          error.difference.unknown = atom;
      }
      const bool is_lacking = ring.negate == nullptr && std::exchange(summand.coefficient.is_negative, false);
      (is_lacking ? shortfall : surplus).push_back(std::move(summand));
    }
    if (surplus.empty() && shortfall.empty()) {
      error.reason = Reason::refused;
      error.detail = refusal_.value_or("");
    }
    if (!surplus.empty()) error.difference.surplus = written_polynomial(ring, surplus);
    if (!shortfall.empty()) error.difference.shortfall = written_polynomial(ring, shortfall);
    error.difference.has_signs = ring.negate != nullptr;
    if (!std::exchange(ring.commutes, true) && expand_alike(ring, left.to, right.to))
      error.difference.unswappable = ring.times;
    return error;
  }

 private:
  StepError failure_without_structure(Reasoner& rehearsal) {
    StepError error(Reason::no_semiring, claim_);
    const std::vector<Structure> unusable = structures_at(structures_, claim_.left.sort());
    if (!unusable.empty()) {
      error.difference.provable = unusable[0].ring.relation;
    } else if (claim_.relation->is_reflexive()) {
      const auto [left, right] = converted_sides({nullptr, Powers::split, true}, rehearsal);
      error.claim = {left.to, claim_.relation, right.to};
    }
    return error;
  }

  std::optional<AlgebraPlan> plan_by_laws(const Structure* structure) {
    const bool may_gain = structure == nullptr || has_further_laws(structure->ring);
    for (const Powers powers : {Powers::split, Powers::related, Powers::as_written}) {
      const AlgebraPlan plan{structure, powers, true};
      if ((powers == Powers::split ? may_gain : has_open_exponent_) && succeeds(plan)) return plan;
    }
    return std::nullopt;
  }

  [[nodiscard]] bool has_further_laws(const kernel::Semiring& ring) const {
    const Signature& signature = matcher_.signature();
    return signature.equivalence_at(Position(claim_.relation)) != ring.relation ||
           signature.laws(ring.plus, ring.relation).idem || signature.laws(ring.times, ring.relation).idem;
  }

  bool succeeds(const AlgebraPlan& plan) {
    Reasoner rehearsal(matcher_, nullptr);
    const auto [left, right] = converted_sides(plan, rehearsal);
    return plan.ends_by_laws ? matcher_.equal(left.to, right.to, Position(claim_.relation))
                             : left.to == right.to || expand_alike(plan.structure->ring, left.to, right.to);
  }

  bool expand_alike(const kernel::Semiring& ring, const Term& left, const Term& right) {
    return kernel::Expander(ring, matcher_.budget()).expand(left, right).empty();
  }

  std::pair<Conversion, Conversion> converted_sides(const AlgebraPlan& plan, Reasoner& reasoner) {
    Collector collector(reasoner, structures_, plan.structure, plan.powers);
    const auto convert = [&](const Term& side) {
      if (plan.structure == nullptr) {
        return collector.tidy(side, collector.equivalence_at(Position(claim_.relation), side.sort()));
      }
      return plan.ends_by_laws ? collector.collect(*plan.structure, side) : collector.prepare(*plan.structure, side);
    };
    std::pair<Conversion, Conversion> sides{convert(claim_.left), convert(claim_.right)};
    has_open_exponent_ = has_open_exponent_ || collector.has_met_open_exponent();
    return sides;
  }

  match::Matcher& matcher_;
  const Claim& claim_;
  std::span<const Structure> structures_;
  std::vector<Structure> own_;  // those that could give the claim itself
  bool has_open_exponent_ = false;
  std::optional<std::string> refusal_;  // of the plan that was not rehearsed
};

}  // namespace

kernel::Theorem prove_by_algebra(Prover& prover, const Claim& claim, std::span<const Structure> structures) {
  AlgebraProblem problem(prover.matcher(), claim, structures);
  if (std::optional<kernel::Theorem> proof = problem.prove_at_once(prover)) return std::move(*proof);
  const std::optional<AlgebraPlan> plan = problem.find_plan();
  if (!plan) throw problem.failure();
  return reporting_refusals([&] { return problem.carry_out(*plan, prover); });
}

bool holds_by_algebra(match::Matcher& matcher, const Claim& claim, std::span<const Structure> structures) {
  return AlgebraProblem(matcher, claim, structures).find_plan().has_value();
}

std::optional<Term> collected(match::Matcher& matcher, const Term& term, std::span<const Structure> structures) {
  bool has_polynomial = false;
  for_each_subterm(term, [&](const Term& part) {
    has_polynomial = has_polynomial || std::ranges::any_of(structures, [&](const Structure& structure) {
                       return instantiates(structure.ring.sort, part.sort());
                     });
    return !has_polynomial;
  });
  if (!has_polynomial) return std::nullopt;
  const std::vector<Structure> own = structures_at(structures, term.sort());
  Reasoner rehearsal(matcher, nullptr);
  return Collector(rehearsal, structures, nullptr, Powers::split)
      .tidy(term, own.empty() ? equality() : own[0].ring.relation)
      .to;
}

}  // namespace modulo::tactics
