"""Modulo beside Coq with aac-tactics, on the same theorems. docs/performance.md gives the method."""

from __future__ import annotations

from dataclasses import dataclass
from random import Random

from measuring import NoFigure, Table, TimedOut, figure, milliseconds, read_options
from workloads import constants

FACTS = {"opposite": "forall x, x + -x = 0"}

MODULO_THEORY = """\
sort R
const 0 : R
op + : R, R -> R  infixl 50  assoc comm unit 0
op - : R -> R  prefix 70
"""

COQ_THEORY = """\
From AAC_tactics Require Import AAC.
Section Bench.
Context (R : Type) (zero : R) (add : R -> R -> R) (neg : R -> R).
Context {add_assoc : Associative eq add} {add_comm : Commutative eq add} {add_unit : Unit eq add zero}.
Notation "0" := zero.
Notation "x + y" := (add x y).
Notation "- x" := (neg x).
"""


@dataclass(frozen=True)
class Problem:
    constants: list[str]
    claims: list[str]
    rewrites: tuple[str, ...] = ()  # the proof of each claim, before reflexivity


def equation(chance: Random, left: list[str], right: list[str]) -> str:
    return " = ".join(" + ".join(chance.sample(side, len(side))) for side in (left, right))


def small_proofs(chance: Random, count: int) -> Problem:
    names, claims = constants(chance, 12), []
    for _ in range(count):
        a, b, c = chance.sample(names, 3)
        claims.append(equation(chance, [a, b, c, f"-({c} + {a})"], [b]))
    return Problem(names, claims, ("opposite",))


def opposite_in_sum(chance: Random, operands: int) -> Problem:
    names = constants(chance, operands - 1)
    return Problem(names, [equation(chance, [*names, f"-{names[0]}"], names[1:])], ("opposite",))


def shuffled_sums(chance: Random, operands: int) -> Problem:
    names = constants(chance, operands)
    return Problem(names, [equation(chance, names, names)])


def modulo_script(problem: Problem) -> str:
    axioms = "".join(f"axiom {name}: {fact}\n" for name, fact in FACTS.items())
    proof = "proof\n" + "".join(f"  rewrite {fact}\n" for fact in problem.rewrites) + "  reflexivity\nqed\n"
    theorems = "".join(f"theorem t{number}: {claim}\n{proof}" for number, claim in enumerate(problem.claims))
    return f"{MODULO_THEORY}const {' '.join(problem.constants)} : R\n{axioms}{theorems}"


def coq_script(problem: Problem) -> str:
    axioms = "".join(f"Hypothesis {name} : {fact}.\n" for name, fact in FACTS.items())
    proof = "Proof. " + "".join(f"aac_rewrite {fact}. " for fact in problem.rewrites) + "aac_reflexivity. Qed.\n"
    theorems = "".join(f"Theorem t{number} : {claim}.\n{proof}" for number, claim in enumerate(problem.claims))
    return f"{COQ_THEORY}Variables {' '.join(problem.constants)} : R.\n{axioms}{theorems}End Bench.\n"


ROWS = {
    "proofs": ("{:,} small proofs by rewriting", small_proofs, 200),
    "opposite": ("`x + -x` in a sum of {:,} operands", opposite_in_sum, 21),
    "sums": ("Two shuffled sums of {:,} operands", shuffled_sums, 1000),
}


def main() -> None:
    meter, seed, names = read_options("coq", ROWS)
    table = Table("Task", "Modulo, ms", "Coq, ms", "Speed-up")
    for name in names:
        title, make, size = ROWS[name]
        problem = make(Random(seed), size)
        try:
            ours = meter.check(modulo_script(problem)).seconds
            try:
                bound, theirs = "", meter.run(["coqc"], "Bench.v", coq_script(problem)).seconds
            except TimedOut as stopped:
                if meter.processor_time:
                    raise  # Elapsed time gives no lower bound on it.
                bound, theirs = "over ", stopped.seconds
        except NoFigure as failure:
            table.row(title.format(size), table.failed(name, failure))
            continue
        table.row(title.format(size), milliseconds(ours), bound + milliseconds(theirs), bound + figure(theirs / ours))
    table.finish()


if __name__ == "__main__":
    main()
