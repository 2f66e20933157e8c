"""`algebra` proves a random identity exactly if it holds in the integers, or in matrices. MODULO_SEEDS=N tries more."""

import json
import os
import subprocess
import unittest
from collections import Counter
from dataclasses import replace
from random import Random

from identities import EXPONENTS, VARIABLES, Generator, Structure, holds, text
from lsp_client import program

SEEDS = int(os.environ.get("MODULO_SEEDS", "150"))
INTEGERS = Structure("import int", "Int")
RING = Structure("import ring\nsort R : ring", "R", commutes=False)
STRUCTURES = [
    INTEGERS,
    Structure("", "Nat", subtracts=False),
    Structure("import rational", "Rat", relation="=="),
    Structure("import commutative_ring\nsort R : commutative_ring", "R"),
    Structure("import commutative_semiring\nsort R : commutative_semiring", "R", subtracts=False),
    RING,
    Structure("import semiring\nsort R : semiring", "R", commutes=False, subtracts=False),
]


def report_on(structure, items):
    script = f"import nat\n{structure.preamble}\nop f : {structure.sort} -> {structure.sort}\n" + "\n".join(items)
    command = [program(), "check", "--json", "-"]
    run = subprocess.run(command, input=script, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    return json.loads(run.stdout)["files"][0]


def statement(structure, left, right):
    binders = f"({' '.join(VARIABLES)} : {structure.sort}) ({' '.join(EXPONENTS)} : Nat)"
    return f"forall {binders}, ({left} : {structure.sort}) {structure.relation} {right}"


def verdicts(structure, statements):
    """For each statement, `proved` or the code of its error."""
    report = report_on(structure, (f"theorem t{i}: {one} by algebra" for i, one in enumerate(statements)))
    codes = {diagnostic["line"]: diagnostic["code"] for diagnostic in report["diagnostics"]}
    return [codes.get(theorem["line"], theorem["status"]) for theorem in report["theorems"]]


def identities_of(structure):
    return [Generator(Random(seed), structure).identity() for seed in range(SEEDS)]


class Agreement(unittest.TestCase):
    def compare(self, structure, identities):
        """Gives the number of each verdict."""
        statements = [statement(structure, text(left), text(right)) for left, right in identities]
        expected = ["proved" if holds(structure, *sides) else "not-equal" for sides in identities]
        found = verdicts(structure, statements)
        self.assertEqual(len(found), len(expected))
        self.assertEqual([row for row in zip(statements, found, expected) if row[1] != row[2]], [])
        return Counter(found)

    def test_true_identities_are_proved_and_false_ones_are_not(self):
        for structure in STRUCTURES:
            with self.subTest(structure.preamble):
                counts = self.compare(structure, identities_of(structure))
                self.assertGreater(min(counts["proved"], counts["not-equal"]), SEEDS // 5)

    def test_an_identity_of_the_integers_holds_in_a_ring_only_if_it_does_in_matrices(self):
        identities = [sides for sides in identities_of(replace(RING, commutes=True)) if holds(INTEGERS, *sides)]
        counts = self.compare(RING, identities)
        self.assertGreater(min(counts["proved"], counts["not-equal"]), SEEDS // 30)


if __name__ == "__main__":
    unittest.main()
