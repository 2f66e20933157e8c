"""Every method, with each parameter missing or of the wrong type, and at places that do not exist."""

import copy
import unittest

from fixtures import GROUP, STATEMENT, URI, Case, codes
from lsp_client import FULL_CAPABILITIES, framed, position, position_of, span

INVALID_PARAMS, REQUEST_FAILED = -32602, -32803
TEXT = GROUP + "const 𝕀 : Z\r\n" + STATEMENT + "\nproof\n  rewrite opp\nqed\ntheorem open: 𝕀 + -𝕀 = 0"
LINES = [len(line.encode("utf-16-le")) // 2 for line in TEXT.splitlines()]
DOCUMENT = {"textDocument": {"uri": URI}}


def requests(at, to):
    """For each method, the parameters that it needs and those that it may be given."""
    point, part = {**DOCUMENT, "position": at}, {**DOCUMENT, "range": {"start": at, "end": to}}
    diagnostics = [{"range": part["range"]}]
    narrowing = {"version": 1, "selection": [[0, 3]], "filter": "o", "fact": "opp", "limit": 3, "factLimit": 3}
    return {
        "textDocument/hover": (point, {}),
        "textDocument/definition": (point, {}),
        "textDocument/documentHighlight": (point, {}),
        "textDocument/prepareRename": (point, {}),
        "textDocument/rename": ({**point, "newName": "fresh"}, {}),
        "textDocument/references": (point, {"context": {"includeDeclaration": True}}),
        "textDocument/completion": (point, {"context": {"triggerKind": 1}}),
        "textDocument/codeAction": (part, {"context": {"diagnostics": diagnostics, "only": ["quickfix", "refactor"]}}),
        "textDocument/inlayHint": (part, {}),
        "textDocument/rangeFormatting": (part, {}),
        "textDocument/semanticTokens/range": (part, {}),
        "textDocument/selectionRange": ({**DOCUMENT, "positions": [at, to]}, {}),
        "textDocument/semanticTokens/full": (DOCUMENT, {}),
        "textDocument/documentSymbol": (DOCUMENT, {}),
        "textDocument/foldingRange": (DOCUMENT, {}),
        "textDocument/formatting": (DOCUMENT, {}),
        "workspace/symbol": ({"query": "o"}, {}),
        "modulo/goals": (point, {}),
        "modulo/rewrites": (point, narrowing),
        "modulo/exportCoq": (DOCUMENT, {}),
    }


def places(value, path=()):
    """Each value inside `value`, with the keys that lead to it."""
    yield path, value
    if isinstance(value, (dict, list)):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from places(inner, (*path, key))


def edited(params, path, *replacement):
    """A copy in which the value at `path` is replaced, or else removed."""
    holder = root = {"params": copy.deepcopy(params)}
    *way, last = ("params", *path)
    for key in way:
        holder = holder[key]
    if replacement:
        (holder[last],) = replacement
    else:
        del holder[last]
    return root


def with_wrong_types(params):
    for path, value in places(params):
        for wrong in (True, 7, 0.5, "text", [[]], {"a": 1}):
            if type(wrong) is not type(value):
                yield path, edited(params, path, wrong)


def with_gaps(params):
    for path, _ in places(params):
        if not path or isinstance(path[-1], str):
            yield path, edited(params, path)
            yield path, edited(params, path, None)


class EveryMethod(Case):
    def opened(self, capabilities=FULL_CAPABILITIES):
        client = self.session(capabilities)
        client.open(URI, TEXT)
        return client

    def assert_invalid(self, client, method, faulty):
        for path, message in faulty:
            client.write(framed(id="faulty", method=method, **message))
            error = client.response("faulty").get("error", {})
            self.assertEqual(error.get("code"), INVALID_PARAMS, (method, message))
            names = [key for key in ("params", *path) if isinstance(key, str)]
            self.assertIn(names[-1], error["message"], method)

    def test_a_faulty_parameter_is_named(self):
        client = self.opened()
        at = position_of(TEXT, "opp")
        for method, (needed, optional) in requests(at, at).items():
            client.request(method, {**needed, **optional})
            self.assert_invalid(client, method, with_gaps(needed))
            self.assert_invalid(client, method, with_wrong_types({**needed, **optional}))
        place = {"uri": URI, "version": 1, "range": span(0, 0, 0, 0)}
        edit = {"textDocument": {"uri": URI, "version": 1}, "edits": [{"range": span(0, 0, 0, 0), "newText": ""}]}
        for name, argument in (("modulo.findProof", place), ("modulo.applyEdit", edit)):
            command = {"command": name, "arguments": [argument]}
            self.assert_invalid(client, "workspace/executeCommand", with_wrong_types(command))

    def test_a_faulty_notification_changes_nothing(self):
        client = self.opened()
        change = {"range": span(0, 0, 9, 0), "text": "?"}
        folders = [{"uri": self.folder.as_uri()}]
        for method, params in {
            "textDocument/didOpen": {"textDocument": {"uri": URI, "version": 2, "text": "?"}},
            "textDocument/didChange": {"textDocument": {"uri": URI, "version": 2}, "contentChanges": [change]},
            "textDocument/didClose": DOCUMENT,
            "workspace/didChangeConfiguration": {"settings": {"modulo": {}}},
            "workspace/didChangeWatchedFiles": {"changes": [{"uri": URI}]},
            "workspace/didChangeWorkspaceFolders": {"event": {"added": folders, "removed": folders}},
            "window/workDoneProgress/cancel": {"token": "none"},
            "$/cancelRequest": {"id": "none"},
        }.items():
            for _, message in with_wrong_types(params):
                client.write(framed(method=method, **message))
        self.assertEqual(codes(client.diagnostics(URI)), ["open-goal"])
        self.assertEqual(client.request("modulo/exportCoq", DOCUMENT)["version"], 1)
        self.assertEqual([message for message in client.unread if "id" in message], [])

    def test_odd_places_get_real_ones_back_whatever_the_client_can_do(self):
        inside_a_pair, far = position(5, 7), position(2**31 - 1, 2**31 - 1)
        odd = [position(0, 0), inside_a_pair, position(5, 12), position(8, 999), position(10, 15), position(11, 0), far]
        for capabilities in (FULL_CAPABILITIES, {"experimental": None}):
            client = self.opened(capabilities)
            for at, to in [*zip(odd, odd), *zip(odd, reversed(odd))]:
                for method, (needed, _) in requests(at, to).items():
                    answer = client.response(client.send(method, needed))
                    if "error" in answer:
                        self.assertRegex(method, "[Rr]ename", answer)
                        self.assertEqual(answer["error"]["code"], REQUEST_FAILED)
                    for path, found in places(answer):
                        # A rewrite's cursor lies in the text as its edits leave it.
                        if isinstance(found, dict) and "character" in found and path[-1] != "cursor":
                            self.assertLessEqual(found["character"], LINES[found["line"]], (method, at))
                            self.assertNotEqual(found, inside_a_pair, method)
        self.assertEqual({message["method"] for message in client.unread}, {"textDocument/publishDiagnostics"})

    def test_a_document_that_is_not_open_gets_null(self):
        client = self.session()
        for method, (needed, _) in requests(position(0, 0), position(0, 0)).items():
            self.assertEqual(client.request(method, needed), [] if method == "workspace/symbol" else None, method)

    def test_too_many_selections_are_refused(self):
        params = {**DOCUMENT, "positions": [position(0, 0)] * 10_001}
        self.assertEqual(self.opened().error_code("textDocument/selectionRange", params), INVALID_PARAMS)

    def test_the_oldest_way_to_name_the_workspace(self):
        self.write("é/group.eq", GROUP)
        client = self.session(rootPath=str(self.folder / "é"))
        self.assertEqual([found["name"] for found in client.request("workspace/symbol", {"query": "opp"})], ["opp"])


if __name__ == "__main__":
    unittest.main()
