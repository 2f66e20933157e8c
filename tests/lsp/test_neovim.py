"""The set-up in docs/other-editors.md, saved where that page says, in real Neovim."""

import json
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from fixtures import UNPROVED, Case
from lsp_client import PATIENCE_SECONDS, program

HERE = Path(__file__).resolve().parent


class Neovim(Case):
    def test_diagnostic_hover_and_quick_fix(self):
        self.assertTrue(shutil.which("nvim"), "Neovim is missing: scripts/test installs it")
        page = (HERE.parents[1] / "docs/other-editors.md").read_text(encoding="utf-8")
        place, set_up = re.search(r"Save this as `~/(.*?)`.*?```lua\n(.*?)```", page, re.DOTALL).groups()
        self.write(place, set_up)
        script = self.write("first.eq", UNPROVED)
        self.write("second.eq", UNPROVED)
        (self.folder / "modulo").symlink_to(Path(program()).resolve())
        environment = {name: value for name, value in os.environ.items() if not re.match("XDG_|N?VIM", name)}
        environment |= {"HOME": str(self.folder), "PATH": f"{self.folder}{os.pathsep}{os.environ['PATH']}"}
        shutil.copy(HERE / "neovim_user.lua", self.folder)

        run = subprocess.run(
            ["nvim", "--headless", "-n", "-c", "luafile neovim_user.lua"],
            cwd=self.folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=2 * PATIENCE_SECONDS,
        )

        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertNotIn("Error", run.stderr)
        seen = json.loads((self.folder / "seen.json").read_text())
        self.assertEqual((seen["diagnostic"], seen["servers"]), ("open-goal", 1))
        self.assertIn("a + b + c + -(a + c)", seen["hover"])
        self.assertIn("rewrite opp", script.read_text())
        self.assertEqual(subprocess.run([program(), "check", script], capture_output=True).returncode, 0)


if __name__ == "__main__":
    unittest.main()
