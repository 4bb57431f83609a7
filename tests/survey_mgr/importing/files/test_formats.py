"""Each format gives back the table that was written in it, or a clear error."""

import io
import random
import zipfile
from contextlib import suppress
from datetime import date
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, seed, settings, strategies as st

import survey_mgr as api
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.sheets import cell_text
from survey_mgr.importing.files.workbooks import Workbook
from tests.survey_mgr.importing.files import writers
from tests.survey_mgr.importing.files.writers import WRITERS, Table, zipped
from tests.survey_mgr.importing.lists import codes, saved, workbook

FAULTS = Path(__file__).parents[3] / "faults"
HEAD = ["Số đăng ký", "Chủ tàu", "Lmax (m)", "Hạn đăng kiểm"]
LIST = [HEAD, *([f"KH-{n}-TS", "Lê Đức", 12.5, date(2027, 1, n)] for n in range(1, 21))]
each_format = pytest.mark.parametrize("write", WRITERS)


def fault(name):
    return (FAULTS / name).read_bytes()


def texts(rows):
    found = {(r, c): cell_text(v) for r, row in enumerate(rows) for c, v in enumerate(row)}
    return {place: text for place, text in found.items() if text}


def read(content):
    book = Workbook(content, "list")
    return [texts(book.sheet(name).rows()) for name in book.names]


@pytest.mark.parametrize(
    "name",
    ["word-table.docx", "html.xls", "xml-2003.xls", "tcvn3.xls", "vni.xls", "day-counts-1904.xlsx"],
)
def test_the_files_that_offices_have_are_read(office, name):
    assert office.vessels(fault(name)).added == 6
    vessels = api.fleet.list_vessels(office.register)
    assert (vessels[0].registration, vessels[0].certificate_expiry) == (
        "KH-90001-TS",
        date(2027, 1, 15),
    )
    owners = "Nguyễn Văn Thử, Trần Thị Mẫu, Lê Đức Giả, Phạm Hữu Ví, Võ Thị Dụ, Đặng Văn Bịa"
    assert ", ".join(vessel.owner for vessel in vessels) == owners


CELLS = st.one_of(
    st.text("aZ09 -/<>&\"'{}ễĐư\n", max_size=12),
    st.integers(-(10**9), 10**9),
    st.integers(0, 10**5).map(lambda n: n + 0.25),
    st.dates(date(1950, 1, 1), date(2099, 1, 1)),
)


@each_format
@seed(1)
@settings(max_examples=15)
@given(rows=st.lists(st.lists(CELLS, min_size=1, max_size=5), max_size=5))
def test_any_table_is_read_back_cell_for_cell(write, rows):
    assert read(write(Table([HEAD, *rows]))) == [texts([HEAD, *rows])]


@each_format
def test_any_damage_gives_rows_or_a_clear_error(write):
    chance, content = random.Random(1), write(Table(LIST[:4], {1}, {2}, merged=True))

    def damaged(data):
        at = chance.randrange(4, len(data))
        new = chance.choice([chance.randbytes(2), b"9999999", b"-1", b"<", b""])
        return data[:at] + new + data[at + chance.choice([len(new), 0, 9, len(data)]) :]

    for _ in range(60):
        broken = damaged(content)
        if content.startswith(b"PK") and chance.random() < 0.8:
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                parts = {name: archive.read(name) for name in archive.namelist()}
            name = chance.choice(sorted(parts))
            broken = zipped(**parts | {name: damaged(parts[name])})
        with suppress(api.FileError):
            assert all(isinstance(text, str) for sheet in read(broken) for text in sheet.values())


@each_format
def test_a_cell_merged_down_is_in_each_of_its_rows(write):
    rows = [HEAD[:2], ["KH-1-TS", "a"], ["", "b"], ["", "c"]]
    assert read(write(Table(rows, merged=True))) == [texts(rows) | {(2, 0): "KH-1-TS"}]


@each_format
def test_struck_and_hidden_rows_are_named_in_one_warning_each(office, write):
    summary = office.vessels(write(Table(LIST, {0, 2, 4}, {6, 7, 8})), dry_run=True)
    assert summary.added == 20
    found = {notice.code: notice.value for notice in summary.warnings}
    assert found == {"struck-rows": "3, 5", "hidden-rows": "7-9"}


