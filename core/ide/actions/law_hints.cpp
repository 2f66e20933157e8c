#include "ide/actions/law_hints.hpp"

#include <algorithm>
#include <functional>
#include <optional>

#include "ide/context/bounded.hpp"
#include "ide/offers/step_text.hpp"
#include "tactics/laws/law_proofs.hpp"
#include "term/law_statements.hpp"

namespace modulo::ide {
namespace {

constexpr std::uint64_t kStepsPerFact = kSearchSteps / 10;

Laws laws_of(const StatedLaw& stated) {
  return {.assoc = stated.law == Law::assoc,
          .comm = stated.law == Law::comm,
          .idem = stated.law == Law::idem,
          .unit = stated.unit};
}

std::string meaning_of(const Laws& laws) {
  if (laws.unit != nullptr) return "has the unit `" + laws.unit->name + "`";
  if (laws.assoc) return "is associative";
  return laws.comm ? "is commutative" : "is idempotent";
}

// A law counts as registered if it is in force by the end of the file.
class LawFinder {
 public:
  LawFinder(const check::Snapshot& snapshot, const std::stop_token& stop)
      : snapshot_(snapshot), signature_(snapshot.scope().signature()), budget_(request_budget(stop)) {}

  void study(const check::Item& item, std::vector<LawHint>& hints) {
    if (!item.fact()) return;
    budget_.spend();
    std::vector<StatedLaw> laws;
    std::optional<Proper> proper;
    attempt(budget_, kStepsPerFact, [&] {
      laws = tactics::laws_stated_by(signature_, item.fact(), budget_);
      proper = tactics::proper_stated_by(signature_, item.fact(), budget_);
    });
    const std::size_t earlier = hints.size();
    const auto keep = [&](std::optional<LawHint> hint) {
      const auto is_same = [&](const LawHint& other) { return other.declaration == hint->declaration; };
      if (!hint || std::any_of(hints.begin() + static_cast<std::ptrdiff_t>(earlier), hints.end(), is_same)) return;
      hint->span = std::get<syntax::FactItem>(item.tree().item).name.span.shifted(item.span().begin);
      hints.push_back(std::move(*hint));
    };
    for (const StatedLaw& stated : laws) keep(law_hint(item, stated, laws));
    if (proper) keep(proper_hint(item, *proper));
  }

 private:
  using Declare = std::function<void(Signature&)>;

  static bool is_other_side(const StatedLaw& one, const StatedLaw& other) {
    return other.law != one.law && other.op == one.op && other.unit == one.unit && other.relation == one.relation;
  }

  FactPtr fact_of_other_side(const StatedLaw& stated) {
    for (const check::Declaration& declaration : snapshot_.scope().all(check::Namespace::fact)) {
      const FactPtr& fact = declaration.entity->fact;
      if (!fact) continue;
      const Claim& claim = fact->statement.conclusion;
      if (claim.left.symbol() != stated.op && claim.right.symbol() != stated.op) continue;
      std::vector<StatedLaw> laws;
      attempt(budget_, kStepsPerFact, [&] { laws = tactics::laws_stated_by(signature_, fact, budget_); });
      if (std::any_of(laws.begin(), laws.end(), [&](const auto& law) { return is_other_side(stated, law); })) {
        return fact;
      }
    }
    return nullptr;
  }

  bool succeeds(Signature signature, const Declare& declare) {
    try {
      return attempt(budget_, kStepsPerFact, [&] { declare(signature); });
    } catch (const LawError&) {
      return false;
    }
  }

  // The first item from `item` on after which the facts are visible and the declaration stands.
  const check::Item* first_place(const check::Item& item, std::span<const FactPtr> facts, const Declare& declare) {
    if (!succeeds(signature_, declare)) return nullptr;
    const Signature* refused = nullptr;
    for (const check::Item& next :
         snapshot_.items().subspan(static_cast<std::size_t>(&item - snapshot_.items().data()))) {
      const check::Scope& scope = next.scope_after();
      const auto is_visible = [&](const FactPtr& fact) { return scope.find_fact(fact->name) == fact; };
      if (refused != nullptr && refused->hash() == scope.signature().hash()) continue;
      if (!std::all_of(facts.begin(), facts.end(), is_visible)) continue;
      if (succeeds(scope.signature(), declare)) return &next;
      refused = &scope.signature();
    }
    return nullptr;
  }

