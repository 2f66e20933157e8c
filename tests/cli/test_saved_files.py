"""One script, saved in each of the ways that editors and systems save text, through every command."""

import json
import re
import subprocess
import unicodedata
import unittest
from urllib.parse import quote

from fixtures import GROUP, PROVED, URI, Case, codes
from lsp_client import PATIENCE_SECONDS, program, span

THEORY = GROUP + "# Déjà vu.\nconst é 𝕀 : Z\nrelation ≢ : Z\naxiom séparé: é ≢ 𝕀\n"
SOUND = THEORY + "theorem opposé: é + 𝕀 + -é = 𝕀\nproof\n  rewrite opp\nqed\ntheorem même: é + 0 ≢ 𝕀 by séparé\n"
FAULTY = SOUND + "theorem ouvert: é = 𝕀\nshow normalise 0 + é\nshow normalise 𝕀 + é + nope\n"
FAULTS = (("open-goal", "ouvert"), ("unknown-name", "nope"))


def decomposed(text):
    return unicodedata.normalize("NFD", text)


def with_mixed_line_ends(text):
    ends = iter(("\r\n", "\n", "\r") * len(text))
    return re.sub("\n", lambda _: next(ends), text)


SPELLINGS = {
    "plain": str,
    "mark": lambda text: "\ufeff" + text,
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "mixed line ends": with_mixed_line_ends,
    "tabs": lambda text: text.replace(" ", "\t"),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "no final newline": str.rstrip,
    "decomposed": decomposed,
    "all at once": lambda text: "\ufeff" + with_mixed_line_ends(decomposed(text).rstrip()).replace(" ", "\u00a0\t"),
}
WAYS = [(name, "utf-8") for name in SPELLINGS] + [
    (name, encoding) for name in ("plain", "mark", "all at once") for encoding in ("utf-16-le", "utf-16-be")
]
NAMES = ("a b", "théorie", decomposed("thèse"), "100%", "%41", "a#b?c", "𝕀+[1]")


def place_of(text, word, width=len):
    """The line and column, from 0."""
    lines = re.split(r"\r\n|\r|\n", text[: text.index(word)])
    return len(lines) - 1, width(lines[-1])


class SavedCase(Case):
    def modulo(self, *arguments):
        return subprocess.run([program(), *arguments], cwd=self.folder, capture_output=True, timeout=PATIENCE_SECONDS)

    def output(self, *arguments):
        run = self.modulo(*arguments)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
        return run.stdout.decode()

    def report(self, path):
        [file] = json.loads(self.modulo("check", "--json", path).stdout)["files"]
        return file

    def in_each_way(self, name, original, test):
        for spelling, encoding in WAYS:
            with self.subTest(spelling=spelling, encoding=encoding):
                text = SPELLINGS[spelling](original)
                self.write(name, text.encode(encoding))
                test(text, encoding)


