"""The tables of a Word document: docx."""

from collections.abc import Iterator
from itertools import groupby
from typing import IO
from xml.etree.ElementTree import Element

from survey_mgr.importing.files.formats.grid import Book, Grid
from survey_mgr.importing.files.formats.xml_stream import (
    attributes,
    elements,
    has_flag,
    name_of,
)
from survey_mgr.importing.files.sheets import Cell

_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "softHyphen": "\xad"}


def read(stream: IO[bytes], book: Book) -> None:
    parts = groupby(elements(stream, {"tr", "p"}), lambda found: (found[0], _table_of(found[2])))
    for (name, _table), group in parts:
        found = (element for _name, element, _parents in group)
        if name == "tr":
            _add_table(found, book)
        else:
            for paragraph in found:
                book.add_paragraph("".join(map(_text, _nearest(paragraph, "r"))))


def _table_of(parents: tuple[Element, ...]) -> list[Element]:
    return [parent for parent in parents if name_of(parent) == "tbl"]


def _add_table(rows: Iterator[Element], book: Book) -> None:
    grid, tops = Grid(book), {}
    inner: list[Element] = []
    for number, row in enumerate(rows):
        cells: dict[int, Cell] = {}
        struck, shown = [], False
        column = int(_setting(row, "gridBefore") or 0)
        for cell in _nearest(row, "tc"):
            if _setting(cell, "vMerge") not in ("", "continue"):
                tops[column] = number
            elif column in tops:
                grid.merge(tops[column], column, number)
            lines = [list(_nearest(line, "r")) for line in _nearest(cell, "p", outside="tbl")]
            if text := "\n".join("".join(map(_text, runs)) for runs in lines).strip():
                cells[column] = text
                runs = [run for runs in lines for run in runs if _text(run).strip()]
                struck += [column] * any(has_flag(run, "strike", "dstrike") for run in runs)
                shown = shown or not all(has_flag(run, "vanish") for run in runs)
            inner += _nearest(cell, "tbl")
            column += int(_setting(cell, "gridSpan") or 1)
        grid.span = max(grid.span, column)
        grid.put(number, cells, struck, hidden=not shown)
    book.add_table(grid)
    for table in inner:
        _add_table(_nearest(table, "tr"), book)


def _nearest(element: Element, name: str, outside: str = "") -> Iterator[Element]:
    """Find the elements of this name, through wrappers such as content controls."""
    for child in element:
        if name_of(child) == name:
            yield child
        elif name_of(child) not in (outside, "moveFrom"):
            yield from _nearest(child, name, outside)


def _setting(element: Element, name: str) -> str | None:
    """Give a property of a row or a cell: "" if it has no value, and None if it is not there."""
    groups = (group for group in element if name_of(group) in ("trPr", "tcPr"))
    found = (part for group in groups for part in group if name_of(part) == name)
    return next((attributes(part).get("val", "") for part in found), None)


def _text(run: Element) -> str:
    return "".join(
        part.text or "" if name_of(part) == "t" else _SIGNS.get(name_of(part), "") for part in run
    )
