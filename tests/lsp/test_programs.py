"""Hover, navigation, rename, completion, colours and outline on data, definitions and cases."""

import unittest

from lsp_client import span
from programs import APPEND, DOCUMENT, PRELUDE, ProgramCase, marked

PROVED = (
    APPEND
    + """\
proof
  induction xs
  case []
    simplify total
  case y :: rest
    calc total((y :: rest) ++ ys)
       = y + total(rest ++ ys)          by simplify ++, total
       = y + total(rest) + total(ys)    by ih
       = total(y :: rest) + total(ys)   by total with x := y
qed
"""
)


class Hover(ProgramCase):
    def test_a_closed_term_shows_its_value(self):
        for term, value in (
            ("‸total([1, 2] ++ [30])", "33"),
            ("2 ‸* 100000000000000000000", "200000000000000000000"),
            ("total(‸reverse([1, 2]))", "[2, 1]"),
            ("total(‸[1 + 1, 2 * 2])", "[2, 4]"),
            ("total([0, 2 ‸* 2])", "4"),
            ("‸if true then 5 else 6", "5"),
            ("1 + ‸ten", "10"),
        ):
            with self.subTest(term=term):
                text = self.hover(f"define ten : Nat = 2 * 5\ntheorem t: 0 = {term}\n")
                self.assertRegex(text, "Value[^`]*```modulo\n" + value.replace("[", r"\[") + "\n```")

    def test_an_open_term_has_no_value(self):
        self.assertNotIn("Value", self.hover("theorem t: forall n, ‸total([n]) = n\n"))

    def test_a_long_computation_is_left_out(self):
        slow = "define slow : Nat -> Nat\n  slow(0) = 1\n  slow(n + 1) = slow(n) + slow(n)\n"
        text = self.hover(slow + "theorem t: ‸slow(100000000) = 0\n")
        self.assertIn("slow(0) = 1", text)
        self.assertNotIn("Value", text)

    def test_names_show_their_declarations(self):
        text = self.hover(marked(PROVED, "calc ‸total"))
        self.assertIn("define total : List(Nat) -> Nat\n  total([]) = 0", text)
        self.assertIn("The sum of a list", text)
        self.assertIn("total([]) = 0\ntotal(x :: xs) = x + total(xs)", self.hover(marked(PROVED, "by ‸total with")))
        self.assertIn("data Tree('a) = leaf | node(", self.hover("theorem t: mirror(‸leaf) = leaf\n"))
        self.assertIn("rest : List(Nat)", self.hover(marked(PROVED, "y :: ‸rest")))
        self.assertIn("k : Nat", self.hover("define f : Nat -> Nat\n  f(0) = 0\n  f(k + 1) = f(‸k)\n"))
        self.assertIn("k : Nat", self.hover("define f(k) = total([‸k])\n"))
        self.assertIn("f : Nat -> Nat", self.hover("define ‸f(k) = total([k])\n"))
        self.assertIn("xs : List(Nat)", self.hover("theorem t: total = sum\nproof\n  extensionality ‸xs\nqed\n"))

    def test_cases_and_hypotheses(self):
        self.assertRegex(self.hover(marked(PROVED, "by ‸ih")), r"ih: forall [^\n]*total\(rest \+\+")
        self.assertIn("⊢ total((y :: rest) ++ ys)", self.hover(marked(PROVED, "‸case y")))
        self.assertEqual(self.hover(marked(PROVED, "‸induction")).count("Case "), 2)
        self.assertIn("⊢ total([] ++ ys)", self.hover(marked(PROVED, "‸simplify total")))
        short = "theorem t: forall t, mirror(mirror(t)) = t\nproof\n  induction t by simplify mirror, ‸ih\nqed\n"
        self.assertEqual(self.hover(short).count("ih: "), 2)

    def test_assumptions(self):
        body = "const k : Nat\naxiom zero: k = 0\ntheorem t: k + k = 0 by zero, zero\n‸show assumptions t\n"
        self.assertRegex(self.hover(body), r"rests on 1 assumption:[^k]*zero")


