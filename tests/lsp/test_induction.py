"""Proofs by induction and by cases: their quick fixes, and their goals."""

import unittest

from fixtures import URI
from lsp_client import apply_edits
from programs import APPEND, PRELUDE, ProgramCase


def proof(steps, statement=APPEND):
    return f"{statement}proof\n{steps}qed\n"


BOTH_OPEN = "  induction xs\n  case []\n  case x :: xs\n"
STEP = "  induction xs\n  case []\n    simplify\n  case x :: xs\n"
SAME = """\
define same : Nat, Nat -> Bool
  same(0, 0) = true
  same(m + 1, n + 1) = same(m, n)
  same(_, _) = false
theorem t: forall a b, same(a, b) = same(b, a)
"""
KEEP = """\
define keep : ('a -> Bool), List('a) -> List('a)
  keep(p, []) = []
  keep(p, x :: xs) = if p(x) then x :: keep(p, xs) else keep(p, xs)
"""


class Starting(ProgramCase):
    def test_an_induction_is_written_with_all_its_cases(self):
        marked = APPEND.replace("t:", "‸t:")
        self.assertEqual(self.after("Start an induction on xs", marked), proof(BOTH_OPEN))
        self.assertEqual(self.codes(proof(BOTH_OPEN)), ["open-goal", "open-goal"])

    def test_an_induction_that_simplifies_comes_first_and_takes_one_line(self):
        first = self.actions(APPEND.replace("t:", "‸t:"))[0]
        self.assertEqual((first["title"], first["isPreferred"]), ("Prove by induction on xs (closes the goal)", True))
        body = self.edited(first["edit"]).removeprefix(PRELUDE)
        self.assertEqual(body, proof("  induction xs by simplify definitions, ih\n"))
        self.assertEqual(self.codes(body), [])

    def test_a_false_statement_is_never_said_to_close(self):
        titles = self.titles("theorem ‸t: forall xs ys, total(xs ++ ys) = total(xs)\n")
        self.assertIn("Start an induction on xs", titles)
        self.assertEqual([title for title in titles if "closes" in title], [])

    def test_a_simplified_goal_that_is_too_long_for_the_menu_is_cut(self):
        names = [f"list{number}" for number in range(30)]
        totals = " + ".join(f"total({name})" for name in names)
        titles = self.titles(f"theorem ‸t: forall x {' '.join(names)}, total([x]) + {totals} = x\n")
        [title] = [title for title in titles if title.startswith("Simplify: ")]
        self.assertIn("…", title)
        self.assertLess(len(title), len(totals))

    def test_the_variable_that_the_definitions_wait_for_comes_first(self):
        onto = "define onto : Nat, List(Nat) -> Nat\n  onto(n, []) = n\n  onto(n, x :: xs) = onto(n + x, xs)\n"
        titles = self.titles(onto + "theorem ‸t: forall n xs, onto(n, xs) = n\n")
        starts = [title for title in titles if title.startswith("Start")]
        self.assertEqual(starts, ["Start an induction on xs", "Start an induction on n"])

    def test_the_names_in_the_patterns_are_free(self):
        for statement in (
            "theorem ‸t: forall t x, mirror(node(t, x, t)) = node(t, x, t)\n",
            "const x y : Nat\ntheorem ‸t: forall t z, total(t) = z\n",
            "data E = v(Nat) | ⊕(E, E) infixl 40 | ~~(E) prefix 70\ntheorem ‸t: forall t n, t ⊕ v(n) = t\n",
            "theorem ‸t: forall t : Nat, t * t = t\n",
        ):
            for title in ("Start an induction on t", "Split into cases on t"):
                with self.subTest(statement=statement, title=title):
                    self.assertEqual(set(self.codes(self.after(title, statement))), {"open-goal"})

    def test_a_sort_without_recursion_gets_only_cases(self):
        body = "data C = red | green\nop f : C -> C\ntheorem ‸t: forall c, f(c) = c\n"
        self.assertNotIn("Start an induction on c", self.titles(body))
        self.assertTrue(self.after("Split into", body).endswith("proof\n  cases c\n  case red\n  case green\nqed\n"))

    def test_a_split_inside_a_case_is_indented_and_ended(self):
        body = self.after("Split into cases on b", proof("  induction a\n  case ‸0\n  case a + 1\n", SAME))
        inner = "    cases b\n    case 0\n    case b + 1\n    end\n"
        self.assertEqual(body, proof(f"  induction a\n  case 0\n{inner}  case a + 1\n", SAME))

    def test_the_condition_of_an_if_is_split_on(self):
        statement = KEEP + "theorem t: forall p xs, keep(p, keep(p, xs)) = keep(p, xs)\n"
        steps = STEP + "    simplify keep‸\n"
        body = self.after("Split into cases on p(x)", proof(steps, statement))
        self.assertIn("    cases p(x)\n    case true\n", body)
        self.assertEqual(self.codes(self.after("Prove by cases on p(x)", proof(steps, statement))), [])

    def test_an_admit_gives_way(self):
        self.assertEqual(self.after("Start an induction on xs", proof("  ad‸mit\n")), proof(BOTH_OPEN))

    def test_tabs_and_line_ends_are_kept(self):
        body = proof("\tinduction xs\n\tcase ‸[]\n\tcase x :: xs\n").replace("\n", "\r\n")
        self.assertIn("\tcase []\r\n\t\tsimplify\r\n\tcase x", self.after("Simplify", body))

    def test_functions_are_compared_by_extensionality(self):
        body = self.after("Use extensionality", "define sum2(xs) = total(xs)\ntheorem ‸t: sum2 = total\n")
        self.assertIn("proof\n  extensionality xs\nqed", body)
        self.assertEqual(self.codes(self.after("Simplify", body.replace("qed", "‸qed"))), [])


