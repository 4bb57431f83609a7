import csv
import io
import os
import subprocess
import sys

import pytest

import survey_mgr as api
from tests.helpers.surface import commands
from tests.support import PROGRAM

AS_OF = ("--as-of", "20/12/2026")


@pytest.fixture
def boat(cli):
    cli(
        "vessel",
        "add",
        "KH-90001-TS",
        "--owner",
        "=Lê Đông",
        "--length-m",
        "16",
        "--notation",
        "VR H II",
    )
    cli("survey", "record", "kh 90001 ts", "initial", "--on", "31/08/2024")
    cli("survey", "record", "KH-90001-TS", "HN", "--on", "2025-11-30")
    return cli


def run(*arguments, **environment):
    return subprocess.run(
        [*PROGRAM, *arguments], capture_output=True, env=os.environ | environment, check=False
    )


@pytest.mark.parametrize("lang", ["en", "vi"])
def test_due_gives_the_same_json_in_either_language(boat, lang):
    [line] = boat.json("--lang", lang, "due", *AS_OF, "--state", "overdue")
    assert (
        line.items()
        >= {
            "registration": "KH-90001-TS",
            "name": None,
            "owner": "=Lê Đông",
            "kind": "annual",
            "opens": "2026-05-31",
            "due": "2026-08-31",
            "deadline": "2026-11-30",
            "state": "overdue",
            "standing": "overdue",
            "basis": "text",
            "clause": "TCVN 7111-1B 3.3.1",
        }.items()
    )


def test_all_adds_what_is_upcoming(boat):
    assert [line["kind"] for line in boat.json("due", *AS_OF)] == ["annual", "docking"]
    assert len(boat.json("due", *AS_OF, "--all")) == 3
    assert len(boat.json("due", *AS_OF, "--all", "--limit", "1")) == 1


def test_csv_keeps_a_formula_as_text_and_has_a_header_when_empty(boat):
    rows = list(csv.DictReader(io.StringIO(boat("due", *AS_OF, "--format", "csv").out)))
    assert rows[0]["owner"] == "'=Lê Đông"
    assert boat("due", "--kind", "finding", "--format", "csv").out.split(",")[:2] == [
        "registration",
        "name",
    ]


def test_a_vessel_is_shown_with_every_field_and_its_records(boat):
    shown = boat.json("vessel", "show", "KH-90001-TS", *AS_OF)
    assert shown.keys() >= {*api.vessel_fields.FIELDS, "standing", "obligations", "surveys"}
    assert (
        shown["surveys"][0].items()
        >= {"kind": "annual", "completed": "2025-11-30", "result": "passed"}.items()
    )
    [listed] = boat.json("vessel", "list", "--search", "dong", *AS_OF)
    assert listed.items() <= shown.items()
    assert "50 nautical miles" in boat("vessel", "show", "KH-90001-TS").out


def test_explain_names_the_record_the_rule_and_the_clause(boat):
    told = boat("explain", "KH-90001-TS", *AS_OF).out
    assert "Last done: Annual survey of 2025-11-30." in told
    assert "Docked on 2024-08-31 + 30 months = 2027-02-28." in told
    assert "TCVN 7111-1B 3.3.1 (read in the regulation)" in told
    assert (
        "Đợt kiểm tra Hàng năm ngày 30/11/2025"
        in boat("explain", "KH-90001-TS", "--lang", "vi").out
    )


def test_each_record_can_be_made_and_voided_by_command(boat):
    reg, why = "KH-90001-TS", ("--reason", "Test")
    boat(
        "extend", reg, "docking", "--until", "2027-05-01", "--reference", "12", "--on", "2026-12-01"
    )
    boat(
        "survey",
        "record",
        reg,
        "annual",
        "--on",
        "2026-12-01",
        "--certificate-expiry",
        "2027-06-01",
    )
    boat("damage", "report", reg, "Holed", "--on", "2026-12-02")
    boat("decision", "record", reg, "laid-up", "--on", "2026-12-03", *why)
    assert boat.json("due", *AS_OF, "--all") == []
    for kind in "extension", "certificate", "damage", "decision", "survey":
        record = boat.json("vessel", "show", reg)[f"{kind}s"][0]
        boat(kind, "void", api.short_id(record["id"]), *why)
    assert [line["deadline"] for line in boat.json("due", *AS_OF)] == ["2026-11-30", "2027-02-28"]


