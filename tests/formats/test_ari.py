"""`modulo import` on ARI."""

import unittest
from random import Random

from importing import ImportCase, items, modulo
from normal_forms import System

TERMINATING = [
    """(format ETRS) (fun |0| 0) (fun next 1) (fun + 2 :theory AC) (fun * 2 :theory AC) (fun gap 2 :theory C)
    (rule (+ n |0|) n) (rule (+ (next n) m) (next (+ n m))) (rule (* |0| n) |0|) (rule (* (next n) m) (+ m (* n m)))
    (rule (gap n |0|) n) (rule (gap (next n) (next m)) (gap n m))""",
    """(format ETRS) (fun red 0) (fun blue 0) (fun . 2 :theory A) (fun rev 1)
    (rule (. blue red) (. red blue)) (rule (. red (. red red)) red) (rule (rev (rev w)) w)
    (rule (rev (. v w)) (. (rev w) (rev v))) (rule (rev red) red)""",
    """(format ETRS) (fun |no one| 0) (fun with 2 :theory AC) (fun pair 2) (fun twin 1)
    (rule (with x x) (twin x)) (rule (with (twin x) x) |no one|) (rule (with |no one| x) x)
    (rule (with (pair x y) (pair y z)) (pair x z))""",
]


class Ari(ImportCase):
    name = "system.ari"

    def test_theories_become_laws_and_rules_a_list(self):
        script = self.script(
            "; About it.\n(format ETRS)\n(fun + 2 :theory AC) (fun a 2 :theory A) (fun c 2 :theory C) (fun |0| 0)\n"
            "(rule (+ x |0|) |x|) (rule (+ x (+ y 0)) (a x (c y y)))"
        )
        expected = [
            "sort U",
            "const 0 : U",
            "op + : U, U -> U infixl 50 assoc comm",
            "op a : U, U -> U assoc",
            "op c : U, U -> U comm",
            "axiom rule_1: forall x, x + 0 = x",
            "axiom rule_2: forall x y, x + (y + 0) = a(x, c(y, y))",
            "rules trs: rule_1, rule_2",
        ]
        self.assertEqual(items(script), expected)
        self.assertIn("# About it.", script)

    def test_names_are_changed_without_collisions(self):
        facts = self.facts(
            "(format TRS) (fun end 1) (fun end_ 0) (fun |a\nb;| 0) (fun . 2) (fun dot 0) (fun || 0) (fun é 0)"
            "(fun e\u0301 0) (rule (. (end end_) (. by |a b|)) (. (. |a\nb;| dot) (. (. || a_b) (. é e\u0301))))"
        )
        left = "dot_2(end_2(end_), dot_2(by_, a_b))"
        right = "dot_2(dot_2(a_b_semicolon, dot), dot_2(dot_2(symbol, a_b_2), dot_2(é, é_2)))"
        self.assertEqual(facts, [f"axiom rule_1: forall by_ a_b a_b_2, {left} = {right}"])

    def test_unusual_rules_are_kept_with_a_note(self):
        script = self.script("(format TRS) (fun f 1) (rule x (f x)) (rule x y) (rule (f x) x :cost 0)")
        self.assertIn("axiom rule_2: forall x y : U, x = y", items(script))
        for note in ("left side is a variable", "that the left lacks", "Its cost, 0,"):
            self.assertIn(note, script)

    def test_comments_stay_with_their_item(self):
        script = self.script("(format TRS) ; all\n(fun f 1) ; one\n; two\n(fun g 1)\n(rule (f x) ; in\n x) ; after")
        for passage in ("# all\n\nsort U", "# one\nop f", "# two\nop g", "# in\n# after\naxiom rule_1"):
            self.assertIn(passage, script)

    def test_refusals(self):
        for text, reason in [
            ("(fun f 1 :theory AC)", "two arguments"),
            ("(fun f 2 :theory ACU)", "`A`, `C` or `AC`"),
            ("(fun f 1 :replacement-map (1))", "found `:replacement-map`"),
            ("(fun f 1) (fun |f| 2)", "declared twice"),
            ("(fun f 99999999999999999999999)", "an arity"),
            ("(fun f 1) (rule (f x x) x)", "arity 1"),
            ("(rule (g x) x)", "no `fun`"),
            ("(fun f 1) (rule (f x) x) (fun x 0)", "before the first rule"),
            ("(fun |f 1)", "never closed"),
            ("(fun f 1) (rule " + "(f " * 100_000, "nested more than"),
        ]:
            self.assert_refused("(format ETRS)\r\n" + text, reason, line=2)
        self.assert_refused("(format CTRS oriented)", "`CTRS` cannot")
        self.assert_refused("(format TRS) (fun f 2 :theory C)", "needs `(format ETRS)`")
        self.assert_refused("(format TRS :number 2)", "a file of its own")
        self.assert_refused("", "(format TRS)")

    def test_output_file(self):
        source, target = self.write(self.name, TERMINATING[0]), self.folder / "out.eq"
        self.assertEqual(modulo("import", source, "-o", target).stdout, "")
        self.assertEqual(target.read_text(), self.script(TERMINATING[0]))
        self.assertEqual(modulo("import", source, "-o", source).returncode, 2)
        self.assertEqual(modulo("import", self.folder / "missing.ari").returncode, 2)

    def test_maude_cannot_reduce_what_simplify_gives(self):
        random = Random(1)
        for text in TERMINATING:
            system = System(text)
            redexes = [system.random_redex(random) for _ in range(100)]
            self.assertEqual(system.reducible(redexes), redexes)
            results, diagnostics = system.simplify(redexes + [system.random_term(random, 4) for _ in range(100)])
            self.assertEqual((len(results), diagnostics), (200, []))
            self.assertEqual(system.reducible(results), [])


if __name__ == "__main__":
    unittest.main()
