"""Text synchronisation, positions, diagnostics, settings and imports."""

import random
import unittest

from fixtures import GROUP, PROVED, STATEMENT, UNPROVED, URI, Case, codes
from lsp_client import FULL_CAPABILITIES, position, position_of, span

PUBLISH = "textDocument/publishDiagnostics"


class Sync(Case):
    def test_diagnostics_follow_edits_and_are_cleared_on_close(self):
        client = self.session()
        client.open(URI, UNPROVED)
        [found] = client.diagnostics(URI)
        self.assertEqual((found["code"], found["severity"], found["range"]), ("open-goal", 1, span(5, 8, 5, 14)))
        client.change(URI, {"range": span(5, len(STATEMENT), 5, len(STATEMENT)), "text": " by opp"})
        self.assertEqual(client.diagnostics(URI), [])
        client.change(URI, {"text": UNPROVED})
        self.assertEqual(client.diagnostics(URI), [found])
        client.close_document(URI)
        self.assertEqual(client.incoming(PUBLISH)["params"], {"uri": URI, "diagnostics": []})

    def test_position_encodings(self):
        text = GROUP + "const 𝕀 é : Z\nshow normalise 𝕀 + é + nope\n"
        for offered, chosen, column in (
            (None, "utf-16", 24),
            (["utf-7"], "utf-16", 24),
            (["utf-8", "utf-16"], "utf-8", 27),
            (["utf-32", "utf-8"], "utf-32", 23),
        ):
            client = self.start()
            result = client.initialize({"general": {"positionEncodings": offered}})
            self.assertEqual(result["capabilities"]["positionEncoding"], chosen)
            client.open(URI, text)
            [found] = client.diagnostics(URI)
            self.assertEqual(found["range"], span(6, column, 6, column + 4))
            client.change(URI, {"range": found["range"], "text": "0"})
            self.assertEqual(client.diagnostics(URI), [])

    def test_a_byte_order_mark_in_the_buffer_counts(self):
        client = self.session()
        client.open(URI, "\ufeffconst a : Nope\n")
        self.assertEqual(client.diagnostics(URI)[0]["range"], span(0, 11, 0, 15))

    def test_positions_that_do_not_exist_are_clamped(self):
        client = self.session()
        client.open(URI, "sort 𝕀\r\nsort B")
        client.change(
            URI,
            {"range": span(0, 6, 0, 6), "text": "x"},
            {"range": span(0, 99, 0, 2**40), "text": "y"},
            {"range": span(50, 0, 60, 0), "text": "\nconst a : x𝕀y\nconst b : B\nconst c : C"},
        )
        self.assertEqual([found["range"] for found in client.diagnostics(URI)], [span(4, 10, 4, 11)])
        self.assertIsNone(client.hover(URI, position(2**31, 2**31)))

    def test_random_edits_end_as_a_fresh_copy_does(self):
        chance = random.Random(1)
        pieces = ["", "\n", "\r", "\r\n", "𝕀", "é", " ", "sort ", "\nconst k : Q", "#"]
        client = self.session()
        text = PROVED
        client.open(URI, text)

        def change():
            nonlocal text
            places = [at for at in range(len(text) + 1) if text[max(at - 1, 0):at + 1] != "\r\n"]
            start, end = (places[at := chance.randrange(len(places))], chance.choice(places[at:at + 4]))
            where = {name: position_of(text[:at] + "\0", "\0") for name, at in (("start", start), ("end", end))}
            piece = chance.choice(pieces)
            text = text[:start] + piece + text[end:]
            return {"range": where, "text": piece}

        for number in range(20):
            for _ in range(3):
                client.change(URI, *(change() for _ in range(4)))
            client.open(f"untitled:{number}", text)
            uris = (f"untitled:{number}", URI)
            fresh, edited = ([(d["range"], d["message"]) for d in client.diagnostics(uri)] for uri in uris)
            self.assertEqual(edited, fresh, text)

    def test_versions_are_published_in_order(self):
        client = self.session()
        client.open(URI, "")
        for number in range(100):
            client.change(URI, {"text": (PROVED, UNPROVED)[number % 2]})
        client.take(lambda message: message["method"] == "modulo/status" and message["params"]["version"] == 101)
        published = [message["params"] for message in client.unread if message["method"] == PUBLISH]
        self.assertEqual([one["version"] for one in published], sorted(one["version"] for one in published))
        self.assertEqual(published[-1]["version"], 101)


class Settings(Case):
    def test_the_budget_is_given_at_first_and_pushed_later(self):
        client = self.session(initializationOptions={"budget": 1})
        client.open(URI, PROVED)
        self.assertIn("limit", codes(client.diagnostics(URI)))
        client.notify("workspace/didChangeConfiguration", {"settings": {"modulo": {"budget": None}}})
        self.assertEqual(client.diagnostics(URI), [])
        client.notify("workspace/didChangeConfiguration", {"settings": {"modulo": {"budget": "lots"}}})
        self.assertIn("modulo.budget", client.incoming("window/showMessage")["params"]["message"])

    def test_the_budget_is_pulled(self):
        client = self.session({"workspace": {"configuration": True}})
        client.reply(client.incoming("workspace/configuration"), [{"budget": 1}])
        client.open(URI, PROVED)
        self.assertIn("limit", codes(client.diagnostics(URI)))
        client.notify("workspace/didChangeConfiguration", {"settings": None})
        client.reply(client.incoming("workspace/configuration"), [None])
        self.assertEqual(client.diagnostics(URI), [])


