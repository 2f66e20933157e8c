#include "check/scope/semirings.hpp"

#include <algorithm>
#include <initializer_list>

#include "check/scope/loader.hpp"

namespace modulo::check {
namespace {

// The library's facts of these names, and their copies. `Rat` has facts of its own, as they hold only up to `==`, and
// so has `Nat`, which exponents need before there are any semirings.
std::vector<FactPtr> library_facts(const Scope& scope, std::initializer_list<std::string_view> names) {
  std::vector<FactPtr> facts;
  for (const std::string_view name : names) {
    std::vector<const Fact*> originals;
    for (const Declaration* declaration : scope.ever_named(Namespace::fact, name)) {
      const FactPtr& fact = declaration->entity->fact;
      if (!fact) continue;
      if (!fact->original && library_name(declaration->source->file())) originals.push_back(fact.get());
      if (std::ranges::find(originals, &fact->root()) != originals.end()) facts.push_back(fact);
    }
  }
  return facts;
}

const Term& left_of(const FactPtr& fact) {
  return fact->statement.conclusion.left;
}

const Term& right_of(const FactPtr& fact) {
  return fact->statement.conclusion.right;
}

class SemiringFinder {
 public:
  explicit SemiringFinder(const Scope& scope)
      : signature_(scope.signature()),
        distributions_(library_facts(scope, {"semiring_mul_add", "rat_mul_add", "nat_mul_add"})),
        absorptions_(library_facts(scope, {"semiring_mul_zero", "rat_mul_zero", "nat_mul_zero"})),
        mirrored_(library_facts(scope, {"semiring_add_mul", "semiring_zero_mul"})),
        opposites_(library_facts(scope, {"ring_add_neg", "rat_add_neg"})),
        subtractions_(library_facts(scope, {"ring_sub", "rat_sub"})),
        successors_(library_facts(scope, {"monoid_pow_succ", "rat_pow_succ"})),
        power_laws_(library_facts(
            scope, {"monoid_pow_zero", "monoid_pow_one", "monoid_pow_add", "monoid_pow_mul", "monoid_one_pow",
                    "rat_pow_zero", "rat_pow_one", "rat_pow_add", "rat_pow_mul", "rat_one_pow"})),
        raised_products_(library_facts(scope, {"comm_semiring_mul_pow", "rat_mul_pow"})) {}

  [[nodiscard]] std::vector<tactics::Structure> all() const {
    std::vector<tactics::Structure> found;
    for (const FactPtr& distribution : distributions_) {
      std::optional<tactics::Structure> structure = semiring_of(distribution);
      if (!structure) continue;
      add_signs(*structure);
      add_powers(*structure);
      if (std::ranges::find(found, structure->ring, &tactics::Structure::ring) == found.end()) {
        found.push_back(std::move(*structure));
      }
    }
    return found;
  }

 private:
  // From `x * (y + z) = x * y + x * z`.
  [[nodiscard]] std::optional<tactics::Structure> semiring_of(const FactPtr& distribution) const {
    const Relation* relation = distribution->statement.conclusion.relation;
    const Symbol* times = left_of(distribution).symbol();
    const Symbol* plus = right_of(distribution).symbol();
    const Laws sums = signature_.laws(plus, relation);
    const Laws products = signature_.laws(times, relation);
    if (!sums.assoc || !sums.comm || sums.unit == nullptr || !products.assoc || products.unit == nullptr) return {};
    tactics::Structure structure{
        {left_of(distribution).sort(), relation, plus, times, sums.unit, products.unit, products.comm}, {distribution}};
    if (!take(structure, absorptions_, times, sums.unit)) return {};
    take(structure, mirrored_, times);
    return structure;
  }

  // From `x + -x = 0` and `x - y = x + -y`.
  void add_signs(tactics::Structure& structure) const {
    kernel::Semiring& ring = structure.ring;
    for (const FactPtr& subtraction : subtractions_) {
      if (!covers(subtraction, ring) || right_of(subtraction).symbol() != ring.plus) continue;
      if (!take(structure, opposites_, ring.plus)) return;
      ring.minus = left_of(subtraction).symbol();
      ring.negate = right_of(subtraction).arguments()[1].symbol();
      structure.facts.push_back(subtraction);
      return;
    }
  }

  // From `x ^ (n + 1) = x ^ n * x`.
  void add_powers(tactics::Structure& structure) const {
    kernel::Semiring& ring = structure.ring;
    const auto successor = std::ranges::find_if(
        successors_, [&](const FactPtr& fact) { return covers(fact, ring) && right_of(fact).symbol() == ring.times; });
    if (successor == successors_.end()) return;
    const Term& exponent = left_of(*successor).arguments()[1];
    ring.power = left_of(*successor).symbol();
    ring.exponent_plus = exponent.symbol();
    ring.exponent_one = exponent.arguments()[1].symbol();
    structure.facts.push_back(*successor);
    take(structure, power_laws_, ring.power);
    structure.raises_products = take(structure, raised_products_, ring.power, ring.times);
  }

  static bool covers(const FactPtr& fact, const kernel::Semiring& ring) {
    return fact->statement.conclusion.relation == ring.relation && instantiates(left_of(fact).sort(), ring.sort);
  }

  // Adds the facts with these operators at the roots of their sides, and says whether there were any.
  static bool take(tactics::Structure& structure, const std::vector<FactPtr>& facts, const Symbol* left,
                   const Symbol* right = nullptr) {
    const std::size_t before = structure.facts.size();
    std::ranges::copy_if(facts, std::back_inserter(structure.facts), [&](const FactPtr& fact) {
      return left_of(fact).symbol() == left && (right == nullptr || right_of(fact).symbol() == right) &&
             covers(fact, structure.ring);
    });
    return structure.facts.size() > before;
  }

  const Signature& signature_;
  std::vector<FactPtr> distributions_;
  std::vector<FactPtr> absorptions_;
  std::vector<FactPtr> mirrored_;
  std::vector<FactPtr> opposites_;
  std::vector<FactPtr> subtractions_;
  std::vector<FactPtr> successors_;
  std::vector<FactPtr> power_laws_;
  std::vector<FactPtr> raised_products_;
};

}  // namespace

std::vector<tactics::Structure> semirings_in(const Scope& scope) {
  return SemiringFinder(scope).all();
}

}  // namespace modulo::check
