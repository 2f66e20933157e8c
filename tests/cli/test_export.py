"""`modulo export` and `modulo/exportCoq`. What Coq makes of the text is tested in tests/coq."""

import os
import subprocess
import unittest

from fixtures import GROUP, PROVED, SLOW, URI, Case
from lsp_client import PATIENCE_SECONDS, program

EXPORT = "modulo/exportCoq"
REQUEST_CANCELLED = -32800
IMPORTER = 'import "base.eq"\ntheorem again: forall a, -a + a = 0 by opp\n'
WRONG = "theorem wrong: forall a, a + a = a\n"
DEEP = GROUP + f"axiom deep: {'-(' * 6000}0{')' * 6000} = 0\n"


class ExportCase(Case):
    def export(self, *arguments, text="", **options):
        options |= {"cwd": self.folder, "capture_output": True, "timeout": PATIENCE_SECONDS}
        return subprocess.run([program(), "export", "--coq", *arguments], input=text, encoding="utf-8", **options)


class Command(ExportCase):
    def test_every_way_in_and_out_has_the_theorem(self):
        self.write("a.eq", PROVED)
        for arguments in (["a.eq"], ["-"], ["a.eq", "-o", "-"], ["a.eq", "-o", "/dev/stdout"]):
            run = self.export(*arguments, text=PROVED)
            self.assertEqual((run.returncode, run.stderr), (0, ""))
            self.assertIn("Theorem cancel ", run.stdout)
        run = self.export("a.eq", "-o", "a.v", umask=0o027)
        self.assertEqual((run.returncode, run.stdout), (0, ""))
        self.assertEqual((self.folder / "a.v").read_text(encoding="utf-8"), self.export("a.eq", "-j", "1").stdout)
        self.assertEqual((self.folder / "a.v").stat().st_mode & 0o777, 0o640)

    def test_what_is_missing_is_named_and_the_rest_is_written(self):
        for extra, complaint in ((WRONG, "`wrong` is left out"), ("axiom half: 0 = nothing\n", "-:7:17: first error")):
            run = self.export("-", text=PROVED + extra)
            self.assertEqual(run.returncode, 1)
            self.assertIn(complaint, run.stderr)
            self.assertIn("Theorem cancel ", run.stdout)
        self.assertIn("`cancel` is left out", self.export("-", "--budget", "1", text=PROVED).stderr)

    def test_what_is_too_deep_for_coq_is_written_with_a_warning(self):
        run = self.export("-", text=DEEP)
        self.assertEqual(run.returncode, 0)
        self.assertIn("`deep` is nested so deeply that coqc may overflow its stack", run.stderr)
        self.assertIn("Hypothesis deep ", run.stdout)

    def test_a_very_long_proof_is_written_with_a_warning(self):
        name = "c" * 30_000
        script = f"sort S\nconst {name} : S\nop f : S -> S\naxiom drop: forall x, f(x) = x\n"
        run = self.export("-", text=f"{script}theorem long: {'f(' * 200}{name}{')' * 200} = {name} by simplify drop\n")
        self.assertEqual(run.returncode, 0)
        self.assertRegex(run.stderr, r"the proof of `long` takes \d\d MB")

    def test_the_output_is_replaced_whole(self):
        with self.write("a.v", "old").open() as reader:
            self.assertEqual(self.export("-", "-o", "a.v", text=PROVED).returncode, 0)
            self.assertEqual(reader.read(), "old")
        self.assertIn(b"Theorem cancel ", (self.folder / "a.v").read_bytes())
        self.assertEqual(os.listdir(self.folder), ["a.v"])

    def test_no_input_is_overwritten(self):
        base, script = self.write("base.eq", GROUP), self.write("a.eq", IMPORTER)
        (self.folder / "link.v").symlink_to("a.eq")
        for output in ("a.eq", "./a.eq", "link.v", "base.eq"):
            run = self.export("a.eq", "-o", output)
            self.assertEqual(run.returncode, 2)
            self.assertIn("is an input", run.stderr)
        with script.open() as redirected:
            self.assertEqual(self.export("-", "-o", "a.eq", text=None, stdin=redirected).returncode, 2)
        self.assertEqual((base.read_text(), script.read_text()), (GROUP, IMPORTER))

    def test_a_bad_path_is_named_and_nothing_is_written(self):
        for arguments in (["-o", "a.v", "absent.eq"], ["-o", "a.v", "."], ["-", "-o", "no/a.v"], ["-", "-o", "."]):
            run = self.export(*arguments, text=PROVED)
            self.assertEqual(run.returncode, 2)
            self.assertIn(f"modulo: {arguments[-1]}: ", run.stderr)
        self.assertEqual(os.listdir(self.folder), [])


class Request(ExportCase):
    def test_buffers_are_exported_in_place_of_files(self):
        base, script = self.write("base.eq", "").as_uri(), self.write("a.eq", "").as_uri()
        client = self.session()
        self.assertIsNone(client.request(EXPORT, {"textDocument": {"uri": script}}))
        client.open(base, GROUP)
        client.open(script, IMPORTER + WRONG)
        answer = client.request(EXPORT, {"textDocument": {"uri": script}})
        self.assertEqual(([one["name"] for one in answer["leftOut"]], answer["errors"]), (["wrong"], 1))
        self.write("base.eq", GROUP)
        self.write("a.eq", IMPORTER + WRONG)
        self.assertEqual(answer["text"], self.export("a.eq").stdout)

    def test_a_warning_names_its_fact(self):
        client = self.session()
        client.open(URI, DEEP)
        (warning,) = client.request(EXPORT, {"textDocument": {"uri": URI}})["warnings"]
        self.assertIn("`deep`", warning)

    def test_it_can_be_cancelled(self):
        client = self.session(initializationOptions={"budget": 10**15})
        client.open(URI, SLOW)
        request = client.send(EXPORT, {"textDocument": {"uri": URI}})
        client.notify("$/cancelRequest", {"id": request})
        self.assertEqual(client.response(request)["error"]["code"], REQUEST_CANCELLED)


if __name__ == "__main__":
    unittest.main()
