"""The daily backup in the app and under `serve`, and its second folder."""

import asyncio
import sqlite3
from threading import Event

import pytest

import survey_mgr as api
from db.backup import snapshots
from db.engine import connections
from survey_mgr.backups import backups_folder, daily_backup, list_backups, second_backup
from survey_mgr.serving.scheduled_jobs import ScheduledJobs
from tests.db.support import WRECKS, contents, contents_of, filled
from tests.support import running
from tui.screens import daily_backups


@pytest.fixture
def office(file_register):
    return filled(file_register)


@pytest.fixture
def usb(tmp_path):
    (tmp_path / "usb").mkdir()
    api.preferences.save_second_folder(tmp_path / "usb")
    return tmp_path / "usb"


def days_in(folder):
    return sorted(file.name[-5:-3] for file in folder.rglob("*.db"))


async def until(is_so):
    async with asyncio.timeout(60):
        while not is_so():
            await asyncio.sleep(0.01)


async def test_the_app_backs_up_as_it_opens_and_on_each_new_day(office, usb, clock, monkeypatch):
    monkeypatch.setattr(daily_backups, "_START_SECONDS", 0)
    monkeypatch.setattr(daily_backups, "_EVERY_SECONDS", 0.02)
    async with running(office, backs_up=True) as app:
        await until(lambda: days_in(usb) == ["20"])
        clock.advance()
        await until(lambda: days_in(usb) == days_in(backups_folder(office)) == ["20", "21"])
        assert app.notices == []
    app.app.daily_backups.join()


async def test_the_app_quits_while_a_backup_is_under_way(office, monkeypatch):
    begun, let_go = Event(), Event()
    monkeypatch.setattr(daily_backups, "_START_SECONDS", 0)
    monkeypatch.setattr(api.backups, "daily_backup", lambda _: (begun.set(), let_go.wait()))
    async with running(office, backs_up=True) as app:
        await until(begun.is_set)
    assert app.app.daily_backups.is_alive() and app.app.daily_backups.daemon
    let_go.set()


def test_a_write_does_not_wait_for_the_daily_backup_and_is_in_it(office, monkeypatch):
    written = []

    class Interrupted(sqlite3.Connection):
        def backup(self, target, pages, progress):
            def stepped(*state):
                progress(*state)
                if not written:
                    written.append(api.fleet.add_vessel(office, "KH-1-TS"))

            super().backup(target, pages=5, progress=stepped)

    connect = sqlite3.connect
    monkeypatch.setattr(sqlite3, "connect", lambda *a, **k: connect(*a, **k, factory=Interrupted))
    monkeypatch.setattr(connections, "BUSY_SECONDS", 0)
    monkeypatch.setattr(snapshots, "_PAUSE_SECONDS", 0)
    assert contents_of(daily_backup(office).file) == contents(office) and written


async def test_a_missing_disk_is_said_once_and_costs_no_first_copy(office, usb, tmp_path, caplog):
    usb.rename(tmp_path / "unplugged")
    jobs = ScheduledJobs(office, 30)
    async with running(office) as app:
        app.app.daily_backups.take()
        assert len(list_backups(office)) == 1 and not usb.exists()
        jobs.tick()
        # An empty mount point, or another disk with the same letter.
        usb.mkdir()
        app.app.daily_backups.take()
        jobs.tick()
        await app.settle()
        [notice] = app.notices
    assert "Connect its disk" in notice and caplog.text.count("Connect its disk") == 1
    usb.rmdir()
    (tmp_path / "unplugged").rename(usb)
    jobs.tick()
    assert days_in(usb) == ["20"]


def test_the_second_folder_is_rotated_and_keeps_registers_apart(register, usb, tmp_path, clock):
    api.settings.update_settings(filled(register), backups_kept=2)
    api.backups.copy_register(register, tmp_path / "other.db")
    with api.open_register(tmp_path / "other.db", clock=clock) as other:
        second_backup(other)
    for _day in range(3):
        daily_backup(register)
        last = second_backup(register)
        assert second_backup(register) is None
        clock.advance()
    assert days_in(usb) == ["20", "21", "22"] and days_in(last.file.parent) == ["21", "22"]
    assert contents_of(last.file) == contents(register)


def test_a_first_backup_that_has_been_damaged_is_not_passed_on(office, usb):
    WRECKS["first page zeroed"](daily_backup(office).file)
    with pytest.raises(api.FileError, match="came out damaged"):
        second_backup(office)
    assert days_in(usb) == []


def test_a_field_file_gets_no_daily_backup(office, tmp_path):
    with api.open_register(api.field.check_out(office, tmp_path / "quay.db").file) as laptop:
        daily_backups.DailyBackups(laptop, pytest.fail).take()
        assert list_backups(laptop) == []


def test_the_second_folder_is_a_setting_of_this_computer(cli, tmp_path):
    def shown():
        return {row["name"]: row["value"] for row in cli.json("settings", "show")}["second_folder"]

    assert "no folder" in cli("settings", "set", "second_folder", tmp_path / "usb", code=1).err
    assert not (tmp_path / "usb").exists()
    cli("settings", "set", "second-folder", tmp_path)
    assert shown() == str(tmp_path) and not (tmp_path / "register.db").exists()
    cli("settings", "set", "second_folder", "")
    assert shown() is None


@pytest.mark.parametrize("way", [["Settings"], ["Backups and checks", "Second backup folder"]])
async def test_the_second_folder_is_chosen_on_screen(office, tmp_path, way):
    async with running(office) as app:
        await app.press("m")
        for label in way:
            await app.choose(label)
        await app.fill(second_folder=f'"{tmp_path}"')
        await app.press("ctrl+s")
    assert api.preferences.second_folder() == tmp_path
