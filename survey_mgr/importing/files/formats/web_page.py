"""The tables of a web page, which many programs export under the name of an xls."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from survey_mgr.importing.files import limits
from survey_mgr.importing.files.formats.grid import Book, Grid
from survey_mgr.importing.files.sheets import Cell

_STRUCK = re.compile(r"text-decoration[\w-]*\s*:[^;]*line-through|line-through\s*:\s*(?!\s|none)")
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)")
_BREAKS = {"br", "p", "div", "li"}
_ENDS_PARAGRAPH = {*_BREAKS, "table", "tr", "title", "caption", *(f"h{n}" for n in range(1, 7))}


def read(text: str, book: Book) -> None:
    page = _Page(book)
    page.feed(text)
    page.close()


@dataclass(slots=True)
class _Table:
    grid: Grid
    row: int = 0
    column: int = 0
    cells: dict[int, Cell] = field(default_factory=dict)
    struck: list[int] = field(default_factory=list)
    in_row: bool = False
    row_struck: bool = False
    row_hidden: bool = False
    taken: dict[int, int] = field(default_factory=dict)
    """The last row that a cell from above takes up, by column."""
    text: list[str] | None = None
    """The pieces of the cell that is open."""
    across: int = 1

    def start_cell(self, across: int, down: int) -> None:
        self.end_cell()
        self.in_row = True
        while self.taken.get(self.column, -1) >= self.row:
            self.column += 1
        self.text, self.across = [], across
        if down > 1:
            columns = range(self.column, min(self.column + across, limits.COLUMNS))
            self.taken |= dict.fromkeys(columns, self.row + down - 1)
            self.grid.merge(self.row, self.column, self.row + down - 1)

    def end_cell(self) -> None:
        if self.text is not None:
            if text := re.sub(r"[ \t\r\n]+", " ", "".join(self.text)).strip():
                self.cells[self.column] = re.sub(" ?\0 ?", "\n", text).strip()
            self.text, self.column = None, self.column + self.across

    def end_row(self) -> None:
        self.end_cell()
        if self.in_row:
            cells = {column: cell for column, cell in self.cells.items() if cell}
            self.grid.put(
                self.row, cells, cells if self.row_struck else self.struck, self.row_hidden
            )
            self.grid.span = max(self.grid.span, self.column)
            self.row, self.column, self.cells, self.struck = self.row + 1, 0, {}, []
        self.in_row = self.row_struck = self.row_hidden = False


class _Page(HTMLParser):
    """Cells and rows need not be closed, and a table may lie in another's cell."""

    def __init__(self, book: Book) -> None:
        super().__init__()
        self._book = book
        self._tables: list[_Table] = []
        self._classes: dict[str, str] = {}
        self._unseen: str | None = None
        self._outside: list[str] = []
        """The pieces of a paragraph that is in no cell."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._end_paragraph(tag)
        if tag in ("style", "script"):
            self._unseen = tag
        elif tag == "table":
            limits.check_sheets(self._book.file, len(self._tables))
            self._tables.append(_Table(Grid(self._book)))
        elif self._tables:
            self._start(self._tables[-1], tag, {key: value or "" for key, value in attrs})

    def handle_endtag(self, tag: str) -> None:
        self._end_paragraph(tag)
        if tag == self._unseen:
            self._unseen = None
        elif self._tables and tag in ("td", "th"):
            self._tables[-1].end_cell()
        elif self._tables and tag in ("tr", "table"):
            self._tables[-1].end_row()
            if tag == "table":
                self._book.add_table(self._tables.pop().grid)

    def handle_data(self, data: str) -> None:
        if self._unseen == "style":
            for rule in data.split("}"):
                selectors, _brace, looks = rule.partition("{")
                if _STRUCK.search(looks) or _HIDDEN.search(looks):
                    self._classes |= dict.fromkeys(re.findall(r"\.([\w-]+)", selectors), looks)
        elif not self._unseen and self._tables and (text := self._tables[-1].text) is not None:
            text.append(data)
        elif not self._unseen:
            self._outside.append(data)

    def close(self) -> None:
        super().close()
        while self._tables:
            self.handle_endtag("table")

    def _end_paragraph(self, tag: str) -> None:
        if self._outside and tag in _ENDS_PARAGRAPH:
            self._book.add_paragraph("".join(self._outside))
            self._outside.clear()

    def _start(self, table: _Table, tag: str, given: dict[str, str]) -> None:
        classes = (self._classes.get(name, "") for name in given.get("class", "").split())
        looks = ";".join([given.get("style", ""), *classes]).lower()
        struck = tag in ("s", "strike", "del") or bool(looks and _STRUCK.search(looks))
        if tag == "tr":
            table.end_row()
            table.in_row, table.row_struck = True, struck
            table.row_hidden = "hidden" in given or bool(_HIDDEN.search(looks))
        elif tag in ("td", "th"):
            table.start_cell(_span(given.get("colspan", "")), _span(given.get("rowspan", "")))
        elif tag in _BREAKS and table.text is not None:
            # A line end in the page's own text is only a space, so a real one is marked.
            table.text.append("\0")
        if struck and table.text is not None:
            table.struck.append(table.column)


def _span(text: str) -> int:
    digits = re.match(r"\s*([0-9]{1,7})", text)
    return max(int(digits[1]), 1) if digits else 1
