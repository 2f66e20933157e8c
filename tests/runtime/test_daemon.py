"""`modulo lsp --listen`. Which addresses are refused is tested in listen_test.cpp, where no socket can be opened."""

import contextlib
import os
import resource
import signal
import socket
import stat
import struct
import subprocess
import sys
import unittest

from fixtures import PROVED, UNPROVED, URI, Case, codes
from lsp_client import PATIENCE_SECONDS, DaemonClient, frame, framed, position, program

INITIALIZE = framed(id=1, method="initialize", params={"capabilities": {}})


class DaemonCase(Case):
    def setUp(self):
        super().setUp()
        self.path = self.folder / "modulo.sock"

    def launch(self, address, *arguments, **options):
        command = [program(), "lsp", "--listen", str(address), *arguments]
        pipe = subprocess.PIPE
        daemon = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=pipe, stderr=pipe, text=True, **options)
        self.addCleanup(daemon.communicate)
        self.addCleanup(daemon.kill)
        return daemon

    def serve(self, address, *arguments, **options):
        daemon = self.launch(address, *arguments, **options)
        self.address = daemon.stdout.readline().removeprefix("listening on ").strip()
        self.assertTrue(self.address, "the daemon did not start")
        return daemon

    def refusal(self, address, *arguments):
        daemon = self.launch(address, *arguments)
        self.assertEqual(daemon.wait(PATIENCE_SECONDS), 2)
        return daemon.stderr.read()

    def connect(self):
        is_tcp = self.address.startswith("127.0.0.1:")
        connection = socket.socket(socket.AF_INET if is_tcp else socket.AF_UNIX)
        self.addCleanup(connection.close)
        connection.settimeout(PATIENCE_SECONDS)
        connection.connect(("127.0.0.1", int(self.address.split(":")[1])) if is_tcp else self.address)
        return connection

    def join(self, **params):
        client = DaemonClient(self.connect())
        self.addCleanup(client.close)
        client.initialize(**params)
        return client

    def assert_served(self, client):
        client.open(URI, UNPROVED)
        self.assertEqual(codes(client.diagnostics(URI)), ["open-goal"])
        client.close_document(URI)


class Clients(DaemonCase):
    def on_each_kind_of_socket(self):
        for address in (self.path, "localhost:0"):
            self.serve(address)
            yield

    def test_each_client_has_its_own_documents_and_settings(self):
        for _ in self.on_each_kind_of_socket():
            first, second, frugal = self.join(), self.join(), self.join(initializationOptions={"budget": 1})
            for client, text in ((first, UNPROVED), (frugal, PROVED), (second, PROVED)):
                client.open(URI, text)
            self.assertEqual(codes(first.diagnostics(URI)), ["open-goal"])
            self.assertEqual(codes(second.diagnostics(URI)), [])
            self.assertIn("limit", codes(frugal.diagnostics(URI)))
            first.close_document(URI)
            self.assertIsNone(first.hover(URI, position(0, 5)))
            self.assertIsNotNone(second.hover(URI, position(0, 5)))

    def test_an_unsaved_import_is_seen_by_its_own_client_alone(self):
        self.serve(self.path)
        base, main = self.write("base.eq", "sort A\n").as_uri(), (self.folder / "main.eq").as_uri()
        author, other = self.join(), self.join()
        author.open(base, "sort B\n")
        for client, faults in ((author, 0), (other, 1)):
            client.open(main, 'import "base.eq"\nconst b : B\n')
            self.assertEqual(len(client.diagnostics(main)), faults)

    def test_exit_crash_and_garbage_disturb_nobody_else(self):
        for _ in self.on_each_kind_of_socket():
            bystander, leaver = self.join(), self.join()
            leaver.request("shutdown")
            leaver.notify("exit")
            self.assertRaises(EOFError, leaver.incoming, "anything")
            document = {"uri": URI, "version": 1, "text": PROVED}
            busy = INITIALIZE + framed(method="textDocument/didOpen", params={"textDocument": document})
            for last_words in (b"", b"Content-Le", INITIALIZE[:-5], busy, frame(b"\xff") + bytes(range(256))):
                with self.connect() as crasher:
                    crasher.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))  # ends in a reset
                    crasher.sendall(last_words)
            self.assert_served(bystander)
            self.assert_served(self.join())

    def test_a_client_that_stalls_holds_up_nobody(self):
        self.serve(self.path)
        self.connect().sendall(INITIALIZE[:-5])
        self.connect().sendall(framed(id="x" * 2**19, method="unread"))
        self.assert_served(self.join())

    def test_http_is_dropped_unanswered_even_with_a_message_inside(self):
        for _ in self.on_each_kind_of_socket():
            page = self.connect()
            page.sendall(b"POST / HTTP/1.1\r\nHost: localhost\r\n" + frame(INITIALIZE))
            with contextlib.suppress(ConnectionResetError):
                self.assertEqual(page.recv(1), b"")
            self.assert_served(self.join())

    def test_the_first_header_may_come_in_pieces(self):
        self.serve(self.path)
        slow, other = DaemonClient(self.connect()), self.join()
        self.addCleanup(slow.close)
        for piece in (b"con", b"tent-ty", b"pe: application/vscode-jsonrpc\r\n" + INITIALIZE):
            slow.write(piece)
            other.error_code("no/such")  # by now the daemon has read the piece
        self.assertIn("capabilities", slow.response(1)["result"])

    def test_a_client_too_many_is_told_so(self):
        self.serve(self.path)
        crowd = [self.join() for _ in range(64)]
        self.assertRaisesRegex(RuntimeError, "has 64 clients", self.join)
        crowd[0].notify("exit")
        self.assertRaises(EOFError, crowd[0].incoming, "anything")
        self.assert_served(self.join())
        self.assert_served(crowd[1])

    def test_clients_wait_while_descriptors_are_short(self):
        daemon = self.serve(self.path, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32)))
        early = self.join()
        self.assert_served(early)
        crowd = [self.connect() for _ in range(32)]
        self.assertIn("cannot accept", daemon.stderr.readline())
        self.assertIsNone(early.request("shutdown"))
        crowd[-1].sendall(INITIALIZE)
        for connection in crowd[:-1]:
            connection.close()
        self.assertEqual(crowd[-1].recv(1), b"C")


