"""Each limit of docs/limits.md, met on the command line under the cap."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from capped import (CONSTANTS, DECLARATIONS, DOUBLINGS, NESTINGS, SUM_OF_60, THREE_FACTS, THREE_HINTS, cap,
                    doubling_rule, doubling_steps, nested, script)
from lsp_client import PATIENCE_SECONDS, program

FILE_BYTES = 64 << 20


def run(*arguments, **options):
    return subprocess.run([program(), *arguments], capture_output=True, text=True, preexec_fn=cap,
                          timeout=5 * PATIENCE_SECONDS, **options)


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, text, name="script.eq"):
        (self.folder / name).write_text(text)
        return self.folder / name

    def report(self, path, status):
        done = run("check", "--json", "--jobs", "2", path)
        self.assertEqual(done.returncode, status, done.stderr)
        [report] = json.loads(done.stdout)["files"]
        return report

    def accepted(self, items):
        return self.report(self.write(script(items)), 0)

    def refused(self, items, reason, code="limit", count=1):
        report = self.report(self.write(script(items)), 1)
        errors = [one for one in report["diagnostics"] if one["severity"] == "error"]
        self.assertEqual([error["code"] for error in errors], [code] * count)
        self.assertIn(reason, errors[0]["message"])
        self.assertLess(len(errors[0]["message"]), 2000)
        self.assertEqual([report["theorems"][-1][key] for key in ("name", "status")], ["last", "proved"])
        return report


class Nesting(Case):
    def test_a_million_deep_is_refused(self):
        for nesting in NESTINGS:
            with self.subTest(nesting):
                report = self.refused(f"theorem t: {nested(10**6, nesting)} = a", "limit of 100000")
                self.assertEqual(report["theorems"][0]["status"], "failed")

    def test_ten_thousand_deep_is_checked(self):
        for nesting in NESTINGS:
            with self.subTest(nesting):
                start, end = nested(10**4, nesting), nested(10**4, nesting, "b")
                report = self.accepted(f"axiom ab: a = b\ntheorem t: {start} = {end} by ab\n"
                                       f"show simplify {start} by ab")
                self.assertEqual(report["results"][0]["term"], "b" if nesting == "brackets" else end.replace(" ", ""))

    def test_congruence_deep_down(self):
        self.accepted(f"theorem t: a = b => {nested(30_000)} = {nested(30_000, inmost='b')} proof congruence qed")

    def test_ten_thousand_deep_is_exported(self):
        theorem = f"theorem t: {nested(10**4)} = {nested(10**4, inmost='b')} by simplify ab"
        done = run("export", "--coq", self.write(script(f"axiom ab: a = b\n{theorem}")))
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertRegex(done.stdout, r"Theorem t\b")

    def test_a_long_chain_of_rewrites_is_exported(self):
        rules = f"axiom grow: forall x, g(f(x), a) = {nested(200, inmost='g(x, a)')}\naxiom end_a: g(a, a) = a\n"
        rules += "axiom drop: forall x, g(f(x), b) = g(x, b)\n"
        theorem = f"theorem t: g(g({nested(200)}, a), b) = g(a, b) by simplify grow, end_a, drop"
        done = run("export", "--coq", self.write(script(rules + theorem)))
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertRegex(done.stdout, r"Theorem t\b")

    def test_format_and_export_refuse_too(self):
        text = script(f"theorem t: {nested(10**6)} = a")
        path = self.write(text)
        for command in (["format"], ["export", "--coq"]):
            done = run(*command, path)
            self.assertEqual(done.returncode, 1)
            self.assertIn("limit of 100000", done.stderr)
        self.assertIn("Theorem last", done.stdout)
        self.assertTrue(path.read_text() == text)


class Doubling(Case):
    def test_by_simplify(self):
        for kind, double in DOUBLINGS.items():
            with self.subTest(kind):
                reason = "it starts: `g(g(g(" if kind == "free" else "operands; still firing: `double`"
                report = self.refused(doubling_rule(double) + f"show simplify {nested(80)} by double", reason)
                self.assertEqual(report["results"], [])

    def test_by_rewrite_steps(self):
        for kind, double in DOUBLINGS.items():
            with self.subTest(kind):
                reason = "too long" if kind == "free" else "operands in a proof"
                self.refused(doubling_steps(double, "  instances double\n"), reason)

    def test_a_goal_in_a_message_is_cut_short(self):
        self.refused(doubling_steps("g(x, x)"), "…", code="open-goal")

    def test_a_proof_may_pass_through_a_term_that_cannot_be_printed(self):
        self.accepted("axiom forget: forall x, f(x) = b\n"
                      + doubling_steps("g(x, x)", "  rewrite forget\n  reflexivity\n"))

    def test_each_refusal_to_print_is_quick(self):
        self.refused(doubling_rule("g(x, x)") + f"show simplify {nested(80)} by double\n" * 500, "too long", count=500)


class Work(Case):
    def test_three_hints_with_2_to_the_60_instances_each(self):
        self.refused(THREE_HINTS, "budget")

    def test_such_a_hint_in_three_theorems(self):
        theorems = "".join(f"theorem by_{hint}: {SUM_OF_60} = b by {hint}\n" for hint in "pqr")
        self.refused(THREE_FACTS + theorems, "budget", count=3)

    def test_such_hints_on_each_line_of_a_calc(self):
        lines = "".join(f"    = {term} + {SUM_OF_60} by p, q, r\n" for term in "abcabc")
        theorem = f"theorem t: {SUM_OF_60} = c + {SUM_OF_60}\nproof\n  calc {SUM_OF_60}\n{lines}qed"
        self.refused(THREE_FACTS + theorem, "budget", count=6)

    def test_rules_that_never_stop(self):
        for rule in ("f(x) = f(h(x))", "f(x) = h(f(x))"):
            with self.subTest(rule):
                self.refused(f"axiom on: forall x, {rule}\nshow simplify f(a) by on", "still firing: `on`")

    def test_definitions_are_fast_among_laws_that_do_not_suit_the_engine(self):
        report = self.report(self.write("""import list
