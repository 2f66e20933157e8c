"""Scripts and set-up that the suites share."""

import tempfile
import unittest
from pathlib import Path

from lsp_client import FULL_CAPABILITIES, Client, Json

GROUP = """\
sort Z
const 0 : Z
op + : Z, Z -> Z   infixl 50   assoc comm unit 0
op - : Z -> Z      prefix 70
axiom opp: forall x, x + -x = 0
"""
STATEMENT = "theorem cancel: forall a b c, a + b + c + -(c + a) = b"
UNPROVED = GROUP + STATEMENT + "\n"
PROVED = GROUP + STATEMENT + " by opp\n"

# Three hints with 2^40 instances each, none of which helps: with an endless budget, the search does not end.
NAMES = [f"k{number}" for number in range(40)]
ENDLESS_SETTING = f"const {' '.join(NAMES)} : Z\nop f : Z, Z -> Z\naxiom split: forall x y, x + y = f(x, y)\n"
ENDLESS = "theorem endless{}: " + " + ".join(NAMES) + " = " + " + ".join(NAMES[1:]) + " by split, split, split\n"
SLOW = GROUP + ENDLESS_SETTING + "".join(ENDLESS.format(number) for number in range(3)) + STATEMENT + "\n"

UNTIDY = "sort   Z\nconst 𝕀  é:Z\naxiom same :𝕀=é\n"
TIDY = "sort Z\nconst 𝕀 é : Z\naxiom same: 𝕀 = é\n"
BROKEN = "axiom  half :  𝕀 =\n"

URI = "untitled:Untitled-1"


def codes(diagnostics: Json) -> list[str]:
    return [diagnostic["code"] for diagnostic in diagnostics]


class Case(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def start(self, *arguments: str) -> Client:
        client = Client(*arguments)
        self.addCleanup(client.close)
        return client

    def session(self, capabilities: Json = FULL_CAPABILITIES, **params: Json) -> Client:
        client = self.start()
        client.initialize(capabilities, **params)
        return client
