"""The rule lists that decide a theory, against models so large that an equation holds there only if it always does.

The uninterpreted symbols f and g are random functions on the model. Only the model says which equations are true.
"""

import json
import operator
import os
import re
import subprocess
import unittest
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path
from random import Random
from typing import Callable

LIBRARY = Path(__file__).resolve().parents[2] / "core" / "library"
PRIME = 2**61 - 1
POINTS, SIDE, BITS = range(30), range(4), 8192
ALL = 2**BITS - 1
SPELLINGS = {"neg": "(-{})", "inv": "({}⁻¹)", "f": "f({})", "!": "(!{})", "¬": "(¬{})", "∁": "(∁{})",
             "g": "g({}, {})", "xor": "xor({}, {})", "if": "(if {0} then {1} else !{1})"}


@dataclass(frozen=True, eq=False)
class Model:
    draw: Callable
    constants: dict
    operators: dict

    def arity(self, name):
        return 1 if name in ("neg", "inv", "f", "!", "¬", "∁") or name.endswith("•") else 2

    def without(self, *names):
        return Model(self.draw, self.constants, {name: op for name, op in self.operators.items() if name not in names})

    @lru_cache(maxsize=None)
    def value(self, term):
        head, arguments = term[0], [self.value(argument) for argument in term[1:]]
        if head in self.operators:
            return self.operators[head](*arguments)
        return self.constants[head] if head in self.constants else self.draw(Random(f"{head}{arguments}"))


def matrix(entry):
    return tuple(tuple(entry(i, j) % PRIME for j in SIDE) for i in SIDE)


PERMUTATIONS = Model(lambda chance: tuple(chance.sample(POINTS, len(POINTS))), {"1": tuple(POINTS)}, {
    "*": lambda p, q: tuple(q[i] for i in p),
    "inv": lambda p: tuple(p.index(i) for i in POINTS),
})
RESIDUES = Model(lambda chance: chance.randrange(PRIME), {"0": 0, "1": 1}, {
    "+": lambda x, y: (x + y) % PRIME,
    "-": lambda x, y: (x - y) % PRIME,
    "*": lambda x, y: x * y % PRIME,
    "neg": lambda x: -x % PRIME,
})
MATRICES = Model(lambda chance: matrix(lambda i, j: chance.randrange(PRIME)),
                 {"0": matrix(lambda i, j: 0), "1": matrix(operator.eq)}, {
    "+": lambda x, y: matrix(lambda i, j: x[i][j] + y[i][j]),
    "-": lambda x, y: matrix(lambda i, j: x[i][j] - y[i][j]),
    "*": lambda x, y: matrix(lambda i, j: sum(x[i][k] * y[k][j] for k in SIDE)),
    "neg": lambda x: matrix(lambda i, j: -x[i][j]),
})
SUBSETS = Model(lambda chance: chance.getrandbits(BITS), {"0": 0, "1": ALL},
                {"+": operator.xor, "*": operator.and_})


def boolean_algebra(spellings, **others):
    bottom, top, meet, join, complement = spellings.split()
    operators = {meet: operator.and_, join: operator.or_, complement: lambda x: ALL ^ x, "xor": operator.xor}
    return Model(SUBSETS.draw, {bottom: 0, top: ALL}, {**operators, **others})


def module():
    """Matrices are the vectors too. Scaling by each of a few scalars is an operator of one argument."""
    a, b = (MATRICES.draw(Random(name)) for name in "ab")
    add, sub, mul, neg = MATRICES.operators.values()
    scalars = {**MATRICES.constants, "a": a, "b": b, "(-a)": neg(a), "(a + b)": add(a, b), "(a * b)": mul(a, b),
               "(b * (1 - a))": mul(b, sub(MATRICES.constants["1"], a))}
    scalings = {f"{name} •": partial(mul, scalar) for name, scalar in scalars.items()}
    return Model(MATRICES.draw, {"0": MATRICES.constants["0"]}, {**MATRICES.without("*").operators, **scalings})


@dataclass(frozen=True)
class Theory:
    file: str
    sort: str
    model: Model
    relation: str = "="
    declarations: str = ""


THEORIES = {
    "group": Theory("group", "Group", PERMUTATIONS),
    "abelian": Theory("abelian_group", "Abelian", Model(RESIDUES.draw, {"0": 0}, RESIDUES.without("*").operators)),
    "ring": Theory("ring", "Ring", MATRICES),
    "comm_ring": Theory("commutative_ring", "CommRing", RESIDUES),
    "bool_ring": Theory("boolean_ring", "BoolRing", SUBSETS),
    "int_ring": Theory("int", "Int", RESIDUES),
    "rat_ring": Theory("rational", "Rat", RESIDUES, "=="),
    "nat_semiring": Theory("natural", "Nat", RESIDUES.without("-", "neg")),
    "semiring": Theory("semiring", "Semiring", MATRICES.without("-", "neg")),
    "comm_semiring": Theory("commutative_semiring", "CommSemiring", RESIDUES.without("-", "neg")),
    "module": Theory("module", "Vector", module(), declarations="const a b : Scalar"),
    "boolean_decide": Theory("huntington", "Boolean", boolean_algebra("⊥ ⊤ ⊓ ⊔ ∁"), "≈"),
    "bool_decide": Theory("bool", "Bool", boolean_algebra("false true && || !", **{"if": lambda c, x: ALL ^ c ^ x})),
    "prop_decide": Theory("prop", "Prop", boolean_algebra("⊥ ⊤ ∧ ∨ ¬", **{"⇒": lambda x, y: ALL ^ x | y}), "↔"),
    "set_decide": Theory("set", "Set(E)", boolean_algebra("∅ univ ∩ ∪ ∁", **{"\\": lambda x, y: x & ~y}),
                         declarations="sort E"),
}


