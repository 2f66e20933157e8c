"""Holds the README, the manual and the extension's pages to what they show and claim.

A block fenced as `modulo` is a script that checks. One fenced as `modulo unproved` lacks only its proofs, and
one fenced as `modulo blocked` also has a theorem that rests on those.
"""

import json
import re
import subprocess
import unittest
from pathlib import Path

from lsp_client import program

ROOT = Path(__file__).resolve().parents[2]
README = ROOT / "README.md"
MANUAL = sorted(ROOT.glob("docs/*.md"))
EXTENSION = ROOT / "clients/vscode"
PAGES = [README, *MANUAL, EXTENSION / "README.md", *sorted(EXTENSION.glob("walkthrough/*.md"))]
FENCED = re.compile(r"^ *```(.*)\n((?:.*\n)*?) *```$", re.MULTILINE)


def read(path):
    return path.read_text(encoding="utf-8")


def prose(page):
    return FENCED.sub("", read(page))


def scripts(page):
    blocks = [(kind, text) for kind, text in FENCED.findall(read(page)) if kind.startswith("modulo")]
    return [("modulo", "\n".join(text for _, text in blocks))] if page.name == "language.md" else blocks


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Docs(unittest.TestCase):
    def test_every_script_checks(self):
        shown = [(page, kind, text) for page in PAGES for kind, text in scripts(page)]
        self.assertIn(README, [page for page, _, _ in shown])
        for page, kind, text in shown:
            with self.subTest(page=page.name, script=text):
                done = subprocess.run([program(), "check", "--json", "-"], input=text.encode(), capture_output=True)
                [report] = json.loads(done.stdout)["files"]
                codes = {diagnostic["code"] for diagnostic in report["diagnostics"]}
                expected = {
                    "modulo": (0, set()),
                    "modulo unproved": (1, {"open-goal"}),
                    "modulo blocked": (1, {"open-goal", "blocked"}),
                }[kind]
                self.assertEqual((done.returncode, codes), expected, report["diagnostics"])

    def test_no_script_escapes_for_want_of_a_label(self):
        for page in PAGES:
            for kind, text in FENCED.findall(read(page)):
                if not kind.startswith("modulo"):
                    self.assertNotRegex(text, r"(?m)^ *(sort [A-Z]\w*$|(theorem|lemma|axiom) [a-z]\w*:)", page)

    def test_every_link_leads_somewhere(self):
        for page in PAGES:
            for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose(page)):
                with self.subTest(page=page.name, path=path, anchor=anchor):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_every_path_that_is_named_exists(self):
        folders = "clients|cmake|core|docs|examples|packaging|platform|protocol|scripts|server|tests"
        for page in PAGES:
            for path in re.findall(rf"`((?:{folders})/[\w./-]+)[` ]", prose(page)):
                with self.subTest(page=page.name, path=path):
                    self.assertTrue((ROOT / path).exists() or (ROOT / f"{path}.hpp").exists())

    def test_the_readme_lists_every_page(self):
        listed = re.findall(r"^\| \[docs/(.*?)\]", read(README), re.MULTILINE)
        self.assertCountEqual(listed, [page.name for page in MANUAL])

    def test_every_setting_is_described(self):
        settings = json.loads(read(EXTENSION / "package.json"))["contributes"]["configuration"]["properties"]
        for page in (ROOT / "docs/editor.md", EXTENSION / "README.md"):
            self.assertCountEqual(set(re.findall(r"`(modulo\.[\w.]+)`", read(page))), settings, page)

    def test_posix_is_used_in_platform_alone(self):
        posix = re.compile(
            r"#include <(?!fmt/|spdlog/|utf8proc)[\w/]+\.h>|asio(::|/)(posix|local)|\bSIG(HUP|PIPE|KILL|CHLD|USR)"
            r'|"/(dev|proc|tmp)/')
        self.assertRegex(read(ROOT / "platform/files.cpp"), posix)
        sources = [file for layer in ("core", "protocol", "server") for file in (ROOT / layer).rglob("*.?pp")]
        self.assertEqual([file for file in sources if posix.search(read(file))], [])


if __name__ == "__main__":
    unittest.main()
