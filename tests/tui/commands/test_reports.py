import os

import pytest

from tests.helpers.papers import csv_rows, images_of, picture, records_of, text_of

BOAT = "KH-1-TS"


@pytest.fixture(autouse=True)
def office(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("vessel", "add", BOAT, "--owner", "Lê An", "--certificate-expiry", "2020-01-31")
    cli("vessel", "add", "KH-2-TS", "--port", "Sa Kỳ", "--certificate-expiry", "2020-06-30")
    cli("survey", "record", BOAT, "docking", "--on", "2019-05-01")


@pytest.mark.parametrize(
    ("arguments", "title"),
    [
        (["status", BOAT], "Class status report"),
        (["checklist", BOAT, "annual"], "Survey checklist"),
        (["certificate", BOAT], "Record of certificate"),
        (["overdue", "--by", "owner"], "Overdue and coming surveys"),
        (["notice", BOAT], "Notice of surveys due"),
        (["survey"], "Survey report"),
    ],
)
def test_each_report_is_written_and_its_place_is_said(cli, tmp_path, arguments, title):
    if arguments == ["survey"]:
        arguments = ["survey", cli.json("vessel", "show", BOAT)["surveys"][0]["id"]]
    outcome = cli("report", *arguments, "-o", "a.pdf", "--as-of", "1/3/2020", "--language", "both")
    assert outcome.out == f"Saved to {tmp_path / 'a.pdf'}\n"
    assert "no office name" in outcome.err
    text = text_of(tmp_path / "a.pdf")
    assert (title in text, BOAT in text, "Trang 1/" in text) == (True, True, True)


def test_overdue_takes_the_filters_of_due_and_gives_a_spreadsheet_by_its_name(cli, tmp_path):
    for filters in ["--port", "sa ky"], ["--all", "--kind", "special"], ["--vessel", BOAT]:
        cli("report", "overdue", *filters, "--sort", "deadline", "-o", "a.csv")
        due = [line["registration"] for line in cli.json("due", *filters)]
        assert due
        assert [row[0] for row in csv_rows(tmp_path / "a.csv")[1:]] == due


@pytest.mark.parametrize(
    ("arguments", "rows"),
    [
        (["due", "--state", "overdue", "--limit", "2"], 2),
        (["fleet", "--owner", "le an"], 1),
        (["fleet"], 2),
        (["surveys"], 1),
        (["template", "surveys"], 0),
        (["book", "--from", "2019-01-01", "--to", "2019-12-31"], 1),
        (["quarterly", "--quarter", "2019-Q2"], 6),
    ],
)
def test_each_spreadsheet_is_written(cli, tmp_path, arguments, rows):
    cli("export", *arguments, "-o", "a.xlsx")
    assert len(records_of(tmp_path / "a.xlsx")) == rows


def test_a_report_never_takes_the_registers_place(cli):
    assert "is a database" in cli("report", "status", BOAT, "-o", "register.db", code=1).err


@pytest.mark.skipif(os.name != "posix", reason="Windows would reach a real printer")
def test_a_file_that_is_saved_but_not_printed_is_partly_done(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    outcome = cli("report", "status", BOAT, "-o", "a.pdf", "--print", code=3)
    assert "cannot be printed" in outcome.err
    assert BOAT in text_of(tmp_path / "a.pdf")


def test_the_logo_is_set_and_cleared(cli, tmp_path):
    for argument, count in (picture(tmp_path / "logo.png"), 1), ("--clear", 0):
        cli("report", "logo", argument)
        cli("report", "status", BOAT, "-o", "a.pdf")
        assert len(images_of(tmp_path / "a.pdf")) == count
    cli("report", "logo", code=2)
