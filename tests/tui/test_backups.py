"""Backups and checks, by command and on the screen."""

import io
import json
import sys

import pytest

import survey_mgr as api
from tests.db.support import (
    WRECKS,
    before_restores,
    contents,
    contents_of,
    filled,
    registrations,
    tamper,
)
from tests.support import running

WRONG_DATES = "UPDATE obligation SET deadline = '2099-01-01'"


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def office(file_register):
    return filled(file_register)


def test_a_wrecked_register_comes_back_from_its_daily_backup(cli, office):
    before = contents(office)
    api.backups.daily_backup(office)
    WRECKS["first page zeroed"](office.path)
    assert "restore a backup" in cli("check", code=1).err
    [backup] = cli.json("backups")
    assert "would replace" in cli("restore", backup["file"], "--dry-run").out
    assert "before-restore" in cli("restore", backup["file"]).out
    assert "The register is sound" in cli("check").out
    assert before_restores(contents(office)) == before


def test_backup_and_copy_name_where_the_register_went(cli, office, tmp_path):
    for command, file in ("backup", tmp_path / "usb.db"), ("copy", tmp_path / "moved.db"):
        assert str(file) in cli(command, file).out
        assert contents_of(file) == contents(office)


@pytest.mark.parametrize("command", [("backup", "b.db"), ("copy", "c.db"), ("check", "--rebuild")])
def test_none_of_them_starts_a_register(cli, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    assert "no register" in cli(*command, code=1).err
    assert list(tmp_path.iterdir()) == []


def test_check_fails_until_the_dates_are_rebuilt(cli, office):
    tamper(office, WRONG_DATES)
    found = cli("check", code=1)
    assert "differ from their records" in found.out and "check --rebuild" in found.err
    assert json.loads(cli("check", "--format", "json", code=1).out)["wrong_dates"]
    assert cli.json("check", "--rebuild")["sound"]


@pytest.mark.parametrize("answer, code", [("có\n", 0), ("\n", 1), ("what?\n", 1)])
def test_on_a_terminal_check_offers_to_rebuild(cli, office, monkeypatch, answer, code):
    tamper(office, WRONG_DATES)
    monkeypatch.setattr(sys, "stdin", Terminal(answer))
    monkeypatch.setattr(sys, "stderr", Terminal())
    cli("check", code=code)
    assert "Work them out again?" in sys.stderr.getvalue()
    assert api.integrity.check(office).sound == (code == 0)


def test_check_offers_no_rebuild_of_a_damaged_register(cli, office):
    tamper(office, "DELETE FROM owner", WRONG_DATES)
    found = cli("check", "--rebuild", code=1)
    assert "restore a backup" in found.out and "vessel.owner_id" in found.out and not found.err


async def choose(app, label):
    await app.press("m")
    await app.choose("Backups and checks")
    await app.choose(label)


async def test_a_backup_is_taken_and_restored_on_the_screen(office, tmp_path):
    file = tmp_path / "[b]usb.db"
    async with running(office) as app:
        await choose(app, "Back up now")
        await app.fill(file=f'"{file}"')
        await app.press("enter")
        assert "was verified" in " ".join(app.text.replace("│", " ").split())
        api.fleet.add_vessel(office, "KH-1-TS")
        await app.press("escape")
        assert "All 13" in app.text
        await choose(app, "Restore a backup")
        await app.press("f")
        await app.fill(file=str(file))
        await app.press("enter")
        assert "The backup is sound. Vessels: 12." in app.text
        await app.press("shift+tab", "enter", "escape")
        assert "before-restore" in app.text
        await app.press("escape")
        assert "All 12" in app.text


async def test_enter_pressed_twice_restores_nothing(office):
    api.backups.daily_backup(office)
    api.fleet.add_vessel(office, "KH-1-TS")
    async with running(office) as app:
        await choose(app, "Restore a backup")
        await app.press("enter")
        assert "Restore it" in app.text
        await app.press("enter")
    assert "KH-1-TS" in registrations(office)


async def test_the_screen_offers_to_rebuild_wrong_dates(office):
    tamper(office, WRONG_DATES)
    async with running(office) as app:
        await choose(app, "Check the register")
        assert "differ from their records" in app.text
        await app.press("enter")
        assert app.notices == ["The dates were worked out again. Vessels: 12."]
    assert api.integrity.check(office).sound


ALTERED = "UPDATE survey SET inspector = 'Ai đó' WHERE id = (SELECT min(id) FROM survey)"


def test_an_altered_record_stops_backups_until_it_is_accepted(cli, office, tmp_path):
    tamper(office, ALTERED)
    [record] = api.integrity.check(office).altered
    found = cli("check", "--rebuild", code=1)
    assert record.registration in found.out and "--accept ID" in found.err
    assert record.registration in cli("backup", tmp_path / "usb.db", code=1).err
    assert not (tmp_path / "usb.db").exists()
    assert "is sound" in cli("check", "--accept", record.id[-8:], "--reason", "As signed").out
    cli("backup", tmp_path / "usb.db")


async def test_an_altered_record_is_accepted_on_the_screen(office):
    tamper(office, ALTERED)
    async with running(office) as app:
        await choose(app, "Check the register")
        assert "These records are altered" in app.text
        await app.press("enter", "tab", *"Seen", "ctrl+s")
    assert api.integrity.check(office).sound
