"""Print each figure beside its baseline from the same run: python -m tests.benchmark [SIZE...]

Linux only. It needs Debian's packages time and, for one baseline, taskwarrior.
"""

import json
import os
import platform
import sqlite3
import subprocess
import sys
import tempfile
import time
from datetime import UTC, datetime
from pathlib import Path
from statistics import median
from typing import NamedTuple

import pytest

from tests.benchmark import baselines, screens
from tests.benchmark.lists import dates_only, write_lists
from tests.helpers.mail_server import mail_server
from tests.support import PROGRAM

OWN_PACK = 'id = "tcvn-7111"\nextends = "tcvn-7111"\n'
OWN_PACK += '[annual]\nafter = 2\nbasis = "assumed"\nclause = "Benchmark"\n'


class Run(NamedTuple):
    seconds: float
    megabytes: float | None = None
    output: bytes = b""


def run(*command, times=1):
    """The whole process: its median time and its peak memory."""
    runs = []
    for _run in range(times):
        with tempfile.TemporaryFile() as output, tempfile.NamedTemporaryFile() as peak:
            # A child's own peak would start from this large process's, so a small one runs it.
            measured = ["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)]
            start = time.perf_counter()
            subprocess.run(measured, stdout=output, stderr=subprocess.DEVNULL, check=True)
            seconds = time.perf_counter() - start
            output.seek(0)
            runs.append(Run(seconds, int(peak.read()) / 1024, output.read()))
    return sorted(runs)[times // 2]


def build(folder, count):
    folder.mkdir()
    vessels, surveys = write_lists(folder, count, datetime.now(UTC).date())
    command = [*PROGRAM, "--db", folder / "register.db"]
    imported = run(*command, "import", "vessels", vessels)
    run(*command, "import", "surveys", surveys)
    return command, imported


def measure(folder, count, small_screen):
    """Yields the work, its run, its baseline's name and seconds, and the target."""
    command, imported = build(folder, count)
    register = folder / "register.db"
    dates = dates_only(folder / "vessels.csv")
    imported_dates = run(*PROGRAM, "--db", folder / "dates.db", "import", "vessels", dates)
    for work, file, result in (
        ("import", dates, imported_dates),
        ("import, with owners", folder / "vessels.csv", imported),
    ):
        bare = median(baselines.bare_import(file, folder / "bare.db") for _run in range(3))
        yield work, result, ("csv + sqlite3", bare), "15 ×, 500 MB"

    overdue = run(*command, "due", "--state", "overdue", "--format", "json", times=5)
    lines = len(json.loads(overdue.output))
    baseline = None
    if export := baselines.taskwarrior(folder, count, lines):
        tasks = run(*export, times=3)
        assert len(json.loads(tasks.output)) == lines
        baseline = (f"Taskwarrior, {lines} lines", tasks.seconds)
    yield "overdue as JSON", overdue, baseline, "0.75 ×"

    yield (
        "first screen",
        Run(screens.first_screen(register)),
        ("100 vessels", small_screen),
        "1.5 ×, 2 s",
    )
    for name, seconds in screens.keystrokes(register).items():
        yield f"{name}, p95", Run(seconds), None, "0.1 s"

    with pytest.MonkeyPatch.context() as environment, mail_server(environment) as mailbox:
        run(*command, "remind")
        assert mailbox.take()
        yield "sweep, nothing new", run(*command, "remind", times=5), None, "1 s"
        assert not mailbox.take()

    (folder / "own.toml").write_text(OWN_PACK, encoding="utf-8")
    yield "rule change", run(*command, "rules", "add", folder / "own.toml"), None, "20 s"


def report(work, result, baseline, target, smaller=None):
    memory = f"{result.megabytes:.0f} MB" if result.megabytes else ""
    against = (
        f"{result.seconds / baseline[1]:.2f} × {baseline[0]} ({baseline[1]:.3f} s)"
        if baseline
        else ""
    )
    growth = f"; time × {result.seconds / smaller.seconds:.1f}" if smaller else ""
    if smaller and result.megabytes:
        growth += f", memory × {result.megabytes / smaller.megabytes:.1f}"
    print(
        f"{work:22}{result.seconds:8.3f} s {memory:>7}  {against:46} target {target}{growth}",
        flush=True,
    )


def main(sizes):
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, "
        f"SQLite {sqlite3.sqlite_version}"
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ.update(SURVEY_MGR_HOME=name, SURVEY_MGR_LANG="en")
        # An installed program has its bytecode.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        sqlmodel = run(sys.executable, "-c", "import sqlmodel", times=11).seconds
        for option in "--help", "--version":
            report(option, run(*PROGRAM, option, times=11), ("import sqlmodel", sqlmodel), "0.5 ×")
        build(folder / "small", 100)
        small_screen = screens.first_screen(folder / "small" / "register.db")
        earlier = {}
        for count in sizes:
            print(f"\n{count:,} vessels, ten surveys each")
            for work, result, baseline, target in measure(folder / str(count), count, small_screen):
                report(work, result, baseline, target, earlier.get(work))
                earlier[work] = result


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [10_000, 100_000])
