"""The real command, killed without warning."""

import random
import shutil
import subprocess
import sys

import survey_mgr as api
from survey_mgr import field, fleet, inspections
from tests.db.support import contents, contents_of, posix_only
from tests.survey_mgr.field.support import A, laptop_of, opened, picture, short_draft, sign, stocked

# The command itself, with a watch on its writes to the office's file. A tiny cache makes SQLite
# spill them into that file, as a large check-in does.
DOOMED = """
import os, signal, sys
from db.engine import connections
from tui.main import main
office, left, connect = sys.argv[1], int(sys.argv[2]), connections.connect_sqlite
def watch(statement):
    global left
    left -= statement.startswith(("INSERT", "UPDATE", "DELETE", "COMMIT"))
    if left == 0:
        os.kill(os.getpid(), signal.SIGKILL)
def watched(path, **options):
    connection = connect(path, **options)
    if str(path) == office:
        connection.execute("PRAGMA cache_size = 1")
        connection.set_trace_callback(watch)
    return connection
connections.connect_sqlite, connections.widen_cache = watched, lambda connection: None
code = main(["--db", office, *sys.argv[3:]])
print(int(sys.argv[2]) - left)
sys.exit(code)
"""


def check_in_until(write, office, file):
    command = [sys.executable, "-c", DOOMED, office, str(write), "field", "checkin", file]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def outcome(register):
    waiting = [(each.office, each.field) for each in field.list_conflicts(register)]
    sizes = {name: len(rows) for name, rows in contents(register).items()}
    return fleet.list_vessels(register), waiting, sizes


@posix_only
def test_a_check_in_that_is_killed_is_all_there_or_not_there_at_all(file_register, tmp_path):
    office = stocked(file_register)
    laptop = laptop_of(office, tmp_path / "f.db")
    for register, name in (office, "Office"), (laptop, "Laptop"):
        fleet.edit_vessel(register, A, name=name)
        fleet.add_vessel(register, "KH-8-TS", owner="Hồ Dũng")
    id, item, _other = short_draft(laptop)
    inspections.answer_item(laptop, id, item, "deficient")
    inspections.add_photo(laptop, id, item, picture(tmp_path))
    sign(laptop, id)
    before, offered = contents(office), laptop.path.read_bytes()

    whole = shutil.copy(office.path, tmp_path / "whole.db")
    writes = int(check_in_until(10**6, whole, laptop.path).stdout.split()[-1])
    half_written = 0
    for write in (*random.Random(6).sample(range(1, writes), 4), writes):
        victim = shutil.copy(office.path, tmp_path / f"killed-{write}.db")
        assert check_in_until(write, victim, laptop.path).returncode == -9
        half_written += victim.read_bytes() != office.path.read_bytes()
        assert contents_of(victim) == before
        field.check_in(again := opened(victim), laptop.path)
        assert outcome(again) == outcome(opened(whole)) and api.integrity.check(again).sound
    assert half_written and laptop.path.read_bytes() == offered