class Names(ProgramCase):
    def test_definitions(self):
        for piece, line in (
            ("by ‸total with", "define ‸total : List(Nat) -> Nat"),
            ("total(‸rest) +", "case y :: ‸rest"),
            ("by ‸ih", "‸induction xs"),
            ("with ‸x", "total(‸x :: xs) = x + total(xs)"),
            ("induction ‸xs", marked(APPEND.strip(), "‸xs")),
        ):
            self.assertEqual(self.line_of_definition(marked(PROVED, piece)), line)
        self.assertIn("| ‸node(", self.line_of_definition("theorem t: forall t, ‸node(t, 0, t) = t\n"))
        self.assertEqual(self.line_of_definition("data S = z | s(‸S)\n"), "data ‸S = z | s(S)")

    def test_an_operator_is_renamed_with_its_equations_and_hints(self):
        expected = (PRELUDE + PROVED).replace("total", "added")
        for piece in ("calc ‸total", "simplify ‸total"):
            self.assertEqual(self.renamed(marked(PROVED, piece), "added"), expected)
        self.assertEqual(self.renamed(PROVED, "added", marked(PRELUDE, "x + ‸total")), expected)

    def test_constructors_and_data_sorts_are_renamed(self):
        body = "theorem t: forall t, mirror(mirror(t)) = t\nproof\n  induction t\n  case ‸leaf by simplify\n"
        body += "  case _ by simplify mirror, ih\nqed\n"
        whole = PRELUDE + body.replace("‸", "")
        self.assertEqual(self.renamed(body, "tip"), whole.replace("leaf", "tip"))
        self.assertEqual(self.renamed("", "Bush", marked(PRELUDE, "data ‸Tree")), PRELUDE.replace("Tree", "Bush"))

    def test_a_pattern_variable_is_renamed_in_its_equation_or_case_alone(self):
        text = self.renamed(PROVED, "n", marked(PRELUDE, "= ‸x + total"))
        expected = PRELUDE.replace("(x :: xs) = x", "(n :: xs) = n") + PROVED.replace("with x", "with n")
        self.assertEqual(text, expected)
        shadowing = PROVED.replace("rest", "xs")
        self.assertEqual(self.renamed(marked(shadowing, "case y :: ‸xs"), "rest"), PRELUDE + PROVED)

    def test_a_variable_is_renamed_where_ih_is_given_its_value(self):
        body = PROVED.replace("by ih", "by ih with ys := ys")
        self.assertEqual(self.renamed(marked(body, "xs ‸ys"), "zs"), PRELUDE + body.replace("ys", "zs"))

    def test_renames_that_would_change_a_meaning_are_refused(self):
        for body, prelude, name in (
            (marked(PROVED, "by ‸ih"), PRELUDE, "h"),
            (marked(PROVED, "y :: ‸rest"), PRELUDE, "ys"),
            ("", marked(PRELUDE, "node(‸l, x"), "leaf"),
            ("", marked(PRELUDE, "= ‸leaf |"), "l"),
        ):
            params = {**self.load(body, prelude), "newName": name}
            self.assertIsNotNone(self.client.error_code("textDocument/rename", params))

    def test_the_outline_nests_constructors_and_cases(self):
        self.load(PROVED)
        symbols = self.client.request("textDocument/documentSymbol", DOCUMENT)
        shown = [(one["name"], [child["name"] for child in one.get("children", [])]) for one in symbols]
        cases = ["case []", "case y :: rest"]
        self.assertEqual(shown, [("Tree", ["leaf", "node"]), ("total", []), ("mirror", []), ("t", cases)])
        self.assertEqual(symbols[1]["detail"], "List(Nat) -> Nat")
        self.assertEqual(self.client.request("workspace/symbol", {"query": "leaf"})[0]["name"], "leaf")


class Completion(ProgramCase):
    def test_after_induction_and_case(self):
        self.assertEqual(self.labels(APPEND + "proof\n  induction ‸\nqed\n"), ["xs", "ys"])
        start = APPEND + "proof\n  induction xs\n"
        self.assertEqual(self.labels(start + "  case ‸\nqed\n"), ["[]", "x :: xs"])
        self.assertEqual(self.labels(start + "  case ‸\n  case a :: b\nqed\n"), ["[]"])
        self.assertLessEqual({"case", "end", "simplify"}, set(self.labels(start + "  case []\n    ‸\nqed\n")))
        self.assertNotIn("case", self.labels(APPEND + "proof\n  ‸\nqed\n"))

    def test_facts_and_variables_in_a_case(self):
        start = APPEND + "proof\n  induction xs\n  case y :: rest\n    simplify\n"
        labels = self.labels(start + "    rewrite ‸\nqed\n")
        self.assertEqual(labels[0], "ih")
        self.assertEqual(labels.count("total"), 1)
        self.assertEqual(self.labels(start + "    calc total(‸\nqed\n")[:2], ["rest", "ys"])
        labels = self.labels(APPEND + "proof\n  induction xs by simplify ‸\nqed\n")
        self.assertLessEqual({"ih", "definitions"}, set(labels))

    def test_inside_a_definition(self):
        labels = self.labels("define count : List(Nat) -> Nat\n  count([]) = 0\n  count(first :: rest) = ‸\n")
        self.assertEqual(labels[:2], ["first", "rest"])
        self.assertIn("count", labels)
        self.assertIn("Rose", self.labels("data Rose = bud | stem(‸\n"))

    def test_a_name_of_the_library_that_gives_way_is_listed_once(self):
        self.assertEqual(self.labels("op sum : List(Nat) -> Nat\ntheorem t: 0 = ‸\n").count("sum"), 1)


class Display(ProgramCase):
    def test_colours(self):
        colours = self.colours(PRELUDE + PROVED + "show simplify if true then 42 else 0\n")
        for words, expected in (
            ("data define induction case if then else", {"keyword"}),
            ("l r rest y", {"parameter"}),
            ("leaf", {"enumMember"}),
            ("node mirror", {"function"}),
            ("total", {"function", "macro"}),
            ("Tree", {"type"}),
            ("ih", {"property"}),
            ("42", {"number"}),
        ):
            for word in words.split():
                self.assertEqual(colours.get(word), expected, word)

    def test_cases_and_definitions_fold(self):
        self.load(PROVED)
        lines = self.text.split("\n")
        folds = self.client.request("textDocument/foldingRange", DOCUMENT)
        sizes = {lines[fold["startLine"]].strip(): fold["endLine"] - fold["startLine"] for fold in folds}
        self.assertEqual((sizes["case []"], sizes["case y :: rest"]), (1, 4))
        self.assertEqual(sizes["define total : List(Nat) -> Nat"], 2)

    def test_each_case_and_step_has_its_goal_beside_it(self):
        self.load(APPEND + "proof\n  induction xs\n  case []\n  case y :: rest\n    simplify\nqed\n")
        hints = self.client.request("textDocument/inlayHint", {**DOCUMENT, "range": span(0, 0, 99, 0)})
        lines = [self.text.split("\n")[hint["position"]["line"]].strip() for hint in hints]
        self.assertEqual(lines, ["case []", "case y :: rest", "simplify"])
        self.assertEqual(hints[0]["label"], "⊢ total([] ++ ys) = total([]) + total(ys)")


if __name__ == "__main__":
    unittest.main()
