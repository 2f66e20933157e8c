"""A small LSP client that drives the real program over pipes or a socket, for tests and benchmarks."""

from __future__ import annotations

import contextlib
import json
import os
import queue
import re
import socket
import subprocess
import threading
from collections.abc import Callable, Sequence
from typing import IO, Any

Json = Any

# Not a measure of speed: it turns a hang into a failure.
PATIENCE_SECONDS = 60

FULL_CAPABILITIES: Json = {
    "textDocument": {
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "publishDiagnostics": {"relatedInformation": True, "versionSupport": True},
        "codeAction": {
            "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "refactor"]}},
            "isPreferredSupport": True,
        },
    },
    "workspace": {"applyEdit": True, "workspaceEdit": {"documentChanges": True}},
}


def program() -> str:
    """The program under test, which CTest names in the environment."""
    return os.environ["MODULO"]


def frame(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def framed(**message: Json) -> bytes:
    return frame(json.dumps({"jsonrpc": "2.0", **message}).encode())


def read_message(stream: IO[bytes]) -> Json:
    """The next message, or None at the end. Anything but a well-formed frame is an error."""
    header = stream.readline()
    if not header:
        return None
    length = re.fullmatch(rb"Content-Length: (\d+)\r\n", header)
    if not length or stream.readline() != b"\r\n":
        raise ValueError(f"the server wrote a bad header: {header!r}")
    return json.loads(stream.read(int(length[1])).decode())


def position(line: int, character: int) -> Json:
    return {"line": line, "character": character}


def span(line: int, character: int, end_line: int, end_character: int) -> Json:
    return {"start": position(line, character), "end": position(end_line, end_character)}


def position_of(text: str, needle: str) -> Json:
    """Where `needle` first starts, in UTF-16 units."""
    lines = re.split(r"\r\n|\r|\n", text[: text.index(needle)])
    return position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)


def offset_of(text: str, at: Json) -> int:
    """The index in `text` of a UTF-16 position."""
    start: int = [0, *(found.end() for found in re.finditer(r"\r\n|\r|\n", text))][at["line"]]
    return start + len(text[start:].encode("utf-16-le")[: 2 * at["character"]].decode("utf-16-le"))


def apply_edits(text: str, edits: Sequence[Json]) -> str:
    places = [(offset_of(text, e["range"]["start"]), offset_of(text, e["range"]["end"]), e["newText"]) for e in edits]
    for start, end, new_text in reversed(sorted(places, key=lambda place: place[0])):
        text = text[:start] + new_text + text[end:]
    return text


