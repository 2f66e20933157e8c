"""Random polynomial identities, and their values in the integers and in matrices.

A term is a variable's name, a number, or a tuple of an operator and its arguments. An exponent is a term too.
"""

from dataclasses import dataclass
from random import Random

VARIABLES = "xyz"
EXPONENTS = "mn"
MOST_DEGREE = 7


@dataclass(frozen=True)
class Structure:
    preamble: str
    sort: str
    relation: str = "="
    commutes: bool = True
    subtracts: bool = True

    @property
    def dimension(self):
        """An integer is a matrix with one entry."""
        return 1 if self.commutes else 4


def text(term):
    if not isinstance(term, tuple):
        return str(term)
    op, *arguments = term
    parts = [text(argument) for argument in arguments]
    if op == "f":
        return f"f({parts[0]})"
    return f"(-{parts[0]})" if op == "neg" else f"({parts[0]} {op} {parts[1]})"


def degree(term):
    if not isinstance(term, tuple):
        return 1
    op, *arguments = term
    if op == "^":
        return degree(arguments[0]) * (max(arguments[1], 1) if isinstance(arguments[1], int) else 2)
    return (sum if op == "*" else max)(map(degree, arguments))


class Point:
    """Random matrices for the variables and for the results of `f`, and small numbers for the exponents."""

    def __init__(self, dice, dimension):
        self.dice, self.indices = dice, range(dimension)
        self.values = {name: self.random_matrix() for name in VARIABLES}
        self.exponents = {name: dice.randrange(6) for name in EXPONENTS}
        self.results = {}

    def matrix(self, entry):
        return tuple(tuple(entry(i, j) for j in self.indices) for i in self.indices)

    def random_matrix(self):
        return self.matrix(lambda i, j: self.dice.randint(-1000, 1000))

    def product(self, left, right):
        return self.matrix(lambda i, j: sum(left[i][k] * right[k][j] for k in self.indices))

    def exponent(self, term):
        if not isinstance(term, tuple):
            return self.exponents.get(term, term)
        left, right = self.exponent(term[1]), self.exponent(term[2])
        return left + right if term[0] == "+" else left * right

    def value(self, term):
        if isinstance(term, str):
            return self.values[term]
        if isinstance(term, int):
            return self.matrix(lambda i, j: term * (i == j))
        op, left = term[0], self.value(term[1])
        if op == "f":
            return self.results.setdefault(left, self.random_matrix())
        if op == "neg":
            return self.matrix(lambda i, j: -left[i][j])
        if op == "^":
            power = self.value(1)
            for _ in range(self.exponent(term[2])):
                power = self.product(power, left)
            return power
        right = self.value(term[2])
        if op == "*":
            return self.product(left, right)
        return self.matrix(lambda i, j: left[i][j] + (right[i][j] if op == "+" else -right[i][j]))


def holds(structure, left, right):
    points = (Point(Random(seed), structure.dimension) for seed in range(8))
    return all(point.value(left) == point.value(right) for point in points)


class Generator:
    def __init__(self, dice, structure):
        self.dice, self.structure = dice, structure

    def leaf(self):
        return self.dice.choice([*VARIABLES * 4, 0, 1, 2, 3, 12, 2**64 + 1])

    def exponent(self, depth):
        if depth == 0:
            return self.dice.choice([*EXPONENTS * 2, 0, 1, 2])
        return (self.dice.choice("++*"), self.exponent(self.dice.randrange(depth)), self.exponent(0))

    def term(self, depth):
        if depth == 0:
            return self.leaf()
        # `f` respects only `=`.
        ops = [*"+++***^", "power"] + ["-", "neg"] * self.structure.subtracts + ["f"] * (self.structure.relation == "=")
        op = self.dice.choice(ops)
        if op == "power":
            return ("^", self.dice.choice(VARIABLES), self.exponent(self.dice.randrange(3)))
        first = self.term(depth - 1)
        if op == "^":
            return (op, first, self.dice.randrange(4))
        return (op, first) if op in ("neg", "f") else (op, first, self.term(self.dice.randrange(depth)))

    def equal_terms(self, term):
        """What one law makes of it at its root."""
        yield self.dice.choice([("+", term, 0), ("*", 1, term), ("^", term, 1), ("+", ("*", self.leaf(), 0), term)])
        if isinstance(term, int) and term > 1:
            yield ("+", ("*", 2, term // 2), term % 2)
        if not isinstance(term, tuple) or len(term) == 2:
            return
        op, left, right = term
        if op == "+" or (op == "*" and self.structure.commutes):
            yield (op, right, left)
        if op == "-":
            yield ("neg", ("+", right, ("neg", left)))
        if op in "+*" and is_made_by(op, left):
            yield (op, left[1], (op, left[2], right))
        if op == "*" and is_made_by("+-", left):
            yield from [(left[0], (op, left[1], right), (op, left[2], right))] * 3
        if op == "*" and is_made_by("+-", right):
            yield from [(right[0], (op, left, right[1]), (op, left, right[2]))] * 3
        if op == "^" and isinstance(right, int):
            yield from [("*", left, (op, left, right - 1)) if right else 1] * 3
        if op == "^" and is_made_by("+", right):
            yield from [("*", (op, left, right[2]), (op, left, right[1]))] * 3
        if op == "^" and is_made_by("*", right):
            yield from [(op, (op, left, right[2]), right[1])] * 3

    def slips(self, term):
        """Mistakes at its root. Some happen to be right."""
        yield self.dice.choice([self.leaf(), ("+", term, 1), ("*", 2, term)])
        if not isinstance(term, tuple):
            return
        yield term[1]
        op, left, right = term[0], term[1], term[-1]
        if op in "*-":
            yield from [(op, right, left)] * 3
        if op == "^":
            yield (op, left, ("+", right, 1))
        if op == "^" and isinstance(right, int) and is_made_by("+*", left):
            yield from [(left[0], (op, left[1], right), (op, left[2], right))] * 3

    def changed(self, term, changes):
        if not isinstance(term, tuple) or self.dice.random() < 0.35:
            return self.dice.choice(list(changes(term)))
        place = 1 if term[0] == "^" else self.dice.randrange(1, len(term))
        # The base of a power with an unknown exponent stays a variable.
        if term[0] == "^" and not isinstance(term[2], int):
            return self.dice.choice(list(changes(term)))
        return (*term[:place], self.changed(term[place], changes), *term[place + 1:])

    def identity(self):
        """Two sides that the laws make equal, except that half of the time one has a slip."""
        while degree(left := self.term(4)) > MOST_DEGREE:
            continue
        right = self.changed(left, self.slips) if self.dice.random() < 0.5 else left
        for _ in range(8):
            right = self.changed(right, self.equal_terms)
        return left, right


def is_made_by(ops, term):
    return isinstance(term, tuple) and term[0] in ops
