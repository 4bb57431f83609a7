"""Every way of saving one list gives the same register, or a message that names the cause."""

import unicodedata
from contextlib import suppress
from datetime import date, datetime

import pytest
import xlwt
from hypothesis import given, settings, strategies as st

import survey_mgr as api
from survey_mgr.importing.files import limits
from tests.support import day
from tests.survey_mgr.importing.files.writers import zipped
from tests.survey_mgr.importing.lists import codes, saved, workbook

HEAD = "Số đăng ký,Chủ tàu,Lmax (m),Ngày hết hạn đăng kiểm"
ROWS = "KH-1-TS,Nguyễn Văn Đông,14.5,05/11/2026\nBĐ-2-TS,Trần Thị Hường,8,25/11/2026\n"
CLEAN = f"{HEAD}\n{ROWS}"
CELLS = [
    HEAD.split(","),
    ["KH-1-TS", "Nguyễn Văn Đông", 14.5, datetime(2026, 11, 5, 13, 30)],  # noqa: DTZ001
    ["BĐ-2-TS", "Trần Thị Hường", 8, date(2026, 11, 25)],
]


def windows_1258(text):
    """It has â, ê and the like whole, and tones as marks of their own."""
    letters = unicodedata.normalize("NFD", text)
    for whole in "âăêôơưÂĂÊÔƠƯ":
        letters = letters.replace(unicodedata.normalize("NFD", whole), whole)
    return letters.replace("a\u0323\u0302", "â\u0323").encode("cp1258")


def xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Tàu")
    for row, cells in enumerate(CELLS):
        for column, cell in enumerate(cells):
            form = "DD/MM/YYYY" if isinstance(cell, date) else "General"
            sheet.write(row, column, cell, xlwt.easyxf(num_format_str=form))
    return saved(book)


def ods():
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(
        f"<table:table-row>{''.join(map(cell.format, line.split(',')))}</table:table-row>"
        for line in CLEAN.splitlines()
    )
    table = f'<table:table table:name="Tàu">{rows}</table:table>'
    parts = {"META-INF/manifest.xml": "<manifest/>", "content.xml": f"<office>{table}</office>"}
    return zipped(mimetype="application/vnd.oasis.opendocument.spreadsheet", **parts)


SAVED = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1258": windows_1258(CLEAN),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace("14.5", "14,5"),
    "a sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "spaces and quotes": CLEAN.replace(",", " , ").replace("14.5 ", '"14,5 m"'),
    "capitals": f"{HEAD.upper()}\n{ROWS}",
    "english": f"Reg. No.,Owner's name,LOA,Certificate Expiry Date\n{ROWS}",
    "both languages": f"Số đăng ký / Registration,Chủ tàu / Owner,Chiều dài (m) / Length (m),"
    f"Hạn giấy chứng nhận / Certificate expiry\n{ROWS}",
    "titles": f"SỞ NÔNG NGHIỆP; CHI CỤC\nDanh sách tàu, năm 2026\n,,,\n{CLEAN}",
    "column numbers": f"{HEAD}\n(1),(2),(3),(4)\n{ROWS}",
    "a row of units": f"{HEAD}\n-,,m,dd/mm/yyyy\n{ROWS}",
    "sections and gaps": f"{HEAD}\nI. Huyện Vạn Ninh,,,\n\n , , ,\n{ROWS}{HEAD}\n",
    "totals and a signature": f"{CLEAN}Tổng cộng: 2 tàu,,22.5,\n,Người lập biểu,,\n",
    "exponents": CLEAN.replace("14.5", "1.45E+01"),
    "full-width digits": CLEAN.replace("14.5", "１４．５"),
    "xlsx": workbook(*CELLS),
    "xlsx away from the corner": workbook([], [None, "DANH SÁCH"], *([None, *r] for r in CELLS)),
    "xlsx after a cover": workbook(Bìa=[["Báo cáo"]], Trống=[], Tàu=CELLS),
    "xlsx with two tiers": workbook(
        ["Số đăng ký", "Chủ tàu", "Kích thước", "Đăng kiểm"],
        [None, "Họ và tên", "Lmax", "Ngày hết hạn"],
        *CELLS[1:],
        merged=["A1:A2"],
    ),
    "xls": xls(),
    "ods": ods(),
}


@pytest.mark.parametrize("form", SAVED)
def test_however_it_was_saved_the_list_is_the_same(office, form):
    office.vessels(SAVED[form], strict=True)
    assert [
        (v.registration, v.owner, v.length_m, v.certificate_expiry)
        for v in api.fleet.list_vessels(office.register)
    ] == [
        ("BĐ-2-TS", "Trần Thị Hường", 8, day("2026-11-25")),
        ("KH-1-TS", "Nguyễn Văn Đông", 14.5, day("2026-11-05")),
    ]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8"])
@pytest.mark.parametrize("name", ["AERÖ", "São João", "Mö av Bø", "Þórður", "Nº 2 Peña", "Hoà Tâm"])
def test_western_names_are_not_taken_for_vietnamese_or_an_old_font(office, name, encoding):
    office.vessels(f"registration,name\nKH-1-TS,{name}".encode(encoding))
    assert office.vessel().name == name