  // With its signature where the name alone would not tell it, or where `sorts` narrow it.
  static std::string operator_text(const check::Scope& scope, const Symbol* op, std::vector<Sort> sorts = {}) {
    if (sorts.empty()) {
      if (scope.overloads(check::Namespace::symbol, op->name).size() < 2) return op->name;
      sorts = op->parameters;
      sorts.push_back(op->result);
    }
    return "(" + op->name + " : " + signature_text(sorts) + ")";
  }

  std::optional<LawHint> law_hint(const check::Item& item, const StatedLaw& stated,
                                  const std::vector<StatedLaw>& siblings) {
    std::vector<FactPtr> facts{item.fact()};
    const auto completes = [&](const StatedLaw& other) { return is_other_side(stated, other); };
    if (stated.unit != nullptr && std::none_of(siblings.begin(), siblings.end(), completes)) {
      FactPtr other = fact_of_other_side(stated);
      if (!other) return std::nullopt;
      facts.insert(stated.law == Law::left_unit ? facts.end() : facts.begin(), std::move(other));
    }
    const Laws laws = laws_of(stated);
    const check::Item* after = first_place(item, facts, [&](Signature& signature) {
      tactics::prove_laws(signature, stated.op, laws, stated.relation, facts, budget_);
      signature.declare(stated.op, laws, stated.relation);
    });
    if (after == nullptr) return std::nullopt;

    std::vector<std::string> names;
    for (const FactPtr& fact : facts) names.push_back(fact->name);
    const bool is_plain = stated.relation == equality();
    return LawHint{.message = "`" + join(names, "` and `") + (names.size() == 1 ? "` says" : "` say") + " that `" +
                              stated.op->name + "` " + meaning_of(laws) +
                              (is_plain ? "" : " up to `" + stated.relation->name + "`") +
                              "; register the law, and every later step works modulo it",
                   .declaration = "instance " + operator_text(after->scope_after(), stated.op) + " : " +
                                  laws_text(laws) + (is_plain ? "" : " for " + stated.relation->name) + " by " +
                                  join(names, ", "),
                   .after = after};
  }

  std::optional<LawHint> proper_hint(const check::Item& item, const Proper& proper) {
    const FactPtr& fact = item.fact();
    std::vector<Sort> narrowed;
    const check::Item* after = first_place(item, std::span(&fact, 1), [&](Signature& signature) {
      tactics::prove_proper(signature, proper, std::span(&fact, 1), budget_);
      signature.declare(proper);
      const Proper stated = narrow(proper);
      if (stated != narrow({proper.op, proper.arguments, proper.result})) narrowed = stated.sorts;
    });
    if (after == nullptr) return std::nullopt;
    return LawHint{.message = "`" + fact->name + "` says that `" + proper.op->name + "` respects `" +
                              relations_text(proper) + "`; register that, and later steps can rewrite under it",
                   .declaration = "proper " + operator_text(after->scope_after(), proper.op, narrowed) + " : " +
                                  relations_text(proper) + " by " + fact->name,
                   .after = after};
  }

  const check::Snapshot& snapshot_;
  const Signature& signature_;
  Budget budget_;
};

}  // namespace

std::vector<LawHint> law_hints(const check::Snapshot& snapshot, const std::stop_token& stop) {
  std::vector<LawHint> hints;
  LawFinder finder(snapshot, stop);
  for (const check::Item& item : snapshot.items()) finder.study(item, hints);
  return hints;
}

std::vector<LawHint> law_hints(const check::Item& item, const std::stop_token& stop) {
  std::vector<LawHint> hints;
  LawFinder(item.snapshot(), stop).study(item, hints);
  return hints;
}

}  // namespace modulo::ide
