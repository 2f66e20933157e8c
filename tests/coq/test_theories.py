"""Coq accepts what instances of theories give. Each kind of morphism is in scripts/instances.eq."""

import re
import unittest

from coq_case import CoqCase, declared

TWICE = """\
theory twice
  sort S
  op step : S -> S
  axiom undoes: forall x : S, step(step(x)) = x
  define again(x : S) = step(step(x))
  theorem again_same: forall x : S, again(x) = x  by again, undoes
  theorem not_needed: forall x : S, step(again(x)) = step(x)  by again_same
end
sort M
op f : M -> M
axiom f_undoes: forall x, f(f(x)) = x
"""
INSTANCE = "instance twice for M with step := f by f_undoes\n"


def own_hypotheses(text):
    return declared("Hypothesis", text.partition("Section Modulo_script.")[2])


class Copies(CoqCase):
    def test_an_instance_assumes_nothing_and_writes_only_what_is_used(self):
        text = self.certify(self.script(TWICE + INSTANCE + "theorem at_m: forall x : M, again(x) = x by again_same\n"))
        self.assertEqual(own_hypotheses(text), ["undoes", "f_undoes"])
        self.assertIn("again_same_M", declared("Lemma", text))
        self.assertNotIn("not_needed_M", text)

    def test_a_new_sort_gets_the_assumptions_as_hypotheses(self):
        use = "sort H : twice\ntheorem at_h: forall x : H, again(x) = x by again_same\n"
        text = self.certify(self.script(TWICE + use))
        self.assertEqual(own_hypotheses(text), ["undoes", "f_undoes", "undoes_H"])

    def test_two_files_that_make_one_instance_share_its_definitions(self):
        (self.folder / "base.eq").write_text(TWICE, encoding="utf-8")
        for name in ("one", "two"):
            fact = f"theorem from_{name}: forall x : M, again(x) = x by again_same\n"
            (self.folder / f"{name}.eq").write_text('import "base.eq"\n' + INSTANCE + fact, encoding="utf-8")
        both = "theorem of_both: forall x : M, again(again(x)) = x by from_one, from_two\n"
        text = self.certify(self.script('import "one.eq"\nimport "two.eq"\n' + both))
        self.assertEqual(re.findall(r"^Definition (again\w*)", text, re.MULTILINE), ["again", "again_2"])


if __name__ == "__main__":
    unittest.main()
