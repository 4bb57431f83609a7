"""What a restore drops, and the field files that are kept to take it in again."""

import os
import shutil

import pytest

import survey_mgr as api
from survey_mgr.backups import back_up, backups_folder, check_in_again, list_backups, restore
from tests.db.support import WRECKS, filled, registrations
from tests.support import Clock, running


def trip(register, folder, number):
    """A laptop records a survey and hands it in, and its file is then lost."""
    file = api.field.check_out(register, folder / "quay.db", vessels=number).file
    with api.open_register(file, clock=register.now) as laptop:
        api.surveys.record_survey(laptop, number, "occasional", on="2026-12-19")
    api.field.check_in(register, file)
    file.unlink()


def occasional(register):
    found = (api.fleet.vessel_status(register, n).surveys for n in registrations(register))
    return sum(survey.kind == "occasional" for surveys in found for survey in surveys)


def kept_files(register):
    return sorted(backups_folder(register).glob("check-ins/*/*"))


def with_later_work(register, folder):
    first, *later = "BT-1-TS", "BT-2-TS", "BT-3-TS"
    for number in first, *later:
        api.fleet.add_vessel(register, number)
    trip(register, folder, first)
    backup = back_up(register, folder / "backup.db").file
    for number in later:
        trip(register, folder, number)
    api.fleet.add_vessel(register, "KH-1-TS")
    return backup


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    path = folder / "register.db"
    with api.open_register(path, create=True, actor="Tester", clock=Clock()) as register:
        with_later_work(register, folder)
    return folder


@pytest.fixture
def backup(prepared, tmp_path):
    """Fills `file_register` too."""
    shutil.copytree(prepared, tmp_path, dirs_exist_ok=True)
    return tmp_path / "backup.db"


def test_a_restore_lists_what_it_drops_and_takes_the_check_ins_in_again(register, tmp_path):
    backup = with_later_work(register, tmp_path)
    surveys, kept = occasional(register), kept_files(register)
    assert len(kept) == 3 and list_backups(register) == []
    planned, done = restore(register, backup, dry_run=True), restore(register, backup)
    for result in planned, done:
        # Two surveys, their two check-ins and a vessel.
        assert result.dropped_changes == 5
        assert [(c.file, c.actor, c.at, c.changes, c.kept) for c in result.dropped_check_ins] == [
            ("quay.db", "Tester", register.now(), 1, file) for file in kept[1:]
        ]
    assert restore(register, backup, dry_run=True).dropped_changes == 0
    assert occasional(register) == surveys - 2
    assert all(c.checked_in_again for c in check_in_again(register, done).dropped_check_ins)
    assert occasional(register) == surveys


def test_a_wrecked_register_gets_its_check_ins_back(cli, file_register, backup):
    surveys, kept = occasional(file_register), kept_files(file_register)
    WRECKS["first page zeroed"](file_register.path)
    assert "not a backup" in cli("restore", kept[0], code=1).err
    planned = cli.json("restore", backup, "--dry-run")
    assert planned["dropped_changes"] is None
    assert [each["kept"] for each in planned["dropped_check_ins"]] == list(map(str, kept[1:]))
    assert cli("restore", backup, "--check-in-again").out.count("Checked in again") == 2
    assert occasional(file_register) == surveys


@pytest.mark.parametrize("lose", [os.unlink, WRECKS["first page zeroed"]])
def test_a_lost_copy_does_not_stop_the_others(cli, file_register, backup, lose):
    surveys = occasional(file_register)
    lose(kept_files(file_register)[1])
    assert cli("restore", backup, "--check-in-again", code=3).out.count("Checked in again") == 1
    assert occasional(file_register) == surveys - 1


async def test_the_screen_lists_the_check_ins_and_offers_to_take_them_in(file_register, backup):
    surveys = occasional(file_register)
    shutil.copy(backup, backups_folder(file_register))
    async with running(file_register) as app:
        await app.press("m")
        await app.choose("Backups and checks")
        await app.choose("Restore a backup")
        await app.press("enter")
        assert "a restore drops: 5" in app.text and "Tester" in app.text
        await app.press("shift+tab", "enter")
        assert "Check them in again" in app.text
        await app.press("enter")
        assert app.text.count("Checked in again") == 2
    assert occasional(file_register) == surveys


def test_a_copy_goes_when_it_is_old_and_no_daily_backup_needs_it(file_register, backup, clock):
    old, needed, recent = kept_files(file_register)
    daily = api.backups.daily_backup(file_register).file
    for moment, file in enumerate([old, daily, needed]):
        os.utime(file, (moment, moment))
    clock.advance()
    api.backups.daily_backup(file_register)
    assert kept_files(file_register) == [needed, recent]


def test_a_dry_run_keeps_no_copy_and_a_failure_to_keep_one_is_a_warning(file_register, tmp_path):
    number = min(registrations(filled(file_register)))
    file = api.field.check_out(file_register, tmp_path / "quay.db", vessels=number).file
    with api.open_register(file, clock=file_register.now) as laptop:
        api.fleet.edit_vessel(laptop, number, gear="lưới vây")
    api.field.check_in(file_register, file, dry_run=True)
    assert not backups_folder(file_register).exists()
    backups_folder(file_register).touch()
    done = api.field.check_in(file_register, file)
    assert done.changes == 1 and "No copy of quay.db" in done.warnings[0]
