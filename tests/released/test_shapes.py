"""The JSON report and the `modulo/*` messages keep the keys and types of release 1. They may gain keys."""

import json
import subprocess
import tempfile
import unittest
from pathlib import Path

from lsp_client import PATIENCE_SECONDS, Client, position_of, program

SCRIPT = """\
sort Z
const 0 a b : Z
op + : Z, Z -> Z  infixl 50  assoc comm unit 0
op - : Z -> Z  prefix 80
axiom opp: forall x, x + -x = 0
axiom guarded: forall x, -x = x => x + -x = a
theorem unfinished: (given: a = b) => a + b + -a = b
proof
qed
theorem stopped: a = b
proof
  rewrite opp
  symmetry
qed
show normalise b + a
show instances opp in a + b + -a
"""
# Deep enough for the export to warn of it.
DEEP = f"axiom deep: {'-(' * 20000}a{')' * 20000} = a\n"
TYPES = {dict: "object", list: "array", str: "string", int: "integer", float: "number", bool: "boolean"}


def shapes(path, value):
    """A `PATH TYPE` for the value and for everything in it."""
    yield f"{path} {TYPES.get(type(value), 'null')}"
    if isinstance(value, dict):
        for key, member in value.items():
            yield from shapes(f"{path}.{key}", member)
    elif isinstance(value, list):
        for element in value:
            yield from shapes(f"{path}[]", element)


def report():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "faulty.eq").write_text("const c : Missing\n")
        script = f'{SCRIPT}import "faulty.eq"\n'.encode()
        command = [program(), "check", "--json", "-"]
        check = subprocess.run(command, cwd=folder, input=script, stdout=subprocess.PIPE, timeout=PATIENCE_SECONDS)
    yield "report", json.loads(check.stdout)


def messages():
    uri = "untitled:script"
    document = {"textDocument": {"uri": uri}}

    def at(text):
        return {**document, "position": position_of(SCRIPT, text)}

    with Client() as client:
        yield "capabilities.experimental", client.initialize()["capabilities"]["experimental"]
        client.open(uri, SCRIPT + DEEP)
        status = client.take(lambda one: one.get("method") == "modulo/status" and not one["params"]["pending"])
        yield "modulo/status", status["params"]
        yield "modulo/goals", client.request("modulo/goals", at("qed"))
        yield "modulo/goals", client.request("modulo/goals", at("mmetry"))
        yield "modulo/goals(outside)", client.request("modulo/goals", at("sort"))
        options = {"version": 1, "selection": [[0, 1]], "filter": "x", "limit": 2, "factLimit": 5}
        yield "modulo/rewrites", client.request("modulo/rewrites", {**at("qed"), **options})
        yield "modulo/rewrites", client.request("modulo/rewrites", {**at("qed"), "fact": "guarded"})
        yield "modulo/rewrites(outside)", client.request("modulo/rewrites", at("sort"))
        yield "modulo/exportCoq", client.request("modulo/exportCoq", document)


def found_shapes():
    return {shape for name, value in (*report(), *messages()) for shape in shapes(name, value)}


class Shapes(unittest.TestCase):
    def test_no_key_is_removed_or_changes_its_type(self):
        released = set(Path(__file__).with_name("shapes.txt").read_text().splitlines())
        paths = {shape.split()[0] for shape in released}
        self.assertEqual({shape for shape in found_shapes() if shape.split()[0] in paths}, released)


if __name__ == "__main__":
    unittest.main()
