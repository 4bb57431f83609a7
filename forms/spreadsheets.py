"""A table of plain values as an Excel workbook or as CSV. Text never becomes a formula."""

import csv
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any

from forms.bilingual import in_languages, side_by_side
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _, current_language, ngettext, show_number
from scheduling.common.temporary_files import temporary_folder
from scheduling.common.text import spreadsheet_text
from scheduling.model.terms import Term

Cell = str | float | bool | date | None
SUFFIXES = (".xlsx", ".csv")

# Excel's own limits.
MAX_ROWS = 1_048_576
MAX_TEXT = 32_767

_ROWS_MEASURED = 500
_WIDEST_COLUMN = 52
_A4 = 9
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\']")


@dataclass(frozen=True, slots=True)
class Sheet:
    """A table to write. Terms and booleans become words. CSV leaves out all but the table."""

    name: str
    headings: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    title: Sequence[str] = ()
    """Lines above the table."""
    total: Sequence[Cell] = ()
    """A last row that sorting and filtering leave in place."""
    notes: Sequence[str] = ()
    """Lines under the table."""
    page_header: str = ""
    """A header that shows only when the sheet is printed."""
    text_columns: Collection[int] = ()
    """Indexes of columns formatted as text, so that a phone number typed there keeps its 0."""
    languages: Sequence[str] = ()
    """The languages of its terms; by default the reader's. The first sets the date format."""


def sheet_suffix(name: Path) -> str:
    suffix = name.suffix.lower()
    if suffix not in SUFFIXES:
        message = _("{file} is not a spreadsheet's name. End it in .xlsx or .csv.", file=name.name)
        raise InvalidInput(message, "file")
    return suffix


def write_sheet(file: Path, suffix: str, sheet: Sheet) -> list[str]:
    """Write the sheet in the format of `suffix`, and return warnings.

    `file` may be a temporary file, whose own suffix says nothing.
    """
    if suffix == ".csv":
        _write_csv(file, sheet)
        return []
    import xlsxwriter

    # Rows go through a scratch file, so that a million of them fit in memory.
    with temporary_folder() as scratch, file.open("wb") as stream:
        book = xlsxwriter.Workbook(stream, {"constant_memory": True, "tmpdir": str(scratch)})
        writer = _Worksheet(book, sheet)
        try:
            writer.fill(sheet)
        finally:
            try:
                book.close()
            except xlsxwriter.exceptions.FileCreateError as error:
                raise error.args[0] from None
    if not writer.cut_short:
        return []
    return [
        ngettext(
            "{n} text is too long for an Excel cell and was cut short. CSV holds it whole.",
            "{n} texts are too long for an Excel cell and were cut short. CSV holds them whole.",
            writer.cut_short,
        )
    ]


def _in_words(rows: Iterable[Sequence[Cell]], languages: Sequence[str]) -> Iterator[list[Cell]]:
    @lru_cache(maxsize=None, typed=True)
    def word(cell: Term | bool) -> str:
        def said() -> str:
            return cell.label if isinstance(cell, Term) else _("yes") if cell else _("no")

        return side_by_side(in_languages(languages or [current_language()], said))

    for row in rows:
        yield [word(cell) if isinstance(cell, Term | bool) else cell for cell in row]


def _write_csv(file: Path, sheet: Sheet) -> None:
    rows = chain(
        [sheet.headings],
        _in_words(sheet.rows, sheet.languages),
        [sheet.total] if sheet.total else [],
    )
    # Without the byte order mark, Excel reads the file in the system's code page.
    with file.open("w", encoding="utf-8-sig", newline="") as stream:
        csv.writer(stream).writerows(map(_csv_cell, row) for row in rows)


def _csv_cell(cell: Cell) -> object:
    if isinstance(cell, str):
        return spreadsheet_text(side_by_side(cell))
    if not isinstance(cell, float):
        return cell
    text = repr(cell).removesuffix(".0")
    # Where a point groups thousands, 66.195 would be read as 66195.
    return text + "0" if text[-4:-3] == "." else text


