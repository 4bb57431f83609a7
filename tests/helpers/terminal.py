"""The real program on a pseudo-terminal. POSIX only."""

import os
import re
import select
import subprocess
import time
from contextlib import contextmanager

from tests.support import PROGRAM

_PATIENCE_SECONDS = 60
_ESCAPES = re.compile(r"\x1b[\[\]][0-9;?<>=$]*[a-zA-Z]")


class Terminal:
    def __init__(self, master):
        self._master, self._output = master, b""

    def send(self, *bursts):
        for burst in bursts:
            os.write(self._master, burst.encode())
            self._read(0.02)

    def until(self, happened):
        give_up = time.monotonic() + _PATIENCE_SECONDS
        while not happened():
            assert time.monotonic() < give_up, self._text()[-3000:]
            self._read(0.05)

    def shows(self, words):
        return words in self._text()

    def expect(self, words):
        self.until(lambda: self.shows(words))
        self._output = b""

    def seconds_to_show(self, keys, words):
        """From the keys to the words, once the screen has gone quiet."""
        while select.select([self._master], [], [], 0.2)[0]:
            self._read(0)
        self._output, start = b"", time.perf_counter()
        os.write(self._master, keys.encode())
        self.expect(words)
        return time.perf_counter() - start

    def _text(self):
        return _ESCAPES.sub("", self._output.decode(errors="replace"))

    def _read(self, seconds):
        if select.select([self._master], [], [], seconds)[0]:
            self._output += os.read(self._master, 1 << 16)


@contextmanager
def program(path):
    """It is killed when the block ends, with no chance to tidy up."""
    import pty
    import termios

    master, slave = pty.openpty()
    termios.tcsetwinsize(slave, (24, 80))
    environment = os.environ | {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24"}
    command = [*PROGRAM, "--db", path]
    with subprocess.Popen(command, stdin=slave, stdout=slave, stderr=slave, env=environment) as run:
        try:
            yield Terminal(master)
        finally:
            run.kill()
            os.close(master)
            os.close(slave)
