"""`modulo format`, as a shell sees it."""

import os
import subprocess
import unittest

from fixtures import BROKEN, TIDY, UNTIDY, Case
from lsp_client import PATIENCE_SECONDS, program


class Command(Case):
    def format(self, *arguments, text=""):
        command = [program(), "format", *arguments]
        options = {"cwd": self.folder, "capture_output": True, "timeout": PATIENCE_SECONDS}
        return subprocess.run(command, input=text, encoding="utf-8", **options)

    def test_check_names_the_place_and_changes_nothing(self):
        path = self.write("lib/a.eq", UNTIDY)
        self.write("lib/b.eq", TIDY)
        run = self.format("--check", "lib")
        self.assertEqual((run.returncode, run.stdout), (1, "lib/a.eq:1:6: not formatted\n"))
        self.assertEqual(path.read_bytes(), UNTIDY.encode())
        self.assertEqual(self.format("lib").returncode, 0)
        self.assertEqual(self.format("--check", "lib").returncode, 0)

    def test_standard_input_comes_back_even_if_broken(self):
        for text, status, expected in ((UNTIDY, 0, TIDY), (UNTIDY + BROKEN, 1, UNTIDY + BROKEN)):
            run = self.format("-", text=text)
            self.assertEqual((run.returncode, run.stdout), (status, expected))

    def test_encoding_mark_and_line_ends_are_kept(self):
        for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
            for mark in ("", "\ufeff"):
                for line_end in ("\n", "\r\n", "\r"):
                    path = self.write("a.eq", (mark + UNTIDY).replace("\n", line_end).encode(encoding))
                    self.assertEqual(self.format("a.eq").returncode, 0)
                    self.assertEqual(path.read_bytes(), (mark + TIDY).replace("\n", line_end).encode(encoding))

    def test_the_target_of_a_link_is_replaced_whole_with_its_permissions(self):
        target = self.write("real/a.eq", UNTIDY)
        target.chmod(0o654)
        link = self.folder / "link.eq"
        link.symlink_to("real/a.eq")
        with target.open("rb") as reader:
            self.assertEqual(self.format("link.eq").returncode, 0)
            self.assertEqual(reader.read(), UNTIDY.encode())
        self.assertTrue(link.is_symlink())
        self.assertEqual(target.read_bytes(), TIDY.encode())
        self.assertEqual(target.stat().st_mode & 0o7777, 0o654)
        self.assertEqual(os.listdir(target.parent), ["a.eq"])

    def test_a_formatted_file_is_not_written(self):
        path = self.write("a.eq", TIDY)
        before = path.stat()
        self.assertEqual(self.format("a.eq").returncode, 0)
        self.assertEqual((path.stat().st_ino, path.stat().st_mtime_ns), (before.st_ino, before.st_mtime_ns))

    def test_a_faulty_file_is_untouched_and_the_others_are_formatted(self):
        for content, place in (((UNTIDY + BROKEN).encode(), "a.eq:4:"), (b"sort  Z # caf\xe9\n", "a.eq:1:14:")):
            faulty, other = self.write("a.eq", content), self.write("b.eq", UNTIDY)
            run = self.format("a.eq", "b.eq")
            self.assertEqual(run.returncode, 1)
            self.assertIn(place, run.stderr)
            self.assertEqual((faulty.read_bytes(), other.read_bytes()), (content, TIDY.encode()))

    def test_a_missing_path_is_named(self):
        run = self.format("nowhere.eq")
        self.assertEqual(run.returncode, 2)
        self.assertIn("nowhere.eq", run.stderr)

    def test_imported_notation_is_known(self):
        self.write("lib/z.eq", "sort Z\nop ⊕ : Z, Z -> Z infixl 50\n")
        path = self.write("lib/a.eq", 'import "z.eq"\naxiom a: forall x, x⊕x=x\n')
        self.assertEqual(self.format("lib/a.eq").returncode, 0)
        self.assertIn("x ⊕ x = x".encode(), path.read_bytes())


if __name__ == "__main__":
    unittest.main()
