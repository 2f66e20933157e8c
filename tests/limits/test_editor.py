"""Requests about deep and huge terms, to a server under the cap."""

import json
import unittest

from capped import THREE_HINTS, cap, doubling_rule, doubling_steps, nested, script
from lsp_client import Client, position_of, span

URI = "untitled:Untitled-1"
AT_THE_CURSOR = ("textDocument/hover", "textDocument/completion", "textDocument/codeAction", "modulo/goals",
                 "modulo/rewrites", "textDocument/definition", "textDocument/selectionRange")
ON_THE_DOCUMENT = ("textDocument/semanticTokens/full", "textDocument/inlayHint", "textDocument/documentSymbol",
                   "textDocument/foldingRange")


class Editor(unittest.TestCase):
    def open(self, items, *codes):
        self.text = script(items)
        self.client = Client()
        self.addCleanup(self.client.close)
        cap(self.client.process.pid)
        self.client.initialize()
        self.client.open(URI, self.text)
        errors = [one for one in self.client.diagnostics(URI) if one["severity"] == 1]
        self.assertEqual(tuple(error["code"] for error in errors), codes)
        return errors

    def ask(self, method, at):
        params = {"textDocument": {"uri": URI}, "position": at, "positions": [at], "context": {"diagnostics": []}}
        whole = span(0, 0, self.text.count("\n"), 0)
        params["range"] = whole if method in ON_THE_DOCUMENT else {"start": at, "end": at}
        if method.endswith("completion"):
            del params["context"]
        return self.client.request(method, params)

    def ask_everything(self, needle):
        at = position_of(self.text, needle)
        answers = {method: json.dumps(self.ask(method, at), ensure_ascii=False)
                   for method in AT_THE_CURSOR + ON_THE_DOCUMENT}
        self.assertIn("a + b", self.client.hover(URI, position_of(self.text, "+ a\nproof"))["contents"]["value"])
        return answers

    def test_a_goal_that_doubled_80_times_is_elided(self):
        self.open(doubling_steps("g(x, x)"), "open-goal")
        answers = self.ask_everything("rewrite double\nqed")
        for method in ("textDocument/hover", "modulo/goals", "textDocument/inlayHint"):
            self.assertRegex(answers[method], r"g\(g\(g\(.*…", method)
        self.assertLess(max(map(len, answers.values())), 4 << 20)

    def test_an_answer_that_doubled_80_times_is_elided(self):
        [error] = self.open(doubling_rule("g(x, x)") + f"show simplify {nested(80)} by double", "limit")
        self.assertRegex(error["message"], r"g\(g\(g\(.{,400}…")
        self.ask_everything("f(f(")

    def test_a_sum_that_doubles_80_times(self):
        self.open(doubling_steps("x + x"), "limit")
        self.ask_everything("rewrite double\nqed")

    def test_ten_thousand_deep(self):
        self.open(f"axiom ab: a = b\ntheorem t: {nested(10**4)} = {nested(10**4, inmost='b')}", "open-goal")
        self.assertIn("rewrite ab", self.ask_everything("t: f(")["textDocument/codeAction"])

    def test_past_the_limit_of_nesting(self):
        self.open(f"show normalise {nested(200_000)}", "limit")
        self.ask_everything("f(a)")
        uses = self.ask("textDocument/documentHighlight", position_of(self.text, "f(a)"))
        self.assertEqual(len(uses), 200_001)

    def test_three_hints_with_2_to_the_60_instances_each(self):
        self.open(THREE_HINTS, "limit")
        self.ask_everything("p, q, r")


if __name__ == "__main__":
    unittest.main()
