import csv
import io

import pytest

from tests.survey_mgr.field.support import A, B, stocked
from tui.commands import field


@pytest.fixture
def file(file_register, cli, tmp_path):
    stocked(file_register)
    done = cli("field", "checkout", "-o", tmp_path / "f.db", "--vessel", A, "--vessel", B)
    assert done.out.startswith("2 vessels are checked out")
    return tmp_path / "f.db"


def test_a_conflict_is_listed_with_both_values_until_it_is_settled(cli, file):
    cli("vessel", "edit", A, "--name", "Hải Âu")
    cli("--db", file, "vessel", "edit", A, "--name", "[/x] Sao Mai")
    assert "Dry run" in cli("field", "checkin", file, "--dry-run").out
    assert cli.json("field", "conflicts") == []
    assert "The laptop's: [/x] Sao Mai" in cli("field", "checkin", file).out
    assert cli.json("field", "checkin", file)["changes"] == 0
    assert cli.json("field", "conflicts", B) == []
    [conflict] = cli.json("field", "conflicts", A)
    assert conflict["field_values"] == {"name": "[/x] Sao Mai"}
    id = conflict["id"][-8:]
    cli("vessel", "edit", A, "--name", "Hải Yến")
    assert f"{id}  {A}" in (listed := cli("field", "conflicts").out) and "changed again" in listed
    assert "--force" in cli("field", "resolve", id, "--keep", "field", code=1).err
    cli("field", "resolve", id, "--keep", "mine", code=2)
    cli("field", "resolve", id, "--keep", "field", "--force")
    assert cli.json("vessel", "show", A)["name"] == "[/x] Sao Mai"
    assert cli("field", "conflicts").out == ""


def test_a_field_file_sends_no_reminders(cli, file):
    assert "field file" in cli("--db", file, "remind", code=1).err


def test_the_history_table_says_how_to_go_on(cli, file):
    first = cli("history", "--limit", 4)
    assert len(first.out.splitlines()) == 6 and "--before 3" in first.err
    rest = cli("history", "--before", 3)
    assert len(rest.out.splitlines()) == 4 and rest.err == ""
    cli("history", "KH-9-TS", code=1)


def test_json_and_csv_hold_every_entry_however_many_pages_that_takes(cli, file, monkeypatch):
    monkeypatch.setattr(field, "_HISTORY_PAGE", 2)
    assert [entry["number"] for entry in cli.json("history")] == [6, 5, 4, 3, 2, 1]
    assert len(cli.json("history", "--limit", 3)) == 3
    assert cli.json("history", "--limit", 0) == []
    rows = list(csv.DictReader(io.StringIO(cli("history", "--format", "csv").out)))
    assert [row["operation"] for row in rows] == ["vessel.add"] * 6