class Completing(ProgramCase):
    def test_missing_cases_are_added(self):
        self.assertEqual(self.after("Add 2 cases", proof("  induc‸tion xs\n")), proof(BOTH_OPEN))
        one = proof("  induc‸tion xs\n  case []\n    simplify\n")
        self.assertEqual(self.after("Add the case x :: xs", one), proof(STEP))

    def test_a_new_case_does_not_join_an_inner_split(self):
        inner = "  case 0\n    cases b\n    case 0\n      simplify\n    case k + 1\n      simplify\n"
        body = self.after("Add the case a + 1", proof("  induc‸tion a\n" + inner, SAME))
        self.assertEqual(body, proof(f"  induction a\n{inner}    end\n  case a + 1\n", SAME))
        self.assertEqual(self.codes(body), ["open-goal"])

    def test_a_case_that_the_hints_do_not_prove_is_written_out(self):
        expected = proof("  induction xs\n  case x :: xs\n  case _ by simplify\n")
        for steps in ("  induction xs by ‸simplify\n", "  induction xs\n  case _ by ‸simplify\n"):
            self.assertEqual(self.after("Write out the case x :: xs", proof(steps)), expected)

    def test_a_step_after_a_split_ends_it(self):
        have = "  have h: forall zs, total(zs ++ []) = total(zs)\n  induction zs\n  case []\n  case z :: zs\n"
        body = self.after("Prove by induction", proof(have).replace("qed", "‸qed"))
        self.assertEqual(body, proof(have + "  end\n  induction xs by simplify definitions, ih\n"))
        self.assertEqual(self.codes(body), [])

    def test_missing_equations_are_added(self):
        head = "define ‸size : Tree('a) -> Nat\n  size(leaf) = 0\n"
        body = self.after("Add the equation size(node(", head)
        self.assertRegex(body, r"= 0\n  size\(node\(\w+, \w+, \w+\)\) = _\n$")
        self.assertEqual(self.codes(body.replace("= _", "= 1")), [])
        body = self.after("Add 2 missing equations", "define ‸f : Nat, Bool -> Nat\n  f(0, true) = 0  # first\n")
        self.assertEqual(self.codes(body.replace("= _", "= 1")), [])
        self.assertIn("# first\n  f(", body)
        body = self.after("Add", "define ‸g : List(Nat) -> Nat\n")
        self.assertEqual(self.codes(body.replace("= _", "= 1")), [])


