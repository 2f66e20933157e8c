"""Coq accepts the export of every script in the project."""

import re
import unittest

from coq_case import ROOT, CoqCase, declared


class Project(CoqCase):
    def certify_folder(self, folder):
        theorems = 0
        for script in sorted((ROOT / folder).glob("*.eq")):
            with self.subTest(script.name):
                theorems += len(declared("Theorem", self.certify(script)))
        self.assertGreater(theorems, 0)

    def test_library(self):
        files = sorted((ROOT / "core/library").glob("*.eq"))
        text = self.certify(self.script("".join(f"import {file.stem}\n" for file in files)))
        sources = "".join(file.read_text(encoding="utf-8") for file in files)
        stated = re.findall(r"^ *(?:theorem|lemma) ([^\s:]+)", sources, re.MULTILINE)
        self.assertTrue(stated)
        self.assertCountEqual(declared("Theorem", text), stated)

    def test_examples(self):
        self.certify_folder("examples")

    def test_cases(self):
        self.certify_folder("tests/scripts/cases")


if __name__ == "__main__":
    unittest.main()
