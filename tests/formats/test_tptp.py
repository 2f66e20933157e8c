"""`modulo import` on TPTP."""

import unittest

from importing import ImportCase, items, report


def axioms(*formulas):
    return "".join(f"cnf(a{number}, axiom, {formula}).\n" for number, formula in enumerate(formulas))


class Formulas(ImportCase):
    def test_horn_formulas_in_every_spelling(self):
        for formula in [
            "cnf(n, axiom, f(X) != a | X = b).",
            "cnf(n, hypothesis, (X = b | ~ f(X) = a | $false), file('x).p', [y]), [z(1.5e-3)]).",
            "fof(n, lemma, ![X, Unused]: (f(X) = a => X = b)).",
            "fof('n', axiom, ![X]: (X = 'b' <= ($true & 'f'(X) = a))). /* * % */",
            "fof(n, axiom, ~ ?[X]: (f(X) = a & X != b)).",
            "fof(n, axiom, ![X]: (f(X) = a ~& X != b)).",
            "fof(n, axiom, ![X]: ~ (f(X) != a ~| X = b)).",
        ]:
            self.assertEqual(self.facts(formula), ["axiom n: forall X, f(X) = a => X = b"], formula)

    def test_one_formula_may_give_several_facts(self):
        expected = ["axiom n: a = b => c = d", "axiom n_2: c = d => a = b"]
        self.assertEqual(self.facts("fof(n, axiom, a = b <=> c = d)."), expected)
        self.assertEqual(self.facts("fof(n, axiom, a = b <~> c != d)."), expected)
        self.assertEqual(self.facts("fof(g, conjecture, a = b & c = d)."), ["theorem g: a = b", "theorem g_2: c = d"])

    def test_quantifiers_keep_their_scope(self):
        self.assertEqual(
            self.facts("fof(g, conjecture, ![X, Z]: ((![Y]: f(Y, Z) = X) => ![X]: f(X, X) = a))."),
            ["theorem g: forall X Z X_2, (h1: forall Y, f(Y, Z) = X) => f(X_2, X_2) = a"],
        )
        self.assertEqual(self.facts(axioms("X = Y")), ["axiom a0: forall X Y : U, X = Y"])

    def test_a_repeated_quantifier_binds_in_a_premise_and_around_it(self):
        self.assertIn(
            "axiom n_2: forall X, (h1: forall X_2, f(X_2) = a) => f(X) = a",
            self.facts("fof(n, axiom, ~ ((?[X]: f(X) != a) <=> b = c))."),
        )

    def test_a_premise_hides_no_axiom(self):
        script = self.script("fof(h1, axiom, a = b). fof(h1_2, axiom, a = e). fof(g, conjecture, c = d => a = b).")
        self.assertIn("theorem g: (h1_3: c = d) => a = b", script)
        self.assertEqual(report(script + "by h1\n")["theorems"][0]["status"], "proved")

    def test_comments_stay_with_their_formula(self):
        script = self.script(
            "%----Heading\n%------\ncnf(one, axiom, a = b). % -1 is odd\n"
            "/** Before\r\n * two. */ cnf(two, axiom, % inside\n c = d). /* after\nit */\n/**/% The end."
        )
        self.assertTrue(script.startswith("# Heading\n\nsort U"), script)
        facts = "# -1 is odd\naxiom one: a = b\n# Before\n# two.\n# inside\n# after\n# it\naxiom two: c = d\n"
        self.assertTrue(script.endswith(facts + "\n# The end.\n"), script)

    def test_negated_conjectures(self):
        for formula, expected in [
            ("cnf(g, negated_conjecture, a != b).", ["theorem g: a = b"]),
            ("cnf(g, negated_conjecture, a != b | c != d).", ["theorem g: a = b", "theorem g_2: c = d"]),
            ("fof(g, negated_conjecture, ?[X]: f(X) != X).", ["theorem g: forall X, f(X) = X"]),
            ("fof(g, negated_conjecture, ~ (a = b => c = d)).", ["axiom g: a = b", "theorem g_2: c = d"]),
        ]:
            self.assertEqual(self.facts(formula), expected)

    def test_nothing_changes_silently(self):
        script = self.script(
            "cnf(g, negated_conjecture, a != b).\n% Why.\ncnf(h, negated_conjecture, c != d). cnf(t, axiom, $true)."
        )
        for note in ("Alternative 1 of 2", "Alternative 2 of 2", "`t` is left out", "# Why."):
            self.assertIn(note, script)

    def test_names(self):
        self.assertEqual(
            self.facts(r"cnf(proof, axiom, f(f, 'X', X, 'it\'s', sort) = f(sort_)). cnf(1, axiom, '+'(f, f) = f)."),
            ["axiom proof_: forall X_2, f_2(f, X, X_2, it's, sort_2) = f_3(sort_)", "axiom 1: f + f = f"],
        )

    def test_refusals(self):
        for text, reason in [
            (axioms("p(a)"), "predicate"),
            (axioms("a = b | c = d"), "not a Horn clause"),
            (axioms("a != b"), "terms differ"),
            (axioms("$false"), "is false"),
            (axioms("a = 1"), "the number `1`"),
            (axioms('a = "b"'), "distinct object"),
            (axioms("$sum(a, b) = a"), "built-in"),
            (axioms("a = 'b"), "not closed"),
            (axioms("a = b & c = d | e = f"), "found `|`"),
            (axioms("(" * 100_000), "nested more than"),
            (axioms("f(" * 100_000), "nested more than"),
            (axioms(" | ".join(["(a = b & c = d)"] * 60)), "too many clauses"),
            ("cnf(g, negated_conjecture, f(X) != a).", "whether some `X` exists"),
            ("fof(g, negated_conjecture, ![X]: ?[Y]: f(X) != Y).", "whether some `X` exists"),
            ("fof(g, conjecture, ?[X]: f(X) = a).", "something exists"),
            ("fof(n, axiom, ![X]: f(X) = a & X = b).", "no quantifier"),
            ("fof(n, unknown, a = b).", "role `unknown`"),
            ("tff(n, type, a: $i).", "`tff` cannot"),
            ("fof(n, axiom, ![X: $i]: X = a).", "cannot have a type"),
            ("include('other.ax', *, space).", "name space"),
            ("/* open", "never closed"),
            ("cnf(n, axiom, a = b)", "end of the file"),
        ]:
            self.assert_refused("% one\r/* two */\r\n" + text, reason, line=3)

    def test_deep_terms(self):
        self.assertEqual(len(self.facts(axioms("f(" * 10_000 + "a" + ")" * 10_000 + " = a"))), 1)


