"""The editor on polynomials, strict orders and the options of `simplify`."""

import unittest

from lsp_client import span
from programs import DOCUMENT, ProgramCase, marked

SQUARE = "theorem t: forall a b : Int, (a + b) ^ 2 = a ^ 2 + 2 * a * b + b ^ 2\n"
TABLES = """\
sort Key
sort Table
const empty : Table
op ∪ : Table, Table -> Table   infixl 50   assoc comm unit empty
op entry : Key, Key -> Table
op get : Key, Table -> Key
axiom look: forall k w rest, get(k, entry(k, w) ∪ rest) = w

"""
ORDER = "sort Z\nconst a b c : Z\nrelation <= : Z   preorder\nrelation < : Z   strict <=\n\n"


class Polynomials(ProgramCase):
    PRELUDE = "import int\n\n"

    def test_a_hover_shows_it_collected(self):
        self.assertIn("Collected:\n\n```modulo\na ^ 2 + 2 * a * b + b ^ 2\n```", self.hover(marked(SQUARE, ") ‸^")))
        self.assertIn("Collected, both sides are:", self.hover(marked(SQUARE, "‸=")))
        self.assertNotIn("Collected", self.hover(marked(SQUARE, "(a ‸+")))

    def test_one_that_is_too_large_is_left_out(self):
        text = self.hover("theorem t: forall a b c d : Int, (a + b + c + d) ‸^ 1000 = 0\n")
        self.assertIn("Normal form", text)
        self.assertNotIn("Collected", text)

    def test_algebra_is_offered_where_it_closes_the_goal(self):
        for body in (
            marked(SQUARE, "‸t:"),
            SQUARE + "proof\n  ‸admit\nqed\n",
            SQUARE + "proof\n  calc (a + b) ^ 2\n     = (b + a) ^ 2\n‸qed\n",
        ):
            with self.subTest(body=body):
                self.assertEqual(self.codes(self.after("Use algebra", body)), [])
        wrong = self.titles("theorem ‸t: forall a b : Int, (a + b) ^ 2 = a ^ 2 + b ^ 2\n")
        self.assertFalse([title for title in wrong if "algebra" in title])

    def test_a_line_is_justified_by_algebra(self):
        calc = "proof\n  calc (a + b) ^ 2\n     ‸= a ^ 2 + 2 * a * b + b ^ 2\nqed\n"
        for body in (SQUARE + calc, SQUARE + "  ‸by int_add_neg\n"):
            with self.subTest(body=body):
                self.assertEqual(self.codes(self.after("Justify by algebra", body)), [])

    def test_find_a_proof_tries_it_first(self):
        (action,) = [one for one in self.actions(marked(SQUARE, "‸t:")) if one["title"] == "Find a proof"]
        self.client.send("workspace/executeCommand", action["command"])
        request = self.client.incoming("workspace/applyEdit")
        self.client.reply(request, {"applied": True})
        self.assertTrue(self.edited(request["params"]["edit"]).endswith("proof\n  algebra\nqed\n"))

    def test_the_word(self):
        self.assertIn("algebra", self.labels(SQUARE + "  by ‸\n"))
        self.assertIn("algebra", self.labels(SQUARE + "proof\n  ‸\nqed\n"))
        self.assertEqual(self.colours(self.PRELUDE + SQUARE + "  by algebra\n")["algebra"], {"keyword"})
        self.assertIn("x ^ 2 - 1", self.hover("const x : Int\n‸show algebra (x + 1) * (x - 1)\n"))


class StrictOrders(ProgramCase):
    PRELUDE = ORDER

    def test_hover_and_definition(self):
        self.assertIn("A strict order", self.hover("axiom ab: a ‸< b\n"))
        self.assertEqual(self.line_of_definition("axiom ab: a ‸≤ b\n"), "relation ‸<= : Z   preorder")
        self.assertEqual(self.line_of_definition("relation ≺ : Z   strict ‸<=\n"), "relation ‸<= : Z   preorder")

    def test_the_preorder_is_renamed_where_it_is_named(self):
        self.assertEqual(self.renamed("", "⊑", marked(ORDER, "relation ‸<=")), ORDER.replace("<=", "⊑"))

    def test_a_calc_is_continued(self):
        body = "theorem t: a <= b => b < c => a < c\nproof\n  calc a\n    <= b   by h1\n‸qed\n"
        self.assertEqual(self.codes(self.after("Continue with h2", body)), [])


class Simplify(ProgramCase):
    PRELUDE = TABLES

    def test_units_are_added_where_they_help(self):
        start = "theorem t: forall k w v, get(k, entry(k, w)) = v => get(w, entry(w, w)) = w\n"
        for proof in (
            "  ‸by simplify look\n",
            "proof\n  simplify look\n‸qed\n",
            "proof\n  calc get(w, entry(w, w))\n     ‸= w   by simplify look\nqed\n",
        ):
            with self.subTest(proof=proof):
                text = self.after("Add units to simplify", start + proof)
                self.assertEqual(text, start + proof.replace("‸", "").replace("look", "look units"))
                self.assertEqual(self.codes(text), [])

    def test_a_simplified_hypothesis_is_shown_beside_its_step(self):
        body = "theorem t: forall k w v, get(k, entry(k, w)) = v => v = w\nproof\n  simplify look in h1 units\nqed\n"
        self.load(body)
        (hint,) = self.client.request("textDocument/inlayHint", {**DOCUMENT, "range": span(0, 0, 99, 0)})
        self.assertEqual(hint["label"], "h1: w = v")
        self.assertEqual(self.labels(body.replace("h1 units", "‸"))[0], "h1")


if __name__ == "__main__":
    unittest.main()
