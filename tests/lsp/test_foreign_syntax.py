"""What people paste from papers, and type as they would in Coq or Lean, with its message and its quick fix."""

import unittest

from fixtures import GROUP, URI, Case
from lsp_client import apply_edits

THEORY = GROUP + (
    "const a b a' : Z\nop f : Z -> Z\nop g : Z, Z -> Z\nop * : Z, Z -> Z infixl 60\n"
    "op - : Z, Z -> Z infixl 50\nrelation <= : Z preorder\n"
)
CLAIM = "theorem t: a + -a = 0"

# What is typed, a part of the first message, and the text once every quick fix is taken.
PASTED = [
    ("theorem t: a+−a = 0 by opp", "U+2212 (minus sign)", "theorem t: a+-a = 0 by opp"),
    ("show normalise a ∗ b", "U+2217", "show normalise a * b"),
    ("show normalise a·b", "U+00B7", "show normalise a*b"),
    ("show normalise a ＊ g（a，b）", "U+FF0A", "show normalise a * g(a,b)"),
    ("show normalise a \\cdot b", "LaTeX", "show normalise a * b"),
    ("theorem t: a = b ⟹ a = a", "U+27F9", "theorem t: a = b => a = a"),
    ("show normalise a’", "U+2019", "show normalise a'"),
    ("show normalise a′", "U+2032", "show normalise a'"),
    ("show normalise a\u02bc", "U+02BC", "show normalise a'"),
    ("show normalise 𝑎", "U+1D44E", "show normalise a"),
    ("show normalise \u0430", "U+0430", "show normalise a"),
    ("show normalise a\ufe0f", "U+FE0F", "show normalise a"),
    ("show normalise f\u200b(a)", "zero-width space", "show normalise f(a)"),
    ("theo\u00adrem t: a = a", "soft hyphen", "theorem t: a = a"),
    ("sort L(’a)", "U+2019", "sort L('a)"),
    ("op h : Z –> Z preﬁx 5", "en dash", "op h : Z -> Z prefix 5"),
]
ITEMS = [
    ("Theorem t: a = a.", "`theorem t: a = a`", "theorem t: a = a"),
    ("theorem t: Forall x, f(x) = f(x)", "`forall`", "theorem t: forall x, f(x) = f(x)"),
    ("theorem t: forall x. f(x) = f(x)", "comma", "theorem t: forall x, f(x) = f(x)"),
    ("theorem t (x : Z) : x = x := rfl", "`theorem t: forall (x : Z), x = x`", "theorem t: forall (x : Z), x = x"),
    ("axiom k: a = b -> b = a", "write `=>`", "axiom k: a = b => b = a"),
    ("axiom k: a == b", "write `=`", "axiom k: a = b"),
    ("op h : Z, Z -> Z Assoc commutative", "`assoc`", "op h : Z, Z -> Z assoc comm"),
    ("Parameter h : Z -> Z -> Z.", "`op h : Z, Z -> Z`", "op h : Z, Z -> Z"),
    ("Variable S : Type.", "`sort S`", "sort S"),
    ("show Normalise a", "`normalise`", "show normalise a"),
    ("show normalise f a + b", "`f(a)`", "show normalise f(a) + b"),
    ("show normalise g a (b + a)", "`g(a, b + a)`", "show normalise g(a, b + a)"),
    ("show normalise g (f a) b", "`f(a)`", "show normalise g(f(a), b)"),
    ("-- two words", "`#`", "# two words"),
    ("axiom k: a = b\n-- remark", "`#`", "axiom k: a = b\n# remark"),
    ("% LaTeX", "`#`", "# LaTeX"),
    ("(** One,\n    two. *)", "`#`", "# One,\n# two."),
    ("/-- Lean -/", "`#`", "# Lean"),
    ("show normalise a (* left *) + b", "`#`", "show normalise a # left\n+ b"),
    (CLAIM + " := by rw [opp]", "`:=`", CLAIM + " by opp"),
    (CLAIM + " := by simp [opp]", "`:=`", CLAIM + " by simplify opp"),
    (CLAIM + "\nProof. aac_rewrite opp. Qed.", "`proof`", CLAIM + "\nproof\n  rewrite opp\nqed"),
    (CLAIM + "\nbegin\n  rw opp,\nend", "`proof`", CLAIM + "\nproof\n  rewrite opp\nqed"),
    (CLAIM + "\nProof.\n  intros.\n  rewrite -> opp.\nQed.", "`proof`", CLAIM + "\nproof\n  rewrite opp\nqed"),
    (CLAIM + "\nproof\nAdmitted.", "`admit`, then `qed`", CLAIM + "\nproof\nadmit\nqed"),
]
STEPS = [
    ("aac_rewrite opp.", "`rewrite opp`", "rewrite opp"),
    ("rw [opp]", "`rewrite opp`", "rewrite opp"),
    ("rewrite opp; reflexivity", "line of its own", "rewrite opp\n  reflexivity"),
    ("rewrite opp with (x := a)", "without brackets", "rewrite opp with x := a"),
    ("rewrite opp In left", "`in`", "rewrite opp in left"),
    ("simp only [opp]", "`simplify opp`", "simplify opp"),
    ("calc a + -a = 0 := by rw [opp]", "`calc a + -a = 0 by opp`", "calc a + -a = 0 by opp"),
    ("calc a + -a = 0 By opp", "`by`", "calc a + -a = 0 by opp"),
    ("- exact opp", "bullets", "apply opp"),
    ("calc a + -a\n  _ = 0 := by rw [opp]", "relation", "calc a + -a\n  = 0 by opp"),
]
WITHOUT_FIX = [
    (CLAIM + "\nproof\n  ring\nqed", "`simplify`"),
    (CLAIM + "\nproof\n  auto.\nqed", "Find a proof"),
    (CLAIM + "\nproof\n  rewrite (opp a)\nqed", "`with x := TERM`"),
    (CLAIM + " by rfl", "leave out `by`"),
    ("Definition c := a.", "`define NAME(x) = TERM`"),
    ("theorem t: exists x, x = a", "witness"),
    ("show normalise a b", "infix operator must be declared"),
]