class Laws(ImportCase):
    def test_laws_and_near_misses(self):
        for formulas, laws, kept in [
            (["m(C, m(A, B)) = m(m(C, A), B)"], " assoc", 0),
            (["X = m(e, X)", "m(B, A) = m(A, B)"], " comm unit e", 0),
            (["m(X, e) = X", "m(e, Y) = Y"], " unit e", 0),
            (["m(X, e) = X", "m(X, d) = X", "m(X, Y) = m(Y, X)"], " comm unit e", 1),
            (["m(X, e) = X", "m(d, X) = X"], "", 2),
            (["m(m(X, X), Y) = m(X, m(X, Y))", "m(m(X, Y), X) = m(X, m(Y, X))"], "", 2),
            (["m(X, a) = m(a, X)", "m(X, X) = m(X, X)", "a != b | m(X, Y) = m(Y, X)"], "", 3),
            (["m(X, e) = Y", "m(e, X) = Y", "m(X, i(X)) = X", "m(i(X), X) = X"], "", 4),
        ]:
            lines = items(self.script(axioms(*formulas)))
            self.assertIn("op m : U, U -> U" + laws, lines)
            self.assertEqual(sum(line.startswith("axiom") for line in lines), kept, formulas)

    def test_a_conjecture_is_no_law(self):
        script = self.script("fof(g, conjecture, ![X, Y]: m(X, Y) = m(Y, X)).")
        self.assertEqual(report(script)["theorems"][0]["status"], "open")


class Includes(ImportCase):
    def test_beside_the_file_first_and_then_in_the_library(self):
        self.write("Axioms/near.ax", axioms("a = near"))
        self.write("library/Axioms/near.ax", axioms("a = hidden"))
        self.write("library/Axioms/far.ax", axioms("a = far"))
        text = "include('Axioms/near.ax'). include('Axioms/far.ax')."
        facts = self.facts(text, TPTP=str(self.folder / "library"))
        self.assertEqual(facts, ["axiom a0: a = near", "axiom a0_2: a = far"])
        self.assert_refused(text, "$TPTP is not set")

    def test_a_selection_reaches_through_includes(self):
        self.write("sub/outer.ax", "include('inner.ax'). cnf(other, axiom, p(1)).")
        self.write("sub/inner.ax", axioms("a = b", "c = d"))
        self.assertEqual(self.facts("include('sub/outer.ax', [a1])."), ["axiom a1: c = d"])
        self.assert_refused("include('sub/outer.ax', [a1, a2]).", "no formula named `a2`")
        self.assert_refused("\ninclude('sub/outer.ax').", "the number", file="outer.ax")

    def test_includes_are_bounded(self):
        self.assert_refused("include('./problem.p').", "includes itself")
        self.assert_refused("include('.').", "cannot include")
        for level in range(70):
            self.write(f"{level}.ax", f"include('{level + 1}.ax')." * 2)
        self.write("70.ax", "")
        self.assert_refused("include('0.ax').", "nest over", file=".ax")
        self.assert_refused("include('30.ax').", "over 10000 includes", file=".ax")


if __name__ == "__main__":
    unittest.main()
