"""The real program on a pseudo-terminal: Vietnamese keyboards, and a battery that goes flat."""

import os
import re
import select
import subprocess
import time
from contextlib import contextmanager

import pytest

import survey_mgr as api
from survey_mgr import inspections
from tests.support import PROGRAM
from tests.surveying import BOAT, add_due_vessel

pty = pytest.importorskip("pty")
termios = pytest.importorskip("termios")

# What UniKey sends for “Kiểm định”: each accent is backspaces and new letters in one write.
BURSTS = (
    "K",
    "i",
    "e",
    "\x7fê",
    "m",
    "\x7f\x7fểm",
    " ",
    "d",
    "\x7fđ",
    "i",
    "n",
    "h",
    "\x7f\x7f\x7fịnh",
)
SAVE = "\x13"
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

    def expect(self, words):
        self.until(lambda: words in self._text())
        self._output = b""

    def _text(self):
        return _ESCAPES.sub("", self._output.decode(errors="replace"))

    def _read(self, seconds):
        if select.select([self._master], [], [], seconds)[0]:
            self._output += os.read(self._master, 1 << 16)


@contextmanager
def program(register):
    """It is killed when the block ends, with no chance to tidy up."""
    master, slave = pty.openpty()
    termios.tcsetwinsize(slave, (24, 80))
    environment = os.environ | {"TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24"}
    command = [*PROGRAM, "--db", register.path]
    with subprocess.Popen(command, stdin=slave, stdout=slave, stderr=slave, env=environment) as run:
        try:
            yield Terminal(master)
        finally:
            run.kill()
            os.close(master)
            os.close(slave)


@pytest.fixture
def office(tmp_path):
    with api.open_register(tmp_path / "register.db", create=True) as register:
        add_due_vessel(register)
        yield register


def test_accents_typed_in_bursts_arrive_intact_in_the_search_a_line_and_a_note(office):
    with program(office) as terminal:
        terminal.expect(BOAT)
        terminal.send("s")
        terminal.expect("Start")
        # From the Start button, back to Place, whose text is replaced.
        terminal.send("\x1b[Z", *BURSTS, "\r", "5", *BURSTS, SAVE, "1")
        # And with no pause at all, as over a slow line.
        terminal.send("5" + "".join(BURSTS) + SAVE + "2")
        terminal.expect("2/36")
        terminal.send("\x1b")
        terminal.expect("Quit")
        terminal.send("/" + BURSTS[0], *BURSTS[1:])
        terminal.expect("Kiểm định")
    draft = inspections.get_inspection(office, BOAT)
    assert [draft.place, *(answer.note for answer in draft.answers.values())] == ["Kiểm định"] * 3


def test_a_survey_killed_midway_is_offered_again_with_nothing_missing(office):
    with program(office) as terminal:
        terminal.expect(BOAT)
        terminal.send("s")
        terminal.expect("Start")
        terminal.send("\r" + "1" * 14 + "23" + "411\r")
        terminal.expect("17/36")
    with program(office) as terminal:
        terminal.expect("17/36 answered")
        id = inspections.get_inspection(office, BOAT).id
        terminal.send("\r" + "1" * 19 + "\r" + SAVE)
        terminal.expect("cannot be changed")
        terminal.send("\r")
        terminal.expect("locked")
    record = inspections.get_inspection(office, id)
    marks = "".join(answer.mark[0] for answer in record.answers.values())
    assert (record.result, marks) == ("conditional", "s" * 14 + "dnd" + "s" * 19)
    assert record.answer("lifejackets").readings == {"lifejackets": 11}
