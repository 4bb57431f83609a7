"""Ways to look inside a register, to break one, and to be a user without privileges."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from sqlalchemy import select

import survey_mgr as api
from db.journal.altered_records import find_alterations, set_digests
from db.tables import metadata
from tests.support import PROGRAM

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions or signals")


def contents(register):
    """Every row of every table."""
    with register.reading() as connection:
        return {
            table.name: sorted(map(tuple, connection.execute(select(table))), key=repr)
            for table in metadata.sorted_tables
        }


def contents_of(location):
    with api.open_register(location) as register:
        return contents(register)


def before_restores(rows):
    """Some `contents`, without the two marks that each restore leaves."""
    return rows | {
        "journal": [row for row in rows["journal"] if "register.restore" not in row],
        "meta": [row for row in rows["meta"] if row[0] != "restores"],
    }


def filled(register, vessels=12):
    api.demo.fill_with_demo(register, vessels=vessels)
    return register


def registrations(register):
    return {vessel.registration for vessel in api.fleet.list_vessels(register)}


def tamper(register, *statements):
    """As another program would: no journal, no derived rows and, on SQLite, no foreign keys."""
    with register.database.location.transaction(write=True, foreign_keys=False) as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)
        connection.commit()


def redigest(connection):
    """As a release does that writes what this one would not."""
    set_digests(connection, find_alterations(connection))


def sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)
    return path


def overwrite(path, offset, content):
    with path.open("rb+") as file:
        file.seek(offset)
        file.write(content)


def ruin_table(path, table="survey"):
    """One page lost in the middle: the file still opens."""
    with closing(sqlite3.connect(path)) as connection:
        [[page]] = connection.execute("SELECT rootpage FROM sqlite_master WHERE name = ?", [table])
        [[size]] = connection.execute("PRAGMA page_size")
    overwrite(path, (page - 1) * size, b"\xff" * size)


# Ways in which a register's file goes bad.
WRECKS = {
    "first page zeroed": lambda path: overwrite(path, 0, bytes(4096)),
    "schema overwritten": lambda path: overwrite(path, 100, b"\xff" * 3000),
    "cut in half": lambda path: os.truncate(path, path.stat().st_size // 2),
    "cut to one byte": lambda path: os.truncate(path, 1),
    "a page lost": ruin_table,
}

_CUT_SHORT = """
import os, sqlite3, sys
connection = sqlite3.connect(sys.argv[1], isolation_level=None)
connection.executescript('''PRAGMA cache_size = 1; BEGIN; DELETE FROM survey;
    UPDATE vessel SET name = hex(randomblob(20000));''')
os._exit(0)
"""


def leave_hot_journal(path):
    """A real crash, with half a change in the file and the old pages in the journal."""
    before = path.read_bytes()
    subprocess.run([sys.executable, "-c", _CUT_SHORT, path], check=True)
    journal = path.with_name(f"{path.name}-journal")
    assert journal.stat().st_size and path.read_bytes() != before
    return journal


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def run(*arguments, program=PROGRAM, **options):
    command = [*program, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert "Traceback" not in done.stderr, done.stderr
    return done


def unprivileged(program=PROGRAM):
    """Root reads and writes anything, unless it gives up its capabilities."""
    if os.geteuid() != 0:
        return program
    drop = ["setpriv", "--bounding-set=-all", "--inh-caps=-all"]
    if not shutil.which(drop[0]) or subprocess.run([*drop, "true"]).returncode:
        pytest.skip("root cannot give up its privileges here")
    return [*drop, *program]