REFUSED = {
    "no list in it": b"",
    "no rows under": HEAD,
    "no column for Registration.*Colour; Size.*which column": "Colour,Size\nred,3",
    "lost its accents": CLEAN.encode("cp1252", "replace"),
    "another encoding": "registration,owner\nKH-1-TS,Trần".encode().decode("cp1252"),
    "line 4.*two encodings": CLEAN.encode() + b"KH-3-TS,L\xea Ba",
    "not in Unicode": "registration,name\nKH-1-TS,Аврора".encode("cp1251"),
    "row 2.*never closed": CLEAN.replace("Nguyễn", '"Nguyễn'),
    "row 4: another list": f"{CLEAN}Chủ tàu,Số ĐK,Hạn cấp tàu,Lmax\nLê Ba,KH-3-TS,1/1/2027,9",
    "has no list": "<html><p>Số ĐK",
    "damaged": workbook(*CELLS)[:900],
    "is not a CSV": zipped(document="A letter"),
    "not a CSV file": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1",
    "500 columns": workbook(["registration", *"x" * 600], ["KH-1-TS"]),
    "limit of 500 col": "registration" + ",x" * 500 + "\nKH-1-TS",
    "row 2.*50,000 characters": "registration,name\nKH-1-TS," + "x" * 50_001,
    "row 3.*50,000 characters": "registration,name\nKH-1-TS,\nKH-2-TS," + "x" * 200_000,
    "1,500,000 rows": b"registration\n" + b"\n" * 1_500_000,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(office, cause):
    with pytest.raises(api.SurveyMgrError, match=cause):
        office.vessels(REFUSED[cause])
    assert not office.register.path.exists()


@pytest.mark.parametrize(("limit", "cause"), [("FILE_BYTES", "MB"), ("UNPACKED_BYTES", "unpacked")])
def test_a_file_past_a_size_limit_is_refused(office, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1000)
    with pytest.raises(api.FileError, match=f"over the limit.*{cause}"):
        office.vessels(workbook(*CELLS))


def test_a_row_shifted_by_a_stray_comma_is_skipped_not_misread(office):
    summary = office.vessels(CLEAN.replace("14.5", "14,5"))
    assert (codes(summary), office.registrations()) == (["extra-cells"], ["BĐ-2-TS"])


def test_a_row_that_may_be_shifted_is_pointed_out_unless_all_end_in_a_comma(office):
    assert codes(office.vessels(CLEAN.replace("25/11/2026", "25/11/2026,"))) == ["long-row"]
    assert codes(office.vessels(CLEAN.replace("2026", "2026,"))) == []


def test_abbreviations_do_not_hide_windows_1258(office):
    assert codes(office.vessels(windows_1258("Số ĐK\nBĐ-1-TS\nĐNa-2-TS"))) == ["encoding"]
    assert office.registrations() == ["BĐ-1-TS", "ĐNa-2-TS"]


def test_unregistered_boats_are_not_made_one_vessel(office):
    summary = office.vessels(f"{CLEAN}Chưa đăng ký,Lê Ba,7,\n,Võ Tư,6,", rules="tcvn-7111")
    assert (summary.added, summary.skipped) == (2, 2)


def test_number_cells_give_identifiers_without_a_fraction(office):
    office.vessels(workbook(["Số ĐK", "IMO", "SĐT"], [90001, 8424680, "'0912"]), rules="qcvn-03")
    vessel = office.vessel("90001")
    assert (vessel.imo, vessel.owner_phone) == ("8424680", "0912")


def test_a_formula_error_is_a_bad_cell_not_an_empty_one(office):
    [notice] = office.vessels(workbook(CELLS[0], [*CELLS[1][:3], "#REF!"], CELLS[2])).warnings
    assert (notice.row, notice.field, notice.value) == (2, "certificate_expiry", "#REF!")


def test_other_sheets_are_named_and_can_be_picked(office):
    content = workbook(Một=CELLS[:2], Hai=[CELLS[0], CELLS[2]], Ba=[])
    [notice] = office.vessels(content, dry_run=True).warnings
    assert notice.message.remedy is api.Remedy.PICK_SHEET
    assert "and not: Hai." in notice.message
    assert office.vessels(content, sheet="hai").sheet == "Hai"
    assert office.registrations() == ["BĐ-2-TS"]
    with pytest.raises(api.InvalidInput, match="Một, Hai, Ba"):
        office.vessels(content, sheet="Bốn")


@settings(max_examples=40)
@given(st.lists(st.lists(st.text('019-/.,;" KHTSđ?()\t\n', max_size=8), max_size=5), max_size=4))
def test_any_rows_give_a_summary_or_a_clear_error(office, rows):
    text = "\n".join([HEAD, *map(",".join, rows)])
    with suppress(api.SurveyMgrError):
        summary = office.vessels(text.encode(), rules="qcvn-03", dry_run=True)
        assert 0 < summary.added <= summary.rows - summary.skipped
