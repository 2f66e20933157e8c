"""Modulo beside Maude, on the same workloads. docs/performance.md gives the method."""

from __future__ import annotations

from dataclasses import dataclass
from random import Random
from statistics import geometric_mean

import workload_text as text
from measuring import Meter, NoFigure, Run, Table, figure, milliseconds, read_options, report_of
from workloads import FAMILIES, Workload

MAUDE = ["maude", "-no-banner", "-no-wrap", "-no-ansi-color", "-batch"]


@dataclass(frozen=True)
class Comparison:
    ours: Run
    theirs: Run
    answer: text.Answer


def compare(meter: Meter, workload: Workload) -> Comparison:
    ours = meter.check(text.modulo_query(workload))
    theirs = meter.run(MAUDE, "bench.maude", text.maude_query(workload))
    answer = text.modulo_answer(report_of(ours))
    if not text.agree(workload.laws, answer, text.maude_answer(theirs.output)):
        raise NoFigure("the answers differ")
    return Comparison(ours, theirs, answer)


def prove(meter: Meter, workload: Workload, answer: text.Answer) -> Run:
    return meter.check(text.modulo_proof(workload, answer[0][""]))


def main() -> None:
    meter, seed, names = read_options("maude", FAMILIES)
    table = Table("Workload", "Modulo, ms", "Maude, ms", "Speed-up", "Maude's engine, ms",
                  "Modulo, MiB", "Maude, MiB", "Memory ratio", "Proof ÷ query")
    speed_ups, memory_ratios = [], []
    for name in names:
        workload = FAMILIES[name].make(Random(seed), FAMILIES[name].full_size)
        try:
            both = compare(meter, workload)
            engine = text.maude_engine_seconds(both.theirs.output)
        except NoFigure as failure:
            table.row(f"`{name}`", table.failed(name, failure))
            continue
        ours, theirs = both.ours, both.theirs
        try:
            in_proof = figure(prove(meter, workload, both.answer).seconds / ours.seconds) if workload.rules else ""
        except NoFigure as failure:
            in_proof = table.failed(f"{name}, in a proof", failure)
        speed_ups.append(theirs.seconds / ours.seconds)
        memory_ratios.append(ours.mebibytes / theirs.mebibytes)
        is_partial = workload.pattern and both.answer
        table.row(f"`{name}`", milliseconds(ours.seconds), milliseconds(theirs.seconds), figure(speed_ups[-1]),
                  f"{1000 * engine:,.0f}{' (first)' if is_partial else ''}",
                  figure(ours.mebibytes), figure(theirs.mebibytes), figure(memory_ratios[-1]), in_proof)
    # A mean that left out the failures would flatter.
    if len(speed_ups) == len(names):
        speed_up, memory_ratio = (figure(geometric_mean(ratios)) for ratios in (speed_ups, memory_ratios))
        table.row("Geometric mean", "", "", speed_up, "", "", "", memory_ratio)
    table.finish()


if __name__ == "__main__":
    main()
