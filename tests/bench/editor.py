"""How long an editor waits for the server, measured through the protocol. docs/performance.md gives the method."""

from __future__ import annotations

import os
import re
import statistics
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from random import Random
from time import perf_counter

from editor_scripts import ENDLESS_THEOREM, crowded_script, long_script
from lsp_client import FULL_CAPABILITIES, Json, framed, position, program, read_message, span
from measuring import require

LIBRARY = Path(__file__).resolve().parents[2] / "core/library"
URI = "untitled:benchmark"
THEOREMS, FACTS, OPERANDS = 2000, 500, 50
OPENINGS, SAMPLES = 9, 300
FEW_EDITS, MANY_EDITS = 100, 10_000


class Editor:
    """Unlike the tests' client it has no thread, whose hand-overs would be measured too. Times are in seconds."""

    def __init__(self, process: subprocess.Popen[bytes], endless_jobs: int) -> None:
        assert process.stdin and process.stdout
        self._input, self._output, self._pid = process.stdin, process.stdout, process.pid
        self._version = 0
        self._endless_jobs = endless_jobs
        self.diagnostics: Json = []
        self.result: Json = None
        capabilities = {**FULL_CAPABILITIES, "experimental": {"moduloStatus": True}}
        settings = {"initializationOptions": {"budget": 10**15}} if endless_jobs else {}
        self.request("initialize", {"processId": None, "rootUri": None, "capabilities": capabilities, **settings})
        self._send(method="initialized", params={})

    def _send(self, **message: Json) -> float:
        data = framed(**message)
        started = perf_counter()
        self._input.write(data)
        self._input.flush()
        return started

    def _receive(self) -> Json:
        message = read_message(self._output)
        require(message, "the server has ended")
        return message

    def request(self, method: str, params: Json) -> float:
        started = self._send(id=1, method=method, params=params)
        while "method" in (message := self._receive()):
            pass
        self.result = message.get("result")
        return perf_counter() - started

    def _time_to_diagnostics(self, started: float) -> float:
        """Until the diagnostics that the status after them shows to be complete."""
        while True:
            message = self._receive()
            if message["method"] == "textDocument/publishDiagnostics":
                arrived, self.diagnostics = perf_counter(), message["params"]["diagnostics"]
            elif message["method"] == "modulo/status" and message["params"]["version"] == self._version:
                if message["params"]["pending"] == self._endless_jobs:
                    return arrived - started

    def open(self, text: str) -> float:
        document = {"uri": URI, "languageId": "modulo", "version": self._version, "text": text}
        return self._time_to_diagnostics(self._send(method="textDocument/didOpen", params={"textDocument": document}))

    def replace(self, where: Json, text: str) -> float:
        self._version += 1
        document = {"uri": URI, "version": self._version}
        params = {"textDocument": document, "contentChanges": [{"range": where, "text": text}]}
        return self._time_to_diagnostics(self._send(method="textDocument/didChange", params=params))

    def resident_mebibytes(self) -> float:
        pages = int(Path(f"/proc/{self._pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


@contextmanager
def fresh_editor(endless_jobs: int = 0) -> Iterator[Editor]:
    with subprocess.Popen([program(), "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            yield Editor(process, endless_jobs)
        finally:
            process.kill()


def places(text: str, pattern: str) -> list[tuple[int, int]]:
    """The line and column just after each match."""
    lines = enumerate(text.split("\n"))
    return [(number, found.end()) for number, line in lines for found in re.finditer(pattern, line)]


def edits(editor: Editor, chance: Random, spots: list[tuple[int, int]], typed: str, count: int) -> list[float]:
    """Types something that breaks a random theorem, and takes it back. A {} in it becomes a number."""
    times = []
    for _ in range(count // 2):
        line, column = chance.choice(spots)
        text = typed.format(chance.randrange(10**6))
        times.append(editor.replace(span(line, column, line, column), text))
        require(editor.diagnostics, "a broken theorem has no diagnostic")
        times.append(editor.replace(span(line, column, line, column + len(text)), ""))
        require(not editor.diagnostics, "a mended theorem has a diagnostic")
    return times


def hovers(editor: Editor, chance: Random, spots: list[tuple[int, int]]) -> list[float]:
    times = []
    for line, column in chance.choices(spots, k=SAMPLES):
        params = {"textDocument": {"uri": URI}, "position": position(line, column - 1)}
        times.append(editor.request("textDocument/hover", params))
        require(editor.result, f"a hover on line {line + 1} is empty")
    return times


def row(name: str, times: list[float]) -> None:
    slow = statistics.quantiles(times, n=20, method="inclusive")[-1]
    print(f"| {name} | {1000 * statistics.median(times):.2f} | {1000 * slow:.2f} |", flush=True)


def opening(text: str) -> float:
    with fresh_editor() as editor:
        seconds = editor.open(text)
        require(not editor.diagnostics, f"the script does not check: {editor.diagnostics[:1]}")
        return seconds


def measure_long_script(chance: Random, text: str) -> float:
    """Returns the share of the time to open that an edit in a proof takes."""
    openings = [opening(text) for _ in range(OPENINGS)]
    with fresh_editor() as editor:
        editor.open(text)
        row("Empty request", [editor.request("modulo/nothing", {}) for _ in range(SAMPLES)])
        row(f"Open {THEOREMS:,} theorems", openings)
        in_proofs = edits(editor, chance, places(text, r"^  rewrite \w+"), "x", SAMPLES)
        row("Edit a proof there", in_proofs)
        row("Edit a statement there", edits(editor, chance, places(text, r"^theorem.* = "), "k0 + ", SAMPLES))
        row("Hover there", hovers(editor, chance, places(text, r"^theorem.*?[+=]|^  rewrite")))
    with fresh_editor(endless_jobs=1) as editor:
        editor.open(text + ENDLESS_THEOREM)
        spots = places(text, r"^  rewrite \w+")
        row("Edit a proof there, while another never ends", edits(editor, chance, spots, "x", SAMPLES))
    return statistics.median(in_proofs) / statistics.median(openings)


def measure_crowded_script(chance: Random) -> None:
    text = crowded_script(chance, FACTS, OPERANDS)
    [(line, column)] = places(text, "^theorem g")
    with fresh_editor() as editor:
        editor.open(text)
        context = {"diagnostics": editor.diagnostics}
        params = {"textDocument": {"uri": URI}, "range": span(line, column, line, column), "context": context}
        times = [editor.request("textDocument/codeAction", params) for _ in range(SAMPLES)]
        require(editor.result and "closing" in editor.result[0]["title"], "the first fix does not close the goal")
        row(f"Code actions, {FACTS} facts and {OPERANDS} operands a side", times)
        row("Hover on that goal", hovers(editor, chance, [at for at in places(text, "[+=]") if at[0] == line]))


def measure_whole_library(chance: Random) -> None:
    text = "".join(f"import {module.stem}\n" for module in sorted(LIBRARY.glob("*.eq")))
    text += "theorem regroup: forall x y : Nat, x + (y + 1) = 1 + y + x\n"
    row("Open a file that imports the whole library", [opening(text) for _ in range(OPENINGS)])
    with fresh_editor() as editor:
        editor.open(text)
        row("Edit a statement there", edits(editor, chance, places(text, r"^theorem.* = "), "x + ", SAMPLES))


def measure_memory(chance: Random, text: str) -> None:
    in_proofs, in_statements = places(text, r"^  rewrite \w+"), places(text, r"^theorem.*forall ")
    with fresh_editor() as editor:
        editor.open(text)

        def after(count: int) -> float:
            edits(editor, chance, in_proofs, "x{}", count // 2)
            edits(editor, chance, in_statements, "v{}, ", count // 2)
            return editor.resident_mebibytes()

        early, late = after(FEW_EDITS), after(MANY_EDITS - FEW_EDITS)
    print(f"Resident memory is {early:.1f} MiB after {FEW_EDITS} edits and {late:.1f} MiB after {MANY_EDITS:,}", end="")
    print(f" ({late / early - 1:+.0%}).")


def main() -> None:
    chance = Random(1)
    text = long_script(chance, THEOREMS)
    print("| Wait, in ms | Median | 95th percentile |\n|---|--:|--:|")
    share = measure_long_script(chance, text)
    measure_crowded_script(chance)
    measure_whole_library(chance)
    print(f"\nAn edit in a proof takes {share:.1%} of the time to open the file.", flush=True)
    measure_memory(chance, text)


if __name__ == "__main__":
    main()
