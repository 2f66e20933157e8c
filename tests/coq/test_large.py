"""Coq accepts the export of long sums and long computations. MODULO_SEEDS=N tries more random ones."""

import itertools
import json
import os
import unittest
from random import Random

from coq_case import GROUP, CoqCase, declared
from lsp_client import program

SEEDS = int(os.environ.get("MODULO_SEEDS", "1"))
# The import, sort, list of rules, constants and ways to build a term.
THEORIES = [
    ("commutative_ring", "CommRing", "comm_ring", "0 1", ["{} + {} + {}", "{} * {}", "{} - {}"]),
    ("ring", "Ring", "ring", "0 1", ["{} + {} + {}", "{} * {}", "{} - {}"]),
    ("boolean_ring", "BoolRing", "bool_ring", "0 1", ["{} + {} + {}", "{} * {}"]),
    ("kleene_algebra", "Kleene", "kleene_expand", "1", ["{} + {} + {}", "{} * {}", "{}⋆ + {}"]),
    ("group", "Group", "group", "1", ["{} * {} * {}", "({} * {} * {})⁻¹", "{0} * {1} * {1}⁻¹ * {2}"]),
    ("list", "List(Nat)", "list", "nil", ["{} ++ {} ++ {}", "reverse({} ++ {} ++ {})"]),
]
BOXES = "sort Box\nop wrap : Box -> Box\nop step : Box -> Box\n"


def random_term(chance, leaves, forms, depth):
    if depth == 0:
        return chance.choice(leaves)
    return chance.choice(forms).format(*(f"({random_term(chance, leaves, forms, depth - 1)})" for _ in range(3)))


class Growth(CoqCase):
    def assert_nearly_linear(self, script_for, sizes):
        small, medium, large = (len(self.certify(self.script(script_for(size)))) for size in sizes)
        # Doubling gives 2 if the size is linear, and 4 if it is quadratic.
        self.assertLess((large - medium) / (medium - small), 2.6)

    def test_a_step_on_a_long_sum(self):
        def script_for(operands):
            names = [f"c{number}" for number in range(operands)]
            shuffled = Random(operands).sample(names[1:], operands - 1)
            statement = f"{' + '.join(names)} + -c0 = {' + '.join(shuffled)}"
            return f"{GROUP}const {' '.join(names)} : Z\ntheorem long_sum: {statement}\nproof\n  rewrite opp\nqed\n"

        self.assert_nearly_linear(script_for, (50, 100, 200))

    def test_cancelling_a_long_sum(self):
        def script_for(pairs):
            names = [f"c{number}" for number in range(pairs)]
            total = " + ".join(Random(pairs).sample(names + [f"-{name}" for name in names], 2 * pairs))
            return f"{GROUP}const {' '.join(names)} : Z\ntheorem long_sum: {total} = 0 by simplify opp\n"

        self.assert_nearly_linear(script_for, (25, 50, 100))


class Computations(CoqCase):
    def assert_all_proved(self, script, count):
        text = self.certify(self.script(script))
        self.assertEqual(sum(name.startswith("large_") for name in declared("Theorem", text)), count)
        return text

    def test_a_fifth_power(self):
        power = " * ".join(["(a + b + c + d)"] * 5)
        expansion = " + ".join(map(" * ".join, itertools.product("abcd", repeat=5)))
        statement = f"forall a b c d : CommRing, {power} = {expansion}"
        self.assert_all_proved(f"import commutative_ring\ntheorem large_power: {statement} by simplify comm_ring\n", 1)

    def test_a_proof_in_parts_keeps_its_binders_and_takes_no_name(self):
        binders = "forall (x unused : Box) (other : 'b), (idle: other = other) => "
        premise = "(push: forall y : Box, step(wrap(y)) = wrap(step(y))) => "
        opened, closed = "wrap(" * 600, ")" * 600
        claim = f"step({opened}x{closed}) = {opened}step(x){closed}"
        text = self.assert_all_proved(
            f"{BOXES}const large_1_part1 Modulo_steps : Box\n"
            f"theorem large_1: {binders}{premise}{claim} by simplify push\n"
            f"const large_1_part3 : Box\n"
            f"theorem large_1_part2: {premise}{claim.replace('x', 'large_1_part3')}\n"
            f"proof\n  have inner: forall x : Box, {claim} by simplify push\n  apply inner\nqed\n",
            2,
        )
        self.assertIn("Definition large_1_part1_2 ", text)

    def test_random_terms(self):
        for seed, (library, sort, rules, constants, forms) in itertools.product(range(SEEDS), THEORIES):
            with self.subTest(library, seed=seed):
                chance = Random(seed)
                terms = [random_term(chance, [*"abcde", *constants.split()], forms, 3) for _ in range(3)]
                header = f"import {library}\nconst a b c d e : {sort}\n"
                queries = self.script(header + "".join(f"show simplify {term} by {rules}\n" for term in terms))
                results = json.loads(self.execute(program(), "check", "--json", queries).stdout)["files"][0]["results"]
                theorems = [
                    f"theorem large_{number}: {result['term']} = {term}\nproof\n  simplify {rules}\nqed\n"
                    for number, (term, result) in enumerate(zip(terms, results))
                ]
                self.assert_all_proved(header + "".join(theorems), len(terms))


if __name__ == "__main__":
    unittest.main()
