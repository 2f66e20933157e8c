"""Follows the README in a fresh clone of the last commit. ccache spares it from compiling what the checkout has."""

import os
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Clone(unittest.TestCase):
    def follow(self, command):
        self.assertIn(command, (self.clone / "README.md").read_text())
        done = subprocess.run(command, shell=True, cwd=self.clone, env=self.environment, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name).resolve()
        self.clone = self.scratch / "my projects/modulo"
        subprocess.run(["git", "clone", "--quiet", ROOT.as_uri(), self.clone], check=True)

        # A stand-in keeps the developer's own editor out of this. The suite `editor` tries the real one.
        (self.scratch / "code").write_text('#!/bin/sh\necho "$*" >>"$0.calls"\n')
        (self.scratch / "code").chmod(0o755)
        self.environment = {**os.environ, "PATH": f"{self.scratch}:{os.environ['PATH']}"}

    def test_it_builds_and_runs(self):
        self.assertRegex(self.follow("scripts/run"), r"(\d+) of \1 theorems proved\.")
        vsix = self.clone / "build/modulo.vsix"
        self.assertEqual((self.scratch / "code.calls").read_text().splitlines(),
                         [f"--install-extension {vsix} --force", f"{self.clone}/examples/tour.eq"])
        with zipfile.ZipFile(vsix) as extension:
            program = (self.clone / "build/release/modulo").read_bytes()
            self.assertTrue(extension.read("extension/bin/modulo") == program)
            self.assertIn(b"utf8proc", extension.read("extension/dist/third-party-notices.txt"))

        self.assertRegex(self.follow("scripts/run check examples"), r"(\d+) of \1 theorems proved")
        self.follow("cmake --preset release -DBUILD_TESTING=OFF")
        self.follow("cmake --build --preset release")
        self.assertEqual(subprocess.check_output(["git", "status", "--porcelain"], cwd=self.clone), b"")
