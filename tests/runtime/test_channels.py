"""`modulo lsp --pipe` and `--socket`, where the editor listens and the server connects."""

import socket
import subprocess
import unittest

from fixtures import UNPROVED, URI, Case, codes
from lsp_client import PATIENCE_SECONDS, DaemonClient, program


class Channels(Case):
    def assert_serves(self, listener, arguments):
        server = self.start(*arguments)
        listener.settimeout(PATIENCE_SECONDS)
        client = DaemonClient(listener.accept()[0])
        self.addCleanup(client.close)
        client.initialize()
        client.open(URI, UNPROVED)
        self.assertEqual(codes(client.diagnostics(URI)), ["open-goal"])
        client.request("shutdown")
        client.notify("exit")
        self.assertEqual(server.exit_status(), 0)

    def test_a_socket_file(self):
        path = str(self.folder / "editor")
        with socket.create_server(path, family=socket.AF_UNIX) as listener:
            for arguments in ([f"--pipe={path}"], ["--pipe", path]):
                self.assert_serves(listener, arguments)

    def test_a_port(self):
        with socket.create_server(("127.0.0.1", 0)) as listener:
            for arguments in ("--socket={}", "--socket {}", "--port={}", "--socket --port={}"):
                self.assert_serves(listener, arguments.format(listener.getsockname()[1]).split())

    def test_misuse_is_explained(self):
        for arguments, complaint in (
            ("--pipe=absent", "cannot connect to the editor at `absent`: No such file"),
            ("--pipe=" + "a" * 200, "at most 107 bytes"),
            ("--pipe=absent --stdio", "excludes"),
            ("--socket", "give one port"),
            ("--socket=65536", "from 1 to 65535"),
        ):
            command = [program(), "lsp", *arguments.split()]
            run = subprocess.run(command, cwd=self.folder, input=b"", capture_output=True, timeout=PATIENCE_SECONDS)
            self.assertEqual(run.returncode, 2)
            self.assertIn(complaint, run.stderr.decode())


if __name__ == "__main__":
    unittest.main()
