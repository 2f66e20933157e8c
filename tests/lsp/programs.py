"""A script with data and definitions, and requests at a mark `‸` in it."""

from fixtures import URI, Case, codes
from lsp_client import FULL_CAPABILITIES, apply_edits, offset_of, position_of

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
DOCUMENT = {"textDocument": {"uri": URI}}


def marked(text, piece):
    """`piece` holds the mark, and is otherwise in the text."""
    assert piece.replace("‸", "") in text, piece
    return text.replace(piece.replace("‸", ""), piece, 1)


class ProgramCase(Case):
    PRELUDE = PRELUDE

    def setUp(self):
        super().setUp()
        outline = {"documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}
        self.client = self.session({**FULL_CAPABILITIES, "textDocument": FULL_CAPABILITIES["textDocument"] | outline})
        self.client.open(URI, "")

    def load(self, body, prelude=None):
        """Returns the parameters of a request at the mark, or else at the end."""
        prelude = self.PRELUDE if prelude is None else prelude
        whole = prelude + body + ("" if "‸" in prelude + body else "‸")
        self.text, self.prelude = whole.replace("‸", ""), prelude.replace("‸", "")
        self.client.change(URI, {"text": self.text})
        self.diagnostics = self.client.diagnostics(URI)
        return {"textDocument": {"uri": URI}, "position": position_of(whole, "‸")}

    def ask(self, method, body, prelude=None, **params):
        return self.client.request(method, {**self.load(body, prelude), **params})

    def actions(self, body, prelude=None):
        at = self.load(body, prelude)["position"]
        return self.client.code_actions(URI, {"start": at, "end": at})

    def titles(self, body):
        return [action["title"] for action in self.actions(body)]

    def edited(self, edit):
        (edits,) = [change["edits"] for change in edit.get("documentChanges", [])] or edit["changes"].values()
        return apply_edits(self.text, edits)

    def after(self, title, body, prelude=None):
        """The body after the first action whose title starts so."""
        actions = self.actions(body, prelude)
        chosen = [action for action in actions if action["title"].startswith(title)]
        self.assertTrue(chosen, [action["title"] for action in actions])
        return self.edited(chosen[0]["edit"]).removeprefix(self.prelude)

    def codes(self, body, prelude=None):
        self.load(body, prelude)
        return [code for code in codes(self.diagnostics) if code != "unregistered-law"]

    def hover(self, body):
        return self.ask("textDocument/hover", body)["contents"]["value"]

    def line_of_definition(self, body):
        (found,) = self.ask("textDocument/definition", body)
        start = (found.get("targetSelectionRange") or found["range"])["start"]
        offset = offset_of(self.text, start)
        return (self.text[:offset] + "‸" + self.text[offset:]).split("\n")[start["line"]].strip()

    def renamed(self, body, name, prelude=None):
        text = self.edited(self.ask("textDocument/rename", body, prelude, newName=name))
        self.assertEqual(self.codes(text, ""), [])
        return text

    def labels(self, body):
        items = self.ask("textDocument/completion", body)["items"]
        return [item["label"] for item in sorted(items, key=lambda item: item["sortText"])]

    def colours(self, text):
        """The kinds of token that each spelling has."""
        client = self.start()
        types = client.initialize(FULL_CAPABILITIES)["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"]
        client.open(URI, text)
        data = client.request("textDocument/semanticTokens/full", DOCUMENT)["data"]
        colours, line, column = {}, 0, 0
        for down, right, length, kind, _ in zip(*[iter(data)] * 5, strict=True):
            line, column = line + down, right + (0 if down else column)
            colours.setdefault(text.split("\n")[line][column:][:length], set()).add(types[kind])
        return colours
