"""Coq accepts the export of random proofs. MODULO_SEEDS=N tries more scripts."""

import os
import unittest

from coq_case import CoqCase, declared

SEEDS = int(os.environ.get("MODULO_SEEDS", "6"))


class RandomProofs(CoqCase):
    def certify_batch(self, kind, count):
        for seed in range(1, count + 1):
            with self.subTest(seed=seed):
                script = self.script(self.execute(os.environ["MODULO_RANDOM_SCRIPT"], kind, str(seed)).stdout)
                _, _, after_imports = self.certify(script, "--budget", "50000").rpartition("(** * ")
                self.assertGreater(len(declared("Theorem", after_imports)), 10)

    def test_algebras(self):
        self.certify_batch("algebra", SEEDS)

    def test_instances(self):
        self.certify_batch("instance", max(SEEDS // 3, 1))

    def test_programs(self):
        self.certify_batch("program", max(SEEDS // 3, 1))


if __name__ == "__main__":
    unittest.main()
