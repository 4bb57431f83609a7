import pytest

import survey_mgr as api
from tests.support import day, running

LIST = """Số ĐK,Chủ tàu,Số CMND,[/x] Gọi là,Lmax (m),Hạn đăng kiểm
KH-1-TS,Lê Đông,225000111,[b]Sao,14.5,05/11/2025
KH-2-TS,Võ Tư,225000222,,-3,
"""


@pytest.fixture
def listed(tmp_path, monkeypatch):
    folder = tmp_path / "lists"
    folder.mkdir()
    monkeypatch.chdir(folder)
    (folder / "tàu.csv").write_text(LIST, encoding="utf-8")
    return folder / "tàu.csv"


def test_the_command_says_what_became_of_each_heading_and_warns_apart(cli, listed):
    done = cli("import", "vessels", listed)
    assert ["Lmax", "(m)", "length_m"] in [line.split() for line in done.out.splitlines()]
    assert "Ignored: Số CMND; [/x] Gọi là" in done.out
    assert "Vessels: 2 added, 0 updated, 0 unchanged." in done.out
    assert "Row 3 (KH-2-TS)" in done.err and "-3" not in done.out


def test_the_command_passes_its_options_and_gives_json(cli, listed):
    options = ("--map", "name=#4", "--map", "length_m=", "--date-order", "mdy", "--strict")
    summary = cli.json("import", "vessels", listed, "--rules", "qcvn-03", *options)
    assert (summary["added"], summary["date_order"], summary["warnings"]) == (2, "mdy", [])
    vessel = cli.json("vessel", "show", "KH-1-TS")
    assert (vessel["name"], vessel["rules"]) == ("[b]Sao", "qcvn-03")
    assert vessel["certificate_expiry"] == "2025-05-11"


def test_a_refusal_a_dry_run_and_wrong_usage_make_no_register(cli, listed, tmp_path):
    assert "-3" in cli("import", "vessels", listed, "--strict", code=1).err
    assert "Dry run" in cli("import", "vessels", listed, "--dry-run").out
    assert "no file" in cli("import", "vessels", "absent.csv", code=1).err
    assert "no register" in cli("import", "surveys", listed, code=1).err
    cli("import", "vessels", listed, "--map", "name", code=2)
    cli("import", "vessels", listed, "--date-order", "ymd", code=2)
    assert not (tmp_path / "register.db").exists()


def test_thousands_of_warnings_are_grouped_and_json_holds_them_all(cli, listed):
    rows = "".join(f"KH-{n}-TS,-{n}\n" for n in range(1, 301))
    listed.write_text(f"registration,length_m\n{rows}", encoding="utf-8")
    lines = cli("import", "vessels", listed, "--dry-run").err.splitlines()
    assert len(lines) == 22 and "280 more" in lines[-2] and "--format json" in lines[-1]
    assert len(cli.json("import", "vessels", listed)["warnings"]) == 300


async def test_a_file_is_picked_previewed_tried_and_imported(file_register, listed):
    async with running(file_register) as app:
        await app.press("i", "down", "enter")
        assert "Lê Đông · Võ Tư" in app.text and "(never stored)" in app.text
        assert "225000111" not in app.text
        await app.press("down", "down", "down", "down", "down", "enter")
        await app.choose("Vessel name")
        await app.press("o")
        await app.fill(date_order="mdy", rules="qcvn-03")
        await app.press("ctrl+s", "t")
        assert "Dry run: nothing was changed." in app.text and "Row 3" in app.text
        assert not file_register.path.exists()
        await app.press("enter")
        assert "Vessels: 2 added" in app.text
        await app.press("escape")
        assert "Overdue" in app.text and "KH-1-TS" in app.text
    vessel = api.fleet.vessel_status(file_register, "KH-1-TS").vessel
    assert (vessel.name, vessel.rules) == ("[b]Sao", "qcvn-03")
    assert vessel.certificate_expiry == day("2025-05-11")


