"""Excel 97-2003 workbooks: xls."""

import io

import xlrd
from xlrd.compdoc import CompDoc

from survey_mgr.importing.files.formats import excel
from survey_mgr.importing.files.formats.grid import Book, Grid
from survey_mgr.importing.files.sheets import EPOCH_1904, Cell

_STREAM = 2


def read(content: bytes, book: Book) -> None:
    _check_short_sectors(content)
    source = xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
    )
    if source.datemode:
        book.epoch = EPOCH_1904
    fonts = {index for index, font in enumerate(source.font_list) if font.struck_out}
    styles = {index for index, style in enumerate(source.xf_list) if style.font_index in fonts}
    for index in range(source.nsheets):
        sheet = source.sheet_by_index(index)
        _fill(book.add(sheet.name, visible=not sheet.visibility), sheet, fonts, styles, book)
        source.unload_sheet(index)


def _check_short_sectors(content: bytes) -> None:
    """Refuse a small workbook whose chain of sectors loops, which xlrd would follow for ever."""
    container, seen = CompDoc(content, logfile=io.StringIO()), set()
    for entry in container.dirlist:
        is_book = entry.etype == _STREAM and entry.name.lower() in ("workbook", "book")
        is_short = entry.tot_size < container.min_size_std_stream  # type: ignore[attr-defined]
        sector = entry.first_SID
        while is_book and is_short and sector >= 0:
            if sector in seen:
                raise ValueError("the short sectors loop")
            seen.add(sector)
            sector = container.SSAT[sector]


def _fill(
    grid: Grid, sheet: xlrd.sheet.Sheet, fonts: set[int], styles: set[int], book: Book
) -> None:
    """Fill a grid. `fonts` and `styles` are those that strike text out."""
    for row in range(sheet.nrows):
        pairs = enumerate(zip(sheet.row_types(row), sheet.row_values(row), strict=True))
        cells = {n: _value(kind, value, book) for n, (kind, value) in pairs if value != ""}
        struck = [
            column
            for column in (cells if fonts else ())
            if sheet.cell_xf_index(row, column) in styles
            or any(font in fonts for _, font in sheet.rich_text_runlist_map.get((row, column), ()))
        ]
        details = sheet.rowinfo_map.get(row)
        grid.put(row, cells, struck, hidden=bool(details and details.hidden))
    for top, below, left, _right in sheet.merged_cells:
        grid.merge(top, left, below - 1)


def _value(kind: int, value: str | float, book: Book) -> Cell:
    if kind == xlrd.XL_CELL_DATE:
        return excel.dated(float(value), book.epoch)
    if kind == xlrd.XL_CELL_ERROR:
        return excel.error_text(int(value))
    return bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value