class Conversation:
    """Messages that nobody has asked for yet wait in `unread`, in order."""

    def __init__(self, to_server: IO[bytes], from_server: IO[bytes]) -> None:
        self.input, self._output = to_server, from_server
        self.unread: list[Json] = []
        self.versions: dict[str, int] = {}
        self._last_id = 0
        self._arrivals: queue.SimpleQueue[Json] = queue.SimpleQueue()
        self._reader = threading.Thread(target=self._read_all, daemon=True)
        self._reader.start()

    def _why_ended(self) -> str:
        return "the server closed the connection"

    def _read_all(self) -> None:
        try:
            with contextlib.suppress(ConnectionResetError):
                while (message := read_message(self._output)) is not None:
                    self._arrivals.put(message)
        finally:
            self._arrivals.put(None)

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def notify(self, method: str, params: Json = None) -> None:
        self.write(framed(method=method, params=params or {}))

    def send(self, method: str, params: Json = None) -> int:
        """Sends a request without waiting, and returns its id."""
        self._last_id += 1
        self.write(framed(id=self._last_id, method=method, params=params or {}))
        return self._last_id

    def take(self, wanted: Callable[[Json], object]) -> Json:
        for index, message in enumerate(self.unread):
            if wanted(message):
                return self.unread.pop(index)
        while (message := self._arrivals.get(timeout=PATIENCE_SECONDS)) is not None:
            if wanted(message):
                return message
            self.unread.append(message)
        raise EOFError(self._why_ended())

    def response(self, request_id: Json) -> Json:
        return self.take(lambda message: "method" not in message and message["id"] == request_id)

    def incoming(self, method: str) -> Json:
        return self.take(lambda message: message.get("method") == method)

    def reply(self, request: Json, result: Json) -> None:
        self.write(framed(id=request["id"], result=result))

    def request(self, method: str, params: Json = None) -> Json:
        response = self.response(self.send(method, params))
        if "error" in response:
            raise RuntimeError(f"{method}: {response['error']}")
        return response["result"]

    def error_code(self, method: str, params: Json = None) -> Json:
        return self.response(self.send(method, params))["error"]["code"]

    def initialize(self, capabilities: Json = FULL_CAPABILITIES, **params: Json) -> Json:
        """It asks for `modulo/status` too, which tells when a check is complete."""
        capabilities = {"experimental": {"moduloStatus": True}, **capabilities}
        params = {"processId": None, "rootUri": None, "capabilities": capabilities, **params}
        result = self.request("initialize", params)
        self.notify("initialized")
        return result

    def open(self, uri: str, text: str) -> None:
        self.versions[uri] = 1
        document = {"uri": uri, "languageId": "modulo", "version": 1, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": document})

    def change(self, uri: str, *changes: Json) -> None:
        self.versions[uri] += 1
        document = {"uri": uri, "version": self.versions[uri]}
        self.notify("textDocument/didChange", {"textDocument": document, "contentChanges": changes})

    def close_document(self, uri: str) -> None:
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri}})

    def publication(self, uri: str) -> tuple[Json, Json]:
        """The next status for the latest version of `uri`, and the diagnostics just before it.

        The server drops a message that is superseded before it is written, so the two kinds need not alternate.
        """
        current = {"uri": uri, "version": self.versions[uri]}.items()
        methods = ("textDocument/publishDiagnostics", "modulo/status")
        diagnostics = None
        while True:
            params = self.take(lambda one: one.get("method") in methods and current <= one["params"].items())["params"]
            if "diagnostics" not in params:
                return diagnostics, params
            diagnostics = params["diagnostics"]

    def diagnostics(self, uri: str) -> Json:
        """The diagnostics of the next complete check of the latest version of `uri`."""
        while True:
            diagnostics, status = self.publication(uri)
            if status["pending"] == 0:
                return diagnostics

    def hover(self, uri: str, at: Json) -> Json:
        return self.request("textDocument/hover", {"textDocument": {"uri": uri}, "position": at})

    def code_actions(self, uri: str, where: Json, **context: Json) -> Json:
        params = {"textDocument": {"uri": uri}, "range": where, "context": {"diagnostics": [], **context}}
        return self.request("textDocument/codeAction", params)


class Client(Conversation):
    """Starts a server of its own."""

    def __init__(self, *arguments: str, command: str | None = None) -> None:
        pipe = subprocess.PIPE
        self.process = subprocess.Popen([command or program(), "lsp", *arguments], stdin=pipe, stdout=pipe, stderr=pipe)
        assert self.process.stdin and self.process.stdout and self.process.stderr
        self._log = self.process.stderr
        super().__init__(self.process.stdin, self.process.stdout)

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.process.kill()
        self._reader.join()
        self.process.__exit__(None, None, None)

    def exit_status(self) -> int:
        return self.process.wait(PATIENCE_SECONDS)

    def _why_ended(self) -> str:
        return f"the server ended with status {self.process.wait()}: {self._log.read()[-2000:]!r}"


class DaemonClient(Conversation):
    """Takes over a socket that is connected to a daemon."""

    def __init__(self, connection: socket.socket) -> None:
        connection.settimeout(None)
        self._connection = connection
        super().__init__(connection.makefile("wb"), connection.makefile("rb"))

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._connection.shutdown(socket.SHUT_RDWR)
        self._reader.join()
        self.input.close()
        self._output.close()
        self._connection.close()