class Rewriting(ProgramCase):
    def test_definitions_and_ih_are_offered(self):
        body = proof(STEP.replace("case x", "case ‸x"))
        for title in ("Rewrite with ++", "Rewrite with total: x +", "Rewrite with total", "Rewrite with ih"):
            body = self.after(title, body).replace("case x", "case ‸x")
        self.assertEqual(self.codes(body), [])

    def test_unfolding_comes_before_folding(self):
        titles = [title for title in self.titles(proof(STEP + "‸")) if title.startswith("Rewrite")]
        self.assertEqual(["<-" in title for title in titles], sorted("<-" in title for title in titles))
        self.assertIn("<-", titles[-1])

    def test_no_offer_folds_into_an_operator_that_the_goal_lacks(self):
        titles = self.titles(proof(BOTH_OPEN.replace("case []", "case ‸[]")))
        self.assertEqual({title.split(":")[0] for title in titles if "<-" in title}, {"Rewrite with <- total"})

    def test_every_offer_in_a_case_checks(self):
        tree = "theorem t: forall t, mirror(mirror(t)) = t\n"
        for body in (
            proof(STEP + "    rewrite ++‸\n"),
            proof("  induction t\n  case leaf\n    simplify\n  case node(l, x, r)\n    simplify‸\n", tree),
            proof("  induction a\n  case 0\n    admit\n  case ‸a + 1\n", SAME),
            proof(STEP + "    calc total((x :: xs) ++ ys)‸\n"),
            proof("  induction xs\n  case [] by ‸mirror\n  case x :: xs\n    admit\n"),
        ):
            edits = [(one["title"], self.edited(one["edit"])) for one in self.actions(body) if "edit" in one]
            self.assertTrue(edits, body)
            for title, text in edits:
                with self.subTest(title=title, text=text.removeprefix(PRELUDE)):
                    allowed = {"admitted", "peculiar"} | (set() if "closes" in title else {"open-goal"})
                    self.assertLessEqual(set(self.codes(text, "")), allowed)

    def test_a_line_in_a_case_is_justified(self):
        calc = "    calc total((x :: xs) ++ ys)\n       = total(x :: (xs ++ ys))   by ‸total\n"
        self.assertIn("(xs ++ ys))   by ++\n", self.after("Justify by ++", proof(STEP + calc)))

    def test_rewrites_in_a_case_become_a_calc(self):
        steps = "  induction xs\n  case []\n    rewrite ‸total\n  case _ by simplify definitions, ih\n"
        body = self.after("Turn the rewrite steps into a calc", proof(steps))
        self.assertIn("  case []\n    calc ", body)
        self.assertEqual(self.codes(body), [])


