import sqlite3
import stat
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing

import pytest

import survey_mgr as api
from db.engine import connections
from survey_mgr.backups import back_up, list_backups, restore
from tests.db.support import (
    WRECKS,
    before_restores,
    contents,
    contents_of,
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

AS_FIELD_FILE = """UPDATE meta SET value = 'laptop' WHERE key = 'copy_id';
    INSERT INTO meta VALUES ('checked_out', '2026-12-20T03:00:00+00:00')"""


def backed_up_then_changed(register, folder):
    backup = back_up(filled(register), folder / "backup.db").file
    api.fleet.add_vessel(register, "KH-1-TS")
    return backup


@pytest.fixture
def backup(file_register, tmp_path):
    return backed_up_then_changed(file_register, tmp_path)


def test_a_restore_keeps_what_it_replaces_and_can_be_undone(register, tmp_path):
    backup = backed_up_then_changed(register, tmp_path)
    later, untouched = contents(register), backup.read_bytes()
    restored = restore(register, backup)
    assert (restored.vessels, restored.warnings) == (12, ())
    assert before_restores(contents(register)) == contents_of(backup)
    assert backup.read_bytes() == untouched
    api.fleet.add_vessel(register, "KH-2-TS")
    undone = restore(register, restored.kept)
    assert before_restores(contents(register)) == later
    assert {each.file for each in list_backups(register)} == {restored.kept, undone.kept}


def test_a_missing_register_is_restored(backup, location):
    target = location.replace("register.db", "new folder/register.db")
    assert restore(target, backup).kept is None
    with api.open_register(target) as register:
        assert before_restores(contents(register)) == contents_of(backup)
        api.fleet.add_vessel(register, "KH-2-TS")


@pytest.mark.parametrize("wreck", WRECKS)
def test_a_corrupt_register_is_restored_and_its_remains_are_kept(file_register, backup, wreck):
    path = file_register.path
    WRECKS[wreck](path)
    remains = path.read_bytes()
    kept = restore(path, backup).kept
    assert before_restores(contents_of(path)) == contents_of(backup)
    # SQLite keeps its own counters in a file's first hundred bytes.
    assert kept.read_bytes()[100:] == remains[100:] and kept.stat().st_size == len(remains)


def test_a_register_that_lost_a_table_is_restored(register, tmp_path):
    backup = backed_up_then_changed(register, tmp_path)
    tamper(register, "DROP TABLE meta", "ALTER TABLE vessel DROP COLUMN gear")
    kept = restore(register, backup).kept
    assert before_restores(contents(register)) == contents_of(backup)
    with closing(sqlite3.connect(kept)) as replaced:
        assert replaced.execute("SELECT count(*) FROM vessel").fetchone() == (13,)


def test_a_change_cut_short_is_undone_before_the_register_is_kept(file_register, backup):
    later = contents(file_register)
    leave_hot_journal(file_register.path)
    assert contents_of(restore(file_register.path, backup).kept) == later
    assert before_restores(contents(file_register)) == contents_of(backup)


def test_the_journal_of_a_lost_register_is_not_played_into_the_restored_one(file_register, backup):
    journal = leave_hot_journal(file_register.path)
    pages = journal.read_bytes()
    file_register.path.unlink()
    assert restore(file_register.path, backup).kept is None
    assert not journal.exists() and pages in files_in(backup.parent).values()
    assert before_restores(contents(file_register)) == contents_of(backup)


def test_a_backup_with_a_change_cut_short_is_restored_without_it(file_register, backup):
    whole = contents_of(backup)
    journal = leave_hot_journal(backup)
    before = backup.read_bytes(), journal.read_bytes()
    restore(file_register, backup)
    assert before_restores(contents(file_register)) == whole
    assert (backup.read_bytes(), journal.read_bytes()) == before


def replaced_by_a_folder(path):
    path.unlink()
    path.mkdir()


BAD_BACKUPS = {
    **{name: (wreck, "damaged") for name, wreck in WRECKS.items()},
    "missing": (lambda path: path.unlink(), "no file"),
    "empty": (lambda path: path.write_bytes(b""), "not a survey-mgr register"),
    "a folder": (replaced_by_a_folder, "not a survey-mgr register"),
    "no register": (lambda path: sql(path, "DROP TABLE register_format"), "not a survey-mgr"),
    "newer": (lambda path: sql(path, "UPDATE register_format SET version_num = '9999'"), "newer"),
    "a table short": (lambda path: sql(path, "DROP TABLE damage"), "damaged"),
    "a broken link": (lambda path: sql(path, "DELETE FROM owner"), "damaged"),
    "a broken date": (lambda path: sql(path, "UPDATE survey SET completed = 'soon'"), "damaged"),
    "a field file": (lambda path: sql(path, AS_FIELD_FILE), "Check it in"),
}


@pytest.mark.parametrize("fault", BAD_BACKUPS)
def test_a_bad_backup_is_refused_by_name_and_nothing_changes(file_register, backup, fault):
    spoil, message = BAD_BACKUPS[fault]
    spoil(backup)
    before = files_in(backup.parent)
    with pytest.raises(api.SurveyMgrError, match=message) as refusal:
        restore(file_register, backup)
    assert str(backup) in str(refusal.value)
    assert files_in(backup.parent) == before


@pytest.mark.parametrize("dry_run", [False, True])
@pytest.mark.parametrize(
    "script, message",
    [
        ("DROP TABLE register_format", "not a survey-mgr register"),
        ("UPDATE register_format SET version_num = '9999'", "newer"),
    ],
)
def test_no_other_database_is_restored_over(file_register, backup, script, message, dry_run):
    before = files_in(sql(file_register.path, script).parent)
    with pytest.raises(api.RegisterError, match=message):
        restore(file_register.path, backup, dry_run=dry_run)
    assert files_in(backup.parent) == before


def test_a_spreadsheet_named_by_a_slip_is_not_restored_over(backup, tmp_path):
    (tmp_path / "list.xlsx").write_bytes(b"PK\x03\x04" + bytes(900))
    before = files_in(tmp_path)
    with pytest.raises(api.RegisterError, match="not a survey-mgr register"):
        restore(tmp_path / "list.xlsx", backup)
    assert files_in(tmp_path) == before


def test_a_field_file_is_checked_in_again_after_a_restore(register, tmp_path, clock):
    backup = back_up(filled(register), tmp_path / "backup.db").file
    number = min(registrations(register))
    api.fleet.edit_vessel(register, number, gear="lưới vây")
    field = api.field.check_out(register, tmp_path / "field.db", vessels=number).file
    with api.open_register(field, clock=clock) as laptop:
        survey = api.surveys.record_survey(laptop, number, "occasional", on="2026-12-19")
    api.field.check_in(register, field)
    restore(register, backup)
    assert [api.field.check_in(register, field).surveys for _time in range(2)] == [1, 0]
    assert api.fleet.vessel_status(register, number).surveys[0].id == survey.id


def test_a_register_is_not_restored_from_itself(file_register, backup):
    with pytest.raises(api.Refused, match="the register itself"):
        restore(file_register, file_register.path)


def test_a_trial_warns_of_another_offices_backup_and_changes_nothing(backup, tmp_path):
    with api.open_register(tmp_path / "other.db", create=True) as other:
        before = files_in(filled(other, 1).path.parent)
        [warning] = restore(other, backup, dry_run=True).warnings
    assert "another register" in warning
    assert files_in(tmp_path) == before


def test_a_laptop_restores_its_own_field_file(file_register, backup):
    for file in backup, file_register.path:
        sql(file, AS_FIELD_FILE)
    restore(file_register, backup)
    assert before_restores(contents(file_register)) == contents_of(backup)


def test_a_busy_register_is_not_restored_over(register, tmp_path, monkeypatch):
    backup = backed_up_then_changed(register, tmp_path)
    monkeypatch.setattr(connections, "BUSY_SECONDS", 0.05)
    with register.database.writing(), pytest.raises(api.RegisterError, match="busy"):
        restore(register, backup)
    assert "KH-1-TS" in registrations(register) and list_backups(register) == []


def test_whoever_comes_during_a_restore_waits_and_finds_it_whole(register, tmp_path):
    backup = backed_up_then_changed(register, tmp_path)
    expected, others = registrations(register) - {"KH-1-TS"}, []

    def arrive(_done, _total):
        if not others:
            others.append(pool.submit(registrations, register))
            others.append(pool.submit(api.fleet.add_vessel, register, "KH-2-TS"))
            assert not wait(others, timeout=0.3).done

    with ThreadPoolExecutor() as pool:
        restore(register, backup, progress=arrive)
    seen, _receipt = (other.result() for other in others)
    assert seen - {"KH-2-TS"} == expected
    assert registrations(register) == expected | {"KH-2-TS"}


def test_nothing_is_replaced_unless_it_can_be_kept(file_register, backup):
    api.backups.backups_folder(file_register).write_text("in the way", encoding="utf-8")
    before = files_in(backup.parent)
    with pytest.raises(api.FileError, match="must first be kept"):
        restore(file_register, backup)
    assert files_in(backup.parent) == before


@posix_only
def test_a_restored_register_keeps_its_permissions(file_register, backup):
    file_register.path.chmod(0o660)
    restore(file_register, backup)
    assert stat.S_IMODE(file_register.path.stat().st_mode) == 0o660


@posix_only
def test_a_read_only_register_is_not_restored_over(file_register, backup):
    file_register.path.chmod(0o400)
    before = files_in(backup.parent)
    refused = run("--db", file_register.path, "restore", backup, program=unprivileged())
    assert refused.returncode == 1 and "may read the register" in refused.stderr
    assert files_in(backup.parent) == before
