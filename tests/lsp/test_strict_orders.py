"""The editor's fixes and its search write proofs of strict inequalities that check."""

import unittest

from fixtures import GROUP, URI, Case, codes
from lsp_client import apply_edits, position_of

ORDER = GROUP + """\
const a b c d : Z
relation <= : Z   preorder
relation < : Z   strict <=
proper + : <=, <= -> <=
axiom ab: a < b
axiom bc: b + d < c
axiom cd: c <= d
"""


class StrictOrders(Case):
    def actions(self, body, place):
        self.client, self.text = self.session(), ORDER + body
        self.client.open(URI, self.text)
        at = position_of(self.text, place)
        found = self.client.code_actions(URI, {"start": at, "end": at}, diagnostics=self.client.diagnostics(URI))
        return {action["title"]: action for action in found}

    def after(self, action, expected_codes=()):
        if "command" in action and "edit" not in action:
            self.client.request("workspace/executeCommand", action["command"])
            action = self.client.incoming("workspace/applyEdit")["params"]
        text = apply_edits(self.text, action["edit"]["documentChanges"][0]["edits"])
        self.client.change(URI, {"text": text})
        self.assertEqual(codes(self.client.diagnostics(URI)), list(expected_codes), text)
        return " ".join(text[len(ORDER):].split())

    def test_the_search_uses_a_strict_fact_whole_once_and_otherwise_as_the_preorder(self):
        found = self.after(self.actions("theorem goal: a + d < d\n", "goal")["Find a proof"])
        self.assertIn("calc a + d <= b + d by ab < c by bc <= d by cd", found)
        found = self.after(self.actions("theorem goal: a + d <= d\n", "goal")["Find a proof"])
        self.assertIn("calc a + d <= b + d by ab <= c by bc <= d by cd", found)

    def test_an_offer_shows_the_relation_that_is_left(self):
        self.assertIn("Rewrite with bc: c <= d", self.actions("theorem goal: b + d < d\n", "goal"))
        self.assertIn("Rewrite with ab: b + d < c", self.actions("theorem goal: a + d < c\n", "goal"))
        self.after(self.actions("theorem goal: a < b\n", "goal")["Rewrite with ab: b <= b (closes the goal)"])

    def test_a_line_that_claims_too_much_is_weakened(self):
        body = "theorem goal: a + d < c\nproof\n  calc a + d\n     < b + d   by ab\n     < c   by bc\nqed\n"
        self.assertIn("<= b + d by ab", self.after(self.actions(body, "< b + d")["Change the relation to <="]))

    def test_rewrites_become_a_calc(self):
        body = "theorem goal: a + d < d\nproof\n  rewrite ab\n  rewrite bc\n  rewrite cd in left\nqed\n"
        [convert] = [action for title, action in self.actions(body, "rewrite ab").items() if "calc" in title]
        self.assertIn("calc a + d <= b + d by ab < c by bc <= d by cd", self.after(convert))


if __name__ == "__main__":
    unittest.main()
