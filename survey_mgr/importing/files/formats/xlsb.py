"""Excel's binary workbooks: xlsb. The records and their numbers are those of [MS-XLSB]."""

from collections.abc import Iterator
from functools import partial
from io import BufferedReader
from struct import pack, unpack, unpack_from
from typing import IO, cast

from survey_mgr.importing.files.formats import excel
from survey_mgr.importing.files.formats.excel import PLAIN, Package, Style
from survey_mgr.importing.files.formats.grid import Book, Grid
from survey_mgr.importing.files.sheets import EPOCH_1904, Cell

_ROW, _SHARED_TEXT, _FONT, _FORMAT, _STYLE = 0, 19, 43, 44, 47
_END_OF_ROWS, _PROPERTIES, _SHEET, _MERGE, _CELL_STYLES = 146, 153, 156, 176, 617
_PACKED, _ERROR, _BOOL, _REAL, _TEXT, _SHARED, _RICH_TEXT = 2, 3, 4, 5, 6, 7, 62
# A formula's record begins as that of its value does.
_FORMULAS = {8: _TEXT, 9: _REAL, 10: _BOOL, 11: _ERROR}
# Short records leave out the column: it is the next one.
_SHORT = range(12, 19)
_CELLS = {*range(1, _SHORT.stop), _RICH_TEXT}


def read(package: Package, main: str, book: Book) -> None:
    part = package.linked(main, "sharedStrings")
    records = _records(package.open(part)) if part else iter(())
    texts = [_text(data, 1)[0] for kind, data in records if kind == _SHARED_TEXT]
    styles = _styles(package.open(part)) if (part := package.linked(main, "styles")) else {}
    links = package.links(main)
    for kind, data in _records(package.open(main)):
        if kind == _PROPERTIES and data[0] & 1:
            book.epoch = EPOCH_1904
        elif kind == _SHEET:
            link_id, end = _text(data, 8)
            if (link := links.pop(link_id, None)) and link.kind == "worksheet":
                grid = book.add(_text(data, end)[0], visible=not data[0])
                grid.fill = partial(_fill, grid, package.open(link.part), texts, styles, book)


def _fill(
    grid: Grid, stream: IO[bytes], texts: list[str], styles: dict[int, Style], book: Book
) -> None:
    cells: dict[int, Cell] = {}
    struck: list[int] = []
    row, column, hidden = 0, -1, False
    records = _records(stream)
    for kind, data in records:
        if kind == _ROW:
            grid.put(row, cells, struck, hidden)
            cells, struck, column = {}, [], -1
            row, hidden = unpack_from("<I", data)[0], bool(data[11] & 0x10)
        elif kind == _END_OF_ROWS:
            break
        elif kind in _CELLS:
            if kind in _SHORT:
                kind, data = kind - 11, pack("<I", column + 1) + data
            column, index = unpack_from("<II", data)
            style = styles.get(index & 0xFFFFFF, PLAIN)
            if (cell := _value(_FORMULAS.get(kind, kind), data, texts)) != "":
                is_date = style.date and isinstance(cell, float)
                cells[column] = excel.dated(cast(float, cell), book.epoch) if is_date else cell
                struck += [column] * style.struck
    else:
        raise EOFError
    grid.put(row, cells, struck, hidden)
    for kind, data in records:
        if kind == _MERGE:
            top, bottom, left = unpack_from("<III", data)
            grid.merge(top, left, bottom)


def _value(kind: int, data: bytes, texts: list[str]) -> Cell:
    if kind == _PACKED:
        [bits] = unpack_from("<i", data, 8)
        number = bits >> 2 if bits & 2 else unpack("<d", pack("<ii", 0, bits & ~3))[0]
        return float(number / 100 if bits & 1 else number)
    if kind == _REAL:
        return float(unpack_from("<d", data, 8)[0])
    if kind == _SHARED:
        return texts[int(unpack_from("<I", data, 8)[0])]
    if kind in (_TEXT, _RICH_TEXT):
        return _text(data, 8 if kind == _TEXT else 9)[0]
    if kind == _ERROR:
        return excel.error_text(data[8])
    return bool(data[8]) if kind == _BOOL else ""


def _styles(stream: IO[bytes]) -> dict[int, Style]:
    formats, fonts = {}, []
    uses: list[tuple[int, int]] = []
    for kind, data in _records(stream):
        if kind == _FORMAT:
            formats[unpack_from("<H", data)[0]] = _text(data, 2)[0]
        elif kind == _FONT:
            fonts.append(bool(data[2] & 8))
        elif kind == _CELL_STYLES:
            # Those so far were named styles, to which no cell refers.
            uses.clear()
        elif kind == _STYLE:
            uses.append(unpack_from("<HH", data, 2))
    return {
        index: Style(excel.shows_date(number, formats), any(fonts[font : font + 1]))
        for index, (number, font) in enumerate(uses)
    }


def _records(part: IO[bytes]) -> Iterator[tuple[int, bytes]]:
    stream = BufferedReader(part)  # type: ignore[type-var]
    while stream.peek(1):
        kind, size = _short_number(stream), _short_number(stream)
        if len(data := stream.read(size)) < size:
            raise EOFError
        yield kind, data


def _short_number(stream: IO[bytes]) -> int:
    """Read a number that is written seven bits to a byte."""
    number = 0
    for shift in 0, 7, 14, 21:
        [byte] = stream.read(1)
        number |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return number


def _text(data: bytes, start: int) -> tuple[str, int]:
    """Give the text at this place, and where it ends."""
    [length] = unpack_from("<i", data, start)
    end = start + 4 + 2 * max(length, 0)
    return data[start + 4 : end].decode("utf-16-le"), end
