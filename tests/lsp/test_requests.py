"""Hover and code actions for clients of different abilities, and how requests share the server with slow work."""

import unittest

from fixtures import GROUP, PROVED, SLOW, UNPROVED, URI, Case, codes
from lsp_client import FULL_CAPABILITIES, apply_edits, position_of, span

HOVER = "textDocument/hover"
REQUEST_CANCELLED, CONTENT_MODIFIED = -32800, -32801
THEOREM_NAME = span(5, 8, 5, 14)


class Hover(Case):
    def test_markdown_is_for_clients_that_ask(self):
        text = GROUP + "const 𝕀 k : Z\nshow normalise 𝕀 + (k + 0)\n"
        for capabilities, kind in ((FULL_CAPABILITIES, "markdown"), ({}, "plaintext")):
            client = self.session(capabilities)
            client.open(URI, text)
            hover = client.hover(URI, position_of(text, "+ (k"))
            self.assertEqual(hover["contents"]["kind"], kind)
            self.assertIn("k + 𝕀", hover["contents"]["value"])
            self.assertEqual("```" in hover["contents"]["value"], kind == "markdown")
            self.assertEqual(hover["range"]["start"]["line"], 6)

    def test_a_request_sees_the_text_of_its_own_time(self):
        client = self.session()
        client.open(URI, "")
        requests = {}
        for number in range(30):
            client.change(URI, {"text": f"sort S\nconst c{number}x : S"})
            place = {"textDocument": {"uri": URI}, "position": {"line": 1, "character": 6}}
            requests[number] = client.send(HOVER, place)
        client.close_document(URI)
        for number, request in requests.items():
            self.assertIn(f"c{number}x", client.response(request)["result"]["contents"]["value"])


