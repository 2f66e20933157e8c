"""What the benchmarks share: running a whole process under measurement, and printing Markdown tables."""

from __future__ import annotations

import argparse
import json
import os
import signal
import subprocess
import tempfile
import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter

from lsp_client import Json, program

# Noise matters little in a long run, so repeats stop once they have taken this many seconds.
ENOUGH_SECONDS = 10


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise SystemExit(f"The figures would mean nothing: {complaint}.")


class NoFigure(Exception):
    """A program failed or gave a wrong answer. It spoils one row of a table."""


class TimedOut(NoFigure):
    def __init__(self, name: str, seconds: float) -> None:
        super().__init__(f"{name} was stopped after {seconds:.0f} s")
        self.seconds = seconds


@dataclass(frozen=True)
class Run:
    seconds: float
    mebibytes: float
    output: str


def kill_group(leader: int) -> None:
    with suppress(ProcessLookupError):
        os.killpg(leader, signal.SIGKILL)


@dataclass(frozen=True)
class Meter:
    repeats: int = 1
    timeout: float = 120
    processor_time: bool = False

    def run(self, command: Sequence[str], file_name: str, text: str) -> Run:
        """The fastest of some runs of the command on a file with this text."""
        runs: list[Run] = []
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, file_name).write_text(text, encoding="utf-8")
            while len(runs) < self.repeats and sum(run.seconds for run in runs) < ENOUGH_SECONDS:
                runs.append(self._run_once([*command, os.path.join(folder, file_name)], Path(folder)))
        return min(runs, key=lambda run: run.seconds)

    def _run_once(self, command: Sequence[str], folder: Path) -> Run:
        # A child of this process would inherit its peak memory, so GNU time, which is small, stands in between.
        measured = ["time", "--quiet", "--format=%M", "--output=peak", *command]
        with open(folder / "output", "wb") as output, open(folder / "errors", "wb") as errors:
            started = perf_counter()
            process = subprocess.Popen(measured, cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=errors,
                                       start_new_session=True)
        alarm = threading.Timer(self.timeout, kill_group, [process.pid])
        alarm.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            kill_group(process.pid)
            raise
        finally:
            alarm.cancel()
        elapsed = perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        name = Path(command[0]).name
        if process.returncode == -signal.SIGKILL:
            raise TimedOut(name, self.timeout)
        printed, complaints = ((folder / file).read_text(encoding="utf-8") for file in ("output", "errors"))
        if process.returncode != 0:
            raise NoFigure(f"{name} ended with status {process.returncode}: {(complaints or printed)[:300]}")
        seconds = usage.ru_utime + usage.ru_stime if self.processor_time else elapsed
        return Run(seconds, int((folder / "peak").read_text()) / 1024, printed)

    def check(self, script: str) -> Run:
        """Modulo on one thread. Its exit status vouches that every theorem is proved."""
        return self.run([os.path.abspath(program()), "check", "--json", "--jobs", "1"], "bench.eq", script)


def report_of(run: Run) -> Json:
    return json.loads(run.output)["files"][0]


def read_options(benchmark: str, names: Iterable[str]) -> tuple[Meter, int, list[str]]:
    """From the command line: how to measure, the seed, and which of these rows."""
    known = list(names)
    parser = argparse.ArgumentParser(prog=f"scripts/bench {benchmark}")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"only these of: {' '.join(known)}")
    parser.add_argument("--seed", type=int, default=1, help="changes names, order and contents (default: 1)")
    parser.add_argument("--repeats", type=int, default=3, help="the fastest of this many runs counts (default: 3)")
    parser.add_argument("--timeout", type=float, default=120, help="seconds that one run may take (default: 120)")
    parser.add_argument("--processor-time", action="store_true", help="in place of elapsed time, on a busy machine")
    options = parser.parse_intermixed_args()
    for name in options.names:
        if name not in known:
            parser.error(f"'{name}' is not one of: {' '.join(known)}")
    if options.repeats < 1 or options.timeout <= 0:
        parser.error("--repeats and --timeout must be positive")
    return Meter(options.repeats, options.timeout, options.processor_time), options.seed, options.names or known


def figure(value: float) -> str:
    """With three digits, or all before the point."""
    return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f}"


def milliseconds(seconds: float) -> str:
    return f"{1000 * seconds:,.{0 if seconds >= 0.01 else 1}f}"


class Table:
    """Prints each row as it comes."""

    def __init__(self, *headings: str) -> None:
        self._width = len(headings)
        self._failures: list[str] = []
        self.row(*headings)
        print("|---" + "|--:" * (self._width - 1) + "|")

    def row(self, *cells: str) -> None:
        print("| " + " | ".join([*cells, *[""] * (self._width - len(cells))]) + " |", flush=True)

    def failed(self, name: str, failure: NoFigure) -> str:
        """Notes it for `finish`, and gives what to put in its cell."""
        self._failures.append(f"{name}: {failure}")
        return "failed"

    def finish(self) -> None:
        if self._failures:
            raise SystemExit("\n".join(["", *self._failures]))
