"""Coq accepts the export of every script in the project."""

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
        self.certify_folder("core/library")

    def test_examples(self):
        self.certify_folder("examples")

    def test_cases(self):
        self.certify_folder("tests/scripts/cases")


if __name__ == "__main__":
    unittest.main()
