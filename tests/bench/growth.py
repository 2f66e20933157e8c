"""What ten times the input costs. docs/performance.md gives the method."""

from __future__ import annotations

from random import Random

from editor_scripts import RING, long_script
from measuring import NoFigure, Table, figure, milliseconds, read_options
from workloads import constants


def shuffled_sum(chance: Random, operands: list[str]) -> str:
    return " + ".join(chance.sample(operands, len(operands)))


def atoms(chance: Random, count: int) -> tuple[list[str], str]:
    """New constants of the ring, and a script that declares them."""
    names = [f"a{name}" for name in constants(chance, count)]
    return names, f"{RING}const {' '.join(names)} : R\n"


def equal_sums(chance: Random, count: int) -> str:
    names, script = atoms(chance, count)
    return f"{script}theorem goal: {shuffled_sum(chance, names)} = {shuffled_sum(chance, names)}\n"


def cancelling(chance: Random, count: int, pairs: int, step: str) -> str:
    names, script = atoms(chance, count - pairs)
    left = shuffled_sum(chance, names + [f"-{name}" for name in names[:pairs]])
    return f"{script}theorem goal: {left} = {shuffled_sum(chance, names[pairs:])}\nproof\n  {step}\nqed\n"


def rewritten_sum(chance: Random, count: int) -> str:
    return cancelling(chance, count, 1, "rewrite opposite")


def simplified_sum(chance: Random, count: int) -> str:
    return cancelling(chance, count, count // 4, "simplify opposite")


def facts(chance: Random, count: int) -> tuple[list[str], str]:
    """A fact about each of these constants, named after it."""
    names, script = atoms(chance, count)
    return names, script + "".join(f"axiom {name}: forall x, f0({name} + x) = f1(x) * {name}\n" for name in names)


def facts_in_scope(chance: Random, count: int) -> str:
    names, script = facts(chance, count)
    used = chance.sample(names, 200)
    return script + "".join(f"theorem by_{name}: f0(k0 + {name}) = f1(k0) * {name} by {name}\n" for name in used)


def facts_in_list(chance: Random, count: int) -> str:
    names, script = facts(chance, count)
    used = chance.sample(names, 200)
    left, right = (" + ".join(shape.format(name) for name in used) for shape in ("f0(k0 + {})", "f1(k0) * {}"))
    return f"{script}rules all: {', '.join(names)}\ntheorem goal: {left} = {right} by simplify all\n"


ROWS = {
    "equal": ("Operands of two equal sums", equal_sums, 20_000),
    "rewrite": ("Operands around one `rewrite`", rewritten_sum, 20_000),
    "simplify": ("Operands, of which `simplify` cancels half", simplified_sum, 20_000),
    "theorems": ("Theorems", long_script, 2_000),
    "facts": ("Facts in scope", facts_in_scope, 2_000),
    "rules": ("Facts in a rule list", facts_in_list, 2_000),
}


def main() -> None:
    meter, seed, names = read_options("growth", ROWS)
    table = Table("Ten times the…", "From", "ms", "Time ratio", "MiB", "Memory ratio")
    for name in names:
        title, script, size = ROWS[name]
        try:
            small, large = (meter.check(script(Random(seed), count)) for count in (size, 10 * size))
        except NoFigure as failure:
            table.row(title, f"{size:,}", table.failed(name, failure))
            continue
        times = f"{milliseconds(small.seconds)} → {milliseconds(large.seconds)}"
        peaks = f"{figure(small.mebibytes)} → {figure(large.mebibytes)}"
        table.row(title, f"{size:,}", times, figure(large.seconds / small.seconds),
                  peaks, figure(large.mebibytes / small.mebibytes))
    table.finish()


if __name__ == "__main__":
    main()
