"""Scripts in format 1 give what release 1 gave. README.md has the rules."""

import json
import subprocess
import unittest
from pathlib import Path

from lsp_client import program

HERE = Path(__file__).resolve().parent
HANG_SECONDS = 600
# Later releases may add advice under new codes. An error is compared whatever its code.
RELEASED_ADVICE = {"admitted", "blocked", "peculiar", "ambiguous", "unregistered-law"}


def describe(solution):
    bindings = ", ".join(f"{name} := {value}" for name, value in sorted(solution["substitution"].items()))
    return f"{solution['context']} | {bindings} | {solution['result']}" if "context" in solution else bindings


def findings(file):
    for diagnostic in file["diagnostics"]:
        if diagnostic["severity"] == "error" or diagnostic["code"] in RELEASED_ADVICE:
            yield diagnostic["line"], f"{diagnostic['severity']} {diagnostic['code']}"
    for theorem in file["theorems"]:
        yield theorem["line"], f"{theorem['status']} {theorem['name']}".rstrip()
    for result in file["results"]:
        if "term" in result:
            yield result["line"], f"term {result['term']}"
        else:
            solutions = "".join(f" {{{describe(solution)}}}" for solution in result["solutions"])
            yield result["line"], f"solutions {result['count']}{'' if result['complete'] else '+'}{solutions}"


def results(folder):
    """One line for each, as `SCRIPT:LINE FINDING`."""
    command = [program(), "check", "--json", folder]
    check = subprocess.run(command, cwd=HERE, stdout=subprocess.PIPE, timeout=HANG_SECONDS)
    files = json.loads(check.stdout)["files"]
    return [f"{Path(file['path']).name}:{line} {text}" for file in files for line, text in sorted(findings(file))]


def lines_of(path):
    return [line for line in path.read_text(encoding="utf-8").splitlines() if line and not line.startswith("#")]


def by_place(lines):
    places = {}
    for line in lines:
        place, finding = line.split(" ", 1)
        places.setdefault(place, []).append(finding)
    return places


class Results(unittest.TestCase):
    maxDiff = None

    def compare(self, folder):
        released, found = by_place(lines_of(HERE / folder / "results.txt")), by_place(results(folder))
        changes = by_place(lines_of(HERE / "changes.txt"))
        differences = []
        for place in {**released, **found}:
            accepted = [released.get(place, [])]
            if change := changes.get(f"{folder}/{place}"):
                accepted.append([finding for finding in change if finding != "nothing"])
            if found.get(place, []) not in accepted:
                differences.append(f"{folder}/{place} gave {accepted[0]}, but gives {found.get(place, [])}")
        self.assertFalse(differences, "\n" + "\n".join(differences))

    def test_cases(self):
        self.compare("cases")

    def test_coq(self):
        self.compare("coq")

    def test_examples(self):
        self.compare("examples")

    def test_imports(self):
        self.compare("imports")

    def test_library(self):
        self.compare("library")


if __name__ == "__main__":
    unittest.main()
