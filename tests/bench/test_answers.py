"""Small sizes of the benchmarks. Only answers are checked, never times."""

import unittest
from dataclasses import replace
from random import Random

import coq
import growth
import programs
import ring
from maude import compare, prove
from measuring import Meter, NoFigure, TimedOut, report_of
from workload_text import agree
from workloads import FAMILIES, many_rules

METER = Meter()


class AgainstMaude(unittest.TestCase):
    def test_every_workload_has_one_answer_in_maude_in_a_query_and_in_a_proof(self):
        for name, family in FAMILIES.items():
            answers = []
            for seed in (1, 2, 3):
                with self.subTest(name, seed=seed):
                    workload = family.make(Random(seed), family.small_size)
                    answer = compare(METER, workload).answer
                    answers += answer
                    if workload.rules:
                        self.assertEqual(report_of(prove(METER, workload, answer))["theorems"][0]["status"], "proved")
            self.assertEqual(not answers, name == "no_clique", name)

    def test_the_trace_that_many_rules_drops_is_the_same(self):
        workload = many_rules(Random(1), 20)
        [result] = compare(METER, replace(workload, rules=workload.rules[:-1])).answer
        self.assertEqual(result[""].count("past("), 20)

    def test_answers_agree_modulo_the_laws_and_no_further(self):
        def same(one, other):
            laws = {"add": "assoc comm", "cat": "assoc", "edge": "comm"}
            return agree(laws, *([{"X": term} for term in terms.split(";")] for terms in (one, other)))

        self.assertTrue(same("add(a, add(c, b)); edge(a, b)", "edge(b, a); add(b, c, a)"))
        self.assertTrue(same("cat(cat(a, b), c)", "cat(a, cat(b, c))"))
        self.assertFalse(same("cat(a, b)", "cat(b, a)"))
        self.assertFalse(same("edge(edge(a, b), c)", "edge(a, edge(b, c))"))
        self.assertFalse(same("add(a, a, b)", "add(a, b)"))
        self.assertFalse(same("a; a; b", "a; b"))


class OtherBenchmarks(unittest.TestCase):
    def test_the_growing_scripts_are_proved(self):
        for name, (_, script, _) in growth.ROWS.items():
            with self.subTest(name):
                theorems = report_of(METER.check(script(Random(1), 200)))["theorems"]
                self.assertEqual({theorem["status"] for theorem in theorems}, {"proved"})

    def test_the_programs_have_their_values(self):
        for name, (make, _) in programs.ROWS.items():
            with self.subTest(name):
                _, proof = programs.evaluate(METER, make(Random(1), 4))
                self.assertEqual(report_of(proof)["theorems"][0]["status"], "proved")

    def test_modulo_and_coq_both_prove_their_tasks(self):
        for name, (_, make, _) in coq.ROWS.items():
            with self.subTest(name):
                problem = make(Random(1), 5)
                theorems = report_of(METER.check(coq.modulo_script(problem)))["theorems"]
                self.assertEqual(len(theorems), len(problem.claims))
                METER.run(["coqc"], "Bench.v", coq.coq_script(problem))

    def test_algebra_and_ring_both_prove_their_identities(self):
        for name, (_, make, _) in ring.ROWS.items():
            with self.subTest(name):
                identities = make(Random(1), 4)
                theorems = report_of(METER.check(ring.modulo_script(identities)))["theorems"]
                self.assertEqual(len(theorems), len(identities.claims))
                METER.run(["coqc"], "Bench.v", ring.coq_script(identities))

    def test_a_failure_or_an_endless_run_gives_no_figure(self):
        with self.assertRaisesRegex(NoFigure, "status 1"):
            METER.check("sort S\nconst a b : S\ntheorem wrong: a = b\n")
        with self.assertRaises(TimedOut):
            Meter(timeout=0.1).run(["sh"], "endless.sh", "sleep 100")


if __name__ == "__main__":
    unittest.main()