class Commands(SavedCase):
    def test_verdicts_and_positions(self):
        def test(text, _):
            file = self.report("a.eq")
            verdicts = [(theorem["name"], theorem["status"], theorem["line"]) for theorem in file["theorems"]]
            self.assertEqual(verdicts, [("opposé", "proved", 10), ("même", "proved", 14), ("ouvert", "open", 15)])
            self.assertEqual(file["results"], [{"line": 16, "term": "é"}])
            self.assertEqual(codes(file["diagnostics"]), [code for code, _ in FAULTS])
            for_people = self.modulo("check", "a.eq").stdout.decode()
            for found, (_, word) in zip(file["diagnostics"], FAULTS):
                line, column = (number + 1 for number in place_of(text, word))
                where = [found[key] for key in ("line", "column", "endLine", "endColumn")]
                self.assertEqual(where, [line, column, line, column + len(word)])
                self.assertIn(f"a.eq:{line}:{column}: error", for_people)

        self.in_each_way("a.eq", FAULTY, test)

    def test_the_mark_stands_under_the_fault(self):
        def test(*_):
            lines = unicodedata.normalize("NFC", self.modulo("check", "a.eq").stdout.decode()).expandtabs().split("\n")
            row = next(row for row, line in enumerate(lines) if line.endswith("nope"))
            self.assertEqual(lines[row + 1].index("^"), lines[row].index("nope"))

        self.in_each_way("a.eq", FAULTY, test)

    def test_imports(self):
        self.write("main.eq", 'import "lib.eq"\ntheorem t: é ≢ 𝕀 by même\n')
        self.in_each_way("lib.eq", SOUND, lambda *_: self.output("check", "main.eq"))

    def test_export(self):
        self.write("a.eq", SOUND)
        expected = self.output("export", "--coq", "a.eq").split()
        self.assertEqual(expected.count("Theorem"), 2)
        self.in_each_way(
            "a.eq",
            SOUND,
            lambda *_: self.assertEqual(self.output("export", "--coq", "a.eq").split(), expected),
        )

    def test_format_keeps_the_way_of_saving(self):
        def test(text, encoding):
            self.output("format", "a.eq")
            after = (self.folder / "a.eq").read_bytes().decode(encoding)
            self.assertIn("rewrite opp", after)
            self.assertEqual(after.startswith("\ufeff"), text.startswith("\ufeff"))
            self.assertEqual(set(re.findall(r"\r\n|\r|\n", after)), set(re.findall(r"\r\n|\r|\n", text)))
            self.assertEqual(after.count("é"), text.count("é"))
            self.output("format", "--check", "a.eq")
            self.output("check", "a.eq")

        self.in_each_way("a.eq", SOUND.replace("rewrite opp", "rewrite   opp"), test)

    def test_problems_from_elsewhere(self):
        problems = {
            "a.p": ("% Two laws.\ncnf(c, axiom, f(X, Y) = f(Y, X)).\nfof(g, conjecture, f(a, b) = f(b, a)).\n", "comm"),
            "a.ari": ("; Idle.\n(format TRS)\n(fun f 1)\n(fun a 0)\n(rule (f x) a)\n", "f(x) = a"),
        }
        for name, (problem, part) in problems.items():
            self.write(name, problem)
            expected = self.output("import", name)
            self.assertIn(part, expected)
            words = expected.split()
            self.in_each_way(name, problem, lambda *_: self.assertEqual(self.output("import", name).split(), words))
            refusal = f"{name}:{problem.count(chr(10)) + 1}: ".encode()
            broken = problem + ")\n"
            self.in_each_way(name, broken, lambda *_: self.assertIn(refusal, self.modulo("import", name).stderr))

    def test_an_invisible_character_is_no_part_of_an_imported_name(self):
        self.write("a.ari", "(format TRS)\n(fun a 0)\n(fun f 1)\n(rule (f a\u200b) a)\n")
        self.assertRegex(self.modulo("import", "a.ari").stderr.decode(), r"a\.ari:4: .*U\+200B")

    def test_a_legacy_code_page_is_named_with_its_place(self):
        legacy = (PROVED + "const café : Z\n").encode("cp1252")
        self.write("a.eq", legacy)
        found = self.report("a.eq")["diagnostics"][0]
        self.assertEqual((found["code"], found["line"], found["column"]), ("encoding", 7, 10))
        for command in (["check"], ["format"], ["export", "--coq"]):
            run = self.modulo(*command, "a.eq")
            self.assertEqual(run.returncode, 1)
            self.assertRegex((run.stdout + run.stderr).decode(), r"a\.eq:7:10: .*0xE9.*code page")
        self.assertEqual((self.folder / "a.eq").read_bytes(), legacy)
        self.write("main.eq", 'import "a.eq"\n')
        self.assertIn("code page", self.report("main.eq")["diagnostics"][0]["message"])
        self.write("a.p", "%\n% café\n".encode("cp1252"))
        self.assertRegex(self.modulo("import", "a.p").stderr.decode(), r"a\.p:2: .*code page")


