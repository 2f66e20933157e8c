"""The requests behind the goal panel."""

import json
import re
import unittest
from pathlib import Path

from fixtures import GROUP, URI, Case
from lsp_client import FULL_CAPABILITIES, apply_edits, offset_of, position, position_of

GOALS, REWRITES = "modulo/goals", "modulo/rewrites"
INVALID_PARAMS, CONTENT_MODIFIED = -32602, -32801
MANUAL = Path(__file__).parents[2] / "docs" / "goal-protocol.md"


def at(where, **params):
    return {"textDocument": {"uri": URI}, "position": where, **params}


class Goals(Case):
    def opened(self, text, capabilities=FULL_CAPABILITIES):
        client = self.session(capabilities)
        client.open(URI, text)
        return client

    def test_the_manual_shows_real_answers(self):
        blocks = re.findall(r"```([\w ]*)\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
        client = self.opened(blocks[0][1])
        answers = [client.request(method, at(position(6, 5))) for method in (GOALS, REWRITES)]
        self.assertEqual(answers, [json.loads(text) for language, text in blocks if language == "json"])

    def test_following_the_cursor_and_taking_the_first_rewrite_proves_the_theorem(self):
        left = "a + b + -a + c + -c"
        for ending in ("", " by opp # no", "\nproof qed", "\nproof", f"\nproof\n  calc {left}\nqed"):
            for line_end in ("\n", "\r\n"):
                text = (GROUP + f"theorem t: forall a b c, {left} = b{ending}\n").replace("\n", line_end)
                with self.subTest(text=text):
                    client = self.opened(text)
                    cursor = position_of(text, "t: forall")
                    for closes in (False, True):
                        rewrite = client.request(REWRITES, at(cursor))["facts"][0]["rewrites"][0]
                        self.assertEqual(rewrite["closes"], closes)
                        text, cursor = apply_edits(text, rewrite["edits"]), rewrite["cursor"]
                        client.change(URI, {"text": text})
                        self.assertTrue(text[: offset_of(text, cursor)].endswith(rewrite["step"].split()[-1]))
                        shown = [goal["text"] for goal in client.request(GOALS, at(cursor))["goals"]]
                        self.assertEqual(shown, [] if closes else [rewrite["result"]])
                    self.assertEqual(client.diagnostics(URI), [])

    def test_spans_use_the_position_encoding(self):
        text = GROUP + "theorem t: forall 𝕀 b, 𝕀 + b + -𝕀 + -b = 0\n"
        for encoding, width in (("utf-8", 4), ("utf-16", 2), ("utf-32", 1)):
            client = self.opened(text, {"general": {"positionEncodings": [encoding]}})
            second = [width + 3, width + 4]
            self.assertEqual(client.request(GOALS, at(position(5, 0)))["goals"][0]["subterms"][2], second)
            (rewrite,) = client.request(REWRITES, at(position(5, 0), selection=[second]))["facts"][0]["rewrites"]
            self.assertEqual(rewrite["substitution"], [{"variable": "x", "value": "b"}])
            self.assertEqual(rewrite["redex"], [second, [2 * width + 11, 2 * width + 13]])

    def test_bad_requests(self):
        client = self.opened(GROUP + "theorem t: forall a, a + -a = 0\n")
        inside = position(5, 0)
        self.assertIsNone(client.request(GOALS, at(position(0, 0))))
        self.assertIsNone(client.request(REWRITES, at(position(0, 0))))
        self.assertEqual(client.error_code(REWRITES, at(inside, version=99)), CONTENT_MODIFIED)
        for params in ({"selection": [[2]]}, {"selection": [[2, 1]]}, {"limit": -1}, {"filter": 3}):
            self.assertEqual(client.error_code(REWRITES, at(inside, **params)), INVALID_PARAMS)
        for params in ({"selection": [[900, 901]]}, {"fact": "nothing"}, {"filter": "nothing"}):
            self.assertEqual(client.request(REWRITES, at(inside, **params))["facts"], [])


if __name__ == "__main__":
    unittest.main()
