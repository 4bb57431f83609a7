"""Whatever --db names, the user is told what is wrong with it, and it is not made worse."""

import sqlite3
import stat
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

import survey_mgr as api
from db.engine import connections
from tests.db.support import (
    WRECKS,
    contents,
    files_in,
    filled,
    leave_hot_journal,
    posix_only,
    registrations,
    run,
    sql,
    tamper,
    unprivileged,
)

ADD = ("vessel", "add", "KH-1-TS")


@pytest.fixture
def path(file_register):
    return filled(file_register).path


@pytest.mark.parametrize(
    "content", [b"\n", b"registration,name\n" * 200, b"PK\x03\x04" + bytes(5000)]
)
def test_a_file_that_is_no_database_is_left_alone(cli, tmp_path, content):
    file = tmp_path / "list.csv"
    file.write_bytes(content)
    for command in ("due",), ADD, ("check",), ("demo", "--no-ui"):
        assert "is not a survey-mgr register" in cli("--db", file, *command, code=1).err
    assert files_in(tmp_path) == {file: content}


def test_another_programs_database_is_left_alone(cli, tmp_path):
    file = sql(tmp_path / "other.db", "CREATE TABLE vessel (id); CREATE TABLE alembic_version (v)")
    before = files_in(tmp_path)
    assert "is not a survey-mgr register" in cli("--db", file, *ADD, code=1).err
    assert files_in(tmp_path) == before


def test_a_folder_is_named_as_one(cli, tmp_path):
    assert "is a folder" in cli("--db", tmp_path, *ADD, code=1).err


def test_a_register_from_a_newer_release_is_refused(register, location):
    tamper(filled(register), "UPDATE register_format SET version_num = '9999'")
    with pytest.raises(api.RegisterError, match=r"newer survey-mgr \(format 9999\)"):
        api.open_register(location)
    with pytest.raises(api.RegisterError, match="newer"):
        api.fleet.add_vessel(register, "KH-1-TS")


def test_a_newer_file_keeps_every_byte(cli, path):
    before = files_in(sql(path, "UPDATE register_format SET version_num = '9999'").parent)
    for command in ("due",), ADD, ("check", "--rebuild"), ("backup", path.parent / "copy.db"):
        assert "newer" in cli(*command, code=1).err
    assert files_in(path.parent) == before


def test_a_register_that_lost_its_format_is_damaged_not_newer(cli, path):
    sql(path, "DELETE FROM register_format")
    assert "is damaged" in cli("due", code=1).err


@pytest.mark.parametrize("wreck", WRECKS)
def test_a_corrupt_register_says_so_and_keeps_every_byte(cli, file_register, path, wreck):
    number = min(registrations(file_register))
    WRECKS[wreck](path)
    before = files_in(path.parent)
    record = ("survey", "record", number, "occasional", "--on", "2026-01-05")
    for command in ("vessel", "show", number), record, ("backup", path.parent / "copy.db"):
        message = cli(*command, code=1).err
        assert "damaged" in message and "restore a backup" in message
    assert files_in(path.parent) == before


@pytest.mark.parametrize("table, column", [("obligation", "due"), ("survey", "completed")])
def test_a_spoilt_date_is_no_traceback(cli, path, table, column):
    sql(path, f"UPDATE {table} SET {column} = '2026-1x-01'")
    past = ["--as-of", "2020-01-01"] if table == "survey" else []
    assert "holds a damaged value" in cli("due", "--all", *past, code=1).err


def test_a_fault_in_the_program_is_not_blamed_on_the_register(file_register, path):
    with pytest.raises(KeyError), file_register.reading():
        raise KeyError


@pytest.mark.parametrize("lock, command", [("IMMEDIATE", ADD), ("EXCLUSIVE", ("due",))])
def test_a_locked_register_asks_for_patience(cli, path, monkeypatch, lock, command):
    monkeypatch.setattr(connections, "BUSY_SECONDS", 0.05)
    before = files_in(path.parent)
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute(f"BEGIN {lock}")
        assert "busy in another program" in cli(*command, code=1).err
    assert files_in(path.parent) == before


def test_a_writer_holds_up_other_writers_but_no_reader(register, monkeypatch):
    before = registrations(filled(register))
    monkeypatch.setattr(connections, "BUSY_SECONDS", 0.05)
    with register.database.writing() as connection:
        connection.exec_driver_sql("DELETE FROM summary")
        assert registrations(register) == before
        with pytest.raises(api.RegisterError, match="busy"):
            api.fleet.add_vessel(register, "KH-1-TS")
        connection.rollback()


