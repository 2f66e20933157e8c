"""Answers that are large enough for the shortcuts in sorting, dealing and printing, against plain Python."""

import itertools
import unittest
from random import Random

import test_check

NAMES = [f"{stem}{number}" for stem in ("a", "a_long_name_", "é") for number in range(30)]
SCRIPT = f"""\
sort T
const {' '.join(NAMES)} : T
op + : T, T -> T   infixl 50   assoc comm
op dot : T, T -> T   assoc
op f : T -> T
op g : T, T -> T
"""


def random_term(chance, depth, names):
    """A tuple that sorts as the term does: constants by name, then applications by name and arguments."""
    if depth == 0 or chance.random() < 0.1:
        return (0, chance.choice(names))
    head = chance.choice(["f", "g", "dot"])
    count = {"f": 1, "g": 2, "dot": chance.randint(2, 25)}[head]
    return (1, head, *(random_term(chance, 0 if head == "dot" else depth - 1, names) for _ in range(count)))


def text_of(term):
    return term[1] if term[0] == 0 else f"{term[1]}({', '.join(map(text_of, term[2:]))})"


class LargeAnswers(test_check.CheckCase):
    def result(self, query):
        return self.files("-", text=f"{SCRIPT}{query}\n")[0]["results"][0]

    def solutions(self, pattern, subject):
        found = self.result(f"show match forall x y z, {pattern} against {subject} limit 100000")["solutions"]
        return sorted(tuple(solution["substitution"][name] for name in "xyz") for solution in found)

    def test_long_sums_are_in_order(self):
        for seed, (depth, names) in enumerate([(0, NAMES), (1, NAMES), (1, NAMES[:2]), (5, NAMES[28:32])]):
            chance = Random(seed)
            terms = chance.choices([random_term(chance, depth, names) for _ in range(900)], k=1500)
            answer = self.result("show normalise " + " + ".join(map(text_of, terms)))["term"]
            self.assertEqual(answer.split(" + "), [text_of(term) for term in sorted(terms)])

    def test_every_way_to_deal_a_sum(self):
        operands = ["a0", "a0", "a0", "a1", "a2", "a2", "a3", "é0"]
        expected = {
            tuple(" + ".join(name for name, owner in zip(operands, owners) if owner == hand) for hand in range(3))
            for owners in itertools.product(range(3), repeat=len(operands))
            if len(set(owners)) == 3
        }
        self.assertEqual(self.solutions("x + y + z", " + ".join(operands)), sorted(expected))

    def test_every_way_to_cut_a_word(self):
        def word(letters):
            return letters[0] if len(letters) == 1 else f"dot({', '.join(letters)})"

        letters = Random(1).choices(["a0", "é1", "f(a0)"], k=30)
        cuts = itertools.combinations(range(1, len(letters)), 2)
        expected = [(word(letters[:i]), word(letters[i:j]), word(letters[j:])) for i, j in cuts]
        self.assertEqual(self.solutions("dot(x, y, z)", word(letters)), sorted(expected))

    def test_people_get_the_same_solutions(self):
        pattern, subject = "x + y + z", " + ".join(NAMES[::11])
        query = f"show match forall x y z, {pattern} against {subject} limit 100000\n"
        lines = self.modulo("check", "-", text=SCRIPT + query).stdout.splitlines()[1:-1]
        expected = [f"  x := {x}, y := {y}, z := {z}" for x, y, z in self.solutions(pattern, subject)]
        self.assertEqual(len(lines), 18_150)
        self.assertEqual(sorted(lines), sorted(expected))


if __name__ == "__main__":
    unittest.main()
