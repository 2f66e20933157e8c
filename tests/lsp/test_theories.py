"""The editor on theories, their instances and the copies that those make."""

import unittest

from programs import DOCUMENT, ProgramCase, marked

BAND = """\
import nat

# Idempotent semigroups.
theory band
  sort S
  # The product.
  op ∙ : S, S -> S   infixl 60   assoc
  axiom idem: forall x : S, x ∙ x = x
  define sandwich(x : S, y : S) = x ∙ y ∙ x
  # Twice is once.
  theorem absorb: forall x y : S, x ∙ y ∙ x ∙ y = x ∙ y   by idem
  rules tidy: idem
end

sort B : band
instance band for Nat with ∙ := max

"""
USES = """\
theorem in_b: forall x y : B, x ∙ y ∙ x ∙ y = x ∙ y   by absorb with x := x
theorem unfolded: forall x y : B, sandwich(x, y) = x ∙ y ∙ x   by sandwich
theorem tidied: forall x : B, x ∙ x ∙ x = x   by simplify tidy
"""
STAR = "sort T\nop ⋆ : T, T -> T   infixl 60\n"


class TheoryCase(ProgramCase):
    PRELUDE = BAND


class Hover(TheoryCase):
    def test_a_copied_fact_is_shown_at_the_sort_in_use(self):
        text = self.hover(marked(USES, "by ‸absorb"))
        self.assertIn("theorem absorb: forall x y : B, ", text)
        self.assertEqual(text.count("absorb:"), 1)
        self.assertIn("Twice is once", text)
        self.assertIn("Copied for B from the theory band", text)

    def test_the_step_decides_among_the_sorts_of_its_goal(self):
        start = "op size : B -> Nat\ntheorem t: forall x : B, max(size(x ∙ x), 1) = max(size(x), 1)\n"
        for proof in ("proof\n  rewrite ‸idem with x := x\nqed\n", "  by ‸idem\n", "  by simplify ‸idem\n"):
            with self.subTest(proof=proof):
                text = self.hover(start + proof)
                self.assertIn("axiom idem: forall x : B, x ∙ x = x", text)
                self.assertNotIn("Nat", text)

    def test_a_step_that_fails_shows_the_copies_at_its_sorts(self):
        text = self.hover("theorem t: forall n : Nat, n = 0   by ‸absorb\n")
        self.assertRegex(text, r"absorb: forall x y : Nat, max\(")

    def test_elsewhere_the_original_names_its_copies(self):
        text = self.hover("rules mine: ‸absorb\n")
        self.assertIn("forall x y : S, ", text)
        self.assertIn("copies for B, Nat", text)

    def test_copied_operators_and_definitions(self):
        text = self.hover(marked(USES, "x ‸∙ y"))
        self.assertIn("op ∙ : B, B -> B", text)
        self.assertIn("The product", text)
        text = self.hover("theorem t: forall n : Nat, ‸sandwich(n, n) = n\n")
        self.assertIn("sandwich(x, y) = max(", text)
        self.assertEqual(self.hover(marked(USES, "by ‸sandwich")).count("sandwich(x, y) ="), 1)

    def test_a_theory_shows_what_it_asks_for(self):
        text = self.ask("textDocument/hover", "", marked(BAND, "instance ‸band"))["contents"]["value"]
        for part in ("sort S", "op ∙ : S, S -> S", "assoc", "axiom idem", "Idempotent", "S := Nat, ∙ := max"):
            self.assertIn(part, text)
        self.assertNotIn("absorb", text)
        self.assertIn("From the library group", self.hover("sort G : ‸group\n"))


class Names(TheoryCase):
    def test_a_copy_leads_to_its_original(self):
        for piece, start in (
            ("by ‸absorb", "theorem ‸absorb"),
            ("with ‸x", "theorem absorb: forall ‸x"),
            ("x ‸∙ y", "op ‸∙"),
            ("B, ‸sandwich", "define ‸sandwich"),
            ("by ‸sandwich", "define ‸sandwich"),
            ("simplify ‸tidy", "rules ‸tidy"),
            ("y : ‸B", "sort ‸B"),
        ):
            with self.subTest(piece=piece):
                self.assertRegex(self.line_of_definition(marked(USES, piece)), "^" + start)

    def test_the_names_in_an_instance(self):
        line = "instance band for T with ∙ := ⋆ by star_assoc, star_idem\n"
        facts = "axiom star_assoc: forall x y z, x ⋆ y ⋆ z = x ⋆ (y ⋆ z)\naxiom star_idem: forall x, x ⋆ x = x\n"
        for piece, start in (
            ("‸band", "theory ‸band"),
            ("‸T", "sort ‸T"),
            ("‸∙", "op ‸∙ : S"),
            ("‸⋆", "op ‸⋆"),
            ("‸star_idem", "axiom ‸star_idem"),
        ):
            with self.subTest(piece=piece):
                self.assertRegex(self.line_of_definition(STAR + facts + marked(line, piece)), "^" + start)

    def test_a_library_theory_leads_to_its_file(self):
        for body in ("sort G : ‸group\n", "sort G : group\ntheorem t: forall x : G, x‸⁻¹ = x\n"):
            (found,) = self.ask("textDocument/definition", body)
            self.assertRegex(found.get("targetUri") or found["uri"], r"/group\.eq$")

    def test_references_of_a_fact_take_in_its_copies(self):
        found = self.ask("textDocument/references", marked(USES, "by ‸absorb"), context={"includeDeclaration": True})
        self.assertEqual(len(found), 2)

    def test_an_original_is_renamed_with_its_copies(self):
        for piece, old, new in (
            ("by ‸absorb", "absorb", "twice"),
            ("x ‸∙ y", "∙", "⊙"),
            ("B, ‸sandwich", "sandwich", "aba"),
        ):
            with self.subTest(old=old):
                self.assertEqual(self.renamed(marked(USES, piece), new), (BAND + USES).replace(old, new))
        self.assertEqual(self.renamed(USES, "belt", marked(BAND, ": ‸band")), (BAND + USES).replace("band", "belt"))

    def test_a_copy_of_the_librarys_is_not_renamed(self):
        params = {**self.load("sort G : group\ntheorem t: forall x : G, x ‸* x = x\n"), "newName": "⊗"}
        self.assertIsNotNone(self.client.error_code("textDocument/rename", params))


