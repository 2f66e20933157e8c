"""The command behind "Find a proof": its edit, its progress, and each way to stop it."""

import unittest

from fixtures import GROUP, URI, Case
from lsp_client import FULL_CAPABILITIES, apply_edits, position_of, span

WITH_PROGRESS = {**FULL_CAPABILITIES, "window": {"workDoneProgress": True}}
TRUE = GROUP + "theorem goal: forall a b c, a + c = b + c => a = b\n"
FALSE = GROUP + "theorem goal: forall a b, a + a = b\n"
EXECUTE = "workspace/executeCommand"
INVALID_PARAMS, REQUEST_CANCELLED, CONTENT_MODIFIED, REQUEST_FAILED = -32602, -32800, -32801, -32803


class FindProof(Case):
    def offered(self, text, capabilities=FULL_CAPABILITIES, budget=None):
        client = self.session(capabilities, initializationOptions={"budget": budget})
        client.open(URI, text)
        diagnostics = client.diagnostics(URI)
        at = position_of(text, "goal")
        actions = client.code_actions(URI, {"start": at, "end": at}, diagnostics=diagnostics)
        return client, [action for action in actions if action["title"] == "Find a proof"]

    def long_search(self):
        """A client, the id of its running search, and the token of that search's progress."""
        client, (action,) = self.offered(FALSE, WITH_PROGRESS, 10**15)
        request = client.send(EXECUTE, action["command"])
        while True:
            client.reply(client.incoming("window/workDoneProgress/create"), None)
            begin = client.take(lambda one: one.get("method") == "$/progress" and "title" in one["params"]["value"])
            if begin["params"]["value"]["title"] == "Find a proof":
                self.assertTrue(begin["params"]["value"]["cancellable"])
                return client, request, begin["params"]["token"]

    def progress(self, client, token, kind):
        def is_wanted(message):
            params = message.get("params", {})
            return message.get("method") == "$/progress" and (params["token"], params["value"]["kind"]) == (token, kind)

        return client.take(is_wanted)["params"]["value"]

    def assert_proves(self, client, edits):
        client.change(URI, {"text": apply_edits(TRUE, edits)})
        self.assertEqual(client.diagnostics(URI), [])

    def test_the_action_is_an_announced_command_that_ends_in_an_edit(self):
        announced = self.start().initialize()["capabilities"]["executeCommandProvider"]["commands"]
        client, (action,) = self.offered(TRUE)
        self.assertNotIn("edit", action)
        self.assertIn(action["command"]["command"], announced)
        self.assertEqual([diagnostic["code"] for diagnostic in action["diagnostics"]], ["open-goal"])
        self.assertIsNone(client.request(EXECUTE, action["command"]))
        (change,) = client.incoming("workspace/applyEdit")["params"]["edit"]["documentChanges"]
        self.assertEqual(change["textDocument"], {"uri": URI, "version": 1})
        self.assert_proves(client, change["edits"])
        self.assertEqual(client.error_code(EXECUTE, action["command"]), CONTENT_MODIFIED)
        self.assertEqual(client.error_code(EXECUTE, {**action["command"], "arguments": []}), INVALID_PARAMS)

    def test_an_edit_that_the_editor_refuses_is_reported(self):
        client, (action,) = self.offered(TRUE)
        client.request(EXECUTE, action["command"])
        client.reply(client.incoming("workspace/applyEdit"), {"applied": False, "failureReason": "read-only"})
        self.assertIn("read-only", client.incoming("window/showMessage")["params"]["message"])

    def test_only_four_searches_run_at_once(self):
        client, (action,) = self.offered(FALSE, budget=10**15)
        running = [client.send(EXECUTE, action["command"]) for _ in range(4)]
        self.assertEqual(client.error_code(EXECUTE, action["command"]), REQUEST_FAILED)
        client.notify("$/cancelRequest", {"id": running[0]})
        admitted = client.send(EXECUTE, action["command"])
        client.close_document(URI)
        self.assertIsNone(client.response(admitted)["result"])

    def test_a_client_needs_only_to_apply_edits(self):
        client, (command,) = self.offered(TRUE, {"workspace": {"applyEdit": True}})
        client.request(EXECUTE, command)
        self.assert_proves(client, client.incoming("workspace/applyEdit")["params"]["edit"]["changes"][URI])
        self.assertEqual(self.offered(TRUE, {})[1], [])

    def test_finding_nothing_is_said(self):
        client, (action,) = self.offered(FALSE, budget=100_000)
        self.assertIsNone(client.request(EXECUTE, action["command"]))
        self.assertRegex(client.incoming("window/showMessage")["params"]["message"], "^No proof found.*budget ran out")

    def test_it_reports_progress_and_the_progress_bar_cancels_it(self):
        client, request, token = self.long_search()
        self.assertIn(self.progress(client, token, "report")["percentage"], range(1, 101))
        self.assertIsNotNone(client.hover(URI, position_of(FALSE, "opp")))
        client.notify("window/workDoneProgress/cancel", {"token": token})
        self.assertIsNone(client.response(request)["result"])
        self.progress(client, token, "end")
        self.assertNotIn("window/showMessage", [message.get("method") for message in client.unread])

    def test_a_progress_accepted_after_the_search_begins_and_ends(self):
        client, (action,) = self.offered(TRUE, WITH_PROGRESS)
        client.unread.clear()
        client.request(EXECUTE, action["command"])
        creation = client.incoming("window/workDoneProgress/create")
        client.reply(creation, None)
        self.assertEqual(self.progress(client, creation["params"]["token"], "begin")["title"], "Find a proof")
        self.progress(client, creation["params"]["token"], "end")

    def test_cancelling_the_request_ends_its_progress(self):
        client, request, token = self.long_search()
        client.notify("$/cancelRequest", {"id": request})
        self.assertEqual(client.response(request)["error"]["code"], REQUEST_CANCELLED)
        self.progress(client, token, "end")

    def test_an_edit_stops_it(self):
        client, request, token = self.long_search()
        client.change(URI, {"range": span(0, 0, 0, 0), "text": "\n"})
        self.assertIsNone(client.response(request)["result"])
        self.assertIn("the text has changed", client.incoming("window/showMessage")["params"]["message"])
        self.progress(client, token, "end")

    def test_the_server_can_end_during_a_search(self):
        client, _, _ = self.long_search()
        client.request("shutdown")
        client.notify("exit")
        self.assertEqual(client.exit_status(), 0)


if __name__ == "__main__":
    unittest.main()
