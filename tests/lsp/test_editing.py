"""Whatever edits led to a text, the server says of it what a new server would."""

import random
import re
import unittest

from fixtures import GROUP, URI, Case, codes
from lsp_client import Client, apply_edits, position_of

BASE = GROUP + """\
op f : Z -> Z
# Twice is once.
axiom twice: forall x, f(f(x)) = f(x)
theorem cancel: forall a b, a + b + -a = b
proof
  rewrite opp
qed
"""
MAIN = """\
import "base.eq"
const 𝕀 k : Z
op * : Z, Z -> Z  infixl 60  assoc
axiom swap: forall x y, x * y = y * x
theorem thrice: forall a, f(f(f(a))) = f(a)
proof
  rewrite twice in left with x := a
  rewrite twice
qed
theorem both: f(f(f(k))) + 𝕀 + -𝕀 = f(k)
proof
  calc f(f(f(k))) + 𝕀 + -𝕀
     = f(f(f(k)))  by cancel
     = f(k)  by thrice
qed
theorem turn: forall a b, a * b = b * a  by swap
instance * : comm by turn
theorem commuted: k * 𝕀 = 𝕀 * k
theorem unproved: f(f(k)) + k + -k = f(k)
theorem resting: f(k) = f(f(k)) + -k + k  by unproved
show normalise k * 𝕀 + 0
"""
WORDS = ["opp", "twice", "thrice", "cancel", "swap", "admit", "k", "𝕀", "0", "a", "f(k)", "comm", "assoc", "axiom", ""]
KEYSTROKES = [" ", "\n", "\r\n", "(", ")", "#", "x", "é", " + k", "\nqed\n", "\nconst a : Z\n", "\nproof\n"]
SEEDS, ROUNDS = range(4), 10


def place(text, offset):
    """An offset between the two halves of a CRLF has no position, and moves back."""
    return position_of(text[:offset].removesuffix("\r" if text[offset:offset + 1] == "\n" else "") + "\0", "\0")


class Buffer:
    """An open document, and the edits that a person might make to it."""

    def __init__(self, client, uri, text, chance):
        self.client, self.uri, self.text, self.original, self.chance = client, uri, text, text, chance
        client.open(uri, text)

    def some(self, pattern):
        return self.chance.choice([found.span() for found in re.finditer(pattern, self.text)] or [(0, 0)])

    def somewhere(self):
        at = place(self.text, self.some(r"\w+|[-+*=]")[0])
        return {"start": at, "end": at}

    def replace(self, start, end, text):
        where = {"start": place(self.text, start), "end": place(self.text, end)}
        self.apply([{"range": where, "newText": text}])

    def apply(self, edits):
        for edit in sorted(edits, key=lambda one: tuple(one["range"]["start"].values()), reverse=True):
            self.text = apply_edits(self.text, [edit])
            self.client.change(self.uri, {"range": edit["range"], "text": edit["newText"]})

    def change_a_word(self):
        self.replace(*self.some(r"\w+"), self.chance.choice(WORDS))

    def press_a_key(self):
        start = self.chance.randrange(len(self.text) + 1)
        self.replace(start, start + self.chance.randrange(2), self.chance.choice(KEYSTROKES))

    def delete_a_line(self):
        self.replace(*self.some(r".*\n"), "")

    def copy_a_line(self):
        start = self.some(r".*\n")[0]
        self.replace(start, start, self.chance.choice(self.original.splitlines(keepends=True)))

    def move_an_item(self):
        start, end = self.some(r"(?m)^(theorem|axiom|instance).*\n((proof| |qed).*\n)*")
        item = self.text[start:end]
        self.replace(start, end, "")
        start = self.some(r"(?m)^(theorem|axiom|show)")[0]
        self.replace(start, start, item)

    def take_an_action(self):
        if actions := self.client.code_actions(self.uri, self.somewhere()):
            edit = self.chance.choice(actions).get("edit", {})
            self.apply([one for change in edit.get("documentChanges", []) for one in change["edits"]])

    def revert(self):
        self.replace(0, len(self.text), self.original)

    def edit(self):
        kinds = [self.change_a_word, self.press_a_key, self.delete_a_line, self.copy_a_line, self.move_an_item]
        self.chance.choice([*kinds, self.take_an_action, self.revert])()

    def ask_without_waiting(self):
        """So that requests, some of them cancelled, run while the next edit is checked."""
        where, document = self.somewhere(), {"uri": self.uri}
        self.client.send("textDocument/hover", {"textDocument": document, "position": where["start"]})
        params = {"textDocument": document, "range": where, "context": {"diagnostics": []}}
        request = self.client.send("textDocument/codeAction", params)
        if self.chance.random() < 0.5:
            self.client.notify("$/cancelRequest", {"id": request})


def without_versions(value):
    if isinstance(value, dict):
        return {key: without_versions(field) for key, field in value.items() if key != "version"}
    return [without_versions(element) for element in value] if isinstance(value, list) else value


def observe(client, uri, places):
    diagnostics, status = client.publication(uri)
    while status["pending"] > 0:
        diagnostics, status = client.publication(uri)
    places = places + [diagnostic["range"] for diagnostic in diagnostics[:3]]
    return without_versions({
        "diagnostics": diagnostics,
        "theorems": status["theorems"],
        "hovers": [client.hover(uri, where["start"]) for where in places],
        "actions": [client.code_actions(uri, where) for where in places],
    })


class RandomEdits(Case):
    maxDiff = None

    def cold(self, base, main, places):
        with Client() as client:
            client.initialize()
            client.open(base.uri, base.text)
            client.open(main.uri, main.text)
            return observe(client, main.uri, places)

    def test_diagnostics_hovers_and_actions_are_those_of_a_cold_check(self):
        seen = []
        for seed in SEEDS:
            chance, client = random.Random(seed), self.session()
            base = Buffer(client, (self.folder / "base.eq").as_uri(), BASE, chance)
            main = Buffer(client, (self.folder / "main.eq").as_uri(), MAIN, chance)
            self.assertEqual(codes(client.diagnostics(main.uri)), ["open-goal", "blocked"])
            for number in range(ROUNDS):
                if base.text != BASE and chance.random() < 0.5:
                    base.revert()
                for buffer in chance.choices([base, main], [1, 4], k=chance.randint(1, 4)):
                    buffer.edit()
                    main.ask_without_waiting()
                main.replace(0, 0, "")  # a new version, whose publication cannot predate an edit of the import
                places = [main.somewhere() for _ in range(5)]
                seen.append(observe(client, main.uri, places))
                story = f"seed {seed}, round {number}\n{base.text}\n{main.text}"
                self.assertEqual(seen[-1], self.cold(base, main, places), story)
            client.request("shutdown")
            client.notify("exit")
            self.assertEqual(client.exit_status(), 0)

        # The comparison is worth little unless the edits led to all kinds of answer.
        verdicts = {theorem["status"] for one in seen for theorem in one["theorems"]}
        self.assertEqual(verdicts, {"proved", "open", "failed", "blocked"})
        for kind in ("hovers", "actions"):
            self.assertGreater(sum(bool(answer) for one in seen for answer in one[kind]), 2 * len(seen))

    def test_deep_terms_are_checked_on_several_threads_at_once(self):
        term = "-(" * 3000 + "0" + ")" * 3000
        client = self.session()
        client.open(URI, GROUP + "".join(f"theorem deep{number}: {term} + 0 = {term}\n" for number in range(3)))
        self.assertEqual(client.diagnostics(URI), [])


if __name__ == "__main__":
    unittest.main()