def test_rows_struck_out_in_a_real_list_are_named(office):
    warnings = office.vessels(fault("struck-rows.xlsx")).warnings
    assert [": 3, 5." in n.message for n in warnings if n.code == "struck-rows"] == [True]


def test_a_struck_word_counts_only_in_a_column_that_is_read(office):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
        for number, row in enumerate([[*HEAD[:2], "Màu"], ["KH-1-TS"], ["KH-2-TS"]]):
            sheet.write_row(number, 0, row)
        sheet.write_rich_string("B2", struck, "Ba", " Tư")
        sheet.write("C3", "đỏ", struck)
    assert [notice.value for notice in office.vessels(content.getvalue()).warnings] == ["2"]


@pytest.mark.parametrize("write", [writers.ods, writers.xml_2003, writers.docx, writers.html])
@pytest.mark.parametrize("outside", [False, True])
def test_no_entity_is_expanded_or_fetched(tmp_path, write, outside):
    (other := tmp_path / "other.txt").write_text("expanded", encoding="utf-8")
    meaning = f'SYSTEM "{other.as_uri()}"' if outside else '"expanded"'
    content = write(Table([HEAD, ["ENTITY"]]), prolog=f"<!DOCTYPE a [<!ENTITY e {meaning}>]>")
    if write is writers.html:
        assert read(content.replace(b">ENTITY", b">&e;")) == [texts([HEAD, ["&e;"]])]
    else:
        with pytest.raises(api.FileError, match="damaged"):
            read(content)


def with_stray(cell, sheet):
    book = openpyxl.load_workbook(io.BytesIO(workbook(Bìa=[], Tàu=LIST)))
    book[sheet][cell] = "x"
    return saved(book)


FAR_IN_ODS = (
    '<t:table-row t:number-rows-repeated="1048554"><t:table-cell/></t:table-row><t:table-row>'
    '<t:table-cell t:number-columns-repeated="77"/><t:table-cell><x:p>x</x:p></t:table-cell>'
    "</t:table-row>"
)
FAR_IN_XML = '<Row ss:Index="9000"><Cell ss:Index="200"><Data>x</Data></Cell></Row>'
STRAYS = {
    "XFD1048576": lambda: with_stray("XFD1048576", "Tàu"),
    "XFD3": lambda: with_stray("XFD3", "Tàu"),
    "A1000000": lambda: with_stray("A1000000", "Tàu"),
    "BZ1048576": lambda: writers.ods(Table(LIST), FAR_IN_ODS),
    "GR9000": lambda: writers.xml_2003(Table(LIST), FAR_IN_XML),
    "IV5000": lambda: writers.xls(Table([*LIST, *[[]] * 4978, [""] * 255 + ["x"]])),
    "ALM22": lambda: writers.xlsb(Table([*LIST, [""] * 1000 + ["x"]])),
}


@pytest.mark.parametrize("cell", STRAYS)
def test_a_stray_cell_is_named_and_blocks_nothing(office, cell):
    summary = office.vessels(STRAYS[cell](), strict=True, dry_run=True)
    assert (summary.added, [notice.value for notice in summary.warnings]) == (20, [cell])


def test_a_stray_cell_on_another_sheet_blocks_nothing(office):
    assert office.vessels(with_stray("XFD1048576", "Bìa"), dry_run=True).added == 20


def test_a_record_far_below_the_others_is_read(office):
    assert office.vessels(workbook(*LIST[:2], *[[]] * 2000, LIST[2]), dry_run=True).added == 2


@pytest.mark.parametrize(("rows", "limit"), [(10**6, "25,000,000 cells"), (10**9, "0 rows")])
def test_repeats_are_counted_before_they_are_made(rows, limit):
    repeated = (
        f'<t:table-row t:number-rows-repeated="{rows}"><t:table-cell '
        't:number-columns-repeated="999999999"><x:p>x</x:p></t:table-cell></t:table-row>'
    )
    with pytest.raises(api.FileError, match=limit):
        read(writers.ods(Table(LIST), repeated))


