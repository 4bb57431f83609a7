from datetime import date, datetime
from pathlib import Path

import pytest

from forms import spreadsheets
from forms.spreadsheets import Sheet
from scheduling.common.errors import FileError, InvalidInput
from scheduling.model.terms import Hull
from survey_mgr._shared.saved_files import save_sheet
from tests.helpers.papers import csv_rows, records_of, sheet_of

TEXTS = ["=1+1", "+A1", "@SUM(A1)", "{=1+1}", "https://example.com", "0912345678", "<r>a & b</r>"]


def test_dates_and_numbers_are_real_cells_under_a_frozen_filter(tmp_path):
    row = [date(2026, 8, 31), 12.5, Hull.WOOD, True, None]
    saved = save_sheet(tmp_path / "a.xlsx", Sheet("a/b", list("ABCDE"), [row], title=["Title"]))
    assert records_of(saved) == [
        {"A": datetime.fromisoformat("2026-08-31"), "B": 12.5, "C": "Wood", "D": "yes", "E": None}
    ]
    assert (sheet_of(saved).freeze_panes, sheet_of(saved).auto_filter.ref) == ("A4", "A3:E4")


def test_text_in_a_workbook_is_never_a_formula_a_link_or_a_number(tmp_path):
    saved = save_sheet(tmp_path / "a.xlsx", Sheet("a", ["=A"], [[text] for text in TEXTS]))
    cells = sheet_of(saved)["A"]
    assert [cell.value for cell in cells] == ["=A", *TEXTS]
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_csv_keeps_its_accents_in_excel_and_runs_nothing(tmp_path):
    row = ["Hòn Rớ", "=1+1", date(2026, 8, 31), 66.195, 12.0, -3]
    saved = save_sheet(tmp_path / "a.CSV", Sheet("a", list("ABCDEF"), [row], title=["Title"]))
    assert saved.path.read_bytes().startswith(b"\xef\xbb\xbfA,B")
    assert csv_rows(saved)[1] == ["Hòn Rớ", "'=1+1", "2026-08-31", "66.1950", "12", "-3"]


def test_text_too_long_for_a_cell_is_cut_with_a_warning(tmp_path):
    saved = save_sheet(tmp_path / "a.xlsx", Sheet("a", ["A"], [["x" * 40_000]]))
    assert len(records_of(saved)[0]["A"]) == 32_767
    assert "cut short" in saved.warnings[0]


def test_more_rows_than_excel_holds_are_refused_and_the_old_file_stays(tmp_path, monkeypatch):
    monkeypatch.setattr(spreadsheets, "MAX_ROWS", 3)
    file = tmp_path / "a.xlsx"
    file.write_bytes(b"old")
    with pytest.raises(InvalidInput, match=r"Write it as \.csv"):
        save_sheet(file, Sheet("a", ["A"], [[1], [2], [3]]))
    assert [(path, path.read_bytes()) for path in tmp_path.iterdir()] == [(file, b"old")]


def test_a_file_that_is_open_in_excel_gets_a_clear_error(tmp_path, monkeypatch):
    def locked(_draft, _target):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(FileError, match="Close it if it is open"):
        save_sheet(tmp_path / "a.xlsx", Sheet("a", ["A"], []))
    assert list(tmp_path.iterdir()) == []


def test_another_suffix_is_refused(tmp_path):
    with pytest.raises(InvalidInput, match=r"\.xlsx or \.csv"):
        save_sheet(tmp_path / "a.xls", Sheet("a", ["A"], []))