class _Worksheet:
    def __init__(self, book: Any, sheet: Sheet) -> None:
        self.cut_short = 0
        self._page = book.add_worksheet(_NOT_IN_A_NAME.sub(" ", sheet.name)[:31].strip() or None)
        first = sheet.languages[0] if sheet.languages else current_language()
        day_format = "dd/mm/yyyy" if first == "vi" else "yyyy-mm-dd"
        self._day = book.add_format({"num_format": day_format, "align": "center"})
        self._text = book.add_format({"num_format": "@"})
        self._title = book.add_format({"bold": True})
        self._total = book.add_format({"bold": True, "top": 1})
        self._heading = book.add_format(
            {
                "bold": True,
                "bg_color": "#DFE7EF",
                "bottom": 1,
                "text_wrap": True,
                "valign": "top",
                "align": "center",
            }
        )

    def fill(self, sheet: Sheet) -> None:
        page, rows = self._page, _in_words(sheet.rows, sheet.languages)
        first_rows = list(islice(rows, _ROWS_MEASURED))
        headings = [side_by_side(heading, "\n") for heading in sheet.headings]
        self._fit_columns(headings, first_rows, sheet.text_columns)
        for line, text in enumerate(sheet.title):
            self._put(line, [text], self._title)
        top = last = len(sheet.title) + 1 if sheet.title else 0
        page.set_row(top, 15 * max(heading.count("\n") + 1 for heading in headings) + 3)
        self._put(top, headings, self._heading)
        for last, row in enumerate(chain(first_rows, rows), top + 1):
            self._put(last, row)
        page.autofilter(top, 0, last, len(sheet.headings) - 1)
        if sheet.total:
            last += 1
            self._put(last, sheet.total, self._total)
        for line, text in enumerate(sheet.notes, last + 2):
            self._put(line, [text])
        page.freeze_panes(top + 1, 0)
        page.repeat_rows(top)
        page.set_paper(_A4)
        page.set_landscape()
        page.fit_to_pages(1, 0)
        page.hide_gridlines(0)
        if sheet.page_header:
            # In a page header an ampersand starts a code, and Excel allows 255 characters.
            page.set_header("&L" + side_by_side(sheet.page_header).replace("&", "+")[:250])
        page.set_footer("&C&P / &N")

    def _fit_columns(
        self, headings: Sequence[str], rows: Sequence[Sequence[Cell]], as_text: Collection[int]
    ) -> None:
        for column, heading in enumerate(headings):
            cells = (row[column] for row in rows if row[column] is not None)
            texts = (side_by_side(cell) if isinstance(cell, str) else str(cell) for cell in cells)
            # The filter's button covers the end of the heading.
            least = max(map(len, heading.split("\n"))) + 4
            width = max(least, min(max(map(len, texts), default=0) + 2, _WIDEST_COLUMN))
            style = self._text if column in as_text else None
            self._page.set_column(column, column, width, style)

    def _put(self, line: int, row: Sequence[Cell], style: Any = None) -> None:
        if line >= MAX_ROWS:
            message = _(
                "An Excel sheet holds {limit} rows, and this list has more. Write it as .csv.",
                limit=show_number(MAX_ROWS),
            )
            raise InvalidInput(message, "file")
        for column, cell in enumerate(row):
            if cell is None or cell == "":
                self._page.write_blank(line, column, None, style)
            elif isinstance(cell, str):
                self._put_text(line, column, side_by_side(cell), style)
            elif isinstance(cell, date):
                self._page.write_datetime(line, column, cell, self._day)
            else:
                self._page.write_number(line, column, cell, style)

    def _put_text(self, line: int, column: int, text: str, style: Any) -> None:
        if len(text) > MAX_TEXT:
            text = text[: MAX_TEXT - 1] + "…"
            self.cut_short += 1
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter takes such text for its own markup, unless it is given in pieces.
            pieces = text[:1], text[1:2], text[2:]
            self._page.write_rich_string(line, column, *pieces, *([style] if style else []))
        else:
            self._page.write_string(line, column, text, style)
