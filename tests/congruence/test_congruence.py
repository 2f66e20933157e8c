"""`congruence` against a brute-force search on seeded problems, and on many hypotheses. MODULO_SEEDS=N tries more."""

import json
import os
import random
import subprocess
import unittest
from collections import Counter

from word_search import PREAMBLE, UNARY, build, reach, subterms, text

SEEDS = int(os.environ.get("MODULO_SEEDS", "60"))
MIXES = [
    ["times"],
    ["plus"],
    ["join"],
    ["seq"],
    ["plus", "max"],
    ["plus", "times", "f"],
    ["seq", "times", "g"],
    ["dist", "pad", "pair"],
    ["join", "seq", "f"],
    ["plus", "dist", "size", "g"],
    ["times", "seq", "size", "f"],
]


def verdicts(preamble, problems, budget):
    """For each statement, `proved` or the code of its error."""
    script = preamble + "".join(f"theorem t{i}: {problem} proof congruence qed\n" for i, problem in enumerate(problems))
    command = [os.environ["MODULO"], "check", "--json", "--budget", str(budget), "-"]
    run = subprocess.run(command, input=script, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    report = json.loads(run.stdout)["files"][0]
    codes = {diagnostic["line"]: diagnostic["code"] for diagnostic in report["diagnostics"]}
    return [codes.get(theorem["line"], theorem["status"]) for theorem in report["theorems"]]


def random_term(dice, ops, depth):
    if depth == 0:
        return (dice.choice("aaaabbbbcccdd" * 2 + "01"),)
    op = dice.choice(ops)
    return build(op, [random_term(dice, ops, dice.randrange(depth)) for _ in range(1 if op in UNARY else 2)])


def problems_of(seed, ops, relations=None, most=80):
    """Statements, each with whether it follows: None where the search cannot tell."""
    dice = random.Random(f"{seed} {ops}")
    relations = relations or ("=~" if seed % 3 == 0 else "=")
    hypotheses = [
        (
            random_term(dice, ops, dice.choice([1, 1, 2])),
            dice.choice(relations),
            random_term(dice, ops, dice.randrange(2)),
        )
        for _ in range(dice.randint(2, 4))
    ]
    premises = "".join(f"{text(left)} {relation} {text(right)} => " for left, relation, right in hypotheses)
    pieces = [piece for left, _, right in hypotheses for piece in (left, right, *subterms(left))]
    op = dice.choice(ops)
    start = build(op, dice.choices(pieces, k=1 if op in UNARY else 2))
    relation = dice.choice(relations)
    found, is_all = reach(start, relation, hypotheses, ops, most)
    # What would follow with one hypothesis more, or with `=` for `~`, makes a near miss.
    stronger = [(left, "=", right) for left, _, right in hypotheses] + [(dice.choice(pieces), "=", dice.choice(pieces))]
    near, _ = reach(start, relation, stronger, ops, 20)
    mirrored = build(op, start[:0:-1] or [start])
    for end in dict.fromkeys([found[-1], dice.choice(found), near[-1], dice.choice(near), mirrored]):
        if end != start:
            yield f"{premises}{text(start)} {relation} {text(end)}", end in found or (False if is_all else None)


class AgainstSearch(unittest.TestCase):
    def test_both_directions(self):
        for ops in MIXES:
            with self.subTest(ops=ops):
                problems = [problem for seed in range(SEEDS) for problem in problems_of(seed, ops)]
                answers = verdicts(PREAMBLE, [statement for statement, _ in problems], 200_000)
                self.assertEqual(len(answers), len(problems))
                tally = Counter()
                for (statement, follows), answer in zip(problems, answers):
                    allowed = {True: ["proved"], False: ["not-equal"], None: ["proved", "not-equal"]}[follows]
                    self.assertIn(answer, allowed + ["limit"] * ("seq" in ops and not follows), statement)
                    tally[follows, answer] += 1
                self.assertGreater(tally[True, "proved"], SEEDS // 2)
                is_searchable = "join" not in ops or len(ops) == 1
                self.assertGreater(tally[False if is_searchable else None, "not-equal"], SEEDS // 6)

    def test_preorders_pass_through_morphisms(self):
        relations = ["<=", "<=", "<=", "=", "~"]
        tally = Counter()
        for ops in MIXES:
            problems = [problem for seed in range(SEEDS // 3) for problem in problems_of(seed, ops, relations, 20)]
            known = [(statement, follows) for statement, follows in problems if follows is not None]
            answers = verdicts(PREAMBLE, [statement for statement, _ in known], 2_000_000)
            for (statement, follows), answer in zip(known, answers, strict=True):
                allowed = ["proved"] if follows else ["not-equal"] + ["limit"] * ("seq" in ops or "join" in ops)
                self.assertIn(answer, allowed, statement)
                tally[answer] += 1
        self.assertGreater(min(tally["proved"], tally["not-equal"]), SEEDS)


class HardSums(unittest.TestCase):
    def test_unrelated_overlaps_change_no_answer(self):
        """The chain has too many overlaps for rules that shorten, so the other strategies get their turn."""
        preamble = PREAMBLE + f"const z {' '.join(f'x{i}' for i in range(31))} : T\n"
        for ops in (["times"], ["plus", "max"], ["plus", "times", "f"]):
            with self.subTest(ops=ops):
                chain = "".join(f"{ops[0]}(x{i}, z) = x{i + 1} => " for i in range(30))
                problems = [problem for seed in range(SEEDS // 4) for problem in problems_of(seed, ops)]
                known = [(chain + statement, follows) for statement, follows in problems if follows is not None]
                self.assertEqual(
                    verdicts(preamble, [statement for statement, _ in known], 2_000_000),
                    ["proved" if follows else "not-equal" for _, follows in known],
                )

    def test_dense_sums(self):
        """Too tangled for completion. Every hypothesis keeps the weight of a sum, so a heavier one is not reached."""
        preamble = PREAMBLE + f"const {' '.join(f'x{i}' for i in range(10))} : T\n"

        def written(weights):
            return f"plus({', '.join(f'x{weight}' for weight in weights)})"

        for seed in range(SEEDS // 10):
            dice = random.Random(seed)
            tries = [[dice.choices(range(10), k=6) for _ in range(2)] for _ in range(400)]
            pairs = [(one, other) for one, other in tries if sum(one) == sum(other)][:8]
            premises = "".join(f"{written(one)} = {written(other)} => " for one, other in pairs)
            start, end = ([weight for pair in pairs for weight in pair[side]] for side in (0, 1))
            problems = [f"{premises}f({written(start)}) = f({written(goal)})" for goal in (end, end + [1])]
            self.assertEqual(verdicts(preamble, problems, 10_000_000), ["proved", "not-equal"], premises)


class Braids(unittest.TestCase):
    def test_endless_completion_proves_or_gives_up(self):
        braid = "seq(a, b, a) = seq(b, a, b) => "
        problems = [braid + "seq(a, b, a, a, b, a, b) = seq(b, a, b, a, b, a, b)", braid + "seq(a, b) = seq(b, a)"]
        self.assertEqual(verdicts(PREAMBLE, problems, 200_000), ["proved", "limit"])


class ManyHypotheses(unittest.TestCase):
    def test_chains_need_a_small_part_of_the_budget(self):
        count = 300
        preamble = PREAMBLE + f"const {' '.join(f'x{i}' for i in range(count + 1))} : T\n"
        for link, goal in (
            ("f(x{0}) = x{1}", "x0 = x1 => x0 = x{0}"),
            ("plus(x{0}, a) = plus(x{1}, a)", "plus(x0, a, b) = plus(b, a, x{0})"),
            ("times(x{0}, x{0}) = times(x{1}, x{1})", "times(x0, x0, a) = times(a, x{0}, x{0})"),
            ("plus(x{0}, a) = x{1}", "plus(x0, a, a) = x2"),
            ("seq(x{0}, a) = seq(a, x{1})", "seq(x0, a, a) = seq(a, a, x2)"),
            ("join(x{0}, x{1}) = x{1}", "join(x0, x{0}) = x{0}"),
        ):
            with self.subTest(link=link):
                links = [link.format(i, i + 1) + " => " for i in range(count)]
                random.Random(link).shuffle(links)
                problems = ["".join(links) + goal.format(count), "".join(links) + f"x0 = x{count}"]
                self.assertEqual(verdicts(preamble, problems, 10_000_000), ["proved", "not-equal"])


if __name__ == "__main__":
    unittest.main()
