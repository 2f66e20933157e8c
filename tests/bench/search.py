"""How many of the library's theorems "Find a proof" proves again, each from what precedes it in its file."""

from __future__ import annotations

import re
import statistics
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from lsp_client import Client, Json, apply_edits, span

LIBRARY = Path(__file__).resolve().parents[2] / "core" / "library"
URI = "untitled:search"
WARNING = 2
THEOREM = re.compile(r"^(?:theorem|lemma) (\S+):.*?(?=\s+(?:proof|by)\s|\n(?![ \t])|\Z)", re.MULTILINE | re.DOTALL)


@dataclass
class Attempt:
    name: str
    lines: int  # of the calc that was found, or 0
    seconds: float


def unproved_scripts(text: str) -> Iterator[tuple[str, int, str]]:
    """Each theorem's name and line, and the text up to the end of its statement."""
    for theorem in THEOREM.finditer(text):
        yield theorem[1], text.count("\n", 0, theorem.start()), text[: theorem.end()] + "\n"


def complaints(client: Client) -> list[str]:
    """The codes of the errors and warnings."""
    return [diagnostic["code"] for diagnostic in client.diagnostics(URI) if diagnostic["severity"] <= WARNING]


def search(client: Client, name: str, line: int, text: str) -> Attempt | None:
    """None for a theorem that needs no proof."""
    client.change(URI, {"text": text})
    codes = complaints(client)
    if not codes:
        return None
    if codes != ["open-goal"]:
        sys.exit(f"{name}: without its proof, the script has the diagnostics {codes}")
    actions = client.code_actions(URI, span(line, 0, line, 0))
    command = next(action["command"] for action in actions if action["title"] == "Find a proof")
    start = time.perf_counter()
    client.request("workspace/executeCommand", command)
    seconds = time.perf_counter() - start
    outcome: Json = client.take(lambda one: one.get("method") in ("workspace/applyEdit", "window/showMessage"))
    if outcome["method"] == "window/showMessage":
        return Attempt(name, 0, seconds)
    client.reply(outcome, {"applied": True})
    proved = apply_edits(text, outcome["params"]["edit"]["documentChanges"][0]["edits"])
    client.change(URI, {"text": proved})
    if complaints(client):
        sys.exit(f"{name}: the proof that was found does not check")
    return Attempt(name, proved.count(" by ") - text.count(" by "), seconds)


def main() -> None:
    attempts: list[Attempt] = []
    print("| Library | Proved again | Not found |\n|---|--:|---|")
    with Client() as client:
        client.initialize()
        client.open(URI, "")
        for path in sorted(LIBRARY.glob("*.eq")):
            scripts = unproved_scripts(path.read_text(encoding="utf-8"))
            own = [attempt for script in scripts if (attempt := search(client, *script))]
            missed = [f"`{attempt.name}`" for attempt in own if not attempt.lines]
            print(f"| `{path.stem}` | {len(own) - len(missed)} of {len(own)} | {', '.join(missed)} |", flush=True)
            attempts += own
    found = [attempt for attempt in attempts if attempt.lines]
    print(f"| All | {len(found)} of {len(attempts)} | |\n")
    print(f"The longest calc has {max(attempt.lines for attempt in found)} lines.")
    for verb, group in (("succeeds", found), ("fails", [attempt for attempt in attempts if not attempt.lines])):
        if times := [attempt.seconds for attempt in group]:
            print(f"A search that {verb} takes {statistics.median(times):.3f} s (median), at most {max(times):.1f} s.")


if __name__ == "__main__":
    main()