@each_format
def test_the_limit_on_cells_holds_in_every_format(monkeypatch, write):
    monkeypatch.setattr(limits, "CELLS", 50)
    with pytest.raises(api.FileError, match="limit of 50 cells"):
        read(write(Table(LIST)))


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (fault("password.xlsx"), "has a password.*Encrypt with Password"),
        (zipped(**{"META-INF/manifest.xml": "<m><m:encryption-data/></m>"}), "has a password"),
        (
            writers.xls(Table(LIST)).replace(
                "Workbook\0\0\0\0".encode("utf-16-le"), "WordDocument".encode("utf-16-le")
            ),
            "Word 97-2003.*docx",
        ),
    ],
    ids=["xlsx", "ods", "doc"],
)
def test_a_file_that_must_be_saved_again_says_how(content, advice):
    with pytest.raises(api.FileError, match=advice):
        read(content)


def test_a_formula_without_its_value_is_a_bad_cell(office):
    warnings = office.vessels(fault("formula-without-value.xlsx")).warnings
    assert [(n.code, n.field) for n in warnings] == [("bad-cell", "certificate_expiry")] * 6
    assert "in a spreadsheet, save it" in warnings[0].message


@pytest.mark.parametrize(("value", "found"), [(0, ["bad-cell"]), (12.5, [])])
def test_the_zero_that_a_program_writes_for_a_formula_is_no_value(office, value, found):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEAD)
        sheet.write(1, 0, "KH-1-TS")
        sheet.write_formula(1, 2, "=25/2", value=value)
    assert codes(office.vessels(content.getvalue())) == found
    assert office.vessel().length_m == (value or None)


def test_a_date_cell_is_read_in_its_workbooks_epoch():
    book = openpyxl.Workbook()
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    book.active.append([date(2027, 1, 15)])
    assert read(saved(book)) == [{(0, 0): "2027-01-15"}]


def test_tables_of_one_width_are_one_list_and_others_are_sheets():
    more = writers.word_table(Table(LIST[3:5])) + writers.word_table(Table([["Người lập"]]))
    assert read(writers.docx(Table(LIST[:3]), more)) == [texts(LIST[:5]), {(0, 0): "Người lập"}]


def test_cells_merged_across_keep_the_others_in_their_columns():
    expected = [{(0, 0): "a", (0, 2): "b"}]
    word = writers.word_table(Table([["a", "b"]]))
    word = word.replace("<w:tcPr>", '<w:tcPr><w:gridSpan w:val="2"/>', 1)
    assert read(writers.docx(Table([]), word)) == expected
    assert read(b"<table><tr><th colspan='2'>a<th>b") == expected
    row = '<Row><Cell ss:MergeAcross="1"><Data>a</Data></Cell><Cell><Data>b</Data></Cell></Row>'
    assert read(writers.xml_2003(Table([]), row)) == expected


@pytest.mark.parametrize(
    "content",
    [
        "<table><td>Lê<br>Ba<script>x</script>".encode("utf-16"),
        b"<table><tr><td><table><tr><td>L&ecirc;&nbsp;<b>Ba</b></table></table>",
        '<meta charset="windows-1252"><table><td>Lê Ba'.encode(),
        '<meta charset="windows-1258"><table><td>Lê Ba'.encode("cp1258"),
        b"MIME-Version: 1.0\nContent-Type: text/html\nContent-Transfer-Encoding: quoted-printable"
        b"\n\n<table><td>L=C3=AA Ba",
    ],
)
def test_however_a_page_is_written_its_text_is_the_same(content):
    assert read(content) == [{(0, 0): "Lê Ba"}]


def test_a_year_built_is_read_in_its_workbooks_epoch(office):
    book = openpyxl.load_workbook(io.BytesIO(workbook(["Số ĐK", "built"], ["KH-1-TS", 38800])))
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    office.vessels(saved(book))
    assert office.vessel().built == 2010


def test_an_xls_whose_short_sectors_loop_is_refused_before_it_is_read(office, monkeypatch):
    # If the check were lost, xlrd would take all of the machine's memory.
    monkeypatch.setattr("xlrd.open_workbook", lambda **_options: pytest.fail("it was read"))
    with pytest.raises(api.FileError, match="damaged"):
        office.vessels(fault("looping-sectors.xls"))
