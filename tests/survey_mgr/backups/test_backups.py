import os
import shutil
import stat
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import survey_mgr as api
from db.queries.meta import CHECKED_OUT, COPY_ID, set_meta
from survey_mgr.backups import back_up, backups_folder, copy_register, daily_backup, list_backups
from tests.db.support import (
    contents,
    contents_of,
    files_in,
    filled,
    posix_only,
    registrations,
    ruin_table,
    sql,
    tamper,
)


def names_in(register):
    return sorted(file.name for file in backups_folder(register).iterdir())


def test_a_backup_is_one_sqlite_file_with_every_row(register, tmp_path):
    folder, steps = tmp_path / "usb", []
    folder.mkdir()
    backup = back_up(
        filled(register), folder / "sổ 100% #1.db", progress=lambda *s: steps.append(s)
    )
    assert list(folder.iterdir()) == [backup.file]
    assert backup.size == backup.file.stat().st_size
    assert contents_of(backup.file) == contents(register)
    assert steps[-1][0] == steps[-1][1] > 0


@posix_only
def test_a_backup_is_readable_by_its_owner_only(file_register, tmp_path):
    for backup in back_up(filled(file_register), tmp_path / "b.db"), daily_backup(file_register):
        assert stat.S_IMODE(backup.file.stat().st_mode) == 0o600


def test_a_backup_taken_while_others_write_is_of_one_moment(register, tmp_path):
    filled(register)
    enough = threading.Event()

    def write():
        for n in range(10**6):
            if enough.wait(0.002):
                return
            api.fleet.add_vessel(
                register, f"KH-{n}-TS", owner=f"Chủ {n}", class_expiry="2028-01-01"
            )

    with ThreadPoolExecutor() as pool:
        writer, sizes = pool.submit(write), set()
        try:
            while len(sizes) < 3 and not writer.done():
                with api.open_register(back_up(register, tmp_path / "b.db").file) as copy:
                    assert api.integrity.check(copy).sound
                    sizes.add(len(registrations(copy)))
        finally:
            enough.set()
        writer.result()


def test_a_folder_gets_a_backup_named_by_the_day(file_register, tmp_path):
    assert back_up(filled(file_register), tmp_path).file == tmp_path / "survey-mgr-2026-12-20.db"


def test_a_backup_replaces_an_earlier_one(register, tmp_path):
    back_up(filled(register), tmp_path / "b.db")
    api.fleet.add_vessel(register, "KH-1-TS")
    assert contents_of(back_up(register, tmp_path / "b.db").file) == contents(register)


def the_register(register, target):
    return register.path


def a_link_to_it(register, target):
    os.link(register.path, target)


def its_journal(register, target):
    return f"{register.path}-journal"


def a_spreadsheet(register, target):
    target.write_bytes(b"PK\x03\x04" + bytes(900))


def another_database(register, target):
    sql(target, "CREATE TABLE invoice (id)")


def another_register(register, target):
    with api.open_register(target, create=True) as other:
        filled(other, 1)


def a_copy_that_was_worked_in(register, target):
    with api.open_register(shutil.copy(register.path, target)) as other:
        api.fleet.add_vessel(other, "KH-1-TS")


def a_field_file(register, target):
    with (
        api.open_register(shutil.copy(register.path, target)) as other,
        other.database.writing() as connection,
    ):
        set_meta(connection, COPY_ID, "laptop")
        set_meta(connection, CHECKED_OUT, "2026-12-20T03:00:00+00:00")


def a_journal_without_its_file(register, target):
    target.with_name(f"{target.name}-journal").write_bytes(b"old pages")


@pytest.mark.parametrize(
    "make",
    [
        the_register,
        a_link_to_it,
        its_journal,
        a_spreadsheet,
        another_database,
        another_register,
        a_copy_that_was_worked_in,
        a_field_file,
        a_journal_without_its_file,
    ],
)
def test_a_backup_replaces_nothing_else(file_register, tmp_path, make):
    target = make(filled(file_register), tmp_path / "b.db") or tmp_path / "b.db"
    before = files_in(tmp_path)
    with pytest.raises(api.SurveyMgrError, match=r"register itself|left as it is"):
        back_up(file_register, target)
    assert files_in(tmp_path) == before


@pytest.mark.parametrize(
    "spoil", [lambda r: ruin_table(r.path), lambda r: tamper(r, "DELETE FROM owner")]
)
def test_a_damaged_register_does_not_replace_its_good_backup(file_register, tmp_path, spoil):
    back_up(filled(file_register), tmp_path / "b.db")
    spoil(file_register)
    before = files_in(tmp_path)
    with pytest.raises(api.RegisterError, match=r"register\.db is damaged"):
        back_up(file_register, tmp_path / "b.db")
    assert files_in(tmp_path) == before


