"""What `congruence` and the other steps prove of `<` and `<=` is true of the integers. MODULO_SEEDS=N tries more."""

import itertools
import json
import operator
import os
import subprocess
import unittest
from collections import Counter
from random import Random

from lsp_client import program

SEEDS = int(os.environ.get("MODULO_SEEDS", "150"))
PREAMBLE = """\
sort Z
op + : Z, Z -> Z   infixl 50   assoc comm
op - : Z -> Z      prefix 70
op max : Z, Z -> Z   comm
relation <= : Z   preorder
relation < : Z   strict <=
proper + : <=, <= -> <=
proper max : <=, <= -> <=
proper - : flip <= -> <=
"""
RELATIONS = {"<": operator.lt, "<=": operator.le, "=": operator.eq}
PROOFS = [
    "proof congruence qed",
    "by h1",
    "by h1, h2",
    "by simplify h1",
    "proof rewrite h1 qed",
    "proof rewrite <- h1 qed",
    "proof rewrite h1\napply h2 qed",
    "proof rewrite <- h1 in h2\napply h2 qed",
]


def random_claims(dice):
    """Two premises and a conclusion, which are nearly a chain. Their terms are Python expressions too."""
    context = dice.choice(["{}", "{}", "{} + c", "max({}, c)", "-{}", "max(-{}, a)"])
    lower, upper = (context.format(name) for name in dice.choice(["ab", "ab", "ba"]))
    relations = dice.choices(["<", "<", "<=", "="], k=2) + dice.choices(["<", "<="])
    return list(zip(["a", upper, lower], relations, ["b", "d", dice.choice([upper, "d"])]))


def holds(claims):
    for values in itertools.product(range(-2, 3), repeat=4):
        names = dict(zip("abcd", values))
        truths = (RELATIONS[relation](eval(left, names), eval(right, names)) for left, relation, right in claims)
        if next(truths) and next(truths) and not next(truths):
            return False
    return True


class StrictOrders(unittest.TestCase):
    def test_each_step_proves_some_true_statements_and_no_false_one(self):
        problems = [random_claims(Random(seed)) for seed in range(SEEDS)]
        statements = {"forall a b c d : Z, " + " => ".join(map(" ".join, one)): one for one in problems}
        truths = {statement: holds(claims) for statement, claims in statements.items()}
        self.assertGreater(min(Counter(truths.values())[truth] for truth in (False, True)), len(truths) // 5)
        for proof in PROOFS:
            with self.subTest(proof):
                script = PREAMBLE + "".join(f"theorem t{i}: {one} {proof}\n" for i, one in enumerate(statements))
                command = [program(), "check", "--json", "--budget", "100000", "-"]
                run = subprocess.run(command, input=script, stdout=subprocess.PIPE, encoding="utf-8", check=False)
                self.assertNotIn("a fault in Modulo", run.stdout)
                theorems = json.loads(run.stdout)["files"][0]["theorems"]
                proved = [one for one, theorem in zip(statements, theorems) if theorem["status"] == "proved"]
                self.assertEqual({truths[one] for one in proved}, {True}, [one for one in proved if not truths[one]])


if __name__ == "__main__":
    unittest.main()
