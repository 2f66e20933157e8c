"""A script with data and definitions, and requests at a mark `‸` in it."""

from fixtures import URI, Case, codes
from lsp_client import FULL_CAPABILITIES, apply_edits, position_of

PRELUDE = """\
import list
import bool

data Tree('a) = leaf | node(Tree('a), 'a, Tree('a))

# The sum of a list.
define total : List(Nat) -> Nat
  total([]) = 0
  total(x :: xs) = x + total(xs)

define mirror : Tree('a) -> Tree('a)
  mirror(leaf) = leaf
  mirror(node(l, x, r)) = node(mirror(r), x, mirror(l))

"""
APPEND = "theorem t: forall xs ys, total(xs ++ ys) = total(xs) + total(ys)\n"


class ProgramCase(Case):
    def setUp(self):
        super().setUp()
        outline = {"documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}
        self.client = self.session({**FULL_CAPABILITIES, "textDocument": FULL_CAPABILITIES["textDocument"] | outline})
        self.client.open(URI, "")

    def load(self, body, prelude=PRELUDE):
        """Returns the parameters of a request at the mark, or else at the end."""
        marked = prelude + body + ("" if "‸" in prelude + body else "‸")
        self.text, self.prelude = marked.replace("‸", ""), prelude.replace("‸", "")
        self.client.change(URI, {"text": self.text})
        self.diagnostics = self.client.diagnostics(URI)
        return {"textDocument": {"uri": URI}, "position": position_of(marked, "‸")}

    def ask(self, method, body, prelude=PRELUDE, **params):
        return self.client.request(method, {**self.load(body, prelude), **params})

    def actions(self, body, prelude=PRELUDE):
        at = self.load(body, prelude)["position"]
        return self.client.code_actions(URI, {"start": at, "end": at})

    def titles(self, body):
        return [action["title"] for action in self.actions(body)]

    def edited(self, edit):
        (edits,) = [change["edits"] for change in edit.get("documentChanges", [])] or edit["changes"].values()
        return apply_edits(self.text, edits)

    def after(self, title, body, prelude=PRELUDE):
        """The body after the first action whose title starts so."""
        actions = self.actions(body, prelude)
        chosen = [action for action in actions if action["title"].startswith(title)]
        self.assertTrue(chosen, [action["title"] for action in actions])
        return self.edited(chosen[0]["edit"]).removeprefix(self.prelude)

    def codes(self, body, prelude=PRELUDE):
        self.load(body, prelude)
        return [code for code in codes(self.diagnostics) if code != "unregistered-law"]