def test_a_full_database_loses_nothing(file_register, path):
    before = files_in(path.parent)
    with (
        pytest.raises(api.RegisterError, match="is full"),
        file_register.database.writing() as connection,
    ):
        connection.exec_driver_sql("PRAGMA max_page_count = 1")
        connection.exec_driver_sql("UPDATE vessel SET name = hex(randomblob(50000))")
    assert files_in(path.parent) == before


@posix_only
def test_a_disk_that_takes_no_more_loses_nothing(path, tmp_path):
    import resource

    before, size = files_in(tmp_path), path.stat().st_size

    def with_room_for(size, *command):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

        return run("--db", path, *command, preexec_fn=limit)

    refused = with_room_for(1000, *ADD)
    assert refused.returncode == 1 and f"The disk that holds {path}" in refused.stderr
    refused = with_room_for(size // 2, "backup", tmp_path / "usb.db")
    assert refused.returncode == 1 and f"disk that holds {tmp_path / 'usb.db'}" in refused.stderr
    assert files_in(tmp_path) == before


@posix_only
@pytest.mark.parametrize("file_mode, folder_mode", [(0o400, 0o700), (0o600, 0o500)])
def test_a_read_only_register_answers_and_is_not_changed(cli, path, file_mode, folder_mode):
    past = ("due", "--all", "--as-of", "2024-06-01", "--format", "json")
    expected, before = cli(*past).out, files_in(path.parent)
    path.chmod(file_mode)
    path.parent.chmod(folder_mode)
    try:
        assert run(*past, program=unprivileged()).stdout == expected
        refused = run(*ADD, program=unprivileged())
    finally:
        path.parent.chmod(0o700)
    assert refused.returncode == 1 and "may read the register" in refused.stderr
    assert files_in(path.parent) == before


@posix_only
def test_a_register_that_may_not_be_read_is_not_taken_for_missing(path):
    path.chmod(0)
    assert "cannot be opened" in run("--db", path, *ADD, program=unprivileged()).stderr


def test_a_change_cut_short_is_undone_by_the_next_reader(file_register, path):
    before = contents(file_register)
    journal = leave_hot_journal(path)
    assert contents(file_register) == before
    assert not journal.exists()


@posix_only
def test_a_new_register_is_readable_by_its_owner_only(path):
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_a_first_change_that_is_refused_or_only_tried_leaves_no_file(file_register, tmp_path):
    with pytest.raises(api.InvalidInput):
        api.fleet.add_vessel(file_register, "KH-1-TS", rules="no-such-pack")
    with file_register.writing("trial", dry_run=True):
        pass
    assert files_in(tmp_path) == {}


def test_a_refused_first_change_does_not_take_away_the_file_from_the_next(file_register):
    def refused(inside):
        with pytest.raises(api.Refused), file_register.writing("refused"):
            inside.set()
            threading.Event().wait(0.02)
            raise api.Refused("no")

    with ThreadPoolExecutor() as pool:
        for _round in range(5):
            first = pool.submit(refused, inside := threading.Event())
            inside.wait()
            api.fleet.add_vessel(file_register, "KH-1-TS")
            first.result()
            assert registrations(file_register) == {"KH-1-TS"}
            file_register.path.unlink()


def test_several_can_start_one_register_at_once(register):
    numbers = {f"KH-{n}-TS" for n in range(6)}
    with ThreadPoolExecutor(len(numbers)) as pool:
        list(pool.map(lambda number: api.fleet.add_vessel(register, number), numbers))
    assert registrations(register) == numbers


def test_a_reader_sees_one_moment(postgresql):
    with api.open_register(postgresql, create=True) as register:
        api.fleet.add_vessel(register, "KH-1-TS")
        with register.reading() as connection:
            api.fleet.add_vessel(register, "KH-2-TS")
            assert connection.exec_driver_sql("SELECT count(*) FROM vessel").scalar() == 1


def test_opening_a_current_register_does_not_load_alembic(path):
    script = "import sys, survey_mgr; survey_mgr.open_register(sys.argv[1]); print(*sys.modules)"
    loaded = run(path, program=[sys.executable, "-c", script]).stdout.split()
    assert "sqlalchemy" in loaded and "alembic" not in loaded and "psycopg" not in loaded
