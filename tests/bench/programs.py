"""Evaluating definitions, as a query and in a proof. docs/performance.md gives the method."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from measuring import Meter, NoFigure, Run, Table, figure, milliseconds, read_options, report_of


@dataclass(frozen=True)
class Program:
    definitions: str
    term: str
    value: str


def factorial(_: Random, size: int) -> Program:
    return Program("""
define factorial : Nat -> Nat
  factorial(0) = 1
  factorial(n + 1) = (n + 1) * factorial(n)
""", f"factorial({size})", str(math.factorial(size)))


def fibonacci(_: Random, size: int) -> Program:
    value, following = 0, 1
    for _step in range(size):
        value, following = following, value + following
    return Program("""
define fib : Nat -> Nat
  fib(0) = 0
  fib(1) = 1
  fib(n + 2) = fib(n + 1) + fib(n)
""", f"fib({size})", str(value))


def ackermann(_: Random, size: int) -> Program:
    return Program("""
define ackermann : Nat, Nat -> Nat
  ackermann(0, n) = n + 1
  ackermann(m + 1, 0) = ackermann(m, 1)
  ackermann(m + 1, n + 1) = ackermann(m, ackermann(m + 1, n))
""", f"ackermann(3, {size})", str(2 ** (size + 3) - 3))


def insertion_sort(chance: Random, size: int) -> Program:
    numbers = [chance.randrange(100) for _ in range(size)]
    return Program("""
define at_most : Nat, Nat -> Bool
  at_most(0, _) = true
  at_most(m + 1, 0) = false
  at_most(m + 1, n + 1) = at_most(m, n)

define insert : Nat, List(Nat) -> List(Nat)
  insert(x, []) = [x]
  insert(x, y :: ys) = if at_most(x, y) then x :: y :: ys else y :: insert(x, ys)
""", f"foldr(insert, [], {numbers})", str(sorted(numbers)))


def fold(_: Random, size: int) -> Program:
    return Program("""
define square(n : Nat) = n * n

define below : Nat -> List(Nat)
  below(0) = []
  below(n + 1) = n :: below(n)
""", f"foldl((+), 0, map(square ∘ (+)(1), below({size})))", str(sum(n * n for n in range(size + 1))))


ROWS: dict[str, tuple[Callable[[Random, int], Program], int]] = {
    make.__name__: (make, size)
    for make, size in [(factorial, 1000), (fibonacci, 27), (ackermann, 8), (insertion_sort, 300), (fold, 50_000)]
}


def evaluate(meter: Meter, program: Program) -> tuple[Run, Run]:
    """As a query, and in a proof."""
    script = f"import list\nimport bool\nimport function\n{program.definitions}\n"
    query = meter.check(f"{script}show simplify {program.term}\n")
    if report_of(query)["results"][0]["term"] != program.value:
        raise NoFigure("the value is wrong")
    return query, meter.check(f"{script}theorem value: {program.term} = {program.value} by simplify\n")


def main() -> None:
    meter, seed, names = read_options("programs", ROWS)
    table = Table("Program", "Query, ms", "MiB", "Proof ÷ query")
    for name in names:
        make, size = ROWS[name]
        try:
            query, proof = evaluate(meter, make(Random(seed), size))
        except NoFigure as failure:
            table.row(f"`{name}`", table.failed(name, failure))
            continue
        table.row(f"`{name}`", milliseconds(query.seconds), figure(query.mebibytes),
                  figure(proof.seconds / query.seconds))
    table.finish()


if __name__ == "__main__":
    main()
