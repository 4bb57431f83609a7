"""Excel's 2003 XML, which many programs export under the name of an xls."""

import io
from xml.etree.ElementTree import Element

from survey_mgr.importing.files.formats.excel import iso_moment
from survey_mgr.importing.files.formats.grid import Book, Grid, uncalculated
from survey_mgr.importing.files.formats.xml_stream import (
    attributes,
    elements,
    is_on,
    name_of,
    within,
)
from survey_mgr.importing.files.sheets import EPOCH_1904, Cell

_WANTED = {"Date1904", "Style", "Row", "Visible"}


def read(text: str, book: Book) -> None:
    struck: set[str | None] = set()
    sheet, grid, number = None, None, 0
    for name, element, parents in elements(io.BytesIO(text.lstrip().encode()), _WANTED, "utf-8"):
        given = attributes(element)
        if name == "Date1904":
            book.epoch = EPOCH_1904
        elif name == "Style":
            fonts = [attributes(font).get("StrikeThrough") for font in within(element, "Font")]
            if any(map(is_on, fonts)) or (not fonts and given.get("Parent") in struck):
                struck.add(given.get("ID", ""))
        elif len(parents) > 2 and name_of(owner := parents[-2]) == "Worksheet":
            if grid is None or owner is not sheet:
                sheet, grid, number = owner, book.add(attributes(owner).get("Name", "")), 0
            if name == "Visible":
                grid.visible = element.text == "SheetVisible"
            else:
                number = int(given.get("Index", number + 1))
                _add_row(grid, number - 1, element, struck)
                number += int(given.get("Span", 0))


def _add_row(grid: Grid, number: int, row: Element, struck_styles: set[str | None]) -> None:
    cells: dict[int, Cell] = {}
    about, struck, column = attributes(row), [], 0
    for element in within(row, "Cell"):
        given = attributes(element)
        column = int(given.get("Index", column + 1))
        if (cell := _value(element, given)) != "":
            cells[column - 1] = cell
            grid.merge(number, column - 1, number + int(given.get("MergeDown", 0)))
            style = given.get("StyleID", about.get("StyleID"))
            if style in struck_styles or list(within(element, "S")):
                struck.append(column - 1)
        column += int(given.get("MergeAcross", 0))
    grid.put(number, cells, struck, is_on(about.get("Hidden")))


def _value(cell: Element, given: dict[str, str]) -> Cell:
    # A comment has a Data of its own, further in.
    data = next((part for part in cell if name_of(part) == "Data"), None)
    kind = None if data is None else attributes(data).get("Type")
    text = "" if data is None else "".join(data.itertext())
    if not text and kind != "String" and "Formula" in given:
        return uncalculated(given["Formula"])
    if kind == "Number":
        try:
            return float(text)
        except ValueError:
            return text
    if kind == "Boolean" and text:
        return is_on(text)
    return iso_moment(text) if kind == "DateTime" else text
