"""Several sheets in one import, and the saved list of warnings."""

from pathlib import Path

import openpyxl
import pytest

import survey_mgr as api
from tests.support import day
from tests.survey_mgr.importing.lists import codes, workbook

HEAD = ["registration", "length_m", "certificate_expiry"]
DISTRICTS = {
    "Bìa": [["Danh sách tàu cá"]],
    "Cam Ranh": [HEAD, ["KH-1-TS", 14, "2027-06-30"], ["KH-2-TS", "<r>dài</r>"]],
    "Ninh Hòa": [HEAD, ["KH-3-TS", "+A1"], ["KH-001-TS", 15, "2027-01-31"]],
    "Vạn Ninh": [HEAD],
}


@pytest.fixture(scope="module")
def book():
    return workbook(**DISTRICTS)


def test_all_sheets_are_one_import_and_warnings_name_their_sheet(any_office, book):
    summary = any_office.vessels(book, all_sheets=True)
    assert (summary.sheet, summary.sheets) == ("Cam Ranh", ("Cam Ranh", "Ninh Hòa", "Vạn Ninh"))
    assert (summary.rows, summary.added, summary.updated) == (4, 3, 0)
    bad = [notice for notice in summary.warnings if notice.code == "bad-cell"]
    assert [(notice.sheet, notice.row) for notice in bad] == [("Cam Ranh", 3), ("Ninh Hòa", 2)]
    assert bad[1].message.startswith("Sheet “Ninh Hòa”: Row 2")
    assert {"sheet-without-list", "on-two-sheets"} <= set(codes(summary))
    vessel = any_office.vessel()
    assert (vessel.length_m, vessel.certificate_expiry) == (15, day("2027-06-30"))
    assert any_office.vessels(book, all_sheets=True).id is None
    assert api.importing.undo_import(any_office.register).vessels_removed == 3


def test_named_sheets_are_read_once_each_or_not_at_all(office, book):
    with pytest.raises(api.InvalidInput, match="Bìa"):
        office.vessels(book, sheet=["Cam Ranh", "Bìa"])
    with pytest.raises(api.InvalidInput, match="not both"):
        office.vessels(book, sheet="Cam Ranh", all_sheets=True)
    assert not office.register.path.exists()
    assert office.vessels(book, sheet=["Ninh Hòa", "ninh hoa"]).rows == 2


def test_strict_refuses_to_leave_a_list_out(office):
    sheets = {"A": [HEAD, ["KH-1-TS"]], "B": [HEAD, ["KH-2-TS"]]}
    with pytest.raises(api.InvalidInput, match="Only the sheet “A”"):
        office.vessels(workbook(**sheets), strict=True)
    unkeyed = workbook(**sheets, C=[["Ghi", *HEAD[1:]], ["x", 14]])
    with pytest.raises(api.InvalidInput, match="“C” is not read"):
        office.vessels(unkeyed, strict=True, all_sheets=True)
    assert office.vessels(workbook(**sheets), strict=True, all_sheets=True).added == 2


def test_survey_history_comes_from_several_sheets(office):
    office.vessels("registration\nKH-1-TS")
    head = ["registration", "kind", "completed"]
    years = {
        "A": [head, ["KH-1-TS", "initial", "2025-03-20"]],
        "B": [head, ["KH-1-TS", "special", "2025-03-20"]],
    }
    summary = office.surveys(workbook(**years), all_sheets=True)
    assert (summary.added, codes(summary)) == (2, [*["result-assumed"] * 2, "initial-and-special"])


def test_the_warnings_are_saved_by_row_and_text_stays_text(office, book, tmp_path):
    office.vessels(book, all_sheets=True, dry_run=True, warnings_file=tmp_path / "w.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "w.xlsx").active
    cells = [
        (row[0].value, row[1].value, row[4]) for row in sheet.iter_rows(min_row=2) if row[4].value
    ]
    assert [(*place, cell.value, cell.data_type) for *place, cell in cells] == [
        ("Cam Ranh", 3, "<r>dài</r>", "s"),
        ("Ninh Hòa", 2, "+A1", "s"),
    ]


@pytest.mark.parametrize("name", ["list.csv", "w.pdf", "absent/w.xlsx"])
def test_warnings_that_cannot_be_saved_import_nothing_and_spare_the_list(office, tmp_path, name):
    with pytest.raises(api.SurveyMgrError):
        office.vessels("registration\nKH-1-TS", warnings_file=tmp_path / name)
    assert not office.register.path.exists()
    assert (tmp_path / "list.csv").read_text() == "registration\nKH-1-TS"


def test_a_column_named_by_number_must_be_the_same_on_every_sheet(office):
    sheets = {"A": [["registration", "Ghi"], ["KH-1-TS", "Sao"]], "B": [HEAD, ["KH-2-TS", 14]]}
    with pytest.raises(api.InvalidInput, match=r"“B”.*“length_m”, but “Ghi”"):
        office.vessels(workbook(**sheets), all_sheets=True, mapping={"name": "#2"})


def test_a_sheet_for_each_district(office):
    content = (Path(__file__).parents[2] / "faults" / "sheet-per-district.xlsx").read_bytes()
    with pytest.raises(api.InvalidInput, match="Only the sheet"):
        office.vessels(content, strict=True)
    assert office.vessels(content, all_sheets=True).added == 9