class Lifetime(DaemonCase):
    def test_the_socket_is_private_whatever_the_mask(self):
        self.serve(self.path, umask=0)
        self.assertEqual(stat.S_IMODE(self.path.stat().st_mode), 0o600)

    def test_a_signal_ends_it_and_removes_the_socket(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            daemon = self.serve(self.path, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL))
            self.join()
            daemon.send_signal(number)
            self.assertEqual(daemon.wait(PATIENCE_SECONDS), 0)
            self.assertFalse(self.path.exists())

    def test_nohup_is_respected(self):
        daemon = self.serve(self.path, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        daemon.send_signal(signal.SIGHUP)
        self.assert_served(self.join())

    def test_it_ends_with_its_owner_but_ignores_the_process_ids_of_clients(self):
        waiting = [sys.executable, "-c", "import sys; sys.stdin.read()"]
        with subprocess.Popen(waiting, stdin=subprocess.PIPE) as owner:
            self.serve(self.folder / "other.sock")
            client = self.join(processId=owner.pid)
            daemon = self.serve(self.path, f"--clientProcessId={owner.pid}")
            self.join()
        self.assertEqual(daemon.wait(PATIENCE_SECONDS), 0)
        self.assertFalse(self.path.exists())
        self.assert_served(client)

    def test_a_stale_socket_is_replaced_by_one_of_those_that_start(self):
        killed = self.serve(self.path)
        killed.kill()
        killed.wait()
        self.assertTrue(self.path.is_socket())
        rivals = [self.launch(self.path) for _ in range(3)]
        self.assertEqual(sum(bool(rival.stdout.readline()) for rival in rivals), 1)
        self.assert_served(self.join())

    def test_an_address_in_use_is_left_alone(self):
        for address, cause in ((self.path, "another server"), ("127.0.0.1:0", "in use")):
            self.serve(address)
            self.assertIn(cause, self.refusal(self.address))
            self.assert_served(self.join())

    def test_other_files_are_left_alone(self):
        notes, link = self.write("notes", "precious"), self.folder / "link"
        os.symlink("nowhere", link)
        for path in (notes, link, self.folder):
            self.assertIn("not a socket", self.refusal(path))
        self.assertEqual((notes.read_text(), os.readlink(link)), ("precious", "nowhere"))

    def test_a_file_that_took_the_place_of_the_socket_is_not_removed(self):
        daemon = self.serve(self.path)
        self.write("notes", "precious").replace(self.path)
        daemon.terminate()
        self.assertEqual(daemon.wait(PATIENCE_SECONDS), 0)
        self.assertEqual(self.path.read_text(), "precious")

    def test_misuse_is_explained(self):
        self.assertIn("`127.0.0.1:http`: a port is a number", self.refusal("127.0.0.1:http"))
        self.assertIn("No such file", self.refusal(self.folder / "missing" / "modulo.sock"))
        self.assertIn("--stdio", self.refusal(self.path, "--stdio"))


if __name__ == "__main__":
    unittest.main()
