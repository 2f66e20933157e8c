"""Data types, definitions and numerals are Coq's own, and assume nothing. MODULO_SEEDS=N tries more random ones."""
import os
import unittest

from coq_case import CoqCase, declared
from random_programs import RandomProgram

SEEDS = int(os.environ.get("MODULO_SEEDS", "1"))

PEANO = """\
data N = o | s(N)
define double : N -> N
  double(o) = o
  double(s(n)) = s(s(double(n)))
define twice : N -> N
  twice(n) = double(n)
theorem pointwise: forall n, twice(n) = double(n) by twice
"""
POINT_FREE = "theorem point_free: twice = double\nproof\n  extensionality n\n  apply pointwise\nqed\n"
MONOID = "sort M\nconst 0 1 : M\nop + : M, M -> M infixl 50 assoc comm unit 0\n"


def section_of(text):
    return text[text.index("Section Modulo_script"):]


def sum_of_numerals(digits):
    left, right = 10**digits // 7, 10**digits // 3
    return f"{MONOID}theorem adds_up: forall x : M, {left} + x + {right} = x + {left + right}\n"


class Programs(CoqCase):
    def assert_accepted(self, text):
        verdict = self.coqc(text)
        self.assertEqual(verdict.returncode, 0, verdict.stderr)

    def test_data_and_definitions_assume_nothing(self):
        text = self.certify(self.script(PEANO))
        section = section_of(text)
        self.assertEqual(declared("Inductive", section), ["N"])
        self.assertEqual(declared("(?:Variable|Hypothesis)", section), [])
        self.assert_accepted(text + "Check (eq_refl : twice (s (s o)) = s (s (s (s o)))).\n")

    def test_extensionality_is_a_premise_only_of_what_uses_it(self):
        text = self.certify(self.script(PEANO + POINT_FREE + "theorem after_it: twice(o) = o by twice, double\n"))
        self.assertEqual(declared("Hypothesis", section_of(text)), ["functional_extensionality"])
        self.assert_accepted(
            f"{text}Check (after_it : twice o = o).\n"
            "Check (point_free : (forall A B (f g : A -> B), (forall x, f x = g x) -> f = g) -> twice = double).\n"
        )

    def test_a_refused_definition_gives_no_equation(self):
        script = "data N = o | s(N)\ndefine grows : N -> N\n  grows(n) = s(grows(n))\n"
        text = self.certify(self.script(script + "theorem absurd_one: grows(o) = s(grows(o)) by grows\n"))
        self.assertEqual(text[text.index("Variable grows"):], "Variable grows : N -> N.\nEnd Modulo_script.\n")

    def test_an_equation_needs_no_law_that_is_not_proved(self):
        self.certify(self.script(
            "import nat\nop join : Nat, Nat -> Nat\n"
            "theorem join_comm: forall x y, join(x, y) = join(y, x)\ninstance join : comm by join_comm\n"
            "define f : Nat -> Nat\n  f(n + 2) = join(f(1 + n), join(n, 0)) + join(join(0, n), f(0 + n))\n  f(_) = 0\n"
        ))

    def test_a_changed_function_no_longer_has_its_equations(self):
        text = self.certify(self.script(PEANO))
        changed = text.replace("=> s (s (double v2))", "=> s (double v2)")
        self.assertNotEqual(changed, text)
        self.assertEqual(self.coqc(changed).returncode, 1)

    def test_the_library_gives_way_to_the_names_of_a_script(self):
        script = "import list\nop map : Nat -> Nat\ndata Bool = yes | no\n"
        text = self.certify(self.script(script + "theorem both_maps: length(map(map, [1, 2])) = 2 by simplify\n"))
        self.assertIn("Variable map : Nat -> Nat.", text)
        self.assertIn("list_map", declared("Fixpoint", text))
        self.assertLessEqual({"Bool", "bool_Bool"}, set(declared("Inductive", text)))

    def test_only_what_is_needed_of_the_weak_names_is_written(self):
        text = self.certify(self.script("import function\nsort M\ntheorem same_value: forall x : M, id(x) = x by id\n"))
        self.assertEqual(declared("Theorem", text), ["same_value"])
        self.assertEqual(declared("Lemma", section_of(text)), ["id_equation_1"])
        self.assertNotIn("extensionality", text)

    def test_random_definitions(self):
        for seed in range(SEEDS):
            with self.subTest(seed=seed):
                text = self.certify(self.script(RandomProgram(seed).script(8)))
                self.assertEqual(sum(name.endswith("_unfolds") for name in declared("Theorem", text)), 8)


class Numerals(CoqCase):
    def test_the_text_follows_the_digits(self):
        short, long = (len(self.certify(self.script(sum_of_numerals(digits)))) for digits in (30, 300))
        self.assertLess(long - short, 270 * 20)

    def test_a_numeral_is_that_many_ones(self):
        text = self.certify(self.script(sum_of_numerals(30)))
        verdict = self.coqc(text + "Check (eq_refl : Numerals.numeral nat Nat.add 1 21%ones = 21).\n")
        self.assertEqual(verdict.returncode, 0, verdict.stderr)

    def test_a_sum_that_is_off_by_one_is_refused(self):
        text = self.certify(self.script(sum_of_numerals(30)))
        total = 10**30 // 7 + 10**30 // 3
        verdict = self.coqc(text.replace(str(total), str(total + 1)))
        self.assertEqual(verdict.returncode, 1)
        self.assertIn("Modulo.computed", verdict.stderr)


if __name__ == "__main__":
    unittest.main()
