"""What `modulo check` does while it runs."""

import os
import pty
import select
import subprocess
import unittest
from pathlib import Path

from fixtures import ENDLESS, ENDLESS_SETTING, PROVED, Case
from lsp_client import PATIENCE_SECONDS, program

CORES = len(os.sched_getaffinity(0))


class LongCheck(Case):
    def on_terminal(self, *arguments):
        """Starts a check whose standard error is a terminal, and gives that terminal's other end."""
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        command = [program(), "check", "--budget", str(10**15), *arguments]
        environment = {**os.environ, "TERM": "xterm"}
        process = subprocess.Popen(
            command, cwd=self.folder, env=environment, stdout=subprocess.DEVNULL, stderr=terminal)
        os.close(terminal)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process, screen

    def wait_for(self, screen, text):
        shown = b""
        while text.encode() not in shown:
            self.assertTrue(select.select([screen], [], [], PATIENCE_SECONDS)[0], shown)
            shown += os.read(screen, 4096)
            self.assertLess(shown.count(b"\r"), 10 * PATIENCE_SECONDS, shown[-100:])

    def write_endless(self, name, count):
        self.write(name, PROVED + ENDLESS_SETTING + "".join(map(ENDLESS.format, range(count))))

    def running_threads(self, process):
        stats = [path.read_text() for path in Path(f"/proc/{process.pid}/task").glob("*/stat")]
        return sum(stat.rpartition(")")[2].split()[0] == "R" for stat in stats)

    def assert_every_core_works(self, jobs):
        process, screen = self.on_terminal(".")
        counts = []
        for _ in range(5):
            self.wait_for(screen, f"of {jobs} proofs")
            counts.append(self.running_threads(process))
        self.assertGreaterEqual(max(counts), CORES)

    def test_progress_shows_during_one_long_proof(self):
        self.write_endless("a.eq", 1)
        _, screen = self.on_terminal("--jobs", "1", "a.eq")
        self.wait_for(screen, "Checked 1 of 2 proofs and queries")

    def test_every_core_works_on_the_theorems_of_one_file(self):
        self.write_endless("a.eq", CORES)
        self.assert_every_core_works(CORES + 1)

    def test_every_core_works_across_files(self):
        for number in range(CORES):
            self.write_endless(f"{number}.eq", 1)
        self.assert_every_core_works(2 * CORES)


if __name__ == "__main__":
    unittest.main()