class Paths(SavedCase):
    def test_awkward_names(self):
        for name in NAMES:
            self.write(f"{name}/{name}.eq", PROVED)
            self.write(f"{name}/main.eq", f'import "../{name}/{name}.eq"\n')
            self.assertEqual(self.report(f"{name}/{name}.eq")["path"], f"{name}/{name}.eq")
            self.output("check", name)
            self.output("format", name)

    def test_an_import_finds_its_file_however_accents_are_composed(self):
        for number, (on_disk, in_text) in enumerate(((str, decomposed), (decomposed, str))):
            self.write(on_disk(f"{number}/été/thé.eq"), PROVED)
            self.write("main.eq", in_text(f'import "{number}/été/thé.eq"\nimport "{number}/été/../été/thé.eq"\n'))
            self.output("check", "main.eq")


class Server(SavedCase):
    def test_positions_in_every_encoding(self):
        for encoding, codec, size in (("utf-8", "utf-8", 1), ("utf-16", "utf-16-le", 2), ("utf-32", "utf-32-le", 4)):
            client = self.session({"general": {"positionEncodings": [encoding]}})
            for name, spell in SPELLINGS.items():
                with self.subTest(encoding=encoding, spelling=name):
                    text, uri = spell(FAULTY), URI + quote(name)
                    client.open(uri, text)
                    places = [(*place_of(text, w, lambda part: len(part.encode(codec)) // size), w) for _, w in FAULTS]
                    ranges = [span(line, column, line, column + len(word)) for line, column, word in places]
                    self.assertEqual([found["range"] for found in client.diagnostics(uri)], ranges)
                    self.assertEqual(client.hover(uri, ranges[0]["start"])["range"], ranges[0])
                    client.change(uri, {"range": ranges[1], "text": "0"})
                    self.assertEqual(codes(client.diagnostics(uri)), ["open-goal"])

    def test_a_definition_in_a_file_saved_otherwise(self):
        def test(text, _):
            client = self.session()
            uri = (self.folder / "main.eq").as_uri()
            client.open(uri, 'import "lib.eq"\nshow normalise 𝕀\n')
            self.assertEqual(client.diagnostics(uri), [])
            at = {"textDocument": {"uri": uri}, "position": {"line": 1, "character": 15}}
            [found] = client.request("textDocument/definition", at)
            line, column = place_of(text, "𝕀")
            self.assertEqual(found["range"], span(line, column, line, column + 2))

        self.in_each_way("lib.eq", SOUND, test)

    def test_every_spelling_of_a_uri_is_the_same_file(self):
        def in_lower_case(path):
            return re.sub("%..", lambda escape: escape[0].lower(), quote(path))

        def barely(path):
            return re.sub("[%#?]", lambda sign: quote(sign[0]), path)

        client = self.session()
        for name in NAMES:
            library = str(self.write(f"{name}/{name}.eq", "sort Old\n"))
            for escape, scheme in ((quote, "file://"), (in_lower_case, "file://localhost"), (barely, "file:")):
                with self.subTest(name=name, escape=escape.__name__):
                    buffer, main = scheme + escape(library), "file://" + quote(f"{self.folder}/{name}/main.eq")
                    client.open(buffer, "sort New\n")
                    client.open(main, unicodedata.normalize("NFC", f'import "{name}.eq"\nconst c : New\n'))
                    self.assertEqual((client.diagnostics(buffer), client.diagnostics(main)), ([], []))
                    at = {"textDocument": {"uri": main}, "position": {"line": 1, "character": 10}}
                    [found] = client.request("textDocument/definition", at)
                    self.assertEqual(found["uri"], buffer)
                    client.close_document(main)
                    client.close_document(buffer)


if __name__ == "__main__":
    unittest.main()
