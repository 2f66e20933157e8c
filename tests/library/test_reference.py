"""docs/library.md says what the sources say."""

import json
import subprocess
import sys
import unittest
from pathlib import Path

from lsp_client import program

ROOT = Path(__file__).resolve().parents[2]


class Reference(unittest.TestCase):
    def test_the_page_is_up_to_date(self):
        done = subprocess.run([sys.executable, ROOT / "scripts/library-docs", "--check"], capture_output=True)
        self.assertEqual(done.returncode, 0, (done.stdout + done.stderr).decode())

    def test_it_has_each_theorem_that_the_program_finds(self):
        done = subprocess.run([program(), "check", "--json", ROOT / "core/library"], stdout=subprocess.PIPE)
        names = [theorem["name"] for file in json.loads(done.stdout)["files"] for theorem in file["theorems"]]
        page = (ROOT / "docs/library.md").read_text(encoding="utf-8")
        self.assertIn("group_inv_inv", names)
        self.assertEqual([name for name in names if f"\n| `{name}` | `" not in page], [])


if __name__ == "__main__":
    unittest.main()
