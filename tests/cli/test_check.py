"""`modulo check`, as a shell sees it."""

import json
import os
import subprocess
import unittest

from fixtures import GROUP, PROVED, UNPROVED, Case, codes
from lsp_client import PATIENCE_SECONDS, program


class CheckCase(Case):
    def modulo(self, *arguments, text="", **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": PATIENCE_SECONDS, **options}
        return subprocess.run([program(), *arguments], input=text, cwd=self.folder, encoding="utf-8", **options)

    def files(self, *arguments, text=""):
        return json.loads(self.modulo("check", "--json", *arguments, text=text).stdout)["files"]


class Usage(CheckCase):
    def test_help_and_version(self):
        for arguments, expected in (("--help", "check"), ("check --help", "--budget"), ("--version", r"modulo \d")):
            run = self.modulo(*arguments.split())
            self.assertEqual(run.returncode, 0)
            self.assertRegex(run.stdout, expected)

    def test_misuse_is_named(self):
        for arguments, expected in (
            ("", "Usage"),
            ("prove it", "`prove` is not a command; the commands are check, "),
            ("a.eq", "run `modulo check a.eq`"),
            ("check", "PATH"),
            ("check --fast -", "--fast"),
            ("check --jobs 0 -", "--jobs"),
            ("check --budget -1 -", "--budget"),
            ("check --budget 1e3 -", "--budget"),
            ("check --budget 99999999999999999999 -", "--budget"),
            ("lsp --log-level loud", "loud"),
        ):
            with self.subTest(arguments):
                run = self.modulo(*arguments.split())
                self.assertEqual((run.returncode, run.stdout), (2, ""))
                self.assertIn(expected, run.stderr)

    def test_exit_status(self):
        admitted = UNPROVED + "proof\n  admit\nqed\n"
        for text, status in ((PROVED, 0), ("", 0), (UNPROVED, 1), (admitted, 1), ("sort\n", 1)):
            self.assertEqual(self.modulo("check", "-", text=text).returncode, status, text)

    def test_an_unreadable_path_does_not_hide_the_others(self):
        self.write("a.eq", PROVED)
        run = self.modulo("check", "--json", "missing.eq", "a.eq")
        self.assertEqual(run.returncode, 2)
        self.assertIn("missing.eq: No such file", run.stderr)
        self.assertEqual([file["path"] for file in json.loads(run.stdout)["files"]], ["a.eq"])

    def test_a_folder_without_scripts_is_pointed_out(self):
        self.assertIn("no .eq files", self.modulo("check", ".").stderr)

    def test_a_report_that_cannot_be_written_is_not_a_success(self):
        with open("/dev/full", "wb") as full:
            self.assertEqual(self.modulo("check", "-", text=PROVED, stdout=full).returncode, 2)


class Json(CheckCase):
    def test_theorems_and_results(self):
        queries = "const p q : Z\nshow normalise q + 0 + p\nshow instances opp in p + q + -p\n"
        queries += "show match forall x y, x + y against p + q limit 1\n"
        [file] = self.files("-", text=PROVED + queries)
        self.assertEqual(file["theorems"], [{"name": "cancel", "status": "proved", "line": 6}])
        normal, instances, matches = file["results"]
        self.assertEqual(normal, {"line": 8, "term": "p + q"})
        solution = {"context": "q + _", "substitution": {"x": "p"}, "result": "q"}
        self.assertEqual(instances, {"line": 9, "count": 1, "complete": True, "solutions": [solution]})
        self.assertEqual((matches["count"], matches["complete"]), (1, False))
        self.assertEqual(list(matches["solutions"][0]), ["substitution"])

    def test_columns_count_code_points_in_any_encoding(self):
        text = GROUP + "const 𝕀 : Z\nshow normalise 𝕀 + nope\n"
        line_endings = (text.replace("\n", "\r\n"), text.replace("\n", "\r"))
        for content in (text, "\ufeff" + text, *line_endings, text.encode("utf-16")):
            [found] = self.files(self.write("a.eq", content))[0]["diagnostics"]
            del found["message"]
            place = {"line": 7, "column": 20, "endLine": 7, "endColumn": 24}
            self.assertEqual(found, {"severity": "error", "code": "unknown-name", **place})

    def test_a_legacy_code_page_is_named(self):
        self.assertIn("encoding", codes(self.files(self.write("a.eq", b"sort caf\xe9\n"))[0]["diagnostics"]))

    def test_folders_are_sorted_and_files_checked_once(self):
        for name in ("d/b.eq", "d/a/z.eq", "d/.hidden/c.eq", "d/notes.txt", "e.eq"):
            self.write(name, PROVED)
        self.assertEqual([file["path"] for file in self.files("e.eq", "d", "d/b.eq")], ["e.eq", "d/a/z.eq", "d/b.eq"])

    def test_a_low_budget_leaves_the_library_proved(self):
        file = self.files("--budget", "200", "-", text="import list\ntheorem t: forall x, x * 1 = x")[0]
        self.assertEqual((file["diagnostics"], file["theorems"][0]["status"]), ([], "proved"))

    def test_assumptions_are_listed_among_the_results(self):
        text = (
            "sort T\nconst a b : T\nop f : T, T -> T comm\naxiom ab: a = b\n"
            "theorem t: f(a, b) = f(b, b) by ab\ntheorem u: a = a\n"
            "show assumptions t\nshow normalise a\nshow assumptions u\n"
        )
        self.assertEqual(
            self.files("-", text=text)[0]["results"],
            [
                {"line": 7, "assumptions": ["instance f : comm", "ab"]},
                {"line": 8, "term": "a"},
                {"line": 9, "assumptions": []},
            ],
        )
        report = self.modulo("check", "-", text=text).stdout
        self.assertIn("<stdin>:7:1: result: 2 assumptions\n  instance f : comm\n  ab\n", report)
        self.assertIn("<stdin>:9:1: result: no assumptions\n", report)

    def test_the_budget_is_applied(self):
        self.assertIn("limit", codes(self.files("--budget", "1", "-", text=PROVED)[0]["diagnostics"]))

    def test_threads_do_not_change_the_report(self):
        for number in range(6):
            theorems = (f"theorem t{n}: forall a b, a + -a = {'0' if n % 3 else 'b'} by opp\n" for n in range(20))
            self.write(f"{number}.eq", GROUP + "".join(theorems))
        for form in ([], ["--json"]):
            reports = {self.modulo("check", *form, "--jobs", jobs, ".").stdout for jobs in ("1", "2", "7")}
            self.assertEqual(len(reports), 1)
            self.assertIn("5.eq", reports.pop())


class Imports(CheckCase):
    def test_paths_are_relative_to_the_importer(self):
        self.write("lib/group.eq", GROUP)
        self.write("lib/all.eq", 'import "group.eq"\n')
        self.write("src/a.eq", 'import "../lib/all.eq"\nimport "../lib/group.eq"\n' + PROVED[len(GROUP):])
        self.assertEqual(self.modulo("check", "src/a.eq").returncode, 0)
        self.assertEqual(self.modulo("check", "-", text='import "lib/all.eq"\nshow normalise 0\n').returncode, 0)

    def test_only_regular_scripts_are_read(self):
        self.write("notes.txt", GROUP)
        (self.folder / "link.eq").symlink_to("notes.txt")
        (self.folder / "folder.eq").mkdir()
        os.mkfifo(self.folder / "pipe.eq")
        for name in ("notes.txt", "link.eq", "folder.eq", "pipe.eq", "missing.eq"):
            self.assertEqual(codes(self.files("-", text=f'import "{name}"\n')[0]["diagnostics"]), ["import"], name)


class ForPeople(CheckCase):
    def test_the_span_is_marked(self):
        self.write("a.eq", GROUP + "show normalise 0 + nope\n")
        report = self.modulo("check", "a.eq").stdout
        self.assertRegex(report, r"\Aa.eq:6:20: error: .*nope")
        self.assertIn("   6 | show normalise 0 + nope\n     |                    ^~~~\n", report)

    def test_results_and_summary(self):
        report = self.modulo("check", "-", text=PROVED + "const p : Z\nshow normalise 0 + p\n").stdout
        self.assertEqual(report, "<stdin>:8:1: result: p\n1 of 1 theorem proved.\n")

    def test_escape_sequences_stay_text(self):
        self.write("\x1b[2J.eq", "sort \x1b[31m\n")
        for form in ([], ["--json"]):
            report = self.modulo("check", *form, ".").stdout
            self.assertIn("[2J", report)
            self.assertNotIn("\x1b", report)


if __name__ == "__main__":
    unittest.main()