class Display(TheoryCase):
    def outline(self, body, prelude=None):
        self.load(body, prelude)
        symbols = self.client.request("textDocument/documentSymbol", DOCUMENT)
        return [(one["name"], [child["name"] for child in one.get("children", [])]) for one in symbols]

    def test_the_outline_nests_a_block(self):
        block = ("band", ["S", "∙", "idem", "sandwich", "absorb", "tidy"])
        self.assertEqual(self.outline(""), [block, ("B", []), ("band for Nat", [])])
        self.assertEqual(self.outline("theory a\n  sort S\ntheory b\n  sort T\n", ""), [("a", ["S"]), ("b", ["T"])])

    def test_a_block_folds(self):
        self.load("")
        folds = self.client.request("textDocument/foldingRange", DOCUMENT)
        self.assertIn((3, 12), [(fold["startLine"], fold["endLine"]) for fold in folds])

    def test_colours(self):
        colours = self.colours(BAND + USES)
        for words, expected in (
            ("theory end for", "keyword"),
            ("band", "namespace"),
            ("B S", "type"),
            ("∙", "operator"),
        ):
            for word in words.split():
                self.assertEqual(colours.get(word), {expected}, word)


class Completion(TheoryCase):
    def test_theories(self):
        for body in ("sort C : ‸\n", "instance ‸\n"):
            labels = self.labels(body)
            self.assertLessEqual({"band", "group", "ring"}, set(labels))
            self.assertNotIn("list", labels)
        self.assertEqual(self.labels("sort C : ‸\n")[0], "band")

    def test_the_parts_of_an_instance(self):
        self.assertIn("for", self.labels("instance band ‸\n"))
        self.assertIn("T", self.labels(STAR + "instance band for ‸\n"))
        self.assertEqual(self.labels(STAR + "instance band for T with ‸\n"), ["∙", "sandwich"])
        self.assertIn("⋆", self.labels(STAR + "instance band for T with ∙ := ‸\n"))
        self.assertIn("idem", self.labels(STAR + "instance band for T with ∙ := ⋆ by ‸\n"))

    def test_a_name_with_copies_is_listed_once(self):
        labels = self.labels("theorem t: forall x : B, x ∙ x = x   by ‸\n")
        self.assertEqual(labels[0], "idem")
        self.assertEqual([labels.count(name) for name in ("idem", "absorb", "tidy", "sandwich")], [1, 1, 1, 1])

    def test_end_is_offered_in_an_open_block(self):
        self.assertIn("end", self.labels("theory more\n  sort U\n‸\n"))
        self.assertNotIn("end", self.labels("sort U\n‸\n"))


class Fixes(TheoryCase):
    def test_missing_assumptions_become_theorems(self):
        text = self.after("State the 2 missing", STAR + "# Why not?\n‸instance band for T with ∙ := ⋆   # so\n")
        lines = text.splitlines()[2:]
        self.assertRegex(lines[0], r"^theorem t_assoc: forall x y z, ")
        self.assertEqual(lines[1], "theorem t_idem: forall x, x ⋆ x = x")
        self.assertEqual(lines[2:], ["# Why not?", "instance band for T with ∙ := ⋆ by t_assoc, t_idem   # so"])
        self.assertEqual(self.codes(text), ["open-goal", "open-goal"])

    def test_they_join_the_facts_that_are_there_under_free_names(self):
        start = STAR + "axiom t_idem: forall x y z, x ⋆ y ⋆ z = x ⋆ (y ⋆ z)\n"
        text = self.after("State the missing", start + "‸instance band for T with ∙ := ⋆ by t_idem\n")
        self.assertTrue(text.endswith("by t_idem, t_idem_2\n"), text)
        self.assertEqual(self.codes(text), ["open-goal"])

    def test_they_may_have_sort_variables(self):
        text = self.after("State the missing", "import list\n‸instance band for List('a) with ∙ := ++\n")
        self.assertEqual(self.codes(text), ["open-goal"])

    def test_a_copy_is_offered_as_a_rewrite(self):
        text = self.after("Rewrite with idem", "theorem ‸t: forall x y : B, x ∙ y ∙ y = x ∙ y\n")
        self.assertEqual(self.codes(text), [])

    def test_a_theory_in_a_file(self):
        path = self.write("magma.eq", "# One operator.\n\nsort M\nop ◇ : M, M -> M   infixl 50\n")
        uri = (path.parent / "user.eq").as_uri()
        self.client.open(uri, 'import "magma.eq"\nsort N : "magma.eq"\n')
        at = {"textDocument": {"uri": uri}, "position": {"line": 1, "character": 11}}
        (found,) = self.client.request("textDocument/definition", at)
        self.assertEqual(found.get("targetUri") or found["uri"], path.as_uri())
        self.assertIn("One operator", self.client.request("textDocument/hover", at)["contents"]["value"])
        self.assertIn("magma.eq", [one["label"] for one in self.client.request("textDocument/completion", at)["items"]])


if __name__ == "__main__":
    unittest.main()