class CodeActions(Case):
    def opened(self, capabilities, text=UNPROVED):
        client = self.session(capabilities)
        client.open(URI, text)
        return client

    def assert_proves(self, client, edits):
        client.change(URI, {"text": apply_edits(UNPROVED, edits)})
        self.assertEqual(client.diagnostics(URI), [])

    def test_the_quick_fix_proves_the_theorem(self):
        client = self.opened(FULL_CAPABILITIES)
        shown = client.diagnostics(URI)
        best = client.code_actions(URI, THEOREM_NAME, diagnostics=shown)[0]
        self.assertEqual((best["kind"], best["isPreferred"], best["diagnostics"]), ("quickfix", True, shown))
        [change] = best["edit"]["documentChanges"]
        self.assertEqual(change["textDocument"], {"uri": URI, "version": 1})
        self.assert_proves(client, change["edits"])

    def test_plain_changes_are_the_default(self):
        client = self.opened({"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}})
        best = client.code_actions(URI, THEOREM_NAME)[0]
        self.assertNotIn("isPreferred", best)
        self.assert_proves(client, best["edit"]["changes"][URI])

    def test_a_client_without_literals_gets_commands(self):
        client = self.opened({"workspace": {"applyEdit": True}})
        best = client.code_actions(URI, THEOREM_NAME)[0]
        self.assertIsNone(client.request("workspace/executeCommand", best))
        self.assert_proves(client, client.incoming("workspace/applyEdit")["params"]["edit"]["changes"][URI])
        self.assertEqual(client.error_code("workspace/executeCommand", best), CONTENT_MODIFIED)

    def test_a_client_that_can_apply_no_action_is_offered_none(self):
        client = self.start()
        announced = client.initialize({})["capabilities"]
        self.assertFalse({"codeActionProvider", "executeCommandProvider"} & set(announced))
        client.open(URI, UNPROVED)
        self.assertEqual(client.code_actions(URI, THEOREM_NAME), [])

    def test_only_narrows_the_kinds(self):
        client = self.opened(FULL_CAPABILITIES, UNPROVED + "proof\n  normalise\nqed\n")
        for only, kinds in (("quickfix", {"quickfix"}), ("refactor", {"refactor.rewrite"}), ("refactor.re", set())):
            actions = client.code_actions(URI, span(8, 0, 8, 0), only=[only])
            self.assertEqual({action["kind"] for action in actions}, kinds)


class SlowTheorems(Case):
    def slow_session(self, capabilities=FULL_CAPABILITIES):
        client = self.session(capabilities, initializationOptions={"budget": 10**15})
        client.open(URI, SLOW)
        return client

    def test_they_delay_neither_diagnostics_nor_hovers_nor_edits(self):
        client = self.slow_session()
        diagnostics, status = client.publication(URI)
        while status["pending"] > 3:
            diagnostics, status = client.publication(URI)
        self.assertEqual(codes(diagnostics), ["open-goal"])
        self.assertEqual([theorem["status"] for theorem in status["theorems"]], ["pending"] * 3 + ["open"])
        self.assertIn("opp", client.hover(URI, position_of(SLOW, "opp"))["contents"]["value"])
        client.change(URI, {"text": PROVED})
        self.assertEqual(client.diagnostics(URI), [])

    def test_a_request_that_waits_for_one_is_answered_exactly_once(self):
        client = self.slow_session()
        where = position_of(SLOW, "split, split")
        params = {"textDocument": {"uri": URI}, "range": {"start": where, "end": where}, "context": {"diagnostics": []}}
        cancelled, abandoned = (client.send("textDocument/codeAction", params) for _ in range(2))
        self.assertIsNotNone(client.hover(URI, position_of(SLOW, "opp")))
        for _ in range(2):
            client.notify("$/cancelRequest", {"id": cancelled})
        self.assertEqual(client.response(cancelled)["error"]["code"], REQUEST_CANCELLED)
        client.request("shutdown")
        self.assertEqual([message["id"] for message in client.unread if "id" in message], [abandoned])
        client.notify("exit")
        self.assertEqual(client.exit_status(), 0)

    def test_the_hover_on_one_of_them_does_not_wait(self):
        client = self.slow_session()
        answers = {"+ k1 ": "Normal form", "= k1 +": "They differ", "split, split": "axiom split", "by split": "still"}
        for needle, expected in answers.items():
            self.assertIn(expected, client.hover(URI, position_of(SLOW, needle))["contents"]["value"])

    def test_an_edit_beside_them_is_published(self):
        client = self.slow_session()
        while client.publication(URI)[1]["pending"] > 3:
            pass
        client.change(URI, {"text": SLOW + "  by opp\n"})
        diagnostics, status = client.publication(URI)
        while status["pending"] > 3:
            diagnostics, status = client.publication(URI)
        self.assertEqual((diagnostics, status["theorems"][-1]["status"]), ([], "proved"))

    def test_a_slow_request_shows_progress_until_it_is_answered(self):
        client = self.slow_session({"window": {"workDoneProgress": True}, "workspace": {"applyEdit": True}})
        client.incoming("window/workDoneProgress/create")  # that of the check
        where = position_of(SLOW, "split, split")
        params = {"textDocument": {"uri": URI}, "range": {"start": where, "end": where}, "context": {"diagnostics": []}}
        request = client.send("textDocument/codeAction", params)
        client.reply(client.incoming("window/workDoneProgress/create"), None)
        self.assertEqual(client.incoming("$/progress")["params"]["value"]["title"], "Looking for rewrites")
        client.notify("$/cancelRequest", {"id": request})
        self.assertEqual(client.incoming("$/progress")["params"]["value"]["kind"], "end")

    def test_a_smaller_budget_ends_them(self):
        client = self.slow_session()
        client.publication(URI)
        client.notify("workspace/didChangeConfiguration", {"settings": {"modulo": {"budget": 20_000}}})
        self.assertEqual(codes(client.diagnostics(URI)), ["limit"] * 3 + ["open-goal"])

    def test_progress_begins_and_ends(self):
        client = self.slow_session({"window": {"workDoneProgress": True}})
        creation = client.incoming("window/workDoneProgress/create")
        client.reply(creation, None)
        begin = client.incoming("$/progress")["params"]
        self.assertEqual((begin["token"], begin["value"]["kind"]), (creation["params"]["token"], "begin"))
        client.close_document(URI)
        while (kind := client.incoming("$/progress")["params"]["value"]["kind"]) != "end":
            self.assertEqual(kind, "report")


if __name__ == "__main__":
    unittest.main()