class Imports(Case):
    MAIN = 'import "between.eq"\n' + STATEMENT + " by opp\n"
    WITHOUT_AXIOM = GROUP.replace("opp", "other")

    def open_main(self, capabilities=FULL_CAPABILITIES):
        self.group = self.write("é 100%/group.eq", GROUP)
        self.write("é 100%/between.eq", 'import "group.eq"\n')
        self.main = self.group.with_name("main.eq").as_uri()
        client = self.session(capabilities)
        client.open(self.main, self.MAIN)
        self.assertEqual(client.diagnostics(self.main), [])
        return client

    def test_an_open_buffer_comes_before_the_disk(self):
        client = self.open_main()
        group = self.group.as_uri().replace("%C3%A9", "%c3%a9")
        client.open(group, self.WITHOUT_AXIOM)
        self.assertEqual(codes(client.diagnostics(self.main)), ["unknown-name"])
        client.change(group, {"text": GROUP})
        self.assertEqual(client.diagnostics(self.main), [])
        client.change(group, {"text": self.WITHOUT_AXIOM})
        self.assertEqual(codes(client.diagnostics(self.main)), ["unknown-name"])
        client.close_document(group)
        self.assertEqual(client.diagnostics(self.main), [])

    def test_changes_on_disk_are_noticed_without_help(self):
        client = self.open_main()
        self.group.unlink()
        self.assertIn("import", codes(client.diagnostics(self.main)))
        self.write("new.eq", GROUP).rename(self.group)
        self.assertEqual(client.diagnostics(self.main), [])

    def test_a_client_that_watches_files_is_heeded_at_once(self):
        client = self.open_main({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True}}})
        [registration] = client.incoming("client/registerCapability")["params"]["registrations"]
        self.assertEqual(registration["registerOptions"], {"watchers": [{"globPattern": "**/*.eq"}]})
        self.group.write_text(GROUP.replace("x + -x", "-x + x"))
        client.notify(registration["method"], {"changes": [{"uri": self.group.as_uri(), "type": 2}]})
        self.assertIn("-x + x = 0", client.hover(self.main, position_of(self.MAIN, "opp"))["contents"]["value"])

    def test_a_changed_import_refreshes_tokens_and_hints(self):
        kinds = ("semanticTokens", "inlayHint")
        client = self.open_main({"workspace": {kind: {"refreshSupport": True} for kind in kinds}})

        def assert_not_asked():
            client.diagnostics(self.main)
            self.assertEqual([message for message in client.unread if "id" in message], [])

        def refreshes():
            asked = [client.incoming(f"workspace/{kind}/refresh") for kind in kinds]
            self.assertFalse(any("params" in request for request in asked))
            return asked

        client.change(self.main, {"text": self.MAIN + "\n"})
        assert_not_asked()
        self.write("new.eq", self.WITHOUT_AXIOM).rename(self.group)
        unanswered = refreshes()
        client.diagnostics(self.main)
        client.open(self.group.as_uri(), GROUP)
        assert_not_asked()
        for request in unanswered:
            client.reply(request, None)
        refreshes()

    def test_a_client_that_cannot_refresh_is_not_asked_to(self):
        client = self.open_main()
        client.open(self.group.as_uri(), self.WITHOUT_AXIOM)
        self.assertEqual(codes(client.diagnostics(self.main)), ["unknown-name"])
        self.assertEqual([message for message in client.unread if "id" in message], [])

    def test_an_error_in_an_import_has_a_link(self):
        broken = self.write("a b.eq", "sort A\nconst 𝕀 : Nope\n")
        main = broken.with_name("main.eq").as_uri()
        linking, plain = self.session(), self.session({})
        for client in (linking, plain):
            client.open(main, '\nimport "a b.eq"\n')
        [found] = linking.diagnostics(main)
        self.assertEqual((found["code"], found["range"]["start"]["line"]), ("import", 1))
        cause = found["relatedInformation"][0]["location"]
        self.assertEqual(cause, {"uri": broken.as_uri(), "range": span(1, 11, 1, 15)})
        [found] = plain.diagnostics(main)
        self.assertNotIn("relatedInformation", found)
        self.assertIn("a b.eq:2", found["message"])

    def test_an_untitled_buffer_imports_by_absolute_path_only(self):
        client = self.session()
        client.open(URI, f'import "{self.write("group.eq", GROUP)}"\nshow normalise 0\nimport "group.eq"\n')
        [found] = client.diagnostics(URI)
        self.assertEqual(found["range"]["start"]["line"], 2)
        self.assertIn("not saved", found["message"])

    def test_a_cycle_of_buffers_is_an_error(self):
        client = self.session()
        first, second = ((self.folder / name).as_uri() for name in ("a.eq", "b.eq"))
        client.open(first, 'import "b.eq"\n')
        client.open(second, 'import "a.eq"\n')
        self.assertEqual(codes(client.diagnostics(second)), ["import"])


if __name__ == "__main__":
    unittest.main()
