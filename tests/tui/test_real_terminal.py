"""The real program on a pseudo-terminal: Vietnamese keyboards, and a battery that goes flat."""

import pytest

import survey_mgr as api
from survey_mgr import inspections
from tests.helpers.surveying import BOAT, add_due_vessel
from tests.helpers.terminal import program

pytest.importorskip("termios")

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


@pytest.fixture
def office(tmp_path):
    with api.open_register(tmp_path / "register.db", create=True) as register:
        add_due_vessel(register)
        yield register


def test_accents_typed_in_bursts_arrive_intact_in_the_search_a_line_and_a_note(office):
    with program(office.path) as terminal:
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
    with program(office.path) as terminal:
        terminal.expect(BOAT)
        terminal.send("s")
        terminal.expect("Start")
        terminal.send("\r" + "1" * 14 + "23" + "411\r")
        terminal.expect("17/36")
    with program(office.path) as terminal:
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
