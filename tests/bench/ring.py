"""`algebra` beside Coq's `ring`, on the same identities of the integers. docs/performance.md gives the method."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from itertools import combinations_with_replacement
from math import factorial, prod
from random import Random

from measuring import NoFigure, Table, figure, milliseconds, read_options


@dataclass(frozen=True)
class Identities:
    variables: list[str]
    claims: list[str]  # in the notation that the two programs share


def expansion(chance: Random, summands: list[str], exponent: int) -> str:
    """A power of their sum by the multinomial theorem, with the monomials shuffled."""
    monomials = []
    for factors in combinations_with_replacement(summands, exponent):
        powers = Counter(factors)
        coefficient = factorial(exponent) // prod(map(factorial, powers.values()))
        written = [f"{name} ^ {power}" for name, power in powers.items() if name != "1"]
        monomials.append(" * ".join([str(coefficient), *written]))
    chance.shuffle(monomials)
    return " + ".join(monomials)


def binomial(chance: Random, exponent: int) -> Identities:
    return Identities(["x", "y"], [f"(x + y) ^ {exponent} = {expansion(chance, ['x', 'y'], exponent)}"])


def factored(_: Random, exponent: int) -> Identities:
    return Identities(["x", "y"], [f"(x + y) ^ {exponent} = (x + y) ^ {exponent - 2} * (x ^ 2 + 2 * x * y + y ^ 2)"])


def multinomial(chance: Random, exponent: int) -> Identities:
    return Identities([*"abcd"], [f"(a + b + c + d + 1) ^ {exponent} = {expansion(chance, [*'abcd1'], exponent)}"])


def lagrange(_: Random, length: int) -> Identities:
    indices = range(length)
    norms = " * ".join("(" + " + ".join(f"{name}{i} ^ 2" for i in indices) + ")" for name in "ab")
    dot = " + ".join(f"a{i} * b{i}" for i in indices)
    minors = " + ".join(f"(a{i} * b{j} - a{j} * b{i}) ^ 2" for j in indices for i in range(j))
    return Identities([f"{name}{i}" for name in "ab" for i in indices], [f"{norms} - ({dot}) ^ 2 = {minors}"])


def small_identities(chance: Random, count: int) -> Identities:
    claims = []
    for _ in range(count):
        x, y = chance.sample("abcd", 2)
        p, q = chance.randint(2, 99), chance.randint(2, 99)
        expanded = f"{q} * {x} ^ 2 + {p * q - 1} * {x} * {y} - {p} * {y} ^ 2"
        claims.append(f"({x} + {p} * {y}) * ({q} * {x} - {y}) = {expanded}")
    return Identities([*"abcd"], claims)


def modulo_script(identities: Identities) -> str:
    binders = f"forall {' '.join(identities.variables)} : Int"
    return "import int\n" + "".join(
        f"theorem t{number}: {binders}, {claim} by algebra\n" for number, claim in enumerate(identities.claims))


def coq_script(identities: Identities) -> str:
    binders = f"forall {' '.join(identities.variables)} : Z"
    return "Require Import BinInt ZArithRing.\nOpen Scope Z_scope.\n" + "".join(
        f"Theorem t{number} : {binders}, {claim}.\nProof. intros. ring. Qed.\n"
        for number, claim in enumerate(identities.claims))


ROWS = {
    "binomial": ("`(x + y) ^ {}`, expanded", binomial, 22),
    "factored": ("`(x + y) ^ {}`, with a square split off", factored, 100),
    "multinomial": ("`(a + b + c + d + 1) ^ {}`, expanded", multinomial, 10),
    "lagrange": ("Lagrange's identity for vectors of length {}", lagrange, 16),
    "small": ("{} products of two binomials", small_identities, 200),
}


def main() -> None:
    meter, seed, names = read_options("ring", ROWS)
    table = Table("Identity", "Modulo, ms", "Coq, ms", "Speed-up")
    for name in names:
        title, make, size = ROWS[name]
        identities = make(Random(seed), size)
        try:
            ours = meter.check(modulo_script(identities)).seconds
            theirs = meter.run(["coqc"], "Bench.v", coq_script(identities)).seconds
        except NoFigure as failure:
            table.row(title.format(size), table.failed(name, failure))
            continue
        table.row(title.format(size), milliseconds(ours), milliseconds(theirs), figure(theirs / ours))
    table.finish()


if __name__ == "__main__":
    main()
