"""The limits on what one client may keep open."""

import unittest

from fixtures import PROVED, UNPROVED, URI, Case, codes

PUBLISH = "textDocument/publishDiagnostics"


class Room(Case):
    def assert_refused(self, client, uri, cause):
        params = client.take(lambda one: one["method"] == PUBLISH and one["params"]["uri"] == uri)["params"]
        self.assertEqual(codes(params["diagnostics"]), ["limit"])
        self.assertIn(cause, params["diagnostics"][0]["message"])
        self.assertIsNone(client.request("textDocument/documentSymbol", {"textDocument": {"uri": uri}}))

    def test_one_document_too_many_is_refused_until_another_is_closed(self):
        client = self.session({"experimental": None})
        for number in range(2000):
            client.open(f"untitled:{number}", "")
        client.open(URI, UNPROVED)
        self.assert_refused(client, URI, "2000 documents are open")
        client.close_document(URI)
        cleared = client.take(lambda one: one["params"]["uri"] == URI)
        self.assertEqual(cleared["params"]["diagnostics"], [])
        client.close_document("untitled:0")
        client.open(URI, UNPROVED)
        checked = client.take(lambda one: one["params"]["uri"] == URI)
        self.assertEqual(codes(checked["params"]["diagnostics"]), ["open-goal"])

    def test_too_much_text_is_refused_and_the_rest_is_still_served(self):
        client = self.session()
        client.open(URI, PROVED)
        text = "#" * (65 << 20)
        client.open("untitled:first", text)
        client.open("untitled:second", text)
        self.assert_refused(client, "untitled:second", "more than 128 MiB")
        client.change(URI, {"text": UNPROVED})
        self.assertEqual(codes(client.diagnostics(URI)), ["open-goal"])


if __name__ == "__main__":
    unittest.main()