async def test_a_typed_name_may_be_wrong_and_a_refusal_keeps_the_preview(file_register, listed):
    listed.write_text("Mã,Tên tàu\nKH-1-TS,Sao", encoding="utf-8")
    async with running(file_register) as app:
        await app.press("i")
        await app.type("tàu.cs")
        await app.press("enter")
        assert "There is no file" in app.notices[0]
        await app.type("v")
        await app.press("enter", "i")
        assert "no column for Registration" in app.text
        await app.press("escape")
        assert "No column is Registration yet" in app.text


def test_the_commands_show_changes_keep_corrections_and_undo(cli, listed):
    first = cli.json("import", "vessels", listed)
    cli("vessel", "edit", "KH-1-TS", "--length-m", "15")
    assert "use --overwrite" in cli("import", "vessels", listed, "--warnings", "w.xlsx").err
    assert listed.with_name("w.xlsx").exists()
    tried = cli("import", "vessels", listed, "--overwrite", "--dry-run")
    assert "KH-1-TS · Length (m): 15 → 14.5" in tried.out
    assert "Length (m) → 15" in cli("import", "undo", code=1).err
    cli("vessel", "edit", "KH-1-TS", "--length-m", "14.5")
    id = api.short_id(first["id"])
    assert id in cli("import", "list").out
    assert "Removed: vessels 2" in cli("import", "undo", id, "--dry-run").out
    assert cli.json("import", "undo")["vessels_removed"] == 2
    assert cli.json("vessel", "list") == []
    assert "import list" in cli("import", "undo", "12345678", code=1).err


async def test_changes_are_seen_first_warnings_saved_and_the_import_undone(file_register, listed):
    api.fleet.add_vessel(file_register, "KH-1-TS", length_m=15, owner="[b]An")
    async with running(file_register) as app:
        await app.press("i", "down", "enter", "i")
        assert "Length (m): 15 → 14.5" in app.text and "Owner: [b]An → Lê Đông" in app.text
        assert api.importing.list_imports(file_register) == []
        await app.press("c")
        assert "In the register" in app.text and "[b]An" in app.text
        await app.press("escape", "w")
        await app.fill(file=str(listed.with_name("w.xlsx")))
        await app.press("ctrl+s", "enter")
        assert "1 added, 1 updated" in app.text and listed.with_name("w.xlsx").exists()
        await app.press("escape", "i", "f2", "u", "enter")
        assert "The import is undone." in app.text
    [vessel] = api.fleet.list_vessels(file_register)
    assert (vessel.length_m, vessel.owner) == (15, "[b]An")


TWO_DATES = """Số ĐK,Hạn đăng kiểm,Ngày hết hạn đăng kiểm
KH-1-TS,15/01/2026,15/01/2027
KH-2-TS,15/03/2027,15/03/2026
"""


def test_a_field_mapped_twice_takes_the_later_date(cli, listed):
    listed.write_text(TWO_DATES, encoding="utf-8")
    both = ("--map", "certificate_expiry=#2", "--map", "certificate_expiry=Ngày hết hạn đăng kiểm")
    cli("import", "vessels", listed, *both)
    expiries = [vessel["certificate_expiry"] for vessel in cli.json("vessel", "list")]
    assert sorted(expiries) == ["2027-01-15", "2027-03-15"]


async def test_two_date_columns_are_asked_about_before_any_import(file_register, listed):
    listed.write_text(TWO_DATES, encoding="utf-8")
    async with running(file_register) as app:
        await app.press("i", "down", "enter")
        assert "from 2027-01-15 to 2027-03-15" in app.text and "vessels overdue" in app.text
        await app.press("escape", "i")
        assert not file_register.path.exists()
        await app.choose("The later")
        await app.press("i")
        assert "Vessels: 2 added" in app.text
    expiries = [vessel.certificate_expiry for vessel in api.fleet.list_vessels(file_register)]
    assert sorted(expiries) == [day("2027-01-15"), day("2027-03-15")]


def test_the_column_that_a_ban_is_read_from_is_not_called_ignored(cli, listed):
    listed.write_text("Số ĐK,Tình trạng,Ghi chú\nKH-1-TS,Cấm hoạt động,a", encoding="utf-8")
    done = cli("import", "vessels", listed)
    assert "Ignored: Ghi chú\n" in done.out and "“Tình trạng” is read only" in done.err
