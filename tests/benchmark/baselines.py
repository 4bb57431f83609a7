"""What the product is measured against."""

import csv
import shutil
import sqlite3
import time
import uuid
from contextlib import closing

from tests.benchmark.lists import LAST


def bare_import(file, database):
    """Seconds to read the list with csv and insert its vessels and surveys with sqlite3."""
    database.unlink(missing_ok=True)
    start = time.perf_counter()
    with file.open(encoding="utf-8", newline="") as lines:
        headings, *rows = csv.reader(lines)
    own = len(headings) - len(LAST)
    with closing(sqlite3.connect(database)) as connection, connection:
        columns = ", ".join(headings[:own])
        connection.execute(f"CREATE TABLE vessel ({columns}, PRIMARY KEY (registration))")
        connection.execute("CREATE TABLE survey (registration, kind, completed)")
        connection.execute("CREATE INDEX by_vessel ON survey (registration)")
        marks = ", ".join("?" * own)
        connection.executemany(f"INSERT INTO vessel VALUES ({marks})", (row[:own] for row in rows))
        connection.executemany(
            "INSERT INTO survey VALUES (?, ?, ?)",
            (
                (row[0], kind, day)
                for row in rows
                for kind, day in zip(LAST, row[own:], strict=True)
            ),
        )
    return time.perf_counter() - start


def taskwarrior(folder, count, overdue):
    """The command that exports so many overdue tasks of `count`; None without Taskwarrior."""
    if not shutil.which("task"):
        return None
    data, now = folder / "tasks", int(time.time())
    data.mkdir()
    with (data / "pending.data").open("w", encoding="utf-8") as tasks:
        for number in range(count):
            due = now + (-1 if number < overdue else 1) * 86400 * (2 + number % 300)
            tasks.write(
                f'[description:"KH-{100000 + number}-TS annual" due:"{due}" entry:"{now}" '
                f'modified:"{now}" status:"pending" uuid:"{uuid.uuid4()}"]\n'
            )
    (data / "taskrc").write_text(
        f"data.location={data}\ngc=off\nhooks=off\nverbose=nothing\n", encoding="utf-8"
    )
    return ["task", f"rc:{data / 'taskrc'}", "+OVERDUE", "export"]
