import pytest

import survey_mgr as api
from tests.helpers.surveying import BOAT, add_due_vessel, picture


@pytest.fixture(autouse=True)
def boat(tmp_path):
    with api.open_register(tmp_path / "register.db", create=True) as register:
        add_due_vessel(register)


def test_the_checklist_gives_the_boats_figures(cli):
    items = {item["id"]: item for item in cli.json("checklist", BOAT, "annual")}
    assert (items["lifebuoys"]["minimum"], items["lifejackets"]["minimum"]) == (4, 14)
    assert items["steering"]["methods"] == ["N", "T"]
    assert "Phao áo: tối thiểu 14" in cli("--lang", "vi", "checklist", BOAT, "HN").out


def test_a_missing_particular_is_asked_for_and_not_guessed(cli):
    cli("vessel", "edit", BOAT, "--crew", "")
    listed = cli("checklist", BOAT, "annual")
    assert "Crew" in listed.err
    assert "Lifejackets: needs more particulars" in listed.out


def test_a_survey_is_done_from_start_to_finish_in_commands(cli, tmp_path):
    id = cli.json("survey", "start", BOAT, "annual", "--inspector", "Trần Mẫu")["id"]
    short = cli("survey", "answer", BOAT, "lifejackets", "--reading", "lifejackets=11")
    assert "found 11, required at least 14" in short.out
    assert "reason" in cli("survey", "answer", BOAT, "lifejackets", "1", code=1).err
    gauged = ("--place", "Đáy", "--as-built", "40", "--measured", "37,5")
    assert "loss 6.25 %" in cli("survey", "thickness", id, "tanks", *gauged).out
    cli("survey", "photo", "add", id, "rails", picture(tmp_path / "a.jpg"))
    cli("survey", "suspend", id, "--reason", "Rain")
    assert [draft["status"] for draft in cli.json("survey", "drafts")] == ["suspended"]
    cli("survey", "resume", id)
    assert "35 items have no answer" in cli("survey", "finish", id, code=1).err
    cli("survey", "rest", id)
    assert "no plain pass" in cli("survey", "finish", id, "--result", "passed", code=1).err
    assert "Deadlines that move" in cli("survey", "finish", id, "--dry-run").out
    assert "is issued" in cli("survey", "finish", id, "--representative", "Mẫu").out

    record = cli.json("survey", "show", id[-8:])
    items = {item["id"]: item for item in record["items"]}
    assert (record["result"], record["inspector"]) == ("conditional", "Trần Mẫu")
    assert items["tanks"]["thicknesses"][0]["loss_percent"] == 6.25
    cli("survey", "photo", "save", items["rails"]["photos"][0]["id"], "-o", tmp_path / "b.jpg")
    assert (tmp_path / "b.jpg").read_bytes() == (tmp_path / "a.jpg").read_bytes()
    assert "Photo: a.jpg" in cli("survey", "show", id).out
    assert len(cli("survey", "show", id, "--format", "csv").out.splitlines()) == 37

    [finding] = cli.json("finding", "list")
    assert [line["kind"] for line in cli.json("due")] == ["finding"]
    assert "Closed" in cli("finding", "close", finding["id"][-8:], "--note", "14 seen").out
    assert cli.json("due") == []
    assert "found 11" in cli("finding", "list", "--all").out


def test_office_items_are_added_listed_and_removed(cli, tmp_path):
    file = tmp_path / "own.toml"
    file.write_text('[[item]]\nid = "vms"\ntitle = "VMS"\nmethods = ["T"]', encoding="utf-8")
    cli("items", "add", file)
    assert [(item["file"], item["id"]) for item in cli.json("items", "list")] == [("own", "vms")]
    assert cli.json("checklist", BOAT, "annual")[-1]["id"] == "vms"
    cli("items", "remove", "own")
    assert "items list" in cli("items", "remove", "own", code=1).err