def test_a_missing_folder_is_named(file_register, tmp_path):
    with pytest.raises(api.FileError, match="no folder"):
        back_up(filled(file_register), tmp_path / "usb" / "b.db")


def test_a_register_not_yet_made_has_nothing_to_back_up(register, tmp_path):
    assert daily_backup(register) is None
    with pytest.raises(api.NoRegister):
        back_up(register, tmp_path / "b.db")
    assert files_in(tmp_path) == {}


def test_one_daily_backup_is_taken_however_often_it_is_asked_for(register, tmp_path):
    first = daily_backup(filled(register))
    assert daily_backup(register) is None
    assert list_backups(register) == [first]
    assert first.file.name == "daily-2026-12-20.db" and tmp_path in first.file.parents
    assert contents_of(first.file) == contents(register)


def test_backups_named_by_a_fast_clock_do_not_push_out_the_real_ones(file_register, clock):
    api.settings.update_settings(file_register, backups_kept=2)
    for days in 365, 1, -366, 1:
        clock.advance(days)
        daily_backup(file_register)
    assert [name[6:-3] for name in names_in(file_register)][:2] == ["2026-12-20", "2026-12-21"]


def test_a_register_with_an_unknown_code_is_not_backed_up_as_sound(file_register, tmp_path):
    api.fleet.add_vessel(file_register, "KH-1-TS")
    api.appointments.book_appointment(
        file_register, "KH-1-TS", "annual", on="2026-12-28", inspector="An"
    )
    tamper(file_register, "UPDATE appointment SET kinds = 'zz'")
    with pytest.raises(api.RegisterError, match="damaged"):
        api.backups.back_up(file_register, tmp_path / "backup.db")


def test_only_old_daily_backups_are_rotated_out(file_register, clock):
    api.settings.update_settings(file_register, backups_kept=2)
    folder = daily_backup(file_register).file.parent
    killed, live = ".0123456789ab.part", ".ba9876543210.part"
    for name in "before-restore-2020-01-01-120000.db", "daily-mine.db", killed, live:
        (folder / name).touch()
    os.utime(folder / killed, (0, 0))
    for _day in range(3):
        clock.advance()
        daily_backup(file_register)
    assert names_in(file_register) == [
        live,
        "before-restore-2020-01-01-120000.db",
        "daily-2026-12-22.db",
        "daily-2026-12-23.db",
        "daily-mine.db",
    ]


def test_a_clock_set_back_does_not_rotate_out_the_newest_backup(file_register, clock):
    api.settings.update_settings(file_register, backups_kept=1)
    daily_backup(file_register)
    clock.advance(-400)
    daily_backup(file_register)
    assert names_in(file_register) == ["daily-2025-11-15.db", "daily-2026-12-20.db"]


def test_a_failed_daily_backup_rotates_nothing_out(file_register, clock):
    api.settings.update_settings(filled(file_register), backups_kept=1)
    daily_backup(file_register)
    ruin_table(file_register.path)
    clock.advance()
    with pytest.raises(api.RegisterError, match="damaged"):
        daily_backup(file_register)
    assert names_in(file_register) == ["daily-2026-12-20.db"]


def test_a_register_is_copied_whole_and_back_and_both_copies_take_changes(
    file_register, location, tmp_path
):
    target = location.replace("register.db", "there.db")
    before = contents(filled(file_register))
    copied = copy_register(file_register, target)
    assert (copied.vessels, copied.rows) == (12, sum(map(len, before.values())))
    with api.open_register(target) as there:
        assert contents(there) == before
        api.fleet.add_vessel(there, "KH-1-TS")
        copy_register(there, tmp_path / "back.db")
        assert contents_of(tmp_path / "back.db") == contents(there)
    assert contents(file_register) == before


def test_a_copy_goes_only_into_an_empty_target(register, location, tmp_path):
    api.settings.update_settings(register, office_name="Trạm Nha Trang")
    before = contents(register)
    with (
        api.open_register(tmp_path / "source.db", create=True) as source,
        pytest.raises(api.Refused, match="already holds records"),
    ):
        copy_register(filled(source), location)
    with pytest.raises(api.Refused):
        copy_register(register, location)
    assert contents(register) == before


def test_a_copy_that_is_interrupted_leaves_the_target_empty(file_register, location):
    def interrupt(done, total):
        if done > total / 2:
            raise KeyboardInterrupt

    target = location.replace("register.db", "there.db")
    with pytest.raises(KeyboardInterrupt):
        copy_register(filled(file_register), target, progress=interrupt)
    with pytest.raises(api.NoRegister):
        api.open_register(target)


def test_a_damaged_register_is_not_copied(file_register, tmp_path):
    tamper(filled(file_register), "DELETE FROM owner")
    with pytest.raises(api.RegisterError, match="damaged"):
        copy_register(file_register, tmp_path / "there.db")
    assert not (tmp_path / "there.db").exists()
