"""Installs what scripts/package made, outside the checkout and without touching the system, and uses it there."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from unittest import mock
from urllib.parse import unquote, urlparse

from lsp_client import Client, apply_edits, position_of

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build/release"
UNPROVED = "import group\ntheorem undo: forall a b, a * (1 * b) * b⁻¹ = a\n"


def run(*command, stdin=None):
    done = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", timeout=120)
    if done.returncode != 0:
        raise AssertionError(f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def package(pattern):
    [found] = (BUILD / "packages").glob(pattern)
    return found


class Installed:
    """What holds however Modulo was installed. `install` returns the prefix."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="modulo install ")
        self.addCleanup(folder.cleanup)
        self.home = Path(folder.name).resolve()
        self.prefix = self.install(self.home / "root")
        self.program = self.prefix / "bin/modulo"
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.home)
        environment = {"HOME": str(self.home), "PATH": f"{self.prefix}/bin:{os.defpath}", "LANG": "C.UTF-8"}
        patch = mock.patch.dict(os.environ, environment, clear=True)
        patch.start()
        self.addCleanup(patch.stop)

    def test_it_checks_a_script_that_imports_the_library(self):
        self.assertEqual(run("modulo", "check", "-", stdin=UNPROVED + "by group_mul_inv"), "1 of 1 theorem proved.\n")
        self.assertRegex(run("modulo", "check", self.prefix / "share/doc/modulo/examples"), r"(\d\d+) of \1 theorems")

    def test_diagnostic_hover_and_quick_fix(self):
        uri = (self.home / "undo.eq").as_uri()
        with Client(command="modulo") as client:
            client.initialize()
            client.open(uri, UNPROVED)
            [error] = client.diagnostics(uri)
            self.assertEqual(error["code"], "open-goal")
            self.assertIn("a * b * b⁻¹", client.hover(uri, position_of(UNPROVED, "* (1"))["contents"]["value"])

            place = {"textDocument": {"uri": uri}, "position": position_of(UNPROVED, "⁻¹")}
            [definition] = client.request("textDocument/definition", place)
            source = Path(unquote(urlparse(definition["uri"]).path))
            self.assertTrue(source.is_relative_to(self.home) and source.is_file(), source)

            [change] = client.code_actions(uri, error["range"], diagnostics=[error])[0]["edit"]["documentChanges"]
            client.change(uri, {"text": apply_edits(UNPROVED, change["edits"])})
            self.assertEqual(client.diagnostics(uri), [])

    def test_the_program_is_stripped_and_needs_only_libc(self):
        described = run("readelf", "--dynamic", "--sections", self.program)
        self.assertNotRegex(described, r"\.symtab|\.debug_|RPATH|RUNPATH")
        needed = re.findall(r"\(NEEDED\).*\[(.*)\]", described)
        self.assertIn("libc.so.6", needed)
        self.assertEqual([name for name in needed if not re.match(r"lib[cm]\.so|ld-linux", name)], [])

    def test_the_man_page_has_every_command_and_option(self):
        page = run("man", "--manpath", self.prefix / "share/man", "modulo")
        self.assertIn(run("modulo", "--version").strip(), page)
        sections = dict(re.findall(r"^   modulo (\w+)\n((?:    .*\n|\n)+)", page, re.MULTILINE))
        commands = re.findall(r"^  (\w+)  ", run("modulo", "--help"), re.MULTILINE)
        self.assertIn("check", commands)
        self.assertCountEqual(sections, commands)
        for command in commands:
            options = [set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", text)) - {"-h", "--help"}
                       for text in (sections[command], run("modulo", command, "--help"))]
            self.assertEqual(*options, command)

    def test_the_licences_come_with_it(self):
        notices = (self.prefix / "share/doc/modulo/copyright").read_text()
        for library in ("Boost", "CLI11", "fmt", "nlohmann/json", "spdlog", "utf8proc", "libstdc++"):
            self.assertIn(library, notices)


class Deb(Installed, unittest.TestCase):
    def dpkg(self, *arguments):
        options = ("--force-not-root", "--force-bad-path", "--path-include=*", f"--log={self.home}/dpkg.log")
        run("dpkg", f"--root={self.home}/root", *options, *arguments)

    def install(self, root):
        # The scratch system knows of libc alone, so dpkg refuses a package that depends on anything else.
        libc = "libc6:" + run("dpkg", "--print-architecture").strip()
        (root / "var/lib/dpkg/updates").mkdir(parents=True)
        (root / "var/lib/dpkg/status").write_text(run("dpkg-query", "--status", libc))
        self.dpkg("--install", package("*.deb"))
        return root / "usr"

    def test_it_names_the_libc_that_it_needs(self):
        self.assertRegex(run("dpkg-deb", "--field", package("*.deb"), "Depends"), r"^libc6 \(>= [\d.]+\)$")

    def test_removing_it_leaves_nothing(self):
        self.dpkg("--remove", "modulo")
        self.assertFalse(self.prefix.exists())


class Tarball(Installed, unittest.TestCase):
    def install(self, root):
        root.mkdir()
        run("tar", "-xf", package("*.tar.gz"), "-C", root, "--strip-components=1")
        return root


class CMakeInstall(Installed, unittest.TestCase):
    def install(self, root):
        run("cmake", "--install", BUILD, "--strip", "--prefix", root)
        return root
