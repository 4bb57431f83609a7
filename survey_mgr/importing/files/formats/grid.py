"""What every reader fills in: sheets that hold only the rows with something in them.

A reader that held each sheet as one rectangle would run out of memory on one far cell.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Collection, Iterator, Mapping
from itertools import chain

from scheduling.common.i18n import _
from scheduling.common.text import one_line
from survey_mgr.importing.files import limits
from survey_mgr.importing.files.old_fonts import Conversion, may_be_old
from survey_mgr.importing.files.sheets import EPOCH_1900, Cell, Marks, Row, Sheet, Unreadable

# A lone cell is a stray when this many empty rows lie above it.
_FAR_ROWS = 1000
# More cells than this past the last column allowed are no accident.
_MOST_STRAYS = 20
_MOST_PARAGRAPHS = 40


class Book:
    def __init__(self, file: str) -> None:
        self.file = file
        self.grids: list[Grid] = []
        self.epoch = EPOCH_1900
        self.code_page: str | None = None
        self._cells = 0
        self._paragraphs: deque[str] = deque(maxlen=_MOST_PARAGRAPHS)

    def add(self, name: str = "", visible: bool = True) -> "Grid":
        limits.check_sheets(self.file, number := len(self.grids) + 1)
        self.grids.append(Grid(self, name or str(number), visible))
        return self.grids[-1]

    def add_paragraph(self, text: str) -> None:
        """Keep a document's text for the next table, whose title it may be."""
        if text := one_line(text):
            self._paragraphs.append(text[: limits.CELL_LENGTH])

    def add_table(self, table: "Grid") -> None:
        """Add a document's table. One as wide as the last continues it, as on a new page."""
        if table.rows:
            last = self.grids[-1] if self.grids else None
            (last if last and last.span == table.span else self.add()).extend(
                table, [*self._paragraphs]
            )
            self._paragraphs.clear()

    def count(self, cells: int) -> None:
        self._cells += cells
        limits.check_cells(self.file, self._cells)


class Grid:
    """One sheet. Rows and columns count from 0."""

    def __init__(self, book: Book, name: str = "", visible: bool = True) -> None:
        self._book, self.name, self.visible = book, name, visible
        self.rows: dict[int, list[Cell]] = {}
        self.fill: Callable[[], None] = lambda: None
        """Reads the rows, where the format lets that wait until the sheet is wanted."""
        self.span = 0
        """How many columns a document's table has, empty ones too."""
        self._marks = Marks()
        self._merged: dict[int, dict[int, int]] = defaultdict(dict)
        self._strays: list[tuple[int, int]] = []

    def put(
        self,
        row: int,
        cells: Mapping[int, Cell],
        struck: Collection[int] = (),
        hidden: bool = False,
        repeat: int = 1,
    ) -> None:
        """Keep a row's filled cells, given by column, and the columns that are struck out."""
        if not cells:
            return
        if row < 0 or min(cells) < 0:
            raise ValueError(row)
        limits.check_shape(self._book.file, row + repeat, 0)
        if max(cells) >= limits.COLUMNS:
            if len(self._strays) <= _MOST_STRAYS:
                self._strays += [(row, column) for column in cells if column >= limits.COLUMNS]
            cells = {column: cell for column, cell in cells.items() if column < limits.COLUMNS}
        width = max(cells, default=-1) + 1
        self._book.count(width * repeat)
        values: list[Cell] = [""] * width
        for column, cell in cells.items():
            values[column] = cell
        columns = tuple(column for column in struck if column in cells)
        for number in range(row, row + repeat) if values else ():
            self.rows[number] = values
            if columns:
                self._marks.struck[number + 1] = columns
            if hidden:
                self._marks.hidden.add(number + 1)

    def merge(self, top: int, column: int, bottom: int) -> None:
        if bottom > top and column < limits.COLUMNS:
            self._merged[top][column] = bottom

    def extend(self, table: "Grid", caption: list[str]) -> None:
        start = next(reversed(self.rows), -1) + 1
        if caption:
            self._marks.captions[start + 1] = caption
        self.span = table.span
        self.rows |= {start + row: cells for row, cells in table.rows.items()}
        self._strays += [(start + row, column) for row, column in table._strays]
        self._marks.hidden.update(start + number for number in table._marks.hidden)
        self._marks.struck.update({start + n: found for n, found in table._marks.struck.items()})
        for top, bottoms in table._merged.items():
            for column, bottom in bottoms.items():
                self.merge(start + top, column, start + min(bottom, next(reversed(table.rows))))

    def sheet(self) -> Sheet:
        """Finish the sheet. Call it once."""
        self.fill()
        # A sheet that is really too wide is given as such, to be refused if the list is on it.
        too_wide = len(self._strays) > _MOST_STRAYS
        self._drop_far_cells()
        self._marks.strays.extend(_address(*place) for place in sorted(self._strays))
        width = limits.COLUMNS + 1 if too_wide else max(map(len, self.rows.values()), default=0)
        height = max(self.rows, default=-1) + 1
        limits.check_shape(self._book.file, height, 0)
        cells = set(chain.from_iterable(self.rows.values()))
        old = may_be_old(cell for cell in cells if type(cell) is str)
        fonts = Conversion(lambda: self._padded(height, width), old)
        book = self._book
        return Sheet(fonts.rows, height, self.name, book.code_page, book.epoch, self._marks, fonts)

    def _drop_far_cells(self) -> None:
        numbers = sorted(self.rows)
        while len(numbers) > 1 and numbers[-1] - numbers[-2] > _FAR_ROWS:
            row = numbers.pop()
            filled = [column for column, cell in enumerate(self.rows[row]) if cell != ""]
            if len(filled) > 1:
                return
            self._strays.append((row, filled[0]))
            del self.rows[row]

    def _padded(self, height: int, width: int) -> Iterator[Row]:
        """Yield the rows. A cell merged down several, such as a vessel's number, is in each."""
        carried: dict[int, tuple[Cell, int]] = {}
        for number in range(height):
            if (cells := self.rows.get(number)) is None:
                yield ()
                continue
            row = [*cells, *[""] * (width - len(cells))]
            for column, (cell, bottom) in carried.items():
                if number <= bottom and row[column] == "":
                    row[column] = cell
            for column, bottom in self._merged.get(number, {}).items():
                if column < width:
                    carried[column] = row[column], bottom
            yield row


def uncalculated(formula: str) -> Unreadable:
    """Make the cell for a formula that was saved without its value, as programs write them."""
    cell = Unreadable("=" + formula.removeprefix("of:").removeprefix("="))
    cell.remedy = _(
        "the formula was saved without its value. Open the workbook in a spreadsheet, save it, "
        "and import it again."
    )
    return cell


def _address(row: int, column: int) -> str:
    letters, left = "", column + 1
    while left:
        left, letter = divmod(left - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"