def text(term):
    head, *arguments = term
    usual = [head, f"({head} {{}})", f"({{}} {head} {{}})"][len(arguments)]
    return SPELLINGS.get(head, usual).format(*map(text, arguments))


class Equations:
    """Many small random terms are grouped by value. Two terms of one group make a true equation."""

    def __init__(self, model, seed):
        self.model, self.chance = model, Random(seed)
        groups = defaultdict(dict)
        for _ in range(3000):
            term = self.term(self.chance.randrange(2, 10), "xy")
            groups[model.value(term)][term] = None
        self.groups = [list(group) for group in groups.values() if len(group) > 1]

    def term(self, size, variables="xyz"):
        if size <= 1:
            return (self.chance.choice([*variables, *variables, *self.model.constants]),)
        head = self.chance.choice([*self.model.operators] * 5 + ["f", "g"])
        if self.model.arity(head) == 1:
            return head, self.term(size - 1, variables)
        left = self.chance.randrange(1, size)
        return head, self.term(left, variables), self.term(size - 1 - left, variables)

    def substitute(self, term, values):
        return values.get(term[0]) or (term[0], *(self.substitute(argument, values) for argument in term[1:]))

    def true(self):
        """A small identity, with terms for its variables, and with equal arguments that look different."""
        sides = self.chance.sample(self.chance.choice(self.groups), 2)
        shared = self.term(self.chance.randrange(1, 6))
        inner = self.chance.sample(self.chance.choice(self.groups), 2)
        return [self.substitute(side, {"x": shared, "y": value}) for side, value in zip(sides, inner)]

    def spoil(self, term):
        if len(term) == 1:
            return self.term(self.chance.randrange(1, 3))
        if len(term) == 3 and self.chance.random() < 0.2:
            return term[0], term[2], term[1]
        at = self.chance.randrange(1, len(term))
        return *term[:at], self.spoil(term[at]), *term[at + 1:]

    def sample(self, count):
        """True equations and near misses, each with the model's verdict."""
        pairs = [self.true() for _ in range(count)]
        pairs += [(self.spoil(left), right) for left, right in pairs]
        return [(left, right, self.model.value(left) == self.model.value(right)) for left, right in pairs]


@lru_cache(maxsize=None)
def equations(name):
    return Equations(THEORIES[name].model, name).sample(int(os.environ.get("MODULO_EQUATIONS", 150)))


def misjudged(name, rules):
    """The equations that these rules do not prove though true, or do not call unequal though false."""
    theory = THEORIES[name]
    sort, same = theory.sort, theory.relation
    lines = [f"import {theory.file}", theory.declarations]
    lines += [f"op f : {sort} -> {sort}", f"op g : {sort}, {sort} -> {sort}"]
    if same != "=":
        lines += [f"proper f : {same} -> {same}", f"proper g : {same}, {same} -> {same}"]
    expected = {}
    for left, right, is_true in equations(name):
        claim = f"({text(left)} : {sort}) {same} {text(right)}"
        lines.append(f"theorem t{len(lines)}: forall x y z : {sort}, {claim} by simplify {rules}")
        expected[len(lines)] = ["proved"] if is_true else ["failed", "not-equal"]
    run = subprocess.run([os.environ["MODULO"], "check", "--json", "-"], input="\n".join(lines), encoding="utf-8",
                         stdout=subprocess.PIPE)
    [report] = json.loads(run.stdout)["files"]
    found = defaultdict(list)
    for entry in report["theorems"] + report["diagnostics"]:
        found[entry["line"]].append(entry.get("status") or entry["code"])
    return [(lines[line - 1], found[line]) for line in expected if found[line] != expected[line]]


class Deciding(unittest.TestCase):
    def test_each_list_proves_the_true_equations_and_refutes_the_false(self):
        for name in THEORIES:
            with self.subTest(name):
                verdicts = [is_true for _, _, is_true in equations(name)]
                self.assertGreater(min(verdicts.count(True), verdicts.count(False)), len(verdicts) / 5)
                self.assertEqual(misjudged(name, name)[:3], [])

    def test_a_list_without_its_last_rule_is_caught(self):
        for name, theory in THEORIES.items():
            with self.subTest(name):
                source = (LIBRARY / f"{theory.file}.eq").read_text(encoding="utf-8")
                all_but_last = re.search(rf"^ *rules {name}:((?:\s*\w+,)*\s*\w+),", source, re.MULTILINE)[1]
                wrong = misjudged(name, " ".join(all_but_last.split()))
                self.assertEqual({tuple(found) for _, found in wrong}, {("failed", "not-equal")})


if __name__ == "__main__":
    unittest.main()
