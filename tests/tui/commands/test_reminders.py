import csv
import json

import pytest

import survey_mgr as api
from tests.helpers.mail_server import by_phone, listed, mail_server


@pytest.fixture
def office(cli, tmp_path):
    """The command's register, by the real clock."""
    with api.open_register(tmp_path / "register.db", create=True) as register:
        listed(register, 1, 10)
        by_phone(register, 2, 20)
        yield register


def test_remind_exits_3_until_the_mail_has_gone(cli, office, monkeypatch):
    assert "KH-1-TS" in cli("remind", "--dry-run").out
    assert "Kính gửi An" in cli("remind", "--dry-run", "--full").out
    assert "No mail server is set" in cli("remind", code=3).err
    with mail_server(monkeypatch) as mailbox:
        mailbox.stop()
        assert "1 mail is waiting" in cli("remind", code=3).err
        mailbox.start()
        [mail] = cli.json("remind")
        assert "No mail is due" in cli("remind").err
    assert (mail["sent"], mail["reminders"][0]["step"]) == (True, "14-days")
    assert "an@example.com" in cli("reminders", "KH-1-TS").out
    assert cli.json("reminders", "KH-2-TS") == []


@pytest.mark.parametrize(
    "command", ["remind", "remind --dry-run", "calendar -o x.ics", "calls list", "serve --port 0"]
)
def test_none_of_them_makes_a_register(cli, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    assert "no register" in cli(*command.split(), code=1).err
    assert list(tmp_path.iterdir()) == []


def test_calendar_keeps_to_its_filter(cli, office, tmp_path):
    file = tmp_path / "out.ics"
    for option, value in ("--vessel", "kh2ts"), ("--owner", "ba"), ("--owner-of", "KH-2-TS"):
        cli("calendar", option, value, "-o", file)
        assert b"KH-2-TS" in file.read_bytes() and b"KH-1-TS" not in file.read_bytes()
    assert "empty" in cli("calendar", "--inspector", "Nobody", "-o", file).err


def test_staff_work_through_the_call_sheet(cli, office, tmp_path):
    cli("calls", "export", "--all", "-o", tmp_path / "calls.csv")
    with (tmp_path / "calls.csv").open(encoding="utf-8-sig") as file:
        _an, ba = csv.DictReader(file)
    assert ba["Id"] in cli("calls", "list").out
    assert "1 reminder is ticked off" in cli("calls", "done", ba["Id"], "--note", "Will come").out
    assert cli.json("calls", "list") == []
    cli("calls", "undo", "KH-2-TS")
    assert [call["registrations"] for call in cli.json("calls", "list")] == [["KH-2-TS"]]


def test_a_link_is_made_shown_and_revoked(cli, office):
    assert "link make" in cli("link", "show", "KH-1-TS", code=1).err
    made = cli("link", "make", "KH-1-TS", "--format", "json")
    assert "No public address" in made.err
    page = json.loads(made.out)["page"]
    assert page in cli("link", "show", "KH-1-TS").out and page in cli("link", "list").out
    cli("link", "revoke", "KH-1-TS")
    assert [link["page"] for link in cli.json("link", "list")] == [None]
