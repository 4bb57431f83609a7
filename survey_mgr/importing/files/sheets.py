"""Sheets of rows and cells, and reading a text file as one, whatever its suffix."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from functools import partial

from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from scheduling.common.text import fold, one_line
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.decoding import decode, not_a_list, rough_cells
from survey_mgr.importing.files.old_fonts import Conversion, may_be_old

Cell = str | float | date | time | timedelta
Row = Sequence[Cell]

# The days from which workbooks count their dates.
EPOCH_1900, EPOCH_1904 = date(1899, 12, 30), date(1904, 1, 1)

_SEPARATORS = ",;\t|"
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


class Unreadable(str):
    """A cell that is known to have lost its value, with what to do about it."""

    remedy: str


@dataclass(frozen=True, slots=True)
class Marks:
    """What a sheet shows besides its values. Row numbers count from 1, and columns from 0."""

    struck: dict[int, tuple[int, ...]] = field(default_factory=dict)
    """The columns that are struck out, by row."""
    hidden: set[int] = field(default_factory=set)
    strays: list[str] = field(default_factory=list)
    """The addresses of cells so far from the rest that they are left out."""
    captions: dict[int, list[str]] = field(default_factory=dict)
    """A document's paragraphs before a table, by the table's first row."""


@dataclass(frozen=True, slots=True)
class Sheet:
    rows: Callable[[], Iterator[Row]]
    """Gives every row from the first, empty ones too. Each call starts again."""
    height: int
    name: str | None = None
    """The sheet's name in its workbook. None for a text file."""
    code_page: str | None = None
    epoch: date = EPOCH_1900
    marks: Marks = field(default_factory=Marks)
    fonts: Conversion[Cell] | None = None
    """What `rows` converts from old fonts."""


def text_sheets(content: bytes, file: str) -> list[Sheet]:
    """Read the text once with each separator. The headings later show which one is right."""
    if content.startswith(b"%PDF"):
        raise not_a_list(file)
    limits.check_shape(file, max(content.count(b"\n"), content.count(b"\r")), 0)
    text, code_page = decode(content, file)
    lines = _LINE.findall(text)
    old = may_be_old(rough_cells(lines))
    readings = (
        Conversion(partial(_records, lines, separator, file), old)
        for separator in [mark for mark in _SEPARATORS if mark in text] or ","
    )
    return [Sheet(fonts.rows, len(lines), code_page=code_page, fonts=fonts) for fonts in readings]


def cell_text(cell: Cell) -> str:
    """Give a cell as it was typed, on one line. A workbook holds the number 90001 as 90001.0."""
    if isinstance(cell, str):
        return one_line(cell)
    match cell:
        case bool():
            return str(cell).upper()
        case float():
            return f"{cell:.15g}"
        case datetime():
            return cell.date().isoformat()
        case _:
            return str(cell)


def cell_key(cell: Cell) -> str:
    """Simplify a cell to read a date, number or code: no case, accents or full-width digits."""
    return fold(unicodedata.normalize("NFKC", cell_text(cell))).lstrip("'")


def _records(lines: list[str], separator: str, file: str) -> Iterator[Row]:
    read = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    reader, start, number = read(lines), 0, 0
    try:
        for number, record in enumerate(reader, 1):
            # A stray quotation mark would otherwise swallow the rows after it without a word.
            if reader.line_num > start + 1 and not _parses(
                read(lines[start : reader.line_num], strict=True)
            ):
                raise FileError(
                    _(
                        "{file}, row {row}: a quotation mark is never closed. Close or remove it.",
                        file=file,
                        row=number,
                    )
                )
            start = reader.line_num
            yield record
    except csv.Error:
        raise limits.long_cell(file, number + 1) from None


def _parses(reader: Iterator[list[str]]) -> bool:
    try:
        return bool(list(reader))
    except csv.Error:
        return False
