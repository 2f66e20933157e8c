"""Runs `modulo import`, and checks whatever it writes."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from lsp_client import program


def modulo(*arguments, text="", **variables):
    environment = {**os.environ, "TPTP": "", **variables}
    command = [program(), *map(str, arguments)]
    return subprocess.run(
        command, input=text, capture_output=True, encoding="utf-8", env=environment, timeout=60, check=False
    )


def report(script):
    return json.loads(modulo("check", "--json", "-", text=script).stdout)["files"][0]


def items(script):
    return [" ".join(line.split()) for line in script.splitlines() if line and not line.startswith("#")]


class ImportCase(unittest.TestCase):
    name = "problem.p"

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
        return path

    def script(self, text, **variables):
        """The import, which must be formatted and have no fault but open goals."""
        result = modulo("import", self.write(self.name, text), **variables)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertEqual([one for one in report(result.stdout)["diagnostics"] if one["code"] != "open-goal"], [])
        self.assertEqual(modulo("format", "--check", "-", text=result.stdout).returncode, 0)
        return result.stdout

    def facts(self, text, **variables):
        return [item for item in items(self.script(text, **variables)) if item.startswith(("axiom", "theorem"))]

    def assert_refused(self, text, reason, line=1, file=None):
        with self.subTest(text=text[:100]):
            result = modulo("import", self.write(self.name, text))
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertRegex(result.stderr, f"{re.escape(file or self.name)}:{line}: .*{re.escape(reason)}")
