"""Completion, semantic tokens, inlay hints, folding and selection ranges, for clients of different abilities."""

import unittest

from fixtures import GROUP, STATEMENT, URI, Case
from lsp_client import apply_edits, position, position_of, span

DOCUMENT = {"textDocument": {"uri": URI}}
PROOF = GROUP + STATEMENT + "\nproof\n  rewrite opp\nqed\n"


class Assistance(Case):
    def opened(self, text, **abilities):
        client = self.start()
        self.announced = client.initialize({"textDocument": abilities})["capabilities"]
        client.open(URI, text)
        return client

    def test_completion_for_a_plain_client(self):
        client = self.opened(PROOF)
        items = client.request("textDocument/completion", {**DOCUMENT, "position": position(7, 11)})["items"]
        self.assertEqual(items[0]["textEdit"], {"range": span(7, 10, 7, 11), "newText": "opp"})
        self.assertEqual(items[0]["detail"], "forall x, x + -x = 0 (closes the goal)")
        items = client.request("textDocument/completion", {**DOCUMENT, "position": position(5, 30)})["items"]
        self.assertLessEqual(max(item["kind"] for item in items), 18)
        self.assertEqual(items, sorted(items, key=lambda item: item["sortText"]))

    def test_completion_for_an_able_client(self):
        item = {"labelDetailsSupport": True, "insertReplaceSupport": True, "documentationFormat": ["markdown"]}
        client = self.opened(PROOF.replace("axiom", "# Opposites.\naxiom"), completion={"completionItem": item})
        first = client.request("textDocument/completion", {**DOCUMENT, "position": position(8, 11)})["items"][0]
        self.assertEqual(first["labelDetails"], {"description": "closes the goal"})
        self.assertEqual(first["textEdit"]["replace"], span(8, 10, 8, 13))
        self.assertEqual(first["documentation"]["kind"], "markdown")

    def test_the_path_of_an_import_is_completed(self):
        for name in ("main.eq", "𝕀.eq", "notes.txt", ".hidden.eq", "my lib/group.eq"):
            self.write(name, "")
        client = self.session({})

        def completed(line, rest="", uri=(self.folder / "main.eq").as_uri()):
            client.open(uri, line + rest)
            params = {"textDocument": {"uri": uri}, "position": position_of(line + "\0", "\0")}
            items = client.request("textDocument/completion", params)["items"]
            self.assertLessEqual({item["kind"] for item in items}, {17})
            return [apply_edits(line + rest, [item["textEdit"]]) for item in items]

        self.assertEqual(completed('import "', '"'), ['import "my lib/"', 'import "𝕀.eq"'])
        self.assertEqual(completed('import "my lib/gr', "\r\nsort S"), ['import "my lib/group.eq\r\nsort S'])
        self.assertEqual(completed('import "my lib/../𝕀'), ['import "my lib/../my lib/', 'import "my lib/../𝕀.eq'])
        for line in ('import "nowhere/', 'import "𝕀.eq"', 'import # "'):
            self.assertEqual(completed(line), [], line)
        self.assertEqual(completed('import "', uri=URI), [])

    def test_tokens_count_utf16_and_keep_to_the_types_that_the_client_knows(self):
        known = {"tokenTypes": ["type", "enumMember"], "tokenModifiers": ["declaration"]}
        client = self.opened("sort S\nconst 𝕀 k : S\n", semanticTokens=known)
        self.assertEqual(self.announced["semanticTokensProvider"]["legend"], known)
        data = client.request("textDocument/semanticTokens/full", DOCUMENT)["data"]
        self.assertEqual(data, [0, 5, 1, 0, 1, 1, 6, 2, 1, 1, 0, 3, 1, 1, 1, 0, 4, 1, 0, 0])
        part = client.request("textDocument/semanticTokens/range", {**DOCUMENT, "range": span(1, 9, 1, 10)})
        self.assertEqual(part["data"], [1, 9, 1, 1, 1])

    def test_hints_folds_and_selections(self):
        client = self.opened(PROOF, foldingRange={"rangeLimit": 1})
        (hint,) = client.request("textDocument/inlayHint", {**DOCUMENT, "range": span(0, 0, 9, 0)})
        self.assertEqual(hint["position"], position(7, 13))
        self.assertRegex(hint["label"], r"^⊢ .*b.* = b$")
        self.assertEqual(client.request("textDocument/foldingRange", DOCUMENT), [{"startLine": 5, "endLine": 8}])
        (inner,) = client.request("textDocument/selectionRange", {**DOCUMENT, "positions": [position(7, 11)]})
        self.assertEqual([inner["range"], inner["parent"]["range"]], [span(7, 10, 7, 13), span(7, 2, 7, 13)])


if __name__ == "__main__":
    unittest.main()