define below : Nat -> List(Nat)
  below(0) = []
  below(n + 1) = n :: below(n)
theorem permutable: forall n (xs : List(Nat)), length(map((+)(n), below(5000)) ++ xs) = 5000 + length(xs) by simplify
theorem composed: forall n, length(map((+)(n) ∘ (+)(1), below(5000))) = 5000 by simplify
"""), 0)
        self.assertEqual([theorem["status"] for theorem in report["theorems"]], ["proved"] * 2)

    def test_a_listing_that_repeats_a_long_term(self):
        name = "n" * 100_000
        query = f"show match forall x y z, g(z, x + y) against g({name}, {SUM_OF_60}) limit 10000000"
        [result] = self.refused(f"{CONSTANTS}const {name} : T\n{query}", "over 1024 MiB")["results"]
        self.assertEqual((result["solutions"], result["complete"]), ([], False))

    def test_many_hypotheses(self):
        steps = "".join(f"have k{number + 1}: f(a) = b by {'e' if number % 2 else f'k{number}'}\n"
                        for number in range(40_000))
        self.accepted(f"axiom e: f(a) = b\ntheorem t: (k0: f(a) = b) => f(a) = b\nproof\n{steps}apply k1\nqed")

    def test_many_failing_items(self):
        items = "".join(f"theorem t{number}: a = b proof reflexivity qed\n" for number in range(10_000))
        self.refused(items, "`a`", code="not-equal", count=10_000)


class Files(Case):
    def test_the_size_of_a_file(self):
        full = script("").ljust(FILE_BYTES)
        self.assertEqual(self.report(self.write(full), 0)["theorems"][0]["status"], "proved")
        [error] = self.report(self.write(full + " ", "large.eq"), 1)["diagnostics"]
        self.assertEqual((error["code"], error["message"]), ("limit", "the file is larger than the limit of 64 MiB"))
        self.refused('import "large.eq"', "64 MiB", code="import")

    def test_the_size_of_an_item(self):
        report = self.refused("theorem t: " + "a+" * 10**7 + "a = a", "6000000 tokens")
        self.assertEqual([report["theorems"][0][key] for key in ("name", "status")], ["t", "failed"])

    def test_the_number_of_items(self):
        report = self.report(self.write(script("") + "".join(f"sort S{number}\n" for number in range(10**6))), 1)
        [error] = report["diagnostics"]
        self.assertEqual((error["code"], report["theorems"][0]["status"]), ("limit", "proved"))
        self.assertIn("500000 items", error["message"])

    def test_the_depth_of_imports(self):
        self.write("sort Deepest\n", "1.eq")
        for depth in range(2, 102):
            self.write(f'import "{depth - 1}.eq"\n', f"{depth}.eq")
        self.accepted('import "100.eq"\nconst deepest : Deepest')
        self.refused('import "101.eq"', "100 deep", code="import")

    def test_an_endless_device(self):
        self.assertEqual([error["code"] for error in self.report("/dev/zero", 1)["diagnostics"]], ["limit"])

    def test_a_pipe_is_read_only_if_named_and_written_to(self):
        os.mkfifo(self.folder / "pipe.eq")
        self.refused('import "pipe.eq"', "regular file", code="import")
        done = run("check", self.folder / "pipe.eq")
        self.assertEqual(done.returncode, 2)
        self.assertIn("pipe.eq: Nothing is writing to this pipe", done.stderr)
        done = run("check", "/dev/stdin", input=DECLARATIONS + "show normalise b + a\n")
        self.assertIn("result: a + b", done.stdout)


if __name__ == "__main__":
    unittest.main()