class ForeignSyntax(Case):
    def setUp(self):
        super().setUp()
        self.client = self.session()
        self.client.open(URI, "")

    def first_error(self, text):
        """With its preferred quick fixes."""
        self.client.change(URI, {"text": text})
        errors = [found for found in self.client.diagnostics(URI) if found["severity"] == 1]
        if not errors:
            return None, []
        actions = self.client.code_actions(URI, errors[0]["range"], only=["quickfix"], diagnostics=errors[:1])
        return errors[0]["message"], [action for action in actions if action.get("isPreferred")]

    def assert_mended(self, cases, line_end="\n"):
        for typed, says, mended in cases:
            with self.subTest(typed):
                text = (THEORY + typed + "\n").replace("\n", line_end)
                message, fixes = self.first_error(text)
                self.assertIn(says, message)
                for _ in range(5):
                    if fixes:
                        text = apply_edits(text, fixes[0]["edit"]["documentChanges"][0]["edits"])
                        message, fixes = self.first_error(text)
                self.assertEqual(text, (THEORY + mended + "\n").replace("\n", line_end))
                self.assertIsNone(message)

    def test_pasted_characters(self):
        self.assert_mended(PASTED)

    def test_items(self):
        self.assert_mended(ITEMS)

    def test_steps_in_a_file_from_windows(self):
        proof = CLAIM + "\nproof\n  %s\nqed"
        self.assert_mended([(proof % typed, says, proof % mended) for typed, says, mended in STEPS], "\r\n")

    def test_a_list_of_rewrites_becomes_steps(self):
        proof = "axiom k: b = a\ntheorem t: (h: f(b) = a + -b) => f(b) = 0\nproof\n  %s\nqed"
        steps = "rewrite h\n  rewrite k\n  rewrite opp"
        self.assert_mended([(proof % "rw [h, k, opp]", "`rewrite h`, then", proof % steps)])

    def test_what_has_no_counterpart_is_explained(self):
        for typed, says in WITHOUT_FIX:
            with self.subTest(typed):
                message, fixes = self.first_error(THEORY + typed)
                self.assertIn(says, message)
                self.assertEqual([fix["title"] for fix in fixes if fix["title"].startswith(("Change", "Delete"))], [])

    def test_a_deletion_names_the_character(self):
        _, fixes = self.first_error(THEORY + "show normalise a\u200b")
        self.assertEqual([fix["title"] for fix in fixes], ["Delete U+200B"])

    def test_declared_symbols_are_left_alone(self):
        declared = "op · : Z, Z -> Z infixl 60\nop − : Z -> Z prefix 70\nconst 𝑎 : Z\n"
        self.assert_mended([(declared + "Axiom k: 𝑎 · −b = a.", "`Axiom`", declared + "axiom k: 𝑎 · −b = a")])


if __name__ == "__main__":
    unittest.main()