def test_an_edit_changes_only_what_it_names_and_a_blank_clears(boat):
    boat("vessel", "edit", "KH-90001-TS", "--registration", "NT-1-TS", "--notation", "")
    boat("vessel", "edit", "NT-1-TS", "--crew", "5", "--expect", "crew=4", code=1)
    boat("owner", "edit", "NT-1-TS", "--phone", "0900000001")
    [vessel] = boat.json("vessel", "list")
    fields = [
        vessel[name] for name in ("registration", "notation", "length_m", "crew", "owner_phone")
    ]
    assert fields == ["NT-1-TS", None, 16, None, "0900000001"]


@pytest.mark.parametrize(
    "command", ["due", "vessel list", "explain X", "survey record X annual --on 1/1/2026"]
)
def test_without_a_register_a_command_says_how_to_start_and_makes_none(cli, tmp_path, command):
    assert "import vessels" in cli(*command.split(), code=1).err
    assert not (tmp_path / "register.db").exists()


def test_the_rules_can_be_read_before_there_is_a_register(cli, tmp_path):
    assert len(cli.json("rules", "list")) == 6
    assert cli.json("rules", "show", "qcvn-03")[1]["value"] == "months before: 3; after: 0"
    (tmp_path / "copy.toml").write_text(
        cli("rules", "show", "qcvn-03", "--source").out, encoding="utf-8"
    )
    assert cli.json("rules", "check", tmp_path / "copy.toml") == cli.json(
        "rules", "show", "qcvn-03"
    )
    assert not (tmp_path / "register.db").exists()


@pytest.mark.parametrize(
    "command",
    [
        "nonsense",
        "due --format xml",
        "due --limit -1",
        "due --state soon",
        "due --as-of 31/02/2026",
        "extend",
        "--lang fr due",
        "vessel",
    ],
)
def test_wrong_usage_exits_2(cli, command):
    outcome = cli(*command.split(), code=2)
    assert outcome.out == "" and outcome.err


def test_the_app_is_not_opened_without_a_terminal(cli):
    assert "needs a terminal" in cli(code=1).err


def test_the_demo_has_its_own_register_and_never_fills_one_in_use(boat, tmp_path):
    for count in 30, 20:
        boat("demo", "--vessels", count, "--no-ui")
    assert len(boat.json("--db", tmp_path / "home" / "demo.db", "vessel", "list")) == 20
    boat("--db", tmp_path / "register.db", "demo", "--no-ui", code=1)
    assert len(boat.json("vessel", "list")) == 1


def test_the_language_is_the_option_then_the_variable_the_saved_one_and_the_systems(
    cli, monkeypatch
):
    choose = api.preferences.choose_language
    monkeypatch.setenv("LC_ALL", "vi_VN.UTF-8")
    assert (choose("vi"), choose()) == ("vi", "en")
    monkeypatch.delenv("SURVEY_MGR_LANG")
    assert choose() == "vi"
    cli("settings", "set", "language", "en")
    assert choose() == "en"


def test_help_and_usage_errors_are_in_vietnamese_too():
    page = run("--lang", "vi", "due", "--help", PYTHONIOENCODING="utf-8").stdout.decode()
    assert page.startswith("Cách dùng:") and "Tùy chọn:" in page
    assert "Show" not in page and "default" not in page
    error = run("--lang", "vi", "extend", PYTHONIOENCODING="utf-8").stderr.decode()
    assert error.startswith("Lỗi: Thiếu tham số 'REG'.")


def test_help_lists_every_command_and_a_slip_is_given_the_nearest(cli):
    page = cli("--help").out
    assert all(f"\n  {name.split()[0]} " in page for name in commands())
    assert "Did you mean 'vessel'?" in cli("vesel", "list", code=2).err


def test_help_loads_no_heavy_library():
    script = "import sys; from tui.main import main; main(['--help'])\n"
    script += "print(*sys.modules, file=sys.stderr)"
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert "typer" in loaded.stderr.split()
    assert not {"sqlalchemy", "textual", "rich", "reportlab"} & set(loaded.stderr.split())


def test_a_console_that_is_not_utf8_gets_plain_letters_and_json_stays_utf8(boat):
    assert b"=Le Dong" in run("vessel", "list", PYTHONIOENCODING="ascii").stdout
    assert (
        "=Lê Đông".encode()
        in run("vessel", "list", "--format", "json", PYTHONIOENCODING="cp1252").stdout
    )


@pytest.mark.parametrize("format", ["table", "json"])
def test_a_pipe_that_closes_early_is_no_error(boat, format):
    command = [*PROGRAM, "due", "--all", "--format", format]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
