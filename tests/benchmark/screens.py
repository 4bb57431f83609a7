"""The app's times, from a key sent to the real program to the new text on its terminal."""

import time
from statistics import median, quantiles

from tests.helpers.terminal import program

A_ROW = "-TS"
DOWN, PAGE_DOWN, ESCAPE, SAVE = "\x1b[B", "\x1b[6~", "\x1b", "\x13"


def first_screen(path):
    def once():
        start = time.perf_counter()
        with program(path) as terminal:
            terminal.until(lambda: terminal.shows(A_ROW) and terminal.shows("All "))
            return time.perf_counter() - start

    return median(once() for _run in range(5))


def keystrokes(path):
    """The 95th percentile of each kind of key, in seconds."""
    with program(path) as terminal:
        terminal.expect("All ")
        times = {
            "search keystroke": list(_searching(terminal)),
            "filter": list(_filtering(terminal)),
            "next page": [terminal.seconds_to_show(PAGE_DOWN, A_ROW) for _page in range(40)],
            "saved answer": list(_answering(terminal)),
        }
    return {
        name: quantiles(seconds, n=20, method="inclusive")[-1] for name, seconds in times.items()
    }


def _searching(terminal):
    for text in "104217", "nguyen", "hon", "0001003", "cuong", "kh-1090", "dung":
        terminal.send("/")
        for letter in text:
            yield terminal.seconds_to_show(letter, A_ROW)
        terminal.seconds_to_show(ESCAPE, "Needs attention")


def _filtering(terminal):
    """Each choice is its entry in the form, its place in that entry's list, and its word."""
    choices = [
        (0, 1, "All vessels"),
        (0, 4, "Overdue"),
        (0, 7, "Upcoming"),
        (1, 1, "Annual"),
        (1, 3, "Docking"),
    ]
    choices += [(2, 1, "Đá Bạc"), (2, 2, "Hòn Rớ"), (3, 1, "tcvn-7111")]
    for entry, option, word in choices * 3:
        terminal.seconds_to_show("f", "Ctrl+S")
        for key in ["\t"] * entry + ["\r", *[DOWN] * option, "\r"]:
            terminal.seconds_to_show(key, "")
        yield terminal.seconds_to_show(SAVE, f"{word} · worst")
        terminal.seconds_to_show(ESCAPE, "Needs attention · worst")


def _answering(terminal):
    terminal.seconds_to_show("s", "Start")
    terminal.seconds_to_show("\r", "0/")
    for done in range(1, 31):
        yield terminal.seconds_to_show("1", f" {done}/")