class Goals(ProgramCase):
    def goals(self, body):
        goals = self.ask("modulo/goals", body)["goals"]
        return [([one["pattern"] for one in goal["cases"]], goal["text"]) for goal in goals]

    def test_a_case_is_shown_with_its_hypothesis(self):
        for steps in (STEP + "    ‸\n", STEP.replace("case x", "ca‸se x"), STEP + "‸"):
            (goal,) = self.ask("modulo/goals", proof(steps))["goals"]
            self.assertEqual(goal["cases"], [{"subject": "xs", "pattern": "x :: xs"}])
            self.assertEqual(goal["text"], "total((x :: xs) ++ ys) = total(x :: xs) + total(ys)")
            ih = {"name": "ih", "text": "forall ys, total(xs ++ ys) = total(xs) + total(ys)"}
            self.assertEqual(goal["hypotheses"], [ih])

    def test_the_step_shows_all_its_cases_and_the_statement_the_first_open_one(self):
        cases = [cases for cases, _ in self.goals(proof(STEP.replace("induction", "induc‸tion")))]
        self.assertEqual(cases, [["[]"], ["x :: xs"]])
        self.assertEqual(self.goals(proof(STEP).replace("t:", "‸t:"))[0][0], ["x :: xs"])

    def test_the_first_line_of_an_open_case_shows_what_is_left_in_it(self):
        steps = STEP + "    rewrite ++\n"
        self.assertIn("total(x :: xs ++ ys) =", self.goals(proof(steps.replace("case x", "case ‸x")))[0][1])
        self.assertIn("total((x :: xs) ++ ys) =", self.goals(proof(steps.replace(":: xs", ":: xs‸")))[0][1])

    def test_numerals_are_marked_where_they_differ(self):
        (goal,) = self.ask("modulo/goals", "theorem ‸t: forall a b : Nat, a + 40 + b = 3 + a + b + b\n")["goals"]
        self.assertEqual([goal["text"][begin:end] for begin, end in goal["differences"]], ["40", "b"])

    def test_a_finished_case_says_that_the_proof_is_not(self):
        answer = self.ask("modulo/goals", proof(STEP.replace("simplify", "simplify‸")))
        self.assertEqual(answer["goals"], [])
        self.assertIn("not complete", answer["message"])

    def test_a_failing_case_leaves_the_others_their_goals(self):
        steps = "  induction xs\n  case []\n    rewrite nothing\n  case x :: xs‸\n"
        self.assertEqual(self.goals(proof(steps))[0][0], ["x :: xs"])

    def test_nested_inductions_show_every_case_and_hypothesis(self):
        steps = "  induction a\n  case 0\n  case a + 1\n    induction b\n    case 0\n    case b + 1‸\n"
        (goal,) = self.ask("modulo/goals", proof(steps, SAME))["goals"]
        self.assertEqual([one["subject"] for one in goal["cases"]], ["a", "b"])
        self.assertEqual([one["name"] for one in goal["hypotheses"]], ["ih", "ih"])

    def test_the_panel_inserts_ih_into_its_case(self):
        steps = "  induction xs\n  case x :: xs\n    simplify‸\n  case []\n    simplify\n"
        fact = self.ask("modulo/rewrites", proof(steps))["facts"][0]
        self.assertEqual((fact["name"], fact["rewrites"][0]["closes"]), ("ih", True))
        text = apply_edits(self.text, fact["rewrites"][0]["edits"])
        self.assertIn("    simplify\n    rewrite ih\n  case []", text)
        self.assertEqual(self.codes(text, ""), [])

    def test_requests_work_at_every_offset_of_half_written_text(self):
        inner = "    cases h: same(a, b)\n    case true by h\n    case _ by simplify ih\n    end\n"
        whole = proof(f"  induction a\n  case 0\n    admit\n  case a + 1\n{inner}", SAME)
        whole += "show simplify [if same(1, 20) then total([1]) else (+)(1)(2)]\n"
        answers = 0
        for cut in range(0, len(whole), 37):
            body = whole[:cut] + whole[cut:][5:]
            self.load(body)
            first = PRELUDE.count("\n")
            for number, line in enumerate(body.split("\n"), first):
                for column in range(cut % 3, len(line) + 1, 3):
                    at = {"line": number, "character": column}
                    params = {"textDocument": {"uri": URI}, "position": at}
                    for method in ("hover", "completion", "definition"):
                        answers += self.client.request(f"textDocument/{method}", params) is not None
                    self.client.request("modulo/goals", params)
                self.client.code_actions(URI, {"start": at, "end": at})
        self.assertGreater(answers, 1000)


if __name__ == "__main__":
    unittest.main()
