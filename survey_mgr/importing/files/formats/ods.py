"""OpenDocument spreadsheets: ods."""

from datetime import date
from typing import IO
from xml.etree.ElementTree import Element

from survey_mgr.importing.files import limits
from survey_mgr.importing.files.formats.excel import iso_moment
from survey_mgr.importing.files.formats.grid import Book, Grid, uncalculated
from survey_mgr.importing.files.formats.xml_stream import (
    attributes,
    elements,
    is_on,
    name_of,
    within,
)
from survey_mgr.importing.files.sheets import Cell

_WANTED = {"style", "null-date", "table-column", "table-row"}
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


def read(stream: IO[bytes], book: Book) -> None:
    struck: set[str] = set()
    hidden: set[str] = set()
    table, sheet = None, None
    for name, element, parents in elements(stream, _WANTED):
        given = attributes(element)
        if name == "style":
            looks = {key: value for part in element for key, value in attributes(part).items()}
            if looks.get("text-line-through-style", "none") != "none":
                struck.add(given["name"])
            if looks.get("display") == "false":
                hidden.add(given["name"])
        elif name == "null-date":
            book.epoch = date.fromisoformat(given.get("date-value", str(book.epoch))[:10])
        elif owners := [parent for parent in parents if name_of(parent) == "table"]:
            if sheet is None or owners[0] is not table:
                table, about = owners[0], attributes(owners[0])
                grid = book.add(about.get("name", ""), about.get("style-name") not in hidden)
                sheet = _Table(grid, struck)
            (sheet.add_row if name == "table-row" else sheet.add_column)(element, given)


class _Table:
    def __init__(self, grid: Grid, struck_styles: set[str]) -> None:
        self._grid, self._struck_styles = grid, struck_styles
        self._column_styles: dict[int, str] = {}
        self._row = 0

    def add_column(self, _element: Element, given: dict[str, str]) -> None:
        start = len(self._column_styles)
        columns = range(start, min(start + _times(given, "columns-repeated"), limits.COLUMNS))
        self._column_styles |= dict.fromkeys(columns, given.get("default-cell-style-name", ""))

    def add_row(self, row: Element, about: dict[str, str]) -> None:
        cells: dict[int, Cell] = {}
        struck: list[int] = []
        column = 0
        for element in row:
            given = attributes(element)
            repeat = _times(given, "columns-repeated")
            if name_of(element) == "table-cell" and (cell := _value(element, given)) != "":
                columns = range(column, column + min(repeat, 2 * limits.COLUMNS))
                cells |= dict.fromkeys(columns if len(cells) < 2 * limits.COLUMNS else (), cell)
                usual = about.get("default-cell-style-name") or self._column_styles.get(column)
                styles = {attributes(span).get("style-name") for span in within(element, "span")}
                if {given.get("style-name", usual), *styles} & self._struck_styles:
                    struck += columns
                self._grid.merge(self._row, column, self._row + _times(given, "rows-spanned") - 1)
            column += repeat
        repeat = _times(about, "rows-repeated")
        hidden = about.get("visibility", "visible") != "visible"
        self._grid.put(self._row, cells, struck, hidden, repeat)
        self._row += repeat


def _times(given: dict[str, str], what: str) -> int:
    return max(int(given.get(f"number-{what}", 1)), 1)


def _value(element: Element, given: dict[str, str]) -> Cell:
    kind = given.get("value-type")
    if kind in ("float", "percentage", "currency") and "value" in given:
        return float(given["value"])
    if kind == "date" and "date-value" in given:
        return iso_moment(given["date-value"])
    if kind == "boolean":
        return is_on(given.get("boolean-value"))
    lines = [_text(part) for part in element if name_of(part) == "p"]
    if "formula" in given and not lines and kind != "string":
        return uncalculated(given["formula"])
    return given.get("string-value") or "\n".join(lines)


def _text(element: Element) -> str:
    inner = "".join(_text(part) + (part.tail or "") for part in element)
    return _SPACES.get(name_of(element), "") + (element.text or "") + inner
