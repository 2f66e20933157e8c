"""Exports a script, and has coqc judge the result."""

import json
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from lsp_client import program

ROOT = Path(__file__).resolve().parents[2]
HANG_SECONDS = 300
ESCAPE_HATCH = re.compile(r"\b(Axioms?|Parameters?|Conjectures?|Admitted|admit|give_up|Abort|Unset)\b")
# Rocq 9.3 reserves `is` and `of`, and deprecates `if` on anything but a Boolean, for which an export has no use.
UNFIT_FOR_ROCQ = re.compile(r"(?<![\w'])(is|of|if)(?![\w'])")
# Coq takes these as they are: none of its keywords has an underscore.
PLAIN_NAME = re.compile(r"[a-z]+(_[a-z0-9]+)+")
GROUP = """\
sort Z
const 0 : Z
op + : Z, Z -> Z   infixl 50   assoc comm unit 0
op - : Z -> Z      prefix 70
axiom opp: forall x, x + -x = 0
"""


def without_comments(text: str) -> str:
    """Strings go too. As in Coq, comments nest, and a string inside one hides its brackets."""
    kept, depth = [], 0
    for token in re.findall(r'"[^"]*"|\(\*|\*\)|[^"(*]+|.', text):
        if token == "(*":
            depth += 1
        elif token == "*)" and depth:
            depth -= 1
        elif not depth and not token.startswith('"'):
            kept.append(token)
    return "".join(kept)


def declared(keyword: str, text: str) -> list[str]:
    return re.findall(rf"^\s*{keyword} ([^\s:]+)", without_comments(text), re.MULTILINE)


class CoqCase(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def execute(self, *command: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8", timeout=HANG_SECONDS)

    def script(self, text: str) -> Path:
        path = self.folder / "script.eq"
        path.write_text(text, encoding="utf-8")
        return path

    def coqc(self, text: str) -> subprocess.CompletedProcess[str]:
        (self.folder / "exported.v").write_text(text, encoding="utf-8")
        return self.execute("coqc", "-q", "-noglob", "exported.v")

    def certify(self, script: Path, *options: str) -> str:
        """The export, once it is found to hold just the proved theorems, and Coq finds each of them closed."""
        check = self.execute(program(), "check", "--json", *options, str(script))
        theorems = json.loads(check.stdout)["files"][0]["theorems"]
        proved = [theorem["name"] for theorem in theorems if theorem["status"] == "proved"]
        unproved = [theorem["name"] for theorem in theorems if theorem["status"] != "proved"]

        export = self.execute(program(), "export", "--coq", *options, str(script))
        self.assertEqual(export.returncode, check.returncode, export.stderr)
        left_out = re.findall(r": (?:`(.*?)`|a theorem without a name) is left out", export.stderr)
        self.assertEqual(left_out, unproved, export.stderr)
        self.assertNotIn("coqc may", export.stderr)

        text = export.stdout
        names = declared("Theorem", text)
        self.assertGreaterEqual(len(names), len(proved))
        self.assertEqual([name for name in proved if PLAIN_NAME.fullmatch(name) and name not in names], [])
        self.assertEqual(set(names) & (set(unproved) - set(proved)), set())
        self.assertEqual(ESCAPE_HATCH.findall(without_comments(text)), [])
        self.assertEqual(UNFIT_FOR_ROCQ.findall(without_comments(text)), [])

        # One question for all, since each would walk through the standard library's proofs again.
        uses = "".join(f"let _ := @{name} in\n" for name in names)
        verdict = self.coqc(f"{text}\nDefinition all_exported := {uses} Set.\nPrint Assumptions all_exported.\n")
        self.assertEqual(verdict.returncode, 0, verdict.stderr[:3000])
        self.assertEqual(verdict.stdout, "Closed under the global context\n")
        return text
