"""Run `survey finish` on copies of a register, killing each process at a random point.

The processes are forked, so that the kills fall in the work and not in Python's start.
"""

import os
import random
import shutil
import signal
import sys
import time
from pathlib import Path

from sqlalchemy import Engine, event

from tui.main import main


def finish(copy, *more):
    return main(["--db", str(copy), "survey", "finish", sys.argv[2], *more])


def killed(name, arm):
    copy = Path(sys.argv[1]).with_name(f"killed-{name}.db")
    shutil.copy(sys.argv[1], copy)
    if child := os.fork():
        return os.WIFSIGNALED(os.waitpid(child, 0)[1])
    arm()
    os._exit(finish(copy))


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def at_statement(number):
    counter = iter(range(sys.maxsize))
    event.listen(Engine, "after_cursor_execute", lambda *_: next(counter) == number and die())


def in_the_commit(seconds):
    # An alarm that has no handler ends the process wherever it is, even inside SQLite.
    event.listen(Engine, "commit", lambda _: signal.setitimer(signal.ITIMER_REAL, seconds))


if __name__ == "__main__":
    statements, commits, chance = [], [], random.Random(7111)
    event.listen(Engine, "after_cursor_execute", lambda *call: statements.append(call[2]))
    event.listen(Engine, "commit", lambda _: commits.append(time.perf_counter()))
    whole = Path(sys.argv[1]).with_name("killed-never.db")
    shutil.copy(sys.argv[1], whole)
    assert finish(whole) == 0
    commit_seconds = time.perf_counter() - commits[-1]
    writes = [n for n, sql in enumerate(statements) if sql.startswith(("INSERT", "UPDATE"))]
    for number in {*writes, *chance.sample(range(writes[-1]), 4)}:
        assert killed(number, lambda number=number: at_statement(number))
    for number in range(6):
        delay = chance.uniform(1e-5, commit_seconds)
        killed(f"commit-{number}", lambda delay=delay: in_the_commit(delay))
