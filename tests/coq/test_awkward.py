"""Names that Coq would not take, and exports that Coq must refuse."""

import re
import unittest

from coq_case import GROUP, ROOT, CoqCase, declared, without_comments

CANCEL = GROUP + "theorem cancel: forall a b c, a + b + c + -(c + a) = b by opp\n"
RESERVED = """import sort const op relation proper instance axiom theorem lemma rules show forall proof qed by with in _
    data define theory end induction case rewrite instances reflexivity normalise normalize symmetry transitivity calc
    apply have simplify congruence admit""".split()
# What `Print Grammar` leaves out: the words of a later Coq, of its libraries and of its lexer.
COQ_WORDS = """match return where mod IF Prop SProp Theorem Definition Axiom Hypothesis Parameter nat list cons nil S O
    I eq eq_refl eq_sym f_equal True False pair Proper Equivalence lazymatch is of""".split()


def script_using(names, role):
    """A script in which each name has that role, and is needed by a proof."""
    lines = [GROUP, "op wrap : Z -> Z"]
    for number, name in enumerate(names):
        claim = f"wrap(x + {name} + -x) = wrap({name})"
        lines += {
            "constant": [f"const {name} : Z", f"theorem use_{number}: forall x, {claim} by opp"],
            "variable": [f"theorem use_{number}: forall x {name}, {claim} by opp"],
            "fact": [f"theorem {name}: forall x, -x + x = 0 by opp", f"theorem use_{number}: -0 = 0 by {name}"],
            "hypothesis": [f"theorem use_{number}: forall x y, ({name}: x = y) => x + -y = 0 by {name}, opp"],
            "sort": [f"sort {name}", f"op f{number} : {name}, {name} -> {name} comm",
                     f"theorem use_{number}: forall x y, f{number}(x, y) = f{number}(y, x)"],
        }[role]
    return "\n".join(lines) + "\n"


class Names(CoqCase):
    def test_the_scripts_beside_this_file(self):
        scripts = sorted((ROOT / "tests/coq/scripts").glob("*.eq"))
        self.assertTrue(scripts)
        for script in scripts:
            with self.subTest(script.name):
                stated = re.findall(r"^ *theorem ", script.read_text(encoding="utf-8"), re.MULTILINE)
                _, _, after_imports = self.certify(script).rpartition("(** * ")
                self.assertEqual(len(declared("Theorem", after_imports)), len(stated))

    def test_the_words_of_coq_and_of_an_export_in_every_role(self):
        own_words = re.findall(r"[A-Za-z_][\w']*", without_comments(self.certify(self.script(CANCEL))))
        grammar = self.coqc("".join(f"Print Grammar {entry}.\n" for entry in ("constr", "pattern", "tactic", "vernac")))
        grammar_words = re.findall(r'"([A-Za-z_]\w*)"', grammar.stdout)
        self.assertIn("Fixpoint", grammar_words)
        names = sorted({*COQ_WORDS, *grammar_words, *own_words} - {*RESERVED, "Z", "x", "y", "opp", "wrap"})
        for role in ("constant", "variable", "fact", "hypothesis", "sort"):
            with self.subTest(role):
                theorems = declared("Theorem", self.certify(self.script(script_using(names, role))))
                self.assertEqual(len(theorems), len(names) * (2 if role == "fact" else 1))


class Falsified(CoqCase):
    def assert_refused(self, text, old, new):
        """Coq takes the changed statement as one, and fails after it."""
        (statement,) = re.findall(r"^ *Theorem .*\n", text, re.MULTILINE)
        false_statement, changes = re.subn(old, new, statement)
        self.assertEqual(changes, 1, statement)
        verdict = self.coqc(text.replace(statement, false_statement))
        self.assertEqual(verdict.returncode, 1)
        line = int(re.findall(r"line (\d+), [^\n]*\nError", verdict.stderr)[0])
        self.assertGreater(line, text[:text.index(statement)].count("\n") + 1, verdict.stderr)

    def test_another_right_side(self):
        self.assert_refused(self.certify(self.script(CANCEL)), r"= b\b", "= a")

    def test_operands_swapped_without_commutativity(self):
        script = "sort M\nop f : M, M -> M assoc\ntheorem regroup: forall a b, f(f(a, b), b) = f(a, f(b, b))\n"
        self.assert_refused(self.certify(self.script(script)), r"= f a \(f b b\)", "= f b (f b a)")


if __name__ == "__main__":
    unittest.main()
