#include "tactics/laws/law_proofs.hpp"

#include <doctest/doctest.h>

#include "kernel/theory.hpp"
#include "term/law_statements.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

const Term w = Term::variable(3, "w", kT);

struct Declaring {
  Budget budget;
  Signature laws = signature();

  bool states(const Symbol* op, const Laws& wanted, const std::vector<Statement>& statements) {
    std::vector<FactPtr> facts;
    for (const Statement& statement : statements) facts.push_back(axiom(statement));
    try {
      return !tactics::prove_laws(laws, op, wanted, eq, facts, budget).empty();
    } catch (const LawError&) {
      return false;
    }
  }

  bool states(const Proper& proper, const Statement& statement) {
    try {
      return tactics::prove_proper(laws, proper, std::vector{axiom(statement)}, budget).statement() ==
             proper_statement(proper);
    } catch (const LawError&) {
      return false;
    }
  }
};

}  // namespace

TEST_CASE_FIXTURE(Declaring, "a law is stated up to names, sides and the laws in force") {
  const Statement comm = forall({x, y}, {claim(pair(y, x), eq, pair(x, y))});
  CHECK(states(pair.symbol, {.comm = true}, {comm}));
  CHECK(
      states(pair.symbol, {.assoc = true}, {comm, forall({x, y, z}, {claim(pair(z, pair(x, y)), eq, pair(z, x, y))})}));
  CHECK(states(dist.symbol, {.assoc = true}, {forall({x, y, z}, {claim(dist(x, y, z), eq, dist(z, y, x))})}));
  CHECK_FALSE(states(pair.symbol, {.assoc = true, .comm = true}, {comm}));
  CHECK_FALSE(states(pair.symbol, {.comm = true}, {forall({x, y}, {claim(pair(y, x), sim, pair(x, y))})}));
  CHECK_FALSE(states(pair.symbol, {.comm = true}, {forall({x, y}, {claim(a, eq, b), comm})}));
  CHECK_FALSE(states(pair.symbol, {.comm = true}, {forall({x, y, z}, {comm})}));

  const Statement left = forall({x}, {claim(pair(one, x), eq, x)});
  const Statement right = forall({x}, {claim(x, eq, pair(x, one))});
  const Symbol* unit = one.symbol();
  CHECK(states(pair.symbol, {.unit = unit}, {right, left}));
  CHECK(states(pair.symbol, {.comm = true, .unit = unit}, {comm, right}));
  CHECK(states(pair.symbol, {.comm = true, .unit = unit}, {comm, left}));
  CHECK_FALSE(states(pair.symbol, {.comm = true, .unit = unit}, {comm}));
  CHECK_FALSE(states(pair.symbol, {.unit = unit}, {left}));
  CHECK_FALSE(states(pair.symbol, {.unit = unit}, {right}));
}

TEST_CASE_FIXTURE(Declaring, "a fact must cover every sort of the operator") {
  const Sort any = Sort::variable(0);
  const Symbol* mix = declare_symbol("mix", {any, any}, any);
  CHECK(states(mix, {.comm = true}, {statement_of({Law::comm, mix})}));
  CHECK_FALSE(states(mix, {.comm = true}, {substitute(statement_of({Law::comm, mix}), {{}, {kT}})}));
}

TEST_CASE_FIXTURE(Declaring, "a proper is stated with its variance") {
  const Statement antitone = forall({x, y}, {claim(x, le, y), claim(g(y), le, g(x))});
  CHECK(states({g.symbol, {Directed(le, true)}, le}, antitone));
  CHECK(states({g.symbol, {le}, Directed(le, true)}, antitone));
  CHECK_FALSE(states({g.symbol, {le}, le}, antitone));
  CHECK_FALSE(states({g.symbol, {sim}, sim}, antitone));

  const Statement shared = forall({x, y, z}, {claim(z, sim, y), claim(pair(x, y), sim, pair(x, z))});
  CHECK(states({pair.symbol, {eq, sim}, sim}, shared));
  CHECK_FALSE(states({pair.symbol, {sim, sim}, sim}, shared));
  CHECK_FALSE(states({pair.symbol, {eq, sim}, sim}, forall({x, y, z}, {claim(z, sim, y), claim(x, lt, a), shared})));
  CHECK(states({plus.symbol, {sim, sim}, sim},
               forall({x, y, z, w}, {claim(z, sim, w), claim(x, sim, y), claim(x + z, sim, w + y)})));
}

TEST_CASE_FIXTURE(Declaring, "shapes are reported only for what is new and can be declared") {
  const auto laws_of = [&](const Statement& statement) {
    std::vector<Law> found;
    for (const StatedLaw& stated : tactics::laws_stated_by(laws, axiom(statement), budget)) found.push_back(stated.law);
    return found;
  };
  CHECK(laws_of(forall({x, y}, {claim(x * y, eq, y * x)})) == std::vector{Law::comm});
  CHECK(laws_of(forall({x}, {claim(x, eq, x + x)})) == std::vector{Law::idem});
  CHECK(laws_of(forall({x}, {claim(pair(x, a), eq, x)})) == std::vector{Law::right_unit});
  CHECK(laws_of(forall({x, y}, {claim(x + y, eq, y + x)})).empty());
  CHECK(laws_of(forall({x}, {claim(x * x, eq, x)})).empty());
  CHECK(laws_of(forall({x, y}, {claim(pair(x, y), eq, pair(x, y))})).empty());

  const auto proper_of = [&](const Operator& op) {
    return tactics::proper_stated_by(laws, axiom(forall({x, y}, {claim(x, le, y), claim(op(y), le, op(x))})), budget);
  };
  CHECK(proper_of(g) == Proper{g.symbol, {Directed(le, true)}, le});
  CHECK_FALSE(proper_of(neg));
}
