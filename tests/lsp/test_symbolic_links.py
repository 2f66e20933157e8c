"""Answers name files by the client's own paths, although the checker follows symbolic links."""

import unittest

from fixtures import GROUP, URI, Case
from lsp_client import FULL_CAPABILITIES, apply_edits, position_of

USER = 'import "../base.eq"\ntheorem t: 0 + -0 = 0 by opp\n'


class SymbolicLinks(Case):
    def setUp(self):
        super().setUp()
        self.write("real/base.eq", GROUP)
        self.write("real/sub/user.eq", USER)
        (self.folder / "via").symlink_to("real")

    def uri(self, path):
        return (self.folder / path).as_uri()

    def opened(self, documents, root="via", capabilities=FULL_CAPABILITIES):
        client = self.session(capabilities, rootUri=root and self.uri(root))
        for path, text in documents.items():
            client.open(self.uri(path), text)
        return client

    def ask(self, client, method, path, text, **more):
        params = {"textDocument": {"uri": self.uri(path)}, "position": position_of(text, "opp"), **more}
        return client.request("textDocument/" + method, params)

    def renamed(self, client, path, text):
        changes = self.ask(client, "rename", path, text, newName="inverse")["documentChanges"]
        return {change["textDocument"]["uri"]: change for change in changes}

    def assert_names(self, locations, *paths):
        self.assertEqual([one["uri"] for one in locations], [self.uri(path) for path in paths])

    def test_closed_files_are_named_through_the_link(self):
        for root in ("via", "via/sub", None):
            with self.subTest(root=root):
                client = self.opened({"via/sub/user.eq": USER}, root)
                self.assert_names(self.ask(client, "definition", "via/sub/user.eq", USER), "via/base.eq")
                found = self.ask(client, "references", "via/sub/user.eq", USER, context={"includeDeclaration": True})
                self.assert_names(found, "via/base.eq", "via/sub/user.eq")
                self.assertEqual(list(self.renamed(client, "via/sub/user.eq", USER)), [one["uri"] for one in found])

    def test_workspace_symbols_are_inside_the_workspace(self):
        symbols = self.opened({}).request("workspace/symbol", {"query": "opp"})
        self.assert_names([symbol["location"] for symbol in symbols], "via/base.eq")

    def test_a_folder_that_is_added_later_names_an_absolute_import(self):
        text = USER.replace("..", str(self.folder / "real"))
        client = self.opened({}, None)
        client.open(URI, text)
        client.diagnostics(URI)
        event = {"added": [{"uri": self.uri("via"), "name": "via"}], "removed": []}
        client.notify("workspace/didChangeWorkspaceFolders", {"event": event})
        place = {"textDocument": {"uri": URI}, "position": position_of(text, "opp\n")}
        self.assert_names(client.request("textDocument/definition", place), "via/base.eq")

    def test_related_places(self):
        self.write("real/base.eq", GROUP + "axiom broken: nothing = 0\n")
        documents, uri = {"via/sub/user.eq": USER}, self.uri("via/sub/user.eq")
        related = self.opened(documents).diagnostics(uri)[0]["relatedInformation"]
        self.assert_names([one["location"] for one in related], "via/base.eq")
        plain = self.opened(documents, capabilities={}).diagnostics(uri)[0]
        self.assertIn(f"\n{self.folder}/via/base.eq:6: ", plain["message"])

    def test_links_that_lead_out_of_the_workspace(self):
        self.write("work/other.eq", "")
        (self.folder / "work/folder").symlink_to("../real")
        (self.folder / "work/file.eq").symlink_to("../real/base.eq")
        for path in ("folder/base.eq", "file.eq"):
            text = USER.replace("../base.eq", path)
            client = self.opened({"work/user.eq": text}, "work")
            self.assert_names(self.ask(client, "definition", "work/user.eq", text), "work/" + path)
        symbols = self.opened({}, "work").request("workspace/symbol", {"query": "opp"})
        self.assert_names([symbol["location"] for symbol in symbols], "work/file.eq")

    def test_with_both_paths_open_a_rename_edits_the_document_that_asked(self):
        texts = {"real/base.eq": "# unsaved\n" + GROUP, "via/base.eq": GROUP}
        client = self.opened({**texts, "real/sub/user.eq": USER})
        client.change(self.uri("via/base.eq"), {"text": GROUP})
        for path, text in texts.items():
            changes = self.renamed(client, path, text)
            self.assertEqual(list(changes), [self.uri(path), self.uri("real/sub/user.eq")])
            own, importer = changes.values()
            self.assertEqual(own["textDocument"]["version"], client.versions[self.uri(path)])
            self.assertEqual(apply_edits(text, own["edits"]), text.replace("opp", "inverse"))
            self.assertEqual(apply_edits(USER, importer["edits"]), USER.replace("opp", "inverse"))

    def test_an_importer_reads_the_buffer_on_its_own_side(self):
        bases = {"real/base.eq": "\n" + GROUP, "via/base.eq": GROUP}
        client = self.opened({**bases, "real/sub/user.eq": USER, "via/sub/user.eq": USER})
        for side, line in (("real", 5), ("via", 4)):
            [found] = self.ask(client, "definition", side + "/sub/user.eq", USER)
            self.assertEqual((found["uri"], found["range"]["start"]["line"]), (self.uri(side + "/base.eq"), line))


if __name__ == "__main__":
    unittest.main()
