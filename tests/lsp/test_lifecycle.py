"""The life cycle, and the answers to bad input."""

import io
import subprocess
import sys
import unittest

from fixtures import PROVED, UNPROVED, URI, Case, codes
from lsp_client import PATIENCE_SECONDS, frame, framed, position, program, read_message

PARSE_ERROR, INVALID_REQUEST, METHOD_NOT_FOUND, INVALID_PARAMS = -32700, -32600, -32601, -32602
NOT_INITIALIZED = -32002
HOVER = "textDocument/hover"


class LifeCycle(Case):
    def test_a_whole_life(self):
        client = self.start("--stdio")
        self.assertEqual(client.error_code(HOVER), NOT_INITIALIZED)
        self.assertEqual(client.error_code("shutdown"), NOT_INITIALIZED)
        client.open(URI, UNPROVED)
        result = client.initialize()
        self.assertEqual(result["serverInfo"]["name"], "modulo")
        self.assertEqual(result["capabilities"]["textDocumentSync"]["change"], 2)
        self.assertIsNone(client.hover(URI, position(0, 5)), "a notification before `initialize` is dropped")
        self.assertEqual(client.error_code("initialize", {"capabilities": {}}), INVALID_REQUEST)
        self.assertIsNone(client.request("shutdown"))
        self.assertEqual(client.error_code(HOVER), INVALID_REQUEST)
        client.notify("exit")
        self.assertEqual(client.exit_status(), 0)
        self.assertEqual(client.unread, [])

    def test_exit_without_shutdown(self):
        for client in (self.start(), self.session()):
            client.notify("exit")
            self.assertEqual(client.exit_status(), 1)

    def test_a_failed_initialize_can_be_tried_again(self):
        client = self.start()
        self.assertEqual(client.error_code("initialize", {"processId": "me", "capabilities": {}}), INVALID_PARAMS)
        self.assertEqual(client.error_code("initialize", {"capabilities": "all"}), INVALID_PARAMS)
        self.assertIn("capabilities", client.initialize())

    def test_the_end_of_input_ends_the_server(self):
        client = self.session()
        client.write(b"Content-Length: 100\r\n\r\n{")
        client.input.close()
        self.assertEqual(client.exit_status(), 1)

    def test_the_server_ends_with_its_editor(self):
        with subprocess.Popen([sys.executable, "-c", "import sys; sys.stdin.read()"], stdin=subprocess.PIPE) as editor:
            clients = [self.start(f"--clientProcessId={editor.pid}"), self.session(processId=editor.pid)]
            clients[0].initialize()
        self.assertEqual([client.exit_status() for client in clients], [1, 1])

    def test_a_conversation_in_a_file_gets_every_answer(self):
        messages = framed(id=1, method="initialize", params={"capabilities": {}})
        document = {"uri": URI, "version": 1, "text": PROVED}
        messages += framed(method="textDocument/didOpen", params={"textDocument": document})
        messages += framed(id="two", method=HOVER, params={"textDocument": {"uri": URI}, "position": position(4, 7)})
        messages += framed(id=3, method="shutdown") + framed(method="exit")
        with self.write("in", messages).open("rb") as source:
            run = subprocess.run([program(), "lsp"], stdin=source, capture_output=True, timeout=PATIENCE_SECONDS)
        output = io.BytesIO(run.stdout)
        self.assertEqual([m["id"] for m in iter(lambda: read_message(output), None) if "id" in m], [1, "two", 3])
        self.assertEqual(run.returncode, 0)


class BadInput(Case):
    def assert_alive(self, client):
        client.open(URI, UNPROVED)
        self.assertEqual(codes(client.diagnostics(URI)), ["open-goal"])

    def test_broken_messages(self):
        client = self.session()
        for data, code in (
            (frame(b"{"), PARSE_ERROR),
            (frame(b'"\xff"'), PARSE_ERROR),
            (frame(b"[" * 100_000), PARSE_ERROR),
            (frame(b"[]"), INVALID_REQUEST),
            (frame(b'{"jsonrpc": "2.0", "id": null, "method": "shutdown"}'), INVALID_REQUEST),
            (b"Content-Length: many\r\n\r\n{}", PARSE_ERROR),
            (b"Content-Length: 99999999999\r\n\r\n{}", PARSE_ERROR),
        ):
            client.write(data)
            self.assertEqual(client.response(None)["error"]["code"], code, data[:50])
        self.assert_alive(client)

    def test_unknown_methods_and_wrong_parameters(self):
        client = self.session()
        for method in ("no/such", "$/noSuch", "textDocument/didOpen"):
            self.assertEqual(client.error_code(method), METHOD_NOT_FOUND)
        negative_line = {"textDocument": {"uri": URI}, "position": position(-1, 0)}
        for params in ([1], "text", {"textDocument": {"uri": 3}}, negative_line):
            self.assertEqual(client.error_code(HOVER, params), INVALID_PARAMS)
        self.assert_alive(client)

    def test_bad_notifications_get_no_response_even_if_nobody_reads_the_log(self):
        client = self.session()
        change = {"textDocument": {"uri": "file:///never-opened.eq", "version": 2}, "contentChanges": [{"text": ""}]}
        for _ in range(1000):
            client.notify("textDocument/didChange", change)
            client.notify("textDocument/didOpen", {"textDocument": 3})
        client.notify("no/such")
        client.notify("$/cancelRequest", {"id": 99})
        client.close_document("file:///never-opened.eq")
        client.write(framed(id=99, result=None))
        self.assert_alive(client)
        self.assertEqual(client.unread, [])

    def test_a_flood_of_requests_gets_every_answer(self):
        client = self.session()
        client.open(URI, PROVED)
        params = {"textDocument": {"uri": URI}}
        client.write(b"".join(framed(id=n, method="textDocument/foldingRange", params=params) for n in range(3000)))
        self.assertEqual([n for n in range(3000) if "result" not in client.response(n)], [])

    def test_a_client_that_closes_its_end_ends_the_server(self):
        with subprocess.Popen([program(), "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as server:
            server.stdout.close()
            server.stdin.write(framed(id=1, method="initialize", params={"capabilities": {}}))
            self.assertEqual(server.wait(PATIENCE_SECONDS), 1)


if __name__ == "__main__":
    unittest.main()
