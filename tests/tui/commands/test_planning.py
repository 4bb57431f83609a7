import csv
from datetime import timedelta

import pytest

import survey_mgr as api


@pytest.fixture
def today(cli):
    """Two overdue vessels, by the real clock."""
    with api.open_register(create=True) as register:
        for number in "12":
            api.fleet.add_vessel(
                register, f"KH-{number}-TS", port="Hòn Rớ", certificate_expiry="2020-01-01"
            )
        return register.today()


def test_a_plan_books_nothing_until_it_is_asked_to(cli, today):
    shown = cli("plan", "vessel", "KH-1-TS")
    assert "Certificate: this day is after the deadline, 2020-01-01." in shown.out
    assert "Unknown, so not planned" in shown.err
    assert "(--inspector) is empty" in cli("plan", "vessel", "KH-1-TS", "--book", code=1).err
    assert cli.json("appointment", "list") == []
    [visit] = cli.json("plan", "vessel", "KH-1-TS", "--book", "--inspector", "An")["visits"]
    [booked] = cli.json("appointment", "list")
    assert (booked["id"], booked["day"]) == (visit["appointment_id"], visit["day"])
    assert booked["kinds"] == ["annual"]


def test_booking_a_port_that_does_not_all_fit_is_partly_done(cli, today):
    cli("plan", "capacity", "An", "1")
    assert cli.json("plan", "inspectors") == [
        {"name": "An", "visits_per_day": 1, "own_figure": True}
    ]
    port = ("plan", "port", "hon ro", "--inspector", "An")
    first, second = csv.DictReader(cli(*port, "--format", "csv").out.splitlines())
    assert first["day"] < second["day"]
    shown = cli(*port, "--to", first["day"], "--book", code=3)
    assert "Every day of the period is full." in shown.out
    assert "1 appointment is booked." in shown.err
    assert "Visits: 1. Inspector-days: 1. Not fitted: 0." in cli(*port, "--book").out


def test_an_appointment_is_booked_moved_started_and_cancelled(cli, today):
    book = ("appointment", "book", "kh1ts", "HN", "--on", today, "--inspector", "An")
    assert "Dry run" in cli(*book, "--dry-run").out
    id = api.short_id(cli.json(*book)["id"])
    assert "at least one field" in cli("appointment", "move", id, code=1).err
    moved = cli("appointment", "move", id, "--on", today + timedelta(days=1), "--kind", "special")
    assert "Warning: Certificate: this day is after the deadline" in moved.err
    cli("appointment", "start", id)
    assert cli.json("survey", "show", "KH-1-TS")["kinds"] == ["special"]
    cli("appointment", "cancel", id)
    assert "Đã hủy" in cli("--lang", "vi", "appointment", "list", "--all").out
    assert "appointment list" in cli("appointment", "start", "00000000", code=1).err


def test_the_workload_has_the_same_figures_in_each_format(cli, today):
    assert "Overdue, unfit or suspended now: 2." in cli("plan", "workload").out
    load = cli.json("plan", "workload")
    rows = list(csv.DictReader(cli("plan", "workload", "--format", "csv").out.splitlines()))
    assert load["behind"] == 2
    assert rows == [{key: str(value) for key, value in month.items()} for month in load["months"]]
