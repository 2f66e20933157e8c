"""Does what the tour tells a reader to try."""

import unittest
from pathlib import Path

from lsp_client import Client, apply_edits, position_of, span

TOUR = (Path(__file__).resolve().parents[2] / "examples/tour.eq").read_text(encoding="utf-8")
URI = "untitled:tour"


class Tour(unittest.TestCase):
    def setUp(self):
        self.client = Client()
        self.addCleanup(self.client.close)
        self.client.initialize()
        self.client.open(URI, TOUR)
        self.assertEqual(self.client.diagnostics(URI), [])

    def replace(self, old, new=""):
        self.assertEqual(TOUR.count(old), 1)
        self.text = TOUR.replace(old, new)
        self.client.change(URI, {"text": self.text})
        return self.client.diagnostics(URI)

    def fixes_after_deleting(self, old):
        error = self.replace(old)[0]
        return self.client.code_actions(URI, error["range"], diagnostics=[error])

    def assert_mends(self, edit):
        self.client.change(URI, {"text": apply_edits(self.text, edit["documentChanges"][0]["edits"])})
        self.assertEqual(self.client.diagnostics(URI), [])

    def test_the_first_fix_brings_back_what_was_deleted(self):
        for old in ("  rewrite opposite\n", "     by distribute", "  rewrite distribute in left with y := c\n"):
            with self.subTest(old):
                self.assert_mends(self.fixes_after_deleting(old)[0]["edit"])

    def test_without_with_there_is_a_choice(self):
        self.assertIn("ambiguous", [found["code"] for found in self.replace(" with y := c\n", "\n")])

    def test_find_a_proof(self):
        calc = TOUR[TOUR.index("  calc b\n"):TOUR.index("by sum\n") + len("by sum\n")]
        [find] = [fix for fix in self.fixes_after_deleting(calc) if fix["title"] == "Find a proof"]
        self.client.send("workspace/executeCommand", find["command"])
        self.assert_mends(self.client.incoming("workspace/applyEdit")["params"]["edit"])

    def test_simplify_group(self):
        self.assertEqual(self.replace("by group_mul_inv, group_mul_inv", "by simplify group"), [])

    def test_without_an_equation_the_missing_case_is_shown(self):
        error = self.replace("  total([]) = 0\n")[0]
        self.assertEqual(error["code"], "coverage")
        self.assertIn("`total([])`", error["message"])

    def test_the_answers_stand_after_their_lines(self):
        line = position_of(TOUR, "show normalise")["line"]
        place = {"textDocument": {"uri": URI}, "range": span(line, 0, line + 3, 0)}
        hints = self.client.request("textDocument/inlayHint", place)
        self.assertEqual([(hint["position"]["line"] - line, hint["label"]) for hint in hints],
                         [(0, "⟶ p + q + r"), (1, "⟶ 2 solutions"), (2, "⟶ 2 solutions")])
        self.assertEqual(hints[0]["position"]["character"], len(TOUR.splitlines()[line]))
        self.assertIn("x := q + q, y := p", str(hints[1]["tooltip"]))
        self.assertIn("r + p * (q + r)", str(hints[2]["tooltip"]))

    def test_an_instances_step_shows_its_answer(self):
        self.replace("rewrite distribute in left with y := c", "instances distribute in left")
        line = position_of(self.text, "instances distribute in left")["line"]
        place = {"textDocument": {"uri": URI}, "range": span(line, 0, line + 1, 0)}
        self.assertEqual([hint["label"] for hint in self.client.request("textDocument/inlayHint", place)],
                         ["⟶ 6 solutions"])


if __name__ == "__main__":
    unittest.main()
