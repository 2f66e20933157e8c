"""Coq accepts the export of random proofs. MODULO_SEEDS=N tries more scripts."""

import os
import unittest

from coq_case import CoqCase, declared

SEEDS = int(os.environ.get("MODULO_SEEDS", "6"))


class RandomProofs(CoqCase):
    def test_seeded_batch(self):
        for seed in range(1, SEEDS + 1):
            with self.subTest(seed=seed):
                script = self.script(self.execute(os.environ["MODULO_RANDOM_SCRIPT"], str(seed)).stdout)
                self.assertGreater(len(declared("Theorem", self.certify(script, "--budget", "50000"))), 10)


if __name__ == "__main__":
    unittest.main()
