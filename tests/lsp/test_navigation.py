"""Definitions, references, renaming and symbols, across the files of a workspace."""

import os
import unittest
from pathlib import Path
from unittest import mock
from urllib.parse import unquote, urlparse

from fixtures import GROUP, PROVED, URI, Case
from lsp_client import apply_edits, position_of, span

REQUEST_FAILED = -32803
RICH = {
    "textDocument": {
        "definition": {"linkSupport": True},
        "rename": {"prepareSupport": True},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
    },
    "workspace": {"workspaceEdit": {"documentChanges": True}},
}
USER = 'import "base.eq"\nconst 𝕀 : Z\ntheorem t: 𝕀 + -𝕀 = 0 by opp with x := 𝕀\n'


def at(uri, text, needle, **more):
    return {"textDocument": {"uri": uri}, "position": position_of(text, needle), **more}


class Files(Case):
    def setUp(self):
        super().setUp()
        self.base = self.write("base.eq", GROUP).as_uri()
        self.closed = self.write("closed.eq", USER).as_uri()
        self.opened = (self.folder / "unsaved.eq").as_uri()
        self.write("sub/unrelated.eq", PROVED)

    def workspace(self, capabilities):
        client = self.session(capabilities, rootUri=self.folder.as_uri())
        client.open(self.base, GROUP)
        client.open(self.opened, USER)
        return client

    def test_a_definition_is_a_link_for_clients_that_ask(self):
        place, name = at(self.opened, USER, "opp"), span(4, 6, 4, 9)
        plain = self.workspace({}).request("textDocument/definition", place)
        self.assertEqual(plain, [{"uri": self.base, "range": name}])
        [link] = self.workspace(RICH).request("textDocument/definition", place)
        self.assertEqual((link["targetUri"], link["targetSelectionRange"]), (self.base, name))

    def test_references_and_highlights(self):
        client = self.workspace({})
        for declaration, expected in ((True, [self.base]), (False, [])):
            place = at(self.base, GROUP, "opp", context={"includeDeclaration": declaration})
            found = client.request("textDocument/references", place)
            self.assertEqual([one["uri"] for one in found], expected + [self.closed, self.opened])
        highlights = client.request("textDocument/documentHighlight", at(self.opened, USER, "𝕀"))
        self.assertEqual([one["kind"] for one in highlights], [3, 2, 2, 2])

    def test_a_rename_reaches_importers_as_they_are_now(self):
        client = self.workspace(RICH)
        client.diagnostics(self.base)
        client.change(self.opened, {"text": "\n" + USER})
        edit = client.request("textDocument/rename", at(self.base, GROUP, "x,", newName="y"))
        changes = {change["textDocument"]["uri"]: change for change in edit["documentChanges"]}
        self.assertEqual(set(changes), {self.base, self.closed, self.opened})
        self.assertIn("forall y, y + -y = 0", apply_edits(GROUP, changes[self.base]["edits"]))
        renamed = USER.replace("x :=", "y :=")
        self.assertEqual(apply_edits(USER, changes[self.closed]["edits"]), renamed)
        self.assertEqual(apply_edits("\n" + USER, changes[self.opened]["edits"]), "\n" + renamed)
        self.assertIsNone(changes[self.closed]["textDocument"]["version"])
        self.assertEqual(changes[self.opened]["textDocument"]["version"], client.versions[self.opened])

    def test_a_clash_in_a_closed_file_refuses_a_rename(self):
        self.write("other.eq", 'import "base.eq"\naxiom taken: 0 = 0\n')
        client = self.workspace({})
        request = client.send("textDocument/rename", at(self.base, GROUP, "opp", newName="taken"))
        error = client.response(request)["error"]
        self.assertEqual(error["code"], REQUEST_FAILED)
        self.assertIn("other.eq:2", error["message"])

    def test_workspace_symbols_follow_the_folders(self):
        folder = {"uri": (self.folder / "sub").as_uri(), "name": "sub"}
        client = self.session({}, workspaceFolders=[folder])
        self.assertEqual([one["name"] for one in client.request("workspace/symbol", {"query": "CNCL"})], ["cancel"])
        client.notify("workspace/didChangeWorkspaceFolders", {"event": {"added": [], "removed": [folder]}})
        self.assertEqual(client.request("workspace/symbol", {"query": ""}), [])


class OneDocument(Case):
    def test_symbols_nest_for_clients_that_ask(self):
        text = GROUP + "theorem t: 0 = 0\nproof\n  have k: 0 ="
        for capabilities in (RICH, {}):
            client = self.session(capabilities)
            client.open(URI, text)
            last = client.request("textDocument/documentSymbol", {"textDocument": {"uri": URI}})[-1]
            if capabilities:
                self.assertEqual((last["name"], last["children"][0]["name"]), ("t", "k"))
            else:
                self.assertEqual((last["containerName"], last["name"]), ("t", "k"))

    def test_the_library_opens_as_a_read_only_file(self):
        text = "import nat\nconst n : Nat\n"
        with mock.patch.dict(os.environ, XDG_CACHE_HOME=str(self.folder)):
            client = self.session({})
        client.open(URI, text)
        [found] = client.request("textDocument/definition", at(URI, text, "Nat"))
        copy = Path(unquote(urlparse(found["uri"]).path))
        self.assertIn(self.folder, copy.parents)
        self.assertEqual(copy.stat().st_mode & 0o222, 0)
        library = copy.read_text()
        self.assertEqual(library.splitlines()[found["range"]["start"]["line"]], "data Nat = 0 | Nat + 1")

        client.open(found["uri"], library)
        inside = {"textDocument": {"uri": found["uri"]}, "position": found["range"]["start"]}
        self.assertIn(URI, [one["uri"] for one in client.request("textDocument/references", inside)])
        self.assertEqual(client.error_code("textDocument/prepareRename", inside), REQUEST_FAILED)


if __name__ == "__main__":
    unittest.main()
