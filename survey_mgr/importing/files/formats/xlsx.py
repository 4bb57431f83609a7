"""Excel workbooks in XML: xlsx and xlsm."""

import re
from functools import lru_cache, partial
from typing import IO
from xml.etree.ElementTree import Element

from survey_mgr.importing.files.formats import excel
from survey_mgr.importing.files.formats.excel import Package, Style
from survey_mgr.importing.files.formats.grid import Book, Grid, uncalculated
from survey_mgr.importing.files.formats.xml_stream import (
    attributes,
    elements,
    has_flag,
    is_on,
    name_of,
)
from survey_mgr.importing.files.sheets import EPOCH_1904, Cell

_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")
_DIGITS = "0123456789"


def read(package: Package, main: str, book: Book) -> None:
    links, reader = package.links(main), _Reader(package, main, book)
    sheets = []
    for name, element, parents in elements(package.open(main), {"workbookPr", "sheet", "calcPr"}):
        if name == "sheet" and name_of(parents[-1]) == "sheets":
            sheets.append(attributes(element))
        elif is_on(element.get("date1904")):
            book.epoch = EPOCH_1904
        elif is_on(element.get("fullCalcOnLoad")):
            reader.never_calculated = True
    for sheet in sheets:
        link = links.pop(sheet["id"], None)
        if link and link.kind == "worksheet":
            grid = book.add(sheet["name"], sheet.get("state", "visible") == "visible")
            grid.fill = partial(reader.fill, grid, package.open(link.part))


class _Reader:
    def __init__(self, package: Package, main: str, book: Book) -> None:
        self._book = book
        self.never_calculated = False
        styles = _styles(package.open(part)) if (part := package.linked(main, "styles")) else []
        self._dates = {str(index) for index, style in enumerate(styles) if style.date}
        self._struck = {str(index) for index, style in enumerate(styles) if style.struck}
        self._texts: list[str] = []
        self._struck_texts: set[int] = set()
        if part := package.linked(main, "sharedStrings"):
            for _name, item, _parents in elements(package.open(part), {"si"}):
                plain = len(item) == 1 and item[0].tag == "t"
                if not plain and has_flag(item, "strike"):
                    self._struck_texts.add(len(self._texts))
                self._texts.append(_unescaped(item[0].text or "") if plain else _text(item))

    def fill(self, grid: Grid, stream: IO[bytes]) -> None:
        number = 0
        for name, element, _parents in elements(stream, {"row", "mergeCell"}):
            if name == "row":
                number = int(element.get("r") or number + 1)
                hidden = is_on(element.get("hidden")) or element.get("ht") == "0"
                grid.put(number - 1, *self._cells(element), hidden=hidden)
            elif corners := re.fullmatch(r"([A-Z]+)(\d+):[A-Z]+(\d+)", element.get("ref", "")):
                grid.merge(int(corners[2]) - 1, _column(corners[1]), int(corners[3]) - 1)

    def _cells(self, row: Element) -> tuple[dict[int, Cell], list[int]]:
        """Read a row's cells, and which are struck out. This loop is most of a long read."""
        prefix = row.tag.removesuffix("row")
        value_tag, formula_tag, inline_tag = prefix + "v", prefix + "f", prefix + "is"
        cells: dict[int, Cell] = {}
        struck, column = [], -1
        for element in row:
            place, kind, style = element.get("r"), element.get("t"), element.get("s", "0")
            column = _column(place.rstrip(_DIGITS)) if place else column + 1
            text = formula = None
            crossed = style in self._struck
            for part in element:
                if part.tag == value_tag:
                    text = part.text or ""
                elif part.tag == inline_tag and len(part) == 1 and part[0].tag == "t":
                    text, kind = _unescaped(part[0].text or ""), "inlineStr"
                elif part.tag == inline_tag:
                    text, kind = _text(part), "inlineStr"
                    crossed = crossed or has_flag(part, "strike")
                elif part.tag == formula_tag:
                    formula = part.text or ""
            if formula is not None and self._lacks_value(text, kind):
                cells[column] = uncalculated(formula)
            elif not text:
                continue
            elif kind == "inlineStr":
                cells[column] = text
            elif kind == "s":
                crossed = crossed or int(text) in self._struck_texts
                if shared := self._texts[int(text)]:
                    cells[column] = shared
            else:
                cells[column] = self._value(text, kind, style)
            if crossed:
                struck.append(column)
        return cells, struck

    def _lacks_value(self, text: str | None, kind: str | None) -> bool:
        # Some programs write 0 for every formula, and ask the spreadsheet to work them out.
        stand_in = text == "0" and self.never_calculated
        return text is None or (not text and kind != "str") or stand_in

    def _value(self, text: str, kind: str | None, style: str) -> Cell:
        if kind == "b":
            return is_on(text)
        if kind == "d":
            return excel.iso_moment(text)
        if kind not in (None, "n"):
            return _unescaped(text)
        try:
            number = float(text)
        except ValueError:
            return text
        return excel.dated(number, self._book.epoch) if style in self._dates else number


def _styles(stream: IO[bytes]) -> list[Style]:
    formats, fonts, uses = {}, [], []
    for name, element, parents in elements(stream, {"numFmt", "font", "xf"}):
        match name_of(parents[-1]), name:
            case "numFmts", "numFmt":
                formats[int(element.get("numFmtId", 0))] = element.get("formatCode", "")
            case "fonts", "font":
                fonts.append(has_flag(element, "strike"))
            case "cellXfs", "xf":
                uses.append((int(element.get("numFmtId", 0)), int(element.get("fontId", 0))))
    return [Style(excel.shows_date(n, formats), any(fonts[font : font + 1])) for n, font in uses]


def _text(item: Element) -> str:
    """Give a text, plain or in runs, without its phonetic guide."""
    parts = (part for child in item if name_of(child) != "rPh" for part in child.iter())
    return _unescaped("".join(part.text or "" for part in parts if name_of(part) == "t"))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,7}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**n for n, letter in enumerate(letters.upper()[::-1])) - 1
